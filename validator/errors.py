"""The one exception that annolint raises on purpose."""

from __future__ import annotations

import errno
import sys
from typing import NamedTuple

from validator.wording import Language, Text, visible

DEPENDENCIES = {
    **{name: name for name in ("jsonschema", "lxml", "pathspec", "regex")},
    **dict.fromkeys(("attr", "attrs", "jsonschema_specifications", "referencing", "rpds"), "jsonschema"),
    **dict.fromkeys(
        ("annotated_types", "pydantic", "pydantic_core", "typing_extensions", "typing_inspection"), "pydantic"
    ),
    "yaml": "PyYAML",
}
"""By module, the package that annolint asks for and that brings it."""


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
    if lacking := shortage(error):
        return Problem(lacking, Place(path))
    reason = error.strerror or str(error)
    return Problem(Text(f"cannot be read: {reason}", f"読み込めません: {reason}"), Place(path))


def shortage(error: BaseException) -> Text | None:
    """What the machine or the installation lacks, if that is what raised the error."""
    if isinstance(error, MemoryError) or (isinstance(error, OSError) and error.errno == errno.ENOMEM):
        return Text(
            "ran out of memory; close other programs, try --jobs 1, or split the file",
            "メモリーが足りません。ほかのプログラムを閉じるか、--jobs 1 を付けるか、ファイルを分割してください",
        )
    package = DEPENDENCIES.get((error.name or "").partition(".")[0]) if isinstance(error, ImportError) else None
    if package is None:
        return None
    python = f'"{sys.executable}"' if " " in sys.executable else sys.executable
    cure = f"{python} -m pip install --force-reinstall {package}"
    return Text(
        f"annolint needs the Python package {package}, which is missing or damaged. "
        f"Install annolint again as its README says, or run: {cure}",
        f"annolint に必要な Python パッケージ {package} が、入っていないか壊れています。"
        f"README の手順で annolint をインストールし直すか、次のコマンドを実行してください: {cure}",
    )


def about_several(text: Text, paths: list[str]) -> Problem:
    """One remark, placed at the first file that it is about."""
    more = len(paths) - 1
    return Problem(text.plus(Text(f" (and {more:,} more)", f"(ほか {more:,} 件)")) if more else text, Place(min(paths)))
