"""The passages that files refer to but do not hold. Each place is read once, however many files refer into it."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from validator import formats
from validator.engine.inputs.files import BadGzip
from validator.engine.inputs.jobs import Target
from validator.engine.inputs.parts import Splitter
from validator.engine.inputs.reader import Reader, part_source
from validator.model import LimitExceeded
from validator.source import Source


class Haystack(NamedTuple):
    """A folder of neighbours, or a large file that one of its own parts refers into."""

    format: str
    path: str
    is_folder: bool


class Passages:
    def __init__(self, reader: Reader, splitter: Splitter) -> None:
        self._reader, self._splitter = reader, splitter
        self._wanted: dict[Haystack, set[str]] = {}
        self._found: dict[Haystack, dict[str, list[Source]]] = {}

    def want(self, haystack: Haystack, names: Iterable[str]) -> None:
        self._wanted.setdefault(haystack, set()).update(names)

    def of(self, haystack: Haystack, names: Iterable[str]) -> list[Source]:
        """Ask only after every `want`."""
        if haystack not in self._found:
            self._found[haystack] = self._search(haystack)
        return [passage for name in names for passage in self._found[haystack].get(name, ())]

    def _search(self, haystack: Haystack) -> dict[str, list[Source]]:
        found: dict[str, list[Source]] = {}
        for path in self._reader.dependencies.neighbours(haystack.path) if haystack.is_folder else [haystack.path]:
            for source in self._sources(path, haystack.format):
                for name, passage in formats.get(haystack.format).passages(source, self._wanted[haystack]):
                    if len(passages := found.setdefault(name, [])) < 2:  # two show that the name is ambiguous
                        passages.append(passage)
        return found

    def _sources(self, path: str, name: str) -> Iterator[Source]:
        encoding = self._reader.setup.settings_for(path).encoding
        try:
            for job in self._splitter.jobs(Target(path, name)):
                if job.part:
                    yield part_source(path, job.part)
                else:
                    yield formats.get(name).decode(path, self._reader.files.read(path), encoding)
        except (OSError, BadGzip, LimitExceeded):
            return  # what it holds stays unresolved, and is reported so
