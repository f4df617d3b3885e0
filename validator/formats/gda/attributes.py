"""Attributes, including those that refer to ids or name relations."""

from __future__ import annotations

import re
from bisect import bisect_left
from collections.abc import Iterable
from operator import attrgetter
from typing import Annotated, Any, NamedTuple

from validator.diagnostic import Span
from validator.formats.gda import nodes
from validator.model import LOCAL, Node, fact
from validator.model.node import from_signature

ITEM = re.compile(r"[^ \t\n\r]+")
"""Only XML white space separates items, so a full-width space shows up as a fault."""


class AttributeShape(NamedTuple):
    """The fields that all attributes of one name on one tag share."""

    name: str
    tag: str
    category: str | None
    declared: bool
    relational: bool


class Compound(NamedTuple):
    text: str
    in_name: bool


class Attribute(Node):
    """An attribute of a known element."""

    kind = "attribute"
    name: Annotated[str, "its name", LOCAL]
    tag: Annotated[str, "the name of its element", LOCAL]
    category: Annotated[str | None, "the category of that tag", LOCAL] = from_signature("category")
    declared: Annotated[bool, "whether the internal DTD subset declares it for that tag", LOCAL] = from_signature(
        "declared"
    )
    relational: Annotated[bool, "whether its name is a relation, such as `agt` or `obj.met`", LOCAL] = from_signature(
        "relational"
    )
    value: Annotated[str, "its value"]
    element: Annotated[nodes.Element, "its element"]
    signature: AttributeShape

    @fact
    def items(self) -> list[str]:
        """its value, split at XML white space"""
        return ITEM.findall(self.value)

    def _match(self) -> re.Match[str] | None:
        return self.element.document.locator.attributes(self.element.start_byte).get(self.name)

    @fact
    def written(self) -> str:
        """its text as written, with the white space before it; empty if its element comes from an entity"""
        match = self._match()
        return match[0] if match else ""

    def span(self) -> Span:
        return self.locate("")

    def locate(self, field: str) -> Span:
        match = self._match()
        if match is None:
            return self.element.span()
        slices = {"name": match.span("name"), "value": match.span("value"), "written": match.span()}
        return self.element.document.locator.span(*slices.get(field, (match.start("name"), match.end())))

    def container(self) -> Node:
        return self.element

    def baseline_text(self) -> str:
        return f"{self.element.baseline_text()} {self.name} {self.value}"

    def fault_value(self, field: str | None) -> Any:
        if field in (None, "value", "items", "written"):
            return self.name, self._resolved_value()
        return super().fault_value(field)

    def _resolved_value(self) -> Any:
        return self.value


class Reference(Attribute):
    """An attribute that holds ids or deictic indices: one of the inventory's, or a relational one."""

    kind = "reference"
    count: Annotated[int, "how many items it has"]
    targets: Annotated[list[nodes.Element], "the elements that its items name, where exactly one has the id"]
    unresolved: Annotated[list[str], "the items that are neither an id in the file nor an allowed deictic index"]

    @fact
    def index(self) -> int:
        """its position among the references of the document"""
        references = self.element.document.reference_nodes
        return references.index(self, bisect_left(references, self.element.index, key=attrgetter("element.index")))

    def references(self) -> Iterable[tuple[Span, Node]]:
        match, document = self._match(), self.element.document
        for item in ITEM.finditer(match["value"]) if match else ():
            start = (match.start("value") if match else 0) + item.start()
            for target in document.ids.get(item[0], ()):
                yield document.locator.span(start, start + len(item[0])), target

    def _resolved_value(self) -> Any:
        """Return the text of what each item names, so that ids may be renumbered."""
        ids = self.element.document.ids
        return [(ids[item][0], ids[item][0].sentence_text()) if item in ids else item for item in self.items]


class Relation(Node):
    """One compound relation: an item of `opr`, or the name of a relational attribute."""

    kind = "relation"
    text: Annotated[str, "the relation as written, such as `cmp-agt`", LOCAL] = from_signature("text")
    parts: Annotated[list[str], "its text, split at `.` and `-`", LOCAL]
    in_name: Annotated[bool, "whether it is an attribute's name", LOCAL] = from_signature("in_name")
    attribute: Annotated[Attribute, "its attribute"]
    signature: Compound

    def __init__(self, attribute: Attribute, signature: Compound, parts: list[str]) -> None:
        self.attribute = attribute
        self.line = attribute.line
        self.signature = signature
        self.parts = parts

    def span(self) -> Span:
        return self.attribute.span()

    def container(self) -> Node:
        return self.attribute

    def baseline_text(self) -> str:
        return self.attribute.baseline_text()

    def fault_value(self, field: str | None) -> Any:
        return super().fault_value(field or "text")
