"""XML says what its encoding is: a BOM first, then the declaration, else UTF-8. HTML has no such default."""

from __future__ import annotations

import codecs
import re

from validator.formats.gda.signs import is_html
from validator.source import Source, canonical_encoding, choose_encoding, decode

_LABEL = re.compile(rb"""(?:\xef\xbb\xbf)?<\?xml\s[^>]*?encoding\s*=\s*["']([^"'>]*)["']""")
_META = re.compile(rb"""(?i)<meta\s[^<>]*?charset\s*=\s*["']?([\w-]+)""")
_HEAD = 4096


def decode_xml(path: str, data: bytes | str, encoding: str | None) -> Source:
    fault = None
    if isinstance(data, bytes) and encoding is None:
        if is_html(path, data[:_HEAD].decode("utf-8-sig", "replace")):
            encoding = _of_html(data)
        else:
            encoding, fault = _declared(data)
    source = decode(path, data, encoding, lone_cr_ends_line=True)
    source.label_fault = fault
    return source


def _of_html(data: bytes) -> str | None:
    """A `<meta>` often outlives a conversion, so it only settles what the bytes leave open."""
    meta = _META.search(data, 0, _HEAD)
    declared = canonical_encoding(meta[1].decode()) if meta else None
    is_japanese = declared in ("cp932", "euc_jp")
    return declared if declared and is_japanese and not _decodes(data, "utf-8") and _decodes(data, declared) else None


def _declared(data: bytes) -> tuple[str, tuple[str, str] | None]:
    match = _LABEL.match(data, 0, 1000)
    if match is None:
        detected = choose_encoding(data[:_HEAD], None)
        return detected if detected.startswith("utf-") else "utf-8", None
    label = match[1].decode("ascii", "replace")
    declared = canonical_encoding(label)
    if declared == "utf-8":
        return declared, None
    if declared is None or declared.startswith(("utf-16", "utf-32")):  # or the label could not have been read so
        return choose_encoding(data, None), ("stale-encoding-label" if declared else "unknown-encoding-label", label)
    if data.startswith(codecs.BOM_UTF8) or (not data.isascii() and _decodes(data, "utf-8")):
        return "utf-8", ("stale-encoding-label", label)
    if declared == "euc_jp" and not _decodes(data, declared) and _decodes(data, "euc_jis_2004"):
        return "euc_jis_2004", None
    return declared, None


def _decodes(data: bytes, encoding: str) -> bool:
    try:
        data.decode(encoding)
    except UnicodeDecodeError:
        return False
    return True
