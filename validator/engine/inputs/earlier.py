"""Find the earlier version of each job. It travels with the job, so workers, fixes and the cache need nothing else."""

from __future__ import annotations

import os
from collections.abc import Hashable, Iterable, Iterator, Sequence
from contextlib import suppress
from functools import cached_property

from validator import formats
from validator.config.setup import Setup
from validator.engine.inputs.discovery import Discovery
from validator.engine.inputs.files import BadGzip
from validator.engine.inputs.jobs import EarlierFiles, EarlierText, Job, JobName, Part, Target
from validator.engine.inputs.parts import Splitter
from validator.engine.inputs.passages import Passages, SearchArea
from validator.engine.inputs.reader import Reader
from validator.errors import Place, Problem, about_several, unreadable
from validator.model import LimitExceeded
from validator.paths import composed, shown
from validator.source import Source
from validator.wording import Text

_UNREADABLE = (OSError, BadGzip, LimitExceeded)
_BAD_EARLIER = Text(
    "its earlier version cannot be read, so the edit was not looked at",
    "編集前の版を読み込めないため、編集の内容は調べていません",
)
_NO_COPY = Text(
    "--before has no earlier version of this file, so the edit was not looked at",
    "--before の中に、このファイルの編集前の版がないため、編集の内容は調べていません",
)


