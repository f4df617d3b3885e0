"""The lattice of a CaboCha file: document, sentence, chunk, morpheme, and the header lines."""

from __future__ import annotations

import re
from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Sequence
from typing import TYPE_CHECKING, Annotated, Any

from validator.diagnostic import Span
from validator.formats.cabocha import elements, grammar
from validator.formats.cabocha.survey import Survey
from validator.model import Node, cached_fact, fact, graph, query
from validator.model.file import File
from validator.model.node import Aligned, Dangling, Surfaces, on_line

if TYPE_CHECKING:
    from validator.formats.cabocha.features import Cell

_NAMED: set[str] = set()
_COLUMNS = {"surface": 0, "features": 1, "fields": 1, "long_surface": 2, "flag": 4}
_DECLARED_BY = {"DOC": "DOCID", "SENTENCETAG": "SENTENCETAGID"}


class Scope(Surfaces, Aligned):
    """A sentence or a document. Offsets and segment numbers are counted within one of these."""

    kind = "scope"
    morphemes: Annotated[list[Morpheme], "its well-formed morphemes"]
    segments: Annotated[list[elements.Segment | None], "its own segments by number; None for a malformed one"]
    relations: Annotated[list[elements.Relation], "its own well-formed links and groups"]
    lost_relation: Annotated[bool, "whether a LINK or GROUP line of it is malformed or misplaced"]
    utf16: bool
    damage: dict[int, int]
    """The length of each malformed morpheme line, by line number."""

    def __init__(self, line: int, utf16: bool) -> None:
        self.line = line
        self.morphemes = []
        self.segments = []
        self.relations = []
        self.lost_relation = False
        self.utf16 = utf16
        self.damage = {}

    @fact
    def lost_text(self) -> bool:
        """whether a malformed morpheme makes `text` unreliable"""
        return bool(self.damage)

    @cached_fact
    def doubtful_ends(self) -> tuple[int, int]:
        """the least and the greatest offset whose meaning a malformed morpheme may have changed; (1, 0) if none"""
        if not self.damage:
            return 1, 0
        intact = bisect_left(self.morphemes, min(self.damage), key=lambda morpheme: morpheme.line)
        return self.offsets[intact] + 1, len(self.text) + sum(self.damage.values())

    @cached_fact
    def astral(self) -> list[int]:
        """the offsets of the characters that take two UTF-16 units"""
        return [match.start() for match in re.finditer("[\U00010000-\U0010ffff]", self.text)]

    @query
    def is_boundary(self, offset: int) -> bool:
        """whether a morpheme starts or ends at an offset"""
        index = bisect_left(self.offsets, offset)
        return index < len(self.offsets) and self.offsets[index] == offset

    @query
    def widened(self, start: int, end: int) -> tuple[int, int]:
        """the range from `start` to `end`, widened to whole morphemes"""
        offsets = self.offsets
        return offsets[max(0, bisect_right(offsets, start) - 1)], offsets[
            min(len(offsets) - 1, bisect_left(offsets, end))
        ]

    @query
    def morpheme_at(self, offset: int) -> Morpheme | None:
        """the morpheme that holds the character at an offset"""
        index = bisect_right(self.offsets, offset) - 1
        return self.morphemes[index] if 0 <= index < len(self.morphemes) else None

    @query
    def place_of(self, text: str, near: int) -> int | None:
        """the nearest offset to `near` at which a text occurs, preferring whole morphemes; None if it does not occur"""
        sides = (self.text.find(text, near), self.text.rfind(text, 0, near + len(text))) if text else ()

        def rank(start: int) -> tuple[bool, int, int]:
            return not (self.is_boundary(start) and self.is_boundary(start + len(text))), abs(start - near), start

        return min((start for start in sides if start >= 0), key=rank, default=None)

    @query
    def as_written(self, offset: int) -> int:
        """an offset in code points, converted to the unit that the file uses"""
        return offset + bisect_left(self.astral, offset) if self.utf16 else offset

    @cached_fact
    def crossed_segments(self) -> dict[int, elements.Segment]:
        """a map from a segment's number to a segment of its namespace that starts before it and ends inside it"""
        crossed = {}
        open_by_namespace: dict[str, list[elements.Segment]] = {}
        for segment in sorted(filter(None, self.segments), key=lambda segment: (segment.start, -segment.end)):
            around = open_by_namespace.setdefault(segment.namespace, [])
            while around and around[-1].end <= segment.start:
                around.pop()
            if around and around[-1].end < segment.end:
                crossed[segment.number] = around[-1]
            else:
                around.append(segment)
        return crossed

    def from_utf16(self, offset: int) -> tuple[int, bool]:
        """Convert a UTF-16 offset to code points. Also return whether it falls inside a surrogate pair."""
        astral = self.astral
        passed = bisect_left(range(len(astral)), offset, key=lambda index: astral[index] + index)
        return offset - passed, passed > 0 and astral[passed - 1] + passed == offset


