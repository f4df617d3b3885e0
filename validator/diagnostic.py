"""What a check produces: plain data, with lines and columns from 1, in code points, the end exclusive."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Mapping
from typing import Any, Literal, NamedTuple

from validator.errors import Problem
from validator.wording import Text, visible

Severity = Literal["error", "warning"]


class Span(NamedTuple):
    line: int
    column: int
    end_line: int
    end_column: int

    @classmethod
    def of(cls, line: int, start: int, end: int) -> Span:
        """The slice `[start:end]` of one line."""
        return cls(line, start + 1, line, end + 1)


class Related(NamedTuple):
    """Another place that explains a diagnostic."""

    path: str
    span: Span
    message: str


class Edit(NamedTuple):
    """Replace a span. In `text`, LF stands for the file's own line end."""

    span: Span
    text: str


class Fix(NamedTuple):
    title: str
    safe: bool
    edits: tuple[Edit, ...]
    save_as: tuple[tuple[str, Any], ...] = ()
    """Changes to how the whole file is stored: `encoding`, `line_ending`, `bom`."""


class Stored(NamedTuple):
    """How the file holds a finding, for outside tools that count bytes or apply its fix."""

    encoding: str
    line_ending: str
    """The characters that end most of its lines."""
    lines: Mapping[int, str]
    """By number, with any BOM and their ends: the finding's first and last, and those of a fix that is not vast."""


class Excerpt(NamedTuple):
    """One analysis, for setting beside another."""

    path: str
    span: Span
    text: tuple[str, str, str]
    """The corpus text before, of and after the node."""
    written: str
    """What the span covers of its first line."""
    lines: tuple[tuple[int, str], ...]
    """The nearby lines of the file, each with its number."""
    picture: Any

    def marked(self) -> Text:
        before, marked, after = map(visible, self.text)
        return Text(f"{before}[{marked}]{after}", f"{before}【{marked}】{after}")


class Advice(NamedTuple):
    """What a review rule adds to its finding."""

    layer: str
    strength: float
    """Documents against the analysis, for each one that has it."""
    pattern: str
    """The same for all findings that have one reason."""
    documents: tuple[int, int] | None
    """How many have the usual analysis, and how many this one. None if the rule counts nothing."""
    here: Excerpt | None
    usual: Excerpt | None
    """Both are None for a private file."""


class Diagnostic(NamedTuple):
    """One finding. Read it by attribute name: fields may be added in any position."""

    path: str
    line: int
    column: int
    end_line: int
    end_column: int
    severity: Severity
    rule: str
    message: str
    help: str | None = None
    sentence: str | None = None
    related: tuple[Related, ...] = ()
    fix: Fix | None = None
    source_line: str | None = None
    """The text of `line`; None for a private file."""
    stored: Stored | None = None
    """None for a private file."""
    private: bool = False
    """The file may hold personal names, so none of its words is in this record, and its fix has no edits."""
    fingerprint: str = ""
    """Tells the finding from others in its file, whatever its line number and the language."""
    corpus_wide: bool = False
    """A repeat across files. Which of the files gets the blame depends on which were named."""
    picture: Any = None
    """The format's drawing of the surroundings, as JSON data, when the run asked for pictures."""
    advice: Advice | None = None
    """Only the findings of review rules have it."""
    withheld: Diagnostic | None = None
    """If this record quotes a private file, as `--show-private` asks: the same finding without the text."""

    @property
    def span(self) -> Span:
        return Span(self.line, self.column, self.end_line, self.end_column)


class Flood(NamedTuple):
    """A rule that fails on most sentences of a file, which may then be in a layout that we do not know."""

    path: str
    rule: str
    findings: int
    failed: int
    sentences: int


class Report:
    """The outcome of a run. Iterating over it gives the diagnostics, sorted by path and position."""

    def __init__(self) -> None:
        self.diagnostics: list[Diagnostic] = []
        self.paths: list[str] = []
        """The files that were checked."""
        self.counts: Counter[tuple[str, Severity]] = Counter()
        """By rule and severity, including what `diagnostics` leaves out."""
        self.known = 0
        """Findings that the baseline or the earlier commit already had."""
        self.stale = 0
        """Baseline findings that no longer occur."""
        self.skipped = 0
        """Sentences that rules did not see whole because they are damaged, and on which nothing is reported."""
        self.warnings_fail = False
        """The run is strict."""
        self.fixed = 0
        self.is_review = False
        """Then the diagnostics are sorted by strength, and `known` counts those that were accepted."""
        self.changed: list[str] = []
        """The files that fixes rewrote."""
        self.floods: list[Flood] = []
        self.crowded_out: list[Diagnostic] = []
        """In the files of `floods`, the first of each rule among what `diagnostics` leaves out."""
        self.problems: list[Problem] = []
        self.notes: list[Problem] = []
        """Remarks that do not fail the run."""

    def __iter__(self) -> Iterator[Diagnostic]:
        return iter(self.diagnostics)

    @property
    def files(self) -> int:
        return len(self.paths)

    @property
    def errors(self) -> int:
        return sum(count for (_, severity), count in self.counts.items() if severity == "error")

    @property
    def warnings(self) -> int:
        return self.counts.total() - self.errors

    @property
    def omitted(self) -> int:
        """Findings beyond the limit per file."""
        return self.counts.total() - len(self.diagnostics)

    def exit_status(self, strict: bool = False) -> int:
        if self.problems:
            return 2
        return 1 if self.errors or (strict and self.warnings) else 0
