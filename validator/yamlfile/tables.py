"""The files that hold an option's value: YAML, or a plain list with one item on each line."""

from __future__ import annotations

from typing import Any

from validator.cache import Inputs
from validator.errors import Place, SetupError
from validator.wording import Text
from validator.yamlfile.parser import MAX_VALUES, load, read_source

YAML_SUFFIXES = (".yaml", ".yml")
TABLE_SUFFIXES = (*YAML_SUFFIXES, ".txt", ".list", ".lst")
"""Not any name, so that a rule file cannot print a corpus table or a file of secrets that lies beside it."""
NOT_A_TABLE = Text(
    "this must name a .txt file with one item on each line, or a .yaml file",
    "1 行に 1 項目ずつ書いた .txt ファイルか、.yaml ファイルを指定します",
)


def load_table(path: str, inputs: Inputs) -> Any:
    if path.lower().endswith(YAML_SUFFIXES):
        return load(path, inputs)[0]
    # A line that holds only a full-width space names that word.
    items = [line.strip() or line.strip(" \t") for line in read_source(path, inputs).lines]
    items = [item for item in items if item and not item.startswith("# ")]
    if len(items) > MAX_VALUES:
        raise SetupError(
            Text(f"more than {MAX_VALUES:,} items", f"項目が {MAX_VALUES:,} 個を超えています"), Place(path)
        )
    return items