class EarlierJobs:
    def __init__(self, today: Reader, files: EarlierFiles, targets: Sequence[Target]) -> None:
        self._today, self._files, self._targets = today, files, targets
        self._reader = Reader(today.setup, {**(today.files.overlay if not files.copy else {}), **files.overlay})
        self._splitter = Splitter(self._reader)
        self._passages = Passages(self._reader, self._splitter)
        self._chosen: dict[JobName, Sequence[Job] | None] = {}
        self._parts: dict[str, _Index] = {}
        self._claimed: set[JobName] = set()
        self.problems: list[Problem] = []
        self.without_copy: list[str] = []

    def notes(self) -> list[Problem]:
        """Say which edits a check could not look at. It has still checked the files."""
        return [
            *dict.fromkeys(self.problems),
            *([about_several(_NO_COPY, self.without_copy)] if self.without_copy else []),
        ]

    @cached_property
    def _all(self) -> list[Target]:
        """The files of the earlier version. A copy may lie in an excluded folder, so it is walked whole."""
        setup = self._today.setup
        config = setup.config._replace(exclude=()) if self._files.copy else setup.config
        reader = Reader(Setup(setup.request._replace(corpus=()), config), self._reader.files.overlay)
        discovery = Discovery(reader, as_committed=True)
        found = discovery.targets([self._files.copy] if self._files.copy else filter(os.path.isdir, self._files.roots))
        self.problems += discovery.problems
        found = [target._replace(path=setup.locations.of_file(target.path)) for target in found]
        today = {setup.locations.of_file(target.path) for target in self._targets} if self._files.copy else set()
        return [target for target in found if target.path not in today] or found  # today's may lie inside the copy

    @cached_property
    def _copies(self) -> dict[str, str]:
        today = [self._today.setup.locations.of_file(target.path) for target in self._targets]
        earlier = [target.path for target in self._all]
        if os.path.isfile(self._files.copy or "") and len(today) == len(earlier):  # a CSJ table brings its sibling
            return dict(zip(*(sorted(paths, key=formats.extension) for paths in (today, earlier)), strict=True))
        return _by_name(today, earlier)

    def _path_of(self, path: str) -> str | None:
        """Return the path of a file's earlier version, or None if it had none under that name."""
        location = self._today.setup.locations.of_file(path)
        if self._files.copy:
            return self._copies.get(location)
        return None if self._reader.files.is_absent(location) else location

    @cached_property
    def removed(self) -> list[Target]:
        """The earlier files that have no namesake today. Their sentences may have moved."""
        if self._files.copy:
            taken = set(self._copies.values())
            return [target for target in self._all if target.path not in taken]
        gone = {path for path, content in self._files.overlay.items() if content is not None}
        gone = {path for path in gone if not os.path.lexists(path)}
        return [target for target in self._all if target.path in gone] if gone else []

    def _jobs(self, target: Target) -> list[Job]:
        try:
            return list(self._splitter.jobs(target))
        except _UNREADABLE:
            self.problems.append(Problem(_BAD_EARLIER, Place(shown(target.path))))
            return []

    @cached_property
    def _removed_index(self) -> _Index:
        return _Index(self._reader, [job for target in self.removed for job in self._jobs(target)])

    def with_earlier(self, job: Job, elsewhere: dict[str, list[Source]] | None = None) -> Job:
        """Give a job its earlier version. It gets none if neither it nor the passages that it refers to have changed.

        `elsewhere` has the earlier passages for `job.elsewhere`.
        """
        try:
            if job.name not in self._chosen:
                self._chosen[job.name] = self._choose(job)
            chosen = self._chosen[job.name]
            passages = [source.text for found in (elsewhere or {}).values() for source in found]
            if chosen is None and sorted(passages) == sorted(source.text for source in job.elsewhere):
                return job
            jobs = [job._replace(elsewhere=(), repeats=None)] if chosen is None else chosen
            reader = self._today if chosen is None else self._reader
            return job._replace(earlier=EarlierText(jobs, _contents(reader, jobs), elsewhere or {}))
        except OSError as error:
            self.problems.append(unreadable(str(error.filename or job.target.path), error))
        except (BadGzip, LimitExceeded):
            self.problems.append(Problem(_BAD_EARLIER, Place(job.target.path)))
        return job._replace(earlier=EarlierText((), {}, {}))

    def _choose(self, job: Job) -> Sequence[Job] | None:
        """Return the earlier jobs that hold this job's sentences, or None if it is unchanged."""
        path = self._path_of(job.target.path)
        if path and not (self._files.copy or self._reader.files.is_overlaid(path)):
            return None
        if path is None:
            index = self._removed_index
        else:
            index = self._parts.get(path) or _Index(self._reader, self._jobs(job.target._replace(path=path)))
        if path and len(index.jobs) == 1 and not job.part:
            same = self._reader.files.read(path) == self._today.files.read(job.target.path)
            return None if same else self._claim(index.jobs)
        if path:
            self._parts[path] = index
        if job.part and (twin := index.twin_of(job)):
            return self._claim([twin]) if self._today.setup.request.diff else None
        sharing = index.sharing_sentences(job, _sentence_keys(self._today, job)) if index.jobs else []
        if self._files.copy and not (path or sharing):
            self.without_copy.append(job.target.path)
        return self._claim(sharing)

    def _claim(self, jobs: Sequence[Job]) -> list[Job]:
        """Record the jobs as given out. Parts in a row are joined, so that references between them resolve."""
        joined: list[Job] = []
        previous = None
        for job in jobs:
            self._claimed.add(job.name)
            if job.part and previous == (job.target.path, job.part.number - 1) and (part := joined[-1].part):
                joined[-1] = joined[-1]._replace(part=part._replace(text=part.text + job.part.text))
            else:
                joined.append(job)
            previous = job.name
        return joined

    def unclaimed(self) -> Iterator[Job]:
        """Yield a job for each earlier file or part that no job of today was given."""
        for job in (job for index in (self._removed_index, *self._parts.values()) for job in index.jobs):
            if job.name not in self._claimed:
                self._chosen[job.name] = [job]
                earlier = self.with_earlier(job).earlier
                yield job._replace(earlier=earlier and earlier._replace(is_gone=True))

    def _area(self, path: str, area: SearchArea) -> SearchArea | None:
        if earlier := self._path_of(path) or (area.is_folder and not self._files.copy and os.path.abspath(path)):
            return area._replace(path=os.path.dirname(earlier) if area.is_folder else earlier)
        return None

    def want(self, path: str, area: SearchArea, names: Iterable[str]) -> None:
        """Like `Passages.want`, in the earlier version of the area that a file refers into."""
        if earlier := self._area(path, area):
            self._passages.want(earlier, names)

    def passages(self, path: str, area: SearchArea, names: Iterable[str]) -> dict[str, list[Source]]:
        earlier = self._area(path, area)
        return {name: self._passages.of(earlier, [name]) for name in names} if earlier else {}


