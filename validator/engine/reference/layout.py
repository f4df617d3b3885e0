"""The layout of a reference file. It is text and JSON in zlib blocks, so that a reader unpacks only what it needs.

    annolint reference VERSION LF
    CRC-32 of the rest, and the header's length: 4 bytes each, big-endian
    the header: a block of JSON
    further blocks, each found through an [offset, length] that counts from the end of the header

A table is sorted lines of `key TAB value TAB documents [TAB value TAB documents ...]`, cut into blocks, with an index
of their first keys. `documents` lists rising numbers, each as its distance from the one before.
"""

from __future__ import annotations

import json
import struct
from collections.abc import Iterable, Sequence
from itertools import accumulate
from operator import sub
from typing import Any, TypedDict

from validator.runtime.functions import hashable

VERSION = 2
"""Raise it when a document, or a node field that rules count, changes its meaning.

An older file is counted again from its passages, so those must stay readable.
"""
MAGIC = b"annolint reference "
SIZES = struct.Struct(">II")
DOCUMENT_IDS = "marks"
"""The table that recognises a document when it is met again. Its values are empty."""

Extent = Sequence[int]


class Contents(TypedDict):
    rules: dict[str, list[str]]
    """The tables of each rule that was counted."""
    tables: dict[str, Extent]
    """Each table's index: a list of first keys, and a list of extents."""
    passages: Extent
    """For each document, a list of [path, format, first line, extent of a block, start and end in it]."""
    documents: int
    lines: int


def pack_numbers(numbers: Sequence[int]) -> bytes:
    return ",".join(map(str, map(sub, numbers, [0, *numbers]))).encode()


def unpack_numbers(packed: bytes) -> Iterable[int]:
    return accumulate(map(int, packed.split(b",")))


_BETWEEN_ITEMS = "\x1f"
_JSON = "\x1e"


def encode(term: Any) -> str:
    """Turn a key or value into text without TAB or line end. Strings and their tuples, the usual case, are quick."""
    try:
        if term.__class__ is tuple:
            text: str = _BETWEEN_ITEMS.join(term)
            is_plain = 0 < text.count(_BETWEEN_ITEMS) == len(term) - 1
        else:
            text, is_plain = term, isinstance(term, str) and _BETWEEN_ITEMS not in term
        if is_plain and "\t" not in text and "\n" not in text and _JSON not in text:
            return text
    except TypeError:
        pass
    return _JSON + json.dumps(term, ensure_ascii=False, separators=(",", ":"), sort_keys=True)


def decode(text: str) -> Any:
    if text.startswith(_JSON):
        return hashable(json.loads(text[1:]))
    return tuple(text.split(_BETWEEN_ITEMS)) if _BETWEEN_ITEMS in text else text


def to_bytes(text: str) -> bytes:
    return text.encode(errors="surrogatepass")


def from_bytes(data: bytes) -> str:
    return data.decode(errors="surrogatepass")
