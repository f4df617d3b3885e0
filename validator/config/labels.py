"""Note the labels that a rule compares a field with, but that the project's tag set does not have."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import Any

from validator.errors import Problem
from validator.language.compiled import RuleSet
from validator.wording import Text, did_you_mean, likeliest, unknown

_Options = Mapping[str, Any]
_Labels = dict[str, Iterable[object]]
"""The labels of each field. A key is `kind.field`, and may list several with spaces between."""

_MOST_GUESSES = 3


def _knp(options: _Options) -> _Labels:
    def inner(table: str) -> list[str]:
        return [label for labels in options[table].values() for label in labels]

    families = [str(name) for name in options["types"] if not str(name).startswith("=")]
    return {
        "morpheme.pos": options["pos"],
        "morpheme.subpos": ["*", *inner("subpos")],
        "morpheme.conj_type": ["*", *options["conj_types"]],
        "morpheme.conj_form": ["*", *inner("conj_forms")],
        "morpheme.boundary": ["", "*", "+"],
        "unit.label bunsetsu.label phrase.label": ["", *options["labels"]],
        "unit.mark bunsetsu.mark phrase.mark": ["*", "+", "-"],
        "rel.type mode.type": ["", *options["types"], *(f"{name}≒" for name in options["types"])],
        "rel.family mode.family": ["", "=", *families],
        "rel.mode mode.value": ["", *options["modes"]],
        "ne.category": ["", "NONE", *options["ne_categories"]],
        "ne.name": ["NE", "NE-OPTIONAL"],
        "feature.on tag.on ne.on": ["bunsetsu", "phrase", "morpheme"],
        "document.edition": ["", *options["editions"]],
    }


def _cabocha(options: _Options) -> _Labels:
    return {
        "chunk.label": options["labels"],
        "morpheme.layout": ["mecab", "long-unit", "chasen"],
        "morpheme.dictionary": ["unidic", "ipadic", "juman"],
        "element.type relation.type segment.type link.type group.type": ["SEGMENT", "LINK", "GROUP"],
        "attr.on": ["element", "document", "nothing"],
    }


def _namespace(options: _Options) -> _Labels:
    """The tags of a CaboCha set that includes the `namespace` library."""
    more = {"link": options.get("endpoints") or (), "group": options.get("members") or ()}
    tables = {kind: options.get(f"{kind}s") or () for kind in ("segment", "link", "group")}
    return {
        f"{kind}.tag": [*tags, *more.get(kind, ())]
        for kind, tags in tables.items()
        if not any(str(tag).endswith(("*", "#")) for tag in tags)  # these stand for many tags
    }


def _gda(options: _Options) -> _Labels:
    values: dict[str, list[object]] = {"syn": [*options["syn_values"]]}
    values |= {name: labels for name, labels in options["values"].items() if "/" not in name}
    return {
        "element.tag element.parent_tag attribute.tag reference.tag": options["tags"],
        "element.category element.parent_category attribute.category reference.category": options["tags"].values(),
        **{f"element.get({name})": ["", *labels] for name, labels in values.items()},
    }


def _csj(options: _Options) -> _Labels:
    def listed(name: str) -> list[str]:
        return ["", *map(str, options["labels"].get(name, ()))]

    built = [old + row + kind for old in ("", "文語") for row in listed("rows") for kind in listed("classes")[1:]]
    kinds = ("common", "surface", "pronunciation", "point", "noise")
    return {
        "row.pos row.long_pos labels.pos": listed("pos"),
        "row.conj_type labels.conj_type": [*listed("types"), *built],
        "row.conj_form labels.conj_form": listed("forms"),
        "tag.name": ["", *(name for kind in kinds for name in options[f"{kind}_tags"])],
        "tag.shape": ["range", "point", "malformed", "stray"],
        "utterance.channel": ["L", "R"],
    }


def _file(options: _Options) -> _Labels:
    return {"line.ending": ["", "lf", "crlf", "cr"]}


_BUILT_IN = {"knp": _knp, "cabocha": _cabocha, "gda": _gda, "csj": _csj, "file": _file}


def _label_sets(owners: Iterable[RuleSet], groups: Sequence[Mapping[tuple[str, str], Any]]) -> dict[str, set[str]]:
    """Join the default labels with those of each group of files, so that no configured label draws a note."""
    found: dict[str, set[str]] = {}
    for owner in owners:
        for configured in ({}, *groups):
            options = {name: configured.get((owner.name, name), one.default) for name, one in owner.options.items()}
            if owner.builtin:
                labels = _BUILT_IN[owner.name](options) if owner.name in _BUILT_IN else {}
            else:
                is_closed = owner.namespace and options.get("other_tags") is False and "segments" in options
                labels = _namespace(options) if is_closed else {}
            for fields, values in labels.items():
                for field in fields.split():
                    found.setdefault(field, set()).update(map(str, values))
    return found


def notes_on_labels(
    rule_set: RuleSet, owners: Iterable[RuleSet], groups: Sequence[Mapping[tuple[str, str], Any]]
) -> Iterator[Problem]:
    """`owners` are the sets whose options hold labels, and `groups` the configured options of each group of files."""
    sets = _label_sets(owners, groups)
    for place, kind, field, label in rule_set.labels:
        name = f"{kind}.{field}"
        if name in sets and label not in sets[name] and not _is_variant(name, label, sets[name]):
            yield Problem(_unknown_label(name, label, sets), place)


def _is_variant(name: str, label: str, labels: set[str]) -> bool:
    if name == "ne.category":  # NE-OPTIONAL lists several, and some versions of KNP put the position first
        return labels.issuperset(label.split(",")) or label in ("head", "middle", "tail", "single", *"BIES")
    is_numbered = name.startswith(("row.conj_", "labels.conj_"))  # as CSJ's 連用形2Ａ is
    return is_numbered and label.removesuffix("Ａ").rstrip("0123456789０１２３４５６７８９") in labels


def _unknown_label(name: str, label: str, sets: Mapping[str, set[str]]) -> Text:
    what, kind = Text(name, f"{name} の値"), name.partition(".")[0]
    homes = [other for other in sets if other.startswith(f"{kind}.") and label in sets[other]]
    if label and homes:
        where = Text(f"; it is a value of {homes[0]}", f"。これは {homes[0]} の値です")
        return did_you_mean(what, label, []).plus(where)
    guesses: list[str] = ["*"] if not label and "*" in sets[name] else []
    while len(guesses) < _MOST_GUESSES and (guess := likeliest(label, sets[name] - {"", *guesses})):
        guesses.append(guess)
    return did_you_mean(what, label, guesses) if guesses else unknown(what, label, sets[name] - {""})
