"""A whole run: check each file by itself, then check again the few whose result depends on others."""

import os
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import closing
from typing import TYPE_CHECKING, NamedTuple

from validator import formats
from validator.config.setup import Setup
from validator.diagnostic import Report
from validator.engine.batch import pool
from validator.engine.batch.corpus_keys import ContextKeys, FirstUses
from validator.engine.batch.findings import Collector, Findings
from validator.engine.batch.result_cache import ResultCache
from validator.engine.check.checker import Checker, Outcome
from validator.engine.inputs import statuses
from validator.engine.inputs.dependencies import Changes
from validator.engine.inputs.discovery import Discovery
from validator.engine.inputs.files import BadGzip, Overlay
from validator.engine.inputs.jobs import EarlierFiles, Job, JobName, Repeats, Target
from validator.engine.inputs.parts import Splitter
from validator.engine.inputs.reader import Reader
from validator.engine.inputs.statuses import FileStatus
from validator.errors import unreadable
from validator.model import LimitExceeded
from validator.paths import composed

if TYPE_CHECKING:
    from validator.diff import Diff
    from validator.engine.batch.counting import Counted
    from validator.engine.check.count import Checked
    from validator.engine.inputs.earlier import EarlierJobs
    from validator.engine.inputs.passages import SearchArea
    from validator.engine.reference.index import ReferenceIndex


class RunOptions(NamedTuple):
    jobs: int = 1
    use_cache: bool = False
    overlay: Overlay | None = None
    shard: tuple[int, int] | None = None
    """With (I, N), report only on the files of shard I out of N, counted from 1."""
    progress: Callable[[float], None] | None = None
    list_files: bool = False
    """Fill in `Findings.statuses`."""
    changes: Changes | None = None
    """The changes of a commit. The files whose results they may alter are checked too."""
    as_committed: bool = False
    """The files are those of a commit, so git need not be asked what is ignored or tracked."""
    earlier: EarlierFiles | None = None
    """The version before the edit, for the rules that look at it."""


class _Pending(NamedTuple):
    repeats: Repeats
    unresolved: Sequence[str]
    area: "SearchArea | None"


def collect(setup: Setup, paths: Iterable[str], options: RunOptions) -> Findings:
    """Check the files under these paths. If some rules compare documents, first open or count their reference."""
    setup.review_rules.refuse_unusable()
    if not setup.review_rules.need_reference:
        return _Run(setup, options).check(paths)
    from validator.engine.batch import counting

    paths, options = list(paths), options._replace(use_cache=False)  # each result depends on the whole reference
    before, after = counting.share_progress(setup, options.progress)
    first = _Run(setup, options._replace(progress=before), counting=True)
    reference, notes, problems, final_outcomes = counting.gather(setup, paths, first.each_with_all_rules)
    findings = _Run(setup, options._replace(progress=after), reference, final_outcomes).check(paths)
    findings.reference = reference
    findings.problems = list(dict.fromkeys(problems + findings.problems))
    findings.notes = list(dict.fromkeys(notes + findings.notes))
    return findings


def run(setup: Setup, paths: Iterable[str], options: RunOptions) -> Report:
    """Check the files under these paths, and report every finding as new."""
    return collect(setup, paths, options).report()


def compare(setup: Setup, paths: Iterable[str], options: RunOptions) -> "Diff":
    """Compare the files under these paths with `options.earlier`."""
    from validator.engine.batch.diffing import joined

    setup = Setup(setup.request._replace(diff=True, corpus=()), setup.config)
    run = _Run(setup, options._replace(use_cache=False))
    findings = run.check(paths)
    assert run.earlier
    return joined(findings, run.earlier, run.checker)


def count_reference(setup: Setup, paths: Sequence[str], options: RunOptions) -> "Counted":
    """Count the documents under these paths, for a reference file."""
    from validator.engine.batch import counting
    from validator.engine.check.count import Count

    setup.review_rules.refuse_unusable()
    first = _Run(setup, options._replace(use_cache=False), counting=True)
    count = Count(setup, first.each_with_all_rules, compact=True)
    reference = count.of(paths)
    return counting.Counted(reference, count.notes + counting.too_little_data(reference, None), count.problems, {})


