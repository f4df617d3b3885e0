"""Parse GDA with expat, which gives exact positions and never opens other files by itself."""

from __future__ import annotations

import re
from bisect import bisect_left
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from typing import Any
from xml.parsers import expat

from validator.diagnostic import Span
from validator.formats.gda import detection, text_nodes
from validator.formats.gda.builder import Builder
from validator.formats.gda.nodes import Document, Element
from validator.formats.gda.positions import Locator
from validator.model import Ignore, LimitExceeded, ReadContext, Tree
from validator.model.file import File
from validator.model.typos import to_half_width
from validator.source import Source

FAULTS: Mapping[str, Mapping[str, Any]] = {
    "not-xml": {"reason": str, "wide": str},
    "wrong-end-tag": {"found": str, "open": Element, "column": int, "outer": Element},
    "never-closed": {"open": Element},
    "no-gda": {"tag": str},
    "unread-entity": {"name": str},
    "schema-violation": {"reason": str},
}

_NO_MEMORY, _NO_ELEMENTS, _TAG_MISMATCH, _AMPLIFICATION = 1, 3, 7, 43
_PIECE = 1 << 19
_PLACEHOLDER = "字"
"""An entity that cannot be read counts as one letter."""

_ENTITY_REFERENCE = re.compile(r"&([^#;&<\s][^;&<\s]*+);")
_MAX_NESTING_ENTITIES = 200
"""Bounds how deep entities can nest. Older versions of expat overflow the C stack on a long chain."""


def read(source: Source, context: ReadContext) -> Tree:
    for span in source.undecodable.values():
        return Tree(context.limits).abandon("undecodable", span, **source.encodings())
    parsed = _parse(source, context)
    document, tree = parsed.document, parsed.tree
    if tree.abandoned:
        return tree
    builder, document.root = parsed.builder, document.elements[0]
    if not builder.gda_roots:
        return tree.abandon("no-gda", document.root.span(), tag=document.root.tag)
    builder.resolve()
    elements = _within(builder.gda_roots)
    tree.nodes = {
        "document": [document],
        "element": elements,
        "attribute": builder.attributes,
        "reference": builder.references,
        "relation": builder.relations,
        "brackets": list(text_nodes.bracket_pairs(builder.bracket_runs, context.options)),
        "wide_tag": list(text_nodes.wide_tags(elements)) if "＜" in source.text else [],
    }
    unchecked = [*builder.unknown, *(fault.node for fault in tree.faults if isinstance(fault.node, Element))]
    skipped = dict.fromkeys(element.sentence or element for element in unchecked)
    tree.skipped = sorted({(element.line, element.locate("end_tag").end_line) for element in skipped})
    tree.ignores = [ignore for byte in parsed.comments for ignore in _ignores(document, byte)]
    if "schema" in context.companions:
        from validator.formats.gda.validation import violations

        for node, reason in violations(document, context.companions):
            tree.fault("schema-violation", node.span(), node, reason=reason)
    return tree


def _parse(source: Source, context: ReadContext) -> _Parser:
    """Parse as XML if possible, which keeps the host's elements too. Otherwise parse as HTML."""
    if not detection.is_html(source.path, source.text):
        return _Parser(source, context).as_xml()
    try:
        if not (parsed := _Parser(source, context).as_xml()).tree.abandoned:
            return parsed
    except LimitExceeded as error:
        if error.limit != "xml_depth":  # unclosed HTML tags look like deep nesting
            raise
    return _Parser(source, context).as_html()


def _within(gda_roots: list[Element]) -> list[Element]:
    if gda_roots[0].parent is None:
        return gda_roots[0].document.elements
    return [element for top in gda_roots for element in (top, *top.descendants)]


def _ignores(document: Document, byte: int) -> Iterator[Ignore]:
    """Read an ignore comment. It applies to its own lines and, if it stands alone, to the next element too."""
    locator, source = document.locator, document.file.source
    start = locator.offset(byte)
    end = locator.text.find("-->", start)
    line, column, last_line, end_column = locator.span(start, end + 3)
    alone = not (source.line(line)[: column - 1].strip() or source.line(last_line)[end_column - 1 :].strip())
    position = bisect_left(document.start_bytes, byte)
    for element in document.elements[position : position + alone]:
        last_line = element.locate("end_tag").end_line
    for number, text in enumerate(locator.text[start:end].split("\n"), line):
        yield from Ignore.find(text.rstrip("-"), number, line, last_line, column - 1 if number == line else 0)


def _html_character(name: str) -> str | None:
    from html.entities import html5

    return html5.get(name)


