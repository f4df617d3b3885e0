"""The JSON report. `schemas/report.schema.json` describes it; keys are added, never removed."""

from __future__ import annotations

import json
import re
from typing import Any

from validator.diagnostic import Advice, Diagnostic, Report
from validator.reports import Presentation, summary

VERSION = 1


def _diagnostic(found: Diagnostic) -> dict[str, Any]:
    fix = found.fix and {
        "title": found.fix.title,
        "safe": found.fix.safe,
        "edits": [{**edit.span._asdict(), "text": edit.text} for edit in found.fix.edits],
    }
    return {
        "path": found.path,
        **found.span._asdict(),
        "severity": found.severity,
        "rule": found.rule,
        "message": found.message,
        "help": found.help,
        "sentence": found.sentence,
        "related": [{"path": other.path, **other.span._asdict(), "message": other.message} for other in found.related],
        "fix": fix,
        **(_advice(found.advice) if found.advice else {}),
        **({"kind": found.hit.kind, "fields": found.hit.fields} if found.hit and found.hit.fields else {}),
    }


def _advice(advice: Advice) -> dict[str, Any]:
    documents = advice.documents and dict(zip(("usual", "own"), advice.documents, strict=True))
    return {"layer": advice.layer, "pattern": advice.pattern, "documents": documents}


def render(report: Report, presentation: Presentation) -> str:
    counts = ("files", "errors", "warnings", "omitted", "known", "stale", "fixed", "skipped")
    data = {
        "version": VERSION,
        "diagnostics": [_diagnostic(found) for found in report],
        "summary": {name: getattr(report, name) for name in counts},
        "problems": [problem.describe(presentation.language) for problem in report.problems],
    }
    if report.notes:
        data["notes"] = [note.describe(presentation.language) for note in report.notes]
    if report.changed:
        data["changed"] = report.changed
    if presentation.statistics:
        data["statistics"] = [
            dict(zip(("rule", "severity", "count"), row, strict=True)) for row in summary.by_rule(report)
        ]
    if report.values is not None:
        data["counts"] = [{"value": value, "count": count} for value, count in report.values]
    if report.tried:
        data["tried"] = [{"rule": rule, "nodes": nodes} for rule, nodes in summary.tried(report)]
    return to_json(data)


def to_json(data: Any, indent: int | None = 1) -> str:
    """Return JSON with Japanese unescaped, but escape what would upset a terminal, a CI runner or a UTF-8 encoder."""
    text = json.dumps(data, ensure_ascii=False, indent=indent)
    risky = "[\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069\ud800-\udfff]"
    return re.sub(risky, lambda match: f"\\u{ord(match[0]):04x}", text).replace("##[", "##\\u005b") + "\n"
