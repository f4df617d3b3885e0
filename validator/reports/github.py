"""GitHub workflow commands, and the Markdown for a step's summary."""

from __future__ import annotations

import re

from validator.diagnostic import Diagnostic, Report
from validator.reports import Presentation, summary
from validator.reports.concise import with_help
from validator.reports.layout import location
from validator.reports.places import ReportPaths
from validator.wording import Text, visible

_MAX_ROWS = 300
"""With `_MAX_CELL_LENGTH`, keeps the summary below GitHub's limit of 1 MiB."""
_MAX_CELL_LENGTH = 250


def _escape_command(text: str) -> str:
    return text.replace("%", "%25").replace("\r", "%0D").replace("\n", "%0A")


def _command(found: Diagnostic, paths: ReportPaths) -> str:
    properties = {"file": visible(paths.from_root(found.path)), "line": found.line, "endLine": found.end_line}
    if found.line == found.end_line:
        properties |= {"col": found.column, "endColumn": found.end_column}
    properties["title"] = found.rule
    listed = ",".join(
        f"{name}={_escape_command(str(value)).replace(':', '%3A').replace(',', '%2C')}"
        for name, value in properties.items()
    )
    # GitHub shows only ten annotations of a kind. The rest appear only in the log, so the text repeats the position.
    return f"::{found.severity} {listed}::{_escape_command(f'{location(found)}: {found.rule} {with_help(found)}')}\n"


def render(report: Report, presentation: Presentation) -> str:
    problems = [
        f"::error title=annolint::{_escape_command(problem.describe(presentation.language))}\n"
        for problem in report.problems
    ]
    paths = ReportPaths()
    commands = [_command(found, paths) for found in report]
    return "".join([*problems, *commands, summary.footer(report, presentation._replace(colour=False))])


def escape_markdown(text: str) -> str:
    """Escape punctuation as character references, so that nothing is read as markup, a mention or a link."""
    return re.sub(r"[!-,./:-@\[-`{-~]", lambda match: f"&#{ord(match[0])};", text[:_MAX_CELL_LENGTH])


def step_summary(report: Report, presentation: Presentation) -> str:
    language = presentation.language
    lines = [
        "## annolint",
        "",
        " ".join([summary.headline(report).pick(language), *summary.remarks(report, language)]),
        "",
    ]
    lines += [f"- {escape_markdown(problem.describe(language))}" for problem in report.problems[:_MAX_ROWS]]
    if report.counts:
        lines += ["", Text("| Rule | Severity | Count |", "| 規則 | 重大度 | 件数 |").pick(language), "|---|---|--:|"]
        lines += [f"| `{rule}` | {severity} | {number} |" for rule, severity, number in summary.by_rule(report)]
        lines += ["", Text("| Place | Rule | Message |", "| 場所 | 規則 | 内容 |").pick(language), "|---|---|---|"]
        shown = sorted(report, key=lambda found: found.severity)[:_MAX_ROWS]
        lines += [
            f"| {escape_markdown(location(found))} | `{found.rule}` | {escape_markdown(with_help(found, '; '))} |"
            for found in shown
        ]
        if rest := len(report.diagnostics) - len(shown):
            lines += ["", Text(f"{rest:,} more are in the log.", f"残り {rest:,} 件はログにあります。").pick(language)]
    return "\n".join(lines) + "\n"
