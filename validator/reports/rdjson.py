"""reviewdog's rdjson, whose columns count UTF-8 bytes."""

from __future__ import annotations

from typing import Any

from validator.diagnostic import Diagnostic, Report, Span
from validator.reports import Presentation
from validator.reports.concise import with_help
from validator.reports.encoding import from_root, to_json


def _position(line: int, column: int, found: Diagnostic) -> dict[str, int]:
    """Without the line's text the byte is not known, and the format lets the column be left out."""
    if column == 1:
        return {"line": line, "column": 1}
    if line != found.line or found.source_line is None:
        return {"line": line}
    return {"line": line, "column": len(found.source_line[: column - 1].encode(errors="replace")) + 1}


def _range(span: Span, found: Diagnostic) -> dict[str, dict[str, int]]:
    return {"start": _position(*span[:2], found), "end": _position(*span[2:], found)}


def _diagnostic(found: Diagnostic) -> dict[str, Any]:
    edits = [(_range(span, found), text) for span, text in (found.fix.edits if found.fix else ())]
    exact = all("column" in end for where, _ in edits for end in where.values())
    return {
        "message": with_help(found),
        "location": {"path": from_root(found.path), "range": _range(found.span, found)},
        "severity": found.severity.upper(),
        "code": {"value": found.rule},
        "suggestions": [{"range": where, "text": text} for where, text in edits] if exact else [],
        "related_locations": [
            {
                "message": other.message,
                "location": {"path": from_root(other.path), "range": {"start": {"line": other.span.line}}},
            }
            for other in found.related
        ],
    }


def render(report: Report, presentation: Presentation) -> str:
    return to_json({"source": {"name": "annolint"}, "diagnostics": [_diagnostic(found) for found in report]})
