"""Apply edits to the bytes of a file, and leave every other byte alone."""

from __future__ import annotations

import re
from bisect import bisect_left
from collections.abc import Iterable, Sequence
from typing import Any

from validator.diagnostic import Edit, Fix, Span
from validator.source import Source, decode, with_byte_order

_ENDINGS = {"lf": "\n", "crlf": "\r\n", "cr": "\r"}


class Unfixable(Exception):
    """The edits cannot be made exactly, in this file's encoding."""


def compatible(fixes: Iterable[Fix]) -> list[Fix]:
    """Choose the fixes that touch no earlier one. The others are tried after the text has been checked again."""
    chosen: list[Fix] = []
    taken: list[Span] = []
    deletion_ends: set[tuple[int, ...]] = set()
    for fix in fixes:
        if fix.save_as and not fix.edits:
            if not chosen:
                return [fix]
        elif not any(
            _touches(edit.span, taken) or deletion_ends.intersection(_deletion_ends(edit)) for edit in fix.edits
        ):
            chosen.append(fix)
            deletion_ends.update(end for edit in fix.edits for end in _deletion_ends(edit))
            for edit in fix.edits:
                taken.insert(bisect_left(taken, edit.span), edit.span)
    return chosen


def _deletion_ends(edit: Edit) -> list[tuple[int, ...]]:
    """Return the ends of a deletion within a line. Two that meet must take turns, so that no spare space is left."""
    return [] if edit.text or edit.span.line != edit.span.end_line else [edit.span[:2], edit.span[2:]]


def _touches(span: Span, taken: list[Span]) -> bool:
    index = bisect_left(taken, span)
    neighbours = taken[max(0, index - 1) : index + 1]
    return any(other[:2] == span[:2] or (other[:2] < span[2:] and span[:2] < other[2:]) for other in neighbours)


def apply(data: bytes, source: Source, fixes: Sequence[Fix]) -> bytes:
    """Apply fixes to the bytes of a file or a part. `source` is what they decode to. Raises `Unfixable`."""
    if source.undecodable:
        raise Unfixable
    try:
        edits = sorted((edit for fix in fixes for edit in fix.edits), key=lambda edit: edit.span)
        data = _splice(data, source, edits) if edits else data
        storage = dict(pair for fix in fixes for pair in fix.save_as)
        return _store(data, source, storage) if storage else data
    except (UnicodeError, LookupError):
        raise Unfixable from None


def _splice(data: bytes, source: Source, edits: list[Edit]) -> bytes:
    text, encoding = source.stored_text, source.encoding
    starts = [0, *(match.end() for match in re.finditer(source.line_break, text))]

    def offset(line: int, column: int) -> int:
        if line < source.first_line:
            raise Unfixable
        if line - source.first_line >= len(starts):
            return len(text)
        start = starts[line - source.first_line]
        while text.startswith("\ufeff", start):
            start += 1
        return min(start + column - 1, len(text))

    mark = "\ufeff" if encoding.startswith("utf-") and data.startswith("\ufeff".encode(encoding)) else ""
    texts, chunks = [], [data[: len(mark.encode(encoding))]]
    position, byte = 0, len(chunks[0])
    for span, replacement in edits:
        start, end = offset(*span[:2]), offset(*span[2:])
        if start < position:
            raise Unfixable
        kept, written = text[position:start], replacement.replace("\n", source.usual_line_ending)
        kept_end = byte + len(kept.encode(encoding))
        texts += [kept, written]
        chunks += [data[byte:kept_end], written.encode(encoding)]
        position, byte = end, kept_end + len(text[start:end].encode(encoding))
    result = "".join([*texts, text[position:]])
    if encoding.startswith("iso2022"):  # it has shift states, so no slice of it stands alone
        spliced = result.encode(encoding) if text.encode(encoding) == data else b""
    else:
        spliced = b"".join([*chunks, data[byte:]])
    if spliced.decode(encoding) != mark + result:
        raise Unfixable
    return spliced


def _store(data: bytes, source: Source, storage: dict[str, Any]) -> bytes:
    encoding = with_byte_order(storage.get("encoding", source.encoding))
    ending = _ENDINGS[storage["line_ending"]] if "line_ending" in storage else None
    text = data.decode(source.encoding)
    if encoding == source.encoding and not encoding.startswith("utf-"):
        # CP932 has two codes for some characters, so decoding and encoding again could change them.
        stored = re.sub(source.line_break.encode(), ending.encode(), data) if ending else data
    else:
        new = re.sub(source.line_break, ending, text) if ending else text
        if source.first_line == 1:
            usual = source.bom if encoding == source.encoding else encoding.startswith(("utf-16", "utf-32"))
            new = ("\ufeff" if storage.get("bom", usual) else "") + new.removeprefix("\ufeff")
        stored = new.encode(encoding)
    if _as_read(stored.decode(encoding), source) != _as_read(text, source):
        raise Unfixable  # some codecs store a character as its look-alike: 〜 as ～, ¥ as a backslash
    return stored


def _as_read(text: str, source: Source) -> str:
    return decode(source.path, text, lone_cr_ends_line=re.fullmatch(source.line_break, "\r") is not None).text
