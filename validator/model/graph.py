"""Graph algorithms for dependency heads and links. They stay fast on very long sentences."""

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
    """Set `cycle` on each unit that is on a cycle, to that cycle's units in order. Units need `parent` and `index`."""
    for cycle in cycles({unit: parent for unit in units if (parent := unit.parent)}):
        cycle.sort(key=lambda unit: unit.index)
        for unit in cycle:
            unit.cycle = cycle


def cyclic_components(successors: Mapping[T, Sequence[T]]) -> list[list[T]]:
    """Find the cycles of a graph in which a vertex may have several successors.

    Each result is a strongly connected component: a set of vertices that all lead to each other.
    """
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
    """Return the unseen vertices that can be reached from `start`, in post-order, and mark them as seen."""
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
    """Find crossing arcs, given as (start, end).

    Returns pairs (i, j) of starts with i < j < end(i) < end(j). There is at most one pair for each i, sorted by i.
    """
    found = []
    # Going from the right, keep the arcs that no nearer arc covers. Their starts and ends both decrease.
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
