"""An open file's text, and places in it: code points from 1 on our side, the client's units from 0 on the other."""

from __future__ import annotations

import re

from lsprotocol import types

from validator.diagnostic import Span

_CODECS = {"utf-8": ("utf-8", 1), "utf-16": ("utf-16-le", 2), "utf-32": ("utf-32-le", 4)}
_LINE = re.compile(r"[^\r\n]*(?:\r\n?|\n)|[^\r\n]+")  # not splitlines, which also breaks at U+2028


class OpenDocument:
    def __init__(self, item: types.TextDocumentItem, encoding: str) -> None:
        self.uri, self.version = item.uri, item.version
        self._lines: list[str] = _LINE.findall(item.text)
        self._codec, self._unit = _CODECS[encoding]

    @property
    def text(self) -> str:
        return "".join(self._lines)

    @property
    def line_ending(self) -> str:
        return "\r\n" if self._lines and self._lines[0].endswith("\r\n") else "\n"

    def apply(self, change: types.TextDocumentContentChangeEvent) -> None:
        if not isinstance(change, types.TextDocumentContentChangePartial):
            self._lines = _LINE.findall(change.text)
            return
        start, end = change.range.start, change.range.end
        # With a line on each side, since the change may join lines or complete a CRLF.
        first, last = max(0, min(start.line, len(self._lines)) - 1), end.line + 2
        head = "".join(self._lines[first : start.line]) + self._before(start)
        tail = "".join(self._lines[end.line : last])[len(self._before(end)) :]
        self._lines[first:last] = _LINE.findall(head + change.text + tail)

    def range(self, span: Span) -> types.Range:
        return types.Range(self._position(*span[:2]), self._position(*span[2:]))

    def line_and_column(self, position: types.Position) -> tuple[int, int]:
        return position.line + 1, len(self._before(position).lstrip("\ufeff")) + 1

    def _line(self, index: int) -> str:
        return self._lines[index].rstrip("\r\n") if index < len(self._lines) else ""

    def _before(self, position: types.Position) -> str:
        line = self._line(position.line)
        units = line.encode(self._codec, "replace")[: position.character * self._unit]
        return line[: len(units.decode(self._codec, "ignore"))]

    def _position(self, line: int, column: int) -> types.Position:
        text = self._line(line - 1)
        marks = len(text) - len(text.lstrip("\ufeff"))
        return types.Position(line - 1, len(text[: marks + column - 1].encode(self._codec, "replace")) // self._unit)
