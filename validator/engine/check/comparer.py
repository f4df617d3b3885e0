"""Use what the `consistent` checks observed in one file: count it, or compare it with a reference."""

from __future__ import annotations

import os
from bisect import bisect_right
from collections.abc import Iterable, Iterator, Sequence
from functools import cache, cached_property, lru_cache, partial
from heapq import nsmallest
from typing import Any

from validator import formats
from validator.diagnostic import Excerpt
from validator.engine.check.advice import excerpt
from validator.engine.check.evaluation import Failure, locate
from validator.engine.check.program import Observation, Program
from validator.engine.check.stored_reference import open_reference
from validator.engine.inputs.reader import ParsedFile, Reader
from validator.engine.reference import documents, layout
from validator.engine.reference.documents import DocumentCounts, DocumentIds, Passage
from validator.engine.reference.index import ReferenceIndex, ValueCount
from validator.model import LimitExceeded, Node, ReadContext
from validator.model.file import File
from validator.paths import shown
from validator.runtime.details import Usual
from validator.wording import Text

_NO_TEXT = Text(
    "this file has no text, so it is not compared with other documents",
    "本文のないファイルのため、ほかの文書とは比較していません",
)
_NOTHING_ALIKE = Text(
    "the reference has no document that the same rules count, so this file is not compared",
    "参照データに同じ規則で集計できる文書がないため、このファイルは比較していません",
)
_NO_COUNTS = Text(
    "rules that compare documents run here only with a stored reference file",
    "文書どうしを比べる規則をここで使うには、参照ファイルの設定が必要です",
)


class Comparers:
    """Makes the comparer of each file. They share one reference."""

    def __init__(self, reader: Reader, reference: ReferenceIndex | None, counting: bool) -> None:
        stored = reader.setup.reference
        if not (reference or counting) and stored and not os.path.isdir(stored):
            reference, _ = open_reference(reader.setup, shown(stored))  # outside a run, as in an editor
        self._reader, self._counting = reader, counting
        self._examples = ExampleFinder(reader, reference) if reference else None

    def of(self, parsed: ParsedFile, program: Program) -> Comparer | None:
        if self._examples and not self._examples.reference.tables.keys() >= set(program.tables.values()):
            parsed.tree.notes.append(_NOTHING_ALIKE)
        if self._examples or self._counting:
            return Comparer(self._reader, parsed, program, self._examples)
        parsed.tree.notes.append(_NO_COUNTS)
        return None


class Comparer:
    """Compares the documents of one file with the reference. Without `examples`, it only counts them."""

    def __init__(self, reader: Reader, parsed: ParsedFile, program: Program, examples: ExampleFinder | None) -> None:
        self._reader, self._parsed, self._program, self._examples = reader, parsed, program, examples
        self.document_counts: list[DocumentCounts] | None = None if parsed.private else []

    @cached_property
    def _passages(self) -> list[tuple[Passage, DocumentIds]]:
        format, source, tree = self._parsed[:3]
        articles = () if tree.abandoned else format.articles(tree, self._reader.options(format.name, source.path))
        if articles is None:
            tree.notes.append(_NO_TEXT)
        return documents.passages(self._parsed, self._reader.setup.identity(source.path), articles or ())

    def __call__(self, observed: Sequence[Observation]) -> list[Failure]:
        failures: list[Failure] = []
        for (passage, ids), share in zip(self._passages, self._by_passage(observed), strict=False):
            if self._examples:
                failures += self._disagreements(share, self._examples, self._examples.reference.recognise(ids))
            elif self.document_counts is not None:
                self.document_counts.append(DocumentCounts(passage, ids, self._count(share)))
        return failures

    def _by_passage(self, observed: Sequence[Observation]) -> Sequence[Sequence[Observation]]:
        if len(self._passages) <= 1:
            return [observed]
        starts = [passage.first_line for passage, _ in self._passages[1:]]
        shares: list[list[Observation]] = [[] for _ in self._passages]
        for observation in observed:
            shares[bisect_right(starts, observation[1].line)].append(observation)
        return shares

    def _count(self, observed: Sequence[Observation]) -> dict[str, bytes]:
        encode, tables = layout.encode, self._program.tables
        by_table: dict[str, set[str]] = {table: set() for table in tables.values()}
        add = {index: by_table[table].add for index, table in tables.items()}
        for index, _, key, value, _ in observed:
            add[index](f"{encode(key)}\t{encode(value)}")
        return {table: layout.to_bytes("\n".join(lines)) for table, lines in by_table.items() if lines}

    def _disagreements(
        self, observed: Sequence[Observation], examples: ExampleFinder, itself: frozenset[int]
    ) -> Iterator[Failure]:
        """Yield a failure for each value that the reference contradicts.

        If a check finds that a node has the usual value, the later checks of that rule leave the node alone.
        """
        program, reference = self._program, examples.reference
        if itself and reference.to_recheck is not None and itself.isdisjoint(reference.to_recheck):
            return
        tables = {index: table for index, table in program.tables.items() if table in reference.tables}
        confirmed: set[tuple[str, Node, Any]] = set()
        for index, node, key, value, item in observed:
            rule = program.checks[index].rule
            subject = (rule.id, node, None if item is None else repr(item))
            if subject in confirmed or index not in tables:
                continue
            if not (values := reference.values(tables[index], key_text := layout.encode(key))):
                continue
            own, usual, candidate = _count_others(reference, values, value_text := layout.encode(value), itself)
            if own >= usual and own >= program.thresholds[index].min_documents:
                if not rule.every_check:
                    confirmed.add(subject)
            elif candidate and program.thresholds[index].are_met(usual, own + 1):
                pattern = f"{key_text}\t{value_text}"  # accepted files hold its hash
                usual_value = Usual(layout.decode(candidate.value), usual, own + 1, item, pattern)
                if not self._parsed.private:  # where the same words stand elsewhere would give them away
                    others = reference.documents_of(candidate) - itself
                    usual_value.example = cache(
                        partial(examples.find, program, index, key_text, candidate.value, others)
                    )
                yield index, node, usual_value


