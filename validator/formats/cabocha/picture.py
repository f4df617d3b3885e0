"""Draw the chunks of a sentence, or segments over their text."""

from __future__ import annotations

from bisect import bisect_right

from validator.formats.cabocha.elements import Attr, Element, Segment
from validator.formats.cabocha.nodes import Chunk, Morpheme
from validator.model import Node, pictures
from validator.model.pictures import DependencyTrees, Diagram, PlacedWord, Segments, Stretch, Word

_MAX_SEGMENTS = 14


def draw(node: Node) -> DependencyTrees | Segments | None:
    subject = node.owner if isinstance(node, Attr) else node.chunk if isinstance(node, Morpheme) else node
    if isinstance(subject, Chunk):
        return _chunks(subject, "fault" if subject is node else "source")
    return _segments(subject) if isinstance(subject, Element) and subject.scope.morphemes else None


def _chunks(subject: Chunk, role: str) -> DependencyTrees:
    chunks = subject.sentence.chunks
    at_fault = {subject, *subject.cycle} if role == "fault" else set()
    heads = [chunk.parent for chunk in at_fault if chunk.parent]
    shown = pictures.around([chunk.index for chunk in (subject, *at_fault, *heads)], len(chunks))
    tree = Diagram(title="", count=len(chunks), words=[], boxes=[], arcs=[], box_arcs=[], links=[])
    for chunk in (chunks[index] for index in shown):
        highlight = "fault" if chunk in at_fault else ""
        tree["words"].append(
            Word(text=chunk.text[:60], number=chunk.index, role=role if chunk is subject else highlight)
        )
        tree["arcs"] += pictures.arc(chunk.index, chunk.head, chunk.label or "", highlight, shown)
    return DependencyTrees(type="dependencies", sentences=[tree])


def _segments(subject: Element) -> Segments:
    scope = subject.scope
    highlighted = [subject] if isinstance(subject, Segment) else [member for member in subject.members if member]
    edges = [edge for segment in highlighted[:_MAX_SEGMENTS] for edge in (segment.start, segment.end - 1)]
    shown = pictures.around([bisect_right(scope.offsets, edge) - 1 for edge in edges], len(scope.morphemes))
    first, last = scope.offsets[shown[0]], scope.offsets[shown[-1] + 1]
    centre = highlighted[0].number if highlighted else 0
    near = [other for other in scope.segments[max(0, centre - _MAX_SEGMENTS) : centre + _MAX_SEGMENTS] if other]
    inside = [other for other in near if first <= other.start < other.end <= last]
    stretches = [
        Stretch(
            start=segment.start,
            end=segment.end,
            label=f"{segment.number} {segment.full_tag}",
            role=("fault" if segment is subject else "named") if segment in highlighted else "",
        )
        for segment in list(dict.fromkeys([*highlighted, *inside]))[:_MAX_SEGMENTS]
    ]
    if isinstance(subject, Segment) and subject.comment not in ("", subject.text):
        start = scope.text.find(subject.comment, first, last)
        if start >= 0:
            stretches.insert(
                1, Stretch(start=start, end=start + len(subject.comment), label=subject.comment, role="meant")
            )
    words = [PlacedWord(text=scope.morphemes[index].surface, start=scope.offsets[index]) for index in shown]
    return Segments(type="segments", length=len(scope.text), words=words, segments=stretches)
