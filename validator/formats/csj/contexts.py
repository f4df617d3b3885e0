"""Line the KWIC contexts (fields 5 and 7) up with the neighbouring rows."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import accumulate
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
    text: Annotated[str, "its text"]
    units: Annotated[int, "how many neighbours it spells, counted outwards"]
    blamed: Annotated[nodes.Row | None, "the first neighbour that it does not spell"]
    stretch: list[nodes.Row]
    index: int

    def __init__(self, stretch: list[nodes.Row], index: int, number: int, text: str) -> None:
        self.stretch, self.index, self.number, self.text = stretch, index, number, text
        self.row = row = stretch[index]
        self.line = row.line
        self.blamed = None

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


def align(table: nodes.Table) -> list[Context]:
    """In a dialogue, contexts may follow the file or the speaker. The order that blames fewer rows is taken."""
    stretches: list[list[nodes.Row]] = []
    for row in table.rows:
        if row.gap_before or not stretches:
            stretches.append([])
        stretches[-1].append(row)
    contexts = [context for stretch in stretches for context in _aligned(stretch)]
    if (blamed := _blamed(contexts)) and len({utterance.channel for utterance in table.utterances}) > 1:
        by_channel = ([row for row in rows if row.utterance.channel == side] for rows in stretches for side in "LR")
        others = sorted((context for stretch in by_channel for context in _aligned(stretch)), key=lambda one: one.line)
        contexts = others if len(_blamed(others)) < len(blamed) else contexts
    for row, blaming in _blamed(contexts).items() if blamed else ():
        row.blamed_by = blaming
    return contexts


def _blamed(contexts: list[Context]) -> dict[nodes.Row, list[Context]]:
    found: dict[nodes.Row, list[Context]] = {}
    for context in contexts:
        if context.blamed:
            found.setdefault(context.blamed, []).append(context)
    return found


def _aligned(rows: list[nodes.Row]) -> Iterator[Context]:
    surfaces = [row.surface.replace(" ", "") for row in rows]
    joined, offsets = "".join(surfaces), [0, *accumulate(map(len, surfaces))]
    index_at = {offset: index for index, offset in enumerate(offsets)}
    for index, row in enumerate(rows):
        left, text = Context(rows, index, 5, row.left), row.left.replace(" ", "")
        start = offsets[index] - len(text)
        if start in index_at and joined.startswith(text, start):
            left.units = index - index_at[start]
        else:
            _walk(left, range(index - 1, -1, -1))
        yield left
        right, text = Context(rows, index, 7, row.right), row.right.replace(" ", "")
        start = offsets[index + 1]
        if start + len(text) in index_at and joined.startswith(text, start):
            right.units = index_at[start + len(text)] - index - 1
        else:
            _walk(right, range(index + 1, len(rows)))
        yield right


def _walk(context: Context, outwards: range) -> None:
    """A context may run past the edge of the file, as in an excerpt."""
    direction = outwards.step
    text, position, context.units = texts.squeezed(context.text)[::direction], 0, 0
    for index in outwards:
        surface = texts.squeezed(context.stretch[index].surface)[::direction]
        if position == len(text):
            return
        if not text.startswith(surface, position):
            context.blamed = context.stretch[index]
            return
        position += len(surface)
        context.units += 1
