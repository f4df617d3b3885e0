"""Let a known finding follow its sentence to another file, but never to a copy.

A sentence with an id may go anywhere once it has left its file. Other findings go only with their whole file.
"""

from __future__ import annotations

import contextlib
import os
from collections import Counter
from collections.abc import Callable, Container, Sequence
from functools import cache, cached_property

from validator.config.setup import Setup
from validator.diagnostic import Diagnostic
from validator.engine import Inspector, RunOptions, Target, run
from validator.gate.ledger import ANY_FILE, Entry, Ledger
from validator.paths import shown


class Moves:
    def __init__(
        self,
        ledger: Ledger,
        setup: Setup,
        paths: Sequence[str],
        options: RunOptions,
        coexisted: Callable[[str, str], bool],
        unseen: Container[str] = (),
    ) -> None:
        """`coexisted` says if two files are known to have been there at once, so that neither became the other."""
        self._unseen = unseen
        self._ledger, self._setup, self._paths, self._coexisted = ledger, setup, paths, coexisted
        self._options = RunOptions(options.jobs, options.use_cache, options.overlay, as_committed=options.as_committed)
        self._today = Ledger(setup, ledger.folder)
        self._private: set[str] = set()
        self._has_left = cache(self._lacks_sentence)
        self._followed = False

    def is_new(self, diagnostic: Diagnostic) -> bool:
        """Only a finding that is known under another path makes the whole corpus be looked at."""
        entry = self._ledger.entry(diagnostic)
        if self._ledger.tick_off(entry):
            return False
        if self._followed or not any(self._may_have_come(source, entry) for source in self._alike.get(entry[1:], ())):
            return True
        self.follow()
        return not self._ledger.tick_off(entry)

    @cached_property
    def _alike(self) -> dict[tuple[str, ...], list[Entry]]:
        found: dict[tuple[str, ...], list[Entry]] = {}
        for entry in sorted(self._ledger.counts):
            if entry.path != ANY_FILE:
                found.setdefault(entry[1:], []).append(entry)
        return found

    def _may_have_come(self, source: Entry, entry: Entry) -> bool:
        if entry.path in (source.path, ANY_FILE) or self._ledger.located(source.path) in self._unseen:
            return False
        return self._is_gone(source.path) or (bool(source.sentence) and self._has_left(source.path, source.sentence))

    def _is_gone(self, stored_path: str) -> bool:
        """Also if the name is only a link by now."""
        path = self._ledger.located(stored_path)
        is_hidden = (self._options.overlay or {}).get(path, b"") is None
        return is_hidden or not os.path.isfile(path) or self._ledger.stored_path(path) != stored_path

    def _lacks_sentence(self, stored_path: str, sentence: str) -> bool:
        return (ids := self._sentence_ids(stored_path)) is not None and sentence not in ids

    @cached_property
    def _sentence_ids(self) -> Callable[[str], set[str | None] | None]:
        inspector = Inspector(self._setup, self._options.overlay)

        @cache
        def ids(stored_path: str) -> set[str | None] | None:
            """None if that cannot be told."""
            with contextlib.suppress(OSError):
                reading = inspector.read(Target(self._ledger.located(stored_path)))
                if reading and not reading.tree.abandoned and "sentence" in reading.tree.nodes:
                    return {node.sentence_id() for node in reading.tree.nodes["sentence"]}
            return None

        return ids

    def follow(self) -> None:
        """Give each entry that no longer occurs in its file to the file where it now does."""
        self._followed = True
        known = +self._ledger.counts
        self._survey()
        spare, wanting = known - self._today.counts, self._today.counts - known
        named = {self._ledger.stored_path(path) for path in self._paths}
        # As for a repeat: of a move and a copy, the one that was named is the copy.
        pairs = [
            (source, entry)
            for entry in sorted(wanting, key=lambda entry: (entry.path in named, entry))
            for source in self._alike.get(entry[1:], ())
            if spare[source] and self._may_have_come(source, entry)
        ]
        renames = self._renames([pair for pair in pairs if not self._goes_alone(*pair)], known, named)
        for source, entry in pairs:
            if self._goes_alone(source, entry) or renames.get(source.path) == entry.path:
                number = min(spare[source], wanting[entry])
                spare[source] -= number
                wanting[entry] -= number
                self._ledger.move(source, entry, number)

    def _survey(self) -> None:
        def record(diagnostic: Diagnostic) -> bool:
            if diagnostic.private or diagnostic.withheld:
                self._private.add(self._ledger.stored_path(diagnostic.path))
            return self._today.record(diagnostic)

        whole = map(shown, self._setup.config.corpus or [self._ledger.folder])
        run(self._setup, [*whole, *self._paths], self._options._replace(is_new=record))

    def _goes_alone(self, source: Entry, entry: Entry) -> bool:
        """A private finding is known by its rule and the number of its utterance, which any talk could share."""
        return bool(source.sentence) and entry.path not in self._private

    def _renames(self, pairs: list[tuple[Entry, Entry]], known: Counter[Entry], named: set[str]) -> dict[str, str]:
        """For each file that is gone, the one file without entries that has most of its findings."""
        shared = Counter((source.path, entry.path) for source, entry in pairs if self._is_gone(source.path))
        taken = {entry.path for entry in known}
        renames: dict[str, str] = {}

        def likeness(pair: tuple[str, str]) -> tuple[object, ...]:
            return -shared[pair], os.path.basename(pair[0]) != os.path.basename(pair[1]), pair[1] in named, pair

        for old, new in sorted(shared, key=likeness):
            if old in renames or new in taken or (new in self._private and _stem(old) != _stem(new)):
                continue
            old_file, new_file = self._ledger.located(old), self._ledger.located(new)
            if self._ledger.stored_path(old_file) == new or not self._coexisted(old_file, new_file):
                renames[old] = new
                taken.add(new)
        return renames


def _stem(path: str) -> str:
    return os.path.basename(path).partition(".")[0]
