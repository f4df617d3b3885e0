"""Which dictionary's layout a file's features have, and where each named feature stands in it."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Sequence
from functools import cache
from typing import NamedTuple

from validator.formats.cabocha import grammar


def _positions(names: str) -> dict[str, int]:
    return {name: index for index, name in enumerate(names.split()) if name != "-"}


_TAGS = "pos subpos subpos2 subpos3 conj_type conj_form"
_UNIDIC = _positions(f"{_TAGS} lemma_reading lemma")
_UNIDIC_17 = _UNIDIC | {"pronunciation": 9, "written_base": 10, "origin": 12}
_BY_COUNT = {
    "unidic": {17: _UNIDIC_17, 26: _UNIDIC_17 | {"reading": 17}, 29: _UNIDIC_17 | {"reading": 20}},
    "ipadic": {9: _positions(f"{_TAGS} lemma reading pronunciation")},
    "juman": {7: _positions("pos subpos conj_type conj_form lemma reading semantics")},
}
_ANY_COUNT = {"unidic": _UNIDIC, "ipadic": _BY_COUNT["ipadic"][9], "juman": _BY_COUNT["juman"][7]}
"""An unknown word has fewer features, and a user's dictionary may add some. UniDic's editions differ after these."""
_CHASEN_COLUMNS = _positions("- reading lemma - conj_type conj_form")
_CHASEN_LEVELS = _positions("pos subpos subpos2 subpos3")
_KATAKANA = re.compile("[ァ-ヺー]+")
_CONJUGATION_FORM = re.compile("形|語幹|接続|命令|縮約")


class Cell(NamedTuple):
    """A column of a morpheme line, or one feature of a column."""

    start: int
    written: str
    is_csv: bool

    @property
    def value(self) -> str:
        return grammar.csv_fields(self.written)[0] if self.is_csv else self.written

    def rewritten(self, action: str, text: str) -> str:
        """Apply an edit to the value. A CSV value is quoted if it must be, or if the old one was without need."""
        old = self.value
        new = {"insert_before": text + old, "insert_after": old + text}.get(action, text)
        if self.is_csv and (re.search('[,"]', new) or (self.written != old and not re.search('[,"]', old))):
            return '"' + new.replace('"', '""') + '"'
        return new


def dictionary_of(words: Sequence[list[str]]) -> str | None:
    """Return the dictionary that most of the words follow. Each word is given as its columns."""
    rows = [grammar.csv_fields(columns[1]) for columns in words if grammar.is_tag_set(columns[1])]
    votes = Counter(filter(None, map(_by_content, rows))) or Counter(filter(None, map(_by_count, rows)))
    return votes.most_common(1)[0][0] if votes else None


def _by_content(values: list[str]) -> str | None:
    """Tell by where the reading stands. Many words do not show it, such as signs and words in katakana."""
    if len(values) == 7 and values[4] not in ("*", "") and not _CONJUGATION_FORM.search(values[5]):
        return "juman"
    if len(values) < 8:
        return None
    seventh, eighth = (bool(_KATAKANA.fullmatch(value)) for value in values[6:8])
    if len(values) in _BY_COUNT["unidic"] or (seventh and not eighth and values[7] not in ("*", "")):
        return "unidic"
    return "ipadic" if eighth and not seventh and values[6] else None


def _by_count(values: list[str]) -> str | None:
    return "ipadic" if len(values) == 9 else None


def _position(name: str, dictionary: str, count: int, surface: str) -> int | None:
    """Return where a feature stands among the `count` that a word has."""
    index = _BY_COUNT[dictionary].get(count, _ANY_COUNT[dictionary]).get(name)
    if index is None:
        return None
    # GiNZA does not quote the comma of 5,000, so the lemma and all after it are out of place.
    is_shifted = "," in surface and count > max(_BY_COUNT[dictionary]) and dictionary != "unidic"
    return None if is_shifted and index >= _ANY_COUNT[dictionary]["lemma"] else index


@cache
def names(dictionary: str | None, count: int) -> list[str]:
    """Name each of the `count` features that a word has. One without a name is written as in a rule."""
    positions = _BY_COUNT[dictionary].get(count, _ANY_COUNT[dictionary]) if dictionary else {}
    by_index = {index: name for name, index in positions.items()}
    return [by_index.get(index, f"fields[{index}]") for index in range(count)]


def find(field: str, columns: Sequence[str], layout: str, dictionary: str | None) -> Cell | None:
    """Find a named feature, or an item such as `fields[7]`, in a word's columns. Return None if the word lacks it."""
    name, _, index = field.removesuffix("]").partition("[")
    column = 3 if name.startswith("long_") else 1
    if column == 3 and not (layout == grammar.LONG_UNIT and len(columns) > 3 and columns[2]):
        return None
    if name == "columns":
        return _item(columns, int(index))
    if index:
        return _feature(_item(columns, column), int(index))
    if layout == grammar.CHASEN:
        if name in _CHASEN_LEVELS:
            return _feature(_item(columns, 3), _CHASEN_LEVELS[name], is_csv=False)
        return _item(columns, _CHASEN_COLUMNS[name]) if name in _CHASEN_COLUMNS else None
    count, word = len(grammar.csv_fields(columns[column])), columns[column - 1]
    position = _position(name.removeprefix("long_"), dictionary, count, word) if dictionary else None
    return None if position is None else _feature(_item(columns, column), position)


def _item(texts: Sequence[str], index: int) -> Cell | None:
    """Return one of some texts that are written with one character between each two."""
    if not -len(texts) <= index < len(texts):
        return None
    return Cell(sum(map(len, texts[:index])) + index % len(texts), texts[index], is_csv=False)


def _feature(column: Cell | None, index: int, is_csv: bool = True) -> Cell | None:
    if column is None:
        return None
    text = column.written
    if is_csv and '"' in text:
        written = [match[0][1:] for match in grammar.CSV_FIELD.finditer("," + text)]
    else:
        written = text.split("," if is_csv else "-")
    found = _item(written, index)
    return found and Cell(column.start + found.start, found.written, is_csv)
