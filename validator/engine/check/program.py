"""The rules of one format with one group of settings, compiled together and ready to run."""

from collections.abc import Callable, Iterable, Sequence
from functools import lru_cache, partial
from typing import Any, NamedTuple

from validator import cache
from validator.config.setup import Settings, Setup
from validator.diagnostic import Severity
from validator.engine.check import codegen
from validator.errors import Problem, SetupError, shortage
from validator.language.compiled import Check, Comparison, Rule, RuleSet, Thresholds
from validator.model import Node
from validator.runtime import functions
from validator.runtime.guards import Meter, RuleLimitExceeded
from validator.runtime.patterns import Pattern
from validator.wording import Text

_MOST_SIGNATURES = 60_000
_JAPANESE_FAILURES = {
    IndexError: "リストや文字列の範囲外を参照しました",
    KeyError: "対応表にないキーを参照しました",
    TypeError: "値の種類が合いません",
    ZeroDivisionError: "0 で割りました",
}

Observation = tuple[int, Node, Any, Any, Any]
"""What a `consistent` check saw: the check's number, the node, the key, the value, and the item of `each`."""


class ActiveCheck(NamedTuple):
    rule: Rule
    check: Check
    severity: Severity | None
    """None for a rule that is off, but must run because other rules look at its findings."""
    position: int
    """The check's position among the checks of its rule."""


class FiredRules:
    """Which rules have found a fault on which nodes of the current file."""

    def __init__(self) -> None:
        self.on: dict[Node | None, set[str]] = {}
        self.inside: dict[Node | None, set[str]] = {}

    def clear(self) -> None:
        self.on.clear()
        self.inside.clear()

    def add(self, node: Node | None, rule: str) -> None:
        if node is not None:
            self.on.setdefault(node, set()).add(rule)
        while node is not None and rule not in (rules := self.inside.setdefault(node, set())):
            rules.add(rule)
            node = node.container()

    def fired(self, node: Node | None, rules: Sequence[str]) -> bool:
        return node in self.on and not self.on[node].isdisjoint(rules)

    def fired_in(self, node: Node | None, rules: Sequence[str]) -> bool:
        return node in self.inside and not self.inside[node].isdisjoint(rules)


def _check_xpath(*arguments: Any) -> Any:
    from validator.runtime.xpath import check_xpath

    return check_xpath(*arguments)


def _table_name(setup: Setup, rule: Rule, comparison: Comparison) -> str:
    """Name a check's counts in a reference by what the check counts. Stored references depend on this hash."""
    rule_set = setup.catalog.find_set(rule.id.partition("/")[0])
    assert rule_set is not None
    options = setup.settings_for(None).options_of(rule_set)
    values = [options[name] for name in comparison.options]
    facts = (rule_set.format, comparison.digest, comparison.counts_single_documents, values)
    return cache.digest(ascii(facts).encode())[:8].hex()


def _checks_to_run(setup: Setup, rules: list[Rule], settings: Settings, keys_only: bool) -> list[ActiveCheck]:
    """List the checks of the rules that are on, and of the rules whose findings those look at."""
    needed = {rule.id for rule in rules if settings.severity(rule)}
    if keys_only:
        needed &= {rule.id for rule in rules if any(check.within == "corpus" for check in rule.checks)}
    for rule in reversed(rules):
        if rule.id in needed:
            needed.update(rule.after)
    return [
        ActiveCheck(rule, check, settings.severity(rule), position)
        for rule in rules
        if rule.id in needed
        for position, check in enumerate(rule.checks)
        if setup.request.review == "draft" or not check.draft_only
    ]


