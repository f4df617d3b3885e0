"""Recognise a table that a spreadsheet or an editor has changed throughout."""

from __future__ import annotations

import re

from validator.diagnostic import Span
from validator.model import Tree
from validator.source import Source

_SAMPLE = 50
_WITHOUT_TABS = re.compile(r'"?[0-9]+"?( +|[,;])"?[0-9]+"?[ ,;]')
_SHORT_IDS = re.compile(r"[0-9]{1,7}\t[0-9]{1,7}\t")
_QUOTED = re.compile(r'(?:^|(?<=\t))"[^\t\n]*"(?=\t|$)', re.MULTILINE)


def is_mangled(source: Source, tree: Tree) -> bool:
    """If so, the tree has the one fault that says how."""
    sample = [(number, line) for number, line in enumerate(source.lines[:_SAMPLE], 1) if re.search("[0-9]{3}", line)]
    untabbed = [(number, match) for number, line in sample if "\t" not in line and (match := _WITHOUT_TABS.match(line))]
    shortened = [(number, line) for number, line in sample if _SHORT_IDS.match(line)]
    if 2 * len(untabbed) > len(sample):
        number, match = untabbed[0]
        tree.abandon("no-tabs", Span.of(number, *match.span(1)), spaces=match[1].isspace())
    elif 2 * len(shortened) > len(sample):
        number, line = shortened[0]
        tree.abandon("lost-zeros", Span.of(number, 0, line.index("\t")))
    elif '"' in source.text and (quoted := _QUOTED.search(source.text)):
        start = source.text.rfind("\n", 0, quoted.start()) + 1
        tree.abandon(
            "quoted", Span.of(source.text.count("\n", 0, start) + 1, quoted.start() - start, quoted.end() - start)
        )
    return tree.abandoned


def is_header_row(line: str) -> bool:
    fields = line.split("\t")
    return len(fields) > 10 and all(fields[:4]) and not re.search("[0-9０-９]{3}", line)
