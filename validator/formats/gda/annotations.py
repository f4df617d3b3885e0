"""List the annotations of a GDA file, to align two versions of it.

A sentence is an outermost `su`, or all the text between two of them. Elements outside any `su` are the document's.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from validator.formats.gda.attributes import Reference
from validator.formats.gda.nodes import XML_BLANKS, Element
from validator.model import Node, Tree
from validator.model.listing import AnnotatedText, Annotation, Annotations, AnnotationType
from validator.wording import Text

_ELEMENT = AnnotationType("element", Text("element", "要素"), "span")
_REFERENCE = AnnotationType("reference", Text("reference", "参照"), "property")
_WITHOUT_BLANKS = dict.fromkeys(map(ord, XML_BLANKS))


class _Text(AnnotatedText):
    def __init__(self, node: Node, document: _Text | None) -> None:
        super().__init__(node, "", (node.line, node.line), document)
        self.pieces: list[str] = []
        self.length: int = 0
        self.offset = document.length if document else 0
        self.ranges: dict[Element, list[int]] = {}

    def add(self, piece: str) -> None:
        self.pieces.append(piece)
        self.length += len(piece)

    def words(self) -> Sequence[str]:
        return self.pieces

    def written(self) -> str:
        tags = ((one.tag, *((attr.name, attr.value) for attr in one.own_attributes)) for one in self.ranges)
        return repr([self.text, *zip(tags, self.ranges.values(), strict=True)])

    def annotations(self) -> Annotations:
        elements = [Annotation(element, start, end, _value(element)) for element, (start, end) in self.ranges.items()]
        references = [
            _reference(owner, attribute)
            for element, owner in zip(self.ranges, elements, strict=True)
            for attribute in element.own_attributes
            if isinstance(attribute, Reference)
        ]
        return {_ELEMENT: elements, _REFERENCE: references}


def sentences(tree: Tree) -> list[AnnotatedText]:
    nodes: Any = tree.nodes
    whole, root = _Text(nodes["document"][0], None), nodes["document"][0].root
    found: list[_Text] = []
    holder = whole

    def add(written: str, near: Element) -> None:
        if not (piece := written.translate(_WITHOUT_BLANKS)):
            return
        if holder is whole and (not found or found[-1].ranges):
            found.append(_loose_text(near, whole))
        found[-1].add(piece)
        whole.add(piece)

    steps = [(root, True)]  # a loop, since elements may nest deeper than Python recurses
    while steps:
        element, opens = steps.pop()
        if opens:
            if holder is whole and element.tag == "su":
                found.append(holder := _Text(element, whole))
                holder.id = element.get("id")
            holder.ranges[element] = [holder.length]
            holder.lines = holder.lines[0], element.line
            add(element.first_text, element)
            steps += [(element, False), *((child, True) for child in reversed(element.children))]
        else:
            holder.ranges[element].append(holder.length)
            holder = whole if holder.node is element else holder
            add(element.text_after, element)
    if not found:  # the changes of a document are listed under a sentence
        found.append(_loose_text(root, whole))
    for text in (whole, *found):
        text.text = "".join(text.pieces)
    return [*found]


def _loose_text(near: Element, document: _Text) -> _Text:
    node = Node()
    node.line = near.line
    return _Text(node, document)


def _value(element: Element) -> tuple[str, ...]:
    """Ids are left out: like any numbering, they count only through what refers to them."""
    plain = (one for one in element.own_attributes if one.name != "id" and not isinstance(one, Reference))
    return element.tag, *sorted(f'{one.name}="{one.value}"' for one in plain)


def _reference(owner: Annotation, reference: Reference) -> Annotation:
    ids = reference.element.document.ids
    others = [item for item in reference.items if len(ids.get(item, ())) != 1]
    value = reference.name, *others
    return Annotation(reference, owner.start, owner.end, value, owner.node, (*reference.targets,), reference.value)
