"""`annolint check`."""

from __future__ import annotations

from argparse import Namespace
from functools import partial

from validator.cli import fixer, request
from validator.cli.publisher import Publisher
from validator.cli.terminal import Terminal
from validator.config.setup import Setup
from validator.diagnostic import Report
from validator.engine import RunOptions
from validator.gate.run import run_gate


def main(arguments: Namespace, terminal: Terminal) -> int:
    fixer.refuse_standard_input(arguments)
    if arguments.watch:
        from validator.cli.watch import watch

        return watch(arguments, terminal, _check_once)
    return _check_once(arguments, terminal)


def _check_once(arguments: Namespace, terminal: Terminal) -> int:
    setup = request.set_up(arguments, terminal)
    strict = arguments.strict or setup.config.strict
    with request.inputs(arguments, terminal) as (paths, options):
        if arguments.list_files:
            from validator.cli.file_list import list_files

            return list_files(arguments, terminal, setup, paths, options)
        publisher = Publisher(arguments, terminal, setup, paths)
        report = fixer.run(arguments, terminal, setup, paths, options, partial(_gate, arguments, setup, paths))
    report.warnings_fail = strict
    report.notes += setup.review_rules.unused_in(arguments.rules)
    fixer.conclude(arguments, terminal, publisher, report)
    return max(report.exit_status(strict), int(arguments.diff and report.fixed > 0))


def _gate(arguments: Namespace, setup: Setup, paths: list[str], options: RunOptions) -> Report:
    baseline = None if arguments.no_baseline else arguments.baseline or setup.config.baseline
    if arguments.hook:
        from validator.gate.hook import run_hook

        return run_hook(setup, paths if arguments.paths else [], options, baseline, arguments.since)
    return run_gate(setup, paths, options, baseline, arguments.since)
