"""Bounds on what a rule from outside may spend. A rule file can come from a stranger's pull request."""

from __future__ import annotations

import re
import time
from collections.abc import Iterable, Iterator
from functools import partial
from typing import Any, TypeVar

from validator.wording import Text

T = TypeVar("T")

LARGEST_VALUE = 10_000_000
"""Characters and items, summed over all that a rule builds for one node."""
_LARGEST_NUMBER = 10**36
_LARGEST_PATTERN = 20_000
"""A pattern's length with its counted repeats written out."""
_SLOW_SECONDS = 0.05
_SLOW_ALLOWANCE = 10

TOO_LARGE = Text("it builds too large a value", "大きすぎる値を作ろうとしました")


class Runaway(Exception):
    def __init__(self, reason: Text) -> None:
        self.reason = reason


def too_slow(seconds: float) -> Runaway:
    return Runaway(
        Text(
            f"it takes too long (limits.rule_seconds is {seconds})",
            f"時間がかかりすぎます(limits.rule_seconds は {seconds})",
        )
    )


class Meter:
    """Charges one evaluation for its time and for the size of every value that it builds."""

    def __init__(self, seconds: float) -> None:
        self.seconds = seconds
        self._slow_time: dict[object, float] = {}
        self.start()

    def start(self) -> None:
        self.room = LARGEST_VALUE
        self.deadline = time.monotonic() + self.seconds

    def stop(self, check: object) -> None:
        """A check that is slow on node after node is stopped too."""
        spent = time.monotonic() - self.deadline + self.seconds
        if spent > _SLOW_SECONDS:
            self._slow_time[check] = self._slow_time.get(check, 0) + spent
            if self._slow_time[check] > _SLOW_ALLOWANCE * self.seconds:
                raise too_slow(self.seconds)

    def _check_clock(self) -> None:
        if time.monotonic() > self.deadline:
            raise too_slow(self.seconds)

    def each(self, items: Iterable[T]) -> Iterator[T]:
        for item in items:
            self._check_clock()
            yield item

    def call(self, result: T) -> T:
        self._check_clock()
        return result

    def value(self, value: T) -> T:
        """Shared parts count each time, because comparing or printing them would visit each."""
        self._check_clock()
        pending: list[Any] = [value]
        while pending:
            part = pending.pop()
            if isinstance(part, str | list | tuple | dict):
                self.room -= len(part)
                if self.room < 0:
                    raise Runaway(TOO_LARGE)
                if not isinstance(part, str):
                    pending.extend(part.items() if isinstance(part, dict) else part)
        return value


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


def pattern_fault(pattern: str) -> str | None:
    """Why a regular expression cannot be used, or None."""
    import warnings

    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            size = _unrolled_size(re._parser.parse(pattern))  # type: ignore[attr-defined]
    except (re.error, RecursionError, OverflowError, ValueError) as error:
        return str(error)
    return "its counted repeats are too large" if size > _LARGEST_PATTERN else None


def bad_pattern(fault: str) -> Text:
    return Text(f"not a valid pattern: {fault}", f"正規表現として読めません: {fault}")


def _unrolled_size(part: Any) -> int:
    part = getattr(part, "data", part)
    if not isinstance(part, list | tuple):
        return 0
    if len(part) == 2 and str(part[0] if isinstance(part[0], int) else "").endswith("_REPEAT"):
        least, _, body = part[1]
        return (int(least) + 1) * _unrolled_size(body)
    return max(1, sum(map(_unrolled_size, part)))


class Pattern:
    """A regular expression, compiled at its first use. With `seconds`, a match that runs away is stopped."""

    def __init__(self, pattern: str, seconds: float | None) -> None:
        self.pattern = pattern
        self.ran_away = False
        self.seconds = seconds

    def __getattr__(self, method: str) -> Any:
        if self.seconds is None:
            bound = getattr(re.compile(self.pattern), method)
        else:
            import regex

            if fault := pattern_fault(self.pattern):
                raise ValueError(f"bad pattern: {fault}")
            bound = partial(self._timed, getattr(regex.compile(self.pattern), method))
        setattr(self, method, bound)
        return bound

    def _timed(self, method: Any, *arguments: Any) -> Any:
        if self.ran_away:
            raise too_slow(self.seconds or 0)
        try:
            result = method(*arguments, timeout=self.seconds)
            return list(result) if isinstance(result, Iterator) else result
        except TimeoutError:
            self.ran_away = True
            raise too_slow(self.seconds or 0) from None
