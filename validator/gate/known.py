"""Match findings against known ones, from a baseline or an earlier commit.

A finding is known if an entry has its fault and its sentence. The sentence may have another id or an edited text.

A known finding follows its sentence to another file, but never to a copy. A sentence with an id may go anywhere once
it has left its file. Other findings move only with their whole file.
"""

from __future__ import annotations

import contextlib
import os
from collections import Counter
from collections.abc import Callable, Container, Iterable, Iterator, Sequence
from functools import cache, cached_property, lru_cache
from typing import TypeVar

from validator.config.setup import Setup
from validator.diagnostic import Diagnostic
from validator.engine import Inspector, RunOptions, Target, collect
from validator.gate.baseline import ANY_FILE, Entry
from validator.model import Tree
from validator.model.node import SAMPLE_SIZE, sentence_hash
from validator.paths import composed, is_within, relative, repository_root, shown
from validator.wording import visible

Numbered = Callable[[], Iterable[tuple[int, Diagnostic]]]
"""Yields findings with their numbers, afresh at each call, as `Findings.matchable` does."""
Forms = tuple[Entry, Entry]
"""A finding as an entry of today, and as one of version 1."""
T = TypeVar("T")

_LONGEST_SHORT_TEXT = 3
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
        if (root := repository_root(self.folder)) is None:
            return set()
        from validator import git

        try:
            skipped = [line[2:] for line in git.names(root, "ls-files", "-t") if line.startswith("S ")]
        except git.GitFailed:
            return set()
        paths = (os.path.normpath(os.path.join(root, name)) for name in skipped)
        return {composed(path) for path in paths if not os.path.lexists(path)}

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
                    if unmatched[entry] and _has_places(entry, now) and is_same(entry, now, moves):
                        unmatched[entry] -= 1
                        matched.append(label)
                        break
                else:
                    rest.append((label, forms))
        return matched, rest


def _has_places(entry: Entry, now: Entry) -> bool:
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
    return bool(entry.sentence) or (_are_similar(entry.sample, now.sample) and moves.has_lost_text(entry))


_CLUES: tuple[tuple[Callable[[Entry], str], Callable[[Entry, Entry, Moves], bool]], ...] = (
    (lambda entry: f"{entry.text} {entry.sentence}", lambda *_: True),
    (lambda entry: entry.text, _has_new_id),
    (lambda entry: entry.sentence, _has_new_text),
)
"""The ways to recognise a sentence, the surest first: what must be equal, and what else must hold."""


@lru_cache(maxsize=4096)
def _hashes(sample: str) -> frozenset[str]:
    return frozenset(sample[start : start + 3] for start in range(0, len(sample), 3))


def _are_similar(sample: str, other: str) -> bool:
    """Tell whether two texts share two thirds of the shorter one's pieces."""
    samples = _hashes(sample), _hashes(other)
    # A full sample says nothing of the hashes above its last.
    last = min((max(hashes) for hashes in samples if len(hashes) >= SAMPLE_SIZE), default="fff")
    ours, theirs = ({one for one in hashes if one <= last} for hashes in samples)
    fewest = max(min(len(ours), len(theirs)), 1 if last == "fff" else _FEWEST_COMPARED)
    return 3 * len(ours & theirs) >= 2 * fewest


