"""Copy a document into an lxml tree. It is built node by node, so lxml never parses the file or its DOCTYPE."""

from __future__ import annotations

import re
from typing import Any

from lxml import etree

from validator.formats.gda.nodes import Document, Element

_XML = "http://www.w3.org/XML/1998/namespace"
_URI = re.compile(r"[A-Za-z0-9][A-Za-z0-9:/._~#+-]*")


def build(document: Document, default_namespace: bool) -> tuple[Any, dict[Any, Element]]:
    """Build the tree. Without `default_namespace`, the path `//su` finds GDA tags inside XHTML too."""
    made: dict[Element | None, tuple[Any, dict[str | None, str]]] = {None: (None, {"xml": _XML})}
    for element in document.elements:
        parent, inherited = made[element.parent]
        values = {name: attribute.value for name, attribute in element.attributes.items()}
        own: dict[str | None, str] = {}
        for name in [name for name in values if name.partition(":")[0] == "xmlns"]:
            prefix, uri = name.partition(":")[2], values.pop(name)
            if (
                _URI.fullmatch(uri)
                and prefix != "xml"
                and (prefix.isidentifier() or (not prefix and default_namespace))
            ):
                own[prefix or None] = uri
        scope = inherited | own if own else inherited
        tag = _qualified(element.tag, scope, scope.get(None))
        namespaces: Any = own
        copy = (
            etree.Element(tag, nsmap=namespaces) if parent is None else etree.SubElement(parent, tag, nsmap=namespaces)
        )
        for name, value in values.items():
            copy.set(_qualified(name, scope, None), value)
        copy.text, copy.tail = element.first_text or None, element.text_after or None
        made[element] = copy, scope
    return made[document.root][0], {copy: element for element, (copy, _) in made.items() if element}


def _qualified(name: str, scope: dict[str | None, str], default: str | None) -> str:
    prefix, colon, local = name.rpartition(":")
    if colon and not (prefix in scope and local[:1].isalpha()):
        return name.replace(":", "_")
    uri = scope[prefix] if colon else default
    return f"{{{uri}}}{local}" if uri else local
