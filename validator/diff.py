"""What `annolint diff` finds, as plain data."""

from __future__ import annotations

from collections import Counter
from typing import Any, NamedTuple

from validator.errors import Problem
from validator.wording import Text


class Value(NamedTuple):
    """One side of a change."""

    label: str = ""
    """What the annotation says, such as a part of speech or a rel's type."""
    words: tuple[str, ...] = ()
    """The words that it covers or refers to."""
    remark: Text | None = None
    """What tells it from the other side, if that has the same label and words."""


class Change(NamedTuple):
    layer: str
    what: Text
    line: int
    """Its line in the later version. What was removed has the line of its owner or its sentence."""
    subject: str = ""
    """The words whose annotation has changed. Empty if `before` and `after` hold them."""
    before: Value | None = None
    after: Value | None = None


class SentenceDiff(NamedTuple):
    """A sentence that has changed, or that could not be compared. A private one holds none of the file's words."""

    path: str
    line: int
    id: str | None
    text: str
    changes: tuple[Change, ...]
    """Empty if the sentence is damaged in either version."""
    private: bool = False
    pictures: tuple[tuple[str, Any, Any], ...] = ()
    """For each layer that has changed and can be drawn: its name, and the drawings before and after."""


class Tally:
    """For each layer, how many annotations each version has, and how many are the same in both."""

    def __init__(self) -> None:
        self.before: Counter[str] = Counter()
        self.after: Counter[str] = Counter()
        self.same: Counter[str] = Counter()

    def add(self, layer: str, before: int, after: int, same: int) -> None:
        self.before[layer] += before
        self.after[layer] += after
        self.same[layer] += same

    def update(self, other: Tally) -> None:
        for layer, before in other.before.items():
            self.add(layer, before, other.after[layer], other.same[layer])

    def f1(self, layer: str) -> float | None:
        total = self.before[layer] + self.after[layer]
        return 2 * self.same[layer] / total if total else None


SentenceKey = tuple[str, int, int]
"""A sentence of the earlier version: its path, its line, and its number among those that start on that line."""


class FileDiff(NamedTuple):
    """The result for one file, or one part of a large file."""

    sentences: list[SentenceDiff]
    removed: dict[SentenceKey, SentenceDiff]
    kept: set[SentenceKey]
    """The earlier sentences that it lacks, and those that it has. What one file lacks, another may have."""
    tally: Tally


class Diff:
    def __init__(self) -> None:
        self.sentences: list[SentenceDiff] = []
        self.tally = Tally()
        self.files = 0
        self.problems: list[Problem] = []
        self.notes: list[Problem] = []

    def update(self, other: Diff) -> None:
        self.sentences += other.sentences
        self.tally.update(other.tally)
        self.files += other.files
        self.problems += other.problems
        self.notes += other.notes

    @property
    def counts(self) -> Counter[str]:
        """The number of changes in each layer."""
        return Counter(change.layer for sentence in self.sentences for change in sentence.changes)

    @property
    def not_compared(self) -> list[SentenceDiff]:
        return [sentence for sentence in self.sentences if not sentence.changes]

    def exit_status(self) -> int:
        return 2 if self.problems or self.not_compared else int(bool(self.sentences))
