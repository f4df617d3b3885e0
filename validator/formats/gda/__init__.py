"""GDA (Global Document Annotation): XML with Japanese syntax and semantics."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, Any

from validator.formats.gda import attributes, detection, nodes, reader, text_nodes
from validator.model import FileView, Format, Node, ReadContext, Tree
from validator.source import Source

if TYPE_CHECKING:
    from validator.model.listing import AnnotatedText


class Gda(Format):
    name = "gda"
    title = "GDA"
    kinds = (
        nodes.Document,
        nodes.Element,
        attributes.Attribute,
        attributes.Reference,
        attributes.Relation,
        text_nodes.BracketPair,
        text_nodes.WideTag,
    )
    faults = reader.FAULTS
    line_based = False
    sentence_end = r"</su\s*>"

    def recognises(self, text: str) -> bool:
        return detection.has_root(text)

    def resembles(self, text: str) -> bool:
        return detection.has_root(text) or detection.looks_like_gda(text)

    def decode(self, path: str, data: bytes | str, encoding: str | None) -> Source:
        return detection.decode_xml(path, data, encoding)

    def decode_companion(self, path: str, data: bytes | str, encoding: str | None) -> Source:
        """Decode a schema by its own declaration, since the corpus's encoding setting does not apply to it."""
        return detection.decode_xml(path, data, None)

    def as_document(self, sentences: str) -> str:
        return "<gda>" + "".join(re.findall(r"(?s)<su[\s>].*?</su\s*>", sentences)) + "</gda>"

    def read(self, source: Source, context: ReadContext) -> Tree:
        return reader.read(source, context)

    def break_cycles(self, tree: Tree) -> None:
        documents: Any = tree.nodes.get("document", ())
        for document in documents:
            for element in document.elements:
                del element.children, element.own_attributes, element.document

    def companions(self, path: str, options: Mapping[str, Any], files: FileView) -> dict[str, str]:
        """The configured schema, and the modules that it includes."""
        if not (schema := options["schema"]):
            return {}
        from validator.formats.gda.schema_modules import module_paths

        modules = module_paths(schema, files)
        return {"schema": schema} | {f"module {number}": module for number, module in enumerate(modules, 1)}

    def annotated_sentences(self, tree: Tree) -> list[AnnotatedText]:
        from validator.formats.gda.annotations import sentences

        return sentences(tree)

    def picture(self, node: Node, related: Sequence[Node]) -> Any:
        from validator.formats.gda.picture import draw

        return draw(node, related)


FORMAT = Gda()
