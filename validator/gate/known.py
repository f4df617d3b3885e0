"""Match findings against known ones, from a baseline or an earlier commit.

A known finding follows its sentence to another file, but never to a copy. A sentence with an id may go anywhere once
it has left its file. Other findings move only with their whole file.
"""

from __future__ import annotations

import contextlib
import os
from collections import Counter
from collections.abc import Callable, Container, Iterable, Sequence
from functools import cache, cached_property

from validator.config.setup import Setup
from validator.diagnostic import Diagnostic
from validator.engine import Inspector, RunOptions, Target, collect
from validator.gate.baseline import ANY_FILE, Entry
from validator.paths import composed, relative, shown

Numbered = Callable[[], Iterable[tuple[int, Diagnostic]]]
"""Yields findings with their numbers, afresh at each call, as `Findings.matchable` does."""


class KnownFindings:
    """How often each entry occurs. The paths of entries start at `folder`."""

    def __init__(self, setup: Setup, folder: str, counts: Counter[Entry] | None = None) -> None:
        self.folder = setup.locations.of_folder(folder)
        self.counts: Counter[Entry] = counts or Counter()
        self.unmatched: Counter[Entry] = Counter()
        """The entries for which `match` had no finding."""
        self.stored_path = cache(lambda path: composed(relative(setup.locations.of_file(path), self.folder)))

    def located(self, stored_path: str) -> str:
        return os.path.normpath(os.path.join(self.folder, stored_path))

    def entry(self, diagnostic: Diagnostic) -> Entry:
        path = ANY_FILE if diagnostic.corpus_wide else self.stored_path(diagnostic.path)
        return Entry(path, diagnostic.sentence or "", diagnostic.rule, diagnostic.fingerprint)

    def add(self, diagnostics: Iterable[Diagnostic]) -> None:
        self.counts.update(map(self.entry, diagnostics))

    def match(self, findings: Numbered, moves: Moves) -> set[int]:
        """Return the numbers of the findings that are known.

        Each entry matches one finding, so a second fault of the same kind in the same place is new.
        """
        matched, rest_may_have_moved = self._match_in_place(findings, moves)
        if rest_may_have_moved:
            moves.follow()
            matched, _ = self._match_in_place(findings, moves)
        return matched

    def _match_in_place(self, findings: Numbered, moves: Moves) -> tuple[set[int], bool]:
        self.unmatched, matched, may_have_moved = self.counts.copy(), set(), False
        for number, diagnostic in findings():
            if self.unmatched[entry := self.entry(diagnostic)] > 0:
                self.unmatched[entry] -= 1
                matched.add(number)
            elif not may_have_moved:
                may_have_moved = bool(moves.sources(entry))
        return matched, may_have_moved


