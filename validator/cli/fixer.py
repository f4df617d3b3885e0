"""`--fix`, `--unsafe-fixes` and `--diff`, for the commands that have them."""

from __future__ import annotations

from argparse import Namespace
from collections.abc import Callable

from validator.cli.publisher import Publisher
from validator.cli.terminal import Terminal
from validator.config.setup import Setup
from validator.diagnostic import Report
from validator.engine import Findings, RunOptions
from validator.errors import SetupError
from validator.reports import summary
from validator.wording import Text


def _is_asked_for(arguments: Namespace) -> bool:
    return bool(arguments.fix or arguments.unsafe_fixes or arguments.diff)


def refuse_standard_input(arguments: Namespace) -> None:
    if "-" in arguments.paths and (vars(arguments).get("watch") or (_is_asked_for(arguments) and not arguments.diff)):
        raise SetupError(
            Text("standard input cannot be fixed or watched", "標準入力には --fix や --watch を使えません")
        )


def run(
    arguments: Namespace,
    terminal: Terminal,
    setup: Setup,
    paths: list[str],
    options: RunOptions,
    check: Callable[[], Findings],
    make_report: Callable[[Findings], Report] = Findings.report,
) -> Report:
    """Call `check`, apply the fixes if they were asked for, and return the report of what is left."""
    findings = check()
    if not _is_asked_for(arguments):
        return make_report(findings)
    from validator.fixing.patch import patch
    from validator.fixing.run import FixRun

    fixing = FixRun(setup, findings, arguments.unsafe_fixes, options.overlay)
    for path, repair in fixing.repairs(paths):
        if arguments.diff:
            terminal.write(patch(path, repair, setup.language, setup.request.show_private))
            fixing.fixed += repair.fixed
        else:
            fixing.write(path, repair)
    report = make_report(check() if fixing.changed else findings)
    report.diagnostics = [*map(fixing.without_failed_fix, report.diagnostics)]
    report.crowded_out = [*map(fixing.without_failed_fix, report.crowded_out)]
    report.fixed, report.changed = fixing.fixed, fixing.changed
    report.problems += fixing.problems
    report.notes += fixing.notes
    return report


def conclude(arguments: Namespace, terminal: Terminal, publisher: Publisher, report: Report) -> None:
    """Publish the report. With `--diff`, print only the notes and the count, since the diff replaces the report."""
    if not arguments.diff:
        publisher.publish(report)
        return
    publisher.print_notes_and_problems(report)
    text = Text(f"Would fix {summary.count(report.fixed, 'finding')}.", f"{report.fixed:,} 件を修正できます。")
    terminal.log(text.pick(terminal.language))
