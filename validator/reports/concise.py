"""The concise report, with one line for each diagnostic."""

from __future__ import annotations

from validator.diagnostic import Diagnostic, Report
from validator.reports import Presentation, grouping, summary
from validator.reports.layout import location, paint, safe_path
from validator.wording import Language, Text


def with_help(found: Diagnostic, separator: str = "\n") -> str:
    return f"{found.message}{separator}{found.help}" if found.help else found.message


def _notice(notice: grouping.FloodNotice, language: Language) -> list[str]:
    cause = grouping.FLOOD_CAUSE.plus(Text("; ", "。")).pick(language) + notice.advice(language)
    label = grouping.NOTICE_LABEL.pick(language)
    return [f"{safe_path(notice.path)}: {label}: {text}\n" for text in (*notice.counts(language), cause)]


def render(report: Report, presentation: Presentation) -> str:
    if presentation.statistics:
        return summary.statistics(report, presentation)
    lines = []
    entries, report = grouping.shorten_floods(report, presentation.show_all)
    for found in entries:
        if isinstance(found, grouping.FloodNotice):
            lines += _notice(found, presentation.language)
            continue
        title = paint(f"{found.severity}[{found.rule}]", found.severity, presentation.colour)
        lines.append(f"{location(found)}: {title} {found.message}\n")
    return "".join(lines) + summary.footer(report, presentation)
