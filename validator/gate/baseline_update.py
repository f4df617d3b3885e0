"""What `annolint baseline` writes: everything, only what is left, or also what new rules find."""

from __future__ import annotations

import operator
import os
from collections import Counter
from collections.abc import Sequence
from functools import reduce
from typing import Literal

from validator.config.setup import Setup
from validator.diagnostic import Report
from validator.engine import RunOptions, run
from validator.gate.baseline import Baseline
from validator.gate.history import coexisted
from validator.gate.ledger import Ledger
from validator.gate.moves import Moves
from validator.gate.releases import rules_added_since
from validator.gate.run import Reach
from validator.version import __version__

Admit = Literal["everything", "nothing", "new rules"]


def record(
    sides: list[Baseline], folder: str, admit: Admit, setup: Setup, paths: Sequence[str], options: RunOptions
) -> tuple[Baseline, Report]:
    """Of the sides of a merge conflict, only what both still hold is kept."""
    today = Ledger(setup, folder)
    report = run(setup, paths, options._replace(is_new=today.record))
    reach = Reach(today, setup, paths, report)
    ledgers = [Ledger(setup, folder, side.counts.copy()) for side in sides]
    for ledger in ledgers:
        if ledger.counts - today.counts:
            Moves(ledger, setup, paths, options, coexisted).follow()
    earlier = reduce(operator.and_, (+ledger.counts for ledger in ledgers))
    release = min((side.release for side in sides), key=_in_order)
    counts = Counter({entry: number for entry, number in earlier.items() if not reach.covers(entry)})
    counts |= today.counts if admit == "everything" else earlier & today.counts
    if admit == "new rules":
        added = rules_added_since(release, setup.catalog)
        counts |= Counter({entry: number for entry, number in today.counts.items() if entry.rule in added})
    if admit != "nothing" and reach.is_whole and not (setup.request.select or setup.request.ignore):
        release = max(release, __version__, key=_in_order)
    return Baseline(counts, release), report


def blank() -> Baseline:
    return Baseline(Counter(), __version__)


def is_blank(path: str) -> bool:
    return not os.path.isfile(path) or not os.path.getsize(path)


def _in_order(release: str) -> list[tuple[int, str]]:
    return [(len(part), part) for part in release.split(".")]
