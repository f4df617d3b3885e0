"""The names that programs may rely on. At a release: `python -m tools.surface > tests/released/surface.txt`."""

from __future__ import annotations

import argparse
import inspect
import json
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import validator
from validator import formats, resources
from validator.cli.arguments import parser
from validator.config.catalog import Catalog
from validator.language import signatures, types
from validator.model import file
from validator.runtime.findings import Mismatch, Occurrence

ROOT = Path(__file__).parent.parent


def _commands() -> Iterator[str]:
    (commands,) = (action for action in parser("en")._actions if isinstance(action, argparse._SubParsersAction))
    for name, command in commands.choices.items():
        yield f"command {name}"
        for action in command._actions:
            for flag in action.option_strings:
                yield f"flag {name} {flag}"
                yield from (f"flag {name} {flag} {choice}" for choice in action.choices or ())


def _rules() -> Iterator[str]:
    for rule_set in Catalog().all_sets():
        for name, option in rule_set.options.items():
            yield f"option {rule_set.name} {name}"
            yield from (f"option {rule_set.name} {name} {choice}" for choice in option.choices or ())
        for rule in rule_set.rules:
            yield f"rule {rule.id}"
            yield from (f"rule {rule.id} {name}" for name in rule.options)
    yield from (f"preset {path.stem}" for path in Path(resources.RULES).glob("*/presets/*.yaml"))


def _language() -> Iterator[str]:
    kinds = {name: formats.get(name).kinds for name in formats.NAMES}
    kinds["any"] = (*file.KINDS, Occurrence, Mismatch)
    for name, classes in kinds.items():
        for kind in classes:
            for field, declared in types.fields(kind).items():
                call = "" if declared.parameters is None else f"({len(declared.parameters)})"
                yield f"field {name} {kind.kind}.{field}{call}: {declared.type}"
        for fault, values in (file.FAULTS if name == "any" else formats.get(name).faults).items():
            yield f"fault {name} {fault}"
            yield from (f"fault {name} {fault} {value}" for value in values)
    yield from (f"function {name}" for name in (*signatures.FUNCTIONS, *signatures.FINDING_FUNCTIONS))
    yield from (f"method {family}.{name}" for family, names in signatures.METHODS.items() for name in names)


def _keys(schema: Any, root: Any, path: str) -> Iterator[str]:
    if not isinstance(schema, dict):
        return
    if "$ref" in schema:
        yield from _keys(root["$defs"][schema["$ref"].rpartition("/")[2]], root, path)
    for name, child in schema.get("properties", {}).items():
        yield f"{path}.{name}"
        yield from _keys(child, root, f"{path}.{name}")
    for child in (schema.get("items"), schema.get("additionalProperties"), *schema.get("anyOf", ())):
        yield from _keys(child, root, path)


def _stored_keys() -> Iterator[str]:
    for path in (ROOT / "schemas").glob("*.schema.json"):
        schema = json.loads(path.read_bytes())
        yield from _keys(schema, schema, f"key {path.name.partition('.')[0]}")


def _library() -> Iterator[str]:
    for name in validator.__all__:
        yield f"library {name}"
        if inspect.isfunction(value := getattr(validator, name)):
            for position, (word, parameter) in enumerate(inspect.signature(value).parameters.items()):
                yield f"library {name} {word}" + ("" if parameter.kind == parameter.KEYWORD_ONLY else f" at {position}")
    yield from (f"library Diagnostic.{name}" for name in validator.Diagnostic._fields)
    yield from (f"library Report.{name}" for name in dir(validator.Report()) if not name.startswith("_"))


def names() -> set[str]:
    return {*_commands(), *_rules(), *_language(), *_stored_keys(), *_library()}


if __name__ == "__main__":
    print("\n".join(sorted(names())))
