"""Run a program over one tree: scan every node, then decide which failed checks are reported."""

from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from typing import Any, NamedTuple

from validator import cache
from validator.diagnostic import Span
from validator.engine.check.program import ActiveCheck, Observation, Program, failure_reason
from validator.engine.inputs.jobs import Repeats
from validator.errors import Problem
from validator.model import Fault, Node, Tree
from validator.model.file import File
from validator.runtime.details import Mismatch, Occurrence
from validator.runtime.guards import RuleLimitExceeded
from validator.wording import Text

_FATAL = (RuleLimitExceeded, MemoryError, ImportError)
"""These errors stop a check for the rest of the run, whatever its `unless` says."""

Failure = tuple[int, Any, Any]
"""A check's number, the node, and the detail: None, a `Fault`, an earlier node, a `Mismatch`, a `Usual` or an error."""
Place = tuple[Node, str | None]
"""A node and one of its fields, or None for the whole node."""
Compare = Callable[[list[Observation]], Iterable[Failure]]
KeyUse = tuple[str, bool, tuple[int, ...]]
"""A use of a `unique` key that other files or parts must not repeat: its hash, if it is corpus-wide, its span."""


class Finding(NamedTuple):
    check_number: int
    active: ActiveCheck
    node: Node | None
    detail: Any
    span: Span
    group: Any
    """The value of `once_per`, or None."""


def locate(place: Place) -> Span:
    node, field = place
    return node.span() if field is None else node.locate(field)


def _key_name(rule: str, position: int, key: Any) -> str:
    """Hash a `unique` key, so that it is small and the cache holds no corpus text."""
    return cache.digest(f"{rule} {position} {key!a}".encode()).hex()


