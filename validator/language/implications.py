"""What the fields of the node kinds tell about each other being None. They are listed by name, for all formats."""

from __future__ import annotations

NONE_ONLY_IN_FAULTY_DATA = ("tail", "bunsetsu", "head", "label", "morpheme_at")
"""Reading through these draws no note, as it cannot stop a rule on data that passes the built-in rules."""

_TAGS = "pos subpos conj_type conj_form"
IF_PRESENT = {
    "on_cycle": "parent",
    "cycle": "parent",
    "crosses": "parent",
    "is_core": "phrase",
    "phrase": "target_sentence sid id",
    "target_sentence": "sid",
    "phrases": "last_phrase",
    "content_offset": "function_offset",
    "function_offset": "content_offset",
    "counts": "owner namespace",
    "namespace": "owner",
    "dictionary": _TAGS,
    "pos": _TAGS,
    "long_surface": " ".join(f"long_{name}" for name in _TAGS.split()),
    "long_pos": " ".join(f"long_{name}" for name in _TAGS.split()),
    "parent_tag": "parent",
    "parent_category": "parent parent_tag",
}
"""If a field is true, or equals a constant, these fields of its node are not None."""

IF_FALSE = {"is_last": "next parent"}

IF_COMPARED = {
    "index": ("previous", "next"),
    "head": ("parent", "parent"),
    "namesakes": ("target_sentence", ""),
    "tag": ("parent", "parent"),
}
"""The field that is taken to be guarded by comparing one with a constant, and with anything else."""

OF_ITEMS = dict.fromkeys(("children", "descendants", "dependents", "crosses", "cycle"), "parent") | {"attrs": "owner"}
"""The field that no item of a list lacks."""

UNLESS_FLAT = ("morpheme.phrase", "unit.last_phrase", "bunsetsu.last_phrase", "phrase.last_phrase")
