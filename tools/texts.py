"""List every English and Japanese text side by side, for a proofreader.

    python -m tools.texts [FILE]

The table is tab-separated and opens in Excel. Without FILE it is printed. On Windows give FILE, because the `>` of
PowerShell changes the encoding. The English cell is empty where the source has only the Japanese, as for the headings
that argparse supplies in English.
"""

from __future__ import annotations

import argparse
import ast
import csv
import errno
import io
import os
import re
import sys
from collections.abc import Iterable, Iterator
from itertools import pairwise
from pathlib import Path
from typing import NamedTuple

import yaml

from validator.wording import visible

ROOT = Path(__file__).parent.parent
_JAPANESE = re.compile("[ぁ-んァ-ヶ一-龥「」]")
_JAPANESE_SENTENCE = re.compile("です|ます|ません|ました|ください")


class Row(NamedTuple):
    file: str
    line: int
    context: str
    """The enclosing function or constant in Python. The rule id and keys in YAML."""
    english: str
    japanese: str


def _template(node: ast.AST) -> str:
    """Return a string as it is written, with any computed part as a `{placeholder}`."""
    match node:
        case ast.Constant(str(text)):
            return text
        case ast.JoinedStr(parts):
            return "".join(map(_template, parts))
        case ast.FormattedValue(value):
            return f"{{{ast.unparse(value)}}}"
        case ast.Attribute(ast.Name("errno"), name):
            return os.strerror(getattr(errno, name))
    return f"{{{ast.unparse(node)}}}"


def _literal_text(node: ast.AST) -> str:
    """Return a string without its placeholders, or "" if the node is not a string."""
    parts = node.values if isinstance(node, ast.JoinedStr) else [node]
    return "".join(part.value for part in parts if isinstance(part, ast.Constant) and isinstance(part.value, str))


def _is_japanese(node: ast.AST) -> bool:
    return bool(_JAPANESE.search(_literal_text(node)))


def _pairs(node: ast.AST) -> Iterable[tuple[ast.expr, ast.expr]]:
    """Return the English and Japanese texts that are direct children of a node."""
    match node:
        case ast.Call(ast.Name("Text") | ast.Attribute(attr="Text"), args, keywords) if len([*args, *keywords]) == 2:
            en, ja = *args, *(keyword.value for keyword in sorted(keywords, key=lambda keyword: keyword.arg or ""))
            return [(en, ja)] if any(map(_literal_text, ast.walk(node))) else []
        case ast.Call(args=items) | ast.Tuple(items) | ast.List(items):
            return [(a, b) for a, b in pairwise(items) if re.search("[a-z]", _literal_text(a)) and _is_japanese(b)]
        case ast.Dict(keys, values):
            return [(key, value) for key, value in zip(keys, values, strict=True) if key and _is_japanese(value)]
    return []


def python_rows(file: str, source: str) -> Iterator[Row]:
    """Yield each pair of texts, and each Japanese string that has no English beside it."""
    # Most Japanese in a format's reader is the corpus's own vocabulary, such as the names of parts of speech.
    unpaired = _JAPANESE_SENTENCE if "formats" in file.split("/") else _JAPANESE
    listed: set[ast.AST] = set()

    def visit(node: ast.AST, context: str) -> Iterator[Row]:
        match node:
            case ast.Expr(ast.Constant()) | ast.Call(ast.Name("ord")):
                return  # a docstring, or a character code
            case ast.FunctionDef(name=name) | ast.ClassDef(name=name):
                context = f"{context}.{name}".lstrip(".")
            case ast.Assign([ast.Name(name)]) | ast.AnnAssign(ast.Name(name)):
                context = context or name
        for en, ja in _pairs(node):
            listed.update(ast.walk(en), ast.walk(ja))
            yield Row(file, en.lineno, context, _template(en), _template(ja))
        if isinstance(node, ast.expr) and node not in listed and unpaired.search(_literal_text(node)):
            listed.update(ast.walk(node))
            yield Row(file, node.lineno, context, "", _template(node))
        for child in ast.iter_child_nodes(node):
            yield from visit(child, context)

    return visit(ast.parse(source), "")


def yaml_rows(file: str, source: str) -> Iterator[Row]:
    """Yield each `ja` with its `en`, and each `NAME_ja` with its `NAME_en` or `NAME`. An alias is listed once."""
    seen: set[yaml.Node | None] = set()

    def visit(node: yaml.Node | None, keys: tuple[str, ...]) -> Iterator[Row]:
        if node in seen:
            return
        seen.add(node)
        if isinstance(node, yaml.SequenceNode):
            for item in node.value:
                yield from visit(item, keys)
        elif isinstance(node, yaml.MappingNode):
            values = {key.value: value for key, value in node.value}
            if keys == ("rules",) and "id" in values:
                keys = (values["id"].value,)
            for key, value in node.value:
                if re.fullmatch(r"(.*_)?ja", key.value) and isinstance(value, yaml.ScalarNode):
                    name = key.value[:-3]
                    en = values.get(f"{key.value[:-2]}en") or values.get(name)
                    path = [*keys, name] if name else keys
                    english = en.value if en else "".join(path[-1:])  # in a data table, the entry's own key
                    yield Row(file, key.start_mark.line + 1, ".".join(path), english, value.value)
                yield from visit(value, (*keys, key.value))

    return visit(yaml.compose(source, getattr(yaml, "CSafeLoader", yaml.SafeLoader)), ())


def rows() -> list[Row]:
    found: list[Row] = []
    for pattern, read in (("validator/**/*.py", python_rows), ("rules/**/*.yaml", yaml_rows)):
        for path in ROOT.glob(pattern):
            found += read(path.relative_to(ROOT).as_posix(), path.read_text(encoding="utf-8"))
    return sorted(found, key=lambda row: (row.file, row.line))


def _cell(value: object) -> str:
    """Keep a cell on one line, and put a space before a text such as `--fix` that Excel would take for a formula."""
    text = visible(str(value).rstrip("\n"))
    return f" {text}" if text.startswith(("=", "+", "-", "@")) else text


def table(rows: Iterable[Row]) -> bytes:
    """Return the rows as TSV. It starts with a BOM, without which Japanese Excel would read it as Shift_JIS."""
    output = io.StringIO()
    csv.writer(output, csv.excel_tab).writerows(map(_cell, row) for row in (Row._fields, *rows))
    return output.getvalue().encode("utf-8-sig")


if __name__ == "__main__":
    parser = argparse.ArgumentParser("python -m tools.texts", description=__doc__.partition("\n")[0])
    parser.add_argument("file", nargs="?", type=Path, help="where to write the table; default: standard output")
    output = parser.parse_args().file
    (output.write_bytes if output else sys.stdout.buffer.write)(table(rows()))
