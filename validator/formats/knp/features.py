"""Split the `<…>` features of a line. They look like XML but are not: nothing in them is escaped."""

import re
from typing import NamedTuple

_BOUNDARY = r"(?= *(?:<|\Z))"
_FEATURE_END = re.compile(">" + _BOUNDARY)
_EMPTY_TAG_END = re.compile('"/>' + _BOUNDARY)
_MODE_ELEMENT = r'<mode [^<>]*">[^<>]*</mode>' + _BOUNDARY
_TAG_START = re.compile(r"<(rel|memo|mode)[ \t\u3000/>]")
_RUN_ON = r'<rel |"\s*(?:type|mode|target|sid|id)[=＝]'
_ATTRIBUTE_START = r' ([A-Za-z_][A-Za-z0-9_-]*)="'
_ATTRIBUTE_END = r'"(?= [A-Za-z_][A-Za-z0-9_-]*="|/>\Z)'


class FeatureSlice(NamedTuple):
    """The name of one feature, and its position in the line."""

    name: str
    start: int
    end: int


class Flaw(NamedTuple):
    """A syntax error in the features of a line, and its position."""

    cause: str
    start: int
    end: int


def scan(line: str, position: int) -> tuple[list[FeatureSlice], Flaw | None]:
    """Return the well-formed features from `position` on, and the first syntax error."""
    slices: list[FeatureSlice] = []
    flaw = None
    empty_tags_remain = True
    while position < len(line):
        if line[position] == " ":
            gap = line.index("<", position)
            flaw, position = flaw or Flaw("space", position, gap), gap
        tag, end = _TAG_START.match(line, position), None
        if tag and tag[1] == "mode":
            end = re.compile(_MODE_ELEMENT).match(line, position)
        elif tag and empty_tags_remain and line[tag.end() - 1] == " ":
            end = _EMPTY_TAG_END.search(line, position)
            empty_tags_remain = end is not None
        end = end or _FEATURE_END.search(line, position)
        if end is None:
            return slices, flaw or Flaw("unclosed", position, len(line))
        name = tag[1] if tag else line[position + 1 : end.end() - 1].partition(":")[0]
        if name and (name.startswith("ALT-") or not ("<" in name or ">" in name)):
            slices.append(FeatureSlice(name, position, end.end()))
        else:
            flaw = flaw or Flaw("name", position, end.end())
        position = end.end()
    return slices, flaw


def attributes(line: str, feature: FeatureSlice) -> list[tuple[str, str, int]] | Flaw:
    """Parse `<name a="…" b="…"/>` into the name, value and start of each attribute, or return its syntax error."""
    match_start, find_end = re.compile(_ATTRIBUTE_START).match, re.compile(_ATTRIBUTE_END).search
    found = []
    position = feature.start + 1 + len(feature.name)
    while position != feature.end - 2 or not line.startswith("/>", position):
        start = match_start(line, position, feature.end)
        end = start and find_end(line, start.end(), feature.end)
        if not start:
            return _bad_shape(line, position, feature)
        # A value that is not closed properly runs into the next attribute or tag. Report it at its first quote.
        if not end or re.search(_RUN_ON, value := line[start.end() : end.start()]):
            return _bad_shape(line, line.find('"', start.end(), feature.end) + 1 or start.start(), feature)
        found.append((start[1], value, start.start(1)))
        position = end.end()
    return found


def _bad_shape(line: str, position: int, feature: FeatureSlice) -> Flaw:
    start = min(position + (line[position : position + 1] == " "), feature.end - 1)
    return Flaw("shape", start, line.find(">", start, feature.end) + 1 or feature.end)
