"""Find the text inside R tags, which mark personal names, even if a tag is mistyped."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from typing import NamedTuple

_LETTER_R = re.compile("[RrＲｒ]")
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
_CORRECT_OPENING = re.compile(r"\(R[ ×]")
_MASK = re.compile(r"×|\(R")
_LONGEST_COMPARED = 2000


class RText(NamedTuple):
    under: str
    """The text inside an R tag, without fillers."""
    outside: str


class _OpenTag:
    def __init__(self, piece: int, name: str, outer: _OpenTag | None) -> None:
        self.piece, self.outer, self.closed = piece, outer, False
        self.r_tag: _OpenTag | None = self if name == "R" else outer.r_tag if outer and name != "F" else None


def is_mistyped(text: str) -> bool:
    """Whether the text has something that looks like the start of an R tag, but is not `(R `."""
    return any(not _CORRECT_OPENING.match(text, opening.start()) for opening in _R_OPENING.finditer(text))


def split_by_r(pieces: Sequence[str], closed_only: bool = False) -> dict[int, RText]:
    """Split each of some consecutive texts into what is inside and outside R tags.

    The result is keyed by index, and has only the texts with something inside. A tag that never closes covers the
    rest of its own text, unless `closed_only` is set.
    """
    touched: dict[int, list[tuple[str, _OpenTag | None]]] = {}
    tag: _OpenTag | None = None
    with_r = set(filter(_LETTER_R.search, set(pieces)))
    for index, piece in enumerate(pieces if with_r else ()):
        if tag or piece in with_r:
            touched[index] = characters = []
            for token in _TOKEN.finditer(piece):
                kind = token.lastgroup
                if kind == "text":
                    characters.append((token[0], tag and tag.r_tag))
                elif kind == "r" or (kind == "opening" and tag):
                    tag = _OpenTag(index, "R" if kind == "r" else token["name"], tag)
                elif tag and (kind == "closing" or (kind == "odd_closing" and tag.r_tag is tag)):
                    tag.closed, tag = True, tag.outer
    found = {index: _split(characters, None if closed_only else index) for index, characters in touched.items()}
    return {index: r_text for index, r_text in found.items() if r_text.under}


def _split(characters: Iterable[tuple[str, _OpenTag | None]], own: int | None) -> RText:
    under, outside = "", ""
    for char, r_tag in characters:
        if r_tag and (r_tag.closed or r_tag.piece == own):
            under += char
        else:
            outside += char
    return RText(under, outside)


def text_under_r(pieces: Sequence[str], closed_only: bool = False) -> str:
    return "".join(r_text.under for r_text in split_by_r(pieces, closed_only).values())


def in_place_of_masks(masked: str, copy: str) -> str:
    """Return what a copy of a masked text has where that text has × or opens an R tag."""
    if masked == copy or "×" not in masked:
        return ""
    from difflib import SequenceMatcher

    masked, copy = masked[:_LONGEST_COMPARED], copy[:_LONGEST_COMPARED]
    changes = SequenceMatcher(None, masked, copy, autojunk=False).get_opcodes()
    found = (copy[start:end] for kind, a, b, start, end in changes if kind == "replace" and _MASK.search(masked, a, b))
    return _LETTER_R.sub("", "".join(found))
