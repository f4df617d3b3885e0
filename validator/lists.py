"""Lists as the values of options: the files that hold them, and how to spot a text that was meant as one."""

from __future__ import annotations

import re

from validator.wording import Text

YAML_SUFFIXES = (".yaml", ".yml")
TABLE_SUFFIXES = (*YAML_SUFFIXES, ".txt", ".list", ".lst")
"""The usual extensions. Any other file is read as a plain list too."""
_SEPARATED_WORDS = r"\w\s*[\s,;|/、，・]\s*\w"


def looks_like_a_list(value: object) -> bool:
    return isinstance(value, str) and re.search(_SEPARATED_WORDS, value) is not None


def searched_text(subject: str) -> Text:
    return Text(
        f"{subject} is one text, so `in` matches any part of it; write a list, such as [a, b]",
        f"{subject} が 1 つの文字列になっているため、in はその一部分にも一致します。[a, b] のようにリストで書きます",
    )


def no_file(name: object) -> Text:
    return Text(f'there is no file "{name}"', f"ファイル「{name}」が見つかりません")
