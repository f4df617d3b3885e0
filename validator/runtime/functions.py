"""The functions of the rule language. `language/signatures.py` declares and documents them."""

from __future__ import annotations

import re
import unicodedata
from collections import Counter
from collections.abc import Callable, Iterable
from functools import lru_cache, partial
from typing import Any

from validator import wording
from validator.model import Node
from validator.model.graph import crossings
from validator.model.typos import misspelling_of
from validator.runtime import guards
from validator.runtime.guards import check_size
from validator.runtime.patterns import Pattern

_TO_HIRAGANA = {code: code - 0x60 for code in (*range(ord("ァ"), ord("ヶ") + 1), ord("ヽ"), ord("ヾ"))}
_TO_KATAKANA = {hiragana: katakana for katakana, hiragana in _TO_HIRAGANA.items()}
_MONTH_LENGTHS = (31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31)


def _str(value: Any) -> str:
    if isinstance(value, str | int | float):
        return str(value)
    if value is None:
        return ""
    raise TypeError("only text and numbers can be written as text")


def _int(value: Any) -> int | None:
    if isinstance(value, str):
        digits = value.removeprefix("-")
        return int(value) if digits.isascii() and digits.isdigit() and len(digits) <= 30 else None
    return None if value is None else int(value)


def _float(value: Any) -> float | None:
    if isinstance(value, str) and not re.fullmatch(r"[-+]?([0-9]+(\.[0-9]*)?|\.[0-9]+)([eE][-+]?[0-9]+)?", value):
        return None
    return None if value is None else float(value)


def _pad(value: Any, width: int) -> str:
    check_size(width)
    return _str(value).zfill(width)


def _range(*bounds: int) -> list[int]:
    check_size(len(numbers := range(*bounds)))
    return list(numbers)


def _groups(text: str, pattern: Pattern) -> list[str] | None:
    match = pattern.fullmatch(text)
    if match is None:
        return None
    check_size(len(text) * match.re.groups)
    return list(match.groups(""))


def _substitute(text: str, pattern: Pattern, replacement: str) -> str:
    if len(replacement) > 1:
        check_size(len(text) * len(replacement))
    result: str = pattern.sub(replacement.replace("\\", "\\\\"), text)
    return result


def _subsequence(part: str, whole: str) -> bool:
    rest = iter(whole)
    return all(char in rest for char in part)


def _encodable(text: str, encoding: str) -> bool:
    try:
        text.encode(encoding)
    except UnicodeEncodeError:
        return False
    return True


def _is_date(year: int, month: int, day: int) -> bool:
    leap_day = month == 2 and year % 4 == 0 and (year % 100 != 0 or year % 400 == 0)
    return 1 <= month <= 12 and 1 <= day <= _MONTH_LENGTHS[month - 1] + leap_day


def _commonest(items: Iterable[Any]) -> Any:
    counts = Counter(items)
    return max(counts, key=counts.__getitem__, default=None)


def _members(items: Any) -> Any:
    """Turn a list of plain values into a set, so that `in` is fast."""
    scalars = isinstance(items, list) and all(isinstance(item, str | int | float | None) for item in items)
    return frozenset(items) if scalars else items


def _enclosing(node: Node, kind: str) -> Node:
    """Return the enclosing node of that kind, or the outermost node if there is none."""
    while node.kind != kind and (holder := node.container()):
        node = holder
    return node


def _lazily(compute: Callable[[], Any]) -> Callable[[], Any]:
    kept: list[Any] = []

    def value() -> Any:
        if not kept:
            kept.append(compute())
        return kept[0]

    return value


def hashable(value: Any) -> Any:
    if isinstance(value, dict):
        return tuple(sorted((key, hashable(item)) for key, item in value.items()))
    return tuple(map(hashable, value)) if isinstance(value, list | tuple) else value


NAMESPACE: dict[str, Any] = {
    "__builtins__": {"Exception": Exception},
    "f_len": len,
    "f_any": any,
    "f_all": all,
    "f_sum": sum,
    "f_min": min,
    "f_max": max,
    "f_abs": abs,
    "f_first": lambda items, default=None: next(iter(items), default),
    "f_last": lambda items, default=None: next(reversed(items), default),
    "f_list": list,
    "f_sorted": sorted,
    "f_reversed": lambda items: list(reversed(items)),
    "f_distinct": lambda items: list(dict.fromkeys(items)),
    "f_commonest": _commonest,
    "f_range": _range,
    "f_enumerate": lambda items: list(enumerate(items)),
    "f_zip": lambda left, right: list(zip(left, right, strict=False)),
    "f_str": _str,
    "f_int": _int,
    "f_float": _float,
    "f_bool": bool,
    "f_pad": _pad,
    "f_groups": _groups,
    "f_find_all": lambda text, pattern: pattern.find_all(text),
    "f_substitute": _substitute,
    "f_nfkc": partial(unicodedata.normalize, "NFKC"),
    "f_nfd": partial(unicodedata.normalize, "NFD"),
    "f_hiragana": lambda text: text.translate(_TO_HIRAGANA),
    "f_katakana": lambda text: text.translate(_TO_KATAKANA),
    "f_subsequence": _subsequence,
    "f_encodable": _encodable,
    "f_nearest": wording.nearest,
    "f_did_you_mean": wording.likeliest,
    "f_misspelling_of": misspelling_of,
    "f_is_date": _is_date,
    "f_crossings": crossings,
    "text_methods": str,
    "map_methods": dict,
    "list_methods": list,
    "multiply": guards.multiply,
    "remainder": guards.remainder,
    "memoized": lru_cache(maxsize=4096, typed=True),
    "f_members": _members,
    "lazily": _lazily,
    "hashable": hashable,
    "enclosing": _enclosing,
}
"""The global names of compiled rules. The engine adds those that depend on the run."""
