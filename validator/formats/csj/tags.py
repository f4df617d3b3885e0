"""Transcription tags. They span rows, and balance per channel in fields 6 and 11 separately."""

from __future__ import annotations

import re
from typing import Annotated

from validator.formats.csj import nodes
from validator.formats.csj.in_field import InField

_MARKS = frozenset("()<>;,×")
_TOKEN = re.compile(
    r"(?P<point>\(\?\)|<[^<>]*>)"
    r"|\((?:(?P<name>[^ \u3000()<>;,]+) |(?P<bad>[A-Za-z0-9?]*))"
    r"|(?P<mark>[);,<>])"
    r"|(?P<text>[^()<>;,]+)"
)
_MOST_NAMES = 20


class Tag(InField):
    """A range tag such as `(F …)`, a point tag such as `<H>`, or a `)` that closes nothing."""

    kind = "tag"
    row: Annotated[nodes.Row, "the row that it starts on"]
    number: Annotated[int, "its field: 6 or 11"]
    shape: Annotated[str, "`range`, `point`, `malformed` (a `(` without a name and space) or `stray`"]
    name: Annotated[str, "its name, without brackets"]
    closed_on: Annotated[nodes.Row | None, "the row with its `)`"]
    forgotten: Annotated[bool, "whether a gap may hold its other bracket"]
    semicolons: Annotated[int, "how many `;` stand directly in it"]
    outer: Tag | None
    mask: Tag | None
    """The R tag that covers its text. A filler inside one is not covered."""
    names: tuple[str, ...]
    """Its own name and those of the tags around it."""

    def __init__(self, row: nodes.Row, number: int, shape: str, name: str, outer: Tag | None) -> None:
        self.row, self.line, self.number, self.shape, self.name, self.outer = row, row.line, number, shape, name, outer
        self.closed_on = None
        self.forgotten = shape == "stray" and row.after_gap
        self.semicolons = 0
        self.mask = self if name == "R" else outer.mask if outer and name != "F" else None
        around = outer.names if outer else ()
        self.names = around if name in around else (*around[-_MOST_NAMES:], name)


Stretch = tuple[str, Tag | None]
"""Some text, and the innermost tag around it."""


def read_tags(table: nodes.Table, gap_at_end: bool) -> list[Tag]:
    found: list[Tag] = []
    tagged: list[tuple[nodes.Row, list[Stretch], list[Stretch]]] = []
    innermost: dict[tuple[str, int], Tag] = {}
    for row in table.rows:
        if row.gap_before:
            _forget(innermost)
        if innermost or not (_MARKS.isdisjoint(row.surface) and _MARKS.isdisjoint(row.pronunciation)):
            own: list[Tag] = []
            around = innermost.get((row.utterance.channel, 6))
            tagged.append(
                (row, _scan(row, 6, row.surface, innermost, own), _scan(row, 11, row.pronunciation, innermost, own))
            )
            row.tags = own
            found += (tag for tag in own if tag.row is row)
            names = [*(around.names if around else ()), *(tag.name for tag in own if tag.number == 6)]
            row.surface_tags = tuple(dict.fromkeys(names))
        else:
            row.surface_text, row.pronunciation_text = row.surface, row.pronunciation
            row.tags = row.surface_tags = ()
            row.surface_under_r = row.pronunciation_under_r = ""
            row.masked = row.fully_masked = False
    if gap_at_end:
        _forget(innermost)
    for row, surface, pronunciation in tagged:
        _describe(row, surface, pronunciation)
    return found


def _forget(innermost: dict[tuple[str, int], Tag]) -> None:
    while innermost:
        tag: Tag | None = innermost.popitem()[1]
        while tag:
            tag.forgotten, tag = True, tag.outer


def _scan(
    row: nodes.Row, number: int, text: str, innermost: dict[tuple[str, int], Tag], own: list[Tag]
) -> list[Stretch]:
    key = (row.utterance.channel, number)
    tag = innermost.pop(key, None)
    stretches: list[Stretch] = []
    for token in _TOKEN.finditer(text):
        kind, written = token.lastgroup or "", token[0]
        if kind == "text":
            stretches.append((written, tag))
        elif kind == "point":
            own.append(Tag(row, number, "point", written[1:-1], None))
        elif kind != "mark":
            own.append(tag := Tag(row, number, "range" if kind == "name" else "malformed", token[kind], tag))
        elif written == ";" and tag:
            tag.semicolons += 1
        elif written == ")" and tag:
            if tag.row is not row:
                own.append(tag)
            tag.closed_on, tag = row, tag.outer
        elif written == ")":
            own.append(Tag(row, number, "stray", "", None))
    if tag:
        innermost[key] = tag
    return stretches


def _is_under_r(tag: Tag | None, row: nodes.Row) -> bool:
    """An R tag that never closes covers only its own row."""
    return bool(tag and tag.mask and (tag.mask.closed_on or tag.mask.row is row))


def _describe(row: nodes.Row, surface: list[Stretch], pronunciation: list[Stretch]) -> None:
    row.surface_text = "".join([text for text, _ in surface])
    row.pronunciation_text = "".join([text for text, _ in pronunciation])
    row.surface_under_r = "".join([text for text, tag in surface if _is_under_r(tag, row)])
    row.pronunciation_under_r = "".join([text for text, tag in pronunciation if _is_under_r(tag, row)])
    hidden = [_is_under_r(tag, row) or not ((tag and tag.closed_on) or text.strip("×")) for text, tag in surface]
    row.masked, row.fully_masked = any(hidden), bool(hidden) and all(hidden)
    row.table.has_masks |= row.masked
    state = (row.surface_tags, row.surface_under_r, row.pronunciation_under_r, row.masked, row.fully_masked, row.noise)
    row.signature = (row.signature, *state)
