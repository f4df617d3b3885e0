"""From a job to its nodes: bytes, companions, decoding and the format's reader."""

import re
from collections.abc import Iterator, Mapping, Sequence
from typing import TYPE_CHECKING, NamedTuple

from validator import formats
from validator.config.setup import Setup
from validator.diagnostic import Span
from validator.engine.inputs.dependencies import Dependencies
from validator.engine.inputs.files import START, BadGzip, Files, Overlay
from validator.engine.inputs.jobs import EarlierText, Job, Part, Target
from validator.formats.file_type import FileType
from validator.limits import Limits
from validator.model import Format, LimitExceeded, ReadContext, Tree
from validator.model.file import File
from validator.source import Source, decode

if TYPE_CHECKING:
    from validator.model.listing import AnnotatedText

_SNIFFED_BYTES = 1_000_000


class ParsedFile(NamedTuple):
    format: Format
    source: Source
    tree: Tree
    digest: bytes = b""

    @property
    def private(self) -> bool:
        return self.tree.privacy.private

    def annotated_sentences(self) -> "list[AnnotatedText]":
        return [] if self.tree.abandoned else self.format.annotated_sentences(self.tree)


def earlier_sentences(job: Job, earlier: ParsedFile, today: "Sequence[AnnotatedText]") -> "list[AnnotatedText]":
    """List the sentences that today's can be paired with: not another part's, unless today's refer to them."""
    foreign, named = job.earlier.foreign if job.earlier else (), {one.id for one in today if one.is_elsewhere}
    path = earlier.source.path
    return [one for one in earlier.annotated_sentences() if (path, one.lines[0]) not in foreign or one.id in named]


class _Companions(Mapping[str, Source]):
    """The companions of a file, by role. Each is decoded on first use, since some matter only after a finding."""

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
        """Whether parsed files need their digest, for the result cache."""
        self.files = Files(setup.limits, overlay)
        self.dependencies = Dependencies(setup, self.files)
        self.options = self.dependencies.options

    def digest(self, job: Job) -> bytes | None:
        """Return what `ParsedFile.digest` would be, without parsing. None if it cannot be known so."""
        path, name, _, _ = job.target
        try:
            return self.dependencies.digest(job, self._data(job), self._companions(path, name)) if name else None
        except (OSError, BadGzip, LimitExceeded):
            return None

    def read(self, job: Job) -> ParsedFile | None:
        """Parse the file or part of a job. Return None if the file is passed over."""
        try:
            return self._read(job)
        except (BadGzip, LimitExceeded) as error:
            return (
                None if job.target.optional and self._is_other_content(job.target) else self.refused(job.target, error)
            )

    def read_earlier(self, job: Job) -> list[ParsedFile]:
        """Parse the earlier version of a job."""
        jobs, contents, passages, *_ = job.earlier or EarlierText((), {}, {})
        reader, found = Reader(self.setup, contents), []
        for one in jobs:
            parsed = reader.read(one)
            names = parsed.tree.unresolved if parsed else ()
            if elsewhere := [passage for name in names for passage in passages.get(name, ())]:
                parsed = reader.read(one._replace(elsewhere=elsewhere))
            found += [parsed] if parsed else []
        return found

    def _is_other_content(self, target: Target) -> bool:
        """Tell from its start that a file which cannot be read whole is not in the format."""
        format = formats.get(target.format or formats.ANY)
        try:
            with self.files.open(target.path) as stream:
                return not FileType(format.decode(target.path, stream.read(_SNIFFED_BYTES), None).text).is_in(
                    format.name
                )
        except (BadGzip, LimitExceeded):
            return False

    def refused(self, target: Target, error: BadGzip | LimitExceeded) -> ParsedFile:
        tree = Tree(self.setup.limits)
        if isinstance(error, LimitExceeded):
            tree.abandon("limit", error.span, name=error.limit, value=getattr(self.setup.limits, error.limit))
        else:
            tree.abandon("bad-gzip", START)
        return ParsedFile(formats.get(target.format or formats.ANY), Source(target.path, ""), tree)

    def _data(self, job: Job) -> bytes | str:
        return job.part.text if job.part else self.files.read(job.target.path, job.size)

    def _companions(self, path: str, name: str) -> dict[str, tuple[str, bytes | str]]:
        others = self.dependencies.companions(path, name)
        return {role: (other, self.files.read(other)) for role, other in others.items()}

    def _read(self, job: Job) -> ParsedFile | None:
        path, name, optional, _ = job.target
        limits, encoding = self.setup.limits, self.setup.settings_for(path).encoding
        data = self._data(job)
        name = name or FileType(decode(path, data, encoding).text).format or formats.ANY
        beside = self._companions(path, name)
        format = formats.get(name)
        source = part_source(path, job.part) if job.part else format.decode(path, data, encoding)
        if optional and not FileType(source.text).is_in(name):
            return None
        digest = self.dependencies.digest(job, data, beside) if self.digests else b""
        if tree := _unreadable(source, format, limits):
            # Nothing is known about such a file, so its text is not quoted.
            return ParsedFile(format, Source(path, ""), tree, digest)
        source.identity = self.setup.identity(path)
        companions = _Companions(format, beside, encoding)
        context = ReadContext(self.options(name, path), limits, companions, job.part and job.part.survey, job.elsewhere)
        tree = format.read(source, context)
        for span in () if tree.abandoned else source.undecodable.values():
            tree.fault("undecodable", span, **source.encodings())
        return ParsedFile(format, source, tree, digest)


