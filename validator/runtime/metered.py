"""Time-limited versions of the functions and methods that could be slow, for use by users' rules.

Each gives the same result as the ordinary version, but takes linear time or checks the clock as it goes.
"""

from __future__ import annotations

import codecs
import unicodedata
from collections.abc import Callable, Iterable, Sequence
from functools import partial
from itertools import islice, takewhile
from typing import Any, Literal

from validator.runtime.functions import NAMESPACE as PLAIN
from validator.runtime.guards import Meter, RuleLimitExceeded
from validator.wording import Text

MAX_SEARCH_LENGTH = 100_000
"""The longest text to search for. Python may compare it in full at 2,000 places before using a linear method."""
NORMALISE_CHUNK = 1_000
"""The size of the pieces that are normalised, since a run of combining marks takes quadratic time."""
_QUICK_STEPS = 1_000_000
_BATCH_SIZE = 100


def search_term(value: Any) -> Any:
    if isinstance(value, str) and len(value) > MAX_SEARCH_LENGTH:
        raise RuleLimitExceeded(Text("it searches for too long a text", "長すぎる文字列を検索しようとしました"))
    return value


def _searching(method: Callable[..., Any], meter: Meter, text: str, *arguments: Any) -> Any:
    return method(text, *map(search_term, arguments))


def _rfind(meter: Meter, text: str, part: str, start: int | None = None, end: int | None = None) -> int:
    """Python's `rfind` can take quadratic time, so a long search uses `find` on the reversed text."""
    if len(text) * len(part) <= _QUICK_STEPS:
        return str.rfind(text, part, start, end)
    start, end, _ = slice(start, end).indices(len(text))
    found = str.find(text[start:end][::-1], search_term(part)[::-1])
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
    meter.require_space(len(separator) * (len(items) - 1) + sum(map(len, items)))
    return str.join(separator, items)


def _replace(meter: Meter, text: str, old: str, new: str) -> str:
    meter.require_space(str.count(text, search_term(old)) * len(new))
    return text.replace(old, new)


def _is_boundary(char: str) -> bool:
    """Whether text can be split before this character: normalising never moves it or joins it to the one before."""
    first = unicodedata.normalize("NFKD", char)[0]
    return unicodedata.category(first)[0] != "M" and not "\u1160" <= first <= "\u11ff"  # Hangul vowels and finals


def _normalised(form: Literal["NFD", "NFKC"], meter: Meter, text: str) -> str:
    if len(text) <= NORMALISE_CHUNK:
        return unicodedata.normalize(form, text)
    pieces, start, size = [], 0, 0
    while start < len(text):
        end = start + NORMALISE_CHUNK
        while end < len(text) and not _is_boundary(text[end]):
            end += 1
            if end > start + 2 * NORMALISE_CHUNK:
                raise RuleLimitExceeded(
                    Text("it normalises too many combining marks in a row", "正規化する結合文字の連続が長すぎます")
                )
        pieces.append(meter.call(unicodedata.normalize(form, text[start:end])))
        start, size = end, size + len(pieces[-1])
        meter.require_space(size)
    return "".join(pieces)


def _encodable(meter: Meter, text: str, encoding: str) -> Any:
    if len(text) ** 2 > _QUICK_STEPS and codecs.lookup(encoding).name in ("punycode", "idna"):
        raise RuleLimitExceeded(
            Text(f"the text is too long for {encoding}", f"{encoding} で扱うには文字列が長すぎます")
        )
    return PLAIN["f_encodable"](text, encoding)


def _in_batches(name: str, meter: Meter, word: str, names: Iterable[str]) -> str | None:
    """Find the closest name in batches, checking the clock after each. The best so far joins the next batch."""
    best, rest = None, iter(names)
    while some := list(islice(rest, _BATCH_SIZE)):
        best = meter.call(PLAIN[f"f_{name}"](word, some if best is None else [best, *some]))
    return best


def _did_you_mean(meter: Meter, word: str, names: Iterable[str]) -> Any:
    return PLAIN["f_did_you_mean"](word, meter.each(names))  # not in batches: a tie between two of them gives None


def _misspelling_of(meter: Meter, word: str, names: Sequence[str]) -> str | None:
    return None if search_term(word) in list(names) else _in_batches("misspelling_of", meter, word, names)


def _item_by_item(name: str, size_each: int, meter: Meter, *lists: Sequence[Any]) -> Any:
    meter.require_space(size_each * min(map(len, lists)))
    return PLAIN[f"f_{name}"](*map(meter.each, lists))


def _members(meter: Meter, items: Any) -> Any:
    """Build the set under the time limit, since numbers chosen to share one hash make that slow."""
    scalars = isinstance(items, list) and all(isinstance(item, str | int | float | None) for item in items)
    return frozenset(meter.each(items)) if scalars else items


FUNCTIONS: dict[str, Callable[..., Any]] = {
    "nfd": partial(_normalised, "NFD"),
    "nfkc": partial(_normalised, "NFKC"),
    "encodable": _encodable,
    "nearest": partial(_in_batches, "nearest"),
    "did_you_mean": _did_you_mean,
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
NAMESPACE = {"search_term": search_term} | {
    f"metered_{name}": call for name, call in (FUNCTIONS | TEXT_METHODS).items()
}
"""Each `metered_` function takes the meter first."""
