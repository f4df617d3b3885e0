"""Check one file, or one part of a large one."""

from __future__ import annotations

import os
from collections.abc import Iterator
from typing import TYPE_CHECKING, Any

from validator.config.setup import Settings
from validator.diagnostic import Diagnostic, Fix
from validator.engine.check.describer import Describer
from validator.engine.check.evaluation import Evaluation, Finding
from validator.engine.check.ignores import apply_ignores
from validator.engine.check.outcome import Outcome
from validator.engine.check.program import Program
from validator.engine.check.sentences import FEWEST_IN_A_FLOOD, Spread, spread_of
from validator.engine.inputs.files import BadGzip
from validator.engine.inputs.jobs import Job, Target
from validator.engine.inputs.reader import Reader, Reading
from validator.errors import Place, Problem, SetupError, shortage, unreadable
from validator.model import LimitExceeded, Node
from validator.model.file import File
from validator.wording import Text

if TYPE_CHECKING:
    from validator.engine.check.comparer import Comparer, Comparers

_SAID_BY_NO_RULE = Text(
    "not checked, and the rule that says why is off",
    "このファイルは読み込めず、検査できませんでした。理由を表示する規則が、設定で無効になっています",
)
_SAID_BY_CHECK = Text(
    "cannot be read; `annolint check` says why", "読み込めません。理由は `annolint check` で確認できます"
)
_NOTHING_TO_REVIEW = Text(
    "not reviewed: no review rule is on for this file", "このファイルに使える見直し規則がないため、見直していません"
)


