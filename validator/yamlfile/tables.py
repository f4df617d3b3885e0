"""Read the files that hold an option's value: YAML, or a plain list with one item on each line."""

from __future__ import annotations

import os
from typing import Any

from validator.cache import Inputs
from validator.errors import Place, SetupError
from validator.lists import TABLE_SUFFIXES, YAML_SUFFIXES
from validator.paths import below, real_path, with_slashes
from validator.wording import Text
from validator.yamlfile.parser import MAX_VALUES, load, read_source
from validator.yamlfile.positions import Located

_NOT_A_TABLE = Text(
    "this must name a .txt file with one item on each line, or a .yaml file",
    "1 行に 1 項目ずつ書いた .txt ファイルか、.yaml ファイルを指定します",
)


def table_path(name: str, where: Located) -> str:
    """Return the path of a table that a YAML file names. It must be in or below that file's folder, links resolved."""
    folder = os.path.dirname(where.positions.path)
    if "\0" in name or not name.lower().endswith(TABLE_SUFFIXES):
        raise where.error(_NOT_A_TABLE)
    real_folder = real_path(folder)
    # Check the path as written first: even looking up an outside path would reveal whether it exists.
    inside = below(with_slashes(name), real_folder) or below(with_slashes(name), os.path.abspath(folder))
    path = os.path.join(folder, inside or "")
    if not (inside and below(real_path(path), real_folder)):
        text = Text(
            f'"{name}" is outside the folder of this file',
            f"「{name}」はこのファイルのあるフォルダーの外にあるため、読み込めません",
        )
        raise where.error(text)
    if not real_path(path).lower().endswith(TABLE_SUFFIXES):
        raise where.error(_NOT_A_TABLE)
    if not os.path.isfile(path):
        raise where.error(Text(f'there is no file "{name}"', f"ファイル「{name}」が見つかりません"))
    return path


def load_table(path: str, inputs: Inputs) -> Any:
    if path.lower().endswith(YAML_SUFFIXES):
        return load(path, inputs)[0]
    # A line with only a full-width space is an item, since that is a word in Japanese corpora.
    items = [line.strip() or line.strip(" \t") for line in read_source(path, inputs).lines]
    items = [item for item in items if item and not item.startswith("# ")]
    if len(items) > MAX_VALUES:
        raise SetupError(
            Text(f"more than {MAX_VALUES:,} items", f"項目が {MAX_VALUES:,} 個を超えています"), Place(path)
        )
    return items
