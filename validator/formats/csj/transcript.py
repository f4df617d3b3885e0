"""Read a talk's transcription (`.trn`): Form1, with a line for each bunsetsu, or Form2, with one for each utterance."""

from __future__ import annotations

import re
from typing import Annotated

from validator.formats.csj import r_tags
from validator.formats.csj import text as texts
from validator.model import Node, fact
from validator.source import Source
from validator.wording import Label

_HEADER = re.compile(r"([0-9]{1,18}) ([0-9]{1,18}\.[0-9]+)-([0-9]{1,18}\.[0-9]+) ([LR]):(.*)")


class Spoken(Node):
    """An utterance of the transcription. Rules reach it through `utterance.spoken`."""

    kind = "spoken"
    header: Annotated[tuple[int, float, float, str], "its id, start, end and channel"]
    lines: Annotated[list[tuple[str, str]], "each line's basic form and pronunciation, which Form2 may lack"]
    one_line: Annotated[bool, "whether all its text follows the header, as in Form2"]
    text_under_r: Annotated[str, "its text inside R tags, in the basic form and in the pronunciation"]

    def __init__(self, header: re.Match[str], line: int) -> None:
        self.line = line
        self.header = (int(header[1]), float(header[2]), float(header[3]), Label(header[4]))
        text, self.text_under_r = header[5].strip(" \t"), ""
        self.one_line = bool(text) and not texts.POINT_TAG.fullmatch(text)
        if self.one_line:
            self.lines = [_sides(text)]
        else:
            self.lines = [(text, text)] if text else []

    @fact
    def heading(self) -> str:
        """its `header` as the files write it, for a message"""
        return texts.format_header(self.header)

    @fact
    def bare_text(self) -> str:
        """its whole basic form without spaces, point tags and `(?)`"""
        return texts.bare("".join(basic for basic, _ in self.lines))


def _sides(line: str) -> tuple[str, str]:
    basic, _, pronunciation = line.partition("&")
    return basic.strip(" \t"), pronunciation.strip(" \t")


def parse(source: Source) -> list[Spoken] | int:
    """Return the utterances, or the number of the first line that cannot be read."""
    utterances: list[Spoken] = []
    for number, line in enumerate(texts.fold(source.text).split("\n"), 1):
        ampersands = line.count("&")
        if number in source.undecodable:
            return number
        if line.startswith("%") or not line.strip(" \t"):
            continue
        if ampersands < 2 and (header := _HEADER.fullmatch(line)):
            utterances.append(Spoken(header, number))
        elif ampersands == 1 and utterances and not utterances[-1].one_line:
            utterances[-1].lines.append(_sides(line))
        else:
            return number
    _find_text_under_r(utterances)
    return utterances or 1


def text_under_r_by_line(source: Source) -> list[tuple[int, str]]:
    """Find the text inside R tags in a file that cannot be parsed. Each side of each line is read separately."""
    found = ("".join(r_tags.text_under_r([side]) for side in line.split("&")) for line in source.lines)
    return [(number, text) for number, text in enumerate(found, 1) if text]


def _find_text_under_r(utterances: list[Spoken]) -> None:
    for channel in "LR":
        lines = [(spoken, line) for spoken in utterances if spoken.header[3] == channel for line in spoken.lines]
        for side in (0, 1):
            for index, r_text in r_tags.split_by_r([line[side] for _, line in lines]).items():
                lines[index][0].text_under_r += r_text.under
