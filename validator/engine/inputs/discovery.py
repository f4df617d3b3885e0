"""From the paths that were named to the files that will be checked."""

from __future__ import annotations

import os
import re
from collections.abc import Container, Iterable, Iterator
from operator import itemgetter

from validator import formats, git
from validator.engine.inputs import statuses
from validator.engine.inputs.dependencies import Changes, Impact
from validator.engine.inputs.files import BadGzip, Files
from validator.engine.inputs.jobs import Target
from validator.engine.inputs.reader import Reader
from validator.engine.inputs.statuses import FileStatus
from validator.engine.inputs.walk import FoundFile, Walk
from validator.errors import Place, Problem, about_several, unreadable
from validator.formats.file_type import FileType
from validator.model import LimitExceeded
from validator.paths import composed, is_within, shown
from validator.source import decode
from validator.wording import Text

_NOTHING = Text("nothing to check in this folder", "このフォルダーには検査できるファイルがありません")
_SKIPPED = Text("skipped: ", "")
_DANGLING = Text("passed over: this link leads nowhere", "リンク先が見つからないため、検査していません")
_NO_SUBMODULE = Text(
    "passed over: this submodule is empty; `git submodule update --init` fetches it",
    "サブモジュールが空のため、検査していません。`git submodule update --init` で取得できます",
)


_Candidate = tuple[FoundFile, str | None, bool]
"""A file, with the `format` and `optional` of its target. A plain tuple, since the hook makes one for every file."""


class Discovery:
    def __init__(self, reader: Reader, thorough: bool = False, as_committed: bool = False) -> None:
        """`thorough` lists the files of excluded folders too. With `as_committed`, all files count as tracked."""
        self._reader, self._setup = reader, reader.setup
        self._as_committed = as_committed
        self._walk = Walk(reader.setup, reader.files, thorough, as_committed)
        self._seen: dict[str, str] = {}
        self._folders: dict[str, list[_Candidate]] = {}
        """The folders that were named, with what each holds."""
        self._others: list[FoundFile] = []
        self._notes: list[Problem] = []
        self.problems = self._walk.problems

    def targets(self, paths: Iterable[str], changes: Changes | None = None) -> list[Target]:
        """List the files to read. Context comes first, so that a repeat is reported in the file that was named."""
        found = [one for path in paths for one in self._named(path if os.path.isabs(path) else os.path.normpath(path))]
        dependents = [
            self._dependent(other)
            for one, name, _ in (() if self._setup.request.search else found)
            for other in self._reader.dependencies.dependents(one.path, name)
        ]
        named = self._new_targets([*found, *filter(None, dependents)], list_repeats=True)
        rest = self._not_named([changes.root], changes.paths) if changes else []
        affected: list[Target] = []
        if changes:
            impact = Impact(self._setup, self._reader.files, changes)
            affected = self._new_targets(one for one in rest if impact.reaches(one[0], one[1]))
        if not (named or affected):
            return []
        walked = tuple(os.path.join(self._setup.locations.of_folder(folder), "") for folder in self._folders)
        corpus = [folder for folder in self._setup.corpus if not os.path.join(folder, "").startswith(walked)]
        # A hook compares with all that a whole check would see, since `corpus` may lack a new or renamed folder.
        rest += self._not_named([folder for folder in corpus if not (changes and is_within(folder, changes.root))])
        return self._new_targets(rest, reported=False) + affected + named

    def _not_named(self, paths: list[str], changed: Container[str] = ()) -> list[_Candidate]:
        """Find the files under paths that were not named. One that is passed over is noted only if it has changed."""
        walk, found = Walk(self._setup, self._reader.files, False, self._as_committed), []
        for path in map(shown, paths):
            if self._reader.files.is_file(path):
                found.append(self._candidate(walk.file(path)))
                continue
            if not os.path.exists(path) and _is_left_out_by_sparse_checkout(os.path.abspath(path)):
                continue
            for file in walk.files_below(path):
                if candidate := self._walked(file):
                    found.append(candidate)
                elif file.location in changed and formats.extension(file.path) not in formats.COMPANION_EXTENSIONS:
                    self._others.append(file)
        self.problems += walk.problems
        return found

    def _new_targets(
        self, candidates: Iterable[_Candidate], reported: bool = True, list_repeats: bool = False
    ) -> list[Target]:
        targets, seen = [], self._seen
        for (location, is_link, path, real), name, optional in sorted(candidates, key=itemgetter(0)):
            if (first := seen.get(real)) is None:
                first = seen[real] = self._target_of_link(path, location) if is_link else path
                targets.append(Target(first, name, optional, reported))
            if list_repeats and first != path:
                self._walk.left_out.append(FileStatus(path, "checked", statuses.same_as(first)))
        return targets

    def _target_of_link(self, link: str, location: str) -> str:
        """Name a linked file by its target, since its neighbours and siblings lie beside that, not beside the link."""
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
        if line := self._walk.exclusions.excluding_line(location, is_folder):
            return self._skip(FileStatus(path, "excluded", statuses.excluded_by(line)))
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
                return self._skip(FileStatus(path, "passed-over", statuses.ALONE))
            self._walk.left_out.append(FileStatus(path, "checked", statuses.along_with(shown(tables[0]))))
            return [*filter(None, map(self._dependent, tables))]
        return [self._candidate(self._walk.file(path))]

    def _skip(self, status: FileStatus) -> list[_Candidate]:
        self._walk.left_out.append(status)
        self._notes.append(Problem(_SKIPPED.plus(status.why), Place(status.path)))
        return []

    def _tables_of(self, path: str) -> list[str]:
        return self._reader.dependencies.dependents(path, formats.COMPANION_EXTENSIONS[formats.extension(path)])

    def _dependent(self, path: str) -> _Candidate | None:
        found = self._walk.file(shown(path))
        return None if self._walk.exclusions.excluding_line(found.location, False) else self._candidate(found)

    def _candidate(self, found: FoundFile) -> _Candidate:
        """Choose the format of a file that was named or included. Such a file must be corpus data."""
        path, request, extension = found.path, self._setup.request, formats.extension(found.path)
        by_name = formats.EXTENSIONS.get(extension) or self._setup.settings_for(path).input_format
        name = request.input_format or by_name or formats.by_layout(path, self._reader.files)
        shared = formats.SHARED_EXTENSIONS.get(extension)
        if name is None and shared and request.skip_other_xml and not self._is_included(found):
            return found, shared, True
        return found, name, False

    def _is_included(self, found: FoundFile) -> bool:
        verdicts = (patterns.matches(found.location) for patterns in reversed(self._setup.config.include))
        return next((verdict for verdict in verdicts if verdict is not None), False)

    def _walked(self, found: FoundFile) -> _Candidate | None:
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

    def statuses(self) -> Iterator[FileStatus]:
        """Yield the status of each file under the named paths that did not become a target."""
        yield from self._walk.left_out
        for path in (one.path for one in self._others):
            if formats.extension(path) not in formats.COMPANION_EXTENSIONS:
                yield FileStatus(path, "passed-over", statuses.OTHER_KIND)
            elif tables := self._tables_of(path):
                yield FileStatus(path, "checked", statuses.along_with(shown(tables[0])))
            else:
                yield FileStatus(path, "passed-over", statuses.ALONE)

    def problems_and_notes(self, passed_over: set[str]) -> tuple[list[Problem], list[Problem]]:
        """Return the problems and notes about files that were not checked.

        `passed_over` are the targets that held no corpus data. A folder with nothing to check is a problem, since a
        gate must not pass by finding nothing.
        """
        problems = [
            Problem(_NOTHING, Place(folder))
            for folder, candidates in self._folders.items()
            if all(one.path in passed_over for one, _, _ in candidates)
        ]
        unread = [one.path for one in self._others if one.real not in self._seen]
        companions = {path for path in unread if formats.extension(path) in formats.COMPANION_EXTENSIONS}
        lookalikes = sorted({*unread, *passed_over} - companions)
        lookalikes = [path for path in lookalikes if _looks_like_corpus(path, self._reader.files)]
        groups = [
            (_SKIPPED.plus(statuses.ALONE), [path for path in companions if not self._tables_of(path)]),
            (_DANGLING, [one.path for one in self._others if one.is_link and not os.path.exists(one.real)]),
            (_NO_SUBMODULE, self._walk.empty_submodules),
        ]
        if lookalikes:
            groups.insert(0, (_how_to_include([self._setup.identity(path) for path in lookalikes]), lookalikes))
        return problems, self._notes + [
            about_several(text, paths) for text, paths in groups if paths
        ] + self._walk.notes()


