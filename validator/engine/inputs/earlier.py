"""Find the earlier version of each job. It travels with the job, so workers, fixes and the cache need nothing else."""

from __future__ import annotations

import os
from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import cached_property

from validator import formats
from validator.config.setup import Setup
from validator.engine.inputs.discovery import Discovery
from validator.engine.inputs.earlier_parts import UNREADABLE, Predecessors, RemovedFiles, predecessors
from validator.engine.inputs.files import BadGzip
from validator.engine.inputs.jobs import EarlierFiles, EarlierText, Job, JobName, Target
from validator.engine.inputs.parts import Splitter
from validator.engine.inputs.passages import Passages, SearchArea
from validator.engine.inputs.reader import Reader
from validator.errors import Place, Problem, about_several, unreadable
from validator.model import LimitExceeded
from validator.paths import composed, shown
from validator.source import Source
from validator.wording import Text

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
        left_out = (path for path, content in today.files.overlay.items() if content is None and not files.copy)
        self._reader = Reader(today.setup, {**dict.fromkeys(left_out), **files.overlay})
        self._splitter = Splitter(self._reader)
        self._passages = Passages(self._reader, self._splitter)
        self._predecessors: dict[JobName, Predecessors | None] = {}
        self._split: dict[str, list[Job]] = {}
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
        if target.path not in self._split:
            self._split[target.path] = []
            try:
                self._split[target.path] = list(self._splitter.jobs(target))
            except UNREADABLE:
                self.problems.append(Problem(_BAD_EARLIER, Place(shown(target.path))))
        return self._split[target.path]

    @cached_property
    def _removed_files(self) -> RemovedFiles:
        return RemovedFiles(self._reader, [job for target in self.removed for job in self._jobs(target)])

    def with_earlier(self, job: Job, elsewhere: dict[str, list[Source]] | None = None) -> Job:
        """Give a job its earlier version. It gets none if neither it nor the passages that it refers to have changed.

        `elsewhere` has the earlier passages for `job.elsewhere`.
        """
        try:
            if job.name not in self._predecessors:
                self._predecessors |= self._find_predecessors(job)
            before = self._predecessors.get(job.name)
            passages = [source.text for found in (elsewhere or {}).values() for source in found]
            if before is None and sorted(passages) == sorted(source.text for source in job.elsewhere):
                return job
            jobs, foreign = before or Predecessors([job._replace(elsewhere=(), repeats=None)])
            contents = _contents(self._reader if before else self._today, jobs)
            return job._replace(earlier=EarlierText(_joined(jobs), contents, elsewhere or {}, foreign))
        except OSError as error:
            self.problems.append(unreadable(str(error.filename or job.target.path), error))
        except (BadGzip, LimitExceeded):
            self.problems.append(Problem(_BAD_EARLIER, Place(job.target.path)))
        return job._replace(earlier=EarlierText((), {}, {}))

    def _find_predecessors(self, job: Job) -> Mapping[JobName, Predecessors | None]:
        """Find the earlier jobs that hold the sentences of each job of this file. An unchanged job has None."""
        target, path = job.target, self._path_of(job.target.path)
        if path and not (self._files.copy or any(one.files.is_overlaid(path) for one in (self._reader, self._today))):
            return {job.name: None}
        today = list(Splitter(self._today).jobs(target)) if job.part else [job]
        sources = [target._replace(path=path)] if path else self._removed_files.sharing_sentences(self._today, today)
        earlier = [one for source in sources for one in self._jobs(source)]
        if self._files.copy and not sources:
            self.without_copy.append(target.path)
        if any(one.part for one in (job, *earlier)):
            found = predecessors(self._reader, earlier, self._today, today)
        else:
            found = {job.name: Predecessors(earlier)}
        self._claimed.update(one.name for before in found.values() for one in before.jobs)
        return {one.name: None if self._is_unchanged(one, found[one.name]) else found[one.name] for one in today}

    def _is_unchanged(self, job: Job, before: Predecessors) -> bool:
        if len(before.jobs) != 1 or before.foreign:
            return False
        earlier, path = before.jobs[0], job.target.path
        if job.part or earlier.part:
            return bool(job.part and earlier.part and job.part.text == earlier.part.text)
        if self._today.setup.request.diff and not self._path_of(path):
            return False  # a diff must learn that the sentences of a moved file are not gone
        return self._reader.files.read(earlier.target.path) == self._today.files.read(path)

    def unclaimed(self) -> Iterator[Job]:
        """Yield a job for each earlier file or part that no job of today was given."""
        for target in self.removed:
            self._jobs(target)
        for job in [job for jobs in self._split.values() for job in jobs if job.name not in self._claimed]:
            self._predecessors[job.name] = Predecessors([job])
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


def _joined(jobs: Sequence[Job]) -> list[Job]:
    """Join parts in a row, so that references between them resolve."""
    joined: list[Job] = []
    for previous, job in zip([None, *jobs], jobs, strict=False):
        if (
            previous
            and job.part
            and previous.name == (job.target.path, job.part.number - 1)
            and (part := joined[-1].part)
        ):
            joined[-1] = joined[-1]._replace(part=part._replace(text=part.text + job.part.text))
        else:
            joined.append(job)
    return joined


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
