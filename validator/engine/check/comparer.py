"""Do something with what the `consistent` checks observed in one file: count it, or hold it against a reference."""

from __future__ import annotations

import os
from bisect import bisect_right
from collections.abc import Iterator, Sequence
from functools import cache, cached_property, partial
from typing import Any

from validator.config.setup import COUNTING
from validator.engine.check.evaluation import Failure
from validator.engine.check.precedents import Precedents
from validator.engine.check.program import Observation, Program
from validator.engine.evidence import tallies, terms
from validator.engine.evidence.reference import MAKE_IT_AGAIN, ReferenceIndex, Rival
from validator.engine.evidence.tallies import Marks, Passage, Tally
from validator.engine.inputs.reader import Reader, Reading
from validator.errors import Place, Problem
from validator.model import Node
from validator.paths import shown
from validator.runtime.findings import Usual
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
    """Gives each file a comparer for the evidence that the setup holds at the time."""

    def __init__(self, reader: Reader) -> None:
        self._reader = reader
        self._precedents: Precedents | None = None

    def of(self, reading: Reading, program: Program) -> Comparer | None:
        setup = self._reader.setup
        if setup.evidence is None and setup.reference and not os.path.isdir(setup.reference):
            setup.evidence = ReferenceIndex.load(shown(setup.reference))  # outside a run, as in an editor
        if setup.evidence is None:
            reading.tree.notes.append(_NO_COUNTS)
            return None
        if setup.evidence == COUNTING:
            return Comparer(self._reader, reading, program, None)
        if self._precedents is None or self._precedents.reference is not setup.evidence:
            self._precedents = Precedents(self._reader, setup.evidence)
        return Comparer(self._reader, reading, program, self._precedents)


class Comparer:
    """Without `precedents` it counts, and doubts nothing."""

    def __init__(self, reader: Reader, reading: Reading, program: Program, precedents: Precedents | None) -> None:
        self._reader, self._reading, self._program, self._precedents = reader, reading, program, precedents
        self.tallies: list[Tally] | None = None if reading.private else []

    @cached_property
    def _passages(self) -> list[tuple[Passage, Marks]]:
        format, source, tree = self._reading[:3]
        articles = () if tree.abandoned else format.articles(tree, self._reader.options(format.name, source.path))
        if articles is None:
            tree.notes.append(_NO_TEXT)
        return tallies.passages(self._reading, self._reader.setup.identity(source.path), articles or ())

    def __call__(self, observed: Sequence[Observation]) -> list[Failure]:
        failures: list[Failure] = []
        for (passage, marks), share in zip(self._passages, self._by_passage(observed), strict=False):
            if self._precedents:
                failures += self._doubts(share, self._precedents, self._precedents.reference.recognise(marks))
            elif self.tallies is not None:
                self.tallies.append(Tally(passage, marks, self._count(share)))
        return failures

    def staleness(self) -> list[tuple[str, Problem]]:
        """The trouble, with its key, if the reference was not counted for these rules as they are."""
        if self._precedents is None:
            return []
        program, reference = self._program, self._precedents.reference
        lacking = (index for index, table in program.tables.items() if table not in reference.tables)
        if not (rules := ", ".join(sorted({program.checks[index].rule.id for index in lacking}))):
            return []
        if not reference.name:  # counted just now
            self._reading.tree.notes.append(_NOTHING_ALIKE)
            return []
        text = Text(
            f"the reference file is stale: it has no counts for {rules} in its present form",
            f"参照ファイルに、現在の規則 {rules} のための集計がありません",
        )
        return [(f"stale {rules}", Problem(text.plus(MAKE_IT_AGAIN), Place(reference.name)))]

    def _by_passage(self, observed: Sequence[Observation]) -> Sequence[Sequence[Observation]]:
        if len(self._passages) <= 1:
            return [observed]
        starts = [passage.first_line for passage, _ in self._passages[1:]]
        shares: list[list[Observation]] = [[] for _ in self._passages]
        for observation in observed:
            shares[bisect_right(starts, observation[1].line)].append(observation)
        return shares

    def _count(self, observed: Sequence[Observation]) -> dict[str, bytes]:
        encode, tables = terms.encode, self._program.tables
        by_table: dict[str, set[str]] = {table: set() for table in tables.values()}
        add = {index: by_table[table].add for index, table in tables.items()}
        for index, _, key, value, _ in observed:
            add[index](f"{encode(key)}\t{encode(value)}")
        return {table: terms.to_bytes("\n".join(lines)) for table, lines in by_table.items() if lines}

    def _doubts(
        self, observed: Sequence[Observation], precedents: Precedents, itself: frozenset[int]
    ) -> Iterator[Failure]:
        """A check that finds a node's value usual vouches for it against the later checks of its rule."""
        program, reference = self._program, precedents.reference
        if itself and reference.suspects is not None and itself.isdisjoint(reference.suspects):
            return
        tables = {index: table for index, table in program.tables.items() if table in reference.tables}
        vouched: set[tuple[str, Node, Any]] = set()
        for index, node, key, value, item in observed:
            rule = program.checks[index].rule
            subject = (rule.id, node, None if item is None else repr(item))
            if subject in vouched or index not in tables:
                continue
            if not (rivals := reference.rivals(tables[index], key_text := terms.encode(key))):
                continue
            own, usual, rival = _standing(reference, rivals, value_text := terms.encode(value), itself)
            if own >= usual and own >= program.thresholds[index].fewest_heard:
                if not rule.every_check:
                    vouched.add(subject)
            elif rival and program.thresholds[index].are_met(usual, own + 1):
                pattern = f"{tables[index]}\t{key_text}\t{value_text}"
                doubt = Usual(terms.decode(rival.value), usual, own + 1, item, pattern)
                if not self._reading.private:  # where the same words stand elsewhere would give them away
                    others = reference.documents_of(rival) - itself
                    doubt.example = cache(partial(precedents.find, program, index, key_text, rival.value, others))
                yield index, node, doubt


def _standing(
    reference: ReferenceIndex, rivals: Sequence[Rival], value: str, itself: frozenset[int]
) -> tuple[int, int, Rival | None]:
    """How many other documents have the value, how many have the commonest other value, and that one."""
    first, runner_up = rivals[0], rivals[1].documents if len(rivals) > 1 else 0
    if first.value == value and (own := first.documents - len(itself)) > max(runner_up, 1):
        return own, runner_up, None  # bounds that settle it, without a look at which documents they are
    own, usual, commonest = 0, 0, None
    for rival in rivals:
        if rival.value != value and rival.documents <= usual:
            continue
        others = rival.documents - (len(itself & reference.documents_of(rival)) if itself else 0)
        if rival.value == value:
            own = others
        elif others > usual:
            usual, commonest = others, rival
    return own, usual, commonest
