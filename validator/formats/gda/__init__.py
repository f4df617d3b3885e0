"""GDA (Global Document Annotation): XML with Japanese syntax and semantics."""

from __future__ import annotations

import os
from collections.abc import Mapping, Sequence
from typing import Any

from validator.formats.gda import attributes, brackets, decoding, nodes, reader, signs
from validator.model import FileView, Format, Node, ReadContext, Tree
from validator.source import Source

_SCHEMA_MODULES = (".dtd", ".rng", ".mod", ".ent")


class Gda(Format):
    name = "gda"
    title = "GDA"
    kinds = (
        nodes.Document,
        nodes.Element,
        attributes.Attribute,
        attributes.Reference,
        attributes.Relation,
        brackets.BracketPair,
    )
    faults = reader.FAULTS
    line_based = False

    def recognises(self, text: str) -> bool:
        return signs.has_root(text)

    def resembles(self, text: str) -> bool:
        return signs.has_root(text) or signs.has_remains(text)

    def decode(self, path: str, data: bytes | str, encoding: str | None) -> Source:
        return decoding.decode_xml(path, data, encoding)

    def read(self, source: Source, context: ReadContext) -> Tree:
        return reader.read(source, context)

    def dismantle(self, tree: Tree) -> None:
        documents: Any = tree.nodes.get("document", ())
        for document in documents:
            for element in document.elements:
                del element.children, element.attributes, element.incoming, element.document

    def companions(self, path: str, options: Mapping[str, Any], files: FileView) -> dict[str, str]:
        """The configured schema, and the modules beside it that it may include."""
        if not (schema := options["schema"]):
            return {}
        folder = os.path.dirname(schema)
        modules = [name for name in files.files_in(folder) if name.endswith(_SCHEMA_MODULES)]
        return {"schema": schema} | {name: os.path.join(folder, name) for name in modules}

    def picture(self, node: Node, related: Sequence[Node]) -> Any:
        from validator.formats.gda.picture import draw

        return draw(node, related)


FORMAT = Gda()
