# coding: utf-8  # noqa: UP009
"""The command line: the only layer that prints or exits."""

import atexit
import os
import sys

import validator

INTERRUPTED = 130

_TOO_OLD = """\
error: annolint needs Python {needed} or later, and this is Python {found}.
Install a newer one from python.org and install annolint with that, or let uv fetch one:
エラー: annolint には Python {needed} 以降が必要ですが、この Python は {found} です。
python.org から新しい Python を入れて annolint をインストールし直すか、uv で次を実行してください。
    uv tool install --python {needed} PATH_TO_ANNOLINT
"""


def main(argv=None):
    # type: (list[str] | None) -> int
    """Run the command line. All imports are in here, so that Ctrl-C ends a run quietly however early it comes."""
    oldest = validator._OLDEST_PYTHON
    if sys.version_info < oldest:
        sys.stderr.write(_TOO_OLD.format(needed="{}.{}".format(*oldest), found=sys.version.split()[0]))
        return 2
    try:
        from validator.cli.dispatch import dispatch

        return dispatch(argv)
    except KeyboardInterrupt:
        return INTERRUPTED


def main_and_exit():
    # type: () -> None
    """Run the command line as a program. It skips Python's freeing of every object, which takes 5% of a short run."""
    status = main()
    atexit._run_exitfuncs()
    for stream in (sys.stdout, sys.stderr):
        if stream and not stream.closed:  # the language server closes them
            stream.flush()
    os._exit(status)
