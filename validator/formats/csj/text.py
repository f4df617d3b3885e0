"""Normalise, measure and match the text and the utterance headers of a talk's files."""

from __future__ import annotations

import re
from collections.abc import Sequence
from functools import lru_cache

from validator.wording import Label

# Shift_JIS and CP932 decode these seven characters differently.
_VARIANTS = dict(zip("\uff5e\u2225\uff0d\uffe0\uffe1\uffe2\u2014", "\u301c\u2016\u2212\xa2\xa3\xac\u2015", strict=True))
_CONTROLS = dict.fromkeys([*range(0x20), *range(0x7F, 0xA0)])
POINT_TAG = re.compile(r"<[^<>]*>")

Header = tuple[int, float, float, str]
"""An utterance's id, start, end and channel."""


def fold(text: str) -> str:
    """Use one spelling for each character in `_VARIANTS`. Every character keeps its position."""
    for variant, usual in _VARIANTS.items():
        if variant in text:
            text = text.replace(variant, usual)
    return text


def tidy(field: str) -> str:
    return (field if field.isprintable() else field.translate(_CONTROLS)).strip(" \u3000")


def without_spaces(text: str) -> str:
    return text.translate(_CONTROLS).replace(" ", "").replace("\u3000", "")


def width(text: str) -> int:
    """Return the length in Shift_JIS bytes, whatever the file's own encoding."""
    return sum(1 if char < "\x80" or "\uff61" <= char <= "\uff9f" else 2 for char in text)


@lru_cache(maxsize=20_000)
def bare(text: str) -> str:
    """Remove what the files of a talk may place differently: spaces, point tags and `(?)`."""
    return POINT_TAG.sub("", text).replace("(?)", "").replace(" ", "")


def format_header(header: Header) -> Label:
    number, start, end, channel = header
    return Label(f"{number:04} {start:09.3f}-{end:09.3f} {channel}")


def match_headers(own: Sequence[Header], others: Sequence[Header]) -> list[int | None]:
    """Find each of `own` in `others`, by index. Times are tried before the id, as a wrong id is often another's."""
    exact: dict[object, int] = {}
    for index, header in enumerate(others):
        for key in (header, header[1:], header[0]):
            exact.setdefault(key, index)
    return [exact.get(header, exact.get(header[1:], exact.get(header[0]))) for header in own]
