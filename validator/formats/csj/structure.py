"""Find the structure of a table: gaps between rows, utterances and long units."""

from __future__ import annotations

from collections import Counter
from collections.abc import Container, Iterable
from typing import TypeVar

from validator.formats.csj.nodes import Row, Table, Utterance

T = TypeVar("T")


def commonest(values: Iterable[T]) -> T:
    return Counter(values).most_common(1)[0][0]


def find_gaps(table: Table) -> None:
    rows = table.rows
    following: dict[str, int | None] = {"L": 0, "R": 0}
    for row in reversed(rows):
        if row.after is None and not row.is_last:
            following = {"L": None, "R": None}
        channel = row.header[3]
        row.channel_next_id, following[channel] = following[channel], row.id
    seen = False
    for row in rows:
        before = row.before
        if before is None:
            row.gap_before = bool(table.dropped) and table.dropped[0].line < row.line
        elif before.next_id == row.id or before.next_id is None or row.id is None or row.chained_id:
            row.gap_before = False
        else:
            row.gap_before = before.header[3] == row.header[3] or before.channel_next_id not in (None, before.next_id)
        row.after_gap = seen = seen or row.gap_before
    table.gap_at_end = not rows[-1].is_last or bool(rows[-1].next_id)


def _agree(one: tuple[int, float, float, str], other: tuple[int, float, float, str]) -> bool:
    """Whether two of id, time span and channel are equal, so that a typo in one does not start a new utterance."""
    return (one[0] == other[0]) + (one[1:3] == other[1:3]) + (one[3] == other[3]) >= 2


def group_utterances(table: Table, noise_tags: Container[str]) -> None:
    groups: list[list[Row]] = []
    last: Row | None = None
    for row in table.rows:
        if last and (last.header is row.header or _agree(last.header, row.header)):
            groups[-1].append(row)
            row.previous = None if row.gap_before else last
        else:
            groups.append([row])
            row.previous = None
        last = row
    previous: dict[str, Utterance] = {}
    speech: dict[str, Utterance] = {}
    for rows in groups:
        utterance = _utterance(table, rows, noise_tags)
        channel = utterance.channel
        utterance.previous, utterance.previous_speech = previous.get(channel), speech.get(channel)
        previous[channel] = utterance
        if not utterance.noise:
            speech[channel] = utterance
        utterance.before = table.utterances[-1] if table.utterances else None
        if utterance.before and rows[0].gap_before:
            utterance.before.touches_gap = True
        table.utterances.append(utterance)
    table.utterances[-1].touches_gap |= table.gap_at_end


def _utterance(table: Table, rows: list[Row], noise_tags: Container[str]) -> Utterance:
    utterance, first = Utterance(), rows[0]
    utterance.table, utterance.rows, utterance.line = table, rows, first.line
    utterance.spoken = utterance.second_form = None
    utterance.noise = (
        len(rows) == 1 and first.surface[0] + first.surface[-1] == "<>" and first.surface[1:-1] in noise_tags
    )
    utterance.touches_gap = False
    header = first.header
    for row in rows:
        row.utterance, row.noise = utterance, utterance.noise
        utterance.touches_gap |= row.gap_before
    if (headers := [row.header for row in rows]).count(header) < len(rows):
        header = (
            commonest(h[0] for h in headers),
            *commonest(h[1:3] for h in headers),
            commonest(h[3] for h in headers),
        )
    utterance.id, utterance.start, utterance.end, utterance.channel = utterance.header = header
    utterance.out_of_step = _check_positions(rows, table.long)
    return utterance


def _check_positions(rows: list[Row], long: bool) -> list[Row]:
    """Check each row's position against the row before, and return the rows that are out of step.

    One wrong position puts the next row out of step too, so that next row is not returned.
    """
    found = []
    wrong_line = wrong_byte = False
    for row in rows:
        previous, line, byte = row.previous, row.line_number, row.byte
        if previous and line == previous.line_number:
            row.in_step = byte == previous.byte + previous.width
            wrong_byte |= not row.in_step
        else:
            expected = previous.line_number + 1 if previous else 1
            if long or row.gap_before:  # the line may start with the end of an earlier unit
                row.in_step = line >= expected and byte > 0
            else:
                row.in_step = line == expected and byte == 1
            wrong_line |= not row.in_step and line != expected
            wrong_byte = not row.in_step
        row.astray = wrong_line or wrong_byte
        if not row.in_step and (previous is None or previous.in_step):
            found.append(row)
    return found


def group_long_units(table: Table) -> None:
    """Group the rows into long units. Each runs to the next one in its channel, and skips noise rows."""
    starts: dict[str, Row] = {}
    for row in table.rows:
        row.members = row.blamed_by = ()
        row.transcribed = row.pronounced = row.long_start = None
        row.cut = False
        if row.gap_before:
            for start in starts.values():
                start.cut = True
            starts = {}
        if table.long or row.noise:
            continue
        if row.long_pos or any(row.analysis[11:]):
            row.members = [row]
            row.long_start = starts[row.utterance.channel] = row
        elif row.utterance.channel in starts:
            row.long_start = starts[row.utterance.channel]
            row.long_start.members.append(row)  # type: ignore[attr-defined]
    for start in starts.values():
        start.cut = table.gap_at_end
