"""Record the findings of each built-in example in both languages. Run `python -m tools.snapshots [NAME...]`."""

from __future__ import annotations

import os
import sys
from collections.abc import Iterator
from pathlib import Path
from typing import get_args

from validator import examples
from validator.config.catalog import Catalog
from validator.diagnostic import Diagnostic
from validator.language.compiled import Rule, RuleSet
from validator.wording import Language

FOLDER = Path(__file__).parent.parent / "tests" / "snapshots"
SETS = {rule_set.name: rule_set for rule_set in Catalog().all_sets()}


def _words(found: Diagnostic) -> Iterator[tuple[str, str]]:
    yield "message", found.message.replace(f"{os.path.dirname(found.path)}/", "")  # a temporary folder
    if found.help:
        yield "help", found.help
    for other in found.related:
        yield "related", f"{os.path.basename(other.path)}:{other.span.line}:{other.span.column} {other.message}"
    if found.fix:
        yield "safe fix" if found.fix.safe else "unsafe fix", found.fix.title


def _rule_lines(rule_set: RuleSet, rule: Rule) -> Iterator[str]:
    yield f"# {rule.id}"
    for number, example in enumerate((example for example in rule.examples if not example.valid), 1):
        reports = [examples.check_example(rule_set, rule, example, [], language) for language in get_args(Language)]
        for translations in zip(*reports, strict=True):
            if (found := translations[0]).rule == rule.id:
                yield "example {} at {}:{}-{}:{}".format(number, *found.span)
                for words in zip(*map(_words, translations), strict=False):
                    yield from (f"  {label}: {text}" for label, text in words)
    yield ""


def text(name: str) -> str:
    rules = sorted(SETS[name].rules, key=lambda rule: rule.id)
    return "\n".join(line for rule in rules for line in _rule_lines(SETS[name], rule))


if __name__ == "__main__":
    for name, rule_set in SETS.items():
        if not sys.argv[1:] or {name, rule_set.format} & set(sys.argv[1:]):
            (FOLDER / f"{name}.txt").write_bytes(text(name).encode())
