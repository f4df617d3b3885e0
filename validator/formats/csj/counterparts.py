"""Pair the rows of a long-unit table with those of the short-unit table."""

from __future__ import annotations

from bisect import bisect_left, bisect_right

from validator.formats.csj.nodes import Row, Table


def _position(row: Row) -> tuple[int, int, int]:
    return row.utterance.id, row.line_number, row.byte


def pair(short: Table, long: Table) -> None:
    short.long_table = long
    by_position = {_position(row): row for row in short.rows}
    positions = sorted(by_position)
    for row in long.rows:
        if not row.pos:
            continue
        position = _position(row)
        if (exact := by_position.get(position)) and exact.counterpart is None:
            exact.counterpart = row
        else:
            nearest = by_position[positions[max(0, bisect_right(positions, position) - 1)]]
            nearest.unpaired = nearest.unpaired or []
            nearest.unpaired.append(row)  # type: ignore[attr-defined]
    partners = {utterance.id: utterance for utterance in long.utterances}
    ids = sorted(partners)
    for utterance in short.utterances:
        utterance.partner = partners.get(utterance.id)
        index = bisect_left(ids, utterance.id)
        near = (
            [utterance.partner] if utterance.partner else [partners[one] for one in ids[max(0, index - 1) : index + 1]]
        )
        utterance.partner_gap = all(other.touches_gap for other in near)
