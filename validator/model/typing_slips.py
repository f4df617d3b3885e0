"""What a Japanese input method or a careless tool leaves where ASCII belongs."""

from __future__ import annotations

from collections.abc import Callable

_NARROW = {code: code - 0xFEE0 for code in range(0xFF01, 0xFF5F)} | {0x3000: 0x20, 0x2212: 0x2D, 0xA0: 0x20}
_NARROW |= {0x201C: 0x22, 0x201D: 0x22}
_MOST_TRIED = 40
_HUGE = 10**18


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


def whole_number(digits: str) -> int:
    """`int`, but one too long for any corpus is capped: Python refuses thousands of digits."""
    if len(digits) <= 18:
        return int(digits)
    significant = digits.lstrip("-0")
    value = int(significant or "0") if len(significant) <= 18 else _HUGE
    return -value if digits[0] == "-" else value
