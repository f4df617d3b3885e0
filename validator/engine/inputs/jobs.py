"""A job is one file, or one part of a large file, to check. Jobs are sent to worker processes."""

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from validator.engine.inputs.files import Overlay
from validator.source import Source

Repeats = Mapping[str, tuple[str, tuple[int, ...]]]
"""For each `unique` key that was used before, the path and span of its first use."""
JobName = tuple[str, int | None]


class Target(NamedTuple):
    path: str
    format: str | None = None
    """The name of the format, or None if the content must tell it."""
    optional: bool = False
    """Whether the file is passed over if its content is not in the format."""
    reported: bool = True
    """False for a file that is read only because corpus-wide rules need it."""


class Part(NamedTuple):
    """Whole documents from a large file."""

    number: int
    text: str
    first_line: int
    encoding: str
    bom: bool
    survey: Any


class Job(NamedTuple):
    target: Target
    size: int
    part: Part | None = None
    repeats: Repeats | None = None
    elsewhere: Sequence[Source] = ()
    earlier: "EarlierText | None" = None
    """None if the run has no earlier version, or if nothing that this job reads has changed."""

    @property
    def name(self) -> JobName:
        return self.target.path, self.part and self.part.number


class EarlierText(NamedTuple):
    """The earlier version of a job."""

    jobs: Sequence[Job]
    """The files or parts that held its sentences. A new file has none."""
    contents: Overlay
    """The content of those files and of their companions."""
    passages: Mapping[str, Sequence[Source]]
    """The earlier version of `Job.elsewhere`, by name."""
    foreign: frozenset[tuple[str, int]] = frozenset()
    """The path and line of each sentence in `jobs` that has gone to another part of today's file."""
    is_gone: bool = False
    """Whether nothing of it is left today, so that the job has only this version to read."""


class EarlierFiles(NamedTuple):
    """Where the earlier version of a run's files is."""

    overlay: Overlay
    """What the changed files held, where they lie today. A file that was added is absent."""
    roots: Sequence[str] = ()
    """The folders that hold all those files."""
    copy: str | None = None
    """In place of those: a file or folder with earlier copies, which are paired with today's files by name."""
