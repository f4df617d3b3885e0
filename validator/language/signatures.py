"""The allow-list: every function and method that an expression may call, with its types."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import NamedTuple

from validator.language.types import ANY, BOOL, NUMBER, TEXT, Type, item_of, join, join_all, list_of, tuple_of

Result = Type | Callable[[Sequence[Type]], Type]


class Signature(NamedTuple):
    parameters: str
    """One word for each parameter: `text`, `number`, `items`, `pattern` or else any value. `?` means optional."""
    result: Result
    doc: str = ""
    lazy: bool = False
    """Whether it can consume a generator directly, without a list being built first."""
    optional: bool = False
    """Whether the result can be None."""


def _item(arguments: Sequence[Type]) -> Type:
    return item_of(arguments[0]) or ANY


def _items(arguments: Sequence[Type]) -> Type:
    return list_of(_item(arguments))


def _item_or_default(arguments: Sequence[Type]) -> Type:
    return join_all([_item(arguments), *arguments[1:]])


def _min_or_max(arguments: Sequence[Type]) -> Type:
    return _item(arguments) if len(arguments) == 1 else join_all(arguments)


def _map_value(arguments: Sequence[Type]) -> Type:
    value = arguments[0].items[1] if arguments[0].items else ANY
    return ANY if value.name == "None" else value


NEVER_NONE = ("text", "number", "items", "pattern")
"""The types of parameter for which a function fails if it is given None."""
FUNCTIONS = {
    "len": Signature("items", NUMBER, "how many characters or items"),
    "any": Signature("items", BOOL, "whether some item is true", lazy=True),
    "all": Signature("items", BOOL, "whether every item is true", lazy=True),
    "sum": Signature("items", NUMBER, "the total of numbers; a true item counts as 1", lazy=True),
    "min": Signature("value other?", _min_or_max, "the least of a list, or of two values"),
    "max": Signature("value other?", _min_or_max, "the greatest of a list, or of two values"),
    "abs": Signature("number", NUMBER, "the number without its sign"),
    "first": Signature(
        "items default?", _item_or_default, "the first item, else the default or None", lazy=True, optional=True
    ),
    "last": Signature("items default?", _item_or_default, "the last item, else the default or None", optional=True),
    "list": Signature("items", _items, "the items as a list"),
    "sorted": Signature("items", _items, "the items in rising order"),
    "reversed": Signature("items", _items, "the items backwards"),
    "distinct": Signature("items", _items, "the items without repeats, in their order"),
    "commonest": Signature("items", _item, "the most frequent item (the first of a tie), or None", optional=True),
    "range": Signature("number number?", list_of(NUMBER), "whole numbers, as in Python"),
    "enumerate": Signature("items", lambda types: list_of(tuple_of(NUMBER, _item(types))), "(position, item) pairs"),
    "zip": Signature(
        "items items", lambda types: list_of(tuple_of(_item(types), _item(types[1:]))), "the items of both, in pairs"
    ),
    "str": Signature("value", TEXT, "a number as text"),
    "int": Signature("value", NUMBER, "the whole number that ASCII digits spell, or None", optional=True),
    "float": Signature("value", NUMBER, "the decimal number that a text spells, or None", optional=True),
    "bool": Signature("value", BOOL, "whether a value is true, non-zero or non-empty"),
    "pad": Signature("value number", TEXT, "a number or text with zeros in front, up to a width"),
    "matches": Signature("text pattern", BOOL, "whether the whole text matches a regular expression"),
    "search": Signature("text pattern", BOOL, "whether some part of the text matches"),
    "groups": Signature(
        "text pattern", list_of(TEXT), "the groups of a match of the whole text, or None", optional=True
    ),
    "find_all": Signature("text pattern", list_of(TEXT), "every part of the text that matches"),
    "substitute": Signature("text pattern text", TEXT, "the text with each match replaced by a plain text"),
    "nfkc": Signature("text", TEXT, "the text in Unicode form NFKC, which evens out character widths"),
    "nfd": Signature("text", TEXT, "the text in form NFD, which splits voicing marks from their kana"),
    "hiragana": Signature("text", TEXT, "the text with katakana turned into hiragana"),
    "katakana": Signature("text", TEXT, "the text with hiragana turned into katakana"),
    "subsequence": Signature("text text", BOOL, "whether the first text is the second with some characters left out"),
    "encodable": Signature("text text", BOOL, "whether the text can be stored in the named encoding"),
    "nearest": Signature("text items", TEXT, "the item that the text most resembles, or None", optional=True),
    "did_you_mean": Signature(
        "text items", TEXT, "the one item that is likely enough to offer as a hint, or None", optional=True
    ),
    "misspelling_of": Signature(
        "text items",
        TEXT,
        "the item that the text misspells, by letter case, width or one slip (two in a long word); else None",
        optional=True,
    ),
    "namespaces": Signature("", list_of(TEXT), "the namespaces that the loaded rule sets declare"),
    "has_rule_set": Signature("text", BOOL, "whether a loaded rule set declares that namespace"),
    "asked_for": Signature("text", BOOL, "whether the configuration or `--select` names that rule by its full id"),
    "is_date": Signature("number number number", BOOL, "whether that year, month and day exist"),
    "crossings": Signature(
        "items",
        list_of(tuple_of(NUMBER, NUMBER)),
        "of arcs given as (start, end), the pairs of starts (i, j) with i < j < end of i < end of j; one pair per i",
    ),
}

FINDING_FUNCTIONS = {
    "fired": 'whether one of the rules found a fault on that very node: `fired(unit, "head-range", "root-last")`',
    "fired_in": "the same for the node or anything inside it",
    "reported_in": "like `fired_in`, but a rule that is turned off does not count",
}

METHODS = {
    "text": {
        "startswith": Signature("value", BOOL),
        "endswith": Signature("value", BOOL),
        "removeprefix": Signature("text", TEXT),
        "removesuffix": Signature("text", TEXT),
        "lower": Signature("", TEXT),
        "upper": Signature("", TEXT),
        "casefold": Signature("", TEXT),
        "strip": Signature("text?", TEXT),
        "lstrip": Signature("text?", TEXT),
        "rstrip": Signature("text?", TEXT),
        "split": Signature("text? number?", list_of(TEXT)),
        "partition": Signature("text", tuple_of(TEXT, TEXT, TEXT)),
        "rpartition": Signature("text", tuple_of(TEXT, TEXT, TEXT)),
        "join": Signature("items", TEXT),
        "replace": Signature("text text", TEXT),
        "find": Signature("text number? number?", NUMBER),
        "rfind": Signature("text number? number?", NUMBER),
        "count": Signature("text", NUMBER),
        "isascii": Signature("", BOOL),
        "isalnum": Signature("", BOOL),
        "isalpha": Signature("", BOOL),
        "isdigit": Signature("", BOOL),
        "isspace": Signature("", BOOL),
    },
    "map": {
        "get": Signature("key default?", lambda types: join(_map_value(types), join_all(types[2:]))),
        "keys": Signature("", _items),
        "values": Signature("", lambda types: list_of(_map_value(types))),
        "items": Signature("", lambda types: list_of(tuple_of(_item(types), _map_value(types)))),
    },
    "list": {
        "index": Signature("value", NUMBER),
        "count": Signature("value", NUMBER),
    },
}
