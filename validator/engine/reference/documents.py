"""What one document adds to a reference, and the ids by which it is recognised there."""

from __future__ import annotations

import os
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from validator import cache
from validator.engine.inputs.reader import ParsedFile
from validator.engine.reference.layout import to_bytes
from validator.model import Article

_ID_BYTES = 6


class Passage(NamedTuple):
    """A document, or as much of it as one file or part holds."""

    path: str
    format: str
    first_line: int
    text: str


class DocumentIds(NamedTuple):
    sure: Sequence[bytes]
    """Passages that share one of these are one document."""
    likely: Sequence[bytes]
    """Passages that share one of these may be copies, so neither is compared with the other."""


class DocumentCounts(NamedTuple):
    passage: Passage
    ids: DocumentIds
    terms: Mapping[str, bytes]
    """For each table, one line of `key TAB value` for each different observation."""


def passages(parsed: ParsedFile, identity: str, articles: Sequence[Article]) -> list[tuple[Passage, DocumentIds]]:
    """Cut a file into one passage for each document. Each runs up to the next, and the first starts at the top."""
    source, found = parsed.source, []
    cuts = [0, *(article.line - source.first_line for article in articles[1:]), len(source.lines)]
    for article, start, end in zip(articles, cuts, cuts[1:], strict=False):
        text = source.text if len(articles) == 1 else "\n".join(source.lines[start:end]) + "\n"
        home = os.path.dirname(identity) if article.spans_files else identity
        sure = [f"place {home} {article.name}", *(f"sentence {name}" for name in article.ids)]
        likely = [f"copy {text}", *([f"version {os.path.basename(identity)} {article.text}"] if article.text else [])]
        ids = DocumentIds([*map(_document_id, sure)], [*map(_document_id, likely)])
        found.append((Passage(identity, parsed.format.name, source.first_line + start, text), ids))
    return found


def _document_id(text: str) -> bytes:
    return cache.digest(to_bytes(text))[:_ID_BYTES].hex().encode()
