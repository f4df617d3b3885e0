"""`annolint init`."""

from __future__ import annotations

import os
from argparse import Namespace
from contextlib import suppress

from validator import resources, starter
from validator.cli.terminal import Terminal
from validator.config.model import CONFIG_NAME
from validator.config.setup import Request, Setup
from validator.errors import Place, Problem, system_reason
from validator.storage import write_atomically
from validator.wording import Text

_SNIPPETS = """
# .pre-commit-config.yaml
default_install_hook_types: [pre-commit, pre-merge-commit]
repos:
  - repo: ANNOLINT_GIT_URL
    rev: COMMIT
    hooks:
      - id: annolint

# .github/workflows/annolint.yml
on: [push, pull_request]
jobs:
  annolint:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v5
      - uses: OWNER/annolint@COMMIT
"""
_NEXT_STEPS = Text(
    "Next, run `annolint baseline` and commit the new files. Then add these, filling in the words in capitals:",
    "次に `annolint baseline` を実行し、作成されたファイルをコミットしてください。"
    "続いて、大文字の部分を埋めて次の設定を加えます:",
)


def main(arguments: Namespace, terminal: Terminal) -> int:
    survey = starter.observe(Setup(Request(lang=terminal.language)), arguments.paths or [os.curdir])
    text = starter.configuration(survey, terminal.language)
    try:
        with open(CONFIG_NAME, "x", encoding="utf-8", newline="\n", errors="backslashreplace") as file:
            file.write(text)
        terminal.say(Text(f"Wrote {CONFIG_NAME}.", f"{CONFIG_NAME} を作成しました。"))
        _copy_schema(terminal)
    except FileExistsError:
        if _names_schema():
            _copy_schema(terminal)
        terminal.say(
            Text(
                f"{CONFIG_NAME} exists, and was left alone. A new one would be:\n",
                f"{CONFIG_NAME} はすでにあるため変更しません。新しく作るなら:\n",
            )
        )
        terminal.write(text + "\n")
    terminal.say(_NEXT_STEPS)
    terminal.write(_SNIPPETS)
    return 0


def _names_schema() -> bool:
    with suppress(OSError), open(CONFIG_NAME, "rb") as file:
        return starter.SCHEMA_NAME.encode() in file.read()
    return False


def _copy_schema(terminal: Terminal) -> None:
    """Write this release's schema beside the configuration. A link of that name is the user's own, and is kept."""
    name = starter.SCHEMA_NAME
    if os.path.islink(name):
        return
    try:
        with open(os.path.join(resources.SCHEMAS, "config.schema.json"), "rb") as file:
            write_atomically(name, file.read())
    except OSError as error:
        terminal.note(Problem(system_reason(error), Place(name)))
        return
    terminal.say(
        Text(
            f"Wrote {name}, from which editors complete the configuration.",
            f"エディターで設定を補完するための {name} を書き出しました。",
        )
    )
