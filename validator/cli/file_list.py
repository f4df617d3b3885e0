"""`--list-files`: how each file under the named paths ends, and why."""

from __future__ import annotations

from argparse import Namespace

from validator.cli.terminal import Terminal
from validator.config.setup import Setup
from validator.engine import Fate, RunOptions, run
from validator.reports.encoding import to_json
from validator.wording import visible


def list_files(arguments: Namespace, terminal: Terminal, setup: Setup, paths: list[str], options: RunOptions) -> int:
    """Only reading a file tells whether it fails, so this is a real run, whose findings are not shown."""
    fates: list[Fate] = []
    report = run(setup, paths, options._replace(on_file=fates.append))
    for note in report.notes:
        terminal.note(note)
    for problem in report.problems:
        terminal.error(problem)
    rows = [(path, state, why.pick(setup.language)) for path, state, why in fates]
    if arguments.format == "json":
        terminal.write(to_json([{"path": path, "state": state, "why": why} for path, state, why in rows]), as_utf8=True)
    else:
        terminal.write("".join(f"{state}\t{visible(path)}\t{visible(why)}\n" for path, state, why in rows))
    return 2 if report.problems else int(any(fate.state == "failed" for fate in fates))
