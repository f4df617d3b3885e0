"""`annolint diff`."""

from __future__ import annotations

import os
from argparse import Namespace
from collections.abc import Iterator

from validator.cli import request
from validator.cli.protection import refuse_to_replace_data
from validator.cli.terminal import Terminal
from validator.config.setup import Setup
from validator.diff import Diff
from validator.engine import Changes, EarlierFiles, RunOptions, compare
from validator.errors import Place, SetupError, unreadable
from validator.gate import edits, history
from validator.gate.projects import find_projects
from validator.paths import is_within, real_path, repository_root
from validator.reports import FOR_DIFF
from validator.reports import diff as reports
from validator.wording import Text

_NO_REPOSITORY = Text(
    "this is no git repository; name two versions, as in `annolint diff BEFORE AFTER`",
    "ここは git リポジトリではありません。`annolint diff 変更前 変更後` のように、2 つの版を指定してください",
)
_UNLIKE = Text("name two files or two folders", "ファイル 2 つか、フォルダー 2 つを指定してください")
_NO_FORMAT = Text(
    "a diff is text, JSON or HTML; name the file .txt, .json or .html, or use --format",
    "出力できる形式は text、JSON、HTML です。拡張子を .txt、.json、.html にするか、--format を指定してください",
)

_Run = tuple[Setup, list[str], RunOptions]


def main(arguments: Namespace, terminal: Terminal) -> int:
    if (format := request.report_format(arguments)) not in FOR_DIFF:
        raise SetupError(_NO_FORMAT, Place(arguments.output))
    named = arguments.paths or [os.curdir]
    if has_two_versions := len(arguments.paths) == 2 and arguments.since is None:
        arguments.before, arguments.paths = named[0], named[1:]
        if all(map(os.path.exists, named)) and os.path.isdir(named[0]) != os.path.isdir(named[1]):
            raise SetupError(_UNLIKE)
    diff = Diff()
    with request.inputs(arguments, terminal) as (paths, options):
        runs = [*(_two_versions if has_two_versions else _since_commit)(arguments, terminal, paths, options)]
        for setup, _, _ in runs if arguments.output else ():
            refuse_to_replace_data(arguments.output, arguments, setup, named)
        for run in runs:
            diff.update(compare(*run))
    _publish(diff, format, arguments.output, terminal)
    return diff.exit_status()


def _two_versions(arguments: Namespace, terminal: Terminal, paths: list[str], options: RunOptions) -> Iterator[_Run]:
    """Both were named, so neither `exclude` nor git's ignore files leave anything out."""
    setup = request.set_up(arguments, terminal)
    yield Setup(setup.request, setup.config._replace(exclude=())), paths, options._replace(as_committed=True)


def _since_commit(arguments: Namespace, terminal: Terminal, paths: list[str], options: RunOptions) -> Iterator[_Run]:
    """Only the files that have changed are read, with those that refer into them."""
    tops = [*map(real_path, paths)]
    if not any(map(repository_root, tops)):
        raise SetupError(_NO_REPOSITORY)
    overlay = edits.in_commits(
        history.commits_for("HEAD" if arguments.since is None else arguments.since, paths)
    ).overlay
    changed = {path for path in overlay if any(is_within(path, top) for top in tops)}
    for path, top in zip(paths, tops, strict=True):
        if not (os.path.exists(top) or any(is_within(one, top) for one in changed)):
            raise SetupError(*unreadable(path, FileNotFoundError()))
    overlay = {path: content for path, content in overlay.items() if path in changed or os.path.lexists(path)}
    root = os.path.commonpath(tops)
    while not os.path.isdir(root):
        root = os.path.dirname(root)
    asked = request.from_arguments(arguments)
    for project in find_projects(asked, [], None, changed):
        setup = request.set_up_request(asked._replace(config=project.config), terminal)
        top = (
            setup.locations.root
            if project.config and not asked.config and is_within(setup.locations.root, root)
            else root
        )
        own = options._replace(earlier=EarlierFiles(overlay, [top]), changes=Changes(top, frozenset(changed)))
        yield setup, [], project.without_nested(own)


def _publish(diff: Diff, format: str, output: str | None, terminal: Terminal) -> None:
    for note in diff.notes:
        terminal.note(note)
    for problem in diff.problems:
        terminal.error(problem)
    text = reports.render(format, diff, terminal.language, terminal.colour() and not output)
    if output:
        request.save(output, text)
        if not request.standard_stream(output):
            terminal.say(reports.headline(diff))
    else:
        terminal.write(text, as_utf8=format != "text")
    if format == "github":
        request.add_to_job_summary(text)
