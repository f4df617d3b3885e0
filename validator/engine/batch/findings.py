"""The findings of a run: collected first, then matched against known ones by the caller, and capped last."""

from __future__ import annotations

import pickle
from bisect import bisect_left, bisect_right
from collections import Counter
from collections.abc import Iterator
from itertools import count
from typing import IO, TYPE_CHECKING

from validator import formats, git
from validator.diagnostic import Diagnostic, Report
from validator.engine.check.checker import Outcome, Searched
from validator.engine.check.floods import FloodDetector
from validator.engine.inputs import statuses
from validator.engine.inputs.jobs import Job, JobName
from validator.engine.inputs.statuses import FileStatus
from validator.errors import Problem, about_several
from validator.wording import Text

if TYPE_CHECKING:
    from validator.diff import FileDiff
    from validator.engine.reference.index import ReferenceIndex

MOST_IN_MEMORY = 10_000
"""Further diagnostics wait in a temporary file, so that a huge file full of faults cannot fill the memory."""


class Findings:
    """Everything that a run found, with no limit per file. Each finding has a number, in the order of collection."""

    def __init__(self, limit_per_file: int) -> None:
        self._limit = limit_per_file
        self._outcomes: list[tuple[str, bool, Outcome]] = []
        """The path of each file or part that has findings, whether they are reported, and its outcome."""
        self._in_memory = 0
        self._overflow: IO[bytes] | None = None
        self._offsets: list[int] = []
        self.paths: list[str] = []
        """The files that were checked."""
        self.problems: list[Problem] = []
        self.notes: list[Problem] = []
        self.statuses: list[FileStatus] = []
        """Whether each file under the named paths was checked, if the run was asked to list them."""
        self.reference: ReferenceIndex | None = None
        """What the documents were compared with. Fixes must be tried against the same."""
        self.jobs: dict[JobName, Job] = {}
        """The jobs that have a fix, and read more than their own text. Fixes must be tried against the same."""
        self.diffs: list[FileDiff] = []
        self.known: set[int] = set()
        """The numbers of the findings that a baseline, an earlier commit or the accepted file already has."""
        self.stale = 0
        self.dropped: set[int] = set()
        """The numbers of the findings that another run has shown. They are not counted."""
        self.fails = False
        """Whether the run fails for those."""
        self.converted: dict[str, list[tuple[str, str]]] = {}
        """What git converts in each file by itself. A finding that asks for no more than that is dropped."""
        self.tried: Counter[str] = Counter()
        self.searched: list[tuple[str, Searched]] = []

    def add(self, path: str, reported: bool, outcome: Outcome) -> None:
        self._outcomes.append((path, reported, outcome))
        self._in_memory += len(outcome.diagnostics)
        if self._in_memory > MOST_IN_MEMORY and not self.searched:  # a search lists all its hits at the end
            if self._overflow is None:
                import tempfile
                import weakref

                self._overflow = tempfile.TemporaryFile()  # noqa: SIM115
                weakref.finalize(self, self._overflow.close)
            self._offsets.append(self._overflow.seek(0, 2))
            pickle.dump(self._outcomes, self._overflow, pickle.HIGHEST_PROTOCOL)
            self._outcomes, self._in_memory = [], 0

    def _each_outcome(self) -> Iterator[tuple[str, bool, Outcome, dict[int, tuple[int, Diagnostic]]]]:
        """Yield each outcome with its findings and their numbers, by their index in it."""
        numbers = count()
        for offset in [*self._offsets, None]:
            outcomes = self._outcomes
            if self._overflow and offset is not None:
                self._overflow.seek(offset)
                outcomes = pickle.load(self._overflow)
            for path, reported, outcome in outcomes:
                numbered = {index: (next(numbers), found) for index, found in enumerate(outcome.diagnostics)}
                if (made := self.converted.get(path, [])) or self.dropped:
                    numbered = {
                        index: (number, found)
                        for index, (number, found) in numbered.items()
                        if not (number in self.dropped or _asks_only_for(found, made))
                    }
                yield path, reported, outcome, numbered

    def matchable(self) -> Iterator[tuple[int, Diagnostic]]:
        """Yield the findings that may be known ones, with their numbers.

        That a file could not be read is never known. A repeat in a file that is only context is yielded, though it
        is not reported: it uses up its known finding, which must not hide a repeat elsewhere.
        """
        for _, reported, outcome, numbered in self._each_outcome():
            yield from () if reported and outcome.abandoned else numbered.values()

    def new_with_numbers(self) -> Iterator[tuple[int, Diagnostic]]:
        for _, reported, _, numbered in self._each_outcome():
            yield from (pair for pair in numbered.values() if reported and pair[0] not in self.known)

    def new(self) -> Iterator[Diagnostic]:
        """Yield the reported findings that are not known."""
        return (found for _, found in self.new_with_numbers())

    def report(self) -> Report:
        """Count the new findings, and keep as many for each file as the limit allows, errors first."""
        report, detector = Report(fails=self.fails), FloodDetector()
        by_path: dict[str, list[Diagnostic]] = {}

        def cap(kept: list[Diagnostic]) -> list[Diagnostic]:
            kept.sort(key=lambda found: (found.severity != "error", found.span, found.rule))
            detector.keep_some(kept[self._limit :])
            del kept[self._limit :]
            return kept

        for path, reported, outcome, numbered in self._each_outcome():
            if not reported:
                continue
            new = [(index, found) for index, (number, found) in numbered.items() if number not in self.known]
            report.known += len(numbered) - len(new)
            report.counts.update((found.rule, found.severity) for _, found in new)
            report.skipped += _skipped_without_finding(outcome, sorted(found.line for _, found in new))
            detector.add(path, outcome.sentence_numbers, new)
            kept = by_path.setdefault(path, [])
            kept += (found for _, found in new)
            if len(kept) > 2 * self._limit:
                cap(kept)
        for path in sorted(by_path):
            report.diagnostics += sorted(cap(by_path[path]), key=lambda found: (found.span, found.rule, found.message))
        report.floods = detector.floods()
        report.crowded_out = detector.crowded_out(report.floods)
        report.paths, report.stale, report.tried = self.paths, self.stale, [*self.tried.items()]
        report.problems, report.notes = [*self.problems], [*self.notes]
        return report


