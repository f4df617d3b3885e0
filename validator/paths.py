"""Paths: how they are resolved, compared and written, and the one name that each file of a project has."""

from __future__ import annotations

import os
import unicodedata
from collections.abc import Sequence
from functools import cached_property, lru_cache

_MOST_LINKS = 40
_YAML_ESCAPES = {ord(char): f"/{letter}" for char, letter in zip("\a\b\x1b\f\n\r\t\v", "abefnrtv", strict=True)}


def real_path(path: str) -> str:
    """Return the absolute path with every link resolved, and each name spelt as its folder lists it."""
    return as_listed(os.path.realpath(path))


def as_listed(absolute: str) -> str:
    """Spell each name of a path as its folder lists it. Links are not resolved."""
    above, name = os.path.split(absolute)
    return _joined_as_listed(as_listed(above), name) if name else absolute


def _joined_as_listed(folder: str, name: str) -> str:
    """Windows and macOS find a file under another letter case too, and macOS in either Unicode form."""
    path = os.path.join(folder, name)
    others = {name.swapcase(), composed(name), unicodedata.normalize("NFD", name)} - {name}
    if not (any(os.path.lexists(os.path.join(folder, other)) for other in others) and os.path.lexists(path)):
        return path
    try:
        listed = _listing(folder, os.stat(folder).st_mtime_ns)
    except OSError:
        return path
    return os.path.join(folder, listed.get(name) or listed.get(composed(name).casefold(), name))


@lru_cache(maxsize=256)
def _listing(folder: str, _modified: int) -> dict[str, str]:
    """Map each name in a folder, and its folded form, to the name. The time makes a changed folder be read again."""
    with os.scandir(folder) as entries:
        names = [entry.name for entry in entries]
    return {composed(name).casefold(): name for name in names} | {name: name for name in names}


def is_same_file(path: str, other: str) -> bool:
    """Tell whether two paths lead to one file, or will when it is written."""
    if not os.path.exists(path):
        return real_path(path) == real_path(other)
    return os.path.exists(other) and os.path.samefile(path, other)


def is_within(path: str, folder: str) -> bool:
    """Tell whether an absolute path is the folder or lies below it. The disk is not asked."""
    return os.path.join(path, "").startswith(os.path.join(folder, ""))


def relative(path: str, start: str) -> str:
    """Return the path from `start`, with `/` on every system."""
    try:
        return os.path.relpath(path, start).replace(os.sep, "/")
    except ValueError:  # another drive
        return os.path.abspath(path).replace(os.sep, "/")


def with_slashes(written: str) -> str:
    r"""Read a path from a settings file as a Windows user meant it, with `/` for each backslash.

    Between double quotes, YAML has already turned the `\n` of "data\new" into a control character.
    """
    return written.replace("\\", "/").translate(_YAML_ESCAPES)


def from_settings(name: str, folder: str) -> str:
    """Return a path from a settings file in the form that finds its file. A name that exists is never changed."""
    slashed = with_slashes(name)
    return name if slashed == name or os.path.lexists(os.path.join(folder, name)) else slashed


def shown(path: str) -> str:
    """Return a path as reports show it: from the current folder if it lies below that, and otherwise absolute."""
    from_here = relative(path, os.curdir)
    return os.path.abspath(path).replace(os.sep, "/") if from_here.startswith("../") else from_here


def composed(path: str) -> str:
    """Return the path in Unicode's composed form (NFC). Some systems store file names decomposed."""
    return path if path.isascii() else unicodedata.normalize("NFC", path)


def repository_root(start: str) -> str | None:
    folder = os.path.abspath(start)
    while not os.path.exists(os.path.join(folder, ".git")):
        if folder == (folder := os.path.dirname(folder)):
            return None
    return folder


def below(name: str, folder: str) -> str | None:
    """Return the path from an absolute folder to `name`, or None if it leaves the folder. The disk is not asked."""
    path, prefix = os.path.normpath(os.path.join(folder, name)), os.path.join(folder, "")
    return path[len(prefix) :] if is_within(path, folder) else None


class Locations:
    """Gives each file one path, its location, however it was named.

    The location is the real path, with one exception. A link in the project may lead out of it, as to a data disk, or
    into a hidden store, as with git-annex and DVC. Such a file is identified by the link's own path.
    """

    def __init__(self, root: str, corpus: Sequence[str] = ()) -> None:
        self.root = real_path(root)
        self.prefix = os.path.join(self.root, "")
        self._corpus = corpus
        self._folders: dict[str, str] = {}
        self.files: dict[str, str] = {}
        """The location of each path. A folder walk adds those that it knows without asking the disk."""

    def of_folder(self, path: str) -> str:
        if path not in self._folders:
            above, name = os.path.split(absolute := os.path.abspath(path))
            spelt = _joined_as_listed(self.of_folder(above), name) if name else absolute
            self._folders[path] = self._better(spelt, self._by_project_link(real_path(spelt)))
        return self._folders[path]

    def of_file(self, path: str) -> str:
        if path not in self.files:
            self.files[path] = self._followed(path, 0)
        return self.files[path]

    def _followed(self, path: str, links: int) -> str:
        folder, name = os.path.split(path)
        spelt = _joined_as_listed(self.of_folder(folder), name)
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
        """List the target and the path of each link at the top of the project, and of each corpus folder."""
        try:
            with os.scandir(self.root) as entries:
                links = sorted(entry.path for entry in entries if entry.is_symlink())
        except OSError:
            links = []
        pairs = [(real_path(link), link) for link in (*self._corpus, *links) if link.startswith(self.prefix)]
        return [(to, link) for to, link in pairs if not is_within(self.root, to)]
