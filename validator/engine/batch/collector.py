"""Gather outcomes into a report: filter first, cap afterwards."""

from __future__ import annotations

from bisect import bisect_left, bisect_right
from collections.abc import Callable, Sequence

from validator import formats
from validator.diagnostic import Diagnostic, Report
from validator.engine.batch.floods import FloodGauge
from validator.engine.check.outcome import Outcome
from validator.engine.inputs import fates
from validator.engine.inputs.fates import Fate
from validator.engine.inputs.jobs import Job
from validator.errors import Problem, about_several
from validator.wording import Text

Sieve = Callable[[Diagnostic], bool]
"""Says whether a diagnostic is new. It sees each one once, repeats in unreported files included."""


class Collector:
    def __init__(self, cap: int, is_new: Sieve | None, on_finding: Callable[[Diagnostic], None] | None) -> None:
        self._cap, self._is_new, self._on_finding = cap, is_new, on_finding
        self._report = Report()
        self._by_path: dict[str, list[Diagnostic]] = {}
        self._problems: dict[str, Problem] = {}
        self._once: dict[tuple[str, str], Diagnostic] = {}
        """Of what a large file reports only once, the earliest so far. Its parts may come in any order."""
        self._notes: dict[Text, set[str]] = {}
        self._failures: dict[str, Text] = {}
        self._formats: dict[str, str] = {}
        self._gauge = FloodGauge()
        self.passed_over: set[str] = set()

    def add_problems(self, job: Job, outcome: Outcome) -> None:
        for key, problem in outcome.problems:
            self._problems.setdefault(key, problem)
            self._failures.setdefault(job.target.path, problem.text)

    def fate(self, path: str) -> Fate:
        if path in self._failures:
            return Fate(path, "failed", self._failures[path])
        if path in self.passed_over:
            return Fate(path, "passed-over", fates.OTHER_CONTENT)
        title = formats.get(self._formats[path]).title
        return Fate(path, "checked", Text(f"as {title}", f"{title} 形式"))

    def add(self, job: Job, outcome: Outcome) -> None:
        path = job.target.path
        self.add_problems(job, outcome)
        if outcome.format is None:
            if not outcome.problems:
                self.passed_over.add(path)
            return
        if not job.target.reported:
            for diagnostic in outcome.diagnostics:
                if diagnostic.corpus_wide and self._is_new:
                    self._is_new(diagnostic)
            return
        self._by_path.setdefault(path, [])
        self._formats[path] = outcome.format
        for note in outcome.notes:
            self._notes.setdefault(note, set()).add(path)
        reported = []
        for index, diagnostic in enumerate(outcome.diagnostics):
            if outcome.abandoned:  # a file that was not read never passes, whatever the severities
                diagnostic = diagnostic._replace(severity="error")
                self._failures.setdefault(path, Text(diagnostic.message, diagnostic.message))
            if outcome.once and not outcome.abandoned and (once := outcome.once[index]):
                earliest = self._once.setdefault((path, once), diagnostic)
                self._once[path, once] = diagnostic if diagnostic.span < earliest.span else earliest
            elif self._keep(diagnostic, may_be_old=not outcome.abandoned):
                reported.append((index, diagnostic))
        if outcome.skipped:
            self._report.skipped += _untold(outcome.skipped, sorted(found.line for _, found in reported))
        self._gauge.add(path, outcome.spread, reported)

    def _keep(self, diagnostic: Diagnostic, may_be_old: bool) -> bool:
        """Whether it is reported. That a file could not be read is never an old finding."""
        if self._is_new and may_be_old and not self._is_new(diagnostic):
            self._report.known += 1
            return False
        if self._on_finding:
            self._on_finding(diagnostic)
        self._report.counts[diagnostic.rule, diagnostic.severity] += 1
        kept = self._by_path[diagnostic.path]
        kept.append(diagnostic)
        if len(kept) > 2 * self._cap:
            self._trim(kept)
        return True

    def _trim(self, kept: list[Diagnostic]) -> None:
        kept.sort(key=lambda diagnostic: (diagnostic.severity != "error", diagnostic.span, diagnostic.rule))
        self._gauge.spare(kept[self._cap :])
        del kept[self._cap :]

    def report(self) -> Report:
        for diagnostic in self._once.values():
            self._keep(diagnostic, may_be_old=True)
        report = self._report
        report.paths = sorted(self._by_path)
        for path in report.paths:
            self._trim(self._by_path[path])
            report.diagnostics += sorted(self._by_path[path], key=lambda found: (found.span, found.rule, found.message))
        report.floods = self._gauge.floods()
        report.crowded_out = self._gauge.crowded_out(report.floods)
        report.problems = list(self._problems.values())
        report.notes = [about_several(text, [*paths]) for text, paths in self._notes.items()]
        return report


def _untold(skipped: Sequence[tuple[int, int]], lines: list[int]) -> int:
    """How many of these ranges of lines hold none of the lines."""
    return sum(first > 0 and bisect_left(lines, first) == bisect_right(lines, last) for first, last in set(skipped))
