"""Turn findings into diagnostics. This happens nowhere else, so this module guards privacy.

No word of a private file gets into a `Diagnostic`, so no report,
baseline, cache or editor message, present or future, has any to show. Only `Request.show_private` lifts that.
"""

from __future__ import annotations

from collections.abc import Iterator
from functools import cached_property, lru_cache
from typing import TYPE_CHECKING, Any

from validator.config.setup import Settings, Setup
from validator.diagnostic import Diagnostic, Fix, Related, Span, Stored
from validator.engine.check.edits import edits_for
from validator.engine.check.evaluation import Finding, locate
from validator.engine.check.program import Program
from validator.engine.inputs.reader import ParsedFile
from validator.language.compiled import RuleSet
from validator.runtime.details import Mismatch, Occurrence, Placeholders, Usual
from validator.wording import Label, Text, visible

if TYPE_CHECKING:
    from validator.engine.check.fingerprints import Fingerprinter

_FIRST_HERE = Text("first used here", "最初に使われた箇所")
_REPLACE = Text('write "{}"', "「{}」にする")
_MOST_STORED_LINES = 500
_REPAIR = Text("apply the fix", "修正を適用する")


class Describer:
    def __init__(self, program: Program, parsed: ParsedFile, setup: Setup, show_private: bool) -> None:
        self.program, self.source, self.format = program, parsed.source, parsed.format
        self.language = setup.language
        self._show_all = Placeholders(setup.language)
        self._parsed, self._setup, self._show_private = parsed, setup, show_private

    @cached_property
    def private(self) -> bool:
        return not self._show_private and self._parsed.private

    @cached_property
    def show(self) -> Placeholders:
        if not self.private:
            return self._show_all
        sets, privacy = self._setup.catalog.sets_for(self.format.name), self._parsed.tree.privacy
        from_rules = _rule_texts(sets, self._setup.settings_for(self.source.path))
        return Placeholders(self.language, lambda text: privacy.may_show(text, text in from_rules))

    @cached_property
    def _private_describer(self) -> Describer | None:
        """A describer that withholds the text, if this one quotes a private file."""
        quotes = self._show_private and self._parsed.private
        return Describer(self.program, self._parsed, self._setup, show_private=False) if quotes else None

    def diagnostic(self, finding: Finding, with_picture: bool) -> Diagnostic:
        """Describe a finding. What quotes the file is added last, and only if the file is not private."""
        places = list(self._call(finding, "related") or ())
        found = self._without_quotations(finding, places)
        if self.private:
            return found._replace(fix=found.fix and found.fix._replace(edits=()), private=True)
        node, span = finding.node, finding.span
        found = found._replace(
            source_line=self.source.line(span.line),
            stored=self._stored(span, found.fix),
            picture=self.format.picture(node, [place[0] for place, _ in places]) if with_picture and node else None,
        )
        if self._private_describer is None:
            return found
        withheld = self._private_describer.diagnostic(finding, False)
        # A baseline stores the sentence and the fingerprint, so they are those of the private diagnostic.
        return found._replace(
            sentence=withheld.sentence,
            fingerprint=withheld.fingerprint,
            baseline_key=withheld.baseline_key,
            corpus_wide=False,
            withheld=withheld,
        )

    def _without_quotations(self, finding: Finding, places: list[Any]) -> Diagnostic:
        """Make the parts that every diagnostic has. In its words, `self.show` masks the text of a private file."""
        rule, detail = finding.active.rule, finding.detail
        message, help, advice = self._message(finding), self._call(finding, "help"), None
        related = [
            Related(self.source.path, where, words)
            for place, words in places
            if self.source.has_line((where := locate(place)).line) and where != finding.span
        ]
        if isinstance(detail, Occurrence):
            related.append(Related(str(detail.path), detail.where, _FIRST_HERE.pick(self.language)))
        if rule.layer:
            from validator.engine.check.advice import advise, example_places

            advice = advise(finding, message, self._parsed, self.private)
            related += example_places(advice, self.language)
        corpus_key = detail.corpus_key if isinstance(detail, Occurrence) and not self.private else None
        sentence = finding.node.sentence_id() if finding.node else None
        if self.private and not isinstance(sentence, Label):
            sentence = None
        fingerprint, baseline_key = self._fingerprints(finding, sentence, corpus_key, places)
        return Diagnostic(
            self.source.path,
            *finding.span,
            severity=finding.active.severity or "warning",
            rule=rule.id,
            message=_one_line(message),
            help=_one_line(help) if help else None,
            sentence=visible(sentence[:200]) if sentence else None,
            related=tuple(related),
            fix=self.fix(finding),
            fingerprint=fingerprint,
            baseline_key=baseline_key,
            corpus_wide=corpus_key is not None,
            advice=advice,
        )

    def _call(self, finding: Finding, name: str) -> Any:
        """Call one of the check's functions that make words, if it has that one."""
        if (function := self.program.functions(finding.check_number).get(name)) is None:
            return None
        show = self.show
        if self.private and isinstance(finding.detail, Usual):
            # What other documents say of a private word, such as its reading, would give it away too.
            show = Placeholders(self.language, lambda _: False)
        return function(finding.node, finding.detail, show, self._show_all, self.language == "ja")

    def _message(self, finding: Finding) -> str:
        message, detail = self._call(finding, "message"), finding.detail
        if message is None and isinstance(detail, Mismatch):
            from validator.runtime.schema import describe

            return describe(detail, self.show(detail.key), self.show(detail.value)).pick(self.language)
        return message or ""

    def _stored(self, span: Span, fix: Fix | None) -> Stored:
        source, numbers = self.source, [span.line, span.end_line]
        if fix and fix.edits:
            spanned = range(min(at.line for at, _ in fix.edits), max(at.end_line for at, _ in fix.edits) + 1)
            numbers += spanned if len(spanned) <= _MOST_STORED_LINES else ()
        lines = {number: source.stored_line(number) for number in numbers if source.has_line(number)}
        return Stored(source.encoding, source.usual_line_ending, lines)

    @cached_property
    def _fingerprinter(self) -> Fingerprinter:
        from validator.engine.check.fingerprints import Fingerprinter

        return Fingerprinter(self._parsed)

    def _fingerprints(
        self, finding: Finding, sentence: str | None, corpus_key: str | None, places: list[Any]
    ) -> tuple[str, tuple[str, ...]]:
        """Return the finding's `fingerprint` and `baseline_key`."""
        if finding.active.rule.layer:
            from validator.engine.check.advice import fingerprint

            return fingerprint(finding, sentence, self._parsed), ()
        functions, related = self.program.functions(finding.check_number), [place for place, _ in places]
        return (
            self._fingerprinter.of_version_1(finding, sentence, corpus_key),
            self._fingerprinter.key(finding, functions, related, corpus_key) if self._setup.request.may_match else (),
        )

    def fix(self, finding: Finding) -> Fix | None:
        """Make the fix with its edits, even for a private file. Outside this class, only fixing may call this."""
        if (made := self._call(finding, "fix")) is None:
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


def _rule_texts(rule_sets: list[RuleSet], settings: Settings) -> frozenset[str]:
    options = [settings.options_of(rule_set) for rule_set in rule_sets]
    own = [rule_set for rule_set in rule_sets if not rule_set.builtin]
    sources = [rule_set.prelude for rule_set in own]
    sources += [check.functions for rule_set in own for rule in rule_set.rules for check in rule.checks]
    return frozenset(_texts_in(options)).union(*map(_literals, sources))


def _texts_in(value: Any) -> Iterator[str]:
    if isinstance(value, str):
        yield value
    elif isinstance(value, dict | list | tuple):
        for item in value.items() if isinstance(value, dict) else value:
            yield from _texts_in(item)


@lru_cache(maxsize=1024)
def _literals(source: str) -> frozenset[str]:
    import ast

    constants = (node.value for node in ast.walk(ast.parse(source)) if isinstance(node, ast.Constant))
    return frozenset(value for value in constants if isinstance(value, str))
