"""Facts about a whole file, which a part of a large file could not work out by itself."""

from __future__ import annotations

import re
from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Sequence
from functools import cached_property

from validator.formats.cabocha import grammar
from validator.model.typos import whole_number

# With a literal start, and not `^`, the search is many times faster.
_DECLARATION = re.compile(r"#!(?<![^\n]#!) +(DOCID|SENTENCETAGID|NAMESPACE)(?:[ \t].*)?$", re.MULTILINE)
_CHUNK = re.compile(r"^[*＊](?:\s?[0-9０-９]+\s[-−－]?[0-9０-９]|[^\t\n]*\n(?:#! .*\n|\n)*+[^\t\n]+\t)", re.MULTILINE)
_NO_WORD = ("#!", "##", "# ", "* ")
_SAMPLED_LINES = 50
_CHUNK_START = r"\*(?<![^\n]\*) +[0-9]+ +"
_SIGNS = {
    "documents": r"#!(?<![^\n]#!) +DOC[ \t]",
    "heads": _CHUNK_START + "[0-9]",
    "head-words": _CHUNK_START + r"[^ \n]+ +-?[0-9]+/",
    "scores": _CHUNK_START + r"[^ \n@]+(?:@| +[^ \n]+ +)[-+.0-9]",
}
"""The layers outside the morpheme lines, each with a pattern that finds it."""
_EARLY_ROOT = _CHUNK_START + r"-1[DO].*\n(?:(?!EOS|\* ).*\n)*+\* +[1-9]"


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
        self.signs = dict.fromkeys(_SIGNS, False)
        self.has_early_root = False
        """Whether a chunk that should have a head is -1. This is looked for only until a head has been seen."""
        self.column_layers: list[str] = []
        self.features_in_column_3 = False
        self.sample: Sequence[list[str]] = ()
        """The columns of the first words."""

    @cached_property
    def dictionary(self) -> str | None:
        from validator.formats.cabocha.features import dictionary_of

        return None if self.layout == grammar.CHASEN else dictionary_of(self.sample)

    @property
    def unparsed(self) -> bool:
        """Whether the file has no heads. One whose sentences are all single chunks needs none."""
        return self.has_early_root and not self.signs["heads"]

    @property
    def layers(self) -> list[str]:
        if not self.columns:
            return []
        has = self.signs | {"heads": not self.unparsed}
        return [*(name for name, present in has.items() if present), *self.column_layers, f"{self.columns}-columns"]

    def __repr__(self) -> str:
        """The result is part of a cache key, so it must not depend on the order of a set."""
        declared = sorted((name, sorted(map(str, values))) for name, values in self.declared.items())
        facts = {"dictionary": self.dictionary, "declared": declared, "malformed": sorted(self.malformed), "sample": ()}
        return repr(vars(self) | facts)

    def add(self, text: str) -> None:
        self.has_chunk = self.has_chunk or _CHUNK.search(text) is not None
        self.signs = {name: seen or bool(re.search(_SIGNS[name], text)) for name, seen in self.signs.items()}
        self.has_early_root = not self.signs["heads"] and (self.has_early_root or bool(re.search(_EARLY_ROOT, text)))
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
        self._samples: dict[int, list[list[str]]] = {}

    def add(self, words: Sequence[list[str]]) -> None:
        by_count: defaultdict[int, list[list[str]]] = defaultdict(list)
        for columns in words:
            by_count[len(columns)].append(columns)
        by_count.pop(1, None)
        for count, alike in by_count.items():
            self._lines[count] += len(alike)
            sample = self._samples.setdefault(count, [])
            sample += alike[: _SAMPLED_LINES - len(sample)]

    def record_in(self, survey: Survey) -> None:
        """Record the commonest layout and number of columns, and what those hold. A tie goes to the first seen."""
        shapes: Counter[tuple[str, int]] = Counter()
        samples: defaultdict[tuple[str, int], list[list[str]]] = defaultdict(list)
        for columns, lines in self._lines.items():
            layout = Counter(map(grammar.layout_of, self._samples[columns])).most_common(1)[0][0]
            shape = layout, grammar.full_columns(layout, columns)
            shapes[shape] += lines
            samples[shape] += self._samples[columns]
        survey.layout, survey.columns = shape = max(shapes, key=shapes.__getitem__, default=(grammar.MECAB, 0))
        survey.sample = samples[shape]
        survey.column_layers = _column_layers(survey.layout, samples[shape])
        survey.features_in_column_3 = survey.layout == grammar.MECAB and _mostly(samples[shape], 2, grammar.is_tag_set)


def _mostly(words: Sequence[list[str]], index: int, test: Callable[[str], bool]) -> bool:
    return 2 * sum(test(columns[index]) for columns in words if index < len(columns)) > len(words)


def _column_layers(layout: str, words: Sequence[list[str]]) -> list[str]:
    def filled(index: int) -> bool:
        return any(columns[index] for columns in words if index < len(columns))

    is_long = layout == grammar.LONG_UNIT
    has = {
        "features": layout != grammar.CHASEN and any(grammar.is_features(columns[1]) for columns in words),
        "chasen": layout == grammar.CHASEN,
        "named-entities": not is_long and _mostly(words, grammar.NE_COLUMN[layout], grammar.is_named_entity),
        "long-units": is_long and filled(2) and filled(3),
        "bunsetsu-flags": is_long and filled(4),
    }
    return [name for name, present in has.items() if present]


def of_text(text: str) -> Survey:
    """Survey a whole file, except for its layout, which `add_layout` sets after the words have been read."""
    survey = Survey()
    survey.add(text)
    return survey


def add_layout(survey: Survey, words: Sequence[list[str]]) -> None:
    counter = _LayoutCounter()
    counter.add(words)
    counter.record_in(survey)


def of_pieces(pieces: Iterable[str]) -> Survey:
    survey, counter = Survey(), _LayoutCounter()
    seen: set[str] = set()
    for text in pieces:
        survey.add(text)
        counter.add([line.split("\t") for line in text.split("\n") if line[:2] not in _NO_WORD])
        seen.update(re.findall(r"#! +(DOC|ATTR|SEGMENT|LINK|GROUP)[ \t]", text))
    counter.record_in(survey)
    survey.splits_at_sentences = seen < {"DOC", "ATTR"}
    return survey