class Document(Scope):
    """One document, from a `#! DOC` to the next. Text before the first is a document too."""

    kind = "document"
    file: Annotated[File, "the file"]
    header_line: Annotated[int, "the line of its `#! DOC`; 0 if it has none"]
    sentences: Annotated[list[Sentence], "its sentences"]
    columns: Annotated[int, "the commonest number of columns in the file's morphemes"]
    survey: Survey

    @query
    def declares_namespace(self, prefix: str) -> bool:
        """whether a `#! NAMESPACE` line of the file declares a prefix"""
        return prefix in self.survey.declared.get("NAMESPACE", ())

    @cached_fact
    def declared_namespaces(self) -> list[str]:
        """the prefixes that the `#! NAMESPACE` lines of the file declare"""
        return sorted(map(str, self.survey.declared.get("NAMESPACE", ())))

    @fact
    def layers(self) -> list[str]:
        """the layers that the whole file has, as the option `layouts` names them; empty if it has no morpheme"""
        return self.survey.layers

    @fact
    def features_in_column_3(self) -> bool:
        """whether most morphemes of the file have CSV features in the column for named entities"""
        return self.survey.features_in_column_3

    @fact
    def file_has_chunks(self) -> bool:
        """whether the file has a chunk line, here or in another document"""
        return self.survey.has_chunk or any(sentence.chunks for sentence in self.sentences)

    def span(self) -> Span:
        return self.file.source.line_span(self.line)


class Sentence(Scope):
    """One sentence, from its first chunk line to `EOS`."""

    kind = "sentence"
    document: Annotated[Document, "the document"]
    chunks: Annotated[list[Chunk], "its chunks"]
    last_line: int

    @cached_fact
    def roots(self) -> list[Chunk]:
        """its chunks with head -1"""
        return [chunk for chunk in self.chunks if chunk.head == -1]

    @cached_fact
    def parsed(self) -> bool:
        """whether any chunk has a head other than -1"""
        return any(chunk.head not in (None, -1) for chunk in self.chunks)

    @cached_fact
    def crossing(self) -> dict[int, int]:
        """a map from the index of each chunk whose rightward arc crosses a later chunk's, to one such later index"""
        return dict(graph.crossings((chunk.index, chunk.parent.index) for chunk in self.chunks if chunk.parent))

    def span(self) -> Span:
        return self.document.file.source.line_span(self.line)

    def container(self) -> Node:
        return self.document

    def baseline_text(self) -> str:
        return self.text

    def own_sentence(self) -> Node:
        return self

    def sentence_text(self) -> str:
        return self.text

    def part_on_line(self, number: int) -> Node:
        return on_line(number, self.morphemes, self.chunks) or self


