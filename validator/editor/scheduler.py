"""Checks run on a thread of their own, so that messages are still read, and a burst of edits costs one check."""

from __future__ import annotations

import asyncio
import threading
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from typing import TypeVar

T = TypeVar("T")
Checkpoint = Callable[[], None]
"""Long work calls this regularly. It raises if the result is no longer wanted."""


class _Superseded(BaseException):
    """Stops work that is no longer wanted. It is not an `Exception`, which the engine would report as a failure."""


class Scheduler:
    def __init__(self) -> None:
        self._worker = ThreadPoolExecutor(1)
        self._latest: dict[str, asyncio.Task[None]] = {}

    def schedule(self, key: str, pause: float, work: Callable[[Checkpoint], T], deliver: Callable[[T], None]) -> None:
        """Schedule work. It replaces any earlier work with this key, whose result is then never delivered."""
        self.cancel(key)
        self._latest[key] = asyncio.create_task(self._complete(pause, work, deliver))

    def cancel(self, key: str) -> None:
        if task := self._latest.pop(key, None):
            task.cancel()

    async def settled(self, key: str) -> None:
        while (task := self._latest.get(key)) and not task.done():
            await asyncio.wait([task])

    async def run(self, work: Callable[[], T]) -> T:
        return await asyncio.get_running_loop().run_in_executor(self._worker, work)

    async def _complete(self, pause: float, work: Callable[[Checkpoint], T], deliver: Callable[[T], None]) -> None:
        ended = threading.Event()

        def checkpoint() -> None:
            if ended.is_set():
                raise _Superseded

        try:
            await asyncio.sleep(pause)
            deliver(await self.run(lambda: work(checkpoint)))
        finally:
            ended.set()
