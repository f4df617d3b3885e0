"""The extended CaboCha format of BCCWJ's annotation layers."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import TYPE_CHECKING, Any

from validator.formats.cabocha import elements, nodes, reader, survey
from validator.model import Format, Node, ReadContext, Tree
from validator.source import Source

if TYPE_CHECKING:
    from validator.model.listing import AnnotatedText

_TYPICAL_LINE = (
    r"(?m)^(?:\* [0-9]+ -?[0-9]+[A-Z]+(?: [0-9]+/[0-9]+|@[0-9]|.*\n[^\t\n]+\t)"
    r"|#! (?:DOC|SEGMENT|NAMESPACE)|[^\t\n]+\t[^\t\n,]+,.*\nEOS$)"
)
_EOS = r"^EOS[ \t]*\r?\n"
# `_S` lines after an EOS may belong to either sentence, so the two must stay in one part.
_SENTENCE_END = re.compile(_EOS + r"(?=(?:(?:#(?!! +\w+_S[ \t])|[ \t\r]*$).*\n)*+[^#])", re.MULTILINE)
_DOCUMENT_END = re.compile(_EOS + r"(?:(?:#|[ \t\r]*$).*\n)*?(?=#! +DOC[ \t])", re.MULTILINE)


class Cabocha(Format):
    name = "cabocha"
    title = "CaboCha"
    kinds = (
        nodes.Document,
        nodes.Sentence,
        nodes.Chunk,
        nodes.Morpheme,
        nodes.Header,
        elements.Element,
        elements.Segment,
        elements.Relation,
        elements.Link,
        elements.Group,
        elements.Attr,
    )
    faults = reader.FAULTS
    reports_plain_text = True

    def recognises(self, text: str) -> bool:
        head = text[:20_000]
        return re.search(_TYPICAL_LINE, head) is not None and not head.lstrip().startswith("<")

    def read(self, source: Source, context: ReadContext) -> Tree:
        return reader.read(source, context)

    def break_cycles(self, tree: Tree) -> None:
        documents: Any = tree.nodes.get("document", ())
        for document in documents:
            for sentence in document.sentences:
                for chunk in sentence.chunks:
                    chunk.morphemes.clear()
                sentence.chunks.clear()
                sentence.morphemes.clear()
            document.sentences.clear()
            document.morphemes.clear()

    def survey(self, pieces: Iterable[str]) -> survey.Survey:
        return survey.of_pieces(pieces)

    def last_cut(self, text: str, survey: Any) -> int:
        boundary = _SENTENCE_END if survey.splits_at_sentences else _DOCUMENT_END
        return max((match.end() for match in boundary.finditer(text)), default=0)

    def option_votes(self, tree: Tree, options: Mapping[str, Any]) -> Iterator[tuple[str, Any]]:
        document: Any = next(iter(tree.nodes.get("document", ())), None)
        if document and document.layers:
            yield "layouts", "+".join(document.layers)

    def annotated_sentences(self, tree: Tree) -> list[AnnotatedText]:
        from validator.formats.cabocha.annotations import sentences

        return sentences(tree)

    def picture(self, node: Node, related: Sequence[Node]) -> Any:
        from validator.formats.cabocha.picture import draw

        return draw(node)


FORMAT = Cabocha()