_SNIFFED_BYTES = 40_000
# Prose and programs may quote corpus lines.
_NEVER_CORPUS = (
    r"\.(md|rst|tex|py|pl|rb|sh|js|css|ipynb|json|ya?ml|toml|diff|patch|log|dtd|rng|xslt?"
    r"|pdf|png|jpe?g|wav|mp3|zip|xz|bz2|tar)"
)
_MOST_PATTERNS = 3


def _is_left_out_by_sparse_checkout(path: str) -> bool:
    return any(is_within(file, composed(path)) for file in git.not_checked_out(path))


def _looks_like_corpus(path: str, files: Files) -> bool:
    extension = formats.extension(path)
    if re.fullmatch(_NEVER_CORPUS, extension):
        return False
    if any(f".{word}" in formats.EXTENSIONS for word in os.path.basename(path).lower().rstrip("~ ").split(".")[1:]):
        return True
    try:
        with files.open(path) as stream:
            text = decode(path, stream.read(_SNIFFED_BYTES)).text
    except (OSError, BadGzip, LimitExceeded):
        return extension == ".xml"
    file_type = FileType(text, path)
    return extension == ".xml" if file_type.is_lfs_pointer or not text.strip() else file_type.may_hold_corpus


def _how_to_include(identities: list[str]) -> Text:
    """Make the note on files that look like corpus data, with the setting that would include them."""
    import json

    patterns = sorted({_pattern(identity) for identity in identities})
    setting = f"include: {json.dumps(patterns[:_MOST_PATTERNS], ensure_ascii=False)}"
    return Text(
        f"passed over, though it looks like corpus data; `{setting}` in .annolint.yaml checks it",
        f"コーパスのデータのようですが、検査していません。検査するには .annolint.yaml に `{setting}` と書きます",
    )


def _pattern(identity: str) -> str:
    folder, _, name = identity.rpartition("/")
    extension = formats.extension(name)
    if extension and extension not in formats.SHARED_EXTENSIONS:
        words = name.split(".")
        if kinds := [index for index, word in enumerate(words) if index and f".{word.lower()}" in formats.EXTENSIONS]:
            return ".".join(["*", *words[kinds[0] :]])
    literal = "".join(f"\\{char}" if char in "*?[\\" else char for char in identity)
    return f"/{literal}" if not folder else literal
