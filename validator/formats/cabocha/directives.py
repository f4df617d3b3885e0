"""Read the `#!` lines: headers, elements and ATTRs."""

from __future__ import annotations

import re
from itertools import pairwise
from typing import Literal

from validator.diagnostic import Span
from validator.formats.cabocha import grammar, header_xml
from validator.formats.cabocha.elements import Attr, Element, Group, Link, Relation, Segment
from validator.formats.cabocha.nodes import Document, Header, Scope, Sentence
from validator.model import Tree
from validator.model.typos import first_wide_character, misspelling_of, to_half_width, whole_number
from validator.wording import likeliest

Owner = Element | Literal["document", "nothing", "unchecked"]
_LIKE_AN_ELEMENT = r"..\s*+\S++\s++(?:\S++\s++)?[0-9]"
_WITHOUT_ITS_MARK = r"[\s#!]*((?:SEGMENT|LINK|GROUP)(?:_S)?|ATTR) "


def intended_directive(line: str) -> tuple[str, bool]:
    """Return the directive that a line is meant to be, and whether it is written correctly."""
    match = grammar.DIRECTIVE.match(line)
    if match and match[1] and match[2] in grammar.DIRECTIVES:
        return match[2], True
    match = grammar.DIRECTIVE.match(to_half_width(line[:40]))
    return match[2].upper() if match else "", False


class _MisplacedLines:
    """The `_S` lines between two sentences. They are checked against the sentence that they belong to."""

    def __init__(self, line: int, document: Document) -> None:
        self.scope = Sentence(line, document.utf16)
        """A temporary sentence that holds the elements until the next real one has been read."""
        self.scope.document = document
        self.position = len(document.sentences)
        self.reported = False

    def are_at_end_of(self, document: Document) -> bool:
        return self.scope.document is document and self.position == len(document.sentences)

    def move_to_sentence(self) -> bool:
        """Move the elements into their sentence. Return False if the document has no sentence."""
        misplaced, sentences = self.scope, self.scope.document.sentences
        before = sentences[self.position - 1] if self.position else None
        after = sentences[self.position] if self.position < len(sentences) else None
        sentence = before if before and (after is None or self._belong_before(before, after)) else after
        if sentence is None:
            return False
        first, second = (sentence, misplaced) if sentence is before else (misplaced, sentence)
        sentence.segments, sentence.relations = first.segments + second.segments, first.relations + second.relations
        sentence.lost_relation |= misplaced.lost_relation
        for number, segment in enumerate(sentence.segments):
            if segment:
                segment.scope, segment.number = sentence, number
        for relation in misplaced.relations:
            relation.scope = sentence
        return True

    def _belong_before(self, before: Sentence, after: Sentence) -> bool:
        """Whether the lines clearly describe the sentence before. Otherwise they go to the next, as in ChaKi."""
        if not after.morphemes or (before.segments and not self.scope.segments):
            return True
        return self._matching_comments(before) > self._matching_comments(after)

    def _matching_comments(self, sentence: Sentence) -> int:
        commented = [segment for segment in self.scope.segments if segment and segment.comment]
        return sum(segment.comment == sentence.text[slice(*segment.numbers)] for segment in commented)


