"""Facts about a whole file, which a part of a large file could not work out by itself."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterable

from validator.formats.cabocha import grammar
from validator.model.typing_slips import whole_number

_DECLARATION = re.compile(r"^#! +(DOCID|SENTENCETAGID|NAMESPACE)(?:[ \t].*)?$", re.MULTILINE)


class Survey:
    def __init__(self) -> None:
        self.columns = 0
        self.has_chunk = False
        self.sentences_stand_alone = False
        """Nothing ties a sentence to its document, so the file may be cut after any `EOS`."""
        self.declared: dict[str, set[int | str]] = {}
        """By directive, the numbers or aliases that it declares."""
        self.malformed: set[str] = set()

    def __repr__(self) -> str:
        """Part of a cache key, so it must not depend on the order of a set."""
        declared = sorted((name, sorted(map(str, values))) for name, values in self.declared.items())
        return repr((self.columns, self.has_chunk, declared, sorted(self.malformed)))

    def add_declarations(self, text: str) -> None:
        if "DOCID" not in text and "TAGID" not in text and "NAMESPACE" not in text:
            return
        for line in _DECLARATION.finditer(text):
            if match := grammar.parse_directive(line[1], line[0]):
                name = match["alias"] if line[1] == "NAMESPACE" else whole_number(match["number"])
                self.declared.setdefault(line[1], set()).add(name)
            else:
                self.malformed.add(line[1])

    def choose_columns(self, counts: Iterable[tuple[int, int]]) -> None:
        """From (columns, lines) in order of first sight. Four count as five, as editors strip a final TAB."""
        merged: Counter[int] = Counter()
        for columns, lines in counts:
            merged[5 if columns == 4 else columns] += lines
        self.columns = max(merged, key=merged.__getitem__, default=0)


def of_pieces(pieces: Iterable[str]) -> Survey:
    survey = Survey()
    tabs: Counter[int] = Counter()
    seen: set[str] = set()
    for text in pieces:
        survey.add_declarations(text)
        survey.has_chunk = survey.has_chunk or text.startswith("* ") or "\n* " in text
        tabs.update([line.count("\t") for line in text.split("\n") if line[:1] != "#"])
        seen.update(re.findall(r"#! +(DOC|ATTR|SEGMENT|LINK|GROUP)[ \t]", text))
    survey.choose_columns((count + 1, lines) for count, lines in tabs.items() if count)
    survey.sentences_stand_alone = seen < {"DOC", "ATTR"}
    return survey
