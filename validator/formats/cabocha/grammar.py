"""The grammar of chunk lines, morpheme lines and `#!` lines. Digits are ASCII, and a blank is a space or a TAB."""

from __future__ import annotations

import re
from collections.abc import Sequence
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
CSV_FIELD = re.compile(r',(?:"((?:[^"]++|"")*+)"(?=,|\Z)|([^,]*))')

MECAB = "mecab"
"""Surface, CSV features, perhaps a named-entity tag, then anything."""
LONG_UNIT = "long-unit"
"""Surface, CSV features, the long unit's surface and features, the bunsetsu flag, then anything."""
CHASEN = "chasen"
"""Surface, reading, lemma, part of speech, conjugation type and form, perhaps a named-entity tag, then anything."""

NE_COLUMN = {MECAB: 2, CHASEN: 6}
_FULL_COLUMNS = {LONG_UNIT: 5, CHASEN: 6}
_PART_OF_SPEECH = re.compile(
    r"(?:\w{1,3}詞|接[頭尾]辞|(?:補助)?記号|未知語|未定義語|特殊|空白|フィラー|その他|言いよどみ)(?:[,-]|$)"
)
_NE_TAG = re.compile("O|[BI][-@].+")


@cache
def _pattern(directive: str) -> re.Pattern[str]:
    return re.compile(rf"#! +(?P<directive>{directive}){_ARGUMENTS[directive.removesuffix('_S')]}", re.DOTALL)


def parse_directive(directive: str, line: str) -> re.Match[str] | None:
    line = line.rstrip(" \t")
    if directive == "ATTR" and line.count('"') > 200 and not line.endswith('"'):
        return None  # cannot match, and trying every quote against every other would be slow
    return _pattern(directive).fullmatch(line)


def wide_gaps(match: re.Match[str]) -> list[tuple[int, int]]:
    """Find the runs of spaces between an element's or ATTR's fields, except ChaKi's own before a GROUP's comment."""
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
    """Split a name into prefix and local name. Return None if it is not `name` or `prefix:name`."""
    prefix, colon, local = name.rpartition(":")
    return None if colon and not (prefix and local and ":" not in prefix) else (prefix, local)


def unescape(body: str | None) -> str:
    """Undo ChaKi's escapes. It escapes quotes and line ends, but not the backslash itself."""
    return re.sub(r'\\(["nrt])', lambda match: _ESCAPES[match[1]], body) if body and "\\" in body else body or ""


def csv_fields(text: str) -> list[str]:
    if '"' not in text:
        return text.split(",")
    return [match[2] if match[1] is None else match[1].replace('""', '"') for match in CSV_FIELD.finditer("," + text)]


def layout_of(columns: Sequence[str]) -> str:
    """Guess the layout of a morpheme line. The number of columns is not enough, since tools add their own."""
    if len(columns) < 4:
        return MECAB
    surface, second, third, fourth = columns[:4]
    flagged = len(columns) > 4 and columns[4] in ("B", "I")
    has_features = second != surface and ("," in second[1:-1] or _PART_OF_SPEECH.match(second))
    if _PART_OF_SPEECH.match(fourth):
        return LONG_UNIT if has_features or flagged or "," in fourth else CHASEN
    if _NE_TAG.fullmatch(third):
        return MECAB
    return LONG_UNIT if flagged or fourth.startswith("*") or not (third or fourth) else MECAB


def is_features(column: str) -> bool:
    return "," in column[1:-1] or _PART_OF_SPEECH.match(column) is not None


def is_tag_set(column: str) -> bool:
    """Whether a column is CSV that starts with a part of speech, or with `*` as inside a long unit."""
    return column.startswith("*,") or ("," in column and _PART_OF_SPEECH.match(column) is not None)


def is_named_entity(column: str) -> bool:
    return column == "O" or column.startswith(("B-", "I-"))


def full_columns(layout: str, count: int) -> int:
    """Count a line's columns, including the empty ones after column 4 whose TABs an editor may have stripped."""
    return _FULL_COLUMNS.get(layout, count) if count == 4 else count


def is_comment(line: str) -> bool:
    """Whether a line that starts with `#` inside a sentence is a comment, and not a word such as `#` or `##`."""
    columns = line.split("\t")
    if len(columns) < 2 or " " in columns[0]:
        return True
    if line.startswith("##") and columns[0].strip("#"):
        return True
    if _PART_OF_SPEECH.match(columns[1]) or layout_of(columns) == CHASEN:
        return False
    return line.startswith("##") or (len(columns) == 2 and "," not in line and not columns[1].isascii())
