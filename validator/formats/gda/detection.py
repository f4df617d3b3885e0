"""Detect what a file is before parsing it: whether it is GDA, whether it is HTML, and how it is encoded."""

from __future__ import annotations

import codecs
import re

from validator.source import Source, canonical_encoding, choose_encoding, decode

_LABEL = re.compile(rb"""(?:\xef\xbb\xbf)?<\?xml\s[^>]*?encoding\s*=\s*["']([^"'>]*)["']""")
_META = re.compile(rb"""(?i)<meta\s[^<>]*?charset\s*=\s*["']?([\w-]+)""")
_HEAD = 4096

_ROOT_OR_HIDDEN = re.compile(r"<!--.*?(?:-->|\Z)|<!\[CDATA\[.*?(?:]]>|\Z)|(<gda[\s/>])", re.DOTALL)
_SCRIPT = r"(?is)<(script|textarea)(?:\s[^<>]*)?(?<!/)>.*?(</\1|\Z)"
_HTML_START = re.compile(r"(?is)(?:\s|<!--.*?-->)*+<(?:!DOCTYPE\s+html|html|head|body)[\s>]")
_MARKUP = r"<!--|-->|<!\[CDATA\[|]]>"
_CLOSERS = {"<!--": "-->", "<![CDATA[": "]]>"}
_DAMAGED_ROOT = r"(?i)(?:[<＜][/／]?|<!DOCTYPE\s+)gda(?:[\s/>＞\[]|\Z)"
# Other vocabularies have a <su> too, but not one that holds Japanese prose or GDA's phrases.
_SENTENCE = r"<su(?:\s[^<>]*)?>[^<ぁ-んァ-ヶ。]*+(?:[ぁ-んァ-ヶ。]|<(?:(?:n|v|aj|ad|seg|\w*name)p?|q|ij)[\s>])"


def has_root(text: str) -> bool:
    """Whether the text has a `<gda>` tag outside comments, CDATA and scripts."""
    return "<gda" in text and any(match[1] for match in _ROOT_OR_HIDDEN.finditer(_without_scripts(text)))


def is_html(path: str, start: str) -> bool:
    """Whether the file is HTML that does not claim to be XML."""
    name = path.lower().removesuffix(".gz")
    if start.startswith("<?xml") or name.endswith(".xhtml"):
        return False
    return bool(_HTML_START.match(start)) or (
        name.endswith((".html", ".htm")) and not start.lstrip().startswith("<gda")
    )


def looks_like_gda(text: str) -> bool:
    """Whether the text looks like GDA, even if its root tag is lost or is inside an unclosed comment."""
    if not (re.search(_DAMAGED_ROOT, text) or re.search(_SENTENCE, text)):
        return False
    visible = _without_closed_sections(_without_scripts(text))
    return bool(re.search(_DAMAGED_ROOT, visible) or re.search(_SENTENCE, visible))


def _without_scripts(text: str) -> str:
    return re.sub(_SCRIPT, lambda script: "" if script[2] else script[0], text) if _HTML_START.match(text) else text


def _without_closed_sections(text: str) -> str:
    """Remove the closed comments and CDATA sections. A comment that contains the start of another is not closed."""
    pieces, kept_from, opener = [], 0, None
    for mark in re.finditer(_MARKUP, text):
        if mark[0] in _CLOSERS and (opener is None or opener[0] == mark[0] == "<!--"):
            opener = mark
        elif opener and mark[0] == _CLOSERS[opener[0]]:
            pieces.append(text[kept_from : opener.start()])
            kept_from, opener = mark.end(), None
    return "".join([*pieces, text[kept_from:]])


def decode_xml(path: str, data: bytes | str, encoding: str | None) -> Source:
    """Decode by the BOM, or else the XML declaration, or else as UTF-8. HTML has no default, so it is detected."""
    fault = None
    if isinstance(data, bytes) and encoding is None:
        if is_html(path, data[:_HEAD].decode("utf-8-sig", "replace")):
            encoding = _html_encoding(data)
        else:
            encoding, fault = _xml_encoding(data)
    source = decode(path, data, encoding, lone_cr_ends_line=True)
    source.label_fault = fault
    return source


def _html_encoding(data: bytes) -> str | None:
    """Return the `<meta>` charset only if the bytes agree with it, since it is often left over from a conversion."""
    meta = _META.search(data, 0, _HEAD)
    declared = canonical_encoding(meta[1].decode()) if meta else None
    is_japanese = declared in ("cp932", "euc_jp")
    return declared if declared and is_japanese and not _decodes(data, "utf-8") and _decodes(data, declared) else None


def _xml_encoding(data: bytes) -> tuple[str, tuple[str, str] | None]:
    """Return the encoding to use for XML, and a fault with the label if the declaration is wrong."""
    match = _LABEL.match(data, 0, 1000)
    if match is None:
        detected = choose_encoding(data[:_HEAD], None)
        return detected if detected.startswith("utf-") else "utf-8", None
    label = match[1].decode("ascii", "replace")
    declared = canonical_encoding(label)
    if declared == "utf-8":
        return declared, None
    if declared is None or declared.startswith(("utf-16", "utf-32")):  # a label read as ASCII cannot be UTF-16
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
