"""The grammar of a morpheme line."""

import re
import sys
from functools import lru_cache
from itertools import islice
from typing import Any, NamedTuple

from validator.formats.knp import features
from validator.formats.knp.dialect import SHORT_TAGS, Dialect
from validator.formats.knp.features import FeatureSlice, Flaw

FIELDS = (
    "surface",
    "reading",
    "lemma",
    "pos",
    "pos_number",
    "subpos",
    "subpos_number",
    "conj_type",
    "conj_type_number",
    "conj_form",
    "conj_form_number",
)
TAG_NAMES = frozenset({"rel", "mode", "memo", "NE", "NE-OPTIONAL"})

_TAIL = " ([^ ]+) ([0-9]{1,18})" * 4
_PLAIN = re.compile(f"([^ ]+) ([^ ]+| ) ([^ ]+){_TAIL}(?= |\\Z)")
_TAIL_AHEAD = f"(?={_TAIL}(?: |\\Z))"
_SEMANTICS = re.compile(r'"(.*?)"(?: (?=<)|\Z)|([^ "<][^ ]*)(?: (?=<)|\Z)|(?=<)', re.DOTALL)
_ESCAPES = {"\\␣": " ", "\\ ": " ", "\\t": "\t"}
_MAX_TAILS_TRIED = 8


Word = tuple[Any, ...]
"""A parsed morpheme line: the fields of `Morpheme` that do not depend on its place, in their order.

Lines repeat, so one of these serves many morphemes. It is a plain tuple because those unpack fastest.
"""


class Extras(NamedTuple):
    """The features and any syntax error that follow the fields and semantics of a morpheme line."""

    slices: list[FeatureSlice]
    entities: list[tuple[int, tuple[str, str, str, str]]] | None
    """Each NE tag with its position. None if the line has other tags, which do not belong there."""
    fault: str | None
    flaw: Flaw | None


def split(line: str, dialect: Dialect) -> list[str] | None:
    """Split a morpheme line into its fields as written. Return None if it is not a morpheme line."""
    if dialect.short:
        fields = line.split(" ", 7)
        whole = len(fields) == 8 and SHORT_TAGS.fullmatch(fields[7]) if dialect.tagged else len(fields) == 7
        return fields if whole and all(fields) and line[0] not in "*+#" else None
    if plain := _PLAIN.match(line):
        return list(plain.groups())
    for tail in islice(re.finditer(_TAIL_AHEAD, line), _MAX_TAILS_TRIED):
        if head := _spaced_head(line[: tail.start()]):
            return [*head, *tail.groups()]
    return None


def _spaced_head(head: str) -> list[str] | None:
    """Split surface, reading and lemma when the surface contains spaces. The lemma then equals the surface."""
    surface = head[: (len(head) - 2) // 3]
    if surface and head == f"{surface} {surface} {surface}":
        return [surface] * 3
    parts = head.split(" ")
    middle = len(parts) // 2
    surface = " ".join(parts[:middle])
    if surface and parts[middle] and parts[:middle] == parts[middle + 1 :]:
        return [surface, parts[middle], surface]
    return None


def parse(line: str, dialect: Dialect) -> Word | None:
    fields = split(line, dialect)
    if fields is None:
        return None
    surface, reading, lemma = fields[:3]
    if "\\" in line:
        surface, reading, lemma = (_ESCAPES.get(field, field) for field in fields[:3])
    if lemma == surface or (dialect.numbered and lemma == "*"):
        lemma = surface
    if dialect.short:
        pos, subpos, conj_type, conj_form = fields[3:7]
        tags = (pos, None, subpos, None, conj_type, None, conj_form, None)
        semantics = fields[7] if dialect.tagged and fields[7] != "_" else ""
        return (surface, reading, lemma, *tags, semantics, False, dialect.textless, line, object(), None)
    start = sum(map(len, fields)) + 11
    semantics, extras = ("", None) if line[start:] in ("NIL", "") else _rest(line, start)
    marked = extras is not None and any(feature.name in ("内容語", "準内容語") for feature in extras.slices)
    numbered_tags = _numbered_tags(*fields[3:])
    return (surface, reading, lemma, *numbered_tags, semantics, marked, dialect.textless, line, object(), extras)


@lru_cache(maxsize=4096)
def _numbered_tags(*fields: str) -> tuple[str | int, ...]:
    """Convert the tag fields. Words share the results, which then take far less of the processor's cache."""
    return tuple(int(field) if index % 2 else sys.intern(field) for index, field in enumerate(fields))


def _rest(line: str, start: int) -> tuple[str, Extras | None]:
    match = _SEMANTICS.match(line, start)
    if match is None:
        cause = "unclosed" if line[start] == '"' else "space"
        return "", Extras([], [], "semantics", Flaw(cause, start, len(line)))
    semantics = match[1] or (match[2] if match[2] != "NIL" else "") or ""
    if match.end() == len(line):
        return semantics, None
    slices, flaw = features.scan(line, match.end())
    tags = [(position, feature) for position, feature in enumerate(slices) if feature.name in TAG_NAMES]
    entities = [(position, split_entity(line[start + 1 : end - 1], "morpheme")) for position, (_, start, end) in tags]
    only_entities = all(feature.name.startswith("NE") for _, feature in tags)
    return semantics, Extras(slices, entities if only_entities else None, flaw and "features", flaw)


@lru_cache(maxsize=4096)
def split_entity(body: str, on: str) -> tuple[str, str, str, str]:
    """The name, category and text of an NE tag, and the kind of line that it is on."""
    name, _, value = body.partition(":")
    category, _, text = value.partition(":")
    return name, category, text.replace("\\>", ">"), on


def field_slice(line: str, dialect: Dialect, name: str) -> tuple[int, int]:
    fields = split(line, dialect) or []
    names = [field for field in FIELDS if not (dialect.short and field.endswith("_number"))]
    if dialect.tagged:
        names.append("semantics")
    if name in names:
        index = names.index(name)
        start = sum(map(len, fields[:index])) + index
        return start, start + len(fields[index])
    start = sum(map(len, fields)) + len(fields)
    match = _SEMANTICS.match(line, start) if start < len(line) else None
    if match and name == "semantics":
        return start, start + len(match[0].rstrip(" "))
    if match and name in ("features", "marked") and match.end() < len(line):
        return match.end(), len(line)
    return 0, len(line)
