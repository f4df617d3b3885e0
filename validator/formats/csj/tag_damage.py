"""Signs in a file's text that it has, or had, an R tag.

This does not use the file's nodes, so that damage cannot make it miss anything. The answers for the last few texts are
kept, as each table of a talk asks about all its files.
"""

from __future__ import annotations

import re
from collections.abc import Iterator
from functools import lru_cache

FEWEST_FIELDS = 11
"""Of a line that is taken for a row."""

_FILES_OF_A_TALK = 4
_R_TAG = re.compile(
    r"[(（]\s*[RrＲｒ]"
    r"|[<＜〈《\[［{｛【〔「]\s*[RrＲｒ](?![A-Za-zＡ-Ｚａ-ｚ])"
    r"|[(（][^\s()][RrＲｒ]\s"
    # Without a bracket. The corpus writes its words in full width, so a lone ASCII R is none of them.
    r"|(?:(?<![A-Za-z0-9;])[Rr]|(?<=\t).[Rr]|(?<=\t)[Ｒｒ](?=[ \u3000]))(?![A-Za-z0-9:])"
)
_LETTERS_R = (re.compile("R(?!:-|[0-9]{2}[MF][0-9]{4})"), *map(re.compile, "rＲｒ"))
"""But for the channel and the talk id."""
_ODD_BRACKETS = "（）＜＞〈〉《》[]［］{}｛｝【】〔〕"
_TAG_OPENING = re.compile(r"\([^\s()<>;,]+ ")
_CHANNEL = re.compile(r"[0-9] ([LR]):")


@lru_cache(maxsize=_FILES_OF_A_TALK)
def has_r_tag(text: str) -> bool:
    """However it is typed. Finding the lines with the letter first is many times faster than the full search."""
    return any(_R_TAG.search(line) for letter in _LETTERS_R for line in _lines_with(letter, text))


@lru_cache(maxsize=_FILES_OF_A_TALK)
def damaged_lines(text: str, range_tags: tuple[str, ...], point_tags: tuple[str, ...]) -> list[str]:
    """Those with a malformed, unknown or unbalanced tag, but for the comments of a transcription."""
    ranges, points = ("|".join(map(re.escape, names)) for names in (range_tags, point_tags))
    bad_shapes = [rf"\((?!(?:{ranges}) |\?\))", rf"<(?!(?:{points})(?::[0-9.-]+)?>)"]
    bad_shapes += [re.escape(bracket) for bracket in _ODD_BRACKETS if bracket in text]
    found = [line for shape in bad_shapes for line in _lines_with(re.compile(shape), text)]
    if text.count("<") != text.count(">"):
        found += [line for line in text.split("\n") if line.count("<") != line.count(">")]
    return [line for line in (*found, *_unbalanced(text)) if not line.startswith("%")]


def _lines_with(pattern: re.Pattern[str], text: str) -> Iterator[str]:
    end = 0
    while match := pattern.search(text, end):
        start, end = text.rfind("\n", 0, match.start()) + 1, text.find("\n", match.start()) + 1 or len(text)
        yield text[start:end]


def _unbalanced(text: str) -> Iterator[str]:
    """A context starts and ends anywhere, so only surfaces and pronunciations count."""
    opened: dict[tuple[str, int], list[str]] = {}
    header = ""
    for line in text.split("\n"):
        fields = line.split("\t", FEWEST_FIELDS)
        if is_row := len(fields) >= FEWEST_FIELDS:
            header, sides = fields[3], [fields[5], fields[10]]
        elif line.startswith("%"):
            continue
        else:
            header, sides = line if _CHANNEL.search(line) else header, line.split("&")
        for side, (brackets, has_inner_space) in enumerate(map(_shape, sides)):
            if has_inner_space and is_row:  # what is left of a tag that lost its brackets
                yield line
            for bracket in brackets:
                lines = opened.setdefault(("R" if " R:" in header else "L", side), [])
                if bracket == "(":
                    lines.append(line)
                elif lines:
                    lines.pop()
                else:
                    yield line
    for lines in opened.values():
        yield from lines


@lru_cache(maxsize=20_000)
def _shape(text: str) -> tuple[str, bool]:
    """Its round brackets but for the pairs, and whether it has a space that is not a tag's."""
    brackets = re.sub("[^()]", "", text).replace("()", "")
    return brackets, bool(re.search(r"\S\s+\S", _TAG_OPENING.sub("", text)))
