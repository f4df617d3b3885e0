"""Examples in rule files. `⟦text⟧` marks what must be underlined; `⟦wrong→right⟧` also gives a valid twin."""

from __future__ import annotations

import re
from collections.abc import Iterator

from validator.language.compiled import Example
from validator.language.syntax import ExampleSpec, ExamplesSpec
from validator.yamlfile import Located

_MARK = re.compile("⟦([^⟦⟧→]*)(?:→([^⟦⟧]*))?⟧")


def read_examples(spec: ExamplesSpec, where: Located, namespace: str | None, compares: bool) -> Iterator[Example]:
    """`$ns:` stands for the set's prefix, so that a library's examples serve each set that includes it."""
    prefix = f"{namespace}:" if namespace else ""
    spec = spec.model_copy(deep=True)
    for example in (*spec.invalid, *spec.valid):
        example.text = example.text.replace("$ns:", prefix)
    twins = [_right(example.text) for example in spec.invalid] if compares else []
    for example in (*spec.invalid, *spec.valid):
        example.reference = twins if example.reference is None else example.reference
    for index, example in enumerate(spec.invalid):
        place = where.child("invalid", index)
        yield _example(example, place, False, *_unmark(example.text))
        if any(mark[2] is not None for mark in _MARK.finditer(example.text)):
            yield _example(example, place, True, _right(example.text), ())
    for index, example in enumerate(spec.valid):
        yield _example(example, where.child("valid", index), True, example.text, ())


def _right(marked: str) -> str:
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
    return Example(valid, text, marks, where.place(), *settings, tuple(spec.reference or ()), spec.draft)
