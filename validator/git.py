"""Run git commands."""

from __future__ import annotations

import os
from collections.abc import Iterator
from contextlib import contextmanager

from validator.errors import SetupError
from validator.paths import real_path, repository_root
from validator.wording import Text

# A hook is given these, and they describe the current folder's repository only.
_OF_ONE_REPOSITORY = ("GIT_DIR", "GIT_WORK_TREE", "GIT_INDEX_FILE", "GIT_PREFIX", "GIT_COMMON_DIR")


class GitFailed(Exception):
    """Git is missing or refused. The argument is the first line of the reason."""

    def as_setup_error(self) -> SetupError:
        return SetupError(Text(f"git failed: {self}", f"git の実行に失敗しました: {self}"))


@contextmanager
def required() -> Iterator[None]:
    """End the run with git's reason if a command in this block fails."""
    try:
        yield
    except GitFailed as error:
        raise error.as_setup_error() from None


def ask(folder: str, *arguments: str, feed: str = "", index: str | None = None) -> str:
    import subprocess

    is_ours = repository_root(real_path(folder)) == (root := repository_root(real_path(os.curdir)))
    environment = {name: value for name, value in os.environ.items() if name not in _OF_ONE_REPOSITORY}
    if is_ours and root and (staged := os.environ.get("GIT_INDEX_FILE")):
        environment["GIT_INDEX_FILE"] = os.path.join(root, staged)
    if index:
        environment["GIT_INDEX_FILE"] = index
    command = ["git", "-c", "core.fsmonitor=false", *arguments]
    try:
        done = subprocess.run(command, cwd=folder, env=environment, input=os.fsencode(feed), capture_output=True)
    except OSError as error:
        raise GitFailed("not found" if isinstance(error, FileNotFoundError) else error.strerror) from None
    if done.returncode:
        raise GitFailed(done.stderr.decode(errors="replace").strip().partition("\n")[0])
    return os.fsdecode(done.stdout)


def names(folder: str, command: str, *arguments: str) -> list[str]:
    """Run a git command that takes `-z`, and return the names that it prints."""
    return ask(folder, command, "-z", *arguments).split("\0")[:-1]
