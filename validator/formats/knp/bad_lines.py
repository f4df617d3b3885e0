"""Find out why a line is none of those that KNP has."""

from __future__ import annotations

import re
from collections.abc import Callable
from typing import Any

from validator.formats.knp.dialect import Dialect
from validator.model.typing_slips import wide_culprit


def diagnose(
    line: str, dialect: Dialect, is_valid: Callable[[str], bool]
) -> tuple[str, tuple[int, int], dict[str, Any]]:
    """The name of the fault, the slice of the line to underline, and the fault's values."""
    is_unit = line[0] in dialect.marks and re.match(r".(?:[ 0-9-]|\Z)", line) is not None
    where = "unit" if is_unit else "line"
    if "\t" in line and is_valid(line.replace("\t", " ").rstrip(" ")):
        tab = line.index("\t")
        return f"tab-in-{where}", (tab, tab + 1), {"character": "\t", "count": 1}
    if (wide := wide_culprit(line, lambda text: is_valid(text.rstrip(" ")))) is not None:
        return f"wide-in-{where}", (wide, wide + 1), {"character": line[wide], "count": 1}
    if is_unit:
        text = line.partition(" <")[0]
        return "bad-unit", (0, len(text)), {"numbered": dialect.numbered, "text": text}
    if gap := re.search("^ |(?<= ) ", line):
        return "empty-field", gap.span(), {}
    count = len(re.split(' (?:["<]|NIL)', line, maxsplit=1)[0].split(" "))
    expected = 8 if dialect.tagged else 7 if dialect.short else 11
    return "bad-morpheme", (0, len(line)), {"count": count, "expected": expected}
