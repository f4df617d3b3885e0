"""The summary at the end of a report, and the table of `--statistics`."""

from __future__ import annotations

from collections import Counter

from validator.diagnostic import Report
from validator.reports import Presentation, grouping
from validator.reports.layout import paint
from validator.wording import Language, Text, visible

SEVERITIES = {"error": Text("error", "エラー"), "warning": Text("warning", "警告")}
_TRIED = Text("Nodes that each house rule was tried on:", "独自の規則ごとの、検査したノードの数:")
_NEVER_TRIED = Text("never tried", "対象なし")


def count(number: int, noun: str) -> str:
    return f"{number:,} {noun}{'' if number == 1 else 's'}"


def _review_headline(report: Report) -> Text:
    files, reviewed = count(report.files, "file"), f"{report.files:,} ファイルを見直しました。"
    if found := report.counts.total():
        kinds = len(grouping.by_pattern(report))
        return Text(
            f"Reviewed {files}: {count(found, 'place')} worth a second look, in {count(kinds, 'pattern')}.",
            f"{reviewed}見直しの候補は {kinds:,} 種類、{found:,} 件です。",
        )
    if report.problems:
        return Text(f"Reviewed {files}.", reviewed)
    return Text(f"Reviewed {files}: no findings.", f"{reviewed}見直しの候補はありません。")


def headline(report: Report) -> Text:
    if report.is_search:
        hits = report.counts.total()
        return Text(
            f"Searched {count(report.files, 'file')}: {count(hits, 'hit')}.",
            f"{report.files:,} ファイルを検索しました。該当は {hits:,} 件です。",
        )
    if report.is_review:
        return _review_headline(report)
    files, checked = count(report.files, "file"), f"{report.files:,} ファイルを検査しました。"
    new = Text("new ", "新しい") if report.known else Text("", "")
    if report.counts:
        errors, warnings = report.errors, report.warnings
        return Text(
            f"Found {count(errors, new.en + 'error')} and {count(warnings, new.en + 'warning')} in {files}.",
            f"{checked}{new.ja}エラー {errors:,} 件、{new.ja}警告 {warnings:,} 件。",
        )
    if report.problems:
        return Text(f"Checked {files}.", checked)
    return Text(f"Checked {files}: no {new.en}findings.", f"{checked}{new.ja}指摘はありません。")


def left_out(report: Report) -> Text:
    return Text(
        f"{count(report.omitted, 'finding')} left out (limits.diagnostics_per_file).",
        f"{report.omitted:,} 件は表示を省略しました(limits.diagnostics_per_file)。",
    )


def remarks(report: Report, language: Language, command_line: bool = True) -> list[str]:
    if report.is_search:
        return []  # its notes and problems say all
    fixes = [diagnostic.fix.safe for diagnostic in report if diagnostic.fix and command_line]
    safe, unsafe = sum(fixes), len(fixes) - sum(fixes)
    skipped, known, stale, fixed = report.skipped, report.known, report.stale, report.fixed
    lines: list[tuple[object, str, str]] = [
        (fixed, f"Fixed {count(fixed, 'finding')}.", f"{fixed:,} 件を修正しました。"),
        (report.omitted, *left_out(report)),
        (
            known and not report.is_review,
            f"{count(known, 'known finding')} not shown.",
            f"既知の指摘 {known:,} 件は表示していません。",
        ),
        (
            known and report.is_review,
            f"{count(known, 'accepted finding')} not shown.",
            f"確認済みの指摘 {known:,} 件は表示していません。",
        ),
        (
            report.is_review and report.counts and command_line,
            "If one is right as it stands, add --accept FILE:LINE to keep it away, or FILE:LINE:all for its pattern.",
            "そのままで正しいものは、--accept ファイル名:行番号 を付けて実行すると、以後は表示されません。"
            "同じ理由の候補をまとめて消すには、末尾に :all を付けます。",
        ),
        (
            stale if command_line else 0,
            f"{stale:,} in the baseline no longer occur; `annolint baseline --prune` removes them.",
            f"ベースラインの {stale:,} 件は解消済みです。`annolint baseline --prune` で削除できます。",
        ),
        (
            skipped,
            f"Some rules skipped {count(skipped, 'damaged sentence')}, for which no finding is shown.",
            f"書式が壊れている {skipped:,} 文は、一部の規則で検査できていません。"
            "壊れている箇所の指摘は、ここには表示されていません。",
        ),
        (
            report.warnings_fail and report.warnings and not report.errors,
            "The check fails for its warnings, since it is strict (`strict: true` or --strict).",
            "警告も不合格にする設定(strict: true または --strict)のため、不合格です。",
        ),
        (safe, f"{safe:,} can be fixed with --fix.", f"{safe:,} 件は --fix で修正できます。"),
        (
            unsafe,
            f"{unsafe:,} {'has' if unsafe == 1 else 'have'} a likely fix; preview with --diff --unsafe-fixes.",
            f"{unsafe:,} 件には修正候補があります。--diff --unsafe-fixes で確認できます。",
        ),
        (
            len(report.problems),
            "The check is incomplete; see the errors above.",
            "検査を完了できませんでした。上のエラーを見てください。",
        ),
    ]
    return [Text(en, ja).pick(language) for number, en, ja in lines if number]


def changed_files(report: Report, language: Language) -> list[str]:
    return [f"{Text('Changed', '修正したファイル').pick(language)}: {visible(path)}" for path in report.changed]


def footer(report: Report, presentation: Presentation) -> str:
    language, colour = presentation.language, presentation.colour
    style = "good" if not (report.counts or report.problems) else "bold"
    lines = [paint(headline(report).pick(language), style, colour), *remarks(report, language)]
    return "\n".join([*changed_files(report, language), *lines]) + "\n"


def by_rule(report: Report) -> list[tuple[str, str, int]]:
    rows = [(rule, severity, number) for (rule, severity), number in report.counts.items()]
    return sorted(rows, key=lambda row: (-row[2], row[0]))


def tried(report: Report) -> list[tuple[str, int]]:
    """Return each house rule with the number of nodes that it was tried on, most first."""
    totals = Counter[str]()
    for rule, nodes in report.tried:
        totals[rule] += nodes
    return sorted(totals.items(), key=lambda row: (-row[1], row[0]))


def _tried_table(report: Report, presentation: Presentation) -> str:
    if not (rows := tried(report)):
        return ""
    language, digits = presentation.language, len(str(rows[0][1]))
    never = paint(_NEVER_TRIED.pick(language), "warning", presentation.colour)
    lines = [f"{nodes:>{digits}}  {rule}" + ("" if nodes else f"  {never}") for rule, nodes in rows]
    return "\n" * bool(report.counts) + "\n".join([_TRIED.pick(language), *lines]) + "\n\n"


def statistics(report: Report, presentation: Presentation) -> str:
    rows = by_rule(report)
    digits = max((len(str(number)) for _, _, number in rows), default=0)
    longest = max((len(rule) for rule, _, _ in rows), default=0)
    table = "".join(
        f"{number:>{digits}}  {rule:<{longest}}  "
        f"{paint(SEVERITIES[severity].pick(presentation.language), severity, presentation.colour)}\n"
        for rule, severity, number in rows
    )
    return table + _tried_table(report, presentation) + footer(report, presentation)
