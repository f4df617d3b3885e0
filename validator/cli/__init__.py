"""The command line: the only layer that prints or exits."""

from __future__ import annotations

INTERRUPTED = 130


def main(argv: list[str] | None = None) -> int:
    """Everything is imported in here, so that Ctrl-C ends a run quietly however early it comes."""
    try:
        from validator.cli.dispatch import dispatch

        return dispatch(argv)
    except KeyboardInterrupt:
        return INTERRUPTED
