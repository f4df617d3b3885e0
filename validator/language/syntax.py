"""The keys of a rule set file. `schemas/rule-set.schema.json` is generated from these models."""

from __future__ import annotations

from collections.abc import Callable
from typing import Annotated, Any, Literal, NamedTuple

from pydantic import BeforeValidator, Field, PositiveInt

from validator.language.compiled import AnnotationLayer, Level
from validator.limits import Limits
from validator.yamlfile import Located, StrictModel, Version

_ATTRIBUTES = {"assert": "assert_", "schema": "schema_"}


def _as_list(value: Any) -> Any:
    return value if isinstance(value, list) else [value]


def _one_or_many(item: Any) -> BeforeValidator:
    return BeforeValidator(_as_list, json_schema_input_type=item | list[item])


def _as_expression(value: Any) -> Any:
    return str(value) if isinstance(value, bool | int | float) else value


def _shorthand(key: str) -> Callable[[Any], Any]:
    """Return a validator that lets a plain string stand for a mapping with that one key."""
    return lambda value: {key: value} if isinstance(value, str) else value


def _as_option(value: Any) -> Any:
    declared = isinstance(value, dict) and ("default" in value or "file" in value)
    return value if declared else {"default": value}


LimitName = Literal[Limits._fields]  # type: ignore[valid-type]
Name = Annotated[str, Field(pattern=r"^[A-Za-z0-9][A-Za-z0-9_-]*$")]
Expression = Annotated[str, BeforeValidator(_as_expression, json_schema_input_type=str | bool | float)]


class Bilingual(StrictModel):
    """Words in English, Japanese or both. One stands in for the other."""

    en: str | None = None
    ja: str | None = None


class Phrasing(Bilingual):
    when: Expression | None = Field(None, description="Use these words only if this holds.")


Words = Annotated[Bilingual, BeforeValidator(_shorthand("en"), json_schema_input_type=str | Bilingual)]
Phrasings = Annotated[list[Annotated[Phrasing, BeforeValidator(_shorthand("en"))]], _one_or_many(str | Phrasing)]


class OptionSpec(StrictModel):
    default: Any = None
    file: str | None = Field(None, description="A plain list or a YAML table, in or below the rule file's folder.")
    choices: list[Any] | None = None
    type: Literal["path", "paths", "encoding", "schemas"] | None = Field(
        None, description="Paths start at the configuration's folder. `schemas` is a table of JSON Schemas."
    )
    doc: Words | None = None


class Unique(StrictModel):
    key: Expression
    within: Literal["sentence", "document", "file", "corpus"] = "file"


class ThresholdsSpec(StrictModel):
    usual: PositiveInt = Field(5, description="The usual value must occur in at least this many other documents.")
    own: PositiveInt | None = Field(None, description="The node's value may occur in at most this many documents.")
    share: float = Field(0.15, gt=0, le=0.5, description="The most that own / (own + usual) may be.")


class Consistent(ThresholdsSpec):
    key: Expression | None = Field(None, description="Nodes with the same key are compared.")
    value: Expression | None = Field(None, description="What they should agree on.")
    each: Expression | None = Field(None, description="Compare once for each `item` of this list.")
    draft: ThresholdsSpec | None = Field(None, description="What `review --draft` changes in the thresholds.")


class XPath(StrictModel):
    select: str = Field(description="The elements or attributes to look at.")
    assert_: str | None = Field(None, alias="assert", description="Must hold for each. Without it, each is a fault.")
    namespaces: dict[str, str] = Field(default_factory=dict)


class RelatedPlace(StrictModel):
    when: Expression | None = None
    at: Expression
    message: Words


class EditSpec(StrictModel):
    each: Expression | None = Field(None, description="Make the edit once for each `item` of this list.")
    at: Expression | None = Field(None, description="Default: what the diagnostic underlines.")
    replace: str | None = None
    insert_before: str | None = None
    insert_after: str | None = None
    delete: Literal["text", "line"] | None = None


class FixSpec(EditSpec):
    when: Expression | None = None
    safe: Expression = Field("False", description="Whether the fix keeps the meaning; may be an expression.")
    title: Words | None = None
    edits: list[EditSpec] = Field(default_factory=list)
    save_as: dict[Literal["encoding", "line_ending", "bom"], Expression] = Field(default_factory=dict)


class ExampleSpec(StrictModel):
    text: str
    path: str | None = Field(None, description="The file name to check it under.")
    encoding: str | None = Field(None, description="How to store the text; default UTF-8.")
    options: dict[str, Any] = Field(default_factory=dict)
    limits: dict[LimitName, PositiveInt] = Field(default_factory=dict)
    companions: dict[str, str] = Field(
        default_factory=dict, description="The text of each file beside it, by file name."
    )
    reference: list[str] | None = Field(
        None, description="Finished documents to compare with; default: the corrected examples."
    )
    draft: bool = Field(False, description="Review it as `review --draft` does.")
    earlier: str | None = Field(None, description="The text before the edit, for a rule that looks at that.")


