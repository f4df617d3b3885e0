"""A whole run: check each file by itself, then check again the few whose result depends on others."""

from __future__ import annotations

import os
import zlib
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import closing
from typing import NamedTuple

from validator import formats
from validator.config.setup import Setup
from validator.diagnostic import Diagnostic, Report
from validator.engine.batch import pool
from validator.engine.batch.claims import Claims
from validator.engine.batch.collector import Collector, Sieve
from validator.engine.batch.result_cache import ResultCache
from validator.engine.check.checker import Checker
from validator.engine.check.outcome import Outcome
from validator.engine.inputs.discovery import Discovery
from validator.engine.inputs.files import BadGzip, Overlay
from validator.engine.inputs.jobs import Job, Taken, Target
from validator.engine.inputs.parts import Splitter
from validator.engine.inputs.reader import Reader, part_source
from validator.errors import unreadable
from validator.model import LimitExceeded
from validator.source import Source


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


class _Pending(NamedTuple):
    format: str
    taken: Taken
    wanted: Sequence[str]
    neighbours: tuple[str, ...]


def run(setup: Setup, paths: Iterable[str], options: RunOptions) -> Report:
    return _Run(setup, options).check(paths)


class _Run:
    def __init__(self, setup: Setup, options: RunOptions) -> None:
        self.options = options
        self.reader = Reader(setup, options.overlay, digests=options.use_cache)
        self.checker = Checker(self.reader)
        self.splitter = Splitter(self.reader)
        self.cache = ResultCache(self.reader) if options.use_cache else None
        self.collector = Collector(setup.limits.diagnostics_per_file, options.is_new, options.on_finding)
        self.pending: dict[Target, dict[int | None, _Pending]] = {}
        self.given_up: set[str] = set()

    def check(self, paths: Iterable[str]) -> Report:
        discovery = Discovery(self.reader)
        targets = [self._shared_out(target) for target in discovery.targets(paths)]
        self._first_pass([target for target in targets if not self.reader.files.is_absent(target.path)])
        for job, outcome in self._complete(self._second_steps()):
            self.collector.add(job, outcome)
        report = self.collector.report()
        report.problems = discovery.problems + discovery.empty_folders(self.collector.passed_over) + report.problems
        report.notes = discovery.notes + report.notes
        return report

    def _shared_out(self, target: Target) -> Target:
        """Another shard's file still gives its keys, so that the shards together find what one run would."""
        if self.options.shard is None:
            return target
        share, shares = self.options.shard
        mine = zlib.crc32(target.path.encode(errors="surrogatepass")) % shares == share - 1
        return target._replace(reported=target.reported and mine)

    def _complete(self, steps: Iterable[pool.Step]) -> Iterator[tuple[Job, Outcome]]:
        return pool.complete(steps, self.checker, self.options.jobs)

    def _steps(self, target: Target) -> Iterator[pool.Step]:
        try:
            for job in self.splitter.jobs(target):
                if target.path not in self.given_up:
                    yield job, None
        except OSError as error:
            yield Job(target, 0), Outcome(problems=[(target.path, unreadable(target.path, error))])
        except (BadGzip, LimitExceeded) as error:
            yield Job(target, 0), self.checker.refusal(target, error)

    def _first_steps(self, targets: list[Target]) -> Iterator[pool.Step]:
        for number, target in enumerate(targets):
            if not (target.reported or self.checker.has_corpus_rules(target)):
                continue
            for job, outcome in self._steps(target):
                if self.options.progress:
                    self.options.progress((number + self.splitter.fraction_read(job)) / len(targets))
                yield job, outcome or (self.cache.get(job) if self.cache else None)

    def _first_pass(self, targets: list[Target]) -> None:
        with closing(Claims()) as claims:
            for job, outcome in self._complete(self._first_steps(targets)):
                path = job.target.path
                if self.cache:
                    self.cache.put(job, outcome)
                if path in self.given_up:
                    continue
                if outcome.abandoned:
                    self.given_up.add(path)
                taken = claims.add(path, outcome.claims)
                neighbours = self._neighbours(job, outcome) if outcome.wanted and job.target.reported else ()
                if outcome.format and (taken or neighbours):
                    pending = _Pending(outcome.format, taken, outcome.wanted, neighbours)
                    self.pending.setdefault(job.target, {})[job.part and job.part.number] = pending
                else:
                    self.collector.add(job, outcome)
        if self.cache:
            self.cache.save()
        self.given_up.clear()

    def _neighbours(self, job: Job, outcome: Outcome) -> tuple[str, ...]:
        path, name = job.target.path, outcome.format or formats.ANY
        folder = formats.get(name).neighbourhood(path, self.reader.options(name, path), self.reader.files)
        names = () if folder is None else self.reader.files.files_in(folder)
        others = tuple(os.path.join(folder or "", other) for other in names if not other.startswith("."))
        return (*others, path) if job.part else others

    def _second_steps(self) -> Iterator[pool.Step]:
        passages = self._find_passages()
        for target, parts in self.pending.items():
            for job, outcome in self._steps(target):
                if outcome:
                    yield job, outcome
                elif pending := parts.get(job.part and job.part.number):
                    found = passages.get((pending.format, pending.neighbours), {})
                    elsewhere = [source for name in pending.wanted for source in found.get(name, ())]
                    yield job._replace(taken=pending.taken, elsewhere=elsewhere), None

    def _find_passages(self) -> dict[tuple[str, tuple[str, ...]], dict[str, list[Source]]]:
        """Each group of neighbours is read once, however many files refer into it."""
        wanted: dict[tuple[str, tuple[str, ...]], set[str]] = {}
        for parts in self.pending.values():
            for pending in parts.values():
                wanted.setdefault((pending.format, pending.neighbours), set()).update(pending.wanted)
        found: dict[tuple[str, tuple[str, ...]], dict[str, list[Source]]] = {group: {} for group in wanted}
        for (name, paths), names in wanted.items():
            for source in (source for path in dict.fromkeys(paths) for source in self._sources(Target(path, name))):
                for key, passage in formats.get(name).passages(source, names):
                    passages = found[name, paths].setdefault(key, [])
                    if len(passages) < 2:  # two show that the name is ambiguous
                        passages.append(passage)
        return found

    def _sources(self, target: Target) -> Iterator[Source]:
        format, encoding = (
            formats.get(target.format or formats.ANY),
            self.reader.setup.settings_for(target.path).encoding,
        )
        try:
            for job in self.splitter.jobs(target):
                if job.part:
                    yield part_source(target.path, job.part)
                else:
                    yield format.decode(target.path, self.reader.files.read(target.path), encoding)
        except (OSError, BadGzip, LimitExceeded):
            return  # what it holds stays unresolved, and is reported so
