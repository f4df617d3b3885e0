"""A count of known findings, against which later ones are ticked off."""

from __future__ import annotations

import os
from collections import Counter
from functools import cache
from typing import NamedTuple

from validator.config.setup import Setup
from validator.diagnostic import Diagnostic
from validator.paths import composed, relative

ANY_FILE = "*"


class Entry(NamedTuple):
    path: str
    """From the ledger's folder; `ANY_FILE` for a repeat across files."""
    sentence: str
    rule: str
    fingerprint: str


class Ledger:
    def __init__(self, setup: Setup, folder: str, counts: Counter[Entry] | None = None) -> None:
        self.folder = setup.locations.of_folder(folder)
        self.counts: Counter[Entry] = counts or Counter()
        self.unmatched = self.counts.copy()
        self.stored_path = cache(lambda path: composed(relative(setup.locations.of_file(path), self.folder)))

    def located(self, stored_path: str) -> str:
        return os.path.normpath(os.path.join(self.folder, stored_path))

    def entry(self, diagnostic: Diagnostic) -> Entry:
        path = ANY_FILE if diagnostic.corpus_wide else self.stored_path(diagnostic.path)
        return Entry(path, diagnostic.sentence or "", diagnostic.rule, diagnostic.fingerprint)

    def record(self, diagnostic: Diagnostic) -> bool:
        """A sieve that takes every finding for an old one."""
        entry = self.entry(diagnostic)
        self.counts[entry] += 1
        self.unmatched[entry] += 1
        return False

    def tick_off(self, entry: Entry) -> bool:
        """Each known finding excuses one, so a second fault of the same kind in the same place is new."""
        if self.unmatched[entry] <= 0:
            return False
        self.unmatched[entry] -= 1
        return True

    def move(self, old: Entry, new: Entry, number: int) -> None:
        for counter in (self.counts, self.unmatched):
            counter[old] -= number
            counter[new] += number
