"""Draw the elements around a finding as nested boxes."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from validator.formats.gda.attributes import Attribute
from validator.formats.gda.nodes import Element
from validator.model import Node
from validator.model.pictures import Nesting

_MAX_ELEMENTS = 80
_MAX_DEPTH = 12


def _element_of(node: Node | None) -> Element | None:
    while node and not isinstance(node, Element):
        node = node.container()
    return node if isinstance(node, Element) else None


def draw(node: Node, related: Sequence[Node]) -> Nesting | None:
    subject = _element_of(node)
    if subject is None:
        return None
    roles = {element: "related" for other in related if (element := _element_of(other))} | {subject: "fault"}
    top = subject
    for outer in subject.ancestors[: _MAX_DEPTH // 2]:
        if outer.last_index - outer.index > _MAX_ELEMENTS or (top.tag in ("su", "p") and outer not in roles):
            break
        top = outer
    holder = node.container()
    attribute = node if isinstance(node, Attribute) else holder if isinstance(holder, Attribute) else None
    return _box(top, roles, attribute, top.index + _MAX_ELEMENTS, _MAX_DEPTH)


def _box(element: Element, roles: Mapping[Element, str], faulty: Attribute | None, last: int, depth: int) -> Nesting:
    shown = [one for one in element.attributes.values() if one is faulty or one.name in ("id", "opr", "syn")]
    label = " ".join([element.tag, *(f'{one.name}="{one.value[:30]}"' for one in shown)])
    content: list[str | Nesting] = [element.first_text[:200]]
    for child in element.children:
        if child.index > last or not depth:
            content.append("…")
            break
        content += [_box(child, roles, faulty, last, depth - 1), child.text_after[:200]]
    content = [part for part in content if not isinstance(part, str) or part.strip(" \t\n")]
    return Nesting(type="nesting", label=label, role=roles.get(element, ""), content=content)