def _asks_only_for(found: Diagnostic, conversions: list[tuple[str, str]]) -> bool:
    fix = found.fix
    return bool(fix and fix.save_as and not fix.edits and all(change in conversions for change in fix.save_as))


def _skipped_without_finding(outcome: Outcome, lines: list[int]) -> int:
    """Count the damaged sentences that hold none of these lines."""
    ranges = set(outcome.skipped)
    return sum(first > 0 and bisect_left(lines, first) == bisect_right(lines, last) for first, last in ranges)


class Collector:
    """Turns the outcomes of jobs, as they come, into `Findings`."""

    def __init__(self, limit_per_file: int) -> None:
        self._findings = Findings(limit_per_file)
        self._problems: dict[str, Problem] = {}
        self._once: dict[tuple[str, str], Diagnostic] = {}
        """The earliest so far of each finding that a large file reports once. Its parts may come in any order."""
        self._notes: dict[Text, set[str]] = {}
        self._failures: dict[str, Text] = {}
        self._formats: dict[str, str] = {}
        self._stored_wrongly: set[str] = set()
        """The files that some fix would save with another encoding or other line ends."""
        self.passed_over: set[str] = set()

    def add_problems(self, job: Job, outcome: Outcome) -> None:
        for key, problem in outcome.problems:
            self._problems.setdefault(key, problem)
            self._failures.setdefault(job.target.path, problem.text)

    def status(self, path: str) -> FileStatus:
        if path in self._failures:
            return FileStatus(path, "failed", self._failures[path])
        if path in self.passed_over:
            return FileStatus(path, "passed-over", statuses.OTHER_CONTENT)
        title = formats.get(self._formats[path]).title
        return FileStatus(path, "checked", Text(f"as {title}", f"{title} 形式"))

    def add(self, job: Job, outcome: Outcome) -> None:
        path, diagnostics, sentence_numbers = job.target.path, outcome.diagnostics, outcome.sentence_numbers
        self.add_problems(job, outcome)
        if outcome.format is None:
            if not outcome.problems:
                self.passed_over.add(path)
            return
        if not job.target.reported:
            if repeats := [found for found in diagnostics if found.corpus_wide]:
                self._findings.add(path, False, Outcome(diagnostics=repeats))
            return
        self._formats[path] = outcome.format
        if outcome.diff:
            self._findings.diffs.append(outcome.diff)
        if (job.earlier or job.elsewhere) and any(found.fix for found in diagnostics):
            self._findings.jobs[job.name] = job._replace(part=None)
        for rule, nodes in outcome.tried:
            self._findings.tried[rule] += nodes
        if outcome.searched:
            self._findings.searched.append((path, outcome.searched))
        for note in outcome.notes:
            self._notes.setdefault(note, set()).add(path)
        if any(found.fix and found.fix.save_as for found in diagnostics):
            self._stored_wrongly.add(path)
        if outcome.abandoned:  # a file that was not read never passes, whatever the severities
            diagnostics = [found._replace(severity="error") for found in diagnostics]
            for found in diagnostics:
                self._failures.setdefault(path, Text(found.message, found.message))
        elif any(outcome.once):
            for found, key in zip(diagnostics, outcome.once, strict=True):
                if key and found.span < self._once.setdefault((path, key), found).span:
                    self._once[path, key] = found
            diagnostics = [found for found, key in zip(diagnostics, outcome.once, strict=True) if not key]
            sentence_numbers = sentence_numbers._replace(
                numbers=[n for n, key in zip(sentence_numbers.numbers, outcome.once, strict=False) if not key]
            )
        if diagnostics or outcome.skipped or sentence_numbers.sentences:
            kept = Outcome(
                diagnostics=diagnostics,
                abandoned=outcome.abandoned,
                skipped=outcome.skipped,
                sentence_numbers=sentence_numbers,
            )
            self._findings.add(path, True, kept)

    def finish(self) -> Findings:
        findings = self._findings
        for (path, _), found in self._once.items():
            findings.add(path, True, Outcome(diagnostics=[found]))
        # Git is asked here and not in a rule, so that a cached result does not depend on git's settings.
        findings.converted = git.conversions(self._stored_wrongly)
        findings.paths = sorted(self._formats)
        findings.problems = list(self._problems.values())
        findings.notes = [about_several(text, [*paths]) for text, paths in self._notes.items()]
        return findings
