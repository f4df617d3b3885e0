"""A compiled rule set: plain data that can be cached, and loaded again without YAML or pydantic."""

# No `from __future__ import annotations`: NamedTuple would compile each annotation at every start.
from typing import Any, Literal, NamedTuple

from validator.errors import Place, Problem
from validator.wording import Text

Level = Literal["error", "warning", "off"]
AnnotationLayer = Literal["word", "split", "reading", "boundary", "dependency", "entity", "rel"]
Method = Literal["assert", "unique", "consistent", "schema", "xpath", "syntax"]

INDEX = "\0"
"""The placeholder for a check's number in its `scan`. Literals are written with `repr`, so none can contain it."""
SEARCH_RULE = "annolint/search"
EXPRESSION, COUNT = "<expression>", "<count>"
"""What the place of an error has for a path, if it lies in an argument of a search."""


class Search(NamedTuple):
    """What `annolint search` looks for. It is compiled for each format that the files have."""

    kind: str
    expression: str
    count_by: str | None = None
    """An expression whose values are counted over the hits."""
    line: int = 0
    """For `--at`: the line whose nodes are the hits."""
    list_hits: bool = True


class Option(NamedTuple):
    default: Any
    choices: list[Any] | None = None
    type: str | None = None
    doc: Text | None = None


class Example(NamedTuple):
    valid: bool
    text: str
    marks: tuple[tuple[int, int, int, int], ...]
    """The spans that an invalid example expects, if it marks any."""
    place: Place
    path: str | None
    encoding: str | None
    options: dict[str, Any]
    limits: dict[str, int]
    companions: dict[str, str]
    reference: tuple[str, ...] = ()
    draft: bool = False
    earlier: str | None = None


class Thresholds(NamedTuple):
    usual: int = 5
    own: int | None = None
    share: float = 0.15

    @property
    def min_documents(self) -> int:
        """The fewest documents that count as support for a value. Most keys occur once, and a reference omits those."""
        return min(self.usual, 2)

    def are_met(self, usual: int, own: int) -> bool:
        """Whether the counts justify a finding. `own` includes the document under review, and `usual` does not."""
        return usual >= self.usual and own <= (self.own or own) and own / (own + usual) <= self.share


class Comparison(NamedTuple):
    """The settings of a `consistent` check."""

    digest: str
    """A hash of the expressions that decide what is counted. Messages and thresholds do not affect it."""
    options: tuple[str, ...]
    """The names of the options that affect what is counted."""
    finished: Thresholds
    draft: Thresholds

    @property
    def counts_single_documents(self) -> bool:
        return 1 in (self.finished.usual, self.draft.usual)


class Check(NamedTuple):
    method: Method
    subject: str
    """The node kind that is checked or, for a `syntax` check, the name of the reader's fault."""
    scan: str
    """Python statements for the body of a loop over the nodes. They call `found`, `claim` or `observe`."""
    functions: str
    """Python that defines `silent`, and any of `group`, `place`, `message`, `help`, `related` and `fix`.

    For fingerprints it may define `about`, `about_each` and `reads`.
    """
    late: bool = False
    """Whether the scan depends on the findings of other rules, and so must run after them."""
    local: bool = False
    within: str | None = None
    comparison: Comparison | None = None
    draft_only: bool = False
    needs_earlier: bool = False
    """Whether it looks at an edit, and so runs only on a file that has changed since an earlier version."""


class Rule(NamedTuple):
    id: str
    severity: Level
    place: Place
    summary: Text
    why: Text | None
    source: Text | None
    checks: tuple[Check, ...]
    every_check: bool
    after: dict[str, Place]
    """The rules whose findings this one depends on, and where each is named."""
    options: tuple[str, ...]
    fix: Literal["safe", "unsafe", "conditional"] | None
    examples: tuple[Example, ...]
    layer: AnnotationLayer | None = None
    """The annotation layer that a review rule is about. None for any other rule."""


class LabelUse(NamedTuple):
    """A text that a rule compares with a field. Whether the field can have it depends on the configuration."""

    place: Place
    kind: str
    field: str
    label: str


class RuleSet(NamedTuple):
    name: str
    format: str
    namespace: str | None
    builtin: bool
    place: Place
    options: dict[str, Option]
    pattern_options: frozenset[str]
    prelude: str
    rules: tuple[Rule, ...]
    notes: tuple[Problem, ...] = ()
    """Notes about things that are valid, but probably not what the author meant."""
    searched_options: frozenset[str] = frozenset()
    """The options that are used on the right of `in`."""
    labels: tuple[LabelUse, ...] = ()
