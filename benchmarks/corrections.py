"""Score findings on a parser's drafts against what annotators later corrected in them.

A finding covers the word or unit on its line. It is confirmed if a correction of its layer, or of one that explains it,
overlaps that text, and that correction is then found. Rels are left out: annotators rewrite most of a parser's.
"""

from __future__ import annotations

import csv
import lzma
import re
from collections import Counter
from collections.abc import Container, Iterable
from functools import cache
from pathlib import Path
from typing import NamedTuple

_CHANGES = {
    "word": ("pos", "subpos", "conj", "lemma"),
    "split": ("seg-word",),
    "reading": ("reading",),
    "boundary": ("seg-phrase", "seg-bunsetsu"),
    "dependency": ("head", "dep-label", "head-bunsetsu-only", "dep-label-bunsetsu-only"),
    "entity": ("ne-added", "ne-span", "ne-type", "ne-text"),
}
CONFIRMED_BY = {
    "word": {"word", "split"},
    "split": {"split"},
    "reading": {"reading", "split"},
    "boundary": {"boundary", "split", "word"},
    "dependency": {"dependency", "boundary", "split"},
    "entity": {"entity"},
}

Finding = tuple[str, int, str]
"""A path, a line and a layer."""


class Correction(NamedTuple):
    sentence: str
    change: str
    layer: str
    start: int
    end: int


class Score(NamedTuple):
    """Each by layer."""

    findings: Counter[str]
    confirmed: Counter[str]
    corrections: Counter[str]
    found: Counter[str]

    def precision(self, layer: str | None = None) -> str:
        return _share(self.confirmed, self.findings, layer)

    def recall(self, layer: str | None = None) -> str:
        return _share(self.found, self.corrections, layer)


def _share(part: Counter[str], whole: Counter[str], layer: str | None) -> str:
    above, below = (part[layer], whole[layer]) if layer else (part.total(), whole.total())
    return f"{above / below:.1%} of {below:,}" if below else "none"


def read(table: Path, paths: Container[str]) -> set[Correction]:
    layers = {change: layer for layer, changes in _CHANGES.items() for change in changes}
    with lzma.open(table, "rt", encoding="utf-8") as file:
        return {
            Correction(row["sid"], row["layer"], layers[row["layer"]], int(row["start"]), int(row["end"]))
            for row in csv.DictReader(file, delimiter="\t", quoting=csv.QUOTE_NONE)
            if row["path"] in paths and row["layer"] in layers
        }


@cache
def _stretches(path: Path) -> dict[int, tuple[str, list[int]]]:
    """For each line of a word or unit: its sentence, and where its text starts and ends there."""
    found: dict[int, tuple[str, list[int]]] = {}
    sentence, offset, open_units = "", 0, dict[str, list[int]]()
    for number, line in enumerate(path.read_text(encoding="utf-8").split("\n"), 1):
        if line.startswith("# S-ID:"):
            sentence, offset, open_units = line.split()[1].removeprefix("S-ID:"), 0, {}
        elif re.match(r"[*+] -?\d+[A-Z]?( |$)", line):
            open_units[line[0]] = [offset, offset]
            found[number] = sentence, open_units[line[0]]
        elif line.count(" ") >= 10:
            found[number] = sentence, [offset, offset := offset + len(line.split(" ")[0])]
            for stretch in open_units.values():
                stretch[1] = offset
    return found


def score(folder: Path, corrections: set[Correction], findings: Iterable[Finding]) -> Score:
    by_sentence: dict[str, list[Correction]] = {}
    for correction in corrections:
        by_sentence.setdefault(correction.sentence, []).append(correction)
    counted, confirmed, found = Counter[str](), Counter[str](), set[Correction]()
    for path, line, layer in {finding for finding in findings if finding[2] in CONFIRMED_BY}:
        sentence, (start, end) = _stretches(folder / path).get(line, ("", [0, 0]))
        near = (one for one in by_sentence.get(sentence, ()) if one.start < end and start < one.end)
        hits = [one for one in near if one.layer in CONFIRMED_BY[layer]]
        counted[layer] += 1
        confirmed[layer] += bool(hits)
        found.update(hits)
    return Score(counted, confirmed, Counter(one.layer for one in corrections), Counter(one.layer for one in found))
