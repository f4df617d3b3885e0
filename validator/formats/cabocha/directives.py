"""Read the `#!` lines: headers, elements and ATTRs."""

from __future__ import annotations

import re
from typing import Literal

from validator.diagnostic import Span
from validator.formats.cabocha import fragments, grammar
from validator.formats.cabocha.elements import Attr, Element, Group, Link, Relation, Segment
from validator.formats.cabocha.nodes import Document, Header, Scope, Sentence
from validator.model import Tree
from validator.model.typing_slips import narrow, whole_number, wide_culprit
from validator.wording import nearest

Owner = Element | Literal["document", "nothing", "unchecked"]


def meant_directive(line: str) -> tuple[str, bool]:
    """The directive that a line stands for, and whether it is written properly."""
    match = grammar.DIRECTIVE.match(line)
    if match and match[1] and match[2] in grammar.DIRECTIVES:
        return match[2], True
    match = grammar.DIRECTIVE.match(narrow(line[:40]))
    return match[2].upper() if match else "", False


class DirectiveReader:
    def __init__(self, tree: Tree) -> None:
        self._tree = tree
        self.headers: list[Header] = []
        self.elements: list[Element] = []
        self.attrs: list[Attr] = []
        self.owner: Owner = "nothing"
        """What an ATTR line would belong to."""
        self.misplaced_reported = False
        self._run = 0

    def read(self, line: str, number: int, document: Document, sentence: Sentence | None) -> None:
        directive, proper = meant_directive(line)
        match = grammar.parse_directive(directive, line) if proper else None
        if not proper:
            self._unknown(line, number, directive)
        elif match is None:
            self._malformed(line, number, directive)
        if directive == "ATTR":
            self._attr(match, number, document)
        elif directive in grammar.ELEMENTS:
            scope = sentence if directive.endswith("_S") else document
            self._element(match, number, directive, scope, document)
        elif match:
            self._header(match, number, document)
        if directive == "DOC" or directive not in grammar.DIRECTIVES:
            self.owner = "document" if match else "unchecked"
        if directive != "ATTR" and self.owner != "nothing":
            self._run = number

    def end_attachment(self, number: int) -> None:
        self.owner, self._run = "nothing", number

    def _unknown(self, line: str, number: int, directive: str) -> None:
        written = (re.match(r"..\s*\S*", line) or [line])[0]
        wide = next((char for char in written if narrow(char) != char), "")
        guess = nearest(directive, grammar.DIRECTIVES) or ""
        self._tree.fault("unknown-directive", Span.of(number, 0, len(written)), text=written, guess=guess, wide=wide)

    def _malformed(self, line: str, number: int, directive: str) -> None:
        family = directive.removesuffix("_S").lower() if directive in (*grammar.ELEMENTS, "ATTR") else "header"
        column = wide_culprit(line, lambda text: grammar.parse_directive(directive, text))
        span = Span.of(number, 0, len(line.rstrip(" \t"))) if column is None else Span.of(number, column, column + 1)
        self._tree.fault(f"bad-{family}", span, directive=directive, wide="" if column is None else line[column])

    def _name(self, match: re.Match[str] | None, number: int) -> tuple[str, str] | None:
        if match is None:
            return None
        group = grammar.name_group(match)
        name = grammar.split_name(match[group])
        if name is None or (match["directive"] == "ATTR" and not match[group]):
            self._tree.fault("bad-name", Span.of(number, *match.span(group)), name=match[group])
            return None
        return name

    def _header(self, match: re.Match[str], number: int, document: Document) -> None:
        header, groups = Header(), match.groupdict()
        header.match, header.line, header.document, header.directive = match, number, document, match["directive"]
        header.number = whole_number(groups["number"]) if groups.get("number") else None
        header.info = groups.get("info") or ""
        self.headers.append(header)
        if header.directive != "NAMESPACE" and (fault := fragments.xml_fault(header.info)):
            column = match.start("info") + fault[0]
            self._tree.fault(
                "bad-xml", Span.of(number, column, column + 1), header, reason=fault[1].en, explanation=fault[1]
            )

    def _element(
        self, match: re.Match[str] | None, number: int, directive: str, scope: Scope | None, document: Document
    ) -> None:
        name = self._name(match, number)
        self.owner = "unchecked"
        is_segment = directive.startswith("SEGMENT")
        if scope is None:
            if match and name and not self.misplaced_reported:
                self._tree.fault("misplaced", Span.of(number, *match.span("directive")), directive=directive)
                self.misplaced_reported = True
            for previous in document.sentences[-1:]:
                previous.lost_relation |= not is_segment
        elif not (match and name):
            scope.segments += [None] * is_segment  # it keeps its number
            scope.lost_relation |= not is_segment
        elif is_segment:
            self.owner = segment = Segment(match, number, name, scope)
            segment.number, segment.relations = len(scope.segments), []
            scope.segments.append(segment)
            self.elements.append(segment)
        else:
            relation: Relation = (Link if directive.startswith("LINK") else Group)(match, number, name, scope)
            self.owner = relation
            scope.relations.append(relation)
            self.elements.append(relation)

    def _attr(self, match: re.Match[str] | None, number: int, document: Document) -> None:
        name, owner = self._name(match, number), self.owner
        if not (match and name):
            if isinstance(owner, Element):
                owner.lost_attr = True
        elif owner != "unchecked":
            attr = Attr()
            attr.match, attr.line, attr.document, attr.run = match, number, document, self._run
            attr.prefix, attr.key = name
            attr.value = match["word"] or grammar.unescape(match["value"])
            if isinstance(owner, Element):
                attr.owner, attr.on, attr.namespace = owner, "element", owner.namespace
                owner.attrs.append(attr)
            else:
                attr.owner, attr.on, attr.namespace = None, owner, None
            self.attrs.append(attr)

    def finish(self) -> None:
        for element in self.elements:
            if isinstance(element, Segment):
                element.place_in_text()
            elif isinstance(element, Relation):
                element.resolve()
