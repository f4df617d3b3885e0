"""What a finding of a review rule carries besides its words: its strength, its pattern, and excerpts."""

from __future__ import annotations

from typing import Any

from validator import cache
from validator.diagnostic import Advice, Excerpt, Related, Span
from validator.engine.check.evaluation import Finding
from validator.engine.inputs.reader import ParsedFile
from validator.model import Format, Node
from validator.model.node import split_sentence_at
from validator.runtime.details import Usual
from validator.source import Source
from validator.wording import Language, Text

_STRENGTH_WITHOUT_COUNTS = 10.0
"""A finding of a rule that counts nothing is ranked as if ten documents disagreed with one."""
_EXAMPLE = Text('usual example "{}"', "ほかの文書の例「{}」")


def advise(finding: Finding, message: str, parsed: ParsedFile, private: bool) -> Advice:
    """Make the advice for a finding. The picture of the finding itself is in its diagnostic."""
    node, rule, usual = finding.node, finding.active.rule, finding.detail
    here = excerpt(node, finding.span, parsed.source, parsed.format, False) if node and not private else None
    if not isinstance(usual, Usual):
        reason = (parsed.source.path, finding.span) if parsed.private else message
        return Advice(rule.layer or "", _STRENGTH_WITHOUT_COUNTS, _hash(rule.id, reason), None, here, None)
    reason = (parsed.source.path, finding.span) if parsed.private else usual.pattern
    counts = (usual.documents, usual.own)
    return Advice(rule.layer or "", usual.strength, _hash(rule.id, reason), counts, here, usual.example())


def example_places(advice: Advice, language: Language) -> list[Related]:
    if (usual := advice.usual) is None:
        return []
    return [Related(usual.path, usual.span, _EXAMPLE.pick(language).format(usual.marked().pick(language)))]


def fingerprint(finding: Finding, sentence: str | None, parsed: ParsedFile) -> str:
    """Hash the rule set, the layer and the text around the node.

    The rule is left out, so a finding that was accepted stays accepted when another rule of the set reports it.
    """
    node, rule = finding.node, finding.active.rule
    place: Any = finding.span
    if node and parsed.tree.privacy.may_hash and not parsed.private:
        place = (text_around(node, finding.span, parsed.source), node.baseline_text())
    return _hash(rule.id.partition("/")[0], rule.layer, sentence, tuple(place))


def _hash(*facts: Any) -> str:
    return cache.digest(ascii(facts).encode())[:8].hex()


_CHARACTERS_AROUND = 30
_LONGEST_LINE = 200
_LINES_AROUND = 2


def _in_line(span: Span, source: Source) -> tuple[str, str, str]:
    line = source.line(span.line)
    start, end = span.column - 1, span.end_column - 1 if span.end_line == span.line else len(line)
    return line[:start], line[start:end], line[end:]


def text_around(node: Node, span: Span, source: Source) -> tuple[str, str, str]:
    """Return the text before, of and after the node: from its sentence if it has one, or else from its line."""
    before, marked, after = split_sentence_at(node) or _in_line(span, source)
    if len(before) > _CHARACTERS_AROUND:
        before = "…" + before[-_CHARACTERS_AROUND:]
    if len(after) > _CHARACTERS_AROUND:
        after = after[:_CHARACTERS_AROUND] + "…"
    return before, marked[:_LONGEST_LINE], after


def excerpt(node: Node, span: Span, source: Source, format: Format, with_picture: bool) -> Excerpt:
    numbers = range(span.line - _LINES_AROUND, span.line + _LINES_AROUND + 1) if format.line_based else ()
    lines = tuple((number, source.line(number)[:_LONGEST_LINE]) for number in numbers if source.has_line(number))
    picture = format.picture(node, []) if with_picture else None
    return Excerpt(source.path, span, text_around(node, span, source), _in_line(span, source)[1], lines, picture)
