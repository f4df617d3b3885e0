"""Read the transcription tags. A tag can span rows; brackets balance within each channel and field (6 or 11)."""

from __future__ import annotations

import re
from collections import Counter
from functools import lru_cache
from typing import Annotated, Any

from validator.formats.csj import nodes, r_tags
from validator.formats.csj.fields import InField

_MARKS = frozenset("()<>;,×")
_TOKEN = re.compile(
    r"(?P<point>\(\?\)|<[^<>]*>)"
    r"|\((?:(?P<tight>R)(?=×)|(?P<name>[^ \u3000()<>;,]+) |(?P<bad>[A-Za-z0-9?]*))"
    r"|(?P<mark>[);,<>])"
    r"|(?P<text>[^()<>;,]+)"
)
_MAX_NAMES = 20


class Tag(InField):
    """A range tag such as `(F …)`, a point tag such as `<H>`, or a `)` that closes nothing."""

    kind = "tag"
    row: Annotated[nodes.Row, "the row that it starts on"]
    number: Annotated[int, "its field: 6 or 11"]
    shape: Annotated[str, "`range`, `point`, `malformed` (a `(` without a name and space) or `stray`"]
    name: Annotated[str, "its name, without brackets"]
    closed_on: Annotated[nodes.Row | None, "the row with its `)`"]
    forgotten: Annotated[bool, "whether its other bracket may be in missing or unreadable rows"]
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
        self.names = around if name in around else (*around[-_MAX_NAMES:], name)

    def fault_value(self, field: str | None) -> Any:
        return super().fault_value(field) if field else (self.number, self.shape, self.name)


TaggedText = tuple[str, Tag | None]
"""Some text, and the innermost tag around it."""


def read_tags(table: nodes.Table) -> list[Tag]:
    scanner = _Scanner()
    found: list[Tag] = []
    tagged: list[tuple[nodes.Row, list[TaggedText]]] = []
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
        """The innermost open tag, by channel and field number."""
        self._open_at_gap: Counter[tuple[str, int]] = Counter()
        self._near_gap: list[nodes.Utterance | None] = []

    def cross_gap(self, row: nodes.Row) -> None:
        """Allow for missing rows, which may close tags that opened just before, or open some that close just after."""
        self._near_gap = [row.utterance, row.utterance.before, row.utterance.previous]
        for key in list(self.innermost):
            tag: Tag | None = self.innermost.pop(key)
            while tag and tag.row.utterance in self._near_gap:
                self._open_at_gap[key] += 1
                tag.forgotten, tag = True, tag.outer
            if tag:
                self.innermost[key] = tag

    def read(self, row: nodes.Row) -> list[TaggedText]:
        own: list[Tag] = []
        around = self.innermost.get((row.utterance.channel, 6))
        surface = self._scan(row, 6, row.surface, own)
        names = [*(around.names if around else ()), *[tag.name for tag in own]]
        row.surface_text = "".join([text for text, _ in surface])
        row.pronunciation_text = "".join([text for text, _ in self._scan(row, 11, row.pronunciation, own)])
        row.tags, row.surface_tags = own, tuple(dict.fromkeys(names))
        return surface

    def _scan(self, row: nodes.Row, number: int, text: str, own: list[Tag]) -> list[TaggedText]:
        key = (row.utterance.channel, number)
        tag = self.innermost.pop(key, None)
        pieces: list[TaggedText] = []
        for kind, written in _tokens(text):
            if kind == "text":
                pieces.append((written, tag))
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
                own.append(self._unmatched_closer(row, key))
        if tag:
            self.innermost[key] = tag
        return pieces

    def _unmatched_closer(self, row: nodes.Row, key: tuple[str, int]) -> Tag:
        tag, utterance = Tag(row, key[1], "stray", "", None), row.utterance
        after_gap = bool(self._near_gap) and self._near_gap[0] in (utterance, utterance.before, utterance.previous)
        tag.forgotten = after_gap or self._open_at_gap[key] > 0
        self._open_at_gap[key] = max(0, self._open_at_gap[key] - 1)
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
        on_surface = r_tags.split_by_r([row.surface for row in rows])
        on_pronunciation = r_tags.split_by_r([row.pronunciation for row in rows])
        for index, r_text in on_surface.items():
            rows[index].surface_under_r = r_text.under
            _mask(rows[index], True, not r_text.outside.strip("×"))
        for index, r_text in on_pronunciation.items():
            rows[index].pronunciation_under_r = r_text.under
            rows[index].signature = (rows[index].signature, r_text.under)
        for row in [rows[index] for index in {*on_surface, *on_pronunciation}]:
            row.mistyped_r = r_tags.is_mistyped(row.surface) or r_tags.is_mistyped(row.pronunciation)


def _runs(table: nodes.Table) -> list[list[nodes.Row]]:
    """Group the rows by channel, starting new groups at each gap."""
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
