"""Tell what a file is from its text. Every part of annolint that needs to know asks here."""

from __future__ import annotations

import re

from validator import formats
from validator.formats import prose

_LFS_POINTER = "version https://git-lfs.github.com/spec/"
_BINARY_STARTS = ("PK\x03\x04", "%PDF-", "{\\rtf")
_SAMPLE = 8192
# The times and channel of an utterance, an R tag around Japanese text, or the attributes of CSJ's XML.
_TALK = r"\d\.\d+-\d+\.\d+\W{1,3}[LR]:|[(（][RＲ]\s[ぁ-鿿]|\b(?:TalkID|OrthographicTranscription)="
_CSJ_XML = r"(?:\s|<[?!][^<>]*>)*+<Talk[\s>]"
_CEJC_NAME = r"(?i).*-(?:morph[SL]UW|luu|transUnit)\.(?:csv|tsv|txt)(?:\.gz)?"
# The header row, or a row that starts with the id of a conversation.
_CEJC_ROW = r'"?(?:会話ID|luuID|transUnitID|[A-Z][0-9]{3}_[0-9]{3}[a-z]?)"?(?:[,\t][^,\t\n]*){4}'
# A chunk with two heads, or a word with two chunk marks: the right one, and then the parser's.
_TWO_ANSWERS = r"(?m)^\* [0-9]+ -?[0-9]+[A-Z] -?[0-9]+D(?:@[0-9.]+)?(?: #\S+)?$|\t[BI] [BI](?:@[0-9.]+)?$"


class FileType:
    """What a text, or the start of one, is. Each answer is worked out only when asked, since it may load a format."""

    def __init__(self, text: str, path: str = "") -> None:
        self._text, self._path = text, path

    @property
    def is_lfs_pointer(self) -> bool:
        return self._text.startswith(_LFS_POINTER)

    def is_binary(self, is_plain_utf8: bool) -> bool:
        """Text that decoded as UTF-8 without a fault is binary only if it starts as a known kind of file does."""
        if self._text.startswith(_BINARY_STARTS):
            return True
        if is_plain_utf8 or "\0" not in (sample := self._text[:_SAMPLE]):
            return False
        return len(re.findall("[\x00-\x08\x0e-\x1f\ufffd]", sample)) > max(2, len(sample) // 20)

    def is_in(self, format_name: str) -> bool:
        """Tell whether the text has lines of this format, even as an example within prose."""
        return formats.get(format_name).recognises(self._text)

    @property
    def format(self) -> str | None:
        """The format that the text is in. Prose that quotes an example has none."""
        found = next(filter(self.is_in, formats.NAMES), None)
        return None if found is None or prose.is_prose(self._text) else found

    @property
    def earlier_stage(self) -> str | None:
        """The name of the `file/` fault for a text that corpus data is made from, such as an analyser's output."""
        return next(filter(None, (formats.get(name).earlier_stage(self._text) for name in formats.NAMES)), None)

    @property
    def unsupported_format(self) -> str | None:
        """The name of the `file/` fault for a relative of one of the formats, which annolint does not check."""
        head = self._text[:_SAMPLE]
        # Every file comes here, so a plain test goes before each pattern.
        if "<Talk" in head and re.match(_CSJ_XML, head):
            return "csj-xml"
        first_line = head.partition("\n")[0]
        if first_line.count(",") + first_line.count("\t") > 3 and (
            re.match(_CEJC_ROW, first_line) or re.fullmatch(_CEJC_NAME, self._path)
        ):
            return "cejc-table"
        if not head.startswith("* 0 "):
            head = head.partition("\n* 0 ")[2]
        chunk, word, *_ = [*head.removeprefix("* 0 ").split("\n", 2), ""]
        if ("D" in chunk.partition(" ")[2][:5] or "\tB " in word) and re.search(_TWO_ANSWERS, f"* 0 {chunk}\n{word}"):
            return "jdepp-evaluation"
        return None

    def kind_of_prose(self, named_as_data: bool) -> str | None:
        """Return "plain" for running text, "example" for prose that quotes corpus lines, and otherwise None."""
        return prose.kind_of(self._text, self._path, named_as_data)

    @property
    def may_be_a_talk(self) -> bool:
        """Whether the file is named as one of a CSJ talk, or any of its lines seems to come from one."""
        named_as = (formats.EXTENSIONS | formats.COMPANION_EXTENSIONS).get(formats.extension(self._path))
        return named_as == "csj" or re.search(_TALK, self._text) is not None

    @property
    def may_hold_corpus(self) -> bool:
        """Whether the text is corpus data, even damaged data, or a Git LFS pointer that may stand for some."""
        # A saved report may quote markup, but it does not start with it.
        is_markup = self._text.lstrip().startswith("<") or formats.extension(self._path) in formats.SHARED_EXTENSIONS
        candidates = (format for format in map(formats.get, formats.NAMES) if format.line_based or is_markup)
        return self.is_lfs_pointer or any(format.resembles(self._text) for format in candidates)
