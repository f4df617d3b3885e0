"""From the paths that were named to the files that will be checked."""

from __future__ import annotations

import os
from collections.abc import Iterable, Iterator

from validator import formats
from validator.config.model import Patterns
from validator.engine.inputs.jobs import Target
from validator.engine.inputs.reader import Reader
from validator.errors import Place, Problem, unreadable
from validator.paths import repository_root, shown
from validator.wording import Text

_NOTHING = Text("nothing to check in this folder", "このフォルダーには検査できるファイルがありません")
_EXCLUDED = Text("skipped: the configuration excludes it", "設定で除外されているため検査しません")
_ALONE = Text("skipped: it is read only along with a table, and none was found", "対応する表がないため検査しません")


class Discovery:
    def __init__(self, reader: Reader) -> None:
        self._reader = reader
        self._config = reader.setup.config
        self._seen: set[str] = set()
        self._real_folders: dict[str, str] = {}
        self.problems: list[Problem] = []
        self.notes: list[Problem] = []
        self.folders: dict[str, list[Target]] = {}
        """The folders that were named, with what each holds."""

    def targets(self, paths: Iterable[str]) -> list[Target]:
        """Files that are only context come first, so that a named file gets the blame for a repeat."""
        found: list[Target] = []
        for path in paths:
            found += self._named(path if os.path.isabs(path) else os.path.normpath(path))
        pulled = [
            self._target(shown(other))
            for target in found
            if target.format
            for other in formats.get(target.format).dependents(
                target.path, self._reader.options(target.format, target.path), self._reader.files
            )
        ]
        named = sorted(self._unseen([*found, *(target for target in pulled if not self._excluded(target.path))]))
        walked = [os.path.join(os.path.abspath(folder), "") for folder in self.folders]
        context: list[Target] = []
        for folder in self._config.corpus if named else ():
            if not os.path.join(folder, "").startswith(tuple(walked)):
                rest = [self._target(shown(folder))] if os.path.isfile(folder) else self._walk(shown(folder))
                context += (target._replace(reported=False) for target in rest)
        return sorted(self._unseen(context)) + named

    def inputs(self, paths: Iterable[str]) -> Iterator[str]:
        """Every file that a run would read: the targets and their companions."""
        for path, name, _, _ in self.targets(paths):
            yield path
            yield from (
                formats.get(name).companions(path, self._reader.options(name, path), self._reader.files).values()
                if name
                else ()
            )

    def _unseen(self, targets: Iterable[Target]) -> Iterator[Target]:
        for target in targets:
            folder, name = os.path.split(target.path)
            if folder not in self._real_folders:
                self._real_folders[folder] = os.path.realpath(folder)
            if (identity := os.path.normcase(f"{self._real_folders[folder]}/{name}")) not in self._seen:
                self._seen.add(identity)
                yield target

    def _named(self, path: str) -> list[Target]:
        path = path.replace(os.sep, "/")
        if not self._reader.files.is_overlaid(path):
            try:
                os.stat(path)
            except OSError as error:
                self.problems.append(unreadable(path, error))
                return []
        if self._excluded(path):
            self.notes.append(Problem(_EXCLUDED, Place(path)))
            return []
        if os.path.isdir(path):
            self.folders[path] = list(self._walk(path))
            return self.folders[path]
        if owner := formats.COMPANION_EXTENSIONS.get(formats.extension(path)):
            tables = formats.get(owner).dependents(path, self._reader.options(owner, path), self._reader.files)
            if not tables:
                self.notes.append(Problem(_ALONE, Place(path)))
            return [self._target(shown(table)) for table in tables]
        return [self._target(path)]

    def _target(self, path: str) -> Target:
        setup, extension = self._reader.setup, formats.extension(path)
        by_name = formats.EXTENSIONS.get(extension) or setup.settings_for(path).input_format
        name = setup.request.input_format or by_name
        if name is None and setup.request.skip_other_xml and extension in formats.SHARED_EXTENSIONS:
            return Target(path, formats.SHARED_EXTENSIONS[extension], optional=True)
        return Target(path, name)

    def _excluded(self, path: str, is_folder: bool | None = None) -> bool:
        if not self._config.exclude:
            return False
        is_folder = os.path.isdir(path) if is_folder is None else is_folder
        return _last_word(self._config.exclude, path, is_folder)

    def _walk(self, top: str) -> Iterator[Target]:
        pending = [(top, _ignore_files_above(top))]
        visited = set()
        while pending:
            folder, ignores = pending.pop()
            try:
                status = os.stat(folder)
                if status.st_ino and (status.st_dev, status.st_ino) in visited:
                    continue  # a link back into the tree
                visited.add((status.st_dev, status.st_ino))
                with os.scandir(folder) as listing:
                    entries = sorted(listing, key=lambda entry: entry.name, reverse=True)
            except OSError as error:
                self.problems.append(unreadable(folder, error))
                continue
            if any(entry.name == ".gitignore" for entry in entries):
                ignores = [*ignores, *_ignore_file(folder)]
            prefix = "" if folder == "." else folder.rstrip("/") + "/"
            for entry in entries:
                path, is_folder = prefix + entry.name, _is_folder(entry)
                target = None if is_folder else self._walked_target(path)
                if entry.name.startswith("._" if target else ".") or not (target or is_folder):
                    continue  # hidden folders, and the side files that macOS leaves in archives
                if self._excluded(path, is_folder) or (ignores and _last_word(ignores, path, is_folder)):
                    continue
                if target:
                    yield target
                else:
                    pending.append((path, ignores))

    def _walked_target(self, path: str) -> Target | None:
        extension = formats.extension(path)
        if extension in formats.EXTENSIONS:
            return Target(path, formats.EXTENSIONS[extension])
        if self._config.include and _last_word(self._config.include, path, False):
            return self._target(path)
        if extension in formats.SHARED_EXTENSIONS:
            return Target(path, formats.SHARED_EXTENSIONS[extension], optional=True)
        wanted = self._reader.setup.request.input_format
        is_plain = not os.path.basename(path).startswith(".") and extension not in formats.COMPANION_EXTENSIONS
        return Target(path, wanted, optional=True) if wanted and is_plain else None

    def empty_folders(self, passed_over: set[str]) -> list[Problem]:
        """A gate must not pass because it found nothing."""
        return [
            Problem(_NOTHING, Place(folder))
            for folder, targets in self.folders.items()
            if all(target.path in passed_over for target in targets)
        ]


def _is_folder(entry: os.DirEntry[str]) -> bool:
    try:
        return entry.is_dir()
    except OSError:  # a link to itself; reading it will say so
        return False


def _last_word(patterns: list[Patterns], path: str, is_folder: bool) -> bool:
    absolute = os.path.abspath(path)
    verdicts = (one.verdict(absolute, is_folder) for one in reversed(patterns))
    return next((verdict for verdict in verdicts if verdict is not None), False)


def _ignore_file(folder: str) -> list[Patterns]:
    try:
        with open(os.path.join(folder, ".gitignore"), encoding="utf-8-sig", errors="replace") as file:
            lines = file.read().split("\n")
    except OSError:
        return []
    folder = os.path.abspath(folder)
    return [Patterns(folder, tuple(line for line in lines if Patterns(folder, (line,)).fault() is None))]


def _ignore_files_above(top: str) -> list[Patterns]:
    """A folder that is named is checked even if git ignores it."""
    root, folder = repository_root(top), os.path.abspath(top)
    found: list[Patterns] = []
    while root and folder != root:
        folder = os.path.dirname(folder)
        found = _ignore_file(folder) + found
    return [] if _last_word(found, top, True) else found
