"""Read extended CaboCha line by line, and go on after a bad line."""

from __future__ import annotations

import re
from bisect import bisect_left
from collections.abc import Iterator, Mapping, Sequence
from functools import lru_cache
from typing import Any

from validator.diagnostic import Span
from validator.formats.cabocha import grammar, survey
from validator.formats.cabocha.directives import DirectiveReader, intended_directive
from validator.formats.cabocha.elements import Group, Link, Relation, Segment
from validator.formats.cabocha.nodes import Chunk, Document, Morpheme, Sentence
from validator.model import Ignore, ReadContext, Tree, graph
from validator.model.file import File
from validator.model.typos import first_wide_character, to_half_width, whole_number
from validator.source import Source
from validator.wording import Text

_MALFORMED = {"directive": str, "wide": str}
FAULTS: Mapping[str, Mapping[str, Any]] = {
    "not-lattice": {"holds": str},
    "tree": {},
    "no-eos": {"before": str},
    "blank-line": {"has_surface": bool},
    "bad-chunk": {},
    "wide-in-chunk": {"character": str, "count": int},
    "bad-morpheme": {"has_tab": bool},
    "wide-in-line": {"character": str, "count": int},
    "spaces-for-tabs": {"count": int},
    "unknown-directive": {"text": str, "guess": str, "wide": str},
    "bad-xml": {"reason": str, "explanation": Text},
    "wide-gap": {"directive": str, "tidy": str},
    "bad-name": {"name": str},
    "misplaced": {"directive": str},
    **dict.fromkeys(("bad-header", "bad-segment", "bad-link", "bad-group", "bad-attr"), _MALFORMED),
}
_HARMLESS = frozenset({"tree", "no-eos", "blank-line", "bad-xml", "wide-gap", "misplaced", "wide-in-line"})
"""The faults that do not keep any part of the sentence from being checked."""
_TEXT_LINE = r"(?m)^(?!#|＃[!！]|\*[^\t\n]*$|(?:EOS)?[ \t]*$).+"
_SPECIAL_STARTS = frozenset({"", "*", "#", "E", " ", "\t", "＃"})
_CHUNK_FIELDS = ("id", "head", "content_offset", "function_offset")

_TREE_BRANCH = r"(?m)-D[ |]*$"
_TREE_END = r"\* [0-9]+ -?[0-9]|#! |EOS *$"
_TREE_NE_TAG = r"</?[A-Z_]+>"

_UNPARSED = Text(
    "every head in this file is -1, so its dependencies were not checked",
    "このファイルの係り先はすべて -1 なので、係り受けは検査していません",
)
_NO_FEATURES = Text(
    "column 2 of this file does not look like features, so a column may be lost; what it holds was not checked",
    "このファイルの 2 列目は素性に見えないので、列が失われているかもしれません。その内容は検査していません",
)
_UNKNOWN_COLUMNS = Text(
    "the columns after the second hold neither named entities nor whole long units, so they were not checked",
    "3 列目以降は、固有表現でも、列のそろった長単位でもないので、検査していません",
)


def read(source: Source, context: ReadContext) -> Tree:
    reader = _Reader(source, context)
    tree, directives = reader.tree, reader.directives
    if not reader.survey.has_chunk and (first := re.search(_TEXT_LINE, source.text)):
        span = source.line_span(source.first_line + source.text.count("\n", 0, first.start()))
        return tree.abandon("not-lattice", span, holds=_content(source.text, first[0]))
    reader.read()
    reader.apply_layout()
    directives.finish()
    tree.nodes = {
        "document": reader.documents,
        "sentence": reader.sentences,
        "chunk": reader.chunks,
        "morpheme": reader.morphemes,
        "header": directives.headers,
        "element": directives.elements,
        "attr": directives.attrs,
    }
    for kind in (Segment, Relation, Link, Group):
        tree.nodes[kind.kind] = [element for element in directives.elements if isinstance(element, kind)]
    tree.notes += _notes(reader.survey, context.options["layouts"])
    tree.ignores = list(_ignores(reader.comments, reader.sentences, source))
    damaged = [fault.span.line for fault in tree.faults if fault.name not in _HARMLESS]
    tree.skipped += sorted({_sentence_lines(line, reader.sentences) for line in (*damaged, *source.undecodable)})
    tree.collapse({"wide-in-chunk", "wide-in-line", "spaces-for-tabs"})
    return tree if reader.morphemes else tree.collapse({"spaces-for-tabs"}, most=1)


