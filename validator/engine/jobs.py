"""The unit of work, and its result. Both cross process boundaries."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, NamedTuple

from validator.diagnostic import Diagnostic
from validator.engine.evaluation import Claim, Taken
from validator.errors import Problem
from validator.source import Source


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
    taken: Taken | None = None
    elsewhere: Sequence[Source] = ()


class Outcome(NamedTuple):
    format: str | None = None
    """None if the file was not checked."""
    diagnostics: Sequence[Diagnostic] = ()
    claims: Sequence[Claim] = ()
    wanted: Sequence[str] = ()
    once: Sequence[str | None] = ()
    """For a part, beside each diagnostic: a key that may be reported only once in the whole file."""
    problems: Sequence[tuple[str, Problem]] = ()
    """Each with a key, so that the same trouble is told once."""
    abandoned: bool = False
    digest: bytes = b""
    """Of everything that the result depends on."""
    keys_only: bool = False
    """Only the corpus-wide rules ran."""
