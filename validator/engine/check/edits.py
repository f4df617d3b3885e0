"""From the steps of a rule's fix to edits of the text."""

from __future__ import annotations

from collections.abc import Sequence

from validator.diagnostic import Edit, Span
from validator.source import Source

Step = tuple[Span, str, str]
"""One step of a fix: a place, the action, and the text."""


def edits_for(steps: Sequence[Step], source: Source, line_based: bool) -> tuple[Edit, ...]:
    """Turn steps into edits. In a line format a deletion also takes a spare space; in XML a space is corpus text."""
    if not (line_based and any(action == "delete" for _, action, _ in steps)):
        return tuple(_edit(*step) for step in steps)
    steps = _with_deletions_joined(steps)
    edits = [_edit(*step) for step in steps]
    for index, (span, action, _) in enumerate(steps):
        if action == "delete":
            wider = _with_spare_space(span, source)
            after_earlier = index == 0 or edits[index - 1].span[2:] <= wider[:2]
            if after_earlier and all(wider[2:] < edit.span[:2] for edit in edits[index + 1 : index + 2]):
                edits[index] = Edit(wider, "")
    return tuple(edits)


def _edit(span: Span, action: str, text: str) -> Edit:
    if action == "insert_before":
        span = Span(span.line, span.column, span.line, span.column)
    elif action == "insert_after":
        span = Span(span.end_line, span.end_column, span.end_line, span.end_column)
    elif action == "delete_line":
        span = Span(span.line, 1, span.end_line + 1, 1)
    return Edit(span, str(text))


def _with_deletions_joined(steps: Sequence[Step]) -> list[Step]:
    """Sort the steps by position, and join deletions that touch."""
    joined: list[Step] = []
    for span, action, text in sorted(steps, key=lambda step: _edit(*step).span):
        if joined and action == joined[-1][1] == "delete" and joined[-1][0][2:] == span[:2]:
            span = Span(*joined.pop()[0][:2], *span[2:])
        joined.append((span, action, text))
    return joined


def _with_spare_space(span: Span, source: Source) -> Span:
    """Widen a span by the space that deleting it would leave doubled, or at an end of the line."""
    line, start, end = source.line(span.line), span.column - 1, span.end_column - 1
    before, deleted, after = line[:start], line[start:end], line[end:]
    if span.line != span.end_line or not deleted or deleted != deleted.strip(" "):
        return span
    if not after:
        return Span.of(span.line, len(before.rstrip(" ")), end)
    if after.startswith(" ") and before.endswith(" "):
        return Span.of(span.line, start - 1, end)
    return Span.of(span.line, start, end + 1) if after.startswith(" ") and not before else span
