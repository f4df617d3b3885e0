"""The three kinds of drawing that a format can attach to a finding. The HTML report draws them.

A `role` says how to stress a part: `fault`, `named` (what the data points at), `meant` (what it probably
should), `related`, or empty.
"""

from __future__ import annotations

from collections.abc import Container, Iterable
from typing import Literal, NotRequired, TypedDict

MOST_WORDS = 40
"""Of a longer sentence, only those nearest to what is stressed are kept. The report folds further, to fit."""


class Word(TypedDict):
    text: str
    number: int
    role: str
    mark: NotRequired[tuple[int, int]]
    """A slice of `text` to underline."""


class Box(TypedDict):
    number: int
    first: int
    last: int
    """Numbers of words."""
    role: str


class Arc(TypedDict):
    start: int
    end: int | None
    """None for an arc that leads to nothing that can be drawn."""
    label: str
    role: str


class Diagram(TypedDict):
    """A sentence: arcs between words go above it; arcs between boxes and links between words go below."""

    title: str
    count: int
    """Of the words in the whole sentence."""
    words: list[Word]
    boxes: list[Box]
    arcs: list[Arc]
    box_arcs: list[Arc]
    links: list[Arc]


class DependencyTrees(TypedDict):
    type: Literal["dependencies"]
    sentences: list[Diagram]


class Stretch(TypedDict):
    start: int
    end: int
    label: str
    role: str


class PlacedWord(TypedDict):
    text: str
    start: int


class Segments(TypedDict):
    type: Literal["segments"]
    length: int
    """Of the whole text."""
    words: list[PlacedWord]
    segments: list[Stretch]


class Nesting(TypedDict):
    type: Literal["nesting"]
    label: str
    role: str
    content: list[str | Nesting]


def around(foci: Iterable[int], count: int) -> list[int]:
    """The numbers below `count` to draw, in order: the foci, and their nearest neighbours up to `MOST_WORDS`."""
    centres = sorted({min(max(focus, 0), count - 1) for focus in foci})[: 2 * MOST_WORDS] or [0]
    chosen: set[int] = set()
    for reach in range(MOST_WORDS):
        chosen.update(near for centre in centres for near in (centre - reach, centre + reach) if 0 <= near < count)
        if len(chosen) >= min(count, MOST_WORDS):
            break
    return sorted(chosen)


def arc(start: int, head: int | None, label: str, role: str, shown: Container[int]) -> list[Arc]:
    """The arc of one dependency. A root, or an arc that leaves the picture, is drawn only if it is stressed."""
    if head is not None and head in shown:
        return [Arc(start=start, end=head, label=label, role=role)]
    return [Arc(start=start, end=None, label=f"{'?' if head is None else head}{label}", role=role)] if role else []
