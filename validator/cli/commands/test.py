"""`annolint test`."""

from __future__ import annotations

from argparse import Namespace
from itertools import product

from validator import examples, formats
from validator.cli.terminal import Terminal
from validator.config.catalog import Catalog, builtin_files, builtin_sets
from validator.errors import Problem, SetupError
from validator.language.compiled import Rule, RuleSet
from validator.paths import real_path
from validator.wording import Text


def _rules_in(paths: list[str], terminal: Terminal) -> tuple[list[tuple[RuleSet, Rule]], list[str]]:
    """Return the rules to test, and those of the files that are not built in."""
    folders = product((formats.ANY, *formats.NAMES), (False, True))
    builtin = {real_path(file): folder for folder in folders for file in builtin_files(*folder)}
    own = [path for path in paths if real_path(path) not in builtin]
    user_sets = Catalog(own).user_sets
    for note in (note for rule_set in user_sets for note in rule_set.notes):
        terminal.note(note)
    found = [(rule_set, rule) for rule_set in user_sets for rule in rule_set.rules]
    for path in map(real_path, paths):
        for rule_set in builtin_sets(*builtin[path]) if path in builtin else ():
            for rule in rule_set.rules:
                if path in (real_path(place.path) for place in (rule.place, *(one.place for one in rule.examples))):
                    found.append((rule_set, rule))
    return found, own


def main(arguments: Namespace, terminal: Terminal) -> int:
    found, rule_files = _rules_in(arguments.files, terminal)
    passed = failed = 0
    for rule_set, rule in found:
        if not rule.examples and rule.place.path in (*rule_files, rule_set.place.path):
            terminal.note(
                Problem(Text(f"{rule.id} has no examples", f"{rule.id} には例(examples)が書かれていません"), rule.place)
            )
        for example in rule.examples:
            report = examples.check_example(rule_set, rule, example, rule_files, terminal.language)
            if reason := examples.why_failed(rule, example, report):
                terminal.write(
                    Problem(Text(f"{rule.id}: ", f"{rule.id}: ").plus(reason), example.place).describe(
                        terminal.language
                    )
                    + "\n"
                )
            passed, failed = passed + (reason is None), failed + (reason is not None)
    if not passed + failed:
        raise SetupError(Text("there are no examples to run", "規則集に例(examples)が 1 つも書かれていません"))
    terminal.say(Text(f"{passed} passed, {failed} failed", f"成功 {passed} 件、失敗 {failed} 件"))
    return int(failed > 0)
