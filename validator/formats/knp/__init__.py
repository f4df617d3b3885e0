"""The KNP format of the Kyoto corpora."""

from __future__ import annotations

import os
import re
from collections.abc import Container, Iterable, Iterator, Mapping, Sequence
from typing import Any

from validator.formats.knp import dialect, nodes, reader, tags
from validator.model import BORROWED, Article, FileView, Format, Node, ReadContext, Tree
from validator.source import Source

_SID_LINE = re.compile(r"^\ufeff?# S-ID:([^ \r\n]*)", re.MULTILINE)
_SIGNS = r"(?m)^(?:# S-ID:|\+ (?:[0-9]+ )?-?[0-9]+[A-Z](?: <|$)|\S+ \S+ \S+ \S+ [0-9]+ \S+ [0-9]+ \S+ [0-9]+ )"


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
    )
    faults = reader.FAULTS

    def recognises(self, text: str) -> bool:
        if text.startswith("# S-ID:"):
            return True
        head = text[:20_000]
        return re.search(_SIGNS, head) is not None and "\nEOS" in text and not head.lstrip().startswith("<")

    def read(self, source: Source, context: ReadContext) -> Tree:
        return reader.read(source, context)

    def dismantle(self, tree: Tree) -> None:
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

    def survey(self, pieces: Iterable[str]) -> dialect.Dialect:
        return dialect.detect(pieces)

    def last_cut(self, text: str, survey: Any) -> int:
        """Between two documents if that can be told from the S-IDs, else between two sentences."""
        later_document, last_sentence = None, 0
        for end in reversed([match.end() for match in re.finditer(r"EOS(?<![^\n]EOS) *\r?\n", text)]):
            sid = _SID_LINE.match(text, end)
            document = sid and sid[1].rsplit("-", 1 if sid[1].count("-") < 2 or len(sid[1].split("-")[1]) > 3 else 2)[0]
            if later_document and document and document != later_document[0]:
                return later_document[1]
            later_document, last_sentence = (document, end) if document else None, last_sentence or end
        return last_sentence

    def neighbourhood(self, path: str, options: Mapping[str, Any], files: FileView) -> str | None:
        return os.path.dirname(path) if options["scope"] == "directory" else None

    def passages(self, source: Source, wanted: Container[str]) -> Iterator[tuple[str, Source]]:
        text = source.text
        for sid in _SID_LINE.finditer(text):
            if sid[1] in wanted:
                following = _SID_LINE.search(text, sid.end())
                passage = Source(source.path, text[sid.start() : following.start() if following else None])
                passage.first_line = BORROWED
                yield sid[1], passage

    def articles(self, tree: Tree, options: Mapping[str, Any]) -> Sequence[Article] | None:
        from validator.formats.knp.articles import articles

        document: Any = next(iter(tree.nodes["document"]))
        return None if document.textless else list(articles(document.sentences, options["scope"] == "directory"))

    def habits(self, tree: Tree, options: Mapping[str, Any]) -> Iterator[tuple[str, Any]]:
        for word in tree.nodes.get("morpheme", ()):
            if isinstance(word, nodes.Morpheme) and word.conj_form_number:
                _, *numbers = options["conj_forms"].get(word.conj_type, {}).get(word.conj_form, [""])
                matching = zip(options["editions"], numbers, strict=False)
                yield from (("edition", edition) for edition, number in matching if number == word.conj_form_number)

    def picture(self, node: Node, related: Sequence[Node]) -> Any:
        from validator.formats.knp.picture import draw

        return draw(node, related)


FORMAT = Knp()
