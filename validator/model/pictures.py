"""The three kinds of drawing that a format can attach to a finding. The HTML report draws them.

A `role` says how to stress a part: `fault`, `named` (what the data points at), `meant` (what it probably
should), `related`, or empty.
"""

from __future__ import annotations

from typing import Literal, NotRequired, TypedDict

MOST_WORDS = 40
"""A longer sentence is cut around the fault."""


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
    words: list[Word]
    boxes: list[Box]
    arcs: list[Arc]
    box_arcs: list[Arc]
    links: list[Arc]


class Dependencies(TypedDict):
    type: Literal["dependencies"]
    sentences: list[Diagram]


class Stretch(TypedDict):
    start: int
    end: int
    label: str
    role: str


class Segments(TypedDict):
    type: Literal["segments"]
    offset: int
    words: list[str]
    segments: list[Stretch]


class Nesting(TypedDict):
    type: Literal["nesting"]
    label: str
    role: str
    content: list[str | Nesting]


def window(focus: int, count: int) -> range:
    start = max(0, min(focus - MOST_WORDS // 2, count - MOST_WORDS))
    return range(start, min(count, start + MOST_WORDS))


def arc(start: int, head: int | None, label: str, role: str, shown: range) -> list[Arc]:
    """The arc of one dependency. A root, or an arc that leaves the picture, is drawn only if it is stressed."""
    if head is not None and head in shown:
        return [Arc(start=start, end=head, label=label, role=role)]
    return [Arc(start=start, end=None, label=f"{'?' if head is None else head}{label}", role=role)] if role else []