class Chunk(Aligned):
    """A bunsetsu: a `*` line and its morphemes. If the line is malformed, its fields are None."""

    kind = "chunk"
    sentence: Annotated[Sentence, "the sentence"]
    index: Annotated[int, "its position in the sentence, from 0"]
    id: Annotated[int | None, "its number as written"]
    head: Annotated[int | None, "the number of the chunk that it depends on, or -1"]
    label: Annotated[str | None, "the dependency label, such as `D`"]
    content_offset: Annotated[int | None, "the position of its head word: H of `H/F`"]
    function_offset: Annotated[int | None, "the position of its function word: F of `H/F`"]
    size: Annotated[int, "how many morpheme lines it has, malformed ones too"]
    morphemes: Annotated[list[Morpheme], "its well-formed morphemes"]
    cycle: Annotated[Sequence[Chunk], "the chunks of the cycle that it is on, in order; empty if it is on none"]
    raw: str

    @fact
    def parent(self) -> Chunk | None:
        """the chunk that `head` names"""
        chunks = self.sentence.chunks
        return chunks[self.head] if self.head is not None and 0 <= self.head < len(chunks) else None

    @fact
    def crosses(self) -> list[Chunk]:
        """the later chunks whose rightward arcs cross its own"""
        if self.index not in self.sentence.crossing:
            return []
        inside = self.sentence.chunks[self.index + 1 : self.head]
        return [chunk for chunk in inside if chunk.parent and chunk.parent.index > self.index + 1 + len(inside)]

    @fact
    def on_cycle(self) -> bool:
        """whether following heads leads back to it"""
        return bool(self.cycle)

    @fact
    def text(self) -> str:
        """its surfaces, joined"""
        return "".join(morpheme.surface for morpheme in self.morphemes)

    def span(self) -> Span:
        return Span.of(self.line, 0, len(self.raw.rstrip(" \t")))

    def locate(self, field: str) -> Span:
        match, group = grammar.CHUNK.fullmatch(self.raw), "head" if field == "parent" else field
        return Span.of(self.line, *match.span(group)) if match and match.groupdict().get(group) else self.span()

    def container(self) -> Node:
        return self.sentence

    def baseline_text(self) -> str:
        match = grammar.CHUNK.fullmatch(self.raw)
        label = match and match["label"] + (match["probability"] or "")  # as stored baselines have it
        return f"{self.sentence.text[:60]} {self.text} {label} {self.parent.text if self.parent else self.head}"

    def references(self) -> Iterable[tuple[Span, Node]]:
        return [(self.locate("head"), self.parent)] if self.parent else []

    def stands_for(self) -> tuple[str, str]:
        return "*", self.text

    def text_offset(self) -> int:
        return self.morphemes[0].text_offset() if self.morphemes else 0

    def fault_value(self, field: str | None) -> Any:
        if field in ("head", "parent"):
            return self.parent or (
                self.head if self.head is None or self.head < 0 else Dangling(self.head, len(self.sentence.chunks))
            )
        if field == "id":
            return None if self.id is None else self.id - self.index
        return super().fault_value(field) if field else (self.fault_value("head"), self.label)


def _named(name: str) -> Any:
    _NAMED.add(name)
    return property(lambda morpheme: morpheme.part_value(name))


