"""How the reports for people show a review: one entry for each pattern, with its places."""

from __future__ import annotations

from collections.abc import Iterable
from itertools import groupby

from validator.diagnostic import Diagnostic
from validator.wording import Language, Text

LAYERS = {
    "word": Text("Part of speech", "品詞・活用"),
    "split": Text("Word split", "語の区切り"),
    "reading": Text("Reading", "読み"),
    "boundary": Text("Phrase boundary", "文節・基本句の区切り"),
    "dependency": Text("Dependency", "係り受け"),
    "entity": Text("Named entity", "固有表現"),
    "rel": Text("Rel tag", "格・照応関係"),
}


def grouped(findings: Iterable[Diagnostic]) -> list[list[Diagnostic]]:
    """A review lists the places of a pattern together."""
    return [list(places) for _, places in groupby(findings, lambda found: found.advice and found.advice.pattern)]


def marked_text(found: Diagnostic, language: Language) -> str:
    """The words in doubt within their sentence, if they may be shown."""
    return found.advice.here.marked().pick(language) if found.advice and found.advice.here else ""
