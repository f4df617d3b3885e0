"""`annolint check`."""

from __future__ import annotations

from argparse import Namespace

from validator.cli import request
from validator.cli.publisher import Publisher
from validator.cli.terminal import Terminal
from validator.config.setup import Setup
from validator.diagnostic import Report
from validator.engine import RunOptions
from validator.errors import SetupError
from validator.gate.run import run_gate
from validator.reports import summary
from validator.wording import Text


def main(arguments: Namespace, terminal: Terminal) -> int:
    if "-" in arguments.paths and (arguments.watch or (_fixes(arguments) and not arguments.diff)):
        raise SetupError(
            Text("standard input cannot be fixed or watched", "標準入力には --fix や --watch を使えません")
        )
    if arguments.watch:
        from validator.cli.watch import watch

        return watch(arguments, terminal, _check_once)
    return _check_once(arguments, terminal)


def _fixes(arguments: Namespace) -> bool:
    return bool(arguments.fix or arguments.unsafe_fixes or arguments.diff)


def _check_once(arguments: Namespace, terminal: Terminal) -> int:
    setup = request.set_up(arguments, terminal)
    strict = arguments.strict or setup.config.strict
    with request.inputs(arguments, terminal) as (paths, options):
        if arguments.list_files:
            from validator.cli.file_list import list_files

            return list_files(arguments, terminal, setup, paths, options)
        publisher = Publisher(arguments, terminal, setup, paths)
        if _fixes(arguments):
            report = _fix_and_check(arguments, terminal, setup, paths, options)
        else:
            report = _gate(arguments, setup, paths, options)
    if arguments.diff:
        publisher.tell_troubles(report)
        fixed = report.fixed
        terminal.log(
            Text(f"Would fix {summary.count(fixed, 'finding')}.", f"{fixed:,} 件を修正できます。").pick(setup.language)
        )
        return max(report.exit_status(strict), int(fixed > 0))
    report.warnings_fail = strict
    publisher.publish(report)
    return report.exit_status(strict)


def _gate(arguments: Namespace, setup: Setup, paths: list[str], options: RunOptions) -> Report:
    baseline = None if arguments.no_baseline else arguments.baseline or setup.config.baseline
    if arguments.hook:
        from validator.gate.hook import run_hook

        return run_hook(setup, paths if arguments.paths else [], options, baseline, arguments.since)
    return run_gate(setup, paths, options, baseline, arguments.since)


def _fix_and_check(
    arguments: Namespace, terminal: Terminal, setup: Setup, paths: list[str], options: RunOptions
) -> Report:
    from validator.fixing.patch import patch
    from validator.fixing.run import FixRun

    fixing = FixRun(setup, arguments.unsafe_fixes, options.overlay)
    report = _gate(arguments, setup, paths, options._replace(on_finding=fixing.note))
    for path, repair in fixing.repairs(paths):
        if arguments.diff:
            terminal.write(patch(path, repair, setup.language, setup.request.show_private))
            fixing.fixed += repair.fixed
        else:
            fixing.write(path, repair)
    if fixing.changed:
        report = _gate(arguments, setup, paths, options)
    report.fixed, report.changed = fixing.fixed, fixing.changed
    report.problems += fixing.problems
    report.notes += fixing.notes
    return report
