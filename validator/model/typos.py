"""Recognise typing mistakes: misspelt names, full-width characters from a Japanese input method, huge numbers."""

from __future__ import annotations

from collections.abc import Callable, Iterable

_NARROW = {code: code - 0xFEE0 for code in range(0xFF01, 0xFF5F)} | {0x3000: 0x20, 0x2212: 0x2D, 0xA0: 0x20}
_NARROW |= {0x201C: 0x22, 0x201D: 0x22}
_MAX_TRIED = 40
_HUGE = 10**18
_MIN_LENGTH_FOR_ONE_TYPO = 4
_MIN_LENGTH_FOR_TWO_TYPOS = 8


def to_half_width(text: str) -> str:
    """Turn full-width ASCII, minus signs and curly quotes into plain ASCII. Every character keeps its position."""
    return text.translate(_NARROW)


def first_wide_character(text: str, is_valid: Callable[[str], object]) -> int | None:
    """If `text` is invalid only because of full-width characters, return the position of the first one at fault."""
    narrowed = to_half_width(text)
    if narrowed == text or not is_valid(narrowed):
        return None
    changed = [index for index, (old, new) in enumerate(zip(text, narrowed, strict=True)) if old != new]
    needed = (i for i in changed[:_MAX_TRIED] if not is_valid(narrowed[:i] + text[i] + narrowed[i + 1 :]))
    return next(needed, changed[0])


def misspelling_of(text: str, names: Iterable[str]) -> str | None:
    """Return the name that `text` is a misspelling of. This is strict, because most unknown names are intended."""
    known = sorted(names)
    if text in known:
        return None
    written = to_half_width(text).lower()
    for typos in range(3):
        for name in known:
            meant = to_half_width(name).lower()
            if typos <= _typos_allowed(written, meant) and _within(written, meant, typos):
                return name
    return None


def _typos_allowed(written: str, meant: str) -> int:
    if written.rstrip("0123456789") == meant.rstrip("0123456789") or len(meant) < _MIN_LENGTH_FOR_ONE_TYPO:
        return 0
    # Related names differ only in their last word, so that word's length decides how many typos to allow.
    return 2 if len(meant.rpartition("-")[2]) >= _MIN_LENGTH_FOR_TWO_TYPOS and written[:1] == meant[0] else 1


def _within(left: str, right: str, typos: int) -> bool:
    """Whether the texts differ by at most `typos` characters added, dropped, changed or swapped with a neighbour."""
    if left == right or not typos or abs(len(left) - len(right)) > typos:
        return left == right
    same = next((i for i, (a, b) in enumerate(zip(left, right, strict=False)) if a != b), min(len(left), len(right)))
    left, right = left[same:], right[same:]
    edited = ((left[1:], right), (left, right[1:]), (left[1:], right[1:]), (left[1::-1] + left[2:], right))
    return any(_within(*pair, typos - 1) for pair in edited)


def whole_number(digits: str) -> int:
    """Like `int`, but a number of more than 18 digits is capped, because Python refuses very long ones."""
    if len(digits) <= 18:
        return int(digits)
    significant = digits.lstrip("-0")
    value = int(significant or "0") if len(significant) <= 18 else _HUGE
    return -value if digits[0] == "-" else value
