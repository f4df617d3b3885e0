"""The texts that rules and their options bring with them, as opposed to those that they find in a file."""

from __future__ import annotations

from collections.abc import Iterator
from functools import lru_cache
from typing import Any

from validator.config.setup import Settings
from validator.language.compiled import RuleSet


def rule_texts(rule_sets: list[RuleSet], settings: Settings) -> frozenset[str]:
    options = [settings.options_of(rule_set) for rule_set in rule_sets]
    own = [rule_set for rule_set in rule_sets if not rule_set.builtin]
    sources = [rule_set.prelude for rule_set in own]
    sources += [check.functions for rule_set in own for rule in rule_set.rules for check in rule.checks]
    return frozenset(_texts_in(options)).union(*map(_literals, sources))


def _texts_in(value: Any) -> Iterator[str]:
    if isinstance(value, str):
        yield value
    elif isinstance(value, dict | list | tuple):
        for item in value.items() if isinstance(value, dict) else value:
            yield from _texts_in(item)


@lru_cache(maxsize=1024)
def _literals(source: str) -> frozenset[str]:
    import ast

    constants = (node.value for node in ast.walk(ast.parse(source)) if isinstance(node, ast.Constant))
    return frozenset(value for value in constants if isinstance(value, str))
