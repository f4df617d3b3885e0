"""Helpers for terminal output: colour, display width, and `path:line:column`."""

from __future__ import annotations

import unicodedata
from functools import cache

from validator.diagnostic import Diagnostic
from validator.wording import visible

_CODES = {"error": "1;31", "warning": "1;33", "frame": "1;34", "bold": "1", "help": "1;36", "good": "1;32"}


def paint(text: str, style: str, colour: bool) -> str:
    return f"\x1b[{_CODES[style]}m{text}\x1b[0m" if colour and text else text


def width(text: str) -> int:
    """Return the width of a text in terminal cells. Characters of ambiguous width count as one."""
    return len(text) if text.isascii() else sum(map(_cells, text))


@cache
def _cells(char: str) -> int:
    if unicodedata.category(char) in ("Mn", "Me", "Cf"):
        return 0
    return 2 if unicodedata.east_asian_width(char) in "WF" else 1


def safe_path(path: str) -> str:
    """Escape a path that starts a line. A CI runner would read a leading "::" as a command."""
    return visible(f"./{path}" if path.lstrip().startswith("::") else path)


def location(found: Diagnostic) -> str:
    return f"{safe_path(found.path)}:{found.line}:{found.column}"
