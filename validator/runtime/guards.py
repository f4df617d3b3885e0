"""Bounds on what a rule from outside may spend. A rule file can come from a stranger's pull request."""

from __future__ import annotations

import sys
import time
from collections.abc import Iterable, Iterator
from time import monotonic
from typing import Any, TypeVar

from validator.wording import Text

T = TypeVar("T")

LARGEST_VALUE = 10_000_000
"""Characters and items, summed over all that a rule builds for one node."""
IN_BROWSER = sys.platform == "emscripten"
_LARGEST_NUMBER = 10**36
_SLOW_SECONDS = 0.05
_SLOW_ALLOWANCE = 10
_READING_LASTS = 0.005
"""The processor's clock is slow to read, so evaluations that start within this time share a reading."""

TOO_LARGE = Text("it builds too large a value", "大きすぎる値を作ろうとしました")

_processor_time = monotonic if IN_BROWSER else getattr(time, "thread_time", time.process_time)


class Runaway(Exception):
    def __init__(self, reason: Text) -> None:
        self.reason = reason


def too_slow(seconds: float) -> Runaway:
    return Runaway(
        Text(
            f"it takes too long (limits.rule_seconds is {seconds})",
            f"処理に時間がかかりすぎます(設定の limits.rule_seconds は {seconds} 秒です)",
        )
    )


class Meter:
    """Charges one evaluation for its processor time and for the size of every value that it builds.

    The wall clock only says when to look at the processor's, so a paused or starved process fails no rule.
    """

    def __init__(self, seconds: float) -> None:
        self.seconds = seconds
        self.slow_time: dict[object, float] = {}
        """By check, what it has spent on its slow nodes in this file."""
        self._reading_ends = float("-inf")
        self.start()

    def start(self) -> None:
        self.room = LARGEST_VALUE
        self._started = now = monotonic()
        self._next_look = now + self.seconds
        if now > self._reading_ends:
            self._reading, self._reading_ends = _processor_time(), now + _READING_LASTS

    def spent(self) -> float:
        return _processor_time() - self._reading

    def stop(self, check: object) -> None:
        """A check that is slow on node after node is stopped too."""
        if monotonic() - self._started > _SLOW_SECONDS and (spent := self.spent()) > _SLOW_SECONDS:
            self.slow_time[check] = self.slow_time.get(check, 0) + spent
            if self.slow_time[check] > _SLOW_ALLOWANCE * self.seconds:
                raise too_slow(self.seconds)

    def _look(self) -> None:
        left = self.seconds - self.spent()
        if left < 0:
            raise too_slow(self.seconds)
        self._next_look = monotonic() + left

    def each(self, items: Iterable[T]) -> Iterator[T]:
        for item in items:
            if monotonic() > self._next_look:
                self._look()
            yield item

    def call(self, result: T) -> T:
        if monotonic() > self._next_look:
            self._look()
        return result

    def require_room(self, size: int) -> None:
        if size > self.room:
            raise Runaway(TOO_LARGE)

    def item(self, value: T) -> T:
        """A value that joins a list, where even a number takes room."""
        self.room -= 1
        return self.value(value)

    def value(self, value: T) -> T:
        """Shared parts count each time, because comparing or printing them would visit each."""
        pending: list[Any] = [value]
        while pending and self.room >= 0:
            if monotonic() > self._next_look:
                self._look()
            part = pending.pop()
            if isinstance(part, _SIZED):
                self.room -= len(part)
                if not isinstance(part, str):
                    members = part.items() if isinstance(part, dict) else part
                    pending += [member for member in members if isinstance(member, _SIZED)]
        if self.room < 0:
            raise Runaway(TOO_LARGE)
        return value


_SIZED = (str, list, tuple, dict)


def check_size(size: int) -> None:
    if size > LARGEST_VALUE:
        raise Runaway(TOO_LARGE)


def multiply(left: Any, right: Any) -> Any:
    if not isinstance(left, int | float) or not isinstance(right, int | float):
        raise TypeError("* is for numbers only")
    if abs(product := left * right) > _LARGEST_NUMBER:
        raise Runaway(TOO_LARGE)
    return product


def remainder(left: Any, right: Any) -> Any:
    if not isinstance(left, int | float):
        raise TypeError("% is for numbers only")
    return left % right
