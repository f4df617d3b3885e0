"""Validate a document against the DTD or RELAX NG schema that the configuration names."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from typing import Any

from lxml import etree

from validator.formats.gda.nodes import Document, Element
from validator.formats.gda.schema_compiler import validator_for
from validator.model import Node
from validator.source import Source

_ATTRIBUTE = re.compile(r"[Aa]ttribute ([^\s,]+)|^(ID) \S+ already")
_STEP = re.compile(r"([^/\[]+)(?:\[([0-9]+)])?")


def violations(document: Document, companions: Mapping[str, Source]) -> Iterator[tuple[Node, str]]:
    schema = validator_for(companions)
    root, elements = document.xml_view(default_namespace=True)
    if schema.validate(root):
        return
    finder, found = _Finder(root), dict[Node, str]()
    explained: set[Node] = set()
    for error in schema.error_log:
        if error.path is None and found:
            continue  # a summary of the one before
        element: Element = elements[finder.find(error.path)]
        if error.type_name == "RELAXNG_ERR_EXTRACONTENT" and element.parent in explained:
            continue  # libxml2 blames the first of a run for a fault in a later one
        named = _ATTRIBUTE.search(error.message)
        attribute = element.attribute_named(named[1] or "id") if named else None
        found.setdefault(attribute or element, error.message.strip())
        if isinstance(schema, etree.RelaxNG):  # it also fails whatever holds a fault
            explained.update(element.ancestors)
            if attribute:
                explained.add(element)
    yield from ((node, reason) for node, reason in found.items() if node not in explained)


class _Finder:
    """Follows libxml2's path to a node. Its line numbers are missing here, and unreliable anyway."""

    def __init__(self, root: Any) -> None:
        self._root = root
        self._children: dict[tuple[Any, str], list[Any]] = {}

    def find(self, path: str | None) -> Any:
        node = self._root
        for name, position in _STEP.findall(path or "")[1:]:
            if (node, name) not in self._children:
                wanted = name.rpartition(":")[2]
                self._children[node, name] = [child for child in node if wanted in ("*", child.tag.rpartition("}")[2])]
            candidates = self._children[node, name][int(position or 1) - 1 :][:1]
            if not candidates:
                break
            node = candidates[0]
        return node
