"""The result cache: one entry for each folder, and one for each part of a large file."""

from __future__ import annotations

import os
import pickle
from typing import Any

from validator import cache
from validator.engine.check.checker import Outcome
from validator.engine.inputs.jobs import Job
from validator.engine.inputs.reader import Reader

_MOST_OPEN_FOLDERS = 256


class FolderCache:
    """Caches a value for each file, in one entry for each folder. The values of deleted files are dropped."""

    def __init__(self, purpose: str, reader: Reader) -> None:
        self._reader = reader
        self._purpose = (purpose, reader.setup.request.cache_key())
        self._open: dict[str, dict[str, Any]] = {}
        self._changed: set[str] = set()

    def _keys(self, folder: str) -> tuple[object, object]:
        """Return the key of the folder's entry, and a key by which another checkout of the project finds that entry."""
        setup = self._reader.setup
        location = setup.locations.of_folder(folder)
        return (self._purpose, location), (self._purpose, "checkout", setup.identity_of(location))

    def of(self, folder: str) -> dict[str, Any]:
        if folder not in self._open:
            if len(self._open) >= _MOST_OPEN_FOLDERS:
                self.save()
            own, pointer = self._keys(folder)
            stored = cache.load(own) or ((other := cache.load(pointer)) and cache.load(other)) or {}
            present = self._reader.files.files_in(folder)
            self._open[folder] = {name: value for name, value in stored.items() if name in present}
            if len(self._open[folder]) < len(stored):
                self._changed.add(folder)
        return self._open[folder]

    def put(self, folder: str, name: str, value: object) -> None:
        self.of(folder)[name] = value
        self._changed.add(folder)

    def save(self) -> None:
        """Write the changed entries. Two runs at once may overwrite each other's, which only costs time."""
        for folder in self._changed:
            own, pointer = self._keys(folder)
            cache.store(own, self._open[folder])
            cache.store(pointer, own)
        self._open.clear()
        self._changed.clear()


class ResultCache:
    def __init__(self, reader: Reader, purpose: str) -> None:
        self._reader = reader
        self._folders = FolderCache(purpose, reader)
        self._served: set[tuple[bytes, bool]] = set()
        """The outcomes that came from the cache, and need not be written back."""

    def get(self, job: Job) -> Outcome | None:
        folder, name = os.path.split(job.target.path)
        packed = None if job.part else self._folders.of(folder).get(name)
        if not (job.part or packed) or not (digest := self._reader.digest(job)):
            return None
        stored: tuple[str, Outcome] | None = pickle.loads(packed) if packed else cache.load(("part", digest))
        if stored is None or stored[1].digest != digest or (stored[1].keys_only and job.target.reported):
            return None
        path, outcome = stored
        self._served.add((digest, outcome.keys_only))
        return outcome if path == job.target.path else _renamed(outcome, path, job.target.path)

    def put(self, job: Job, outcome: Outcome) -> None:
        """Store an outcome. One without a digest is never stored: it may quote a private file."""
        path = job.target.path
        if outcome.problems or not outcome.digest or (outcome.digest, outcome.keys_only) in self._served:
            return
        if self._reader.files.is_overlaid(path):
            return
        if job.part:
            cache.store(("part", outcome.digest), (path, outcome))
        else:  # packed, so that a run on one file does not build the results of its whole folder
            self._folders.put(*os.path.split(path), pickle.dumps((path, outcome), pickle.HIGHEST_PROTOCOL))

    def save(self) -> None:
        self._folders.save()


def _renamed(outcome: Outcome, old: str, new: str) -> Outcome:
    """Give a stored outcome the path by which this run names the file."""
    diagnostics = [
        found._replace(
            path=new, related=tuple(other._replace(path=new) if other.path == old else other for other in found.related)
        )
        for found in outcome.diagnostics
    ]
    return outcome._replace(diagnostics=diagnostics)
