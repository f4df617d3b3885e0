"""Look things up in a reference, unpacking only the blocks that are asked for."""

from __future__ import annotations

import json
import os
import re
import zlib
from bisect import bisect_right
from collections.abc import Callable, Iterable, Sequence, Set
from functools import cached_property, lru_cache
from operator import attrgetter
from typing import Any, NamedTuple

from validator.engine.reference import layout
from validator.engine.reference.documents import DocumentIds, Passage
from validator.engine.reference.layout import Contents, Extent, from_bytes, to_bytes
from validator.errors import Place, SetupError, unreadable
from validator.wording import Text

_MAKE_IT_AGAIN = Text(
    "; make it again with `annolint reference`", "。`annolint reference` で参照ファイルを作り直してください"
)
_NOT_A_REFERENCE = Text(
    "this is not a reference file; name a folder, or a file that `annolint reference` wrote",
    "参照ファイルではありません。フォルダーか、`annolint reference` で作ったファイルを指定してください",
)
_DAMAGED = Text("the reference file is damaged or cut short", "参照ファイルが壊れているか、途中で切れています")
_NEWER = Text(
    "the reference file is from a newer annolint; upgrade",
    "新しい版の annolint が作った参照ファイルです。annolint を更新してください",
)
_SIGNS_OF_DAMAGE = (ValueError, TypeError, LookupError, AttributeError, OverflowError, RecursionError, zlib.error)
_LARGEST_BLOCK = 256_000_000
_MOST_OPEN_BLOCKS = 4096
_MOST_OPEN_TEXTS = 256
_MOST_REMEMBERED_KEYS = 100_000


class ValueCount(NamedTuple):
    """One of the values that a key has, with the count and the packed numbers of its documents."""

    value: str
    documents: int
    numbers: bytes


@lru_cache(maxsize=4096)
def _number_set(packed: bytes) -> frozenset[int]:
    return frozenset(layout.unpack_numbers(packed))


class _Guard:
    """Reports any error in reading as a damaged reference. A file with a right checksum can still hold anything.

    It is a class, since `contextmanager` would take as long as the look-up that it guards.
    """

    def __init__(self, damaged: Callable[[], SetupError]) -> None:
        self._damaged = damaged

    def __enter__(self) -> None:
        pass

    def __exit__(self, kind: object, error: BaseException | None, traceback: object) -> None:
        if error and isinstance(error, _SIGNS_OF_DAMAGE):
            raise self._damaged() from None


class ReferenceIndex:
    def __init__(self, data: bytes, name: str = "", to_recheck: Set[int] | None = None) -> None:
        """If a corpus is compared with itself, `to_recheck` are the only documents that can have a finding."""
        self.data, self.name, self.to_recheck = data, name, to_recheck
        if not data.startswith(layout.MAGIC):
            raise SetupError(_NOT_A_REFERENCE, Place(name))
        version = re.compile(rb"([0-9]{1,6})\n").match(data, len(layout.MAGIC))
        if version and int(version[1]) > layout.VERSION:
            raise SetupError(_NEWER, Place(name))
        if not version or len(data) < (start := version.end() + layout.SIZES.size):
            raise self._damaged()
        self.is_older = int(version[1]) < layout.VERSION
        checksum, length = layout.SIZES.unpack_from(data, version.end())
        if zlib.crc32(memoryview(data)[start:]) != checksum:
            raise self._damaged()
        self._body, self._guard = start + length, _Guard(self._damaged)
        with self._guard:
            header: Contents = json.loads(self._unpack(-length, length))
            self.documents, self.lines = int(header["documents"]), int(header["lines"])
            self.tables, self.rules = dict(header["tables"]), sorted(header["rules"])
            self._passages_extent = header["passages"]
        self._indexes: dict[str, tuple[list[bytes], list[Extent]]] = {}
        self._table_block = lru_cache(_MOST_OPEN_BLOCKS)(self._unpack)
        self._text_block = lru_cache(_MOST_OPEN_TEXTS)(self._unpack)
        self.values = lru_cache(_MOST_REMEMBERED_KEYS)(self._values)

    @classmethod
    def load(cls, path: str) -> ReferenceIndex:
        try:
            with open(path, "rb") as file:
                if not (start := file.peek(len(layout.MAGIC))).startswith(layout.MAGIC):
                    return cls(start, path)
                return cls(file.read(os.fstat(file.fileno()).st_size) + file.read(), path)  # a known size saves copies
        except OSError as error:
            raise SetupError(*unreadable(path, error)) from None

    def __reduce__(self) -> tuple[Any, ...]:
        """Pickle it as its bytes, for worker processes."""
        return ReferenceIndex, (self.data, self.name, self.to_recheck)

    def _damaged(self) -> SetupError:
        return SetupError(_DAMAGED.plus(_MAKE_IT_AGAIN), Place(self.name))

    def _unpack(self, offset: int, length: int) -> bytes:
        start, stream = self._body + offset, zlib.decompressobj()
        data = stream.decompress(self.data[start : start + length], _LARGEST_BLOCK)
        if not stream.eof:
            raise self._damaged()
        return data

    def _values(self, table: str, key: str) -> Sequence[ValueCount]:
        """Return the values of a key, the commonest first."""
        with self._guard:
            if table not in self._indexes:
                first_keys, extents = json.loads(from_bytes(self._unpack(*self.tables[table])))
                self._indexes[table] = [to_bytes(first) + b"\t" for first in first_keys], extents
            starts, extents = self._indexes[table]
            wanted = to_bytes(key) + b"\t"
            position = bisect_right(starts, wanted)
            block = self._table_block(*extents[position - 1]) if position else b""
            if (start := block.find(b"\n" + wanted)) < 0:
                return ()
            fields = iter(block[start + 1 + len(wanted) : block.index(b"\n", start + 1)].split(b"\t"))
            pairs = zip(fields, fields, strict=True)
            found = [ValueCount(from_bytes(value), numbers.count(b",") + 1, numbers) for value, numbers in pairs]
            return sorted(found, key=attrgetter("documents"), reverse=True) if len(found) > 1 else found

    def documents_of(self, candidate: ValueCount) -> frozenset[int]:
        with self._guard:
            return _number_set(candidate.numbers)

    def recognise(self, ids: DocumentIds) -> frozenset[int]:
        """Return the documents that have one of these ids: the same document, another version of it, or a copy."""
        values = (
            candidate
            for document_id in (*ids.sure, *ids.likely)
            for candidate in self._values(layout.DOCUMENT_IDS, document_id.decode())
        )
        return frozenset().union(*map(self.documents_of, values))

    @cached_property
    def _passages(self) -> Any:
        return json.loads(from_bytes(self._unpack(*self._passages_extent)))

    def files(self) -> dict[str, str]:
        """Return the format of each file that was counted, by its path from the project's folder."""
        with self._guard:
            return {str(path): str(format) for passages in self._passages for path, format, *_ in passages}

    def texts(self) -> dict[str, str]:
        """Put the text of each of `files` together again."""
        pieces: dict[str, list[str]] = {}
        for passage in sorted(passage for number in range(self.documents) for passage in self.passages(number)):
            pieces.setdefault(passage.path, []).append(passage.text)
        return {path: "".join(texts) for path, texts in pieces.items()}

    def passages(self, document: int) -> Iterable[Passage]:
        with self._guard:
            return [
                Passage(str(path), str(format), int(line), from_bytes(self._text_block(*extent)[start:end]))
                for path, format, line, extent, start, end in self._passages[document]
            ]
