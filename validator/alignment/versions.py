"""Two versions of a file, side by side. Annotations are listed and paired only when something asks for them."""

from __future__ import annotations

from collections.abc import Hashable, Iterator, Sequence
from functools import cached_property

from validator.alignment import matching
from validator.alignment.matching import Placed
from validator.alignment.sentences import Sentences, pair_sentences
from validator.alignment.text import Range, TextAlignment
from validator.model.listing import AnnotatedText, Annotation, Annotations, AnnotationType
from validator.model.node import Aligned, Node

OLD, NEW = 0, 1


class Match:
    """The same annotation in both versions. A side has none if it was added or removed, and several after a split."""

    __slots__ = ("in_place", "new", "old", "texts")

    def __init__(self, texts: TextPair, old: Sequence[Annotation], new: Sequence[Annotation], in_place: bool) -> None:
        self.texts, self.old, self.new = texts, old, new
        self.in_place = in_place
        """Whether each side has one annotation, and both cover or refer to the same words."""


class TextPair:
    """A sentence or a document in both versions. One that was added or removed has only one side."""

    def __init__(self, alignment: Alignment, old: AnnotatedText | None, new: AnnotatedText | None) -> None:
        self._alignment, self.old, self.new = alignment, old, new
        self.damaged = bool((old and old.damaged) or (new and new.damaged))
        self.comparable = not (self.damaged or (old and old.incomplete) or (new and new.incomplete))
        self.matches = alignment.matches
        self._listed: dict[int, Annotations] = {}

    @cached_property
    def edited(self) -> bool:
        return not (self.old and self.new and self.new.document and self.old.written() == self.new.written())

    @cached_property
    def text(self) -> TextAlignment | None:
        """The alignment of the texts, or None if they are the same."""
        if self.old and self.new and self.old.text != self.new.text:
            return TextAlignment(self.old.words(), self.new.words())
        return None

    def version(self, side: int) -> AnnotatedText | None:
        return self.new if side == NEW else self.old

    def listed(self, side: int) -> Annotations:
        side = NEW if self.old is self.new else side
        if side not in self._listed:
            text = self.version(side)
            self._listed[side] = text.annotations() if text and not self.damaged else {}
        return self._listed[side]

    def _each_type(self) -> Iterator[tuple[AnnotationType, Sequence[Annotation], Sequence[Annotation]]]:
        old, new = self.listed(OLD), self.listed(NEW)
        return ((type, old.get(type, ()), new.get(type, ())) for type in {**old, **new})

    @cached_property
    def spans(self) -> dict[AnnotationType, list[Match]]:
        """The matches of units and spans. They need no other sentence, so properties can ask for any of them."""
        found = {type: self._spans(type, *sides) for type, *sides in self._each_type() if type.shape != "property"}
        return self._remembered(found)

    @cached_property
    def properties(self) -> dict[AnnotationType, list[Match]]:
        _ = self.spans  # the owners
        found = {type: self._properties(type, *sides) for type, *sides in self._each_type() if type.shape == "property"}
        return self._remembered(found)

    def _remembered(self, found: dict[AnnotationType, list[Match]]) -> dict[AnnotationType, list[Match]]:
        for match in (match for matches in found.values() for match in matches):
            for annotation in (*match.old, *match.new):
                self.matches.setdefault(annotation.node, match)  # a word's node also carries its reading, and so on
        return found

    def owner_of(self, annotation: Annotation) -> Match | None:
        return self.matches.get(annotation.owner) if annotation.owner else None

    def _range(self, side: int, annotation: Annotation) -> Range:
        if text := self.text:
            return (text.new if side == NEW else text.old).shared(annotation.start, annotation.end)
        return annotation.start, annotation.end

    def _spans(self, type: AnnotationType, old: Sequence[Annotation], new: Sequence[Annotation]) -> list[Match]:
        if type.shape != "unit":
            before, after = (
                [Placed(one, self._range(side, one)) for one in own] for side, own in enumerate((old, new))
            )
            return self._paired(before, after)
        same, old, new = self._with_same_range(old, new)
        ranges = ([(one, self._range(side, one)) for one in units] for side, units in enumerate((old, new)))
        return [Match(self, (one,), (other,), True) for one, other in same] + [
            Match(self, old, new, len(old) == len(new) == 1) for old, new in matching.group_units(*ranges)
        ]

    def _with_same_range(
        self, old: Sequence[Annotation], new: Sequence[Annotation]
    ) -> tuple[list[tuple[Annotation, Annotation]], Sequence[Annotation], Sequence[Annotation]]:
        """Pair what needs no search, which is nearly everything. Also return what is left of each side."""
        waiting = {one[1:3]: one for one in old}
        if self.text or len(waiting) < len(old):
            return [], old, new
        pairs = [(waiting.pop(one[1:3], None), one) for one in new]
        return [(one, other) for one, other in pairs if one], [*waiting.values()], [b for a, b in pairs if not a]

    def _properties(self, type: AnnotationType, old: Sequence[Annotation], new: Sequence[Annotation]) -> list[Match]:
        """A plain value that has not changed gets no match. It has no node of its own that a rule could ask about."""
        found = []
        if type.one_each and not any(one.targets for one in (*old, *new)):
            same, old, new = self._with_same_range(old, new)
            found = [Match(self, (one,), (other,), True) for one, other in same if one.value != other.value]
        by_owner: dict[Match | None, tuple[list[Placed], list[Placed]]] = {}
        for side, listed in enumerate((old, new)):
            for one in listed:
                placed = Placed(one, tuple(map(self._alignment.place_of, one.targets)))
                by_owner.setdefault(self.owner_of(one), ([], []))[side].append(placed)
        for owner, sides in by_owner.items():
            found += self._paired(*sides, matching.ANY if type.one_each else matching.SAME_TAG if owner else ())
        return found

    def _paired(self, old: list[Placed], new: list[Placed], last_resort: Sequence[matching.Key] = ()) -> list[Match]:
        pairs = matching.pair_annotations(old, new, last_resort) if old and new else []
        found = [Match(self, (one.annotation,), (other.annotation,), one.place == other.place) for one, other in pairs]
        if 2 * len(pairs) < len(old) + len(new):
            taken = {one for pair in pairs for one in pair}
            found += [Match(self, (one.annotation,), (), False) for one in old if one not in taken]
            found += [Match(self, (), (one.annotation,), False) for one in new if one not in taken]
        return found


