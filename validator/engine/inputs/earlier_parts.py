"""Decide which earlier files or parts hold the sentences of a job, where their names do not tell."""

from __future__ import annotations

from collections import Counter
from collections.abc import Hashable, Iterator, Sequence
from contextlib import suppress
from functools import cached_property
from typing import NamedTuple

from validator.alignment.sentences import pair_sentences
from validator.alignment.sequences import pair_by
from validator.engine.inputs.files import BadGzip
from validator.engine.inputs.jobs import Job, JobName, Target
from validator.engine.inputs.reader import Reader
from validator.model import LimitExceeded, Node
from validator.model.listing import AnnotatedText

UNREADABLE = (OSError, BadGzip, LimitExceeded)
_CHARACTERS_AT_AN_END = 500


class Predecessors(NamedTuple):
    jobs: Sequence[Job]
    foreign: frozenset[tuple[str, int]] = frozenset()
    """The path and line of each sentence in `jobs` that has gone to another job."""


class _Summary(AnnotatedText):
    """What pairing needs of a sentence. The nodes of a whole large file would not fit in memory."""

    def __init__(self, sentence: AnnotatedText, job: Job) -> None:
        super().__init__(_NO_NODE, sentence.text, sentence.lines)
        self.id, self.job, self._written = sentence.id, job, str(hash(sentence.written()))

    def written(self) -> str:
        return self._written


_NO_NODE = Node()


def _summaries(reader: Reader, jobs: Sequence[Job]) -> Iterator[_Summary]:
    for job in jobs:
        with suppress(*UNREADABLE):
            if parsed := reader.read(job):
                yield from [_Summary(sentence, job) for sentence in parsed.annotated_sentences()]
                parsed.format.break_cycles(parsed.tree)


class RemovedFiles:
    """Finds the removed files that a file with a new name has sentences of."""

    def __init__(self, reader: Reader, jobs: Sequence[Job]) -> None:
        self._reader, self._jobs = reader, jobs
        self._by_content = {_content_hash(reader, job): job.target for job in jobs if not job.part}

    @cached_property
    def _holders(self) -> dict[Hashable, Target | None]:
        """The one file that has each key, or None if several have it."""
        holders: dict[Hashable, Target | None] = {}
        for sentence in _summaries(self._reader, self._jobs):
            for key in _keys(sentence):
                if holders.setdefault(key, sentence.job.target) != sentence.job.target:
                    holders[key] = None
        return holders

    def sharing_sentences(self, reader: Reader, jobs: Sequence[Job]) -> list[Target]:
        if not self._jobs:
            return []
        if not jobs[0].part and (same := self._by_content.get(_content_hash(reader, jobs[0]))):
            return [same]  # a whole folder may have moved, and then nothing need be parsed
        keys = (key for sentence in _summaries(reader, jobs) for key in _keys(sentence))
        return [*dict.fromkeys(filter(None, map(self._holders.get, keys)))]


def _content_hash(reader: Reader, job: Job) -> Hashable:
    try:
        return hash(reader.files.read(job.target.path))
    except UNREADABLE:
        return job.target


def _keys(sentence: AnnotatedText) -> list[Hashable]:
    is_named = sentence.id and not sentence.id.isdigit()  # a bare number is unique only in its file
    return [hash(sentence.text), hash((sentence.id, sentence.text)), *([sentence.id] if is_named else [])]


def predecessors(
    old_reader: Reader, old: Sequence[Job], new_reader: Reader, new: Sequence[Job]
) -> dict[JobName, Predecessors]:
    """Map each part of a large file to the earlier parts that have its sentences.

    Parts are cut where their content says, so most start and end as they did. Only the others are parsed here.
    """
    alike = [*pair_by(old, new, lambda job: job.part and job.part.text)]
    old, new = _without(old, new, alike)
    ends = Counter(map(_ends, old)) | Counter(map(_ends, new))
    with_same_ends = [*pair_by(old, new, lambda job: _ends(job) if ends[_ends(job)] == 1 else None)]
    old, new = _without(old, new, with_same_ends)
    found = {after.name: Predecessors([before]) for before, after in (*alike, *with_same_ends)}
    sentences = [*_summaries(new_reader, new)] if old else []
    earlier = pair_sentences([*_summaries(old_reader, old)] if sentences else [], sentences)
    sources: dict[JobName, set[JobName]] = {job.name: set() for job in new}
    gone_to: dict[JobName, list[tuple[JobName, tuple[str, int]]]] = {job.name: [] for job in old}
    for after in sentences:
        if isinstance(before := earlier.get(after), _Summary):
            sources[after.job.name].add(before.job.name)
            gone_to[before.job.name].append((after.job.name, (before.job.target.path, before.lines[0])))
    position = {job.name: number for number, job in enumerate(old)}
    for name, own in sources.items():
        foreign = frozenset(place for source in own for other, place in gone_to[source] if other != name)
        found[name] = Predecessors([old[number] for number in sorted(position[source] for source in own)], foreign)
    return found


def _ends(job: Job) -> tuple[str, str] | None:
    return job.part and (job.part.text[:_CHARACTERS_AT_AN_END], job.part.text[-_CHARACTERS_AT_AN_END:])


def _without(old: Sequence[Job], new: Sequence[Job], pairs: list[tuple[Job, Job]]) -> tuple[list[Job], list[Job]]:
    taken = {id(job) for pair in pairs for job in pair}
    return [job for job in old if id(job) not in taken], [job for job in new if id(job) not in taken]
