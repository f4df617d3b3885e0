"""Before a run with `consistent` checks: open the stored reference, or count a corpus."""

from __future__ import annotations

import os
from collections.abc import Callable, Sequence
from typing import NamedTuple

from validator.config.setup import Setup
from validator.engine.check.checker import Outcome
from validator.engine.check.count import Count, Walk
from validator.engine.check.stored_reference import open_reference
from validator.engine.inputs.jobs import JobName
from validator.engine.reference.index import ReferenceIndex
from validator.errors import Place, Problem
from validator.paths import shown
from validator.wording import Text

_FEWEST_DOCUMENTS = 10
_FEWEST_LINES = 30_000
"""About 18,000 words of KNP. A corpus of that size gave almost no findings."""

_COUNTING_SHARE = 0.8
"""The share of the progress bar that counting takes."""

Progress = Callable[[float], None] | None


class Counted(NamedTuple):
    reference: ReferenceIndex
    notes: list[Problem]
    problems: list[Problem]
    final_outcomes: dict[JobName, Outcome]
    """The outcomes of the jobs that need no second reading, since no comparison can find anything in them."""


def gather(setup: Setup, paths: Sequence[str], walk: Walk) -> Counted:
    """Open or count the reference that was named. Without one, count the run's own files."""
    count, path = Count(setup, walk), setup.reference
    final_outcomes: dict[JobName, Outcome] = {}
    notes: list[Problem] = []
    if path is None:
        reference, final_outcomes = count.of_itself(paths)
    elif os.path.isdir(path):
        reference = count.of([path])
    else:
        reference, notes = open_reference(setup, shown(path))
    notes += count.notes
    if reference.rules or path:
        notes += too_little_data(reference, path and shown(path))
    return Counted(reference, notes, count.problems, final_outcomes)


def too_little_data(reference: ReferenceIndex, path: str | None) -> list[Problem]:
    documents, lines = reference.documents, reference.lines
    if documents >= _FEWEST_DOCUMENTS and lines >= _FEWEST_LINES:
        return []
    text = Text(
        f"too little data to compare with ({documents:,} document{'' if documents == 1 else 's'}, {lines:,} lines), "
        "so most unusual analyses go unnoticed; rules that look at one sentence are not affected",
        f"比較に使えるデータが少ないため({documents:,} 文書、{lines:,} 行)、ほかの文書との食い違いはほとんど"
        "見つかりません。1 文だけを見る規則には影響しません",
    )
    return [Problem(text, Place(path) if path else None)]


def share_progress(setup: Setup, progress: Progress) -> tuple[Progress, Progress]:
    """Split one progress bar into a part for counting and a part for checking."""
    if progress is None or (setup.reference and not os.path.isdir(setup.reference)):
        return None, progress
    return (
        lambda done: progress(done * _COUNTING_SHARE),
        lambda done: progress(_COUNTING_SHARE + done * (1 - _COUNTING_SHARE)),
    )
