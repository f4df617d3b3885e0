"""Work out a file's fixed content. A large file is fixed part by part, as it is checked."""

from __future__ import annotations

import os
from collections import Counter
from collections.abc import Iterator, Sequence
from functools import partial
from typing import TYPE_CHECKING, NamedTuple

from validator.config.setup import Setup
from validator.diagnostic import Diagnostic, Fix
from validator.engine import GZIP_MAGIC, Inspector, Job, Overlay, ParsedFile, Part, RunOptions, Target, run
from validator.fixing import splicing
from validator.fixing.rounds import Rounds, Version
from validator.source import decode

if TYPE_CHECKING:
    from validator.engine import ReferenceIndex


class Repair(NamedTuple):
    before: bytes
    after: bytes
    fixed: int
    withheld: int
    """How many fixes were left out because they cannot be stored, or would add a finding."""
    texts: Sequence[tuple[str, str]] = ()
    """The text before and after, in runs of whole lines."""
    private: bool = False


class Repairer:
    def __init__(
        self, setup: Setup, unsafe: bool, overlay: Overlay | None = None, reference: ReferenceIndex | None = None
    ) -> None:
        self._setup, self._unsafe, self._overlay = setup, unsafe, overlay or {}
        self._inspector = Inspector(setup, overlay, reference=reference)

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
                return Repair(data, data, 0, len(reported))
        rounds = Rounds(partial(self._check, target), self.allows)
        return _repaired(rounds, data, reported)

    def _check(self, target: Target, data: bytes) -> Version | None:
        checked = self._inspector.check(target, data)
        return checked and _version(data, *checked)

    def _check_part(self, job: Job, encoding: str, data: bytes) -> Version | None:
        checked = self._inspector.check_part(job, data.decode(encoding))
        return checked and _version(data, *checked)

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
                pieces.append(Repair(stored, stored, 0, 0, [(text, text)]))
        fixed, withheld = sum(piece.fixed for piece in pieces), sum(piece.withheld for piece in pieces)
        texts, private = [pair for piece in pieces for pair in piece.texts], any(piece.private for piece in pieces)
        after = b"".join(piece.after for piece in pieces)
        del pieces, parts, jobs[:]  # each holds the whole file
        for fix in (found.fix for found in reported if found.fix and found.fix.save_as):
            after, gone = self._with_new_storage(target, after, fix)
            fixed, withheld = fixed + gone, withheld + (not gone)
        return Repair(data, after, fixed, withheld, texts, private)

    def _with_new_storage(self, target: Target, data: bytes, fix: Fix) -> tuple[bytes, int]:
        """Change a large file's encoding, BOM or line ends. Return the bytes, and how many findings that removes."""
        try:
            trial = b"".join(self._parts_with_new_storage(target, data, fix))
        except splicing.Unfixable:
            return data, 0
        before, after = self._counts(target, data), self._counts(target, trial)
        return (trial, before.total() - after.total()) if after < before else (data, 0)

    def _parts_with_new_storage(self, target: Target, data: bytes, fix: Fix) -> Iterator[bytes]:
        parts = [job.part for job in self._inspector.parts(target, data) if job.part]
        if not parts or fix.edits:
            raise splicing.Unfixable
        for part, stored in zip(parts, _stored_parts(data, parts), strict=True):
            source = decode(target.path, part.text)
            source.encoding, source.first_line = part.encoding, part.first_line
            yield splicing.apply(stored, source, [fix])

    def _counts(self, target: Target, data: bytes) -> Counter[str]:
        overlay = {**self._overlay, os.path.abspath(target.path): data}
        report = run(self._setup, [target.path], RunOptions(overlay=overlay))
        return Counter(rule for rule, _ in report.counts.elements())


def _version(data: bytes, parsed: ParsedFile, findings: list[tuple[Diagnostic, Fix | None]]) -> Version:
    """Keep the result of a check without its nodes, which take far more memory than the rest."""
    parsed.format.break_cycles(parsed.tree)
    return Version(data, parsed.source, findings, parsed.tree.abandoned, parsed.private)


def _repaired(rounds: Rounds, data: bytes, reported: Sequence[Diagnostic]) -> Repair:
    if (first := rounds.check(data)) is None:
        return Repair(data, data, 0, len(reported))
    last, withheld = rounds.run(first, reported)
    fixed = len(first.findings) - len(last.findings)
    return Repair(data, last.data, fixed, withheld, [(first.source.text, last.source.text)], first.private)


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
