"""Pair the annotations of one type in two versions of a sentence."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterator, Sequence

from validator.alignment.sequences import pair_by
from validator.model.listing import Annotation


class Placed:
    """An annotation with its place in terms that both versions share: a range of the text, or its targets' matches."""

    __slots__ = ("annotation", "place")

    def __init__(self, annotation: Annotation, place: tuple[Hashable, ...]) -> None:
        self.annotation, self.place = annotation, place

    @property
    def tag(self) -> tuple[str, ...]:
        return self.annotation.value[:1]


Key = Callable[[Placed], Hashable]
_Pairs = list[tuple[Placed, Placed]]

_BY_MEANING: list[Key] = [lambda one: (one.place, one.annotation.value), lambda one: (one.place, one.tag)]
_AS_WRITTEN: list[Key] = [
    lambda one: one.annotation.written and (one.annotation.written, one.annotation.value, one.annotation.quote),
    lambda one: one.annotation.written and (one.annotation.written, one.tag),
]
_IN_PART: list[Key] = [
    lambda one: one.place or None,
    lambda one: (one.place[:1], one.tag),
    lambda one: (one.place[-1:], one.tag),
]
SAME_TAG: list[Key] = [lambda one: one.tag]
ANY: list[Key] = [*SAME_TAG, lambda _: ()]


def pair_annotations(old: Sequence[Placed], new: Sequence[Placed], last_resort: Sequence[Key] = ()) -> _Pairs:
    """Pair each annotation with what it has become.

    After an edit, a renumbered reference means the same as before, and a stale one is written the same. But stale
    numbers can mean what a neighbour meant, so the reading that explains most annotations wins.
    """
    if len(old) == len(new) == 1 and (last_resort is ANY or old[0].place == new[0].place != ()):
        return [(old[0], new[0])]
    pairs = _extended([], old, new, _BY_MEANING)
    if len(pairs) == min(len(old), len(new)):
        return pairs
    if not {one.annotation.written for one in old}.isdisjoint(one.annotation.written for one in new):
        readings = [_extended(pairs, old, new, _AS_WRITTEN), _extended([], old, new, [*_AS_WRITTEN, *_BY_MEANING])]
        if len(old) == len(new):  # some may have been renumbered, and others not
            readings.append([pair for pair in zip(old, new, strict=True) if _may_be_same(*pair)])
        pairs = _extended(max(readings, key=len), old, new, _BY_MEANING)
    return _extended(pairs, old, new, [*_IN_PART, *last_resort])


def _may_be_same(old: Placed, new: Placed) -> bool:
    return any(key(old) is not None and key(old) == key(new) for key in (*_BY_MEANING, *_AS_WRITTEN))


def _extended(pairs: _Pairs, old: Sequence[Placed], new: Sequence[Placed], keys: Sequence[Key]) -> _Pairs:
    pairs = [*pairs]
    for key in keys:
        if len(pairs) == min(len(old), len(new)):
            break
        taken = {one for pair in pairs for one in pair}
        pairs += pair_by([one for one in old if one not in taken], [one for one in new if one not in taken], key)
    return pairs


def group_units(
    old: Sequence[tuple[Annotation, tuple[int, int]]], new: Sequence[tuple[Annotation, tuple[int, int]]]
) -> Iterator[tuple[list[Annotation], list[Annotation]]]:
    """Group the units between the boundaries that both versions have. Each unit comes with its shared range.

    A unit whose text only one version has is a group by itself, unless it lies inside another.
    """
    both = [(*bounds, side, unit) for side, units in enumerate((old, new)) for unit, bounds in units]
    group: tuple[list[Annotation], list[Annotation]] = [], []
    reach = -1
    for start, end, side, unit in sorted(both, key=lambda one: one[:3]):
        if start >= reach and any(group):
            yield group
            group = [], []
        group[side].append(unit)
        reach = max(reach, end)
    if any(group):
        yield group
