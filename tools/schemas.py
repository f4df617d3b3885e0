"""Generate `schemas/`. Reports and baselines are written without pydantic, so their models are defined here."""

from __future__ import annotations

import json
from collections.abc import Iterable
from typing import Any, Literal

from pydantic import BaseModel, Field, NonNegativeInt, PositiveInt

from validator import formats
from validator.alignment.layers import EditedLayer
from validator.config.catalog import Catalog
from validator.config.syntax import ConfigFile
from validator.language.compiled import AnnotationLayer
from validator.language.syntax import RuleSetFile
from validator.model import file
from validator.model.listing import LAYERS


class Span(BaseModel):
    line: PositiveInt
    column: PositiveInt = Field(description="In code points.")
    end_line: PositiveInt
    end_column: PositiveInt = Field(description="Exclusive.")


class Related(Span):
    path: str
    message: str


class Edit(Span):
    text: str = Field(description="LF stands for the file's own line end.")


class Fix(BaseModel):
    title: str
    safe: bool
    edits: list[Edit] = Field(description="Empty for a private file, and if only the way of storing changes.")


class Documents(BaseModel):
    usual: PositiveInt = Field(description="Other documents that have the usual analysis.")
    own: PositiveInt = Field(description="Documents that have this analysis, this one included.")


class Diagnostic(Span):
    path: str
    severity: Literal["error", "warning"]
    rule: str
    message: str
    help: str | None
    sentence: str | None
    related: list[Related]
    fix: Fix | None
    layer: AnnotationLayer | None = Field(None, description="This and the next two: for review rules only.")
    pattern: str | None = Field(None, description="The same for the findings that have one reason.")
    documents: Documents | None = Field(None, description="Null if the rule compares no documents.")
    kind: str | None = Field(None, description="This and the next: for `search --at` only.")
    fields: dict[str, str] | None = Field(None, description="Each value as an expression would write it.")


class Summary(BaseModel):
    files: NonNegativeInt
    errors: NonNegativeInt
    warnings: NonNegativeInt
    omitted: NonNegativeInt = Field(description="Counted above but not listed, because of the limit per file.")
    known: NonNegativeInt = Field(description="Hidden by the baseline or by --since.")
    stale: NonNegativeInt = Field(description="In the baseline, but no longer found.")
    fixed: NonNegativeInt
    skipped: NonNegativeInt = Field(0, description="Damaged sentences that some rules skipped, with no finding listed.")


class RuleCount(BaseModel):
    rule: str
    severity: Literal["error", "warning"]
    count: PositiveInt


class Tried(BaseModel):
    rule: str
    nodes: NonNegativeInt = Field(description="How many passed the rule's `when`.")


class ValueCount(BaseModel):
    value: Any
    count: PositiveInt


class Report(BaseModel):
    """The output of `annolint check`, `review` or `search` with `--format json`. Later releases may add keys."""

    version: Literal[1]
    diagnostics: list[Diagnostic]
    summary: Summary
    problems: list[str] = Field(description="What kept the tool from doing its job.")
    notes: list[str] = Field(default_factory=list, description="Remarks that fail nothing, if there are any.")
    changed: list[str] = Field(default_factory=list, description="The files that fixes rewrote, if there are any.")
    statistics: list[RuleCount] = Field(default_factory=list, description="With --statistics.")
    tried: list[Tried] = Field(default_factory=list, description="With --statistics: each of the project's own rules.")
    counts: list[ValueCount] = Field(default_factory=list, description="With `search --count`, commonest first.")


class Entry(BaseModel):
    path: str = Field(description="From the baseline's folder, in NFC; `*` for a repeat across files.")
    sentence: str
    rule: str
    fingerprint: str = Field(description="A hash of what is at fault.")
    text: str = Field("", description="A hash of the sentence's text. An entry without it is one of version 1.")
    places: str = Field("", description="Hashes of where the fault is in that text.")
    sample: str = Field("", description="Hashes of pieces of that text, if the sentence has no id.")
    count: PositiveInt


class Baseline(BaseModel):
    """The file that `annolint baseline` writes."""

    version: Literal[1, 2]
    release: str = Field("0.1.0", description="The release whose rules it has all the findings of.")
    entries: list[Entry]


