"""Find the rules that fail on most sentences of a file."""

from __future__ import annotations

from bisect import insort
from collections import Counter
from collections.abc import Iterable

from validator.diagnostic import Diagnostic, Flood
from validator.engine.check.sentences import FEWEST_IN_A_FLOOD, Spread

_FEWEST_SENTENCES = 3
_MOST_SPARED = 100


class FloodGauge:
    def __init__(self) -> None:
        self._sentences: Counter[str] = Counter()
        self._findings: Counter[tuple[str, str]] = Counter()
        self._failed: Counter[tuple[str, str]] = Counter()
        self._spared: dict[tuple[str, str], list[Diagnostic]] = {}

    def add(self, path: str, spread: Spread, reported: Iterable[tuple[int, Diagnostic]]) -> None:
        """A file or a part, and those of its diagnostics that are reported, each with its index."""
        if spread.sentences:
            self._sentences[path] += spread.sentences
            places = [(found.rule, spread.numbers[index]) for index, found in reported]
            self._findings.update((path, rule) for rule, _ in places)
            self._failed.update((path, rule) for rule, _ in set(places))

    def spare(self, left_out: Iterable[Diagnostic]) -> None:
        """A flood must not hide a file's other faults by using up its limit."""
        for found in left_out:
            spared = self._spared.setdefault((found.path, found.rule), [])
            insort(spared, found, key=lambda other: other.span)
            del spared[_MOST_SPARED:]

    def crowded_out(self, floods: Iterable[Flood]) -> list[Diagnostic]:
        paths = {flood.path for flood in floods}
        return [found for (path, _), spared in self._spared.items() if path in paths for found in spared]

    def floods(self) -> list[Flood]:
        return [
            Flood(path, rule, self._findings[path, rule], failed, self._sentences[path])
            for (path, rule), failed in sorted(self._failed.items())
            if self._findings[path, rule] >= FEWEST_IN_A_FLOOD
            and failed >= _FEWEST_SENTENCES
            and 2 * failed > self._sentences[path]
        ]
