"""Text that has the shape of a tag, but was typed with a full-width `＜`."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from typing import Annotated

from validator.diagnostic import Span
from validator.formats.gda.nodes import Element
from validator.model import Node
from validator.model.typing_slips import narrow

_WIDE_TAG = (
    r"＜[/／]?([A-Za-zＡ-Ｚａ-ｚ][A-Za-z0-9Ａ-Ｚａ-ｚ０-９]*+)(?:\s[^＜＞>=＝]*+[=＝][^＜＞>]*+|\s*+[/／]?)[＞>]"
)


class WideTag(Node):
    """Text in the shape of a tag that starts with a full-width `＜`."""

    kind = "wide_tag"
    text: Annotated[str, "as written"]
    tag: Annotated[str, "the name in it, in ASCII"]
    element: Annotated[Element, "the element that holds it directly"]
    where: Span

    def __init__(self, match: re.Match[str], element: Element) -> None:
        self.text, self.tag, self.element = match[0], narrow(match[1]), element
        self.where = element.document.locator.span(*match.span())
        self.line = self.where.line

    def span(self) -> Span:
        return self.where

    def holder(self) -> Node:
        return self.element

    def anchor(self) -> str:
        return f"{self.element.anchor()} {self.text}"


def find(elements: Iterable[Element]) -> Iterator[WideTag]:
    """In the source, for their places. Those in a comment are not in the element's text, and are left out."""
    find_all = re.compile(_WIDE_TAG).finditer
    for element in elements:
        own = "".join([element.first_text, *(child.text_after for child in element.children)])
        if "＜" not in own:
            continue
        in_text = {match[1] for match in find_all(own)}
        for gap in element.gaps() if in_text else ():
            matches = find_all(element.document.locator.text, *gap)
            yield from (WideTag(match, element) for match in matches if match[1] in in_text)
