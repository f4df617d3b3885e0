"""Before a run with `consistent` checks: open the stored reference, or count a corpus."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import NamedTuple

from validator.config.setup import Setup
from validator.diagnostic import Report
from validator.engine.check.checker import Outcome
from validator.engine.check.program import Program
from validator.engine.inputs.jobs import Job, JobName
from validator.engine.reference.index import ReferenceIndex
from validator.engine.reference.writer import ReferenceWriter
from validator.errors import Place, Problem
from validator.language.compiled import Thresholds
from validator.paths import shown
from validator.wording import Text

_FEWEST_DOCUMENTS = 10
_FEWEST_LINES = 30_000
"""About 18,000 words of KNP. A corpus of that size gave almost no findings."""

_COUNTING_SHARE = 0.8
"""The share of the progress bar that counting takes."""

Checked = tuple[Job, Outcome, Program | None]
Walk = Callable[[Sequence[str], bool, Report], Iterable[Checked]]
"""Checks each file under some paths, and their context if asked. It adds its notes and problems to the report."""
Progress = Callable[[float], None] | None


class Counted(NamedTuple):
    reference: ReferenceIndex
    notes: list[Problem]
    problems: list[Problem]
    final_outcomes: dict[JobName, Outcome]
    """The outcomes of the jobs that need no second reading, since no comparison can find anything in them."""


class Count:
    """Counts the documents of a corpus, in one pass."""

    def __init__(self, setup: Setup, walk: Walk, compact: bool = False) -> None:
        self._setup, self._walk = setup, walk
        self._writer = ReferenceWriter(compact)
        self._programs: set[Program] = set()
        self._private: set[str] = set()
        self._problems: dict[str, Problem] = {}
        self._discovered = Report()

    @property
    def problems(self) -> list[Problem]:
        return [*self._discovered.problems, *self._problems.values()]

    @property
    def notes(self) -> list[Problem]:
        files = len(self._private)
        text = Text(
            f"left out of the reference, as it may hold names ({files:,} in all)",
            f"人名を含む可能性があるため、参照データに入れていません(計 {files:,} ファイル)",
        )
        return self._discovered.notes + ([Problem(text, Place(min(self._private)))] if files else [])

    def of(self, paths: Sequence[str]) -> ReferenceIndex:
        for _ in self._documents(paths, with_context=False):
            pass
        self._drop_single_keys(all_tables=False)
        return self._finish()

    def of_itself(self, paths: Sequence[str]) -> tuple[ReferenceIndex, dict[JobName, Outcome]]:
        """Count the run's own files. Also return the outcome of each job in which no comparison can find anything."""
        checked = list(self._documents(paths, with_context=True))
        self._drop_single_keys(all_tables=not self._private)  # only a file that is not counted could ask for one
        thresholds: dict[str, list[Thresholds]] = {}
        for program, index, table in self._checks():
            thresholds.setdefault(table, []).append(program.thresholds[index])
        to_recheck = self._writer.to_recheck(thresholds)
        final_outcomes = {name: outcome for name, outcome, numbers in checked if to_recheck.isdisjoint(numbers)}
        return self._finish(None if self._private else to_recheck), final_outcomes

    def _checks(self) -> Iterator[tuple[Program, int, str]]:
        return ((program, index, table) for program in self._programs for index, table in program.tables.items())

    def _drop_single_keys(self, all_tables: bool) -> None:
        comparisons = {table: program.checks[index].check.comparison for program, index, table in self._checks()}
        for table, comparison in comparisons.items():
            if all_tables or not (comparison and comparison.counts_single_documents):
                self._writer.drop_single_keys(table)

    def _documents(self, paths: Sequence[str], with_context: bool) -> Iterator[tuple[JobName, Outcome, list[int]]]:
        copies = self._setup.request.reference_copies
        for job, outcome, program in self._walk(paths, with_context, self._discovered):
            self._problems |= outcome.problems
            if program:
                self._programs.add(program)
            if outcome.document_counts is None:
                self._private.add(job.target.path)
            elif copies:
                for counts in outcome.document_counts:
                    self._writer.add_copies(counts, copies)
            else:
                yield (
                    job.name,
                    outcome._replace(document_counts=()),
                    list(map(self._writer.add, outcome.document_counts)),
                )

    def _finish(self, to_recheck: set[int] | None = None) -> ReferenceIndex:
        rules: dict[str, set[str]] = {}
        for program, index, table in self._checks():
            rules.setdefault(program.checks[index].rule.id, set()).add(table)
        return ReferenceIndex(self._writer.finish(rules), to_recheck=to_recheck)


def gather(setup: Setup, paths: Sequence[str], walk: Walk) -> Counted:
    """Open or count the reference that was named. Without one, count the run's own files."""
    count, path = Count(setup, walk), setup.reference
    final_outcomes: dict[JobName, Outcome] = {}
    if path is None:
        reference, final_outcomes = count.of_itself(paths)
    elif os.path.isdir(path):
        reference = count.of([path])
    else:
        reference = ReferenceIndex.load(shown(path))
    notes = count.notes
    if reference.rules or path:
        notes += too_little_data(reference, path and shown(path))
    return Counted(reference, notes, count.problems, final_outcomes)


def too_little_data(reference: ReferenceIndex, path: str | None) -> list[Problem]:
    documents, lines = reference.documents, reference.lines
    if documents >= _FEWEST_DOCUMENTS and lines >= _FEWEST_LINES:
        return []
    text = Text(
        f"too little data to compare with ({documents:,} document{'' if documents == 1 else 's'}, {lines:,} lines), "
        "so most unusual analyses go unnoticed; rules that look at one sentence are not affected",
        f"比較に使えるデータが少ないため({documents:,} 文書、{lines:,} 行)、ほかの文書との食い違いはほとんど"
        "見つかりません。1 文だけを見る規則には影響しません",
    )
    return [Problem(text, Place(path) if path else None)]


def share_progress(setup: Setup, progress: Progress) -> tuple[Progress, Progress]:
    """Split one progress bar into a part for counting and a part for checking."""
    if progress is None or (setup.reference and not os.path.isdir(setup.reference)):
        return None, progress
    return (
        lambda done: progress(done * _COUNTING_SHARE),
        lambda done: progress(_COUNTING_SHARE + done * (1 - _COUNTING_SHARE)),
    )
