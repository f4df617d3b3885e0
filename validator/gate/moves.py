"""Find where the sentences of known findings are now: under another id, with another text, or in another file.

A known finding follows its sentence to another file, but never to a copy. A sentence with an id may go anywhere once
it has left its file. Other findings move only with their whole file.
"""

from __future__ import annotations

import contextlib
import os
from collections import Counter
from collections.abc import Callable, Container, Iterator, Sequence
from functools import cache, cached_property

from validator.config.setup import Setup
from validator.engine import Inspector, RunOptions, Target, collect
from validator.gate.baseline import ANY_FILE, Entry
from validator.gate.known import Forms, KnownFindings, are_similar, has_places
from validator.model import Tree
from validator.model.node import sentence_hash
from validator.paths import shown
from validator.wording import visible

_LONGEST_SHORT_TEXT = 3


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
            source for source in edited if are_similar(source.sample, now.sample) and self._may_have_moved(source, now)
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
        if source.text and not has_places(source, entry):
            return False
        if source.sentence != entry.sentence:  # the ids may have been renamed along with their file
            renamed = source.sentence.replace(_stem(source.path), _stem(entry.path), 1)
            return entry.sentence == renamed and self._is_gone(source.path)
        return self._is_gone(source.path) or (bool(source.sentence) and self._has_left(source))

    def _file_is_gone(self, stored_path: str) -> bool:
        overlay, path = self._options.overlay or {}, self._known.located(stored_path)
        return overlay[path] is None if path in overlay else self._known.is_gone(stored_path)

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
            parsed = self._inspector.read(Target(self._known.located(stored_path)))
            if parsed and not parsed.tree.abandoned:
                return _Sentences(parsed.tree)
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
