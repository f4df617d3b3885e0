"""Show a repair as a unified diff."""

from __future__ import annotations

import difflib
import re
from collections.abc import Iterator, Sequence
from itertools import groupby

from validator.fixing.repair import Repair
from validator.wording import Language, Text, visible

_PRIVATE = Text("the changes are not shown: the file may hold names", "人名を含む可能性があるため、差分は表示しません")
_STORAGE_ONLY = Text("only the encoding, BOM or line ends change", "文字コード・BOM・改行コードだけが変わります")


def patch(path: str, repair: Repair, language: Language, show_private: bool) -> str:
    name = visible(path)
    if repair.private and not show_private:
        return f"# {name}: {_PRIVATE.pick(language)}\n"
    if all(before == after for before, after in repair.texts):
        return f"# {name}: {_STORAGE_ONLY.pick(language)}\n"
    return "".join([f"--- a/{name}\n+++ b/{name}\n", *map(_escaped, _hunks(repair.texts))])


def _hunks(texts: Sequence[tuple[str, str]]) -> Iterator[str]:
    """Yield the lines of the diff. Only the parts that changed are compared, with their neighbours for context."""
    near = {index + step for index, (old, new) in enumerate(texts) if old != new for step in (-1, 0, 1)}
    lines_above = {"-": 0, "+": 0}

    def from_top(start: re.Match[str]) -> str:
        return f"{start[1]}{int(start[2]) + lines_above[start[1]]}"

    for is_near, indexes in groupby(range(len(texts)), near.__contains__):
        pairs = [texts[index] for index in indexes]
        if is_near:
            before, after = (_lines("".join(side)) for side in zip(*pairs, strict=True))
            for line in list(difflib.unified_diff(before, after, n=2))[2:]:
                yield re.sub("([-+])([0-9]+)", from_top, line) if line.startswith("@@") else line
        lines_above["-"] += sum(old.count("\n") for old, _ in pairs)
        lines_above["+"] += sum(new.count("\n") for _, new in pairs)


def _escaped(line: str) -> str:
    """Escape "::" at the start of a context line, which a CI runner would take for a command."""
    return " \\x3a" + line.lstrip()[1:] if line.lstrip().startswith("::") else line


def _lines(text: str) -> list[str]:
    *whole, last = ("\t".join(map(visible, line.split("\t"))) for line in text.split("\n"))
    lines = [f"{line}\n" for line in whole]
    return [*lines, f"{last}\n\\ No newline at end of file\n"] if last else lines
