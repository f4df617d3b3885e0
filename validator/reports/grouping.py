"""Group repeated findings in reports for people.

A rule that fails on most sentences of a file (a flood) shows only its first few findings. A review shows one entry for
all the findings that have the same pattern.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby

from validator.diagnostic import Diagnostic, Flood, Report
from validator.wording import Language, Text

FIRST_FEW = 3
NOTICE_LABEL = Text("note", "注意")
FLOOD_CAUSE = Text(
    "the file may be in another layout than the rules expect",
    "このファイルは、規則が想定しているものとは別の書式で書かれている可能性があります",
)


class FloodNotice:
    """The note that follows a file's findings and says how many of them were hidden."""

    def __init__(self, path: str, floods: Sequence[Flood]) -> None:
        self.path, self.floods = path, floods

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


def shorten_floods(report: Report, show_all: bool) -> tuple[list[Diagnostic | FloodNotice], Report]:
    """Return the findings and notices to show, in order, and the report to summarise after them."""
    if show_all or not report.floods:
        return [*report], report
    report = _with_crowded_out(report)
    return list(_shortened(report)), report


def _with_crowded_out(report: Report) -> Report:
    """Put back the findings that a flood pushed over the limit per file, since shortening it leaves room for them."""
    from copy import copy

    fuller = copy(report)
    fuller.diagnostics = sorted([*report, *report.crowded_out], key=lambda found: (found.path, found.span, found.rule))
    return fuller


def _shortened(report: Report) -> Iterator[Diagnostic | FloodNotice]:
    by_path = {path: list(floods) for path, floods in groupby(report.floods, lambda flood: flood.path)}
    for path, diagnostics in groupby(report, lambda found: found.path):
        floods = by_path.get(path, [])
        rules, seen = {flood.rule for flood in floods}, Counter[str]()
        for found in diagnostics:
            seen[found.rule] += 1
            if found.rule not in rules or seen[found.rule] <= FIRST_FEW:
                yield found
        if floods:
            yield FloodNotice(path, floods)


def by_pattern(findings: Iterable[Diagnostic]) -> list[list[Diagnostic]]:
    """Group a review's findings by pattern. Those with the same pattern are already adjacent."""
    return [list(places) for _, places in groupby(findings, lambda found: found.advice and found.advice.pattern)]


def marked_text(found: Diagnostic, language: Language) -> str:
    """Return the text around a review finding with its words marked, or "" if there is none to show."""
    return found.advice.here.marked().pick(language) if found.advice and found.advice.here else ""
