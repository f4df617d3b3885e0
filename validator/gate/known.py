"""Match findings against known ones, from a baseline or an earlier commit.

A finding is known if an entry has its fault and its sentence. The sentence may have another id or an edited text.
"""

from __future__ import annotations

import os
from collections import Counter
from collections.abc import Callable, Container, Iterable, Iterator, Sequence
from functools import cache, cached_property, lru_cache
from typing import TYPE_CHECKING, TypeVar

from validator import git
from validator.config.setup import Setup
from validator.diagnostic import Diagnostic
from validator.gate.baseline import ANY_FILE, Entry
from validator.model.node import SAMPLE_SIZE
from validator.paths import composed, is_within, relative

if TYPE_CHECKING:
    from validator.gate.moves import Moves

Numbered = Callable[[], Iterable[tuple[int, Diagnostic]]]
"""Yields findings with their numbers, afresh at each call, as `Findings.matchable` does."""
Forms = tuple[Entry, Entry]
"""A finding as an entry of today, and as one of version 1."""
T = TypeVar("T")

_FEWEST_COMPARED = 6
"""Fewer pieces of a long text may be shared by chance."""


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

    @cached_property
    def not_checked_out(self) -> set[str]:
        """The files that git tracks but a sparse checkout leaves out, by absolute path. They are not gone."""
        return git.not_checked_out(self.folder)

    def is_gone(self, stored_path: str) -> bool:
        """Tell whether a file is gone. So is one whose name is now only a link."""
        if os.path.isfile(path := self.located(stored_path)):
            return self.stored_path(path) != stored_path
        return composed(path) not in self.not_checked_out

    def forms(self, diagnostic: Diagnostic) -> Forms:
        path = ANY_FILE if diagnostic.corpus_wide else self.stored_path(diagnostic.path)
        old = Entry(path, diagnostic.sentence or "", diagnostic.rule, diagnostic.fingerprint)
        return Entry(*old[:3], *diagnostic.baseline_key) if diagnostic.baseline_key else old, old

    def add(self, diagnostics: Iterable[Diagnostic]) -> None:
        self.counts.update(self.forms(diagnostic)[0] for diagnostic in diagnostics)

    def match(self, findings: Numbered, moves: Moves, first: Container[int] = ()) -> set[int]:
        """Return the numbers of the findings that are known.

        Each entry matches one finding, so a second fault of the same kind in the same place is new. If an entry fits
        several, it takes one of `first`: pass those that are known in another way, or one old fault would hide two.
        """

        def in_order() -> Iterator[tuple[int, Forms]]:
            if first:
                yield from ((number, self.forms(found)) for number, found in findings() if number in first)
            yield from ((number, self.forms(found)) for number, found in findings() if number not in first)

        matched, rest = self.pair(in_order(), moves)
        if any(moves.sources(forms) for _, forms in rest):
            moves.follow()
            matched, _ = self.pair(in_order(), moves)
        return set(matched)

    def pair(self, findings: Iterable[tuple[T, Forms]], moves: Moves) -> tuple[list[T], list[tuple[T, Forms]]]:
        """Give each finding an entry of its own file, the surest pairs first, and set `unmatched`.

        Return the labels of the findings that got one, and those of the rest whose fault some entry has.
        """
        self.unmatched = unmatched = self.counts.copy()
        matched, rest, fingerprints = [], [], set[str]()
        for label, forms in findings:
            if unmatched.get(entry := forms[0] if unmatched.get(forms[0]) else forms[1]):
                unmatched[entry] -= 1
                matched.append(label)
            else:
                fingerprints = fingerprints or {entry.fingerprint for entry in self.counts}
                if forms[0].fingerprint in fingerprints or forms[1].fingerprint in fingerprints:
                    rest.append((label, forms))
        for clue, is_same in _CLUES:
            if not rest:
                break
            waiting: dict[tuple[str, ...], list[Entry]] = {}
            for entry in sorted(entry for entry, count in unmatched.items() if count > 0 and entry.text):
                waiting.setdefault((entry.path, entry.fingerprint, clue(entry)), []).append(entry)
            earlier, rest = rest, []
            for label, forms in earlier:
                now = forms[0]
                for entry in waiting.get((now.path, now.fingerprint, clue(now)), ()):
                    if unmatched[entry] and has_places(entry, now) and is_same(entry, now, moves):
                        unmatched[entry] -= 1
                        matched.append(label)
                        break
                else:
                    rest.append((label, forms))
        return matched, rest


