"""Pair the brackets in a document's text."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from typing import Annotated, Any

from validator.diagnostic import Span
from validator.formats.gda.nodes import Element
from validator.model import Node

_TRANSPARENT = (None, "span", "marker")

Run = tuple[str, Element, int]
"""A stretch of text, the element that holds it, and a number that changes wherever pairing starts afresh."""


class BracketPair(Node):
    """An opening bracket and the closing one that matches it, within a paragraph or heading."""

    kind = "brackets"
    text: Annotated[str, "the two characters"]
    opener: Annotated[
        Element, "the innermost element around the opening one; spans and bare punctuation are seen through"
    ]
    closer: Annotated[Element, "the same for the closing one"]

    def __init__(self, text: str, opener: Element, closer: Element) -> None:
        self.text = text
        self.opener = opener
        self.closer = closer
        self.line = opener.line

    def span(self) -> Span:
        return self.opener.span()

    def holder(self) -> Node:
        return self.opener

    def anchor(self) -> str:
        return f"{self.opener.anchor()} {self.text}"


def finder(options: Mapping[str, Any]) -> re.Pattern[str]:
    return re.compile("|".join(re.escape(char) for pair in options["brackets"].items() for char in pair) or "(?!)")


def pairs(runs: list[Run], options: Mapping[str, Any]) -> Iterator[BracketPair]:
    """A closer that does not match is passed over, and so is an opener left over: `1)` is common."""
    closers: Mapping[str, str] = options["brackets"]
    delimiters = "".join([*closers, *closers.values(), options["punctuation"], " \t\n\r\u3000"])
    find, stack, block = finder(options).findall, list[tuple[str, Element]](), -1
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
    """Whether it lies in something that is meant as a picture, such as a face made of brackets."""
    path: list[Element] = []
    outer: Element | None = element
    while outer and outer not in known:
        path.append(outer)
        outer = outer.parent
    for inner in reversed(path):
        known[inner] = known[inner.parent] or inner.get("dtp") == "vi"
    return known[element]


def _owner(element: Element, delimiters: str) -> Element | None:
    """None for a bracket that is only mentioned."""
    while element.parent and element.parent_tag:
        bare = not element.children and not element.first_text.strip(delimiters)
        if bare and element.get("dtp") == "mt":
            return None
        if not (bare or element.category in _TRANSPARENT):
            break
        element = element.parent
    return element
