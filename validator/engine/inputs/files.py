"""Where file contents come from: the disk, unless an overlay says otherwise."""

import errno
import io
import os
import stat
from collections.abc import Iterator, Mapping
from contextlib import contextmanager, suppress
from typing import IO, NamedTuple

from validator.diagnostic import Span
from validator.limits import Limits
from validator.model import LimitExceeded

START = Span(1, 1, 1, 1)
GZIP_MAGIC = b"\x1f\x8b"
_GZIP_ALLOWANCE = 16_000_000


class StoredAt(NamedTuple):
    path: str


Overlay = Mapping[str, bytes | str | StoredAt | None]
"""What to read in place of a file, by absolute path: text, bytes, another file, or None if it counts as absent."""


class BadGzip(Exception):
    pass


class _Unpacker(io.RawIOBase):
    def __init__(self, packed: IO[bytes], most: int) -> None:
        import gzip

        self._packed, self._stream, self._room = packed, gzip.GzipFile(fileobj=packed), most

    def readable(self) -> bool:
        return True

    def readinto(self, buffer: memoryview) -> int:  # type: ignore[override]
        import zlib

        try:
            count = self._stream.readinto(buffer)
        except (OSError, EOFError, zlib.error):
            raise BadGzip from None
        self._room -= count
        if self._room < 0:
            raise LimitExceeded("gzip_ratio", START)
        return count

    def close(self) -> None:
        self._packed.close()
        super().close()


def _described(entry: os.DirEntry[str]) -> tuple[str, bool, bool]:
    if entry.is_symlink():
        return entry.name, os.path.isdir(entry), True  # `is_dir` raises for a link to itself
    return entry.name, entry.is_dir(), False


class Files:
    def __init__(self, limits: Limits, overlay: Overlay | None = None) -> None:
        self.limits = limits
        self.overlay = overlay or {}
        self._overlaid_names = set(map(os.path.basename, self.overlay))
        self._entries: dict[str, list[tuple[str, bool, bool]]] = {}
        self._names: dict[tuple[str, bool], dict[str, None]] = {}
        self._overlaid: dict[str, dict[str, bool | None]] = {}
        """What the overlay makes of each name, by folder: True for a folder, False for a file, None if it is absent."""
        for path, content in self.overlay.items():
            folder, name = os.path.split(path)
            self._overlaid.setdefault(folder, {})[name] = None if content is None else False
            while content is not None and not os.path.lexists(folder) and name:
                folder, name = os.path.split(folder)
                self._overlaid.setdefault(folder, {})[name] = True

    def entries(self, folder: str) -> list[tuple[str, bool, bool]]:
        """List a folder: each name in order, whether it is a folder, and whether it is a link. It is cached."""
        if (folder := folder or os.curdir) not in self._entries:
            overlaid = self._overlaid.get(os.path.abspath(folder), {}) if self._overlaid else {}
            found = [(name, is_folder, False) for name, is_folder in overlaid.items() if is_folder is not None]
            if not found or os.path.isdir(folder):
                with os.scandir(folder) as listing:
                    found += [_described(entry) for entry in listing if entry.name not in overlaid]
            self._entries[folder] = sorted(found)
        return self._entries[folder]

    def _names_in(self, folder: str, of_folders: bool) -> Mapping[str, object]:
        if (folder, of_folders) not in self._names:
            names = self._names[folder, of_folders] = {}
            with suppress(OSError):
                names.update((name, None) for name, is_folder, _ in self.entries(folder) if is_folder == of_folders)
        return self._names[folder, of_folders]

    def files_in(self, folder: str) -> Mapping[str, object]:
        return self._names_in(folder, of_folders=False)

    def folders_in(self, folder: str) -> Mapping[str, object]:
        return self._names_in(folder, of_folders=True)

    def is_file(self, path: str) -> bool:
        return not self.is_absent(path) if self.is_overlaid(path) else os.path.isfile(path)

    @contextmanager
    def replaced(self, overlay: Overlay) -> Iterator[None]:
        """Give some files other content within this block."""
        self._overlaid_names.update(map(os.path.basename, overlay))
        usual, self.overlay = self.overlay, {**self.overlay, **overlay}
        try:
            yield
        finally:
            self.overlay = usual

    def _may_be_overlaid(self, path: str) -> bool:
        """Rule out most files by name, which is cheaper than making an absolute path for each."""
        return bool(self.overlay) and path.rpartition("/")[2].rpartition(os.sep)[2] in self._overlaid_names

    def _content(self, path: str) -> bytes | str | StoredAt | None:
        return (
            self.overlay.get(os.path.abspath(path), StoredAt(path)) if self._may_be_overlaid(path) else StoredAt(path)
        )

    def is_overlaid(self, path: str) -> bool:
        return bool(self.overlay) and self._may_be_overlaid(path) and os.path.abspath(path) in self.overlay

    def disk_path(self, path: str) -> str | None:
        """Return the file on disk that holds a path's content, or None if the overlay itself holds it."""
        if not (self.overlay and self._may_be_overlaid(path)):
            return path
        return content.path if isinstance(content := self._content(path), StoredAt) else None

    def is_absent(self, path: str) -> bool:
        return self._content(path) is None

    def size(self, path: str) -> int:
        content = self._content(path)
        if not isinstance(content, StoredAt):
            return len(content or "")
        status = os.stat(content.path)
        if not stat.S_ISREG(status.st_mode):
            raise OSError(errno.EINVAL, "not a regular file")  # opening a pipe could wait for ever
        return status.st_size

    def open_stored(self, path: str) -> IO[bytes]:
        content = self._content(path)
        if isinstance(content, StoredAt):
            return open(content.path, "rb", buffering=0)
        return io.BytesIO(content.encode(errors="surrogatepass") if isinstance(content, str) else content or b"")

    def open(self, path: str) -> IO[bytes]:
        """Open the file's content, unpacked if it is gzip."""
        size, stream = self.size(path), self.open_stored(path)
        packed = stream.read(2) == GZIP_MAGIC
        stream.seek(0)
        if packed:
            return io.BufferedReader(_Unpacker(stream, _GZIP_ALLOWANCE + size * self.limits.gzip_ratio))
        return io.BufferedReader(stream)  # type: ignore[type-var]

    def head(self, path: str, size: int) -> bytes:
        try:
            with self.open(path) as stream:
                return stream.read(size)
        except (OSError, BadGzip, LimitExceeded):
            return b""

    def read(self, path: str, size: int = 0) -> bytes | str:
        """Read a whole file. Pass its `size`, if that is known, to save a system call."""
        if isinstance(content := self._content(path), str):
            return content
        if (size := size or self.size(path)) > self.limits.document_size:
            raise LimitExceeded("document_size", START)
        with self.open_stored(path) as stream:
            data = stream.read(size + 1)  # one system call, where a plain read makes four
            if len(data) != size:
                data += stream.read()
        if data.startswith(GZIP_MAGIC):
            with self.open(path) as stream:
                data = stream.read(self.limits.document_size + 1)
        if len(data) > self.limits.document_size:
            raise LimitExceeded("document_size", START)
        return data
