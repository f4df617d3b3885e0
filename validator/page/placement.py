"""Where dropped files belong in the project. A browser gives only the path below what was dropped."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Callable, Hashable, Iterable, Mapping, Sequence
from typing import NamedTuple

from validator import formats
from validator.config.model import CONFIG_NAME
from validator.paths import composed

Steps = tuple[str, ...]
"""A path, as its names."""


def steps_of(path: str) -> Steps:
    return tuple(name for name in composed(path).split("/") if name)


class Dropped(NamedTuple):
    steps: Steps
    size: int
    stamp: Callable[[], str]


class Move(NamedTuple):
    """What lies in `source`, a folder of the drop, goes into `folder` of the project."""

    source: Steps
    folder: Steps

    def apply(self, steps: Steps) -> Steps:
        return (*self.folder, *steps[len(self.source) :])


class Placing(NamedTuple):
    move: Move
    rivals: tuple[Steps, ...] = ()
    """Folders that fit as well, and in which the file would be checked differently."""


_AS_DROPPED = Move((), ())


def _by_ending(paths: Iterable[Steps]) -> dict[Steps, list[Steps]]:
    index = defaultdict(list)
    for path in sorted(set(paths)):
        for start in range(len(path)):
            index[path[start:]].append(path)
    return index


def _matches(steps: Steps, index: Mapping[Steps, list[Steps]]) -> list[Move]:
    """The moves that take the path to those which share its longest ending."""
    for start in range(len(steps)):
        if found := index.get(steps[start:]):
            return [Move(steps[:start], path[: start - len(steps)]) for path in found]
    return []


def _kind(steps: Steps) -> str:
    extension = formats.extension(steps[-1])
    return formats.EXTENSIONS.get(extension) or formats.COMPANION_EXTENSIONS.get(extension) or extension


class Layout:
    def __init__(
        self,
        files: Mapping[str, Sequence[int | str] | None],
        overridden: Iterable[Steps],
        excluded: Iterable[Steps],
        treatment: Callable[[str], Hashable],
        configuration_is_at_top: bool,
    ) -> None:
        """`files` are the project's, some with size and stamp. Equal `treatment` means that two paths check alike."""
        self._marks = {steps_of(path): marks for path, marks in files.items()}
        self._treatment, self._top_marker = treatment, CONFIG_NAME if configuration_is_at_top else None
        self._homes: dict[str, Counter[Steps]] = defaultdict(Counter)
        for path in self._marks:
            self._homes[_kind(path)][path[:-1]] += 1
        holders = {path[:-1] for path in self._marks}
        inhabited = {folder[:end] for folder in holders for end in range(len(folder) + 1)}
        overridden = list(overridden)
        self._empty = sorted(set(overridden) - inhabited)
        holders.update(overridden, excluded)
        self.folders = sorted({(), *(folder[:end] for folder in holders for end in range(len(folder) + 1))})
        self._files, self._holders, self._all = map(_by_ending, (self._marks, holders, self.folders))

    def knows(self, path: Steps) -> bool:
        return path in self._marks

    def place(self, drop: Sequence[Dropped]) -> list[Placing]:
        """The loose files go by one another, and each folder by what it holds."""
        items: dict[Steps, list[Dropped]] = defaultdict(list)
        for file in drop:
            items[file.steps[:-1][:1]].append(file)
        found: dict[Dropped, Placing] = {}
        for top, files in items.items():
            found |= self._place_folder(files) if top else self._place_loose(files)
        return [found[file] for file in drop]

    def _own_moves(self, file: Dropped) -> list[Move]:
        """To its namesakes: the one with its content, or else the nearest in size first."""
        moves = _matches(file.steps, self._files)
        if len(moves) < 2:
            return moves
        stamp, marks = file.stamp(), {move: self._marks[move.apply(file.steps)] or (0, "") for move in moves}
        same = [move for move in moves if marks[move][1] == stamp]
        return same or sorted(moves, key=lambda move: abs(int(marks[move][0]) - file.size))

    def _best(self, file: Dropped, moves: Sequence[Move], votes: Counter[Move]) -> Placing:
        most = max(votes[move] for move in moves)
        first, *others = (move for move in moves if votes[move] == most)
        usual = self._treat(first, file) if others else None
        return Placing(first, tuple(move.folder for move in others if self._treat(move, file) != usual))

    def _treat(self, move: Move, file: Dropped) -> Hashable:
        return self._treatment("/".join(move.apply(file.steps)))

    def _place_loose(self, files: list[Dropped]) -> dict[Dropped, Placing]:
        own = {file: moves for file in files if (moves := self._own_moves(file))}
        votes = Counter(move for moves in own.values() for move in moves)
        found = {file: self._best(file, moves, votes) for file, moves in own.items()}
        company: dict[str, Placing] = {}
        for file in sorted(found, key=lambda file: votes[found[file].move]):
            company[_kind(file.steps)] = found[file]
        for file in sorted(files, key=lambda file: formats.extension(file.steps[-1]) not in formats.EXTENSIONS):
            if file not in found:
                kind = _kind(file.steps)
                found[file] = company[kind] = company.get(kind) or self._newcomer(file, ())
        return found

    def _place_folder(self, files: list[Dropped]) -> dict[Dropped, Placing]:
        roots = sorted((file.steps[:-1] for file in files if file.steps[-1] == self._top_marker), key=len)
        own = {file: self._own_moves(file) for file in files}
        votes = self._votes(own)
        by_source: dict[Steps, list[Move]] = defaultdict(list)
        for move, _ in votes.most_common():
            by_source[move.source].append(move)
        if roots and not any(len(source) < len(roots[0]) for source in by_source):
            by_source, own = {roots[0]: [Move(roots[0], ())]}, {file: [] for file in files}
        found: dict[Dropped, Placing] = {}
        usual: dict[Steps, Placing] = {}
        for file in sorted(files, key=lambda file: not self._is_data(file)):
            # The outermost folder that is recognised decides, so that a new file is not taken for its namesake.
            sources = (file.steps[:end] for end in range(len(file.steps)))
            if (source := next((source for source in sources if source in by_source), None)) is None:
                continue
            if moves := [move for move in own[file] if move.source == source]:
                found[file] = self._best(file, moves, votes)
            else:
                found[file] = usual[source] = usual.get(source) or self._for_new_files(file, by_source[source], votes)
        if rest := [file for file in files if file not in found]:
            sample = next(filter(self._is_data, rest), None)
            is_flat = all(len(file.steps) == 2 for file in rest)
            placing = self._newcomer(sample, rest[0].steps[:1] if is_flat else ()) if sample else Placing(_AS_DROPPED)
            found |= dict.fromkeys(rest, placing)
        return found

    def _for_new_files(self, file: Dropped, moves: Sequence[Move], votes: Counter[Move]) -> Placing:
        """A folder that resembles several equally, as each of the annotation tool's does, is one more beside them."""
        (source, folder), rivals = placing = self._best(file, moves, votes)
        if not self._is_data(file):
            return Placing(placing.move)
        beside = Move(source[:-1], folder[:-1])
        is_tie = len(moves) > 1 and votes[moves[0]] == votes[moves[1]]
        if is_tie and source and not rivals and self._treat(beside, file) == self._treat(placing.move, file):
            return Placing(beside)
        return placing

    def _is_data(self, file: Dropped) -> bool:
        return _kind(file.steps) in (*formats.NAMES, *self._homes)

    def _votes(self, own: Mapping[Dropped, list[Move]]) -> Counter[Move]:
        """A file counts for more, the more of its path matches. The name of its folder alone counts least."""
        votes: Counter[Move] = Counter()
        for file, moves in own.items():
            votes.update({move: 2 * (len(file.steps) - len(move.source)) for move in moves})
        folders = Counter(file.steps[:-1] for file in own if self._is_data(file))
        for folder, count in folders.items():
            votes.update(dict.fromkeys(_matches(folder, self._holders), count))
        above = sorted({folder[:end] for folder in folders for end in range(1, len(folder) + 1)})
        return votes or Counter(move for folder in above for move in _matches(folder, self._all))

    def _newcomer(self, file: Dropped, source: Steps) -> Placing:
        """A new file joins those of its kind. It keeps the path it came with if it is checked the same there."""
        homes = [folder for folder, _ in self._homes.get(_kind(file.steps), Counter([()])).most_common()]
        as_dropped = self._treat(_AS_DROPPED, file)
        if not self._is_data(file) or (source and as_dropped != self._treat(Move(source, ()), file)):
            return Placing(_AS_DROPPED)  # a pattern knows the folder by its name
        choices: dict[Hashable, Move] = {}
        for move in (Move(source, folder) for folder in (*homes, *self._empty)):
            choices.setdefault(self._treat(move, file), move)
        first = choices.pop(as_dropped if as_dropped in choices else next(iter(choices)))
        if not choices and self._treat(first, file) == as_dropped:
            return Placing(_AS_DROPPED)
        return Placing(first, tuple(move.folder for move in choices.values()))
