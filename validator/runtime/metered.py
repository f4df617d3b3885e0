"""What a rule from outside calls in place of the functions and methods in which one call could outrun its meter.

Each gives the same result as the plain one, but takes linear time or looks at the clock as it goes.
"""

from __future__ import annotations

import codecs
import unicodedata
from collections.abc import Callable, Iterable, Sequence
from functools import partial
from itertools import islice, takewhile
from typing import Any, Literal

from validator.runtime.functions import NAMESPACE as PLAIN
from validator.runtime.guards import Meter, Runaway
from validator.wording import Text

LONGEST_NEEDLE = 100_000
"""Python's search can compare a text with 2,000 places in full before it changes to a linear method."""
LONGEST_CLUSTER = 1_000
"""Normalising takes time in the square of the number of combining marks in a row."""
_QUICK_STEPS = 1_000_000
_CANDIDATES_AT_ONCE = 100


def needle(value: Any) -> Any:
    if isinstance(value, str) and len(value) > LONGEST_NEEDLE:
        raise Runaway(Text("it searches for too long a text", "長すぎる文字列を検索しようとしました"))
    return value


def _searching(method: Callable[..., Any], meter: Meter, text: str, *arguments: Any) -> Any:
    return method(text, *map(needle, arguments))


def _rfind(meter: Meter, text: str, part: str, start: int | None = None, end: int | None = None) -> int:
    """Python searches backwards in quadratic time, so a long search is made forwards in the mirror image."""
    if len(text) * len(part) <= _QUICK_STEPS:
        return str.rfind(text, part, start, end)
    start, end, _ = slice(start, end).indices(len(text))
    found = str.find(text[start:end][::-1], needle(part)[::-1])
    return -1 if found < 0 else end - found - len(part)


def _rpartition(meter: Meter, text: str, separator: str) -> tuple[str, str, str]:
    if len(text) * len(separator) <= _QUICK_STEPS:
        return str.rpartition(text, separator)
    found = _rfind(meter, text, separator)
    return ("", "", text) if found < 0 else (text[:found], separator, text[found + len(separator) :])


def _lstrip(meter: Meter, text: str, chars: str | None = None) -> str:
    if chars is None or len(text) * len(chars) <= _QUICK_STEPS:
        return str.lstrip(text, chars)
    return text[sum(1 for _ in takewhile(set(chars).__contains__, meter.each(text))) :]


def _rstrip(meter: Meter, text: str, chars: str | None = None) -> str:
    if chars is None or len(text) * len(chars) <= _QUICK_STEPS:
        return str.rstrip(text, chars)
    return _lstrip(meter, text[::-1], chars)[::-1]


def _strip(meter: Meter, text: str, chars: str | None = None) -> str:
    return _rstrip(meter, _lstrip(meter, text, chars), chars)


def _join(meter: Meter, separator: str, items: Sequence[str]) -> str:
    meter.require_room(len(separator) * (len(items) - 1) + sum(map(len, items)))
    return str.join(separator, items)


def _replace(meter: Meter, text: str, old: str, new: str) -> str:
    meter.require_room(str.count(text, needle(old)) * len(new))
    return text.replace(old, new)


def _stands_alone(char: str) -> bool:
    """Whether normalising never moves it, nor joins it to what comes before."""
    first = unicodedata.normalize("NFKD", char)[0]
    return unicodedata.category(first)[0] != "M" and not "\u1160" <= first <= "\u11ff"  # Hangul vowels and finals


def _normalised(form: Literal["NFD", "NFKC"], meter: Meter, text: str) -> str:
    if len(text) <= LONGEST_CLUSTER:
        return unicodedata.normalize(form, text)
    pieces, start, size = [], 0, 0
    while start < len(text):
        end = start + LONGEST_CLUSTER
        while end < len(text) and not _stands_alone(text[end]):
            end += 1
            if end > start + 2 * LONGEST_CLUSTER:
                raise Runaway(
                    Text("it normalises too many combining marks in a row", "正規化する結合文字の連続が長すぎます")
                )
        pieces.append(meter.call(unicodedata.normalize(form, text[start:end])))
        start, size = end, size + len(pieces[-1])
        meter.require_room(size)
    return "".join(pieces)


def _encodable(meter: Meter, text: str, encoding: str) -> Any:
    if len(text) ** 2 > _QUICK_STEPS and codecs.lookup(encoding).name in ("punycode", "idna"):
        raise Runaway(Text(f"the text is too long for {encoding}", f"{encoding} で扱うには文字列が長すぎます"))
    return PLAIN["f_encodable"](text, encoding)


def _in_rounds(name: str, meter: Meter, word: str, names: Iterable[str]) -> str | None:
    """The best of many names is the best of a few at a time, with the winner so far."""
    best, rest = None, iter(names)
    while some := list(islice(rest, _CANDIDATES_AT_ONCE)):
        best = meter.call(PLAIN[f"f_{name}"](word, some if best is None else [best, *some]))
    return best


def _misspelling_of(meter: Meter, word: str, names: Sequence[str]) -> str | None:
    return None if needle(word) in list(names) else _in_rounds("misspelling_of", meter, word, names)


def _item_by_item(name: str, room_each: int, meter: Meter, *lists: Sequence[Any]) -> Any:
    meter.require_room(room_each * min(map(len, lists)))
    return PLAIN[f"f_{name}"](*map(meter.each, lists))


def _members(meter: Meter, items: Any) -> Any:
    """Numbers can be chosen so that they all have one hash, which makes a set slow to fill."""
    scalars = isinstance(items, list) and all(isinstance(item, str | int | float | None) for item in items)
    return frozenset(meter.each(items)) if scalars else items


FUNCTIONS: dict[str, Callable[..., Any]] = {
    "nfd": partial(_normalised, "NFD"),
    "nfkc": partial(_normalised, "NFKC"),
    "encodable": _encodable,
    "nearest": partial(_in_rounds, "nearest"),
    "misspelling_of": _misspelling_of,
    "members": _members,
    **{name: partial(_item_by_item, name, 0) for name in ("distinct", "commonest", "crossings")},
    **{name: partial(_item_by_item, name, 1) for name in ("list", "sorted")},
    **{name: partial(_item_by_item, name, 3) for name in ("enumerate", "zip")},
}
TEXT_METHODS: dict[str, Callable[..., Any]] = {
    "rfind": _rfind,
    "rpartition": _rpartition,
    "strip": _strip,
    "lstrip": _lstrip,
    "rstrip": _rstrip,
    "join": _join,
    "replace": _replace,
    **{name: partial(_searching, getattr(str, name)) for name in ("find", "count", "split", "partition")},
}
NAMESPACE = {"needle": needle} | {f"metered_{name}": call for name, call in (FUNCTIONS | TEXT_METHODS).items()}
"""Each `metered_` function takes the meter first."""
