"""Turn the lines of a table into rows, and set aside those that cannot be read."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Sequence
from functools import lru_cache
from typing import Any, NamedTuple

from validator.diagnostic import Span
from validator.formats.csj import text as texts
from validator.formats.csj.nodes import DroppedRow, Labels, Row, Table
from validator.formats.csj.text import Header
from validator.model import Tree
from validator.model.typos import first_wide_character
from validator.source import Source
from validator.wording import Label

_INFO = re.compile(r"([0-9]{1,18}) ([0-9]{1,18}\.[0-9]+)-([0-9]{1,18}\.[0-9]+) ([LR]):-([0-9]{1,18})-([0-9]{1,18})")
_MAX_CACHED = 50_000


class _Word(NamedTuple):
    """The parse of field 6 and of fields 8 onwards. Words repeat, so many rows share one of these."""

    surface: str
    analysis: tuple[str, ...]
    named: tuple[tuple[str, ...], tuple[str, str, str]]
    """Fields 8 to 14, and fields 18, 24 and 25."""
    field_count: int
    width: int
    same_as_long: bool
    labels: tuple[Any, ...]
    signature: object


_word_cache: dict[tuple[bool, int], dict[tuple[str, str], _Word]] = {}


@lru_cache(maxsize=20_000)
def _id_value(text: str) -> int | None:
    return int(text) if len(text) == 8 and text.isdigit() and text.isascii() else None


def extra_fields(lines: Sequence[str], width: int) -> int:
    """Count the extra fields that nearly every row has. A single odd row does not count."""
    counts = Counter([line.count("\t") + 1 for line in lines if line])
    commonest = max((count for count in counts if count > width), key=counts.__getitem__, default=width)
    alike = counts[commonest] + (counts[commonest - 8] if width == 25 else 0)
    return commonest - width if counts[commonest] > 1 and 3 * alike > 2 * counts.total() else 0


class RowReader:
    def __init__(self, table: Table, source: Source, tree: Tree) -> None:
        self._table, self._source, self._tree = table, source, tree
        self._words = _word_cache.setdefault((table.long, table.surplus), {})
        if len(self._words) > _MAX_CACHED:
            self._words.clear()
        self._headers: dict[str, tuple[Header, Any]] = {}
        self._positions: dict[str, tuple[int, int, tuple[int, int]]] = {}
        self._talk_ids: set[str] = set()
        self._id_lines: dict[int | None, int] = {}
        self.labels: list[Labels] = []
        self.blank_lines: list[Span] = []

    def read(self) -> None:
        source, table = self._source, self._table
        folded = texts.fold(source.text)
        lines = source.lines if folded is source.text else folded.split("\n")
        before: Row | None = None
        for index, raw in enumerate(source.lines):
            number = table.line + index
            if index + 1 in source.undecodable:
                row = self._drop(number, raw)
            elif not (row := self._read_fast(lines[index], number)):
                if not raw.strip(" \t\u3000"):
                    self.blank_lines.append(Span.of(number, 0, len(raw)))
                    continue
                row = self._read_fully(lines[index], raw, number)
            if row and row.id and self._id_lines.setdefault(row.id, number) != number:
                row = self._drop(number, raw, "repeated-id", 1, id=row.id, first=self._id_lines[row.id])
            if row:
                row.raw, row.before, row.after, row.is_last = raw, before, None, False
                if before:
                    before.after = row
                table.rows.append(row)
            before = row
        if before:
            before.is_last = True

    def _read_fast(self, line: str, number: int) -> Row | None:
        """Read a row quickly if its word and talk id were already seen without faults. Otherwise return None."""
        try:
            own, following, talk_id, info, left, surface, right, rest = line.split("\t", 7)
            word = self._words[surface, rest]
        except (ValueError, KeyError):
            return None
        own_id, next_id = _id_value(own), _id_value(following)
        if own_id is None or next_id is None or talk_id not in self._talk_ids:
            return None
        if row := self._row(word, info, number):
            row.id, row.next_id, row.talk_id = own_id or None, next_id, talk_id
            row.left, row.right, row.untidy = left, right, ()
        return row

    def _parse_info(self, info: str) -> bool:
        match = _INFO.fullmatch(info)
        if match:
            header, _, position = info.partition(":")
            if header not in self._headers:
                digits = tuple(map(len, [match[1], *match[2].split("."), *match[3].split(".")]))
                self._headers[header] = (int(match[1]), float(match[2]), float(match[3]), Label(match[4])), digits
            self._positions[position] = int(match[5]), int(match[6]), (len(match[5]), len(match[6]))
        return match is not None

    def _row(self, word: _Word, info: str, number: int) -> Row | None:
        """Make a row, or return None if field 4 is malformed."""
        header, _, position = info.partition(":")
        if not ((header in self._headers and position in self._positions) or self._parse_info(info)):
            return None
        row = Row()
        row.table, row.line, row.info = self._table, number, info
        row.header, row.header_digits = self._headers[header]
        row.line_number, row.byte, row.position_digits = self._positions[position]
        row.surface, row.analysis, named, row.field_count, row.width, row.same_as_long, labels, row.signature = word
        row.plain, row.reading, row.lemma, row.pronunciation, row.pos, row.conj_type, row.conj_form = named[0]
        row.long_pos, row.long_reading, row.long_lemma = named[1]
        for signature in labels:
            node = Labels()
            node.row, node.line, node.signature = row, number, signature
            self.labels.append(node)
        return row

    def _read_fully(self, line: str, raw: str, number: int) -> Row | None:
        table, written = self._table, line.split("\t")
        count, width = len(written), table.width
        fields = [texts.tidy(field) if field else field for field in written[:width]]
        trimmed = 11 <= count < width and count != 24 and bool(fields[-1])
        if not (trimmed or count in (width, 17) or count - table.surplus in (width, 17)):
            return self._drop(number, raw, "field-count", None, count=count, expected=width)
        if not self._parse_info(fields[3]):
            wide = first_wide_character(fields[3], _INFO.fullmatch) is not None
            return self._drop(number, raw, "bad-info", 4, wide=wide)
        if not (fields[5] and fields[10]):
            return self._drop(number, raw, "empty-field", 11 if fields[5] else 6)
        untidy = [index + 1 for index, field in enumerate(fields) if field != written[index] and index not in (4, 6)]
        word = self._word(fields + [""] * (25 - len(fields)), count)
        if not untidy:
            self._words[written[5], line.split("\t", 7)[7]] = word
            self._talk_ids.add(fields[2])
        if row := self._row(word, fields[3], number):
            row.id, row.next_id, row.talk_id = _id_value(fields[0]) or None, _id_value(fields[1]), fields[2]
            row.left, row.right, row.untidy = written[4], written[6], tuple(untidy)
        return row

    def _word(self, fields: list[str], count: int) -> _Word:
        labels = tuple(
            (
                start + 1,
                self._table.long or start > 11,
                *fields[start : start + 3],
                tuple(fields[start + 3 : start + 6]),
            )
            for start in (11, 17)
            if any(fields[start : start + 6])
        )
        same_as_long = fields[11:17] + fields[8:10] == fields[17:25]
        named = tuple(fields[7:14]), (fields[17], fields[23], fields[24])
        return _Word(fields[5], tuple(fields[7:]), named, count, texts.width(fields[5]), same_as_long, labels, object())

    def _drop(
        self, number: int, raw: str, fault: str | None = None, field: int | None = None, **values: Any
    ) -> Row | None:
        """Record a row as unreadable. Always return None, for the caller to use in place of the row."""
        dropped = DroppedRow(self._table, number, raw)
        self._table.dropped.append(dropped)
        self._tree.skipped.append((number, number))
        while self.labels and self.labels[-1].line == number:
            self.labels.pop()
        if fault:
            place = dropped.field(field) if field else dropped
            self._tree.fault(fault, place.span(), dropped, field=place, rows=1, **values)
        return None
