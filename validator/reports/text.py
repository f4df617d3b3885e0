"""The full report for people: message, place, excerpt and help."""

from __future__ import annotations

from collections.abc import Sequence

from validator.diagnostic import Diagnostic, Fix, Report
from validator.reports import Presentation, concise, floods, patterns, summary
from validator.reports.layout import paint, width
from validator.wording import Text, visible

_ROOM = 110
"""Terminal cells for an excerpt."""
_HELP, _NOTE, _FIX = Text("help", "ヒント"), Text("note", "参照"), Text("fix", "修正")
_TEXT, _ALSO = Text("text", "本文"), Text("also", "同じ指摘")
_PRIVATE = Text("no text is shown, as the file may hold names", "人名を含む可能性があるため、本文は表示しません")


def render(report: Report, presentation: Presentation) -> str:
    if presentation.statistics:
        return summary.statistics(report, presentation)
    if report.is_review:
        blocks = (_block(first, presentation, others) for first, *others in patterns.grouped(report))
        return "".join(blocks) + summary.closing(report, presentation)
    entries, report = floods.arranged(report, presentation.show_all)
    blocks = (
        _notice(entry, presentation) if isinstance(entry, floods.Notice) else _block(entry, presentation)
        for entry in entries
    )
    return "".join(blocks) + summary.closing(report, presentation)


def _notice(notice: floods.Notice, presentation: Presentation) -> str:
    language, colour = presentation.language, presentation.colour
    lines = [
        f"{paint(floods.LABEL.pick(language), 'help', colour)}: {paint(floods.CAUSE.pick(language), 'bold', colour)}",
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
    notes = [(_TEXT, text)] if (text := patterns.marked_text(found, language)) else []
    notes += [(_HELP, found.help)] if found.help else []
    if found.fix and not found.help:
        notes.append((_FIX, fix_label(found.fix)))
    for related in found.related:
        place = Text(f"line {related.span.line}", f"{related.span.line} 行目").pick(language)
        place = place if related.path == found.path else f"{visible(related.path)}:{related.span.line}"
        notes.append((_NOTE, f"{related.message}: {place}"))
    if found.private:
        notes.append((_NOTE, _PRIVATE.pick(language)))
    notes += [(_ALSO, f"{concise.place(one)} {patterns.marked_text(one, language)}".rstrip(" ")) for one in others]
    lines += [f"{margin} {paint(f'= {label.pick(language)}:', 'help', colour)} {note}" for label, note in notes]
    return "\n".join(lines) + "\n\n"


def fix_label(fix: Fix) -> str:
    return f"{fix.title} ({'--fix' if fix.safe else '--unsafe-fixes'})"


def excerpt(found: Diagnostic, room: int = _ROOM) -> tuple[str, str, str]:
    """The line before, under and after the underline, made visible and cut to fit."""
    line = found.source_line or ""
    start = found.column - 1
    end = found.end_column - 1 if found.end_line == found.line else len(line)
    slices = (line[max(0, start - room - 1) : start], line[start:end][: room + 1], line[end : end + room + 1])
    before, marked, after = (visible(text.replace("\t", "  ")) for text in slices)
    if width(marked) > room - 20:
        return _cut(before[::-1], 20)[::-1], _cut(marked, room - 20), ""
    spare = room - width(marked)
    before = _cut(before[::-1], spare - min(width(after), spare // 2))[::-1]
    return before, marked, _cut(after, spare - width(before))


def _cut(text: str, room: int) -> str:
    if width(text) <= room:
        return text
    used = 3
    for index, char in enumerate(text):
        used += width(char)
        if used > room:
            return text[:index] + "..."
    return text
