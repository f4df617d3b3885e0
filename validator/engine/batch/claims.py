"""Who used each corpus-wide key first. Moves to a temporary database before it can fill memory."""

from __future__ import annotations

import json
from collections.abc import Sequence
from typing import Any

from validator.engine.check.evaluation import Claim
from validator.engine.inputs.jobs import Taken

MOST_IN_MEMORY = 100_000


class Claims:
    def __init__(self) -> None:
        self._first: dict[str, tuple[str, tuple[int, ...]]] = {}
        self._database: Any = None

    def add(self, path: str, claims: Sequence[Claim]) -> Taken:
        """Record a file's claims, and return those that came too late."""
        taken = {}
        for name, corpus_wide, span in claims:
            key = name if corpus_wide else f"{name} {path!a}"
            if first := self._first.get(key) or (self._database and self._stored(key)):
                taken[name] = first
            else:
                self._first[key] = (path, span)
        if len(self._first) > MOST_IN_MEMORY:
            self._spill()
        return taken

    def _stored(self, key: str) -> tuple[str, tuple[int, ...]] | None:
        row = self._database.execute("SELECT place FROM first WHERE key = ?", (key,)).fetchone()
        if row is None:
            return None
        path, span = json.loads(row[0])
        return path, tuple(span)

    def _spill(self) -> None:
        import sqlite3

        if self._database is None:
            self._database = sqlite3.connect("")  # on disk, and deleted when closed
            self._database.execute("CREATE TABLE first (key TEXT PRIMARY KEY, place TEXT) WITHOUT ROWID")
        rows = ((key, json.dumps(self._first[key])) for key in sorted(self._first))
        with self._database:
            self._database.executemany("INSERT INTO first VALUES (?, ?)", rows)
        self._first.clear()

    def close(self) -> None:
        if self._database is not None:
            self._database.close()
