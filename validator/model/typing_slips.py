"""What a slip of the finger, a Japanese input method or a careless tool leaves in place of what was meant."""

from __future__ import annotations

from collections.abc import Callable, Iterable

_NARROW = {code: code - 0xFEE0 for code in range(0xFF01, 0xFF5F)} | {0x3000: 0x20, 0x2212: 0x2D, 0xA0: 0x20}
_NARROW |= {0x201C: 0x22, 0x201D: 0x22}
_MOST_TRIED = 40
_HUGE = 10**18
_SHORTEST_WITH_ONE_SLIP = 4
_SHORTEST_WITH_TWO_SLIPS = 8


def narrow(text: str) -> str:
    """Full-width ASCII, minus signs and curly quotes made plain. Every character keeps its position."""
    return text.translate(_NARROW)


def wide_culprit(text: str, is_valid: Callable[[str], object]) -> int | None:
    """If `text` is invalid only because of such characters, the position of the first one that matters."""
    narrowed = narrow(text)
    if narrowed == text or not is_valid(narrowed):
        return None
    changed = [index for index, (old, new) in enumerate(zip(text, narrowed, strict=True)) if old != new]
    needed = (i for i in changed[:_MOST_TRIED] if not is_valid(narrowed[:i] + text[i] + narrowed[i + 1 :]))
    return next(needed, changed[0])


def misspelling_of(text: str, names: Iterable[str]) -> str | None:
    """The name that `text` is a slip for. Strict enough for open sets of names, where most strangers are right."""
    known = sorted(names)
    if text in known:
        return None
    written = narrow(text).lower()
    for slips in range(3):
        for name in known:
            meant = narrow(name).lower()
            if slips <= _slips_allowed(written, meant) and _within(written, meant, slips):
                return name
    return None


def _slips_allowed(written: str, meant: str) -> int:
    if written.rstrip("0123456789") == meant.rstrip("0123456789") or len(meant) < _SHORTEST_WITH_ONE_SLIP:
        return 0
    # Names of one family share all but their last word, so only that word's length tells them apart.
    return 2 if len(meant.rpartition("-")[2]) >= _SHORTEST_WITH_TWO_SLIPS and written[:1] == meant[0] else 1


def _within(left: str, right: str, slips: int) -> bool:
    """Whether so many characters added, dropped, changed or swapped with a neighbour make one the other."""
    if left == right or not slips or abs(len(left) - len(right)) > slips:
        return left == right
    same = next((i for i, (a, b) in enumerate(zip(left, right, strict=False)) if a != b), min(len(left), len(right)))
    left, right = left[same:], right[same:]
    mended = ((left[1:], right), (left, right[1:]), (left[1:], right[1:]), (left[1::-1] + left[2:], right))
    return any(_within(*pair, slips - 1) for pair in mended)


def whole_number(digits: str) -> int:
    """`int`, but one too long for any corpus is capped: Python refuses thousands of digits."""
    if len(digits) <= 18:
        return int(digits)
    significant = digits.lstrip("-0")
    value = int(significant or "0") if len(significant) <= 18 else _HUGE
    return -value if digits[0] == "-" else value
