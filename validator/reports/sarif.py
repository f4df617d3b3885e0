"""SARIF 2.1.0, with what GitHub code scanning asks for."""

from __future__ import annotations

import re
from typing import Any
from urllib.parse import quote

from validator.diagnostic import Diagnostic, Report, Span
from validator.errors import Problem
from validator.language.compiled import Rule
from validator.reports import Presentation, rule_page
from validator.reports.concise import with_help
from validator.reports.encoding import to_json
from validator.reports.places import ReportPaths, identified
from validator.reports.summary import count, left_out
from validator.version import __version__
from validator.wording import Language, Text

_LONGEST_DESCRIPTION = 1024
MOST_RESULTS = 25_000
"""GitHub rejects a run that has more."""


def _message(text: str) -> dict[str, str]:
    """Braces would be placeholders, and square brackets links."""
    return {"text": re.sub(r"[\\\[\]]", r"\\\g<0>", text).replace("{", "{{").replace("}", "}}")}


def _region(span: Span) -> dict[str, int]:
    return dict(zip(("startLine", "startColumn", "endLine", "endColumn"), span, strict=True))


def _artifact(path: str, locator: ReportPaths) -> dict[str, str]:
    return {"uri": quote(locator.from_root(path), errors="surrogateescape")}


def _location(path: str, span: Span, locator: ReportPaths) -> dict[str, Any]:
    return {"physicalLocation": {"artifactLocation": _artifact(path, locator), "region": _region(span)}}


def _rule(rule: Rule, language: Language) -> dict[str, Any]:
    summary = rule.summary.pick(language)
    full = f"{summary} {rule.why.pick(language)}" if rule.why else summary
    return {
        "id": rule.id,
        "shortDescription": {"text": summary[:_LONGEST_DESCRIPTION]},
        "fullDescription": {"text": full[:_LONGEST_DESCRIPTION]},
        "help": {"text": full, "markdown": rule_page.markdown(rule, language)},
        "defaultConfiguration": {"level": "error" if rule.severity == "error" else "warning"},
        "properties": {"tags": [rule.id.partition("/")[0]]},
    }


def _result(found: Diagnostic, name: str, rule_index: int, locator: ReportPaths) -> dict[str, Any]:
    result = {
        "ruleId": found.rule,
        "ruleIndex": rule_index,
        "level": found.severity,
        "message": _message(with_help(found)),
        "locations": [_location(found.path, found.span, locator)],
        # GitHub reads only the first. Its own hash of the lines would change with edits nearby, and betray names.
        "partialFingerprints": {"primaryLocationLineHash": f"{name[:16]}:1", "annolint/v1": found.fingerprint},
    }
    if found.related:
        result["relatedLocations"] = [
            {"id": number, **_location(other.path, other.span, locator), "message": _message(other.message)}
            for number, other in enumerate(found.related, 1)
        ]
    if found.fix and found.fix.edits and not found.fix.save_as:
        ending = found.stored.line_ending if found.stored else "\n"
        replacements = [
            {"deletedRegion": _region(span), "insertedContent": {"text": text.replace("\n", ending)}}
            for span, text in found.fix.edits
        ]
        change = {"artifactLocation": _artifact(found.path, locator), "replacements": replacements}
        result["fixes"] = [{"description": _message(found.fix.title), "artifactChanges": [change]}]
    return result


def _notification(problem: Problem, level: str, locator: ReportPaths, language: Language) -> dict[str, Any]:
    notification: dict[str, Any] = {"level": level, "message": _message(problem.describe(language))}
    if problem.place:
        notification["locations"] = [{"physicalLocation": {"artifactLocation": _artifact(problem.place.path, locator)}}]
    return notification


def overflow(report: Report) -> Problem | None:
    """What the report lacks because of `MOST_RESULTS`."""
    if (excess := len(report.diagnostics) - MOST_RESULTS) <= 0:
        return None
    errors = max(0, sum(found.severity == "error" for found in report) - MOST_RESULTS)
    text = Text(
        f"GitHub takes at most {MOST_RESULTS:,} results, so the SARIF report leaves out {excess:,} "
        f"({count(errors, 'error')} and {count(excess - errors, 'warning')})",
        f"GitHub が受け付ける指摘は {MOST_RESULTS:,} 件までのため、SARIF の報告では {excess:,} 件"
        f"(エラー {errors:,} 件、警告 {excess - errors:,} 件)を省略しました",
    )
    return Problem(text)


def render(report: Report, presentation: Presentation) -> str:
    language, locator = presentation.language, ReportPaths()
    results = list(identified(report, locator))
    notifications = [_notification(problem, "error", locator, language) for problem in report.problems]
    if report.omitted:
        notifications.append(_notification(Problem(left_out(report)), "warning", locator, language))
    if too_many := overflow(report):
        results = sorted(results, key=lambda result: result[0].severity != "error")[:MOST_RESULTS]
        notifications.append(_notification(too_many, "warning", locator, language))
    indexes = {name: index for index, name in enumerate(sorted({found.rule for found, _ in results}))}
    rules = [_rule(presentation.rule(name), language) for name in indexes]
    run = {
        "tool": {"driver": {"name": "annolint", "version": __version__, "rules": rules}},
        "invocations": [{"executionSuccessful": not report.problems, "toolExecutionNotifications": notifications}],
        "columnKind": "unicodeCodePoints",
        "results": [_result(found, name, indexes[found.rule], locator) for found, name in results],
        "properties": {"omitted": report.counts.total() - len(results)},
    }
    return to_json({"$schema": "https://json.schemastore.org/sarif-2.1.0.json", "version": "2.1.0", "runs": [run]})