def _notes(found: survey.Survey, layouts: Sequence[str]) -> Iterator[Text]:
    """Say which layers were not checked, except those that none of the project's layouts has."""

    def expected(layer: str) -> bool:
        return not layouts or any(layout == "any" or layer in layout for layout in layouts)

    if found.unparsed and expected("heads"):
        yield _UNPARSED
    if found.layout == grammar.MECAB and found.columns and not found.features_in_column_3:
        if "features" not in found.column_layers and expected("features"):
            yield _NO_FEATURES
        elif found.columns > 3 and "named-entities" not in found.column_layers and expected("long-units"):
            yield _UNKNOWN_COLUMNS


@lru_cache(maxsize=4096)
def _numbers(written: tuple[str | None, ...]) -> tuple[int | None, ...]:
    return tuple(whole_number(digits) if digits else None for digits in written)


def _content(text: str, first_line: str) -> str:
    """Say what a file without chunk lines contains: `text`, `words`, `trees` or `other`."""
    if not re.search(r"(?m)^EOS[ \t]*$", text):
        return "other" if "\t" in first_line else "text"
    if "\t" in first_line:
        return "words"
    return "trees" if re.search(_TREE_BRANCH, text) else "other"


def _sentence_lines(line: int, sentences: list[Sentence]) -> tuple[int, int]:
    """Return the first and last line of the sentence around a line. A line outside any sentence stands alone."""
    index = bisect_left(sentences, line, key=lambda sentence: sentence.last_line)
    inside = index < len(sentences) and sentences[index].line <= line
    return (sentences[index].line, sentences[index].last_line) if inside else (line, line)


def _ignores(comments: list[int], sentences: list[Sentence], source: Source) -> Iterator[Ignore]:
    """Find the ignore comments. Each applies to its sentence or, between sentences, down to the next `EOS`."""
    ahead = iter(sentences)
    sentence = next(ahead, None)
    for number in comments:
        while sentence and sentence.last_line < number:
            sentence = next(ahead, None)
        lines = (min(number, sentence.line), sentence.last_line) if sentence else (number, number + len(source.lines))
        yield from Ignore.find(source.line(number), number, *lines)


def _tree_extent(lines: Sequence[str], start: int, more_follows: bool) -> tuple[int, bool]:
    """Find the end of the tree drawing that may begin at `start`, and whether it is one that a lattice follows.

    CaboCha prints such drawings with `-f0`, and before each lattice with `-f2`.
    """
    end = start
    while end < len(lines) and "\t" not in lines[end] and not re.match(_TREE_END, lines[end]):
        end += 1
    drawing = lines[start:end]
    closed = end < len(lines) and lines[end].rstrip(" \t") == "EOS"
    end += closed
    if end == len(lines):
        return end, closed and more_follows
    if not (drawing and lines[end].startswith("* 0 ")):
        return end, False
    # The root has no branch, so a sentence of one chunk is drawn as its bare text.
    first_word = lines[end + 1].partition("\t")[0] if end + 1 < len(lines) else "\n"
    is_text = closed and re.sub(_TREE_NE_TAG, "", drawing[0]).lstrip(" ").startswith(first_word)
    return end, is_text or any(re.search(_TREE_BRANCH, line) for line in drawing)


