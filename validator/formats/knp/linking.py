"""Resolve the numbers in a document: heads to units, and rels to phrases."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

from validator.formats.knp.nodes import Sentence, Unit
from validator.formats.knp.rare_tags import DiscourseLink
from validator.formats.knp.tags import Rel
from validator.model import graph


def link_heads(units: Sequence[Unit]) -> bool:
    """Set `parent` and `cycle`. Returns whether all arcs go rightward without crossing."""
    count = len(units)
    projective = rightward = True
    open_ends = [count]
    for unit in units:
        head, index = unit.head, unit.index
        if head is None or not 0 <= head < count:
            unit.parent = None
            continue
        unit.parent = units[head]
        while open_ends[-1] <= index:
            open_ends.pop()
        if head <= index:
            rightward = False
        elif head < open_ends[-1]:
            open_ends.append(head)
        elif head > open_ends[-1]:
            projective = False
    if not rightward:
        graph.mark_cycles(units)
    return projective and rightward


def derive_bunsetsu_heads(sentence: Sentence) -> None:
    """Where a `*` line speaks for the first phrase, the bunsetsu goes where its last phrase does."""
    for bunsetsu in sentence.bunsetsu:
        last = bunsetsu.phrases[-1]
        holder = last.parent.bunsetsu if last.parent else None
        bunsetsu.head = holder.index if holder else -1 if last.head == -1 else None
        bunsetsu.label = last.label


def link_rels(rels: Iterable[Rel | DiscourseLink], sentences: Iterable[Sentence]) -> set[str]:
    """Returns the S-IDs that rels name but no sentence has."""
    by_sid: dict[str | None, list[Sentence]] = {}
    for sentence in sentences:
        if sentence.sid:
            by_sid.setdefault(sentence.sid, []).append(sentence)
    missing = set()
    for rel in rels:
        named: Sequence[Sentence] = by_sid.get(rel.sid, ())
        rel.named, rel.namesakes = named, len(named)
        if rel.namesakes == 1:
            rel.target_sentence = sentence = named[0]
            index = rel.id
            exists = index is not None and index < len(sentence.phrases) and not sentence.damaged
            rel.phrase = sentence.phrases[index or 0] if exists else None
        else:
            rel.target_sentence = rel.phrase = None
            if rel.sid and not named:
                missing.add(rel.sid)
    return missing
