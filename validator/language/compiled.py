"""A rule set after checking: plain data that can be cached and linked without YAML or pydantic."""

from __future__ import annotations

from typing import Any, Literal, NamedTuple

from validator.errors import Place, Problem
from validator.wording import Text

Level = Literal["error", "warning", "off"]
AnnotationLayer = Literal["word", "split", "reading", "boundary", "dependency", "entity", "rel"]
Method = Literal["assert", "unique", "consistent", "schema", "xpath", "syntax"]

INDEX = "\0"
"""Stands for a check's number in its `scan`. No string literal can hold it, as those are written with `repr`."""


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


class Thresholds(NamedTuple):
    usual: int = 5
    own: int | None = None
    share: float = 0.15

    @property
    def fewest_heard(self) -> int:
        """Most keys occur in one document. A reference can leave them out unless a check would act on one."""
        return min(self.usual, 2)

    def are_met(self, usual: int, own: int) -> bool:
        """Both count documents. `own` includes the one under review, and `usual` does not."""
        return usual >= self.usual and own <= (self.own or own) and own / (own + usual) <= self.share


class Comparison(NamedTuple):
    """What a `consistent` check needs besides its code."""

    meaning: str
    """Changes with what is counted, and not with words or thresholds."""
    options: tuple[str, ...]
    """Those that change what is counted."""
    finished: Thresholds
    draft: Thresholds

    @property
    def hears_one_document(self) -> bool:
        return 1 in (self.finished.usual, self.draft.usual)


class Check(NamedTuple):
    method: Method
    subject: str
    """The node kind, or for `syntax` the fault."""
    scan: str
    """Python statements for the body of a loop over the nodes. They call `found`, `claim` or `observe`."""
    functions: str
    """Python that defines `silent`, and any of `group`, `place`, `message`, `help`, `related` and `fix`."""
    late: bool = False
    """The scan asks what other rules found, so it runs after them."""
    local: bool = False
    within: str | None = None
    comparison: Comparison | None = None
    draft_only: bool = False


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
    """The rules whose findings it looks at."""
    options: tuple[str, ...]
    fix: Literal["safe", "unsafe", "conditional"] | None
    examples: tuple[Example, ...]
    layer: AnnotationLayer | None = None
    """Only a review rule has one."""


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
    """What is valid, but probably not what the author meant."""
    searched_options: frozenset[str] = frozenset()
    """Those that stand after `in`."""