Examples = Annotated[list[Annotated[ExampleSpec, BeforeValidator(_shorthand("text"))]], _one_or_many(str | ExampleSpec)]


class ExamplesSpec(StrictModel):
    valid: Examples = Field(default_factory=list)
    invalid: Examples = Field(default_factory=list)


Silencers = Annotated[
    dict[str, list[str]],
    BeforeValidator(
        lambda value: value if isinstance(value, dict) else {"self": _as_list(value)},
        json_schema_input_type=str | list[str] | dict[str, list[str]],
    ),
]


class CheckSpec(StrictModel):
    given: str | None = Field(None, description="The node kind, which is also the variable's name.")
    let: dict[str, Expression] = Field(default_factory=dict, description="Named values for the other expressions.")
    when: Expression | None = Field(None, description="Check only the nodes for which this holds.")
    assert_: Expression | None = Field(None, alias="assert", description="What must hold.")
    unique: Annotated[Unique, BeforeValidator(_shorthand("key"), json_schema_input_type=str | Unique)] | None = None
    consistent: Consistent | None = Field(None, description="Nodes with one key have one value in most documents.")
    draft_only: bool | None = Field(None, description="Only `review --draft` runs it.")
    schema_: Any = Field(None, alias="schema", description="A JSON Schema, or an expression that gives one.")
    of: Expression | None = Field(None, description="The map that `schema` checks; default: the node's attributes.")
    xpath: XPath | None = None
    syntax: str | None = Field(None, description="A fault that the reader reports.")
    unless: Expression | None = Field(None, description="An exception, looked at only after the check has failed.")
    silent_after: Silencers = Field(default_factory=dict, description="Rules whose findings make this a follow-on.")
    once_per: Expression | None = Field(None, description="Report only a file's first finding for each value.")
    at: Expression | None = Field(None, description="The node or field to underline.")
    about: Annotated[list[Expression], _one_or_many(Expression)] | None = Field(
        None, description="The fields or values that a baseline knows the finding by; default: `at` and `related`."
    )
    about_each: Expression | None = Field(
        None, description="The faults that one finding stands for. It stays known while this list gains no item."
    )
    message: Phrasings | None = None
    help: Phrasings | None = None
    related: Annotated[list[RelatedPlace], _one_or_many(RelatedPlace)] | None = None
    fix: Annotated[list[FixSpec], _one_or_many(FixSpec)] | None = None


class RuleSpec(CheckSpec):
    id: Name
    severity: Level = "error"
    layer: AnnotationLayer | None = Field(None, description="Makes it a review rule, about this layer.")
    summary: Words | None = Field(None, description="What must hold, in one line.")
    why: Words | None = None
    source: Words | None = Field(None, description="Where the requirement comes from.")
    depends_on: list[str] = Field(default_factory=list, description="Options that act on it through the reader.")
    checks: list[CheckSpec] = Field(default_factory=list, description="Several checks; they inherit the rule's keys.")
    report: Literal["first", "all"] = Field("first", description="Which of the checks that a node fails to report.")
    examples: ExamplesSpec | None = None


class Library(StrictModel):
    """A file that rule sets include."""

    version: Version = 1
    options: dict[str, Annotated[OptionSpec, BeforeValidator(_as_option, json_schema_input_type=Any)]] = Field(
        default_factory=dict
    )
    define: dict[str, Expression] = Field(default_factory=dict, description="Constants, and functions as `name(a, b)`.")
    rules: list[RuleSpec] = Field(default_factory=list)


class RuleSetFile(Library):
    """An annolint rule set."""

    set: Name = Field(description="Rule ids become `<set>/<id>`.")
    format: str
    namespace: str | None = Field(None, description="Apply the rules only to nodes of this namespace.")
    include: list[str] = Field(default_factory=list, description="Built-in libraries, or files beside this one.")
    severities: dict[str, Level] = Field(default_factory=dict, description="For included rules, by id.")


class Setting(NamedTuple):
    value: Any
    where: Located


class MergedCheck:
    """The keys of a check, together with those that it inherits from its rule."""

    def __init__(self, *levels: tuple[CheckSpec, Located]) -> None:
        self._levels = levels
        self.where = levels[-1][1]

    def all_values(self, key: str) -> list[Setting]:
        """Return the rule's value and then the check's, for keys such as `when` where both apply."""
        values = ((getattr(spec, _ATTRIBUTES.get(key, key)), where) for spec, where in self._levels)
        return [Setting(value, where.child(key)) for value, where in values if value is not None]

    def get(self, key: str) -> Setting:
        """Return the check's value, or else the rule's. The value is None if neither has the key."""
        values = self.all_values(key)
        return values[-1] if values else Setting(None, self.where)
