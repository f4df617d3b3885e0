"""Validate the regular expressions in rules, and match them under a time limit."""

from __future__ import annotations

import re
import warnings
from collections.abc import Callable
from functools import partial
from typing import Any

from validator.runtime import guards
from validator.runtime.guards import Meter, RuleLimitExceeded, too_slow
from validator.wording import Text

_MAX_UNROLLED_SIZE = 20_000
"""The largest size that a pattern may have once counted repeats such as `{100}` are written out."""
_JAPANESE_SYNTAX_ERRORS = {
    "missing ), unterminated subpattern": "( に対応する ) がありません",
    "unbalanced parenthesis": ") に対応する ( がありません",
    "unterminated character set": "[ に対応する ] がありません",
    "nothing to repeat": "* + ? の前に、繰り返すものがありません",
    "multiple repeat": "繰り返しの記号が続いています",
    "bad character range": "文字の範囲が逆になっているか、範囲にできないものが書かれています",
    "bad escape": "\\ の後の文字が正しくありません",
}


def pattern_fault(pattern: str) -> Text | None:
    """Return the reason why a regular expression cannot be used, or None if it can."""
    from validator.runtime.character_classes import TOO_LONG, PatternError, expand

    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            if _unrolled_size(re._parser.parse(expand(pattern))) <= _MAX_UNROLLED_SIZE:  # type: ignore[attr-defined]
                return None
        reason = TOO_LONG
    except PatternError as error:
        reason = error.reason
    except (re.error, RecursionError, OverflowError, ValueError) as error:
        # Leave out the position, which would refer to the pattern with its classes expanded.
        message = getattr(error, "msg", str(error)) if "\\p" in pattern.lower() else str(error)
        reason = Text(
            message, next((ja for en, ja in _JAPANESE_SYNTAX_ERRORS.items() if message.startswith(en)), message)
        )
    return Text("not a valid pattern: ", "正規表現として読めません: ").plus(reason)


def _unrolled_size(part: Any) -> int:
    part = getattr(part, "data", part)
    if not isinstance(part, list | tuple):
        return 0
    if len(part) == 2 and str(part[0] if isinstance(part[0], int) else "").endswith("_REPEAT"):
        least, _, body = part[1]
        return (int(least) + 1) * _unrolled_size(body)
    return max(1, sum(map(_unrolled_size, part)))


class Pattern:
    """A regular expression that is compiled on first use. If `seconds` is given, a slower match is stopped.

    It has `fullmatch`, `search` and `sub` as in `re`, and `find_all`. The time limit needs the `regex` package, so
    there is none in a browser.
    """

    def __init__(self, pattern: str, seconds: float | None) -> None:
        self.pattern = pattern
        self._timed_out = False
        self._seconds = seconds
        self._compiled: Any = None

    def __getattr__(self, name: str) -> Any:
        self._compiled = self._compiled or self._compile()
        method = partial(_find_all, self._compiled) if name == "find_all" else getattr(self._compiled, name)
        if self._seconds is not None and not guards.IN_BROWSER:
            method = partial(self._timed, Meter(self._seconds), method)
        setattr(self, name, method)
        return method

    def _compile(self) -> Any:
        if self._seconds is None and "\\p" not in self.pattern.lower():
            return re.compile(self.pattern)
        from validator.runtime.character_classes import expand, for_plain_re

        if self._seconds is None:
            return re.compile(expand(self.pattern))
        if fault := pattern_fault(self.pattern):
            raise ValueError(fault.en)
        if guards.IN_BROWSER:
            with warnings.catch_warnings():
                warnings.simplefilter("ignore")
                return re.compile(for_plain_re(self.pattern))
        import regex

        return regex.compile(expand(self.pattern))

    def _timed(self, meter: Meter, method: Callable[..., Any], *arguments: Any) -> Any:
        meter.start()
        while not self._timed_out:
            try:
                return method(*arguments, timeout=meter.seconds)
            except TimeoutError:
                # On Windows `regex` uses the wall clock, so retry a match that timed out only because of a pause.
                self._timed_out = meter.spent() > 0.9 * meter.seconds
        raise too_slow(meter.seconds)


def _find_all(compiled: Any, text: str, **limit: float) -> list[str]:
    found = []
    for match in compiled.finditer(text, **limit):
        found.append(match[0])
        if len(found) > guards.MAX_VALUE_SIZE:
            raise RuleLimitExceeded(guards.TOO_LARGE)
    return found
