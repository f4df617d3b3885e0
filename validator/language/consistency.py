"""Compile a `consistent` check: what it observes on each node, and how much evidence it asks for."""

from __future__ import annotations

import re
from collections.abc import Iterable
from typing import Any

from validator import cache
from validator.language import types
from validator.language.compiled import INDEX, Comparison, Thresholds
from validator.language.expressions import Expression
from validator.language.inheritance import Inherited, Setting
from validator.language.scope import SetScope
from validator.language.types import Type
from validator.language.writer import Writer
from validator.wording import Text

_TOKEN = re.compile(r"""(?<![\w.])f?"[^"]*"|(?<![\w.])f?'[^']*'|\w+|\S""")
_NAME = re.compile(r"(?<![\w.])[A-Za-z_]\w*")


def item_type(spec: Inherited, scope: SetScope, variables: dict[str, Type]) -> Type | None:
    """What `each` gives, if the check has one."""
    if (each := _settings(spec).get("each")) is None:
        return None
    item = types.item_of(Expression(scope, variables, *each).code().type)
    if item is None:
        raise each.where.error(Text('"each" must give a list', "each にはリストを指定します"))
    return item


def write_observation(writer: Writer, spec: Inherited, kind: str) -> None:
    settings = _settings(spec)
    if each := settings.get("each"):
        if "item" in writer.uses.variables:
            problem = Text('"when" comes before "each", so it has no "item"', "when の中では item を使えません")
            raise spec.get("when").where.error(problem)
        writer.open(f"for v_item in {writer.value(*each).source}:")
    key, value = (_plain_value(writer, spec, settings, name) for name in ("key", "value"))
    if writer.uses.rules:
        problem = Text(
            "what is counted cannot depend on findings; use silent_after or unless",
            "数える対象の条件に、ほかの規則の指摘は使えません。silent_after か unless に書いてください",
        )
        raise spec.get("consistent").where.error(problem)
    writer.line(f"observe(({INDEX}, v_{kind}, {key}, {value}, {'v_item' if each else None}))")


def comparison(spec: Inherited, scope: SetScope, namespace: str | None, options: Iterable[str]) -> Comparison:
    settings = _settings(spec)
    finished = Thresholds(**{name: settings[name].value for name in Thresholds._fields if name in settings})
    draft = finished
    for layer in spec.layers("consistent"):
        if layer.value.draft:
            draft = draft._replace(**layer.value.draft.model_dump(exclude_unset=True))
    counted = [
        spec.get("given").value,
        *(layer.value for layer in spec.layers("when")),
        *(f"{name}: {settings[name].value}" for name in ("each", "key", "value") if name in settings),
    ]
    meaning = [namespace, *(_TOKEN.findall(text) for text in _with_definitions(counted, spec, scope))]
    return Comparison(cache.digest(ascii(meaning).encode()).hex(), tuple(sorted(options)), finished, draft)


def _settings(spec: Inherited) -> dict[str, Setting]:
    """A check adds to the `consistent` of its rule, key by key."""
    settings: dict[str, Setting] = {}
    for consistent, where in spec.layers("consistent"):
        settings |= {
            name: Setting(getattr(consistent, name), where.child(name)) for name in consistent.model_fields_set
        }
    return {name: setting for name, setting in settings.items() if setting.value is not None}


def _plain_value(writer: Writer, spec: Inherited, settings: dict[str, Setting], name: str) -> str:
    if name not in settings:
        raise spec.get("consistent").where.error(Text(f'the key "{name}" is missing', f"キー「{name}」が必要です"))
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


def _with_definitions(texts: list[str], spec: Inherited, scope: SetScope) -> list[str]:
    """The expressions, and then every `let` and `define` that they lead to."""
    bodies: dict[str, Any] = {name: f"{one.parameters} {one.body}" for name, one in scope.definitions.items()}
    for layer in spec.layers("let"):
        bodies |= layer.value
    for text in texts:  # grows as it goes
        texts += [bodies.pop(name) for name in dict.fromkeys(_NAME.findall(text)) if name in bodies]
    return texts