class Evaluation:
    def __init__(self, program: Program, tree: Tree, file: File, compare: Compare | None = None) -> None:
        self.program, self.tree, self.file, self._compare = program, tree, file, compare
        skipped = tree.skipped if program.has_review_rules else ()
        self._unreviewed = {line for first, last in skipped for line in range(first, last + 1)}
        """The lines of damaged sentences. Review rules neither count them nor report on them."""
        self.key_uses: list[KeyUse] = []
        self.problems: dict[str, Problem] = {}
        """The problems by rule id, so that a broken rule is named once."""
        self.tried: list[tuple[str, int]] = []
        self._failures: list[Failure] = []
        self._keys: list[Failure] = []

    def run(self, repeats: Repeats, is_part: bool) -> list[Finding]:
        program = self.program
        program.fired_rules.clear()
        program.namespace["meter"].slow_time.clear()
        self.problems = {program.checks[index].rule.id: problem for index, problem in program.stopped.items()}
        pending = self._scan("scan", repeats, is_part)
        for failure in self._fault_failures(self.tree.faults):
            pending.setdefault(failure[0], []).append(failure)
        findings: list[Finding] = []
        for index in sorted([*pending, *program.late]):
            if program.checks[index].check.late:
                pending |= self._scan(f"scan_{index}", repeats, is_part)
            findings += self._findings(pending.get(index, ()))
        self.tried = program.take_tried()
        return findings

    def findings_for_faults(self, faults: Iterable[Fault]) -> list[Finding]:
        return list(self._findings(self._fault_failures(faults)))

    def _fault_failures(self, faults: Iterable[Fault]) -> list[Failure]:
        return [(index, fault.node, fault) for fault in faults for index in self.program.by_fault.get(fault.name, ())]

    def _findings(self, failures: Iterable[Failure]) -> Iterator[Finding]:
        for index, node, detail in failures:
            if self._unreviewed and node and node.line in self._unreviewed and self.program.checks[index].rule.layer:
                continue
            try:
                if index not in self.program.stopped and (finding := self._finding(index, node, detail)):
                    yield finding
            except Exception as error:
                self.rule_failed(index, node, error)

    def _nodes(self, kind: str) -> Iterable[Node]:
        if kind in ("file", "line") and not self.tree.abandoned:
            return [self.file] if kind == "file" else self.file.lines
        return self.tree.nodes.get(kind, ())

    def _scan(self, name: str, repeats: Repeats, is_part: bool) -> dict[int, list[Failure]]:
        failures, keys = self._failures, self._keys
        self.program.namespace[name](
            self._nodes, failures, failures.append, keys.append, {}.setdefault, self._record_error
        )
        if keys:
            self._compare_keys(repeats, is_part)
        if self.program.tables and name == "scan":
            observed = self.program.take_observed()
            if self._unreviewed:
                observed = [one for one in observed if one[1].line not in self._unreviewed]
            failures += self._compare(observed) if self._compare else ()
        by_check: dict[int, list[Failure]] = {}
        for failure in failures:
            by_check.setdefault(failure[0], []).append(failure)
        failures.clear()
        keys.clear()
        return by_check

    def _record_error(self, index: int, node: Node, error: Exception) -> None:
        if isinstance(error, _FATAL):
            self.rule_failed(index, node, error)
        self._failures.append((index, node, error.with_traceback(None)))  # its frames would keep the tree alive

    def _compare_keys(self, repeats: Repeats, is_part: bool) -> None:
        first: dict[tuple[int, Any], Node] = {}
        for index, node, key in self._keys:
            try:
                earlier = first.setdefault((index, key), node)
                rule, check, _, position = self.program.checks[index]
                shared = check.within == "corpus"
                name = _key_name(rule.id, position, key) if shared or is_part else ""
                if name and earlier is node:
                    self.key_uses.append((name, shared, tuple(self._span(index, node, None))))
                if name in repeats and (earlier is node or repeats[name][0] == self.file.source.path):
                    path, span = repeats[name]
                    across_files = path != self.file.source.path
                    self._failures.append((index, node, Occurrence(path, Span(*span), name if across_files else None)))
                elif earlier is not node:
                    self._failures.append((index, node, earlier))
            except Exception as error:
                self._record_error(index, node, error)

    def _span(self, index: int, node: Any, detail: Any) -> Span:
        if place := self.program.functions(index).get("place"):
            return locate(place(node, detail))
        if isinstance(detail, Fault):
            return detail.span
        return locate(detail.target if isinstance(detail, Mismatch) and detail.target else (node, None))

    def _finding(self, index: int, node: Any, detail: Any) -> Finding | None:
        active, functions, fired_rules = (
            self.program.checks[index],
            self.program.functions(index),
            self.program.fired_rules,
        )
        if (
            active.check.method in ("assert", "unique", "consistent")
            and not active.rule.every_check
            and fired_rules.fired(node, (active.rule.id,))
        ):
            return None  # an earlier check of the same rule has already fired
        if active.check.method == "unique" and not isinstance(detail, Occurrence | Exception):
            detail = Occurrence(self.file.source.path, self._span(index, detail, None))
        if isinstance(detail, Exception):
            with suppress(AttributeError):  # `unless` may read a `problem` or `first` that there is not
                if functions["silent"](node, detail):
                    return None
            raise detail
        if functions["silent"](node, detail):
            return None
        if active.check.needs_earlier and self._is_ignored(active.rule.id, self._span(index, node, detail).line):
            return None  # the comment outlives the edit, so it must not hide the rules that this one stands in for
        fired_rules.add(node, active.rule.id)
        if isinstance(detail, Mismatch) and detail.target:
            fired_rules.add(detail.target[0], active.rule.id)
        if active.severity is None:
            return None
        group = (functions["group"](node, detail),) if "group" in functions else None
        return Finding(index, active, node, detail, self._span(index, node, detail), group)

    def _is_ignored(self, rule: str, line: int) -> bool:
        names = rule, rule.removeprefix(f"{self.file.format}/")
        return any(one.rule in names and one.first_line <= line <= one.last_line for one in self.tree.ignores)

    def rule_failed(self, index: int, node: Node | None, error: Exception) -> None:
        rule = self.program.checks[index].rule
        place = f"{self.file.source.path}:{node.line if node else self.file.line}"
        text = Text(
            f"the rule {rule.id} failed on {place}: ", f"{place} の検査中に、規則 {rule.id} を実行できませんでした: "
        )
        reason = failure_reason(error, self.tree.privacy.private)
        problem = self.problems.setdefault(rule.id, Problem(text.plus(reason), rule.place))
        if isinstance(error, _FATAL):
            self.program.stopped[index] = problem
