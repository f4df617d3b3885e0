"""Go through a folder, and say of each entry whether it is left out."""

import os
from collections.abc import Iterator
from os.path import normcase
from typing import NamedTuple

from validator.config.patterns import Exclusions
from validator.config.setup import Setup
from validator.engine.inputs import statuses
from validator.engine.inputs.files import Files
from validator.engine.inputs.ignored import Ignores, ignores_for
from validator.engine.inputs.statuses import FileStatus
from validator.errors import Problem, about_several, unreadable
from validator.paths import real_path
from validator.wording import Text


class FoundFile(NamedTuple):
    """A file that was found. They sort by location, and a file comes before a link to it."""

    location: str
    is_link: bool
    path: str
    real: str
    """The real path, in one letter case where the system ignores case. Two names of one file have the same."""


class _Folder(NamedTuple):
    path: str
    real: str
    is_link: bool
    ignores: Ignores | None
    status: FileStatus | None
    """The status of an excluded folder above this one, which is walked only to list its files."""


class Walk:
    def __init__(self, setup: Setup, files: Files, thorough: bool, as_committed: bool) -> None:
        self._locations, self._files = setup.locations, files
        self._thorough, self._as_committed = thorough, as_committed
        self.exclusions = Exclusions(setup.config.exclude)
        self.problems: list[Problem] = []
        self.left_out: list[FileStatus] = []
        self.empty_submodules: list[str] = []
        self.ignored_without_git: dict[str, str] = {}
        """The paths that `.gitignore` excluded although git could not say if they are tracked, with git's reason."""
        self.hidden_without_git: dict[str, str] = {}
        """Likewise the hidden folders, which are walked only if git tracks them."""

    def file(self, path: str) -> FoundFile:
        return FoundFile(self._locations.of_file(path), os.path.islink(path), path, normcase(real_path(path)))

    def files_below(self, top: str) -> Iterator[FoundFile]:
        """Yield the files below a folder. Links are followed last, so a folder is first met by its real name."""
        pending = [_Folder(top, real_path(top), False, None, None)]
        behind_links: list[_Folder] = []
        visited: dict[str, str] = {}
        while pending or behind_links:
            folder = (pending or behind_links).pop()
            if folder.real in visited:
                self.left_out.append(FileStatus(f"{folder.path}/", "excluded", statuses.same_as(visited[folder.real])))
                continue
            if folder.status is None:
                visited[folder.real] = folder.path
            try:
                entries = self._files.entries(folder.path)
            except OSError as error:
                if folder.status is None:
                    self.problems.append(unreadable(folder.path, error))
                continue
            for child in self._children(folder, entries):
                if isinstance(child, FoundFile):
                    yield child
                else:
                    (behind_links if child.is_link else pending).append(child)

    def _children(self, folder: _Folder, entries: list[tuple[str, bool, bool]]) -> Iterator[FoundFile | _Folder]:
        ignores = self._ignores_in(folder, [name for name, _, _ in entries])
        prefix = "" if folder.path == "." else folder.path.rstrip("/") + "/"
        home, real_home = os.path.join(self._locations.of_folder(folder.path), ""), os.path.join(folder.real, "")
        for name, is_folder, is_link in entries:
            if name == ".git":
                continue
            path, entry = prefix + name, real_home + name
            location = self._locations.of_file(path) if is_link else home + name
            real = real_path(entry) if is_link else entry
            status = folder.status or self._why_left_out(path, name, location, entry, is_folder, ignores)
            if is_folder and (status is None or (self._thorough and not is_link)):
                yield _Folder(path, real, is_link, Ignores() if status else ignores, status)
            elif status:
                self.left_out.append(status._replace(path=f"{path}/" if is_folder else path))
            else:
                self._locations.files[path] = location
                yield FoundFile(location, is_link, path, normcase(real))

    def _ignores_in(self, folder: _Folder, names: list[str]) -> Ignores:
        """Return what git ignores in a folder that has these entries, and note it if it is an empty submodule."""
        if folder.ignores is None:
            return Ignores() if self._as_committed else ignores_for(folder.real)
        ignores = folder.ignores.below(folder.real, names, folder.is_link and not self._as_committed)
        if not (names or folder.status or self._as_committed or folder.is_link) and ignores.is_tracked(folder.real):
            self.empty_submodules.append(folder.path)
        return ignores

    def _why_left_out(
        self, path: str, name: str, location: str, entry: str, is_folder: bool, ignores: Ignores
    ) -> FileStatus | None:
        """Return the status of an entry that is excluded, ignored or hidden. `entry` is its path for git."""
        if self.exclusions.patterns and (line := self.exclusions.excluding_line(location, is_folder)):
            return FileStatus(path, "excluded", statuses.excluded_by(line))
        if ignores.is_ignored(entry, is_folder):
            if ignores.failure is not None:
                self.ignored_without_git[path] = ignores.failure
            return FileStatus(path, "excluded", statuses.IGNORED)
        if name.startswith("." if is_folder else "._") and not ignores.is_tracked(entry):
            if is_folder and ignores.failure is not None:
                self.hidden_without_git[path] = ignores.failure
            return FileStatus(path, "passed-over", statuses.HIDDEN)  # "._": the side files that macOS leaves
        return None

    def notes(self) -> list[Problem]:
        """Say what was left out only because git could not be asked."""
        notes = []
        if reason := next(iter(self.ignored_without_git.values()), None):
            text = Text(
                f"skipped by .gitignore, as git could not say whether it is tracked ({reason})",
                f"git の管理対象かどうかを確認できなかったため({reason})、.gitignore に従って検査しません",
            )
            notes.append(about_several(text, [*self.ignored_without_git]))
        if reason := next(iter(self.hidden_without_git.values()), None):
            text = Text(
                f"this hidden folder was skipped, as git could not say whether it is tracked ({reason})",
                f"git の管理対象かどうかを確認できなかったため({reason})、この隠しフォルダーは検査しません",
            )
            notes.append(about_several(text, [*self.hidden_without_git]))
        return notes
