"""Compile a `consistent` check: the key and value that it records for each node, and its thresholds."""

from __future__ import annotations

import re
from collections.abc import Iterable
from typing import Any

from validator import cache
from validator.language import types
from validator.language.compiled import INDEX, Comparison, Thresholds
from validator.language.expressions import Expression
from validator.language.scope import SetScope
from validator.language.syntax import MergedCheck, Setting
from validator.language.types import Type
from validator.language.writer import Writer
from validator.wording import Text

_TOKEN = re.compile(r"""(?<![\w.])f?"[^"]*"|(?<![\w.])f?'[^']*'|\w+|\S""")
_NAME = re.compile(r"(?<![\w.])[A-Za-z_]\w*")


def item_type(spec: MergedCheck, scope: SetScope, variables: dict[str, Type]) -> Type | None:
    """Return the type of the items of `each`, or None if the check has no `each`."""
    if (each := _settings(spec).get("each")) is None:
        return None
    item = types.item_of(Expression(scope, variables, *each).code().type)
    if item is None:
        raise each.where.error(Text('"each" must give a list', "each にはリストを指定します"))
    return item


def write_observation(writer: Writer, spec: MergedCheck, kind: str) -> None:
    settings = _settings(spec)
    if each := settings.get("each"):
        if "item" in writer.uses.variables:
            problem = Text('"when" comes before "each", so it has no "item"', "when の中では item を使えません")
            raise spec.get("when").where.error(problem)
        writer.open(f"for v_item in {writer.value(*each).source}:")
    key, value = (_comparable_value(writer, spec, settings, name) for name in ("key", "value"))
    if writer.uses.rules:
        problem = Text(
            "what is counted cannot depend on findings; use silent_after or unless",
            "数える対象の条件に、ほかの規則の指摘は使えません。silent_after か unless に書いてください",
        )
        raise spec.get("consistent").where.error(problem)
    writer.line(f"observe(({INDEX}, v_{kind}, {key}, {value}, {'v_item' if each else None}))")


def comparison(spec: MergedCheck, scope: SetScope, namespace: str | None, options: Iterable[str]) -> Comparison:
    settings = _settings(spec)
    finished = Thresholds(**{name: settings[name].value for name in Thresholds._fields if name in settings})
    draft = finished
    for setting in spec.all_values("consistent"):
        if setting.value.draft:
            draft = draft._replace(**setting.value.draft.model_dump(exclude_unset=True))
    counted = [
        spec.get("given").value,
        *(setting.value for setting in spec.all_values("when")),
        *(f"{name}: {settings[name].value}" for name in ("each", "key", "value") if name in settings),
    ]
    meaning = [namespace, *(_TOKEN.findall(text) for text in _with_definitions(counted, spec, scope))]
    return Comparison(cache.digest(ascii(meaning).encode()).hex(), tuple(sorted(options)), finished, draft)


def _settings(spec: MergedCheck) -> dict[str, Setting]:
    """Merge the `consistent` keys of the rule and the check. The check's take precedence."""
    settings: dict[str, Setting] = {}
    for consistent, where in spec.all_values("consistent"):
        settings |= {
            name: Setting(getattr(consistent, name), where.child(name)) for name in consistent.model_fields_set
        }
    return {name: setting for name, setting in settings.items() if setting.value is not None}


def _comparable_value(writer: Writer, spec: MergedCheck, settings: dict[str, Setting], name: str) -> str:
    if name not in settings:
        raise spec.get("consistent").where.missing_key(name)
    code = writer.value(*settings[name])
    if _holds_node(code.type):
        problem = Text(
            "a node cannot be compared across documents; name one of its fields",
            "ノードは文書どうしで比べられません。フィールドを指定します",
        )
        raise settings[name].where.error(problem)
    return code.source


def _holds_node(kind: Type) -> bool:
    return kind.node is not None or any(map(_holds_node, kind.items))


def _with_definitions(texts: list[str], spec: MergedCheck, scope: SetScope) -> list[str]:
    """Return the expressions, followed by the body of every `let` and `define` that they use, even indirectly."""
    bodies: dict[str, Any] = {name: f"{one.parameters} {one.body}" for name, one in scope.definitions.items()}
    for setting in spec.all_values("let"):
        bodies |= setting.value
    for text in texts:  # the loop also visits what it appends
        texts += [bodies.pop(name) for name in dict.fromkeys(_NAME.findall(text)) if name in bodies]
    return texts
