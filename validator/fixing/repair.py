"""Work out a file's fixed content. A large file is fixed part by part, as it is checked."""

from __future__ import annotations

import os
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from functools import partial
from typing import NamedTuple

from validator.config.setup import Setup
from validator.diagnostic import Diagnostic, Fix
from validator.engine import GZIP_MAGIC, Findings, Inspector, Job, Overlay, ParsedFile, Part, RunOptions, Target, run
from validator.fixing import splicing
from validator.fixing.rounds import CANNOT_STORE, NO_EFFECT, HeldBack, Rounds, Version, harm
from validator.source import decode
from validator.wording import Text

_Checked = tuple[ParsedFile, list[tuple[Diagnostic, Fix | None]]] | None


class Repair(NamedTuple):
    before: bytes
    after: bytes
    fixed: int
    held_back: Sequence[HeldBack] = ()
    texts: Sequence[tuple[str, str]] = ()
    """The text before and after, in runs of whole lines."""
    private: bool = False


class Repairer:
    def __init__(
        self, setup: Setup, unsafe: bool, overlay: Overlay | None = None, findings: Findings | None = None
    ) -> None:
        reference, jobs = (findings.reference, findings.jobs) if findings else (None, None)
        self._setup, self._unsafe, self._overlay = setup, unsafe, overlay or {}
        self._inspector = Inspector(setup, overlay, reference=reference, jobs=jobs)
        self._configured = _as_configured(setup)
        self._guard = self._configured and Inspector(self._configured, overlay, jobs=jobs)

    def allows(self, fix: Fix) -> bool:
        return fix.safe or self._unsafe

    def can_rewrite(self, data: bytes) -> bool:
        """A file that is compressed, or beyond the size limit, is never fixed."""
        return not data.startswith(GZIP_MAGIC) and len(data) <= self._setup.limits.document_size

    def repair(self, target: Target, data: bytes, reported: Sequence[Diagnostic]) -> Repair:
        """Apply the fixes of these findings, which a run on `data` reported, and no others."""
        reported = [found for found in reported if found.fix and self.allows(found.fix)]
        if jobs := self._inspector.parts(target, data):
            try:
                return self._repair_large(target, data, jobs, reported)
            except splicing.Unfixable:
                return _unchanged(data, reported)
        rounds = Rounds(partial(self._check, target), self.allows)
        return _repaired(rounds, data, reported)

    def _check(self, target: Target, data: bytes) -> Version | None:
        return self._version(data, lambda inspector: inspector.check(target, data))

    def _check_part(self, job: Job, encoding: str, data: bytes) -> Version | None:
        return self._version(data, lambda inspector: inspector.check_part(job, data.decode(encoding)))

    def _version(self, data: bytes, check: Callable[[Inspector], _Checked]) -> Version | None:
        """Keep the result of a check without its nodes, which take far more memory than the rest."""
        if (checked := check(self._inspector)) is None:
            return None
        (parsed, findings), configured = checked, Counter[str]()
        parsed.format.break_cycles(parsed.tree)
        if self._guard and (guarded := check(self._guard)):
            configured.update(found.rule for found, _ in guarded[1])
            parsed.format.break_cycles(guarded[0].tree)
        return Version(data, parsed.source, findings, parsed.tree.abandoned, parsed.private, configured)

    def _repair_large(self, target: Target, data: bytes, jobs: list[Job], reported: list[Diagnostic]) -> Repair:
        edited = [found for found in reported if found.fix and not found.fix.save_as]
        parts = [job.part for job in jobs if job.part]
        ends = [*(part.first_line for part in parts[1:]), float("inf")]
        pieces = []
        for job, part, end, stored in zip(jobs, parts, ends, _stored_parts(data, parts), strict=True):
            if own := [found for found in edited if part.first_line <= found.line < end]:
                check = partial(self._check_part, job, part.encoding)
                pieces.append(_repaired(Rounds(check, lambda fix: self.allows(fix) and not fix.save_as), stored, own))
            else:
                text = decode(target.path, part.text).text
                pieces.append(Repair(stored, stored, 0, (), [(text, text)]))
        fixed, held_back = sum(piece.fixed for piece in pieces), list(_held_back_in(pieces))
        texts, private = [pair for piece in pieces for pair in piece.texts], any(piece.private for piece in pieces)
        after = b"".join(piece.after for piece in pieces)
        del pieces, parts, jobs[:]  # each holds the whole file
        for found in reported:
            if found.fix and found.fix.save_as:
                stored_anew = self._with_new_storage(target, after, found.fix)
                if isinstance(stored_anew, Text):
                    held_back.append(HeldBack.of(found, stored_anew))
                else:
                    after, fixed = stored_anew.after, fixed + stored_anew.fixed
        return Repair(data, after, fixed, held_back, texts, private)

    def _with_new_storage(self, target: Target, data: bytes, fix: Fix) -> Repair | Text:
        """Change a large file's encoding, BOM or line ends, or say why not."""
        try:
            trial = b"".join(self._parts_with_new_storage(target, data, fix))
        except splicing.Unfixable:
            return CANNOT_STORE
        before, after = (self._counts(self._setup, target, one) for one in (data, trial))
        reason = NO_EFFECT if after == before else harm(before, after)
        if self._configured and not reason:
            reason = harm(self._counts(self._configured, target, data), self._counts(self._configured, target, trial))
        return reason or Repair(data, trial, before.total() - after.total())

    def _parts_with_new_storage(self, target: Target, data: bytes, fix: Fix) -> Iterator[bytes]:
        parts = [job.part for job in self._inspector.parts(target, data) if job.part]
        if not parts or fix.edits:
            raise splicing.Unfixable
        for part, stored in zip(parts, _stored_parts(data, parts), strict=True):
            source = decode(target.path, part.text)
            source.encoding, source.first_line = part.encoding, part.first_line
            yield splicing.apply(stored, source, [fix])

    def _counts(self, setup: Setup, target: Target, data: bytes) -> Counter[str]:
        overlay = {**self._overlay, os.path.abspath(target.path): data}
        report = run(setup, [target.path], RunOptions(overlay=overlay))
        return Counter(rule for rule, _ in report.counts.elements())


