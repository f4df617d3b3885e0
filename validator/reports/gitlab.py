"""GitLab Code Quality."""

from __future__ import annotations

from collections import Counter

from validator import cache
from validator.diagnostic import Report
from validator.reports import Presentation
from validator.reports.concise import with_help
from validator.reports.encoding import from_root, to_json


def render(report: Report, presentation: Presentation) -> str:
    seen: Counter[tuple[str, str]] = Counter()
    items = []
    for found in report:
        key = (from_root(found.path), found.fingerprint)
        seen[key] += 1  # GitLab shows only one item for each fingerprint
        items.append(
            {
                "description": with_help(found, "; "),
                "check_name": found.rule,
                "fingerprint": cache.digest(ascii((key, seen[key])).encode()).hex(),
                "severity": "major" if found.severity == "error" else "minor",
                "location": {"path": key[0], "lines": {"begin": found.line, "end": found.end_line}},
            }
        )
    return to_json(items)
