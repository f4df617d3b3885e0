"""Find the other files of a talk: beside it, or below the configured folders."""

from __future__ import annotations

import os
from collections.abc import Mapping
from typing import Any

from validator.model import FileView

ROLES = ("sdb", "ldb", "trn")

_last_index: tuple[object, dict[tuple[str, str], str]] = (None, {})


def _split(path: str) -> tuple[str, str]:
    stem, extension = os.path.splitext(path[:-3] if path.lower().endswith(".gz") else path)
    return stem, extension[1:].lower()


def role_of(path: str) -> str | None:
    extension = _split(path)[1]
    return extension if extension in ROLES else None


def find(path: str, role: str, options: Mapping[str, Any], files: FileView) -> str | None:
    stem = _split(path)[0]
    for extension in (role, role.upper(), f"{role}.gz", f"{role.upper()}.GZ", role.title()):
        if files.is_file(candidate := f"{stem}.{extension}"):
            return candidate
    return _index(options).get((os.path.basename(stem), role))


def _index(options: Mapping[str, Any]) -> dict[tuple[str, str], str]:
    """Each run has its own options object, so the folders are walked once per run."""
    global _last_index
    if _last_index[0] is not options:
        found: dict[tuple[str, str], str] = {}
        for top in options["sibling_folders"]:
            for folder, _, names in sorted(os.walk(top)):
                for name in sorted(filter(role_of, names)):
                    found.setdefault(_split(name), os.path.join(folder, name))
        _last_index = options, found
    return _last_index[1]