def _as_configured(setup: Setup) -> Setup | None:
    """Return the setup of a plain check, if the run has other rules. It has no reference to compare documents with."""
    if not (setup.request.select or setup.request.ignore or setup.request.review):
        return None
    plain = Setup(setup.request._replace(select=(), ignore=(), review=None), setup.config)
    comparing = [rule.id for rule in plain.review_rules.named.values() if any(one.comparison for one in rule.checks)]
    return Setup(plain.request._replace(ignore=tuple(comparing)), setup.config) if comparing else plain


def _unchanged(data: bytes, reported: Sequence[Diagnostic]) -> Repair:
    return Repair(data, data, 0, [HeldBack.of(found, CANNOT_STORE) for found in reported])


def _held_back_in(pieces: Sequence[Repair]) -> Iterator[HeldBack]:
    """Yield the fixes that the parts of a file lack, on the lines that they have after the parts above are fixed."""
    added = 0
    for piece in pieces:
        yield from (one._replace(line=one.line + added) for one in piece.held_back)
        added += sum(new.count("\n") - old.count("\n") for old, new in piece.texts)


def _repaired(rounds: Rounds, data: bytes, reported: Sequence[Diagnostic]) -> Repair:
    if (first := rounds.check(data)) is None:
        return _unchanged(data, reported)
    last, held_back = rounds.run(first, reported)
    fixed = len(first.findings) - len(last.findings)
    return Repair(data, last.data, fixed, held_back, [(first.source.text, last.source.text)], first.private)


def _stored_parts(data: bytes, parts: Sequence[Part]) -> Iterator[bytes]:
    """Yield the bytes of each part. They are cut from `data`, since encoding the text again could change them."""
    start = 0
    for part in parts:
        try:
            stored = data[start : (start := start + len(part.text.encode(part.encoding)))]
            if stored.decode(part.encoding) != part.text:
                raise splicing.Unfixable
        except UnicodeError:
            raise splicing.Unfixable from None
        yield stored
    if start != len(data):
        raise splicing.Unfixable
