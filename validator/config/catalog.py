"""All rule sets of a run. A format's built-in sets are loaded when something first asks for them."""

from __future__ import annotations

import os
from collections.abc import Iterable, Iterator, Sequence
from functools import cache

from validator import cache as store
from validator import formats, resources
from validator.errors import Place, SetupError
from validator.language.compiled import SEARCH_RULE, Option, Rule, RuleSet, Search
from validator.paths import shown
from validator.wording import Text, unknown

_FILE_SET = "file"
REVIEW_SETS = {"knp-review": "knp"}
"""The built-in review sets, with their formats. They have their own folder, so `check` does not load them."""


def builtin_files(format_name: str, review: bool = False) -> list[str]:
    if review and format_name not in REVIEW_SETS.values():
        return []
    folder = os.path.join(resources.RULES, _FILE_SET if format_name == formats.ANY else format_name)
    folder = os.path.join(folder, "review") if review else folder
    return [os.path.join(folder, name) for name in sorted(os.listdir(folder)) if name.endswith(".yaml")]


def _compile(paths: Sequence[str], inputs: store.Inputs, builtin: bool) -> list[RuleSet]:
    from validator.language.compiler import compile_files

    return compile_files(paths, inputs, builtin)


def _compile_search(search: Search, format_name: str) -> RuleSet:
    from validator.language.search import compile_search

    return compile_search(search, format_name)


@cache
def builtin_sets(format_name: str, review: bool = False) -> list[RuleSet]:
    # Every cache entry already depends on the installation, so the files need not be recorded.
    key = ("builtin", format_name, review)
    return store.derived(key, lambda _: _compile(builtin_files(format_name, review), store.Inputs(), True))


class Catalog:
    def __init__(self, rule_files: Sequence[str] = (), search: Search | None = None) -> None:
        paths = list(dict.fromkeys(map(shown, rule_files)))
        self.user_sets: list[RuleSet] = []
        self._search: Search | None = None
        self._search_sets: dict[str, RuleSet] = {}
        self.files: dict[str, bytes] = {}
        """The digest of each file that the user's sets were made from, by its absolute path."""
        if paths:
            self.user_sets, self.files = store.derived(
                ("rules", os.getcwd(), paths), lambda inputs: (_compile(paths, inputs, False), inputs.digests)
            )
        for rule_set in self.user_sets:
            taken = [_FILE_SET, *formats.NAMES, *(other.name for other in builtin_sets(rule_set.format))]
            if rule_set.name in taken:
                text = Text(
                    f'"{rule_set.name}" names a built-in set',
                    f"「{rule_set.name}」は組み込みの規則集の名前なので、使えません",
                )
                raise SetupError(text, rule_set.place)
        for format_name in {rule_set.format for rule_set in self.user_sets}:
            self.ordered_rules(format_name)
        self._search = search  # only now: it need not fit the formats of the user's sets

    def search_set(self, format_name: str) -> RuleSet:
        """Return the search as a rule set. Raises `SetupError` if it does not fit the format."""
        search = self._search
        assert search is not None
        if format_name not in self._search_sets:
            key = ("search", search, format_name)
            self._search_sets[format_name] = store.derived(key, lambda _: _compile_search(search, format_name))
        return self._search_sets[format_name]

    def review_sets(self, format_name: str) -> list[RuleSet]:
        """Return a format's built-in review sets. A user's set of the same name replaces one."""
        taken = {rule_set.name for rule_set in self.user_sets}
        sets = builtin_sets(format_name, True) if format_name in REVIEW_SETS.values() else []
        return [rule_set for rule_set in sets if rule_set.name not in taken]

    def sets_for(self, format_name: str, review: bool = False) -> list[RuleSet]:
        names = dict.fromkeys((formats.ANY, format_name))
        builtin = [rule_set for name in names for rule_set in builtin_sets(name)]
        awaited = (name for rule_set in self.user_sets for rule in rule_set.rules for name in rule.after)
        if review or any(name.partition("/")[0] in REVIEW_SETS for name in awaited):
            builtin += self.review_sets(format_name)
        own = [rule_set for rule_set in self.user_sets if rule_set.format in names]
        return builtin + own + ([self.search_set(format_name)] if self._search else [])

    def all_sets(self) -> Iterator[RuleSet]:
        for name in (formats.ANY, *formats.NAMES):
            yield from builtin_sets(name)
        yield from self.user_sets
        for name in formats.NAMES:
            yield from self.review_sets(name)

    def find_set(self, name: str) -> RuleSet | None:
        likely = builtin_sets(name) if name in formats.NAMES else self.review_sets(REVIEW_SETS.get(name, ""))
        for sets in (self.user_sets, likely, self.all_sets()):
            for rule_set in sets:
                if rule_set.name == name:
                    return rule_set
        return None

    def select(self, selector: str, place: Place | None = None) -> list[Rule]:
        """Return the rules that an id, a set name or a pattern with `*` stands for. Having none is an error."""
        pattern = selector if "/" in selector or "*" in selector else f"{selector}/*"
        named = self.find_set(selector.partition("/")[0])
        if rules := [rule for rule in (named.rules if named else ()) if rule.id == selector]:
            return rules  # the usual case, which needs no pattern to be compiled
        from fnmatch import fnmatchcase

        for sets in ([named] if named else [], self.all_sets()):
            if rules := [rule for rule_set in sets for rule in rule_set.rules if fnmatchcase(rule.id, pattern)]:
                return rules
        ids = [rule.id for rule_set in self.all_sets() for rule in rule_set.rules]
        ids = [name for name in ids if name.endswith(f"/{selector}")] or ids
        raise SetupError(unknown(Text("rule", "規則"), selector, ids), place)

    def ids(self, selectors: Iterable[str]) -> set[str]:
        return {rule.id for selector in selectors for rule in self.select(selector)}

    def rule(self, rule_id: str) -> Rule:
        if rule_id == SEARCH_RULE and self._search_sets:
            return next(iter(self._search_sets.values())).rules[0]
        return self.select(rule_id)[0]

    def options_of(self, rule: Rule) -> dict[str, Option]:
        rule_set = self.find_set(rule.id.partition("/")[0])
        return rule_set.options if rule_set else {}

    def ordered_rules(self, format_name: str, review: bool = False) -> list[Rule]:
        """Return a format's rules, each after the rules whose findings it looks at."""
        rules = {rule.id: rule for rule_set in self.sets_for(format_name, review) for rule in rule_set.rules}
        ordered: dict[str, Rule] = {}
        for root in rules.values():
            path = {root.id: iter(root.after.items())}
            while path:
                current = next(reversed(path))
                name, place = next(path[current], (None, None))
                if name is None:
                    ordered.setdefault(current, rules[current])
                    del path[current]
                elif name not in rules:
                    raise SetupError(unknown(Text("rule", "規則"), name, rules), place)
                elif name in path:
                    text = Text(
                        f"{current} and {name} wait for each other",
                        f"{current} と {name} が、互いに相手の結果を必要としています",
                    )
                    raise SetupError(text, place)
                elif name not in ordered:
                    path[name] = iter(rules[name].after.items())
        return list(ordered.values())
