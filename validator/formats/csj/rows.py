"""Turn the lines of a table into rows, and set aside those that cannot be read."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Sequence
from typing import Any, NamedTuple

from validator.diagnostic import Span
from validator.formats.csj import text as texts
from validator.formats.csj.nodes import DroppedRow, Labels, Row, Table
from validator.model import Tree
from validator.model.typing_slips import wide_culprit
from validator.source import Source
from validator.wording import Label

_INFO = re.compile(r"([0-9]{1,18}) ([0-9]{1,18}\.[0-9]+)-([0-9]{1,18}\.[0-9]+) ([LR]):-([0-9]{1,18})-([0-9]{1,18})")
_MOST_REMEMBERED = 50_000


class _Word(NamedTuple):
    """Field 6 and fields 8 onwards. They repeat, so one of these serves many rows."""

    surface: str
    analysis: tuple[str, ...]
    field_count: int
    width: int
    labels: tuple[Any, ...]
    signature: object


_known_words: dict[tuple[bool, int], dict[tuple[str, str], _Word]] = {}


def surplus_of(lines: Sequence[str], width: int) -> int:
    """The extra fields that nearly every row has. One odd row must not condemn all the others."""
    counts = Counter([line.count("\t") + 1 for line in lines if line])
    commonest = max((count for count in counts if count > width), key=counts.__getitem__, default=width)
    alike = counts[commonest] + (counts[commonest - 8] if width == 25 else 0)
    return commonest - width if counts[commonest] > 1 and 3 * alike > 2 * counts.total() else 0


class RowReader:
    def __init__(self, table: Table, source: Source, tree: Tree) -> None:
        self._table, self._source, self._tree = table, source, tree
        self._words = _known_words.setdefault((table.long, table.surplus), {})
        if len(self._words) > _MOST_REMEMBERED:
            self._words.clear()
        self._headers: dict[str, tuple[int, float, float, str]] = {}
        self._positions: dict[str, tuple[int, int]] = {}
        self._talk_ids: set[str] = set()
        self._id_lines: dict[int | None, int] = {}
        self.labels: list[Labels] = []

    def read(self) -> None:
        source, table = self._source, self._table
        folded = texts.fold(source.text)
        lines = source.lines if folded is source.text else folded.split("\n")
        before: Row | None = None
        for index, raw in enumerate(source.lines):
            number = table.line + index
            if index + 1 in source.undecodable:
                row = self._drop(number, raw)
            elif not (row := self._usual(lines[index], number)):
                if not raw.strip(" \t\u3000"):
                    self._tree.fault("blank-line", Span.of(number, 0, len(raw)))
                    continue
                row = self._careful(lines[index], raw, number)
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

    def _usual(self, line: str, number: int) -> Row | None:
        """A row made wholly of parts that have been seen and found tidy."""
        parts = line.split("\t", 7)
        if len(parts) < 8:
            return None
        own, following, talk_id, info, left, surface, right, rest = parts
        header, _, position = info.partition(":")
        digits = own + following
        if not (
            len(own) == len(following) == 8 and digits.isdigit() and digits.isascii() and talk_id in self._talk_ids
        ):
            return None
        word = self._words.get((surface, rest))
        if word is None or not ((header in self._headers and position in self._positions) or self._learn_info(info)):
            return None
        row = self._row(word, info, header, position, number)
        row.id, row.next_id, row.talk_id = int(own) or None, int(following), talk_id
        row.left, row.right, row.untidy = left, right, ()
        return row

    def _learn_info(self, info: str) -> bool:
        match = _INFO.fullmatch(info)
        if match:
            header, _, position = info.partition(":")
            self._headers[header] = (int(match[1]), float(match[2]), float(match[3]), Label(match[4]))
            self._positions[position] = (int(match[5]), int(match[6]))
        return match is not None

    def _row(self, word: _Word, info: str, header: str, position: str, number: int) -> Row:
        row = Row()
        row.table, row.line, row.info, row.header = self._table, number, info, self._headers[header]
        row.line_number, row.byte = self._positions[position]
        row.surface, analysis, row.field_count, row.width, labels, row.signature = word
        row.analysis = analysis
        row.plain, row.reading, row.lemma, row.pronunciation, row.pos, row.conj_type, row.conj_form = analysis[:7]
        row.long_pos, row.long_reading, row.long_lemma = analysis[10], analysis[16], analysis[17]
        for signature in labels:
            self.labels.append(Labels(row, signature))
        return row

    def _careful(self, line: str, raw: str, number: int) -> Row | None:
        table, written = self._table, line.split("\t")
        count, width = len(written), table.width
        fields = [texts.tidy(field) if field else field for field in written[:width]]
        trimmed = 11 <= count < width and count != 24 and bool(fields[-1])
        if not (trimmed or count in (width, 17) or count - table.surplus in (width, 17)):
            return self._drop(number, raw, "field-count", None, count=count, expected=width)
        if not self._learn_info(fields[3]):
            wide = wide_culprit(fields[3], _INFO.fullmatch) is not None
            return self._drop(number, raw, "bad-info", 4, wide=wide)
        if not (fields[5] and fields[10]):
            return self._drop(number, raw, "empty-field", 11 if fields[5] else 6)
        untidy = [index + 1 for index, field in enumerate(fields) if field != written[index] and index not in (4, 6)]
        word = self._word(fields + [""] * (25 - len(fields)), count)
        if not untidy:
            self._words[written[5], line.split("\t", 7)[7]] = word
            self._talk_ids.add(fields[2])
        header, _, position = fields[3].partition(":")
        row = self._row(word, fields[3], header, position, number)
        own, row.next_id = (int(field) if re.fullmatch("[0-9]{8}", field) else None for field in fields[:2])
        row.id, row.talk_id, row.left, row.right, row.untidy = own or None, fields[2], fields[4], fields[6], untidy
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
        return _Word(fields[5], tuple(fields[7:]), count, texts.width(fields[5]), labels, object())

    def _drop(
        self, number: int, raw: str, fault: str | None = None, field: int | None = None, **values: Any
    ) -> Row | None:
        """Always None, for the caller to use in place of the row."""
        dropped = DroppedRow(self._table, number, raw)
        self._table.dropped.append(dropped)
        while self.labels and self.labels[-1].line == number:
            self.labels.pop()
        if fault:
            place = dropped.field(field) if field else dropped
            self._tree.fault(fault, place.span(), dropped, field=place, rows=1, **values)
        return None
