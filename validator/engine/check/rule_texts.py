"""The texts that rules and their options bring with them, as opposed to those that they find in a file."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from validator.config.setup import Settings
from validator.language.compiled import RuleSet


def rule_texts(rule_sets: list[RuleSet], settings: Settings) -> frozenset[str]:
    options = [settings.options_of(rule_set) for rule_set in rule_sets]
    literals = (text for rule_set in rule_sets if not rule_set.builtin for text in _literals(rule_set))
    return frozenset((*_texts_in(options), *literals))


def _texts_in(value: Any) -> Iterator[str]:
    if isinstance(value, str):
        yield value
    elif isinstance(value, dict | list | tuple):
        for item in value.items() if isinstance(value, dict) else value:
            yield from _texts_in(item)


def _literals(rule_set: RuleSet) -> Iterator[str]:
    import ast

    for source in (rule_set.prelude, *(check.functions for rule in rule_set.rules for check in rule.checks)):
        for node in ast.walk(ast.parse(source)):
            if isinstance(node, ast.Constant) and isinstance(node.value, str):
                yield node.value
