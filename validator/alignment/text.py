"""Align the characters of two versions of a text."""

from __future__ import annotations

from bisect import bisect_left, bisect_right
from collections.abc import Iterator, Sequence
from itertools import accumulate

from validator.alignment.sequences import pair_in_order

Range = tuple[int, int]


class SharedOffsets:
    """Converts the offsets of one version to a scale that both share.

    On that scale a character that only one version has takes no room, so the same words have the same range in both.
    """

    def __init__(self) -> None:
        self.of_start, self.of_end = [0], [0]
        """For each offset, its place as the start of a range and as the end. They differ inside replaced text."""

    def add(self, characters: int, room: int) -> None:
        place = self.of_end[-1]
        if characters == room:
            self.of_start += range(place + 1, place + room + 1)
            self.of_end += range(place + 1, place + room + 1)
        elif characters:
            self.of_start += [place] * (characters - 1) + [place + room]
            self.of_end += [place + room] * characters

    def shared(self, start: int, end: int) -> Range:
        length = len(self.of_end) - 1  # a stale range may reach past the text
        return (
            self.of_start[min(start, length)] + max(0, start - length),
            self.of_end[min(end, length)] + max(0, end - length),
        )

    def own(self, start: int, end: int) -> Range:
        """Convert a shared range back, leaving out what was inserted at its edges."""
        return bisect_right(self.of_end, start) - 1, bisect_left(self.of_start, end)


class TextAlignment:
    def __init__(self, old_words: Sequence[str], new_words: Sequence[str]) -> None:
        old, new = "".join(old_words), "".join(new_words)
        self.old, self.new = SharedOffsets(), SharedOffsets()
        self.edits = [
            (before, after)
            for before, after in _differences(old_words, new_words)
            if old[slice(*before)] != new[slice(*after)]
        ]
        """The ranges of whole words that differ, in the earlier version and in this one."""
        self.kept = 0
        """How many characters the versions have in common."""
        done = 0
        for (start, end), after in self.edits:
            for (first, last), (new_first, new_last) in _differences(old[start:end], new[slice(*after)]):
                self._keep(start + first - done)
                removed, added = last - first, new_last - new_first
                room = removed if removed == added else min(removed, added, 1)
                self.old.add(removed, room)
                self.new.add(added, room)
                done = start + last
        self._keep(len(old) - done)

    def _keep(self, characters: int) -> None:
        self.kept += characters
        self.old.add(characters, characters)
        self.new.add(characters, characters)


def _differences(old: Sequence[str], new: Sequence[str]) -> Iterator[tuple[Range, Range]]:
    """Yield the character ranges of each run of pieces that differ."""
    old_offsets, new_offsets = ([0, *accumulate(map(len, pieces))] for pieces in (old, new))
    i = j = 0
    for next_i, next_j in [*pair_in_order(old, new), (len(old), len(new))]:
        if (i, j) != (next_i, next_j):
            yield (old_offsets[i], old_offsets[next_i]), (new_offsets[j], new_offsets[next_j])
        i, j = next_i + 1, next_j + 1
