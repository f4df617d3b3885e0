"""A store in the user's cache folder. A damaged or unwritable one only costs time."""

from __future__ import annotations

import atexit
import contextlib
import copyreg
import hashlib
import io
import os
import pickle
import re
import stat
import sys
import time
from collections.abc import Callable, Iterator
from functools import cache
from typing import Any, TypeVar

from validator import resources
from validator.errors import Place, Problem
from validator.paths import real_path, repository_root
from validator.version import __version__
from validator.wording import Text

T = TypeVar("T")
KEPT_DAYS = 14
"""An entry that has not been used for this many days is dropped."""

FILE_TIME_RESOLUTION_NS = 2_000_000_000
"""Some disks record times only this finely, so a newer file could change again and keep its time."""

_DIGEST_SIZE = 16
_DAY = 86_400
_NOT_IN_A_RESULT = ("__pycache__", "bundled", "cli", "editor", "page", "reports")
_read_only = False


def digest(data: bytes) -> bytes:
    return hashlib.sha256(data).digest()[:_DIGEST_SIZE]


def folder() -> str | None:
    """Return the cache folder, or None. Entries are pickles, so it is never one that a commit could fill."""
    if (chosen := os.environ.get("ANNOLINT_CACHE_DIR")) and not _is_in_a_repository(os.path.abspath(chosen)):
        return os.path.abspath(chosen)
    if sys.platform == "win32":
        bases = [os.environ.get("LOCALAPPDATA", ""), "~/AppData/Local"]
    else:
        bases = ["~/Library/Caches"] if sys.platform == "darwin" else [os.environ.get("XDG_CACHE_HOME", ""), "~/.cache"]
    return _outside_the_corpus(tuple(map(os.path.expanduser, bases)), os.getcwd())


def notes() -> list[Problem]:
    chosen = os.environ.get("ANNOLINT_CACHE_DIR")
    if not (chosen and _is_in_a_repository(os.path.abspath(chosen))):
        return []
    text = Text(
        "ANNOLINT_CACHE_DIR is not used: it is in a git repository, where a commit could put harmful files",
        "ANNOLINT_CACHE_DIR は使いません。git リポジトリの中にあり、コミットで有害なファイルを置かれるおそれがあります",
    )
    return [Problem(text, Place(chosen))]


@cache
def _is_in_a_repository(path: str) -> bool:
    """Tell whether a commit could decide what is in a folder: it lies in a repository, or a link there leads to it."""
    above = os.path.dirname(path)
    return repository_root(real_path(path)) is not None or (above != path and _is_in_a_repository(above))


@cache
def _outside_the_corpus(bases: tuple[str, ...], here: str) -> str | None:
    repository = repository_root(here)
    for base in filter(os.path.isabs, bases):
        if repository is None or repository_root(real_path(base)) != repository:
            return os.path.join(base, "annolint")
    if sys.platform == "win32":
        return None
    own = f"/tmp/annolint-cache-{os.getuid()}"
    try:
        os.makedirs(own, mode=0o700, exist_ok=True)
        status = os.lstat(own)
    except OSError:
        return None
    return own if (status.st_uid, status.st_mode) == (os.getuid(), stat.S_IFDIR | 0o700) else None


def file_stamp(path: str, now: int) -> int:
    """Hash a file's times, size and inode. Return 0 if they cannot be trusted to show a change."""
    try:
        status = os.stat(path)
    except OSError:
        return 0
    modified, changed, newest = status.st_mtime_ns, status.st_ctime_ns, now - FILE_TIME_RESOLUTION_NS
    return 0 if modified > newest or changed > newest else hash((modified, changed, status.st_size, status.st_ino))


def _content(path: str) -> bytes:
    with open(path, "rb", buffering=0) as file:
        return file.read()


@cache
def installation() -> bytes:
    """Hash the content of the code and the rules. Every installation of one release has the same hash."""
    files, pending = [], [resources.PACKAGE, resources.RULES]
    while pending:
        with os.scandir(pending.pop()) as entries:
            for entry in sorted(entries, key=lambda entry: entry.name):
                if entry.name.endswith((".py", ".yaml", ".txt")):
                    files.append(entry)
                elif entry.name not in _NOT_IN_A_RESULT and entry.is_dir():
                    pending.append(entry.path)
    release, now = (__version__, sys.version_info[:2], sys.implementation.cache_tag), time.time_ns()
    # Reading them all takes 3% of a short run, so the hash is kept for as long as their stamps stay the same.
    stamps, home = tuple(file_stamp(entry.path, now) for entry in files), folder()
    kept = (
        home and all(stamps) and os.path.join(home, digest(ascii((release, resources.PACKAGE, stamps)).encode()).hex())
    )
    with contextlib.suppress(OSError):
        if kept and len(known := _content(kept)) == _DIGEST_SIZE:
            return known
    total = digest(
        b"".join([ascii(release).encode(), *(os.fsencode(entry.name) + _content(entry.path) for entry in files)])
    )
    if kept:
        _write(kept, total)
    return total


