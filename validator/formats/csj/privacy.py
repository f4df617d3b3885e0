"""Decide whether a talk may contain personal names, and what can be quoted from one that does."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterator
from functools import cached_property, lru_cache

from validator.model import Privacy, ReadContext
from validator.source import Source
from validator.wording import nearest

_INFO = re.compile(r"[0-9]+ [0-9.]+-[0-9.]+ [LR]:")
_ID = re.compile(r"[A-Za-z]?[0-9０-９][0-9０-９A-Za-z .:-]*")
_LETTERS = re.compile(r"[^\W_]+")
_TO_KATAKANA = {code: code + 0x60 for code in range(ord("ぁ"), ord("ゖ") + 1)}
_LABEL_FIELDS = slice(11, 23)
_MAX_QUOTED = 80

_MIN_FIELDS = 11
"""A line with fewer fields is not taken for a row."""

_FILES_OF_A_TALK = 4
_R_TAG = re.compile(
    r"[(（]\s*[RrＲｒ]"
    r"|[<＜〈《\[［{｛【〔「]\s*[RrＲｒ](?![A-Za-zＡ-Ｚａ-ｚ])"
    r"|[(（][^\s()][RrＲｒ]\s"
    # An R without a bracket. The corpus writes its words in full width, so a lone ASCII R is not a word.
    r"|(?:(?<![A-Za-z0-9;])[Rr]|(?<=\t).[Rr]|(?<=\t)[Ｒｒ](?=[ \u3000]))(?![A-Za-z0-9:])"
)
_LETTERS_R = (re.compile("R(?!:-|[0-9]{2}[MF][0-9]{4})"), *map(re.compile, "rＲｒ"))
"""Patterns for the letter R, except as a channel or in a talk id."""
_ODD_BRACKETS = "（）＜＞〈〉《》[]［］{}｛｝【】〔〕"
_TAG_OPENING = re.compile(r"\([^\s()<>;,]+ ")
_CHANNEL = re.compile(r"[0-9] ([LR]):")


class TalkPrivacy(Privacy):
    """Treats all the files of a talk alike, since a name also appears in contexts and in the other files."""

    def __init__(self, source: Source, context: ReadContext) -> None:
        self._source, self._companions, self._options = source, context.companions, context.options

    def _files(self) -> Iterator[Source]:
        yield self._source
        yield from self._companions.values()

    @cached_property
    def private(self) -> bool:
        return self._has_r_tag or bool(self._damaged_lines)

    @cached_property
    def may_hash(self) -> bool:
        """Whether no name is likely. A typo in another tag must not change the fingerprints of a whole talk."""
        return not (self._has_r_tag or any("固有名詞" in line for line in self._damaged_lines))

    @cached_property
    def _has_r_tag(self) -> bool:
        """Whether any file has an R tag, even a mistyped one, or masked text."""
        return any("×" in file.text or _text_has_r_tag(file.text) for file in self._files())

    @cached_property
    def _damaged_lines(self) -> list[str]:
        """The lines with a damaged tag, which may have been an R tag."""
        ranges, points = (
            tuple(str(name) for kind in kinds for name in self._options[f"{kind}_tags"])
            for kinds in (("common", "surface", "pronunciation"), ("point", "noise"))
        )
        return [line for file in self._files() for line in _lines_with_bad_tags(file.text, ranges, points)]

    def may_show(self, text: str, from_rules: bool) -> bool:
        if not text or text in self._ids_and_tags:
            return True
        if len(text) > _MAX_QUOTED:
            return False
        if text in self._labels and text in self._known_labels:
            return True
        is_label = text in self._labels and all(nearest(value, self._known_labels) for value in text.split())
        return (from_rules or is_label) and not self._occurs_in_words(text)

    @cached_property
    def _rows(self) -> list[list[str]]:
        """The rows of all the files, split into fields. Rows whose fields seem to be shifted are left out."""
        split = (line.split("\t") for file in self._files() for line in file.lines)
        return [fields for fields in split if len(fields) >= _MIN_FIELDS and _INFO.search(fields[3])]

    @cached_property
    def _ids_and_tags(self) -> frozenset[str]:
        ids = (field for fields in self._rows for field in fields[:4] if _ID.fullmatch(field))
        tags = re.findall(r"[(<]([A-Za-z?][A-Za-z0-9]?|[笑泣咳])[ >]", self._source.text)
        return frozenset((*ids, *tags))

    @cached_property
    def _labels(self) -> frozenset[str]:
        fields = {field.strip() for fields in self._rows for field in fields[_LABEL_FIELDS]}
        return frozenset((*fields, *(value for field in fields for value in field.split())))

    @cached_property
    def _known_labels(self) -> frozenset[str]:
        labels = self._options["labels"]
        types = (row + kind for row in labels["rows"] for kind in labels["classes"])
        return frozenset((*types, *(label for values in labels.values() for label in values)))

    @cached_property
    def _words(self) -> str:
        """All the text that is not a row's label or id."""
        texts = {field for fields in self._rows for field in (*fields[4:11], *fields[23:])}
        rows = {"\t".join(fields) for fields in self._rows}
        texts.update(line for file in self._files() for line in file.lines if line not in rows)
        return _folded("\n".join(texts))

    def _occurs_in_words(self, text: str) -> bool:
        """Whether the talk's words contain two consecutive letters of the text, or a letter that stands alone in it."""
        runs = _LETTERS.findall(_folded(text))
        return any(run[at : at + 2] in self._words for run in runs for at in range(max(1, len(run) - 1)))


def _folded(text: str) -> str:
    return unicodedata.normalize("NFKC", text).casefold().translate(_TO_KATAKANA)


@lru_cache(maxsize=_FILES_OF_A_TALK)
def _text_has_r_tag(text: str) -> bool:
    """Whether a file's text has an R tag, even a mistyped one.

    This and `_lines_with_bad_tags` search the text and not the nodes, so that damage cannot hide a tag. They are
    cached because each table of a talk asks about all its files. Finding the letter first is many times faster.
    """
    return any(_R_TAG.search(line) for letter in _LETTERS_R for line in _lines_with(letter, text))


@lru_cache(maxsize=_FILES_OF_A_TALK)
def _lines_with_bad_tags(text: str, range_tags: tuple[str, ...], point_tags: tuple[str, ...]) -> list[str]:
    """Return the lines with a malformed, unknown or unbalanced tag, except the comments of a transcription."""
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
    """Yield the lines with unbalanced brackets. Contexts are ignored, since they can start and end inside a tag."""
    opened: dict[tuple[str, int], list[str]] = {}
    header = ""
    for line in text.split("\n"):
        fields = line.split("\t", _MIN_FIELDS)
        if is_row := len(fields) >= _MIN_FIELDS:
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
    """Return the text's round brackets without the `()` pairs, and whether it has a space that is not a tag's."""
    brackets = re.sub("[^()]", "", text).replace("()", "")
    return brackets, bool(re.search(r"\S\s+\S", _TAG_OPENING.sub("", text)))
