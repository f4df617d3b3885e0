"""Pair the rows of a long-unit table with those of the short-unit table."""

from __future__ import annotations

from bisect import bisect_left, bisect_right
from collections.abc import Callable, Iterator
from functools import cached_property

from validator.formats.csj import nodes
from validator.formats.csj import text as texts
from validator.source import Source

Position = tuple[int, int, int]
"""The number of an utterance in the `.ldb`, a line and a byte."""


class Pairing:
    """Pairs an `.sdb` with its `.ldb`. The `.ldb` is parsed only when needed, which it is not if they agree."""

    def __init__(self, short: nodes.Table, source: Source, read: Callable[[], nodes.Table | None]) -> None:
        self._short, self._read = short, read
        self.agrees = _agree(short, source)

    @cached_property
    def long(self) -> nodes.Table | None:
        return self._read()

    @cached_property
    def partners(self) -> dict[nodes.Utterance, nodes.Utterance]:
        own, others = self._short.utterances, self.long.utterances if self.long else []
        found = texts.match_headers([one.header for one in own], [other.header for other in others])
        return {one: others[index] for one, index in zip(own, found, strict=True) if index is not None}

    def _position(self, row: nodes.Row) -> Position:
        return self.partners.get(row.utterance, row.utterance).id, row.line_number, row.byte

    @cached_property
    def rows(self) -> tuple[dict[nodes.Row, nodes.Row], dict[nodes.Row, list[nodes.Row]]]:
        """Two maps from `.sdb` rows: to the `.ldb` row at the same position, and to the unpaired ones after it."""
        paired: dict[nodes.Row, nodes.Row] = {}
        unpaired: dict[nodes.Row, list[nodes.Row]] = {}
        by_position = {self._position(row): row for row in reversed(self._short.rows)}
        positions = sorted(by_position)
        for row in self.long.rows if self.long else ():
            if not row.pos:
                continue
            position = self._position(row)
            if (exact := by_position.get(position)) and exact not in paired:
                paired[exact] = row
            else:
                nearest = by_position[positions[max(0, bisect_right(positions, position) - 1)]]
                unpaired.setdefault(nearest, []).append(row)
        return paired, unpaired

    @cached_property
    def _long_rows(self) -> list[nodes.Row]:
        return sorted(self.long.rows if self.long else (), key=self._position)

    def has_gap_at(self, row: nodes.Row) -> bool:
        rows = self._long_rows
        index = bisect_left(rows, self._position(row), key=self._position)
        return rows[index].gap_before if index < len(rows) else bool(self.long and self.long.gap_at_end)


def _agree(short: nodes.Table, source: Source) -> bool:
    """Whether the `.ldb` lines that have a part of speech equal the long units of the `.sdb`, in order."""
    expected = _long_units(short)
    for line in texts.fold(source.text).split("\n"):
        fields = line.split("\t")
        if len(fields) < 17:
            fields += [""] * (17 - len(fields))
        if not fields[11]:
            continue
        info, surface, pronunciation, analysis = next(expected, ("", "", "", ()))
        if fields[3] != info or (*fields[11:17], fields[8], fields[9]) != analysis:
            return False
        if (fields[5] != surface or fields[10] != pronunciation) and (
            texts.bare(fields[5]) != texts.bare(surface) or texts.bare(fields[10]) != texts.bare(pronunciation)
        ):
            return False
    return next(expected, None) is None


def _long_units(short: nodes.Table) -> Iterator[tuple[str, str, str, object]]:
    for row in short.rows:
        if len(members := row.members) == 1:
            yield row.info, row.surface, row.pronunciation, row.analysis[10:]
        elif members:
            surface = "".join([member.surface for member in members])
            yield row.info, surface, "".join([member.pronunciation for member in members]), row.analysis[10:]
