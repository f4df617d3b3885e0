"""The node kinds and faults that every format has."""

from __future__ import annotations

import os
import unicodedata
from collections.abc import Mapping
from typing import Annotated, Any

from validator.diagnostic import Span
from validator.model.node import Node, fact, query
from validator.source import Source
from validator.wording import Label


class File(Node):
    """The file as it is stored."""

    kind = "file"
    source: Source
    alignment: Any
    """The `Alignment` with the file's other version. It is set only for the rules that look at an edit."""
    format: Annotated[str, "`knp`, `cabocha`, `gda` or `csj`"]

    def __init__(self, source: Source, format_name: str) -> None:
        self.source = source
        self.line = source.first_line
        self.format = Label(format_name)

    @fact
    def name(self) -> str:
        """its name without the folder and without `.gz`"""
        name = unicodedata.normalize("NFC", os.path.basename(self.source.path))
        return name[:-3] if name.lower().endswith(".gz") else name

    @fact
    def path(self) -> str:
        """its path with `/`, relative to the configuration's folder or else to the current folder"""
        return self.source.identity if self.has_name else self.source.path

    @fact
    def has_name(self) -> bool:
        """false for standard input and for text that was passed without a name"""
        return self.source.path not in ("-", "<text>")

    @fact
    def stem(self) -> str:
        """its name without the extension"""
        return os.path.splitext(self.name)[0]

    @fact
    def encoding(self) -> str:
        """`utf-8`, `cp932` (Shift_JIS too), `euc_jp`, `utf-16-le`, …"""
        return Label(self.source.encoding)

    @fact
    def is_ascii(self) -> bool:
        """whether it contains only ASCII, which is the same in most encodings"""
        return self.source.text.isascii()

    @fact
    def bom(self) -> bool:
        """whether it starts with a byte-order mark"""
        return self.source.bom

    @fact
    def line_endings(self) -> dict[str, int]:
        """how many lines end in `lf`, `crlf` and `cr`; an ending that does not occur is left out"""
        return {Label(name): count for name, count in self.source.count_line_endings().items() if count}

    @fact
    def final_newline(self) -> bool:
        """whether the last line has a line end; true for an empty file"""
        return self.source.text[-1:] in ("", "\n")

    @fact
    def lines(self) -> list[Line]:
        """all its lines"""
        return [Line(self, number, text) for number, text in enumerate(self.source.lines, self.line)]

    @fact
    def last_line(self) -> Line:
        """its last line"""
        number = self.line + max(len(self.source.lines) - 1, 0)
        return Line(self, number, self.source.line(number))

    @query
    def lost_in(self, encoding: str) -> list[str]:
        """the characters that would be lost or changed if it were saved in an encoding, in order of first use"""
        text = self.source.stored_text
        return [] if _round_trips(text, encoding) else [c for c in dict.fromkeys(text) if not _round_trips(c, encoding)]

    @query
    def can_be_saved_as(self, encoding: str) -> bool:
        """whether it was decoded without errors, and can be saved in an encoding with no change to its text"""
        return not self.source.undecodable and _round_trips(self.source.stored_text, encoding)

    def span(self) -> Span:
        return Span.of(self.line, 0, 0)


def _round_trips(text: str, encoding: str) -> bool:
    """Whether the text is the same after encoding and decoding.

    Encoding without an error is not enough: cp932 turns 〜 into ～, and euc_jp turns ¥ into a backslash.
    """
    try:
        return text.encode(encoding).decode(encoding) == text
    except UnicodeError:
        return False


class Line(Node):
    """One line of the file, of any kind."""

    kind = "line"
    file: Annotated[File, "the file"]
    text: Annotated[str, "the line without its line end"]

    def __init__(self, file: File, number: int, text: str) -> None:
        self.file = file
        self.line = number
        self.text = text

    @fact
    def ending(self) -> str:
        """`lf`, `crlf`, `cr`, or empty on a last line that has none"""
        endings, index = self.file.source.line_endings, self.line - self.file.line
        return Label(endings[index] if index < len(endings) else "")

    @fact
    def trailing_spaces(self) -> str:
        """the ASCII spaces at its end"""
        return self.text[len(self.text.rstrip(" ")) :]

    def span(self) -> Span:
        return Span.of(self.line, 0, len(self.text))

    def locate(self, field: str) -> Span:
        starts = {"ending": len(self.text), "trailing_spaces": len(self.text.rstrip(" "))}
        return Span.of(self.line, starts.get(field, 0), len(self.text))

    def container(self) -> Node:
        return self.file


KINDS: tuple[type[Node], ...] = (File, Line)

FAULTS: Mapping[str, Mapping[str, Any]] = {
    "undecodable": {"encoding": str, "likely": str},
    "mostly-undecodable": {"encoding": str, "likely": str, "count": int},
    "unknown-encoding-label": {"label": str},
    "stale-encoding-label": {"label": str},
    "unknown-format": {"empty": bool},
    "plain-text": {},
    "prose": {},
    "juman-output": {},
    "text-with-sids": {},
    "csj-xml": {},
    "cejc-table": {},
    "jdepp-evaluation": {},
    "other-format": {"expected": str, "found": str},
    "binary": {},
    "lfs-pointer": {},
    "bad-gzip": {},
    "conflict-marker": {},
    "limit": {"name": str, "value": int},
    "unused-ignore": {"rule": str},
    "unknown-ignore": {"rule": str, "guess": str},
}
