"""Which built-in rules an earlier release did not have. `rules/releases/` lists those that each one had."""

from __future__ import annotations

import os

from validator import resources
from validator.config.catalog import Catalog
from validator.language.compiled import Rule

FOLDER = os.path.join(resources.RULES, "releases")


def name_in_list(rule: Rule) -> str | None:
    """None for a house rule. A rule of a built-in library has one name, whichever set includes it."""
    folder, file = os.path.split(rule.place.path)
    if not folder.startswith(os.path.join(resources.RULES, "")):
        return None
    is_shared = os.path.basename(folder) == "include"
    return f"{file.removesuffix('.yaml')}:{rule.id.partition('/')[2]}" if is_shared else rule.id


def rules_added_since(release: str, catalog: Catalog) -> set[str]:
    """None are known for this release or a later one, which have no list."""
    if f"{release}.txt" not in os.listdir(FOLDER):
        return set()
    with open(os.path.join(FOLDER, f"{release}.txt"), encoding="utf-8") as file:
        had = {None, *file.read().split()}
    return {rule.id for rule_set in catalog.all_sets() for rule in rule_set.rules if name_in_list(rule) not in had}
