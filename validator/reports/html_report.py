"""The HTML report: one self-contained page. Findings are embedded as JSON, and inserted only as text nodes."""

from __future__ import annotations

import os
from collections import Counter
from collections.abc import Iterator, Sequence
from typing import Any

from validator import cache
from validator.diagnostic import Diagnostic, Excerpt, Flood, Related, Report
from validator.model.listing import LAYERS
from validator.reports import Presentation, grouping, html_document, summary
from validator.reports.text import excerpt, fix_label
from validator.version import __version__
from validator.wording import Language, Text, visible

_EXCERPT_CELLS = 150
_WORDS = {
    "title": Text("Corpus check", "コーパスの検査結果"),
    **summary.SEVERITIES,
    "errors": Text("Errors", "エラー"),
    "warnings": Text("Warnings", "警告"),
    "rules": Text("By rule", "規則別"),
    "files": Text("By file", "ファイル別"),
    "layers": Text("By layer", "種類別"),
    **{f"layer_{name}": text for name, text in LAYERS.items()},
    "here": Text("Here", "この箇所"),
    "usual": Text("Usual", "ほかの文書"),
    "documents": Text("documents: {count}", "{count} 文書"),
    "places": Text("The same in other places ({count})", "同じ指摘(ほか {count} 件)"),
    "search": Text("Search words, sentence ids, files…", "語・文 ID・ファイル名で検索…"),
    "shown": Text("findings", "件"),
    "clear": Text("Show all", "すべて表示"),
    "more": Text("Show more", "さらに表示"),
    "none": Text("Nothing to show.", "該当する指摘はありません。"),
    "sentence": Text("sentence", "文"),
    "example": Text("e.g.", "例:"),
    "tick": Text("Done", "確認済み"),
    "hide_ticked": Text("Hide those done ({count})", "確認済み({count} 件)を隠す"),
    "unfold": Text("Show the folded words", "省略した語も表示"),
    "fold": Text("Fold again", "省略して表示"),
    "unfold_flood": Text("Show them all", "すべて表示する"),
    "see": Text("See", "参照"),
    "wanted": Text("What it asks for", "あるべき状態"),
    "help": Text("Help", "ヒント"),
    "fix": Text("Fix", "修正"),
    "why": Text("About this rule", "この規則について"),
    "private": Text(
        "No text is shown, as the file may hold names.", "人名を含む可能性があるため、本文は表示しません。"
    ),
    "above": Text("above: phrase heads", "上: 基本句の係り受け"),
    "below": Text("below: bunsetsu heads", "下: 文節の係り受け"),
    "fault": Text("at fault", "問題の箇所"),
    "source": Text("the line reported", "指摘された行"),
    "named": Text("what it names", "指している先"),
    "meant": Text("probably meant", "指すはずの先"),
    "related": Text("related", "関連する箇所"),
}
_SEARCH_WORDS = {
    "title": Text("Corpus search", "コーパスの検索結果"),
    "warning": Text("hit", "該当"),
    "warnings": Text("Hits", "該当箇所"),
    "shown": Text("hits", "件"),
    "fault": Text("the hit", "該当箇所"),
    "source": Text("the line of the hit", "該当する行"),
}
_FLOOD_ADVICE = Text(
    "check the options of the tool that wrote it; if the file is right, tell the maintainer of the corpus",
    "ファイルを出力したツールの設定を確認してください。ファイルが正しければ、コーパスの管理者に知らせてください",
)
LIST_SCRIPTS = ("dom.js", "folding.js", "pictures.js", "sides.js", "card.js", "list.js")
"""The scripts that draw a list of findings, in this report and on the self-check page."""


def asset(*names: str) -> str:
    return html_document.read_assets(os.path.join(os.path.dirname(__file__), "assets"), *names)


def words(language: Language) -> dict[str, str]:
    return {name: text.pick(language) for name, text in _WORDS.items()}


def _keys(report: Report) -> Iterator[str]:
    """Yield a key for each finding. It reveals no corpus text, and survives edits elsewhere in the file."""
    seen: Counter[tuple[str, ...]] = Counter()
    for found in report:
        facts = (found.path, found.rule, found.fingerprint)
        seen[facts] += 1
        yield cache.digest(ascii((facts, seen[facts])).encode())[:8].hex()