class DirectiveReader:
    def __init__(self, tree: Tree) -> None:
        self._tree = tree
        self.headers: list[Header] = []
        self.elements: list[Element] = []
        self.attrs: list[Attr] = []
        self._owner: Owner = "nothing"
        """What an ATTR line would belong to."""
        self._under_element = False
        """Whether the nearest directive above is an element, even a malformed one. Its ATTRs may follow words."""
        self.ends_at_text = False
        """Whether the next chunk or word must call `end_attachment`. Most need not, which saves time."""
        self._run = 0
        self._misplaced: list[_MisplacedLines] = []

    def read(self, line: str, number: int, document: Document, sentence: Sentence | None) -> None:
        directive, proper = intended_directive(line)
        match = grammar.parse_directive(directive, line) if proper else None
        if not proper:
            directive = self._unknown(line, number, directive)
        elif match is None:
            self._malformed(line, number, directive)
        self._add(directive, match, number, document, sentence)

    def read_bad_line(self, line: str, number: int, document: Document, sentence: Sentence | None) -> bool:
        """Read a bad line as a directive with a damaged `#!`, if it is one. Return whether it was."""
        if meant := re.match(_WITHOUT_ITS_MARK, to_half_width(line[:40])):
            self._add(meant[1], None, number, document, sentence)
        elif not self._under_element:
            self._owner, self.ends_at_text = "unchecked", True
        return meant is not None

    def end_attachment(self, number: int) -> None:
        """Stop later ATTR lines from attaching to anything above this line."""
        self._owner, self._run, self._under_element = "nothing", number, False
        self.ends_at_text = False

    def _add(
        self, directive: str, match: re.Match[str] | None, number: int, document: Document, sentence: Sentence | None
    ) -> None:
        node: Element | Attr | None = None
        if directive == "ATTR":
            node = self._attr(match, number, document)
        elif directive in grammar.ELEMENTS:
            scope: Scope = document
            if directive.endswith("_S"):
                scope = sentence or self._between_sentences(match, number, document)
            node = self._element(match, number, directive, scope)
        elif match:
            self._header(match, number, document)
        if directive == "DOC":
            self._owner, self._under_element = "document" if match else "unchecked", False
        if directive != "ATTR" and self._owner != "nothing":
            self._run = number
        self.ends_at_text = not self._under_element
        if node and "  " in node.match[0]:
            self._wide_gaps(node)

    def _unknown(self, line: str, number: int, directive: str) -> str:
        """Report an unknown directive. Return the one to treat it as, or an empty string."""
        written = (re.match(r"..\s*\S*", line) or [line])[0]
        wide = next((char for char in written if to_half_width(char) != char), "")
        guess = likeliest(directive, grammar.DIRECTIVES) or ""
        self._tree.fault("unknown-directive", Span.of(number, 0, len(written)), text=written, guess=guess, wide=wide)
        if directive in grammar.DIRECTIVES:
            return directive
        if misspelling_of(directive, grammar.DIRECTIVES) == "ATTR":
            return "ATTR"
        if re.match(_LIKE_AN_ELEMENT, line) or not self._under_element:
            self._owner = "unchecked"
        return ""

    def _wide_gaps(self, node: Element | Attr) -> None:
        if gaps := grammar.wide_gaps(node.match):
            between = [node.match[0][left[1] : right[0]] for left, right in pairwise(gaps)]
            span, directive = Span.of(node.line, gaps[0][0], gaps[-1][1]), node.match["directive"]
            self._tree.fault("wide-gap", span, node, directive=directive, tidy=" ".join(["", *between, ""]))

    def _between_sentences(self, match: re.Match[str] | None, number: int, document: Document) -> Scope:
        if not (self._misplaced and self._misplaced[-1].are_at_end_of(document)):
            self._misplaced.append(_MisplacedLines(number, document))
        misplaced = self._misplaced[-1]
        if match and not misplaced.reported:
            misplaced.reported = True
            self._tree.fault("misplaced", Span.of(number, *match.span("directive")), directive=match["directive"])
        return misplaced.scope

    def _malformed(self, line: str, number: int, directive: str) -> None:
        family = directive.removesuffix("_S").lower() if directive in (*grammar.ELEMENTS, "ATTR") else "header"
        column = first_wide_character(line, lambda text: grammar.parse_directive(directive, text))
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
        if header.directive != "NAMESPACE" and (fault := header_xml.xml_fault(header.info)):
            column = match.start("info") + fault[0]
            self._tree.fault(
                "bad-xml", Span.of(number, column, column + 1), header, reason=fault[1].en, explanation=fault[1]
            )

    def _element(self, match: re.Match[str] | None, number: int, directive: str, scope: Scope) -> Element | None:
        name = self._name(match, number)
        self._owner, self._under_element = "unchecked", True
        is_segment = directive.startswith("SEGMENT")
        if not (match and name):
            if is_segment:
                scope.segments.append(None)  # it keeps its number
            else:
                scope.lost_relation = True
            return None
        if is_segment:
            self._owner = segment = Segment(match, number, name, scope)
            segment.number, segment.relations = len(scope.segments), []
            scope.segments.append(segment)
        else:
            self._owner = relation = (Link if directive.startswith("LINK") else Group)(match, number, name, scope)
            scope.relations.append(relation)
        self.elements.append(self._owner)
        return self._owner

    def _attr(self, match: re.Match[str] | None, number: int, document: Document) -> Attr | None:
        name, owner = self._name(match, number), self._owner
        if not (match and name) or owner == "unchecked":
            if isinstance(owner, Element):
                owner.lost_attr = True
            return None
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
        return attr

    def finish(self) -> None:
        if unattached := {misplaced.scope for misplaced in self._misplaced if not misplaced.move_to_sentence()}:
            self._tree.skipped += sorted((scope.line, scope.line) for scope in unattached)
            self.elements = [element for element in self.elements if element.scope not in unattached]
            self.attrs = [attr for attr in self.attrs if not (attr.owner and attr.owner.scope in unattached)]
        for element in self.elements:
            if isinstance(element, Segment):
                element.place_in_text()
            elif isinstance(element, Relation):
                element.resolve()
