"""Find the other files of a talk: beside it, in the folders of the CSJ release, or below the configured folders."""

from __future__ import annotations

import os
from collections.abc import Iterator, Mapping, Sequence
from typing import Any
from weakref import WeakKeyDictionary

from validator.model import FileView

ROLES = ("sdb", "ldb", "trn")
SECOND_FORM = "form2"
"""The role of a talk's `TRN/Form2` file, when it has a `TRN/Form1` file too."""

_RELEASE_FOLDERS = {
    "sdb": (("morph", "sdb"), ("sdb",)),
    "ldb": (("morph", "ldb"), ("ldb",)),
    "trn": (("trn", "form1"), ("trn", "form2"), ("trn",)),
    SECOND_FORM: (("trn", "form2"),),
}
_MAX_FOLDERS_BETWEEN = 3
"""The most folders that may lie between a file and the `SDB`, `LDB` or `TRN` folder above it."""

_Index = dict[tuple[str, str], str]
_indexes: WeakKeyDictionary[FileView, dict[tuple[str, int], _Index]] = WeakKeyDictionary()
"""Cached results of `_index`. A view lists each folder once, so they stay valid as long as it lives."""


def _split(path: str) -> tuple[str, str]:
    stem, extension = os.path.splitext(path[:-3] if path.lower().endswith(".gz") else path)
    return stem, extension[1:].lower()


def role_of(path: str) -> str | None:
    extension = _split(path)[1]
    return extension if extension in ROLES else None


def others(path: str, options: Mapping[str, Any], files: FileView) -> dict[str, str]:
    own = role_of(path) or "sdb"
    found = {role: other for role in ROLES if role != own and (other := find(path, role, options, files))}
    if "trn" in found and (second := _find_in_release(path, SECOND_FORM, files)) and second != found["trn"]:
        found[SECOND_FORM] = second
    return found


def find(path: str, role: str, options: Mapping[str, Any], files: FileView) -> str | None:
    stem = _split(path)[0]
    for extension in (role, role.upper(), f"{role}.gz", f"{role.upper()}.GZ", role.title()):
        if files.is_file(candidate := f"{stem}.{extension}"):
            return candidate
    key = (os.path.basename(stem), role)
    configured = (_index(top, files).get(key) for top in options["sibling_folders"])
    return next(filter(None, configured), None) or _find_in_release(path, role, files)


def _find_in_release(path: str, role: str, files: FileView) -> str | None:
    """Look in `MORPH/SDB`, `MORPH/LDB`, `TRN/Form1` or `TRN/Form2`, and in their subfolders such as `core`."""
    key = (_split(os.path.basename(path))[0], "trn" if role == SECOND_FORM else role)
    for root in _roots(path):
        for names in _RELEASE_FOLDERS[role]:
            if (top := _descend(root, names, files)) and (found := _index(top, files, _MAX_FOLDERS_BETWEEN).get(key)):
                return found if os.path.isabs(path) else os.path.relpath(found)
    return None


def _roots(path: str) -> Iterator[str]:
    """Yield the folder that holds the file's `SDB`, `LDB` or `TRN`, and the one above if that is `MORPH`."""
    folder = os.path.dirname(os.path.abspath(path))
    for _ in range(_MAX_FOLDERS_BETWEEN + 1):
        folder, name = os.path.split(folder)
        if name.lower() == role_of(path):
            yield folder
            if os.path.basename(folder).lower() == "morph":
                yield os.path.dirname(folder)
            return


def _descend(folder: str, names: Sequence[str], files: FileView) -> str | None:
    for name in names:
        actual = next((other for other in files.folders_in(folder) if other.lower() == name), None)
        if actual is None:
            return None
        folder = os.path.join(folder, actual)
    return folder


def _index(top: str, files: FileView, depth: int = 12) -> _Index:
    """Map each talk and role to its first file below a folder. The depth limit stops loops of symbolic links."""
    known = _indexes.setdefault(files, {})
    if (top, depth) not in known:
        found: _Index = {}
        for folder in _folders(top, files, depth, ()):
            for name in filter(role_of, files.files_in(folder)):
                found.setdefault(_split(name), os.path.join(folder, name))
        known[top, depth] = found
    return known[top, depth]


def _folders(top: str, files: FileView, depth: int, above: tuple[object, ...]) -> Iterator[str]:
    yield top
    listing = (tuple(files.folders_in(top)), tuple(files.files_in(top)))
    if depth and above.count(listing) < 2:  # the same listing three times on one path means a loop of links
        for name in files.folders_in(top):
            if name != ".git":
                yield from _folders(os.path.join(top, name), files, depth - 1, (*above, listing))
