"""Tell GDA from other XML and HTML without parsing it."""

from __future__ import annotations

import re

_ROOT_OR_HIDDEN = re.compile(r"<!--.*?(?:-->|\Z)|<!\[CDATA\[.*?(?:]]>|\Z)|(<gda[\s/>])", re.DOTALL)
_SCRIPT = r"(?is)<(script|textarea)(?:\s[^<>]*)?(?<!/)>.*?(</\1|\Z)"
_HTML_START = re.compile(r"(?is)(?:\s|<!--.*?-->)*+<(?:!DOCTYPE\s+html|html|head|body)[\s>]")
_MARKUP = r"<!--|-->|<!\[CDATA\[|]]>"
_CLOSERS = {"<!--": "-->", "<![CDATA[": "]]>"}
_ROOT_REMAINS = r"(?i)(?:[<＜][/／]?|<!DOCTYPE\s+)gda(?:[\s/>＞\[]|\Z)"
# Other vocabularies have a <su> too, but not one that holds Japanese prose or GDA's phrases.
_SENTENCE = r"<su(?:\s[^<>]*)?>[^<ぁ-んァ-ヶ。]*+(?:[ぁ-んァ-ヶ。]|<(?:(?:n|v|aj|ad|seg|\w*name)p?|q|ij)[\s>])"


def has_root(text: str) -> bool:
    return "<gda" in text and any(match[1] for match in _ROOT_OR_HIDDEN.finditer(_without_scripts(text)))


def is_html(path: str, start: str) -> bool:
    """Whether the file is HTML that does not claim to be XML."""
    name = path.lower().removesuffix(".gz")
    if start.startswith("<?xml") or name.endswith(".xhtml"):
        return False
    return bool(_HTML_START.match(start)) or (
        name.endswith((".html", ".htm")) and not start.lstrip().startswith("<gda")
    )


def has_remains(text: str) -> bool:
    """Whether something of GDA is there, though its root may be lost or lie in a comment that was left open."""
    if not (re.search(_ROOT_REMAINS, text) or re.search(_SENTENCE, text)):
        return False
    visible = _without_closed_sections(_without_scripts(text))
    return bool(re.search(_ROOT_REMAINS, visible) or re.search(_SENTENCE, visible))


def _without_scripts(text: str) -> str:
    return re.sub(_SCRIPT, lambda script: "" if script[2] else script[0], text) if _HTML_START.match(text) else text


def _without_closed_sections(text: str) -> str:
    """A comment that runs into the start of another was left open."""
    pieces, kept_from, opener = [], 0, None
    for mark in re.finditer(_MARKUP, text):
        if mark[0] in _CLOSERS and (opener is None or opener[0] == mark[0] == "<!--"):
            opener = mark
        elif opener and mark[0] == _CLOSERS[opener[0]]:
            pieces.append(text[kept_from : opener.start()])
            kept_from, opener = mark.end(), None
    return "".join([*pieces, text[kept_from:]])
