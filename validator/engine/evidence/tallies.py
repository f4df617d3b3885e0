"""What one document gives to a reference, and how it is known again."""

from __future__ import annotations

import os
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from validator import cache
from validator.engine.evidence.terms import to_bytes
from validator.engine.inputs.reader import Reading
from validator.model import Article

_MARK_BYTES = 6


class Passage(NamedTuple):
    """A document, or as much of it as one file or part holds."""

    path: str
    format: str
    first_line: int
    text: str


class Marks(NamedTuple):
    sure: Sequence[bytes]
    """Passages that share one of these are one document."""
    likely: Sequence[bytes]
    """Passages that share one of these may be copies, so neither is evidence for the other."""


class Tally(NamedTuple):
    passage: Passage
    marks: Marks
    terms: Mapping[str, bytes]
    """By table, a line of `key TAB value` for each different observation."""


def passages(reading: Reading, identity: str, articles: Sequence[Article]) -> list[tuple[Passage, Marks]]:
    """Each runs up to the next, and the first starts with the source."""
    source, found = reading.source, []
    cuts = [0, *(article.line - source.first_line for article in articles[1:]), len(source.lines)]
    for article, start, end in zip(articles, cuts, cuts[1:], strict=False):
        text = source.text if len(articles) == 1 else "\n".join(source.lines[start:end]) + "\n"
        home = os.path.dirname(identity) if article.spans_files else identity
        sure = [f"place {home} {article.name}", *(f"sentence {name}" for name in article.ids)]
        likely = [f"copy {text}", *([f"version {os.path.basename(identity)} {article.text}"] if article.text else [])]
        marks = Marks([*map(_mark, sure)], [*map(_mark, likely)])
        found.append((Passage(identity, reading.format.name, source.first_line + start, text), marks))
    return found


def _mark(text: str) -> bytes:
    return cache.digest(to_bytes(text))[:_MARK_BYTES].hex().encode()
