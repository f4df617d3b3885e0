"""The corpus-wide keys of the files that are only context, so that a run looks at none that shares no key with it."""

from __future__ import annotations

import os
import time
from collections.abc import Iterable, Sequence

from validator.engine.batch.result_cache import Shelves
from validator.engine.check.evaluation import Claim
from validator.engine.check.outcome import Outcome
from validator.engine.inputs.jobs import Job, Target
from validator.engine.inputs.reader import Reader

SETTLING_NANOSECONDS = 2_000_000_000
"""Some disks keep time this coarsely, so a younger file could change again without a sign."""


class ContextKeys:
    def __init__(self, reader: Reader, use_cache: bool) -> None:
        self._reader = reader
        self._shelves = Shelves("keys", reader) if use_cache else None
        self._keys: dict[Target, str] = {}
        """Each file's keys, with a space after each."""
        self._stamps: dict[Target, object] = {}
        self._all: set[str] = set()
        self._holders: dict[str, list[Target]] = {}
        self._called: set[Target] = set()

    def unknown(self, targets: Iterable[Target]) -> list[Target]:
        """The files whose keys must be given to `learn`."""
        unknown, settled = [], time.time_ns() - SETTLING_NANOSECONDS
        for target in targets:
            self._keys[target] = ""
            if self._shelves and (stamp := self._stamp(target, settled)):
                folder, _, name = target.path.rpartition("/")
                known, keys = self._shelves.of(folder).get(name, (None, ""))
                if known == stamp:
                    self._keys[target] = keys
                    continue
                self._stamps[target] = stamp
            unknown.append(target)
        return unknown

    def _stamp(self, target: Target, settled: int) -> object:
        """What the disk says of a file, if that can stand in for reading it."""
        path, name, optional, _ = target
        dependencies = self._reader.dependencies
        if name is None or self._reader.files.is_overlaid(path) or dependencies.companions(path, name):
            return None
        try:
            status = os.stat(path)
        except OSError:
            return None
        times = (status.st_mtime_ns, status.st_ctime_ns)
        if max(times) > settled:
            return None
        return times, status.st_size, status.st_ino, name, optional, dependencies.settings_digest(path)

    def learn(self, targets: list[Target], results: Iterable[tuple[Job, Outcome]]) -> None:
        found: dict[str, list[str]] = {target.path: [] for target in targets}
        failed = set()
        for job, outcome in results:
            found[job.target.path] += (f"{name} " for name, corpus_wide, _ in outcome.claims if corpus_wide)
            if outcome.problems:
                failed.add(job.target.path)
        for target in targets:
            self._keys[target] = keys = "".join(found.pop(target.path))
            if self._shelves and target in self._stamps and target.path not in failed:
                folder, _, name = target.path.rpartition("/")
                self._shelves.put(folder, name, (self._stamps[target], keys))
        if self._shelves:
            self._shelves.save()
        self._all = set("".join(self._keys.values()).split())

    def holders(self, claims: Sequence[Claim]) -> list[Target]:
        """The files that have one of these keys. Each is given once."""
        shared = [name for name, corpus_wide, _ in claims if corpus_wide and name in self._all]
        if shared and not self._holders:
            for target, keys in self._keys.items():
                for name in keys.split():
                    self._holders.setdefault(name, []).append(target)
        found = dict.fromkeys(one for name in shared for one in self._holders[name] if one not in self._called)
        self._called.update(found)
        return list(found)
