"""The KNP format of the Kyoto corpora."""

from __future__ import annotations

import os
import re
from collections.abc import Container, Iterable, Iterator, Mapping, Sequence
from itertools import groupby
from typing import TYPE_CHECKING, Any

from validator.formats.knp import dialect, layers, nodes, reader, recognition, tags
from validator.model import OTHER_FILE_OFFSET, Article, FileView, Format, Node, ReadContext, Tree
from validator.source import Source

if TYPE_CHECKING:
    from validator.model.listing import AnnotatedText

_SID_LINE = re.compile(r"^\ufeff?# S-ID:([^ \r\n]*)", re.MULTILINE)

_SPLIT_AT_BRACKETS = r" 括弧(?:削除|始:|位置:)"
"""KNP's marks on the pieces of a sentence that it split. It adds a second number to their S-IDs."""


class Knp(Format):
    name = "knp"
    title = "KNP"
    kinds = (
        nodes.Document,
        nodes.Sentence,
        nodes.Unit,
        nodes.Bunsetsu,
        nodes.Phrase,
        nodes.Morpheme,
        tags.Feature,
        tags.Tag,
        tags.Rel,
        tags.Mode,
        tags.Memo,
        tags.NamedEntity,
        tags.DiscourseLink,
        tags.UnknownTag,
    )
    faults = reader.FAULTS
    sentence_end = r"(?m)^EO[SP]\b.*\n?"

    def recognises(self, text: str) -> bool:
        return recognition.is_knp(text)

    def owns(self, path: str, files: FileView) -> bool:
        return recognition.is_sentence_file(path, files)

    def earlier_stage(self, text: str) -> str | None:
        return recognition.earlier_stage(text)

    def read(self, source: Source, context: ReadContext) -> Tree:
        return reader.read(source, context)

    def break_cycles(self, tree: Tree) -> None:
        documents: Any = tree.nodes.get("document", ())
        for document in documents:
            for sentence in document.sentences:
                for bunsetsu in sentence.bunsetsu:
                    del bunsetsu.phrases
                for units in (sentence.bunsetsu, sentence.phrases, sentence.morphemes):
                    units.clear()
            document.sentences.clear()
            document.entities = ()
        rels: Any = tree.nodes.get("rel", ())
        for rel in rels:
            rel.owner.rels = ()
        entities: Any = tree.nodes.get("ne", ())
        for entity in entities:
            del entity.owner

    def survey(self, pieces: Iterable[str]) -> layers.WholeFile:
        return layers.survey(pieces)

    def last_cut(self, text: str, survey: Any) -> int:
        """Cut between two documents if the S-IDs show where one ends, and otherwise between two sentences."""
        later_document, last_sentence = None, 0
        for end in reversed([match.end() for match in re.finditer(r"EOS(?<![^\n]EOS) *\r?\n", text)]):
            sid = _SID_LINE.match(text, end)
            document = sid and sid[1].rsplit("-", 1 if sid[1].count("-") < 2 or len(sid[1].split("-")[1]) > 3 else 2)[0]
            if later_document and document and document != later_document[0]:
                return later_document[1]
            later_document, last_sentence = (document, end) if document else None, last_sentence or end
        return last_sentence

    def referenced_folder(self, path: str, options: Mapping[str, Any], files: FileView) -> str | None:
        in_folder = options["scope"] == "directory" or recognition.in_tool_folder(path, files)
        return os.path.dirname(path) if in_folder else None

    def passages(self, source: Source, wanted: Container[str]) -> Iterator[tuple[str, Source]]:
        text = "" if recognition.is_index_or_backup(source.path) else source.text
        for sid in _SID_LINE.finditer(text):
            if sid[1] in wanted:
                following = _SID_LINE.search(text, sid.end())
                passage = Source(source.path, text[sid.start() : following.start() if following else None])
                passage.first_line = OTHER_FILE_OFFSET
                if recognition.has_units(passage.text):  # the plain text has the same S-IDs
                    yield sid[1], passage

    def articles(self, tree: Tree, options: Mapping[str, Any]) -> Sequence[Article] | None:
        document: Any = next(iter(tree.nodes["document"]))
        named_after_sid = any(sentence.sid == document.file.name for sentence in document.sentences[:1])
        one_sentence_files = options["scope"] == "directory" or named_after_sid
        return None if document.textless else list(_articles(document.sentences, one_sentence_files))

    def option_votes(self, tree: Tree, options: Mapping[str, Any]) -> Iterator[tuple[str, Any]]:
        documents: Any = tree.nodes.get("document", ())
        for document in documents:
            if document.layers:
                yield "layouts", "+".join(document.layers)
            words = (word for sentence in document.sentences for word in sentence.morphemes)
            yield from (("edition", name) for names in dialect.matching_editions(words, options) for name in names)
            if len(document.sentences) > 1:
                yield "scope", "file"
            elif tree.unresolved:
                yield "scope", "directory"

    def annotated_sentences(self, tree: Tree) -> list[AnnotatedText]:
        from validator.formats.knp.annotations import sentences

        return sentences(tree)

    def picture(self, node: Node, related: Sequence[Node]) -> Any:
        from validator.formats.knp.picture import draw

        return draw(node, related)


def _articles(sentences: Sequence[nodes.Sentence], one_sentence_files: bool) -> Iterator[Article]:
    """Group the sentences into documents by their S-IDs."""
    stems = {_without_number(sentence.sid or "") for sentence in sentences}
    for name, group in groupby(sentences, lambda sentence: _document_name(sentence, stems)):
        members = list(group)
        # KNP numbers sentences from 1 by default, so a bare number is unique only within its file.
        named = [f"{one.sid} {one.text}" for one in members if one.sid and not one.sid.isdigit()]
        text = "".join([sentence.text for sentence in members])
        yield Article(name, members[0].line, text, named, spans_files=one_sentence_files and bool(name))


def _document_name(sentence: nodes.Sentence, stems: Container[str]) -> str:
    """Drop the sentence's number. A piece of a sentence has two: KNP marks it, or a whole sentence shows the name."""
    stem = _without_number(sentence.sid or "")
    shorter = _without_number(stem)
    is_piece = shorter and (shorter in stems or re.search(_SPLIT_AT_BRACKETS, sentence.comment))
    return shorter if is_piece else stem


def _without_number(sid: str) -> str:
    name, _, number = sid.rpartition("-")
    return name if number.isdigit() else ""


FORMAT = Knp()
