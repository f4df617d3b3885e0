"""What a rule's author probably meant by a name that does not exist."""

from __future__ import annotations

from collections.abc import Iterator, Mapping

from validator.language import types
from validator.language.types import Type
from validator.model import Node
from validator.wording import Text, did_you_mean, unknown

# rhoknp's names, which pyknp's users know too. The first that the node kind has is offered.
_OTHER_NAMES = {
    "text": ("surface",),
    "surf": ("surface",),
    "midasi": ("surface", "text"),
    "yomi": ("reading",),
    "genkei": ("lemma",),
    "hinsi": ("pos",),
    "bunrui": ("subpos",),
    "pos_id": ("pos_number",),
    "subpos_id": ("subpos_number",),
    "conjtype": ("conj_type",),
    "conjtype_id": ("conj_type_number",),
    "conjform": ("conj_form",),
    "conjform_id": ("conj_form_number",),
    "sstring": ("semantics",),
    "fstring": ("features",),
    "sent_id": ("sid",),
    "misc_comment": ("comment",),
    "base_phrase": ("phrase",),
    "base_phrases": ("phrases",),
    "base_phrase_index": ("id",),
    "phrase": ("bunsetsu", "chunk"),
    "phrases": ("chunks",),
    "parent_index": ("head",),
    "dep_type": ("label",),
    "children": ("dependents",),
    "rel_tags": ("rels",),
    "named_entities": ("entities",),
}
_OTHER_KINDS = {"base_phrase": "phrase", "rel_tag": "rel", "memo_tag": "memo", "named_entity": "ne", "word": "morpheme"}
_FARTHEST = 3
_MOST_OFFERED = 3
_LIKENESS = 0.6


def unknown_kind(name: str, kinds: Mapping[str, object]) -> Text:
    what = Text("node kind", "ノードの種類")
    meant = _OTHER_KINDS.get(name)
    return did_you_mean(what, name, [meant]) if meant and meant in kinds else unknown(what, name, kinds)


def unknown_field(kind: type[Node], name: str) -> Text:
    what, declared = Text(f"{kind.kind} field", f"{kind.kind} のフィールド"), types.fields(kind)
    renamed = [other for other in _OTHER_NAMES.get(name, ()) if other in declared]
    if meant := renamed[:1] or _ways_to(name, {"": kind}):
        return did_you_mean(what, name, meant)
    return unknown(what, name, declared, _LIKENESS)


def unknown_name(name: str, variables: Mapping[str, Type], others: list[str]) -> Text:
    what = Text("name", "名前")
    if meant := _ways_to(name, {f"{variable}.": type.node for variable, type in variables.items() if type.node}):
        return did_you_mean(what, name, meant)
    return unknown(what, name, [*variables, *others])


def _ways_to(name: str, starts: Mapping[str, type[Node]]) -> list[str]:
    """The shortest chains of fields that end in that name, or else in ours for it."""
    reached, seen = dict(starts), set(starts.values())
    for _ in range(_FARTHEST + 1):
        for wanted in (name, *_OTHER_NAMES.get(name, ())):
            if ways := [way + wanted for way, kind in reached.items() if wanted in types.fields(kind)]:
                return [way for way in ways if "[" not in way][:_MOST_OFFERED] or ways[:1]
        steps = [(way + step, kind) for way, start in reached.items() for step, kind in _steps(start)]
        reached = {}
        for way, kind in sorted(steps, key=lambda step: "[" in step[0]):
            if kind not in seen:
                seen.add(kind)
                reached[way] = kind
    return []


def _steps(kind: type[Node]) -> Iterator[tuple[str, type[Node]]]:
    for name, field in types.fields(kind).items():
        if field.parameters is None and field.type.node:
            yield f"{name}.", field.type.node
        elif field.parameters is None and field.type.name == "list" and field.type.items[0].node:
            yield f"{name}[0].", field.type.items[0].node
