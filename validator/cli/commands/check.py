"""`annolint check`."""

from __future__ import annotations

from argparse import Namespace
from functools import partial

from validator.cli import fixer, request
from validator.cli.publisher import Publisher
from validator.cli.terminal import Terminal
from validator.config.setup import Setup
from validator.engine import Findings, RunOptions, collect
from validator.gate.run import run_gate
from validator.wording import visible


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
            return _list_files(arguments, terminal, setup, paths, options)
        publisher = Publisher(arguments, terminal, setup, paths)
        report = fixer.run(arguments, terminal, setup, paths, options, partial(_gate, arguments, setup, paths, options))
    report.warnings_fail = strict
    report.notes += setup.review_rules.unused_in(arguments.rules)
    fixer.conclude(arguments, terminal, publisher, report)
    return max(report.exit_status(strict), int(arguments.diff and report.fixed > 0))


def _gate(arguments: Namespace, setup: Setup, paths: list[str], options: RunOptions) -> Findings:
    baseline = None if arguments.no_baseline else arguments.baseline or setup.config.baseline
    if arguments.hook:
        from validator.gate.hook import run_hook

        return run_hook(setup, paths if arguments.paths else [], options, baseline, arguments.since)
    return run_gate(setup, paths, options, baseline, arguments.since)


def _list_files(arguments: Namespace, terminal: Terminal, setup: Setup, paths: list[str], options: RunOptions) -> int:
    """Print each file's status. Only reading a file tells if it fails, so this is a real run without its findings."""
    findings = collect(setup, paths, options._replace(list_files=True))
    for note in findings.notes:
        terminal.note(note)
    for problem in findings.problems:
        terminal.error(problem)
    rows = [(path, state, why.pick(setup.language)) for path, state, why in findings.statuses]
    if arguments.format == "json":
        from validator.reports.json_report import to_json

        terminal.write(to_json([{"path": path, "state": state, "why": why} for path, state, why in rows]), as_utf8=True)
    else:
        terminal.write("".join(f"{state}\t{visible(path)}\t{visible(why)}\n" for path, state, why in rows))
    return 2 if findings.problems else int(any(status.state == "failed" for status in findings.statuses))
