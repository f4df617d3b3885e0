"""Read a talk's transcription (`.trn`), and line it up with the short-unit table."""

from __future__ import annotations

import re
from itertools import groupby
from typing import Annotated

from validator.diagnostic import Span
from validator.formats.csj import nodes
from validator.formats.csj import text as texts
from validator.model import Node
from validator.source import Source
from validator.wording import Label

_HEADER = re.compile(r"([0-9]{1,18}) ([0-9]{1,18}\.[0-9]+)-([0-9]{1,18}\.[0-9]+) ([LR]):(<[^<>]*>)? *")


class Spoken(Node):
    """An utterance of the transcription. Rules reach it through `utterance.spoken`."""

    kind = "spoken"
    header: Annotated[tuple[int, float, float, str], "its id, start, end and channel"]
    lines: Annotated[list[tuple[str, str]], "each line's basic form and pronunciation"]

    def __init__(self, header: re.Match[str], line: int) -> None:
        self.line = line
        self.header = (int(header[1]), float(header[2]), float(header[3]), Label(header[4]))
        self.lines = [(header[5], header[5])] if header[5] else []


class Omission(Node):
    """Text of the transcription that no row covers."""

    kind = "omission"
    row: Annotated[nodes.Row, "the last row before it, else the first row"]
    spoken: Annotated[Spoken, "its utterance in the transcription"]
    line_number: Annotated[int, "its line in that utterance; 0 if the whole utterance has no rows"]
    text: Annotated[str, "the basic form that is left out"]

    def __init__(self, row: nodes.Row, spoken: Spoken, line_number: int, text: str) -> None:
        self.row, self.line, self.spoken, self.line_number, self.text = row, row.line, spoken, line_number, text

    def span(self) -> Span:
        return self.row.span()

    def holder(self) -> Node:
        return self.row

    def anchor(self) -> str:
        return self.text


def parse(source: Source) -> list[Spoken] | int:
    """The utterances, or the number of the first line that cannot be read."""
    utterances: list[Spoken] = []
    for number, line in enumerate(texts.fold(source.text).split("\n"), 1):
        basic, ampersand, pronunciation = line.partition("&")
        if number in source.undecodable:
            return number
        if line.startswith("%") or not line.strip(" \t"):
            continue
        if ampersand and utterances and "&" not in pronunciation:
            utterances[-1].lines.append((basic.strip(" \t"), pronunciation.strip(" \t")))
        elif header := _HEADER.fullmatch(line):
            utterances.append(Spoken(header, number))
        else:
            return number
    return utterances or 1


def align(table: nodes.Table, transcript: list[Spoken]) -> list[Omission]:
    table.has_transcript = True
    by_id = {utterance.id: utterance for utterance in table.utterances}
    omissions: list[Omission] = []
    last = table.rows[0]
    for spoken in transcript:
        utterance = by_id.get(spoken.header[0])
        if utterance is None:
            omissions.append(Omission(last, spoken, 0, "".join(basic for basic, _ in spoken.lines)))
        elif utterance.spoken is None:
            utterance.spoken, last = spoken, utterance.rows[0]
            lines = {number: list(rows) for number, rows in groupby(utterance.rows, lambda row: row.line_number)}
            for number, (basic, pronunciation) in enumerate(spoken.lines, 1):
                rows = lines.get(number, [])
                last = rows[-1] if rows else last
                if rest := _align_line(rows, basic, texts.bare(pronunciation)):
                    omissions.append(Omission(last, spoken, number, rest))
            last = utterance.rows[-1]
    return omissions


def _align_line(rows: list[nodes.Row], basic: str, pronunciation: str) -> str:
    """Returns the basic form after the last row."""
    offset, byte, heard = 0, 1, 0
    for row in rows:
        if row.byte < byte:
            offset, byte = 0, 1
        while byte < row.byte and offset < len(basic):
            offset, byte = offset + 1, byte + texts.width(basic[offset])
        row.transcribed = basic[offset : offset + len(row.surface)] if byte == row.byte else None
        if row.transcribed == row.surface:
            offset, byte = offset + len(row.surface), byte + row.width
        end = heard + len(row.bare_pronunciation)
        row.pronounced, heard = pronunciation[heard : None if row is rows[-1] else end], end
    return basic[offset:]
