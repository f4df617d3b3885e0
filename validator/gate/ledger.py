"""A count of known findings, against which later ones are ticked off."""

from __future__ import annotations

from collections import Counter
from functools import cache
from typing import NamedTuple

from validator.diagnostic import Diagnostic
from validator.paths import portable

ANY_FILE = "*"


class Entry(NamedTuple):
    path: str
    """From the ledger's folder; `ANY_FILE` for a repeat across files."""
    sentence: str
    rule: str
    fingerprint: str


class Ledger:
    def __init__(self, folder: str, counts: Counter[Entry] | None = None) -> None:
        self.folder = folder
        self.counts: Counter[Entry] = counts or Counter()
        self.unmatched = self.counts.copy()
        self.stored_path = cache(lambda path: portable(path, folder))

    def _entry(self, diagnostic: Diagnostic) -> Entry:
        path = ANY_FILE if diagnostic.corpus_wide else self.stored_path(diagnostic.path)
        return Entry(path, diagnostic.sentence or "", diagnostic.rule, diagnostic.fingerprint)

    def record(self, diagnostic: Diagnostic) -> bool:
        """A sieve that takes every finding for an old one."""
        entry = self._entry(diagnostic)
        self.counts[entry] += 1
        self.unmatched[entry] += 1
        return False

    def is_new(self, diagnostic: Diagnostic) -> bool:
        """Each known finding excuses one, so a second fault of the same kind in the same place is new."""
        entry = self._entry(diagnostic)
        if self.unmatched[entry] <= 0:
            return True
        self.unmatched[entry] -= 1
        return False
