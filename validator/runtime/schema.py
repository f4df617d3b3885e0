"""The `schema` kind of check: JSON Schema over a map of attributes, explained in plain words."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from functools import cache, lru_cache
from typing import Any, NamedTuple

from validator.model import Node
from validator.runtime.details import Mismatch
from validator.runtime.guards import Meter
from validator.runtime.patterns import Pattern, pattern_fault
from validator.wording import Text, unknown

_MAX_CACHED = 50_000
_ANOTHER_VALUE = Text("another value", "別の値")


class SchemaFault(NamedTuple):
    key_path: tuple[str | int, ...]
    text: Text


class _Violation(NamedTuple):
    key: str
    keyword: str
    allowed: list[str]
    expected: Text


def schema_fault(schema: Any) -> SchemaFault | None:
    """Return the reason why a schema cannot be used, or None if it can."""
    from jsonschema import Draft202012Validator, FormatChecker, SchemaError

    try:
        Draft202012Validator.check_schema(schema, format_checker=FormatChecker(()))  # `_lint` looks at the patterns
    except SchemaError as error:
        text = Text(f"not a valid JSON Schema: {error.message}", f"JSON Schema として正しくありません: {error.message}")
        return SchemaFault(tuple(error.absolute_path), text)
    return next(_lint(schema, ()), None)


def table_fault(table: Any) -> SchemaFault | None:
    """Return the first fault in a mapping from names to schemas, or None. An empty schema allows anything."""
    if not isinstance(table, dict):
        return SchemaFault(
            (), Text("write a mapping from names to JSON Schemas", "「名前: JSON Schema」の並びを書きます")
        )
    for name, schema in table.items():
        if schema and (fault := schema_fault(schema)):
            return fault._replace(key_path=(name, *fault.key_path))
    return None


def _lint(schema: Any, key_path: tuple[str | int, ...]) -> Iterator[SchemaFault]:
    """Yield the mistakes that JSON Schema would silently ignore, and any reference to another file."""
    from jsonschema import Draft202012Validator

    if not isinstance(schema, dict):
        return
    known = {*Draft202012Validator.VALIDATORS, "then", "else", "$defs", "$comment", "title", "description", "examples"}
    known.add("description_ja")
    known -= {"$dynamicRef", "unevaluatedProperties", "format"}
    for keyword, value in schema.items():
        here = (*key_path, keyword)
        if keyword not in known and (keyword, key_path) != ("$schema", ()):
            yield SchemaFault(here, unknown(Text("schema keyword", "スキーマのキーワード"), keyword, known))
        elif keyword == "$ref" and not value.startswith("#"):
            yield SchemaFault(here, Text("$ref must start with #", "$ref は # で始めます"))
        elif keyword in ("enum", "const") and not all(isinstance(item, str) for item in _as_list(value)):
            yield SchemaFault(
                here, Text("attribute values are text; add quotes", "属性の値はすべて文字列なので、引用符で囲みます")
            )
        for pattern in [value] if keyword == "pattern" else value if keyword == "patternProperties" else ():
            if fault := pattern_fault(pattern):
                yield SchemaFault(here, fault)
        if keyword in ("properties", "patternProperties", "dependentSchemas", "$defs"):
            for name, child in value.items():
                yield from _lint(child, (*here, name))
        elif keyword in ("allOf", "anyOf", "oneOf"):
            for index, child in enumerate(value):
                yield from _lint(child, (*here, index))
        elif keyword in ("not", "if", "then", "else", "additionalProperties", "propertyNames"):
            yield from _lint(value, here)


def _as_list(value: Any) -> list[Any]:
    return value if isinstance(value, list) else [value]


def _unconstrained_keys(schema: Any) -> frozenset[str]:
    """Return the keys that may have any value. Blanking these ids and free texts lets most maps share one result."""
    if not isinstance(schema, dict):
        return frozenset()
    rest = {key: value for key, value in schema.items() if key not in ("properties", "additionalProperties")}
    if any(word in repr(rest) for word in ("roperties'", "'const'", "'enum'", "'$ref'")):
        return frozenset()
    return frozenset(key for key, child in schema.get("properties", {}).items() if child in ({}, True))


def _without_dialect(schema: Any) -> Any:
    """Remove every `$schema`. Under one, jsonschema would use its own keywords, which have no time limit."""
    if isinstance(schema, list):
        return list(map(_without_dialect, schema))
    if not isinstance(schema, dict):
        return schema
    return {
        key: _without_dialect(item) for key, item in schema.items() if key != "$schema" or not isinstance(item, str)
    }


class SchemaChecker:
    """Checks attributes against a schema. It caches the result for each distinct map, as jsonschema is slow."""

    def __init__(self, seconds: float) -> None:
        self._meter = Meter(seconds)
        self._pattern = lru_cache(maxsize=None)(lambda text: Pattern(text, seconds))
        self._validator_class = cache(self._make_validator_class)
        self._violations: dict[tuple[int, tuple[tuple[str, Any], ...]], list[_Violation]] = {}
        self._schemas: dict[int, tuple[Any, Any, frozenset[str]]] = {}
        self._last_clean: tuple[Any, Any] = (None, None)
        """The schema and attributes that last fitted. Several rules in a row ask about the same pair."""

    def __call__(self, schema: Any, attributes: Mapping[str, Any]) -> Iterator[Mismatch]:
        """Yield each mismatch. If an attribute is a node, its `value` is checked and the node is underlined."""
        if not schema or (schema is self._last_clean[0] and attributes is self._last_clean[1]):
            return
        if id(schema) not in self._schemas:
            # Keep a reference to the schema, so that its id cannot be reused.
            self._schemas[id(schema)] = schema, _without_dialect(schema), _unconstrained_keys(schema)
        _, stripped, free = self._schemas[id(schema)]
        values = {key: "" if key in free else getattr(item, "value", item) for key, item in attributes.items()}
        cache_key = (id(schema), tuple(values.items()))
        if (violations := self._violations.get(cache_key)) is None:
            violations = self._violations[cache_key] = self._validate(stripped, values)
            if len(self._violations) > _MAX_CACHED:
                self._violations, self._schemas = {}, {}
        if not violations:
            self._last_clean = schema, attributes
        for violation in violations:
            holder = attributes.get(violation.key)
            field = "key" if violation.keyword in ("additionalProperties", "propertyNames") else "value"
            problem = Mismatch(
                violation.key, values.get(violation.key, ""), (holder, field) if isinstance(holder, Node) else None
            )
            _, problem.keyword, problem.allowed, problem.expected = violation
            yield problem

    def _validate(self, schema: Any, values: dict[str, Any]) -> list[_Violation]:
        from referencing import Registry

        validator_class = self._validator_class()
        self._meter.start()
        violations: dict[str, _Violation] = {}
        for error in validator_class(schema, registry=Registry()).iter_errors(values):
            for violation in _explain(error, values):
                violations.setdefault(violation.key, violation)
        return list(violations.values())

    def _make_validator_class(self) -> Any:
        """Build a validator class that checks the time limit at every keyword and while matching patterns."""
        from jsonschema import Draft202012Validator, ValidationError, validators

        def pattern(validator: Any, text: str, instance: Any, schema: Any) -> Iterator[Any]:
            if isinstance(instance, str) and not self._pattern(text).search(instance):
                yield ValidationError("pattern")

        def pattern_properties(validator: Any, patterns: Any, instance: Any, schema: Any) -> Iterator[Any]:
            for text, child in patterns.items() if isinstance(instance, dict) else ():
                for key in filter(self._pattern(text).search, instance):
                    yield from validator.descend(instance[key], child, path=key)

        def additional_properties(validator: Any, child: Any, instance: Any, schema: Any) -> Iterator[Any]:
            for key in instance if isinstance(instance, dict) else ():
                patterns = schema.get("patternProperties", ())
                if key in schema.get("properties", ()) or any(self._pattern(text).search(key) for text in patterns):
                    continue
                if child is False:
                    yield ValidationError("additional", path=[key])
                else:
                    yield from validator.descend(instance[key], child, path=key)

        def unevaluated_properties(*arguments: Any) -> Any:
            raise ValueError("unevaluatedProperties is not supported")  # it matches patterns by itself

        def timed(keyword: Any) -> Any:
            return lambda *arguments: self._meter.call(keyword(*arguments))

        keywords = {
            **Draft202012Validator.VALIDATORS,
            "pattern": pattern,
            "patternProperties": pattern_properties,
            "additionalProperties": additional_properties,
            "unevaluatedProperties": unevaluated_properties,
        }
        keywords = {name: timed(keyword) for name, keyword in keywords.items()}
        return validators.extend(Draft202012Validator, keywords)  # type: ignore[no-untyped-call]


def _explain(error: Any, values: dict[str, Any]) -> Iterator[_Violation]:
    keyword, rule = str(error.validator), error.validator_value
    schema = error.schema if isinstance(error.schema, dict) else {}
    key = str(error.path[0]) if error.path else ""
    allowed: list[str] = []
    expected = _ANOTHER_VALUE
    if keyword in ("required", "dependentRequired"):
        needed = rule if keyword == "required" else [name for key in rule if key in values for name in rule[key]]
        yield from (_Violation(name, "required", [], Text("a value", "値")) for name in needed if name not in values)
        return
    if keyword == "additionalProperties":
        allowed = list(schema.get("properties", ()))
    elif keyword in ("enum", "const"):
        allowed = [str(item) for item in _as_list(rule)]
    if allowed:
        listed = ", ".join(allowed)
        expected = Text(f"one of {listed}", f"{listed} のいずれか") if len(allowed) > 1 else Text(listed, listed)
    elif keyword == "pattern":
        expected = Text(f"text that matches {rule}", f"正規表現 {rule} に合う値")
    elif keyword in ("minLength", "maxLength"):
        least = keyword == "minLength"
        expected = Text(
            f"at {'least' if least else 'most'} {rule} characters", f"{rule} 文字{'以上' if least else '以下'}"
        )
    elif not key:
        expected = Text("another combination of attributes", "別の属性の組み合わせ")
    if keyword != "additionalProperties" and (description := schema.get("description")):
        expected = Text(description, schema.get("description_ja") or description)
    if "propertyNames" in error.schema_path:
        key, keyword = str(error.instance), "propertyNames"
    yield _Violation(key, keyword, allowed, expected)


def describe(problem: Mismatch, key: str, value: str) -> Text:
    """Return the default message of a schema check. `key` and `value` are already formatted for display."""
    en, ja = problem.expected
    if problem.keyword == "required":
        return Text(f'the attribute "{key}" is missing', f"属性「{key}」がありません")
    if problem.keyword in ("additionalProperties", "propertyNames"):
        known = (
            Text(f"; expected {en}", f"。使える属性: {', '.join(problem.allowed) or ja}")
            if problem.expected != _ANOTHER_VALUE
            else Text("", "")
        )
        return Text(f'unknown attribute "{key}"', f"属性「{key}」は使えません").plus(known)
    if not problem.key:
        return Text(f"the attributes do not fit; expected {en}", f"属性の組み合わせが定義に合いません。{ja}が必要です")
    right = f"正しくは {ja} です" if ja[-1:].isascii() else f"正しくは {ja}です"
    right = "この値は使えません" if problem.expected == _ANOTHER_VALUE else right
    return Text(f'{key} is "{value}"; expected {en}', f"属性 {key} の値が「{value}」になっています。{right}")
