"""Facts about a whole file, which a part of a large file could not work out by itself."""

from __future__ import annotations

import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence

from validator.formats.cabocha import grammar
from validator.model.typos import whole_number

# With a literal start, and not `^`, the search is many times faster.
_DECLARATION = re.compile(r"#!(?<![^\n]#!) +(DOCID|SENTENCETAGID|NAMESPACE)(?:[ \t].*)?$", re.MULTILINE)
_CHUNK = re.compile(r"^[*＊](?:\s?[0-9０-９]+\s[-−－]?[0-9０-９]|[^\t\n]*\n(?:#! .*\n|\n)*+[^\t\n]+\t)", re.MULTILINE)
_NO_WORD = ("#!", "##", "# ", "* ")
_SAMPLED_LINES = 50


class Survey:
    def __init__(self) -> None:
        self.columns = 0
        self.layout = grammar.MECAB
        self.has_chunk = False
        self.splits_at_sentences = False
        """Whether the file has no annotation across sentences, so that it may be cut after any `EOS`."""
        self.declared: dict[str, set[int | str]] = {}
        """The numbers or aliases that each directive declares."""
        self.malformed: set[str] = set()

    def __repr__(self) -> str:
        """The result is part of a cache key, so it must not depend on the order of a set."""
        declared = sorted((name, sorted(map(str, values))) for name, values in self.declared.items())
        return repr(vars(self) | {"declared": declared, "malformed": sorted(self.malformed)})

    def add(self, text: str) -> None:
        self.has_chunk = self.has_chunk or _CHUNK.search(text) is not None
        for line in _DECLARATION.finditer(text):
            if not (match := grammar.parse_directive(line[1], line[0])):
                self.malformed.add(line[1])
            elif line[1] == "NAMESPACE":
                self.declared.setdefault(line[1], set()).add(match["alias"].removeprefix("xmlns:"))
            else:
                self.declared.setdefault(line[1], set()).add(whole_number(match["number"]))


class _LayoutCounter:
    """Finds the commonest layout of morpheme lines. For each number of columns, only the first lines are examined."""

    def __init__(self) -> None:
        self._lines: Counter[int] = Counter()
        self._layouts: dict[int, list[str]] = {}

    def add(self, words: Sequence[list[str]]) -> None:
        by_count: defaultdict[int, list[list[str]]] = defaultdict(list)
        for columns in words:
            by_count[len(columns)].append(columns)
        by_count.pop(1, None)
        for count, alike in by_count.items():
            self._lines[count] += len(alike)
            votes = self._layouts.setdefault(count, [])
            votes += map(grammar.layout_of, alike[: _SAMPLED_LINES - len(votes)])

    def commonest(self) -> tuple[str, int]:
        """Return the commonest layout and number of columns. A tie goes to the one that was seen first."""
        shapes: Counter[tuple[str, int]] = Counter()
        for columns, lines in self._lines.items():
            layout = Counter(self._layouts[columns]).most_common(1)[0][0]
            shapes[layout, grammar.full_columns(layout, columns)] += lines
        return max(shapes, key=shapes.__getitem__, default=(grammar.MECAB, 0))


def of_text(text: str) -> Survey:
    """Survey a whole file, except for its layout, which `add_layout` sets after the words have been read."""
    survey = Survey()
    survey.add(text)
    return survey


def add_layout(survey: Survey, words: Sequence[list[str]]) -> None:
    counter = _LayoutCounter()
    counter.add(words)
    survey.layout, survey.columns = counter.commonest()


def of_pieces(pieces: Iterable[str]) -> Survey:
    survey, counter = Survey(), _LayoutCounter()
    seen: set[str] = set()
    for text in pieces:
        survey.add(text)
        counter.add([line.split("\t") for line in text.split("\n") if line[:2] not in _NO_WORD])
        seen.update(re.findall(r"#! +(DOC|ATTR|SEGMENT|LINK|GROUP)[ \t]", text))
    survey.layout, survey.columns = counter.commonest()
    survey.splits_at_sentences = seen < {"DOC", "ATTR"}
    return survey