class _EntityLimit:
    """Refuses entities that would expand too far, before the parser expands them."""

    def __init__(self, limit: int) -> None:
        self._limit = limit
        self._values: dict[str, str] = {}
        self._nesting = 0

    def declare(self, name: str, value: str, span: Span) -> None:
        self._values.setdefault(name, value)
        self._nesting += _ENTITY_REFERENCE.search(value) is not None
        if self._nesting > _MAX_NESTING_ENTITIES:
            raise LimitExceeded("entity_expansion", span)

    def check(self, body: str, span: Span) -> None:
        sizes: dict[str, int] = {}

        def added_by(text: str) -> int:
            return sum(size(name) * count for name, count in Counter(_ENTITY_REFERENCE.findall(text)).items())

        def size(name: str) -> int:
            if name not in sizes:
                sizes[name] = 0  # the parser reports an entity that refers to itself
                value = self._values.get(name, "")
                sizes[name] = min(len(value) + added_by(value), self._limit + 1)
            return sizes[name]

        if self._values and added_by(body) > self._limit:
            raise LimitExceeded("entity_expansion", span)


class _Parser:
    def __init__(self, source: Source, context: ReadContext) -> None:
        self._locator = Locator(source)
        self.document = document = Document(File(source, "gda"), self._locator)
        self.tree = Tree(context.limits)
        self._entity_limit = _EntityLimit(context.limits.entity_expansion)
        self._parser = parser = expat.ParserCreate("utf-8")  # the text is decoded, so its declaration is void
        self.builder = builder = Builder(document, parser, context)
        self.comments: list[int] = []
        parser.buffer_text = parser.specified_attributes = True
        parser.buffer_size = 1 << 20
        parser.StartElementHandler, parser.EndElementHandler = builder.start, builder.end
        parser.CharacterDataHandler = builder.text
        parser.AttlistDeclHandler = lambda tag, name, *_: builder.declared.add((tag, name))
        parser.EntityDeclHandler = lambda name, _, value, *__: self._entity_limit.declare(
            name, value or "", self._here()
        )
        parser.EndDoctypeDeclHandler = self._check_entities
        parser.SkippedEntityHandler = lambda *_: self._unread_entity()
        parser.ExternalEntityRefHandler = lambda *_: self._unread_entity()
        if "annolint-ignore" in self._locator.text:
            parser.CommentHandler = lambda _: self.comments.append(self._parser.CurrentByteIndex)

    def _offset(self) -> int:
        return self._locator.offset(self._parser.CurrentByteIndex)

    def _here(self) -> Span:
        return self._locator.span(self._offset(), self._offset())

    def _check_entities(self) -> None:
        self._entity_limit.check(self._locator.text[self._offset() :], self._here())

    def _unread_entity(self) -> int:
        if self.builder.open:
            start, text, holder = self._offset(), self._locator.text, self.builder.open[-1]
            end = text.find(";", start) + 1
            character = _html_character(text[start + 1 : end]) if self.builder.open[0].tag.lower() == "html" else None
            self.builder.text(character or _PLACEHOLDER)
            if not character and (holder.parent_tag or holder.category):
                self.tree.fault("unread-entity", self._locator.span(start, end), holder, name=text[start:end])
        return 1

    def as_xml(self) -> _Parser:
        text = self._locator.text
        return self._run(text[start : start + _PIECE].encode() for start in range(0, len(text), _PIECE))

    def as_html(self) -> _Parser:
        from validator.formats.gda.html_host import PROLOGUE, Host

        def add_host_element(*_: str) -> None:
            if named := host.named.get(self._parser.CurrentByteIndex):
                self.builder.start(named[0], {"id": named[1]})
                self.builder.end(named[0])

        host, self._locator.prologue = Host(self._locator.text), len(PROLOGUE)
        self._parser.ProcessingInstructionHandler = add_host_element
        return self._run(host.pieces())

    def _run(self, pieces: Iterable[bytes]) -> _Parser:
        try:
            for piece in pieces:
                self._parser.Parse(piece)
            self._parser.Parse(b"", True)
        except expat.ExpatError as error:
            self._give_up(error.code, self._locator.offset(self._parser.ErrorByteIndex))
        finally:
            del self._parser  # its handlers point back at us
        return self

    def _give_up(self, code: int, offset: int) -> None:
        locator, stack, text = self._locator, self.builder.open, self._locator.text
        if code == _NO_MEMORY:
            raise MemoryError
        if code == _AMPLIFICATION:
            raise LimitExceeded("entity_expansion", locator.span(offset, offset))
        if code == _NO_ELEMENTS and stack:
            self.tree.abandon("never-closed", stack[-1].span(), open=stack[-1])
        elif code == _TAG_MISMATCH and (name := re.compile(r"(?<=</)([^\s>]+)\s*>?").match(text, offset)):
            outer = next((element for element in reversed(stack) if element.tag == name[1]), None)
            span, column = locator.span(offset - 2, name.end()), stack[-1].span().column
            self.tree.abandon("wrong-end-tag", span, found=name[1], open=stack[-1], column=column, outer=outer)
        else:
            char = text[offset : offset + 1]
            wide = char if to_half_width(char) != char else ""
            self.tree.abandon("not-xml", locator.span(offset, offset + 1), reason=expat.ErrorString(code), wide=wide)
