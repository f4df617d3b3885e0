"""Run a search, and report all its hits. No limit, baseline, severity or ignore comment hides one."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence

from validator import formats
from validator.config.setup import Setup
from validator.diagnostic import Report
from validator.engine import RunOptions, Searched, collect
from validator.errors import Place, Problem, SetupError, about_several
from validator.language.compiled import SEARCH_RULE
from validator.wording import Text

_DAMAGED = Text(
    "could not be read in full here, so hits may be missing; `annolint check` says why",
    "書式が壊れていて一部を読めないため、検索結果に漏れがあるかもしれません。理由は `annolint check` で確認できます",
)


def run_search(setup: Setup, paths: Sequence[str], options: RunOptions) -> tuple[Report, dict[str, str]]:
    """Return the report, and the format of each file that was searched."""
    search, findings, report = setup.request.search, collect(setup, paths, options), Report()
    assert search is not None
    searched = [(path, one) for path, one in findings.searched if one.fits]
    format_of = {path: one.format for path, one in sorted(searched, key=lambda pair: pair[0])}
    report.is_search, report.paths, report.problems = True, [*format_of], findings.problems
    report.diagnostics = sorted(findings.new(), key=lambda hit: (hit.path, hit.line, 0 if search.line else hit.column))
    report.counts += Counter({(SEARCH_RULE, "warning"): sum(one.hits for _, one in searched)})
    if search.count_by is not None:
        values = Counter[object]()
        for _, one in searched:
            values.update(one.values)
        report.values = sorted(values.items(), key=lambda row: (-row[1], str(row[0])))
    for name in sorted({*format_of.values()}):
        rule_set = setup.catalog.search_set(name)
        report.notes += [*rule_set.notes, *setup.label_notes(rule_set)]
    report.notes = [*dict.fromkeys(report.notes), *findings.notes]
    if damaged := [Place(path, line, 1) for path, one in searched for line in one.damaged]:
        report.skipped = len(damaged)
        report.notes.append(about_several(_DAMAGED, [place.path for place in damaged])._replace(place=min(damaged)))
    if search.line and searched and not any(one.has_line for _, one in searched):
        text = Text(f"there is no line {search.line}", f"{search.line} 行目はありません")
        report.problems.append(Problem(text, Place(paths[0])))
    _report_unfit(setup, search.kind, [(path, one) for path, one in findings.searched if not one.fits], report)
    return report, format_of


def _report_unfit(setup: Setup, kind: str, unfit: list[tuple[str, Searched]], report: Report) -> None:
    """Say why some formats were not searched. One that lacks the node kind has no hit, so that is only a note."""
    errors: dict[Problem, list[str]] = {}
    has_kind = {one.format: kind in (node.kind for node in formats.get(one.format).kinds) for _, one in unfit}
    for name in sorted(has_kind):
        title = formats.get(name).title
        try:
            setup.catalog.ordered_rules(name)
        except SetupError as error:
            if error.problem.place or not (report.paths or any(has_kind.values())):
                errors.setdefault(error.problem, []).append(title)
            else:
                text = Text(f'not searched: {title} has no "{kind}"', f"{title} に {kind} はないため、検索していません")
                report.notes.append(about_several(text, sorted({path for path, one in unfit if one.format == name})))
    for problem, titles in errors.items():
        names = ", ".join(titles)
        which = Text(f" ({names} files were not searched)", f"({names} のファイルは検索していません)")
        report.problems.append(
            problem._replace(text=problem.text.plus(which)) if report.paths or len(errors) > 1 else problem
        )