def _shard_of(location: str, shares: int) -> int:
    """Return a file's shard. It depends on the stem of the name alone, so all checkouts and a talk's files agree."""
    import zlib

    stem = os.path.splitext(composed(os.path.basename(location)).removesuffix(".gz"))[0]
    return zlib.crc32(stem.encode(errors="surrogatepass")) % shares + 1


class _Run:
    def __init__(
        self,
        setup: Setup,
        options: RunOptions,
        reference: "ReferenceIndex | None" = None,
        final_outcomes: Mapping[JobName, Outcome] | None = None,
        counting: bool = False,
    ) -> None:
        self.setup, self.options, self.final_outcomes = setup, options, final_outcomes or {}
        self.reader = Reader(setup, options.overlay, digests=options.use_cache)
        self.checker = Checker(self.reader, reference, counting)
        self.splitter = Splitter(self.reader)
        self.collector = Collector(setup.limits.diagnostics_per_file)
        self.cache = ResultCache(self.reader, "alone") if options.use_cache else None
        self.pending: dict[Target, dict[int | None, _Pending]] = {}
        self.abandoned: set[str] = set()
        self.earlier: EarlierJobs | None = None

    def check(self, paths: Iterable[str]) -> Findings:
        options = self.options
        discovery = Discovery(self.reader, options.list_files, options.as_committed)
        targets = discovery.targets(paths, options.changes)
        named = [self._in_shard(target) for target in targets if target.reported]
        if options.earlier:
            from validator.engine.inputs.earlier import EarlierJobs

            self.earlier = EarlierJobs(self.reader, options.earlier, named)
        self._first_pass([target for target in targets if not target.reported], named)
        if self.pending:
            self._second_pass()
        findings = self.collector.finish()
        problems, notes = discovery.problems_and_notes(self.collector.passed_over & {target.path for target in named})
        findings.problems = discovery.problems + problems + findings.problems
        findings.notes = notes + findings.notes
        if self.earlier and not self.setup.request.diff:
            findings.notes += self.earlier.notes()
        if self.setup.request.count_tried:  # a rule for a format that no file has was tried on nothing
            findings.tried.update(dict.fromkeys(self.setup.house_rules(), 0))
        if options.list_files:
            failed = (FileStatus(place.path, "failed", text) for text, place in discovery.problems if place)
            findings.statuses = sorted({*discovery.statuses(), *failed, *map(self._status, named)})
        return findings

    def each_with_all_rules(
        self, paths: Sequence[str], with_context: bool, problems_and_notes: Report
    ) -> "Iterator[Checked]":
        """Check each file by itself with all its rules, context too, in an order that is the same in every checkout."""
        discovery, passed_over = Discovery(self.reader, as_committed=self.options.as_committed), set()
        found = discovery.targets(paths, self.options.changes if with_context else None)
        targets = [target._replace(reported=True) for target in found if target.reported or with_context]
        targets.sort(key=lambda target: self.setup.identity(target.path))
        for job, outcome in self._each_alone(targets, self.options.jobs):
            if not (outcome.format or outcome.problems):
                passed_over.add(job.target.path)
            yield job, outcome, self.checker.program(outcome.format, job.target.path) if outcome.format else None
        problems, problems_and_notes.notes = discovery.problems_and_notes(passed_over)
        problems_and_notes.problems = discovery.problems + problems

    def _status(self, target: Target) -> FileStatus:
        return (
            self.collector.status(target.path)
            if target.reported
            else FileStatus(target.path, "excluded", statuses.OTHER_SHARD)
        )

    def _in_shard(self, target: Target) -> Target:
        """Make a file of another shard context. It still gives its keys, so the shards together miss no repeat."""
        if self.options.shard is None:
            return target
        share, shares = self.options.shard
        return target._replace(reported=_shard_of(self.setup.locations.of_file(target.path), shares) == share)

    def _steps(self, target: Target) -> Iterator[pool.Step]:
        try:
            for job in self.splitter.jobs(target):
                if target.path not in self.abandoned:
                    yield self.earlier.with_earlier(job) if self.earlier and target.reported else job, None
        except OSError as error:
            yield Job(target, 0), Outcome(problems=[(target.path, unreadable(target.path, error))])
        except (BadGzip, LimitExceeded) as error:
            yield Job(target, 0), self.checker.refusal(target, error)

    def _each_alone(
        self, targets: list[Target], workers: int, show_progress: bool = True
    ) -> Iterator[tuple[Job, Outcome]]:
        def steps() -> Iterator[pool.Step]:
            for number, target in enumerate(targets):
                for job, outcome in self._steps(target):
                    if self.options.progress and show_progress:
                        self.options.progress((number + self.splitter.fraction_read(job)) / len(targets))
                    if self.final_outcomes and target.reported:
                        outcome = outcome or self.final_outcomes.get(job.name)
                    yield job, outcome or (self.cache.get(job) if self.cache else None)

        for job, outcome in pool.complete(steps(), self.checker, workers):
            if self.cache:
                self.cache.put(job, outcome)
            yield job, outcome

    def _first_pass(self, context: list[Target], named: list[Target]) -> None:
        keys = ContextKeys(self.reader, self.options.use_cache, self.checker.has_corpus_rules)
        unknown = keys.unknown(context)
        keys.learn(unknown, map(self._with_problems_noted, self._each_alone(unknown, self.options.jobs)))
        named = [target for target in named if target.reported or self.checker.has_corpus_rules(target)]
        with closing(FirstUses()) as key_uses:
            for job, outcome in self._each_alone(named, self.options.jobs):
                if files_with := keys.files_with(outcome.key_uses):
                    for earlier in self._each_alone(files_with, workers=1, show_progress=False):
                        self._compare_keys(key_uses, *earlier)
                self._compare_keys(key_uses, job, outcome)
        if self.cache:
            self.cache.save()
        self.abandoned.clear()

    def _with_problems_noted(self, result: tuple[Job, Outcome]) -> tuple[Job, Outcome]:
        self.collector.add_problems(*result)
        return result

    def _compare_keys(self, key_uses: FirstUses, job: Job, outcome: Outcome) -> None:
        path = job.target.path
        if path in self.abandoned:
            return
        if outcome.abandoned:
            self.abandoned.add(path)
        repeats = key_uses.add(path, outcome.key_uses)
        area = self._search_area(job, outcome) if outcome.unresolved and job.target.reported else None
        if outcome.format and (repeats or area):
            parts = self.pending.setdefault(job.target, {})
            parts[job.part and job.part.number] = _Pending(repeats, outcome.unresolved, area)
        else:
            self.collector.add(job, outcome)

    def _search_area(self, job: Job, outcome: Outcome) -> "SearchArea | None":
        """Return where to look for the ids that a file refers to but lacks: its folder, or else its own other parts."""
        from validator.engine.inputs.passages import SearchArea

        path, name = job.target.path, outcome.format or formats.ANY
        if (folder := self.reader.dependencies.referenced_folder(path, name)) is not None:
            return SearchArea(name, folder, is_folder=True)
        return SearchArea(name, path, is_folder=False) if job.part else None

    def _second_pass(self) -> None:
        from validator.engine.inputs.passages import Passages

        passages = Passages(self.reader, self.splitter)
        for target, pending in ((target, one) for target, parts in self.pending.items() for one in parts.values()):
            if pending.area:
                passages.want(pending.area, pending.unresolved)
                if self.earlier:
                    self.earlier.want(target.path, pending.area, pending.unresolved)
        cache = ResultCache(self.reader, "with others") if self.cache else None

        def steps() -> Iterator[pool.Step]:
            for target, parts in self.pending.items():
                for job, outcome in self._steps(target):
                    if outcome:
                        yield job, outcome
                    elif pending := parts.get(job.part and job.part.number):
                        elsewhere = passages.of(pending.area, pending.unresolved) if pending.area else []
                        job = job._replace(repeats=pending.repeats, elsewhere=elsewhere)
                        if self.earlier and pending.area:
                            before = self.earlier.passages(target.path, pending.area, pending.unresolved)
                            job = self.earlier.with_earlier(job._replace(earlier=None), before)
                        yield job, cache.get(job) if cache else None

        for job, outcome in pool.complete(steps(), self.checker, self.options.jobs):
            if cache:
                cache.put(job, outcome)
            self.collector.add(job, outcome)
        if cache:
            cache.save()
