"""`annolint diff` in a terminal: each change under its sentence, and then a table."""

from __future__ import annotations

from validator.diagnostic import NO_TEXT_SHOWN
from validator.diff import Diff
from validator.reports.diff import HEADINGS, NOT_COMPARED, headline, in_words, table
from validator.reports.layout import paint, safe_path, width
from validator.wording import Language, visible


def render(diff: Diff, language: Language, colour: bool) -> str:
    lines = []
    for sentence in diff.sentences:
        lines.append(
            paint(f"{safe_path(sentence.path)}:{sentence.line} {visible(sentence.id or '')}".rstrip(), "bold", colour)
        )
        text = NO_TEXT_SHOWN.pick(language) if sentence.private else visible(sentence.text)
        lines += [f"  | {text}"] if text else []
        digits = max((len(str(change.line)) for change in sentence.changes), default=0)
        for change in sentence.changes:
            lines.append(
                f"  {paint(f'{change.line:>{digits}}', 'frame', colour)}  {in_words(change, sentence, language)}"
            )
        if not sentence.changes:
            lines.append(f"  {paint(NOT_COMPARED.pick(language), 'warning', colour)}")
        lines.append("")
    if rows := table(diff, language):
        rows.insert(0, (HEADINGS[0].pick(language), HEADINGS[1].pick(language), HEADINGS[2].pick(language)))
        widths = [max(map(width, column)) for column in zip(*rows, strict=True)]
        for row in rows:
            gaps = [" " * (room - width(cell)) for cell, room in zip(row, widths, strict=True)]
            lines.append(f"{row[0]}{gaps[0]}  {gaps[1]}{row[1]}  {gaps[2]}{row[2]}")
    lines.append(paint(headline(diff).pick(language), "bold" if diff.exit_status() else "good", colour))
    return "\n".join(lines) + "\n"
