"""The files that the annotator gave, as copies in the browser's own file system, and the repairs made to them."""

from __future__ import annotations

import os
import re
from collections.abc import Container, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import partial
from itertools import count
from operator import eq
from pathlib import Path

from validator.page import phrases
from validator.page.placement import Dropped, Layout, Move, Placing, Steps, steps_of
from validator.page.project import stamp
from validator.wording import Text

_DOWNLOAD_NUMBER = re.compile(r" ?\([0-9]+\)(?=\.|$)")


@dataclass
class Held:
    dropped: Steps
    placing: Placing
    earlier: list[bytes] = field(default_factory=list)
    """Its content before each accepted fix."""
    saved: bytes | None = None

    @property
    def path(self) -> str:
        return "/".join(self.placing.move.apply(self.dropped))

    @property
    def copied_folder(self) -> str | None:
        """The project's folder that it came in a copy of, as the start of a path. None if it came by its name alone."""
        move = self.placing.move
        if self.dropped[:-1] == move.source:
            return None
        return "".join(f"{name}/" for name in move.apply(move.source or self.dropped[:1]))

    @property
    def is_unsaved(self) -> bool:
        return bool(self.earlier) and Path(self.path).read_bytes() != self.saved


def _stamp(path: str) -> str:
    try:
        return stamp(Path(path).read_bytes())
    except OSError:  # the check will name it
        return ""


class Holdings:
    """Paths start at the current folder, which is the project's."""

    def __init__(self, layout: Layout, own: Mapping[str, str]) -> None:
        """`own` are the files of settings, with their stamps. No drop replaces them."""
        self._layout, self._own = layout, own
        self._chosen: dict[Steps, Placing] = {}
        self.files: dict[str, Held] = {}
        self.other_settings: set[str] = set()
        """Those of `own` that a drop held in another version."""
        self.remarks: list[Text] = []
        """What the annotator has yet to be told."""

    def add(self, drop: Sequence[tuple[str, str]]) -> None:
        """Each file comes as its path in the drop, and the place where its copy waits."""
        dropped = [Dropped(steps_of(path), os.path.getsize(copy), partial(_stamp, copy)) for path, copy in drop]
        placings = self._layout.place(dropped)
        by_name: dict[str, list[Held]] = {}
        for held in self.files.values():
            by_name.setdefault(held.dropped[-1], []).append(held)
        arrivals = [
            self._arrival(file.steps, placing, by_name) for file, placing in zip(dropped, placings, strict=True)
        ]
        self._forget_deleted(arrivals, {file.steps[0] for file in dropped if len(file.steps) > 1})
        taken: set[str] = set()
        # Of two that claim one place, it goes to the one that needs the lesser move.
        for held, (_, copy) in sorted(zip(arrivals, drop, strict=True), key=lambda pair: pair[0].placing.move):
            if held.path in self._own:
                is_same = _stamp(copy) == self._own[held.path]
                (self.other_settings.discard if is_same else self.other_settings.add)(held.path)
                os.remove(copy)
            else:
                self._make_way(held, taken)
                self._receive(held, copy)
                taken.add(held.path)

    def _arrival(self, steps: Steps, placing: Placing, by_name: dict[str, list[Held]]) -> Held:
        """A file that comes again goes where it was, even under the name that the browser saved it by."""
        if len(steps) == 1:
            namesakes = by_name.get(steps[0]) or [
                held for held in by_name.get(_DOWNLOAD_NUMBER.sub("", steps[0]), ()) if held.saved is not None
            ]
            is_recognised = self._layout.knows(placing.move.apply(steps)) and not placing.rivals
            if len(namesakes) == 1 and not (is_recognised and steps not in self._chosen):
                return Held(namesakes[0].dropped, namesakes[0].placing)
        return Held(steps, self._chosen.get(steps, placing))

    def _forget_deleted(self, arrivals: list[Held], folders: set[str]) -> None:
        """A folder that comes again takes the place of all that it held before."""
        paths = {held.path for held in arrivals}
        again = folders & {held.dropped[0] for held in arrivals if held.path in self.files}
        for path, held in list(self.files.items()):
            if len(held.dropped) > 1 and held.dropped[0] in again and path not in paths:
                os.remove(path)
                del self.files[path]

    def _make_way(self, held: Held, taken: Container[str]) -> None:
        """No file is lost for want of a place: it keeps its folder's name, or gets a numbered folder.

        An earlier one is replaced only if one's path in its drop is the end of the other's.
        """
        first, rivals = held.placing
        for move in _alternatives(first):
            held.placing = Placing(move, rivals)
            path = Path(held.path)
            is_blocked = path.is_dir() or any(parent.is_file() for parent in path.parents)
            old = self.files.get(held.path)
            is_another = old and not all(map(eq, reversed(old.dropped), reversed(held.dropped)))
            if not (is_blocked or is_another or held.path in taken or held.path in self._own):
                return

    def _receive(self, held: Held, copy: str) -> None:
        old = self.files.get(held.path)
        if old and old.earlier:
            content = Path(copy).read_bytes()
            if content == old.earlier[0] and old.is_unsaved:  # the repairs still stand
                os.remove(copy)
                return
            if content == old.earlier[0]:
                self.remarks.append(phrases.not_replaced(held.path))
            elif old.is_unsaved and content != Path(old.path).read_bytes():
                self.remarks.append(phrases.overtaken(held.path))
        held.saved = old.saved if old else None
        os.makedirs(os.path.dirname(held.path) or os.curdir, exist_ok=True)
        os.replace(copy, held.path)
        self.files[held.path] = held

    def groups(self) -> dict[Placing, list[Held]]:
        found: dict[Placing, list[Held]] = {}
        for path in sorted(self.files):
            found.setdefault(self.files[path].placing, []).append(self.files[path])
        return dict(sorted(found.items(), key=lambda group: not group[0].rivals))

    def move(self, member: str, folder: str) -> None:
        """The annotator says where a group of files belongs."""
        for held in self.groups()[self.files[member].placing]:
            old = held.path
            held.placing = Placing(Move(held.placing.move.source, steps_of(folder)))
            del self.files[old]
            self._make_way(held, self.files)
            os.makedirs(os.path.dirname(held.path) or os.curdir, exist_ok=True)
            os.replace(old, held.path)
            self.files[held.path], self._chosen[held.dropped] = held, held.placing

    def repair(self, path: str, before: bytes, after: bytes) -> None:
        self.files[path].earlier.append(before)
        _rewrite(path, after)

    def undo(self, path: str) -> None:
        _rewrite(path, self.files[path].earlier.pop())

    def save(self, path: str) -> bytes:
        content = self.files[path].saved = Path(path).read_bytes()
        return content


def _alternatives(first: Move) -> Iterator[Move]:
    folder = first.folder
    yield first
    yield Move((), folder)
    yield from (Move((), (*folder, f"({number})")) for number in range(2, 100))
    yield from (Move((), (f"({number})",)) for number in count(2))


def _rewrite(path: str, content: bytes) -> None:
    os.remove(path)  # a large file is a read-only view of the annotator's own
    Path(path).write_bytes(content)
