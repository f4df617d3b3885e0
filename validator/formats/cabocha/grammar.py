"""The grammar of chunk lines and `#!` lines. Digits are ASCII, and a blank is a space or a TAB."""

from __future__ import annotations

import re
from functools import cache

_DECIMAL = r"[-+]?(?:[0-9]++\.?[0-9]*+|\.[0-9]++)(?:[eE][-+]?[0-9]+)?"
_FEATURE = r"[A-Za-z][A-Za-z0-9_]*+:[^ \t]*+"
# J.DepP puts a probability after the label. CaboCha's selection layer adds features, in old versions with no score.
CHUNK = re.compile(
    rf"\* +(?P<id>[0-9]+) +(?P<head>-?[0-9]+)(?P<label>[A-Za-z][^ \t\u3000]*?)(?P<probability>@{_DECIMAL})?"
    r"(?: +(?P<content_offset>-?[0-9]+)/(?P<function_offset>-?[0-9]+)"
    rf"(?: +(?:(?P<score>{_DECIMAL})|{_FEATURE})(?:[ \t].*)?)?)?[ \t]*",
    re.DOTALL,
)
DIRECTIVE = re.compile(r"#!( *)([^ \t]*)")

_GAP = r"[ \t]++"
_NAME = r'(?:"(?P<quoted>[^"]*+)"|(?P<bare>[^ \t"]++))'
_COMMENT = rf'(?:{_GAP}"(?P<comment>.*)")?'
_INFO = r"\t(?P<info>[^\t]*+)"
_ARGUMENTS = {
    "DOC": rf"{_GAP}(?P<number>[0-9]+)",
    "SENTENCETAG": rf"{_GAP}(?P<number>[0-9]+)",
    "NAMESPACE": rf"{_GAP}(?P<alias>[^ \t]++){_GAP}(?P<info>[^ \t]++)",
    "DOCID": rf"\t(?P<number>[0-9]+)(?:{_INFO})?",
    "SENTENCETAGID": rf"\t(?P<number>[0-9]+)(?:{_INFO})?",
    "DOCATTR": f"(?:{_INFO})?",
    "SEGMENT": rf"{_GAP}{_NAME}{_GAP}(?P<numbers>[0-9]+{_GAP}[0-9]+){_COMMENT}",
    "LINK": rf"{_GAP}{_NAME}{_GAP}(?P<numbers>[0-9]+{_GAP}[0-9]+){_COMMENT}",
    "GROUP": rf"{_GAP}{_NAME}{_GAP}(?P<numbers>[0-9]++(?:{_GAP}[0-9]++)*+){_COMMENT}",
    "ATTR": rf'{_GAP}{_NAME}{_GAP}(?:"(?P<value>.*?)"|(?P<word>[^ \t"]++)){_COMMENT}',
}
ELEMENTS = ("SEGMENT", "SEGMENT_S", "LINK", "LINK_S", "GROUP", "GROUP_S")
DIRECTIVES = frozenset({*_ARGUMENTS, *ELEMENTS})
_ESCAPES = {'"': '"', "n": "\n", "r": "\r", "t": "\t"}
_CSV_FIELD = re.compile(r',(?:"((?:[^"]++|"")*+)"(?=,|\Z)|([^,]*))')


@cache
def _pattern(directive: str) -> re.Pattern[str]:
    return re.compile(rf"#! +(?P<directive>{directive}){_ARGUMENTS[directive.removesuffix('_S')]}", re.DOTALL)


def parse_directive(directive: str, line: str) -> re.Match[str] | None:
    line = line.rstrip(" \t")
    if directive == "ATTR" and line.count('"') > 200 and not line.endswith('"'):
        return None  # cannot match, and trying every quote against every other would be slow
    return _pattern(directive).fullmatch(line)


def wide_gaps(match: re.Match[str]) -> list[tuple[int, int]]:
    """The runs of spaces between the fields of an element or ATTR. ChaKi itself writes one before a GROUP's comment."""
    quoted = [match.span(name) for name in ("quoted", "value", "comment") if match.groupdict().get(name)]
    chaki_gap_end = match.start("comment") - 1 if match["directive"].startswith("GROUP") else None
    return [
        gap.span()
        for gap in re.finditer("  +", match[0])
        if gap.end() != chaki_gap_end and not any(start <= gap.start() < end for start, end in quoted)
    ]


def name_group(match: re.Match[str]) -> str:
    return "bare" if match["quoted"] is None else "quoted"


def split_name(name: str) -> tuple[str, str] | None:
    """Prefix and local name, or None if it is not `name` or `prefix:name`."""
    prefix, colon, local = name.rpartition(":")
    return None if colon and not (prefix and local and ":" not in prefix) else (prefix, local)


def unescape(body: str | None) -> str:
    """ChaKi escapes quotes and line ends, but not the backslash itself."""
    return re.sub(r'\\(["nrt])', lambda match: _ESCAPES[match[1]], body) if body and "\\" in body else body or ""


def csv_fields(text: str) -> list[str]:
    if '"' not in text:
        return text.split(",")
    return [match[2] if match[1] is None else match[1].replace('""', '"') for match in _CSV_FIELD.finditer("," + text)]
