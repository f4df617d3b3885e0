"""What the result for a file depends on. The cache, the hook and `--watch` all ask here."""

import functools
import os
import pickle
from collections.abc import Mapping
from typing import Any, NamedTuple

from validator import cache, formats
from validator.config.setup import Settings, Setup
from validator.engine.inputs.files import Files
from validator.engine.inputs.jobs import Job, Target
from validator.engine.inputs.walk import FoundFile
from validator.model import Format
from validator.paths import relative

_BACKUPS = ("~", ".bak", ".orig", ".rej")


@functools.cache
def has_companions(format_name: str) -> bool:
    """Tell whether a format reads other files along with each one. It is cached: the hook asks for every file."""
    return type(formats.get(format_name)).companions is not Format.companions


class Dependencies:
    """Finds what a file's result depends on: its companions, the files that it may refer to, and the settings."""

    def __init__(self, setup: Setup, files: Files) -> None:
        self._setup, self._files = setup, files
        self._options: dict[tuple[str, Settings], Mapping[str, Any]] = {}
        self._digest_of_settings = functools.cache(setup.digest)

    def options(self, format_name: str, path: str) -> Mapping[str, Any]:
        key = (format_name, self._setup.settings_for(path))
        if key not in self._options:
            self._options[key] = self._setup.reader_options(*key)
        return self._options[key]

    def companions(self, path: str, format_name: str) -> dict[str, str]:
        if not has_companions(format_name):
            return {}
        others = formats.get(format_name).companions(path, self.options(format_name, path), self._files)
        return {role: other for role, other in others.items() if not self._files.is_absent(other)}

    def dependents(self, path: str, name: str | None) -> list[str]:
        """List the files that must be checked again when this one changes."""
        return formats.get(name).dependents(path, self.options(name, path), self._files) if name else []

    def referenced_folder(self, path: str, format_name: str) -> str | None:
        return formats.get(format_name).referenced_folder(path, self.options(format_name, path), self._files)

    def neighbours(self, folder: str) -> list[str]:
        """List the files of a folder, each once. Backups are left out: one must not stand in for a deleted sentence."""
        names = (name for name in self._files.files_in(folder) if not (name.startswith(".") or name.endswith(_BACKUPS)))
        paths = (os.path.join(folder, name) for name in names)
        return list({self._setup.locations.of_file(path): path for path in paths}.values())

    def files_of(self, target: Target) -> list[str]:
        """List the file, its companions, and its folder if it may refer to other files there."""
        found = [target.path]
        for name in [target.format] if target.format else formats.NAMES:
            found += self.companions(target.path, name).values()
            if (folder := self.referenced_folder(target.path, name)) is not None:
                found.append(folder or os.curdir)
        return found

    def settings_digest(self, path: str) -> bytes:
        return self._digest_of_settings(self._setup.settings_for(path))

    def digest(self, job: Job, data: bytes | str, companions: Mapping[str, tuple[str, bytes | str]]) -> bytes:
        """Hash the whole job with the texts that it reads. Equal digests give equal results, but for the path."""
        path = job.target.path
        folder, name = os.path.split(path)
        beside = [(role, relative(other, folder or "."), _hashed(text)) for role, (other, text) in companions.items()]
        elsewhere = [_hashed(source.text) for source in job.elsewhere]
        # The message about a repeat holds a path. Other results fit the file by whichever path it is named.
        target = job.target._replace(path=path if job.repeats else name, reported=True)
        earlier = job.earlier and _hashed(pickle.dumps(job.earlier))
        job = job._replace(size=0, part=job.part and job.part._replace(number=0, text=""), elsewhere=(), earlier=None)
        facts = (
            self.settings_digest(path),
            self._setup.identity(path),
            *target,
            *job[1:],
            _hashed(data),
            beside,
            elsewhere,
            earlier,
        )
        return cache.digest(ascii(facts).encode())


def _hashed(data: bytes | str) -> bytes:
    return cache.digest(data.encode(errors="surrogatepass") if isinstance(data, str) else data)


class Changes(NamedTuple):
    """What differs from an earlier tree. Paths are absolute."""

    root: str
    """The folder that a whole check would walk."""
    paths: frozenset[str]
    """The changed files, deleted ones too."""
    need_naming: frozenset[str] = frozenset()
    """Those of `paths` that are checked only if they were named, or if another change affects them."""
    settings: bool = False
    """Whether a configuration, a rule file or the baseline has changed."""


class Impact:
    """Tells which results the changes may have altered."""

    def __init__(self, setup: Setup, files: Files, changes: Changes) -> None:
        self._changes, self._locations = changes, setup.locations
        # Deleted files are put back, so that those which used them are found.
        gone = {path: b"" for path in changes.paths if not os.path.lexists(path)}
        self._files = Files(setup.limits, gone) if gone else files
        self._dependencies = Dependencies(setup, self._files)
        located = {path: setup.locations.of_file(path) for path in changes.paths}
        self._itself = {located[path] for path in changes.paths - changes.need_naming}
        self._changed = set(located.values())
        self._changed_folders = tuple(location + os.sep for path, location in located.items() if os.path.isdir(path))
        self._holding_a_change = {os.path.dirname(path) for pair in located.items() for path in pair}
        self._file_has_changed = functools.cache(self._has_changed)
        self._folder_has_changed = functools.cache(self._holds_a_change)

    def reaches(self, file: FoundFile, format_name: str | None) -> bool:
        location, is_link, path, _ = file
        if self._changes.settings or location in self._itself or location.startswith(self._changed_folders):
            return True
        if is_link and location in self._changed:
            return True
        near_a_change = self._folder_has_changed(path.rpartition("/")[0])
        if format_name and not (near_a_change or has_companions(format_name)):
            return False
        for name in (format_name,) if format_name else formats.NAMES:
            if near_a_change and self._dependencies.referenced_folder(path, name) is not None:
                return True
            if (companions := self._dependencies.companions(path, name)) and any(
                map(self._file_has_changed, companions.values())
            ):
                return True
        return False

    def _has_changed(self, path: str) -> bool:
        location = self._locations.of_file(path)
        return location in self._changed or location.startswith(self._changed_folders)

    def _holds_a_change(self, folder: str) -> bool:
        if self._locations.of_folder(folder) in self._holding_a_change:
            return True
        return any(
            is_link and self._has_changed(os.path.join(folder, name))
            for name, _, is_link in self._files.entries(folder)
        )
