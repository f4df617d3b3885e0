"""Run git commands."""

from __future__ import annotations

import os
import posixpath
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import contextmanager, suppress
from functools import cache

from validator.errors import SetupError
from validator.paths import composed, real_path, relative, repository_root
from validator.wording import Text

# A hook is given these, and they describe the current folder's repository only.
_OF_ONE_REPOSITORY = ("GIT_DIR", "GIT_WORK_TREE", "GIT_INDEX_FILE", "GIT_PREFIX", "GIT_COMMON_DIR")
_NOT_SET = ("unspecified", "unset")
_LONGEST_REASON = 400
_MOST_NAMED = 50
"""More paths could be too long for a Windows command line, so then git is asked about their folder."""


class GitFailed(Exception):
    """Git is missing or refused. The argument is the reason."""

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
    return start(folder, *arguments, index=index)(feed)


def start(folder: str, *arguments: str, index: str | None = None) -> Callable[[str], str]:
    """Start a git command, and return a function that gives it its input and waits for its output."""
    finish = _start(folder, arguments, index)
    return lambda feed: os.fsdecode(finish(feed))


def _start(folder: str, arguments: Iterable[str], index: str | None = None) -> Callable[[str], bytes]:
    import subprocess

    is_ours = repository_root(real_path(folder)) == (root := repository_root(real_path(os.curdir)))
    environment = {name: value for name, value in os.environ.items() if name not in _OF_ONE_REPOSITORY}
    if is_ours and root and (staged := os.environ.get("GIT_INDEX_FILE")):
        environment["GIT_INDEX_FILE"] = os.path.join(root, staged)
    if index:
        environment["GIT_INDEX_FILE"] = index
    command = ["git", "-c", "core.fsmonitor=false", *arguments]
    pipe = subprocess.PIPE
    try:
        process = subprocess.Popen(command, cwd=folder, env=environment, stdin=pipe, stdout=pipe, stderr=pipe)
    except OSError as error:
        raise GitFailed("not found" if isinstance(error, FileNotFoundError) else error.strerror) from None

    def finish(feed: str) -> bytes:
        with process:
            output, errors = process.communicate(os.fsencode(feed))
        if process.returncode:
            raise GitFailed(" ".join(errors.decode(errors="replace").split())[:_LONGEST_REASON])
        return output

    return finish


def names(folder: str, command: str, *arguments: str) -> list[str]:
    """Run a git command that takes `-z`, and return the names that it prints."""
    return ask(folder, command, "-z", *arguments).split("\0")[:-1]


def blobs(root: str, hashes: Mapping[str, str]) -> dict[str, bytes]:
    """Read some blobs as a checkout would write them, but for line ends. `hashes` has each file's name and blob.

    A blob that git cannot give, as in a partial clone, is left out.
    """
    if not hashes:
        return {}
    attributes = start(root, "check-attr", "-z", "--stdin", "filter", "working-tree-encoding")
    output, at, found = _start(root, ["cat-file", "--batch"])("\n".join(hashes.values())), 0, {}
    for name in hashes:
        *_, size = output[at : (at := output.index(b"\n", at) + 1)].split()
        if size.isdigit():
            found[name], at = output[at : at + int(size)], at + int(size) + 1
    answers = attributes("\0".join(hashes)).split("\0")
    # `--batch` gives wrong sizes with `--filters`, so the few files that have a filter are read one by one.
    for name in {name for name, value in zip(answers[::3], answers[2::3], strict=False) if value not in _NOT_SET}:
        with suppress(GitFailed):
            found[name] = _start(root, ["cat-file", "--filters", f"--path={name}", hashes[name]])("")
    return found


def is_merging(root: str) -> bool:
    """Tell whether the next commit will be a merge. In a worktree or submodule, `.git` is a file with the path."""
    folder = os.path.join(root, ".git")
    with suppress(OSError), open(folder, "rb") as file:
        folder = os.path.join(root, os.fsdecode(file.read().removeprefix(b"gitdir:").strip()))
    return os.path.exists(os.path.join(folder, "MERGE_HEAD"))


def not_checked_out(folder: str) -> set[str]:
    """Return the files of a folder's repository that a sparse checkout leaves out, by composed absolute path."""
    if (root := repository_root(folder)) is None:
        return set()
    try:
        skipped = [line[2:] for line in names(root, "ls-files", "-t") if line.startswith("S ")]
    except GitFailed:
        return set()
    paths = (os.path.normpath(os.path.join(root, name)) for name in skipped)
    return {composed(path) for path in paths if not os.path.lexists(path)}


def conversions(paths: Iterable[str]) -> dict[str, list[tuple[str, str]]]:
    """For each file, list what git itself makes of it, as `("line_ending", "lf")` or `("encoding", "utf-8")`.

    The way in which it is committed comes first. A file that git leaves alone, or that it cannot be asked about, has
    no entry.
    """
    by_root: dict[str, dict[str, str]] = {}
    roots = cache(repository_root)
    for path in paths:
        if root := roots(os.path.dirname(real := real_path(path))):
            by_root.setdefault(root, {})[composed(relative(real, root))] = path
    found: dict[str, list[tuple[str, str]]] = {}
    for root, files in by_root.items():
        with suppress(GitFailed):
            found |= {files[name]: made for name, made in _conversions(root, [*files]) if made and name in files}
    return found


def _conversions(root: str, files: list[str]) -> Iterator[tuple[str, list[tuple[str, str]]]]:
    autocrlf = ask(root, "config", "--default=false", "core.autocrlf").strip().lower()
    answers = ask(root, "check-attr", "-z", "--stdin", "working-tree-encoding", feed="\0".join(files)).split("\0")
    encoded = {name for name, value in zip(files, answers[2::3], strict=False) if value not in _NOT_SET}
    asked = files if len(files) <= _MOST_NAMED else [posixpath.commonpath(files) or "."]
    for row in names(root, "ls-files", "--eol", "--cached", "--others", "--", *(f":(literal){one}" for one in asked)):
        facts, _, name = row.partition("\t")
        in_index, on_disk, *attributes = facts.replace("attr/", "").split()
        made = [("encoding", "utf-8")] if (name := composed(name)) in encoded else []
        guesses = "text=auto" in attributes or not (attributes or autocrlf in ("false", "no", "off", "0"))
        # Where git guesses that a file is text, it leaves one alone that was committed with CRLF.
        converts = "text" in attributes or (guesses and in_index not in ("i/crlf", "i/mixed"))
        if converts and (on_disk != "w/-text" or made):  # to git, a lone CR makes a file binary
            made.append(("line_ending", "lf"))
            made += [("line_ending", "crlf")] if "eol=crlf" in attributes else []
        yield name, made
