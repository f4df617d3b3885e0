"""An editor sends decoded text, often without the file's BOM and line ends. Rules must see what saving would store."""

from __future__ import annotations

import os

from validator import formats
from validator.config.setup import Setup


def as_saved(path: str, text: str, setup: Setup) -> bytes | None:
    """The text, stored as the file on disk is. None if that file does not tell how, or cannot hold the text so."""
    settings, extension = setup.settings_for(path), formats.extension(path)
    name = formats.EXTENSIONS.get(extension) or settings.input_format or formats.SHARED_EXTENSIONS.get(extension)
    format = formats.get(name or formats.ANY)
    try:
        if not os.path.isfile(path):
            return None
        with open(path, "rb") as file:
            old = file.read(setup.limits.document_size)
        disk = format.decode(path, old, settings.encoding)
        if disk.undecodable or (disk.text.isascii() and disk.encoding == "utf-8" and not text.isascii()):
            return None
        text = text.removeprefix("\ufeff")
        if text in (disk.text, disk.stored_text):
            return old
        text = text if "\r" in text else text.replace("\n", disk.usual_line_ending)
        data = (f"\ufeff{text}" if disk.bom else text).encode(disk.encoding)
    except (OSError, UnicodeError):
        return None
    saved = format.decode(path, data, settings.encoding)
    return data if len(saved.stored_text) == len(text) and not saved.undecodable else None
