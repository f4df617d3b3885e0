"""A store in the user's cache folder. A damaged or unwritable one only costs time."""

from __future__ import annotations

import contextlib
import hashlib
import os
import pickle
import sys
from collections.abc import Callable
from functools import cache
from typing import Any, TypeVar

from validator import resources
from validator.version import __version__

T = TypeVar("T")
_DIGEST_SIZE = 16


def digest(data: bytes) -> bytes:
    return hashlib.sha256(data).digest()[:_DIGEST_SIZE]


def folder() -> str:
    if chosen := os.environ.get("ANNOLINT_CACHE_DIR"):
        return chosen
    if sys.platform == "win32":
        base = os.environ.get("LOCALAPPDATA") or "~/AppData/Local"
    elif sys.platform == "darwin":
        base = "~/Library/Caches"
    else:
        base = os.environ.get("XDG_CACHE_HOME") or "~/.cache"
    return os.path.join(os.path.expanduser(base), "annolint")


@cache
def installation() -> bytes:
    """Changes with the release and with any edit to an editable install."""
    stamps: list[object] = [__version__, sys.version]
    pending = [resources.PACKAGE, resources.RULES]
    while pending:
        with os.scandir(pending.pop()) as entries:
            for entry in sorted(entries, key=lambda entry: entry.name):
                if not entry.is_dir():
                    status = entry.stat()
                    stamps.append((entry.path, status.st_mtime_ns, status.st_size))
                elif entry.name not in ("__pycache__", "bundled"):
                    pending.append(entry.path)
    return digest(ascii(stamps).encode())


def _entry_path(key: object) -> str:
    # An upgrade overwrites the entry of the same key, so old releases leave nothing behind.
    return os.path.join(folder(), digest(ascii((resources.PACKAGE, key)).encode()).hex())


def seal(value: object) -> bytes:
    payload = pickle.dumps(value, pickle.HIGHEST_PROTOCOL)
    return digest(installation() + payload) + payload


def unseal(data: bytes) -> Any:
    """What `seal` packed, or None if it is damaged or another installation wrote it."""
    payload = data[_DIGEST_SIZE:]
    return pickle.loads(payload) if data[:_DIGEST_SIZE] == digest(installation() + payload) else None


def load(key: object) -> Any:
    try:
        with open(_entry_path(key), "rb") as file:
            return unseal(file.read())
    except OSError:
        return None


def store(key: object, value: object) -> None:
    path = _entry_path(key)
    draft = f"{path}.{os.getpid()}.tmp"
    try:
        os.makedirs(folder(), mode=0o700, exist_ok=True)
        with open(draft, "wb") as file:
            file.write(seal(value))
        os.replace(draft, path)
    except OSError:
        pass
    finally:
        with contextlib.suppress(OSError):
            os.remove(draft)


class Inputs:
    """The files that a cached value was made from."""

    def __init__(self) -> None:
        self.digests: dict[str, bytes] = {}

    def add(self, path: str, data: bytes) -> None:
        self.digests[os.path.abspath(path)] = digest(data)

    def unchanged(self) -> bool:
        try:
            for path, known in self.digests.items():
                with open(path, "rb") as file:
                    if digest(file.read()) != known:
                        return False
        except OSError:
            return False
        return True


def derived(key: object, make: Callable[[Inputs], T]) -> T:
    """The stored result of `make`, unless a file that it recorded in its `Inputs` has changed."""
    stored: tuple[Inputs, T] | None = load(key)
    if stored is not None and stored[0].unchanged():
        return stored[1]
    inputs = Inputs()
    value = make(inputs)
    store(key, (inputs, value))
    return value
