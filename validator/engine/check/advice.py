"""What a finding of a review rule carries besides its words. Only the describer calls this."""

from __future__ import annotations

from typing import Any

from validator import cache
from validator.diagnostic import Advice, Related
from validator.engine.check.evaluation import Finding
from validator.engine.check.sights import sight, text_around
from validator.engine.inputs.reader import Reading
from validator.runtime.findings import Usual
from validator.wording import Language, Text

_STRENGTH_WITHOUT_COUNTS = 10.0
"""A rule that looks at one sentence ranks as ten documents against one."""
_EXAMPLE = Text('usual example "{}"', "ほかの文書の例「{}」")


def advise(finding: Finding, message: str, reading: Reading, private: bool) -> Advice:
    """The finding's own picture is in its diagnostic."""
    node, rule, usual = finding.node, finding.linked.rule, finding.detail
    here = sight(node, finding.span, reading.source, reading.format, False) if node and not private else None
    if not isinstance(usual, Usual):
        reason = (reading.source.path, finding.span) if reading.private else message
        return Advice(rule.layer or "", _STRENGTH_WITHOUT_COUNTS, _hash(rule.id, reason), None, here, None)
    reason = (reading.source.path, finding.span) if reading.private else usual.pattern
    counts = (usual.documents, usual.own)
    return Advice(rule.layer or "", usual.strength, _hash(rule.id, reason), counts, here, usual.example())


def example_places(advice: Advice, language: Language) -> list[Related]:
    if (usual := advice.usual) is None:
        return []
    return [Related(usual.path, usual.span, _EXAMPLE.pick(language).format(usual.marked().pick(language)))]


def fingerprint(finding: Finding, sentence: str | None, reading: Reading) -> str:
    """Of the set's doubt about that layer of the node, whichever of its rules has it."""
    node, rule = finding.node, finding.linked.rule
    place: Any = finding.span
    if node and reading.tree.privacy.may_hash and not reading.private:
        place = (text_around(node, finding.span, reading.source), node.anchor())
    return _hash(rule.id.partition("/")[0], rule.layer, sentence, tuple(place))


def _hash(*facts: Any) -> str:
    return cache.digest(ascii(facts).encode())[:8].hex()