def _entry_path(key: object) -> str | None:
    home = folder()
    return home and os.path.join(home, digest(installation() + ascii(key).encode()).hex())


def _bundled_place(name: str, line: int, column: int) -> Place:
    return Place(resources.RULES + name, line, column)


def _reduced_place(place: Place) -> Any:
    """Pickle a place in a built-in rule without the installation's folder, since another one may read it."""
    name = place.path.removeprefix(resources.RULES)
    return Place if name == place.path else _bundled_place, (name, *place[1:])


def _with_checksum(value: object) -> bytes:
    pickler = pickle.Pickler(buffer := io.BytesIO(), pickle.HIGHEST_PROTOCOL)
    pickler.dispatch_table = {**copyreg.dispatch_table, Place: _reduced_place}
    pickler.dump(value)
    return digest(installation() + buffer.getvalue()) + buffer.getvalue()


def load(key: object) -> Any:
    """Return the stored value, or None if there is none or it is damaged."""
    if (path := _entry_path(key)) is None:
        return None
    try:
        with open(path, "rb") as file:
            checksum, payload = file.read(_DIGEST_SIZE), file.read()
            age = time.time() - os.fstat(file.fileno()).st_mtime
    except OSError:
        return None
    if age > _DAY:
        with contextlib.suppress(OSError):
            os.utime(path)
        _drop_unused_at_exit(os.path.abspath(os.path.dirname(path)))
    return pickle.loads(payload) if checksum == digest(installation() + payload) else None


def store(key: object, value: object) -> None:
    if not _read_only and (path := _entry_path(key)):
        _write(path, _with_checksum(value))


def _write(path: str, data: bytes) -> None:
    draft = f"{path}.{os.getpid()}.tmp"
    try:
        os.makedirs(os.path.dirname(path), mode=0o700, exist_ok=True)
        with open(draft, "wb") as file:
            file.write(data)
        os.replace(draft, path)
    except OSError:
        with contextlib.suppress(OSError):
            os.remove(draft)
    _drop_unused_at_exit(os.path.abspath(os.path.dirname(path)))


@contextlib.contextmanager
def read_only() -> Iterator[None]:
    """Store nothing in this block. It is for work on a temporary copy, whose results would never be used again."""
    global _read_only
    before, _read_only = _read_only, True
    try:
        yield
    finally:
        _read_only = before


@cache
def _drop_unused_at_exit(home: str) -> None:
    """Drop the unused entries when the process ends, not now: this run may be about to use them."""
    atexit.register(drop_unused, home)


def drop_unused(home: str) -> None:
    oldest = time.time() - KEPT_DAYS * _DAY
    with contextlib.suppress(OSError), os.scandir(home) as entries:
        for entry in entries:
            with contextlib.suppress(OSError):
                if re.fullmatch(r"[0-9a-f]{32}(\.[0-9]+\.tmp)?", entry.name) and entry.stat().st_mtime < oldest:
                    os.remove(entry.path)


class Inputs:
    """The files that a cached value was made from."""

    def __init__(self) -> None:
        self.digests: dict[str, bytes] = {}
        self.absent: list[str] = []
        """The files that would have been read if they had existed."""

    def add(self, path: str, data: bytes) -> None:
        self.digests[os.path.abspath(path)] = digest(data)

    def unchanged(self) -> bool:
        try:
            for path, known in self.digests.items():
                if digest(_content(path)) != known:
                    return False
        except OSError:
            return False
        return not any(map(os.path.isfile, self.absent))


def derived(key: object, make: Callable[[Inputs], T]) -> T:
    """Return the stored result of `make`. Call it again if a file that it recorded in its `Inputs` has changed."""
    stored: tuple[Inputs, T] | None = load(key)
    if stored is not None and stored[0].unchanged():
        return stored[1]
    inputs = Inputs()
    value = make(inputs)
    store(key, (inputs, value))
    return value
