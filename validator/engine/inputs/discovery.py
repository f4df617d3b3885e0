"""From the paths that were named to the files that will be checked."""

from __future__ import annotations

import os
from collections.abc import Container, Iterable, Iterator
from operator import itemgetter

from validator import formats
from validator.engine.inputs import fates, lookalikes
from validator.engine.inputs.dependencies import Changes, Impact
from validator.engine.inputs.fates import Fate
from validator.engine.inputs.jobs import Target
from validator.engine.inputs.reader import Reader
from validator.engine.inputs.walk import Found, Walk, unasked
from validator.errors import Place, Problem, about_several, unreadable
from validator.paths import shown
from validator.wording import Text

_NOTHING = Text("nothing to check in this folder", "このフォルダーには検査できるファイルがありません")
_SKIPPED = Text("skipped: ", "")
_DANGLING = Text("passed over: this link leads nowhere", "リンク先が見つからないため、検査していません")
_NO_SUBMODULE = Text(
    "passed over: this submodule is empty; `git submodule update --init` fetches it",
    "サブモジュールが空のため、検査していません。`git submodule update --init` で取得できます",
)


_Candidate = tuple[Found, str | None, bool]
"""A file, with the `format` and `optional` of its target. A plain tuple, since the hook makes one for every file."""


class Discovery:
    def __init__(self, reader: Reader, thorough: bool = False, as_committed: bool = False) -> None:
        """`thorough` lists the files of folders that are left out. `as_committed`: all that is there is tracked."""
        self._reader, self._setup = reader, reader.setup
        self._as_committed = as_committed
        self._walk = Walk(reader.setup, reader.files, thorough, as_committed)
        self._seen: dict[str, str] = {}
        self._folders: dict[str, list[_Candidate]] = {}
        """The folders that were named, with what each holds."""
        self._others: list[Found] = []
        self._notes: list[Problem] = []
        self.problems = self._walk.problems

    def targets(self, paths: Iterable[str], changes: Changes | None = None) -> list[Target]:
        """Files that are only context come first, so that a named file gets the blame for a repeat."""
        found = [one for path in paths for one in self._named(path if os.path.isabs(path) else os.path.normpath(path))]
        pulled = [
            self._dependent(other)
            for one, name, _ in found
            for other in self._reader.dependencies.dependents(one.path, name)
        ]
        named = self._unseen([*found, *filter(None, pulled)], told=True)
        rest = self._elsewhere([changes.root], changes.paths) if changes else []
        affected: list[Target] = []
        if changes:
            impact = Impact(self._setup, self._reader.files, changes)
            affected = self._unseen(one for one in rest if impact.reaches(one[0], one[1]))
        if not (named or affected):
            return []
        walked = tuple(os.path.join(self._setup.locations.of_folder(folder), "") for folder in self._folders)
        corpus = [folder for folder in self._setup.config.corpus if not os.path.join(folder, "").startswith(walked)]
        if not changes:
            rest = self._elsewhere(corpus)
        elif self._setup.config.corpus:
            within = tuple(os.path.join(self._setup.locations.of_folder(folder), "") for folder in corpus)
            beyond = [folder for folder in corpus if not os.path.join(folder, "").startswith(changes.root + os.sep)]
            rest = [one for one in rest if (one[0].location + os.sep).startswith(within)] + self._elsewhere(beyond)
        return self._unseen(rest, reported=False) + affected + named

    def _elsewhere(self, paths: list[str], changed: Container[str] = ()) -> list[_Candidate]:
        """Files that were not named. Of those that are passed over, only the changed ones are worth a word."""
        walk, found = Walk(self._setup, self._reader.files, False, self._as_committed), []
        for path in map(shown, paths):
            if os.path.isfile(path):
                found.append(self._candidate(walk.file(path)))
                continue
            for file in walk.files_below(path):
                if candidate := self._walked(file):
                    found.append(candidate)
                elif file.location in changed and formats.extension(file.path) not in formats.COMPANION_EXTENSIONS:
                    self._others.append(file)
        self.problems += walk.problems
        return found

    def _unseen(self, candidates: Iterable[_Candidate], reported: bool = True, told: bool = False) -> list[Target]:
        targets, seen = [], self._seen
        for (location, is_link, path, real), name, optional in sorted(candidates, key=itemgetter(0)):
            if (first := seen.get(real)) is None:
                first = seen[real] = self._own_name(path, location) if is_link else path
                targets.append(Target(first, name, optional, reported))
            if told and first != path:
                self._walk.left_out.append(Fate(path, "checked", fates.same_as(first)))
        return targets

    def _own_name(self, link: str, location: str) -> str:
        """A file's neighbours and siblings are those beside itself, not those beside a link to it."""
        locations, (folder, name) = self._setup.locations, os.path.split(link)
        is_other = location.startswith(locations.prefix) and location != os.path.join(locations.of_folder(folder), name)
        is_alike = formats.extension(location) == formats.extension(link)
        return shown(location) if is_other and is_alike and not self._reader.files.is_overlaid(link) else link

    def _named(self, path: str) -> list[_Candidate]:
        path = path.replace(os.sep, "/")
        if not self._reader.files.is_overlaid(path):
            try:
                os.stat(path)
            except OSError as error:
                self.problems.append(unreadable(path, error))
                return []
        is_folder = os.path.isdir(path)
        location = self._setup.locations.of_folder(path) if is_folder else self._setup.locations.of_file(path)
        if line := self._walk.exclusions.by_line(location, is_folder):
            return self._skip(Fate(path, "excluded", fates.excluded_by(line)))
        if is_folder:
            self._folders[path] = []
            for found in self._walk.files_below(path):
                if candidate := self._walked(found):
                    self._folders[path].append(candidate)
                else:
                    self._others.append(found)
            return self._folders[path]
        if formats.extension(path) in formats.COMPANION_EXTENSIONS:
            if not (tables := self._tables_of(path)):
                return self._skip(Fate(path, "passed-over", fates.ALONE))
            self._walk.left_out.append(Fate(path, "checked", fates.along_with(shown(tables[0]))))
            return [*filter(None, map(self._dependent, tables))]
        return [self._candidate(self._walk.file(path))]

    def _skip(self, fate: Fate) -> list[_Candidate]:
        self._walk.left_out.append(fate)
        self._notes.append(Problem(_SKIPPED.plus(fate.why), Place(fate.path)))
        return []

    def _tables_of(self, path: str) -> list[str]:
        return self._reader.dependencies.dependents(path, formats.COMPANION_EXTENSIONS[formats.extension(path)])

    def _dependent(self, path: str) -> _Candidate | None:
        found = self._walk.file(shown(path))
        return None if self._walk.exclusions.by_line(found.location, False) else self._candidate(found)

    def _candidate(self, found: Found) -> _Candidate:
        """A file that was named or included: it must be corpus data."""
        path, request, extension = found.path, self._setup.request, formats.extension(found.path)
        by_name = formats.EXTENSIONS.get(extension) or self._setup.settings_for(path).input_format
        name = request.input_format or by_name or formats.by_layout(path, self._reader.files)
        shared = formats.SHARED_EXTENSIONS.get(extension)
        if name is None and shared and request.skip_other_xml and not self._is_included(found):
            return found, shared, True
        return found, name, False

    def _is_included(self, found: Found) -> bool:
        verdicts = (patterns.verdict(found.location) for patterns in reversed(self._setup.config.include))
        return next((verdict for verdict in verdicts if verdict is not None), False)

    def _walked(self, found: Found) -> _Candidate | None:
        extension = formats.extension(path := found.path)
        if name := formats.EXTENSIONS.get(extension):
            return found, name, False
        if extension in formats.COMPANION_EXTENSIONS:
            return None
        if self._setup.config.include and self._is_included(found):
            return self._candidate(found)
        if name := formats.by_layout(path, self._reader.files):
            return found, name, False
        name = formats.SHARED_EXTENSIONS.get(extension)
        if name is None and not os.path.basename(path).startswith("."):
            name = self._setup.request.input_format
        return (found, name, True) if name else None

    def fates(self) -> Iterator[Fate]:
        """Of the files under the named paths that did not become targets."""
        yield from self._walk.left_out
        for path in (one.path for one in self._others):
            if formats.extension(path) not in formats.COMPANION_EXTENSIONS:
                yield Fate(path, "passed-over", fates.OTHER_KIND)
            elif tables := self._tables_of(path):
                yield Fate(path, "checked", fates.along_with(shown(tables[0])))
            else:
                yield Fate(path, "passed-over", fates.ALONE)

    def remarks(self, passed_over: set[str]) -> tuple[list[Problem], list[Problem]]:
        """Problems and notes, given the targets whose content was not ours. A gate must not pass by finding nothing."""
        problems = [
            Problem(_NOTHING, Place(folder))
            for folder, candidates in self._folders.items()
            if all(one.path in passed_over for one, _, _ in candidates)
        ]
        unread = [one.path for one in self._others if one.real not in self._seen]
        companions = {path for path in unread if formats.extension(path) in formats.COMPANION_EXTENSIONS}
        suspects = sorted({*unread, *passed_over} - companions)
        suspects = [path for path in suspects if lookalikes.looks_like_corpus(path, self._reader.files)]
        ignored = self._walk.ignored_unasked
        groups = [
            (lookalikes.advice([self._setup.identity(path) for path in suspects]), suspects),
            (_SKIPPED.plus(fates.ALONE), [path for path in companions if not self._tables_of(path)]),
            (_DANGLING, [one.path for one in self._others if one.is_link and not os.path.exists(one.real)]),
            (_NO_SUBMODULE, self._walk.empty_submodules),
            (unasked(next(iter(ignored.values()), "")), [*ignored]),
        ]
        return problems, self._notes + [about_several(text, paths) for text, paths in groups if paths]
