"""`annolint rules`, `annolint explain` and `annolint test`."""

from __future__ import annotations

import os
from argparse import Namespace

from validator import examples, formats
from validator.cli import preparing
from validator.cli.terminal import Terminal
from validator.config.catalog import Catalog, builtin_files, builtin_sets
from validator.errors import Problem, SetupError
from validator.language.compiled import Rule, RuleSet
from validator.reports import rule_page
from validator.reports.encoding import to_json
from validator.reports.layout import paint, width
from validator.wording import Text, visible


def rules(arguments: Namespace, terminal: Terminal) -> int:
    setup = preparing.set_up(arguments, terminal)
    settings, language = setup.settings_for(None), setup.language
    chosen = setup.catalog.ids(arguments.select)
    listed = [
        rule for rule_set in setup.catalog.all_sets() for rule in rule_set.rules if not chosen or rule.id in chosen
    ]
    rows = [(rule, settings.severity(rule) or "off") for rule in sorted(listed, key=lambda rule: rule.id)]
    if arguments.format == "json":
        data = [
            {"id": rule.id, "severity": level, "summary": rule.summary.pick(language), "fix": rule.fix}
            for rule, level in rows
        ]
        terminal.write(to_json(data), as_utf8=True)
        return 0
    longest, lines = max(len(rule.id) for rule in listed), []
    for rule, level in rows:
        word = rule_page.LEVELS[level].pick(language)
        painted = paint(word, level, level != "off" and terminal.colour()) + " " * (7 - width(word))
        lines.append(
            f"{rule.id:<{longest}}  {painted}  {'fix' if rule.fix else '   '}  {visible(rule.summary.pick(language))}\n"
        )
    terminal.write("".join(lines))
    return 0


def explain(arguments: Namespace, terminal: Terminal) -> int:
    setup = preparing.set_up(arguments, terminal)
    catalog, name = setup.catalog, arguments.rule
    short = (
        []
        if "/" in name
        else [rule for one in catalog.all_sets() for rule in one.rules if rule.id.endswith(f"/{name}")]
    )
    pages = [
        rule_page.markdown(rule, setup.language, catalog.options_of(rule)) for rule in short or catalog.select(name)
    ]
    terminal.write("\n".join(map(visible, "\n".join(pages).split("\n"))))
    return 0


def _rules_in(paths: list[str]) -> tuple[list[tuple[RuleSet, Rule]], list[str]]:
    """The rules to test, and those of the files that are not built in."""
    builtin = {os.path.realpath(file): name for name in (formats.ANY, *formats.NAMES) for file in builtin_files(name)}
    own = [path for path in paths if os.path.realpath(path) not in builtin]
    found = [(rule_set, rule) for rule_set in Catalog(own).user_sets for rule in rule_set.rules]
    for path in map(os.path.realpath, paths):
        for rule_set in builtin_sets(builtin[path]) if path in builtin else ():
            for rule in rule_set.rules:
                if path in (
                    os.path.realpath(place.path) for place in (rule.place, *(one.place for one in rule.examples))
                ):
                    found.append((rule_set, rule))
    return found, own


def test(arguments: Namespace, terminal: Terminal) -> int:
    found, rule_files = _rules_in(arguments.files)
    passed = failed = 0
    for rule_set, rule in found:
        if not rule.examples and rule.place.path in (*rule_files, rule_set.place.path):
            terminal.note(Problem(Text(f"{rule.id} has no examples", f"{rule.id} には例がありません"), rule.place))
        for example in rule.examples:
            report = examples.check_example(rule_set, rule, example, rule_files, terminal.language)
            if reason := examples.judge(rule, example, report):
                terminal.write(
                    Problem(Text(f"{rule.id}: ", f"{rule.id}: ").plus(reason), example.place).describe(
                        terminal.language
                    )
                    + "\n"
                )
            passed, failed = passed + (reason is None), failed + (reason is not None)
    if not passed + failed:
        raise SetupError(Text("there are no examples to run", "実行できる例がありません"))
    terminal.say(Text(f"{passed} passed, {failed} failed", f"成功 {passed} 件、失敗 {failed} 件"))
    return int(failed > 0)
