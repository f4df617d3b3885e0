"""Compile a search into a rule set of one rule, whose findings are the hits."""

from __future__ import annotations

import ast
from contextlib import suppress

from validator import formats
from validator.errors import Place, Problem, SetupError
from validator.language import suggestions
from validator.language.compiled import COUNT, EXPRESSION, INDEX, SEARCH_RULE, Check, Rule, RuleSet, Search
from validator.language.none_guards import GuardedExpression
from validator.language.scope import SetScope, Uses
from validator.language.tracing import NOTHING, TooLong, Tracer
from validator.language.types import Type
from validator.model import file
from validator.wording import Text
from validator.yamlfile.positions import Located, Positions

_SUMMARY = Text("A hit of `annolint search`.", "`annolint search` の検索結果です。")
_NODE_COUNTED = Text(
    "a node cannot be counted; name one of its fields", "ノードは集計できません。フィールドを指定してください"
)
_NO_EARLIER = Text(
    "a search has no earlier version to look at; `annolint diff` lists what has changed",
    "検索では、編集前の版は参照できません。変更点は `annolint diff` で確認できます",
)
_SET = SEARCH_RULE.partition("/")[0]


class _InArgument(Located):
    """An expression that is a whole argument of the command, so that no YAML quoting lies in between."""

    def place_in(self, value: str, offset: int) -> Place:
        before = value[:offset].split("\n")
        return self.positions.place(len(before) - 1, len(before[-1]))


def _scope(format_name: str) -> SetScope:
    return SetScope(_SET, {kind.kind: kind for kind in (*formats.get(format_name).kinds, *file.KINDS)}, trusted=False)


def _expression(scope: SetScope, kind: str, text: str, argument: str) -> GuardedExpression:
    if kind not in scope.kinds:
        raise SetupError(suggestions.unknown_kind(kind, scope.kinds))
    where = _InArgument(Positions(argument, [], {}, {}, {}))
    return GuardedExpression(scope, {kind: Type("node", node=scope.kinds[kind])}, text, where)


def compile_search(search: Search, format_name: str) -> RuleSet:
    """A hit is a failure of the check, with the value of `count_by` as its detail."""
    scope, place, node = _scope(format_name), Place(EXPRESSION), f"v_{search.kind}"
    test = _expression(scope, search.kind, search.expression, EXPRESSION)
    notes = [Problem(_false_for_none(value), test.place_of(value)) for value in test.guard()]
    condition, value, uses = test.mark_tested(test.code()).source, "None", test.uses
    if search.count_by is not None:
        counted = _expression(scope, search.kind, search.count_by, COUNT)
        counted.guard(as_value=True)
        if _holds_node((code := counted.code()).type):
            raise counted.error(counted.tree, _NODE_COUNTED)
        value = code.source
        uses.merge(counted.uses)
    if uses.earlier:
        raise SetupError(_NO_EARLIER, place)
    scan = f"if {condition}: found(({INDEX}, {node}, {value}))"
    local = uses.local and hasattr(scope.kinds[search.kind], "signature")
    check = Check("assert", search.kind, scan, "def silent(node, detail): return False", bool(uses.rules), local)
    rule = Rule(SEARCH_RULE, "warning", place, _SUMMARY, None, None, (check,), False, uses.rules, (), None, ())
    notes = sorted({*notes, *uses.notes()}, key=lambda note: (note.place, note.text))
    traced, prelude = Uses(), "\n".join(scope.prelude)
    with suppress(TooLong):
        Tracer({}, traced).trace(test, NOTHING)
    rule_set = RuleSet(_SET, format_name, None, False, place, {}, frozenset(), prelude, (rule,), (*notes,))
    return rule_set._replace(labels=tuple(sorted(traced.labels)))


def assertion(search: Search, format_name: str) -> str:
    """Return the `assert` of a rule that fails on just the hits. It keeps the user's spelling if it can."""
    test = _expression(_scope(format_name), search.kind, search.expression, EXPRESSION)
    text = search.expression.strip()
    if test.guard() or not text.isprintable() or "#" in text:
        text = ast.unparse(test.tree)
    return f"not ({text})"


def _false_for_none(value: ast.expr) -> Text:
    name = ast.unparse(value)
    return Text(
        f"{name} can be None; where it is, this test counts as false",
        f"{name} は None のことがあります。その場合、この条件は成り立たないものとして扱います",
    )


def _holds_node(kind: Type) -> bool:
    return kind.node is not None or any(map(_holds_node, kind.items))
