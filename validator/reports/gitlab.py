"""The report in GitLab's Code Quality format."""

from __future__ import annotations

from typing import Any

from validator import cache
from validator.diagnostic import Report
from validator.errors import Place, Problem
from validator.reports import NOT_CHECKED, Presentation
from validator.reports.concise import with_help
from validator.reports.json_report import to_json
from validator.reports.places import ReportPaths, with_ids
from validator.wording import Language


def _problem(problem: Problem, paths: ReportPaths, language: Language) -> dict[str, Any]:
    """List a problem with the run as a finding, since an empty report would look like a pass."""
    place = problem.place or Place(".")
    path = paths.from_root(place.path)
    return {
        "description": problem.describe(language),
        "check_name": NOT_CHECKED,
        "fingerprint": cache.digest(ascii((path, problem.text.en)).encode()).hex(),
        "severity": "blocker",
        "location": {"path": path, "lines": {"begin": place.line or 1}},
    }


def render(report: Report, presentation: Presentation) -> str:
    paths = ReportPaths()
    items = [
        {
            "description": with_help(found, "; "),
            "check_name": found.rule,
            "fingerprint": name,  # GitLab shows only one item for each fingerprint
            "severity": "major" if found.severity == "error" else "minor",
            "location": {"path": paths.from_root(found.path), "lines": {"begin": found.line, "end": found.end_line}},
        }
        for found, name in with_ids(report, paths)
    ]
    return to_json([*(_problem(problem, paths, presentation.language) for problem in report.problems), *items])
