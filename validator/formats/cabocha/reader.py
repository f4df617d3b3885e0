"""Read extended CaboCha line by line, and go on after a bad line."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterator, Mapping
from typing import Any

from validator.diagnostic import Span
from validator.formats.cabocha import grammar
from validator.formats.cabocha.directives import DirectiveReader, meant_directive
from validator.formats.cabocha.elements import Group, Link, Relation, Segment
from validator.formats.cabocha.nodes import Chunk, Document, Morpheme, Sentence
from validator.formats.cabocha.survey import Survey
from validator.model import Ignore, ReadContext, Tree, graph
from validator.model.file import File
from validator.model.typing_slips import narrow, whole_number, wide_culprit
from validator.source import Source
from validator.wording import Text

_MALFORMED = {"directive": str, "wide": str}
FAULTS: Mapping[str, Mapping[str, Any]] = {
    "not-lattice": {},
    "no-eos": {"before": str},
    "blank-line": {},
    "bad-chunk": {},
    "wide-in-chunk": {"character": str, "count": int},
    "bad-morpheme": {"has_tab": bool},
    "wide-in-line": {"character": str, "count": int},
    "spaces-for-tabs": {"count": int},
    "unknown-directive": {"text": str, "guess": str, "wide": str},
    "bad-xml": {"reason": str, "explanation": Text},
    "bad-name": {"name": str},
    "misplaced": {"directive": str},
    **dict.fromkeys(("bad-header", "bad-segment", "bad-link", "bad-group", "bad-attr"), _MALFORMED),
}
_SPECIAL_STARTS = frozenset({"", "*", "#", "E", " ", "\t", "＃"})
_CHUNK_FIELDS = ("id", "head", "content_offset", "function_offset")


def read(source: Source, context: ReadContext) -> Tree:
    reader = _Reader(source, context)
    reader.read()
    tree, survey, directives = reader.tree, reader.survey, reader.directives
    if not (survey.has_chunk or reader.chunks) and reader.first_text_line:
        return tree.abandon("not-lattice", source.line_span(reader.first_text_line))
    if context.survey is None:
        survey.add_declarations(source.text)
        survey.choose_columns(Counter([len(morpheme.columns) for morpheme in reader.morphemes]).items())
    for document in reader.documents:
        document.columns = survey.columns
    for morpheme in reader.morphemes:
        morpheme.file_columns = survey.columns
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
    tree.ignores = list(_ignores(reader.comments, reader.sentences, source))
    tree.collapse({"wide-in-chunk", "wide-in-line", "spaces-for-tabs"})
    return tree if reader.morphemes else tree.collapse({"spaces-for-tabs"}, most=1)


def _ignores(comments: list[int], sentences: list[Sentence], source: Source) -> Iterator[Ignore]:
    """A comment speaks for the sentence that it is in, or else for everything down to the next `EOS`."""
    ahead = iter(sentences)
    sentence = next(ahead, None)
    for number in comments:
        while sentence and sentence.last_line < number:
            sentence = next(ahead, None)
        lines = (min(number, sentence.line), sentence.last_line) if sentence else (number, number + len(source.lines))
        yield from Ignore.find(source.line(number), number, *lines)


class _Reader:
    def __init__(self, source: Source, context: ReadContext) -> None:
        self.source = source
        self.file = File(source, "cabocha")
        self.utf16 = context.options["offset_unit"] == "utf-16"
        self.survey: Survey = context.survey or Survey()
        self.tree = Tree(context.limits)
        self.directives = DirectiveReader(self.tree)
        self.documents: list[Document] = []
        self.sentences: list[Sentence] = []
        self.chunks: list[Chunk] = []
        self.morphemes: list[Morpheme] = []
        self.comments: list[int] = []
        """The lines of the comments that hold `annolint-ignore`."""
        self.first_text_line = 0
        self.sentence: Sentence | None = None
        self.chunk: Chunk | None = None
        self.document = self._new_document(source.first_line, header_line=0)

    def read(self) -> None:
        for number, line in enumerate(self.source.lines, self.source.first_line):
            if line[:1] not in _SPECIAL_STARTS or not self._special(line, number):
                self._morpheme(line, number)
        if self.sentence:
            last = self.source.last_filled_line(self.source.first_line + len(self.source.lines) - 1)
            self.tree.faults = [fault for fault in self.tree.faults if fault.span.line <= last]
            self._unfinished(last, "end", last)
        if len(self.documents) > 1 and not self.documents[0].sentences:
            del self.documents[0]

    def _special(self, line: str, number: int) -> bool:
        """Read any line but a morpheme. Surfaces can be `*`, `#` or `EOS`, so the first character does not decide."""
        if line[:1] == "*":
            if line.startswith("* ") or "\t" not in line:
                self._chunk(line, number)
                return True
        elif not (trimmed := line.rstrip(" \t")):
            if self.sentence:
                self.tree.fault("blank-line", Span.of(number, 0, len(line)), self.sentence)
            return True
        elif trimmed == "EOS":
            self._close(self.sentence or self._open(number), number)
            return True
        elif line.startswith("#! ") or re.match("#![A-Z]|[#＃][!！][ \u3000]", line):
            self._directive(line, number)
            return True
        elif line[0] == "#" and not (self.sentence and "\t" in line.partition(" ")[0]):
            if "annolint-ignore" in line:
                self.comments.append(number)
            return True
        return False

    def _new_document(self, line: int, header_line: int) -> Document:
        document = Document(line, self.utf16)
        document.file, document.survey, document.header_line, document.sentences = (
            self.file,
            self.survey,
            header_line,
            [],
        )
        self.documents.append(document)
        return document

    def _directive(self, line: str, number: int) -> None:
        if meant_directive(line)[0] == "DOC":
            if self.sentence:
                self._unfinished(number, "document", number - 1)
            self.document = self._new_document(number, number)
        self.directives.read(line, number, self.document, self.sentence)

    def _open(self, number: int) -> Sentence:
        self.sentence = sentence = Sentence(number, self.utf16)
        sentence.document, sentence.chunks = self.document, []
        self.directives.misplaced_reported = False
        return sentence

    def _chunk(self, line: str, number: int) -> None:
        chunk = Chunk()
        if match := grammar.CHUNK.fullmatch(line):
            values = [whole_number(digits) if digits else None for digits in match.group(*_CHUNK_FIELDS)]
            chunk.id, chunk.head, chunk.content_offset, chunk.function_offset = values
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
        self.directives.end_attachment(number)
        if match is None:
            self._bad_chunk(chunk)

    def _bad_chunk(self, chunk: Chunk) -> None:
        column = wide_culprit(chunk.raw, grammar.CHUNK.fullmatch)
        if column is not None:
            span = Span.of(chunk.line, column, column + 1)
            self.tree.fault("wide-in-chunk", span, chunk, character=chunk.raw[column], count=1)
        else:
            self.tree.fault("bad-chunk", chunk.span(), chunk)

    def _morpheme(self, line: str, number: int) -> None:
        columns = line.split("\t")
        self.first_text_line = self.first_text_line or number
        if len(columns) < 2 or not (columns[0] and columns[1]):
            self._bad_morpheme(line, number)
            return
        sentence, chunk = self.sentence or self._open(number), self.chunk
        morpheme = Morpheme(columns, number, sentence, chunk)
        sentence.morphemes.append(morpheme)
        if chunk:
            chunk.morphemes.append(morpheme)
            chunk.size += 1
        self.directives.end_attachment(number)

    def _bad_morpheme(self, line: str, number: int) -> None:
        """A line that was meant as `EOS` or a chunk still acts as one, so that it causes one diagnostic."""
        meant = narrow(line).rstrip(" \t")
        if grammar.CHUNK.fullmatch(meant):
            self._chunk(line, number)
            return
        if meant == "EOS":
            column = wide_culprit(line, lambda text: text.rstrip(" \t") == "EOS") or 0
            self.tree.fault("wide-in-line", Span.of(number, column, column + 1), character=line[column], count=1)
            self._close(self.sentence or self._open(number), number)
            return
        if "\t" not in line and (gap := re.match("[^ ]+?([ \u3000]+)[^ ,]*,", line[:1000])):
            self.tree.fault("spaces-for-tabs", Span.of(number, *gap.span(1)), self.sentence, count=1)
        else:
            self.tree.fault("bad-morpheme", Span.of(number, 0, len(line)), self.sentence, has_tab="\t" in line)
        self.directives.owner = "unchecked"
        self.document.lost_text = True
        if self.sentence:
            self.sentence.lost_text = True
        if self.chunk:
            self.chunk.size += 1

    def _unfinished(self, number: int, before: str, last_line: int) -> None:
        if self.sentence:
            self.tree.fault("no-eos", self.source.line_span(number), self.sentence, before=before)
            self._close(self.sentence, last_line)

    def _close(self, sentence: Sentence, number: int) -> None:
        sentence.last_line = number
        self.tree.check_sentence_length(sentence.line, number)
        if self.source.has_undecodable(sentence.line, number):
            sentence.lost_text = self.document.lost_text = True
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
