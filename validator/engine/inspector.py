"""Look at files one at a time, outside a run: for fixes, the editor, `init` and `--watch`."""

from __future__ import annotations

import os
from collections import deque
from collections.abc import Iterable, Iterator, Mapping
from itertools import takewhile
from typing import IO, TYPE_CHECKING, Any

from validator.config.setup import Setup
from validator.diagnostic import Diagnostic, Fix
from validator.engine.check.checker import Checker
from validator.engine.inputs.discovery import Discovery
from validator.engine.inputs.files import BadGzip, Overlay
from validator.engine.inputs.jobs import Job, JobName, Target
from validator.engine.inputs.parts import Splitter
from validator.engine.inputs.reader import ParsedFile, Reader
from validator.errors import Problem
from validator.model import LimitExceeded

if TYPE_CHECKING:
    from validator.engine.reference.index import ReferenceIndex


class Inspector:
    def __init__(
        self,
        setup: Setup,
        overlay: Overlay | None = None,
        as_committed: bool = False,
        reference: ReferenceIndex | None = None,
        jobs: Mapping[JobName, Job] | None = None,
    ) -> None:
        """`reference` and `jobs` are those of a run's `Findings`, so that a file is checked here as it was there."""
        self._jobs = jobs or {}
        self._as_committed = as_committed
        self._reader = Reader(setup, overlay)
        self._checker = Checker(self._reader, reference)
        self.problems: list[Problem] = []
        """The problems that the last call of `targets` met."""

    def targets(self, paths: Iterable[str]) -> list[Target]:
        """List the files that a run on these paths would check, after those that it would read as context."""
        discovery = Discovery(self._reader, as_committed=self._as_committed)
        self.problems = discovery.problems
        return discovery.targets(paths)

    def inputs(self, paths: Iterable[str]) -> Iterator[str]:
        """Yield every file that a run would read."""
        dependencies = self._reader.dependencies
        for path in dict.fromkeys(path for target in self.targets(paths) for path in dependencies.files_of(target)):
            yield from dependencies.neighbours(path) if os.path.isdir(path) else [path]

    def files_of(self, target: Target) -> list[str]:
        """List the file, its companions, and its folder if it may refer to other files there."""
        return self._reader.dependencies.files_of(target)

    def options(self, format_name: str, path: str) -> Mapping[str, Any]:
        return self._reader.options(format_name, path)

    def open_stored(self, target: Target) -> IO[bytes]:
        """Open the file's bytes as they are stored, without unpacking gzip."""
        return self._reader.files.open_stored(target.path)

    def read(self, target: Target) -> ParsedFile | None:
        """Parse the whole file. Return None if it is not corpus data and may be passed over."""
        return self._reader.read(Job(target, 0))

    def read_start(self, target: Target) -> ParsedFile | None:
        """Parse the file, or only the first part of a large one."""
        try:
            return self._reader.read(next(Splitter(self._reader).jobs(target)))
        except (BadGzip, LimitExceeded) as error:
            return self._reader.refused(target, error)

    def read_around(self, target: Target, line: int) -> ParsedFile | None:
        """Parse the file, or only the part of a large one that holds a line."""
        jobs = takewhile(lambda job: not job.part or job.part.first_line <= line, Splitter(self._reader).jobs(target))
        return self._reader.read(deque(jobs, maxlen=1)[0])

    def is_corpus_data(self, target: Target) -> bool:
        """Tell whether a run would check the file, and not pass it over. One that cannot be read is not passed over."""
        try:
            return not target.optional or self.read_start(target) is not None
        except OSError:
            return True

    def check(self, target: Target, data: bytes) -> tuple[ParsedFile, list[tuple[Diagnostic, Fix | None]]] | None:
        """Check the file as if it held `data`. Each diagnostic comes with its whole fix, private or not."""
        with self._reader.files.replaced({os.path.abspath(target.path): data}):
            return self._check(Job(target, 0))

    def parts(self, target: Target, data: bytes) -> list[Job]:
        """List the parts in which a run would check the file if it held `data`. Empty if it would be read whole."""
        with self._reader.files.replaced({os.path.abspath(target.path): data}):
            try:
                return [job for job in Splitter(self._reader).jobs(target) if job.part]
            except (BadGzip, LimitExceeded):
                return []

    def check_part(self, job: Job, text: str) -> tuple[ParsedFile, list[tuple[Diagnostic, Fix | None]]] | None:
        """Check one of `parts` as if it held `text`."""
        return self._check(job._replace(part=job.part and job.part._replace(text=text)))

    def _check(self, job: Job) -> tuple[ParsedFile, list[tuple[Diagnostic, Fix | None]]] | None:
        of_run = self._jobs.get(job.name, job)
        return self._checker.check_for_fixing(job._replace(elsewhere=of_run.elsewhere, earlier=of_run.earlier))
