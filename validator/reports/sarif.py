"""SARIF 2.1.0, with what GitHub code scanning asks for."""

from __future__ import annotations

import re
from typing import Any
from urllib.parse import quote

from validator.diagnostic import Diagnostic, Report, Span
from validator.language.compiled import Rule
from validator.reports import Presentation, rule_page
from validator.reports.concise import with_help
from validator.reports.encoding import from_root, to_json
from validator.version import __version__
from validator.wording import Language

_LONGEST_DESCRIPTION = 1024


def _message(text: str) -> dict[str, str]:
    """Braces would be placeholders, and square brackets links."""
    return {"text": re.sub(r"[\\\[\]]", r"\\\g<0>", text).replace("{", "{{").replace("}", "}}")}


def _region(span: Span) -> dict[str, int]:
    return dict(zip(("startLine", "startColumn", "endLine", "endColumn"), span, strict=True))


def _artifact(path: str) -> dict[str, str]:
    return {"uri": quote(from_root(path), errors="surrogateescape")}


def _location(path: str, span: Span) -> dict[str, Any]:
    return {"physicalLocation": {"artifactLocation": _artifact(path), "region": _region(span)}}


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


def _result(found: Diagnostic, rule_index: int) -> dict[str, Any]:
    result = {
        "ruleId": found.rule,
        "ruleIndex": rule_index,
        "level": found.severity,
        "message": _message(with_help(found)),
        "locations": [_location(found.path, found.span)],
        "partialFingerprints": {"annolint/v1": found.fingerprint},
    }
    if found.related:
        result["relatedLocations"] = [
            {"id": number, **_location(other.path, other.span), "message": _message(other.message)}
            for number, other in enumerate(found.related, 1)
        ]
    if found.fix and found.fix.edits:
        replacements = [
            {"deletedRegion": _region(edit.span), "insertedContent": {"text": edit.text}} for edit in found.fix.edits
        ]
        change = {"artifactLocation": _artifact(found.path), "replacements": replacements}
        result["fixes"] = [{"description": _message(found.fix.title), "artifactChanges": [change]}]
    return result


def render(report: Report, presentation: Presentation) -> str:
    language = presentation.language
    indexes = {name: index for index, name in enumerate(sorted({found.rule for found in report}))}
    rules = [_rule(presentation.rule(name), language) for name in indexes]
    notifications = [{"level": "error", "message": _message(problem.describe(language))} for problem in report.problems]
    run = {
        "tool": {"driver": {"name": "annolint", "version": __version__, "rules": rules}},
        "invocations": [{"executionSuccessful": not report.problems, "toolExecutionNotifications": notifications}],
        "columnKind": "unicodeCodePoints",
        "results": [_result(found, indexes[found.rule]) for found in report],
        "properties": {"omitted": report.omitted},
    }
    return to_json({"$schema": "https://json.schemastore.org/sarif-2.1.0.json", "version": "2.1.0", "runs": [run]})
