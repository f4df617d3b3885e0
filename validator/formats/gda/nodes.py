"""The document and its elements."""

from __future__ import annotations

import re
from array import array
from bisect import bisect_left, bisect_right
from collections.abc import Iterator, Mapping, Sequence
from itertools import islice
from operator import attrgetter
from typing import Annotated, Any, NamedTuple

from validator.diagnostic import Span
from validator.formats.gda import attributes as attribute_nodes
from validator.formats.gda.positions import Locator
from validator.model import LOCAL, Node, cached_fact, fact, graph, query
from validator.model.file import File
from validator.model.node import Aligned, from_signature

XML_BLANKS = " \t\n\r"
_INDEX = attrgetter("index")
_TRANSPARENT = ("span", "marker", "ambiguity")
_MOST_PIECES = 200
"""A fingerprint reads no more than about this many pieces of an element's text."""


class Document(Aligned):
    """The whole file."""

    kind = "document"
    file: Annotated[File, "the file"]
    root: Annotated[Element, "the root element"]
    elements: Annotated[list[Element], "every element in document order, those of an XML host too"]
    ids: Annotated[dict[str, list[Element]], "a map from each id to the elements that have it"]
    reference_nodes: Sequence[attribute_nodes.Reference]
    start_bytes: array[int]
    end_bytes: array[int]
    """The byte offsets of the start tags and end tags, each in file order. Arrays take less memory than fields."""
    locator: Locator
    links: dict[Element, list[attribute_nodes.Reference]] | None
    cycles: dict[str, dict[Element, list[Element]]]
    views: dict[bool, tuple[Any, dict[Any, Element]]]
    offsets: dict[Element, int]
    """The `text_offset` of the elements in the sentences that have a finding."""

    def __init__(self, file: File, locator: Locator) -> None:
        self.file = file
        self.line = 1
        self.locator = locator
        self.elements = []
        self.ids = {}
        self.reference_nodes = ()
        self.start_bytes, self.end_bytes = array("I"), array("I")
        self.links = None
        self.cycles = {}
        self.views = {}
        self.offsets = {}

    @cached_fact
    def by_tag(self) -> dict[str, list[Element]]:
        """a map from each tag to the elements that have it"""
        found: dict[str, list[Element]] = {}
        for element in self.elements:
            found.setdefault(element.tag, []).append(element)
        return found

    def links_to(self, element: Element) -> list[attribute_nodes.Reference]:
        if self.links is None:
            self.links = {}
            for reference in self.reference_nodes:
                for target in reference.targets:
                    self.links.setdefault(target, []).append(reference)
        return self.links.get(element, [])

    def xml_view(self, default_namespace: bool = False) -> tuple[Any, dict[Any, Element]]:
        """Return the document as an lxml tree, and a map from lxml's elements to ours."""
        from validator.formats.gda.xml_view import build

        if default_namespace not in self.views:
            self.views[default_namespace] = build(self, default_namespace)
        return self.views[default_namespace]

    def span(self) -> Span:
        return self.root.span()


class TagPair(NamedTuple):
    tag: str
    parent_tag: str | None
    parent_category: str | None


