"""Apply edits to the bytes of a file, and leave every other byte alone."""

from __future__ import annotations

import re
from bisect import bisect_left
from collections import Counter
from collections.abc import Iterable, Sequence
from typing import Any

from validator.diagnostic import Edit, Fix, Span
from validator.source import Source, with_byte_order

_ENDINGS = {"lf": "\n", "crlf": "\r\n", "cr": "\r"}


class Unfixable(Exception):
    """The edits cannot be made exactly, in this file's encoding."""


def compatible(fixes: Iterable[Fix]) -> list[Fix]:
    """Those that touch no earlier one. The others get their turn when the text has been checked again."""
    chosen: list[Fix] = []
    taken: list[Span] = []
    for fix in fixes:
        if fix.save_as and not fix.edits:
            if not chosen:
                return [fix]
        elif not any(_touches(edit.span, taken) for edit in fix.edits):
            chosen.append(fix)
            for edit in fix.edits:
                taken.insert(bisect_left(taken, edit.span), edit.span)
    return chosen


def _touches(span: Span, taken: list[Span]) -> bool:
    index = bisect_left(taken, span)
    neighbours = taken[max(0, index - 1) : index + 1]
    return any(other[:2] == span[:2] or (other[:2] < span[2:] and span[:2] < other[2:]) for other in neighbours)


def apply(data: bytes, source: Source, fixes: Sequence[Fix]) -> bytes:
    if source.undecodable:
        raise Unfixable
    try:
        edits = sorted((edit for fix in fixes for edit in fix.edits), key=lambda edit: edit.span)
        data, text = _splice(data, source, edits)
        storage = dict(pair for fix in fixes for pair in fix.save_as)
        return _store(data, text, source, storage) if storage else data
    except (UnicodeError, LookupError):
        raise Unfixable from None


def _splice(data: bytes, source: Source, edits: list[Edit]) -> tuple[bytes, str]:
    text, encoding = source.stored_text, source.encoding
    breaks = list(re.finditer(source.line_break, text))
    starts = [0, *(match.end() for match in breaks)]
    usual_ending = Counter(match[0] for match in breaks).most_common(1)[0][0] if breaks else "\n"

    def offset(line: int, column: int) -> int:
        if line > len(starts):
            return len(text)
        start = starts[line - 1]
        while text.startswith("\ufeff", start):
            start += 1
        return min(start + column - 1, len(text))

    mark = "\ufeff" if source.bom else ""
    texts, chunks = [], [data[: len(mark.encode(encoding))]]
    position, byte = 0, len(chunks[0])
    for span, replacement in edits:
        start, end = offset(*span[:2]), offset(*span[2:])
        if start < position:
            raise Unfixable
        kept, written = text[position:start], replacement.replace("\n", usual_ending)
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
    return spliced, result


def _store(data: bytes, text: str, source: Source, storage: dict[str, Any]) -> bytes:
    encoding = with_byte_order(storage.get("encoding", source.encoding))
    same_encoding = encoding == source.encoding
    bom = storage.get("bom", source.bom if same_encoding else encoding.startswith(("utf-16", "utf-32")))
    ending = _ENDINGS[storage["line_ending"]] if "line_ending" in storage else None
    if same_encoding and not encoding.startswith("utf-"):
        # CP932 has two codes for some characters, so decoding and encoding again could change them.
        return re.sub(source.line_break.encode(), ending.encode(), data) if ending else data
    text = re.sub(source.line_break, ending, text) if ending else text
    return (f"\ufeff{text}" if bom else text).encode(encoding)
