"""Convert the parser's byte offsets to lines and columns, and find the parts of a tag."""

from __future__ import annotations

import re
from bisect import bisect_right
from functools import cached_property
from itertools import accumulate

from validator.diagnostic import Span
from validator.source import Source

_BLOCK = 512
_CONTINUATION_BYTES = bytes(range(0x80, 0xC0))
_START_TAG = re.compile(r"""<[^ \t\n/>]+(?:[^"'>]++|"[^"]*+"|'[^']*+')*+>""")
_ATTRIBUTE = re.compile(r"""(?P<gap>[ \t\n]+)(?P<name>[^ \t\n=]+)[ \t\n]*=[ \t\n]*(["'])(?P<value>.*?)\3""", re.DOTALL)


def _characters(data: bytes) -> int:
    return len(data.translate(None, _CONTINUATION_BYTES))


class Locator:
    """Finds positions in the source. Each look-up is quick, even when the whole document is one line."""

    def __init__(self, source: Source) -> None:
        self._source = source
        self.text = source.text
        self.prologue = 0
        """How many bytes the parser was given before the text."""

    @cached_property
    def _block_starts(self) -> list[int]:
        starts = range(0, len(self.text), _BLOCK)
        return [0, *accumulate(len(self.text[start : start + _BLOCK].encode()) for start in starts)]

    def offset(self, byte: int) -> int:
        byte = max(0, byte - self.prologue)
        block = bisect_right(self._block_starts, byte) - 1
        start = min(block * _BLOCK, len(self.text))
        return start + _characters(self.text[start : start + _BLOCK].encode()[: byte - self._block_starts[block]])

    def _position(self, offset: int) -> tuple[int, int]:
        offset = min(offset, len(self.text) - self.text.endswith("\n"))
        starts = self._source.line_starts
        line = bisect_right(starts, offset)
        return (line, offset - starts[line - 1] + 1) if line else (1, 1)

    def span(self, start: int, end: int) -> Span:
        return Span(*self._position(start), *self._position(end))

    def start_tag(self, byte: int) -> tuple[int, int]:
        """Return the range of a start tag. For an element that comes from an entity, return that of the reference."""
        start = self.offset(byte)
        match = _START_TAG.match(self.text, start)
        return start, match.end() if match else self.text.find(";", start) + 1

    def attributes(self, byte: int) -> dict[str, re.Match[str]]:
        return {match["name"]: match for match in _ATTRIBUTE.finditer(self.text, *self.start_tag(byte))}
