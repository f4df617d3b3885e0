"""Write a file so that an interruption or a full disk leaves the old one whole."""

from __future__ import annotations

import contextlib
import errno
import os
import shutil
import stat
import sys

from validator.paths import real_path


class ChangedMeanwhile(Exception):
    pass


def write_atomically(path: str, data: bytes, expected: bytes | None = None) -> None:
    """Replace a file's content, and keep any link to it, its owner, group and permissions.

    With `expected`, raise `ChangedMeanwhile` unless the file still holds exactly those bytes.
    """
    path = real_path(path)
    status = os.stat(path) if os.path.exists(path) else None
    if status:
        if not status.st_mode & (stat.S_IWUSR | stat.S_IWGRP | stat.S_IWOTH):  # the system would let root write
            raise PermissionError(errno.EACCES, "the file is read-only")
        open(path, "r+b").close()  # replacing asks for the folder's permission only
    draft = os.path.join(os.path.dirname(path), f".annolint-{os.urandom(6).hex()}.tmp")
    try:
        with open(draft, "xb") as file:
            can_replace = status is None or _make_alike(draft, path, status)
            file.write(data)
            file.flush()
            os.fsync(file.fileno())
        if expected is not None:
            with open(path, "rb") as current:
                if current.read() != expected:
                    raise ChangedMeanwhile
        if can_replace:
            os.replace(draft, path)
        else:
            _overwrite(path, data)
    finally:
        with contextlib.suppress(OSError):
            os.remove(draft)


def _make_alike(draft: str, path: str, status: os.stat_result) -> bool:
    """Give the draft the file's owner, group and permissions. Return False if that is not allowed."""
    if sys.platform != "win32":
        with contextlib.suppress(OSError):
            os.chown(draft, status.st_uid, status.st_gid)
    own = os.stat(draft)
    if (own.st_uid, own.st_gid) != (status.st_uid, status.st_gid):
        with contextlib.suppress(OSError):
            os.chmod(draft, stat.S_IRUSR | stat.S_IWUSR)
        return False
    shutil.copystat(path, draft)  # with any access control list
    os.utime(draft)
    return True


def _overwrite(path: str, data: bytes) -> None:
    """Write in place. An error or Ctrl-C restores the old content; after a power cut, the draft is still there."""
    with open(path, "rb") as file:
        old = file.read()
    try:
        _fill(path, data)
    except BaseException:
        _fill(path, old)
        raise


def _fill(path: str, data: bytes) -> None:
    with open(path, "r+b") as file:  # not emptied first, so the old content keeps its room on the disk
        file.write(data)
        file.flush()
        os.fsync(file.fileno())
        file.truncate()
