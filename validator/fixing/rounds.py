"""Fix one text in rounds: apply, check again, and keep only what makes nothing worse."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from typing import NamedTuple

from validator.diagnostic import Diagnostic, Fix
from validator.fixing import splicing
from validator.source import Source

_MOST_CHECKS = 200


class Version(NamedTuple):
    """One content of a file or a part, with what a check finds in it."""

    data: bytes
    source: Source
    findings: list[tuple[Diagnostic, Fix | None]]
    abandoned: bool
    private: bool

    def improves_on(self, other: Version) -> bool:
        now, before = (Counter(found.rule for found, _ in version.findings) for version in (self, other))
        return now < before and not self.abandoned

    def by_rule(self) -> dict[str, list[int]]:
        indexes: dict[str, list[int]] = {}
        for index, (found, _) in enumerate(self.findings):
            indexes.setdefault(found.rule, []).append(index)
        return indexes


class Rounds:
    def __init__(self, check: Callable[[bytes], Version | None], allows: Callable[[Fix], bool]) -> None:
        self.check, self._allows = check, allows
        self._checks_left = _MOST_CHECKS

    def run(self, version: Version, reported: Sequence[Diagnostic]) -> tuple[Version, int]:
        """Apply the fixes of `reported`. Return the best version, and how many of the fixes it lacks.

        Findings are chosen by position, since an old one may have the fingerprint of a new one. Others are left alone:
        a file checked by itself can seem to have faults that the whole run did not find.
        """
        places = {(found.rule, found.span) for found in reported}
        chosen = {index for index, (found, _) in enumerate(version.findings) if (found.rule, found.span) in places}
        refused: set[int] = set()
        while self._checks_left > 0:
            fixes = self._fixes(version, chosen - refused)
            if not (batch := splicing.compatible(fixes.values())):
                break
            accepted, better = self._apply_helpful(version, [], batch, version)
            tried = set(map(id, accepted or batch))
            indexes = {index for index, fix in fixes.items() if id(fix) in tried}
            if accepted:
                version, chosen, refused = better, _still_chosen(version, chosen, indexes, better), set()
            else:
                refused |= indexes
        return version, len(self._fixes(version, chosen))

    def _fixes(self, version: Version, indexes: Iterable[int]) -> dict[int, Fix]:
        return {index: fix for index in sorted(indexes) if (fix := version.findings[index][1]) and self._allows(fix)}

    def _apply_helpful(
        self, start: Version, accepted: list[Fix], batch: Sequence[Fix], best: Version
    ) -> tuple[list[Fix], Version]:
        """Apply as many fixes of `batch` as improve the text. A batch that does harm is halved to find the bad fix."""
        try:
            data = splicing.apply(start.data, start.source, [*accepted, *batch])
            trial = self.check(data) if self._checks_left > 0 else None
        except splicing.Unfixable:
            trial = None
        self._checks_left -= 1
        is_same_text = trial and trial.source.text == start.source.text
        if trial and trial.improves_on(best) and (is_same_text or any(fix.edits for fix in [*accepted, *batch])):
            return [*accepted, *batch], trial
        if len(batch) > 1 and self._checks_left > 0:
            for half in (batch[: len(batch) // 2], batch[len(batch) // 2 :]):
                accepted, best = self._apply_helpful(start, accepted, half, best)
        return accepted, best


def _still_chosen(before: Version, chosen: set[int], applied: set[int], after: Version) -> set[int]:
    """Find the chosen findings again after some fixes.

    Edits change positions and fingerprints, but not the order. Where the order cannot tell, a finding is dropped.
    """
    earlier, still = before.by_rule(), set()
    for rule, indexes in after.by_rule().items():
        left = [index for index in earlier[rule] if index not in applied]
        if chosen.issuperset(earlier[rule]):
            still.update(indexes)
        elif len(left) == len(indexes):
            still.update(
                new
                for old, new in zip(left, indexes, strict=True)
                if old in chosen and before.findings[old][0].sentence == after.findings[new][0].sentence
            )
    return still
