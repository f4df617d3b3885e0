"""What the result for a file depends on. The cache, the hook and `--watch` all ask here."""

from __future__ import annotations

import os
from collections.abc import Mapping
from typing import Any, NamedTuple

from validator import cache, formats
from validator.config.setup import Settings, Setup
from validator.engine.inputs.files import Files
from validator.engine.inputs.jobs import Job, Target
from validator.paths import relative

_BACKUPS = ("~", ".bak", ".orig", ".rej")


class Dependencies:
    """Besides the file itself: its companions, the neighbours that it may refer into, the rules and the settings."""

    def __init__(self, setup: Setup, files: Files) -> None:
        self._setup, self._files = setup, files
        self._options: dict[tuple[str, Settings], Mapping[str, Any]] = {}
        self._settings_digests: dict[Settings, bytes] = {}

    def options(self, format_name: str, path: str) -> Mapping[str, Any]:
        key = (format_name, self._setup.settings_for(path))
        if key not in self._options:
            self._options[key] = self._setup.reader_options(*key)
        return self._options[key]

    def companions(self, path: str, format_name: str) -> dict[str, str]:
        others = formats.get(format_name).companions(path, self.options(format_name, path), self._files)
        return others and {role: other for role, other in others.items() if not self._files.is_absent(other)}

    def dependents(self, target: Target) -> list[str]:
        """The files that a format wants checked along with this one."""
        path, name = target.path, target.format
        return formats.get(name).dependents(path, self.options(name, path), self._files) if name else []

    def neighbourhood(self, path: str, format_name: str) -> str | None:
        return formats.get(format_name).neighbourhood(path, self.options(format_name, path), self._files)

    def neighbours(self, folder: str) -> list[str]:
        """Each once, whatever links there are. An editor's backup must not stand in for a sentence that is gone."""
        names = (name for name in self._files.files_in(folder) if not (name.startswith(".") or name.endswith(_BACKUPS)))
        paths = (os.path.join(folder, name) for name in names)
        return list({self._setup.locations.of_file(path): path for path in paths}.values())

    def files_of(self, target: Target) -> list[str]:
        """The files, and the folder of neighbours if there is one."""
        found = [target.path]
        for name in [target.format] if target.format else formats.NAMES:
            found += self.companions(target.path, name).values()
            if (folder := self.neighbourhood(target.path, name)) is not None:
                found.append(folder or os.curdir)
        return found

    def settings_digest(self, path: str | None) -> bytes:
        """The rules and settings for a file. It stays the same in another checkout folder."""
        setup = self._setup
        settings = setup.settings_for(path)
        if settings not in self._settings_digests:
            rules = [
                (
                    rule_set.prelude,
                    rule_set.options,
                    [(rule.id, rule.severity, rule.checks, rule.every_check) for rule in rule_set.rules],
                )
                for rule_set in setup.catalog.user_sets
            ]
            facts = ascii((vars(settings), rules, setup.limits, setup.language, setup.request.essence()))
            self._settings_digests[settings] = cache.digest(
                facts.replace(ascii(setup.locations.prefix)[1:-1], "").encode()
            )
        return self._settings_digests[settings]

    def digest(self, job: Job, data: bytes | str, companions: Mapping[str, tuple[str, bytes | str]]) -> bytes:
        """Equal digests give equal results, but for the path by which the file was named."""
        path, name, optional, _ = job.target
        folder, spelt = os.path.split(path)
        beside = [(role, relative(other, folder or "."), _hashed(text)) for role, (other, text) in companions.items()]
        elsewhere = [_hashed(source.text) for source in job.elsewhere]
        part = job.part and job.part._replace(number=0, text="")
        file = (self._setup.identity(path), spelt, name, optional, part, _hashed(data))
        taken = job.taken and (path, job.taken)  # the message about a repeat holds a path
        return cache.digest(ascii((self.settings_digest(path), file, beside, elsewhere, taken)).encode())


def _hashed(data: bytes | str) -> bytes:
    return cache.digest(data.encode(errors="surrogatepass") if isinstance(data, str) else data)


class Changes(NamedTuple):
    """What differs from an earlier tree. Paths are absolute."""

    root: str
    """The folder that a whole check would walk."""
    paths: frozenset[str]
    """Deleted ones too."""
    own_choice: frozenset[str] = frozenset()
    """Those of `paths` that are checked only if they were named, or if another change reaches them."""
    settings: bool = False
    """A configuration, a rule file or the baseline is among them."""


class Impact:
    """Which results the changes may have altered."""

    def __init__(self, setup: Setup, changes: Changes) -> None:
        self._changes, self._locations = changes, setup.locations
        # Deleted files are put back, so that those which used them are found.
        gone = {path: b"" for path in changes.paths if not os.path.lexists(path)}
        self._dependencies = Dependencies(setup, Files(setup.limits, gone))
        located = {path: setup.locations.of_file(path) for path in changes.paths}
        self._itself = {located[path] for path in changes.paths - changes.own_choice}
        self._changed = set(located.values())
        self._folders = tuple(location + os.sep for path, location in located.items() if os.path.isdir(path))
        self._verdicts: dict[str, bool] = {}

    def reaches(self, target: Target, location: str) -> bool:
        if self._changes.settings or location in self._itself or location.startswith(self._folders):
            return True
        if location in self._changed and os.path.islink(target.path):
            return True
        return any(map(self._has_changed, self._dependencies.files_of(target)[1:]))

    def _has_changed(self, path: str) -> bool:
        if path not in self._verdicts:
            is_folder = os.path.isdir(path)
            members = self._dependencies.neighbours(path) if is_folder else [path]
            locations = map(self._locations.of_file, members)
            self._verdicts[path] = any(one in self._changed or one.startswith(self._folders) for one in locations)
        return self._verdicts[path]
