"""One name for each file, however a path to it is spelt."""

from __future__ import annotations

import os
from collections.abc import Sequence
from functools import cached_property

_MOST_LINKS = 40


class Locations:
    """A file's location is its real path, unless a link in the project leads out of it or into a hidden store.

    Such a link, to a data disk or the store of git-annex or DVC, is the name by which the project knows the file.
    """

    def __init__(self, root: str, corpus: Sequence[str] = ()) -> None:
        self.root = os.path.realpath(root)
        self.prefix = os.path.join(self.root, "")
        self._corpus = corpus
        self._folders: dict[str, str] = {}
        self.files: dict[str, str] = {}
        """By path. A walk adds those that it knows without asking the disk."""

    def of_folder(self, path: str) -> str:
        if path not in self._folders:
            above, name = os.path.split(absolute := os.path.abspath(path))
            spelt = os.path.join(self.of_folder(above), name) if name else absolute
            self._folders[path] = self._better(spelt, self._through_door(os.path.realpath(spelt)))
        return self._folders[path]

    def of_file(self, path: str) -> str:
        if path not in self.files:
            self.files[path] = self._followed(path, 0)
        return self.files[path]

    def _followed(self, path: str, links: int) -> str:
        folder, name = os.path.split(path)
        spelt = os.path.join(self.of_folder(folder), name)
        if links > _MOST_LINKS or not os.path.islink(spelt):
            return spelt
        if os.path.isdir(spelt):
            return self.of_folder(spelt)
        folder, name = os.path.split(os.path.join(os.path.realpath(folder), os.readlink(spelt)))
        target = self._followed(os.path.join(os.path.realpath(folder), name), links + 1)
        is_alike = os.path.splitext(target)[1] == os.path.splitext(spelt)[1] and f"{os.sep}.git{os.sep}" not in target
        return target if is_alike and target.startswith(self.prefix) else self._better(spelt, target)

    def _better(self, spelt: str, target: str) -> str:
        is_visible = target == self.root or (
            target.startswith(self.prefix) and f"{os.sep}." not in target[len(self.prefix) - 1 :]
        )
        return spelt if spelt.startswith(self.prefix) and not is_visible else target

    def _through_door(self, real: str) -> str:
        inside = os.path.join(real, "")
        if inside.startswith(self.prefix) or self.prefix.startswith(inside):
            return real
        return next((link + real[len(to) :] for to, link in self._doors if inside.startswith(to + os.sep)), real)

    @cached_property
    def _doors(self) -> list[tuple[str, str]]:
        """Where the links at the top of the project and its corpus folders lead, with their own names."""
        try:
            with os.scandir(self.root) as entries:
                links = sorted(entry.path for entry in entries if entry.is_symlink())
        except OSError:
            links = []
        pairs = [(os.path.realpath(link), link) for link in (*self._corpus, *links) if link.startswith(self.prefix)]
        return [(to, link) for to, link in pairs if not self.prefix.startswith(os.path.join(to, ""))]
