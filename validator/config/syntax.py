"""The keys of `.annolint.yaml`. `schemas/config.schema.json` is generated from these models."""

from __future__ import annotations

from typing import Annotated, Any, Literal

from pydantic import BaseModel, BeforeValidator, ConfigDict, Field, PositiveInt

from validator.language.compiled import Level
from validator.language.syntax import LimitName
from validator.yamlfile import StrictModel, Version


class RuleChoice(BaseModel):
    """A severity, and any options that the rule reads."""

    model_config = ConfigDict(extra="allow", strict=True)
    severity: Level | None = None


def _as_choice(value: Any) -> Any:
    return value if isinstance(value, dict) else {"severity": "off" if value is False else value}


Names = Annotated[
    list[str],
    BeforeValidator(
        lambda value: [value] if isinstance(value, str) else value or [], json_schema_input_type=str | list[str]
    ),
]
RuleChoices = Annotated[
    dict[str, Annotated[RuleChoice, BeforeValidator(_as_choice, json_schema_input_type=Level | RuleChoice)]],
    BeforeValidator(lambda value: {} if value is None else value),
]


class Choices(StrictModel):
    rules: RuleChoices = Field(default_factory=dict, description="By rule id, set name or pattern such as knp/rel-*.")
    options: dict[str, dict[str, Any]] = Field(default_factory=dict, description="By set name, then by option name.")
    encoding: str | None = Field(None, description="Use this instead of detecting the encoding.")
    input_format: str | None = Field(None, description="The format of files whose extension does not give one.")


class Override(Choices):
    paths: Names = Field(description="Patterns as in .gitignore, from the folder of this file.")


class ConfigFile(Choices):
    """The configuration of annolint."""

    version: Version = 1
    extends: Names = Field(default_factory=list, description="Built-in presets, or other configuration files.")
    rule_sets: Names = Field(default_factory=list)
    include: Names = Field(default_factory=list, description="More files to check in a walked folder, by pattern.")
    exclude: Names = Field(default_factory=list)
    corpus: Names = Field(default_factory=list, description="The folders that corpus-wide rules look at.")
    overrides: list[Override] = Field(default_factory=list)
    baseline: str | None = None
    reference: str | None = Field(None, description="What `review` compares with: a folder, or a reference file.")
    lang: Literal["en", "ja"] | None = None
    strict: bool | None = Field(None, description="Whether warnings fail the run too.")
    limits: dict[LimitName, PositiveInt] = Field(default_factory=dict)
