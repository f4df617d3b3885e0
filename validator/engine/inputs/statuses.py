"""The status of each file under a named path: whether it was checked, and why."""

from typing import Literal, NamedTuple

from validator.wording import Text

State = Literal["checked", "excluded", "passed-over", "failed"]

IGNORED = Text("git ignores it", ".gitignore などで、git の管理から外されています")
HIDDEN = Text("hidden, and not tracked by git", "隠しフォルダーか隠しファイルで、git の管理外です")
OTHER_KIND = Text("not named as a corpus file", "拡張子が、検査の対象のものと違います")
OTHER_CONTENT = Text("its content is not corpus data", "中身がコーパスのデータではありません")
ALONE = Text(
    "it is read only along with a table, and none was found",
    ".sdb と一緒に読むファイルですが、同じ講演の .sdb がありません",
)
OTHER_SHARD = Text("it is in another shard", "--shard で分けた別の組に入っています")


class FileStatus(NamedTuple):
    path: str
    state: State
    why: Text


def excluded_by(line: str) -> Text:
    return Text(f'the configuration excludes "{line}"', f"設定の exclude「{line}」で除外されています")


def same_as(path: str) -> Text:
    return Text(f"the same as {path}", f"{path} と同じものです")


def along_with(path: str) -> Text:
    return Text(f"along with {path}", f"{path} と一緒に読みます")
