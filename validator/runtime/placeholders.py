"""How a value appears in a message."""

from __future__ import annotations

from typing import Any

from validator.wording import Label, Language, Text, visible

WITHHELD = "***"
_LONGEST_TEXT = 80
_MOST_ITEMS = 12


class Placeholders:
    def __init__(self, language: Language, private: bool) -> None:
        self.language = language
        self.private = private

    def __call__(self, value: Any) -> str:
        if value is None:
            return ""
        if isinstance(value, Text):
            return value.pick(self.language)
        if isinstance(value, int | float | Label):
            return str(value)
        if isinstance(value, list | tuple | dict | frozenset):
            items = list(value)
            return ", ".join(map(self, items[:_MOST_ITEMS])) + (", …" if len(items) > _MOST_ITEMS else "")
        if self.private or not isinstance(value, str):
            return WITHHELD
        return visible(value if len(value) <= _LONGEST_TEXT else value[:_LONGEST_TEXT] + "…")
