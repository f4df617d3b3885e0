"""Whether a talk may hold names, and what can be quoted from one that does."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterator
from functools import cached_property

from validator.formats.csj import tag_damage
from validator.model import Privacy, ReadContext
from validator.source import Source
from validator.wording import nearest

_INFO = re.compile(r"[0-9]+ [0-9.]+-[0-9.]+ [LR]:")
_ID = re.compile(r"[A-Za-z]?[0-9０-９][0-9０-９A-Za-z .:-]*")
_LETTERS = re.compile(r"[^\W_]+")
_TO_KATAKANA = {code: code + 0x60 for code in range(ord("ぁ"), ord("ゖ") + 1)}
_LABEL_FIELDS = slice(11, 23)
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
        return any("×" in file.text or tag_damage.has_r_tag(file.text) for file in self._files())

    @cached_property
    def _damaged_lines(self) -> list[str]:
        """Any of their tags may have been an R tag."""
        ranges, points = (
            tuple(str(name) for kind in kinds for name in self._options[f"{kind}_tags"])
            for kinds in (("common", "surface", "pronunciation"), ("point", "noise"))
        )
        return [line for file in self._files() for line in tag_damage.damaged_lines(file.text, ranges, points)]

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
        return [fields for fields in split if len(fields) >= tag_damage.FEWEST_FIELDS and _INFO.search(fields[3])]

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


def _folded(text: str) -> str:
    return unicodedata.normalize("NFKC", text).casefold().translate(_TO_KATAKANA)
