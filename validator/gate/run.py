"""A run that reports only what is new."""

from __future__ import annotations

import os
from collections.abc import Callable, Container, Sequence

from validator.config.setup import Setup
from validator.diagnostic import Diagnostic, Report
from validator.engine import RunOptions, run
from validator.errors import Place, Problem, SetupError
from validator.gate import baseline
from validator.gate.earlier import Earlier
from validator.gate.history import coexisted, commits_for
from validator.gate.ledger import ANY_FILE, Entry, Ledger
from validator.gate.moves import Moves
from validator.gate.releases import rules_added_since
from validator.paths import shown
from validator.version import __version__
from validator.wording import Text

_NO_BASELINE_YET = Text(
    "there is no baseline yet, so every finding is new; `annolint baseline` writes it",
    "ベースラインがまだないため、すべて新しい指摘として扱います(`annolint baseline` で作成できます)",
)
_NEW_RULES = Text(
    "some findings are of rules that are newer than the baseline; `annolint baseline --new-rules` admits those",
    "ベースラインの作成後に追加された規則の指摘があります。`annolint baseline --new-rules` でその分だけ記録できます",
)
_NO_REF = Text("--since is empty; name a commit", "--since が空です。コミットを指定してください")


def run_gate(
    setup: Setup,
    paths: Sequence[str],
    options: RunOptions,
    baseline_path: str | None,
    since: str | None,
    unseen: Container[str] = (),
) -> Report:
    """`options.is_new`, if any, is asked about what the baseline and the commit leave.

    `unseen` are files, by absolute path, that exist but are not at hand. No known finding has moved out of them.
    """
    if since is not None and not since.strip():
        raise SetupError(_NO_REF)
    awaited = baseline_path == setup.config.baseline and baseline_path and not os.path.lexists(baseline_path)
    stored = baseline.load(baseline_path) if baseline_path and not awaited else None
    ledger = Ledger(setup, baseline.folder_of(baseline_path), stored.counts) if stored and baseline_path else None
    known = Moves(ledger, setup, paths, options, coexisted, unseen) if ledger else None
    earlier = Earlier(commits_for(since, paths), run, setup, paths, options) if since else None
    report = run(setup, paths, options._replace(is_new=_sieve(known, earlier, options.is_new)))
    if ledger and not report.problems:
        reach = Reach(ledger, setup, paths if options.shard is None else [], report)
        report.stale = sum(count for entry, count in ledger.unmatched.items() if count > 0 and reach.covers(entry))
    if baseline_path and (awaited or (stored and _has_newer_rules(report, stored.release, setup))):
        report.notes.append(Problem(_NO_BASELINE_YET if awaited else _NEW_RULES, Place(shown(baseline_path))))
    report.notes += earlier.notes if earlier else []
    return report


def _sieve(
    known: Moves | None, earlier: Earlier | None, last: Callable[[Diagnostic], bool] | None
) -> Callable[[Diagnostic], bool] | None:
    """Both must tick a finding off, or one old finding would excuse two. But the commit is checked only at need."""
    untold: list[Diagnostic] = []

    def is_new(diagnostic: Diagnostic) -> bool:
        if known and not known.is_new(diagnostic):
            if earlier:
                untold.append(diagnostic)
            return False
        while earlier and untold:
            earlier.is_new(untold.pop())
        return (not earlier or earlier.is_new(diagnostic)) and (not last or last(diagnostic))

    return is_new if known or earlier or last else None


def _has_newer_rules(report: Report, release: str, setup: Setup) -> bool:
    if release == __version__ or not report.counts:
        return False
    return not rules_added_since(release, setup.catalog).isdisjoint(rule for rule, _ in report.counts)


class Reach:
    """Which entries a run would have met, had they still been there."""

    def __init__(self, ledger: Ledger, setup: Setup, paths: Sequence[str], report: Report) -> None:
        self._ledger = ledger
        self._checked = set(map(ledger.stored_path, report.paths))
        locate = setup.locations.of_folder
        self._folders = tuple(os.path.join(locate(path), "") for path in paths if os.path.isdir(path))
        self._selected, self._ignored = setup.catalog.ids(setup.request.select), setup.catalog.ids(setup.request.ignore)
        corpus = setup.config.corpus or [ledger.folder]
        self.is_whole = all(os.path.join(locate(folder), "").startswith(self._folders) for folder in corpus)

    def covers(self, entry: Entry) -> bool:
        if entry.rule in self._ignored or (self._selected and entry.rule not in self._selected):
            return False
        if entry.path == ANY_FILE or entry.path in self._checked:
            return entry.path != ANY_FILE or self.is_whole
        if not self._folders:
            return False
        path = self._ledger.located(entry.path)
        return path.startswith(self._folders) and (
            not os.path.lexists(path) or self._ledger.stored_path(path) != entry.path
        )
