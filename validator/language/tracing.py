"""Follow values through an expression, its `let` values and its definitions, without any data.

This finds the fields that are read through while they may be None, and the texts that fields are compared with.
"""

from __future__ import annotations

import ast
from collections.abc import Mapping
from typing import NamedTuple

from validator.errors import Place, Problem
from validator.language.compiled import LabelUse
from validator.language.implications import (
    IF_COMPARED,
    IF_FALSE,
    IF_PRESENT,
    NONE_ONLY_IN_FAULTY_DATA,
    OF_ITEMS,
    UNLESS_FLAT,
)
from validator.language.scope import PendingNote, Uses
from validator.language.signatures import FUNCTIONS, METHODS, NEVER_NONE
from validator.language.translator import Translator
from validator.language.types import ANY, TEXT
from validator.wording import Text

Facts = frozenset[int]
"""The keys of the values that are known not to be None."""
NOTHING: Facts = frozenset()

_MOST_STEPS = 20_000
_MOST_LABELS = 200
"""A longer option is a list of words."""
_SAME_ITEMS = ("list", "sorted", "reversed", "distinct")


class TooLong(Exception):
    """Definitions that use each other many times would take very long to follow."""


class Traced(NamedTuple):
    key: int
    """The same for all expressions that give the same value."""
    missing: tuple[tuple[int, str, Place], ...] = ()
    """The fields that can make it None: the key of each, how it is written, and where."""
    if_true: Facts = NOTHING
    if_false: Facts = NOTHING
    if_present: Facts = NOTHING
    """What is known if it is not None, beyond itself."""
    given: Facts = NOTHING
    """What is known wherever it is used, as from the condition of the comprehension that it came out of."""
    if_compared: tuple[Facts, Facts] = (NOTHING, NOTHING)
    """What comparing it with a constant, and with anything else, is taken to guard, whichever way that goes."""
    item: Traced | None = None
    field: tuple[str, str] | None = None
    texts: tuple[tuple[str, Place], ...] = ()
    """The constant texts that it is or holds."""
    has_none: bool = False
    """Whether it is the constant None, or a list with it."""
    parts: tuple[Traced, ...] = ()
    """The owner of a field, the items of a literal, or the lists that `zip` or `enumerate` pairs."""


class _Frame(NamedTuple):
    expression: Translator
    names: Mapping[str, Traced]
    lets: Mapping[str, Translator]


