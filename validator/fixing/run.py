"""`--fix` and `--diff` over a whole run."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from validator.config.setup import Setup
from validator.diagnostic import Diagnostic
from validator.engine import Findings, Inspector, Overlay
from validator.errors import Place, Problem, system_reason
from validator.fixing.repair import Repair, Repairer
from validator.storage import ChangedMeanwhile, write_atomically
from validator.wording import Text

_NOT_PLAIN = Text(
    "not fixed: the file is compressed or too large", "ファイルが圧縮されているか大きすぎるため、修正しませんでした"
)
_CHANGED = Text("not fixed: the file changed meanwhile", "検査中にファイルが変更されたため、修正しませんでした")


class FixRun:
    """Fixes the new findings of one run, and no others."""

    def __init__(self, setup: Setup, findings: Findings, unsafe: bool, overlay: Overlay | None = None) -> None:
        self._most_bytes = setup.limits.document_size
        self._repairer = Repairer(setup, unsafe, overlay, findings.reference)
        self._inspector = Inspector(setup, overlay)
        self._reported: dict[str, list[Diagnostic]] = {}
        self.fixed = 0
        self.changed: list[str] = []
        self.problems: list[Problem] = []
        self.notes: list[Problem] = []
        for found in findings.new():
            if found.fix and self._repairer.allows(found.fix):
                self._reported.setdefault(found.path, []).append(found)

    def repairs(self, paths: Sequence[str]) -> Iterator[tuple[str, Repair]]:
        """Yield each file that would change, with its repair."""
        for target in self._inspector.targets(paths) if self._reported else ():
            if not (target.reported and target.path in self._reported):
                continue
            try:
                with self._inspector.open_stored(target) as stream:
                    data = stream.read(self._most_bytes + 1)
                if not self._repairer.can_rewrite(data):
                    self.notes.append(Problem(_NOT_PLAIN, Place(target.path)))
                    continue
                repair = self._repairer.repair(target, data, self._reported.pop(target.path))
            except OSError as error:
                self._failed(target.path, error)
                continue
            if repair.withheld:
                text = Text(
                    f"{repair.withheld} of its fixes were left out: they would add a finding, "
                    "or the encoding cannot hold every character as it is",
                    f"{repair.withheld} 件の修正を見送りました。修正すると別の指摘が出るか、"
                    "文字コードの都合で別の文字に変わってしまう文字があるためです",
                )
                self.notes.append(Problem(text, Place(target.path)))
            if repair.fixed:
                yield target.path, repair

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