class Morpheme(Aligned):
    """One word: columns separated by TABs.

    A [named feature](../writing-rules.md#cabocha-features) is None if the word lacks it, or the layout is unknown.
    """

    kind = "morpheme"
    lists_of_places = ("columns", "fields", "long_fields")
    sentence: Annotated[Sentence, "the sentence"]
    chunk: Annotated[Chunk | None, "the chunk that holds it"]
    index: Annotated[int, "its position in the sentence, from 0"]
    columns: Annotated[list[str], "all its columns"]
    surface: Annotated[str, "column 1: the word as written"]
    pos: Annotated[str | None, "the part of speech (品詞)"] = _named("pos")
    subpos: Annotated[str | None, "its subdivision (品詞細分類), or `*`"] = _named("subpos")
    subpos2: Annotated[str | None, "the second subdivision; not in JUMAN"] = _named("subpos2")
    subpos3: Annotated[str | None, "the third subdivision; not in JUMAN"] = _named("subpos3")
    conj_type: Annotated[str | None, "the conjugation type (活用型)"] = _named("conj_type")
    conj_form: Annotated[str | None, "the conjugation form (活用形)"] = _named("conj_form")
    lemma: Annotated[str | None, "its dictionary form (原形; in UniDic 語彙素)"] = _named("lemma")
    reading: Annotated[str | None, "its reading (読み; in UniDic 仮名形出現形)"] = _named("reading")
    pronunciation: Annotated[str | None, "its pronunciation (発音); not in JUMAN"] = _named("pronunciation")
    lemma_reading: Annotated[str | None, "UniDic's 語彙素読み"] = _named("lemma_reading")
    written_base: Annotated[str | None, "UniDic's 書字形基本形"] = _named("written_base")
    origin: Annotated[str | None, "UniDic's 語種"] = _named("origin")
    semantics: Annotated[str | None, "JUMAN's semantic information (意味情報)"] = _named("semantics")
    long_pos: Annotated[str | None, "the `pos` of the long unit that starts here"] = _named("long_pos")
    long_subpos: Annotated[str | None, "that unit's `subpos`"] = _named("long_subpos")
    long_subpos2: Annotated[str | None, "that unit's `subpos2`"] = _named("long_subpos2")
    long_subpos3: Annotated[str | None, "that unit's `subpos3`"] = _named("long_subpos3")
    long_conj_type: Annotated[str | None, "that unit's `conj_type`"] = _named("long_conj_type")
    long_conj_form: Annotated[str | None, "that unit's `conj_form`"] = _named("long_conj_form")
    long_lemma: Annotated[str | None, "that unit's `lemma`"] = _named("long_lemma")
    long_lemma_reading: Annotated[str | None, "that unit's `lemma_reading`"] = _named("long_lemma_reading")
    features: Annotated[str, "column 2, as written"]
    file_columns: Annotated[int, "the commonest number of columns in the file"]
    layout: Annotated[str, "what the file's columns hold: `mecab`, `long-unit` or `chasen`"]
    long_surface: Annotated[str, "in a long-unit file, the long unit that starts here; else empty"]

    def __init__(self, columns: list[str], line: int, sentence: Sentence, chunk: Chunk | None) -> None:
        self.columns = columns
        self.surface = columns[0]
        self.features = columns[1]
        self.line = line
        self.sentence = sentence
        self.chunk = chunk
        self.index = len(sentence.morphemes)

    @fact
    def fields(self) -> list[str]:
        """column 2, split as CSV"""
        return grammar.csv_fields(self.features)

    @fact
    def long_fields(self) -> list[str]:
        """the features of the long unit that starts here: column 4, split as CSV; else empty"""
        return grammar.csv_fields(self.columns[3]) if self.long_surface and len(self.columns) > 3 else []

    @fact
    def dictionary(self) -> str | None:
        """whose order the file's features have: `unidic`, `ipadic` or `juman`"""
        return self.sentence.document.survey.dictionary

    @fact
    def ne_tag(self) -> str:
        """the named-entity tag, if the file has such a column; else empty"""
        index = grammar.NE_COLUMN.get(self.layout, self.file_columns)
        tag = self.columns[index] if index < self.file_columns == len(self.columns) else ""
        return "" if tag[1:2] == "@" else tag  # J.DepP has a probability there

    @fact
    def flag(self) -> str:
        """column 5: in a long-unit file, `B` where a bunsetsu starts"""
        return self.columns[4] if len(self.columns) > 4 else ""

    @fact
    def long_unit(self) -> list[Morpheme]:
        """this morpheme and those after it, up to the next one that has a `long_surface`"""
        morphemes, end = self.sentence.morphemes, self.index + 1
        while end < len(morphemes) and not morphemes[end].long_surface:
            end += 1
        return morphemes[self.index : end]

    @fact
    def full_columns(self) -> int:
        """how many columns it has, including empty ones at the end that an editor may have stripped"""
        return grammar.full_columns(self.layout, len(self.columns))

    @fact
    def fits_layout(self) -> bool:
        """whether its own columns look like those of the file's layout"""
        return grammar.layout_of(self.columns) == self.layout

    @fact
    def beside_damage(self) -> bool:
        """whether it has bytes that could not be decoded, or is next to a malformed morpheme"""
        start = self.previous.line + 1 if self.previous else self.sentence.line
        end = self.next.line if self.next else self.sentence.last_line + 1
        return not self.sentence.damage.keys().isdisjoint(range(start, end))

    @fact
    def next(self) -> Morpheme | None:
        """the morpheme after it in the sentence"""
        morphemes = self.sentence.morphemes
        return morphemes[self.index + 1] if self.index + 1 < len(morphemes) else None

    @fact
    def previous(self) -> Morpheme | None:
        """the morpheme before it in the sentence"""
        return self.sentence.morphemes[self.index - 1] if self.index else None

    def span(self) -> Span:
        return Span.of(self.line, 0, len("\t".join(self.columns)))

    def locate(self, field: str) -> Span:
        if _is_part(field):
            part = self._part(field)
            return Span.of(self.line, part.start, part.start + len(part.written)) if part else self.span()
        index = grammar.NE_COLUMN.get(self.layout) if field == "ne_tag" else _COLUMNS.get(field)
        if index is None or index >= len(self.columns):
            return self.span()
        start = sum(map(len, self.columns[:index])) + index
        return Span.of(self.line, start, start + len(self.columns[index]))

    def edit(self, field: str | None, action: str, text: str) -> tuple[str, str] | None:
        if field and _is_part(field) and action != "delete_line":
            part = self._part(field)
            return ("replace", part.rewritten(action, text)) if part and not re.search("[\t\r\n]", text) else None
        return action, text

    def part_value(self, field: str) -> str | None:
        part = self._part(field)
        return part and part.value

    def _part(self, field: str) -> Cell | None:
        import validator.formats.cabocha.features as features  # no built-in rule needs it

        return features.find(field, self.columns, self.layout, self.dictionary)

    def container(self) -> Node:
        return self.sentence

    def baseline_text(self) -> str:
        return " ".join([self.sentence.text[:60], *self.columns])

    def stands_for(self) -> str:
        return self.surface

    def text_offset(self) -> int:
        return self.sentence.offsets[self.index]

    def fault_value(self, field: str | None) -> Any:
        return self.part_value(field) if field and _is_part(field) else super().fault_value(field or "columns")