class Tracer:
    def __init__(self, lets: Mapping[str, Translator], uses: Uses) -> None:
        self._lets, self._uses = lets, uses
        self._keys: dict[tuple[object, ...], int] = {}
        self._noted: set[int] = set()
        self._steps = 0

    def trace(self, expression: Translator, known: Facts) -> Traced:
        return self._visit(expression.tree, _Frame(expression, {}, self._lets), known)

    def _key(self, *parts: object) -> int:
        return self._keys.setdefault(parts, len(self._keys))

    def _visit(self, node: ast.expr, frame: _Frame, known: Facts) -> Traced:
        self._steps += 1
        if self._steps > _MOST_STEPS:
            raise TooLong
        value = self._value(node, frame, known)
        return value._replace(if_true=value.if_true | value.if_present | {value.key})

    def _need(self, value: Traced, known: Facts) -> Traced:
        """Note each field that can make a value None where the rule would fail on that."""
        known |= value.given
        for key, written, place in () if value.key in known else value.missing:
            if key not in known and key not in self._noted:
                self._noted.add(key)
                text = Text(
                    f"{written} can be None, which would stop this rule; "
                    f"test it first, in `when` or as `{written} and …`",
                    f"{written} は None になることがあり、そのときこの規則は実行できません。"
                    f"when か `{written} and …` で先に確かめてください",
                )
                self._uses.pending_notes.add(PendingNote(Problem(text, place), None))
        return value

    def _value(self, node: ast.expr, frame: _Frame, known: Facts) -> Traced:
        expression = frame.expression
        if body := expression.bodies.get(node):
            arguments = [self._visit(argument, frame, known) for argument in getattr(node, "args", ())]
            return self._visit(body.tree, _Frame(body, dict(zip(body.variables, arguments, strict=True)), {}), known)
        if option := expression.option_name(node):
            default, place = expression.scope.options[option].default, expression.place_of(node)
            items = default if isinstance(default, list | dict) and len(default) <= _MOST_LABELS else [default]
            return Traced(self._key("options", option), texts=tuple((x, place) for x in items if isinstance(x, str)))
        match node:
            case ast.Constant(None) | ast.Name("null"):
                return Traced(self._key(None), has_none=True)
            case ast.Name("true" | "false" as word):
                return Traced(self._key("constant", word == "true"))
            case ast.Constant(str(text)):
                return Traced(self._key("constant", text), texts=((text, expression.place_of(node)),))
            case ast.Constant(constant):
                return Traced(self._key("constant", constant))
            case ast.Name(name) if name in frame.lets and name not in frame.names:
                return self.trace(frame.lets[name], known)  # it is worked out where it is read
            case ast.Name(name):
                return frame.names.get(name) or Traced(self._key("name", name))
            case ast.Attribute():
                return self._field(node, node, [], frame, known)
            case ast.Call():
                return self._call(node, frame, known)
            case ast.UnaryOp(ast.Not(), operand):
                inner = self._visit(operand, frame, known)
                return Traced(self._key("not", inner.key), if_true=inner.if_false, if_false=inner.if_true)
            case ast.BoolOp():
                return self._boolean(node, frame, known)
            case ast.IfExp():
                return self._choice(node, frame, known)
            case ast.Compare():
                return self._comparison(node, frame, known)
            case ast.ListComp() | ast.SetComp() | ast.GeneratorExp() | ast.DictComp():
                return self._comprehension(node, frame, known)
        parts = [self._visit(part, frame, known) for part in ast.iter_child_nodes(node) if isinstance(part, ast.expr)]
        key = self._key(type(node), type(getattr(node, "op", None)), *(part.key for part in parts))
        if isinstance(node, ast.Subscript):
            owner = self._need(parts[0], known)
            whole = Traced(key, item=self._item_of(owner)) if isinstance(node.slice, ast.Slice) else None
            return whole or owner.item or Traced(key, given=owner.given)
        if isinstance(node, ast.BinOp | ast.UnaryOp):
            for part in parts:
                self._need(part, known)
        elif not isinstance(node, ast.List | ast.Tuple | ast.Set | ast.Dict):
            return Traced(key)
        value = Traced(key, if_compared=parts[0].if_compared) if isinstance(node, ast.BinOp) else Traced(key)
        if isinstance(node, ast.BinOp) and expression.codes[node].type == TEXT:
            return value
        parts = parts[: len(node.keys)] if isinstance(node, ast.Dict) else parts
        texts = tuple(dict.fromkeys(text for part in parts for text in part.texts))
        return value._replace(texts=texts, has_none=any(part.has_none for part in parts), parts=tuple(parts))

    def _field(
        self, whole: ast.expr, node: ast.Attribute, arguments: list[Traced], frame: _Frame, known: Facts
    ) -> Traced:
        """Trace a field of a node, or a call of a node's method."""
        owner, name = self._need(self._visit(node.value, frame, known), known), node.attr
        code, kind = frame.expression.codes[whole], getattr(frame.expression.codes[node.value].type.node, "kind", "")
        key = self._key(owner.key, name, *(argument.key for argument in arguments))
        has_phrases = self._key("phrases exist")
        can_be_none = code.origin and code.origin.optional and code.type != ANY and name not in NONE_ONLY_IN_FAULTY_DATA
        is_guarded = has_phrases in known and f"{kind}.{name}" in UNLESS_FLAT
        missing = key, ast.unparse(whole)[:80], frame.expression.place_of(node)
        by_constant, by_other = IF_COMPARED.get(name, ("", ""))
        return Traced(
            key,
            (missing,) if can_be_none and not is_guarded else (),
            if_true=self._fields(owner.key, by_constant if name == "index" else ""),
            if_false=frozenset([has_phrases]) if name == "flat" else self._fields(owner.key, IF_FALSE.get(name, "")),
            if_present=self._fields(owner.key, IF_PRESENT.get(name, "")),
            given=owner.given | self._fields(self._key("item", key), OF_ITEMS.get(name, "")),
            if_compared=(self._fields(owner.key, by_constant), self._fields(owner.key, by_other)),
            field=(kind, name + "".join(f"({text})" for argument in arguments for text, _ in argument.texts[:1])),
            parts=(owner,),
        )

    def _fields(self, owner: int, names: str) -> Facts:
        return frozenset(self._key(owner, name) for name in names.split())

    def _call(self, node: ast.Call, frame: _Frame, known: Facts) -> Traced:
        arguments = [self._visit(argument, frame, known) for argument in node.args]
        if isinstance(node.func, ast.Attribute):
            if frame.expression.codes[node.func.value].type.node:
                return self._field(node, node.func, arguments, frame, known)
            name, owner = node.func.attr, self._need(self._visit(node.func.value, frame, known), known)
            signature = next((methods[name] for methods in METHODS.values() if name in methods), None)
            key = self._key(owner.key, name, *(argument.key for argument in arguments))
        else:
            name = ast.unparse(node.func)
            signature, key = FUNCTIONS.get(name), self._key(name, *(argument.key for argument in arguments))
        for argument, parameter in zip(arguments, signature.parameters.split() if signature else (), strict=False):
            if parameter in NEVER_NONE:
                self._need(argument, known)
        first = arguments[0] if arguments else Traced(key)
        if name == "bool":
            return Traced(key, if_true=first.if_true, if_false=first.if_false)
        if name == "len":
            return Traced(key, if_true=first.if_present, if_compared=(first.if_present, NOTHING))
        if name in _SAME_ITEMS:
            return first._replace(missing=())
        if first.item and name in ("all", "any"):
            return (
                Traced(key, if_true=first.item.if_true) if name == "all" else Traced(key, if_false=first.item.if_false)
            )
        if first.item and name in ("first", "last") and len(arguments) == 1:
            return first.item._replace(if_false=NOTHING)
        if name in ("enumerate", "zip"):
            return Traced(key, item=Traced(key, parts=tuple(map(self._item_of, [Traced(key), *arguments][-2:]))))
        return Traced(key)

    def _boolean(self, node: ast.BoolOp, frame: _Frame, known: Facts) -> Traced:
        is_and, values, passed, stopped = isinstance(node.op, ast.And), [], NOTHING, []
        for operand in node.values:
            value = self._visit(operand, frame, known | passed)
            values.append(value._replace(missing=_unguarded(value, known | passed)))
            stopped.append(passed | (value.if_false if is_and else value.if_true))
            passed |= value.if_true if is_and else value.if_false
        key, common = self._key(is_and, *(value.key for value in values)), frozenset.intersection(*stopped)
        if is_and:
            missing = tuple({one: None for value in values for one in value.missing})
            return Traced(key, missing, passed, common, given=values[-1].given)
        if len({value.key for value in values}) == 1:  # such as items that were picked from one list
            return values[0]._replace(given=frozenset.intersection(*(value.given for value in values)))
        return Traced(key, values[-1].missing, common, passed)

    def _choice(self, node: ast.IfExp, frame: _Frame, known: Facts) -> Traced:
        test = self._visit(node.test, frame, known)
        sides = [
            (self._visit(side, frame, known | facts), facts)
            for side, facts in ((node.body, test.if_true), (node.orelse, test.if_false))
        ]
        present = [(side, facts) for side, facts in sides if not side.has_none] or sides
        false = self._key("constant", False), self._key("constant", ""), self._key(ast.List, type(None))
        can_be_true = [(side, facts) for side, facts in present if side.key not in false] or sides
        can_be_false = [(side, facts) for side, facts in sides if side.key != self._key("constant", True)] or sides
        return Traced(
            self._key("if", test.key, *(side.key for side, _ in sides)),
            tuple({one: None for side, facts in sides for one in _unguarded(side, known | facts)}),
            if_true=frozenset.intersection(*(side.if_true | facts for side, facts in can_be_true)),
            if_false=frozenset.intersection(*(side.if_false | facts for side, facts in can_be_false)),
            if_present=frozenset.intersection(*(facts for _, facts in present)),
            texts=tuple({text: None for side, _ in sides for text in side.texts}),
        )

    def _comparison(self, node: ast.Compare, frame: _Frame, known: Facts) -> Traced:
        left = self._visit(node.left, frame, known)
        keys, if_true, if_false = [left.key], NOTHING, NOTHING
        for operator, operand in zip(node.ops, node.comparators, strict=True):
            right = self._visit(operand, frame, known | if_true)
            same = differs = NOTHING
            if isinstance(operator, ast.Eq | ast.Is | ast.NotEq | ast.IsNot):
                for one, other in ((left, right), (right, left)):
                    self._record_labels(one, other)
                    if other.has_none:
                        differs |= one.if_present | {one.key}
                    elif other.key == self._key("constant", ""):
                        same, differs = same | {one.key}, differs | one.if_present
                    elif not _unguarded(other, known):
                        same |= _if_among(one, other)
            elif isinstance(operator, ast.In | ast.NotIn):
                self._need(right, known)
                if frame.expression.codes[operand].type == TEXT:
                    self._need(left, known)
                else:
                    self._record_labels(left, right)
                    self._record_labels(right.item or Traced(0), left)
                if left.has_none:
                    differs = frozenset(part.key for part in right.parts)
                elif right.has_none:
                    differs = left.if_present | {left.key}
                else:
                    same = _if_among(left, right)
                if right.field and right.field[1] in ("attributes", "attribute_names"):
                    same |= {self._key(right.parts[0].key, "get", left.key)}
            else:
                self._need(left, known)
                self._need(right, known)
            if isinstance(operator, ast.NotEq | ast.IsNot | ast.NotIn):
                same, differs = differs, same
            hints = left.if_compared[not _is_constant(operand)] | right.if_compared[not _is_constant(node.left)]
            if_true, if_false = if_true | same | hints, differs | hints if len(node.ops) == 1 else NOTHING
            keys += [self._key(type(operator)), right.key]
            left = right
        return Traced(self._key("compare", *keys), if_true=if_true, if_false=if_false)

    def _record_labels(self, one: Traced, other: Traced) -> None:
        if one.field:
            self._uses.labels.update(LabelUse(place, *one.field, text) for text, place in other.texts)

    def _comprehension(
        self, node: ast.ListComp | ast.SetComp | ast.GeneratorExp | ast.DictComp, frame: _Frame, known: Facts
    ) -> Traced:
        given, keys = NOTHING, []
        for loop in node.generators:
            items = self._need(self._visit(loop.iter, frame, known | given), known | given)
            frame = frame._replace(names={**frame.names, **self._bound(loop.target, self._item_of(items))})
            keys.append(items.key)
            for condition in loop.ifs:
                test = self._visit(condition, frame, known | given)
                given |= test.if_true
                keys.append(test.key)
        results = [node.key, node.value] if isinstance(node, ast.DictComp) else [node.elt]
        item, *_ = (self._visit(result, frame, known | given) for result in results)
        key = self._key("for", item.key, *keys)
        return (
            Traced(key) if isinstance(node, ast.DictComp) else Traced(key, item=item._replace(given=item.given | given))
        )

    def _item_of(self, items: Traced) -> Traced:
        """All the items of a list share one key, so that `all(…)` can guard them."""
        return items.item or Traced(self._key("item", items.key), given=items.given)

    def _bound(self, target: ast.expr, item: Traced) -> dict[str, Traced]:
        if isinstance(target, ast.Name):
            return {target.id: item}
        names: dict[str, Traced] = {}
        for index, inner in enumerate(getattr(target, "elts", ())):
            is_known = index < len(item.parts) and not item.field
            part = item.parts[index] if is_known else Traced(self._key(item.key, index))
            names |= self._bound(inner, part._replace(given=part.given | item.given))
        return names


def _if_among(value: Traced, others: Traced) -> Facts:
    """Return what is known if a value equals another, or an item of it, that is not None."""
    is_true = others.texts and all(text for text, _ in others.texts)
    return value.if_true if is_true else value.if_present | {value.key}


def _is_constant(node: ast.expr) -> bool:
    return isinstance(node.operand if isinstance(node, ast.UnaryOp) else node, ast.Constant)


def _unguarded(value: Traced, known: Facts) -> tuple[tuple[int, str, Place], ...]:
    known |= value.given
    return () if value.key in known else tuple(one for one in value.missing if one[0] not in known)
