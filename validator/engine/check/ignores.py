"""Apply the `annolint-ignore:` comments of a file, and note those that silence nothing."""

from __future__ import annotations

from bisect import bisect_left, bisect_right

from validator.engine.check.evaluation import Finding
from validator.engine.check.program import Program
from validator.model import Fault, Tree
from validator.wording import nearest


def apply_ignores(
    findings: list[Finding], tree: Tree, program: Program, format_name: str
) -> tuple[list[Finding], list[Fault]]:
    """`findings` are in file order. A file that the reader gave up on has no ignores, so it cannot pass this way."""
    lines = [finding.span.line for finding in findings]
    silenced: set[int] = set()
    faults = []
    for ignore in tree.ignores:
        rule = ignore.rule if "/" in ignore.rule else f"{format_name}/{ignore.rule}"
        covered = range(bisect_left(lines, ignore.first_line), bisect_right(lines, ignore.last_line))
        hits = [index for index in covered if findings[index].linked.rule.id == rule]
        silenced.update(hits)
        if rule not in program.severities:
            advice = [one.id for rule_set in program.catalog.review_sets(format_name) for one in rule_set.rules]
            if rule in advice:
                continue
            guess = nearest(rule, [*program.severities, *advice]) or ""
            faults.append(Fault("unknown-ignore", ignore.span, None, {"rule": ignore.rule, "guess": guess}))
        elif not hits and program.severities[rule] and not _is_corpus_wide(rule, program):
            faults.append(Fault("unused-ignore", ignore.span, None, {"rule": rule}))
    return [finding for index, finding in enumerate(findings) if index not in silenced], faults


def _is_corpus_wide(rule: str, program: Program) -> bool:
    """Whether such a rule fires depends on the other files of the run, so its comment is never called unused."""
    return any(
        linked.rule.id == rule and (linked.check.within == "corpus" or linked.rule.layer) for linked in program.checks
    )
