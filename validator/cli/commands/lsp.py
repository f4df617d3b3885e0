"""`annolint lsp`."""

from __future__ import annotations

from argparse import Namespace

from validator.cli import request
from validator.cli.terminal import Terminal


def main(arguments: Namespace, terminal: Terminal) -> int:
    from validator.editor.server import serve  # without the extra, `errors.shortage` says how to get it

    return serve(request.from_arguments(arguments)._replace(config=arguments.config))
