"""Apply a configured value to a rule set's option, and note values that are probably not what was meant."""

from __future__ import annotations

import os
from collections.abc import Iterator
from typing import Any

from validator.config.model import OptionSetting
from validator.errors import SetupError
from validator.language.compiled import RuleSet
from validator.lists import looks_like_a_list, no_file, searched_text
from validator.runtime.patterns import pattern_fault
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


def apply_setting(rule_set: RuleSet, setting: OptionSetting, current: Any) -> Any:
    """Return the option's new value. `{extend: …}` adds to a list or table instead of replacing it."""
    option, value = rule_set.options[setting.name], setting.value
    extends = isinstance(value, dict) and list(value) == ["extend"]
    if extends:
        value = value["extend"]
        if not isinstance(current, list | dict):
            raise SetupError(
                Text("only a list or table can be extended", "extend はリストか表にだけ使えます"), setting.place
            )
    if isinstance(value, str) and isinstance(current, list):
        value = [value]
    if isinstance(value, dict) and list(value) == ["file"] and isinstance(current, list):
        raise SetupError(no_file(value["file"]), setting.place)
    if option.choices is not None and value not in option.choices:
        names = map(str, option.choices)
        raise SetupError(unknown(Text(setting.name, f"{setting.name} の値"), str(value), names), setting.place)
    if expected := _expected_kind(value, {} if option.type == "schemas" else option.default):
        text = Text(f'"{setting.name}" needs {expected.en} here', f"「{setting.name}」には{expected.ja}を書きます")
        raise SetupError(text, setting.place)
    if setting.name in rule_set.pattern_options and (fault := pattern_fault(str(value))):
        raise SetupError(fault, setting.place)
    if option.type == "encoding" and (value := canonical_encoding(value)) is None:
        raise SetupError(unknown_encoding(setting.value), setting.place)
    if option.type == "schemas":
        from validator.runtime.schema import table_fault

        if broken := table_fault(_extended(current, value) if extends else value):
            raise SetupError(broken.text, setting.place)
    if option.type == "paths":
        value = [_existing(name, setting) for name in value]
    elif option.type == "path" and value:
        value = _existing(value, setting)
    return _extended(current, value) if extends else value


def _existing(name: Any, setting: OptionSetting) -> str:
    path = setting.path_of(name)
    if not os.path.exists(path):
        raise SetupError(Text(f'there is no "{name}"', f"「{name}」が見つかりません"), setting.place)
    return path


def _expected_kind(value: Any, model: Any) -> Text | None:
    """Return the kind of value that was expected, or None if the value has the same shape as `model`."""
    if model is None:
        return None
    if _KINDS.get(type(value)) != _KINDS[type(model)]:
        return _KINDS[type(model)]
    if isinstance(model, list | dict):
        samples, items = (list(part.values() if isinstance(part, dict) else part) for part in (model, value))
        if len({type(sample) for sample in samples}) == 1:
            fullest = max(samples, key=lambda sample: len(repr(sample)))
            sample = fullest if not isinstance(fullest, dict) else {}
            return next(filter(None, (_expected_kind(item, sample) for item in items)), None)
    return None


def _extended(current: Any, addition: Any) -> Any:
    if isinstance(current, list) and isinstance(addition, list):
        return current + [item for item in addition if item not in current]
    if isinstance(current, dict) and isinstance(addition, dict):
        return current | {key: _extended(current.get(key), item) for key, item in addition.items()}
    return addition


def notes_on_setting(rule_set: RuleSet, setting: OptionSetting) -> Iterator[Text]:
    """Yield a note if the value is one text where a list was probably meant."""
    option, value = rule_set.options[setting.name], setting.value
    if isinstance(value, dict) and list(value) == ["extend"]:
        value = value["extend"]
    is_list = isinstance(option.default, list)
    if not isinstance(value, str) or option.type or not (is_list or setting.name in rule_set.searched_options):
        return
    if "." in value and os.path.isfile(os.path.join(setting.folder, value)):
        yield Text(
            f'"{value}" is taken as a word; to read the list in that file, write {{file: {value}}}',
            f"「{value}」が語として扱われます。このファイルのリストを読むには {{file: {value}}} と書きます",
        )
    elif looks_like_a_list(value) and not is_list:
        yield searched_text(setting.name)
    elif looks_like_a_list(value) and not any(map(looks_like_a_list, option.default)):
        yield Text(
            f"{setting.name} is taken as one item; write several as [a, b], or one as [a]",
            f"{setting.name} の値は、全体で 1 つの項目として扱われます。複数なら [a, b]、1 つなら [a] と書きます",
        )