def has_places(entry: Entry, now: Entry) -> bool:
    """Tell whether a finding has no fault besides those of an entry. Once the text is edited, only words count."""
    had, has = entry.places.split(), now.places.split()
    if entry.text == now.text and "/" in entry.places:
        return not set(entry.places.split("/")).isdisjoint(now.places.split("/"))
    if entry.text != now.text:
        had, has = ([place.rpartition(":")[0] for place in places] for places in (had, has))
    return Counter(has) <= Counter(had)


def _has_new_id(entry: Entry, now: Entry, moves: Moves) -> bool:
    """A very short text recurs in other sentences, so then the two ids must also start or end alike."""
    if entry.path == ANY_FILE:
        return True
    old, new = entry.sentence, now.sentence
    are_alike = not (old and new) or old[0] == new[0] or old[-1] == new[-1]
    return moves.has_lost(entry) and (are_alike or not moves.is_short(now))


def _has_new_text(entry: Entry, now: Entry, moves: Moves) -> bool:
    return bool(entry.sentence) or (are_similar(entry.sample, now.sample) and moves.has_lost_text(entry))


_CLUES: tuple[tuple[Callable[[Entry], str], Callable[[Entry, Entry, Moves], bool]], ...] = (
    (lambda entry: f"{entry.text} {entry.sentence}", lambda *_: True),
    (lambda entry: entry.text, _has_new_id),
    (lambda entry: entry.sentence, _has_new_text),
)
"""The ways to recognise a sentence, the surest first: what must be equal, and what else must hold."""


@lru_cache(maxsize=4096)
def _hashes(sample: str) -> frozenset[str]:
    return frozenset(sample[start : start + 3] for start in range(0, len(sample), 3))


def are_similar(sample: str, other: str) -> bool:
    """Tell whether two texts share two thirds of the shorter one's pieces."""
    samples = _hashes(sample), _hashes(other)
    # A full sample says nothing of the hashes above its last.
    last = min((max(hashes) for hashes in samples if len(hashes) >= SAMPLE_SIZE), default="fff")
    ours, theirs = ({one for one in hashes if one <= last} for hashes in samples)
    fewest = max(min(len(ours), len(theirs)), 1 if last == "fff" else _FEWEST_COMPARED)
    return 3 * len(ours & theirs) >= 2 * fewest


class Coverage:
    """Tells which baseline entries a run would have matched if their findings still occurred."""

    def __init__(self, known: KnownFindings, setup: Setup, paths: Sequence[str], checked: list[str]) -> None:
        self._known = known
        self._checked = set(map(known.stored_path, checked))
        locate = setup.locations.of_folder
        self._folders = tuple(os.path.join(locate(path), "") for path in paths if os.path.isdir(path))
        self._selected, self._ignored = setup.catalog.ids(setup.request.select), setup.catalog.ids(setup.request.ignore)
        self._corpus = [locate(folder) for folder in setup.corpus or [known.folder]]

    @cached_property
    def is_whole(self) -> bool:
        """Whether the run saw the whole corpus. This may ask git."""
        if not all(os.path.join(folder, "").startswith(self._folders) for folder in self._corpus):
            return False
        corpus = [composed(folder) for folder in self._corpus]
        return not any(is_within(path, folder) for path in self._known.not_checked_out for folder in corpus)

    def covers(self, entry: Entry) -> bool:
        if entry.rule in self._ignored or (self._selected and entry.rule not in self._selected):
            return False
        if entry.path == ANY_FILE or entry.path in self._checked:
            return entry.path != ANY_FILE or self.is_whole
        if not self._folders or not (path := self._known.located(entry.path)).startswith(self._folders):
            return False
        if os.path.lexists(path):  # even a link whose data has not been fetched
            return self._known.stored_path(path) != entry.path
        return self._known.is_gone(entry.path)
