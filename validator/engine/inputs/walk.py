"""Go through a folder, and say of each entry whether it is left out."""

from __future__ import annotations

import os
from collections.abc import Iterator
from os.path import normcase
from typing import NamedTuple

from validator.config.patterns import Exclusions
from validator.config.setup import Setup
from validator.engine.inputs import fates
from validator.engine.inputs.fates import Fate
from validator.engine.inputs.files import Files
from validator.engine.inputs.ignored import Ignores, ignores_for
from validator.errors import Problem, unreadable
from validator.wording import Text


class Found(NamedTuple):
    """Files sort by location, and of two names for one file its own comes first."""

    location: str
    is_link: bool
    path: str
    real: str
    """With every link resolved and in one letter case where that is no difference, so that two names are equal."""


class _Folder(NamedTuple):
    path: str
    real: str
    is_link: bool
    ignores: Ignores | None
    fate: Fate | None
    """That of a folder above which is left out, and is walked only to list it."""


class Walk:
    def __init__(self, setup: Setup, files: Files, thorough: bool, as_committed: bool) -> None:
        self._locations, self._files = setup.locations, files
        self._thorough, self._as_committed = thorough, as_committed
        self.exclusions = Exclusions(setup.config.exclude)
        self.problems: list[Problem] = []
        self.left_out: list[Fate] = []
        self.empty_submodules: list[str] = []
        self.ignored_unasked: dict[str, str] = {}
        """What `.gitignore` left out where git could not say whether it is tracked, with git's reason."""

    def file(self, path: str) -> Found:
        return Found(self._locations.of_file(path), os.path.islink(path), path, normcase(os.path.realpath(path)))

    def files_below(self, top: str) -> Iterator[Found]:
        """Folders behind links come last, so that a folder which has two names is met by its own."""
        pending = [_Folder(top, os.path.realpath(top), False, None, None)]
        linked: list[_Folder] = []
        visited: dict[str, str] = {}
        while pending or linked:
            folder = (pending or linked).pop()
            if folder.real in visited:
                self.left_out.append(Fate(f"{folder.path}/", "excluded", fates.same_as(visited[folder.real])))
                continue
            if folder.fate is None:
                visited[folder.real] = folder.path
            try:
                entries = self._files.entries(folder.path)
            except OSError as error:
                if folder.fate is None:
                    self.problems.append(unreadable(folder.path, error))
                continue
            for child in self._children(folder, entries):
                if isinstance(child, Found):
                    yield child
                else:
                    (linked if child.is_link else pending).append(child)

    def _children(self, folder: _Folder, entries: list[tuple[str, bool, bool]]) -> Iterator[Found | _Folder]:
        names = [name for name, _, _ in entries]
        if folder.ignores is None:
            ignores = Ignores() if self._as_committed else ignores_for(folder.real)
        else:
            ignores = folder.ignores.below(folder.real, names, folder.is_link and not self._as_committed)
            if not (entries or folder.fate or self._as_committed or folder.is_link) and ignores.is_tracked(folder.real):
                self.empty_submodules.append(folder.path)
        prefix = "" if folder.path == "." else folder.path.rstrip("/") + "/"
        home, real_home = os.path.join(self._locations.of_folder(folder.path), ""), os.path.join(folder.real, "")
        for name, is_folder, is_link in entries:
            if name == ".git":
                continue
            path, entry = prefix + name, real_home + name
            location = self._locations.of_file(path) if is_link else home + name
            real = os.path.realpath(entry) if is_link else entry
            fate = folder.fate
            if fate is None:
                if self.exclusions.patterns and (line := self.exclusions.by_line(location, is_folder)):
                    fate = Fate(path, "excluded", fates.excluded_by(line))
                elif ignores.is_ignored(entry, is_folder):
                    fate = Fate(path, "excluded", fates.IGNORED)
                    if ignores.failure is not None:
                        self.ignored_unasked[path] = ignores.failure
                elif name.startswith("." if is_folder else "._") and not ignores.is_tracked(entry):
                    fate = Fate(path, "passed-over", fates.HIDDEN)  # "._": the side files that macOS leaves
            if is_folder and (fate is None or (self._thorough and not is_link)):
                yield _Folder(path, real, is_link, Ignores() if fate else ignores, fate)
            elif fate:
                self.left_out.append(fate._replace(path=f"{path}/" if is_folder else path))
            else:
                self._locations.files[path] = location
                yield Found(location, is_link, path, normcase(real))


def unasked(reason: str) -> Text:
    return Text(
        f"skipped by .gitignore, as git could not say whether it is tracked ({reason})",
        f"git の管理対象かどうかを確認できなかったため({reason})、.gitignore に従って検査しません",
    )