class _Reader:
    def __init__(self, source: Source, context: ReadContext) -> None:
        self.source = source
        self.file = File(source, "cabocha")
        self.utf16 = context.options["offset_unit"] == "utf-16"
        self.is_part = context.survey is not None
        self.survey: survey.Survey = context.survey or survey.of_text(source.text)
        self.tree = Tree(context.limits)
        self.directives = DirectiveReader(self.tree)
        self.documents: list[Document] = []
        self.sentences: list[Sentence] = []
        self.chunks: list[Chunk] = []
        self.morphemes: list[Morpheme] = []
        self.comments: list[int] = []
        """The lines of the comments that hold `annolint-ignore`."""
        self._lines = enumerate(source.lines, source.first_line)
        self._no_tree_before = 0
        self._has_trees = False
        self.sentence: Sentence | None = None
        self.chunk: Chunk | None = None
        self.document = self._new_document(source.first_line, header_line=0)

    def read(self) -> None:
        for number, line in self._lines:
            if line[:1] not in _SPECIAL_STARTS or not self._special(line, number):
                self._morpheme(line, number)
        if self.sentence:
            last = self.source.last_filled_line(self.source.first_line + len(self.source.lines) - 1)
            self.tree.faults = [fault for fault in self.tree.faults if fault.span.line <= last]
            self._unfinished(last, "end", last)
        if len(self.documents) > 1 and not self.documents[0].sentences:
            del self.documents[0]

    def apply_layout(self) -> None:
        if not self.is_part:
            survey.add_layout(self.survey, [morpheme.columns for morpheme in self.morphemes])
        layout, count = self.survey.layout, self.survey.columns
        for document in self.documents:
            document.columns = count
        has_long_units = layout == grammar.LONG_UNIT
        for morpheme in self.morphemes:
            morpheme.layout, morpheme.file_columns = layout, count
            morpheme.long_surface = morpheme.columns[2] if has_long_units and len(morpheme.columns) > 2 else ""

    def _special(self, line: str, number: int) -> bool:
        """Read the line unless it is a morpheme, and return whether it was read. A surface can be `*`, `#` or `EOS`."""
        if line[:1] == "*":
            if line.startswith("* ") or "\t" not in line:
                self._chunk(line, number)
                return True
        elif not (trimmed := line.rstrip(" \t")):
            if self.sentence:
                self.tree.fault("blank-line", Span.of(number, 0, len(line)), self.sentence, has_surface=" \t" in line)
            return True
        elif trimmed == "EOS":
            self._close(self.sentence or self._open(number), number)
            return True
        elif line.startswith("#! ") or re.match("#![A-Z]|[#＃][!！][ \u3000]", line):
            self._directive(line, number)
            return True
        elif line[0] == "#" and (not self.sentence or grammar.is_comment(line)):
            if "annolint-ignore" in line:
                self.comments.append(number)
            return True
        return False

    def _new_document(self, line: int, header_line: int) -> Document:
        document = Document(line, self.utf16)
        document.file, document.header_line, document.sentences = self.file, header_line, []
        document.survey = self.survey
        self.documents.append(document)
        return document

    def _directive(self, line: str, number: int) -> None:
        if intended_directive(line)[0] == "DOC":
            if self.sentence:
                self._unfinished(number, "document", number - 1)
            self.document = self._new_document(number, number)
        self.directives.read(line, number, self.document, self.sentence)

    def _open(self, number: int) -> Sentence:
        self.sentence = sentence = Sentence(number, self.utf16)
        sentence.document, sentence.chunks = self.document, []
        return sentence

    def _chunk(self, line: str, number: int) -> None:
        chunk = Chunk()
        if match := grammar.CHUNK.fullmatch(line):
            chunk.id, chunk.head, chunk.content_offset, chunk.function_offset = _numbers(match.group(*_CHUNK_FIELDS))
            chunk.label = match["label"]
        else:
            chunk.id = chunk.head = chunk.label = chunk.content_offset = chunk.function_offset = None
        if chunk.id == 0 and self.chunk and self.chunk.head == -1:
            self._unfinished(number, "sentence", number - 1)
        chunk.sentence = sentence = self.sentence or self._open(number)
        chunk.line, chunk.raw, chunk.index = number, line, len(sentence.chunks)
        chunk.size, chunk.morphemes, chunk.cycle = 0, [], ()
        sentence.chunks.append(chunk)
        self.chunk = chunk
        if self.directives.ends_at_text:
            self.directives.end_attachment(number)
        if match is None:
            self._bad_chunk(chunk)

    def _bad_chunk(self, chunk: Chunk) -> None:
        column = first_wide_character(chunk.raw, grammar.CHUNK.fullmatch)
        if column is not None:
            span = Span.of(chunk.line, column, column + 1)
            self.tree.fault("wide-in-chunk", span, chunk, character=chunk.raw[column], count=1)
        else:
            self.tree.fault("bad-chunk", chunk.span(), chunk)

    def _morpheme(self, line: str, number: int) -> None:
        columns = line.split("\t")
        if len(columns) < 2 or not (columns[0] and (columns[1] or grammar.layout_of(columns) == grammar.CHASEN)):
            self._bad_morpheme(line, number)
            return
        sentence, chunk = self.sentence or self._open(number), self.chunk
        morpheme = Morpheme(columns, number, sentence, chunk)
        sentence.morphemes.append(morpheme)
        if chunk:
            chunk.morphemes.append(morpheme)
            chunk.size += 1
        if self.directives.ends_at_text:
            self.directives.end_attachment(number)

    def _bad_morpheme(self, line: str, number: int) -> None:
        """Report a bad line. A mistyped `EOS` or chunk line still acts as one, so that it causes only one finding."""
        meant = to_half_width(line).rstrip(" \t")
        if grammar.CHUNK.fullmatch(meant):
            self._chunk(line, number)
            return
        if meant == "EOS":
            column = first_wide_character(line, lambda text: text.rstrip(" \t") == "EOS") or 0
            self.tree.fault("wide-in-line", Span.of(number, column, column + 1), character=line[column], count=1)
            self._close(self.sentence or self._open(number), number)
            return
        if self._skip_tree(number):
            return
        if "\t" not in line and (gap := re.match("[^ ]+?([ \u3000]+)[^ ,]*,", line[:1000])):
            self.tree.fault("spaces-for-tabs", Span.of(number, *gap.span(1)), self.sentence, count=1)
        else:
            self.tree.fault("bad-morpheme", Span.of(number, 0, len(line)), self.sentence, has_tab="\t" in line)
        if not self.directives.read_bad_line(line, number, self.document, self.sentence):
            (self.sentence or self.document).damage[number] = len(line)
            if self.chunk:
                self.chunk.size += 1

    def _skip_tree(self, number: int) -> bool:
        """Skip a tree drawing (`-f2`) that starts here, so that the lattice after it is checked as usual."""
        start = number - self.source.first_line
        if self.sentence or start < self._no_tree_before:
            return False
        self._no_tree_before, is_tree = _tree_extent(self.source.lines, start, self.is_part)
        if is_tree:
            if not self._has_trees:
                self.tree.fault("tree", self.source.line_span(number))
            self._has_trees = True
            for _ in range(start + 1, self._no_tree_before):
                next(self._lines)
        return is_tree

    def _unfinished(self, number: int, before: str, last_line: int) -> None:
        if self.sentence:
            self.tree.fault("no-eos", self.source.line_span(number), self.sentence, before=before)
            self._close(self.sentence, last_line)

    def _close(self, sentence: Sentence, number: int) -> None:
        sentence.last_line = number
        self.tree.check_sentence_length(sentence.line, number)
        if self.source.has_undecodable(sentence.line, number):
            garbled = [word for word in sentence.morphemes if word.line in self.source.undecodable]
            sentence.damage |= {word.line: len(self.source.line(word.line)) for word in garbled}
        self.document.damage |= sentence.damage
        chunks = sentence.chunks
        if any(chunk.head is not None and 0 <= chunk.head <= chunk.index for chunk in chunks):
            graph.mark_cycles(chunks)
        self.document.sentences.append(sentence)
        self.document.morphemes += sentence.morphemes
        self.sentences.append(sentence)
        self.chunks += chunks
        self.morphemes += sentence.morphemes
        self.sentence = self.chunk = None
        self.directives.end_attachment(number)
