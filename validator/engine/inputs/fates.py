"""How each file under a named path ends, and why."""

from __future__ import annotations

from typing import Literal, NamedTuple

from validator.wording import Text

State = Literal["checked", "excluded", "passed-over", "failed"]

IGNORED = Text("git ignores it", "git の無視対象です")
HIDDEN = Text("hidden, and not tracked by git", "隠しフォルダーか隠しファイルで、git の管理外です")
OTHER_KIND = Text("not named as a corpus file", "コーパスのファイル名ではありません")
OTHER_CONTENT = Text("its content is not corpus data", "中身がコーパスのデータではありません")
ALONE = Text("it is read only along with a table, and none was found", "対応する表がないため検査しません")
OTHER_SHARD = Text("it is in another shard", "別の分割(--shard)に含まれます")


class Fate(NamedTuple):
    path: str
    state: State
    why: Text


def excluded_by(line: str) -> Text:
    return Text(f'the configuration excludes "{line}"', f"設定の exclude「{line}」で除外されています")


def same_as(path: str) -> Text:
    return Text(f"the same as {path}", f"{path} と同じものです")


def along_with(path: str) -> Text:
    return Text(f"along with {path}", f"{path} と一緒に読みます")
