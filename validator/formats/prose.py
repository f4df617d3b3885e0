"""Tell plain text, and documents that quote an example, from a data file that has some bad lines."""

from __future__ import annotations

import os
import re
from typing import Literal

from validator.model.typos import to_half_width

_SAMPLE = 20_000
_SENTENCES_FOR_EACH_LINE = 4
"""A data file has less than one line of prose for this many sentences."""
_LINES_FOR_EACH_WORDLIKE = 4
"""Plain text has more than this many lines for each that looks like a morpheme, such as a line with a TAB."""
_DOCUMENT_NAME = r"(?i)readme.*|.*\.(?:md|markdown|rmd|rst|adoc|tex)"
_HEADING = r"(?m)^#+ .*\n\n"
_FENCE = r"(?:```+|~~~+) ?\w*"
_SENTENCE_END = r"^EO[SP]$|</gda>"
_UTTERANCE = r"[0-9]\.[0-9]+-[0-9]+\.[0-9]+ [LR]:"
_ANNOTATION = r"^[*+] +(?:[0-9]+ +)?-?[0-9]+[A-Z]|^# S-ID:|<gda[ >]|-D[ |]*$"
_LIKE_A_WORD = (
    r"\S\t| [0-9]+ \S+ [0-9]+ | (?:(?:名|動|形容|副|助|助動|連体|接続)詞|接[頭尾]辞|特殊|(?:補助)?記号)[ ,]"
    r"|^[*+]$|^(?:;;|!!)"
)
_FIRST_LINE = re.compile(r"^[ \t]*[^#\s].*", re.MULTILINE)
_STARTS_DATA = re.compile(r"[*+] -?[0-9]|[0-9]+\t[0-9]")


class _LineCounts:
    """Counts the lines at the start of a text by kind: prose, annotation, or like a morpheme."""

    def __init__(self, text: str) -> None:
        self.prose: list[int] = []
        """The numbers of the lines that are not annotation and are outside every sentence."""
        self.annotation = 0
        self.wordlike = 0
        """How many lines look like a morpheme. The rows of any other table do too."""
        self.sentences = 0
        self.fenced = self.spaced = False
        self.introduced = False
        """Whether a paragraph comes before the first annotation."""
        self._inside = False
        lines = text[:_SAMPLE].split("\n")
        if len(lines) > 1 and (len(text) > _SAMPLE or not lines[-1]):
            lines.pop()  # the last line is cut short or empty
        for number, line in enumerate(lines, 1):
            self._add(number, to_half_width(line[:500]).strip(" \t"))

    def _add(self, number: int, line: str) -> None:
        if not line:
            self.spaced, self._inside = True, False
            self.introduced |= bool(self.prose) and not (self.annotation or self.wordlike)
        elif re.fullmatch(_FENCE, line):
            self.fenced, self._inside = True, False
            self.prose.append(number)
        elif re.search(_SENTENCE_END, line) or re.search(_UTTERANCE, line):
            if line == "EOS" and self.prose[-1:] == [number - 1] and not self.fenced:
                self.prose.pop()  # the tree of a sentence that has one chunk
            self.annotation += 1
            self.sentences += 1
            self._inside = False
        elif re.search(_ANNOTATION, line):
            self.annotation += 1
            self._inside = True
        elif line[0] == "#":
            pass
        elif re.search(_LIKE_A_WORD, line):
            self.wordlike += 1
            self._inside = True
        elif not self._inside:
            self.prose.append(number)

    @property
    def is_plain(self) -> bool:
        return not self.annotation and len(self.prose) > _LINES_FOR_EACH_WORDLIKE * self.wordlike

    @property
    def is_mostly_prose(self) -> bool:
        return len(self.prose) >= max(2, self.annotation + self.wordlike)

    @property
    def quotes_examples(self) -> bool:
        if self.fenced or self.introduced:
            return True
        several = len(self.prose) >= (1 if self.spaced else 2)
        return several and _SENTENCES_FOR_EACH_LINE * len(self.prose) >= self.sentences


def is_prose(text: str) -> bool:
    return not _is_markup(text) and _LineCounts(text).quotes_examples


def kind_of(text: str, path: str, named_as_data: bool) -> Literal["plain", "example"] | None:
    """Return `plain` for plain text, `example` for a document that quotes annotation, and None for data.

    A file that is named as data needs stronger evidence to count as prose.
    """
    if named_as_data and ((first := _FIRST_LINE.search(text)) is None or _STARTS_DATA.match(first[0])):
        return None
    is_document = not named_as_data and re.fullmatch(_DOCUMENT_NAME, os.path.basename(path)) is not None
    if _is_markup(text) and not is_document:
        return None
    counts = _LineCounts(text)
    if not counts.annotation:
        return "plain" if counts.is_plain else None
    if is_document and (counts.prose or re.search(_HEADING, text[:_SAMPLE])):
        return "example"
    return "example" if (counts.is_mostly_prose if named_as_data else counts.quotes_examples) else None


def _is_markup(text: str) -> bool:
    return text[:_SAMPLE].lstrip().startswith(("<", "＜"))
