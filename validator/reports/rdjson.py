"""The report in reviewdog's rdjson format. Columns count UTF-8 bytes, and paths start at the current folder."""

from __future__ import annotations

from typing import Any

from validator.diagnostic import Diagnostic, Report, Stored
from validator.errors import Problem
from validator.reports import NOT_CHECKED, Presentation
from validator.reports.concise import with_help
from validator.reports.json_report import to_json
from validator.reports.places import ReportPaths
from validator.wording import Language


def _before(line: str, column: int) -> str:
    """Return the text before a column. It includes any BOM, which reviewdog counts and our columns do not."""
    return line[: len(line) - len(line.lstrip("\ufeff")) + column - 1]


def _position(line: int, column: int, stored: Stored | None) -> dict[str, int]:
    """Convert a position to bytes. If the line's text is not available, leave out the column, which is optional."""
    if stored is None or line not in stored.lines:
        return {"line": line, "column": 1} if column == 1 else {"line": line}
    return {"line": line, "column": len(_before(stored.lines[line], column).encode(errors="replace")) + 1}


def _suggestions(found: Diagnostic) -> list[dict[str, Any]]:
    """Merge all the edits of a fix into one suggestion, since a reviewer accepts each suggestion separately."""
    fix, stored = found.fix, found.stored
    if not (fix and fix.edits and stored) or fix.save_as:
        return []
    edits = sorted(fix.edits, key=lambda edit: edit.span)
    start, end = edits[0].span[:2], edits[-1].span[2:]
    if not all(number in stored.lines for number in range(start[0], end[0] + (end[1] > 1))):
        return []
    lines = [stored.lines.get(number, "") for number in range(start[0], end[0] + 1)]

    def offset(line: int, column: int) -> int:
        return sum(map(len, lines[: line - start[0]])) + len(_before(lines[line - start[0]], column))

    old, text, position = "".join(lines), "", offset(*start)
    for span, replacement in edits:
        text += old[position : offset(*span[:2])] + replacement.replace("\n", stored.line_ending)
        position = offset(*span[2:])
    touched = old[:position] if end[1] == 1 else old
    if stored.encoding != "utf-8" and (stored.encoding.startswith("utf-") or not (touched + text).isascii()):
        return []  # reviewdog would write UTF-8 into the file, at the wrong bytes
    return [{"range": {"start": _position(*start, stored), "end": _position(*end, stored)}, "text": text}]


def _diagnostic(found: Diagnostic, paths: ReportPaths) -> dict[str, Any]:
    where = {"start": _position(*found.span[:2], found.stored), "end": _position(*found.span[2:], found.stored)}
    return {
        "message": with_help(found),
        "location": {"path": paths.from_here(found.path), "range": where},
        "severity": found.severity.upper(),
        "code": {"value": found.rule},
        "suggestions": _suggestions(found),
        "related_locations": [
            {
                "message": other.message,
                "location": {"path": paths.from_here(other.path), "range": {"start": {"line": other.span.line}}},
            }
            for other in found.related
        ],
    }


def _problem(problem: Problem, paths: ReportPaths, language: Language) -> dict[str, Any]:
    item: dict[str, Any] = {"message": problem.describe(language), "severity": "ERROR", "code": {"value": NOT_CHECKED}}
    if place := problem.place:
        item["location"] = {"path": paths.from_here(place.path), "range": {"start": {"line": place.line or 1}}}
    return item


def render(report: Report, presentation: Presentation) -> str:
    paths = ReportPaths()
    problems = [_problem(problem, paths, presentation.language) for problem in report.problems]
    diagnostics = [_diagnostic(found, paths) for found in report]
    return to_json({"source": {"name": "annolint"}, "diagnostics": [*problems, *diagnostics]})
