"""The result cache: one entry for each folder, and one for each part of a large file."""

from __future__ import annotations

import os

from validator import cache
from validator.engine.check.outcome import Outcome
from validator.engine.inputs.jobs import Job
from validator.engine.inputs.reader import Reader

_MOST_OPEN_FOLDERS = 256


class ResultCache:
    def __init__(self, reader: Reader) -> None:
        self._reader = reader
        self._folders: dict[str, dict[str, Outcome]] = {}
        self._changed: set[str] = set()
        self._served_parts: set[bytes] = set()
        """The digests of the parts that came from the cache, and need not be written back."""

    def _folder(self, folder: str) -> dict[str, Outcome]:
        if folder not in self._folders:
            if len(self._folders) >= _MOST_OPEN_FOLDERS:
                self.save()
            self._folders[folder] = cache.load(("results", os.path.abspath(folder))) or {}
        return self._folders[folder]

    def get(self, job: Job) -> Outcome | None:
        folder, name = os.path.split(job.target.path)
        stored: Outcome | None = cache.load(_part_key(job)) if job.part else self._folder(folder).get(name)
        if stored is None or (stored.keys_only and job.target.reported):
            return None
        if stored.digest != self._reader.digest(job):
            return None
        if job.part:
            self._served_parts.add(stored.digest)
        return stored

    def put(self, job: Job, outcome: Outcome) -> None:
        if outcome.problems or not outcome.digest or self._reader.files.is_overlaid(job.target.path):
            return
        if job.part:
            if outcome.digest not in self._served_parts:
                cache.store(_part_key(job), outcome)
            return
        folder, name = os.path.split(job.target.path)
        if self._folder(folder).get(name) is not outcome:
            self._folder(folder)[name] = outcome
            self._changed.add(folder)

    def save(self) -> None:
        """Two runs at once may overwrite each other's entries, which only costs time."""
        for folder in self._changed:
            cache.store(("results", os.path.abspath(folder)), self._folders[folder])
        self._folders.clear()
        self._changed.clear()


def _part_key(job: Job) -> object:
    return ("part", os.path.abspath(job.target.path), job.part and job.part.number)
