"""Findings become diagnostics here and nowhere else.

That makes this the privacy gate. For a private file none of its words gets into a `Diagnostic`, so no report,
baseline, cache or editor message, present or future, has any to show. Only `Request.show_private` lifts that.
"""

from __future__ import annotations

from functools import cached_property
from typing import Any

from validator import cache
from validator.config.setup import Setup
from validator.diagnostic import Diagnostic, Fix, Related, Span, Stored
from validator.engine.check import advice
from validator.engine.check.edits import edits_for
from validator.engine.check.evaluation import Finding, locate
from validator.engine.check.program import Program
from validator.engine.check.rule_texts import rule_texts
from validator.engine.inputs.reader import Reading
from validator.model import Node
from validator.runtime import schema
from validator.runtime.findings import Mismatch, Occurrence, Usual
from validator.runtime.placeholders import Placeholders
from validator.wording import Label, Text, visible

_FIRST_HERE = Text("first used here", "最初に使われた箇所")
_REPLACE = Text('write "{}"', "「{}」にする")
_MOST_STORED_LINES = 500
_REPAIR = Text("apply the fix", "修正を適用する")


class Describer:
    def __init__(self, program: Program, reading: Reading, setup: Setup, show_private: bool) -> None:
        self.program, self.source, self.format = program, reading.source, reading.format
        self.language = setup.language
        self._reading, self._setup, self._show_private = reading, setup, show_private

    @cached_property
    def private(self) -> bool:
        return not self._show_private and self._reading.private

    @cached_property
    def show(self) -> Placeholders:
        if not self.private:
            return Placeholders(self.language)
        sets, privacy = self._setup.catalog.sets_for(self.format.name), self._reading.tree.privacy
        from_rules = rule_texts(sets, self._setup.settings_for(self.source.path))
        return Placeholders(self.language, lambda text: privacy.may_show(text, text in from_rules))

    @cached_property
    def _voice(self) -> tuple[Placeholders, Placeholders, bool]:
        return self.show, Placeholders(self.language), self.language == "ja"

    def _voice_for(self, detail: Any) -> tuple[Placeholders, Placeholders, bool]:
        """What other documents say of a private word, such as its reading, would give it away too."""
        if self.private and isinstance(detail, Usual):
            return Placeholders(self.language, lambda _: False), *self._voice[1:]
        return self._voice

    @cached_property
    def _withholder(self) -> Describer | None:
        """If this one quotes a private file, one that does not."""
        quotes = self._show_private and self._reading.private
        return Describer(self.program, self._reading, self._setup, show_private=False) if quotes else None

    def diagnostic(self, finding: Finding, with_picture: bool) -> Diagnostic:
        index, (rule, _, severity, _), node, detail, span, _ = finding
        functions = self.program.functions(index)
        arguments = (node, detail, *self._voice_for(detail))
        message = functions["message"](*arguments) if "message" in functions else None
        if message is None and isinstance(detail, Mismatch):
            message = schema.describe(detail, self.show(detail.key), self.show(detail.value)).pick(self.language)
        help = functions["help"](*arguments) if "help" in functions else None
        places = list(functions["related"](*arguments)) if "related" in functions else []
        related = [
            Related(self.source.path, where, words)
            for place, words in places
            if self.source.holds((where := locate(place)).line) and where != span
        ]
        corpus_key = None
        if isinstance(detail, Occurrence):
            related.append(Related(str(detail.path), detail.where, _FIRST_HERE.pick(self.language)))
            corpus_key = detail.corpus_key
        advised = advice.advise(finding, message or "", self._reading, self.private) if rule.layer else None
        related += advice.example_places(advised, self.language) if advised else []
        sentence = node.sentence_id() if node else None
        if self.private and not isinstance(sentence, Label):
            sentence = None
        fix = self.fix(finding)
        drawn = with_picture and node is not None and not self.private
        withheld = self._withholder.diagnostic(finding, False) if self._withholder else None
        if withheld:  # a baseline stores the sentence and the fingerprint
            sentence, corpus_key = withheld.sentence, None
        return Diagnostic(
            self.source.path,
            *span,
            severity=severity or "warning",
            rule=rule.id,
            message=_one_line(message or ""),
            help=_one_line(help) if help else None,
            sentence=visible(sentence[:200]) if sentence else None,
            related=tuple(related),
            fix=fix._replace(edits=()) if fix and self.private else fix,
            source_line=None if self.private else self.source.line(span.line),
            stored=None if self.private else self._stored(span, fix),
            private=self.private,
            fingerprint=withheld.fingerprint if withheld else self._fingerprint(finding, sentence, corpus_key),
            corpus_wide=corpus_key is not None and not self.private,
            picture=self.format.picture(node, [place[0] for place, _ in places]) if drawn and node else None,
            advice=advised,
            withheld=withheld,
        )

    def _stored(self, span: Span, fix: Fix | None) -> Stored:
        source, numbers = self.source, [span.line, span.end_line]
        if fix and fix.edits:
            spanned = range(min(at.line for at, _ in fix.edits), max(at.end_line for at, _ in fix.edits) + 1)
            numbers += spanned if len(spanned) <= _MOST_STORED_LINES else ()
        lines = {number: source.stored_line(number) for number in numbers if source.holds(number)}
        return Stored(source.encoding, source.usual_line_ending, lines)

    def _fingerprint(self, finding: Finding, sentence: str | None, corpus_key: str | None) -> str:
        """Even a hash would give a short name away, so a file with names has findings told apart by count alone."""
        if finding.linked.rule.layer:
            return advice.fingerprint(finding, sentence, self._reading)
        facts: tuple[Any, ...] = (sentence,)
        if corpus_key and not self.private:
            facts = (corpus_key,)
        elif self._reading.tree.privacy.may_hash:
            subject: Node | None = finding.node
            if isinstance(finding.detail, Mismatch) and finding.detail.target:
                subject = finding.detail.target[0]
            anchor = subject.anchor() if subject else None
            if anchor is None:
                line, column, _, end_column = finding.span
                text = self.source.line(line)
                facts = (sentence, text if self.format.line_based else "", text[column - 1 : end_column - 1])
            else:
                facts = (sentence, anchor)
        return cache.digest(ascii((finding.linked.rule.id, *facts)).encode())[:8].hex()

    def fix(self, finding: Finding) -> Fix | None:
        """With its edits, whatever the file. Only the code that rewrites the file may call this from outside."""
        make = self.program.functions(finding.check_number).get("fix")
        made = make(finding.node, finding.detail, *self._voice_for(finding.detail)) if make else None
        if made is None:
            return None
        title, safe, steps, save_as = made
        steps = [(locate(place) if place else finding.span, action, text) for place, action, text in steps]
        edits = edits_for(steps, self.source, self.format.line_based)
        if title is None:
            simple = len(edits) == 1 and steps[0][1] == "replace" and edits[0].text and not self.private
            title = (_REPLACE if simple else _REPAIR).pick(self.language).format(self.show(edits and edits[0].text))
        return Fix(_one_line(title), bool(safe), edits, tuple(save_as))


def _one_line(text: str) -> str:
    return visible(text.replace("\n", " "))
