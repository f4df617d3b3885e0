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
from validator.page.placement import Incoming, Layout, Move, PathParts, Placement, path_parts
from validator.page.project import content_hash
from validator.wording import Text

_DOWNLOAD_NUMBER = re.compile(r" ?\([0-9]+\)(?=\.|$)")


@dataclass
class DroppedFile:
    dropped: PathParts
    placement: Placement
    earlier: list[bytes] = field(default_factory=list)
    """Its content before each accepted fix."""
    saved: bytes | None = None

    @property
    def path(self) -> str:
        return "/".join(self.placement.move.apply(self.dropped))

    @property
    def copied_folder(self) -> str | None:
        """The project folder that was dropped with this file in it, as a path prefix. None if the file came alone."""
        move = self.placement.move
        if self.dropped[:-1] == move.source:
            return None
        return "".join(f"{name}/" for name in move.apply(move.source or self.dropped[:1]))

    @property
    def is_unsaved(self) -> bool:
        return bool(self.earlier) and Path(self.path).read_bytes() != self.saved


def _hash_of(path: str) -> str:
    try:
        return content_hash(Path(path).read_bytes())
    except OSError:  # the check will name it
        return ""


class DroppedFiles:
    """The dropped files. Their paths start at the current folder, which is the project's."""

    def __init__(self, layout: Layout, settings: Mapping[str, str]) -> None:
        """`settings` are the project's settings files, with their hashes. A dropped file never replaces one."""
        self._layout, self._settings = layout, settings
        self._chosen: dict[PathParts, Placement] = {}
        self.files: dict[str, DroppedFile] = {}
        self.other_settings: set[str] = set()
        """The settings files that were dropped in another version."""
        self.messages: list[Text] = []
        """Messages that have not been shown to the annotator yet."""

    def add(self, drop: Sequence[tuple[str, str]]) -> None:
        """Take in a drop. Each file is given as its path in the drop, and the path of its temporary copy."""
        dropped = [Incoming(path_parts(path), os.path.getsize(copy), partial(_hash_of, copy)) for path, copy in drop]
        placements = self._layout.place(dropped)
        by_name: dict[str, list[DroppedFile]] = {}
        for file in self.files.values():
            by_name.setdefault(file.dropped[-1], []).append(file)
        incoming = [
            self._destination(file.parts, placement, by_name)
            for file, placement in zip(dropped, placements, strict=True)
        ]
        self._forget_deleted(incoming, {file.parts[0] for file in dropped if len(file.parts) > 1})
        taken: set[str] = set()
        # If two files would get the same path, the one that needs the shorter move gets it.
        for file, (_, copy) in sorted(zip(incoming, drop, strict=True), key=lambda pair: pair[0].placement.move):
            if file.path in self._settings:
                is_same = _hash_of(copy) == self._settings[file.path]
                (self.other_settings.discard if is_same else self.other_settings.add)(file.path)
                os.remove(copy)
            else:
                self._find_free_path(file, taken)
                self._receive(file, copy)
                taken.add(file.path)

    def _destination(
        self, parts: PathParts, placement: Placement, by_name: dict[str, list[DroppedFile]]
    ) -> DroppedFile:
        """Decide where a file goes. One that is dropped again goes where it was, even as "name (1).knp"."""
        if len(parts) == 1:
            same_name = by_name.get(parts[0]) or [
                file for file in by_name.get(_DOWNLOAD_NUMBER.sub("", parts[0]), ()) if file.saved is not None
            ]
            is_recognised = self._layout.knows(placement.move.apply(parts)) and not placement.alternatives
            if len(same_name) == 1 and not (is_recognised and parts not in self._chosen):
                return DroppedFile(same_name[0].dropped, same_name[0].placement)
        return DroppedFile(parts, self._chosen.get(parts, placement))

    def _forget_deleted(self, incoming: list[DroppedFile], folders: set[str]) -> None:
        """Remove the files that a folder no longer has, when it is dropped again."""
        paths = {file.path for file in incoming}
        again = folders & {file.dropped[0] for file in incoming if file.path in self.files}
        for path, file in list(self.files.items()):
            if len(file.dropped) > 1 and file.dropped[0] in again and path not in paths:
                os.remove(path)
                del self.files[path]

    def _find_free_path(self, file: DroppedFile, taken: Container[str]) -> None:
        """Find a free path for a file: it keeps its folder's name, or gets a numbered folder.

        It replaces an earlier file only if the dropped path of one is the end of the other's.
        """
        first, alternatives = file.placement
        for move in _alternatives(first):
            file.placement = Placement(move, alternatives)
            path = Path(file.path)
            is_blocked = path.is_dir() or any(parent.is_file() for parent in path.parents)
            old = self.files.get(file.path)
            is_another = old and not all(map(eq, reversed(old.dropped), reversed(file.dropped)))
            if not (is_blocked or is_another or file.path in taken or file.path in self._settings):
                return

    def _receive(self, file: DroppedFile, copy: str) -> None:
        old = self.files.get(file.path)
        if old and old.earlier:
            content = Path(copy).read_bytes()
            if content == old.earlier[0] and old.is_unsaved:  # the repairs still stand
                os.remove(copy)
                return
            if content == old.earlier[0]:
                self.messages.append(phrases.not_replaced(file.path))
            elif old.is_unsaved and content != Path(old.path).read_bytes():
                self.messages.append(phrases.repairs_lost(file.path))
        file.saved = old.saved if old else None
        os.makedirs(os.path.dirname(file.path) or os.curdir, exist_ok=True)
        os.replace(copy, file.path)
        self.files[file.path] = file

    def groups(self) -> dict[Placement, list[DroppedFile]]:
        found: dict[Placement, list[DroppedFile]] = {}
        for path in sorted(self.files):
            found.setdefault(self.files[path].placement, []).append(self.files[path])
        return dict(sorted(found.items(), key=lambda group: not group[0].alternatives))

    def move(self, member: str, folder: str) -> None:
        """Move the group of files that `member` is in to the folder that the annotator chose."""
        for file in self.groups()[self.files[member].placement]:
            old = file.path
            file.placement = Placement(Move(file.placement.move.source, path_parts(folder)))
            del self.files[old]
            self._find_free_path(file, self.files)
            os.makedirs(os.path.dirname(file.path) or os.curdir, exist_ok=True)
            os.replace(old, file.path)
            self.files[file.path], self._chosen[file.dropped] = file, file.placement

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
