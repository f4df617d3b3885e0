"""`annolint test`."""

from __future__ import annotations

import os
from argparse import Namespace
from itertools import product

from validator import examples, formats
from validator.cli.terminal import Terminal
from validator.config.catalog import Catalog, builtin_files, builtin_sets
from validator.config.model import find_config
from validator.config.setup import Request, Setup, read_config
from validator.errors import Problem, SetupError
from validator.example_fixes import why_fix_failed
from validator.language.compiled import Rule, RuleSet
from validator.paths import real_path, shown
from validator.wording import Text

_NO_RULE_SETS = Text(
    "name a rule set file, or list it under `rule_sets` in .annolint.yaml",
    "規則集のファイルを指定するか、.annolint.yaml の rule_sets に書いてください",
)


def _rules_in(paths: list[str], config: str | None, terminal: Terminal) -> tuple[list[tuple[RuleSet, Rule]], list[str]]:
    """Return the rules to test, and those of the files that are not built in."""
    folders = product((formats.ANY, *formats.NAMES), (False, True))
    builtin = {real_path(file): folder for folder in folders for file in builtin_files(*folder)}
    own = [path for path in paths if real_path(path) not in builtin]
    user_sets = Catalog(own).user_sets
    try:
        project = Setup(Request(config=config))  # it may add labels
    except SetupError:  # a broken configuration must not keep a rule set from being tested
        project = Setup(Request())
    for rule_set in user_sets:
        for note in (*rule_set.notes, *project.label_notes(rule_set)):
            terminal.note(note)
    found = [(rule_set, rule) for rule_set in user_sets for rule in rule_set.rules]
    for path in map(real_path, paths):
        for rule_set in builtin_sets(*builtin[path]) if path in builtin else ():
            for rule in rule_set.rules:
                if path in (real_path(place.path) for place in (rule.place, *(one.place for one in rule.examples))):
                    found.append((rule_set, rule))
    return found, own


def _configured_files(config: str | None) -> list[str]:
    if not (config and (files := read_config(config).rule_sets)):
        raise SetupError(_NO_RULE_SETS)
    return [*map(shown, files)]


def main(arguments: Namespace, terminal: Terminal) -> int:
    config = arguments.config or find_config(os.curdir)
    found, rule_files = _rules_in(arguments.files or _configured_files(config), config, terminal)
    passed = failed = 0
    for rule_set, rule in found:
        if not rule.examples and rule.place.path in (*rule_files, rule_set.place.path):
            terminal.note(
                Problem(Text(f"{rule.id} has no examples", f"{rule.id} には例(examples)が書かれていません"), rule.place)
            )
        fix_was_tried, failed_before = False, failed
        for example in rule.examples:
            report = examples.check_example(rule_set, rule, example, rule_files, terminal.language)
            reason = examples.why_failed(rule, example, report)
            if not reason and any(one.fix for one in report if one.rule == rule.id):
                reason, fix_was_tried = why_fix_failed(rule_set, rule, example, rule_files), True
            if reason:
                problem = Problem(Text(f"{rule.id}: ", f"{rule.id}: ").plus(reason), example.place)
                terminal.write(problem.describe(terminal.language) + "\n")
            passed, failed = passed + (reason is None), failed + (reason is not None)
        if rule.fix and rule.examples and not fix_was_tried and failed == failed_before:
            text = Text(f"{rule.id} offers its fix in no example", f"{rule.id} の修正(fix)を試せる例がありません")
            terminal.note(Problem(text, rule.place))
    if not passed + failed:
        raise SetupError(Text("there are no examples to run", "規則集に例(examples)が 1 つも書かれていません"))
    terminal.say(Text(f"{passed} passed, {failed} failed", f"成功 {passed} 件、失敗 {failed} 件"))
    return int(failed > 0)
