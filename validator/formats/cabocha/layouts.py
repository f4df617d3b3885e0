"""What the columns of a morpheme line hold. Their number alone does not say: tools add columns of their own."""

from __future__ import annotations

import re
from collections.abc import Sequence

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


def of_word(columns: Sequence[str]) -> str:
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


def full_columns(layout: str, count: int) -> int:
    """These layouts often have nothing after column 4, and editors strip the TABs at the end of a line."""
    return _FULL_COLUMNS.get(layout, count) if count == 4 else count


def is_comment(line: str) -> bool:
    """For a line that starts with `#` inside a sentence, where it could also be a word such as `#` or `##`."""
    columns = line.split("\t")
    if len(columns) < 2 or " " in columns[0]:
        return True
    if line.startswith("##") and columns[0].strip("#"):
        return True
    if _PART_OF_SPEECH.match(columns[1]) or of_word(columns) == CHASEN:
        return False
    return line.startswith("##") or (len(columns) == 2 and "," not in line and not columns[1].isascii())
