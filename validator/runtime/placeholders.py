"""Format the values of a message's placeholders, hiding the text of private files."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from validator.wording import Label, Language, Text, visible

WITHHELD = "***"
_MAX_TEXT_LENGTH = 80
_MAX_ITEMS = 12


class Placeholders:
    def __init__(self, language: Language, may_show: Callable[[str], bool] | None = None) -> None:
        self.language = language
        self._may_show = may_show
        """For a private file, tells whether a text is safe to show. None for any other file."""

    def __call__(self, value: Any) -> str:
        if value is None:
            return ""
        if isinstance(value, Text):
            return value.pick(self.language)
        if isinstance(value, int | float | Label):
            return str(value)
        if isinstance(value, list | tuple | dict | frozenset):
            items = list(value)
            return ", ".join(map(self, items[:_MAX_ITEMS])) + (", …" if len(items) > _MAX_ITEMS else "")
        if not isinstance(value, str) or (self._may_show and not self._may_show(value)):
            return WITHHELD
        return visible(value if len(value) <= _MAX_TEXT_LENGTH else value[:_MAX_TEXT_LENGTH] + "…")
