"""List the annotations of a KNP file, to align two versions of it."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from itertools import accumulate
from typing import Any

from validator.formats.knp.nodes import Document, Morpheme, Phrase, Sentence, Unit
from validator.formats.knp.tags import DiscourseLink, NamedEntity, Rel
from validator.formats.knp.words import TAG_NAMES
from validator.model import Node, Tree, listing
from validator.model.listing import AnnotatedText, Annotation, Annotations, AnnotationType, of
from validator.wording import Text

_WORD = AnnotationType(
    "word",
    Text("part of speech", "品詞"),
    "property",
    (
        Text("part of speech", "品詞"),
        Text("subdivision", "品詞細分類"),
        Text("conjugation type", "活用型"),
        Text("conjugation form", "活用形"),
        Text("lemma", "原形"),
        Text("semantic information", "意味情報"),
    ),
    one_each=True,
)
_PHRASE = AnnotationType("boundary", Text("phrase boundary", "基本句の区切り"), "unit")
_BUNSETSU_HEAD = listing.HEAD._replace(title=Text("bunsetsu head", "文節の係り先"), secondary=True)
_MORPHEME_HEAD = listing.HEAD._replace(title=Text("morpheme head", "形態素の係り先"), secondary=True)
_WORD_ENTITY = listing.ENTITY._replace(title=Text("entity tags on the words", "形態素の固有表現タグ"), secondary=True)
_REL = AnnotationType("rel", Text("rel", "関係"), "property")
_DISCOURSE = AnnotationType("rel", Text("discourse link", "談話関係"), "property")
_MODE = AnnotationType("rel", Text("mode", "関係の mode"), "property", secondary=True)
_MEMO = AnnotationType("sentence", Text("memo", "メモ"), "property", one_each=True)
_FEATURES = AnnotationType("sentence", Text("features", "素性"), "property", one_each=True)
_COMMENT = AnnotationType("sentence", Text("comment", "コメント"), "property", one_each=True)

_UNREADABLE = frozenset({"semantics", "features", "rel", "mode", "memo", "undecodable"})
"""The faults that hide a tag, though the sentence's numbering is sound."""
_NOT_FEATURES = (*TAG_NAMES, "談話関係")
_OTHER_FEATURE = re.compile("<(?!rel |NE:|memo )")
_CONTINUES = ("middle", "tail", "I", "E")
_BOOKKEEPING = re.compile(r"^# S-ID:\S*| (?:DATE|MOD|KNP|JUMAN|JUMANPP|SCORE):\S*| MEMO:$")
_MOST_CHARACTERS = 999


def sentences(tree: Tree) -> list[AnnotatedText]:
    nodes: Any = tree.nodes
    on_line: dict[int, list[Any]] = {}
    for tag in (*nodes["ne"], *nodes["memo"], *nodes["discourse"]):
        on_line.setdefault(tag.line, []).append(tag)
    for unit in nodes["unit"] if nodes["document"][0].dialect.morpheme_heads else ():
        on_line.setdefault(unit.sentence.line, []).extend([unit] if unit.symbol == "-" else ())
    unreadable = sorted(fault.span.line for fault in tree.faults if fault.name in _UNREADABLE)
    named = (link.target_sentence for link in (*nodes["rel"], *nodes["discourse"]))
    documents: dict[Document, AnnotatedText] = {}
    found: list[AnnotatedText] = []
    for sentence in dict.fromkeys([*nodes["sentence"], *filter(None, named)]):
        if (document := sentence.document) not in documents:
            documents[document] = AnnotatedText(document, "", (document.line, document.line))
        found.append(listed := _Sentence(sentence, documents[document], on_line))
        has_fault = listing.any_between(unreadable, *listed.lines)
        listed.id, listed.damaged, listed.incomplete = sentence.sid, sentence.damaged, has_fault
    return found


