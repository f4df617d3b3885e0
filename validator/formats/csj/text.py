"""How CSJ text is compared and measured."""

from __future__ import annotations

import re
from functools import lru_cache

# Shift_JIS and CP932 decode these seven characters differently.
_VARIANTS = dict(zip("\uff5e\u2225\uff0d\uffe0\uffe1\uffe2\u2014", "\u301c\u2016\u2212\xa2\xa3\xac\u2015", strict=True))
_CONTROLS = dict.fromkeys([*range(0x20), *range(0x7F, 0xA0)])
POINT_TAG = re.compile(r"<[^<>]*>")


def fold(text: str) -> str:
    """One spelling for each of those characters. Every character keeps its position."""
    for variant, usual in _VARIANTS.items():
        if variant in text:
            text = text.replace(variant, usual)
    return text


def tidy(field: str) -> str:
    return (field if field.isprintable() else field.translate(_CONTROLS)).strip(" \u3000")


def squeezed(text: str) -> str:
    return text.translate(_CONTROLS).replace(" ", "").replace("\u3000", "")


def width(text: str) -> int:
    """Bytes in Shift_JIS, whatever the file's own encoding."""
    return sum(1 if char < "\x80" or "\uff61" <= char <= "\uff9f" else 2 for char in text)


@lru_cache(maxsize=20_000)
def bare(text: str) -> str:
    """Without what siblings may place differently: spaces, point tags and `(?)`."""
    return POINT_TAG.sub("", text).replace("(?)", "").replace(" ", "")
