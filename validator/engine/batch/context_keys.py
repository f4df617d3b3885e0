"""The corpus-wide keys of the files that are only context, so that a run looks at none that shares no key with it."""

from __future__ import annotations

import os
import time
from collections.abc import Callable, Iterable, Sequence

from validator import cache
from validator.engine.batch.result_cache import Shelves
from validator.engine.check.evaluation import Claim
from validator.engine.check.outcome import Outcome
from validator.engine.inputs.dependencies import has_companions
from validator.engine.inputs.jobs import Job, Target
from validator.engine.inputs.reader import Reader

SETTLING_NANOSECONDS = 2_000_000_000
"""Some disks keep time this coarsely, so a younger file could change again without a sign."""


class ContextKeys:
    def __init__(self, reader: Reader, use_cache: bool, has_keys: Callable[[Target], bool]) -> None:
        self._reader, self._has_keys = reader, has_keys
        self._shelves = Shelves("keys", reader) if use_cache else None
        self._keys: dict[Target, str] = {}
        """Each file's keys, with a space after each."""
        self._stamps: dict[Target, int] = {}
        self._all: set[str] = set()
        self._holders: dict[str, list[Target]] = {}
        self._called: set[Target] = set()

    def unknown(self, targets: Iterable[Target]) -> list[Target]:
        """The files whose keys must be given to `learn`. The hook waits for this loop, over the whole corpus."""
        unknown, settled = [], time.time_ns() - SETTLING_NANOSECONDS
        settings_for, keys, shelves = self._reader.setup.settings_for, self._keys, self._shelves
        kinds: dict[object, int | None] = {}
        for target in targets:
            path, name, optional, _ = target
            if (kind := (name, optional, settings_for(path))) not in kinds:
                kinds[kind] = self._kind_stamp(target) if self._has_keys(target) else None
            if (stamp := kinds[kind]) is None:
                continue
            keys[target] = ""
            if shelves and stamp and (stamp := self._file_stamp(path, stamp, settled)):
                folder, _, file = path.rpartition("/")
                if (stored := shelves.of(folder).get(file)) and stored[0] == stamp:
                    keys[target] = stored[1]
                    continue
                self._stamps[target] = stamp
            unknown.append(target)
        return unknown

    def _kind_stamp(self, target: Target) -> int:
        """Of the rules and settings. 0 if the keys may depend on more than the file itself."""
        path, name, optional, _ = target
        if name is None or has_companions(name):
            return 0
        facts = f"{name} {optional}".encode() + self._reader.dependencies.settings_digest(path)
        return int.from_bytes(cache.digest(facts)[:7])

    def _file_stamp(self, path: str, kind: int, settled: int) -> int:
        """Of what the disk says of a file. 0 if that cannot stand in for reading it."""
        try:
            status = os.stat(path)
        except OSError:
            return 0
        modified, changed = status.st_mtime_ns, status.st_ctime_ns
        if modified > settled or changed > settled or self._reader.files.is_overlaid(path):
            return 0
        return hash((modified, changed, status.st_size, status.st_ino, kind))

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
