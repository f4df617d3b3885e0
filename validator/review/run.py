"""A run of the review rules. The setup's request says whether the files are drafts, and names the reference."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Sequence

from validator.config.setup import Setup
from validator.diagnostic import Diagnostic, Report
from validator.engine import RunOptions, run
from validator.review.accepted import Accepted


def run_review(setup: Setup, paths: Sequence[str], options: RunOptions, accepted: Accepted | None = None) -> Report:
    accepted = accepted or Accepted(setup)
    findings: list[Diagnostic] = []
    report = run(setup, paths, options._replace(is_new=accepted.is_open, on_finding=findings.append))
    if options.on_finding:
        for found in findings:
            options.on_finding(found)
    report.diagnostics = _capped(_strongest_first(findings), setup.limits.diagnostics_per_file)
    report.is_review = True
    return report


def _strongest_first(findings: Iterable[Diagnostic]) -> list[Diagnostic]:
    """The places of one pattern stay together. Of two patterns that are as strong, the commoner comes first."""
    patterns: dict[str, list[tuple[float, Diagnostic]]] = {}
    for found in sorted(findings, key=lambda found: (found.path, found.span, found.rule)):
        if found.advice:
            patterns.setdefault(found.advice.pattern, []).append((found.advice.strength, found))
    groups = [sorted(places, key=lambda place: -place[0]) for places in patterns.values()]
    groups.sort(key=lambda places: (-places[0][0], -len(places)))
    return [found for places in groups for _, found in places]


def _capped(findings: list[Diagnostic], most: int) -> list[Diagnostic]:
    kept, by_path = [], Counter[str]()
    for found in findings:
        by_path[found.path] += 1
        if by_path[found.path] <= most:
            kept.append(found)
    return kept
