"""Validate loaded YAML with pydantic, and turn the first error into a message with a position."""

from __future__ import annotations

import re
from typing import Annotated, Any, Literal, TypeVar

from pydantic import BaseModel, BeforeValidator, ConfigDict, ValidationError, model_validator
from pydantic_core import ErrorDetails, PydanticCustomError

from validator.errors import SetupError
from validator.wording import Text, unknown
from validator.yamlfile.positions import Located

M = TypeVar("M", bound=BaseModel)
Version = Annotated[
    Literal[1],
    BeforeValidator(lambda value: 1 if value in ("1", "1.0") else value, json_schema_input_type=Literal[1, "1", "1.0"]),
]

_MAPPING = Text("a mapping of keys to values", "「キー: 値」の並び")
_EXPECTED = {
    "string_type": Text("text (put it in quotes)", "文字列(引用符で囲みます)"),
    "list_type": Text("a list, such as [a, b]", "リスト([a, b] など)"),
    "dict_type": _MAPPING,
    "model_type": _MAPPING,
    "bool_type": Text("true or false, without quotes", "true か false(引用符なし)"),
    "int_type": Text("a whole number, without quotes", "整数(半角、引用符なし)"),
    "greater_than": Text("a number above 0", "1 以上の数"),
    "too_short": Text("at least one item", "1 つ以上の項目"),
    "string_pattern_mismatch": Text("a name of ASCII letters, digits, - and _", "半角英数字と - _ からなる名前"),
}


class StrictModel(BaseModel):
    """A model that rejects unknown keys and does not convert between types."""

    model_config = ConfigDict(extra="forbid", strict=True, use_attribute_docstrings=False, defer_build=True)

    @model_validator(mode="before")
    @classmethod
    def _known_keys(cls, data: Any) -> Any:
        if isinstance(data, dict):
            valid = [field.alias or name for name, field in cls.model_fields.items()]
            for key in data:
                if key not in valid:
                    raise PydanticCustomError("unknown_key", "unknown key", {"key": key, "valid": valid})
        return data


def validate(model: type[M], data: Any, where: Located) -> M:
    try:
        return model.model_validate(data)
    except ValidationError as error:
        raise _explain(error.errors()[0], where) from None


def _explain(details: ErrorDetails, root: Located) -> SetupError:
    where, context = root.child(*details["loc"]), details.get("ctx", {})
    name = next((step for step in reversed(details["loc"]) if isinstance(step, str)), "")
    if details["type"] == "unknown_key":
        text = unknown(Text("key", "キー"), context["key"], context["valid"])
        return where.child(context["key"]).key_error(text)
    if details["type"] == "missing":
        return where.missing_key(name)
    if details["type"] == "literal_error":
        choices = [word for word in re.findall(r"[\w-]+", context["expected"]) if word != "or"]
        return where.error(unknown(Text(name, f"{name} の値"), str(details["input"])[:60], choices))
    expected = _EXPECTED.get(details["type"], Text(f"another value ({details['msg']})", f"別の値({details['msg']})"))
    subject = Text(f'"{name}"', f"「{name}」") if name else Text("the file", "このファイル")
    return where.error(
        Text(f"{subject.en} must be {expected.en}", f"{subject.ja}の書き方が違います。{expected.ja}を書きます")
    )
