"""The text report of a search. It holds only the results, so that it can be piped; the summary is printed apart."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from validator.diagnostic import Diagnostic, Report
from validator.reports import Presentation
from validator.reports.layout import paint, safe_path, width
from validator.wording import visible


def render(report: Report, presentation: Presentation) -> str:
    if report.values is not None:
        digits = len(str(report.values[0][1])) if report.values else 0
        return "".join(f"{count:>{digits}}\t{_cells(value)}\n" for value, count in report.values)
    if any(found.hit and found.hit.fields for found in report):
        return "\n".join(_fields(found, presentation) for found in report)
    return "".join(_in_context(report.diagnostics, presentation))


def _cells(value: Any, separator: str = "\t") -> str:
    if isinstance(value, tuple):
        return separator.join(_cells(item, " ") for item in value) or "[]"
    return visible(str(value)) or '""'


def _in_context(hits: list[Diagnostic], presentation: Presentation) -> Iterator[str]:
    """Yield a line for each hit, with the keywords under one another."""
    paths = {path: safe_path(path) for path in {found.path for found in hits}}
    places = [f"{paths[found.path]}:{found.line}  {found.sentence or '-'}  " for found in hits]
    befores = [visible(found.hit.context[0]) if found.hit and found.hit.context else "" for found in hits]
    widths = [width(place) + width(before) for place, before in zip(places, befores, strict=True)]
    widest, brackets = max(widths, default=0), "【】" if presentation.language == "ja" else "[]"
    for found, place, before, used in zip(hits, places, befores, widths, strict=True):
        if not (found.hit and found.hit.context):
            yield f"{place}({found.message})\n"
            continue
        _, words, after, written = found.hit.context
        keyword = paint(f"{brackets[0]}{visible(words)}{brackets[1]}", "error", presentation.colour)
        rest = visible(f"{after}  {written.replace(chr(9), ' ')}" if written else after)
        yield f"{place}{' ' * (widest - used)}{before}{keyword}{rest}\n"


def _fields(found: Diagnostic, presentation: Presentation) -> str:
    assert found.hit and found.hit.fields
    kind, fields = found.hit.kind, found.hit.fields
    longest = max(map(len, fields))
    lines = [
        f"{safe_path(found.path)}:{found.line}:{found.column}  {paint(found.message, 'bold', presentation.colour)}"
    ]
    lines += [f"  {kind}.{name:<{longest}}  {visible(value)}" for name, value in fields.items()]
    return "\n".join(lines) + "\n"
