"""`--fix` and `--diff` over a whole run."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from validator.config.setup import Setup
from validator.diagnostic import Diagnostic
from validator.engine import Findings, Inspector, Overlay
from validator.errors import Place, Problem, system_reason
from validator.fixing.repair import Repair, Repairer
from validator.fixing.rounds import HeldBack
from validator.storage import ChangedMeanwhile, write_atomically
from validator.wording import Text

_NOT_PLAIN = Text(
    "not fixed: the file is compressed or too large", "ファイルが圧縮されているか大きすぎるため、修正しませんでした"
)
_CHANGED = Text("not fixed: the file changed meanwhile", "検査中にファイルが変更されたため、修正しませんでした")
_MOST_LINES_NAMED = 10


class FixRun:
    """Fixes the new findings of one run, and no others."""

    def __init__(self, setup: Setup, findings: Findings, unsafe: bool, overlay: Overlay | None = None) -> None:
        self._most_bytes = setup.limits.document_size
        self._repairer = Repairer(setup, unsafe, overlay, findings)
        self._inspector = Inspector(setup, overlay)
        self._reported: dict[str, list[Diagnostic]] = {}
        self._affected = [path for path, _ in findings.jobs]
        """A hook is not given the file whose rels an edit of its neighbour has left stale."""
        self._held_back: set[tuple[str, str]] = set()
        """Each file and rule of which a fix was left out."""
        self.fixed = 0
        self.changed: list[str] = []
        self.problems: list[Problem] = []
        self.notes: list[Problem] = []
        for found in findings.new():
            if found.fix and self._repairer.allows(found.fix):
                self._reported.setdefault(found.path, []).append(found)

    def repairs(self, paths: Sequence[str]) -> Iterator[tuple[str, Repair]]:
        """Yield each file that would change, with its repair."""
        for target in self._inspector.targets([*paths, *self._affected]) if self._reported else ():
            if not (target.reported and target.path in self._reported):
                continue
            try:
                with self._inspector.open_stored(target) as stream:
                    data = stream.read(self._most_bytes + 1)
                if not self._repairer.can_rewrite(data):
                    self.notes.append(Problem(_NOT_PLAIN, Place(target.path)))
                    self._held_back.update((target.path, found.rule) for found in self._reported[target.path])
                    continue
                repair = self._repairer.repair(target, data, self._reported.pop(target.path))
            except OSError as error:
                self._failed(target.path, error)
                continue
            self._held_back.update((target.path, one.rule) for one in repair.held_back)
            self.notes += _notes(target.path, repair.held_back)
            if repair.fixed:
                yield target.path, repair

    def without_failed_fix(self, found: Diagnostic) -> Diagnostic:
        """Take the fix from a finding that is left after fixing, if it was tried. Trying again would not help."""
        failed = found.fix and self._repairer.allows(found.fix) and (found.path, found.rule) in self._held_back
        return found._replace(fix=None) if failed else found

    def write(self, path: str, repair: Repair) -> None:
        try:
            write_atomically(path, repair.after, expected=repair.before)
            self.fixed += repair.fixed
            self.changed.append(path)
        except ChangedMeanwhile:
            self.problems.append(Problem(_CHANGED, Place(path)))
        except OSError as error:
            self._failed(path, error)

    def _failed(self, path: str, error: OSError) -> None:
        text = Text("not fixed, and left as it was: ", "修正を書き込めなかったため、ファイルは元のままです: ").plus(
            system_reason(error)
        )
        self.problems.append(Problem(text, Place(path)))


def _notes(path: str, held_back: Sequence[HeldBack]) -> Iterator[Problem]:
    """Yield one note for each rule and reason."""
    alike: dict[tuple[str, Text], list[HeldBack]] = {}
    for one in held_back:
        alike.setdefault((one.rule, one.reason), []).append(one)
    for (rule, reason), (first, *rest) in alike.items():
        text = Text(f"the fix of {rule} was left out: ", f"{rule} の修正を見送りました。").plus(reason)
        if others := sorted({one.line for one in rest} - {first.line}):
            more = ", ".join(map(str, others[:_MOST_LINES_NAMED])) + (", …" if others[_MOST_LINES_NAMED:] else "")
            text = text.plus(Text(f" (also on line {more})", f"({more} 行目も同様)"))
        yield Problem(text, Place(path, first.line, first.column))
