"""Colour and display width on a terminal."""

from __future__ import annotations

import unicodedata

_CODES = {"error": "1;31", "warning": "1;33", "frame": "1;34", "bold": "1", "help": "1;36", "good": "1;32"}


def paint(text: str, style: str, colour: bool) -> str:
    return f"\x1b[{_CODES[style]}m{text}\x1b[0m" if colour and text else text


def width(text: str) -> int:
    """Terminal cells. Characters of ambiguous width count as one."""
    if text.isascii():
        return len(text)
    visible = (char for char in text if unicodedata.category(char) not in ("Mn", "Me", "Cf"))
    return sum(2 if unicodedata.east_asian_width(char) in "WF" else 1 for char in visible)
