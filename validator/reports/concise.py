"""One line for each diagnostic."""

from __future__ import annotations

from validator.diagnostic import Diagnostic, Report
from validator.reports import Presentation, floods, summary
from validator.reports.layout import paint
from validator.wording import Language, Text, visible


def _path(path: str) -> str:
    """A CI runner would take a line that starts with "::" for a command."""
    return visible(f"./{path}" if path.lstrip().startswith("::") else path)


def place(found: Diagnostic) -> str:
    return f"{_path(found.path)}:{found.line}:{found.column}"


def with_help(found: Diagnostic, separator: str = "\n") -> str:
    return f"{found.message}{separator}{found.help}" if found.help else found.message


def _notice(notice: floods.Notice, language: Language) -> list[str]:
    cause = floods.CAUSE.plus(Text("; ", "。")).pick(language) + notice.advice(language)
    label = floods.LABEL.pick(language)
    return [f"{_path(notice.path)}: {label}: {text}\n" for text in (*notice.counts(language), cause)]


def render(report: Report, presentation: Presentation) -> str:
    if presentation.statistics:
        return summary.statistics(report, presentation)
    lines = []
    entries, report = floods.arranged(report, presentation.show_all)
    for found in entries:
        if isinstance(found, floods.Notice):
            lines += _notice(found, presentation.language)
            continue
        title = paint(f"{found.severity}[{found.rule}]", found.severity, presentation.colour)
        lines.append(f"{place(found)}: {title} {found.message}\n")
    return "".join(lines) + summary.closing(report, presentation)
