"""Check one file, or one part of a large one."""

import os
from bisect import bisect_left, bisect_right
from collections.abc import Iterator, Mapping, Sequence
from typing import TYPE_CHECKING, Any, NamedTuple

from validator.config.setup import Settings
from validator.diagnostic import Diagnostic, Fix
from validator.engine.check.evaluation import Evaluation, Finding, KeyUse
from validator.engine.check.floods import FEWEST_IN_A_FLOOD, SentenceNumbers, sentence_numbers
from validator.engine.check.program import Program
from validator.engine.inputs.files import BadGzip
from validator.engine.inputs.jobs import Job, Target
from validator.engine.inputs.reader import ParsedFile, Reader, earlier_sentences
from validator.errors import Place, Problem, SetupError, shortage, unreadable
from validator.model import Fault, LimitExceeded, Node, OnDemand, Tree
from validator.model.file import File
from validator.wording import Text, likeliest

if TYPE_CHECKING:
    from validator.diff import FileDiff
    from validator.engine.check.comparer import Comparer, Comparers
    from validator.engine.check.describer import Describer
    from validator.engine.check.searcher import Searcher
    from validator.engine.reference.documents import DocumentCounts
    from validator.engine.reference.index import ReferenceIndex

_SAID_BY_NO_RULE = Text(
    "not checked, and the rule that says why is off",
    "このファイルは読み込めず、検査できませんでした。理由を表示する規則が、設定で無効になっています",
)
SAID_BY_CHECK = Text(
    "cannot be read; `annolint check` says why", "読み込めません。理由は `annolint check` で確認できます"
)
_NOTHING_TO_REVIEW = Text(
    "not reviewed: no review rule is on for this file", "このファイルに使える見直し規則がないため、見直していません"
)


class Searched(NamedTuple):
    """What a search learnt of one file or part, besides the hits that it lists."""

    format: str
    fits: bool
    """False if the search does not compile for the format, so that it did not run."""
    has_line: bool = False
    """Whether the line of `--at` is in it."""
    hits: int = 0
    values: Mapping[Any, int] = {}
    damaged: Sequence[int] = ()


class Outcome(NamedTuple):
    """The result of one job. It crosses process boundaries, and is what the cache stores."""

    format: str | None = None
    """The name of the file's format, or None if the file was not checked."""
    diagnostics: Sequence[Diagnostic] = ()
    key_uses: Sequence[KeyUse] = ()
    unresolved: Sequence[str] = ()
    once: Sequence[str | None] = ()
    """For each diagnostic of a part: a key that may be reported only once in the whole file, or None."""
    problems: Sequence[tuple[str, Problem]] = ()
    """Each problem has a key, so that a run reports the same one once."""
    abandoned: bool = False
    digest: bytes = b""
    """A hash of everything that the result depends on. Empty if the result must not be cached."""
    keys_only: bool = False
    """Whether only the corpus-wide rules ran."""
    skipped: Sequence[tuple[int, int]] = ()
    notes: Sequence[Text] = ()
    """`skipped` and `notes` are copied from the reader's `Tree`."""
    sentence_numbers: SentenceNumbers = SentenceNumbers()
    document_counts: "Sequence[DocumentCounts] | None" = ()
    """The counts of the file's documents, in a run that counts. None if the file is private."""
    tried: Sequence[tuple[str, int]] = ()
    """Each house rule, with the number of nodes that it was tried on."""
    searched: Searched | None = None
    diff: "FileDiff | None" = None


