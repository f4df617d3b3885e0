"""`annolint lsp`."""

from __future__ import annotations

from argparse import Namespace

from validator.cli import request
from validator.cli.terminal import Terminal
from validator.errors import SetupError
from validator.wording import Text


def main(arguments: Namespace, terminal: Terminal) -> int:
    try:
        from validator.editor.server import serve
    except ModuleNotFoundError:
        text = Text(
            'the language server needs the extra "lsp": in a clone of annolint, run `pip install ".[lsp]"`',
            "エディター連携には追加のインストールが必要です。"
            'annolint のフォルダーで `pip install ".[lsp]"` を実行してください',
        )
        raise SetupError(text) from None
    return serve(request.from_arguments(arguments)._replace(config=arguments.config))
