"""From parsed arguments to a `Setup`, and other steps that commands share."""

from __future__ import annotations

import contextlib
import os
import sys
from argparse import Namespace
from collections.abc import Iterator
from typing import TextIO

from validator import reports
from validator.cli.terminal import Terminal, locale_language
from validator.config.model import find_config
from validator.config.review_rules import Review
from validator.config.setup import Request, Setup
from validator.engine import RunOptions, StoredAt, default_jobs
from validator.errors import Place, SetupError, system_reason
from validator.gate.projects import configs_below, find_projects, unused_configs
from validator.wording import Text

_STDIN = "-"


def report_format(arguments: Namespace) -> str:
    given = vars(arguments)
    return given.get("format") or reports.format_for(given.get("output") or "")


def from_arguments(arguments: Namespace) -> Request:
    given = vars(arguments)
    wanted = [report_format(arguments), *(name for name, _ in given.get("report", ()))]
    return Request(
        config=arguments.config or find_config(os.curdir),
        rules=tuple(given.get("rules", ())),
        select=tuple(given.get("select", ())),
        ignore=tuple(given.get("ignore", ())),
        input_format=given.get("input_format"),
        encoding=given.get("encoding"),
        lang=arguments.lang,
        default_lang=locale_language(),
        pictures="html" in wanted,
        skip_other_xml=given.get("skip_other_xml", False) or given.get("hook", False),
        show_private=given.get("show_private", False),
        review=_kind_of_review(arguments),
        reference=given.get("reference"),
        may_match=arguments.command != "check" or bool(arguments.baseline or arguments.since or arguments.hook),
        count_tried=given.get("statistics", False),
        search=given.get("search"),
        corpus=() if "search" in given else None,
    )


def _kind_of_review(arguments: Namespace) -> Review | None:
    """Return the kind of review. A reference is counted as for drafts, whose checks include all the others."""
    if arguments.command == "review":
        return "draft" if arguments.draft else "finished"
    return "draft" if arguments.command == "reference" else None


def set_up(arguments: Namespace, terminal: Terminal) -> Setup:
    """Set up a command that uses one configuration: that of the current folder, or else that of all its files."""
    request = from_arguments(arguments)
    if arguments.config or "paths" not in arguments:
        return set_up_request(request, terminal)
    first, *others = find_projects(request, paths := named_paths(arguments))
    setup = set_up_request(request if others else request._replace(config=first.config), terminal)
    for note in unused_configs(setup, [*paths, *(config for path in paths for config in configs_below(path))]):
        terminal.note(note)
    return setup


def named_paths(arguments: Namespace) -> list[str]:
    """Return the paths with wildcards expanded, and standard input under the name that it was given."""
    name = vars(arguments).get("stdin_filename") or _STDIN
    return [name if match == _STDIN else match for path in arguments.paths or [os.curdir] for match in _expand(path)]


def set_up_request(request: Request, terminal: Terminal) -> Setup:
    setup = Setup(request)
    terminal.language = setup.language
    for note in setup.notes():
        terminal.note(note)
    return setup


@contextlib.contextmanager
def inputs(arguments: Namespace, terminal: Terminal) -> Iterator[tuple[list[str], RunOptions]]:
    """Give the paths and options of a run. Standard input is saved to a file, since it may be read more than once."""
    paths = named_paths(arguments)
    options = RunOptions(
        jobs=arguments.jobs or default_jobs(),
        use_cache=not arguments.no_cache,
        shard=vars(arguments).get("shard"),
        progress=terminal.progress if sys.stderr.isatty() else None,
    )
    if before := vars(arguments).get("before"):
        from validator.gate.edits import in_copy

        options = options._replace(earlier=(earlier := in_copy(before)))
        if os.path.isdir(before):  # it may lie in a folder that is checked
            options = options._replace(overlay={os.path.abspath(before): None, earlier.copy or "": None})
    if _STDIN not in arguments.paths:
        yield paths, options
        return
    import shutil
    from tempfile import TemporaryDirectory

    name = vars(arguments).get("stdin_filename") or _STDIN
    with TemporaryDirectory(prefix="annolint-") as folder:
        with open(copy := os.path.join(folder, "input"), "wb") as file:
            shutil.copyfileobj(sys.stdin.buffer, file)
        overlay = {**(options.overlay or {}), os.path.abspath(name): StoredAt(copy)}
        yield paths, options._replace(overlay=overlay)


def _expand(path: str) -> list[str]:
    """Expand `*` and `?` in a path, since Windows shells leave that to the program."""
    if ("*" in path or "?" in path) and not os.path.lexists(path):
        import glob

        return sorted(glob.glob(path.replace("[", "[[]"), recursive=True)) or [path]
    return [path]


def standard_stream(path: str) -> TextIO | None:
    """Return standard output or standard error if the path leads to it, as `/dev/stdout` does."""
    for stream in (sys.stdout, sys.stderr):
        with contextlib.suppress(OSError, ValueError):
            status = os.stat(path)
            if status.st_ino and os.path.samestat(status, os.fstat(stream.fileno())):
                return stream
    return None


def is_stream(path: str) -> bool:
    """Tell whether the path is a pipe or a device, where writing replaces nothing."""
    if standard_stream(path) or os.path.abspath(path).startswith(("/dev/fd/", "/proc/self/fd/")):
        return True
    return os.path.exists(path) and not os.path.isfile(path)


def save(path: str, content: str | bytes) -> None:
    from validator.storage import write_atomically

    data = content.encode(errors="backslashreplace") if isinstance(content, str) else content
    try:
        if stream := standard_stream(path):  # opened again, it would have a position of its own
            stream.flush()
            stream.buffer.write(data)
            stream.flush()
        elif is_stream(path):
            with open(path, "ab") as device:
                device.write(data)
        else:
            os.makedirs(os.path.dirname(os.path.abspath(path)), exist_ok=True)
            write_atomically(path, data)
    except OSError as error:
        text = Text("cannot be written: ", "書き込めません: ").plus(system_reason(error))
        raise SetupError(text, Place(path)) from None


def add_to_job_summary(markdown: str) -> None:
    """On GitHub, add to the summary of the job, unless the output already goes there."""
    if (path := os.environ.get("GITHUB_STEP_SUMMARY")) and not standard_stream(path):
        with open(path, "a", encoding="utf-8", errors="backslashreplace") as file:
            file.write(markdown)
