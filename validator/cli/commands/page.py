"""`annolint page`."""

from __future__ import annotations

import os
from argparse import Namespace
from pathlib import Path

from validator.cli import request
from validator.cli.protection import refuse_to_replace_data
from validator.cli.terminal import Terminal
from validator.config.model import CONFIG_NAME
from validator.errors import Problem
from validator.page import bundle, downloads, phrases, project, unchecked
from validator.paths import shown
from validator.wording import Text

_NO_CONFIGURATION = Text(
    f"no {CONFIG_NAME} was found, so the page has the default settings",
    f"{CONFIG_NAME} が見つからないため、既定の設定でページを作ります",
)


def main(arguments: Namespace, terminal: Terminal) -> int:
    setup = request.set_up(arguments, terminal)
    setup.review_rules.refuse_unusable()
    refuse_to_replace_data(arguments.output, arguments, setup, [os.curdir] if setup.request.config else [])
    if not setup.request.config:
        terminal.note(Problem(_NO_CONFIGURATION))
    with_review = arguments.reference is not None
    # A review rule that is turned on for `check` needs the reference too.
    counts, notes = (
        project.load_reference(setup)
        if with_review or (setup.review_rules.need_reference and setup.reference)
        else (None, [])
    )
    carried = project.gather(setup, counts, with_review)
    folder = Path(arguments.runtime) if arguments.runtime else downloads.cached_folder()
    if not arguments.runtime:
        downloads.fetch(folder, lambda text: terminal.note(Problem(text)))
    gaps = [phrases.NOT_CHECKED.plus(entry.text) for entry in unchecked.wanted(setup)]
    page = bundle.build(carried, downloads.read(folder), gaps)
    request.save(arguments.output, page)
    for note in (*notes, *map(Problem, gaps)):
        terminal.note(note)
    size, name = f"{len(page.encode()) / 1e6:.1f} MB", shown(arguments.output)
    done = Text(
        f"Wrote {name} ({size}), with the runtime in {folder}.",
        f"{name} を作成しました({size}、ランタイムは {folder})。",
    )
    terminal.log(done.pick(setup.language))
    return 0
