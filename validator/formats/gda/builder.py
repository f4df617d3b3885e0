"""Build elements and attributes from the parser's events."""

from __future__ import annotations

import re
from types import MappingProxyType
from typing import Any, NamedTuple

from validator.formats.gda import brackets
from validator.formats.gda.attributes import ITEM, Attribute, Reference, Relation
from validator.formats.gda.nodes import Document, Element
from validator.model import LimitExceeded, ReadContext

_NO_ATTRIBUTES: Any = MappingProxyType({})
_SEPARATOR = re.compile("[.-]")


class _AttributeShape(NamedTuple):
    """What is the same for every attribute of one name on one tag."""

    kind: type[Attribute]
    relational: bool
    declared: bool
    signature: object


class Builder:
    def __init__(self, document: Document, parser: Any, context: ReadContext) -> None:
        self._document, self._parser, self._options = document, parser, context.options
        self._most_depth = context.limits.xml_depth
        self._categories: dict[str, str] = context.options["tags"]
        self._blocks = frozenset(context.options["bracket_scopes"])
        self._has_bracket = brackets.finder(context.options).search
        self._shapes: dict[tuple[str, str], _AttributeShape] = {}
        self._relations: dict[tuple[str, bool], list[tuple[tuple[str, bool], list[str]]]] = {}
        self._closed: Element | None = None
        """The element that has just ended, whose `text_after` comes next."""
        self._top: Element | None = None
        """The outermost open GDA element. Outside it is a host language."""
        self._block = 0
        self.open: list[Element] = []
        self.declared: set[tuple[str, str]] = set()
        self.elements: list[Element] = []
        self.attributes: list[Attribute] = []
        self.references: list[Reference] = []
        self.relations: list[Relation] = []
        self.bracket_runs: list[brackets.Run] = []

    def start(self, tag: str, values: dict[str, str]) -> None:
        element, document, stack = Element(), self._document, self.open
        element.tag, element.document, element.index = tag, document, len(document.elements)
        element.line, element.start_byte = self._parser.CurrentLineNumber, self._parser.CurrentByteIndex
        element.first_text = element.text_after = ""
        element.children = element.incoming = ()
        document.elements.append(element)
        element.parent = parent = stack[-1] if stack else None
        if parent:
            if self._closed:
                element.text_before = self._closed.text_after
                parent.children.append(element)  # type: ignore[attr-defined]
            else:
                element.text_before, parent.children = parent.first_text, [element]
        else:
            element.text_before = ""
        stack.append(element)
        self._closed = None
        if len(stack) > self._most_depth:
            raise LimitExceeded("xml_depth", element.span())
        if parent and self._top:
            element.parent_tag, element.parent_category = parent.tag, parent.category
        else:
            element.parent_tag = element.parent_category = None
            self._top = element if tag == "gda" else None
        element.category = self._categories.get(tag) if self._top else None
        element.signature = (tag, element.parent_tag)
        if self._top:
            self.elements.append(element)
        if tag in self._blocks:
            self._block += 1
        element.attributes = self._attributes(element, values) if values else _NO_ATTRIBUTES

    def end(self, tag: str) -> None:
        self._closed = element = self.open.pop()
        element.last_index, element.end_byte = len(self._document.elements) - 1, self._parser.CurrentByteIndex
        if tag in self._blocks:
            self._block += 1
        if element is self._top:
            self._top = None

    def text(self, text: str) -> None:
        if self._closed:
            self._closed.text_after += text
        else:
            self.open[-1].first_text += text
        if self._has_bracket(text) and self._top:
            self.bracket_runs.append((text, self.open[-1], self._block))

    def _attributes(self, element: Element, values: dict[str, str]) -> dict[str, Attribute]:
        tag, category = element.tag, element.category
        checked = category is not None and category != "unchecked"
        found = {}
        for name, value in values.items():
            kind, relational, declared, signature = self._shapes.get((tag, name)) or self._shape(tag, name)
            found[name] = attribute = kind() if checked else Attribute()
            attribute.name, attribute.value, attribute.element = name, value, element
            attribute.line, attribute.tag, attribute.category = element.line, tag, category
            attribute.relational, attribute.declared, attribute.signature = relational, declared, signature
            if name == "id":
                self._document.ids.setdefault(value, []).append(element)
            if checked:
                self.attributes.append(attribute)
                if kind is Reference:
                    self.references.append(attribute)  # type: ignore[arg-type]
                if relational or name == "opr":
                    for compound in self._compounds(name if relational else value, relational):
                        self.relations.append(Relation(attribute, *compound))
        return found

    def _shape(self, tag: str, name: str) -> _AttributeShape:
        options, (first, *rest) = self._options, _SEPARATOR.split(name)
        starts_relation = first in options["relations"] or (bool(rest) and first in options["qualifiers"])
        relational = starts_relation and ":" not in name and name not in options["attributes"]
        declared = (tag, name) in self.declared
        kind = Reference if relational or name in options["references"] else Attribute
        self._shapes[tag, name] = shape = _AttributeShape(kind, relational, declared, (tag, name, declared))
        return shape

    def _compounds(self, text: str, in_name: bool) -> list[tuple[tuple[str, bool], list[str]]]:
        if (text, in_name) not in self._relations:
            items = (item for item in ITEM.findall(text) if ":" not in item)  # the others are outside concepts
            self._relations[text, in_name] = [((item, in_name), _SEPARATOR.split(item)) for item in items]
        return self._relations[text, in_name]

    def resolve(self) -> None:
        """Call when the parser is done."""
        self._parser = None  # it points back at us, and would keep every node alive
        ids, deictics, kinds = self._document.ids, frozenset(self._options["deictics"]), self._options["references"]
        for index, reference in enumerate(self.references):
            items = ITEM.findall(reference.value)
            reference.index, reference.count, reference.targets, reference.unresolved = index, len(items), [], []
            for item in items:
                if item in deictics and (reference.relational or "deictic" in kinds[reference.name]):
                    continue
                named = ids.get(item, ())
                if len(named) == 1:
                    reference.targets.append(target := named[0])
                    target.incoming = target.incoming or []
                    target.incoming.append(reference)  # type: ignore[attr-defined]
                elif not named:
                    reference.unresolved.append(item)
