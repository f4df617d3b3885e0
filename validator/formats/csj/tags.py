"""Transcription tags. They span rows, and balance per channel in fields 6 and 11 separately."""

from __future__ import annotations

import re
from collections import Counter
from functools import lru_cache
from typing import Annotated

from validator.formats.csj import masks, nodes
from validator.formats.csj.in_field import InField

_MARKS = frozenset("()<>;,×")
_TOKEN = re.compile(
    r"(?P<point>\(\?\)|<[^<>]*>)"
    r"|\((?:(?P<tight>R)(?=×)|(?P<name>[^ \u3000()<>;,]+) |(?P<bad>[A-Za-z0-9?]*))"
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
    misspoken: Annotated[bool, "whether it stands in a W or B tag, left of the `;`"]
    outer: Tag | None
    names: tuple[str, ...]
    """Its own name and those of the tags around it."""

    def __init__(self, row: nodes.Row, number: int, shape: str, name: str, outer: Tag | None) -> None:
        self.row, self.line, self.number, self.shape, self.name, self.outer = row, row.line, number, shape, name, outer
        self.closed_on = None
        self.forgotten = False
        self.semicolons = 0
        self.misspoken = bool(outer and (outer.misspoken or (outer.name in ("W", "B") and not outer.semicolons)))
        around = outer.names if outer else ()
        self.names = around if name in around else (*around[-_MOST_NAMES:], name)


Stretch = tuple[str, Tag | None]
"""Some text, and the innermost tag around it."""


def read_tags(table: nodes.Table) -> list[Tag]:
    scanner = _Scanner()
    found: list[Tag] = []
    tagged: list[tuple[nodes.Row, list[Stretch]]] = []
    for row in table.rows:
        if row.gap_before:
            scanner.cross_gap(row)
        row.surface_under_r = row.pronunciation_under_r = ""
        row.masked = row.fully_masked = row.mistyped_r = False
        if scanner.innermost or not (_MARKS.isdisjoint(row.surface) and _MARKS.isdisjoint(row.pronunciation)):
            tagged.append((row, scanner.read(row)))
            found += [tag for tag in row.tags if tag.row is row]
        else:
            row.surface_text, row.pronunciation_text = row.surface, row.pronunciation
            row.tags = row.surface_tags = ()
    if table.gap_at_end:
        scanner.cross_gap(table.rows[-1])
    for row, surface in tagged:
        row.signature = (row.signature, row.surface_tags, row.noise)
        if "×" in row.surface:
            bare = [not ((tag and tag.closed_on) or text.strip("×")) for text, tag in surface]
            _mask(row, any(bare), bool(bare) and all(bare))
    _find_r_tags(table)
    return found


class _Scanner:
    def __init__(self) -> None:
        self.innermost: dict[tuple[str, int], Tag] = {}
        """By channel and field."""
        self._forgotten: Counter[tuple[str, int]] = Counter()
        self._near_gap: list[nodes.Utterance | None] = []

    def cross_gap(self, row: nodes.Row) -> None:
        """The lost rows may close the tags that opened shortly before, and open some that close shortly after."""
        self._near_gap = [row.utterance, row.utterance.before, row.utterance.previous]
        for key in list(self.innermost):
            tag: Tag | None = self.innermost.pop(key)
            while tag and tag.row.utterance in self._near_gap:
                self._forgotten[key] += 1
                tag.forgotten, tag = True, tag.outer
            if tag:
                self.innermost[key] = tag

    def read(self, row: nodes.Row) -> list[Stretch]:
        own: list[Tag] = []
        around = self.innermost.get((row.utterance.channel, 6))
        surface = self._scan(row, 6, row.surface, own)
        names = [*(around.names if around else ()), *[tag.name for tag in own]]
        row.surface_text = "".join([text for text, _ in surface])
        row.pronunciation_text = "".join([text for text, _ in self._scan(row, 11, row.pronunciation, own)])
        row.tags, row.surface_tags = own, tuple(dict.fromkeys(names))
        return surface

    def _scan(self, row: nodes.Row, number: int, text: str, own: list[Tag]) -> list[Stretch]:
        key = (row.utterance.channel, number)
        tag = self.innermost.pop(key, None)
        stretches: list[Stretch] = []
        for kind, written in _tokens(text):
            if kind == "text":
                stretches.append((written, tag))
            elif kind == "point":
                own.append(Tag(row, number, "point", written[1:-1], None))
            elif kind != "mark":
                own.append(tag := Tag(row, number, "malformed" if kind == "bad" else "range", written, tag))
            elif written == ";" and tag:
                tag.semicolons += 1
            elif written == ")" and tag:
                if tag.row is not row:
                    own.append(tag)
                tag.closed_on, tag = row, tag.outer
            elif written == ")":
                own.append(self._stray(row, key))
        if tag:
            self.innermost[key] = tag
        return stretches

    def _stray(self, row: nodes.Row, key: tuple[str, int]) -> Tag:
        tag, utterance = Tag(row, key[1], "stray", "", None), row.utterance
        after_gap = bool(self._near_gap) and self._near_gap[0] in (utterance, utterance.before, utterance.previous)
        tag.forgotten = after_gap or self._forgotten[key] > 0
        self._forgotten[key] = max(0, self._forgotten[key] - 1)
        return tag


@lru_cache(maxsize=20_000)
def _tokens(text: str) -> list[tuple[str, str]]:
    return [(token.lastgroup or "", token[token.lastgroup or 0]) for token in _TOKEN.finditer(text)]


@lru_cache(maxsize=20_000)
def outline(text: str) -> list[tuple[str, str]]:
    return [token for token in _tokens(text) if token[0] != "text"]


def _mask(row: nodes.Row, masked: bool, fully: bool) -> None:
    row.masked, row.fully_masked = masked, fully
    row.table.has_masks |= masked
    row.signature = (row.signature, masked, fully, row.surface_under_r)


def _find_r_tags(table: nodes.Table) -> None:
    for rows in _runs(table):
        on_surface = masks.covers([row.surface for row in rows])
        on_pronunciation = masks.covers([row.pronunciation for row in rows])
        for index, cover in on_surface.items():
            rows[index].surface_under_r = cover.under
            _mask(rows[index], True, not cover.outside.strip("×"))
        for index, cover in on_pronunciation.items():
            rows[index].pronunciation_under_r = cover.under
            rows[index].signature = (rows[index].signature, cover.under)
        for row in [rows[index] for index in {*on_surface, *on_pronunciation}]:
            row.mistyped_r = masks.is_mistyped(row.surface) or masks.is_mistyped(row.pronunciation)


def _runs(table: nodes.Table) -> list[list[nodes.Row]]:
    """The rows of one channel from gap to gap."""
    runs: dict[tuple[int, str], list[nodes.Row]] = {}
    gaps = 0
    for utterance in table.utterances:
        if not utterance.touches_gap:
            runs.setdefault((gaps, utterance.channel), []).extend(utterance.rows)
            continue
        for row in utterance.rows:
            gaps += row.gap_before
            runs.setdefault((gaps, utterance.channel), []).append(row)
    return list(runs.values())
