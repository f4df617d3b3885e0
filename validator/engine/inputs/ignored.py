"""What a walk leaves out besides the configuration's `exclude`: what git ignores, and what is hidden."""

from __future__ import annotations

import os
from functools import cached_property

from validator import git
from validator.config.patterns import Exclusions, Patterns
from validator.paths import composed, repository_root


class Ignores:
    """Tells what git ignores and tracks below one folder. This base class ignores nothing, and tracks everything."""

    failure: str | None = None
    """Why git could not be asked about a repository."""

    def is_ignored(self, real: str, is_folder: bool) -> bool:
        return False

    def is_tracked(self, real: str) -> bool:
        """Tell whether git tracks a path. A folder is tracked if it holds a tracked file, or is a submodule."""
        return True

    def below(self, real: str, names: list[str], is_link: bool) -> Ignores:
        """Return the answers for a subfolder with these entries. In a link or a submodule, git is asked again."""
        return ignores_for(real) if is_link or ".git" in names else self


def ignores_for(top: str) -> Ignores:
    """Ask git about a folder, or else read the `.gitignore` files. The folder itself is never ignored."""
    root = repository_root(top)
    failure = None
    if root:
        try:
            return _GitIgnores(top)
        except git.GitFailed as error:
            failure = str(error) or "failed"
    patterns, folder = _ignore_file(top), top
    while root and folder != root:
        folder = os.path.dirname(folder)
        patterns = _ignore_file(folder) + patterns
    return _GitignoreFiles(
        _ignore_file(top) if Exclusions(patterns, as_git=True).excluding_line(top, True) else patterns, failure
    )


class _GitIgnores(Ignores):
    def __init__(self, top: str) -> None:
        self._top = top
        listed = git.names(top, "ls-files", "--others", "--ignored", "--exclude-standard", "--directory")
        self._ignored = set() if "./" in listed else {self._real(name) for name in listed}

    def _real(self, name: str) -> str:
        return composed(os.path.normpath(os.path.join(self._top, name)))

    def is_ignored(self, real: str, is_folder: bool) -> bool:
        return bool(self._ignored) and composed(real) in self._ignored

    @cached_property
    def _tracked(self) -> str:
        return composed("\0" + git.ask(self._top, "ls-files", "-z"))

    def is_tracked(self, real: str) -> bool:
        name = composed(os.path.relpath(real, self._top).replace(os.sep, "/"))
        return f"\0{name}\0" in self._tracked or f"\0{name}/" in self._tracked


class _GitignoreFiles(Ignores):
    def __init__(self, patterns: list[Patterns], failure: str | None) -> None:
        self._exclusions, self.failure = Exclusions(patterns, as_git=True), failure

    def is_ignored(self, real: str, is_folder: bool) -> bool:
        return self._exclusions.excluding_line(real, is_folder) is not None

    def is_tracked(self, real: str) -> bool:
        return False

    def below(self, real: str, names: list[str], is_link: bool) -> Ignores:
        if (ignores := super().below(real, names, is_link)) is self and ".gitignore" in names:
            return _GitignoreFiles([*self._exclusions.patterns, *_ignore_file(real)], self.failure)
        return ignores


def _ignore_file(folder: str) -> list[Patterns]:
    try:
        with open(os.path.join(folder, ".gitignore"), encoding="utf-8-sig", errors="replace") as file:
            lines = file.read().split("\n")
    except OSError:
        return []
    return [Patterns(folder, tuple(line for line in lines if Patterns(folder, (line,)).error() is None))]
