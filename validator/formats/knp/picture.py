"""Draw the sentence of a finding, and the sentence that its rel points into."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from validator.formats.knp.nodes import Bunsetsu, Morpheme, Phrase, Sentence, Unit
from validator.formats.knp.tags import Feature, Rel
from validator.model import Node, pictures
from validator.model.pictures import Arc, Box, DependencyTrees, Diagram, Word

_WITH_ARC = ("fault", "related")
"""The roles for which a unit's own arc is highlighted too."""


def draw(node: Node, related: Sequence[Node]) -> DependencyTrees | None:
    subject = node.owner if isinstance(node, Feature) else node
    sentence = subject.sentence if isinstance(subject, Unit | Morpheme) else subject
    if not isinstance(sentence, Sentence) or sentence.damaged or not sentence.morphemes:
        return None
    units = [other for other in related if isinstance(other, Unit)]
    roles: dict[Node, str] = dict.fromkeys(units, "meant" if isinstance(node, Feature) else "related")
    if isinstance(node, Rel) and node.phrase:
        roles[node.phrase] = "named"
    if isinstance(subject, Unit):
        roles[subject] = roles.get(subject, "source") if isinstance(node, Feature) else "fault"
    elif isinstance(subject, Morpheme):
        roles[subject.phrase or sentence] = "source"
    elif units:
        roles[units[0]] = "fault"
    for unit in [unit for unit, role in roles.items() if role == "fault" and isinstance(unit, Unit)]:
        roles.update(dict.fromkeys(unit.cycle, "fault"))
    highlighted = [unit for unit in roles if isinstance(unit, Unit)]
    sentences = dict.fromkeys([sentence, *(unit.sentence for unit in highlighted)])
    trees = [_tree(one, roles, subject) for one in sentences]
    if isinstance(node, Rel):
        trees[0]["box_arcs"] = []
        near = [unit for unit in highlighted if unit.sentence is sentence and roles[unit] != "source"]
        trees[0]["links"] = [
            Arc(start=node.owner.index, end=unit.index, label=node.type, role=roles[unit]) for unit in near
        ]
    return DependencyTrees(type="dependencies", sentences=trees[::-1])


def _tree(sentence: Sentence, roles: Mapping[Node, str], subject: Node) -> Diagram:
    words: Sequence[Unit] = sentence.phrases or sentence.bunsetsu
    highlighted = [unit for unit in roles if isinstance(unit, Unit) and unit.sentence is sentence]
    highlighted += [unit.parent for unit in highlighted if unit.parent and roles[unit] in _WITH_ARC]
    shown = pictures.around([(unit.last_phrase or unit).index for unit in highlighted], len(words))
    boxes = [box for box in sentence.bunsetsu if any(phrase.index in shown for phrase in box.phrases)]

    def arcs(units: Sequence[Unit], numbers: Sequence[int]) -> list[Arc]:
        on_arcs = {unit: role for unit in units if (role := roles.get(unit, "")) in _WITH_ARC}
        return [
            arc
            for unit in units
            for arc in pictures.arc(unit.index, unit.head, unit.label, on_arcs.get(unit, ""), numbers)
        ]

    return Diagram(
        title=sentence.sid or "",
        count=len(words),
        words=[_word(words[index], roles, subject) for index in shown],
        boxes=[_box(box, roles) for box in boxes],
        arcs=arcs([words[index] for index in shown], shown),
        box_arcs=arcs(boxes, [box.index for box in boxes])
        if isinstance(subject, Unit | Sentence) and subject.container() in (sentence, sentence.document)
        else [],
        links=[],
    )


def _box(bunsetsu: Bunsetsu, roles: Mapping[Node, str]) -> Box:
    first, last = bunsetsu.phrases[0], bunsetsu.phrases[-1]
    return Box(number=bunsetsu.index, first=first.index, last=last.index, role=roles.get(bunsetsu, ""))


def _word(unit: Unit, roles: Mapping[Node, str], subject: Node) -> Word:
    word = Word(text=unit.quoted[:60], number=unit.index, role=roles.get(unit, ""))
    if isinstance(subject, Morpheme) and isinstance(unit, Phrase) and subject.phrase is unit and not subject.textless:
        start = unit.sentence.offsets[subject.index] - unit.sentence.offsets[unit.start]
        word["mark"] = (start, start + len(subject.surface))
    return word