def _count_others(
    reference: ReferenceIndex, values: Sequence[ValueCount], value: str, itself: frozenset[int]
) -> tuple[int, int, ValueCount | None]:
    """Return how many other documents have this value, how many have the commonest other value, and that value."""
    first, runner_up = values[0], values[1].documents if len(values) > 1 else 0
    if first.value == value and (own := first.documents - len(itself)) > max(runner_up, 1):
        return own, runner_up, None  # the totals are enough, so the documents need not be listed
    own, usual, commonest = 0, 0, None
    for candidate in values:
        if candidate.value != value and candidate.documents <= usual:
            continue
        others = candidate.documents - (len(itself & reference.documents_of(candidate)) if itself else 0)
        if candidate.value == value:
            own = others
        elif others > usual:
            usual, commonest = others, candidate
    return own, usual, commonest


_MOST_DOCUMENTS_TRIED = 3
_MOST_OPEN_PASSAGES = 64
_MOST_REMEMBERED = 5_000


class ExampleFinder:
    def __init__(self, reader: Reader, reference: ReferenceIndex) -> None:
        self._reader, self.reference = reader, reference
        self._read = lru_cache(_MOST_OPEN_PASSAGES)(self._read_passage)
        self._in_document = lru_cache(_MOST_REMEMBERED)(self._search)

    def find(self, program: Program, index: int, key: str, value: str, documents: Iterable[int]) -> Excerpt | None:
        """Find an excerpt with this key and value. It fails if the check needs more than the document's text."""
        excerpts = (
            self._in_document(program, index, key, value, n) for n in nsmallest(_MOST_DOCUMENTS_TRIED, documents)
        )
        return next(filter(None, excerpts), None)

    def _search(self, program: Program, index: int, key: str, value: str, document: int) -> Excerpt | None:
        for parsed in filter(None, map(self._read, self.reference.passages(document))):
            format, source, tree = parsed[:3]
            file, kind = File(source, format.name), program.checks[index].check.subject
            nodes = [file] if kind == "file" else file.lines if kind == "line" else tree.nodes.get(kind, ())
            for _, node, other_key, other_value, item in program.observe(index, nodes):
                if layout.encode(other_key) == key and layout.encode(other_value) == value:
                    place = program.functions(index).get("place")
                    span = locate(place(node, Usual(other_value, 0, 0, item, ""))) if place else node.span()
                    return excerpt(node, span, source, format, self._reader.setup.request.pictures)
        return None

    def _read_passage(self, passage: Passage) -> ParsedFile | None:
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
        return None if tree.privacy.private else ParsedFile(format, source, tree)
