"""A decoded file."""

from __future__ import annotations

import re
from array import array
from functools import cached_property
from itertools import chain

from validator.diagnostic import Span
from validator.wording import Label

_LINE_ENDINGS = {"lf": "\n", "crlf": "\r\n", "cr": "\r"}


class Source:
    """A file's text with LF line ends and no BOM, and a record of how the file was stored."""

    def __init__(self, path: str, text: str, encoding: str = "utf-8") -> None:
        self.path = path
        self.identity = path
        """The file's canonical path in the project, however `path` is written."""
        self.text = text
        self.encoding = encoding
        """Python's name of the codec."""
        self.bom = False
        self.is_plain_utf8 = False
        """Whether the file is known to be valid UTF-8 without NUL."""
        self.stored_text = text
        """The text with its original line ends. Only the first BOM is removed."""
        self.line_break = "\n"
        """A pattern for what ends a line in `stored_text`."""
        self.undecodable: dict[int, Span] = {}
        """For each line with bytes that did not decode, the first U+FFFD that replaces them."""
        self.likely_encoding = ""
        """If the requested or declared encoding failed, the encoding that the bytes seem to be in."""
        self.label_fault: tuple[str, str] | None = None
        """If the file declares an encoding that cannot be right: the name of the fault, and the label."""
        self.first_line = 1
        """The number of the first line. It is above 1 for a later part of a large file."""

    @cached_property
    def lines(self) -> list[str]:
        lines = self.text.split("\n")
        if not lines[-1]:
            lines.pop()
        return lines

    @cached_property
    def line_starts(self) -> array[int]:
        """The offset of each line, so that one line of a large file can be quoted without splitting the whole."""
        ends = re.compile("\n").finditer(self.text, 0, len(self.text) - 1)
        return array("q", chain([0] if self.text else [], map(re.Match.end, ends)))

    @cached_property
    def line_endings(self) -> list[str]:
        """`lf`, `crlf` or `cr` for each line that has an end."""
        if "\r" not in self.stored_text:
            return ["lf"] * self.text.count("\n")
        names = {ending: name for name, ending in _LINE_ENDINGS.items()}
        return [names[ending] for ending in re.findall(self.line_break, self.stored_text)]

    @cached_property
    def _stored_starts(self) -> array[int]:
        ends = map(re.Match.end, re.finditer(self.line_break, self.stored_text))
        return array("q", chain([0], ends, [len(self.stored_text)]))

    def stored_line(self, number: int) -> str:
        """Return a line as it is stored in the file, with its line end and any BOM."""
        index = number - self.first_line
        if self.stored_text is self.text:
            is_last = not self.has_line(number + 1)
            line = self.line(number) + ("" if is_last and not self.text.endswith("\n") else "\n")
        else:
            line = self.stored_text[self._stored_starts[index] : self._stored_starts[index + 1]]
        return f"\ufeff{line}" if self.bom and number == 1 else line

    @cached_property
    def usual_line_ending(self) -> str:
        """The file's most common line end, for lines that a fix adds."""
        if "\r" not in self.stored_text:
            return "\n"
        counts = self.count_line_endings()
        return _LINE_ENDINGS[max(counts, key=counts.__getitem__)]

    def count_line_endings(self) -> dict[str, int]:
        crlf = self.stored_text.count("\r\n")
        lf = self.stored_text.count("\n") - crlf
        return {"lf": lf, "crlf": crlf, "cr": self.text.count("\n") - lf - crlf}

    def line(self, number: int) -> str:
        if not self.has_line(number):
            return ""
        index = number - self.first_line
        if "lines" in vars(self):
            return self.lines[index]
        end = self.text.find("\n", start := self.line_starts[index])
        return self.text[start : end if end >= 0 else None]

    def encodings(self) -> dict[str, Label]:
        """The values of a fault about bytes that do not decode."""
        return {"encoding": Label(self.encoding), "likely": Label(self.likely_encoding)}

    def has_line(self, number: int) -> bool:
        return 0 <= number - self.first_line < len(self.lines if "lines" in vars(self) else self.line_starts)

    def last_filled_line(self, number: int) -> int:
        """The nearest line at or above this one that is not blank. There must be one."""
        while not self.line(number).strip(" \t"):
            number -= 1
        return number

    def has_undecodable(self, first: int, last: int) -> bool:
        return bool(self.undecodable) and not self.undecodable.keys().isdisjoint(range(first, last + 1))

    def line_span(self, number: int) -> Span:
        return Span.of(number, 0, len(self.line(number)))
