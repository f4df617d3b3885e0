"""`annolint check`."""

from __future__ import annotations

import os
from argparse import Namespace

from validator import formats, reports
from validator.cli import request
from validator.cli.terminal import Terminal
from validator.config.setup import Setup
from validator.diagnostic import Report
from validator.engine import RunOptions
from validator.errors import Place, SetupError
from validator.gate.run import run_gate
from validator.reports import Presentation, summary
from validator.wording import Text


def main(arguments: Namespace, terminal: Terminal) -> int:
    if "-" in arguments.paths and (arguments.watch or (_fixes(arguments) and not arguments.diff)):
        raise SetupError(
            Text("standard input cannot be fixed or watched", "標準入力には --fix や --watch を使えません")
        )
    for _, path in _report_files(arguments):
        if formats.extension(path) in (*formats.EXTENSIONS, *formats.COMPANION_EXTENSIONS):
            raise SetupError(
                Text("a report must not replace corpus data", "コーパスのファイルには報告を書けません"), Place(path)
            )
    if arguments.watch:
        from validator.cli.watch import watch

        return watch(arguments, terminal, _check_once)
    return _check_once(arguments, terminal)


def _fixes(arguments: Namespace) -> bool:
    return bool(arguments.fix or arguments.unsafe_fixes or arguments.diff)


def _report_files(arguments: Namespace) -> list[tuple[str, str]]:
    return [*arguments.report, *([(arguments.format, arguments.output)] if arguments.output else [])]


def _check_once(arguments: Namespace, terminal: Terminal) -> int:
    setup = request.set_up(arguments, terminal)
    strict = arguments.strict or setup.config.strict
    with request.inputs(arguments, terminal) as (paths, options):
        if _fixes(arguments):
            report = _fix_and_check(arguments, terminal, setup, paths, options)
        else:
            report = _gate(arguments, setup, paths, options)
    for note in report.notes:
        terminal.note(note)
    for problem in report.problems:
        terminal.error(problem)
    if arguments.diff:
        fixed = report.fixed
        terminal.log(
            Text(f"Would fix {summary.count(fixed, 'finding')}.", f"{fixed:,} 件を修正できます。").pick(setup.language)
        )
        return max(report.exit_status(strict), int(fixed > 0))
    _publish(arguments, terminal, report, Presentation(setup.language, setup.catalog.rule, False, arguments.statistics))
    return report.exit_status(strict)


def _gate(arguments: Namespace, setup: Setup, paths: list[str], options: RunOptions) -> Report:
    baseline = None if arguments.no_baseline else arguments.baseline or setup.config.baseline
    return run_gate(setup, paths, options, baseline, arguments.since)


def _fix_and_check(
    arguments: Namespace, terminal: Terminal, setup: Setup, paths: list[str], options: RunOptions
) -> Report:
    from validator.fixing.run import FixRun, diff

    fixing = FixRun(setup, arguments.unsafe_fixes)
    for path, repair in fixing.repairs(paths, options):
        if arguments.diff:
            terminal.write(diff(path, repair, setup.language))
            fixing.fixed += repair.fixed
        else:
            fixing.write(path, repair)
    report = _gate(arguments, setup, paths, options)
    report.fixed = fixing.fixed
    report.problems += fixing.problems
    report.notes += fixing.notes
    return report


def _publish(arguments: Namespace, terminal: Terminal, report: Report, plain: Presentation) -> None:
    for name, path in _report_files(arguments):
        request.save(path, reports.render(name, report, plain))
    coloured = plain._replace(colour=terminal.colour())
    if arguments.output and arguments.format in reports.FOR_PEOPLE:
        terminal.write(summary.closing(report, coloured))
    elif arguments.output or arguments.format in reports.FOR_PEOPLE:
        terminal.write(reports.render("text" if arguments.output else arguments.format, report, coloured))
    else:
        terminal.write(reports.render(arguments.format, report, plain), as_utf8=True)
    if arguments.format == "github" and (summary_path := os.environ.get("GITHUB_STEP_SUMMARY")):
        from validator.reports.github import step_summary

        with open(summary_path, "a", encoding="utf-8", errors="backslashreplace") as file:
            file.write(step_summary(report, plain))
