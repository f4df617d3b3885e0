"""Linear-time questions about heads and links, for every format."""

from __future__ import annotations

from bisect import bisect_right
from collections.abc import Hashable, Iterable, Mapping, Sequence
from typing import Any, TypeVar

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


def mark_cycles(units: Iterable[Any]) -> None:
    """Units have a `parent` and an `index`. Each one on a cycle gets it as `cycle`, in order of position."""
    for cycle in cycles({unit: parent for unit in units if (parent := unit.parent)}):
        cycle.sort(key=lambda unit: unit.index)
        for unit in cycle:
            unit.cycle = cycle


def tangles(successors: Mapping[T, Sequence[T]]) -> list[list[T]]:
    """The same where a vertex may have several successors: each set of vertices that all lead to each other."""
    predecessors: dict[T, list[T]] = {}
    for vertex, targets in successors.items():
        for target in targets:
            predecessors.setdefault(target, []).append(vertex)
    seen: set[T] = set()
    finished = [vertex for start in successors for vertex in _depth_first(start, successors, seen)]
    seen = set()
    components = (_depth_first(start, predecessors, seen) for start in reversed(finished))
    return [group for group in components if len(group) > 1 or (group and group[0] in successors.get(group[0], ()))]


def _depth_first(start: T, edges: Mapping[T, Sequence[T]], seen: set[T]) -> list[T]:
    """The unseen vertices that `start` leads to, each after all that it leads to."""
    finished: list[T] = []
    path = [] if start in seen else [(start, iter(edges.get(start, ())))]
    seen.add(start)
    while path:
        following = next((vertex for vertex in path[-1][1] if vertex not in seen), None)
        if following is None:
            finished.append(path.pop()[0])
        else:
            seen.add(following)
            path.append((following, iter(edges.get(following, ()))))
    return finished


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
