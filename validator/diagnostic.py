"""What a check produces, as plain data. Lines and columns count code points from 1, and ends are exclusive."""

from collections import Counter
from collections.abc import Iterator, Mapping
from typing import Any, Literal, NamedTuple

from validator.errors import Problem
from validator.wording import Text, visible

Severity = Literal["error", "warning"]
NO_TEXT_SHOWN = Text("no text is shown, as the file may hold names", "人名を含む可能性があるため、本文は表示しません")


class Span(NamedTuple):
    line: int
    column: int
    end_line: int
    end_column: int

    @classmethod
    def of(cls, line: int, start: int, end: int) -> "Span":
        """Make the span of the slice `[start:end]` of one line."""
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
    """How the lines of a finding are stored, for outside tools that count bytes or apply its fix."""

    encoding: str
    line_ending: str
    """The characters that end most of its lines."""
    lines: Mapping[int, str]
    """The first and last line of the finding and the lines of its fix, by number, with any BOM and line end."""


class Excerpt(NamedTuple):
    """A piece of a corpus with its annotation. A review shows two side by side: this one and a usual one."""

    path: str
    span: Span
    text: tuple[str, str, str]
    """The corpus text before, of and after the node."""
    written: str
    """The text that the span covers on its first line."""
    lines: tuple[tuple[int, str], ...]
    """The nearby lines of the file, each with its number."""
    picture: Any

    def marked(self) -> Text:
        return _marked(*self.text)


def _marked(before: str, words: str, after: str) -> Text:
    return Text(visible(f"{before}[{words}]{after}"), visible(f"{before}【{words}】{after}"))


class Advice(NamedTuple):
    """What a review rule adds to its finding."""

    layer: str
    strength: float
    """The ratio of the documents that disagree with this analysis to those that agree."""
    pattern: str
    """An id shared by all the findings that have the same reason."""
    documents: tuple[int, int] | None
    """How many documents have the usual analysis, and how many this one. None if the rule counts nothing."""
    here: Excerpt | None
    usual: Excerpt | None
    """Both are None for a private file."""


class Hit(NamedTuple):
    """What a search adds to its finding."""

    context: tuple[str, str, str, str] | None
    """The text before, of and after the node's words, and the annotation as written. None for a private file."""
    kind: str = ""
    fields: Mapping[str, str] | None = None
    """For `--at`: each field of the node, with its value as an expression would write it."""

    def marked(self) -> Text | None:
        return self.context and _marked(*self.context[:3])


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
    """The finding's id in reports, accepted files and baselines of version 1. Its line number does not affect it."""
    corpus_wide: bool = False
    """Whether it is a repeat across files. Which of the files is reported depends on which were named."""
    picture: Any = None
    """The format's drawing of the surroundings, as JSON data, when the run asked for pictures."""
    advice: Advice | None = None
    """The evidence for the finding of a review rule. Other findings have none."""
    withheld: "Diagnostic | None" = None
    """If this record quotes a private file, as `--show-private` asks: the same finding without the text."""
    baseline_key: tuple[str, ...] = ()
    """The hashes by which a baseline or an earlier commit recognises it. A review finding has none."""
    hit: Hit | None = None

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

    def __init__(self, *, fails: bool = False) -> None:
        self._fails = fails
        """Whether the run fails for findings that are in another report."""
        self.diagnostics: list[Diagnostic] = []
        self.paths: list[str] = []
        """The files that were checked."""
        self.counts: Counter[tuple[str, Severity]] = Counter()
        """The number of findings by rule and severity, including those that `diagnostics` leaves out."""
        self.tried: list[tuple[str, int]] = []
        """With `--statistics`: each house rule of each project, and how many nodes passed its `when`."""
        self.known = 0
        """How many findings the baseline or the earlier commit already had."""
        self.stale = 0
        """How many findings of the baseline no longer occur."""
        self.skipped = 0
        """How many damaged sentences the rules skipped without any finding that says so."""
        self.warnings_fail = False
        """Whether the run is strict, so that warnings fail it too."""
        self.fixed = 0
        self.is_review = False
        """In a review, the diagnostics are sorted by strength, and `known` counts those that were accepted."""
        self.is_search = False
        self.values: list[tuple[Any, int]] | None = None
        """For `search --count`: each value with its number of hits, commonest first."""
        self.changed: list[str] = []
        """The files that fixes rewrote."""
        self.floods: list[Flood] = []
        self.crowded_out: list[Diagnostic] = []
        """The first few findings of each rule that the limit per file left out, in the files of `floods`."""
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
        """How many findings the limit per file left out."""
        return self.counts.total() - len(self.diagnostics)

    def __iadd__(self, other: "Report") -> "Report":
        """Take in the report on another project. Whether its warnings fail was decided by its own configuration."""
        self._fails = any(one._fails or (one.warnings_fail and one.warnings) for one in (self, other))
        self.warnings_fail &= other.warnings_fail
        for name, value in vars(other).items():
            if not isinstance(value, bool | None):
                setattr(self, name, getattr(self, name) + value)
        self.diagnostics.sort(key=lambda found: found.path)
        self.paths.sort()
        self.notes = list(dict.fromkeys(self.notes))
        return self

    def exit_status(self, strict: bool | None = None) -> int:
        """Return the command's exit status. Without `strict`, the configuration says whether warnings fail."""
        strict = self.warnings_fail if strict is None else strict
        if self.problems:
            return 2
        return 1 if self._fails or self.errors or (strict and self.warnings) else 0
