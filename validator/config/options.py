"""Apply a configured value to a rule set's option."""

from __future__ import annotations

import os
from typing import Any

from validator.config.model import OptionChoice
from validator.errors import SetupError
from validator.language.compiled import RuleSet
from validator.runtime.patterns import pattern_fault
from validator.runtime.schema import table_fault
from validator.source import canonical_encoding
from validator.wording import Text, unknown

_KINDS = {
    str: Text("text", "文字列"),
    bool: Text("true or false", "true か false"),
    int: Text("a number", "数"),
    float: Text("a number", "数"),
    list: Text("a list, such as [a, b] or {file: words.txt},", "リスト([a, b] や {file: words.txt})"),
    dict: Text("a mapping", "「キー: 値」の並び"),
}


def unknown_encoding(label: str) -> Text:
    return unknown(Text("encoding", "文字コード"), label, ["utf-8", "shift_jis", "cp932", "euc-jp", "utf-16"])


def apply_choice(rule_set: RuleSet, choice: OptionChoice, current: Any) -> Any:
    """The option's new value. `{extend: …}` adds to a list or table instead of replacing it."""
    option, value = rule_set.options[choice.name], choice.value
    extends = isinstance(value, dict) and list(value) == ["extend"]
    if extends:
        value = value["extend"]
        if not isinstance(current, list | dict):
            raise SetupError(
                Text("only a list or table can be extended", "extend はリストか表にだけ使えます"), choice.place
            )
    if isinstance(value, str) and isinstance(current, list):
        value = [value]
    if option.choices is not None and value not in option.choices:
        names = map(str, option.choices)
        raise SetupError(unknown(Text(choice.name, f"{choice.name} の値"), str(value), names), choice.place)
    if expected := _misfit(value, {} if option.type == "schemas" else option.default):
        text = Text(f'"{choice.name}" needs {expected.en} here', f"「{choice.name}」には{expected.ja}を書きます")
        raise SetupError(text, choice.place)
    if choice.name in rule_set.pattern_options and (fault := pattern_fault(str(value))):
        raise SetupError(fault, choice.place)
    if option.type == "encoding" and (value := canonical_encoding(value)) is None:
        raise SetupError(unknown_encoding(choice.value), choice.place)
    if option.type == "schemas" and (broken := table_fault(_extended(current, value) if extends else value)):
        raise SetupError(broken.text, choice.place)
    if option.type == "paths":
        value = [_existing(name, choice) for name in value]
    elif option.type == "path" and value:
        value = _existing(value, choice)
    return _extended(current, value) if extends else value


def _existing(name: Any, choice: OptionChoice) -> str:
    path = os.path.normpath(os.path.join(choice.folder, str(name)))
    if not os.path.exists(path):
        raise SetupError(Text(f'there is no "{name}"', f"「{name}」が見つかりません"), choice.place)
    return path


def _misfit(value: Any, model: Any) -> Text | None:
    """What was expected, if the value is not shaped like the default."""
    if model is None:
        return None
    if _KINDS.get(type(value)) != _KINDS[type(model)]:
        return _KINDS[type(model)]
    if isinstance(model, list | dict):
        samples, items = (list(part.values() if isinstance(part, dict) else part) for part in (model, value))
        if len({type(sample) for sample in samples}) == 1:
            fullest = max(samples, key=lambda sample: len(repr(sample)))
            sample = fullest if not isinstance(fullest, dict) else {}
            return next(filter(None, (_misfit(item, sample) for item in items)), None)
    return None


def _extended(current: Any, addition: Any) -> Any:
    if isinstance(current, list) and isinstance(addition, list):
        return current + [item for item in addition if item not in current]
    if isinstance(current, dict) and isinstance(addition, dict):
        return current | {key: _extended(current.get(key), item) for key, item in addition.items()}
    return addition
