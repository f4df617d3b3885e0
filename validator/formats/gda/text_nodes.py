"""Nodes that are found in a document's text: pairs of brackets, and tags typed with a full-width `＜`."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Mapping
from typing import Annotated, Any

from validator.diagnostic import Span
from validator.formats.gda.nodes import Element
from validator.model import Node
from validator.model.typos import to_half_width

_TRANSPARENT = (None, "span", "marker")

BracketText = tuple[str, Element, int]
"""A piece of text, its element, and a block number. Brackets pair only within one block."""

_WIDE_TAG = (
    r"＜[/／]?([A-Za-zＡ-Ｚａ-ｚ][A-Za-z0-9Ａ-Ｚａ-ｚ０-９]*+)(?:\s[^＜＞>=＝]*+[=＝][^＜＞>]*+|\s*+[/／]?)[＞>]"
)


class BracketPair(Node):
    """An opening bracket and the closing one that matches it, within a paragraph or heading."""

    kind = "brackets"
    text: Annotated[str, "the two characters"]
    opener: Annotated[
        Element, "the innermost element around the opening bracket, skipping spans and tags of only punctuation"
    ]
    closer: Annotated[Element, "the element around the closing bracket, chosen like `opener`"]

    def __init__(self, text: str, opener: Element, closer: Element) -> None:
        self.text = text
        self.opener = opener
        self.closer = closer
        self.line = opener.line

    def span(self) -> Span:
        return self.opener.span()

    def container(self) -> Node:
        return self.opener

    def baseline_text(self) -> str:
        return f"{self.opener.baseline_text()} {self.text}"

    def fault_value(self, field: str | None) -> Any:
        return super().fault_value(field or "text")


def bracket_pattern(options: Mapping[str, Any]) -> re.Pattern[str]:
    return re.compile("|".join(re.escape(char) for pair in options["brackets"].items() for char in pair) or "(?!)")


def bracket_pairs(runs: list[BracketText], options: Mapping[str, Any]) -> Iterator[BracketPair]:
    """Pair the brackets. Unmatched ones are ignored, because text such as `1)` is common."""
    closers: Mapping[str, str] = options["brackets"]
    delimiters = "".join([*closers, *closers.values(), options["punctuation"], " \t\n\r\u3000"])
    find, stack, block = bracket_pattern(options).findall, list[tuple[str, Element]](), -1
    visual: dict[Element | None, bool] = {None: False}
    for text, element, run_block in runs:
        if run_block != block:
            stack, block = [], run_block
        owner = _owner(element, delimiters)
        for char in find(text) if owner and not _is_visual(element, visual) else ():
            if char in closers and owner:
                stack.append((char, owner))
            elif stack and closers[stack[-1][0]] == char and owner:
                opening, opener = stack.pop()
                yield BracketPair(opening + char, opener, owner)


def _is_visual(element: Element, known: dict[Element | None, bool]) -> bool:
    """Whether the element is inside one that is meant as a picture, such as a face made of brackets."""
    path: list[Element] = []
    outer: Element | None = element
    while outer and outer not in known:
        path.append(outer)
        outer = outer.parent
    for inner in reversed(path):
        known[inner] = known[inner.parent] or inner.get("dtp") == "vi"
    return known[element]


def _owner(element: Element, delimiters: str) -> Element | None:
    """Return the element that a bracket belongs to, or None if the bracket is only mentioned (`dtp="mt"`)."""
    while element.parent and element.parent_tag:
        bare = not element.children and not element.first_text.strip(delimiters)
        if bare and element.get("dtp") == "mt":
            return None
        if not (bare or element.category in _TRANSPARENT):
            break
        element = element.parent
    return element


class WideTag(Node):
    """Text in the shape of a tag that starts with a full-width `＜`."""

    kind = "wide_tag"
    text: Annotated[str, "its text as written"]
    tag: Annotated[str, "the name in it, in ASCII"]
    element: Annotated[Element, "the element that holds it directly"]
    where: Span

    def __init__(self, match: re.Match[str], element: Element) -> None:
        self.text, self.tag, self.element = match[0], to_half_width(match[1]), element
        self.where = element.document.locator.span(*match.span())
        self.line = self.where.line

    def span(self) -> Span:
        return self.where

    def container(self) -> Node:
        return self.element

    def baseline_text(self) -> str:
        return f"{self.element.baseline_text()} {self.text}"

    def fault_value(self, field: str | None) -> Any:
        return super().fault_value(field or "text")


def wide_tags(elements: Iterable[Element]) -> Iterator[WideTag]:
    """Find the full-width tags. The source is searched, to get their positions; those in comments are skipped."""
    find_all = re.compile(_WIDE_TAG).finditer
    for element in elements:
        own = "".join([element.first_text, *(child.text_after for child in element.children)])
        if "＜" not in own:
            continue
        in_text = {match[1] for match in find_all(own)}
        for gap in element.gaps() if in_text else ():
            matches = find_all(element.document.locator.text, *gap)
            yield from (WideTag(match, element) for match in matches if match[1] in in_text)
