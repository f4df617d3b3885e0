"""The library's two functions. Both raise `SetupError` for a bad rule set, configuration or argument."""

from __future__ import annotations

import os
from collections.abc import Iterable
from functools import reduce
from operator import iadd

from validator.config.model import find_config
from validator.config.setup import Request, Setup
from validator.diagnostic import Diagnostic, Report
from validator.engine import RunOptions, run
from validator.errors import SetupError
from validator.wording import Language

__all__ = ["Diagnostic", "Report", "SetupError", "check_paths", "check_text"]

StrPath = str | os.PathLike[str]


def _strings(values: StrPath | Iterable[StrPath]) -> tuple[str, ...]:
    return tuple(os.fspath(value) for value in ([values] if isinstance(values, str | os.PathLike) else values))


def _finished(report: Report, setup: Setup) -> Report:
    report.notes, report.warnings_fail = setup.notes() + report.notes, setup.config.strict
    return report


def check_paths(
    paths: StrPath | Iterable[StrPath],
    *,
    config: StrPath | None = None,
    rules: Iterable[StrPath] = (),
    select: Iterable[str] = (),
    ignore: Iterable[str] = (),
    input_format: str | None = None,
    encoding: str | None = None,
    lang: Language | None = None,
    jobs: int = 1,
    cache: bool = False,
) -> Report:
    """Check files and folders as `annolint check` does, with the configuration that it would use."""
    from validator.gate.projects import find_projects, unused_configs
    from validator.gate.run import run_gate

    found = os.fspath(config) if config else find_config(os.curdir)
    request = Request(found, _strings(rules), _strings(select), _strings(ignore), input_format, encoding, lang)
    reports = []
    for project in find_projects(request, _strings(paths)):
        setup, options = Setup(request._replace(config=project.config)), project.without_nested(RunOptions(jobs, cache))
        reports.append(_finished(run_gate(setup, project.paths, options, setup.config.baseline).report(), setup))
        reports[-1].notes += [] if config else unused_configs(setup, reports[-1].paths)
    return reduce(iadd, reports)


def check_text(
    text: str | bytes,
    input_format: str | None = None,
    *,
    path: StrPath = "<text>",
    config: StrPath | None = None,
    rules: Iterable[StrPath] = (),
    select: Iterable[str] = (),
    ignore: Iterable[str] = (),
    encoding: str | None = None,
    lang: Language | None = None,
) -> Report:
    """Check text as if it were the content of `path`. No configuration applies unless `config` names one."""
    named = os.fspath(config) if config else None
    setup = Setup(Request(named, _strings(rules), _strings(select), _strings(ignore), input_format, encoding, lang))
    return _finished(run(setup, [os.fspath(path)], RunOptions(overlay={os.path.abspath(path): text})), setup)
