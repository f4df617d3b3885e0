"""Make a stored outcome fit a file that is named otherwise, or a part that has moved up or down in its file.

Messages hold line numbers too. So a part is checked as if it began on a line whose number nothing else could be,
and every such number is then replaced by the true one.
"""

from __future__ import annotations

import re
from typing import Any

from validator.config.setup import Setup
from validator.engine.check.outcome import Outcome
from validator.engine.inputs.jobs import Part

FLOATING_LINE = 731_000_100
_FLOATING = range(731_000_000, 732_000_000)
_FLOATING_NUMBER = re.compile(r"731(?<![0-9a-f]731)[0-9]{6}(?![0-9a-f])")


def renamed(outcome: Outcome, old: str, new: str) -> Outcome:
    diagnostics = [
        found._replace(
            path=new, related=tuple(other._replace(path=new) if other.path == old else other for other in found.related)
        )
        for found in outcome.diagnostics
    ]
    return outcome._replace(diagnostics=diagnostics)


def rules_allow_floating(setup: Setup) -> bool:
    """A house rule could ask for a line number and judge by it."""
    sets = setup.catalog.user_sets
    checks = [check for rule_set in sets for rule in rule_set.rules for check in rule.checks]
    return not any(
        ".line" in code for code in [*(one.prelude for one in sets), *(one.scan + one.functions for one in checks)]
    )


def can_float(part: Part, path: str) -> bool:
    fits = FLOATING_LINE + len(part.text) in _FLOATING
    return part.number > 0 and fits and not _FLOATING_NUMBER.search(part.text) and not _FLOATING_NUMBER.search(path)


def settled(value: Any, first_line: int) -> Any:
    """An outcome, or anything in one, with the true line numbers."""
    shift = first_line - FLOATING_LINE
    if type(value) is int:
        return value + shift if value in _FLOATING else value
    if isinstance(value, str):
        return _FLOATING_NUMBER.sub(lambda number: str(int(number[0]) + shift), value) if "731" in value else value
    if isinstance(value, dict):
        return {settled(key, first_line): settled(item, first_line) for key, item in value.items()}
    if isinstance(value, list | tuple):
        items = [settled(item, first_line) for item in value]
        return getattr(value, "_make", type(value))(items)
    return value
