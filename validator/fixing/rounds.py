"""Fix one text in rounds: apply, check again, and keep only what makes nothing worse."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from typing import NamedTuple

from validator.diagnostic import Diagnostic, Fix
from validator.fixing import splicing
from validator.source import Source
from validator.wording import Text

_MOST_CHECKS = 200
CANNOT_STORE = Text(
    "the file cannot be saved with every character as it is", "すべての文字をそのまま保存することができないためです"
)
NO_EFFECT = Text("it would not remove the finding", "修正しても指摘がなくならないためです")
_NOT_TRIED = Text("too many other fixes of this file failed", "このファイルで失敗した修正が多すぎるためです")


class HeldBack(NamedTuple):
    """A fix that was left out."""

    line: int
    column: int
    rule: str
    reason: Text

    @classmethod
    def of(cls, found: Diagnostic, reason: Text) -> HeldBack:
        return cls(found.line, found.column, found.rule, reason)


def harm(before: Counter[str], after: Counter[str]) -> Text | None:
    """Name the rules that have more findings after a fix, if there are any."""
    if not (added := sorted(after - before)):
        return None
    return Text(f"it would add a finding of {', '.join(added)}", f"修正すると {'、'.join(added)} の指摘が出るためです")


class Version(NamedTuple):
    """One content of a file or a part, with what a check finds in it."""

    data: bytes
    source: Source
    findings: list[tuple[Diagnostic, Fix | None]]
    abandoned: bool
    private: bool
    configured: Counter[str]
    """How many findings each configured rule has, if the run shows other rules than those."""

    def why_no_better(self, other: Version) -> Text | None:
        before, now = (Counter(found.rule for found, _ in version.findings) for version in (other, self))
        if reason := harm(before, now) or harm(other.configured, self.configured):
            return reason
        return NO_EFFECT if now == before or self.abandoned else None

    def by_rule(self) -> dict[str, list[int]]:
        indexes: dict[str, list[int]] = {}
        for index, (found, _) in enumerate(self.findings):
            indexes.setdefault(found.rule, []).append(index)
        return indexes


class Rounds:
    def __init__(self, check: Callable[[bytes], Version | None], allows: Callable[[Fix], bool]) -> None:
        self.check, self._allows = check, allows
        self._checks_left = _MOST_CHECKS
        self._reasons: dict[str, Text] = {}
        """Why each fix failed when it was tried alone, by its `repr`."""

    def run(self, version: Version, reported: Sequence[Diagnostic]) -> tuple[Version, list[HeldBack]]:
        """Apply the fixes of `reported`. Return the best version, and the fixes that it lacks.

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
        left = [version.findings[index] for index in self._fixes(version, chosen)]
        return version, [HeldBack.of(found, self._reasons.get(repr(fix), _NOT_TRIED)) for found, fix in left]

    def _fixes(self, version: Version, indexes: Iterable[int]) -> dict[int, Fix]:
        return {index: fix for index in sorted(indexes) if (fix := version.findings[index][1]) and self._allows(fix)}

    def _apply_helpful(
        self, start: Version, accepted: list[Fix], batch: Sequence[Fix], best: Version
    ) -> tuple[list[Fix], Version]:
        """Apply as many fixes of `batch` as improve the text. A batch that does harm is halved to find the bad fix."""
        if self._checks_left <= 0:
            return accepted, best
        self._checks_left -= 1
        trial = self._try(start, [*accepted, *batch], best)
        if isinstance(trial, Version):
            return [*accepted, *batch], trial
        if len(batch) == 1:
            self._reasons[repr(batch[0])] = trial
        else:
            for half in (batch[: len(batch) // 2], batch[len(batch) // 2 :]):
                accepted, best = self._apply_helpful(start, accepted, half, best)
        return accepted, best

    def _try(self, start: Version, fixes: list[Fix], best: Version) -> Version | Text:
        """Return the version that the fixes make, or why it is no better than `best`."""
        try:
            trial = self.check(splicing.apply(start.data, start.source, fixes))
        except splicing.Unfixable:
            return CANNOT_STORE
        if trial is None:
            return Text("the file would no longer be corpus data", "コーパスのファイルとして読めなくなるためです")
        if trial.source.text != start.source.text and not any(fix.edits for fix in fixes):
            return CANNOT_STORE
        return trial.why_no_better(best) or trial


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
