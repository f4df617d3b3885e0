"""Build elements and attributes from the parser's events."""

from __future__ import annotations

import re
from typing import Any

from validator.formats.gda import brackets
from validator.formats.gda.attributes import ITEM, Attribute, AttributeShape, Compound, Reference, Relation
from validator.formats.gda.nodes import Document, Element, TagPair
from validator.model import LimitExceeded, ReadContext

_NONE: list[Any] = []
"""Stands for every empty list of a node, and is never added to."""
_SEPARATOR = re.compile("[.-]")
_INDEXED = {"deictic", "place"}
_MOST_SHARED_TEXTS = 50_000


class Builder:
    """A document has an element for every few bytes, so nodes share each number, text and list that they can."""

    def __init__(self, document: Document, parser: Any, context: ReadContext) -> None:
        self._document, self._parser, self._options = document, parser, context.options
        self._most_depth = context.limits.xml_depth
        self._categories: dict[str, str] = context.options["tags"]
        self._blocks = frozenset(context.options["bracket_scopes"])
        self._has_bracket = brackets.finder(context.options).search
        self._shapes: dict[object, tuple[list[str], list[tuple[type[Attribute], AttributeShape]]]] = {}
        self._relations: dict[tuple[str, bool], list[tuple[Compound, list[str]]]] = {}
        self._pairs: dict[tuple[str, str], TagPair] = {}
        self._bracketless: dict[str, str] = {}
        self._values: dict[str, str] = {}
        self._closed: Element | None = None
        """The element that has just ended, whose `text_after` comes next."""
        self._top: Element | None = None
        """The outermost open GDA element. Outside it is a host language."""
        self._block = self._line = 0
        self.open: list[Element] = []
        self.declared: set[tuple[str, str]] = set()
        self.tops: list[Element] = []
        self.unknown: list[Element] = []
        """Those of an unknown tag that have attributes, which no rule is given."""
        self.attributes: list[Attribute] = []
        self.references: list[Reference] = []
        document.reference_nodes = self.references
        self.relations: list[Relation] = []
        self.bracket_runs: list[brackets.Run] = []

    def start(self, tag: str, values: dict[str, str]) -> None:
        element, document, stack, parser = Element(), self._document, self.open, self._parser
        if (line := parser.CurrentLineNumber) != self._line:
            self._line = line
        element.tag, element.document, element.index, element.line = tag, document, len(document.elements), self._line
        element.first_text = element.text_after = ""
        element.children = _NONE
        document.elements.append(element)
        document.start_bytes.append(byte := parser.CurrentByteIndex)
        document.end_bytes.append(byte)
        document.last_indexes.append(element.index)
        element.parent = parent = stack[-1] if stack else None
        if self._closed:
            parent.children.append(element)  # type: ignore[union-attr]
        elif parent:
            parent.children = [element]
        stack.append(element)
        self._closed = None
        if len(stack) > self._most_depth:
            raise LimitExceeded("xml_depth", element.span())
        if parent and self._top:
            element.category = self._categories.get(tag)
            element.signature = self._pairs.get((tag, parent.tag)) or self._pair(tag, parent)
        else:
            element.category, element.signature = None, TagPair(tag, None, None)
            if tag == "gda":
                self._top, element.category = element, self._categories.get(tag)
                self.tops.append(element)
        if tag in self._blocks:
            self._block += 1
        if values:
            self._add_attributes(element, values)
        else:
            element.attribute_names = element.own_attributes = _NONE

    def end(self, tag: str) -> None:
        self._closed = element = self.open.pop()
        document = self._document
        document.end_bytes[element.index] = self._parser.CurrentByteIndex
        if element.children:
            document.last_indexes[element.index] = len(document.elements) - 1
            element.children = element.children[:]  # without the room to grow
        if tag in self._blocks:
            self._block += 1
        if element is self._top:
            self._top = None

    def text(self, text: str) -> None:
        if known := self._bracketless.get(text):
            text = known
        elif self._has_bracket(text):
            if self._top:
                self.bracket_runs.append((text, self.open[-1], self._block))
        elif len(self._bracketless) < _MOST_SHARED_TEXTS:
            self._bracketless[text] = text
        if self._closed:
            self._closed.text_after += text
        else:
            self.open[-1].first_text += text

    def _add_attributes(self, element: Element, values: dict[str, str]) -> None:
        tag, category, shared = element.tag, element.category, self._values
        checked = category is not None and category != "unchecked"
        if category is None and self._top:
            self.unknown.append(element)
        if (key := (tag, category, *values)) not in self._shapes:
            self._shapes[key] = list(values), [self._shape(element, name, checked) for name in values]
        element.attribute_names, shapes = self._shapes[key]
        found = []
        for kind, shape in shapes:
            name, _, _, _, relational = shape
            value = values[name]
            value = shared.setdefault(value, value) if len(shared) < _MOST_SHARED_TEXTS else shared.get(value, value)
            found.append(attribute := kind())
            attribute.name, attribute.value, attribute.element = name, value, element
            attribute.line, attribute.tag, attribute.signature = element.line, tag, shape
            if name == "id" and (named := self._document.ids.setdefault(value, [element]))[0] is not element:
                named.append(element)
            if checked:
                self.attributes.append(attribute)
                if kind is Reference:
                    self.references.append(attribute)  # type: ignore[arg-type]
                if relational or name == "opr":
                    for compound in self._compounds(name if relational else value, relational):
                        self.relations.append(Relation(attribute, *compound))
        element.own_attributes = tuple(found)

    def _pair(self, tag: str, parent: Element) -> TagPair:
        return self._pairs.setdefault((tag, parent.tag), TagPair(tag, parent.tag, parent.category))

    def _shape(self, element: Element, name: str, checked: bool) -> tuple[type[Attribute], AttributeShape]:
        options, (first, *rest) = self._options, _SEPARATOR.split(name)
        starts_relation = first in options["relations"] or (bool(rest) and first in options["qualifiers"])
        relational = starts_relation and ":" not in name and name not in options["attributes"]
        shape = AttributeShape(name, element.tag, element.category, (element.tag, name) in self.declared, relational)
        return Reference if checked and (relational or name in options["references"]) else Attribute, shape

    def _compounds(self, text: str, in_name: bool) -> list[tuple[Compound, list[str]]]:
        if (text, in_name) not in self._relations:
            items = (item for item in ITEM.findall(text) if ":" not in item)  # the others are outside concepts
            self._relations[text, in_name] = [(Compound(item, in_name), _SEPARATOR.split(item)) for item in items]
        return self._relations[text, in_name]

    def resolve(self) -> None:
        """Call when the parser is done."""
        self._parser = None  # it points back at us, and would keep every node alive
        ids, deictics, kinds = self._document.ids, frozenset(self._options["deictics"]), self._options["references"]
        places = deictics - set(self._options["persons"])
        allowed = {
            name: deictics if "deictic" in kind else places for name, kind in kinds.items() if _INDEXED & {*kind}
        }
        for reference in self.references:
            items = ITEM.findall(reference.value)
            targets, unresolved = [], []
            for item in items:
                if item in deictics and (reference.relational or item in allowed.get(reference.name, ())):
                    continue
                if not (named := ids.get(item)):
                    unresolved.append(item)
                elif len(named) == 1:
                    targets.append(named)
            reference.count, reference.unresolved = len(items), unresolved or _NONE
            reference.targets = targets[0] if len(targets) == 1 else [named[0] for named in targets] or _NONE
