"""The files of a repository as they were in a commit, for a check to read."""

from __future__ import annotations

import contextlib
import os
from collections.abc import Iterable

from validator import git
from validator.engine import StoredAt
from validator.gate.history import Commit, commit_in
from validator.paths import as_listed, composed, is_within, real_path

_LINK, _SUBMODULE = "120000", "160000"


class Mirror:
    """Mirrors absolute paths below one folder, so that relative paths lead where they did.

    Each drive or network share has a folder of its own there.
    """

    def __init__(self, top: str) -> None:
        self._top = top
        self._drives: dict[str, str] = {}

    def inside(self, path: str) -> str:
        drive, rest = os.path.splitdrive(path)
        self._drives.setdefault(key := os.path.normcase(drive), drive)
        return os.path.join(self._top, str([*self._drives].index(key))) + rest.rstrip(os.sep)

    def outside(self, path: str) -> str:
        """Return the real path of a path in the mirror. Any other path is returned as it is."""
        if not path.startswith(self._top + os.sep):
            return path
        number, _, rest = path[len(self._top) + 1 :].partition(os.sep)
        return [*self._drives.values()][int(number)] + os.sep + rest


class OldTree(Mirror):
    """The tree of some commits, in a temporary folder that holds little more than its folders.

    `overlay` supplies the files: one that has not changed is read where it lies today. Changed files are empty until
    `check_out` gets them from git, so nothing is copied that a check does not read.
    """

    def __init__(self, commits: Iterable[Commit], scratch: str) -> None:
        self._scratch = real_path(scratch)
        super().__init__(os.path.join(self._scratch, "tree"))
        self.roots = [commit.root for commit in commits]
        self.overlay: dict[str, StoredAt | bytes] = {}
        self.changed: set[str] = set()
        """The files of the commits that have been edited or deleted since, by their real paths."""
        self._sources: dict[str, tuple[Commit, str]] = {}
        """The commit and git's name of each file and link, by its composed real path."""
        self._links: set[str] = set()
        self._indexes: dict[Commit, str] = {}
        with git.required():
            for commit in commits:
                self._list(commit)
        self._make_links()

    def had(self, path: str) -> bool:
        """Tell whether a commit holds the file that a path leads to. The path may be in the real tree or the copy."""
        return self.had_name(self.outside(real_path(path)))

    def had_name(self, path: str) -> bool:
        return composed(path) in self._sources and path not in self._links

    def holds(self, path: str) -> bool:
        """Tell whether the path is in one of the repositories."""
        return any(is_within(path, root) for root in self.roots)

    def check_out(self, paths: Iterable[str]) -> None:
        """Write those of these files that the commits have, given by their real paths.

        They pass through git's filters, as in a checkout. A file that git cannot give has no old findings.
        """
        names: dict[Commit, list[str]] = {}
        for path in paths:
            if self.overlay.pop(self.inside(path), None) is not None:
                commit, name = self._sources[composed(path)]
                names.setdefault(commit, []).append(name)
        for commit, own in names.items():
            with git.required():
                if commit not in self._indexes:
                    self._indexes[commit] = os.path.join(self._scratch, f"index{len(self._indexes)}")
                    git.ask(commit.root, "read-tree", commit.hash, index=self._indexes[commit])
            flags = ("-f", "-z", "--stdin", f"--prefix={self.inside(commit.root).replace(os.sep, '/')}/")
            with contextlib.suppress(git.GitFailed):
                git.ask(commit.root, "checkout-index", *flags, feed="\0".join(own), index=self._indexes[commit])

    def copy_in(self, path: str) -> None:
        """Put today's version of a settings file into the tree."""
        import shutil

        os.makedirs(os.path.dirname(copy := self.inside(path)), exist_ok=True)
        if is_within(real_path(os.path.dirname(copy)), self._scratch):  # never write through a link
            self.overlay.pop(copy, None)
            with contextlib.suppress(FileNotFoundError):
                os.remove(copy)
            shutil.copyfile(path, copy)

    def _list(self, commit: Commit) -> None:
        root, folders = commit.root, {"": commit.root}
        os.makedirs(self.inside(root), exist_ok=True)
        changed = {*git.names(root, "diff", "--name-only", "--no-renames", "--no-ext-diff", commit.hash, "--")}
        # Git does not look at a file that is marked assume-unchanged (h) or skip-worktree (S).
        marks = {row[2:]: row[0] for row in git.names(root, "ls-files", "-v") if row[0] != "H"}
        for row in git.names(root, "ls-tree", "-r", commit.hash):
            facts, _, name = row.partition("\t")
            mode, _, content = facts.split()
            folder, _, last = name.rpartition("/")
            if marks.get(name, "") in ("S", "s") and not os.path.lexists(os.path.join(root, name)):
                continue  # a sparse checkout lacks it today, so the comparison must lack it too
            if folder not in folders:
                folders[folder] = as_listed(os.path.join(root, *folder.split("/")))
                os.makedirs(self.inside(folders[folder]), exist_ok=True)
            path = os.path.join(folders[folder], last)
            if mode == _SUBMODULE:
                if os.path.exists(os.path.join(path, ".git")) and (inner := commit_in(path, content)):
                    self._list(inner)
                continue
            self._sources[composed(path)] = commit, name
            if has_changed := name in changed or name in marks:
                self.changed.add(path)
            self.overlay[self.inside(path)] = b"" if has_changed else StoredAt(path)
            if mode == _LINK:
                self._links.add(path)

    def _make_links(self) -> None:
        """Write the links, and the files that they lead to: the overlay knows a file by one path only."""
        self.check_out(self._links)
        targets = set()
        for path in self._links:
            if os.path.islink(link := self.inside(path)):
                target = os.path.normpath(os.path.join(os.path.dirname(path), written := os.readlink(link)))
                targets.add(self.inside(target))
                if os.path.isabs(written) or not self.holds(target):
                    os.remove(link)
                    with contextlib.suppress(OSError):
                        os.symlink(self.inside(target) if self.holds(target) else target, link, os.path.isdir(target))
        below = tuple(os.path.join(target, "") for target in targets if os.path.isdir(target))
        self.check_out([self.outside(path) for path in self.overlay if path in targets or path.startswith(below)])
