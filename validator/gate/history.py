"""The commits that a run is compared with, and a copy of the tree as it was in them."""

from __future__ import annotations

import contextlib
import os
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from validator import git
from validator.errors import SetupError
from validator.paths import composed, is_within, real_path, relative, repository_root
from validator.wording import Text

_LINK, _SUBMODULE = "120000", "160000"
_SHALLOW = Text(
    "; this is a shallow clone, so fetch more history (`git fetch --unshallow`, or `fetch-depth: 0` on GitHub)",
    "。履歴の一部しかないクローンです。残りの履歴を取得してください"
    "(`git fetch --unshallow`、GitHub では `fetch-depth: 0`)",
)


class Commit(NamedTuple):
    root: str
    hash: str


def commit_in(root: str, ref: str) -> Commit | None:
    try:
        return Commit(
            root, git.ask(root, "rev-parse", "--verify", "--quiet", "--end-of-options", f"{ref}^{{commit}}").strip()
        )
    except git.GitFailed as error:
        if str(error):
            raise error.as_setup_error() from None
        return None


def commits_for(ref: str, paths: Iterable[str]) -> list[Commit]:
    """Find `ref` in each repository that the paths lie in. For a submodule, the outer repository is asked first."""
    here = repository_root(os.getcwd())
    folders = {path if os.path.isdir(path) else os.path.dirname(path) for path in paths if os.path.exists(path)}
    roots = {repository_root(real_path(folder)) or repository_root(folder) for folder in folders or [os.curdir]}
    commits = set()
    for root in sorted(map(real_path, filter(None, roots))):
        commit = commit_in(here, ref) if here and _is_submodule(root, here) else None
        if not (commit := commit or commit_in(root, ref)):
            text = Text(f'--since: git has no commit "{ref}"', f"--since: コミット「{ref}」が見つかりません")
            is_shallow = git.ask(root, "rev-parse", "--is-shallow-repository").strip() == "true"
            raise SetupError(text.plus(_SHALLOW) if is_shallow else text)
        commits.add(commit)
    if not commits:
        raise SetupError(Text("--since needs a git repository", "--since は git リポジトリの中でだけ使えます"))
    return sorted(commits)


def _is_submodule(root: str, outer: str) -> bool:
    if not root.startswith(os.path.join(outer, "")):
        return False
    with contextlib.suppress(git.GitFailed):
        return bool(git.ask(root, "rev-parse", "--show-superproject-working-tree").strip())
    return False


def coexisted(gone: str, present: str) -> bool:
    """Tell whether the last commit that had one file had the other too. False if git cannot tell."""
    if (root := repository_root(os.path.dirname(present))) is None:
        return False
    names = [relative(path, root) for path in (gone, present)]

    def files_in(commit: str) -> list[str]:
        return git.names(root, "ls-tree", "--name-only", commit, "--", *names)

    with contextlib.suppress(git.GitFailed):
        if names[0] not in (found := files_in("HEAD")):
            deletion = git.ask(root, "log", "-1", "--format=%H", "--", f":(literal){names[0]}").strip()
            found = files_in(f"{deletion}^") if deletion else []
        return len(found) == 2
    return False