class Checker:
    def __init__(self, reader: Reader, reference: "ReferenceIndex | None" = None, counting: bool = False) -> None:
        """`consistent` checks compare documents with `reference`, or with `counting` they count them for one."""
        self.reference, self.counting = reference, counting
        self.reader, self.setup = reader, reader.setup
        self._last: ParsedFile | None = None
        self._programs: dict[tuple[str, Settings, bool, bool], Program] = {}
        self._comparers: Comparers | None = None
        self._searcher: Searcher | None = None
        if search := self.setup.request.search:
            from validator.engine.check import searcher

            self._searcher = searcher.Searcher(self, search)

    def program(self, format_name: str, path: str, keys_only: bool = False, with_earlier: bool = False) -> Program:
        key = (format_name, self.setup.settings_for(path), keys_only, with_earlier)
        if key not in self._programs:
            self._programs[key] = Program(self.setup, *key)
        return self._programs[key]

    def has_corpus_rules(self, target: Target) -> bool:
        return target.format is None or bool(self.program(target.format, target.path, keys_only=True).checks)

    def release(self) -> None:
        """Free the nodes of the last file."""
        if self._last:
            self._last.format.break_cycles(self._last.tree)
            self._last = None
        for program in self._programs.values():
            program.fired_rules.clear()

    def check(self, job: Job) -> Outcome:
        path = job.target.path
        try:
            if self._searcher and (unfit := self._searcher.unfit(None if job.target.optional else job.target.format)):
                return unfit
            self._last = parsed = None if job.earlier and job.earlier.is_gone else self.reader.read(job)
            return self._outcome(job, parsed)
        except OSError as error:
            return Outcome(problems=[(path, unreadable(str(error.filename or path), error))])
        except SetupError:
            raise
        except Exception as error:  # a bug of ours; its text may quote the file, so only its kind is shown
            if lacking := shortage(error):
                text = Text("not checked: ", "検査できませんでした: ").plus(lacking)
                return Outcome(problems=[(path, Problem(text, Place(path)))])
            if os.environ.get("ANNOLINT_DEBUG"):
                raise
            kind = type(error).__name__
            text = Text(
                f"not checked: internal error ({kind})", f"annolint の内部エラーのため、検査できませんでした({kind})"
            )
            return Outcome(problems=[(path, Problem(text, Place(path)))])

    def check_for_fixing(self, job: Job) -> tuple[ParsedFile, list[tuple[Diagnostic, Fix | None]]] | None:
        """Check a job, and return each diagnostic with its whole fix, even for a private file."""
        if (parsed := self.reader.read(job)) is None:
            return None
        evaluation, findings, _ = self._evaluate(job, parsed)
        describer = self._describer(evaluation, parsed)
        return parsed, [(describer.diagnostic(finding, False), describer.fix(finding)) for finding in findings]

    def refusal(self, target: Target, error: BadGzip | LimitExceeded) -> Outcome:
        """Return the outcome for a large file that could not be cut into parts."""
        return self._outcome(Job(target, 0), self.reader.refused(target, error))

    def _program_for(self, job: Job, parsed: ParsedFile) -> Program:
        """Choose the rules of a job. If some look at its earlier version, align that with it first."""
        name, path = parsed.format.name, parsed.source.path
        if job.earlier and job.earlier.jobs and not parsed.tree.abandoned:
            program = self.program(name, path, with_earlier=True)
            if any(active.check.needs_earlier for active in program.checks) and self._align(job, parsed):
                return program
        return self.program(name, path, keys_only=not job.target.reported)

    def _align(self, job: Job, parsed: ParsedFile) -> bool:
        from validator.alignment.layers import edited_layers
        from validator.alignment.versions import Alignment

        earlier = [one for one in self.reader.read_earlier(job) if one.format is parsed.format]
        new = parsed.annotated_sentences()
        if not (old := [sentence for one in earlier for sentence in earlier_sentences(job, one, new)]):
            return False
        alignment = Alignment(old, new)
        alignment.show_to_rules()
        parsed.tree.nodes["layer"] = OnDemand(lambda: edited_layers(alignment))
        parsed.tree.privacy = parsed.tree.privacy.along_with([one.tree.privacy for one in earlier])
        return True

    def _comparer(self, job: Job, parsed: ParsedFile, program: Program) -> "Comparer | None":
        if self.setup.request.review and job.target.reported and not program.checks:
            parsed.tree.notes.append(_NOTHING_TO_REVIEW)
        if not program.tables:
            return None
        from validator.engine.check.comparer import Comparers

        self._comparers = self._comparers or Comparers(self.reader, self.reference, self.counting)
        return self._comparers.of(parsed, program)

    def _evaluate(self, job: Job, parsed: ParsedFile) -> "tuple[Evaluation, list[Finding], Comparer | None]":
        format, source, tree, _ = parsed
        program = self._program_for(job, parsed)
        comparer = self._comparer(job, parsed, program)
        evaluation = Evaluation(program, tree, File(source, format.name), comparer)
        findings = evaluation.run(job.repeats or {}, job.part is not None)
        findings = [finding for finding in findings if _is_reported(finding, parsed)]
        findings.sort(key=lambda finding: finding.span)
        if tree.ignores:
            findings, faults = _apply_ignores(findings, tree, program, format.name)
            findings += evaluation.findings_for_faults(faults)
        return evaluation, list(_once(findings)), comparer

    def _describer(self, evaluation: Evaluation, parsed: ParsedFile) -> "Describer":
        from validator.engine.check.describer import Describer  # a run without findings never loads it

        return Describer(evaluation.program, parsed, self.setup, self.setup.request.show_private)

    def _outcome(self, job: Job, parsed: ParsedFile | None) -> Outcome:
        if self.setup.request.diff:
            from validator.engine.check import differ

            return differ.outcome(self.reader, job, parsed)
        if parsed is None:
            return Outcome()
        if self._searcher:
            return self._searcher.outcome(job, parsed)
        evaluation, findings, comparer = self._evaluate(job, parsed)
        path, tree = job.target.path, parsed.tree
        diagnostics, once, describer = [], [], None
        for finding in findings:
            describer = describer or self._describer(evaluation, parsed)
            try:
                diagnostics.append(describer.diagnostic(finding, self.setup.request.pictures))
            except SetupError:
                raise
            except Exception as error:
                evaluation.rule_failed(finding.check_number, finding.node, error)
            else:
                once.append(_once_per_file(finding) if job.part else None)
        problems = list(evaluation.problems.items())
        if tree.abandoned and not diagnostics and job.target.reported:
            text = SAID_BY_CHECK if self.setup.request.review else _SAID_BY_NO_RULE
            problems.append((path, Problem(text, Place(path))))
        may_hold_names = any(found.withheld for found in diagnostics) or (
            evaluation.key_uses and not tree.privacy.may_hash
        )
        may_flood = (job.part or len(diagnostics) >= FEWEST_IN_A_FLOOD) and not self.setup.request.review
        return Outcome(
            parsed.format.name,
            diagnostics,
            evaluation.key_uses,
            sorted(tree.unresolved),
            once if job.part else (),
            problems,
            tree.abandoned,
            b"" if may_hold_names else parsed.digest,  # what has no digest is never cached
            not job.target.reported,
            tree.skipped,
            tree.notes,
            sentence_numbers(diagnostics, parsed.source, parsed.format) if may_flood else SentenceNumbers(),
            document_counts=comparer.document_counts if comparer else (),
            tried=evaluation.tried,
        )


