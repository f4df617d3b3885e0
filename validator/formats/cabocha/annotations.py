"""List the annotations of a CaboCha file, to align two versions of it."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cache
from typing import Any

from validator.formats.cabocha import features, grammar
from validator.formats.cabocha.elements import Element, Relation, Segment
from validator.formats.cabocha.nodes import Chunk, Document, Morpheme, Scope, Sentence
from validator.model import Tree, listing
from validator.model.listing import AnnotatedText, Annotation, Annotations, AnnotationType, of
from validator.wording import Text

_FEATURES = AnnotationType("word", Text("features", "素性"), "property", one_each=True)
_LONG_FEATURES = AnnotationType("long-unit", Text("long unit features", "長単位の素性"), "property", one_each=True)
_HEAD_WORDS = AnnotationType(
    "boundary", Text("head word and function word", "主辞と機能語"), "property", one_each=True, secondary=True
)
_ATTRIBUTE = AnnotationType("sentence", Text("document attribute", "文書の属性"), "property")
_SOUNDS = ("reading=", "pronunciation=")
_TITLES = {"SEGMENT": Text("segment", "セグメント"), "LINK": Text("link", "リンク"), "GROUP": Text("group", "グループ")}


def sentences(tree: Tree) -> list[AnnotatedText]:
    nodes: Any = tree.nodes
    attributes: dict[Document, list[Annotation]] = {}
    for attr in (attr for attr in nodes["attr"] if attr.on == "document"):
        attributes.setdefault(attr.document, []).append(Annotation(attr, 0, 0, (attr.full_key, attr.value)))
    for header in (header for header in nodes["header"] if header.directive == "DOCATTR"):
        attributes.setdefault(header.document, []).append(Annotation(header, 0, 0, ("DOCATTR", header.info)))
    skipped = sorted(first for first, _ in tree.skipped)
    found: list[AnnotatedText] = []
    for document in nodes["document"]:
        whole, offset = _Document(document, attributes.get(document, [])), 0
        for sentence in document.sentences:
            found.append(listed := _Sentence(sentence, sentence.text, (sentence.line, sentence.last_line), whole))
            listed.id, listed.offset = sentence.sentence_id(), offset
            listed.damaged = listing.any_between(skipped, *listed.lines) or _is_damaged(sentence)
            offset += len(sentence.text)
    return found


def _is_damaged(scope: Scope) -> bool:
    return scope.lost_text or scope.lost_relation or None in scope.segments


@cache
def _type_of(directive: str, namespace: str) -> AnnotationType:
    shape: Any = "span" if directive == "SEGMENT" else "property"
    return AnnotationType(namespace or directive.lower(), _TITLES[directive], shape)


class _Scope(AnnotatedText):
    node: Scope

    def words(self) -> Sequence[str]:
        return [word.surface for word in self.node.morphemes]

    def _elements(self) -> dict[AnnotationType, Sequence[Annotation]]:
        found: dict[AnnotationType, Any] = {}
        for element in (*filter(None, self.node.segments), *self.node.relations):
            listed = _segment(element) if isinstance(element, Segment) else _relation(element)
            found.setdefault(_type_of(element.type, element.namespace), []).append(listed)
        return found


class _Document(_Scope):
    def __init__(self, document: Document, attributes: list[Annotation]) -> None:
        has_elements = bool(document.segments or document.relations)
        super().__init__(document, document.text, (document.line, document.line))
        self._attributes, self.damaged = attributes, has_elements and _is_damaged(document)

    def annotations(self) -> Annotations:
        return {_ATTRIBUTE: self._attributes, **self._elements()}


class _Sentence(_Scope):
    node: Sentence

    def written(self) -> str:
        source = self.node.document.file.source
        # `_S` lines may stand just outside the sentence.
        numbers = [*self.lines, *(one.line for one in (*self.node.segments, *self.node.relations) if one)]
        attrs = [one.attrs[-1].line for one in (*self.node.segments, *self.node.relations) if one and one.attrs]
        return "\n".join(source.lines[min(numbers) - source.first_line : max(numbers + attrs) - source.first_line + 1])

    def annotations(self) -> Annotations:
        sentence, offsets = self.node, self.node.offsets
        filled = [chunk for chunk in sentence.chunks if chunk.morphemes]
        words: list[Any] = listing.units(sentence.morphemes, offsets)
        chunks: list[Any] = listing.units(filled, [*(chunk.text_offset() for chunk in filled), offsets[-1]])
        starts = [word for word in words if word.node.long_surface]
        analyses = [(word, _features(word.node)) for word in words]
        tags = ((word, *word.node.ne_tag.partition("-")) for word in words)
        return {
            listing.WORD_SPLIT: words,
            listing.BUNSETSU: chunks,
            listing.LONG_UNIT: listing.units(
                [word.node for word in starts], [*(word.start for word in starts), offsets[-1]]
            ),
            _FEATURES: [of(word, "", *others) for word, (_, others) in analyses],
            listing.READING: [of(word, "", *sounds) for word, (sounds, _) in analyses if sounds],
            _LONG_FEATURES: [of(word, "", *_named(word.node.long_fields, word.node.dictionary)) for word in starts],
            listing.HEAD: [_head(chunk) for chunk in chunks if _has_head(chunk.node)],
            _HEAD_WORDS: [of(chunk)._replace(targets=found) for chunk in chunks if (found := _head_words(chunk.node))],
            listing.ENTITY: listing.entities(
                (word, category, position in ("I", "E", "L")) for word, position, _, category in tags if category
            ),
            **self._elements(),
        }


def _features(word: Morpheme) -> tuple[list[str], list[str]]:
    """Return the features about a word's sound, and the others."""
    if word.layout == grammar.CHASEN:
        return word.columns[1:2], [f"columns[{at}]={word.columns[at]}" for at in range(2, min(6, len(word.columns)))]
    named = _named(word.fields, word.dictionary)
    is_unknown = word.layout == grammar.MECAB and not word.ne_tag
    named += [f"columns[{at}]={value}" for at, value in enumerate(word.columns[2:], 2) if is_unknown and value]
    return [one for one in named if one.startswith(_SOUNDS)], [one for one in named if not one.startswith(_SOUNDS)]


