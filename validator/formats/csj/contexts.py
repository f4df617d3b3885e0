"""Line the KWIC contexts (fields 5 and 7) up with the neighbouring rows."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import accumulate
from operator import attrgetter
from typing import Annotated

from validator.formats.csj import nodes
from validator.formats.csj import text as texts
from validator.formats.csj.in_field import InField
from validator.model import fact, query


class Context(InField):
    """The left (field 5) or right (field 7) context of a row."""

    kind = "context"
    row: Annotated[nodes.Row, "its row"]
    number: Annotated[int, "its field: 5 or 7"]
    units: Annotated[int, "how many neighbours it spells, counted outwards"]
    blamed: Annotated[nodes.Row | None, "the first neighbour that it does not spell"]
    spelt: Annotated[bool, "whether all of it is the surfaces of its neighbours"]
    written: str
    stretch: list[nodes.Row]
    index: int

    def __init__(self, stretch: list[nodes.Row], index: int, number: int, units: int) -> None:
        self.stretch, self.index, self.number, self.units = stretch, index, number, units
        self.row = row = stretch[index]
        self.line, self.written = row.line, row.left if number == 5 else row.right
        self.blamed, self.spelt = None, True

    @fact
    def text(self) -> str:
        """its text"""
        return texts.tidy(self.written)

    @fact
    def available(self) -> int:
        """how many neighbours there are, up to the edge of the file or a gap"""
        return self.index if self.number == 5 else len(self.stretch) - self.index - 1

    @query
    def rebuilt(self, units: int) -> str:
        """the surfaces of that many neighbours, with spaces between"""
        start = max(0, self.index - units) if self.number == 5 else self.index + 1
        rows = self.stretch[start : self.index if self.number == 5 else start + units]
        return " ".join(row.field(6).value for row in rows)


class _Stretch:
    """Consecutive rows. Nodes are made at once only for the contexts that need a closer look, which are few."""

    def __init__(self, rows: list[nodes.Row]) -> None:
        self.rows = rows
        self.units: list[tuple[int, int]] = []
        self.unspelt: dict[tuple[int, int], Context] = {}
        """By the row's index and the field."""
        surfaces = [row.surface.replace(" ", "") for row in rows]
        joined, offsets = "".join(surfaces), [0, *accumulate(map(len, surfaces))]
        index_at = {offset: index for index, offset in enumerate(offsets)}
        for index, row in enumerate(rows):
            left, right = row.left.replace(" ", ""), row.right.replace(" ", "")
            start, end = offsets[index] - len(left), offsets[index + 1] + len(right)
            if start in index_at and joined.startswith(left, start):
                left_units = index - index_at[start]
            else:
                left_units = self._walked(index, 5, range(index - 1, -1, -1))
            if end in index_at and joined.endswith(right, 0, end):
                right_units = index_at[end] - index - 1
            else:
                right_units = self._walked(index, 7, range(index + 1, len(rows)))
            self.units.append((left_units, right_units))

    def _walked(self, index: int, number: int, outwards: range) -> int:
        context = Context(self.rows, index, number, 0)
        _walk(context, outwards)
        if not context.spelt:
            self.unspelt[index, number] = context
        return context.units

    def contexts(self) -> Iterator[Context]:
        for index, units in enumerate(self.units):
            for number, count in zip((5, 7), units, strict=True):
                yield self.unspelt.get((index, number)) or Context(self.rows, index, number, count)


def align(table: nodes.Table) -> None:
    """In a dialogue, contexts may follow the file or the speaker. The order that blames fewer rows is taken."""
    runs: list[list[nodes.Row]] = []
    for row in table.rows:
        if row.gap_before or not runs:
            runs.append([])
        runs[-1].append(row)
    stretches = [_Stretch(rows) for rows in runs]
    if (blamed := _blamed(stretches)) and len({utterance.channel for utterance in table.utterances}) > 1:
        others = [_Stretch([row for row in rows if row.utterance.channel == side]) for rows in runs for side in "LR"]
        stretches = others if len(_blamed(others)) < len(blamed) else stretches
    for row, blaming in _blamed(stretches).items():
        row.blamed_by = blaming
    for stretch in stretches:
        for row, units in zip(stretch.rows, stretch.units, strict=True):
            row.context_units, row.unspelt = units, ()
        for context in stretch.unspelt.values():
            context.row.unspelt = (*context.row.unspelt, context)
    table.make_contexts = lambda: sorted((one for each in stretches for one in each.contexts()), key=attrgetter("line"))


def _blamed(stretches: list[_Stretch]) -> dict[nodes.Row, list[Context]]:
    found: dict[nodes.Row, list[Context]] = {}
    for context in (context for stretch in stretches for context in stretch.unspelt.values()):
        if context.blamed:
            found.setdefault(context.blamed, []).append(context)
    return found


def _walk(context: Context, outwards: range) -> None:
    """A context may run past the edge of the file, as in an excerpt."""
    direction = outwards.step
    text, position = texts.squeezed(context.written)[::direction], 0
    for index in outwards:
        surface = texts.squeezed(context.stretch[index].surface)[::direction]
        if position == len(text):
            break
        if not text.startswith(surface, position):
            context.blamed = context.stretch[index]
            break
        position += len(surface)
        context.units += 1
    context.spelt = position == len(text)
