"""The result of one job. It crosses process boundaries, and is what the cache stores."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING, NamedTuple

from validator.diagnostic import Diagnostic
from validator.engine.check.evaluation import Claim
from validator.engine.check.sentences import Spread
from validator.errors import Problem
from validator.wording import Text

if TYPE_CHECKING:
    from validator.engine.evidence.tallies import Tally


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
    skipped: Sequence[tuple[int, int]] = ()
    notes: Sequence[Text] = ()
    """These two are the tree's."""
    spread: Spread = Spread()
    tallies: Sequence[Tally] | None = ()
    """In a run that counts, the file's documents. None if it is private."""
