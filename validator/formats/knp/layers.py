"""The layers of annotation that a file has. Together they make its layout, which a project can require."""

import re
from collections.abc import Iterable, Iterator, Sequence
from functools import cache
from typing import NamedTuple

from validator.formats.knp.dialect import Dialect, detect
from validator.wording import Text

_EXTRAS = {
    "bunsetsu": r"\n[*＊](?! [^ \n]+ [^ \n]+ 特殊 )",
    "semantics": r"\n(?:[^ \n]++ ){3}(?:[^ \n]++ [0-9]++ ){4}[^ <\r\n]",
    "syngraph": r"\n!! [0-9]",
}
"""The layers that do not change how lines are read, each with a pattern that finds it."""

_NOT_CHECKED = {
    "phrases": Text(
        "this file has no + lines at all, so basic phrases and their rels were not checked",
        "このファイルには基本句行(+)がまったくないので、基本句と rel は検査していません",
    ),
    "first-phrases": Text(
        "the * lines of this file were read as phrase lines, so the heads of bunsetsu were not checked",
        "このファイルの文節行(*)は基本句行を兼ねるものとして読んだので、文節の係り先は検査していません",
    ),
    "heads": Text(
        "this file has no heads at all, so its dependencies were not checked",
        "このファイルには係り先がまったくないので、係り受けは検査していません",
    ),
    "surfaces": Text(
        "this file has offsets in place of surfaces, so nothing was checked against the text",
        "このファイルには表記の代わりに文字位置が書かれているので、本文との照合はしていません",
    ),
    "tag-numbers": Text(
        "this file has no numbers for parts of speech and conjugation, so only their names were checked",
        "このファイルには品詞や活用の番号がないので、名前だけを検査しました",
    ),
}


class WholeFile(NamedTuple):
    """Facts about a whole large file, which a part could not work out by itself."""

    dialect: Dialect
    extras: tuple[str, ...]


def survey(pieces: Iterable[str]) -> WholeFile:
    found: list[str] = []

    def searched() -> Iterator[str]:
        for piece in pieces:
            found.extend(extras_in(piece, found))
            yield piece

    dialect = detect(searched())
    return WholeFile(dialect, tuple(name for name in _EXTRAS if name in found))


def extras_in(text: str, known: Sequence[str] = ()) -> list[str]:
    text = "\n" + text.removeprefix("\ufeff")
    return [name for name, pattern in _EXTRAS.items() if name not in known and re.search(pattern, text)]


def of_dialect(dialect: Dialect) -> list[str]:
    has = {
        "phrases": not dialect.flat,
        "first-phrases": not (dialect.flat or dialect.merged),
        "heads": not dialect.unparsed,
        "surfaces": not dialect.textless,
        "tag-numbers": not dialect.short,
        "own-numbers": dialect.numbered,
        "eighth-field": dialect.tagged,
        "morpheme-heads": dialect.morpheme_heads,
    }
    return [name for name, present in has.items() if present]


@cache
def notes(dialect: Dialect, layouts: tuple[str, ...]) -> list[Text]:
    """Say which layers were not checked, except those that none of the project's layouts has."""
    absent = _NOT_CHECKED.keys() - of_dialect(dialect) - ({"first-phrases"} if dialect.flat else set())
    if absent and layouts and "any" not in layouts:
        absent &= {layer.strip() for layout in layouts for layer in layout.split("+")}
    return [note for layer, note in _NOT_CHECKED.items() if layer in absent]
