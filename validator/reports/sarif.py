"""The report in SARIF 2.1.0, with the fields that GitHub code scanning requires."""

from __future__ import annotations

import re
from typing import Any
from urllib.parse import quote

from validator.diagnostic import Diagnostic, Report, Span
from validator.errors import Problem
from validator.language.compiled import Rule
from validator.reports import Presentation, rule_page
from validator.reports.concise import with_help
from validator.reports.json_report import to_json
from validator.reports.places import ReportPaths, with_ids
from validator.reports.summary import count, left_out
from validator.version import __version__
from validator.wording import Language, Text

_MAX_DESCRIPTION_LENGTH = 1024
MAX_RESULTS = 25_000
"""GitHub rejects a run that has more results than this."""


def _message(text: str) -> dict[str, str]:
    """Escape a message, since SARIF reads braces as placeholders and square brackets as links."""
    return {"text": re.sub(r"[\\\[\]]", r"\\\g<0>", text).replace("{", "{{").replace("}", "}}")}


def _region(span: Span) -> dict[str, int]:
    return dict(zip(("startLine", "startColumn", "endLine", "endColumn"), span, strict=True))


def _artifact(path: str, paths: ReportPaths) -> dict[str, str]:
    return {"uri": quote(paths.from_root(path), errors="surrogateescape")}


def _location(path: str, span: Span, paths: ReportPaths) -> dict[str, Any]:
    return {"physicalLocation": {"artifactLocation": _artifact(path, paths), "region": _region(span)}}


def _rule(rule: Rule, language: Language) -> dict[str, Any]:
    summary = rule.summary.pick(language)
    full = f"{summary} {rule.why.pick(language)}" if rule.why else summary
    return {
        "id": rule.id,
        "shortDescription": {"text": summary[:_MAX_DESCRIPTION_LENGTH]},
        "fullDescription": {"text": full[:_MAX_DESCRIPTION_LENGTH]},
        "help": {"text": full, "markdown": rule_page.markdown(rule, language)},
        "defaultConfiguration": {"level": "error" if rule.severity == "error" else "warning"},
        "properties": {"tags": [rule.id.partition("/")[0]]},
    }


def _result(found: Diagnostic, name: str, rule_index: int, paths: ReportPaths) -> dict[str, Any]:
    result = {
        "ruleId": found.rule,
        "ruleIndex": rule_index,
        "level": found.severity,
        "message": _message(with_help(found)),
        "locations": [_location(found.path, found.span, paths)],
        # GitHub reads only the first. Its own line hash would change with nearby edits, and could reveal private names.
        "partialFingerprints": {"primaryLocationLineHash": f"{name[:16]}:1", "annolint/v1": found.fingerprint},
    }
    if found.related:
        result["relatedLocations"] = [
            {"id": number, **_location(other.path, other.span, paths), "message": _message(other.message)}
            for number, other in enumerate(found.related, 1)
        ]
    if found.fix and found.fix.edits and not found.fix.save_as:
        ending = found.stored.line_ending if found.stored else "\n"
        replacements = [
            {"deletedRegion": _region(span), "insertedContent": {"text": text.replace("\n", ending)}}
            for span, text in found.fix.edits
        ]
        change = {"artifactLocation": _artifact(found.path, paths), "replacements": replacements}
        result["fixes"] = [{"description": _message(found.fix.title), "artifactChanges": [change]}]
    return result


def _notification(problem: Problem, level: str, paths: ReportPaths, language: Language) -> dict[str, Any]:
    notification: dict[str, Any] = {"level": level, "message": _message(problem.describe(language))}
    if problem.place:
        notification["locations"] = [{"physicalLocation": {"artifactLocation": _artifact(problem.place.path, paths)}}]
    return notification


def overflow(report: Report) -> Problem | None:
    """Return a warning that says how many findings exceed `MAX_RESULTS`, or None if all fit."""
    if (excess := len(report.diagnostics) - MAX_RESULTS) <= 0:
        return None
    errors = max(0, sum(found.severity == "error" for found in report) - MAX_RESULTS)
    text = Text(
        f"GitHub takes at most {MAX_RESULTS:,} results, so the SARIF report leaves out {excess:,} "
        f"({count(errors, 'error')} and {count(excess - errors, 'warning')})",
        f"GitHub が受け付ける指摘は {MAX_RESULTS:,} 件までのため、SARIF の報告では {excess:,} 件"
        f"(エラー {errors:,} 件、警告 {excess - errors:,} 件)を省略しました",
    )
    return Problem(text)


def render(report: Report, presentation: Presentation) -> str:
    language, paths = presentation.language, ReportPaths()
    results = list(with_ids(report, paths))
    notifications = [_notification(problem, "error", paths, language) for problem in report.problems]
    if report.omitted:
        notifications.append(_notification(Problem(left_out(report)), "warning", paths, language))
    if too_many := overflow(report):
        results = sorted(results, key=lambda result: result[0].severity != "error")[:MAX_RESULTS]
        notifications.append(_notification(too_many, "warning", paths, language))
    indexes = {name: index for index, name in enumerate(sorted({found.rule for found, _ in results}))}
    rules = [_rule(presentation.rule(name), language) for name in indexes]
    run = {
        "tool": {"driver": {"name": "annolint", "version": __version__, "rules": rules}},
        "invocations": [{"executionSuccessful": not report.problems, "toolExecutionNotifications": notifications}],
        "columnKind": "unicodeCodePoints",
        "results": [_result(found, name, indexes[found.rule], paths) for found, name in results],
        "properties": {"omitted": report.counts.total() - len(results)},
    }
    return to_json({"$schema": "https://json.schemastore.org/sarif-2.1.0.json", "version": "2.1.0", "runs": [run]})
