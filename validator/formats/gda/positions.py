"""From the parser's byte offsets to lines and columns, and the places inside a tag that it does not give."""

from __future__ import annotations

import re
from bisect import bisect_right
from functools import cached_property
from itertools import accumulate

from validator.diagnostic import Span

_BLOCK = 1024
_CONTINUATION_BYTES = bytes(range(0x80, 0xC0))
_START_TAG = re.compile(r"""<[^ \t\n/>]+(?:[^"'>]++|"[^"]*+"|'[^']*+')*+>""")
_ATTRIBUTE = re.compile(r"""(?P<gap>[ \t\n]+)(?P<name>[^ \t\n=]+)[ \t\n]*=[ \t\n]*(["'])(?P<value>.*?)\3""", re.DOTALL)


def _characters(data: bytes) -> int:
    return len(data.translate(None, _CONTINUATION_BYTES))


class Locator:
    """Each look-up is quick even when the whole document is one line."""

    def __init__(self, text: str) -> None:
        self.text = text
        self.data = text.encode()

    @cached_property
    def _blocks(self) -> list[int]:
        starts = range(0, len(self.data), _BLOCK)
        return [0, *accumulate(_characters(self.data[start : start + _BLOCK]) for start in starts)]

    @cached_property
    def _line_starts(self) -> list[int]:
        return [0, *(match.end() for match in re.finditer("\n", self.text.removesuffix("\n")))]

    def offset(self, byte: int) -> int:
        byte = max(0, min(byte, len(self.data)))
        return self._blocks[byte // _BLOCK] + _characters(self.data[byte - byte % _BLOCK : byte])

    def _position(self, offset: int) -> tuple[int, int]:
        offset = min(offset, len(self.text) - self.text.endswith("\n"))
        line = bisect_right(self._line_starts, offset)
        return line, offset - self._line_starts[line - 1] + 1

    def span(self, start: int, end: int) -> Span:
        return Span(*self._position(start), *self._position(end))

    def start_tag(self, byte: int) -> tuple[int, int]:
        """For an element that comes out of an entity, the reference to that entity."""
        start = self.offset(byte)
        match = _START_TAG.match(self.text, start)
        return start, match.end() if match else self.text.find(";", start) + 1

    def attributes(self, byte: int) -> dict[str, re.Match[str]]:
        return {match["name"]: match for match in _ATTRIBUTE.finditer(self.text, *self.start_tag(byte))}