class _Sentences:
    """The sentences that a file has today."""

    def __init__(self, tree: Tree) -> None:
        nodes = (node for kind in ("sentence", "utterance", "element") for node in tree.nodes.get(kind, ()))
        own = [(visible((node.sentence_id() or "")[:200]), node) for node in nodes if node.own_sentence() is node]
        self.ids = {name for name, _ in own}
        self.ids_and_texts = {(name, sentence_hash(node, tree.privacy.may_hash)) for name, node in own}
        self.texts = {text for _, text in self.ids_and_texts}
        self.short = {name for name, node in own if len(node.sentence_text()) <= _LONGEST_SHORT_TEXT}
        self.can_move = "sentence" in tree.nodes
        """Whether the ids name sentences throughout a corpus. Those of utterances and XML elements do not."""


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
        self._is_gone, self._sentences = cache(self._file_is_gone), cache(self._read_sentences)

    def sources(self, forms: Forms) -> list[Entry]:
        """Return the known entries of other files that may be this finding, and may have left those files."""
        now, old = forms
        keys = (now.fingerprint, now.sentence or now.text), (now.fingerprint, now.text), (old.fingerprint, old.sentence)
        alike = dict.fromkeys(source for key in keys for source in self._by_fault.get(key, ()))
        found = [source for source in alike if self._may_have_moved(source, now)]
        if found or not now.sample:
            return found
        edited = self._in_lost_files.get(now.fingerprint, ())
        return [
            source for source in edited if _are_similar(source.sample, now.sample) and self._may_have_moved(source, now)
        ]

    @cached_property
    def _by_fault(self) -> dict[tuple[str, str], list[Entry]]:
        """The entries by their fingerprint and their sentence's id, and again by its text."""
        found: dict[tuple[str, str], list[Entry]] = {}
        for entry in sorted(self._known.counts):
            if entry.path != ANY_FILE:
                for sentence in {entry.sentence or entry.text, entry.text or entry.sentence}:
                    found.setdefault((entry.fingerprint, sentence), []).append(entry)
        return found

    @cached_property
    def _in_lost_files(self) -> dict[str, list[Entry]]:
        """The entries that have a sample and whose file is gone, by fingerprint."""
        found: dict[str, list[Entry]] = {}
        for entry in sorted(self._known.counts):
            if entry.sample and self._is_gone(entry.path):
                found.setdefault(entry.fingerprint, []).append(entry)
        return found

    def _may_have_moved(self, source: Entry, entry: Entry) -> bool:
        if entry.path in (source.path, ANY_FILE) or self._known.located(source.path) in self._unseen:
            return False
        if source.text and not _has_places(source, entry):
            return False
        if source.sentence != entry.sentence:  # the ids may have been renamed along with their file
            renamed = source.sentence.replace(_stem(source.path), _stem(entry.path), 1)
            return entry.sentence == renamed and self._is_gone(source.path)
        return self._is_gone(source.path) or (bool(source.sentence) and self._has_left(source))

    def _file_is_gone(self, stored_path: str) -> bool:
        is_hidden = (self._options.overlay or {}).get(self._known.located(stored_path), b"") is None
        return is_hidden or self._known.is_gone(stored_path)

    def _has_left(self, entry: Entry) -> bool:
        """Tell whether an entry's sentence is no longer in its file."""
        sentences = self._sentences(entry.path)
        return sentences is not None and sentences.can_move and entry.sentence not in sentences.ids

    def has_lost(self, entry: Entry) -> bool:
        """Tell whether an entry's file no longer has a sentence with both its text and its id."""
        sentences = self._sentences(entry.path)
        return sentences is not None and (entry.sentence, entry.text) not in sentences.ids_and_texts

    def is_short(self, entry: Entry) -> bool:
        sentences = self._sentences(entry.path)
        return sentences is not None and entry.sentence in sentences.short

    def has_lost_text(self, entry: Entry) -> bool:
        sentences = self._sentences(entry.path)
        return sentences is not None and entry.text not in sentences.texts

    @cached_property
    def _inspector(self) -> Inspector:
        return Inspector(self._setup, self._options.overlay)

    def _read_sentences(self, stored_path: str) -> _Sentences | None:
        """Return None if the file cannot be read."""
        with contextlib.suppress(OSError):
            reading = self._inspector.read(Target(self._known.located(stored_path)))
            if reading and not reading.tree.abandoned:
                return _Sentences(reading.tree)
        return None

    def follow(self) -> None:
        """Give each entry that no longer occurs in its file to the file where it now does."""
        known = +self._known.counts
        appeared = Counter(forms for _, forms in self._known.pair(enumerate(self._check_whole_corpus()), self)[1])
        gone = self._known.unmatched
        named = {self._known.stored_path(path) for path in self._paths}
        # If a sentence was both moved and copied, the named file counts as the copy.
        pairs = [
            (source, forms)
            for forms in sorted(appeared, key=lambda forms: (forms[0].path in named, forms))
            for source in self.sources(forms)
            if gone[source]
        ]

        def move(source: Entry, path: str, number: int) -> None:
            gone[source] -= number
            self._known.counts[source] -= number
            self._known.counts[source._replace(path=path)] += number

        for source, forms in pairs:
            if self._moves_by_sentence(source, forms[0]):
                move(source, forms[0].path, number := min(gone[source], appeared[forms]))
                appeared[forms] -= number
        others = [(source, forms[0]) for source, forms in pairs if gone[source] and appeared[forms]]
        renames = self._renames(others, known, named)
        for source, number in (+gone).items():
            if source.path in renames:
                move(source, renames[source.path], number)

    def _check_whole_corpus(self) -> Iterator[Forms]:
        """Yield today's findings in all files: only that tells a move from a copy."""
        whole = map(shown, self._setup.corpus or [self._known.folder])
        for _, found in collect(self._setup, [*whole, *self._paths], self._options).matchable():
            if found.private or found.withheld:
                self._private.add(self._known.stored_path(found.path))
            yield self._known.forms(found)

    def _moves_by_sentence(self, source: Entry, entry: Entry) -> bool:
        """Tell whether an entry can follow its sentence. Not into a private talk, where any talk has such a number."""
        if not source.sentence or source.sentence != entry.sentence or entry.path in self._private:
            return False
        return source.text in ("", entry.text) or bool((there := self._sentences(entry.path)) and there.can_move)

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
