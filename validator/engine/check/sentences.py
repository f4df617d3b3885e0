"""Which sentence each finding stands in. Told from the text, since a reader may not know the file's layout."""

from __future__ import annotations

import re
from bisect import bisect_right
from collections.abc import Sequence
from typing import NamedTuple

from validator.diagnostic import Diagnostic
from validator.model import Format
from validator.source import Source

FEWEST_IN_A_FLOOD = 10
"""Findings of one rule. Fewer are quick to read, and say little about the layout."""


class Spread(NamedTuple):
    sentences: int = 0
    """In the file, or in the part."""
    numbers: Sequence[int] = ()
    """Beside each diagnostic, the number of its sentence."""


def spread_of(diagnostics: Sequence[Diagnostic], source: Source, format: Format) -> Spread:
    """Where nothing ends a sentence, each line is one."""
    ends = _ends(source, format.sentence_end) or _ends(source, r"\n")
    return Spread(len(ends), [min(bisect_right(ends, found.span[:2]), len(ends) - 1) for found in diagnostics])


def _ends(source: Source, pattern: str) -> list[tuple[int, int]]:
    text, ends = source.text, []
    line, line_start, seen = source.first_line, 0, 0
    for match in re.finditer(pattern, text):
        end = match.end()
        line += text.count("\n", seen, end)
        line_start = text.rfind("\n", seen, end) + 1 or line_start
        ends.append((line, end - line_start + 1))
        seen = end
    return ends
