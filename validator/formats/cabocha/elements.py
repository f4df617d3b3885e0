"""The annotation layers: segments, links, groups and their attributes."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from typing import Annotated, Any

from validator.diagnostic import Span
from validator.formats.cabocha import grammar, nodes
from validator.model import Node, cached_fact, fact, query
from validator.model.node import Aligned, Dangling
from validator.model.typos import whole_number

_MOST_CHARACTERS = 1_000
_MOST_MEMBERS = 100
"""A fingerprint reads no more of a segment or a group."""


class Element(Aligned):
    """A well-formed segment, link or group, of a sentence or of a document."""

    kind = "element"
    scope: Annotated[nodes.Scope, "its sentence (the `_S` forms) or its document"]
    document: Annotated[nodes.Document, "the document"]
    directive: Annotated[str, "the word after `#!`, such as `SEGMENT_S`"]
    namespace: Annotated[str, "the prefix of its tag; empty if there is none"]
    tag: Annotated[str, "its tag without the prefix"]
    numbers: Annotated[list[int], "its numbers as written: offsets, or segment numbers"]
    comment: Annotated[str, "its comment, unescaped"]
    attrs: Annotated[list[Attr], "its well-formed ATTR lines"]
    lost_attr: Annotated[bool, "whether one of its ATTR lines is malformed"]
    members: Annotated[Sequence[Segment | None], "the segments that a link or group names; None for a bad number"]
    match: re.Match[str]

    def __init__(self, match: re.Match[str], line: int, name: tuple[str, str], scope: nodes.Scope) -> None:
        self.match = match
        self.line = line
        self.namespace, self.tag = name
        self.scope = scope
        self.document = scope.document if isinstance(scope, nodes.Sentence) else scope  # type: ignore[assignment]
        self.directive = match["directive"]
        self.numbers = [whole_number(digits) for digits in match["numbers"].split()]
        self.comment = grammar.unescape(match["comment"])
        self.attrs = []
        self.lost_attr = False
        self.members = ()

    @fact
    def type(self) -> str:
        """`SEGMENT`, `LINK` or `GROUP`"""
        return self.directive.removesuffix("_S")

    @fact
    def full_tag(self) -> str:
        """its tag with the prefix"""
        return f"{self.namespace}:{self.tag}" if self.namespace else self.tag

    @fact
    def sentence(self) -> nodes.Sentence | None:
        """the sentence, for the `_S` forms"""
        return self.scope if isinstance(self.scope, nodes.Sentence) else None

    @fact
    def between_sentences(self) -> bool:
        """whether it is an `_S` line that stands outside its sentence"""
        return self.sentence is not None and not self.sentence.line <= self.line <= self.sentence.last_line

    @fact
    def has_comment(self) -> bool:
        """whether the line ends in a quoted comment, even an empty one"""
        return self.match["comment"] is not None

    @cached_fact
    def attributes(self) -> dict[str, Attr]:
        """a map from key to ATTR; only the first ATTR of each key is used, and only if it has a value"""
        first: dict[str, Attr] = {}
        for attr in self.attrs:
            first.setdefault(attr.key, attr)
        return {key: attr for key, attr in first.items() if attr.value}

    @query
    def get(self, key: str) -> str | None:
        """the value of one of `attributes`, or None"""
        attr = self.attributes.get(key)
        return attr.value if attr else None

    @fact
    def block(self) -> int:
        """how many lines it and its ATTRs take; a finding on this field underlines all of them"""
        return (self.attrs[-1].line if self.attrs else self.line) - self.line + 1

    def span(self) -> Span:
        return Span.of(self.line, *self.match.span())

    def number_span(self, index: int) -> Span:
        found = list(re.finditer("[0-9]+", self.match["numbers"]))[index]
        return Span.of(self.line, *(self.match.start("numbers") + offset for offset in found.span()))

    def locate(self, field: str) -> Span:
        if field == "block":
            return Span(self.line, 1, self.line + self.block, 1)
        if field in ("start", "source", "end", "target"):
            return self.number_span(0 if field in ("start", "source") else 1)
        name = grammar.name_group(self.match)
        groups = {"tag": name, "full_tag": name, "namespace": name, "type": "directive", "members": "numbers"}
        group = groups.get(field, "numbers" if field == "text" else field)
        return Span.of(self.line, *self.match.span(group)) if self.match.groupdict().get(group) else self.span()

    def container(self) -> Node:
        return self.scope

    def baseline_text(self) -> str:
        about = [member.text if member else None for member in self.members] or self.numbers
        return f"{self.scope.text[:60]} {self.directive} {self.full_tag} {about} {self.comment}"

    def fault_value(self, field: str | None) -> Any:
        if field in (None, "block", "tag", "namespace"):
            return self.full_tag
        return None if field == "number" else super().fault_value(field)


class Segment(Element):
    """A SEGMENT or SEGMENT_S: a range of the text of its sentence or document."""

    kind = "segment"
    number: Annotated[int, "its number in its scope, from 0, counted across all namespaces"]
    start: Annotated[int, "where it starts in `scope.text`, in code points whatever the file's unit"]
    end: Annotated[int, "where it ends, exclusive"]
    splits_character: Annotated[bool, "whether a UTF-16 offset falls inside one character"]
    relations: Annotated[list[Relation], "the links and groups that name it"]

    def place_in_text(self) -> None:
        """Set `start` and `end` in code points. Call this after the whole scope has been read."""
        self.start, self.end = self.numbers
        self.splits_character = False
        if self.scope.utf16:
            (self.start, first), (self.end, second) = map(self.scope.from_utf16, self.numbers)
            self.splits_character = first or second

    @fact
    def text(self) -> str:
        """the text that it covers"""
        return self.scope.text[self.start : self.end]

    @fact
    def in_doubt(self) -> bool:
        """whether a malformed morpheme before its end makes `text` unreliable"""
        least, greatest = self.scope.doubtful_ends
        return self.start <= self.end and least <= self.end <= greatest

    @fact
    def in_other_unit(self) -> tuple[int, int] | None:
        """its start and end if its offsets were in the other unit (UTF-16 or code points); None if they are the same"""
        if not self.scope.astral:
            return None
        other = (self.numbers[0], self.numbers[1])
        if not self.scope.utf16:
            (start, first), (end, second) = map(self.scope.from_utf16, self.numbers)
            other = (self.start, self.end) if first or second else (start, end)
        return None if other == (self.start, self.end) else other

    def stands_for(self) -> str:
        return self.text[:_MOST_CHARACTERS]

    def own_sentence(self) -> Node | None:
        word = self.scope.morpheme_at(self.start)
        return word.sentence if word else self.sentence

    def text_offset(self) -> int:
        if (word := self.scope.morpheme_at(self.start)) is None:
            return 0
        return word.text_offset() + self.start - self.scope.widened(self.start, self.start)[0]

    def fault_value(self, field: str | None) -> Any:
        if field in ("numbers", "start", "end", "text"):
            length = len(self.scope.text)
            return self.end - self.start, Dangling(self.start, length) if self.start >= length else None
        return super().fault_value(field)


class Relation(Element):
    """A link or a group."""

    kind = "relation"

    def resolve(self) -> None:
        """Link it to its segments. Call this after the whole scope has been read."""
        segments = self.scope.segments
        self.members = [segments[number] if number < len(segments) else None for number in self.numbers]
        for member in dict.fromkeys(self.members):
            if member:
                member.relations.append(self)

    def references(self) -> Iterable[tuple[Span, Node]]:
        return [(self.number_span(index), member) for index, member in enumerate(self.members[:1000]) if member]

    def stands_for(self) -> Sequence[Segment | None]:
        return self.members[:_MOST_MEMBERS]

    def own_sentence(self) -> Node | None:
        return next((member.own_sentence() for member in self.members if member), self.sentence)

    def fault_value(self, field: str | None) -> Any:
        if field == "numbers":  # the others are in `stands_for`
            count = len(self.scope.segments)
            return [Dangling(number, count) for number in self.numbers if number >= count]
        return super().fault_value(field)


class Link(Relation):
    """A LINK or LINK_S, from one segment to another."""

    kind = "link"

    @fact
    def source(self) -> Segment | None:
        """the segment that it starts at"""
        return self.members[0]

    @fact
    def target(self) -> Segment | None:
        """the segment that it ends at"""
        return self.members[1]


class Group(Relation):
    """A GROUP or GROUP_S: a set of segments."""

    kind = "group"


class Attr(Node):
    """A well-formed ATTR line."""

    kind = "attr"
    document: Annotated[nodes.Document, "the document"]
    owner: Annotated[Element | None, "the element that it belongs to"]
    on: Annotated[str, "`element`, `document` (it follows `#! DOC`) or `nothing`"]
    run: Annotated[int, "a line number that is shared by all the ATTRs in a row, and by no others"]
    namespace: Annotated[str | None, "the namespace of its owner"]
    prefix: Annotated[str, "the prefix of its own key; empty if there is none"]
    key: Annotated[str, "its key without the prefix"]
    value: Annotated[str, "its value, unescaped"]
    match: re.Match[str]

    @fact
    def full_key(self) -> str:
        """its key with the prefix"""
        return f"{self.prefix}:{self.key}" if self.prefix else self.key

    @fact
    def quoted(self) -> bool:
        """whether its value stands in quotation marks"""
        return self.match["word"] is None

    @fact
    def comment(self) -> str:
        """the comment that ChaKi writes after the value, unescaped"""
        return grammar.unescape(self.match["comment"])

    @fact
    def counts(self) -> bool:
        """whether it is among its owner's `attributes`"""
        return self.owner is not None and self.owner.attributes.get(self.key) is self

    def span(self) -> Span:
        return Span.of(self.line, *self.match.span())

    def locate(self, field: str) -> Span:
        if field in ("key", "full_key", "prefix"):
            return Span.of(self.line, *self.match.span(grammar.name_group(self.match)))
        if field == "value" and self.value:
            return Span.of(self.line, *self.match.span("value" if self.match["value"] else "word"))
        return self.span()

    def container(self) -> Node:
        return self.owner or self.document

    def baseline_text(self) -> str:
        return f"{self.owner and self.owner.baseline_text()} {self.full_key} {self.value}"

    def fault_value(self, field: str | None) -> Any:
        return self.full_key, None if field == "run" else super().fault_value(field or "value")