class Alignment:
    def __init__(self, old: Sentences, new: Sentences) -> None:
        self.matches: dict[Node, Match] = {}
        """The match of each node, as far as they have been worked out."""
        earlier = pair_sentences(old, new)
        self.sentences = self._pairs(old, new, earlier)
        documents: dict[AnnotatedText, AnnotatedText] = {}
        taken = set()
        for one in new:  # a document is the one that its first surviving sentence was in
            before = earlier[one].document if one in earlier else None
            if one.document and before and one.document not in documents and before not in taken:
                documents[one.document] = before
                taken.add(before)
        before_all, after_all = ([*dict.fromkeys(one.document for one in side if one.document)] for side in (old, new))
        self.documents = self._pairs(before_all, after_all, documents)
        self._by_node: dict[Node, tuple[TextPair, int]] = {
            text.node: (pair, side)
            for pair in (*self.sentences, *self.documents)
            for side, text in enumerate((pair.old, pair.new))
            if text
        }

    def _pairs(self, old: Sentences, new: Sentences, earlier: dict[AnnotatedText, AnnotatedText]) -> list[TextPair]:
        taken = set(earlier.values())
        removed = [TextPair(self, one, None) for one in old if one not in taken]
        return [TextPair(self, earlier.get(one), one) for one in new] + removed

    def break_cycles(self) -> None:
        """Let the matches be freed at once, which is cheaper than by the garbage collector. Nothing works after it."""
        for pair in (*self.sentences, *self.documents):
            vars(pair).clear()
        self.matches.clear()

    def show_to_rules(self) -> None:
        """Let the nodes of both versions answer `earlier` and `now`."""
        for pair in self.documents:
            for document in filter(None, (pair.old, pair.new)):
                document.node.file.alignment = self  # type: ignore[attr-defined]

    def pair_around(self, node: Node) -> tuple[TextPair, int] | None:
        """Return the sentence or document that lists a node, and the side that the node is on."""
        around: Node | None = node
        while around and around not in self._by_node:
            around = around.enclosing() if isinstance(around, Aligned) else None
        return self._by_node[around] if around else None

    def span_match(self, node: Node) -> Match | None:
        if node not in self.matches and (found := self.pair_around(node)):
            _ = found[0].spans
        return self.matches.get(node)

    def place_of(self, target: Node) -> Hashable:
        """Return what a target has in common with its other version. In a damaged sentence, that is the sentence."""
        return self.span_match(target) or ((found := self.pair_around(target)) and found[0])

    def versions(self, node: Node, side: int) -> list[Node]:
        """List the nodes that a node is, or is part of, on one side."""
        if not (found := self.pair_around(node)):
            return []
        pair, own_side = found
        if own_side == side:
            return [node]
        if node in self._by_node:
            return [text.node] if (text := pair.version(side)) else []
        if not (match := self.span_match(node)):
            _ = pair.properties
            match = pair.matches.get(node)
        return [one.node for one in (match.new if side == NEW else match.old)] if match else []

    def range_now(self, node: Node) -> Range | None:
        """Return where the words of an earlier unit or span are now. None if they are gone."""
        if not ((match := self.span_match(node)) and match.texts.new):
            return None
        own = next((one for one in match.old if one.node is node), None)
        if not (own and match.texts.old and own.start <= own.end <= len(match.texts.old.text)):
            return None
        if not (text := match.texts.text):
            return own.start, own.end
        start, end = text.old.shared(own.start, own.end)
        return text.new.own(start, end) if start < end else None
