"""Get the earlier version of the edited files: from a commit, or from the copy that `--before` names."""

from __future__ import annotations

import os
from collections.abc import Iterable, Sequence

from validator import formats, git
from validator.engine import EarlierFiles
from validator.errors import SetupError, unreadable
from validator.gate.history import Commit, commit_in
from validator.paths import as_listed, real_path

RAW = ("--raw", "--no-abbrev", "--no-renames", "--no-ext-diff")
"""The flags with which `git diff` gives the listing that `contents` reads."""
_ABSENT, _LINK, _SUBMODULE = "000000", "120000", "160000"
_NEVER_READ = (".wav", ".mp3", ".mp4", ".png", ".jpg", ".pdf", ".zip", ".xz", ".bz2", ".tar")
"""Files that may be large, and that no check reads."""


def in_copy(path: str) -> EarlierFiles:
    try:
        os.stat(path)
    except OSError as error:
        raise SetupError(*unreadable(path, error)) from None
    return EarlierFiles({}, copy=real_path(path))


def in_commits(commits: Sequence[Commit]) -> EarlierFiles:
    """Compare the working tree with some commits. A file that git does not track yet is new, unless it is ignored."""
    overlay: dict[str, bytes | None] = {}
    with git.required():
        for commit in commits:
            overlay |= _changed_since(commit)
    return EarlierFiles(overlay, roots=tuple(commit.root for commit in commits))


def _changed_since(commit: Commit) -> dict[str, bytes | None]:
    root = commit.root
    untracked = git.start(root, "ls-files", "-z", "--others", "--exclude-standard")
    listing = git.names(root, "diff", *RAW, commit.hash, "--")
    return dict.fromkeys(absolute(root, untracked("").split("\0")[:-1])) | contents(root, listing)


def absolute(root: str, names: Iterable[str]) -> list[str]:
    return [as_listed(os.path.normpath(os.path.join(root, name))) for name in names]


def contents(root: str, listing: Sequence[str]) -> dict[str, bytes | None]:
    """Return what each file of a `git diff --raw` held before, by its absolute path. An added file held None."""
    found: dict[str, bytes | None] = {}
    wanted: dict[str, tuple[str, str]] = {}
    for facts, name, path in zip(listing[::2], listing[1::2], absolute(root, listing[1::2]), strict=True):
        mode, _, blob, *_ = facts.removeprefix(":").split()
        if mode == _SUBMODULE and os.path.exists(os.path.join(path, ".git")) and (inner := commit_in(path, blob)):
            found |= _changed_since(inner)
        elif mode == _ABSENT and not os.path.isdir(path):
            found[path] = None
        elif mode not in (_ABSENT, _LINK, _SUBMODULE) and formats.extension(path) not in _NEVER_READ:
            wanted[name] = path, blob
    blobs = git.blobs(root, {name: blob for name, (_, blob) in wanted.items()})
    return found | {wanted[name][0]: data for name, data in blobs.items()}
