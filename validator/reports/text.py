"""The full report for people: message, place, excerpt and help."""

from __future__ import annotations

from collections.abc import Sequence

from validator.diagnostic import NO_TEXT_SHOWN, Diagnostic, Fix, Report
from validator.reports import Presentation, grouping, summary
from validator.reports.layout import location, paint, width
from validator.wording import Text, visible

_EXCERPT_WIDTH = 110
"""The most terminal cells that an excerpt may take up."""
_HELP, _NOTE, _FIX = Text("help", "ヒント"), Text("note", "参照"), Text("fix", "修正")
_TEXT, _ALSO = Text("text", "本文"), Text("also", "同じ指摘")


def render(report: Report, presentation: Presentation) -> str:
    if report.is_search:
        from validator.reports import hits

        return hits.render(report, presentation)
    if presentation.statistics:
        return summary.statistics(report, presentation)
    if report.is_review:
        blocks = (_block(first, presentation, others) for first, *others in grouping.by_pattern(report))
    else:
        entries, report = grouping.shorten_floods(report, presentation.show_all)
        blocks = (_block(e, presentation) if isinstance(e, Diagnostic) else _notice(e, presentation) for e in entries)
    return "".join(blocks) + summary.footer(report, presentation)


def _notice(notice: grouping.FloodNotice, presentation: Presentation) -> str:
    language, colour = presentation.language, presentation.colour
    label, cause = grouping.NOTICE_LABEL.pick(language), grouping.FLOOD_CAUSE.pick(language)
    lines = [
        f"{paint(label, 'help', colour)}: {paint(cause, 'bold', colour)}",
        f" {paint('-->', 'frame', colour)} {visible(notice.path)}",
        *(f"  {paint('=', 'help', colour)} {text}" for text in notice.counts(language)),
        f"  {paint(f'= {_HELP.pick(language)}:', 'help', colour)} {notice.advice(language)}",
    ]
    return "\n".join(lines) + "\n\n"


def _block(found: Diagnostic, presentation: Presentation, others: Sequence[Diagnostic] = ()) -> str:
    language, colour = presentation.language, presentation.colour
    margin = " " * len(str(found.line))
    title = paint(f"{summary.SEVERITIES[found.severity].pick(language)}[{found.rule}]", found.severity, colour)
    sentence = f" ({Text('sentence', '文').pick(language)} {found.sentence})" if found.sentence else ""
    lines = [
        f"{title}: {paint(found.message, 'bold', colour)}",
        f"{margin}{paint('-->', 'frame', colour)} {visible(found.path)}:{found.line}:{found.column}{sentence}",
    ]
    if found.source_line:
        before, marked, after = excerpt(found)
        bar = paint(f"{margin} |", "frame", colour)
        carets = paint("^" * max(1, width(marked)), found.severity, colour)
        lines += [bar, f"{paint(f'{found.line} |', 'frame', colour)} {before}{marked}{after}".rstrip(" ")]
        lines.append(f"{bar} {' ' * width(before)}{carets}")
    notes = [(_TEXT, text)] if (text := grouping.marked_text(found, language)) else []
    notes += [(_HELP, found.help)] if found.help else []
    if found.fix and not found.help:
        notes.append((_FIX, fix_label(found.fix)))
    for related in found.related:
        place = Text(f"line {related.span.line}", f"{related.span.line} 行目").pick(language)
        place = place if related.path == found.path else f"{visible(related.path)}:{related.span.line}"
        notes.append((_NOTE, f"{related.message}: {place}"))
    if found.private:
        notes.append((_NOTE, NO_TEXT_SHOWN.pick(language)))
    notes += [(_ALSO, f"{location(one)} {grouping.marked_text(one, language)}".rstrip(" ")) for one in others]
    lines += [f"{margin} {paint(f'= {label.pick(language)}:', 'help', colour)} {note}" for label, note in notes]
    return "\n".join(lines) + "\n\n"


def fix_label(fix: Fix) -> str:
    return f"{fix.title} ({'--fix' if fix.safe else '--unsafe-fixes'})"


def excerpt(found: Diagnostic, max_width: int = _EXCERPT_WIDTH) -> tuple[str, str, str]:
    """Split the source line into the parts before, in and after the underline, escaped and cut to fit."""
    line = found.source_line or ""
    start = found.column - 1
    end = found.end_column - 1 if found.end_line == found.line else len(line)
    slices = (
        line[max(0, start - max_width - 1) : start],
        line[start:end][: max_width + 1],
        line[end : end + max_width + 1],
    )
    before, marked, after = (visible(text.replace("\t", "  ")) for text in slices)
    if width(marked) > max_width - 20:
        return _truncate(before[::-1], 20)[::-1], _truncate(marked, max_width - 20), ""
    spare = max_width - width(marked)
    before = _truncate(before[::-1], spare - min(width(after), spare // 2))[::-1]
    return before, marked, _truncate(after, spare - width(before))


def _truncate(text: str, max_width: int) -> str:
    if width(text) <= max_width:
        return text
    used = 3
    for index, char in enumerate(text):
        used += width(char)
        if used > max_width:
            return text[:index] + "..."
    return text
