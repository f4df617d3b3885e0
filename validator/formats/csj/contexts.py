"""Compare the KWIC contexts (fields 5 and 7) with the surfaces of the neighbouring rows."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import accumulate
from operator import attrgetter
from typing import Annotated, Any

from validator.formats.csj import nodes, r_tags
from validator.formats.csj import text as texts
from validator.formats.csj.fields import InField
from validator.model import fact, query


class Context(InField):
    """The left (field 5) or right (field 7) context of a row."""

    kind = "context"
    row: Annotated[nodes.Row, "its row"]
    number: Annotated[int, "its field: 5 or 7"]
    units: Annotated[int, "how many neighbouring rows it matches, counted outwards from its own row"]
    blamed: Annotated[nodes.Row | None, "the first neighbouring row that it does not match"]
    spelt: Annotated[bool, "whether all of its text matches the surfaces of the neighbouring rows"]
    written: str
    run: list[nodes.Row]
    index: int

    def __init__(self, run: list[nodes.Row], index: int, number: int, units: int) -> None:
        self.run, self.index, self.number, self.units = run, index, number, units
        self.row = row = run[index]
        self.line, self.written = row.line, row.left if number == 5 else row.right
        self.blamed, self.spelt = None, True

    @fact
    def text(self) -> str:
        """its text"""
        return texts.tidy(self.written)

    @fact
    def available(self) -> int:
        """how many neighbours there are, up to the edge of the file or a gap"""
        return self.index if self.number == 5 else len(self.run) - self.index - 1

    @fact
    def unmasked(self) -> str:
        """the text that it has in place of the × of its neighbours"""
        outwards = -1 if self.number == 5 else 1
        text, expected, index = texts.without_spaces(self.written)[::outwards], "", self.index
        left_over = len(text)
        while left_over > 0 and 0 <= (index := index + outwards) < len(self.run):
            surface = texts.without_spaces(self.run[index].surface)
            expected += surface[::outwards]
            left_over -= 0 if "×" in surface else len(surface)  # what stands for a mask may have any length
        return r_tags.in_place_of_masks(expected[::outwards], text[::outwards])

    @query
    def rebuilt(self, units: int) -> str:
        """the surfaces of that many neighbours, with spaces between"""
        start = max(0, self.index - units) if self.number == 5 else self.index + 1
        rows = self.run[start : self.index if self.number == 5 else start + units]
        return " ".join(row.field(6).value for row in rows)

    def fault_value(self, field: str | None) -> Any:
        """The whole context gives only the first piece that does not match. The rest follows its neighbours."""
        if field:
            return super().fault_value(field)
        pieces = self.text.split()[:: -1 if self.number == 5 else 1]
        matched = len(texts.without_spaces(self.rebuilt(self.units)))
        ends = accumulate(map(len, pieces))
        return self.number, next((piece for piece, end in zip(pieces, ends, strict=True) if end > matched), "")


class _Run:
    """Consecutive rows and their contexts. Only the few contexts that do not match get a node at once."""

    def __init__(self, rows: list[nodes.Row]) -> None:
        self.rows = rows
        self.units: list[tuple[int, int]] = []
        self.unspelt: dict[tuple[int, int], Context] = {}
        """The contexts that do not match, by row index and field number."""
        surfaces = [row.surface.replace(" ", "") for row in rows]
        joined, offsets = "".join(surfaces), [0, *accumulate(map(len, surfaces))]
        index_at = {offset: index for index, offset in enumerate(offsets)}
        for index, row in enumerate(rows):
            left, right = row.left.replace(" ", ""), row.right.replace(" ", "")
            start, end = offsets[index] - len(left), offsets[index + 1] + len(right)
            if start in index_at and joined.startswith(left, start):
                left_units = index - index_at[start]
            else:
                left_units = self._match_slowly(index, 5, range(index - 1, -1, -1))
            if end in index_at and joined.endswith(right, 0, end):
                right_units = index_at[end] - index - 1
            else:
                right_units = self._match_slowly(index, 7, range(index + 1, len(rows)))
            self.units.append((left_units, right_units))

    def _match_slowly(self, index: int, number: int, outwards: range) -> int:
        context = Context(self.rows, index, number, 0)
        _match_rows(context, outwards)
        if not context.spelt:
            self.unspelt[index, number] = context
        return context.units

    def contexts(self) -> Iterator[Context]:
        for index, units in enumerate(self.units):
            for number, count in zip((5, 7), units, strict=True):
                yield self.unspelt.get((index, number)) or Context(self.rows, index, number, count)


def align(table: nodes.Table) -> None:
    """Compare every context with its neighbours. In a dialogue, use file or speaker order, whichever fits better."""
    groups: list[list[nodes.Row]] = []
    for row in table.rows:
        if row.gap_before or not groups:
            groups.append([])
        groups[-1].append(row)
    runs = [_Run(rows) for rows in groups]
    if (blamed := _blamed(runs)) and len({utterance.channel for utterance in table.utterances}) > 1:
        others = [_Run([row for row in rows if row.utterance.channel == side]) for rows in groups for side in "LR"]
        runs = others if len(_blamed(others)) < len(blamed) else runs
    for row, contexts in _blamed(runs).items():
        row.blamed_by = contexts
    for run in runs:
        for row, units in zip(run.rows, run.units, strict=True):
            row.context_units, row.unspelt = units, ()
        for context in run.unspelt.values():
            context.row.unspelt = (*context.row.unspelt, context)
    table.make_contexts = lambda: sorted((one for each in runs for one in each.contexts()), key=attrgetter("line"))


def _blamed(runs: list[_Run]) -> dict[nodes.Row, list[Context]]:
    found: dict[nodes.Row, list[Context]] = {}
    for context in (context for run in runs for context in run.unspelt.values()):
        if context.blamed:
            found.setdefault(context.blamed, []).append(context)
    return found


def _match_rows(context: Context, outwards: range) -> None:
    """Match a context row by row, outwards. It may run past the edge of the file, as it does in an excerpt."""
    direction = outwards.step
    text, position = texts.without_spaces(context.written)[::direction], 0
    for index in outwards:
        surface = texts.without_spaces(context.run[index].surface)[::direction]
        if position == len(text):
            break
        if not text.startswith(surface, position):
            context.blamed = context.run[index]
            break
        position += len(surface)
        context.units += 1
    context.spelt = position == len(text)
