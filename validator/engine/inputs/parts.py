"""Cut a large file into parts of whole documents, so that memory does not grow with the file."""

from __future__ import annotations

import io
from collections import Counter
from collections.abc import Iterable, Iterator
from typing import Any

from validator import formats
from validator.diagnostic import Span
from validator.engine.inputs.jobs import Job, Part, Target
from validator.engine.inputs.reader import Reader
from validator.formats.file_type import FileType
from validator.model import Format, LimitExceeded
from validator.source import MARK_BAD_BYTES, choose_encoding, decode

LARGE_FILE = 3_000_000
"""A file of up to this many bytes is read whole."""
PART_CHARACTERS = 150_000


class Splitter:
    def __init__(self, reader: Reader) -> None:
        self._reader = reader
        self._limits = reader.setup.limits
        self._plans: dict[str, tuple[Format, str, Any] | None] = {}
        self._line_counts: dict[str, int] = {}

    def jobs(self, target: Target) -> Iterator[Job]:
        """Yield the jobs of a file, the same at each call. Raises what `Files.open` raises, and `LimitExceeded`."""
        size = self._reader.files.size(target.path)
        if size <= LARGE_FILE and not target.path.lower().endswith(".gz"):
            yield Job(target, size)
            return
        if target.path not in self._plans:
            self._plans[target.path] = self._plan(target)
        if plan := self._plans[target.path]:
            yield from self._parts(target._replace(format=plan[0].name, optional=False), *plan)
        else:
            yield Job(target, size)

    def fraction_read(self, job: Job) -> float:
        """Estimate how far into its file a job starts, from 0 to 1."""
        return job.part.first_line / self._line_counts[job.target.path] if job.part else 0.0

    def _plan(self, target: Target) -> tuple[Format, str, Any] | None:
        with self._reader.files.open(target.path) as stream:
            head = stream.read(LARGE_FILE + 1)
        if len(head) <= LARGE_FILE:
            return None
        head = head[: max(head.rfind(b"\n"), head.rfind(b"\r")) + 1 or None]
        encoding = choose_encoding(head, self._reader.setup.settings_for(target.path).encoding)
        file_type = FileType(decode(target.path, head, encoding).text)
        format = formats.get(target.format or file_type.format or formats.ANY)
        if target.optional and not file_type.is_in(format.name):
            return None
        survey = format.survey(decode(target.path, piece).text for piece in self._pieces(target.path, encoding))
        return None if survey is None else (format, encoding, survey)

    def _pieces(self, path: str, encoding: str) -> Iterator[str]:
        """Read a file in pieces of whole lines, with their own line ends."""
        line = 1
        with io.TextIOWrapper(self._reader.files.open(path), encoding, MARK_BAD_BYTES, newline="") as stream:
            while piece := stream.read(PART_CHARACTERS):
                rest = stream.readline(self._limits.line_length + 2)
                line += _count_lines(piece)
                if len(rest) > self._limits.line_length + 1:
                    raise LimitExceeded("line_length", Span.of(line, 0, 0))
                line += _count_lines(rest) - (piece.endswith("\r") and rest == "\n" and "\n" not in piece)
                yield piece + rest
        self._line_counts[path] = line

    def _parts(self, target: Target, format: Format, encoding: str, survey: Any) -> Iterator[Job]:
        held: list[str] = []
        number, line, bom = 0, 1, False

        def job(text: str) -> Job:
            nonlocal number, line, bom
            bom = bom or (number == 0 and text.startswith("\ufeff"))
            part = Part(number, text, line, encoding, bom, survey)
            number, line = number + 1, line + _count_lines(text)
            return Job(target, len(text), part)

        for piece in _by_content(self._pieces(target.path, encoding)):
            # Both line ends are one character, so offsets hold.
            cut = format.last_cut(piece if "\n" in piece else piece.replace("\r", "\n"), survey)
            if cut:
                yield job("".join([*held, piece[:cut]]))
                held = []
            held.append(piece[cut:])
            if sum(map(len, held)) > self._limits.document_size:
                raise LimitExceeded("document_size", Span.of(line, 0, 0))
        if rest := "".join(held):
            yield job(rest)


def _by_content(pieces: Iterable[str]) -> Iterator[str]:
    """Cut the text again at places that its content chooses, so that an edit does not move the later cuts."""
    held, least = "", PART_CHARACTERS // 2
    for piece in pieces:
        held += piece
        while len(held) > 3 * least:
            end = _chosen_line_end(held, least, 3 * least)
            yield held[:end]
            held = held[end:]
    if held:
        yield held


def _chosen_line_end(text: str, start: int, stop: int) -> int:
    import zlib

    ending = "\n" if "\n" in text else "\r"
    counts = Counter(text[start:stop].split(ending)[1:-1])
    lines = [line for line, count in counts.items() if count == 1] or [*counts]
    if not lines:
        return len(text)
    line = ending + min(lines, key=lambda line: zlib.crc32(line.encode(errors="replace"))) + ending
    return text.index(line, start) + len(line)


def _count_lines(text: str) -> int:
    return text.count("\n") or text.count("\r")