_MOST_UNDECODABLE_LINES = 20


def _unreadable(source: Source, format: Format, limits: Limits) -> Tree | None:
    """If a file is not worth reading line by line, return a tree with the one fault that says why."""
    text, first = source.text, source.first_line
    start, file_type = Span.of(first, 0, 0), FileType(text, source.path)
    if file_type.is_lfs_pointer:
        return Tree(limits).abandon("lfs-pointer", source.line_span(first))
    if file_type.is_binary(source.is_plain_utf8):
        return Tree(limits).abandon("binary", start)
    if source.label_fault:
        return Tree(limits).abandon(source.label_fault[0], start, label=source.label_fault[1])
    if len(source.undecodable) > _MOST_UNDECODABLE_LINES:
        span = next(iter(source.undecodable.values()))
        return Tree(limits).abandon("mostly-undecodable", span, count=len(source.undecodable), **source.encodings())
    if "\n=======\n" in text and (marker := re.search(r"(?m)^(?:<{7}|>{7})(?: |$)", text)):
        return Tree(limits).abandon("conflict-marker", Span.of(first + text.count("\n", 0, marker.start()), 0, 7))
    if relative := file_type.unsupported_format:
        return Tree(limits).abandon(relative, start)
    is_other_content = first == 1 and not file_type.is_in(format.name)
    if is_other_content and (stage := file_type.earlier_stage):
        return Tree(limits).abandon(stage, start)
    sort = file_type.kind_of_prose(_is_named_as_data(source, format)) if first == 1 else None
    if sort == "example":
        return Tree(limits).abandon("prose", start)
    if sort == "plain" and not format.reports_plain_text:
        return Tree(limits).abandon("plain-text", start)
    if format.name == formats.ANY:
        return Tree(limits).abandon("unknown-format", start, empty=not text.strip())
    if is_other_content and (found := file_type.format):
        return Tree(limits).abandon("other-format", start, expected=format.name, found=found)
    if format.line_based and len(text) > limits.line_length and max(map(len, source.lines)) > limits.line_length:
        number = next(number for number, line in enumerate(source.lines, first) if len(line) > limits.line_length)
        raise LimitExceeded("line_length", Span.of(number, 0, 0))
    return None


def _is_named_as_data(source: Source, format: Format) -> bool:
    """Tell whether the name says that this is corpus data. `input_format` does not: it covers a README too."""
    if formats.extension(source.path) in formats.EXTENSIONS:
        return True
    return format.name != formats.ANY and not File(source, format.name).has_name
