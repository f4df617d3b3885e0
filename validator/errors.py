"""The one exception that annolint raises on purpose."""

from __future__ import annotations

from typing import NamedTuple

from validator.wording import Language, Text, visible


class Place(NamedTuple):
    path: str
    line: int = 0
    column: int = 0

    def __str__(self) -> str:
        return f"{self.path}:{self.line}:{self.column}" if self.line else self.path


class Problem(NamedTuple):
    """Something that kept the tool from doing its job, as opposed to a fault in the data."""

    text: Text
    place: Place | None = None

    def describe(self, language: Language = "en") -> str:
        prefix = f"{self.place}: " if self.place else ""
        return visible(prefix + self.text.pick(language))


class SetupError(Exception):
    """A rule set, the configuration or an argument cannot be used."""

    def __init__(self, text: Text, place: Place | None = None) -> None:
        super().__init__(text, place)
        self.problem = Problem(text, place)

    def __str__(self) -> str:
        return self.problem.describe()


def unreadable(path: str, error: OSError) -> Problem:
    if isinstance(error, FileNotFoundError):
        return Problem(Text("no such file or folder", "ファイルまたはフォルダーが見つかりません"), Place(path))
    reason = error.strerror or str(error)
    return Problem(Text(f"cannot be read: {reason}", f"読み込めません: {reason}"), Place(path))
