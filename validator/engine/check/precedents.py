"""Find an example of a usual analysis, by reading a document of the reference again."""

from __future__ import annotations

import os
from collections.abc import Iterable
from functools import lru_cache
from heapq import nsmallest

from validator import formats
from validator.diagnostic import Sight
from validator.engine.check.evaluation import locate
from validator.engine.check.program import Program
from validator.engine.check.sights import sight
from validator.engine.evidence import terms
from validator.engine.evidence.reference import ReferenceIndex
from validator.engine.evidence.tallies import Passage
from validator.engine.inputs.reader import Reader, Reading
from validator.model import LimitExceeded, ReadContext
from validator.model.file import File
from validator.paths import shown
from validator.runtime.findings import Usual

_MOST_DOCUMENTS_TRIED = 3
_MOST_OPEN_PASSAGES = 64
_MOST_REMEMBERED = 5_000


class Precedents:
    def __init__(self, reader: Reader, reference: ReferenceIndex) -> None:
        self._reader, self.reference = reader, reference
        self._read = lru_cache(_MOST_OPEN_PASSAGES)(self._read_passage)
        self._in_document = lru_cache(_MOST_REMEMBERED)(self._search)

    def find(self, program: Program, index: int, key: str, value: str, documents: Iterable[int]) -> Sight | None:
        """None only if the check needs more than the document's own text, such as the files beside it."""
        sights = (self._in_document(program, index, key, value, n) for n in nsmallest(_MOST_DOCUMENTS_TRIED, documents))
        return next(filter(None, sights), None)

    def _search(self, program: Program, index: int, key: str, value: str, document: int) -> Sight | None:
        for reading in filter(None, map(self._read, self.reference.passages(document))):
            format, source, tree = reading[:3]
            file, kind = File(source, format.name), program.checks[index].check.subject
            nodes = [file] if kind == "file" else file.lines if kind == "line" else tree.nodes.get(kind, ())
            for _, node, other_key, other_value, item in program.observe(index, nodes):
                if terms.encode(other_key) == key and terms.encode(other_value) == value:
                    place = program.functions(index).get("place")
                    span = locate(place(node, Usual(other_value, 0, 0, item, ""))) if place else node.span()
                    return sight(node, span, source, format, self._reader.setup.request.pictures)
        return None

    def _read_passage(self, passage: Passage) -> Reading | None:
        if passage.format not in formats.NAMES:
            return None
        setup, format = self._reader.setup, formats.get(passage.format)
        source = format.decode(shown(os.path.join(setup.locations.root, passage.path)), passage.text, None)
        source.first_line = passage.first_line
        options = setup.reader_options(format.name, setup.settings_for(None))
        try:
            tree = format.read(source, ReadContext(options, setup.limits, {}, None, ()))
        except LimitExceeded:
            return None
        return None if tree.privacy.private else Reading(format, source, tree)
