"""Add up the counts of documents, and write them out as a reference."""

from __future__ import annotations

import json
import zlib
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import groupby
from typing import Any

from validator.engine.reference import layout
from validator.engine.reference.documents import DocumentCounts, DocumentIds, Passage
from validator.engine.reference.layout import Contents, Extent, from_bytes, to_bytes
from validator.language.compiled import Thresholds

_TABLE_BLOCK_BYTES = 8_000
_TEXT_BLOCK_BYTES = 100_000

_Table = dict[bytes, int | list[int]]
"""The documents that have each `key TAB value`. Most have one, and a number takes far less memory than a list."""


class ReferenceWriter:
    def __init__(self, compact: bool) -> None:
        self._level = 6 if compact else 1
        self._tables: dict[str, _Table] = {}
        self._by_id: dict[bytes, int] = {}
        self._passages: list[list[list[Any]]] = []
        self._body = bytearray()
        self._text = bytearray()
        self._text_extent: list[int] = []
        """Where the block that `_text` will become lies. Passages share this list, which is filled in later."""
        self._lines = 0

    @property
    def documents(self) -> int:
        return len(self._passages)

    def add(self, counts: DocumentCounts) -> int:
        """Add the counts of a passage, and return the number of its document."""
        passage, ids, terms = counts
        number = next(
            (self._by_id[document_id] for document_id in ids.sure if document_id in self._by_id), self.documents
        )
        for document_id in ids.sure:
            self._by_id.setdefault(document_id, number)
        self._keep(passage, number)
        self._enter(layout.DOCUMENT_IDS, (document_id + b"\t" for document_id in (*ids.sure, *ids.likely)), number)
        for table, lines in terms.items():
            self._enter(table, lines.split(b"\n"), number)
        return number

    def add_copies(self, counts: DocumentCounts, copies: int) -> None:
        """Count a document as several unrelated ones. The examples of rules use this."""
        for _ in range(copies):
            self.add(counts._replace(ids=DocumentIds((), ())))

    def _enter(self, name: str, lines: Iterable[bytes], number: int) -> None:
        table = self._tables.setdefault(name, {})
        enter = table.setdefault
        for line in lines:
            known: Any = enter(line, number)
            if known.__class__ is list:
                if known[-1] < number:
                    known.append(number)
                elif known[-1] != number:
                    table[line] = sorted({*known, number})
            elif known != number:
                table[line] = [known, number] if known < number else [number, known]

    def _keep(self, passage: Passage, number: int) -> None:
        if number == self.documents:
            self._passages.append([])
        start = len(self._text)
        self._text += to_bytes(passage.text)
        self._passages[number].append([*passage[:3], self._text_extent, start, len(self._text)])
        self._lines += passage.text.count("\n")
        if len(self._text) > _TEXT_BLOCK_BYTES:
            self._close_text()

    def _close_text(self) -> None:
        self._text_extent += self._block(bytes(self._text))
        self._text, self._text_extent = bytearray(), []

    def drop_single_keys(self, name: str) -> None:
        """Drop the keys that only one document has, with one value."""
        table = self._tables.get(name, {})
        values = Counter(map(_key, table))
        self._tables[name] = {
            line: numbers for line, numbers in table.items() if numbers.__class__ is list or values[_key(line)] > 1
        }

    def to_recheck(self, thresholds: Mapping[str, Sequence[Thresholds]]) -> set[int]:
        """Return every document in which a check could find something against the others, and perhaps a few more."""
        ids = self._tables.get(layout.DOCUMENT_IDS, {}).values()
        to_recheck = set[int]().union(*(numbers for numbers in ids if isinstance(numbers, list)))
        for name, wanted in thresholds.items():
            by_key: dict[bytes, list[list[int]]] = {}
            for line, numbers in self._tables.get(name, {}).items():
                by_key.setdefault(_key(line), []).append(_listed(numbers))
            for values in (values for values in by_key.values() if len(values) > 1):
                most = max(map(len, values))
                to_recheck.update(*(own for own in values if any(one.are_met(most, len(own)) for one in wanted)))
        return to_recheck

    def finish(self, rules: Mapping[str, Iterable[str]]) -> bytes:
        """Return the bytes of the reference. `rules` names the tables of each rule that was run, even empty ones."""
        self._close_text()
        names = sorted({layout.DOCUMENT_IDS}.union(*rules.values()))
        header = Contents(
            rules={rule: sorted(rules[rule]) for rule in sorted(rules)},
            tables={name: self._write_table(self._tables.pop(name, {})) for name in names},
            passages=self._json_block(self._passages),
            documents=self.documents,
            lines=self._lines,
        )
        packed = zlib.compress(json.dumps(header).encode())
        checksum = zlib.crc32(self._body, zlib.crc32(packed))
        start = b"%s%d\n" % (layout.MAGIC, layout.VERSION)
        return b"".join([start, layout.SIZES.pack(checksum, len(packed)), packed, self._body])

    def _write_table(self, table: _Table) -> Extent:
        first_keys, extents = [], []
        for rows in _in_blocks(_rows(table)):
            first_keys.append(from_bytes(_key(rows[0])))
            extents.append(self._block(b"\n".join([b"", *rows, b""])))
        return self._json_block([first_keys, extents])

    def _json_block(self, value: Any) -> Extent:
        return self._block(to_bytes(json.dumps(value, ensure_ascii=False, separators=(",", ":"))))

    def _block(self, data: bytes) -> Extent:
        start = len(self._body)
        self._body += zlib.compress(data, self._level)
        return start, len(self._body) - start


def _key(line: bytes) -> bytes:
    return line.partition(b"\t")[0]


def _listed(numbers: int | list[int]) -> list[int]:
    return numbers if isinstance(numbers, list) else [numbers]


def _rows(table: _Table) -> Iterator[bytes]:
    for key, lines in groupby(sorted(table), _key):
        row = [key]
        for line in lines:
            numbers = table[line]
            row += line[len(key) + 1 :], layout.pack_numbers(numbers) if isinstance(numbers, list) else b"%d" % numbers
        yield b"\t".join(row)


def _in_blocks(rows: Iterable[bytes]) -> Iterator[list[bytes]]:
    block, size = [], 0
    for row in rows:
        block.append(row)
        size += len(row)
        if size > _TABLE_BLOCK_BYTES:
            yield block
            block, size = [], 0
    if block:
        yield block
