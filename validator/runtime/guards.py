"""Limits on the time and memory of a user's rule, since a rule file can come from a stranger's pull request."""

from __future__ import annotations

import sys
import time
from collections.abc import Iterable, Iterator
from time import monotonic
from typing import Any, TypeVar

from validator.wording import Text

T = TypeVar("T")

MAX_VALUE_SIZE = 10_000_000
"""The most characters and items that a rule may build, in total, for one node."""
IN_BROWSER = sys.platform == "emscripten"
_MAX_NUMBER = 10**36
_SLOW_SECONDS = 0.05
_SLOW_ALLOWANCE = 10
_CLOCK_REUSE_SECONDS = 0.005
"""Reading the CPU clock is slow, so evaluations that start within this many seconds share one reading."""

TOO_LARGE = Text("it builds too large a value", "大きすぎる値を作ろうとしました")

_cpu_time = monotonic if IN_BROWSER else getattr(time, "thread_time", time.process_time)


class RuleLimitExceeded(Exception):
    """A rule exceeded a limit on time or size."""

    def __init__(self, reason: Text) -> None:
        self.reason = reason


def too_slow(seconds: float) -> RuleLimitExceeded:
    return RuleLimitExceeded(
        Text(
            f"it takes too long (limits.rule_seconds is {seconds})",
            f"処理に時間がかかりすぎます(設定の limits.rule_seconds は {seconds} 秒です)",
        )
    )


class Meter:
    """Limits the CPU time of one evaluation, and the total size of the values that it builds.

    The wall clock only decides when to read the CPU clock, so pausing or starving the process cannot fail a rule.
    """

    def __init__(self, seconds: float) -> None:
        self.seconds = seconds
        self.slow_time: dict[object, float] = {}
        """For each check, the seconds that it has spent on slow nodes in this file."""
        self._cpu_start_expires = float("-inf")
        self.start()

    def start(self) -> None:
        self.space_left = MAX_VALUE_SIZE
        self._started = now = monotonic()
        self._next_check = now + self.seconds
        if now > self._cpu_start_expires:
            self._cpu_start, self._cpu_start_expires = _cpu_time(), now + _CLOCK_REUSE_SECONDS

    def spent(self) -> float:
        return _cpu_time() - self._cpu_start

    def stop(self, check: object) -> None:
        """End an evaluation, and stop a check whose slow evaluations add up to too much time."""
        if monotonic() - self._started > _SLOW_SECONDS and (spent := self.spent()) > _SLOW_SECONDS:
            self.slow_time[check] = self.slow_time.get(check, 0) + spent
            if self.slow_time[check] > _SLOW_ALLOWANCE * self.seconds:
                raise too_slow(self.seconds)

    def _check_time(self) -> None:
        left = self.seconds - self.spent()
        if left < 0:
            raise too_slow(self.seconds)
        self._next_check = monotonic() + left

    def each(self, items: Iterable[T]) -> Iterator[T]:
        for item in items:
            if monotonic() > self._next_check:
                self._check_time()
            yield item

    def call(self, result: T) -> T:
        if monotonic() > self._next_check:
            self._check_time()
        return result

    def require_space(self, size: int) -> None:
        if size > self.space_left:
            raise RuleLimitExceeded(TOO_LARGE)

    def item(self, value: T) -> T:
        """Count a value that is added to a list, where even a number takes up space."""
        self.space_left -= 1
        return self.value(value)

    def value(self, value: T) -> T:
        """Count a value's size. A shared part counts each time, as comparing or printing would visit it each time."""
        pending: list[Any] = [value]
        while pending and self.space_left >= 0:
            if monotonic() > self._next_check:
                self._check_time()
            part = pending.pop()
            if isinstance(part, _SIZED):
                self.space_left -= len(part)
                if not isinstance(part, str):
                    members = part.items() if isinstance(part, dict) else part
                    pending += [member for member in members if isinstance(member, _SIZED)]
        if self.space_left < 0:
            raise RuleLimitExceeded(TOO_LARGE)
        return value


_SIZED = (str, list, tuple, dict)


def check_size(size: int) -> None:
    if size > MAX_VALUE_SIZE:
        raise RuleLimitExceeded(TOO_LARGE)


def multiply(left: Any, right: Any) -> Any:
    if not isinstance(left, int | float) or not isinstance(right, int | float):
        raise TypeError("* is for numbers only")
    if abs(product := left * right) > _MAX_NUMBER:
        raise RuleLimitExceeded(TOO_LARGE)
    return product


def remainder(left: Any, right: Any) -> Any:
    if not isinstance(left, int | float):
        raise TypeError("% is for numbers only")
    return left % right
