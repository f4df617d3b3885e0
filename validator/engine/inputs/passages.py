"""Find the passages of other files that a file refers to. Each place is searched once for all who refer to it."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from validator import formats
from validator.engine.inputs.files import BadGzip
from validator.engine.inputs.jobs import Target
from validator.engine.inputs.parts import Splitter
from validator.engine.inputs.reader import Reader, part_source
from validator.model import LimitExceeded
from validator.source import Source


class SearchArea(NamedTuple):
    """A folder of neighbours, or a large file that one of its own parts refers into."""

    format: str
    path: str
    is_folder: bool


class Passages:
    def __init__(self, reader: Reader, splitter: Splitter) -> None:
        self._reader, self._splitter = reader, splitter
        self._wanted: dict[SearchArea, set[str]] = {}
        self._found: dict[SearchArea, dict[str, list[Source]]] = {}

    def want(self, area: SearchArea, names: Iterable[str]) -> None:
        self._wanted.setdefault(area, set()).update(names)

    def of(self, area: SearchArea, names: Iterable[str]) -> list[Source]:
        """Return the passages that define these names. Call it only after the last call of `want`."""
        if area not in self._found:
            self._found[area] = self._search(area)
        return [passage for name in names for passage in self._found[area].get(name, ())]

    def _search(self, area: SearchArea) -> dict[str, list[Source]]:
        found: dict[str, list[Source]] = {}
        for path in self._reader.dependencies.neighbours(area.path) if area.is_folder else [area.path]:
            for source in self._sources(path, area.format):
                for name, passage in formats.get(area.format).passages(source, self._wanted[area]):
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