class OldTree:
    """A temporary copy of the tree as it was in some commits.

    It lies under the full path of the real tree, so that relative paths lead where they did. A file that has not
    changed is a link to the real one, where the system has links.
    """

    def __init__(self, commits: Iterable[Commit], scratch: str) -> None:
        self._scratch = real_path(scratch)
        self._top = os.path.join(self._scratch, "tree")
        self._drive = os.path.splitdrive(os.getcwd())[0]
        self.roots = [commit.root for commit in commits]
        self._files: set[str] = set()
        self.changed: set[str] = set()
        """The files of the commits that have been edited or deleted since, by their real paths."""
        with git.required():
            for commit in commits:
                self._copy(commit)

    def inside(self, path: str) -> str:
        return self._top + os.path.splitdrive(path)[1]

    def outside(self, path: str) -> str:
        return self._drive + path[len(self._top) :] if path.startswith(self._top) else path

    def had(self, path: str) -> bool:
        """Tell whether a commit holds the file that a path leads to. The path may be in the real tree or the copy."""
        return composed(self.outside(real_path(path))) in self._files

    def had_name(self, path: str) -> bool:
        return composed(path) in self._files

    def holds(self, path: str) -> bool:
        """Tell whether the path is in one of the repositories."""
        return any(is_within(path, root) for root in self.roots)

    def copy_in(self, path: str) -> None:
        """Put today's version of a file into the copy."""
        import shutil

        os.makedirs(os.path.dirname(copy := self.inside(path)), exist_ok=True)
        if real_path(os.path.dirname(copy)).startswith(self._top):  # never write through a link
            with contextlib.suppress(FileNotFoundError):
                os.remove(copy)
            shutil.copyfile(path, copy)

    def link_in(self, path: str) -> None:
        """Make a path that git knows nothing of lead to what is there today, with the files around it."""
        while not os.path.lexists(self.inside(above := os.path.dirname(path))) and above != path:
            path = above
        if not os.path.lexists(self.inside(path)):
            _link(path, self.inside(path))

    def _copy(self, commit: Commit) -> None:
        root, from_git, links = commit.root, [], []
        os.makedirs(self.inside(root), exist_ok=True)
        changed = set(map(composed, self._changed_names(commit)))
        made = {""}
        for row in git.names(root, "ls-tree", "-r", commit.hash):
            facts, _, name = row.partition("\t")
            mode, _, content = facts.split()
            path = os.path.join(root, name.replace("/", os.sep))
            if (folder := name.rpartition("/")[0]) not in made:
                made.add(folder)
                os.makedirs(os.path.dirname(self.inside(path)), exist_ok=True)
            if mode == _SUBMODULE:
                if os.path.exists(os.path.join(path, ".git")) and (inner := commit_in(path, content)):
                    self._copy(inner)
                continue
            if has_changed := composed(name) in changed:
                self.changed.add(path)
            if mode == _LINK:
                links.append(path)
            else:
                self._files.add(composed(path))
            # A rule file may include only what really lies beside it.
            if has_changed or mode == _LINK or name.endswith((".yaml", ".yml")):
                from_git.append(name)
            else:
                _link(path, self.inside(path))
        self._check_out(commit, from_git)
        for path in links:
            self._redirect(path)

    def _changed_names(self, commit: Commit) -> Iterator[str]:
        yield from git.names(commit.root, "diff", "--name-only", "--no-renames", "--no-ext-diff", commit.hash, "--")
        # Git does not look at a file that is marked assume-unchanged or skip-worktree.
        yield from (row[2:] for row in git.names(commit.root, "ls-files", "-v") if row[0] != "H")

    def _check_out(self, commit: Commit, names: list[str]) -> None:
        """Write files of the commit through git's filters, as a checkout does. One that fails has no old findings."""
        index, prefix = os.path.join(self._scratch, "index"), os.path.join(self.inside(commit.root), "")
        git.ask(commit.root, "read-tree", commit.hash, index=index)
        with contextlib.suppress(git.GitFailed):
            flags = ("-f", "-z", "--stdin", f"--prefix={prefix}")
            git.ask(commit.root, "checkout-index", *flags, feed="\0".join(names), index=index)

    def _redirect(self, path: str) -> None:
        if os.path.islink(link := self.inside(path)):
            target = os.path.normpath(os.path.join(os.path.dirname(path), os.readlink(link)))
            os.remove(link)
            os.symlink(self.inside(target) if self.holds(target) else target, link)


def _link(path: str, link: str) -> None:
    try:
        os.symlink(path, link, os.path.isdir(path))
    except OSError:
        import shutil

        with contextlib.suppress(OSError):
            (shutil.copytree if os.path.isdir(path) else shutil.copyfile)(path, link)
