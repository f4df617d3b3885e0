"""Find out how a file is encoded, and decode it without losing the place of a bad byte."""

from __future__ import annotations

import codecs
import re

from validator.diagnostic import Span
from validator.source.text import Source

_BOMS = (
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF32_LE, "utf-32-le"),
    (codecs.BOM_UTF32_BE, "utf-32-be"),
    (codecs.BOM_UTF16_LE, "utf-16-le"),
    (codecs.BOM_UTF16_BE, "utf-16-be"),
)
# Files labelled Shift_JIS nearly always come from Windows and may hold its extensions.
_ALIASES = {
    "shift_jis": "cp932",
    "x-sjis": "cp932",
    "windows-31j": "cp932",
    "x-euc-jp": "euc_jp",
    "utf-8-sig": "utf-8",
}
_SAMPLE_BYTES = 1 << 14
_JAPANESE_BLOCKS = bytes([0x30, *range(0x4E, 0xA0)])
_BAD = "\udcff"  # no codec yields a lone surrogate, so this cannot be mistaken for text
_CP932_UNASSIGNED = "\x80\uf8f0\uf8f1\uf8f2\uf8f3"  # what Python decodes Windows' unassigned bytes to

MARK_BAD_BYTES = "annolint-mark"
codecs.register_error(MARK_BAD_BYTES, lambda error: (_BAD, error.end))


def canonical_encoding(label: str) -> str | None:
    """Return Python's codec name for an encoding label, or None if there is no usable codec."""
    try:
        name = _ALIASES.get(label.lower()) or codecs.lookup(label).name
        b"\n".decode(name, MARK_BAD_BYTES)
    except (LookupError, ValueError):
        return None
    return None if "escape" in name or name == "utf-7" else _ALIASES.get(name, name)


def _count(data: bytes, encoding: str) -> tuple[int, int]:
    """Count the characters that look Japanese, and those that look wrong, when the data is read in an encoding."""
    text = data.decode(encoding, "replace")
    # The high byte of UTF-16 tells the block: 0x30 has the kana, and 0x4E to 0x9F the kanji.
    blocks = text.encode("utf-16-le")[1::2]
    japanese = len(blocks) - len(blocks.translate(None, _JAPANESE_BLOCKS))
    half_width = 0 if encoding == "utf-8" else sum(map(len, re.findall("[\uff61-\uff9f]+", text)))
    return japanese, text.count("\ufffd") + half_width


def _is_bare_utf16(head: bytes, newline: bytes, encoding: str) -> bool:
    if newline not in head:
        return False
    text = head.decode(encoding, "replace")[:-1]
    return "\n" in text and "\0" not in text and "\ufffd" not in text and 5 * sum(map(str.isascii, text)) > len(text)


def detect_encoding(data: bytes) -> str:
    for bom, encoding in _BOMS:
        if data.startswith(bom):
            return encoding
    for newline, encoding in ((b"\n\0", "utf-16-le"), (b"\0\n", "utf-16-be")):
        if _is_bare_utf16(data[:4096], newline, encoding):
            return encoding
    if data.isascii():
        return "iso2022_jp" if b"\x1b$B" in data else "utf-8"
    try:
        data.decode("utf-8")
    except UnicodeDecodeError as error:
        start = max(0, error.start - _SAMPLE_BYTES // 2)
    else:
        return "utf-8"
    sample = data[data.rfind(b"\n", max(0, start - 1024), start) + 1 or start :][:_SAMPLE_BYTES]
    japanese, wrong = _count(sample, "utf-8")
    if japanese >= wrong:
        return "utf-8"
    counts = {encoding: _count(sample, encoding) for encoding in ("cp932", "euc_jp")}
    best = max(counts, key=lambda encoding: counts[encoding][0] - counts[encoding][1])
    if counts[best][0] <= counts[best][1]:
        return "utf-8"
    if best == "euc_jp" and _count(sample, "euc_jis_2004")[1] < counts[best][1]:
        return "euc_jis_2004"  # circled digits and other vendor characters
    return best


def choose_encoding(data: bytes, requested: str | None) -> str:
    """Use the requested encoding unless the file has a BOM, since a setting usually covers a whole corpus."""
    if requested is None or data.startswith(tuple(bom for bom, _ in _BOMS)):
        return detect_encoding(data)
    return with_byte_order(requested)


def with_byte_order(encoding: str) -> str:
    """Add the byte order to UTF-16 and UTF-32, since Python's plain codecs add and drop the BOM themselves."""
    return f"{encoding}-le" if encoding in ("utf-16", "utf-32") else encoding


def _as_plain_utf8(data: bytes) -> str | None:
    """Decode the usual case without detection. Return None on NUL or ESC, which may mean UTF-16 or ISO-2022-JP."""
    try:
        return None if b"\0" in data or b"\x1b" in data else data.decode()
    except UnicodeDecodeError:
        return None


def _without_surrogates(text: str) -> str:
    try:
        text.encode("utf-16-le")  # many times faster than searching for them
    except UnicodeEncodeError:
        return re.sub("[\ud800-\udfff]", _BAD, text)
    return text


def decode(
    path: str,
    data: bytes | str,
    encoding: str | None = None,
    *,
    lone_cr_ends_line: bool = False,
    replacement_is_damage: bool = False,
) -> Source:
    """Decode a file. A `str` is text that an editor or a caller has already decoded."""
    utf8 = None
    if isinstance(data, str):
        encoding, text = "utf-8", _without_surrogates(data)
    elif encoding is None and (utf8 := _as_plain_utf8(data)) is not None:
        encoding, text = "utf-8", utf8
    else:
        encoding = choose_encoding(data, encoding)
        text = data.decode(encoding, MARK_BAD_BYTES)
        for unassigned in _CP932_UNASSIGNED if encoding == "cp932" else ():
            text = text.replace(unassigned, _BAD)
    source = Source(path, text, encoding)
    source.is_plain_utf8 = utf8 is not None
    source.bom = text.startswith("\ufeff")
    source.stored_text = text = text.removeprefix("\ufeff")
    if "\r" in text:
        text = text.replace("\r\n", "\n")
        source.line_break = "\r?\n"
        if lone_cr_ends_line or ("\r" in text and text.count("\r") > text.count("\n")):
            text = text.replace("\r", "\n")
            source.line_break = "\r\n?|\n"
    if "\ufeff" in text:
        text = re.sub("(?m)^\ufeff+", "", text)  # left by joining files
    if replacement_is_damage:
        text = text.replace("\ufffd", _BAD)
    if (utf8 is None or replacement_is_damage) and _BAD in text:
        for number, line in enumerate(text.split("\n"), 1):
            if (column := line.find(_BAD)) >= 0:
                source.undecodable[number] = Span.of(number, column, column + 1)
        text = text.replace(_BAD, "\ufffd")
        if isinstance(data, bytes) and (likely := detect_encoding(data)) != encoding:
            source.likely_encoding = likely
    source.text = text
    return source
