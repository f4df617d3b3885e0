"""Line a short-unit table up with its transcription."""

from __future__ import annotations

import re
from bisect import bisect_right
from collections.abc import Iterator
from itertools import accumulate
from typing import Annotated

from validator.diagnostic import Span
from validator.formats.csj import headers, nodes
from validator.formats.csj import text as texts
from validator.formats.csj.transcript import Spoken
from validator.model import Node

_BETWEEN_UNITS = re.compile(r"(?:[ \n]|<[^<>]*>)*")


class Omission(Node):
    """Text of the transcription that no row covers."""

    kind = "omission"
    row: Annotated[nodes.Row, "the last row before it, else the first row"]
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

    def holder(self) -> Node:
        return self.row

    def anchor(self) -> str:
        return self.text


def counterparts(table: nodes.Table, transcript: list[Spoken]) -> list[Spoken | None]:
    """Beside each utterance of the table, that of the transcription."""
    found = headers.match([one.header for one in table.utterances], [other.header for other in transcript])
    return [None if index is None else transcript[index] for index in found]


def align(table: nodes.Table, transcript: list[Spoken]) -> list[Omission]:
    table.has_transcript = True
    starts: list[nodes.Row | None] = [*(utterance.rows[0] for utterance in table.utterances), None]
    omitted: dict[Spoken, tuple[int, list[Omission]]] = {}
    for index, spoken in enumerate(counterparts(table, transcript)):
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
    """Of one utterance. Offsets are into its basic forms, joined by line ends."""

    def __init__(self, spoken: Spoken) -> None:
        self._spoken = spoken
        self._text = "\n".join([basic for basic, _ in spoken.lines])
        self._starts = [0, *accumulate([len(basic) + 1 for basic, _ in spoken.lines])]

    def run(self, rows: list[nodes.Row], next_row: nodes.Row | None) -> list[Omission]:
        text, starts, one_line = self._text, self._starts, self._spoken.one_line
        omissions: list[Omission] = []
        by_line: dict[int, list[nodes.Row]] = {}
        cursor, last = 0, rows[0]
        lost_at: int | None = None  # where the row before was sought in vain
        for row in rows:
            at: int | None
            if one_line or row.astray or row.gap_before or lost_at is not None:
                at = self._search(row, cursor, lost_at)
            else:
                at = cursor if row.byte > 1 else self._stated(row)
            if at is None:
                lost_at = cursor
                continue
            if text.startswith(row.surface, at):
                if at > cursor + text.startswith("\n", cursor):
                    omissions += self._omissions(cursor, at, lost_at, last, row)
                row.transcribed, lost_at = row.surface, None
            else:
                row.transcribed, lost_at = text[at : at + len(row.surface)].partition("\n")[0], at
            cursor, last = at + len(row.transcribed), row
            by_line.setdefault(bisect_right(starts, at), []).append(row)
        if cursor < len(text):
            omissions += self._omissions(cursor, len(text), lost_at, last, next_row)
        incomplete = {omission.line_number for omission in omissions if texts.bare(omission.text)}
        for number, (_, pronunciation) in enumerate(self._spoken.lines, 1):
            if number in by_line and number not in incomplete and (pronunciation or not one_line):
                _share_out(texts.bare(pronunciation), by_line[number])
        return omissions

    def _stated(self, row: nodes.Row) -> int | None:
        """The offset that field 4 names."""
        if self._spoken.one_line or not 0 < row.line_number <= len(self._spoken.lines):
            return None
        basic, offset, byte = self._spoken.lines[row.line_number - 1][0], 0, 1
        while byte < row.byte and offset < len(basic):
            offset, byte = offset + 1, byte + texts.width(basic[offset])
        return self._starts[row.line_number - 1] + offset if byte == row.byte else None

    def _search(self, row: nodes.Row, cursor: int, lost_at: int | None) -> int | None:
        """Where field 4 is in doubt or does not apply, a row may as well follow the one before it."""
        text, stated = self._text, self._stated(row)
        between = _BETWEEN_UNITS.match(text, cursor)
        onward = [cursor + text.startswith(("\n", " "), cursor), between.end() if between else cursor]
        for at in [*onward, stated] if row.astray else [stated, *onward]:
            if at is not None and text.startswith(row.surface, at):
                return at
        if lost_at is not None or row.gap_before or row.astray:
            start = cursor if lost_at is None else lost_at
            end = text.find("\n", start)
            if (found := text.find(row.surface, start, len(text) if end < 0 else end)) >= 0:
                return found
        return onward[0] if self._spoken.one_line or (stated is None and row.astray) else stated

    def _omissions(
        self, start: int, end: int, lost_at: int | None, last: nodes.Row, following: nodes.Row | None
    ) -> Iterator[Omission]:
        """What is left of a line after a row that was not found is that row's fault."""
        first = bisect_right(self._starts, start)
        for number, piece in enumerate(self._text[start:end].split("\n"), first):
            if piece and (lost_at is None or number > first):
                yield Omission(last, following, self._spoken, number, piece)


def _share_out(pronunciation: str, rows: list[nodes.Row]) -> None:
    """Up to the first row that differs, after which the shares mean nothing."""
    heard = 0
    for row in rows:
        own = texts.bare(row.pronunciation)
        row.pronounced = pronunciation[heard : None if row is rows[-1] else heard + len(own)]
        if row.pronounced != own:
            return
        heard += len(own)
