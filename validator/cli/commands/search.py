"""`annolint search`."""

from __future__ import annotations

import os
import re
from argparse import Namespace

from validator import formats
from validator.cli import request
from validator.cli.publisher import Publisher
from validator.cli.terminal import Terminal
from validator.diagnostic import Report
from validator.errors import Place, Problem, SetupError
from validator.language.compiled import COUNT, EXPRESSION, Search
from validator.reports import summary
from validator.reports.layout import width
from validator.search.run import run_search
from validator.wording import Text, visible

_NO_KIND = Text(
    "name a node kind and an expression, such as: morpheme \"morpheme.lemma == 'のに'\"",
    "ノードの種類と式を指定してください。例: morpheme \"morpheme.lemma == 'のに'\"",
)
_BAD_PLACE = Text(
    "--at takes one FILE:LINE, and no expression, path, --count or --as-rule",
    "--at には「ファイル名:行番号」を 1 つ指定します。式、パス、--count、--as-rule は同時に使えません",
)
_BAD_FORMAT = Text("a search is written as text, json or html", "検索結果の形式は text、json、html のどれかです")
_RULE_ALONE = Text(
    "--as-rule cannot go with --count or --format", "--as-rule は --count や --format と同時に使えません"
)
_LOST_QUOTES = Text(
    "help: a text needs quotes; on Windows, write \"morpheme.lemma == 'のに'\", with the double ones outside",
    'ヒント: 文字列は引用符で囲みます。Windows では "morpheme.lemma == \'のに\'" のように、外側を " にしてください',
)


def _search(arguments: Namespace) -> tuple[Search, list[str]]:
    """Return the search and its paths. argparse gives the words after a flag as paths, so they are sorted here."""
    words = [word for word in (arguments.kind, arguments.expression, *arguments.paths) if word is not None]
    if arguments.as_rule and (arguments.count is not None or arguments.format):
        raise SetupError(_RULE_ALONE)
    if not arguments.as_rule and request.report_format(arguments) not in ("text", "json", "html"):
        raise SetupError(_BAD_FORMAT, Place(arguments.output))
    if arguments.at is None:
        if not words:
            raise SetupError(_NO_KIND)
        list_hits = arguments.count is None or request.report_format(arguments) != "text"
        return Search(words[0], words[1] if words[1:] else "True", arguments.count, 0, list_hits), words[2:]
    place = re.fullmatch(r"(.+?)[:：](\d{1,12})(?::\d+)?:?", arguments.at)  # a column, as `check` prints, is left out
    if not place or not int(place[2]) or words or arguments.count is not None or arguments.as_rule:
        raise SetupError(_BAD_PLACE)
    if os.path.isdir(place[1]) or formats.extension(place[1]) in formats.COMPANION_EXTENSIONS:
        raise SetupError(Text("--at needs a corpus file", "--at にはコーパスのファイルを指定します"), Place(place[1]))
    return Search("line", f"line.line == {int(place[2])}", line=int(place[2])), [place[1]]


def main(arguments: Namespace, terminal: Terminal) -> int:
    arguments.search, arguments.paths = _search(arguments)
    setup = request.set_up(arguments, terminal)
    with request.inputs(arguments, terminal) as (paths, options):
        publisher = Publisher(arguments, terminal, [setup], paths)
        report, format_of = run_search(setup, paths, options)
        if not (report.paths or report.problems):
            report.problems.append(Problem(Text("no file was searched", "検索できるファイルがありません")))
        rule = None
        if arguments.as_rule and report.paths:
            from validator.search.as_rule import as_rule

            rule = as_rule(setup, report, format_of, options.overlay)
    _print_notes_and_problems(report, arguments.search, terminal)
    if rule and arguments.output:
        request.save(arguments.output, rule)
    elif rule:
        terminal.write(rule)
    elif not arguments.as_rule:
        publisher.write(report)
    if report.paths:
        terminal.log(summary.headline(report).pick(terminal.language))
    return 2 if report.problems else int(not report.counts)


def _print_notes_and_problems(report: Report, search: Search, terminal: Terminal) -> None:
    """Print each, and under one that is about an expression, that expression with a caret."""
    texts = {EXPRESSION: search.expression, COUNT: search.count_by or ""}
    for say, problems in ((terminal.note, report.notes), (terminal.error, report.problems)):
        for problem in problems:
            say(problem)
            if (place := problem.place) and place.path in texts and place.line:
                line = texts[place.path].split("\n")[place.line - 1]
                terminal.log(f"  | {visible(line)}\n  | {' ' * width(visible(line[: place.column - 1]))}^")
                if problem.text.en.startswith("unknown name") and not line[place.column - 1].isascii():
                    terminal.log(_LOST_QUOTES.pick(terminal.language))
