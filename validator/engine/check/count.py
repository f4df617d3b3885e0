"""Count the documents of a corpus into a reference."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence

from validator.config.setup import Setup
from validator.diagnostic import Report
from validator.engine.check.checker import Outcome
from validator.engine.check.program import Program
from validator.engine.inputs.jobs import Job, JobName
from validator.engine.reference.index import ReferenceIndex
from validator.engine.reference.writer import ReferenceWriter
from validator.errors import Place, Problem
from validator.language.compiled import Thresholds
from validator.wording import Text

Checked = tuple[Job, Outcome, Program | None]
Walk = Callable[[Sequence[str], bool, Report], Iterable[Checked]]
"""Checks each file under some paths, and their context if asked. It adds its notes and problems to the report."""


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