class Element(Aligned):
    """An element inside `<gda>`, or `<gda>` itself."""

    kind = "element"
    tag: Annotated[str, "its name", LOCAL]
    category: Annotated[str | None, "the category of its tag in the inventory; None if the tag is unknown", LOCAL]
    parent_tag: Annotated[str | None, "the name of its parent; None at the top or inside host markup", LOCAL] = (
        from_signature("parent_tag")
    )
    parent_category: Annotated[str | None, "the category of its parent's tag", LOCAL] = from_signature(
        "parent_category"
    )
    document: Annotated[Document, "the document"]
    parent: Annotated[Element | None, "the element that holds it"]
    children: Annotated[Sequence[Element], "its child elements"]
    attribute_names: Annotated[list[str], "the names of its attributes"]
    index: Annotated[int, "its position in document order"]
    first_text: Annotated[str, "its text before the first child"]
    text_after: Annotated[str, "the text between it and the next tag"]
    own_attributes: Sequence[attribute_nodes.Attribute]
    signature: TagPair

    @property
    def start_byte(self) -> int:
        return self.document.start_bytes[self.index]

    @property
    def end_byte(self) -> int:
        ended_before = self.last_index - len(self.ancestors)
        return next(iter(self.document.end_bytes[ended_before : ended_before + 1]), self.start_byte)

    @fact
    def last_index(self) -> int:
        """the `index` of its last descendant; its own if it has no children"""
        element = self
        while element.children:
            element = element.children[-1]
        return element.index

    @fact
    def attributes(self) -> Mapping[str, attribute_nodes.Attribute]:
        """its attributes, by name"""
        return dict(zip(self.attribute_names, self.own_attributes, strict=True))

    @fact
    def text_before(self) -> str:
        """the text between it and the tag before"""
        if previous := self.previous_sibling:
            return previous.text_after
        return self.parent.first_text if self.parent else ""

    @fact
    def incoming(self) -> Sequence[attribute_nodes.Reference]:
        """the reference attributes that name it"""
        return self.document.links_to(self)

    @query
    def get(self, name: str) -> str | None:
        """the value of an attribute, or None"""
        names = self.attribute_names
        return self.own_attributes[names.index(name)].value if name in names else None

    @query
    def reference(self, name: str) -> attribute_nodes.Reference | None:
        """the attribute of that name, if it is one that holds ids"""
        names = self.attribute_names
        attribute = self.own_attributes[names.index(name)] if name in names else None
        return attribute if isinstance(attribute, attribute_nodes.Reference) else None

    def attribute_named(self, name: str) -> attribute_nodes.Attribute | None:
        """Find an attribute with or without its prefix, since lxml does not keep prefixes."""
        local = (attribute for key, attribute in self.attributes.items() if key.rpartition(":")[2] == name)
        return self.attributes.get(name) or next(local, None)

    @fact
    def ancestors(self) -> list[Element]:
        """the elements that hold it, nearest first"""
        found, element = [], self.parent
        while element:
            found.append(element)
            element = element.parent
        return found

    @fact
    def sentence(self) -> Element | None:
        """the innermost `su` around it, or itself if it is an `su`"""
        element: Element | None = self
        while element and element.tag != "su":
            element = element.parent
        return element

    @fact
    def descendants(self) -> list[Element]:
        """the elements inside it, in document order"""
        return self.document.elements[self.index + 1 : self.last_index + 1]

    @query
    def holds(self, other: Element) -> bool:
        """whether another element is this one or lies inside it"""
        return self.index <= other.index <= self.last_index

    @fact
    def previous_sibling(self) -> Element | None:
        """the previous child of its parent"""
        siblings = self.parent.children if self.parent else ()
        position = bisect_left(siblings, self.index, key=_INDEX)
        return siblings[position - 1] if position else None

    @fact
    def next_sibling(self) -> Element | None:
        """the next child of its parent"""
        following = self.document.elements[self.last_index + 1 : self.last_index + 2]
        return following[0] if following and following[0].parent is self.parent else None

    @query
    def following(self, tag: str) -> Element | None:
        """the nearest later element with a tag"""
        elements = self.document.by_tag.get(tag, [])
        position = bisect_right(elements, self.index, key=_INDEX)
        return elements[position] if position < len(elements) else None

    @query
    def since_previous(self, tag: str) -> list[Element]:
        """the elements with the given tag that start between the previous element of its own tag and itself"""
        own, others = self.document.by_tag[self.tag], self.document.by_tag.get(tag, [])
        position = bisect_left(own, self.index, key=_INDEX)
        bounds = (own[position - 1].index if position else -1, self.index)
        start, end = (bisect_left(others, bound, key=_INDEX) for bound in bounds)
        return others[start:end]

    @query
    def cycle(self, names: str) -> list[Element]:
        """the elements on a cycle with it through the attributes `names` (space-separated), in document order"""
        cycles = self.document.cycles
        if names not in cycles:
            links: dict[Element, list[Element]] = {}
            wanted = names.split()
            for link in self.document.reference_nodes:
                if link.name in wanted:
                    links.setdefault(link.element, []).extend(link.targets)
            groups = [sorted(group, key=_INDEX) for group in graph.cyclic_components(links)]
            cycles[names] = {element: group for group in groups for element in group}
        return cycles[names].get(self, [])

    def runs(self, transparent: Sequence[str] | None = None) -> list[tuple[str, Element]]:
        """Return each piece of its text with the element that has it.

        If `transparent` is given, only children of those categories are entered.
        """
        found = [(self.first_text, self)]
        path = [(self, iter(self.children))]
        while path:
            child = next(path[-1][1], None)
            if child is None:
                done = path.pop()[0]
                found += [(done.text_after, path[-1][0])] if path else []
            elif transparent is None or child.category in transparent:
                found.append((child.first_text, child))
                path.append((child, iter(child.children)))
            else:
                found.append((child.text_after, path[-1][0]))
        return found

    @fact
    def text(self) -> str:
        """all the text inside it"""
        return "".join([text for text, _ in self.runs()]) if self.children else self.first_text

    @fact
    def own_text(self) -> str:
        """the text directly inside it, including that of span tags and anchors"""
        return "".join([text for text, _ in self.runs(_TRANSPARENT)]) if self.children else self.first_text

    @fact
    def text_in_digits(self) -> str:
        """its text in form NFKC, without white space and with numerals as plain decimals: 千二百 is 1200"""
        from validator.formats.gda.numerals import in_digits

        return in_digits("".join(self.text.split()))

    @fact
    def is_empty(self) -> bool:
        """whether it has no child and only white space"""
        return not self.children and not self.first_text.strip(XML_BLANKS)

    @fact
    def words(self) -> list[Element | None]:
        """its children and pieces of text that have a letter or digit, in order; a piece of text is None"""
        found: list[Element | None] = [None] if _has_word(self.first_text) else []
        for child in self.children:
            if _has_word(child.first_text) or _has_word(child.text):
                found.append(child)
            if _has_word(child.text_after):
                found.append(None)
        return found

    @fact
    def opening(self) -> Element | None:
        """the element that directly holds its first character other than white space"""
        element: Element | None = self
        while element and not element.first_text.strip(XML_BLANKS):
            inner = next((c for c in element.children if not c.is_empty or c.text_after.strip(XML_BLANKS)), None)
            if inner and inner.is_empty:
                break
            element = inner
        return element

    def _slices(self) -> dict[str, tuple[int, int]]:
        locator = self.document.locator
        text = locator.text
        start, inside = locator.start_tag(self.start_byte)
        if not text.startswith(f"<{self.tag}", start):  # from an entity, or an implied HTML root
            return {}
        closing = end = inside
        if text[inside - 2] != "/":
            closing = locator.offset(self.end_byte)
            end = text.find(">", closing) + 1 or closing
        return {
            "tag": (start + 1, start + 1 + len(self.tag)),
            "start_tag": (start, inside),
            "end_tag": (closing, end),
            "source_before": (max(start - 1, 0), start),
            "source_first": (inside, min(inside + 1, closing)),
            "source_after": (end, end + 1),
        }

    def _source(self, part: str) -> str:
        return self.document.locator.text[slice(*self._slices().get(part, (0, 0)))]

    @fact
    def start_tag(self) -> str:
        """its start tag as written; this and the next four fields are empty if it comes from an entity"""
        return self._source("start_tag")

    @fact
    def end_tag(self) -> str:
        """its end tag as written"""
        return self._source("end_tag")

    @fact
    def source_before(self) -> str:
        """the character of the file just before its start tag"""
        return self._source("source_before")

    @fact
    def source_first(self) -> str:
        """the character of the file just after its start tag"""
        return self._source("source_first")

    @fact
    def source_after(self) -> str:
        """the character of the file just after its end tag"""
        return self._source("source_after")

    def span(self) -> Span:
        locator = self.document.locator
        return locator.span(*locator.start_tag(self.start_byte))

    def gaps(self) -> list[tuple[int, int]]:
        """Return the ranges of the source that are between its tags and outside its children."""
        if not (slices := self._slices()):
            return []
        children = [child for child in map(Element._slices, self.children) if child]
        starts = [slices["start_tag"][1], *(child["end_tag"][1] for child in children)]
        ends = [*(child["start_tag"][0] for child in children), slices["end_tag"][0]]
        return [(start, end) for start, end in zip(starts, ends, strict=True) if start < end]

    def locate(self, field: str) -> Span:
        locator, slices = self.document.locator, self._slices()
        if field in ("own_text", "text") and slices:
            # The first stretch of text between its tags, preferring one with a line break.
            slices[field] = min(
                self.gaps(), key=lambda gap: "\n" not in locator.text[slice(*gap)], default=slices["start_tag"]
            )
        return locator.span(*slices[field]) if field in slices else self.span()

    def container(self) -> Node:
        return self.document

    def enclosing(self) -> Node:
        return self.parent or self.document

    def sentence_id(self) -> str | None:
        return sentence.get("id") if (sentence := self.sentence) else None

    def baseline_text(self) -> str:
        inside = self.document.elements[self.index : min(self.last_index + 1, self.index + 8)]
        return f"{self.parent_tag} {self.tag} {''.join(element.first_text.strip()[:40] for element in inside)}"

    def _pieces(self) -> Iterator[tuple[Element | None, str]]:
        """Yield its text in order, without white space. A piece comes with the element that it starts, if any."""
        yield self, "".join(self.first_text.split())
        path = [(self, iter(self.children))]
        while path:
            if child := next(path[-1][1], None):
                yield child, "".join(child.first_text.split())
                path.append((child, iter(child.children)))
            elif (done := path.pop()[0]) is not self:
                yield None, "".join(done.text_after.split())

    def sentence_text(self) -> str:
        texts = (text for _, text in self._pieces() if text) if self.parent else ()
        return "".join(islice(texts, _MOST_PIECES))

    def own_sentence(self) -> Element:
        """An element outside any `su`, such as a paragraph or a heading, counts as a sentence itself."""
        return self.sentence or self

    def stands_for(self) -> str:
        return "" if self.own_sentence() is self else self.sentence_text()

    def fault_value(self, field: str | None) -> Any:
        if field in (None, "start_tag", "end_tag"):
            return self.tag
        if field == "attribute_names":
            return frozenset(self.attribute_names)
        return None if field == "last_index" else super().fault_value(field)

    def text_offset(self) -> int:
        sentence, offsets, offset = self.own_sentence(), self.document.offsets, 0
        if sentence is not self and self not in offsets:
            for element, text in sentence._pieces():
                if element and element.sentence is sentence:
                    offsets[element] = offset
                offset += len(text)
        return offsets.get(self, 0)


def _has_word(text: str) -> bool:
    return re.search(r"[^\W_]", text) is not None
