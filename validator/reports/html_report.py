"""One self-contained page. The findings travel as JSON, and the page's script puts them in as text nodes only."""

from __future__ import annotations

import base64
import hashlib
import os
from typing import Any

from validator.diagnostic import Diagnostic, Report
from validator.reports import Presentation, summary
from validator.reports.encoding import to_json
from validator.reports.text import excerpt, fix_label
from validator.version import __version__
from validator.wording import Text, visible

_EXCERPT_CELLS = 150
_WORDS = {
    "title": Text("Corpus check", "コーパスの検査結果"),
    **summary.SEVERITIES,
    "errors": Text("Errors", "エラー"),
    "warnings": Text("Warnings", "警告"),
    "rules": Text("By rule", "規則別"),
    "files": Text("By file", "ファイル別"),
    "search": Text("Search words, sentence ids, files…", "語・文 ID・ファイル名で検索…"),
    "shown": Text("findings", "件"),
    "clear": Text("Show all", "すべて表示"),
    "more": Text("Show more", "さらに表示"),
    "none": Text("Nothing to show.", "該当する指摘はありません。"),
    "sentence": Text("sentence", "文"),
    "line": Text("line", "行"),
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
_PAGE = """<!DOCTYPE html>
<html lang="{language}">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="{policy}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>annolint: {title}</title>
<style>{style}</style>
</head>
<body>
<noscript>{headline}</noscript>
<script type="application/json" id="data">{data}</script>
<script>{script}</script>
</body>
</html>
"""


def _assets(*names: str) -> str:
    parts = []
    for name in names:
        with open(os.path.join(os.path.dirname(__file__), "assets", name), encoding="utf-8") as file:
            parts.append(file.read())
    return "\n".join(parts)


def _hash(text: str) -> str:
    return f"'sha256-{base64.b64encode(hashlib.sha256(text.encode()).digest()).decode()}'"


def _finding(found: Diagnostic) -> dict[str, Any]:
    return {
        **{name: getattr(found, name) for name in ("line", "column", "severity", "rule", "message", "help")},
        **{name: getattr(found, name) for name in ("sentence", "private", "picture")},
        "path": visible(found.path),
        "excerpt": excerpt(found, _EXCERPT_CELLS) if found.source_line else None,
        "fix": found.fix and fix_label(found.fix),
    }


def render(report: Report, presentation: Presentation) -> str:
    language = presentation.language
    rules = (presentation.rule(name) for name in sorted({found.rule for found in report}))
    headline = summary.headline(report).pick(language)
    data = {
        "version": __version__,
        "words": {name: text.pick(language) for name, text in _WORDS.items()},
        "headline": headline,
        "remarks": summary.remarks(report, language),
        "problems": [problem.describe(language) for problem in report.problems],
        "rules": {rule.id: [rule.summary.pick(language), rule.why and rule.why.pick(language)] for rule in rules},
        "findings": [_finding(found) for found in report],
    }
    style, script = _assets("report.css"), _assets("dom.js", "pictures.js", "report.js")
    return _PAGE.format(
        language=language,
        title=_WORDS["title"].pick(language),
        headline=headline,
        data=to_json(data, indent=None).replace("<", "\\u003c"),
        style=style,
        script=script,
        policy=f"default-src 'none'; style-src {_hash(style)}; script-src {_hash(script)}",
    )
