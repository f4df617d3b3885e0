"""The keys of `unique` checks that span files: where each was used first, and which context files have which."""

from __future__ import annotations

import pickle
import time
from collections.abc import Callable, Container, Iterable, Sequence
from typing import Any

from validator import cache
from validator.engine.batch.result_cache import FolderCache
from validator.engine.check.checker import Outcome
from validator.engine.check.evaluation import KeyUse
from validator.engine.inputs.dependencies import has_companions
from validator.engine.inputs.jobs import Job, Repeats, Target
from validator.engine.inputs.reader import Reader

MOST_IN_MEMORY = 100_000
_MOST_SEARCHES = 10


class FirstUses:
    def __init__(self) -> None:
        self._first: dict[str, tuple[str, tuple[int, ...]]] = {}
        self._database: Any = None

    def add(self, path: str, key_uses: Sequence[KeyUse]) -> Repeats:
        """Record the keys that a file uses. Return those that were used before, each with its first place."""
        repeats = {}
        for name, corpus_wide, span in key_uses:
            key = name if corpus_wide else f"{name} {path!a}"
            if first := self._first.get(key) or (self._database and self._stored(key)):
                repeats[name] = first
            else:
                self._first[key] = (path, span)
        if len(self._first) > MOST_IN_MEMORY:
            self._spill()
        return repeats

    def _stored(self, key: str) -> tuple[str, tuple[int, ...]] | None:
        row = self._database.execute("SELECT place FROM first WHERE key = ?", (key,)).fetchone()
        if row is None:
            return None
        path, span = pickle.loads(row[0])
        return path, span

    def _spill(self) -> None:
        import sqlite3

        if self._database is None:
            self._database = sqlite3.connect("")  # on disk, and deleted when closed
            self._database.execute("CREATE TABLE first (key TEXT PRIMARY KEY, place BLOB) WITHOUT ROWID")
        rows = ((key, pickle.dumps(self._first[key])) for key in sorted(self._first))
        with self._database:
            self._database.executemany("INSERT INTO first VALUES (?, ?)", rows)
        self._first.clear()

    def close(self) -> None:
        if self._database is not None:
            self._database.close()


class ContextKeys:
    def __init__(self, reader: Reader, use_cache: bool, has_keys: Callable[[Target], bool]) -> None:
        self._reader, self._has_keys = reader, has_keys
        self._folders = FolderCache("keys", reader) if use_cache else None
        self._keys: dict[Target, str] = {}
        """The keys of each file, with a space after each. One string takes far less memory than a list."""
        self._stamps: dict[Target, int] = {}
        self._all: Container[str] = ""
        """All those keys. Searching one text for the keys of a file or two is quicker than making a set."""
        self._asked = 0
        self._files_with: dict[str, list[Target]] = {}
        self._yielded: set[Target] = set()

    def unknown(self, targets: Iterable[Target]) -> list[Target]:
        """Return the files whose keys are not cached, and must be given to `learn`.

        The hook runs this loop over the whole corpus, so it is written for speed.
        """
        unknown, now = [], time.time_ns()
        settings_for, keys, folders = self._reader.setup.settings_for, self._keys, self._folders
        disk_path = self._reader.files.disk_path
        kinds: dict[object, int | None] = {}
        for target in targets:
            path, name, optional, _ = target
            if (kind := (name, optional, settings_for(path))) not in kinds:
                kinds[kind] = self._kind_stamp(target) if self._has_keys(target) else None
            if (stamp := kinds[kind]) is None:
                continue
            if folders and stamp and (on_disk := disk_path(path)) and (own := cache.file_stamp(on_disk, now)):
                stamp ^= own
                folder, _, file = path.rpartition("/")
                if (stored := folders.of(folder).get(file)) and stored[0] == stamp:
                    keys[target] = stored[1]
                    continue
                self._stamps[target] = stamp
            keys[target] = ""
            unknown.append(target)
        return unknown

    def _kind_stamp(self, target: Target) -> int:
        """Hash the file's format, rules and settings. Return 0 if its keys may also depend on other files."""
        if target.format is None or has_companions(target.format):
            return 0
        facts = ascii(target._replace(path="")).encode() + self._reader.dependencies.settings_digest(target.path)
        return int.from_bytes(cache.digest(facts)[:7])

    def learn(self, targets: list[Target], results: Iterable[tuple[Job, Outcome]]) -> None:
        found: dict[str, list[str]] = {target.path: [] for target in targets}
        failed = set()
        for job, outcome in results:
            found[job.target.path] += (f"{name} " for name, corpus_wide, _ in outcome.key_uses if corpus_wide)
            if outcome.problems:
                failed.add(job.target.path)
        for target in targets:
            self._keys[target] = keys = "".join(found.pop(target.path))
            if self._folders and target in self._stamps and target.path not in failed:
                folder, _, name = target.path.rpartition("/")
                self._folders.put(folder, name, (self._stamps[target], keys))
        if self._folders:
            self._folders.save()
        self._all = "".join(self._keys.values())

    def files_with(self, key_uses: Sequence[KeyUse]) -> list[Target]:
        """Return the context files that have one of these keys, and that no earlier call returned."""
        self._asked += len(key_uses)
        if isinstance(self._all, str) and self._asked > _MOST_SEARCHES:
            self._all = set(self._all.split())
        shared = [name for name, corpus_wide, _ in key_uses if corpus_wide and name in self._all]
        if shared and not self._files_with:
            for target, keys in self._keys.items():
                for name in keys.split():
                    self._files_with.setdefault(name, []).append(target)
        found = dict.fromkeys(one for name in shared for one in self._files_with[name] if one not in self._yielded)
        self._yielded.update(found)
        return list(found)
