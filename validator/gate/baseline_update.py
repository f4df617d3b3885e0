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
from validator.engine import RunOptions, collect
from validator.gate.baseline import Baseline
from validator.gate.known import Coverage, KnownFindings, Moves
from validator.gate.releases import rules_added_since
from validator.version import __version__

Admit = Literal["everything", "nothing", "new rules"]


def record(
    sides: list[Baseline], folder: str, admit: Admit, setup: Setup, paths: Sequence[str], options: RunOptions
) -> tuple[Baseline, Report]:
    """Check the paths and make the new baseline. After a merge conflict, only entries on both sides are kept."""
    findings, today = collect(setup, paths, options), KnownFindings(setup, folder)
    today.add(found for _, found in findings.matchable())
    findings.known = {number for number, _ in findings.matchable()}
    coverage = Coverage(today, setup, paths, findings.paths)
    stored = [KnownFindings(setup, folder, side.counts.copy()) for side in sides]
    for known in stored:
        if known.counts - today.counts:
            Moves(known, setup, paths, options).follow()
    earlier = reduce(operator.and_, (+known.counts for known in stored))
    release = min((side.release for side in sides), key=_in_order)
    counts = Counter({entry: number for entry, number in earlier.items() if not coverage.covers(entry)})
    counts |= today.counts if admit == "everything" else earlier & today.counts
    if admit == "new rules":
        added = rules_added_since(release, setup.catalog)
        counts |= Counter({entry: number for entry, number in today.counts.items() if entry.rule in added})
    if admit != "nothing" and coverage.is_whole and not (setup.request.select or setup.request.ignore):
        release = max(release, __version__, key=_in_order)
    return Baseline(counts, release), findings.report()


def blank() -> Baseline:
    return Baseline(Counter(), __version__)


def is_blank(path: str) -> bool:
    return not os.path.isfile(path) or not os.path.getsize(path)


def _in_order(release: str) -> list[tuple[int, str]]:
    return [(len(part), part) for part in release.split(".")]
