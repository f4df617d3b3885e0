"""Whether the annotator may submit, what is left to do first, and what missing files left unchecked."""

from __future__ import annotations

import os
from collections.abc import Iterable
from typing import Any, NamedTuple

from validator.config.setup import Setup
from validator.diagnostic import Report
from validator.engine import Inspector, Target
from validator.errors import about_several
from validator.page.dropped import DroppedFiles
from validator.paths import relative
from validator.reports.summary import count
from validator.wording import Language, Text

TITLES = {
    "incomplete": Text("The check could not be completed", "検査を完了できませんでした"),
    "left": Text("Not ready to submit", "まだ提出できません"),
    "partly": Text(
        "Nothing to correct, but not everything was checked", "直す箇所はありませんが、未検査の項目があります"
    ),
    "ready": Text("Ready to submit", "提出できます"),
}
_NOTHING = Text("None of these files is one that is checked.", "検査の対象になるファイルがありません。")
_WHERE = Text(
    "Say below which folder of the corpus the files belong in: the check depends on it.",
    "ファイルがコーパスのどのフォルダーに入るかを、下で選んでください。フォルダーによって検査の内容が変わります。",
)
_REPLACE = Text(
    "Submit the repaired files that you saved. The originals are as they were.",
    "提出するのは、保存した修正済みのファイルです。元のファイルは書き換わっていません。",
)


class CheckResult(NamedTuple):
    report: Report
    strict: bool
    not_checked: list[Text]
    """What the command would have checked, and the page did not."""
    advice: list[Text]


def judge(result: CheckResult, dropped_files: DroppedFiles, language: Language) -> dict[str, Any]:
    report, strict, not_checked, general_advice = result
    tasks, advice = _tasks(result, dropped_files), []
    if report.problems or not report.files:
        state = "incomplete"
        tasks += [] if report.files else [_NOTHING]
    else:
        state = "left" if tasks or report.exit_status(strict) else "partly" if not_checked else "ready"
    if (warnings := report.warnings) and not strict:
        advice.append(
            Text(
                f"Look over {count(warnings, 'warning')}; warnings do not stop a submission.",
                f"警告 {warnings:,} 件に目を通してください。警告は残っていても提出できます。",
            )
        )
    if any(file.earlier and not file.is_unsaved for file in dropped_files.files.values()):
        advice.append(_REPLACE)
    lines = [text.pick(language) for text in (*tasks, *not_checked, *advice, *general_advice)]
    return {"state": state, "title": TITLES[state].pick(language), "lines": lines}


def _tasks(result: CheckResult, dropped_files: DroppedFiles) -> list[Text]:
    tasks = []
    if any(file.placement.alternatives for file in dropped_files.files.values()):
        tasks.append(_WHERE)
    if errors := result.report.errors:
        tasks.append(Text(f"Correct {count(errors, 'error')}.", f"エラー {errors:,} 件を直してください。"))
    if result.strict and (warnings := result.report.warnings):
        tasks.append(
            Text(
                f"Correct {count(warnings, 'warning')}: in this corpus, warnings stop a submission too.",
                f"警告 {warnings:,} 件を直してください。このコーパスでは、警告が残っていると提出できません。",
            )
        )
    if unsaved := sum(file.is_unsaved for file in dropped_files.files.values()):
        tasks.append(
            Text(f"Save {count(unsaved, 'repaired file')}.", f"修正したファイル {unsaved:,} 個を保存してください。")
        )
    return tasks


_NO_COMPANION = Text(
    "not given, so nothing was compared with it; drop it too",
    "このファイルがないため、突き合わせの検査をしていません。一緒にドロップしてください",
)
_NO_NEIGHBOURS = Text(
    "Sentences may refer into other files of their folder. If a sentence is said to be missing, drop the whole folder.",
    "同じフォルダーのほかのファイルにある文も参照できる設定です。"
    "文が見つからないと指摘されたら、フォルダーごとドロップしてください。",
)
_NO_CORPUS = Text(
    "Ids that must be unique in the corpus were compared only among the files given here.",
    "文 ID などの重複は、ここに入れたファイルどうしでだけ調べています。",
)


class MissingFiles:
    def __init__(self, project_files: Iterable[str], dropped_files: DroppedFiles) -> None:
        self._missing = {path for path in project_files if path not in dropped_files.files}
        copies = {file.copied_folder for file in dropped_files.files.values()}
        folders = tuple(folder for folder in copies if folder is not None)
        self.unseen = {os.path.abspath(path) for path in self._missing if not path.startswith(folders)}
        """The absolute paths of the files that exist elsewhere. One that a dropped folder lacks counts as deleted."""

    def effects(self, setup: Setup, targets: Iterable[Target], report: Report) -> tuple[list[Text], list[Text]]:
        """Return what was not checked because files are missing, and other advice for the annotator."""
        if not self._missing:
            return [], []
        inspector = Inspector(setup, {os.path.abspath(path): b"" for path in self._missing})
        used = {relative(path, os.curdir) for target in targets for path in inspector.files_of(target)[1:]}
        not_checked, advice = [], []
        if companions := sorted(used & self._missing):
            problem = about_several(_NO_COMPANION, companions)
            not_checked.append(Text(problem.describe("en"), problem.describe("ja")))
        if report.counts and any((os.path.dirname(path) or os.curdir) in used for path in self._missing):
            advice.append(_NO_NEIGHBOURS)
        if setup.corpus and self.unseen:
            advice.append(_NO_CORPUS)
        return not_checked, advice
