"""Join the results of the jobs of `annolint diff`. Only all of them together tell which sentences are gone."""

from __future__ import annotations

from validator.diff import Diff, FileDiff
from validator.engine.batch.findings import Findings
from validator.engine.check.checker import Checker
from validator.engine.inputs.earlier import EarlierJobs


def joined(findings: Findings, earlier: EarlierJobs, checker: Checker) -> Diff:
    diff = Diff()
    results: list[FileDiff] = [*findings.diffs]
    files = {*findings.paths}
    removed = {target.path for target in earlier.removed}
    for job in earlier.unclaimed():
        outcome = checker.check(job)
        results += filter(None, [outcome.diff])
        findings.problems += (problem for _, problem in outcome.problems)
        files.update({job.target.path} & removed if outcome.format else ())
    kept = set().union(*(result.kept for result in results))
    gone = {key: sentence for result in results for key, sentence in result.removed.items() if key not in kept}
    for result in results:
        diff.tally.update(result.tally)
    diff.tally.add("sentence", len(gone), 0, 0)
    sentences = [*(sentence for result in results for sentence in result.sentences), *gone.values()]
    unique = {(one.path, one.line): one for one in sentences if not one.changes}  # both versions may name one line
    diff.sentences = sorted([*(one for one in sentences if one.changes), *unique.values()], key=lambda one: one[:2])
    diff.files, diff.notes = len(files), findings.notes
    diff.problems = list(dict.fromkeys([*findings.problems, *earlier.problems]))
    return diff
