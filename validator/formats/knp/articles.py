"""Tell the documents of a KNP file apart by their S-IDs."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from itertools import groupby

from validator.formats.knp.nodes import Sentence
from validator.model import Article

_SENTENCE_NUMBER = re.compile(r"(?:-[0-9]{1,2}-0[0-9]|-[0-9]+)\Z")
"""A sentence that was split at its brackets has two numbers."""


def articles(sentences: Sequence[Sentence], one_sentence_files: bool) -> Iterator[Article]:
    for name, group in groupby(sentences, _document_name):
        members = list(group)
        # A bare number, which KNP gives by default, names a sentence only within its file.
        named = [f"{one.sid} {one.text}" for one in members if one.sid and not one.sid.isdigit()]
        text = "".join([sentence.text for sentence in members])
        yield Article(name, members[0].line, text, named, spans_files=one_sentence_files and bool(name))


def _document_name(sentence: Sentence) -> str:
    name, numbered = _SENTENCE_NUMBER.subn("", sentence.sid or "")
    return name if numbered else ""
