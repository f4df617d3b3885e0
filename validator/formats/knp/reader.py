"""From KNP text to its tree: the nodes of its lines, linked to each other and to other files."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from itertools import chain
from typing import Any

from validator.formats.knp import dialect as dialects
from validator.formats.knp import linking, rare_tags
from validator.formats.knp.lines import LineReader
from validator.formats.knp.nodes import (
    FeatureLine,
    Sentence,
    Unit,
)
from validator.formats.knp.tags import Feature
from validator.model import Ignore, OnDemand, ReadContext, Tree
from validator.source import Source
from validator.wording import Text

_FLAW = {"cause": str, "text": str, "wide": str}
_SLIP = {"character": str, "count": int}
_SLIPS = ("wide-in-unit", "wide-in-line", "tab-in-unit", "tab-in-line")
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
    **dict.fromkeys(_SLIPS, _SLIP),
    **dict.fromkeys(("semantics", "features", "rel", "mode", "memo"), _FLAW),
}

_UNPARSED = Text(
    "this file has no heads at all, so its dependencies were not checked",
    "このファイルには係り先がまったくないので、係り受けは検査していません",
)


def read(source: Source, context: ReadContext) -> Tree:
    dialect = context.survey or dialects.detect([source.text])
    reader = LineReader(source, context, dialect)
    tree, tags, sentences = reader.read(), reader.tags, reader.document.sentences
    reader.document.entities = tags.entities
    links = list(rare_tags.discourse_links(source.text, reader.phrases))
    borrowed = [sentence for passage in context.elsewhere for sentence in _borrow(passage, context)]
    tree.wanted = linking.link_rels([*tags.rels, *links], sentences + borrowed)
    for rel in tags.rels:  # once here, since several rules start with it
        rel.is_core = (phrase := rel.phrase) is not None and rel.target == (phrase.known_core or phrase.core)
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
        "unknown_tag": OnDemand(lambda: rare_tags.unknown_tags(source.text, chain(units, morphemes))),
    }
    if reader.dialect.unparsed:
        tree.notes.append(_UNPARSED)
    if "annolint-ignore" in source.text:
        tree.ignores = list(_ignores(sentences, source))
    return tree.collapse(_SLIPS) if tree.faults else tree


def _borrow(passage: Source, context: ReadContext) -> list[Sentence]:
    dialect = dialects.detect([passage.text])
    if dialect.flat and not dialect.numbered:  # something points at its phrases, so its `*` lines open them
        dialect = dialect._replace(flat=False, merged=True)
    reader = LineReader(passage, context, dialect)
    reader.read()
    return reader.document.sentences


def _features(owners: list[FeatureLine]) -> Iterator[Feature]:
    for owner in sorted(owners, key=lambda owner: owner.line):
        yield from (Feature(owner, position, piece.name) for position, piece in enumerate(owner.pieces))


def _ignores(sentences: list[Sentence], source: Source) -> Iterator[Ignore]:
    """A comment speaks for its sentence, a `<memo>` for its own line."""
    for sentence in sentences:
        for number in range(sentence.line, sentence.last_line + 1):
            line = source.line(number)
            if line.startswith("#"):
                yield from Ignore.find(line, number, sentence.line, sentence.last_line)
            elif line.startswith(("+", "*")) and (start := line.find("<memo ")) >= 0:
                yield from Ignore.find(line[start:], number, number, number, start)
