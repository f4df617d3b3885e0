"""Standard output and standard error, whatever they are connected to."""

from __future__ import annotations

import contextlib
import os
import sys
import time
from collections.abc import Sequence
from typing import TextIO

from validator.errors import Problem
from validator.reports.layout import paint
from validator.wording import Language, Text

_PROGRESS_DELAY = 0.7
_PROGRESS_INTERVAL = 0.1
_BAR_WIDTH = 30
_JAPANESE_WINDOWS = 0x11


def locale_language() -> Language:
    for variable in ("ANNOLINT_LANG", "LC_ALL", "LC_MESSAGES", "LANG"):
        if value := os.environ.get(variable):
            return "ja" if value.lower().startswith("ja") else "en"
    if sys.platform == "win32":
        import ctypes

        return "ja" if ctypes.windll.kernel32.GetUserDefaultUILanguage() & 0x3FF == _JAPANESE_WINDOWS else "en"
    return "en"


def _understands_escapes(stream: TextIO) -> bool:
    if not stream.isatty() or os.environ.get("TERM") == "dumb":
        return False
    if sys.platform == "win32":
        import ctypes
        import msvcrt

        # 7: processed output, wrapping, and virtual terminal sequences
        return bool(ctypes.windll.kernel32.SetConsoleMode(ctypes.c_void_p(msvcrt.get_osfhandle(stream.fileno())), 7))
    return True


def _replace_closed_streams() -> None:
    """Open the null device for each closed standard stream. Otherwise a corpus file could get its descriptor."""
    for name, mode in (("stdin", "r"), ("stdout", "w"), ("stderr", "w")):
        if getattr(sys, name) is None:
            setattr(sys, name, open(os.devnull, mode, encoding="utf-8"))  # noqa: SIM115


def _discard(stream: TextIO) -> None:
    """Send a failed stream to the null device. Otherwise Python would retry at exit, and change the exit status."""
    with contextlib.suppress(OSError), open(os.devnull, "wb") as nowhere:
        os.dup2(nowhere.fileno(), stream.fileno())


def _write_to_stderr(text: str) -> None:
    try:
        sys.stderr.write(text)
        sys.stderr.flush()
    except OSError:
        _discard(sys.stderr)


class Terminal:
    def __init__(self, words: Sequence[str]) -> None:
        # Read before the arguments are parsed, so that --help and early errors are in that language too.
        joined = f" {' '.join(words).replace('--lang=', '--lang ')} "
        self.language: Language = (
            "ja" if " --lang ja " in joined else "en" if " --lang en " in joined else locale_language()
        )
        self.colour_choice = "auto"
        self._started = self._drawn = time.monotonic()
        self._bar_shown = False
        _replace_closed_streams()
        for stream in (sys.stdout, sys.stderr):
            if hasattr(stream, "reconfigure"):
                keeps_encoding = stream.isatty() or os.environ.get("PYTHONIOENCODING")
                stream.reconfigure(encoding=None if keeps_encoding else "utf-8", errors="backslashreplace")

    def colour(self, stream: TextIO | None = None) -> bool:
        if self.colour_choice != "auto":
            return self.colour_choice == "always"
        return not os.environ.get("NO_COLOR") and _understands_escapes(stream or sys.stdout)

    def write(self, text: str, as_utf8: bool = False) -> None:
        """Write to standard output. A closed pipe, as after `head`, is no error: the exit status still tells the
        result.
        """
        self.clear_progress()
        try:
            if as_utf8 and hasattr(sys.stdout, "buffer"):
                sys.stdout.flush()
                sys.stdout.buffer.write(text.encode(errors="backslashreplace"))
            else:
                sys.stdout.write(text)
            sys.stdout.flush()
        except OSError as error:
            _discard(sys.stdout)
            if not isinstance(error, BrokenPipeError) and not (sys.platform == "win32" and error.errno == 22):
                raise

    def say(self, text: Text) -> None:
        self.write(text.pick(self.language) + "\n")

    def log(self, text: str) -> None:
        self.clear_progress()
        _write_to_stderr(text + "\n")

    def error(self, problem: Problem) -> None:
        label = paint(Text("error", "エラー").pick(self.language), "error", self.colour(sys.stderr))
        self.log(f"{label}: {problem.describe(self.language)}")

    def note(self, problem: Problem) -> None:
        self.log(f"{Text('note', '注意').pick(self.language)}: {problem.describe(self.language)}")

    def progress(self, fraction: float) -> None:
        now = time.monotonic()
        if now - self._started > _PROGRESS_DELAY and now - self._drawn > _PROGRESS_INTERVAL:
            filled = round(fraction * _BAR_WIDTH)
            _write_to_stderr(f"\r[{'#' * filled}{'.' * (_BAR_WIDTH - filled)}] {fraction:4.0%}")
            self._drawn, self._bar_shown = now, True

    def clear_progress(self) -> None:
        if self._bar_shown:
            _write_to_stderr("\r" + " " * (_BAR_WIDTH + 7) + "\r")
            self._bar_shown = False
