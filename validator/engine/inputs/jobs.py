"""A job is one file, or one part of a large file, to check. Jobs are sent to worker processes."""

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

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

    @property
    def name(self) -> JobName:
        return self.target.path, self.part and self.part.number
