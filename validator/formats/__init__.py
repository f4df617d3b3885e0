"""The formats, by name and by file extension. Each is imported when it is first needed."""

from __future__ import annotations

import os
from functools import cache
from importlib import import_module

from validator.model import FileView, Format

EXTENSIONS = {".knp": "knp", ".num": "knp", ".cabocha": "cabocha", ".gda": "gda", ".sdb": "csj", ".ldb": "csj"}
"""Files that are always checked."""
SHARED_EXTENSIONS = dict.fromkeys((".xml", ".xhtml", ".html", ".htm"), "gda")
"""Files that are checked in a walked folder only if the format recognises their content."""
COMPANION_EXTENSIONS = {".trn": "csj"}
"""Files that are never checked themselves, but are read along with others."""

_WITHOUT_EXTENSION = ("knp",)
"""The formats that have `Format.owns`."""

NAMES = tuple(dict.fromkeys(EXTENSIONS.values()))
ANY = Format.name
"""The format of the `file/` rules, and of a file that no format claims."""


@cache
def get(name: str) -> Format:
    if name == ANY:
        return Format()
    found: Format = import_module(f"{__name__}.{name}").FORMAT
    return found


def extension(path: str) -> str:
    """In lower case, and without `.gz`. A walk asks for every file, and `splitext` is slow."""
    if path[-4:] in EXTENSIONS and path[-5:-4].isalnum():
        return path[-4:]
    stem, dot, last = path.lower().removesuffix(".gz").rpartition(".")
    return dot + last if stem[-1:] not in ("", "/", os.sep) and "/" not in last and os.sep not in last else ""


def by_layout(path: str, files: FileView) -> str | None:
    """The format of a file without an extension, if an annotation tool keeps its files so."""
    return None if extension(path) else next((name for name in _WITHOUT_EXTENSION if get(name).owns(path, files)), None)
