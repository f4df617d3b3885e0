"""Read KNP text into a tree of nodes, and link each rel to its target in this file or another."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import chain
from typing import Any

from validator.formats.knp import dialect as dialects
from validator.formats.knp import layers
from validator.formats.knp.lines import LineReader
from validator.formats.knp.nodes import FeatureLine, Sentence, Unit
from validator.formats.knp.tags import DiscourseLink, Feature, Rel, discourse_links, unknown_tags
from validator.model import Ignore, OnDemand, ReadContext, Tree
from validator.source import Source

_FLAW = {"cause": str, "text": str, "wide": str}
_TYPO = {"character": str, "count": int}
_TYPOS = ("wide-in-unit", "wide-in-line", "tab-in-unit", "tab-in-line")
FAULTS: Mapping[str, Mapping[str, Any]] = {
    "blank-line": {"near_damage": bool},
    "analyzer-message": {"text": str},
    "homograph": {},
    "late-comment": {},
    "no-eos": {"at_end": bool},
    "empty-sentence": {},
    "bad-unit": {"numbered": bool, "text": str},
    "bad-morpheme": {"count": int, "expected": int},
    "empty-field": {},
    "no-bunsetsu": {},
    "no-phrase": {},
    "no-morpheme-head": {},
    "empty-unit": {"unit": Unit},
    "unit-number": {"unit": Unit, "written": str},
    **dict.fromkeys(_TYPOS, _TYPO),
    **dict.fromkeys(("semantics", "features", "rel", "mode", "memo"), _FLAW),
}


def read(source: Source, context: ReadContext) -> Tree:
    dialect = context.survey.dialect if context.survey else dialects.detect([source.text])
    reader = LineReader(source, context, dialect)
    tree, tags, sentences = reader.read(), reader.tags, reader.document.sentences
    reader.document.entities, reader.document.survey = tags.entities, context.survey
    links = list(discourse_links(source.text, reader.phrases))
    external = [sentence for passage in context.elsewhere for sentence in _read_passage(passage, context)]
    tree.unresolved = _link_rels([*tags.rels, *links], sentences + external)
    for rel in tags.rels:  # computed once here, since several rules test it first
        rel.is_core = (phrase := rel.phrase) is not None and rel.target == (phrase.cached_core or phrase.core)
    written_bunsetsu = [] if reader.dialect.merged else reader.bunsetsu
    units, morphemes = [*written_bunsetsu, *reader.phrases, *reader.morpheme_heads], reader.morphemes
    tree.nodes = {
        "document": [reader.document],
        "sentence": sentences,
        "unit": units,
        "bunsetsu": reader.bunsetsu,
        "phrase": reader.phrases,
        "morpheme": morphemes,
        "feature": OnDemand(lambda: _features([*units, *morphemes])),
        "tag": [*tags.rels, *tags.modes, *tags.memos, *tags.misplaced],
        "rel": tags.rels,
        "mode": tags.modes,
        "memo": tags.memos,
        "ne": tags.entities,
        "discourse": links,
        "unknown_tag": OnDemand(lambda: unknown_tags(source.text, chain(units, morphemes))),
    }
    tree.notes += layers.notes(reader.dialect, tuple(context.options["layouts"]))
    if "annolint-ignore" in source.text:
        tree.ignores = list(_ignores(sentences, source))
    return tree.collapse(_TYPOS) if tree.faults else tree


def _link_rels(rels: Iterable[Rel | DiscourseLink], sentences: Iterable[Sentence]) -> set[str]:
    """Link each rel to its target sentence and phrase. Return the S-IDs that no sentence has."""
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


def _read_passage(passage: Source, context: ReadContext) -> list[Sentence]:
    dialect = dialects.detect([passage.text])
    if dialect.flat and not dialect.numbered:  # a rel points at its phrases, so its `*` lines must start phrases
        dialect = dialect._replace(flat=False, merged=True)
    reader = LineReader(passage, context, dialect)
    reader.read()
    return reader.document.sentences


def _features(owners: list[FeatureLine]) -> Iterator[Feature]:
    for owner in sorted(owners, key=lambda owner: owner.line):
        yield from (Feature(owner, position, feature.name) for position, feature in enumerate(owner.slices))


def _ignores(sentences: list[Sentence], source: Source) -> Iterator[Ignore]:
    """Find the ignore comments. A `#` comment applies to its sentence, and a `<memo>` to its own line."""
    for sentence in sentences:
        for number in range(sentence.line, sentence.last_line + 1):
            line = source.line(number)
            if line.startswith("#"):
                yield from Ignore.find(line, number, sentence.line, sentence.last_line)
            elif line.startswith(("+", "*")) and (start := line.find("<memo ")) >= 0:
                yield from Ignore.find(line[start:], number, number, number, start)
