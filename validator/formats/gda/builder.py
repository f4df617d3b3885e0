"""Build elements and attributes from the parser's events."""

from __future__ import annotations

import re
from typing import Any

from validator.formats.gda import text_nodes
from validator.formats.gda.attributes import ITEM, Attribute, AttributeShape, Compound, Reference, Relation
from validator.formats.gda.nodes import Document, Element, TagPair
from validator.model import LimitExceeded, ReadContext

_EMPTY: list[Any] = []
"""The empty list that all nodes share. It must never be changed."""
_SEPARATOR = re.compile("[.-]")
_INDEXED = {"deictic", "place"}
_MAX_SHARED_TEXTS = 50_000

_Plan = tuple[type[Attribute], str, AttributeShape, bool, tuple[list[Any], ...], bool]
"""How to build an attribute of one name on one tag. It is a plain tuple, since that unpacks fastest.

The items are the class, the name, the shape, whether values repeat, the lists to add it to, and whether it holds an
id or relations.
"""


class Builder:
    """Builds the nodes. There is an element for every few bytes, so nodes share numbers, texts and lists."""

    def __init__(self, document: Document, parser: Any, context: ReadContext) -> None:
        self._document, self._parser, self._options = document, parser, context.options
        self._max_depth = context.limits.xml_depth
        self._categories: dict[str, str] = context.options["tags"]
        self._blocks = frozenset(context.options["bracket_scopes"])
        self._has_bracket = text_nodes.bracket_pattern(context.options).search
        self._plans: dict[object, tuple[list[str], list[_Plan]]] = {}
        self._relations: dict[tuple[str, bool], list[tuple[Compound, list[str]]]] = {}
        self._pairs: dict[tuple[str, str], TagPair] = {}
        self._bracketless: dict[str, str] = {}
        self._values: dict[str, str] = {}
        self._closed: Element | None = None
        """The element that has just ended, whose `text_after` comes next."""
        self._gda_root: Element | None = None
        """The outermost open GDA element, or None in the host markup around it."""
        self._block = self._line = 0
        self.open: list[Element] = []
        self.declared: set[tuple[str, str]] = set()
        self.gda_roots: list[Element] = []
        self.unknown: list[Element] = []
        """The elements with an unknown tag that have attributes. Rules do not check those attributes."""
        self.attributes: list[Attribute] = []
        self.references: list[Reference] = []
        document.reference_nodes = self.references
        self.relations: list[Relation] = []
        self.bracket_runs: list[text_nodes.BracketText] = []

    def start(self, tag: str, values: dict[str, str]) -> None:
        element, document, stack, parser = Element(), self._document, self.open, self._parser
        if (line := parser.CurrentLineNumber) != self._line:
            self._line = line
        element.tag, element.document, element.index, element.line = tag, document, len(document.elements), self._line
        element.first_text = element.text_after = ""
        element.children = _EMPTY
        document.elements.append(element)
        document.start_bytes.append(parser.CurrentByteIndex)
        element.parent = parent = stack[-1] if stack else None
        if self._closed:
            parent.children.append(element)  # type: ignore[union-attr]
        elif parent:
            parent.children = [element]
        stack.append(element)
        self._closed = None
        if len(stack) > self._max_depth:
            raise LimitExceeded("xml_depth", element.span())
        if parent and self._gda_root:
            element.category = self._categories.get(tag)
            element.signature = self._pairs.get((tag, parent.tag)) or self._pair(tag, parent)
        else:
            element.category, element.signature = None, TagPair(tag, None, None)
            if tag in self._options["roots"]:
                self._gda_root, element.category = element, self._categories.get(tag)
                self.gda_roots.append(element)
        if tag in self._blocks:
            self._block += 1
        if not values:
            element.attribute_names = element.own_attributes = _EMPTY
            return
        key = (tag, element.category, *values)
        element.attribute_names, plans = self._plans.get(key) or self._plan(key, element, list(values))
        if element.category is None and self._gda_root:
            self.unknown.append(element)
        found = []
        for kind, name, shape, repeats, listings, has_more in plans:
            found.append(attribute := kind())
            attribute.name, attribute.element, attribute.tag = name, element, tag
            attribute.line, attribute.signature, value = self._line, shape, values[name]
            attribute.value = (self._values.get(value) or self._share(value)) if repeats else value
            for listing in listings:
                listing.append(attribute)
            if has_more:
                self._add_id_or_relations(attribute, shape)
        element.own_attributes = tuple(found)

    def end(self, tag: str) -> None:
        self._closed = element = self.open.pop()
        self._document.end_bytes.append(self._parser.CurrentByteIndex)
        if element.children:
            element.children = element.children[:]  # a copy has no spare capacity
        if tag in self._blocks:
            self._block += 1
        if element is self._gda_root:
            self._gda_root = None

    def text(self, text: str) -> None:
        if known := self._bracketless.get(text):
            text = known
        elif self._has_bracket(text):
            if self._gda_root:
                self.bracket_runs.append((text, self.open[-1], self._block))
        elif len(self._bracketless) < _MAX_SHARED_TEXTS:
            self._bracketless[text] = text
        if self._closed:
            self._closed.text_after += text
        else:
            self.open[-1].first_text += text

    def _share(self, value: str) -> str:
        if len(self._values) < _MAX_SHARED_TEXTS:
            self._values[value] = value
        return value

    def _add_id_or_relations(self, attribute: Attribute, shape: AttributeShape) -> None:
        if attribute.name != "id":
            key = (attribute.name, True) if shape.relational else (attribute.value, False)
            for compound, parts in self._relations.get(key) or self._compounds(*key):
                self.relations.append(Relation(attribute, compound, parts))
        elif named := self._document.ids.get(attribute.value):
            named.append(attribute.element)
        else:
            self._document.ids[attribute.value] = [attribute.element]

    def _pair(self, tag: str, parent: Element) -> TagPair:
        return self._pairs.setdefault((tag, parent.tag), TagPair(tag, parent.tag, parent.category))

    def _plan(self, key: object, element: Element, names: list[str]) -> tuple[list[str], list[_Plan]]:
        return self._plans.setdefault(key, (names, [self._plan_one(element, name) for name in names]))

    def _plan_one(self, element: Element, name: str) -> _Plan:
        options, (first, *rest) = self._options, _SEPARATOR.split(name)
        starts_relation = first in options["relations"] or (bool(rest) and first in options["qualifiers"])
        relational = starts_relation and ":" not in name and name not in options["attributes"]
        shape = AttributeShape(name, element.tag, element.category, (element.tag, name) in self.declared, relational)
        repeats, has_more = name not in ("id", "ext"), relational or name in ("id", "opr")
        if element.category in (None, "unchecked"):
            return Attribute, name, shape, repeats, (), name == "id"
        if relational or name in options["references"]:
            return Reference, name, shape, repeats, (self.attributes, self.references), has_more
        return Attribute, name, shape, repeats, (self.attributes,), has_more

    def _compounds(self, text: str, in_name: bool) -> list[tuple[Compound, list[str]]]:
        items = (item for item in ITEM.findall(text) if ":" not in item)  # items with `:` name concepts outside GDA
        self._relations[text, in_name] = found = [(Compound(item, in_name), _SEPARATOR.split(item)) for item in items]
        return found

    def resolve(self) -> None:
        """Link each reference to its targets. Call this when the parser is done."""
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
            reference.count, reference.unresolved = len(items), unresolved or _EMPTY
            reference.targets = targets[0] if len(targets) == 1 else [named[0] for named in targets] or _EMPTY
