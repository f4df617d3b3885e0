"""Find the other files of a talk: beside it, where the corpus as shipped has them, or below the configured folders."""

from __future__ import annotations

import os
from collections.abc import Iterator, Mapping, Sequence
from typing import Any
from weakref import WeakKeyDictionary

from validator.model import FileView

ROLES = ("sdb", "ldb", "trn")
SECOND_FORM = "form2"
"""The role of a talk's `TRN/Form2` file, when it has a `TRN/Form1` file too."""

_SHIPPED_IN = {
    "sdb": (("morph", "sdb"), ("sdb",)),
    "ldb": (("morph", "ldb"), ("ldb",)),
    "trn": (("trn", "form1"), ("trn", "form2"), ("trn",)),
    SECOND_FORM: (("trn", "form2"),),
}
_MOST_FOLDERS_BETWEEN = 3
"""Between a file and the `SDB`, `LDB` or `TRN` that it lies under."""

_Index = dict[tuple[str, str], str]
_indexes: WeakKeyDictionary[FileView, dict[tuple[str, int], _Index]] = WeakKeyDictionary()
"""A view lists each folder once, so what it shows below a folder holds for as long as the view lives."""


def _split(path: str) -> tuple[str, str]:
    stem, extension = os.path.splitext(path[:-3] if path.lower().endswith(".gz") else path)
    return stem, extension[1:].lower()


def role_of(path: str) -> str | None:
    extension = _split(path)[1]
    return extension if extension in ROLES else None


def others(path: str, options: Mapping[str, Any], files: FileView) -> dict[str, str]:
    own = role_of(path) or "sdb"
    found = {role: other for role in ROLES if role != own and (other := find(path, role, options, files))}
    if "trn" in found and (second := _as_shipped(path, SECOND_FORM, files)) and second != found["trn"]:
        found[SECOND_FORM] = second
    return found


def find(path: str, role: str, options: Mapping[str, Any], files: FileView) -> str | None:
    stem = _split(path)[0]
    for extension in (role, role.upper(), f"{role}.gz", f"{role.upper()}.GZ", role.title()):
        if files.is_file(candidate := f"{stem}.{extension}"):
            return candidate
    key = (os.path.basename(stem), role)
    configured = (_index(top, files).get(key) for top in options["sibling_folders"])
    return next(filter(None, configured), None) or _as_shipped(path, role, files)


def _as_shipped(path: str, role: str, files: FileView) -> str | None:
    """`MORPH/SDB`, `MORPH/LDB`, `TRN/Form1` and `TRN/Form2`, each perhaps with folders such as `core` below it."""
    key = (_split(os.path.basename(path))[0], "trn" if role == SECOND_FORM else role)
    for root in _roots(path):
        for names in _SHIPPED_IN[role]:
            if (top := _descend(root, names, files)) and (found := _index(top, files, _MOST_FOLDERS_BETWEEN).get(key)):
                return found if os.path.isabs(path) else os.path.relpath(found)
    return None


def _roots(path: str) -> Iterator[str]:
    """The folder that holds the file's `SDB`, `LDB` or `TRN`, and the one above if that is `MORPH`."""
    folder = os.path.dirname(os.path.abspath(path))
    for _ in range(_MOST_FOLDERS_BETWEEN + 1):
        folder, name = os.path.split(folder)
        if name.lower() == role_of(path):
            yield folder
            if os.path.basename(folder).lower() == "morph":
                yield os.path.dirname(folder)
            return


def _descend(folder: str, names: Sequence[str], files: FileView) -> str | None:
    for name in names:
        spelt = next((other for other in files.folders_in(folder) if other.lower() == name), None)
        if spelt is None:
            return None
        folder = os.path.join(folder, spelt)
    return folder


def _index(top: str, files: FileView, depth: int = 12) -> _Index:
    """By talk and role, the first file below a folder. The depth bounds a walk along links that lead back."""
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
    if depth and above.count(listing) < 2:  # a third look-alike on one path is a link that leads back
        for name in files.folders_in(top):
            if name != ".git":
                yield from _folders(os.path.join(top, name), files, depth - 1, (*above, listing))
