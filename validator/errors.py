"""The one exception that annolint raises on purpose."""

import errno
from typing import NamedTuple

from validator.wording import Language, Text, visible

_NO_MEMORY = Text(
    "ran out of memory; close other programs, try --jobs 1, or split the file",
    "メモリーが足りません。ほかのプログラムを閉じるか、--jobs 1 を付けるか、ファイルを分割してください",
)
_JAPANESE_REASONS = {
    errno.EACCES: "アクセスする権限がないか、ほかのプログラムが使用中です",
    errno.EPERM: "この操作は許可されていません",
    errno.ENOENT: "ファイルまたはフォルダーが見つかりません",
    errno.EISDIR: "ファイルのはずの場所がフォルダーになっています",
    errno.ENOTDIR: "フォルダーのはずの場所がファイルになっています",
    errno.EEXIST: "同じ名前のファイルがすでにあります",
    errno.ENOSPC: "ディスクに空きがありません",
    errno.EROFS: "読み取り専用の場所です",
    errno.ELOOP: "リンクが循環しています",
    errno.ENAMETOOLONG: "ファイル名が長すぎます",
    errno.EIO: "ディスクの読み書きでエラーが起きました",
}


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
    return Problem(Text("cannot be read: ", "読み込めません: ").plus(system_reason(error)), Place(path))


def system_reason(error: OSError) -> Text:
    """Return the reason for a system error in both languages. Python gives it in English, even on Japanese Windows."""
    said = error.strerror or str(error)
    return shortage(error) or Text(said, _JAPANESE_REASONS.get(error.errno or 0, said))


def shortage(error: BaseException) -> Text | None:
    """Say what is lacking, if the error comes from too little memory or from a missing package."""
    unloadable = isinstance(error, ImportError) and "failed to map segment" in str(error)
    if isinstance(error, MemoryError) or unloadable or (isinstance(error, OSError) and error.errno == errno.ENOMEM):
        return _NO_MEMORY
    if isinstance(error, ImportError):
        from validator.requirements import missing_package

        return missing_package(error)
    return None


def about_several(text: Text, paths: list[str]) -> Problem:
    """Make one note about several files. It names the first, and counts the others."""
    more = len(paths) - 1
    return Problem(text.plus(Text(f" (and {more:,} more)", f"(ほか {more:,} 件)")) if more else text, Place(min(paths)))
