"""The three kinds of drawing that a format can attach to a finding. The HTML report draws them.

A `role` says how to highlight a part: `fault`, `named` (what the data points at), `meant` (what it probably should
point at), `related`, or empty.
"""

from __future__ import annotations

from collections.abc import Container, Iterable
from typing import Literal, NotRequired, TypedDict

MAX_WORDS = 40
"""A longer sentence keeps only the words nearest to the highlighted ones. The report may hide more, to fit."""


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
    """`first` and `last` are the numbers of the words at the two ends of the box."""
    role: str


class Arc(TypedDict):
    start: int
    end: int | None
    """None if the arc's head does not exist or is not drawn."""
    label: str
    role: str


class Diagram(TypedDict):
    """A sentence: arcs between words go above it; arcs between boxes and links between words go below."""

    title: str
    count: int
    """The number of words in the whole sentence."""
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
    """The length of the whole text."""
    words: list[PlacedWord]
    segments: list[Stretch]


class Nesting(TypedDict):
    type: Literal["nesting"]
    label: str
    role: str
    content: list[str | Nesting]


def around(highlighted: Iterable[int], count: int) -> list[int]:
    """Choose which of `count` words to draw: the highlighted ones and their nearest neighbours, up to `MAX_WORDS`."""
    centres = sorted({min(max(index, 0), count - 1) for index in highlighted})[: 2 * MAX_WORDS] or [0]
    chosen: set[int] = set()
    for distance in range(MAX_WORDS):
        chosen.update(
            near for centre in centres for near in (centre - distance, centre + distance) if 0 <= near < count
        )
        if len(chosen) >= min(count, MAX_WORDS):
            break
    return sorted(chosen)


def arc(start: int, head: int | None, label: str, role: str, shown: Container[int]) -> list[Arc]:
    """Make the arc of one dependency. A root, or an arc that leaves the picture, is drawn only if it is highlighted."""
    if head is not None and head in shown:
        return [Arc(start=start, end=head, label=label, role=role)]
    return [Arc(start=start, end=None, label=f"{'?' if head is None else head}{label}", role=role)] if role else []
