"""Find the text that stands under an R tag, however the tag is typed."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from typing import NamedTuple

_SIGN = re.compile("[RrＲｒ]")
_OPENING = (
    r"[(（]\s*[RrＲｒ](?:[A-Za-z0-9]?\s)?"
    r"|[(（][^\s()][RrＲｒ]\s"
    r"|<\s*[Rr](?![A-Za-z])"
    r"|[<＜〈《\[［{｛【〔「]\s*[RrＲｒ][\s:：]"
    r"|(?:(?<![;A-Za-z0-9-])[Rr]|^.?[Rr]|^[Ｒｒ])\s"
)
_TOKEN = re.compile(
    rf"(?P<r>{_OPENING})"
    r"|(?P<point>\(\?\)|<[^<>]*>)"
    r"|(?P<opening>\((?:(?P<name>[A-Za-z?][0-9]?|[^\s()]) )?)"
    r"|(?P<closing>\))"
    r"|(?P<odd_closing>[）>＞〉》\]］}｝】〕」])"
    r"|(?P<mark>[;,<])"
    r"|(?P<text>.)"
)
_R_OPENING = re.compile(_OPENING)
_WELL_TYPED = re.compile(r"\(R[ ×]")


class Cover(NamedTuple):
    under: str
    """The text inside an R tag, fillers aside."""
    outside: str


class _Open:
    def __init__(self, piece: int, name: str, outer: _Open | None) -> None:
        self.piece, self.outer, self.closed = piece, outer, False
        self.mask: _Open | None = self if name == "R" else outer.mask if outer and name != "F" else None


def is_mistyped(text: str) -> bool:
    """Whether something in it looks like the start of an R tag, but is not `(R `."""
    return any(not _WELL_TYPED.match(text, opening.start()) for opening in _R_OPENING.finditer(text))


def covers(pieces: Sequence[str], closed_only: bool = False) -> dict[int, Cover]:
    """By position, for those of consecutive texts that an R tag touches. One that never closes covers its own text."""
    touched: dict[int, list[tuple[str, _Open | None]]] = {}
    tag: _Open | None = None
    signed = set(filter(_SIGN.search, set(pieces)))
    for index, piece in enumerate(pieces if signed else ()):
        if tag or piece in signed:
            touched[index] = stretches = []
            for token in _TOKEN.finditer(piece):
                kind = token.lastgroup
                if kind == "text":
                    stretches.append((token[0], tag and tag.mask))
                elif kind == "r" or (kind == "opening" and tag):
                    tag = _Open(index, "R" if kind == "r" else token["name"], tag)
                elif tag and (kind == "closing" or (kind == "odd_closing" and tag.mask is tag)):
                    tag.closed, tag = True, tag.outer
    found = {index: _cover(stretches, None if closed_only else index) for index, stretches in touched.items()}
    return {index: cover for index, cover in found.items() if cover.under}


def _cover(stretches: Iterable[tuple[str, _Open | None]], own: int | None) -> Cover:
    under, outside = "", ""
    for char, mask in stretches:
        if mask and (mask.closed or mask.piece == own):
            under += char
        else:
            outside += char
    return Cover(under, outside)


def text_under_r(pieces: Sequence[str], closed_only: bool = False) -> str:
    return "".join(cover.under for cover in covers(pieces, closed_only).values())
