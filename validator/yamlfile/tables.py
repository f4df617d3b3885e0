"""Read the files that hold an option's value: YAML, or a plain list with one item on each line."""

from __future__ import annotations

import os
import re
from typing import Any

from validator.cache import Inputs
from validator.errors import Place, SetupError
from validator.formats.file_type import FileType
from validator.lists import TABLE_SUFFIXES, YAML_SUFFIXES, no_file
from validator.paths import below, real_path, with_slashes
from validator.wording import Text
from validator.yamlfile.parser import MAX_VALUES, parse, read_source
from validator.yamlfile.positions import Located

_HIDDEN = Text(
    "a hidden file, or a file in a hidden folder, is not read as an option's value; rename or move it",
    "隠しファイルや隠しフォルダーの中のファイルは、オプションの値として読み込めません。名前か場所を変えてください",
)
_TALK = Text(
    "this looks like a part of a CSJ talk, which may hold names, so it is not read as an option's value",
    "CSJ の講演データのようです。人名を含む可能性があるため、オプションの値としては読み込みません",
)
_NOT_TEXT = Text(
    "this is not a plain text file with one item on each line", "1 行に 1 項目ずつ書いたテキストファイルではありません"
)


def table_path(name: str, where: Located) -> str:
    """Return the path of a table that a YAML file names. It must be in or below that file's folder, links resolved.

    A rule can print its options, and it may come from a stranger.
    """
    folder = os.path.dirname(where.positions.path)
    if "\0" in name:
        raise where.error(Text("not a file name", "ファイル名に、使えない文字が入っています"))
    real_folder = real_path(folder)
    # Check the path as written first: even looking up an outside path would reveal whether it exists.
    inside = below(with_slashes(name), real_folder) or below(with_slashes(name), os.path.abspath(folder))
    path = os.path.join(folder, inside or "")
    if not (inside and (real := below(real_path(path), real_folder))):
        text = Text(
            f'"{name}" is outside the folder of this file',
            f"「{name}」はこのファイルのあるフォルダーの外にあるため、読み込めません",
        )
        raise where.error(text)
    for one in (inside, real):
        is_hidden = any(part.startswith(".") for part in one.split(os.sep))
        if is_hidden and not one.lower().endswith(TABLE_SUFFIXES):  # stored rule sets may name those
            raise where.error(_HIDDEN)
        if FileType("", one).may_be_a_talk:
            raise where.error(_TALK)
    if not os.path.isfile(path):
        raise where.error(no_file(name))
    return path


def load_table(path: str, inputs: Inputs) -> Any:
    source = read_source(path, inputs)
    if FileType(source.text).may_be_a_talk:
        raise SetupError(_TALK, Place(path))
    if path.lower().endswith(YAML_SUFFIXES):
        return parse(path, source)[0]
    if re.search("[\0-\x08]", source.text):  # such as an archive, or UTF-16 without a BOM, which could hide a talk
        raise SetupError(_NOT_TEXT, Place(path))
    # A line with only a full-width space is an item, since that is a word in Japanese corpora.
    items = [line.strip() or line.strip(" \t") for line in source.lines]
    items = [item for item in items if item and not item.startswith("# ")]
    if len(items) > MAX_VALUES:
        raise SetupError(
            Text(f"more than {MAX_VALUES:,} items", f"項目が {MAX_VALUES:,} 個を超えています"), Place(path)
        )
    return items
