"""What `annolint baseline` writes: everything, only what is left, or also what new rules find."""

from __future__ import annotations

import os
from collections import Counter
from collections.abc import Sequence
from functools import reduce
from typing import Literal

from validator.config.setup import Setup
from validator.diagnostic import Report
from validator.engine import Findings, RunOptions, collect
from validator.gate.baseline import Baseline, Entry
from validator.gate.known import Coverage, KnownFindings
from validator.gate.moves import Moves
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
    restated = []
    for side in sides:
        known = KnownFindings(setup, folder, side.counts.copy())
        restated.append(_as_of_today(known, findings, Moves(known, setup, paths, options)))
    earlier = reduce(_on_both_sides, restated)
    release = min((side.release for side in sides), key=_in_order)
    counts = Counter({entry: number for entry, number in earlier.items() if not coverage.covers(entry)})
    counts |= today.counts if admit == "everything" else earlier & today.counts
    if admit == "new rules":
        added = rules_added_since(release, setup.catalog)
        counts |= Counter({entry: number for entry, number in today.counts.items() if entry.rule in added})
    has_all_rules = admit != "nothing" and not (setup.request.select or setup.request.ignore)
    if release != __version__ and has_all_rules and coverage.is_whole:
        release = max(release, __version__, key=_in_order)
    return Baseline(counts, release), findings.report()


def _as_of_today(known: KnownFindings, findings: Findings, moves: Moves) -> Counter[Entry]:
    """Return the entries, with each one that has a finding written as that finding is today."""

    def paired() -> list[Entry]:
        each = (known.forms(found) for _, found in findings.matchable())
        return known.pair(((forms[0], forms) for forms in each), moves)[0]

    met = paired()
    if +known.unmatched:
        moves.follow()
        met = paired()
    return Counter(met) + known.unmatched


def _on_both_sides(ours: Counter[Entry], theirs: Counter[Entry]) -> Counter[Entry]:
    """Return the entries that both sides of a conflict have.

    In a file that was not checked, one side may have an entry of version 1 and the other its new form. Those cannot
    be compared, so they are paired by path, sentence and rule, and the new form is kept.
    """
    both = ours & theirs
    for new_side, old_side in ((ours - theirs, theirs - ours), (theirs - ours, ours - theirs)):
        old = Counter(entry[:3] for entry in old_side.elements() if not entry.text)
        for entry in sorted(new_side.elements()):
            if entry.text and old[entry[:3]]:
                old[entry[:3]] -= 1
                both[entry] += 1
    return both


def blank() -> Baseline:
    return Baseline(Counter(), __version__)


def is_blank(path: str) -> bool:
    return not os.path.isfile(path) or not os.path.getsize(path)


def _in_order(release: str) -> list[tuple[int, str]]:
    return [(len(part), part) for part in release.split(".")]
