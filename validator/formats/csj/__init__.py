"""The short-unit (`.sdb`) and long-unit (`.ldb`) tables of the Corpus of Spontaneous Japanese."""

from __future__ import annotations

import os
import re
from collections.abc import Mapping
from copy import copy
from functools import lru_cache
from typing import TYPE_CHECKING, Any

from validator.formats.csj import alignment, contexts, fields, nodes, reader, siblings, tags, transcript
from validator.model import Article, FileView, Format, ReadContext, Tree
from validator.source import Source, decode

if TYPE_CHECKING:
    from validator.model.listing import AnnotatedText

_ROW = re.compile(r'(?m)^"?[0-9]+"?[\t ,;]+"?[0-9]+"?[\t ,;]+\S+[\t ,;]+"?[0-9]+ [0-9]+\.[0-9]+-[0-9]+\.[0-9]+ [LR]:')


@lru_cache(maxsize=4)
def _decoded(path: str, data: bytes | str, encoding: str | None) -> Source:
    """Decode with a cache, since the tables of a talk are mostly checked in a row, and each reads the other."""
    return decode(path, data, encoding, replacement_is_damage=True)


class Csj(Format):
    name = "csj"
    title = "CSJ"
    kinds = (
        nodes.Table,
        nodes.Utterance,
        nodes.Row,
        nodes.DroppedRow,
        fields.Field,
        nodes.Labels,
        tags.Tag,
        contexts.Context,
        transcript.Spoken,
        alignment.Omission,
    )
    faults = reader.FAULTS
    skips_undecodable = True
    # Matches the consecutive rows that have the same utterance number.
    sentence_end = r"(?m)^.*?\b([0-9]+) [0-9]+\.[0-9]+-.*\n?(?:^.*?\b\1 [0-9]+\.[0-9]+-.*\n?)*"

    def recognises(self, text: str) -> bool:
        return _ROW.search(text, 0, 20_000) is not None

    def decode(self, path: str, data: bytes | str, encoding: str | None) -> Source:
        return copy(_decoded(path, data, encoding))  # a copy, because the engine changes it

    def read(self, source: Source, context: ReadContext) -> Tree:
        return reader.read(source, context)

    def break_cycles(self, tree: Tree) -> None:
        found: Any = tree.nodes
        for row in found.get("row", ()):
            row.table = row.utterance = row.before = row.after = row.previous = row.long_start = None
            row.members = row.tags = row.unspelt = ()
        for utterance in found.get("utterance", ()):
            utterance.rows = utterance.out_of_step = ()
        for table in found.get("table", ()):
            table.rows = table.utterances = table.labels = ()
            table.pairing, table.make_contexts = None, list

    def companions(self, path: str, options: Mapping[str, Any], files: FileView) -> dict[str, str]:
        """Return the talk's other files. An `.ldb` needs them only to learn whether the talk contains names."""
        return siblings.others(path, options, files)

    def articles(self, tree: Tree, options: Mapping[str, Any]) -> list[Article]:
        """The tables of a talk share their name, and are one document."""
        tables: Any = tree.nodes.get("table", ())
        return [Article("", 1, ids=[os.path.basename(table.file.source.path).split(".")[0]]) for table in tables]

    def annotated_sentences(self, tree: Tree) -> list[AnnotatedText]:
        from validator.formats.csj.annotations import sentences

        return sentences(tree)

    def dependents(self, path: str, options: Mapping[str, Any], files: FileView) -> list[str]:
        table = siblings.find(path, "sdb", options, files) if siblings.role_of(path) in ("ldb", "trn") else None
        return [table] if table else []


FORMAT = Csj()