class _Sentence(AnnotatedText):
    node: Sentence

    def __init__(self, sentence: Sentence, document: AnnotatedText, on_line: dict[int, list[Any]]) -> None:
        self._on_line = on_line
        super().__init__(sentence, sentence.text, (sentence.line, sentence.last_line), document)
        if sentence.document.textless:
            self.text = "".join(self.words())

    def words(self) -> Sequence[str]:
        if self.node.document.textless:
            return [_stand_in(word.surface) for word in self.node.morphemes]
        return [word.surface for word in self.node.morphemes]

    def written(self) -> str:
        source = self.node.document.file.source
        return "\n".join(source.lines[self.lines[0] - source.first_line : self.lines[1] - source.first_line + 1])

    def annotations(self) -> Annotations:
        sentence, offsets = self.node, [0, *accumulate(map(len, self.words()))]

        def units(found: Sequence[Unit]) -> list[Annotation]:
            return listing.units(found, [*(offsets[unit.start] for unit in found), offsets[-1]])

        words: list[Any] = listing.units(sentence.morphemes, offsets)
        bunsetsu: list[Any] = units(sentence.bunsetsu)
        phrases: list[Any] = units(sentence.phrases)
        if self.is_elsewhere:  # its own tags are not resolved
            return {listing.WORD_SPLIT: words, listing.BUNSETSU: bunsetsu, _PHRASE: phrases}
        analyses, readings = [], []
        for word, start, end, *_ in words:
            value = word.pos, word.subpos, word.conj_type, word.conj_form, word.lemma, word.semantics
            analyses.append(Annotation(word, start, end, value, word))
            readings.append(Annotation(word, start, end, (word.reading,), word))
        tags = [(unit, tag) for unit in phrases for tag in self._on_line.get(unit.node.line, ())]
        named = [_entity(phrase, tag) for phrase, tag in tags if isinstance(tag, NamedEntity)]
        named_words = listing.entities(
            (word, _category(tag), tag.text in _CONTINUES) for word in words for tag in word.node.entities
        )
        return {
            listing.WORD_SPLIT: words,
            listing.BUNSETSU: bunsetsu,
            _PHRASE: phrases,
            _WORD: analyses,
            listing.READING: readings,
            listing.HEAD: _heads(phrases or bunsetsu),
            _BUNSETSU_HEAD: _heads(bunsetsu) if phrases else (),
            _MORPHEME_HEAD: [*self._morpheme_heads(words)],
            listing.ENTITY: named if phrases else named_words,
            _WORD_ENTITY: named_words if phrases else (),
            _REL: [_link(phrase, rel, rel.type, rel.target) for phrase in phrases for rel in phrase.node.rels],
            _DISCOURSE: [_link(unit, tag, tag.label, "") for unit, tag in tags if isinstance(tag, DiscourseLink)],
            _MODE: [of(phrase, *mode) for phrase in phrases for mode in _modes(phrase.node)],
            _MEMO: [of(phrase, tag.text) for phrase, tag in tags if tag.kind == "memo"],
            _FEATURES: [of(one, "", *found) for one in (*bunsetsu, *phrases, *words) if (found := _features(one.node))],
            _COMMENT: [Annotation(sentence, 0, 0, (text,)) for text in _comments(sentence)],
        }

    def _morpheme_heads(self, words: list[Annotation]) -> Iterator[Annotation]:
        for unit in self._on_line.get(self.node.line, ()):
            if isinstance(unit, Unit) and unit.parent and max(unit.start, unit.parent.start) < len(words):
                yield of(words[unit.start], unit.label)._replace(targets=(words[unit.parent.start].node,))


def _stand_in(surface: str) -> str:
    """A file without text has `offset-length` in place of each surface."""
    length = surface.rpartition("-")[2]
    return "□" * (min(int(length[:9]), _MOST_CHARACTERS) if length.isascii() and length.isdigit() else 1)


def _heads(units: list[Any]) -> list[Annotation]:
    found = []
    for unit, start, end, *_ in units:
        if unit.parent:
            found.append(Annotation(unit, start, end, (unit.label,), unit, (unit.parent,), (unit.head,)))
        elif unit.head is not None and (unit.head != -1 or unit.label not in "D"):  # a plain root has no head
            found.append(Annotation(unit, start, end, (f"{unit.head}{unit.label}",), unit))
    return found


def _category(tag: NamedEntity) -> str:
    return tag.category if tag.name == "NE" else f"{tag.name}:{tag.category}"


def _entity(phrase: Annotation, tag: NamedEntity) -> Annotation:
    if tag.starts:
        return Annotation(tag, tag.starts[-1], tag.starts[-1] + len(tag.text), (_category(tag),))
    return Annotation(tag, phrase.start, phrase.end, (_category(tag), tag.text))


def _link(owner: Annotation, link: Rel | DiscourseLink, label: str, target: str) -> Annotation:
    sentence, written = link.target_sentence, (link.id,)
    pointed_at: Node | None = link.phrase or (sentence if sentence and sentence.damaged else None)
    if pointed_at:
        return Annotation(link, owner.start, owner.end, (label,), owner.node, (pointed_at,), written, target)
    numbers = f"{link.sid}/{link.id_text if isinstance(link, Rel) else link.id}" if link.sid else ""
    value = (label, *filter(None, (target, numbers))) if label else (link.written,)
    return Annotation(link, owner.start, owner.end, value, owner.node, (), written if link.sid else None, target)


def _modes(phrase: Phrase) -> list[tuple[str, str]]:
    """A mode stands on the later rel of two, so it moves when they change places. Only its family counts."""
    modes = {(rel.family, rel.mode) for rel in phrase.rels if rel.mode}
    return sorted(modes.union((mode.family, mode.value) for mode in phrase.modes))


def _features(node: Unit | Morpheme) -> list[str]:
    if not _OTHER_FEATURE.search(node.raw):  # most lines have none, and need not be scanned
        return []
    return sorted(node.raw[start:end] for name, start, end in node.slices if name not in _NOT_FEATURES)


def _comments(sentence: Sentence) -> list[str]:
    return [*filter(None, [_BOOKKEEPING.sub("", sentence.comment).strip(), *sentence.other_comments])]
