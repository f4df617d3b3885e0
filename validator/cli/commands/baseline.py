"""`annolint baseline`."""

from __future__ import annotations

import os
from argparse import Namespace
from collections import Counter

from validator import reports
from validator.cli import request
from validator.cli.terminal import Terminal
from validator.config.model import CONFIG_NAME
from validator.engine import run
from validator.errors import Place, Problem, SetupError
from validator.gate import baseline as baselines
from validator.gate.ledger import Entry, Ledger
from validator.paths import shown
from validator.reports.summary import count
from validator.wording import Text


def _earlier(path: str, prune: bool) -> Counter[Entry]:
    """A file that is not a baseline is never overwritten."""
    is_blank = not os.path.isfile(path) or not os.path.getsize(path)
    return Counter() if is_blank and not prune else baselines.load(path).counts


def main(arguments: Namespace, terminal: Terminal) -> int:
    setup = request.set_up(arguments, terminal)
    path = arguments.output or setup.config.baseline or baselines.DEFAULT_NAME
    earlier, today = _earlier(path, arguments.prune), Ledger(baselines.folder_of(path))
    with request.inputs(arguments, terminal) as (paths, options):
        report = run(setup, paths, options._replace(is_new=today.record))
    for problem in report.problems:
        terminal.error(problem)
    if report.problems:
        raise SetupError(Text("the baseline was not written", "ベースラインは書き出していません"))
    covers = baselines.in_scope(today, setup, paths, report, whole=True)
    untouched = Counter({entry: number for entry, number in earlier.items() if not covers(entry)})
    counts = untouched | (earlier & today.counts if arguments.prune else today.counts)
    request.save(path, baselines.dumps(counts))
    total, removed, name = counts.total(), (earlier - counts).total(), shown(path)
    if arguments.prune:
        terminal.say(
            Text(
                f"Removed {removed:,} from {name}; {total:,} remain.",
                f"{name} から {removed:,} 件を削除しました(残り {total:,} 件)。",
            )
        )
    else:
        terminal.say(
            Text(f"Recorded {count(total, 'finding')} in {name}.", f"{total:,} 件の指摘を {name} に記録しました。")
        )
    if os.path.abspath(path) != setup.config.baseline:
        text = Text(
            f"to use it, set `baseline:` in {CONFIG_NAME} or pass --baseline",
            f"使うには {CONFIG_NAME} の baseline: か --baseline で指定します",
        )
        terminal.note(Problem(text, Place(name)))
    if report.diagnostics:
        terminal.say(Text("A file that cannot be read is never recorded:", "読めないファイルは記録できません:"))
        terminal.write(reports.render("concise", report, reports.Presentation(setup.language, setup.catalog.rule)))
    return report.exit_status()