class Moves:
    """Gives known findings the paths of the files that their sentences have moved to."""

    def __init__(
        self,
        known: KnownFindings,
        setup: Setup,
        paths: Sequence[str],
        options: RunOptions,
        unseen: Container[str] = (),
        existed: Callable[[str], bool] | None = None,
    ) -> None:
        """`existed` says if a file was already there when the findings were recorded. Without it, git is asked."""
        self._unseen, self._existed = unseen, existed
        self._known, self._setup, self._paths = known, setup, paths
        self._options = RunOptions(options.jobs, options.use_cache, options.overlay, as_committed=options.as_committed)
        self._private: set[str] = set()
        self._has_left = cache(self._lacks_sentence)

    def sources(self, entry: Entry) -> list[Entry]:
        """Return the known entries that differ from this one only in their path, and may have left that file."""
        return [source for source in self._by_fault.get(entry[1:], ()) if self._may_have_moved(source, entry)]

    @cached_property
    def _by_fault(self) -> dict[tuple[str, ...], list[Entry]]:
        found: dict[tuple[str, ...], list[Entry]] = {}
        for entry in sorted(self._known.counts):
            if entry.path != ANY_FILE:
                found.setdefault(entry[1:], []).append(entry)
        return found

    def _may_have_moved(self, source: Entry, entry: Entry) -> bool:
        if entry.path in (source.path, ANY_FILE) or self._known.located(source.path) in self._unseen:
            return False
        return self._is_gone(source.path) or (bool(source.sentence) and self._has_left(source.path, source.sentence))

    def _is_gone(self, stored_path: str) -> bool:
        """Tell whether a file is gone. So is one whose name is now only a link."""
        path = self._known.located(stored_path)
        is_hidden = (self._options.overlay or {}).get(path, b"") is None
        return is_hidden or not os.path.isfile(path) or self._known.stored_path(path) != stored_path

    def _lacks_sentence(self, stored_path: str, sentence: str) -> bool:
        return (ids := self._sentence_ids(stored_path)) is not None and sentence not in ids

    @cached_property
    def _sentence_ids(self) -> Callable[[str], set[str | None] | None]:
        inspector = Inspector(self._setup, self._options.overlay)

        @cache
        def ids(stored_path: str) -> set[str | None] | None:
            """Return the ids of a file's sentences, or None if the file cannot be read."""
            with contextlib.suppress(OSError):
                reading = inspector.read(Target(self._known.located(stored_path)))
                if reading and not reading.tree.abandoned and "sentence" in reading.tree.nodes:
                    return {node.sentence_id() for node in reading.tree.nodes["sentence"]}
            return None

        return ids

    def follow(self) -> None:
        """Give each entry that no longer occurs in its file to the file where it now does."""
        known = +self._known.counts
        today = self._check_whole_corpus()
        gone, appeared = known - today, today - known
        named = {self._known.stored_path(path) for path in self._paths}
        # If a sentence was both moved and copied, the named file counts as the copy.
        pairs = [
            (source, entry)
            for entry in sorted(appeared, key=lambda entry: (entry.path in named, entry))
            for source in self.sources(entry)
            if gone[source]
        ]
        renames = self._renames([pair for pair in pairs if not self._moves_by_sentence(*pair)], known, named)
        for source, entry in pairs:
            if self._moves_by_sentence(source, entry) or renames.get(source.path) == entry.path:
                number = min(gone[source], appeared[entry])
                gone[source] -= number
                appeared[entry] -= number
                self._known.counts[source] -= number
                self._known.counts[entry] += number

    def _check_whole_corpus(self) -> Counter[Entry]:
        """Count today's findings in all files: only that tells a move from a copy."""
        whole, today = map(shown, self._setup.corpus or [self._known.folder]), Counter[Entry]()
        for _, found in collect(self._setup, [*whole, *self._paths], self._options).matchable():
            today[self._known.entry(found)] += 1
            if found.private or found.withheld:
                self._private.add(self._known.stored_path(found.path))
        return today

    def _moves_by_sentence(self, source: Entry, entry: Entry) -> bool:
        """Tell whether an entry can follow its sentence. Not into a private talk, where any talk has such a number."""
        return bool(source.sentence) and entry.path not in self._private

    def _renames(self, pairs: list[tuple[Entry, Entry]], known: Counter[Entry], named: set[str]) -> dict[str, str]:
        """Pair each file that is gone with the file that has most of its findings and no entries of its own."""
        shared = Counter((source.path, entry.path) for source, entry in pairs if self._is_gone(source.path))
        taken = {entry.path for entry in known}
        renames: dict[str, str] = {}

        def likeness(pair: tuple[str, str]) -> tuple[object, ...]:
            return -shared[pair], os.path.basename(pair[0]) != os.path.basename(pair[1]), pair[1] in named, pair

        for old, new in sorted(shared, key=likeness):
            if old in renames or new in taken or (new in self._private and _stem(old) != _stem(new)):
                continue
            old_file, new_file = self._known.located(old), self._known.located(new)
            if self._known.stored_path(old_file) == new or not self._coexisted(old_file, new_file):
                renames[old] = new
                taken.add(new)
        return renames

    def _coexisted(self, gone: str, present: str) -> bool:
        """Tell whether two files were there at the same time, so that one cannot be the other under a new name."""
        from validator.gate import history

        return self._existed(present) if self._existed else history.coexisted(gone, present)


def _stem(path: str) -> str:
    return os.path.basename(path).partition(".")[0]


class Coverage:
    """Tells which baseline entries a run would have matched if their findings still occurred."""

    def __init__(self, known: KnownFindings, setup: Setup, paths: Sequence[str], checked: list[str]) -> None:
        self._known = known
        self._checked = set(map(known.stored_path, checked))
        locate = setup.locations.of_folder
        self._folders = tuple(os.path.join(locate(path), "") for path in paths if os.path.isdir(path))
        self._selected, self._ignored = setup.catalog.ids(setup.request.select), setup.catalog.ids(setup.request.ignore)
        corpus = setup.corpus or [known.folder]
        self.is_whole = all(os.path.join(locate(folder), "").startswith(self._folders) for folder in corpus)

    def covers(self, entry: Entry) -> bool:
        if entry.rule in self._ignored or (self._selected and entry.rule not in self._selected):
            return False
        if entry.path == ANY_FILE or entry.path in self._checked:
            return entry.path != ANY_FILE or self.is_whole
        if not self._folders:
            return False
        path = self._known.located(entry.path)
        return path.startswith(self._folders) and (
            not os.path.lexists(path) or self._known.stored_path(path) != entry.path
        )
