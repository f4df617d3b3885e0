"""Run the command that the arguments name, and turn whatever stops it into a message and an exit status."""

from __future__ import annotations

import gc
import os
import signal
import sys
from collections.abc import Sequence
from importlib import import_module

from validator.cli import INTERRUPTED
from validator.cli.arguments import parser
from validator.cli.input_method import corrected, half_width
from validator.cli.terminal import Terminal
from validator.errors import Problem, SetupError, shortage
from validator.wording import Text

_OBJECTS_BETWEEN_COLLECTIONS = 100_000
"""Garbage is collected rarely: start-up makes many objects and no garbage, and the engine collects by itself."""


def dispatch(argv: Sequence[str] | None) -> int:
    words = list(sys.argv[1:] if argv is None else argv)
    terminal = Terminal([piece for word in words for piece in map(half_width, word.split())])
    try:
        if argv is None:
            signal.signal(signal.SIGTERM, signal.default_int_handler)  # clean up as after Ctrl-C
            gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)
        root = parser(terminal.language, words[0] if words else "")
        arguments = root.read(corrected(words, root))
        terminal.colour_choice = arguments.color
        status: int = import_module(f"{__package__}.commands.{arguments.command}").main(arguments, terminal)
        return status
    except SetupError as error:
        terminal.error(error.problem)
    except KeyboardInterrupt:
        terminal.error(Problem(Text("interrupted", "中断しました")))
        return INTERRUPTED
    except Exception as error:
        if isinstance(error.__cause__, KeyboardInterrupt):  # Python wraps one that comes while a class is made
            return INTERRUPTED
        if os.environ.get("ANNOLINT_DEBUG"):
            raise
        # The text of an unexpected exception could quote a private file.
        what = error.strerror if isinstance(error, OSError) and error.strerror else type(error).__name__
        text = Text(
            f"cannot go on: {what} (ANNOLINT_DEBUG=1 shows details)",
            f"予期しないエラーで中止しました({what})。環境変数 ANNOLINT_DEBUG=1 で詳細を表示できます",
        )
        terminal.error(Problem(shortage(error) or text))
    return 2
