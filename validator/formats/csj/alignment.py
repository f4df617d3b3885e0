"""Align a short-unit table with its transcription."""

from __future__ import annotations

import re
from bisect import bisect_right
from collections.abc import Iterator
from itertools import accumulate
from typing import Annotated

from validator.diagnostic import Span
from validator.formats.csj import nodes
from validator.formats.csj import text as texts
from validator.formats.csj.transcript import Spoken
from validator.model import Node

_BETWEEN_UNITS = re.compile(r"(?:[ \n]|<[^<>]*>)*")


class Omission(Node):
    """Text of the transcription that no row covers."""

    kind = "omission"
    row: Annotated[nodes.Row, "the last row before it; the table's first row if none is before it"]
    following: Annotated[nodes.Row | None, "the first row after it"]
    spoken: Annotated[Spoken, "its utterance in the transcription"]
    line_number: Annotated[int, "its line in that utterance; 0 if the whole utterance has no rows"]
    text: Annotated[str, "the basic form that is left out"]

    def __init__(
        self, row: nodes.Row, following: nodes.Row | None, spoken: Spoken, line_number: int, text: str
    ) -> None:
        self.row, self.following, self.line = row, following, row.line
        self.spoken, self.line_number, self.text = spoken, line_number, text

    def span(self) -> Span:
        return self.row.span()

    def container(self) -> Node:
        return self.row

    def baseline_text(self) -> str:
        return self.text

    def stands_for(self) -> str:
        return self.text


def match_utterances(table: nodes.Table, transcript: list[Spoken]) -> list[Spoken | None]:
    """For each utterance of the table, return the matching one of the transcription, or None."""
    found = texts.match_headers([one.header for one in table.utterances], [other.header for other in transcript])
    return [None if index is None else transcript[index] for index in found]


def align(table: nodes.Table, transcript: list[Spoken]) -> list[Omission]:
    """Link the table's utterances and rows to the transcription. Return the text that no row covers."""
    table.has_transcript = True
    starts: list[nodes.Row | None] = [*(utterance.rows[0] for utterance in table.utterances), None]
    omitted: dict[Spoken, tuple[int, list[Omission]]] = {}
    for index, spoken in enumerate(match_utterances(table, transcript)):
        utterance = table.utterances[index]
        utterance.spoken = spoken
        if spoken:
            own = _Alignment(spoken).run(utterance.rows, starts[index + 1])
            if spoken not in omitted or spoken.header == utterance.header:
                omitted[spoken] = index, own
    omissions: list[Omission] = []
    index = -1
    for spoken in transcript:
        if spoken in omitted:
            index, own = omitted[spoken]
            omissions += own
        else:
            last = table.utterances[index].rows[-1] if index >= 0 else table.rows[0]
            if spoken.text_under_r:
                table.unaligned_r.append((spoken.line, spoken.text_under_r))
            omissions.append(Omission(last, starts[index + 1], spoken, 0, "".join(basic for basic, _ in spoken.lines)))
    return omissions


class _Alignment:
    """Aligns the rows of one utterance. Offsets count in its basic forms, joined by line ends."""

    def __init__(self, spoken: Spoken) -> None:
        self._spoken = spoken
        self._text = "\n".join([basic for basic, _ in spoken.lines])
        self._starts = [0, *accumulate([len(basic) + 1 for basic, _ in spoken.lines])]

    def run(self, rows: list[nodes.Row], next_row: nodes.Row | None) -> list[Omission]:
        text, starts, one_line = self._text, self._starts, self._spoken.one_line
        omissions: list[Omission] = []
        by_line: dict[int, list[nodes.Row]] = {}
        cursor, last = 0, rows[0]
        missed_at: int | None = None  # where the previous row was expected but not found
        for row in rows:
            at: int | None
            if one_line or row.astray or row.gap_before or missed_at is not None:
                at = self._search(row, cursor, missed_at)
            else:
                at = cursor if row.byte > 1 else self._stated_offset(row)
            if at is None:
                missed_at = cursor
                continue
            if text.startswith(row.surface, at):
                if at > cursor + text.startswith("\n", cursor):
                    omissions += self._omissions(cursor, at, missed_at, last, row)
                row.transcribed, missed_at = row.surface, None
            else:
                row.transcribed, missed_at = text[at : at + len(row.surface)].partition("\n")[0], at
            cursor, last = at + len(row.transcribed), row
            by_line.setdefault(bisect_right(starts, at), []).append(row)
        if cursor < len(text):
            omissions += self._omissions(cursor, len(text), missed_at, last, next_row)
        incomplete = {omission.line_number for omission in omissions if texts.bare(omission.text)}
        for number, (_, pronunciation) in enumerate(self._spoken.lines, 1):
            if number in by_line and number not in incomplete and (pronunciation or not one_line):
                _divide_pronunciation(texts.bare(pronunciation), by_line[number])
        return omissions

    def _stated_offset(self, row: nodes.Row) -> int | None:
        """Convert the position in field 4 to an offset. Return None if the utterance has no such position."""
        if self._spoken.one_line or not 0 < row.line_number <= len(self._spoken.lines):
            return None
        basic, offset, byte = self._spoken.lines[row.line_number - 1][0], 0, 1
        while byte < row.byte and offset < len(basic):
            offset, byte = offset + 1, byte + texts.width(basic[offset])
        return self._starts[row.line_number - 1] + offset if byte == row.byte else None

    def _search(self, row: nodes.Row, cursor: int, missed_at: int | None) -> int | None:
        """Find a row whose field 4 is unreliable or does not apply. It may simply follow the previous row."""
        text, stated = self._text, self._stated_offset(row)
        between = _BETWEEN_UNITS.match(text, cursor)
        onward = [cursor + text.startswith(("\n", " "), cursor), between.end() if between else cursor]
        for at in [*onward, stated] if row.astray else [stated, *onward]:
            if at is not None and text.startswith(row.surface, at):
                return at
        if missed_at is not None or row.gap_before or row.astray:
            start = cursor if missed_at is None else missed_at
            end = text.find("\n", start)
            if (found := text.find(row.surface, start, len(text) if end < 0 else end)) >= 0:
                return found
        return onward[0] if self._spoken.one_line or (stated is None and row.astray) else stated

    def _omissions(
        self, start: int, end: int, missed_at: int | None, last: nodes.Row, following: nodes.Row | None
    ) -> Iterator[Omission]:
        """Yield the text between two offsets, line by line.

        After a row that was not found, skip the rest of its line.
        """
        first = bisect_right(self._starts, start)
        for number, piece in enumerate(self._text[start:end].split("\n"), first):
            if piece and (missed_at is None or number > first):
                yield Omission(last, following, self._spoken, number, piece)


def _divide_pronunciation(pronunciation: str, rows: list[nodes.Row]) -> None:
    """Divide a line's pronunciation among its rows. Stop at the first mismatch, after which it is unreliable."""
    offset = 0
    for row in rows:
        own = texts.bare(row.pronunciation)
        row.pronounced = pronunciation[offset : None if row is rows[-1] else offset + len(own)]
        if row.pronounced != own:
            return
        offset += len(own)