class Checker:
    def __init__(self, reader: Reader) -> None:
        self.reader, self.setup = reader, reader.setup
        self._last: Reading | None = None
        self._programs: dict[tuple[str, Settings, bool], Program] = {}
        self._comparers: Comparers | None = None

    def program(self, format_name: str, path: str, keys_only: bool = False) -> Program:
        key = (format_name, self.setup.settings_for(path), keys_only)
        if key not in self._programs:
            self._programs[key] = Program(self.setup, *key)
        return self._programs[key]

    def has_corpus_rules(self, target: Target) -> bool:
        return target.format is None or bool(self.program(target.format, target.path, keys_only=True).checks)

    def release(self) -> None:
        """Let go of the last file's nodes."""
        if self._last:
            self._last.format.dismantle(self._last.tree)
            self._last = None
        for program in self._programs.values():
            program.fired_rules.clear()

    def check(self, job: Job) -> Outcome:
        path = job.target.path
        try:
            self._last = reading = self.reader.read(job)
            return self._outcome(job, reading) if reading else Outcome()
        except OSError as error:
            return Outcome(problems=[(path, unreadable(str(error.filename or path), error))])
        except SetupError:
            raise
        except Exception as error:  # a bug of ours; its text may quote the file, so only its kind is told
            if lacking := shortage(error):
                text = Text("not checked: ", "検査できませんでした: ").plus(lacking)
                return Outcome(problems=[(path, Problem(text, Place(path)))])
            if os.environ.get("ANNOLINT_DEBUG"):
                raise
            kind = type(error).__name__
            text = Text(
                f"not checked: internal error ({kind})", f"annolint の内部エラーのため、検査できませんでした({kind})"
            )
            return Outcome(problems=[(path, Problem(text, Place(path)))])

    def check_for_fixing(self, job: Job) -> tuple[Reading, list[tuple[Diagnostic, Fix | None]]] | None:
        """Each diagnostic with its whole fix, private or not."""
        if (reading := self.reader.read(job)) is None:
            return None
        _, describer, findings = self._evaluate(job, reading, self._comparer(job, reading))
        return reading, [(describer.diagnostic(finding, False), describer.fix(finding)) for finding in findings]

    def refusal(self, target: Target, error: BadGzip | LimitExceeded) -> Outcome:
        """The outcome for a large file that could not be cut into parts."""
        return self._outcome(Job(target, 0), self.reader.refused(target, error))

    def _comparer(self, job: Job, reading: Reading) -> Comparer | None:
        program = self.program(reading.format.name, reading.source.path, keys_only=not job.target.reported)
        if self.setup.request.review and job.target.reported and not program.checks:
            reading.tree.notes.append(_NOTHING_TO_REVIEW)
        if not program.tables:
            return None
        from validator.engine.check.comparer import Comparers

        self._comparers = self._comparers or Comparers(self.reader)
        return self._comparers.of(reading, program)

    def _evaluate(
        self, job: Job, reading: Reading, comparer: Comparer | None
    ) -> tuple[Evaluation, Describer, list[Finding]]:
        format, source, tree, _ = reading
        program = self.program(format.name, source.path, keys_only=not job.target.reported)
        evaluation = Evaluation(program, tree, File(source, format.name), comparer)
        findings = evaluation.run(job.taken or {}, job.part is not None)
        findings = [finding for finding in findings if _is_told(finding, reading)]
        findings.sort(key=lambda finding: finding.span)
        if tree.ignores:
            findings, faults = apply_ignores(findings, tree, program, format.name)
            findings += evaluation.settle_faults(faults)
        describer = Describer(program, reading, self.setup, self.setup.request.show_private)
        return evaluation, describer, list(_once(findings))

    def _outcome(self, job: Job, reading: Reading) -> Outcome:
        comparer = self._comparer(job, reading)
        evaluation, describer, findings = self._evaluate(job, reading, comparer)
        path, tree = job.target.path, reading.tree
        diagnostics, once = [], []
        for finding in findings:
            try:
                diagnostics.append(describer.diagnostic(finding, self.setup.request.pictures))
            except SetupError:
                raise
            except Exception as error:
                evaluation.rule_failed(finding.check_number, finding.node, error)
            else:
                once.append(_once_per_file(finding) if job.part else None)
        problems = [*evaluation.problems.items(), *(comparer.staleness() if comparer else ())]
        if tree.abandoned and not diagnostics and job.target.reported:
            text = _SAID_BY_CHECK if self.setup.request.review else _SAID_BY_NO_RULE
            problems.append((path, Problem(text, Place(path))))
        tells_names = any(found.withheld for found in diagnostics) or (evaluation.claims and not tree.privacy.may_hash)
        may_flood = (job.part or len(diagnostics) >= FEWEST_IN_A_FLOOD) and not self.setup.request.review
        return Outcome(
            reading.format.name,
            diagnostics,
            evaluation.claims,
            sorted(tree.wanted),
            once if job.part else (),
            problems,
            tree.abandoned,
            b"" if tells_names else reading.digest,  # what has no digest is never cached
            not job.target.reported,
            tree.skipped,
            tree.notes,
            spread_of(diagnostics, reading.source, reading.format) if may_flood else Spread(),
            tallies=comparer.tallies if comparer else (),
        )


def _is_told(finding: Finding, reading: Reading) -> bool:
    """Not if it is in borrowed text, nor if a byte that did not decode could be its cause."""
    line = finding.span.line
    if line in reading.source.undecodable and not (reading.tree.abandoned or reading.format.skips_undecodable):
        return finding.linked.check.subject == "undecodable"
    return line > 0


def _once(findings: list[Finding]) -> Iterator[Finding]:
    seen = set()
    for finding in findings:
        key = (finding.linked.rule.id, finding.group)
        if finding.group is None or key not in seen:
            seen.add(key)
            yield finding


def _once_per_file(finding: Finding) -> str | None:
    if isinstance(finding.node, File) or (finding.group and isinstance(finding.group[0], File)):
        return finding.linked.rule.id
    return f"{finding.linked.rule.id} {finding.group!r}" if finding.group and not _holds_node(finding.group) else None


def _holds_node(value: Any) -> bool:
    return any(map(_holds_node, value)) if isinstance(value, tuple) else isinstance(value, Node)
