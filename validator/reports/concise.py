"""One line for each diagnostic."""

from __future__ import annotations

from validator.diagnostic import Diagnostic, Report
from validator.reports import Presentation, summary
from validator.reports.layout import paint
from validator.wording import visible


def place(found: Diagnostic) -> str:
    path = visible(found.path)
    if path.lstrip().startswith("::"):  # a CI runner would take the line for a command
        path = f"./{path}"
    return f"{path}:{found.line}:{found.column}"


def with_help(found: Diagnostic, separator: str = "\n") -> str:
    return f"{found.message}{separator}{found.help}" if found.help else found.message


def render(report: Report, presentation: Presentation) -> str:
    if presentation.statistics:
        return summary.statistics(report, presentation)
    lines = []
    for found in report:
        title = paint(f"{found.severity}[{found.rule}]", found.severity, presentation.colour)
        lines.append(f"{place(found)}: {title} {found.message}\n")
    return "".join(lines) + summary.closing(report, presentation)
