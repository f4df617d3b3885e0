"""Find the rules that fail on most sentences of a file, so that a report can cut their findings short."""

import re
from bisect import bisect_right, insort
from collections import Counter
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from validator.diagnostic import Diagnostic, Flood
from validator.model import Format
from validator.source import Source

FEWEST_IN_A_FLOOD = 10
"""A flood has at least this many findings. Fewer are quick to read, and say little about the layout."""


class SentenceNumbers(NamedTuple):
    sentences: int = 0
    """How many sentences the file or the part has."""
    numbers: Sequence[int] = ()
    """The number of each diagnostic's sentence."""


def sentence_numbers(diagnostics: Sequence[Diagnostic], source: Source, format: Format) -> SentenceNumbers:
    """Find each diagnostic's sentence from the text alone, since the reader may not know the file's layout.

    If nothing in the text ends a sentence, each line counts as one.
    """
    ends = _ends(source, format.sentence_end) or _ends(source, r"\n")
    return SentenceNumbers(len(ends), [min(bisect_right(ends, found.span[:2]), len(ends) - 1) for found in diagnostics])


def _ends(source: Source, pattern: str) -> list[tuple[int, int]]:
    text, ends = source.text, []
    line, line_start, seen = source.first_line, 0, 0
    for match in re.finditer(pattern, text):
        end = match.end()
        line += text.count("\n", seen, end)
        line_start = text.rfind("\n", seen, end) + 1 or line_start
        ends.append((line, end - line_start + 1))
        seen = end
    return ends


_FEWEST_SENTENCES = 3
_MOST_KEPT = 100


class FloodDetector:
    def __init__(self) -> None:
        self._sentences: Counter[str] = Counter()
        self._findings: Counter[tuple[str, str]] = Counter()
        self._failed: Counter[tuple[str, str]] = Counter()
        self._kept: dict[tuple[str, str], list[Diagnostic]] = {}

    def add(self, path: str, sentence_numbers: SentenceNumbers, reported: Iterable[tuple[int, Diagnostic]]) -> None:
        """Count a file or a part, and its reported diagnostics. Each comes with its index in the outcome."""
        if sentence_numbers.sentences:
            self._sentences[path] += sentence_numbers.sentences
            places = [(found.rule, sentence_numbers.numbers[index]) for index, found in reported]
            self._findings.update((path, rule) for rule, _ in places)
            self._failed.update((path, rule) for rule, _ in set(places))

    def keep_some(self, left_out: Iterable[Diagnostic]) -> None:
        """Keep the first few of each rule that the limit left out, so that a flood cannot hide other faults."""
        for found in left_out:
            kept = self._kept.setdefault((found.path, found.rule), [])
            insort(kept, found, key=lambda other: other.span)
            del kept[_MOST_KEPT:]

    def crowded_out(self, floods: Iterable[Flood]) -> list[Diagnostic]:
        paths = {flood.path for flood in floods}
        return [found for (path, _), kept in self._kept.items() if path in paths for found in kept]

    def floods(self) -> list[Flood]:
        return [
            Flood(path, rule, self._findings[path, rule], failed, self._sentences[path])
            for (path, rule), failed in sorted(self._failed.items())
            if self._findings[path, rule] >= FEWEST_IN_A_FLOOD
            and failed >= _FEWEST_SENTENCES
            and 2 * failed > self._sentences[path]
        ]
