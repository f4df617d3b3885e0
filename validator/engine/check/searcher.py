"""Search one file. The search runs as any rule does, but a hit needs less than a finding: no fix, no fingerprint."""

from __future__ import annotations

from collections import Counter
from contextlib import suppress
from typing import Any

from validator.diagnostic import NO_TEXT_SHOWN, Diagnostic, Hit
from validator.engine.check.checker import SAID_BY_CHECK, Checker, Outcome, Searched
from validator.engine.check.describer import Describer
from validator.engine.check.evaluation import Evaluation, Finding
from validator.engine.check.hits import context, fields_of, plain
from validator.engine.check.program import Program, failure_reason
from validator.engine.inputs.jobs import Job
from validator.engine.inputs.reader import ParsedFile
from validator.errors import Place, Problem, SetupError
from validator.language.compiled import SEARCH_RULE, Search
from validator.model import Node
from validator.model.file import File
from validator.wording import Label, Text, visible

_WITHHELD = Text(
    "may hold names, so its words are shown as ***; --show-private shows them",
    "人名を含む可能性があるため、語を *** で表示しています。表示するには --show-private を付けてください",
)


class _Hits(Evaluation):
    def __init__(self, program: Program, parsed: ParsedFile) -> None:
        super().__init__(program, parsed.tree, File(parsed.source, parsed.format.name))
        self.hits: list[tuple[Node, Any]] = []

    def _finding(self, index: int, node: Any, detail: Any) -> Finding | None:
        if self.program.checks[index].rule.id != SEARCH_RULE or isinstance(detail, Exception):
            return super()._finding(index, node, detail)
        if node.line > 0:  # not text from another file
            self.hits.append((node, detail))
        return None

    def rule_failed(self, index: int, node: Node | None, error: Exception) -> None:
        text = Text(
            "the expression failed here, so hits may be missing: ", "ここで式を計算できず、検索結果は不完全です: "
        )
        place = Place(self.file.source.path, node.line if node else self.file.line, 1)
        reason = failure_reason(error, self.tree.privacy.private, in_rule=False)
        self.problems.setdefault(self.program.checks[index].rule.id, Problem(text.plus(reason), place))
        super().rule_failed(index, node, error)


class Searcher:
    def __init__(self, checker: Checker, search: Search) -> None:
        self._checker, self._setup, self._search = checker, checker.setup, search
        self._fits: dict[str, bool] = {}

    def unfit(self, format_name: str | None) -> Outcome | None:
        """Return the outcome for a file of a format that the search does not compile for. The caller says why."""
        if format_name is None:
            return None
        if format_name not in self._fits:
            self._fits[format_name] = False
            with suppress(SetupError):
                self._fits[format_name] = bool(self._setup.catalog.ordered_rules(format_name))
        return None if self._fits[format_name] else Outcome(format_name, searched=Searched(format_name, fits=False))

    def outcome(self, job: Job, parsed: ParsedFile) -> Outcome:
        name, path, tree, search = parsed.format.name, job.target.path, parsed.tree, self._search
        if tree.abandoned:
            return Outcome(problems=[(path, Problem(SAID_BY_CHECK, Place(path)))], abandoned=True)
        if unfit := self.unfit(name):
            return unfit
        evaluation = _Hits(program := self._checker.program(name, path), parsed)
        evaluation.run({}, job.part is not None)
        hits = evaluation.hits
        if search.line:
            hits = [(node, None) for node in _on_line(parsed, search.line)] if hits else []
        elif search.kind == "file" and job.part and job.part.number:
            hits = []  # a large file is one node, though it is read in parts
        describer = Describer(program, parsed, self._setup, self._setup.request.show_private)
        show = describer.show if hits and describer.private else str
        counts = Counter(plain(value, show) for _, value in hits) if search.count_by is not None else Counter()
        listed = [self._diagnostic(*hit, parsed, describer) for hit in hits] if search.list_hits else []
        quotes_private_text = hits and self._setup.request.show_private and parsed.private
        return Outcome(
            name,
            listed,
            unresolved=sorted(tree.unresolved),
            problems=[*evaluation.problems.items()],
            notes=[_WITHHELD] if show is not str and (counts or search.line) else [],
            digest=b"" if quotes_private_text else parsed.digest,
            searched=Searched(name, True, bool(evaluation.hits), len(hits), counts, self._damaged(parsed)),
        )

    def _damaged(self, parsed: ParsedFile) -> list[int]:
        """Return a line for each sentence or other place that the reader could not read in full."""
        tree = parsed.tree
        lines = {first for first, _ in tree.skipped}
        if tree.faults:
            rules = self._setup.catalog.ordered_rules(parsed.format.name)
            errors = {check.subject for rule in rules if rule.severity == "error" for check in rule.checks}
            skipped = {line for first, last in tree.skipped for line in range(first, last + 1)}
            lines |= {fault.span.line for fault in tree.faults if fault.name in errors} - skipped
        return sorted(line for line in lines if line > 0)

    def _diagnostic(self, node: Node, value: Any, parsed: ParsedFile, describer: Describer) -> Diagnostic:
        search, private, source = self._search, describer.private, parsed.source
        span, sentence, show = node.span(), node.sentence_id(), describer.show if private else str
        hit = Hit(None if private else context(node, span, source))
        if search.line:
            hit = hit._replace(kind=node.kind, fields=fields_of(node, show))
        message = (hit.marked() or NO_TEXT_SHOWN).pick(describer.language)
        if search.count_by is not None:
            message += f" → {visible(str(plain(value, show)))}"
        wants_picture = self._setup.request.pictures and not private
        return Diagnostic(
            source.path,
            *span,
            severity="warning",
            rule=SEARCH_RULE,
            message=f"{node.kind}: {message}" if search.line else message,
            sentence=visible(sentence[:200]) if sentence and (isinstance(sentence, Label) or not private) else None,
            source_line=source.line(span.line) if wants_picture else None,
            private=private,
            picture=parsed.format.picture(node, []) if wants_picture else None,
            hit=hit,
        )


def _on_line(parsed: ParsedFile, line: int) -> list[Node]:
    """Return the nodes that start on a line, each under its narrowest kind: a rel is also a tag and a feature."""
    found = [node for kind in parsed.format.kinds for node in parsed.tree.nodes.get(kind.kind, ()) if node.line == line]
    covered = {(base, node.span()) for node in found for base in type(node).__mro__[1:]}
    return [node for node in dict.fromkeys(found) if (type(node), node.span()) not in covered]
