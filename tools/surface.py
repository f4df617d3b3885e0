"""The names that programs may rely on. At a release: `python -m tools.surface > tests/released/surface.txt`."""

from __future__ import annotations

import argparse
import inspect
import json
import re
import tomllib
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import yaml

import validator
from validator import formats, resources
from validator.alignment.layers import EditedLayer
from validator.cli.arguments import parser
from validator.config.catalog import Catalog
from validator.diagnostic import Edit, Fix, Related, Span
from validator.language import signatures, types
from validator.model import file
from validator.runtime.details import Mismatch, Occurrence

ROOT = Path(__file__).parent.parent


def _commands() -> Iterator[str]:
    top = parser("en")._actions
    yield from (f"flag {flag}" for action in top for flag in action.option_strings)
    (commands,) = (action for action in top if isinstance(action, argparse._SubParsersAction))
    for name, command in commands.choices.items():
        yield f"command {name}"
        positional = (action for action in command._actions if not action.option_strings)
        for position, action in enumerate(positional):
            yield f"argument {name} {position} takes {action.nargs or 1}"
            yield from (f"argument {name} {position} {choice}" for choice in action.choices or ())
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
    kinds["any"] = (*file.KINDS, EditedLayer, Occurrence, Mismatch)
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
    yield from (f"{path} = {value!r}" for value in schema.get("enum", ()))
    yield from (f"{path}.{name}" for name in schema.get("propertyNames", {}).get("enum", ()))
    for name, child in schema.get("properties", {}).items():
        yield f"{path}.{name}"
        yield from _keys(child, root, f"{path}.{name}")
    for child in (schema.get("items"), schema.get("additionalProperties"), *schema.get("anyOf", ())):
        yield from _keys(child, root, path)


def _stored_keys() -> Iterator[str]:
    for path in (ROOT / "schemas").glob("*.schema.json"):
        schema = json.loads(path.read_bytes())
        yield from _keys(schema, schema, f"key {path.name.partition('.')[0]}")


def _parameters(name: str, function: Any) -> Iterator[str]:
    for position, (word, parameter) in enumerate(inspect.signature(function).parameters.items()):
        yield f"library {name} {word}" + ("" if parameter.kind == parameter.KEYWORD_ONLY else f" at {position}")


def _library() -> Iterator[str]:
    for name in validator.__all__:
        yield f"library {name}"
        if inspect.isfunction(value := getattr(validator, name)):
            yield from _parameters(name, value)
    for kind in (validator.Diagnostic, Related, Fix, Edit, Span):
        yield from (f"library {kind.__name__}.{name}" for name in kind._fields)
    yield from _parameters("Report.exit_status", validator.Report().exit_status)
    yield from (f"library Report.{name}" for name in dir(validator.Report()) if not name.startswith("_"))


def _extensions() -> Iterator[str]:
    for extension in (*formats.EXTENSIONS, *formats.SHARED_EXTENSIONS, *formats.COMPANION_EXTENSIONS):
        yield f"extension {extension}"


def _environment_variables() -> Iterator[str]:
    for path in (ROOT / "validator").rglob("*.py"):
        source = path.read_text(encoding="utf-8")
        yield from (f"variable {name}" for name in re.findall(r'"(ANNOLINT_\w+|NO_COLOR)"', source))


def _installation() -> Iterator[str]:
    """What users name in an install command, a pre-commit configuration or a workflow."""
    project = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    yield from (f"script {name}" for name in project["scripts"])
    yield from (f"extra {name}" for name in project["optional-dependencies"])
    yield from (f"hook {hook['id']}" for hook in yaml.safe_load((ROOT / ".pre-commit-hooks.yaml").read_bytes()))
    yield from (f"action input {name}" for name in yaml.safe_load((ROOT / "action.yml").read_bytes())["inputs"])
    yield from (f"schema {path.name}" for path in (ROOT / "schemas").glob("*.schema.json"))


def names() -> set[str]:
    kinds = (_commands, _rules, _language, _stored_keys, _library, _extensions, _environment_variables, _installation)
    return {name for kind in kinds for name in kind()}


if __name__ == "__main__":
    print("\n".join(sorted(names())))