class Program:
    def __init__(self, setup: Setup, format_name: str, settings: Settings, keys_only: bool, with_earlier: bool) -> None:
        """With `keys_only`, only the corpus-wide rules run: that is all a file needs if it is only context."""
        self.catalog = setup.catalog
        rules = setup.catalog.ordered_rules(format_name, settings.has_review_rules)
        self.severities = {rule.id: settings.severity(rule) for rule in rules}
        checks = _checks_to_run(setup, rules, settings, keys_only)
        self.about_edits = {active.rule.id for active in checks if active.check.needs_earlier}
        self.checks = [active for active in checks if with_earlier or not active.check.needs_earlier]
        self._index_checks(setup)
        self.observed: list[Observation] = []
        self.fired_rules = FiredRules()
        self.stopped: dict[int, Problem] = {}
        """Checks that took too much time or memory. This process does not run them again."""
        self._passed: dict[str, set[object]] = {}
        self._tried: dict[str, set[Node]] = {}
        self._functions: dict[int, dict[str, Callable[..., Any]]] = {}
        self._single_scans: dict[int, dict[str, Callable[..., Any]]] = {}
        sets = setup.catalog.sets_for(format_name, settings.has_review_rules)
        self.namespace = self._namespace(sets, settings, setup.limits.rule_seconds)
        self._load_code(sets, setup.request.count_tried)

    def _index_checks(self, setup: Setup) -> None:
        """Note the numbers of the checks that the main loop over the nodes does not settle."""
        self.has_review_rules = any(active.rule.layer for active in self.checks)
        self.tables: dict[int, str] = {}
        """For each `consistent` check, the name of its counts in a reference."""
        self.thresholds: dict[int, Thresholds] = {}
        self.by_fault: dict[str, list[int]] = {}
        self.late = [index for index, active in enumerate(self.checks) if active.check.late]
        for index, (rule, check, _, _) in enumerate(self.checks):
            if comparison := check.comparison:
                self.tables[index] = _table_name(setup, rule, comparison)
                self.thresholds[index] = comparison.draft if setup.request.review == "draft" else comparison.finished
            if check.method == "syntax":
                self.by_fault.setdefault(check.subject, []).append(index)

    def _load_code(self, sets: list[RuleSet], count_tried: bool) -> None:
        """Define the scan functions and the sets' definitions in the namespace."""
        user_sets = [rule_set for rule_set in sets if not rule_set.builtin]
        user_rules = {rule.id for rule_set in user_sets for rule in rule_set.rules}
        self._is_house_rule = {index: active.rule.id in user_rules for index, active in enumerate(self.checks)}
        preludes = [rule_set.prelude for rule_set in sets if rule_set.builtin]
        checks = [active.check for active in self.checks]
        for index, (rule, check, severity, _) in enumerate(self.checks if count_tried else ()):
            if rule.id in user_rules and severity and check.method != "syntax":
                checks[index] = codegen.counting_tries(check)
                self.namespace.setdefault("tried", {})[index] = self._tried.setdefault(rule.id, set())
        exec(codegen.module(preludes, checks, self._is_house_rule), self.namespace)
        for rule_set in user_sets:
            try:
                self.namespace["meter"].start()
                exec(rule_set.prelude, self.namespace)
            except Exception as error:
                text = Text("a definition of this set failed: ", "この規則集の define を計算できませんでした: ")
                raise SetupError(text.plus(failure_reason(error, private=False)), rule_set.place) from None

    def _namespace(self, sets: list[RuleSet], settings: Settings, seconds: int) -> dict[str, Any]:
        """Return the global names of the generated code."""
        names = {
            **functions.NAMESPACE,
            "options": {rule_set.name: settings.options_of(rule_set) for rule_set in sets},
            "f_asked_for": settings.named.__contains__,
            "f_has_rule_set": {rule_set.namespace for rule_set in sets}.__contains__,
            "f_namespaces": lambda: sorted({rule_set.namespace for rule_set in sets if rule_set.namespace}),
            "pattern": lru_cache(maxsize=1024)(lambda text, trusted: Pattern(text, None if trusted else seconds)),
            "meter": Meter(seconds),
            "stopped": self.stopped,
            "observe": self.observed.append,
            "passed": self._passed_signatures,
            "fired": self.fired_rules.fired,
            "fired_in": self.fired_rules.fired_in,
            "reported_in": lambda node, rules: self.fired_rules.fired_in(node, [*filter(self.severities.get, rules)]),
        }
        # The rest is imported only if some check needs it, to keep the start quick.
        if any(check.method == "schema" for rule_set in sets for rule in rule_set.rules for check in rule.checks):
            import json

            from validator.runtime.schema import SchemaChecker

            names |= {"from_json": json.loads, "check_schema": SchemaChecker(seconds)}
        if not all(rule_set.builtin for rule_set in sets):
            from validator.runtime import metered

            names |= metered.NAMESPACE
        return names | {"check_xpath": partial(_check_xpath, seconds)}

    def _passed_signatures(self, kind: str) -> set[object]:
        signatures = self._passed.setdefault(kind, set())
        if len(signatures) > _MOST_SIGNATURES:
            signatures.clear()
        return signatures

    def functions(self, index: int) -> dict[str, Callable[..., Any]]:
        """Return the functions that report a failed check. Most checks never fail, so they are compiled on demand."""
        if index not in self._functions:
            self._functions[index] = {}
            exec(self.checks[index].check.functions, self.namespace, self._functions[index])
        return self._functions[index]

    def observe(self, index: int, nodes: Iterable[Node]) -> list[Observation]:
        """Run one `consistent` check on some nodes, and return what it saw. Nodes on which it raises are left out."""
        if index not in self._single_scans:
            code = codegen.single(index, self.checks[index].check, self._is_house_rule[index])
            exec(code, self.namespace, self._single_scans.setdefault(index, {}))
        self._single_scans[index]["scan"](lambda _: nodes, None, None, None, None, lambda *_: None)
        return self.take_observed()

    def take_observed(self) -> list[Observation]:
        repeats = self.observed.copy()
        self.observed.clear()
        return repeats

    def take_tried(self) -> list[tuple[str, int]]:
        """Return how many nodes each house rule was tried on since the last call, if the run counts that."""
        counts = [(rule, len(nodes)) for rule, nodes in self._tried.items()]
        for nodes in self._tried.values():
            nodes.clear()
        return counts


def failure_reason(error: Exception, private: bool, in_rule: bool = True) -> Text:
    if isinstance(error, RuleLimitExceeded):
        return error.reason
    if lacking := shortage(error):
        return lacking
    reason = type(error).__name__ if private else f"{type(error).__name__}: {str(error)[:200]}"
    if in_rule and "NoneType" in str(error):
        return Text(
            f"{reason} (a value was None; guard it with `when`)",
            f"式の中の値が None でした。規則の when で、その場合を除いてください({reason})",
        )
    japanese = _JAPANESE_FAILURES.get(type(error))
    return Text(reason, f"{japanese}({reason})" if japanese else reason)
