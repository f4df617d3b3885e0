"""A node as review shows it: in its sentence, with the lines that annotate it."""

from __future__ import annotations

from validator.diagnostic import Sight, Span
from validator.model import Format, Node
from validator.model.surfaces import in_sentence
from validator.source import Source

_CHARACTERS_AROUND = 30
_LONGEST_LINE = 200
_LINES_AROUND = 2


def _in_line(span: Span, source: Source) -> tuple[str, str, str]:
    line = source.line(span.line)
    start, end = span.column - 1, span.end_column - 1 if span.end_line == span.line else len(line)
    return line[:start], line[start:end], line[end:]


def text_around(node: Node, span: Span, source: Source) -> tuple[str, str, str]:
    """Before, of and after the node: words of its sentence where it has some, else its line."""
    before, marked, after = in_sentence(node) or _in_line(span, source)
    if len(before) > _CHARACTERS_AROUND:
        before = "…" + before[-_CHARACTERS_AROUND:]
    if len(after) > _CHARACTERS_AROUND:
        after = after[:_CHARACTERS_AROUND] + "…"
    return before, marked[:_LONGEST_LINE], after


def sight(node: Node, span: Span, source: Source, format: Format, with_picture: bool) -> Sight:
    numbers = range(span.line - _LINES_AROUND, span.line + _LINES_AROUND + 1) if format.line_based else ()
    lines = tuple((number, source.line(number)[:_LONGEST_LINE]) for number in numbers if source.holds(number))
    picture = format.picture(node, []) if with_picture else None
    return Sight(source.path, span, text_around(node, span, source), _in_line(span, source)[1], lines, picture)
