"""How paths are written in reports and stored files."""

from __future__ import annotations

import os
import unicodedata


def relative(path: str, start: str) -> str:
    """With `/`, on every system."""
    try:
        return os.path.relpath(path, start).replace(os.sep, "/")
    except ValueError:  # another drive
        return os.path.abspath(path).replace(os.sep, "/")


def shown(path: str) -> str:
    """From the current folder if it lies below that, else absolute."""
    from_here = relative(path, os.curdir)
    return os.path.abspath(path).replace(os.sep, "/") if from_here.startswith("../") else from_here


def composed(path: str) -> str:
    """The same on every system, also where file names are stored decomposed."""
    return path if path.isascii() else unicodedata.normalize("NFC", path)


def repository_root(start: str) -> str | None:
    folder = os.path.abspath(start)
    while not os.path.exists(os.path.join(folder, ".git")):
        if folder == (folder := os.path.dirname(folder)):
            return None
    return folder


def below(name: str, folder: str) -> str | None:
    """The way from an absolute folder to `name`, unless that leaves the folder. No path is looked up."""
    path, prefix = os.path.normpath(os.path.join(folder, name)), os.path.join(folder, "")
    return path[len(prefix) :] if os.path.join(path, "").startswith(prefix) else None
