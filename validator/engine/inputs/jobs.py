"""The unit of work. It crosses process boundaries."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from validator.source import Source

Repeats = Mapping[str, tuple[str, tuple[int, ...]]]
"""For each claim that lost, the path and span of the first one."""
JobName = tuple[str, int | None]


class Target(NamedTuple):
    path: str
    format: str | None = None
    """None: tell it from the content."""
    optional: bool = False
    """Pass it over unless the format recognises the content."""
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
