"""Check one file, or one part of a large one."""

from __future__ import annotations

import os
from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

from validator import cache, formats
from validator.config.setup import Settings, Setup
from validator.diagnostic import Diagnostic, Fix
from validator.engine.describing import Describer
from validator.engine.evaluation import Evaluation, Finding
from validator.engine.files import START, BadGzip, Files, Overlay
from validator.engine.ignores import apply_ignores
from validator.engine.jobs import Job, Outcome, Part, Target
from validator.engine.program import Program, settings_digest
from validator.engine.screening import screen
from validator.errors import Place, Problem, SetupError, unreadable
from validator.model import Context, Format, LimitExceeded, Node, Tree
from validator.model.file import File
from validator.source import Source, decode
from validator.wording import Text

_SNIFFED_BYTES = 1_000_000


class Reading(NamedTuple):
    format: Format
    source: Source
    tree: Tree
    private: bool
    digest: bytes = b""


class _Contents(NamedTuple):
    data: bytes | str
    companions: dict[str, tuple[str, bytes | str]]


def part_source(path: str, part: Part) -> Source:
    source = decode(path, part.text)
    source.encoding, source.bom, source.first_line = part.encoding, part.bom, part.first_line
    shift = part.first_line - 1
    source.undecodable = {
        line + shift: span._replace(line=line + shift, end_line=line + shift)
        for line, span in source.undecodable.items()
    }
    return source


