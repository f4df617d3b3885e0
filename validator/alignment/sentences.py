"""Decide which sentence of the earlier version each sentence is."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Hashable, Iterable, Iterator, Sequence

from validator.alignment.sequences import pair_by, pair_in_order
from validator.model.listing import AnnotatedText

Sentences = Sequence[AnnotatedText]
_Pairs = Iterable[tuple[AnnotatedText, AnnotatedText]]

_SIMILAR = 0.5
_SIMILAR_WITH_ANOTHER_ID = 0.8
_LOOK_AHEAD = 20


def pair_sentences(old: Sentences, new: Sentences) -> dict[AnnotatedText, AnnotatedText]:
    """Map each sentence to its earlier version, if it has one. The surest signs are tried first.

    An id alone comes last, since adding one sentence may have renumbered all the later ones.
    """
    earlier: dict[AnnotatedText, AnnotatedText] = {}

    def anywhere(pair: Callable[[Sentences, Sentences], _Pairs]) -> None:
        taken = set(earlier.values())
        left = [one for one in old if one not in taken], [one for one in new if one not in earlier]
        earlier.update((after, before) for before, after in pair(*left))

    def between_pairs(pair: Callable[[Sentences, Sentences], _Pairs]) -> None:
        old_gaps = _gaps(old, {one: one for one in earlier.values()})
        for anchor, gap in _gaps(new, earlier).items():
            earlier.update((after, before) for before, after in pair(old_gaps.get(anchor, ()), gap))

    anywhere(lambda old, new: pair_by(old, new, lambda one: one.id and (one.id, one.text)))
    if len(earlier) < min(len(old), len(new)):
        between_pairs(_in_order(lambda one: one.written()))
        between_pairs(_in_order(lambda one: one.text))
        anywhere(lambda old, new: pair_by(old, new, lambda one: one.text))
        anywhere(lambda old, new: (pair for pair in _by_id(old, new) if _similarity(*pair) >= _SIMILAR))
        between_pairs(_by_similarity)
        anywhere(_by_id)
    return earlier


def _gaps(
    sentences: Sentences, paired: dict[AnnotatedText, AnnotatedText]
) -> dict[AnnotatedText | None, list[AnnotatedText]]:
    """Group the sentences that have no pair by the earlier version of the last one before them that has."""
    gaps: dict[AnnotatedText | None, list[AnnotatedText]] = {}
    anchor = None
    for one in sentences:
        if one in paired:
            anchor = paired[one]
        else:
            gaps.setdefault(anchor, []).append(one)
    return gaps


def _in_order(key: Callable[[AnnotatedText], Hashable]) -> Callable[[Sentences, Sentences], _Pairs]:
    return lambda old, new: [(old[i], new[j]) for i, j in pair_in_order([*map(key, old)], [*map(key, new)])]


def _by_id(old: Sentences, new: Sentences) -> _Pairs:
    return pair_by(old, new, lambda one: one.id)


def _similarity(one: AnnotatedText, other: AnnotatedText) -> float:
    """The share of their characters that two sentences have in common."""
    shared = Counter(one.text) & Counter(other.text)
    return 2 * shared.total() / (len(one.text) + len(other.text) or 1)


def _by_similarity(old: Sentences, new: Sentences) -> Iterator[tuple[AnnotatedText, AnnotatedText]]:
    i = j = 0
    while i < len(old) and j < len(new):
        # The best partner of either next sentence, so that an added sentence does not take an edited one's place.
        near = [(i + step, j) for step in range(_LOOK_AHEAD) if i + step < len(old)]
        near += [(i, j + step) for step in range(1, _LOOK_AHEAD) if j + step < len(new)]
        score, a, b = max((_similarity(old[a], new[b]), -a, -b) for a, b in near)
        before, after = old[-a], new[-b]
        if score >= (_SIMILAR_WITH_ANOTHER_ID if before.id and after.id else _SIMILAR):
            yield before, after
            i, j = -a, -b
        i, j = i + 1, j + 1
