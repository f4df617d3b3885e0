"""Recognise KNP files: by their content, or by their place in the annotation tool's folders."""

from __future__ import annotations

import os
import re

from validator.model import FileView
from validator.model.typos import to_half_width
from validator.source import decode

_SAMPLE = 20_000
# The word itself may be a space: a full-width one, or an ASCII one with or without a backslash.
_FULL_WORD = r"(?:[^ \t\n]+ |\\?  ){3}\S+ [0-9]+ \S+ [0-9]+ \S+ [0-9]+ "
_PHRASE = r"\+ (?:[0-9]+ )?-?[0-9]+[A-Z](?: <| *$)"
_SHORT_WORDS = r"\* [0-9]+ -?[0-9]+[A-Z] *\n(?:[^ \t\n]+ ){6}"
_TYPICAL_LINE = rf"(?m)^(?:# S-ID:|{_PHRASE}|{_FULL_WORD}|{_SHORT_WORDS})"
_CABOCHA_WORD = r"(?m)^[^\t\n]+\t(?:[^\t\n,]+,|(?:[^\t\n]*\t){2}(?:\w+-\w|未知語))"
"""A morpheme line of CaboCha, with CSV features or with ChaSen's columns."""
_ANY_UNIT = r"(?m)^[*+][ \t]*(?:[0-9]+[ \t]+)?(?:-?[0-9]+[A-Za-z]*(?![^\s<@])|<|$)"

_INDEX = "fileinfos"
_HEAD_BYTES = 1024


def is_knp(text: str) -> bool:
    head = text[:_SAMPLE]
    if text.startswith("# S-ID:"):
        if not re.search(r"\n[^#\n]", text):  # an index of sentences
            return False
    elif (
        ("\nEOS" not in text and "\nEOP" not in text)
        or head.lstrip().startswith("<")
        or not re.search(_TYPICAL_LINE, head)
    ):
        return False
    if "\t" in head and not re.search(f"(?m)^{_PHRASE}", head) and _mostly_cabocha_words(head):
        return False
    return earlier_stage(text) is None


def _mostly_cabocha_words(head: str) -> bool:
    words = re.findall(r"(?m)^(?![*#]|EOS).+", head)
    return 2 * sum(re.match(_CABOCHA_WORD, word) is not None for word in words) > len(words)


def earlier_stage(text: str) -> str | None:
    """If the text is JUMAN output, or plain text with S-IDs, return the name of the fault for it."""
    if "\n* " in text and re.search(r"\n\* -?[0-9]+[A-Z ]", text):
        return None
    head = text[:_SAMPLE]
    lines = [line for line in head.split("\n") if line.strip() and not line.startswith(("#", "EOS", ";;"))]
    words = sum(re.match(f"(?:@ )?{_FULL_WORD}", line) is not None for line in lines)
    if 2 * words > len(lines):
        stage = "juman-output"
    elif lines and not words and head.lstrip().startswith("# S-ID:") and 2 * head.count("\t") < len(lines):
        stage = "text-with-sids"
    else:
        return None
    return None if has_units(text) else stage


def has_units(text: str) -> bool:
    """Whether the text has a bunsetsu or phrase line, even a mistyped one."""
    return re.search(_ANY_UNIT, to_half_width(text)) is not None


def is_sentence_file(path: str, files: FileView) -> bool:
    """Whether a file without an extension is one of the annotation tool's sentence files.

    The tool keeps one file for each sentence, named after its S-ID, beside an index. Beside an index the name is
    enough, so that an emptied file is still checked.
    """
    folder, name = os.path.split(path)
    if is_index_or_backup(path):
        return False
    beside_index = _INDEX in files.files_in(folder)
    if beside_index and re.fullmatch("[A-Za-z0-9_-]*[0-9]", name):
        return True
    sid = re.match(r"# S-ID:(\S+)", decode(path, files.head(path, _HEAD_BYTES)).text)
    return sid is not None and (beside_index or sid[1] == name)


def in_tool_folder(path: str, files: FileView) -> bool:
    """Whether the file is in a folder of the annotation tool. The file is not read, as it may have been deleted."""
    folder, name = os.path.split(path)
    return ("." not in name and re.fullmatch(".+-[0-9]+", name) is not None) or _INDEX in files.files_in(folder)


def is_index_or_backup(path: str) -> bool:
    """Whether the file is the tool's index or an editor's backup. Both repeat the S-IDs of the real sentences."""
    name = os.path.basename(path)
    return name.startswith((_INDEX, "#")) or name.endswith(("~", ".bak", ".orig"))
