"""`annolint baseline`."""

from __future__ import annotations

from argparse import Namespace

from validator import reports
from validator.cli import request
from validator.cli.terminal import Terminal
from validator.config.model import BASELINE_NAME, CONFIG_NAME
from validator.errors import Place, Problem, SetupError
from validator.gate import baseline, baseline_update
from validator.paths import real_path, shown
from validator.reports.summary import count
from validator.wording import Text

_HOW_TO_USE = Text(
    f"to use it, set `baseline:` in {CONFIG_NAME} or pass --baseline",
    f"このベースラインを使うには、{CONFIG_NAME} の baseline: か --baseline で指定します",
)


def main(arguments: Namespace, terminal: Terminal) -> int:
    setup = request.set_up(arguments, terminal)
    path = arguments.output or setup.config.baseline or BASELINE_NAME
    admit: baseline_update.Admit = (
        "new rules" if arguments.new_rules else "nothing" if arguments.prune else "everything"
    )
    # A file that is not a baseline is never overwritten, and a conflict is no reason to admit everything.
    if admit == "everything":
        sides = [baseline_update.blank() if baseline_update.is_blank(path) else baseline.load(path)]
    else:
        sides = baseline.sides(path)
    with request.inputs(arguments, terminal) as (paths, options):
        written, report = baseline_update.record(sides, baseline.folder_of(path), admit, setup, paths, options)
    for note in report.notes:
        terminal.note(note)
    for problem in report.problems:
        terminal.error(problem)
    if report.problems:
        raise SetupError(Text("the baseline was not written", "エラーがあったため、ベースラインは書き出していません"))
    request.save(path, baseline.dumps(written))
    terminal.say(_outcome(admit, sides, written, shown(path)))
    if real_path(path) != real_path(setup.config.baseline or ""):
        terminal.note(Problem(_HOW_TO_USE, Place(shown(path))))
    if report.diagnostics:
        terminal.say(
            Text(
                "A file that cannot be read is never recorded:",
                "読み込めないファイルの指摘は、ベースラインに記録できません:",
            )
        )
        terminal.write(reports.render("concise", report, reports.Presentation(setup.language, setup.catalog.rule)))
    return report.exit_status()


def _outcome(
    admit: baseline_update.Admit, sides: list[baseline.Baseline], written: baseline.Baseline, name: str
) -> Text:
    total, before = written.counts.total(), sides[0].counts
    if admit == "everything":
        return Text(f"Recorded {count(total, 'finding')} in {name}.", f"{total:,} 件の指摘を {name} に記録しました。")
    if len(sides) > 1:
        return Text(
            f"Resolved the conflict in {name}; {total:,} remain.", f"{name} の競合を解消しました(残り {total:,} 件)。"
        )
    if admit == "new rules":
        rules = {entry.rule for entry in before}
        added = sum(number for entry, number in written.counts.items() if entry.rule not in rules)
        return Text(
            f"Admitted {count(added, 'finding')} of new rules to {name}; it holds {total:,}.",
            f"新しい規則の指摘 {added:,} 件を {name} に記録しました(全部で {total:,} 件)。",
        )
    removed = before.total() - total
    return Text(
        f"Removed {removed:,} from {name}; {total:,} remain.",
        f"{name} から {removed:,} 件を削除しました(残り {total:,} 件)。",
    )
