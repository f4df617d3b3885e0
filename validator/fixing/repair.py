"""Work out a file's fixed content: apply, check again, and keep only what makes nothing worse."""

from __future__ import annotations

from collections import Counter
from collections.abc import Container, Sequence
from typing import NamedTuple

from validator.config.setup import Setup
from validator.diagnostic import Diagnostic, Fix
from validator.engine import Inspector, Reading, Target
from validator.fixing import splicing

_MOST_CHECKS = 200


class State(NamedTuple):
    data: bytes
    reading: Reading
    findings: list[tuple[Diagnostic, Fix | None]]

    def improves_on(self, other: State) -> bool:
        now, before = (Counter(diagnostic.rule for diagnostic, _ in state.findings) for state in (self, other))
        return now < before and not self.reading.tree.abandoned


class Repair(NamedTuple):
    before: State
    after: State
    withheld: int
    """Fixes that were left out because they cannot be stored, or would add a finding."""

    @property
    def fixed(self) -> int:
        return len(self.before.findings) - len(self.after.findings)


class Repairer:
    def __init__(self, setup: Setup, unsafe: bool) -> None:
        self._inspector = Inspector(setup)
        self._unsafe = unsafe
        self._checks_left = 0

    def repair(self, target: Target, data: bytes, confirmed: Container[str]) -> Repair | None:
        """`confirmed` has the fingerprints from the whole run. Seen alone, a file can seem to have other faults."""
        self._checks_left = _MOST_CHECKS
        first = state = self._state(target, data)
        if first is None or state is None:
            return None
        phantoms = {found.fingerprint for found, _ in first.findings if found.fingerprint not in confirmed}
        refused: set[str] = set()
        while True:
            owners = {
                id(fix): (fix, found.fingerprint)
                for found, fix in state.findings
                if fix and (fix.safe or self._unsafe) and found.fingerprint not in phantoms
            }
            batch = splicing.compatible(fix for fix, fingerprint in owners.values() if fingerprint not in refused)
            if not batch or self._checks_left <= 0:
                return Repair(first, state, len(owners))
            accepted, better = self._sift(target, state, [], batch, state)
            if not accepted:
                refused.update(owners[id(fix)][1] for fix in batch)
            state = better

    def _sift(
        self, target: Target, start: State, accepted: list[Fix], batch: Sequence[Fix], best: State
    ) -> tuple[list[Fix], State]:
        """Add as much of `batch` as does good, halving it to find a fix that does harm."""
        try:
            data = splicing.apply(start.data, start.reading.source, [*accepted, *batch])
            trial = self._state(target, data) if self._checks_left > 0 else None
        except splicing.Unfixable:
            trial = None
        self._checks_left -= 1
        if trial and trial.improves_on(best):
            return [*accepted, *batch], trial
        if len(batch) > 1 and self._checks_left > 0:
            for half in (batch[: len(batch) // 2], batch[len(batch) // 2 :]):
                accepted, best = self._sift(target, start, accepted, half, best)
        return accepted, best

    def _state(self, target: Target, data: bytes) -> State | None:
        checked = self._inspector.check(target, data)
        return State(data, *checked) if checked else None
