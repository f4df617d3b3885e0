"""Paths: how they are resolved, compared and written, and the one name that each file of a project has."""

from __future__ import annotations

import os
import unicodedata
from collections.abc import Sequence
from functools import cached_property


def real_path(path: str) -> str:
    """Return the absolute path with every link resolved."""
    return os.path.realpath(path)


def is_same_file(path: str, other: str) -> bool:
    """Tell whether two paths lead to one file, or will when it is written."""
    if not os.path.exists(path):
        return real_path(path) == real_path(other)
    return os.path.exists(other) and os.path.samefile(path, other)


def is_within(path: str, folder: str) -> bool:
    """Tell whether an absolute path is the folder or lies below it. The disk is not asked."""
    return os.path.join(path, "").startswith(os.path.join(folder, ""))


def relative(path: str, start: str) -> str:
    """With `/`, on every system."""
    try:
        return os.path.relpath(path, start).replace(os.sep, "/")
    except ValueError:  # another drive
        return os.path.abspath(path).replace(os.sep, "/")


def shown(path: str) -> str:
    """From the current folder if it lies below that, else absolute."""
    from_here = relative(path, os.curdir)
    return os.path.abspath(path).replace(os.sep, "/") if from_here.startswith("../") else from_here


def composed(path: str) -> str:
    """The same on every system, also where file names are stored decomposed."""
    return path if path.isascii() else unicodedata.normalize("NFC", path)


def repository_root(start: str) -> str | None:
    folder = os.path.abspath(start)
    while not os.path.exists(os.path.join(folder, ".git")):
        if folder == (folder := os.path.dirname(folder)):
            return None
    return folder


def below(name: str, folder: str) -> str | None:
    """The way from an absolute folder to `name`, unless that leaves the folder. No path is looked up."""
    path, prefix = os.path.normpath(os.path.join(folder, name)), os.path.join(folder, "")
    return path[len(prefix) :] if os.path.join(path, "").startswith(prefix) else None


_MOST_LINKS = 40


class Locations:
    """A file's location is its real path, unless a link in the project leads out of it or into a hidden store.

    Such a link, to a data disk or the store of git-annex or DVC, is the name by which the project knows the file.
    """

    def __init__(self, root: str, corpus: Sequence[str] = ()) -> None:
        self.root = real_path(root)
        self.prefix = os.path.join(self.root, "")
        self._corpus = corpus
        self._folders: dict[str, str] = {}
        self.files: dict[str, str] = {}
        """By path. A walk adds those that it knows without asking the disk."""

    def of_folder(self, path: str) -> str:
        if path not in self._folders:
            above, name = os.path.split(absolute := os.path.abspath(path))
            spelt = os.path.join(self.of_folder(above), name) if name else absolute
            self._folders[path] = self._better(spelt, self._by_project_link(real_path(spelt)))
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
        folder, name = os.path.split(os.path.join(real_path(folder), os.readlink(spelt)))
        target = self._followed(os.path.join(real_path(folder), name), links + 1)
        is_alike = os.path.splitext(target)[1] == os.path.splitext(spelt)[1] and f"{os.sep}.git{os.sep}" not in target
        return target if is_alike and target.startswith(self.prefix) else self._better(spelt, target)

    def _better(self, spelt: str, target: str) -> str:
        is_visible = target == self.root or (
            target.startswith(self.prefix) and f"{os.sep}." not in target[len(self.prefix) - 1 :]
        )
        return spelt if spelt.startswith(self.prefix) and not is_visible else target

    def _by_project_link(self, real: str) -> str:
        inside = os.path.join(real, "")
        if inside.startswith(self.prefix) or self.prefix.startswith(inside):
            return real
        return next(
            (link + real[len(to) :] for to, link in self._project_links if inside.startswith(to + os.sep)), real
        )

    @cached_property
    def _project_links(self) -> list[tuple[str, str]]:
        """Where the links at the top of the project and its corpus folders lead, with their own names."""
        try:
            with os.scandir(self.root) as entries:
                links = sorted(entry.path for entry in entries if entry.is_symlink())
        except OSError:
            links = []
        pairs = [(real_path(link), link) for link in (*self._corpus, *links) if link.startswith(self.prefix)]
        return [(to, link) for to, link in pairs if not self.prefix.startswith(os.path.join(to, ""))]
