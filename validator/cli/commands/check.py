"""`annolint check`."""

from __future__ import annotations

import os
from argparse import Namespace
from collections.abc import Iterable
from functools import partial, reduce
from operator import iadd
from typing import TYPE_CHECKING

from validator.cli import fixer, request
from validator.cli.publisher import Publisher
from validator.cli.terminal import Terminal
from validator.config.setup import Setup
from validator.engine import Findings, RunOptions, collect
from validator.gate.projects import Project, find_projects, unused_configs
from validator.gate.run import run_gate
from validator.wording import visible

if TYPE_CHECKING:
    from validator.gate.hook import Staged


def main(arguments: Namespace, terminal: Terminal) -> int:
    fixer.refuse_standard_input(arguments)
    if arguments.watch:
        from validator.cli.watch import watch

        return watch(arguments, terminal, _check_once)
    return _check_once(arguments, terminal)


def _check_once(arguments: Namespace, terminal: Terminal) -> int:
    asked, staged = request.from_arguments(arguments), None
    if arguments.hook and not arguments.list_files:
        from validator.gate.hook import staged_changes

        staged = staged_changes()
    with request.inputs(arguments, terminal) as (paths, options):
        paths = paths if arguments.paths or not staged else []
        projects = find_projects(asked, paths, options.overlay, staged.paths if staged else ())
        setups = [request.set_up_request(asked._replace(config=one.config), terminal) for one in projects]
        if arguments.list_files:
            return _list_files(arguments, terminal, zip(setups, projects, strict=True), options)
        publisher = Publisher(arguments, terminal, setups, paths or [os.curdir])
        reports = []
        for setup, project in zip(setups, projects, strict=True):
            own = project.without_nested(options)
            top = os.getcwd() if asked.config else setup.locations.root
            gate = partial(_gate, arguments, setup, project.paths, own, staged, top)
            reports.append(report := fixer.run(arguments, terminal, setup, project.paths or [top], own, gate))
            report.warnings_fail = arguments.strict or setup.config.strict
            report.notes += setup.review_rules.unused_in(arguments.rules)
            report.notes += [] if arguments.config else unused_configs(setup, report.paths)
    report = reduce(iadd, reports)
    fixer.conclude(arguments, terminal, publisher, report)
    return max(report.exit_status(), int(arguments.diff and report.fixed > 0))


def _gate(
    arguments: Namespace, setup: Setup, paths: list[str], options: RunOptions, staged: Staged | None, top: str
) -> Findings:
    baseline = None if arguments.no_baseline else arguments.baseline or setup.config.baseline
    if staged:
        from validator.gate.hook import run_hook

        return run_hook(setup, paths, options, baseline, arguments.since, staged, top)
    return run_gate(setup, paths, options, baseline, arguments.since)


def _list_files(
    arguments: Namespace, terminal: Terminal, projects: Iterable[tuple[Setup, Project]], options: RunOptions
) -> int:
    """Print each file's status. Only reading a file tells if it fails, so this is a real run without its findings."""
    options = options._replace(list_files=True)
    runs = [collect(setup, project.paths, project.without_nested(options)) for setup, project in projects]
    problems = [problem for findings in runs for problem in findings.problems]
    statuses = sorted(status for findings in runs for status in findings.statuses)
    for note in (note for findings in runs for note in findings.notes):
        terminal.note(note)
    for problem in problems:
        terminal.error(problem)
    rows = [(path, state, why.pick(terminal.language)) for path, state, why in statuses]
    if arguments.format == "json":
        from validator.reports.json_report import to_json

        terminal.write(to_json([{"path": path, "state": state, "why": why} for path, state, why in rows]), as_utf8=True)
    else:
        terminal.write("".join(f"{state}\t{visible(path)}\t{visible(why)}\n" for path, state, why in rows))
    return 2 if problems else int(any(status.state == "failed" for status in statuses))
