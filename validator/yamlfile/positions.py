"""The positions of keys and values in a loaded YAML file, for error messages."""

from __future__ import annotations

from typing import NamedTuple

from validator.errors import Place, SetupError
from validator.wording import Text

KeyPath = tuple[str | int, ...]


class Positions(NamedTuple):
    path: str
    lines: list[str]
    keys: dict[KeyPath, tuple[int, int]]
    values: dict[KeyPath, tuple[int, int]]
    inline_comments: dict[KeyPath, tuple[int, int]]
    """Where a `#` after one space ends an unquoted value. That may be an accident, as comments usually have two."""

    def line(self, index: int) -> str:
        return self.lines[index] if index < len(self.lines) else ""

    def place(self, line: int, column: int) -> Place:
        """Convert from the parser's numbering, which starts at 0."""
        return Place(self.path, line + 1, column + 1)


class Located(NamedTuple):
    """A value in a YAML file, identified by the keys and indexes that lead to it."""

    positions: Positions
    key_path: KeyPath = ()

    def child(self, *keys: str | int) -> Located:
        """Descend by keys and indexes. Missing ones are skipped, as a shorthand may replace a list or mapping."""
        reached = self.key_path
        for key in keys:
            if (*reached, key) in self.positions.values:
                reached = (*reached, key)
        return Located(self.positions, reached)

    def place(self) -> Place:
        return self.positions.place(*self.positions.values.get(self.key_path, (0, 0)))

    def key_place(self) -> Place:
        position = self.positions.keys.get(self.key_path)
        return self.positions.place(*position) if position else self.place()

    def place_in(self, value: str, offset: int) -> Place:
        """Return the position of `value[offset]` in the file, however the scalar was quoted or folded."""
        wanted = [char for char in value[: offset + 1] if not char.isspace()]
        first_line, column = self.positions.values.get(self.key_path, (0, 0))
        lines = self.positions.lines
        opener = self.positions.line(first_line)[column : column + 1]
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
                        return self.positions.place(number, index)
            column = 0
        return self.place()

    def error(self, text: Text) -> SetupError:
        return SetupError(text, self.place())

    def key_error(self, text: Text) -> SetupError:
        return SetupError(text, self.key_place())

    def missing_key(self, key: str) -> SetupError:
        return self.error(Text(f'the key "{key}" is missing', f"キー「{key}」が必要です"))
