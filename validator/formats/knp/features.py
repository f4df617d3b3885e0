"""Split the `<…>` features of a line. They look like XML but are not: nothing in them is escaped."""

from __future__ import annotations

import re
from typing import NamedTuple

_BOUNDARY = r"(?= *(?:<|\Z))"
_FEATURE_END = re.compile(">" + _BOUNDARY)
_EMPTY_TAG_END = re.compile('"/>' + _BOUNDARY)
_MODE_ELEMENT = re.compile(r'<mode [^<>]*">[^<>]*</mode>' + _BOUNDARY)
_TAG_START = re.compile(r"<(rel|memo|mode)[ \t\u3000/>]")
_RUN_ON = re.compile(r'<rel |"\s*(?:type|mode|target|sid|id)[=＝]')
_ATTRIBUTE_START = re.compile(r' ([A-Za-z_][A-Za-z0-9_-]*)="')
_ATTRIBUTE_END = re.compile(r'"(?= [A-Za-z_][A-Za-z0-9_-]*="|/>\Z)')


class Piece(NamedTuple):
    """One feature, as a slice of its line."""

    name: str
    start: int
    end: int


class Flaw(NamedTuple):
    cause: str
    start: int
    end: int


class TagAttribute(NamedTuple):
    name: str
    value: str
    start: int
    """Of the name."""

    @property
    def value_slice(self) -> tuple[int, int]:
        start = self.start + len(self.name) + 2
        return start, start + len(self.value)


def scan(line: str, position: int) -> tuple[list[Piece], Flaw | None]:
    """The well-formed features from `position` on, and the first flaw."""
    pieces: list[Piece] = []
    flaw = None
    empty_tags_remain = True
    while position < len(line):
        if line[position] == " ":
            gap = line.index("<", position)
            flaw, position = flaw or Flaw("space", position, gap), gap
        tag, end = _TAG_START.match(line, position), None
        if tag and tag[1] == "mode":
            end = _MODE_ELEMENT.match(line, position)
        elif tag and empty_tags_remain and line[tag.end() - 1] == " ":
            end = _EMPTY_TAG_END.search(line, position)
            empty_tags_remain = end is not None
        end = end or _FEATURE_END.search(line, position)
        if end is None:
            return pieces, flaw or Flaw("unclosed", position, len(line))
        name = tag[1] if tag else line[position + 1 : end.end() - 1].partition(":")[0]
        if name and (name.startswith("ALT-") or not ("<" in name or ">" in name)):
            pieces.append(Piece(name, position, end.end()))
        else:
            flaw = flaw or Flaw("name", position, end.end())
        position = end.end()
    return pieces, flaw


def attributes(line: str, piece: Piece) -> list[TagAttribute] | Flaw:
    """The attributes of `<name a="…" b="…"/>`."""
    found: list[TagAttribute] = []
    position = piece.start + 1 + len(piece.name)
    while position != piece.end - 2 or not line.startswith("/>", position):
        start = _ATTRIBUTE_START.match(line, position, piece.end)
        end = start and _ATTRIBUTE_END.search(line, start.end(), piece.end)
        if not start:
            return _misshapen(line, position, piece)
        # Without a proper end, a value runs on into the next attribute or tag. The first quote shows where.
        if not end or _RUN_ON.search(line, start.end(), end.start()):
            return _misshapen(line, line.find('"', start.end(), piece.end) + 1 or start.start(), piece)
        found.append(TagAttribute(start[1], line[start.end() : end.start()], start.start(1)))
        position = end.end()
    return found


def _misshapen(line: str, position: int, piece: Piece) -> Flaw:
    start = min(position + (line[position : position + 1] == " "), piece.end - 1)
    return Flaw("shape", start, line.find(">", start, piece.end) + 1 or piece.end)
