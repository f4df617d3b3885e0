"""Whether the annotator may submit, or what is left to do first."""

from __future__ import annotations

from typing import Any, NamedTuple

from validator.diagnostic import Report
from validator.page.holdings import Holdings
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


class Standing(NamedTuple):
    report: Report
    strict: bool
    gaps: list[Text]
    """What the command would have checked too."""
    advice: list[Text]


def judge(standing: Standing, holdings: Holdings, language: Language) -> dict[str, Any]:
    report, strict, gaps, general_advice = standing
    tasks, advice = _tasks(standing, holdings), []
    if report.problems or not report.files:
        state = "incomplete"
        tasks += [] if report.files else [_NOTHING]
    else:
        state = "left" if tasks or report.exit_status(strict) else "partly" if gaps else "ready"
    if (warnings := report.warnings) and not strict:
        advice.append(
            Text(
                f"Look over {count(warnings, 'warning')}; warnings do not stop a submission.",
                f"警告 {warnings:,} 件に目を通してください。警告は残っていても提出できます。",
            )
        )
    if any(held.earlier and not held.is_unsaved for held in holdings.files.values()):
        advice.append(_REPLACE)
    lines = [text.pick(language) for text in (*tasks, *gaps, *advice, *general_advice)]
    return {"state": state, "title": TITLES[state].pick(language), "lines": lines}


def _tasks(standing: Standing, holdings: Holdings) -> list[Text]:
    tasks = []
    if any(held.placing.rivals for held in holdings.files.values()):
        tasks.append(_WHERE)
    if errors := standing.report.errors:
        tasks.append(Text(f"Correct {count(errors, 'error')}.", f"エラー {errors:,} 件を直してください。"))
    if standing.strict and (warnings := standing.report.warnings):
        tasks.append(
            Text(
                f"Correct {count(warnings, 'warning')}: in this corpus, warnings stop a submission too.",
                f"警告 {warnings:,} 件を直してください。このコーパスでは、警告が残っていると提出できません。",
            )
        )
    if unsaved := sum(held.is_unsaved for held in holdings.files.values()):
        tasks.append(
            Text(f"Save {count(unsaved, 'repaired file')}.", f"修正したファイル {unsaved:,} 個を保存してください。")
        )
    return tasks
