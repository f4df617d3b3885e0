"""Make nodes of the tags on a line."""

from __future__ import annotations

import re
from collections.abc import Sequence

from validator.diagnostic import Span
from validator.formats.knp import features
from validator.formats.knp.features import FeatureSlice, Flaw
from validator.formats.knp.nodes import FeatureLine, Morpheme, Phrase, Unit
from validator.formats.knp.tags import MODE_TAG, REL_ATTRIBUTES, Memo, Mode, NamedEntity, Rel, Tag, family_of
from validator.formats.knp.words import TAG_NAMES, Extras, split_entity
from validator.model import Tree
from validator.model.typos import to_half_width, whole_number

_VALUE = '"([^"<>]+)"'
_USUAL = re.compile(
    f'<rel type={_VALUE}(?: mode={_VALUE})? target={_VALUE}(?: sid={_VALUE} id="([0-9]{{1,9}})")?/>'
    r'|<(memo text="[^<>"]*"/|(?!rel|memo|mode)[^<>:][^<>]*)>'
    r"|(.).*",
    re.DOTALL,
)
"""Matches a rel as the annotation tool writes it, or a plain memo or feature.

The last group takes the rest of any other line, which then goes to the slower `features.scan`.
"""
_USUAL_ATTRIBUTES = (
    (("type", "target"), ("type", "target", "sid", "id")),
    (("type", "mode", "target"), REL_ATTRIBUTES),
)
_MEMO = r'(?s)<memo text=".*"/>'
_new_rel = Rel.__new__


class TagReader:
    def __init__(self, tree: Tree, numbered: bool) -> None:
        self._tree = tree
        self._id_names = ("id", "tag") if numbered else ("id",)
        self.rels: list[Rel] = []
        self.modes: list[Mode] = []
        self.memos: list[Memo] = []
        self.misplaced: list[Tag] = []
        self.entities: list[NamedEntity] = []

    def unit(self, unit: Unit, start: int) -> None:
        """Read the features that begin at `start`."""
        usual = _USUAL.findall(unit.raw, start)
        if usual[-1][6]:
            self._scan_fully(unit, start)
        elif isinstance(unit, Phrase):
            rels = []
            for position, (rel_type, mode, target, sid, id_text, plain, _) in enumerate(usual):
                if plain:
                    if plain.startswith("memo"):
                        self.memos.append(Memo(unit, position, "memo"))
                    elif plain.startswith("NE") and plain.partition(":")[0] in TAG_NAMES:
                        self.entities.append(NamedEntity(unit, position, split_entity(plain, "phrase")))
                    continue
                rel = _new_rel(Rel)  # inlined, because this is the hottest loop of a run
                rel.owner, rel.line, rel.position = unit, unit.line, position
                rel.name, rel.on = "rel", "phrase"
                rel.type, rel.target = rel_type, target
                rel.mode = mode or None
                if sid:
                    rel.sid, rel.id, rel.id_text = sid, int(id_text), id_text
                else:
                    rel.sid = rel.id = rel.id_text = None
                rel.attributes = _USUAL_ATTRIBUTES[mode != ""][sid != ""]
                rels.append(rel)
            if rels:
                self._attach(unit, rels)
        elif "<rel " in unit.raw or "<memo " in unit.raw:
            self._scan_fully(unit, start)

    def morpheme(self, morpheme: Morpheme, extras: Extras) -> None:
        if extras.fault and extras.flaw:
            self._report_flaw(extras.fault, morpheme, extras.flaw)
        first = len(self.entities)
        if extras.entities is None:
            self._tags(morpheme, extras.slices)
        for position, parts in extras.entities or ():
            self.entities.append(NamedEntity(morpheme, position, parts))
        morpheme.entities = self.entities[first:]

    def _report_flaw(self, fault: str, owner: FeatureLine, flaw: Flaw) -> None:
        text = owner.raw[flaw.start : flaw.end]
        wide = next((char for char in text if to_half_width(char) != char and to_half_width(char) in '<>"=/ '), "")
        self._tree.fault(
            fault, Span.of(owner.line, flaw.start, flaw.end), owner, cause=flaw.cause, text=text, wide=wide
        )

    def _scan_fully(self, unit: Unit, start: int) -> None:
        unit.scanned, flaw = features.scan(unit.raw, start)
        if flaw:
            self._report_flaw("features", unit, flaw)
        self._tags(unit, unit.scanned)

    def _tags(self, owner: FeatureLine, slices: Sequence[FeatureSlice]) -> None:
        rels, modes = [], []
        for position, feature in enumerate(slices):
            if feature.name not in TAG_NAMES:
                continue
            written = owner.raw[feature.start : feature.end]
            if feature.name.startswith("NE"):
                if owner.kind != "bunsetsu":
                    self.entities.append(NamedEntity(owner, position, split_entity(written[1:-1], owner.kind)))
            elif not isinstance(owner, Phrase):
                self.misplaced.append(Tag(owner, position, feature.name))
            elif feature.name == "rel":
                rels += self._rel(owner, position, feature)
            elif feature.name == "memo" and re.fullmatch(_MEMO, written):
                self.memos.append(Memo(owner, position, "memo"))
            elif match := re.fullmatch(MODE_TAG, written):
                modes.append(Mode(owner, position, "mode"))
                modes[-1].type = match["type"]
            else:
                self._report_flaw(feature.name, owner, Flaw("shape", feature.start, feature.end))
        if isinstance(owner, Phrase):
            owner.modes = modes
            self.modes += modes
            self._attach(owner, rels)

    def _rel(self, owner: Phrase, position: int, feature: FeatureSlice) -> list[Rel]:
        attributes = features.attributes(owner.raw, feature)
        if isinstance(attributes, Flaw):
            self._report_flaw("rel", owner, attributes)
            return []
        values: dict[str, str] = {}
        for written, value, start in attributes:
            name = "id" if written in self._id_names else written
            if name in values or name not in REL_ATTRIBUTES:
                self._report_flaw(
                    "rel", owner, Flaw("repeated" if name in values else "unknown", start, start + len(written))
                )
                return []
            values[name] = value
        rel = Rel(owner, position, "rel")
        rel.type, rel.target = values.get("type", ""), values.get("target", "")
        rel.mode, rel.sid, rel.id_text = values.get("mode"), values.get("sid"), values.get("id")
        rel.id = whole_number(rel.id_text) if rel.id_text and rel.id_text.isascii() and rel.id_text.isdigit() else None
        rel.attributes = tuple(values)
        return [rel]

    def _attach(self, phrase: Phrase, rels: list[Rel]) -> None:
        phrase.rels = rels
        self.rels += rels
        for rel in rels:
            rel.family = family_of(rel.type)
            rel.rank = rel.family_rank = 0
            rel.family_size = 1
        if len(rels) > 1 and len({rel.family for rel in rels}) < len(rels):
            _rank(rels)


def _rank(rels: list[Rel]) -> None:
    by_type: dict[str, int] = {}
    by_family: dict[str, int] = {}
    for rel in rels:
        rel.rank = by_type[rel.type] = by_type.get(rel.type, -1) + 1
        rel.family_rank = by_family[rel.family] = by_family.get(rel.family, -1) + 1
    for rel in rels:
        rel.family_size = by_family[rel.family] + 1
