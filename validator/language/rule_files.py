"""Read rule files, with their includes, data tables and examples, and group them into sets."""

from __future__ import annotations

import os
import re
from collections.abc import Iterable, Iterator
from typing import Any, NamedTuple

from validator import formats, resources, yamlfile
from validator.cache import Inputs
from validator.errors import Problem
from validator.language.compiled import Example, Option
from validator.language.syntax import Bilingual, ExampleSpec, ExamplesSpec, Library, RuleSetFile
from validator.lists import YAML_SUFFIXES
from validator.wording import Text, unknown
from validator.yamlfile import Located

_TEXT_KEYS = (
    *("message", "help", "title", "summary", "why", "source", "doc", "description", "description_ja"),
    *("replace", "insert_before", "insert_after"),
)
_MARK = re.compile("⟦([^⟦⟧→]*)(?:→([^⟦⟧]*))?⟧")


class SetFile(NamedTuple):
    spec: Library
    where: Located
    options: dict[str, Option]
    included: bool


class SetSource(NamedTuple):
    """All the files of one set. An included file comes before the file that includes it."""

    header: RuleSetFile
    where: Located
    parts: list[SetFile]


def read_sets(paths: Iterable[str], inputs: Inputs) -> list[SetSource]:
    sets: dict[str, SetSource] = {}
    for path in paths:
        data, where = yamlfile.load(path, inputs)
        spec = yamlfile.validate(RuleSetFile, data, where)
        if spec.format not in (*formats.NAMES, formats.ANY):
            raise where.child("format").error(unknown(Text("format", "形式"), spec.format, formats.NAMES))
        source = sets.setdefault(spec.set, SetSource(spec, where, []))
        if (spec.format, spec.namespace) != (source.header.format, source.header.namespace):
            other = source.where.positions.path
            text = Text(
                f'{other} has the set "{spec.set}" with another format or namespace',
                f"同じ名前の規則集「{spec.set}」が {other} にあり、format か namespace が違います",
            )
            raise where.child("set").error(text)
        source.parts.extend(_includes(spec, where, inputs))
        source.parts.append(SetFile(spec, where, _options(spec, where, inputs), included=False))
    return list(sets.values())


def to_text(words: Bilingual | None) -> Text | None:
    if words is None or not (words.en or words.ja):
        return None
    return Text((words.en or words.ja or "").strip(), (words.ja or words.en or "").strip())


def truncation_notes(where: Located) -> Iterator[Problem]:
    """Yield a note for each message or replacement that YAML cut short by reading ` #` as a comment."""
    for key_path, position in where.positions.inline_comments.items():
        keys = [step for step in key_path if isinstance(step, str) and step not in ("en", "ja")]
        if keys and keys[-1] in _TEXT_KEYS and (keys[0] == "rules" or keys[-1] == "doc") and "let" not in keys:
            text = Text(
                f'"{keys[-1]}" ends here, as " #" starts a comment; '
                "put the whole text in quotes, or two spaces before a comment",
                f"「 #」から後はコメントになるため、{keys[-1]} はここで切れます。"
                "全体を引用符で囲むか、コメントなら前に空白を 2 つ置きます",
            )
            yield Problem(text, where.positions.place(*position))


def _includes(spec: RuleSetFile, root: Located, inputs: Inputs) -> Iterator[SetFile]:
    folder = os.path.join(resources.RULES, spec.format, "include")
    builtin = [name.removesuffix(".yaml") for name in os.listdir(folder)] if os.path.isdir(folder) else []
    for index, name in enumerate(spec.include):
        where = root.child("include", index)
        if name.endswith(YAML_SUFFIXES):
            path = yamlfile.table_path(name, where)
        elif name in builtin:
            path = os.path.join(folder, f"{name}.yaml")
        else:
            raise where.error(unknown(Text("built-in library", "組み込みライブラリ"), name, builtin))
        data, located = yamlfile.load(path, inputs)
        library = yamlfile.validate(Library, data, located)
        yield SetFile(library, located, _options(library, located, inputs), included=True)


def _options(spec: Library, root: Located, inputs: Inputs) -> dict[str, Option]:
    options = {}
    for name, option in spec.options.items():
        where = root.child("options", name)
        if not name.isidentifier() or name == "severity":
            text = Text(
                f'"{name}" cannot name an option; use letters, digits and _',
                f"「{name}」はオプション名に使えません。文字、数字、_ で書きます",
            )
            raise where.key_error(text)
        default: Any = option.default
        if option.file is not None:
            default = yamlfile.load_table(yamlfile.table_path(option.file, where.child("file")), inputs)
        options[name] = Option(default, option.choices, option.type, to_text(option.doc))
    return options


def read_examples(spec: ExamplesSpec, where: Located, namespace: str | None, compares: bool) -> Iterator[Example]:
    """Yield a rule's examples.

    `⟦text⟧` marks what must be underlined, and `⟦wrong→right⟧` also gives a corrected, valid example. `$ns:` stands for
    the set's namespace prefix, so that a library's examples work in every set that includes it.
    """
    prefix = f"{namespace}:" if namespace else ""
    spec = spec.model_copy(deep=True)
    for example in (*spec.invalid, *spec.valid):
        example.text = example.text.replace("$ns:", prefix)
        example.earlier = example.earlier and example.earlier.replace("$ns:", prefix)
    corrected = [_corrected(example.text) for example in spec.invalid] if compares else []
    for example in (*spec.invalid, *spec.valid):
        example.reference = corrected if example.reference is None else example.reference
    for index, example in enumerate(spec.invalid):
        place = where.child("invalid", index)
        yield _example(example, place, False, *_unmark(example.text))
        if any(mark[2] is not None for mark in _MARK.finditer(example.text)):
            yield _example(example, place, True, _corrected(example.text), ())
    for index, example in enumerate(spec.valid):
        yield _example(example, where.child("valid", index), True, example.text, ())


def _corrected(marked: str) -> str:
    return _MARK.sub(lambda mark: mark[1] if mark[2] is None else mark[2], marked)


def _unmark(marked: str) -> tuple[str, tuple[tuple[int, int, int, int], ...]]:
    text, position, marks = "", 0, []
    for mark in _MARK.finditer(marked):
        text += marked[position : mark.start()]
        start = _end_of(text)
        text, position = text + mark[1], mark.end()
        marks.append((*start, *_end_of(text)))
    return text + marked[position:], tuple(marks)


def _end_of(text: str) -> tuple[int, int]:
    return text.count("\n") + 1, len(text.rpartition("\n")[2].removeprefix("\ufeff")) + 1


def _example(
    spec: ExampleSpec, where: Located, valid: bool, text: str, marks: tuple[tuple[int, int, int, int], ...]
) -> Example:
    settings = (spec.path, spec.encoding, spec.options, spec.limits, spec.companions)
    return Example(valid, text, marks, where.place(), *settings, tuple(spec.reference or ()), spec.draft, spec.earlier)