def _finding(found: Diagnostic, key: str, presentation: Presentation) -> dict[str, Any]:
    language = presentation.language
    return {
        **{name: getattr(found, name) for name in ("line", "column", "severity", "rule", "message", "help")},
        **{name: getattr(found, name) for name in ("sentence", "private", "picture")},
        "key": key,
        "path": visible(found.path),
        "excerpt": excerpt(found, _EXCERPT_CELLS) if found.source_line else None,
        "related": [_related(found, other).pick(language) for other in found.related],
        "fix": found.fix and (fix_label(found.fix) if presentation.command_line else found.fix.title),
        **_advice(found, presentation),
    }


def _advice(found: Diagnostic, presentation: Presentation) -> dict[str, Any]:
    if (advice := found.advice) is None:
        return {}
    usual, own = advice.documents or (None, None)
    shown: dict[str, Any] = {"layer": advice.layer, "pattern": advice.pattern, "here": _side(advice.here, own)}
    if advice.usual:  # the example is shown beside the finding, so drop it from the related places
        related = [_related(found, other).pick(presentation.language) for other in found.related[:-1]]
        shown |= {"usual": _side(advice.usual, usual), "related": related}
    return shown


def _side(side: Excerpt | None, documents: int | None) -> Any:
    return side and {
        "place": f"{visible(side.path)}:{side.span.line}",
        "documents": documents,
        "text": [*map(visible, side.text)],
        "lines": [[number, *_split_line(number, line, side)] for number, line in side.lines],
        "picture": side.picture,
    }


def _split_line(number: int, line: str, side: Excerpt) -> list[str]:
    start = side.span.column - 1 if number == side.span.line else len(line)
    end = start + len(side.written)
    return [visible(part.replace("\t", "  ")) for part in (line[:start], line[start:end], line[end:])]


def _related(found: Diagnostic, other: Related) -> Text:
    line, start = other.span.line, f"{other.message}: "
    if other.path == found.path:
        return Text(f"{start}line {line}", f"{start}{line} 行目")
    return Text(*[f"{start}{visible(other.path)}:{line}"] * 2)


def _flood(flood: Flood, presentation: Presentation) -> dict[str, Any]:
    notice, language = grouping.FloodNotice(flood.path, [flood]), presentation.language
    advice = notice.advice(language) if presentation.command_line else _FLOOD_ADVICE.pick(language)
    lines = [grouping.FLOOD_CAUSE.pick(language), *notice.counts(language), advice]
    return {"path": visible(flood.path), "rule": flood.rule, "keep": grouping.FIRST_FEW, "lines": lines}


def findings_by_key(report: Report, presentation: Presentation) -> dict[str, Diagnostic]:
    """Return the findings that `content` lists, by their keys."""
    report = grouping.shorten_floods(report, presentation.show_all)[1]
    return dict(zip(_keys(report), report, strict=True))


def content(report: Report, presentation: Presentation) -> dict[str, Any]:
    """Return the data that the scripts draw. Floods are included in full, so that the reader can expand them."""
    language, findings = presentation.language, findings_by_key(report, presentation)
    report = grouping.shorten_floods(report, presentation.show_all)[1]
    rules = (presentation.rule(name) for name in sorted({found.rule for found in report}))
    return {
        "headline": summary.headline(report).pick(language),
        "remarks": summary.remarks(report, language, presentation.command_line),
        "problems": [problem.describe(language) for problem in report.problems],
        "notes": [note.describe(language) for note in report.notes],
        "rules": {rule.id: [rule.summary.pick(language), rule.why and rule.why.pick(language)] for rule in rules},
        "findings": [_finding(found, key, presentation) for key, found in findings.items()],
        "floods": [] if presentation.show_all else [_flood(flood, presentation) for flood in report.floods],
    }


def document(shown: dict[str, Any], language: Language, ticks: Sequence[str] = ()) -> str:
    """Return the page for the result of `content`. `ticks` are the keys of the findings already marked as done."""
    identity = cache.digest(ascii((shown, ticks)).encode()).hex()
    data: dict[str, Any] = {"version": __version__, "id": identity, "words": words(language), "ticks": ticks, **shown}
    return html_document.assemble(
        language=language,
        title=data["words"]["title"],
        without_script=shown["headline"],
        data=data,
        style=asset("report.css"),
        script=asset(*LIST_SCRIPTS, "report.js"),
    )


def render(report: Report, presentation: Presentation) -> str:
    shown, language = content(report, presentation), presentation.language
    if report.is_search:
        shown["words"] = words(language) | {name: text.pick(language) for name, text in _SEARCH_WORDS.items()}
    return document(shown, language)
