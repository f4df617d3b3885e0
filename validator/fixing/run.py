"""`--fix` and `--diff` over a whole run."""

from __future__ import annotations

import difflib
from collections.abc import Iterator, Sequence

from validator.config.setup import Setup
from validator.diagnostic import Diagnostic
from validator.engine import GZIP_MAGIC, Inspector, RunOptions, run
from validator.errors import Place, Problem
from validator.fixing.repair import Repair, Repairer
from validator.storage import ChangedMeanwhile, write_atomically
from validator.wording import Language, Text, visible

_NOT_PLAIN = Text("not fixed: the file is compressed or too large", "圧縮されているか大きすぎるため、修正しません")
_CHANGED = Text("not fixed: the file changed meanwhile", "検査中にファイルが変更されたため、修正しませんでした")
_PRIVATE = Text("the changes are not shown: the file may hold names", "人名を含む可能性があるため、差分は表示しません")
_STORAGE_ONLY = Text("only the encoding, BOM or line ends change", "文字コード・BOM・改行コードだけが変わります")


class FixRun:
    def __init__(self, setup: Setup, unsafe: bool) -> None:
        self._setup, self._unsafe = setup, unsafe
        self.fixed = 0
        self.problems: list[Problem] = []
        self.notes: list[Problem] = []

    def repairs(self, paths: Sequence[str], options: RunOptions) -> Iterator[tuple[str, Repair]]:
        """Each file that would change."""
        fixable: dict[str, set[str]] = {}

        def note(diagnostic: Diagnostic) -> bool:
            if diagnostic.fix and (diagnostic.fix.safe or self._unsafe):
                fixable.setdefault(diagnostic.path, set()).add(diagnostic.fingerprint)
            return False

        run(self._setup, paths, options._replace(is_new=note))
        repairer, inspector = Repairer(self._setup, self._unsafe), Inspector(self._setup, options.overlay)
        for target in inspector.targets(paths):
            if not (target.reported and target.path in fixable):
                continue
            try:
                with inspector.open_stored(target) as stream:
                    data = stream.read(self._setup.limits.document_size + 1)
                if data.startswith(GZIP_MAGIC) or len(data) > self._setup.limits.document_size:
                    self.notes.append(Problem(_NOT_PLAIN, Place(target.path)))
                    continue
                repair = repairer.repair(target, data, fixable[target.path])
            except OSError as error:
                self._failed(target.path, error)
                continue
            if repair and repair.withheld:
                text = Text(
                    f"{repair.withheld} of its fixes were left out: they would add a finding, or cannot be stored",
                    f"別の指摘が生じるか保存できないため、{repair.withheld} 件の修正を見送りました",
                )
                self.notes.append(Problem(text, Place(target.path)))
            if repair and repair.fixed:
                yield target.path, repair

    def write(self, path: str, repair: Repair) -> None:
        try:
            write_atomically(path, repair.after.data, expected=repair.before.data)
            self.fixed += repair.fixed
        except ChangedMeanwhile:
            self.problems.append(Problem(_CHANGED, Place(path)))
        except OSError as error:
            self._failed(path, error)

    def _failed(self, path: str, error: OSError) -> None:
        reason = error.strerror or type(error).__name__
        text = Text(f"not fixed, and left as it was: {reason}", f"修正できなかったため、元のままです: {reason}")
        self.problems.append(Problem(text, Place(path)))


def diff(path: str, repair: Repair, language: Language) -> str:
    name = visible(path)
    before, after = (state.reading.source.text for state in (repair.before, repair.after))
    if repair.before.reading.private or before == after:
        return f"# {name}: {(_PRIVATE if repair.before.reading.private else _STORAGE_ONLY).pick(language)}\n"
    lines = difflib.unified_diff(_lines(before), _lines(after), f"a/{name}", f"b/{name}", n=2)
    # A context line starts with one space, after which a CI runner would take "::" for a command.
    return "".join(" \\x3a" + line.lstrip()[1:] if line.lstrip().startswith("::") else line for line in lines)


def _lines(text: str) -> list[str]:
    *whole, last = ("\t".join(map(visible, line.split("\t"))) for line in text.split("\n"))
    lines = [f"{line}\n" for line in whole]
    return [*lines, f"{last}\n\\ No newline at end of file\n"] if last else lines
