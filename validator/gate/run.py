"""A run that reports only what is new."""

from __future__ import annotations

import os
from collections.abc import Sequence

from validator.config.setup import Setup
from validator.diagnostic import Diagnostic, Report
from validator.engine import Inspector, RunOptions, run
from validator.errors import Place, Problem
from validator.gate import baseline
from validator.gate.ledger import Ledger
from validator.paths import shown
from validator.wording import Text

_NO_BASELINE_YET = Text(
    "there is no baseline yet, so every finding is new; `annolint baseline` writes it",
    "ベースラインがまだないため、すべて新しい指摘として扱います(`annolint baseline` で作成できます)",
)


def run_gate(
    setup: Setup, paths: Sequence[str], options: RunOptions, baseline_path: str | None, since: str | None
) -> Report:
    awaited = baseline_path == setup.config.baseline and baseline_path and not os.path.lexists(baseline_path)
    stored = baseline.load(baseline_path) if baseline_path and not awaited else None
    ledgers = [ledger for ledger in (stored, _findings_at(since, setup, paths, options) if since else None) if ledger]

    def is_new(diagnostic: Diagnostic) -> bool:
        verdicts = [ledger.is_new(diagnostic) for ledger in ledgers]  # each must tick it off
        return all(verdicts)

    report = run(setup, paths, options._replace(is_new=is_new if ledgers else None))
    if stored and not report.problems:
        covers = baseline.in_scope(stored, setup, paths, report, whole=options.shard is None)
        report.stale = sum(count for entry, count in stored.unmatched.items() if count and covers(entry))
    if awaited and baseline_path:
        report.notes.append(Problem(_NO_BASELINE_YET, Place(shown(baseline_path))))
    return report


def _findings_at(ref: str, setup: Setup, paths: Sequence[str], options: RunOptions) -> Ledger:
    """Today's rules on that commit's files. Comparing findings, not lines, catches what an edit breaks elsewhere."""
    from tempfile import TemporaryDirectory

    from validator.gate.history import History

    history = History(ref, next((path for path in paths if os.path.exists(path)), os.curdir))
    ledger = Ledger(os.curdir)
    with TemporaryDirectory(prefix="annolint-") as scratch:
        overlay = history.overlay(Inspector(setup, options.overlay).inputs(paths), scratch)
        run(setup, paths, options._replace(overlay=overlay, is_new=ledger.record))
    return ledger
