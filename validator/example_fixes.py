"""Apply a rule's fix to one of its examples, and compare the result with the right side of `⟦wrong→right⟧`."""

from __future__ import annotations

import re
from collections.abc import Sequence
from itertools import zip_longest

from validator import examples
from validator.diagnostic import Diagnostic, Fix, Span
from validator.engine import Inspector, collect
from validator.fixing import splicing
from validator.language.compiled import Example, Rule, RuleSet
from validator.paths import is_same_file
from validator.source import Source, decode
from validator.wording import Text

_UNFIXABLE = Text(
    "the fix cannot be applied: its edits overlap, or the encoding cannot hold them",
    "修正を適用できません。変更する範囲が重なっているか、その文字コードでは書けない文字があります",
)
_STILL_FOUND = Text("the rule still fails after its own fix", "修正を適用しても、この規則の指摘が消えません")
_STORED_OTHERWISE = Text(
    "the fix gives the right text, but in another encoding or with other line ends",
    "修正後の文字コードか改行コードが、例と違います",
)


def why_fix_failed(rule_set: RuleSet, rule: Rule, example: Example, rule_files: Sequence[str]) -> Text | None:
    """Return what is wrong with the rule's fixes on an invalid example for which it offers some, or None.

    `--fix` would hold a wrong fix back, so the edits are applied here without its guard.
    """
    with examples.own_folder(rule_set, example) as folder:
        path = examples.lay_out(rule_set, example, folder)
        setup = examples.setup_for(rule, example, rule_files, folder)
        of_run = collect(setup, [path], examples.options_for(example, path))
        inspector = Inspector(setup, reference=of_run.reference, jobs=of_run.jobs)
        target = next(one for one in inspector.targets([path]) if is_same_file(one.path, path))

        def check(data: bytes) -> tuple[Source, list[tuple[Diagnostic, Fix | None]]]:
            checked = inspector.check(target, data)
            assert checked is not None, "only a file that was not named is passed over"
            return checked[0].source, [pair for pair in checked[1] if pair[0].rule == rule.id]

        source, findings = check(data := examples.stored(example))
        unfixed = {found.span for found, fix in findings if not fix}
        gained = True
        while gained and (fixes := splicing.compatible(fix for _, fix in findings if fix)):
            try:
                data = splicing.apply(data, source, fixes)
            except splicing.Unfixable:
                return _UNFIXABLE
            before, (source, findings) = len(findings), check(data)
            gained = len(findings) < before
    right = next((twin for twin in rule.examples if twin.valid and twin.place == example.place), None)
    if right and data != (expected := examples.stored(right, _partly_corrected(example, right, unfixed))):
        return _difference(*(decode(path, one, source.encoding).text for one in (data, expected)))
    return None if gained else _STILL_FOUND


def _partly_corrected(example: Example, right: Example, unfixed: set[Span]) -> str:
    """Return the corrected text, but with the marks for which the rule offers no fix left as they are."""
    if not unfixed:
        return right.text
    starts = [0, *(match.end() for match in re.finditer("\n", example.text))]
    cuts = [starts[line - 1] + column - 1 for mark in example.marks for line, column in (mark[:2], mark[2:])]
    pieces = [example.text[start:end] for start, end in zip([0, *cuts], [*cuts, None], strict=True)]
    if sides := re.fullmatch("(.*?)".join(map(re.escape, pieces[::2])), right.text, re.DOTALL):
        marks = zip(example.marks, pieces[1::2], sides.groups(), strict=True)
        pieces[1::2] = [wrong if mark in unfixed else corrected for mark, wrong, corrected in marks]
    return "".join(pieces)


def _difference(fixed: str, expected: str) -> Text:
    for number, (got, wanted) in enumerate(zip_longest(fixed.split("\n"), expected.split("\n")), 1):
        if got != wanted:
            return Text(
                f'the fix makes line {number} "{got or ""}", but the example has "{wanted or ""}"',
                f"修正すると {number} 行目が「{got or ''}」になりますが、例では「{wanted or ''}」です",
            )
    return _STORED_OTHERWISE
