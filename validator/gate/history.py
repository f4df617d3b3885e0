"""The commits that a run is compared with."""

from __future__ import annotations

import contextlib
import os
from collections.abc import Iterable
from typing import NamedTuple

from validator import git
from validator.errors import SetupError
from validator.paths import real_path, relative, repository_root
from validator.wording import Text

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