class _Index:
    """Tells which of some earlier jobs hold a sentence. They are parsed only if the text alone does not tell."""

    def __init__(self, reader: Reader, jobs: list[Job]) -> None:
        self._reader, self.jobs = reader, jobs

    @cached_property
    def _by_text(self) -> dict[str, list[Job]]:
        found: dict[str, list[Job]] = {}
        for job in reversed(self.jobs):
            found.setdefault(job.part.text if job.part else "", []).append(job)
        return found

    def twin_of(self, job: Job) -> Job | None:
        twins = self._by_text.get(job.part.text) if job.part else None
        return twins.pop() if twins else None

    @cached_property
    def _by_key(self) -> dict[Hashable, int | None]:
        """The position of the one job that has each key, or None if several have it."""
        found: dict[Hashable, int | None] = {}
        for position, job in enumerate(self.jobs):
            for key in _sentence_keys(self._reader, job):
                found[key] = None if key in found else position
        return found

    def sharing_sentences(self, job: Job, keys: set[Hashable]) -> list[Job]:
        positions = {self._by_key[key] for key in keys if key in self._by_key}
        if positions == {None} and job.part:
            return self._around(job.part)
        return [self.jobs[position] for position in sorted(one for one in positions if one is not None)]

    def _around(self, part: Part) -> list[Job]:
        """Return the jobs that stood at the same lines, for a part with no sentence that can be told from others."""
        first, last = part.first_line, part.first_line + part.text.count("\n")
        starts = [one.part.first_line if one.part else 1 for one in self.jobs]
        bounds = zip(self.jobs, starts, [*starts[1:], float("inf")], strict=False)
        return [one for one, start, end in bounds if start < last and first < end]


def _sentence_keys(reader: Reader, job: Job) -> set[Hashable]:
    keys: set[Hashable] = set()
    with suppress(*_UNREADABLE):
        if (parsed := reader.read(job)) and not parsed.tree.abandoned:
            for sentence in parsed.annotated_sentences():
                keys.update((hash(sentence.text), hash((sentence.id, sentence.text))))
                if sentence.id and not sentence.id.isdigit():  # a bare number is unique only in its file
                    keys.add(sentence.id)
            parsed.format.break_cycles(parsed.tree)
    return keys


def _contents(reader: Reader, jobs: Iterable[Job]) -> dict[str, bytes | str]:
    """Read the files of these jobs, and their companions, which decide whether they are private."""
    paths = []
    for job in jobs:
        path, name = job.target.path, job.target.format
        paths += [] if job.part else [path]
        for format_name in [name] if name else formats.NAMES:
            paths += reader.dependencies.companions(path, format_name).values()
    return {os.path.abspath(path): reader.files.read(path) for path in paths}


def _by_name(today: list[str], earlier: list[str]) -> dict[str, str]:
    """Pair files by name. Where several have one name, as many of their folders as are needed tell them apart."""
    pairs: dict[str, str] = {}
    groups, depth = [(today, earlier)], 0
    while groups:
        depth += 1
        alike: dict[tuple[str, ...], tuple[list[str], list[str]]] = {}
        for group in groups:
            for side, paths in enumerate(group):
                for path in paths:
                    names = composed(path).removesuffix(".gz").split(os.sep)
                    alike.setdefault((*names[-depth:],), ([], []))[side].append(path)
        pairs |= {ours[0]: theirs[0] for ours, theirs in alike.values() if len(ours) == len(theirs) == 1}
        groups = [group for names, group in alike.items() if all(group) and group[0][0] not in pairs and names[0]]
    return pairs
