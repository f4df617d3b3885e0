"""`--watch`. It polls, which needs no service and works on network drives and with editors that replace files."""

from __future__ import annotations

import os
import sys
import time
from argparse import Namespace
from collections.abc import Callable, Iterable

from validator.cli import request
from validator.cli.terminal import Terminal
from validator.config.model import CONFIG_NAME
from validator.config.setup import Setup
from validator.engine import Inspector
from validator.errors import SetupError
from validator.gate.projects import find_projects
from validator.wording import Text

_PAUSE_SECONDS = 0.3
_WAITING = Text(
    "Watching for changes. Ctrl-C stops.", "ファイルが保存されるたびに検査し直します。Ctrl-C で終了します。"
)


def _stamps(paths: Iterable[str]) -> dict[str, object]:
    stamps: dict[str, object] = {}
    for path in paths:
        try:
            status = os.stat(path)
            stamps[path] = (status.st_mtime_ns, status.st_size, status.st_ino)
        except OSError:
            stamps[path] = None
    return stamps


def _state(arguments: Namespace) -> object:
    asked, state = request.from_arguments(arguments), []
    try:
        for config, paths, _ in find_projects(asked, request.named_paths(arguments)):
            setup = Setup(asked._replace(config=config))
            settings = [CONFIG_NAME, *setup.settings_files(), *filter(None, [arguments.baseline])]
            state.append((_stamps([*settings, *Inspector(setup).inputs(paths)]), setup.catalog.user_sets))
    except SetupError as error:
        return str(error)
    return state


def watch(arguments: Namespace, terminal: Terminal, check_once: Callable[[Namespace, Terminal], int]) -> int:
    seen, status = None, 0
    try:
        while True:
            started = time.monotonic()
            state = _state(arguments)
            pause = max(_PAUSE_SECONDS, 3 * (time.monotonic() - started))
            if state != seen:
                seen = state
                if sys.stdout.isatty() and terminal.colour():
                    terminal.write("\x1b[2J\x1b[H")
                try:
                    status = check_once(arguments, terminal)
                except SetupError as error:
                    terminal.error(error.problem)
                    status = 2
                terminal.log(f"[{time.strftime('%H:%M:%S')}] {_WAITING.pick(terminal.language)}")
            time.sleep(pause)
    except KeyboardInterrupt:
        return status
