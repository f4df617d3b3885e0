"""A whole run: check each file by itself, then check again the few whose result depends on others."""

from __future__ import annotations

import os
import zlib
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import closing
from typing import TYPE_CHECKING, NamedTuple

from validator import formats
from validator.config.setup import Setup
from validator.diagnostic import Diagnostic, Report
from validator.engine.batch import pool, relocation
from validator.engine.batch.claims import Claims
from validator.engine.batch.collector import Collector, Sieve
from validator.engine.batch.context_keys import ContextKeys
from validator.engine.batch.result_cache import ResultCache
from validator.engine.check.checker import Checker
from validator.engine.check.outcome import Outcome
from validator.engine.inputs import fates
from validator.engine.inputs.dependencies import Changes
from validator.engine.inputs.discovery import Discovery
from validator.engine.inputs.fates import Fate
from validator.engine.inputs.files import BadGzip, Overlay
from validator.engine.inputs.jobs import Job, JobName, Taken, Target
from validator.engine.inputs.parts import Splitter
from validator.engine.inputs.passages import Haystack, Passages
from validator.engine.inputs.reader import Reader
from validator.errors import unreadable
from validator.model import LimitExceeded
from validator.paths import composed

if TYPE_CHECKING:
    from validator.engine.batch.evidence_pass import Checked, Counted


class RunOptions(NamedTuple):
    jobs: int = 1
    use_cache: bool = False
    overlay: Overlay | None = None
    is_new: Sieve | None = None
    shard: tuple[int, int] | None = None
    """Report only on the files of share I (from 1) out of N."""
    progress: Callable[[float], None] | None = None
    on_finding: Callable[[Diagnostic], None] | None = None
    """Is given each finding that the run counts, also those beyond the limit per file."""
    on_file: Callable[[Fate], None] | None = None
    """Is told, at the end, how each file under the named paths has ended."""
    changes: Changes | None = None
    """Also check the files whose result these may have altered."""
    as_committed: bool = False
    """The files are those of a commit, so git need not be asked what is ignored or tracked."""


class _Pending(NamedTuple):
    taken: Taken
    wanted: Sequence[str]
    haystack: Haystack | None


def run(setup: Setup, paths: Iterable[str], options: RunOptions) -> Report:
    setup.review_rules.refuse_idle()
    if not setup.review_rules.need_evidence:
        return _Run(setup, options).check(paths)
    from copy import copy

    from validator.engine.batch import evidence_pass

    paths, options = list(paths), options._replace(use_cache=False)  # each result depends on the whole reference
    before, after = evidence_pass.share_progress(setup, options.progress)
    own = copy(setup)  # the sieve may start another run, which gathers its own evidence
    evidence = evidence_pass.gather(own, paths, _Run(own, options._replace(progress=before)).each_whole)
    report = _Run(own, options._replace(progress=after), evidence.settled).check(paths)
    setup.evidence = own.evidence  # for the fixes
    report.problems = list(dict.fromkeys(evidence.problems + report.problems))
    report.notes = list(dict.fromkeys(evidence.notes + report.notes))
    return report


def count_reference(setup: Setup, paths: Sequence[str], options: RunOptions) -> Counted:
    from validator.engine.batch import evidence_pass

    setup.review_rules.refuse_idle()
    count = evidence_pass.Count(setup, _Run(setup, options._replace(use_cache=False)).each_whole, compact=True)
    reference = count.of(paths)
    return evidence_pass.Counted(reference, count.notes + evidence_pass.scarcity(reference, None), count.problems)


def _shard_of(location: str, shares: int) -> int:
    """By the file's own name alone, which is the same in every checkout. The files of a talk stay together."""
    stem = os.path.splitext(composed(os.path.basename(location)).removesuffix(".gz"))[0]
    return zlib.crc32(stem.encode(errors="surrogatepass")) % shares + 1


