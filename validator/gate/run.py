"""The gate: collect the findings, then match them against the baseline and an earlier commit.

The caller caps what is left, with `Findings.report`. Each step imports its own modules, so a plain check starts fast.
"""

from __future__ import annotations

import os
from collections.abc import Container, Sequence

from validator.config.setup import Setup
from validator.engine import Findings, RunOptions, collect
from validator.errors import Place, Problem, SetupError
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
    since: str | None = None,
    unseen: Container[str] = (),
) -> Findings:
    """Check the paths, and mark the findings that the baseline or the commit `since` already has.

    `unseen` are files, by absolute path, that exist but are not at hand. No known finding has moved out of them.
    """
    if since is not None and not since.strip():
        raise SetupError(_NO_REF)
    not_written_yet = baseline_path == setup.config.baseline and baseline_path and not os.path.lexists(baseline_path)
    stored = None
    if baseline_path and not not_written_yet:
        from validator.gate import baseline

        stored = baseline.load(baseline_path)
    if since:
        from validator.gate import earlier, edits, history

        commits = history.commits_for(since, paths)
        options = options._replace(earlier=options.earlier or edits.in_commits(commits))

    findings = collect(setup, paths, options)
    if stored and baseline_path:
        from validator.gate.known import Coverage, KnownFindings
        from validator.gate.moves import Moves

        known = KnownFindings(setup, baseline.folder_of(baseline_path), stored.counts)
        findings.known = known.match(findings.matchable, Moves(known, setup, paths, options, unseen))
        if not findings.problems:
            coverage = Coverage(known, setup, paths if options.shard is None else [], findings.paths)
            findings.stale = sum(count for entry, count in known.unmatched.items() if count and coverage.covers(entry))
    notes: list[Problem] = []
    if since and any(number not in findings.known for number, _ in findings.matchable()):
        # Findings that the baseline knows are matched too. Otherwise one old finding could hide two new ones.
        in_commit, notes = earlier.match(findings.matchable, commits, collect, setup, paths, options)
        if stored and baseline_path and in_commit:
            # An entry that fits two findings must take the one that the commit has, for the same reason.
            findings.known = known.match(findings.matchable, Moves(known, setup, paths, options, unseen), in_commit)
        findings.known |= in_commit
    if baseline_path and (not_written_yet or (stored and _has_newer_rules(findings, stored.release, setup))):
        findings.notes.append(Problem(_NO_BASELINE_YET if not_written_yet else _NEW_RULES, Place(shown(baseline_path))))
    findings.notes += notes
    return findings


def _has_newer_rules(findings: Findings, release: str, setup: Setup) -> bool:
    if release == __version__ or not (rules := {found.rule for found in findings.new()}):
        return False
    from validator.gate.releases import rules_added_since

    return not rules_added_since(release, setup.catalog).isdisjoint(rules)
