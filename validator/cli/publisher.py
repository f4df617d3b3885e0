"""Send a report where `--format`, `--output` and `--report` say."""

from __future__ import annotations

import sys
from argparse import Namespace
from collections.abc import Sequence
from contextlib import suppress
from functools import partial

from validator import reports
from validator.cli import request
from validator.cli.terminal import Terminal
from validator.config.setup import Setup
from validator.diagnostic import Report
from validator.errors import SetupError
from validator.language.compiled import Rule
from validator.reports import Presentation, summary


class Publisher:
    def __init__(self, arguments: Namespace, terminal: Terminal, setups: Sequence[Setup], paths: Sequence[str]) -> None:
        """Create it before the run, since it refuses a report that would replace the user's data."""
        self._terminal = terminal
        show_all = vars(arguments).get("show_all", True)  # a command without the flag folds nothing
        self.presentation = Presentation(
            terminal.language, partial(_rule, setups), False, vars(arguments).get("statistics", False), show_all
        )
        self._format = request.report_format(arguments)
        self._files: list[tuple[str, str]] = list(vars(arguments).get("report", ()))
        self._goes_to_file = bool(arguments.output) and not _is_standard_output(arguments.output)
        if self._goes_to_file:
            self._files.append((self._format, arguments.output))
        for _, path in self._files:
            from validator.cli.protection import refuse_to_replace_data

            for setup in setups:
                refuse_to_replace_data(path, arguments, setup, paths)

    def print_notes_and_problems(self, report: Report) -> None:
        for note in report.notes:
            self._terminal.note(note)
        for problem in report.problems:
            self._terminal.error(problem)

    def publish(self, report: Report) -> None:
        self.print_notes_and_problems(report)
        self.write(report)

    def write(self, report: Report) -> None:
        for name, path in self._files:
            request.save(path, reports.render(name, report, self.presentation))
        self._print(report)
        if "sarif" in (self._format, *(name for name, _ in self._files)):
            from validator.reports.sarif import overflow

            if note := overflow(report):
                self._terminal.note(note)
        if self._format == "github":
            from validator.reports.github import step_summary

            request.add_to_job_summary(step_summary(report, self.presentation))

    def _print(self, report: Report) -> None:
        terminal, for_people = self._terminal, self._format in reports.FOR_PEOPLE
        coloured = self.presentation._replace(colour=terminal.colour())
        if self._goes_to_file and for_people and report.is_search:
            return  # its summary goes to standard error
        if self._goes_to_file:
            terminal.write(summary.footer(report, coloured) if for_people else reports.render("text", report, coloured))
        elif for_people:
            terminal.write(reports.render(self._format, report, coloured))
        else:
            terminal.write(reports.render(self._format, report, self.presentation), as_utf8=True)
            for line in summary.changed_files(report, self.presentation.language) if self._format != "github" else ():
                terminal.log(line)


def _rule(setups: Sequence[Setup], rule_id: str) -> Rule:
    """Find a rule in the first project that has it."""
    for setup in setups[:-1]:
        with suppress(SetupError):
            return setup.catalog.rule(rule_id)
    return setups[-1].catalog.rule(rule_id)


def _is_standard_output(path: str) -> bool:
    return request.standard_stream(path) is sys.stdout
