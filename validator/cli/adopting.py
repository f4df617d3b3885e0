"""`annolint init` and `annolint baseline`: switching the gate on in an existing corpus."""

from __future__ import annotations

import os
from argparse import Namespace
from collections import Counter

from validator import reports
from validator.cli import preparing
from validator.cli.terminal import Terminal
from validator.config.model import CONFIG_NAME
from validator.config.setup import Request, Setup
from validator.engine.run import run
from validator.errors import Place, Problem, SetupError
from validator.gate import baseline as baselines
from validator.gate import starter
from validator.gate.ledger import Entry, Ledger
from validator.paths import shown
from validator.reports.summary import count
from validator.wording import Text

_SNIPPETS = """
# .pre-commit-config.yaml
repos:
  - repo: ANNOLINT_GIT_URL
    rev: COMMIT
    hooks:
      - id: annolint

# .github/workflows/annolint.yml
on: [push, pull_request]
jobs:
  annolint:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: OWNER/annolint@COMMIT
"""
_NEXT_STEPS = Text(
    "Next, run `annolint baseline` and commit both files. Then add these, filling in the words in capitals:",
    "次に `annolint baseline` を実行し、2 つのファイルをコミットしてください。"
    "続いて、大文字の部分を埋めて次の設定を加えます:",
)


def init(arguments: Namespace, terminal: Terminal) -> int:
    habits = starter.observe(Setup(Request(lang=terminal.language)), arguments.paths or [os.curdir])
    text = starter.configuration(habits, terminal.language)
    try:
        with open(CONFIG_NAME, "x", encoding="utf-8", newline="\n", errors="backslashreplace") as file:
            file.write(text)
        terminal.say(Text(f"Wrote {CONFIG_NAME}.", f"{CONFIG_NAME} を作成しました。"))
    except FileExistsError:
        terminal.say(
            Text(
                f"{CONFIG_NAME} exists, and was left alone. A new one would be:\n",
                f"{CONFIG_NAME} はすでにあるため変更しません。新しく作るなら:\n",
            )
        )
        terminal.write(text + "\n")
    terminal.say(_NEXT_STEPS)
    terminal.write(_SNIPPETS)
    return 0


def _earlier(path: str, prune: bool) -> Counter[Entry]:
    """A file that is not a baseline is never overwritten."""
    is_blank = not os.path.isfile(path) or not os.path.getsize(path)
    return Counter() if is_blank and not prune else baselines.load(path).counts


def baseline(arguments: Namespace, terminal: Terminal) -> int:
    setup = preparing.set_up(arguments, terminal)
    path = arguments.output or setup.config.baseline or baselines.DEFAULT_NAME
    earlier, today = _earlier(path, arguments.prune), Ledger(baselines.folder_of(path))
    with preparing.inputs(arguments, terminal) as (paths, options):
        report = run(setup, paths, options._replace(is_new=today.record))
    for problem in report.problems:
        terminal.error(problem)
    if report.problems:
        raise SetupError(Text("the baseline was not written", "ベースラインは書き出していません"))
    covers = baselines.in_scope(today, setup, paths, report, whole=True)
    untouched = Counter({entry: number for entry, number in earlier.items() if not covers(entry)})
    counts = untouched | (earlier & today.counts if arguments.prune else today.counts)
    preparing.save(path, baselines.dumps(counts))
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
