"""Pair the items of two lists."""

from __future__ import annotations

from bisect import bisect_left
from collections import Counter, deque
from collections.abc import Callable, Hashable, Iterable, Iterator, Sequence
from typing import TypeVar

T = TypeVar("T")

_MOST_COMPARISONS = 40_000
_DEEPEST = 30


def pair_by(old: Iterable[T], new: Iterable[T], key: Callable[[T], Hashable]) -> Iterator[tuple[T, T]]:
    """Pair the items that have the same key, wherever they stand. A key of None pairs with nothing."""
    waiting: dict[Hashable, deque[T]] = {}
    for item in old:
        if (name := key(item)) is not None:
            waiting.setdefault(name, deque()).append(item)
    for item in new if waiting else ():
        if queue := waiting.get(key(item)):
            yield queue.popleft(), item


def pair_in_order(old: Sequence[Hashable], new: Sequence[Hashable], depth: int = 0) -> list[tuple[int, int]]:
    """Return the positions of the equal items, rising in both lists.

    This is a patience diff: items that occur once in each list are paired first. difflib alone takes quadratic time.
    """
    shorter, start, end = min(len(old), len(new)), 0, 0
    while start < shorter and old[start] == new[start]:
        start += 1
    while start + end < shorter and old[-1 - end] == new[-1 - end]:
        end += 1
    middle = old[start : len(old) - end], new[start : len(new) - end]
    return [
        *((index, index) for index in range(start)),
        *((start + i, start + j) for i, j in (_between(*middle, depth) if all(middle) else ())),
        *((len(old) - back, len(new) - back) for back in range(end, 0, -1)),
    ]


def _between(old: Sequence[Hashable], new: Sequence[Hashable], depth: int) -> Iterator[tuple[int, int]]:
    if len(old) * len(new) <= _MOST_COMPARISONS:
        from difflib import SequenceMatcher

        blocks = SequenceMatcher(None, old, new, autojunk=False).get_matching_blocks()
        yield from ((i + step, j + step) for i, j, size in blocks for step in range(size))
        return
    in_old, in_new = Counter(old), Counter(new)
    # Where nothing is unique, items that are as frequent in both lists are the next best anchors.
    chosen = {item for item, count in in_old.items() if count == in_new[item] == 1}
    chosen = chosen or {item for item, count in in_old.items() if count == in_new[item]} or in_old.keys() & in_new
    before, after = ([pair for pair in enumerate(items) if pair[1] in chosen] for items in (old, new))
    anchors = _longest_rising([(i, j) for (i, _), (j, _) in pair_by(before, after, lambda pair: pair[1])])
    i = j = 0
    for next_i, next_j in [*anchors, (len(old), len(new))] if anchors else ():
        if i < next_i and j < next_j and depth < _DEEPEST:
            yield from ((i + a, j + b) for a, b in pair_in_order(old[i:next_i], new[j:next_j], depth + 1))
        if next_i < len(old):
            yield next_i, next_j
        i, j = next_i + 1, next_j + 1


def _longest_rising(pairs: list[tuple[int, int]]) -> list[tuple[int, int]]:
    """Of pairs whose second numbers rise, keep as many as possible whose first numbers rise too."""
    ends: list[tuple[int, int]] = []
    before: dict[tuple[int, int], tuple[int, int] | None] = {}
    for pair in pairs:
        length = bisect_left(ends, pair)
        before[pair] = ends[length - 1] if length else None
        ends[length : length + 1] = [pair]
    kept = ends[-1:]
    while kept and (pair_before := before[kept[-1]]):
        kept.append(pair_before)
    return kept[::-1]