def _named(fields: list[str], dictionary: str | None) -> list[str]:
    pairs = zip(features.names(dictionary, len(fields)), fields, strict=True)
    return [f"{name}={value}" for name, value in pairs if value not in ("", "*")]


def _has_head(chunk: Chunk) -> bool:
    return chunk.head is not None and (chunk.head != -1 or chunk.label not in ("D", "O"))


def _head(chunk: Any) -> Annotation:
    if parent := chunk.node.parent:
        return of(chunk, chunk.node.label)._replace(targets=(parent,), written=(chunk.node.head,))
    return of(chunk, f"{chunk.node.head}{chunk.node.label}")


def _head_words(chunk: Chunk) -> tuple[Any, ...]:
    offsets = chunk.content_offset, chunk.function_offset
    return tuple(chunk.morphemes[at] for at in offsets if at is not None and 0 <= at < len(chunk.morphemes))


def _value(element: Element, *more: str) -> tuple[str, ...]:
    return element.full_tag, *sorted(f'{attr.key}="{attr.value}"' for attr in element.attrs), *more


def _segment(segment: Segment) -> Annotation:
    return Annotation(
        segment, segment.start, segment.end, _value(segment), None, (), (*segment.numbers,), segment.comment
    )


def _relation(relation: Relation | Any) -> Annotation:
    members = [member for member in relation.members if member]
    if relation.type == "GROUP":
        members.sort(key=lambda member: (member.start, member.end, member.full_tag))
    missing = [f"#{number}" for number, member in zip(relation.numbers, relation.members, strict=True) if not member]
    start, end = (members[0].start, members[0].end) if members else (0, 0)
    value = _value(relation, *missing)
    return Annotation(relation, start, end, value, None, (*members,), (*relation.numbers,), relation.comment)
