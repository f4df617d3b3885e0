"""Which built-in rules an earlier release did not have. `rules/releases/` lists those that each one had.

A rule that was off by default, as its line says, counts as new once it is on by default.
"""

from __future__ import annotations

import os

from validator import resources
from validator.config.catalog import Catalog
from validator.language.compiled import Rule

_FOLDER = os.path.join(resources.RULES, "releases")


def _listed_name(rule: Rule) -> str | None:
    """Return a rule's name in a list, or None for a house rule. A rule that several sets include has one name."""
    folder, file = os.path.split(rule.place.path)
    if not folder.startswith(os.path.join(resources.RULES, "")):
        return None
    is_shared = os.path.basename(folder) == "include"
    return f"{file.removesuffix('.yaml')}:{rule.id.partition('/')[2]}" if is_shared else rule.id


def listing(catalog: Catalog) -> str:
    """Return today's built-in rules, as the text of a file in `rules/releases/`."""
    names = ((_listed_name(rule), rule) for rule_set in catalog.all_sets() for rule in rule_set.rules)
    lines = {f"{name} off" if rule.severity == "off" and name == rule.id else name for name, rule in names if name}
    return "".join(f"{line}\n" for line in sorted(lines))


def rules_added_since(release: str, catalog: Catalog) -> set[str]:
    """Return the rules that a release did not have. If it has no list, as a later release has not, there are none."""
    if f"{release}.txt" not in os.listdir(_FOLDER):
        return set()
    with open(os.path.join(_FOLDER, f"{release}.txt"), encoding="utf-8") as file:
        had = set(file.read().splitlines())
    return {
        rule.id
        for rule_set in catalog.all_sets()
        for rule in rule_set.rules
        if (name := _listed_name(rule)) and name not in had and not (rule.severity == "off" and f"{name} off" in had)
    }
