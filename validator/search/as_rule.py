"""Write a search out as a rule set, with an example that passes `annolint test`."""

from __future__ import annotations

import json
import os
import re
from bisect import bisect_right
from collections.abc import Iterator, Mapping
from itertools import islice
from tempfile import TemporaryDirectory
from typing import NamedTuple

from validator import cache, examples, formats
from validator.config.catalog import Catalog, builtin_sets
from validator.config.setup import Setup
from validator.diagnostic import Diagnostic, Report
from validator.engine import Inspector, Overlay, ParsedFile, Target
from validator.errors import Problem, SetupError
from validator.language import types
from validator.language.search import assertion
from validator.model.file import KINDS
from validator.wording import Text

_MOST_FILES = 5
_MOST_MADE_UP = 30
_LONGEST_EXAMPLE = 200_000
_NAMING_FIELDS = ("surface", "target", "name", "tag", "text")
_MESSAGE = Text("{} should be checked", "{}を確認してください")
_HEADING = Text(
    "# Change the id and the message, and then run `annolint test` on this file.",
    "# id と message を書き換えてから、このファイルを `annolint test` で試してください。",
)
_NO_HIT_AS_EXAMPLE = Text(
    "no hit could serve as the rule's example; add an `invalid` one",
    "検索結果からは規則の例を作れませんでした。invalid の例を書き足してください",
)


class _Example(NamedTuple):
    key: str
    text: str
    path: str | None = None
    companions: Mapping[str, str] = {}


def as_rule(setup: Setup, report: Report, format_of: Mapping[str, str], overlay: Overlay | None) -> str:
    """Return the rule set, for the format of the first hit. Each example is tried, until one passes."""
    name = format_of[report.diagnostics[0].path if report.diagnostics else report.paths[0]]
    rule = _rule(setup, name)
    hits = {hit.path: hit for hit in reversed(report.diagnostics) if format_of[hit.path] == name and not hit.private}
    for hit in islice(reversed(hits.values()), _MOST_FILES):
        for example in _from_corpus(setup, hit, name, overlay):
            if _passes(text := rule + _yaml(example)):
                return text
    for key in ("invalid", "valid"):  # a private talk is never quoted, so try the built-in rules' made-up sentences
        for example in islice(_made_up(name, key), _MOST_MADE_UP):
            if _passes(text := rule + _yaml(example)):
                report.notes += [Problem(_NO_HIT_AS_EXAMPLE)] * (key == "valid")
                return text
    report.notes.append(Problem(_NO_HIT_AS_EXAMPLE))
    return rule


def _rule(setup: Setup, format_name: str) -> str:
    search = setup.request.search
    assert search is not None
    kind = next(one for one in (*formats.get(format_name).kinds, *KINDS) if one.kind == search.kind)
    texts = (name for name in _NAMING_FIELDS if name in types.fields(kind))
    field = next((name for name in texts if types.fields(kind)[name].type == types.TEXT), None)
    value = f"{{{kind.kind}.{field}}}"
    subject = (
        Text(f'{kind.kind} "{value}"', f"「{value}」") if field else Text(f"this {kind.kind}", f"この {kind.kind} ")
    )
    return f"""\
{_HEADING.pick(setup.language)}
set: search
format: {format_name}
rules:
  - id: {kind.kind.replace("_", "-")}
    severity: warning
    given: {kind.kind}
    assert: {_scalar(assertion(search, format_name))}
    message: {_MESSAGE.pick(setup.language).format(subject.pick(setup.language))}
"""


def _scalar(text: str) -> str:
    return "'" + text.replace("'", "''") + "'" if ": " in text or " #" in text else text


def _yaml(example: _Example) -> str:
    def block(key: str, text: str, indent: str) -> list[str]:
        return [f"{indent}{key}: |", *(f"{indent}  {line}" for line in text.strip("\n").split("\n"))]

    if not (example.path or example.companions):
        return "\n".join(["    examples:", *block(example.key, example.text, " " * 6), ""])
    lines = ["    examples:", f"      {example.key}:", f"        path: {json.dumps(example.path, ensure_ascii=False)}"]
    lines += block("text", example.text, " " * 8) + ["        companions:"] * bool(example.companions)
    for name, text in example.companions.items():
        lines += block(name, text, " " * 10)
    return "\n".join([*lines, ""])


def _passes(text: str) -> bool:
    with TemporaryDirectory(prefix="annolint-") as folder, cache.read_only():
        with open(path := os.path.join(folder, "rule.yaml"), "w", encoding="utf-8", errors="replace") as file:
            file.write(text)
        try:
            (rule_set,) = Catalog([path]).user_sets
            rule = rule_set.rules[0]
            report = examples.check_example(rule_set, rule, rule.examples[0], [path], "en")
        except SetupError:
            return False
    return len(rule.examples) == 1 and examples.why_failed(rule, rule.examples[0], report) is None


def _made_up(format_name: str, key: str) -> Iterator[_Example]:
    found = (one for rule_set in builtin_sets(format_name) for rule in rule_set.rules for one in rule.examples)
    return (_Example(key, one.text, one.path, one.companions) for one in found if one.valid)


def _from_corpus(setup: Setup, hit: Diagnostic, format_name: str, overlay: Overlay | None) -> Iterator[_Example]:
    parsed = Inspector(setup, overlay).read_around(Target(hit.path, format_name), hit.line)
    if parsed is None or parsed.private:
        return
    for text in dict.fromkeys(_excerpts(parsed, hit)):
        if len(text) <= _LONGEST_EXAMPLE:
            yield _Example("invalid", text)
            yield _Example("invalid", text, setup.identity(hit.path).removesuffix(".gz"))


def _excerpts(parsed: ParsedFile, hit: Diagnostic) -> Iterator[str]:
    """Yield ever more of the text around a hit, from its sentence to the whole file: it may rest on other sentences."""
    source, format = parsed.source, parsed.format
    text = source.text
    at = sum(len(line) + 1 for line in source.lines[: hit.line - source.first_line]) + hit.column - 1
    ends = [0, *(match.end() for match in re.finditer(format.sentence_end, text)), len(text)]
    own = bisect_right(ends, at)
    for before, after in ((0, 0), (1, 0), (0, 1), (2, 0), (2, 2), (8, 8)):
        yield format.as_document(text[ends[max(0, own - 1 - before)] : ends[min(own + after, len(ends) - 1)]])
    yield text
