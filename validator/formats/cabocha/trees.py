"""The drawing of a sentence that CaboCha prints with `-f0`, and before each lattice with `-f2`."""

from __future__ import annotations

import re
from collections.abc import Sequence

BRANCH = r"(?m)-D[ |]*$"
_BOUNDARY = r"\* [0-9]+ -?[0-9]|#! |EOS *$"
_NAME_MARK = r"</?[A-Z_]+>"


def extent(lines: Sequence[str], start: int, more_follows: bool) -> tuple[int, bool]:
    """Where the lines from `start` stop looking like a drawing, and whether they are one that a lattice follows."""
    end = start
    while end < len(lines) and "\t" not in lines[end] and not re.match(_BOUNDARY, lines[end]):
        end += 1
    drawing = lines[start:end]
    closed = end < len(lines) and lines[end].rstrip(" \t") == "EOS"
    end += closed
    if end == len(lines):
        return end, closed and more_follows
    if not (drawing and lines[end].startswith("* 0 ")):
        return end, False
    # The root has no branch, so a sentence of one chunk is drawn as its bare text.
    first_word = lines[end + 1].partition("\t")[0] if end + 1 < len(lines) else "\n"
    is_text = closed and re.sub(_NAME_MARK, "", drawing[0]).lstrip(" ").startswith(first_word)
    return end, is_text or any(re.search(BRANCH, line) for line in drawing)
