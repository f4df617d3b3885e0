"""Linear-time questions about heads and links, for every format."""

from __future__ import annotations

from bisect import bisect_right
from collections.abc import Hashable, Iterable, Mapping, Sequence
from typing import TypeVar

T = TypeVar("T", bound=Hashable)


def cycles(successor: Mapping[T, T]) -> list[list[T]]:
    """Each cycle of a graph in which a vertex has at most one successor, self-loops included."""
    found = []
    walk_of: dict[T, int] = {}
    for walk, vertex in enumerate(successor):
        path = []
        while vertex in successor and vertex not in walk_of:
            walk_of[vertex] = walk
            path.append(vertex)
            vertex = successor[vertex]
        if path and walk_of.get(vertex) == walk:
            found.append(path[path.index(vertex) :])
    return found


def crossings(arcs: Iterable[Sequence[int]]) -> list[tuple[int, int]]:
    """Given arcs as (start, end), the pairs (i, j) of starts with i < j < end(i) < end(j): one per i, by i."""
    found = []
    # From the right, keep the arcs that no nearer arc covers. Both their starts and their ends fall.
    negated_starts: list[int] = []
    ends: list[int] = []
    for start, end in sorted(((arc[0], arc[1]) for arc in arcs if arc[0] < arc[1]), reverse=True):
        farthest = bisect_right(negated_starts, -end)
        if farthest < len(ends) and ends[farthest] > end and -negated_starts[farthest] > start:
            found.append((start, -negated_starts[farthest]))
        while ends and ends[-1] <= end:
            negated_starts.pop()
            ends.pop()
        negated_starts.append(-start)
        ends.append(end)
    return found[::-1]
