"""Where dropped files belong in the project. A browser gives only the path below what was dropped."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Callable, Hashable, Iterable, Mapping, Sequence
from typing import NamedTuple

from validator import formats
from validator.config.model import CONFIG_NAME
from validator.paths import composed

PathParts = tuple[str, ...]
"""A path, split into its names."""


def path_parts(path: str) -> PathParts:
    return tuple(name for name in composed(path).split("/") if name)


class Incoming(NamedTuple):
    parts: PathParts
    size: int
    content_hash: Callable[[], str]


class Move(NamedTuple):
    """What lies in `source`, a folder of the drop, goes into `folder` of the project."""

    source: PathParts
    folder: PathParts

    def apply(self, parts: PathParts) -> PathParts:
        return (*self.folder, *parts[len(self.source) :])


class Placement(NamedTuple):
    move: Move
    alternatives: tuple[PathParts, ...] = ()
    """Other folders that fit equally well, and in which the file would be checked differently."""


_AS_DROPPED = Move((), ())


def _by_ending(paths: Iterable[PathParts]) -> dict[PathParts, list[PathParts]]:
    index = defaultdict(list)
    for path in sorted(set(paths)):
        for start in range(len(path)):
            index[path[start:]].append(path)
    return index


def _matches(parts: PathParts, index: Mapping[PathParts, list[PathParts]]) -> list[Move]:
    """Return the moves that take a path to the known paths with which it shares the longest ending."""
    for start in range(len(parts)):
        if found := index.get(parts[start:]):
            return [Move(parts[:start], path[: start - len(parts)]) for path in found]
    return []


def _kind(parts: PathParts) -> str:
    extension = formats.extension(parts[-1])
    return formats.EXTENSIONS.get(extension) or formats.COMPANION_EXTENSIONS.get(extension) or extension


class Layout:
    def __init__(
        self,
        files: Mapping[str, Sequence[int | str] | None],
        overridden: Iterable[PathParts],
        excluded: Iterable[PathParts],
        settings_of: Callable[[str], Hashable],
        configuration_is_at_top: bool,
    ) -> None:
        """`files` are the project's, some with size and hash. Paths with equal `settings_of` are checked alike."""
        self._known_files = {path_parts(path): size_and_hash for path, size_and_hash in files.items()}
        self._settings_of, self._top_marker = settings_of, CONFIG_NAME if configuration_is_at_top else None
        self._homes: dict[str, Counter[PathParts]] = defaultdict(Counter)
        for path in self._known_files:
            self._homes[_kind(path)][path[:-1]] += 1
        holders = {path[:-1] for path in self._known_files}
        with_files = {folder[:end] for folder in holders for end in range(len(folder) + 1)}
        overridden = list(overridden)
        self._empty = sorted(set(overridden) - with_files)
        holders.update(overridden, excluded)
        self.folders = sorted({(), *(folder[:end] for folder in holders for end in range(len(folder) + 1))})
        self._files, self._holders, self._all = map(_by_ending, (self._known_files, holders, self.folders))

    def knows(self, path: PathParts) -> bool:
        return path in self._known_files

    def place(self, drop: Sequence[Incoming]) -> list[Placement]:
        """Place the files of a drop. Loose files are placed together, and each folder by the files in it."""
        items: dict[PathParts, list[Incoming]] = defaultdict(list)
        for file in drop:
            items[file.parts[:-1][:1]].append(file)
        found: dict[Incoming, Placement] = {}
        for top, files in items.items():
            found |= self._place_folder(files) if top else self._place_loose(files)
        return [found[file] for file in drop]

    def _own_moves(self, file: Incoming) -> list[Move]:
        """Return the moves to project files of the same name: those with the same content, or else by size."""
        moves = _matches(file.parts, self._files)
        if len(moves) < 2:
            return moves
        content_hash, size_and_hash = (
            file.content_hash(),
            {move: self._known_files[move.apply(file.parts)] or (0, "") for move in moves},
        )
        same = [move for move in moves if size_and_hash[move][1] == content_hash]
        return same or sorted(moves, key=lambda move: abs(int(size_and_hash[move][0]) - file.size))

    def _best(self, file: Incoming, moves: Sequence[Move], votes: Counter[Move]) -> Placement:
        most = max(votes[move] for move in moves)
        first, *others = (move for move in moves if votes[move] == most)
        usual = self._settings_after(first, file) if others else None
        return Placement(first, tuple(move.folder for move in others if self._settings_after(move, file) != usual))

    def _settings_after(self, move: Move, file: Incoming) -> Hashable:
        return self._settings_of("/".join(move.apply(file.parts)))

    def _place_loose(self, files: list[Incoming]) -> dict[Incoming, Placement]:
        own = {file: moves for file in files if (moves := self._own_moves(file))}
        votes = Counter(move for moves in own.values() for move in moves)
        found = {file: self._best(file, moves, votes) for file, moves in own.items()}
        by_kind: dict[str, Placement] = {}
        for file in sorted(found, key=lambda file: votes[found[file].move]):
            by_kind[_kind(file.parts)] = found[file]
        for file in sorted(files, key=lambda file: formats.extension(file.parts[-1]) not in formats.EXTENSIONS):
            if file not in found:
                kind = _kind(file.parts)
                found[file] = by_kind[kind] = by_kind.get(kind) or self._place_new_file(file, ())
        return found

    def _place_folder(self, files: list[Incoming]) -> dict[Incoming, Placement]:
        roots = sorted((file.parts[:-1] for file in files if file.parts[-1] == self._top_marker), key=len)
        own = {file: self._own_moves(file) for file in files}
        votes = self._votes(own)
        by_source: dict[PathParts, list[Move]] = defaultdict(list)
        for move, _ in votes.most_common():
            by_source[move.source].append(move)
        if roots and not any(len(source) < len(roots[0]) for source in by_source):
            by_source, own = {roots[0]: [Move(roots[0], ())]}, {file: [] for file in files}
        found: dict[Incoming, Placement] = {}
        usual: dict[PathParts, Placement] = {}
        for file in sorted(files, key=lambda file: not self._is_data(file)):
            # The outermost folder that is recognised decides, so that a new file is not taken for one of that name.
            sources = (file.parts[:end] for end in range(len(file.parts)))
            if (source := next((source for source in sources if source in by_source), None)) is None:
                continue
            if moves := [move for move in own[file] if move.source == source]:
                found[file] = self._best(file, moves, votes)
            else:
                found[file] = usual[source] = usual.get(source) or self._for_new_files(file, by_source[source], votes)
        if rest := [file for file in files if file not in found]:
            sample = next(filter(self._is_data, rest), None)
            is_flat = all(len(file.parts) == 2 for file in rest)
            placement = (
                self._place_new_file(sample, rest[0].parts[:1] if is_flat else ()) if sample else Placement(_AS_DROPPED)
            )
            found |= dict.fromkeys(rest, placement)
        return found

    def _for_new_files(self, file: Incoming, moves: Sequence[Move], votes: Counter[Move]) -> Placement:
        """Place a folder's new files. One that is equally like several folders is a new folder beside them."""
        (source, folder), alternatives = placement = self._best(file, moves, votes)
        if not self._is_data(file):
            return Placement(placement.move)
        beside = Move(source[:-1], folder[:-1])
        is_tie = len(moves) > 1 and votes[moves[0]] == votes[moves[1]]
        if (
            is_tie
            and source
            and not alternatives
            and self._settings_after(beside, file) == self._settings_after(placement.move, file)
        ):
            return Placement(beside)
        return placement

    def _is_data(self, file: Incoming) -> bool:
        return _kind(file.parts) in (*formats.NAMES, *self._homes)

    def _votes(self, own: Mapping[Incoming, list[Move]]) -> Counter[Move]:
        """Score the moves. The more of a file's path matches, the more it counts. A folder's name counts least."""
        votes: Counter[Move] = Counter()
        for file, moves in own.items():
            votes.update({move: 2 * (len(file.parts) - len(move.source)) for move in moves})
        folders = Counter(file.parts[:-1] for file in own if self._is_data(file))
        for folder, count in folders.items():
            votes.update(dict.fromkeys(_matches(folder, self._holders), count))
        above = sorted({folder[:end] for folder in folders for end in range(1, len(folder) + 1)})
        return votes or Counter(move for folder in above for move in _matches(folder, self._all))

    def _place_new_file(self, file: Incoming, source: PathParts) -> Placement:
        """Put a new file with those of its format. It keeps its dropped path if it is checked the same way there."""
        homes = [folder for folder, _ in self._homes.get(_kind(file.parts), Counter([()])).most_common()]
        as_dropped = self._settings_after(_AS_DROPPED, file)
        if not self._is_data(file) or (source and as_dropped != self._settings_after(Move(source, ()), file)):
            return Placement(_AS_DROPPED)  # a pattern knows the folder by its name
        choices: dict[Hashable, Move] = {}
        for move in (Move(source, folder) for folder in (*homes, *self._empty)):
            choices.setdefault(self._settings_after(move, file), move)
        first = choices.pop(as_dropped if as_dropped in choices else next(iter(choices)))
        if not choices and self._settings_after(first, file) == as_dropped:
            return Placement(_AS_DROPPED)
        return Placement(first, tuple(move.folder for move in choices.values()))