def _is_reported(finding: Finding, parsed: ParsedFile) -> bool:
    """Tell whether to report a finding: not in text from another file, nor where an undecodable byte may cause it."""
    line = finding.span.line
    if line in parsed.source.undecodable and not (parsed.tree.abandoned or parsed.format.skips_undecodable):
        return finding.active.check.subject == "undecodable"
    return line > 0


def _once(findings: list[Finding]) -> Iterator[Finding]:
    seen = set()
    for finding in findings:
        key = (finding.active.rule.id, finding.group)
        if finding.group is None or key not in seen:
            seen.add(key)
            yield finding


def _once_per_file(finding: Finding) -> str | None:
    if isinstance(finding.node, File) or (finding.group and isinstance(finding.group[0], File)):
        return finding.active.rule.id
    return f"{finding.active.rule.id} {finding.group!r}" if finding.group and not _holds_node(finding.group) else None


def _holds_node(value: Any) -> bool:
    return any(map(_holds_node, value)) if isinstance(value, tuple) else isinstance(value, Node)


def _apply_ignores(
    findings: list[Finding], tree: Tree, program: Program, format_name: str
) -> tuple[list[Finding], list[Fault]]:
    """Drop the findings that `annolint-ignore:` comments silence, and return a fault for each useless comment.

    `findings` are in file order. A file that the reader gave up on has no such comments, so it cannot pass this way.
    """
    lines = [finding.span.line for finding in findings]
    silenced: set[int] = set()
    faults = []
    for ignore in tree.ignores:
        rule = ignore.rule if "/" in ignore.rule else f"{format_name}/{ignore.rule}"
        covered = range(bisect_left(lines, ignore.first_line), bisect_right(lines, ignore.last_line))
        hits = [index for index in covered if findings[index].active.rule.id == rule]
        silenced.update(hits)
        if rule not in program.severities:
            advice = [one.id for rule_set in program.catalog.review_sets(format_name) for one in rule_set.rules]
            if rule in advice:
                continue
            guess = likeliest(rule, [*program.severities, *advice]) or ""
            faults.append(Fault("unknown-ignore", ignore.span, None, {"rule": ignore.rule, "guess": guess}))
        elif not hits and program.severities[rule] and not _depends_on_the_run(rule, program):
            faults.append(Fault("unused-ignore", ignore.span, None, {"rule": rule}))
    return [finding for index, finding in enumerate(findings) if index not in silenced], faults


def _depends_on_the_run(rule: str, program: Program) -> bool:
    """Tell whether a rule looks at other files, or at an earlier version. A comment for it is never called unused."""
    return rule in program.about_edits or any(
        active.rule.id == rule and (active.check.within == "corpus" or active.rule.layer) for active in program.checks
    )
