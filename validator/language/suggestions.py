"""Suggest what a rule's author meant by a name that does not exist."""

from __future__ import annotations

from collections.abc import Iterator, Mapping

from validator.language import types
from validator.language.types import Type
from validator.model import Node
from validator.wording import Text, did_you_mean, unknown

# Field names in rhoknp and pyknp, with ours for each. The first of ours that the node kind has is suggested.
_FIELD_ALIASES = {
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
_KIND_ALIASES = {
    "base_phrase": "phrase",
    "rel_tag": "rel",
    "memo_tag": "memo",
    "named_entity": "ne",
    "word": "morpheme",
}
_MAX_CHAIN = 3
_MAX_SUGGESTIONS = 3
_MIN_SIMILARITY = 0.6


def unknown_kind(name: str, kinds: Mapping[str, object]) -> Text:
    what = Text("node kind", "ノードの種類")
    meant = _KIND_ALIASES.get(name)
    return did_you_mean(what, name, [meant]) if meant and meant in kinds else unknown(what, name, kinds)


def unknown_field(kind: type[Node], name: str) -> Text:
    what, declared = Text(f"{kind.kind} field", f"{kind.kind} のフィールド"), types.fields(kind)
    renamed = [other for other in _FIELD_ALIASES.get(name, ()) if other in declared]
    if meant := renamed[:1] or _chains_to(name, {"": kind}):
        return did_you_mean(what, name, meant)
    return unknown(what, name, declared, _MIN_SIMILARITY)


def unknown_name(name: str, variables: Mapping[str, Type], others: list[str]) -> Text:
    what = Text("name", "名前")
    if meant := _chains_to(name, {f"{variable}.": type.node for variable, type in variables.items() if type.node}):
        return did_you_mean(what, name, meant)
    return unknown(what, name, [*variables, *others])


def _chains_to(name: str, starts: Mapping[str, type[Node]]) -> list[str]:
    """Return the shortest chains of fields, such as `phrase.head`, that end in `name` or our name for it."""
    reached, seen = dict(starts), set(starts.values())
    for _ in range(_MAX_CHAIN + 1):
        for wanted in (name, *_FIELD_ALIASES.get(name, ())):
            if chains := [chain + wanted for chain, kind in reached.items() if wanted in types.fields(kind)]:
                return [chain for chain in chains if "[" not in chain][:_MAX_SUGGESTIONS] or chains[:1]
        steps = [(chain + step, kind) for chain, start in reached.items() for step, kind in _node_fields(start)]
        reached = {}
        for chain, kind in sorted(steps, key=lambda step: "[" in step[0]):
            if kind not in seen:
                seen.add(kind)
                reached[chain] = kind
    return []


def _node_fields(kind: type[Node]) -> Iterator[tuple[str, type[Node]]]:
    for name, field in types.fields(kind).items():
        if field.parameters is None and field.type.node:
            yield f"{name}.", field.type.node
        elif field.parameters is None and field.type.name == "list" and field.type.items[0].node:
            yield f"{name}[0].", field.type.items[0].node