class Place(BaseModel):
    path: str
    sentence: str | None = Field(description="The sentence's id, if it has one.")
    line: PositiveInt = Field(description="In the later version; for a removed sentence, in the earlier one.")


class Change(Place):
    layer: str = Field(description=f"One of {', '.join(LAYERS)}, or a CaboCha namespace.")
    what: str = Field(description="What has changed, in English words, such as `head`.")
    subject: str | None = Field(description="The words whose annotation it is.")
    before: str | None = Field(description="Null if it was added, and for a private file.")
    after: str | None = Field(description="Null if it was removed, and for a private file.")
    message: str = Field(description="The change as the text report writes it.")


class Agreement(BaseModel):
    changes: NonNegativeInt
    before: NonNegativeInt = Field(description="The layer's annotations in the earlier version; `after` is the same.")
    after: NonNegativeInt
    same: NonNegativeInt
    f1: float | None = Field(description="2 * same / (before + after); null if neither version has any.")


class Diff(BaseModel):
    """The output of `annolint diff --format json`. Later releases may add keys."""

    version: Literal[1]
    changes: list[Change]
    not_compared: list[Place] = Field(description="The sentences that are damaged in either version.")
    layers: dict[str, Agreement]
    files: NonNegativeInt
    problems: list[str] = Field(description="What kept the tool from doing its job.")
    notes: list[str]


def _offered(names: Iterable[str]) -> dict[str, Any]:
    """A schema that refuses nothing, from which an editor completes these names."""
    return {"anyOf": [{"enum": sorted(names)}, {}]}


def _rule_set() -> dict[str, Any]:
    schema = RuleSetFile.model_json_schema()
    schema["properties"]["format"] |= _offered(formats.NAMES)
    schema["allOf"] = []
    for name in formats.NAMES:
        kinds = _offered([EditedLayer.kind, *(kind.kind for kind in (*formats.get(name).kinds, *file.KINDS))])
        rule_ids = _offered(rule.id for one in Catalog().sets_for(name) for rule in one.rules)
        schema["$defs"][f"{name}-check"] = {"properties": {"given": kinds, "silent_after": {"items": rule_ids}}}
        check = {"$ref": f"#/$defs/{name}-check"}
        rules = {"items": {"allOf": [check], "properties": {"checks": {"items": check}}}}
        is_format = {"properties": {"format": {"const": name}}, "required": ["format"]}
        schema["allOf"].append({"if": is_format, "then": {"properties": {"rules": rules}}})
    return schema


def _config() -> dict[str, Any]:
    schema, sets = ConfigFile.model_json_schema(), list(Catalog().all_sets())
    rules, options = schema["properties"]["rules"], schema["properties"]["options"]
    schema["$defs"]["Choice"], choice = rules["additionalProperties"], {"$ref": "#/$defs/Choice"}
    rules["additionalProperties"] = choice
    rules["properties"] = {one.name: choice for one in sets} | {
        rule.id: choice | {"description": rule.summary.en} for one in sets for rule in one.rules
    }
    options["properties"] = {
        one.name: {
            "type": "object",
            "properties": {
                name: {"description": option.doc.en} if option.doc else {} for name, option in one.options.items()
            },
        }
        for one in sets
    }
    schema["$defs"] |= {"Rules": rules, "Options": options}
    for owner in (schema, schema["$defs"]["Override"]):
        owner["properties"] |= {"rules": {"$ref": "#/$defs/Rules"}, "options": {"$ref": "#/$defs/Options"}}
    return schema


def files() -> dict[str, str]:
    schemas = {
        "rule-set": _rule_set(),
        "config": _config(),
        "report": Report.model_json_schema(),
        "diff": Diff.model_json_schema(),
        "baseline": Baseline.model_json_schema(),
    }
    dialect = {"$schema": "https://json-schema.org/draft/2020-12/schema"}
    return {
        f"schemas/{name}.schema.json": json.dumps(dialect | schema, indent=1, ensure_ascii=False) + "\n"
        for name, schema in schemas.items()
    }
