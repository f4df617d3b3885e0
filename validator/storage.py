"""Write a file so that an interruption or a full disk leaves the old one whole."""

from __future__ import annotations

import contextlib
import errno
import os
import stat


class ChangedMeanwhile(Exception):
    pass


def write_atomically(path: str, data: bytes, expected: bytes | None = None) -> None:
    """With `expected`, refuse unless the file still holds exactly that. Keeps a link, the mode and the owner."""
    path = os.path.realpath(path)
    status = os.stat(path) if os.path.exists(path) else None
    if status and not status.st_mode & stat.S_IWUSR:
        raise PermissionError(errno.EACCES, "the file is read-only")
    draft = os.path.join(os.path.dirname(path), f".annolint-{os.urandom(6).hex()}.tmp")
    try:
        with open(draft, "xb") as file:
            if status:
                with contextlib.suppress(OSError, AttributeError):
                    os.chown(draft, status.st_uid, status.st_gid)
                os.chmod(draft, stat.S_IMODE(status.st_mode))
            file.write(data)
            file.flush()
            os.fsync(file.fileno())
        if expected is not None:
            with open(path, "rb") as current:
                if current.read() != expected:
                    raise ChangedMeanwhile
        os.replace(draft, path)
    finally:
        with contextlib.suppress(OSError):
            os.remove(draft)
