"""A place inside a loaded YAML file."""

from __future__ import annotations

from typing import NamedTuple

from validator.errors import Place, SetupError
from validator.wording import Text

Steps = tuple[str | int, ...]


class Positions(NamedTuple):
    path: str
    lines: list[str]
    keys: dict[Steps, tuple[int, int]]
    values: dict[Steps, tuple[int, int]]
    cuts: dict[Steps, tuple[int, int]]
    """Where a `#` ends an unquoted value after one space. A comment that is meant usually has two."""


class Located(NamedTuple):
    positions: Positions
    steps: Steps = ()

    def child(self, *steps: str | int) -> Located:
        """Steps that the file does not have are passed over: a short form may stand for a list or a mapping."""
        reached = self.steps
        for step in steps:
            if (*reached, step) in self.positions.values:
                reached = (*reached, step)
        return Located(self.positions, reached)

    def place(self) -> Place:
        line, column = self.positions.values.get(self.steps, (0, 0))
        return Place(self.positions.path, line + 1, column + 1)

    def key_place(self) -> Place:
        if self.steps not in self.positions.keys:
            return self.place()
        line, column = self.positions.keys[self.steps]
        return Place(self.positions.path, line + 1, column + 1)

    def place_in(self, value: str, offset: int) -> Place:
        """Where `value[offset]` stands in the file, however the scalar was quoted or folded."""
        wanted = [char for char in value[: offset + 1] if not char.isspace()]
        first_line, column = self.positions.values.get(self.steps, (0, 0))
        lines = self.positions.lines
        opener = lines[first_line][column : column + 1] if first_line < len(lines) else ""
        if opener in (">", "|"):
            first_line, column = first_line + 1, 0
        elif opener in ("'", '"'):
            column += 1
        matched = 0
        for number in range(first_line, len(lines)):
            for index in range(column, len(lines[number])):
                if matched < len(wanted) and lines[number][index] == wanted[matched]:
                    matched += 1
                    if matched == len(wanted):
                        return Place(self.positions.path, number + 1, index + 1)
            column = 0
        return self.place()

    def error(self, text: Text) -> SetupError:
        return SetupError(text, self.place())