class _Run:
    def __init__(self, setup: Setup, options: RunOptions, settled: Mapping[JobName, Outcome] | None = None) -> None:
        self.setup, self.options, self.settled = setup, options, settled or {}
        self.reader = Reader(setup, options.overlay, digests=options.use_cache)
        self.checker = Checker(self.reader)
        self.splitter = Splitter(self.reader)
        self.collector = Collector(setup.limits.diagnostics_per_file, options.is_new, options.on_finding)
        self.cache = ResultCache(self.reader, "alone") if options.use_cache else None
        self.floats = options.use_cache and relocation.rules_allow_floating(setup)
        self.pending: dict[Target, dict[int | None, _Pending]] = {}
        self.given_up: set[str] = set()

    def check(self, paths: Iterable[str]) -> Report:
        options = self.options
        discovery = Discovery(self.reader, options.on_file is not None, options.as_committed)
        targets = discovery.targets(paths, options.changes)
        named = [self._shared_out(target) for target in targets if target.reported]
        self._first_pass([target for target in targets if not target.reported], named)
        self._second_pass()
        report = self.collector.report()
        problems, notes = discovery.remarks(self.collector.passed_over & {target.path for target in named})
        report.problems = discovery.problems + problems + report.problems
        report.notes = notes + report.notes
        if options.on_file:
            failed = (Fate(place.path, "failed", text) for text, place in discovery.problems if place)
            for fate in sorted({*discovery.fates(), *failed, *map(self._fate, named)}):
                options.on_file(fate)
        return report

    def each_whole(self, paths: Sequence[str], with_context: bool, remarks: Report) -> Iterator[Checked]:
        """Each file alone under all its rules, in an order that depends on their locations only."""
        discovery, passed_over = Discovery(self.reader, as_committed=self.options.as_committed), set()
        found = discovery.targets(paths, self.options.changes if with_context else None)
        targets = [target._replace(reported=True) for target in found if target.reported or with_context]
        targets.sort(key=lambda target: self.setup.identity(target.path))
        for job, outcome in self._each_alone(targets, self.options.jobs):
            if not (outcome.format or outcome.problems):
                passed_over.add(job.target.path)
            yield job, outcome, self.checker.program(outcome.format, job.target.path) if outcome.format else None
        problems, remarks.notes = discovery.remarks(passed_over)
        remarks.problems = discovery.problems + problems

    def _fate(self, target: Target) -> Fate:
        return self.collector.fate(target.path) if target.reported else Fate(target.path, "excluded", fates.OTHER_SHARD)

    def _shared_out(self, target: Target) -> Target:
        """Another shard's file still gives its keys, so that the shards together find what one run would."""
        if self.options.shard is None:
            return target
        share, shares = self.options.shard
        return target._replace(reported=_shard_of(self.setup.locations.of_file(target.path), shares) == share)

    def _steps(self, target: Target) -> Iterator[pool.Step]:
        try:
            for job in self.splitter.jobs(target):
                if target.path not in self.given_up:
                    yield job, None
        except OSError as error:
            yield Job(target, 0), Outcome(problems=[(target.path, unreadable(target.path, error))])
        except (BadGzip, LimitExceeded) as error:
            yield Job(target, 0), self.checker.refusal(target, error)

    def _each_alone(self, targets: list[Target], workers: int, told: bool = True) -> Iterator[tuple[Job, Outcome]]:
        true_lines: dict[tuple[str, int], int] = {}

        def steps() -> Iterator[pool.Step]:
            for number, target in enumerate(targets):
                for job, outcome in self._steps(target):
                    if self.options.progress and told:
                        self.options.progress((number + self.splitter.fraction_read(job)) / len(targets))
                    if self.floats and job.part and relocation.can_float(job.part, target.path):
                        true_lines[target.path, job.part.number] = job.part.first_line
                        job = job._replace(part=job.part._replace(first_line=relocation.FLOATING_LINE))
                    if self.settled and target.reported:
                        outcome = outcome or self.settled.get(job.name)
                    yield job, outcome or (self.cache.get(job) if self.cache else None)

        for job, outcome in pool.complete(steps(), self.checker, workers):
            if self.cache:
                self.cache.put(job, outcome)
            if job.part and (line := true_lines.pop((job.target.path, job.part.number), None)):
                outcome = relocation.settled(outcome, line)
            yield job, outcome

    def _first_pass(self, context: list[Target], named: list[Target]) -> None:
        keys = ContextKeys(self.reader, self.options.use_cache, self.checker.has_corpus_rules)
        unknown = keys.unknown(context)
        keys.learn(unknown, map(self._with_problems_noted, self._each_alone(unknown, self.options.jobs)))
        named = [target for target in named if target.reported or self.checker.has_corpus_rules(target)]
        with closing(Claims()) as claims:
            for job, outcome in self._each_alone(named, self.options.jobs):
                if holders := keys.holders(outcome.claims):
                    for earlier in self._each_alone(holders, workers=1, told=False):
                        self._take(claims, *earlier)
                self._take(claims, job, outcome)
        if self.cache:
            self.cache.save()
        self.given_up.clear()

    def _with_problems_noted(self, result: tuple[Job, Outcome]) -> tuple[Job, Outcome]:
        self.collector.add_problems(*result)
        return result

    def _take(self, claims: Claims, job: Job, outcome: Outcome) -> None:
        path = job.target.path
        if path in self.given_up:
            return
        if outcome.abandoned:
            self.given_up.add(path)
        taken = claims.add(path, outcome.claims)
        haystack = self._haystack(job, outcome) if outcome.wanted and job.target.reported else None
        if outcome.format and (taken or haystack):
            parts = self.pending.setdefault(job.target, {})
            parts[job.part and job.part.number] = _Pending(taken, outcome.wanted, haystack)
        else:
            self.collector.add(job, outcome)

    def _haystack(self, job: Job, outcome: Outcome) -> Haystack | None:
        """Where the names that a file wants may be. Its folder holds its own other parts too."""
        path, name = job.target.path, outcome.format or formats.ANY
        if (folder := self.reader.dependencies.neighbourhood(path, name)) is not None:
            return Haystack(name, folder, is_folder=True)
        return Haystack(name, path, is_folder=False) if job.part else None

    def _second_pass(self) -> None:
        passages = Passages(self.reader, self.splitter)
        for pending in (pending for parts in self.pending.values() for pending in parts.values()):
            if pending.haystack:
                passages.want(pending.haystack, pending.wanted)
        cache = ResultCache(self.reader, "with others") if self.cache else None

        def steps() -> Iterator[pool.Step]:
            for target, parts in self.pending.items():
                for job, outcome in self._steps(target):
                    if outcome:
                        yield job, outcome
                    elif pending := parts.get(job.part and job.part.number):
                        elsewhere = passages.of(pending.haystack, pending.wanted) if pending.haystack else []
                        job = job._replace(taken=pending.taken, elsewhere=elsewhere)
                        yield job, cache.get(job) if cache else None

        for job, outcome in pool.complete(steps(), self.checker, self.options.jobs):
            if cache:
                cache.put(job, outcome)
            self.collector.add(job, outcome)
        if cache:
            cache.save()
