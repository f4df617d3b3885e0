"""In reports for people, a rule that fails on most sentences of a file is cut down to its first few findings."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from copy import copy
from itertools import groupby
from typing import NamedTuple

from validator.diagnostic import Diagnostic, Flood, Report
from validator.wording import Language, Text

FIRST_FEW = 3
LABEL = Text("note", "注意")
CAUSE = Text(
    "the file may be in another layout than the rules expect",
    "このファイルは、規則が想定しているものとは別の書式で書かれている可能性があります",
)


class Notice(NamedTuple):
    """What stands after a file's findings, in place of those that are folded away."""

    path: str
    floods: Sequence[Flood]

    def counts(self, language: Language) -> list[str]:
        return [
            Text(
                f"{rule} fails in {failed:,} of {sentences:,} sentences; "
                f"only the first {FIRST_FEW} of its {findings:,} findings are shown",
                f"{sentences:,} 文のうち {failed:,} 文に {rule} の指摘があります。"
                f"全 {findings:,} 件のうち、最初の {FIRST_FEW} 件だけを表示しています",
            ).pick(language)
            for _, rule, findings, failed, sentences in self.floods
        ]

    def advice(self, language: Language) -> str:
        rule = self.floods[0].rule
        return Text(
            f"check the format (--input-format) and the options of the tool that wrote it; `annolint explain {rule}` "
            f"says what is expected; if the file is right, try `--ignore {rule}`; --show-all lists every finding",
            "ファイルの形式(--input-format)と、ファイルを出力したツールの設定を確認してください。"
            f"想定している書き方は `annolint explain {rule}` で確認できます。"
            f"ファイルが正しければ `--ignore {rule}` を指定してください。すべての指摘は --show-all で表示できます",
        ).pick(language)


def arranged(report: Report, show_all: bool) -> tuple[list[Diagnostic | Notice], Report]:
    """What to show, in order, and the report that the closing summary should speak of."""
    if show_all or not report.floods:
        return [*report], report
    report = _with_crowded_out(report)
    return list(_folded(report)), report


def _with_crowded_out(report: Report) -> Report:
    """Folding makes room for the findings that a flood pushed beyond the limit per file."""
    fuller = copy(report)
    fuller.diagnostics = sorted([*report, *report.crowded_out], key=lambda found: (found.path, found.span, found.rule))
    return fuller


def _folded(report: Report) -> Iterator[Diagnostic | Notice]:
    by_path = {path: list(floods) for path, floods in groupby(report.floods, lambda flood: flood.path)}
    for path, diagnostics in groupby(report, lambda found: found.path):
        floods = by_path.get(path, [])
        rules, seen = {flood.rule for flood in floods}, Counter[str]()
        for found in diagnostics:
            seen[found.rule] += 1
            if found.rule not in rules or seen[found.rule] <= FIRST_FEW:
                yield found
        if floods:
            yield Notice(path, floods)
