"""`annolint init`."""

from __future__ import annotations

import os
from argparse import Namespace

from validator import starter
from validator.cli.terminal import Terminal
from validator.config.model import CONFIG_NAME
from validator.config.setup import Request, Setup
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
    "Next, run `annolint baseline` and commit both files. Then add these, filling in the words in capitals:",
    "次に `annolint baseline` を実行し、2 つのファイルをコミットしてください。"
    "続いて、大文字の部分を埋めて次の設定を加えます:",
)


def main(arguments: Namespace, terminal: Terminal) -> int:
    survey = starter.observe(Setup(Request(lang=terminal.language)), arguments.paths or [os.curdir])
    text = starter.configuration(survey, terminal.language)
    try:
        with open(CONFIG_NAME, "x", encoding="utf-8", newline="\n", errors="backslashreplace") as file:
            file.write(text)
        terminal.say(Text(f"Wrote {CONFIG_NAME}.", f"{CONFIG_NAME} を作成しました。"))
    except FileExistsError:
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
