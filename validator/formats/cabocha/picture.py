"""Draw the chunks of a sentence, or segments over their text."""

from __future__ import annotations

from bisect import bisect_right

from validator.formats.cabocha.elements import Attr, Element, Segment
from validator.formats.cabocha.nodes import Chunk, Morpheme
from validator.model import Node, pictures
from validator.model.pictures import Dependencies, Diagram, Segments, Stretch, Word

_MOST_SEGMENTS = 14


def draw(node: Node) -> Dependencies | Segments | None:
    subject = node.owner if isinstance(node, Attr) else node.chunk if isinstance(node, Morpheme) else node
    if isinstance(subject, Chunk):
        return _chunks(subject, "fault" if subject is node else "source")
    return _segments(subject) if isinstance(subject, Element) and subject.scope.morphemes else None


def _chunks(subject: Chunk, role: str) -> Dependencies:
    shown = pictures.window(subject.index, len(subject.sentence.chunks))
    tree = Diagram(title="", words=[], boxes=[], arcs=[], box_arcs=[], links=[])
    for chunk in subject.sentence.chunks[shown.start : shown.stop]:
        tree["words"].append(Word(text=chunk.text[:60], number=chunk.index, role=role if chunk is subject else ""))
        at_fault = chunk is subject and role == "fault"
        tree["arcs"] += pictures.arc(chunk.index, chunk.head, chunk.label or "", "fault" if at_fault else "", shown)
    return Dependencies(type="dependencies", sentences=[tree])


def _segments(subject: Element) -> Segments:
    scope = subject.scope
    stressed = [subject] if isinstance(subject, Segment) else [member for member in subject.members if member]
    shown = pictures.window(bisect_right(scope.offsets, stressed[0].start) if stressed else 0, len(scope.morphemes))
    first, last = scope.offsets[shown.start], scope.offsets[shown.stop]
    centre = stressed[0].number if stressed else 0
    near = [other for other in scope.segments[max(0, centre - _MOST_SEGMENTS) : centre + _MOST_SEGMENTS] if other]
    inside = [other for other in near if first <= other.start < other.end <= last]
    stretches = [
        Stretch(
            start=segment.start,
            end=segment.end,
            label=f"{segment.number} {segment.full_tag}",
            role=("fault" if segment is subject else "named") if segment in stressed else "",
        )
        for segment in list(dict.fromkeys([*stressed, *inside]))[:_MOST_SEGMENTS]
    ]
    if isinstance(subject, Segment) and subject.comment not in ("", subject.text):
        start = scope.text.find(subject.comment, first, last)
        if start >= 0:
            stretches.insert(
                1, Stretch(start=start, end=start + len(subject.comment), label=subject.comment, role="meant")
            )
    words = [scope.morphemes[index].surface for index in shown]
    return Segments(type="segments", offset=first, words=words, segments=stretches)
