"""Check the XML fragment of a header line. It uses expat, which the self-check page has too."""

from __future__ import annotations

import re

from validator.wording import Text

_OPENING, _CLOSING = "<info>", "</info>"
_REASONS = {
    "mismatched tag": Text("start and end tags do not match", "開始タグと終了タグが対応していません"),
    "undefined entity": Text("the entity is not defined", "定義されていない実体参照があります"),
    "duplicate attribute": Text("an attribute is given twice", "同じ属性が 2 つあります"),
    "reference to invalid character number": Text("no character has that number", "その番号の文字はありません"),
}
_BROKEN = Text("the markup breaks off here", "ここでタグや & の書き方が崩れています")
_NAME_LETTER = "[\u037f-\u1fff\u2070-\u218f\u2c00-\u2fef\u3001-\ud7ff\uf900-\ufdcf\ufdf0-\ufffd\U00010000-\U000effff]"
_KANJI = range(0x4E00, 0x9FA6)


def xml_fault(info: str) -> tuple[int, Text] | None:
    """Return the offset and reason of the first XML error, or None. The text is wrapped, so it cannot have a DTD."""
    if info.isprintable() and not re.search(r"[<&]|]]>", info):
        return None
    return _first_fault(info) and _first_fault(_with_expat_letters(info))


def _first_fault(info: str) -> tuple[int, Text] | None:
    from xml.parsers import expat

    text = f"{_OPENING}{info}{_CLOSING}"
    parser, data = expat.ParserCreate("utf-8"), text.encode(errors="replace")
    try:
        parser.Parse(data, True)
    except expat.ExpatError as error:
        kind = expat.errors.messages[error.code]
        if kind == expat.errors.XML_ERROR_NO_MEMORY:
            raise MemoryError from None
        read = _last_read(text, len(data[: parser.ErrorByteIndex].decode(errors="ignore")), kind)
        return max(0, min(read - len(_OPENING), len(info) - 1)), _REASONS.get(kind, _BROKEN)
    return None


def _with_expat_letters(info: str) -> str:
    """Replace each name letter that XML allows but expat rejects, such as ・, with a distinct kanji."""
    letters = dict.fromkeys(re.findall(_NAME_LETTER, info))
    return info.translate({ord(letter): _KANJI[number % len(_KANJI)] for number, letter in enumerate(letters)})


def _last_read(text: str, stop: int, kind: str) -> int:
    """Return the offset of the last character read before the error. Baselines identify the finding by it."""
    if kind in ("undefined entity", "reference to invalid character number"):
        return text.find(";", stop)
    if kind in ("mismatched tag", "duplicate attribute"):
        end = text.find(">", stop)
        return end if kind == "mismatched tag" else len(text[:end].removesuffix("/")) - 1
    if text.endswith("]]", 0, stop) and text.startswith(">", stop):
        return stop - 3
    if kind.startswith("unclosed"):
        return len(text)
    if text.endswith("</", 0, stop):
        return stop if text[stop] in "> " else stop - 1
    return stop - 2 if text[stop - 1] == "/" else stop - 1