class Checker:
    def __init__(self, setup: Setup, overlay: Overlay | None = None, digests: bool = False) -> None:
        self.setup = setup
        self.digests = digests
        """Whether outcomes need their digest, for the result cache."""
        self.files = Files(setup.limits, overlay)
        self._last: Reading | None = None
        self._programs: dict[tuple[str, Settings, bool], Program] = {}
        self._options: dict[tuple[str, Settings], Mapping[str, Any]] = {}
        self._settings_digests: dict[Settings, bytes] = {}

    def program(self, format_name: str, path: str, keys_only: bool = False) -> Program:
        key = (format_name, self.setup.settings_for(path), keys_only)
        if key not in self._programs:
            self._programs[key] = Program(self.setup, *key)
        return self._programs[key]

    def options(self, format_name: str, path: str) -> Mapping[str, Any]:
        key = (format_name, self.setup.settings_for(path))
        if key not in self._options:
            self._options[key] = self.setup.reader_options(*key)
        return self._options[key]

    def has_corpus_rules(self, target: Target) -> bool:
        return target.format is None or bool(self.program(target.format, target.path, keys_only=True).checks)

    def release(self) -> None:
        """Let go of the last file's nodes."""
        if self._last:
            self._last.format.dismantle(self._last.tree)
            self._last = None
        for program in self._programs.values():
            program.marks.clear()

    def digest(self, job: Job) -> bytes | None:
        """What `Outcome.digest` would be, without checking."""
        path, name, _, _ = job.target
        try:
            return self._digest(job, self._with_companions(path, name, self._data(job))) if name else None
        except (OSError, BadGzip, LimitExceeded):
            return None

    def check(self, job: Job) -> Outcome:
        path = job.target.path
        try:
            self._last = reading = self.read(job)
            return self._outcome(job, reading) if reading else Outcome()
        except OSError as error:
            return Outcome(problems=[(path, unreadable(str(error.filename or path), error))])
        except SetupError:
            raise
        except Exception as error:  # a bug of ours; its text may quote the file, so only its kind is told
            if os.environ.get("ANNOLINT_DEBUG"):
                raise
            kind = type(error).__name__
            text = Text(f"not checked: internal error ({kind})", f"内部エラーのため検査できません({kind})")
            return Outcome(problems=[(path, Problem(text, Place(path)))])

    def check_for_fixing(self, target: Target) -> tuple[Reading, list[tuple[Diagnostic, Fix | None]]] | None:
        """Each diagnostic with its whole fix, private or not."""
        job = Job(target, 0)
        if (reading := self.read(job)) is None:
            return None
        _, describer, findings = self._evaluate(job, reading)
        return reading, [(describer.diagnostic(finding, False), describer.fix(finding)) for finding in findings]

    def refusal(self, target: Target, error: BadGzip | LimitExceeded) -> Outcome:
        """The outcome for a large file that could not be cut into parts."""
        return self._outcome(Job(target, 0), self._refused(target, error))

    def read(self, job: Job) -> Reading | None:
        """None for a file that is passed over."""
        try:
            return self._read(job)
        except (BadGzip, LimitExceeded) as error:
            return None if job.target.optional and self._is_foreign(job.target) else self._refused(job.target, error)

    def _is_foreign(self, target: Target) -> bool:
        """For a file that cannot be read whole, judge by its start."""
        format = formats.get(target.format or formats.ANY)
        try:
            with self.files.open(target.path) as stream:
                return not format.recognises(format.decode(target.path, stream.read(_SNIFFED_BYTES), None).text)
        except (BadGzip, LimitExceeded):
            return False

    def _refused(self, target: Target, error: BadGzip | LimitExceeded) -> Reading:
        tree = Tree(self.setup.limits)
        if isinstance(error, LimitExceeded):
            tree.abandon("limit", error.span, name=error.limit, value=getattr(self.setup.limits, error.limit))
        else:
            tree.abandon("bad-gzip", START)
        return Reading(formats.get(target.format or formats.ANY), Source(target.path, ""), tree, private=False)

    def _data(self, job: Job) -> bytes | str:
        return job.part.text if job.part else self.files.read(job.target.path)

    def _with_companions(self, path: str, name: str, data: bytes | str) -> _Contents:
        others = formats.get(name).companions(path, self.options(name, path))
        present = {role: other for role, other in others.items() if not self.files.is_absent(other)}
        return _Contents(data, {role: (other, self.files.read(other)) for role, other in present.items()})

    def _digest(self, job: Job, contents: _Contents) -> bytes:
        settings = self.setup.settings_for(job.target.path)
        if settings not in self._settings_digests:
            self._settings_digests[settings] = settings_digest(self.setup, settings)
        named = [("", ("", contents.data)), *contents.companions.items()]
        hashes = [
            (role, path, cache.digest(data.encode(errors="surrogatepass") if isinstance(data, str) else data))
            for role, (path, data) in named
        ]
        part = job.part and job.part._replace(text="")
        return cache.digest(ascii((self._settings_digests[settings], job.target[:3], part, hashes)).encode())

    def _read(self, job: Job) -> Reading | None:
        path, name, optional, _ = job.target
        limits, encoding = self.setup.limits, self.setup.settings_for(path).encoding
        data = self._data(job)
        name = name or formats.recognise(decode(path, data, encoding).text) or formats.ANY
        contents = self._with_companions(path, name, data)
        format = formats.get(name)
        source = part_source(path, job.part) if job.part else format.decode(path, data, encoding)
        if optional and not format.recognises(source.text):
            return None
        digest = self._digest(job, contents) if self.digests else b""
        if tree := screen(source, format, limits):
            # Nothing is known about such a file, so its text is not quoted.
            return Reading(format, Source(path, ""), tree, False, digest)
        companions = {role: format.decode(*companion, encoding) for role, companion in contents.companions.items()}
        context = Context(self.options(name, path), limits, companions, job.part and job.part.survey, job.elsewhere)
        tree = format.read(source, context)
        for span in () if tree.abandoned else source.undecodable.values():
            tree.fault("undecodable", span, **source.encodings())
        return Reading(format, source, tree, format.is_private(source, companions), digest)

    def _evaluate(self, job: Job, reading: Reading) -> tuple[Evaluation, Describer, list[Finding]]:
        format, source, tree, private, _ = reading
        program = self.program(format.name, source.path, keys_only=not job.target.reported)
        evaluation = Evaluation(program, tree, File(source, format.name), private)
        findings = evaluation.run(job.taken or {}, job.part is not None)
        findings = [finding for finding in findings if _is_told(finding, reading)]
        findings.sort(key=lambda finding: finding.span)
        if tree.ignores:
            findings, faults = apply_ignores(findings, tree, program, format.name)
            findings += evaluation.settle_faults(faults)
        return evaluation, Describer(program, source, format, self.setup.language, private), list(_once(findings))

    def _outcome(self, job: Job, reading: Reading) -> Outcome:
        evaluation, describer, findings = self._evaluate(job, reading)
        path, tree = job.target.path, reading.tree
        diagnostics, once = [], []
        for finding in findings:
            try:
                diagnostics.append(describer.diagnostic(finding, self.setup.request.pictures))
            except Exception as error:
                evaluation.rule_failed(finding.check_number, finding.node, error)
            else:
                once.append(_once_per_file(finding) if job.part else None)
        problems = list(evaluation.problems.items())
        if tree.abandoned and not diagnostics and job.target.reported:
            text = Text(
                "not checked, and the rule that says why is off", "検査できませんでした(理由を示す規則が無効です)"
            )
            problems.append((path, Problem(text, Place(path))))
        return Outcome(
            reading.format.name,
            diagnostics,
            evaluation.claims,
            sorted(tree.wanted),
            once if job.part else (),
            problems,
            tree.abandoned,
            reading.digest,
            not job.target.reported,
        )


def _is_told(finding: Finding, reading: Reading) -> bool:
    """Not if it is in borrowed text, nor if a byte that did not decode could be its cause."""
    line = finding.span.line
    if line in reading.source.undecodable and not (reading.tree.abandoned or reading.format.skips_undecodable):
        return finding.linked.check.subject == "undecodable"
    return line > 0


def _once(findings: list[Finding]) -> Iterator[Finding]:
    seen = set()
    for finding in findings:
        key = (finding.linked.rule.id, finding.group)
        if finding.group is None or key not in seen:
            seen.add(key)
            yield finding


def _once_per_file(finding: Finding) -> str | None:
    if isinstance(finding.node, File) or (finding.group and isinstance(finding.group[0], File)):
        return finding.linked.rule.id
    return f"{finding.linked.rule.id} {finding.group!r}" if finding.group and not _holds_node(finding.group) else None


def _holds_node(value: Any) -> bool:
    return any(map(_holds_node, value)) if isinstance(value, tuple) else isinstance(value, Node)
