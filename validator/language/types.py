"""The types of expressions, and the declared fields of node kinds."""

from __future__ import annotations

import collections.abc
import inspect
import sys
import types
import typing
from functools import cache, reduce
from typing import Any, NamedTuple

from validator.model import LOCAL, Node
from validator.model.node import Aligned
from validator.wording import Text


class Type(NamedTuple):
    """The type of an expression. Any value may also be None; misusing that fails at run time, naming the rule."""

    name: str
    items: tuple[Type, ...] = ()
    node: type[Node] | None = None

    def __str__(self) -> str:
        if self.node:
            return self.node.kind
        return f"list of {self.items[0]}" if self.name == "list" else self.name

    @property
    def ja(self) -> str:
        if self.node:
            return f"ノード {self.node.kind} "
        return f"{self.items[0].ja}のリスト" if self.name == "list" else _JAPANESE[self.name]

    def size(self) -> int:
        return 1 + sum(item.size() for item in self.items)


TEXT, NUMBER, BOOL, NONE, ANY = Type("text"), Type("number"), Type("true/false"), Type("None"), Type("any")
WORDS, _SELF = Type("words"), Type("self")
_JAPANESE = {
    "text": "文字列",
    "number": "数",
    "true/false": "真偽値",
    "None": "None ",
    "any": "値",
    "words": "表示用の語",
    "map": "対応表",
    "tuple": "組",
}
_SCALARS = {str: TEXT, int: NUMBER, float: NUMBER, bool: BOOL, type(None): NONE, Text: WORDS, typing.Self: _SELF}


def list_of(item: Type) -> Type:
    return Type("list", (item,))


def map_of(key: Type, value: Type) -> Type:
    return Type("map", (key, value))


def tuple_of(*items: Type) -> Type:
    return Type("tuple", items)


def join(a: Type, b: Type) -> Type:
    """Return the narrowest type that covers both `a` and `b`."""
    if a == b or b == NONE:
        return a
    if a == NONE:
        return b
    if a.node and b.node:
        return Type("node", node=next(base for base in a.node.__mro__ if issubclass(b.node, base)))
    if a.name == b.name and len(a.items) == len(b.items):
        return Type(a.name, tuple(map(join, a.items, b.items)))
    return ANY


def join_all(members: typing.Iterable[Type]) -> Type:
    return reduce(join, members, NONE)


def item_of(container: Type) -> Type | None:
    """Return the type of a container's items, or None if the type cannot be iterated."""
    if container in (TEXT, ANY):
        return container
    if container.name == "tuple":
        return join_all(container.items)
    if not container.items:
        return None
    return ANY if container.items[0] == NONE else container.items[0]


def comparable(a: Type, b: Type) -> bool:
    """Whether values of the two types can ever be equal."""
    if {a, b} & {ANY, NONE} or {a, b} == {NUMBER, BOOL}:
        return True
    return a.name == b.name and all(map(comparable, a.items, b.items))


def of_value(value: Any) -> Type:
    if isinstance(value, list):
        return list_of(join_all(map(of_value, value)))
    if isinstance(value, dict):
        return map_of(TEXT, join_all(map(of_value, value.values())))
    return _SCALARS.get(type(value), ANY)


def of_annotation(annotation: Any) -> Type:
    origin, arguments = typing.get_origin(annotation), typing.get_args(annotation)
    if origin in (types.UnionType, typing.Union):
        return join_all(map(of_annotation, arguments))
    if origin is typing.Literal:
        return join_all(map(of_value, arguments))
    if origin is tuple and arguments[-1] is not ...:
        return tuple_of(*map(of_annotation, arguments))
    if isinstance(origin, type) and issubclass(origin, collections.abc.Mapping):
        return map_of(*map(of_annotation, arguments))
    if origin is not None:
        return list_of(of_annotation(arguments[0]))
    if annotation in _SCALARS:
        return _SCALARS[annotation]
    if isinstance(annotation, type) and issubclass(annotation, Node):
        return Type("node", node=annotation)
    return TEXT if isinstance(annotation, type) and issubclass(annotation, str) else ANY


class DeclaredField(NamedTuple):
    type: Type
    doc: str
    local: bool = False
    parameters: dict[str, Type] | None = None
    """The parameters of a method, or None for an ordinary field."""
    computed: bool = False
    optional: bool = False
    """Whether it can be None."""
    needs_earlier: bool = False


@cache
def fields(kind: type[Node]) -> dict[str, DeclaredField]:
    """Return the fields and methods that a rule may use on a node kind."""
    declared = {}
    for owner in reversed(kind.__mro__[:-1]):
        namespace = vars(sys.modules[owner.__module__])
        for name, written in inspect.get_annotations(owner).items():
            if written.startswith("Annotated["):
                annotation, doc, *marks = typing.get_args(eval(written, namespace))
                declared[name] = DeclaredField(
                    of_annotation(annotation), doc, LOCAL in marks, optional=_is_optional(annotation)
                )
        for name, member in vars(owner).items():
            function = getattr(member, "fget", member)
            function = getattr(function, "__wrapped__", function)
            if getattr(function, "declared", False) is True:
                field = _computed_field(function, is_method=not isinstance(member, property))
                declared[name] = field._replace(type=_with_self(field.type, kind), needs_earlier=owner is Aligned)
    return declared


def _with_self(declared: Type, kind: type[Node]) -> Type:
    if declared == _SELF:
        return Type("node", node=kind)
    return declared._replace(items=tuple(_with_self(item, kind) for item in declared.items))


def _computed_field(function: Any, is_method: bool) -> DeclaredField:
    hints = typing.get_type_hints(function)
    result, doc = hints.pop("return"), " ".join((function.__doc__ or "").split())
    parameters = {name: of_annotation(hint) for name, hint in hints.items()} if is_method else None
    return DeclaredField(
        of_annotation(result), doc, parameters=parameters, computed=True, optional=_is_optional(result)
    )


def _is_optional(annotation: Any) -> bool:
    is_union = typing.get_origin(annotation) in (types.UnionType, typing.Union)
    return annotation is Any or (is_union and type(None) in typing.get_args(annotation))
