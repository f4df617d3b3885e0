"""Read YAML from parser events, so that `off`, `=` and `010` stay strings and a repeated key is an error."""

from __future__ import annotations

import os
import re
from collections.abc import Iterator
from typing import Any

import yaml

from validator.cache import Inputs
from validator.errors import Place, SetupError, unreadable
from validator.source import Source, decode
from validator.wording import Text
from validator.yamlfile.positions import KeyPath, Located, Positions

# These limits cannot be configured, because the configuration is itself read under them.
MAX_BYTES = 4_000_000
MAX_DEPTH = 40
MAX_VALUES = 300_000
"""The most values that a file may hold once every alias is expanded."""

_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_KEYWORDS = {"true": True, "True": True, "false": False, "False": False, "null": None, "~": None, "": None}
_NUMBER = re.compile(r"-?(?:0|[1-9][0-9]{0,17})(\.[0-9]{1,17})?")


def read_source(path: str, inputs: Inputs) -> Source:
    try:
        if os.path.exists(path) and not os.path.isfile(path):
            raise SetupError(
                Text("not a regular file", "ファイルとして読めません(フォルダーなどが指定されています)"), Place(path)
            )
        with open(path, "rb") as file:
            data = file.read(MAX_BYTES + 1)
    except OSError as error:
        raise SetupError(*unreadable(path, error)) from None
    if len(data) > MAX_BYTES:
        text = Text(f"larger than {MAX_BYTES:,} bytes", f"ファイルの大きさが上限の {MAX_BYTES:,} バイトを超えています")
        raise SetupError(text, Place(path))
    inputs.add(path, data)
    source = decode(path, data, lone_cr_ends_line=True)
    for span in source.undecodable.values():
        text = Text(f"these bytes are not {source.encoding}", f"{source.encoding} として読めないバイトがあります")
        raise SetupError(text, Place(path, span.line, span.column))
    return source


def load(path: str, inputs: Inputs) -> tuple[Any, Located]:
    return parse(path, read_source(path, inputs))


def parse(path: str, source: Source) -> tuple[Any, Located]:
    positions = Positions(path, source.lines, {}, {}, {})
    try:
        return _Builder(yaml.parse(source.text, _LOADER), positions).document(), Located(positions)
    except yaml.YAMLError as error:
        raise _syntax_error(error, positions) from None


def _syntax_error(error: yaml.YAMLError, positions: Positions) -> SetupError:
    mark = getattr(error, "problem_mark", None)
    reason = getattr(error, "problem", None) or getattr(error, "reason", "")
    text = Text(f"not valid YAML: {reason}", f"YAML の書き方に誤りがあります: {reason}")
    if mark is None:
        return SetupError(text, Place(positions.path, 1, 1))
    line = positions.line(mark.line)
    if re.match(r" *[\t\u3000]", line) or re.match(r"[\s\w/-]*：", line):
        hint = Text(" (use ASCII spaces and colons, no TABs)", "(字下げとコロンは半角で書き、タブは使いません)")
    else:
        hint = Text(
            ' (a value that starts with { [ " * or holds ": " needs quotes around it)',
            '({ [ " * で始まる値や「: 」を含む値は全体を引用符で囲みます)',
        )
    return SetupError(text.plus(hint), positions.place(mark.line, mark.column))


class _Builder:
    def __init__(self, events: Iterator[Any], positions: Positions) -> None:
        self.events = events
        self.positions = positions
        self.anchors: dict[str, tuple[Any, int, int]] = {}
        self.size = 0
        self.deepest = 0

    def document(self) -> Any:
        value, seen = None, False
        for event in self.events:
            if isinstance(event, yaml.DocumentStartEvent):
                if seen:
                    raise self._error(
                        event,
                        Text("only one YAML document is allowed", "1 つのファイルを --- で区切ることはできません"),
                    )
                value, seen = self._value(next(self.events), ()), True
        return value

    def _value(self, event: Any, key_path: KeyPath) -> Any:
        self.positions.values[key_path] = (event.start_mark.line, event.start_mark.column)
        if isinstance(event, yaml.AliasEvent):
            if event.anchor not in self.anchors:
                raise self._error(event, Text(f"unknown alias *{event.anchor}", f"別名 *{event.anchor} は未定義です"))
            value, size, depth = self.anchors[event.anchor]
            self._add_size(event, size, len(key_path) + depth)
            return value
        if event.tag is not None:
            text = Text("YAML tags are not allowed; quote a value that starts with !", "! で始まる値は引用符で囲みます")
            raise self._error(event, text)
        size_before, deepest_before, self.deepest = self.size, self.deepest, 0
        self._add_size(event, 1, len(key_path))
        if isinstance(event, yaml.ScalarEvent):
            self._add_size(event, len(event.value) // 100, 0)
            value = event.value if event.style else _plain_scalar(event.value)
            if not event.style:
                self._record_inline_comment(event.end_mark, key_path)
        elif isinstance(event, yaml.SequenceStartEvent):
            value = []
            while not isinstance(item := next(self.events), yaml.SequenceEndEvent):
                value.append(self._value(item, (*key_path, len(value))))
        else:
            value = self._mapping(key_path)
        if event.anchor:
            self.anchors[event.anchor] = (value, self.size - size_before, self.deepest - len(key_path))
        self.deepest = max(self.deepest, deepest_before)
        return value

    def _record_inline_comment(self, end: Any, key_path: KeyPath) -> None:
        if self.positions.line(end.line).startswith(" #", end.column):
            self.positions.inline_comments[key_path] = (end.line, end.column + 1)

    def _mapping(self, key_path: KeyPath) -> dict[str, Any]:
        mapping: dict[str, Any] = {}
        while not isinstance(key := next(self.events), yaml.MappingEndEvent):
            if not isinstance(key, yaml.ScalarEvent):
                raise self._error(
                    key,
                    Text(
                        "a key must be a plain word",
                        "キーにリストや { } は使えません。{ で始まる値は全体を引用符で囲みます",
                    ),
                )
            if not key.style and key.value.startswith("\u3000"):
                raise self._error(
                    key,
                    Text("indented with a full-width space", "字下げが全角空白になっています。正しくは半角空白です"),
                )
            if key.value in mapping:
                line = self.positions.keys[(*key_path, key.value)][0] + 1
                text = Text(
                    f'the key "{key.value}" is repeated; it is first on line {line}',
                    f"キー「{key.value}」が重複しています(最初は {line} 行目)",
                )
                raise self._error(key, text)
            mark: Any = key.start_mark
            self.positions.keys[(*key_path, key.value)] = (mark.line, mark.column)
            mapping[key.value] = self._value(next(self.events), (*key_path, key.value))
        return mapping

    def _add_size(self, event: Any, size: int, depth: int) -> None:
        self.size += size
        self.deepest = max(self.deepest, depth)
        if depth > MAX_DEPTH:
            raise self._error(event, Text(f"nested deeper than {MAX_DEPTH}", f"入れ子が {MAX_DEPTH} 段を超えています"))
        if self.size > MAX_VALUES:
            text = Text(
                f"more than {MAX_VALUES:,} values once aliases are expanded",
                f"別名を展開すると値が {MAX_VALUES:,} 個を超えます",
            )
            raise self._error(event, text)

    def _error(self, event: Any, text: Text) -> SetupError:
        return SetupError(text, self.positions.place(event.start_mark.line, event.start_mark.column))


def _plain_scalar(text: str) -> Any:
    if number := _NUMBER.fullmatch(text):
        return float(text) if number[1] else int(text)
    return _KEYWORDS.get(text, text)