def _is_part(field: str) -> bool:
    """Whether a place is a named feature, or an item such as `fields[7]`."""
    return field in _NAMED or field.endswith("]")


class Header(Node):
    """A well-formed DOC, DOCID, DOCATTR, SENTENCETAG, SENTENCETAGID or NAMESPACE line."""

    kind = "header"
    document: Annotated[Document, "the document"]
    directive: Annotated[str, "the word after `#!`"]
    number: Annotated[int | None, "the id that it gives or uses"]
    info: Annotated[str, "the XML fragment, or the URI of a namespace"]
    match: re.Match[str]

    @fact
    def declared_by(self) -> str | None:
        """for DOC and SENTENCETAG, the directive that declares their ids"""
        return _DECLARED_BY.get(self.directive)

    @fact
    def declared(self) -> bool:
        """whether a `declared_by` line of the file declares its number"""
        return self.number in self.document.survey.declared.get(self.declared_by or "", ())

    @fact
    def declarations(self) -> int | None:
        """how many ids the file's `declared_by` lines declare; None if one of those lines is malformed"""
        survey, directive = self.document.survey, self.declared_by or ""
        return None if directive in survey.malformed else len(survey.declared.get(directive, ()))

    def span(self) -> Span:
        return Span.of(self.line, *self.match.span())

    def locate(self, field: str) -> Span:
        return Span.of(self.line, *self.match.span(field)) if self.match.groupdict().get(field) else self.span()

    def container(self) -> Node:
        return self.document

    def stands_for(self) -> tuple[str, int | None]:
        return self.directive, self.number

    def fault_value(self, field: str | None) -> Any:
        return super().fault_value(field or "info")
