"""The annotation tool's own folders: a file for each sentence, named after its S-ID, beside an index."""

from __future__ import annotations

import os
import re

from validator.model import FileView
from validator.source import decode

_INDEX = "fileinfos"
_HEAD_BYTES = 1024


def is_sentence_file(path: str, files: FileView) -> bool:
    """For a file without an extension. Beside the index its name is enough, so that an emptied one is still checked."""
    folder, name = os.path.split(path)
    if is_leftover(path):
        return False
    beside_index = _INDEX in files.files_in(folder)
    if beside_index and re.fullmatch("[A-Za-z0-9_-]*[0-9]", name):
        return True
    sid = re.match(r"# S-ID:(\S+)", decode(path, files.head(path, _HEAD_BYTES)).text)
    return sid is not None and (beside_index or sid[1] == name)


def lies_in_one(path: str, files: FileView) -> bool:
    """Told without reading the file, which may have been deleted."""
    folder, name = os.path.split(path)
    return re.fullmatch("[^.]+-[0-9]+", name) is not None or _INDEX in files.files_in(folder)


def is_leftover(path: str) -> bool:
    """The index and an editor's copies repeat S-IDs without being those sentences."""
    name = os.path.basename(path)
    return name.startswith((_INDEX, "#")) or name.endswith(("~", ".bak", ".orig"))
