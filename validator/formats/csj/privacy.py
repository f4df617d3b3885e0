"""Whether a talk may hold names, and what can be quoted from one that does.

This looks at the text of the talk's files and not at their nodes, so that damage cannot make it miss anything.
"""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterator
from functools import cached_property

from validator.model import Privacy, ReadContext
from validator.source import Source
from validator.wording import nearest

_SIGN_OF_NAMES = re.compile(
    r"×|[(（]\s*[RrＲｒ]"
    r"|[<＜〈《\[［{｛【〔「]\s*[RrＲｒ](?![A-Za-zＡ-Ｚａ-ｚ])"
    r"|[(（][^\s()][RrＲｒ]\s"
)
_LONE_R = re.compile(r"(?:(?<![A-Za-z0-9;])[Rr]|(?<=\t).[Rr]|(?<=\t)[Ｒｒ](?=[ \u3000]))(?![A-Za-z0-9:])")
_INFO = re.compile(r"[0-9]+ [0-9.]+-[0-9.]+ ([LR]):")
_TAG_OPENING = re.compile(r"\(([^\s()<>;,]+) ")
_POINT_TAG = re.compile(r"\(\?\)|<([^<>:\t]*)(?::[0-9.-]+)?>")
_NO_PART_OF_A_WORD = re.compile(r"[(<>（）＜＞〈〉《》\[\]［］{}｛｝【】〔〕]")
_ID = re.compile(r"[A-Za-z]?[0-9０-９][0-9０-９A-Za-z .:-]*")
_LETTERS = re.compile(r"[^\W_]+")
_TO_KATAKANA = {code: code + 0x60 for code in range(ord("ぁ"), ord("ゖ") + 1)}
_LABEL_FIELDS = slice(11, 23)
_FEWEST_FIELDS = 11
_LONGEST_QUOTED = 80


class TalkPrivacy(Privacy):
    """Contexts copy a name 15 rows each way, and siblings hold it too, so all the files of a talk go together."""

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
        """A slip in some other tag must not change the fingerprints of a whole talk."""
        return not (self._has_r_tag or any("固有名詞" in line for line in self._damaged_lines))

    @cached_property
    def _has_r_tag(self) -> bool:
        """However it is typed."""
        return any(_SIGN_OF_NAMES.search(file.text) or _LONE_R.search(file.text) for file in self._files())

    @cached_property
    def _damaged_lines(self) -> list[str]:
        """Those with a malformed, unknown or unbalanced tag. Any of these may have been an R tag."""
        return [line for file in self._files() for line in self._damage_in(file)]

    def _damage_in(self, file: Source) -> Iterator[str]:
        opened: dict[tuple[str, int], list[str]] = {}
        channel = ""
        for line in _speech(file):
            header = _INFO.search(line)
            channel = header[1] if header else channel
            fields = line.split("\t")
            is_row = len(fields) >= _FEWEST_FIELDS
            # A context starts and ends anywhere, so only its tags' shapes are judged.
            if _NO_PART_OF_A_WORD.search(self._without_known_tags(line)):
                yield line
            for side, text in enumerate((fields[5], fields[10]) if is_row else line.split("&")):
                if is_row and re.search(r"\S\s+\S", _TAG_OPENING.sub("", text)):
                    yield line
                lines = opened.setdefault((channel, side), [])
                for bracket in re.findall("[()]", text):
                    if bracket == "(":
                        lines.append(line)
                    elif lines:
                        lines.pop()
                    else:
                        yield line
        for lines in opened.values():
            yield from lines

    def _without_known_tags(self, line: str) -> str:
        line = _POINT_TAG.sub(lambda tag: "" if tag[1] is None or tag[1] in self._point_tags else tag[0], line)
        return _TAG_OPENING.sub(lambda tag: "" if tag[1] in self._range_tags else tag[0], line)

    @cached_property
    def _point_tags(self) -> set[str]:
        return {*self._options["point_tags"], *self._options["noise_tags"]}

    @cached_property
    def _range_tags(self) -> set[str]:
        return {name for kind in ("common", "surface", "pronunciation") for name in self._options[f"{kind}_tags"]}

    def may_show(self, text: str, from_rules: bool) -> bool:
        if not text or text in self._ids_and_tags:
            return True
        if len(text) > _LONGEST_QUOTED:
            return False
        if text in self._labels and text in self._known_labels:
            return True
        is_label = text in self._labels and all(nearest(value, self._known_labels) for value in text.split())
        return (from_rules or is_label) and not self._is_spoken(text)

    @cached_property
    def _rows(self) -> list[list[str]]:
        """Those whose fields are probably in their places."""
        split = (line.split("\t") for file in self._files() for line in file.lines)
        return [fields for fields in split if len(fields) >= _FEWEST_FIELDS and _INFO.search(fields[3])]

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

    def _is_spoken(self, text: str) -> bool:
        """Whether the talk's words have two consecutive letters of the text, or one that stands alone in it."""
        runs = _LETTERS.findall(_folded(text))
        return any(run[at : at + 2] in self._words for run in runs for at in range(max(1, len(run) - 1)))


def _speech(file: Source) -> Iterator[str]:
    """Its lines, but for the comments of a transcription."""
    return (line for line in file.lines if not line.startswith("%"))


def _folded(text: str) -> str:
    return unicodedata.normalize("NFKC", text).casefold().translate(_TO_KATAKANA)
