"""From a job to its nodes: bytes, companions, decoding and the format's reader."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from typing import NamedTuple

from validator import formats
from validator.config.setup import Setup
from validator.engine.inputs.dependencies import Dependencies
from validator.engine.inputs.files import START, BadGzip, Files, Overlay
from validator.engine.inputs.jobs import Job, Part, Target
from validator.engine.inputs.unreadable import screen
from validator.model import Format, LimitExceeded, ReadContext, Tree
from validator.source import Source, decode

_SNIFFED_BYTES = 1_000_000


class Reading(NamedTuple):
    format: Format
    source: Source
    tree: Tree
    digest: bytes = b""

    @property
    def private(self) -> bool:
        return self.tree.privacy.private


class _Companions(Mapping[str, Source]):
    """Each is decoded when it is first asked for. Some matter only if the file has findings."""

    def __init__(self, format: Format, stored: dict[str, tuple[str, bytes | str]], encoding: str | None) -> None:
        self._format, self._stored, self._encoding = format, stored, encoding
        self._decoded: dict[str, Source] = {}

    def __getitem__(self, role: str) -> Source:
        if role not in self._decoded:
            self._decoded[role] = self._format.decode_companion(*self._stored[role], self._encoding)
        return self._decoded[role]

    def __iter__(self) -> Iterator[str]:
        return iter(self._stored)

    def __len__(self) -> int:
        return len(self._stored)


def part_source(path: str, part: Part) -> Source:
    source = decode(path, part.text)
    source.encoding, source.bom, source.first_line = part.encoding, part.bom, part.first_line
    shift = part.first_line - 1
    source.undecodable = {
        line + shift: span._replace(line=line + shift, end_line=line + shift)
        for line, span in source.undecodable.items()
    }
    return source


class Reader:
    def __init__(self, setup: Setup, overlay: Overlay | None = None, digests: bool = False) -> None:
        self.setup = setup
        self.digests = digests
        """Whether readings need their digest, for the result cache."""
        self.files = Files(setup.limits, overlay)
        self.dependencies = Dependencies(setup, self.files)
        self.options = self.dependencies.options

    def digest(self, job: Job) -> bytes | None:
        """What `Reading.digest` would be, without parsing."""
        path, name, _, _ = job.target
        try:
            return self.dependencies.digest(job, self._data(job), self._companions(path, name)) if name else None
        except (OSError, BadGzip, LimitExceeded):
            return None

    def read(self, job: Job) -> Reading | None:
        """None for a file that is passed over."""
        try:
            return self._read(job)
        except (BadGzip, LimitExceeded) as error:
            return None if job.target.optional and self._is_foreign(job.target) else self.refused(job.target, error)

    def _is_foreign(self, target: Target) -> bool:
        """For a file that cannot be read whole, judge by its start."""
        format = formats.get(target.format or formats.ANY)
        try:
            with self.files.open(target.path) as stream:
                return not format.recognises(format.decode(target.path, stream.read(_SNIFFED_BYTES), None).text)
        except (BadGzip, LimitExceeded):
            return False

    def refused(self, target: Target, error: BadGzip | LimitExceeded) -> Reading:
        tree = Tree(self.setup.limits)
        if isinstance(error, LimitExceeded):
            tree.abandon("limit", error.span, name=error.limit, value=getattr(self.setup.limits, error.limit))
        else:
            tree.abandon("bad-gzip", START)
        return Reading(formats.get(target.format or formats.ANY), Source(target.path, ""), tree)

    def _data(self, job: Job) -> bytes | str:
        return job.part.text if job.part else self.files.read(job.target.path, job.size)

    def _companions(self, path: str, name: str) -> dict[str, tuple[str, bytes | str]]:
        others = self.dependencies.companions(path, name)
        return {role: (other, self.files.read(other)) for role, other in others.items()}

    def _read(self, job: Job) -> Reading | None:
        path, name, optional, _ = job.target
        limits, encoding = self.setup.limits, self.setup.settings_for(path).encoding
        data = self._data(job)
        name = name or formats.recognise(decode(path, data, encoding).text) or formats.ANY
        beside = self._companions(path, name)
        format = formats.get(name)
        source = part_source(path, job.part) if job.part else format.decode(path, data, encoding)
        if optional and not format.recognises(source.text):
            return None
        digest = self.dependencies.digest(job, data, beside) if self.digests else b""
        if tree := screen(source, format, limits):
            # Nothing is known about such a file, so its text is not quoted.
            return Reading(format, Source(path, ""), tree, digest)
        source.identity = self.setup.identity(path)
        companions = _Companions(format, beside, encoding)
        context = ReadContext(self.options(name, path), limits, companions, job.part and job.part.survey, job.elsewhere)
        tree = format.read(source, context)
        for span in () if tree.abandoned else source.undecodable.values():
            tree.fault("undecodable", span, **source.encodings())
        return Reading(format, source, tree, digest)
