"""Tell KNP from the formats that look like it."""

from __future__ import annotations

import re

from validator.model.typing_slips import narrow

_SAMPLE = 20_000
_FULL_WORD = r"\S+ \S+ \S+ \S+ [0-9]+ \S+ [0-9]+ \S+ [0-9]+ "
_PHRASE = r"\+ (?:[0-9]+ )?-?[0-9]+[A-Z](?: <| *$)"
_SHORT_WORDS = r"\* [0-9]+ -?[0-9]+[A-Z] *\n(?:[^ \t\n]+ ){6}"
_SIGNS = rf"(?m)^(?:# S-ID:|{_PHRASE}|{_FULL_WORD}|{_SHORT_WORDS})"
_CABOCHA_WORD = r"(?m)^[^\t\n]+\t(?:[^\t\n,]+,|(?:[^\t\n]*\t){2}(?:\w+-\w|未知語))"
"""CSV features, or ChaSen's columns."""
_ANY_UNIT = r"(?m)^[*+][ \t]*(?:[0-9]+[ \t]+)?(?:-?[0-9]+[A-Za-z]*(?![^\s<@])|<|$)"


def is_knp(text: str) -> bool:
    head = text[:_SAMPLE]
    if text.startswith("# S-ID:"):
        if not re.search(r"\n[^#\n]", text):  # an index of sentences
            return False
    elif ("\nEOS" not in text and "\nEOP" not in text) or head.lstrip().startswith("<") or not re.search(_SIGNS, head):
        return False
    if "\t" in head and not re.search(f"(?m)^{_PHRASE}", head) and _mostly_cabocha_words(head):
        return False
    return earlier_stage(text) is None


def _mostly_cabocha_words(head: str) -> bool:
    words = re.findall(r"(?m)^(?![*#]|EOS).+", head)
    return 2 * sum(re.match(_CABOCHA_WORD, word) is not None for word in words) > len(words)


def earlier_stage(text: str) -> str | None:
    """The name of the fault, if the text is one of the stages before KNP."""
    if "\n* " in text and re.search(r"\n\* -?[0-9]+[A-Z ]", text):
        return None
    head = text[:_SAMPLE]
    lines = [line for line in head.split("\n") if line.strip() and not line.startswith(("#", "EOS", ";;"))]
    words = sum(re.match(f"(?:@ )?{_FULL_WORD}", line) is not None for line in lines)
    if 2 * words > len(lines):
        stage = "juman-output"
    elif lines and not words and head.lstrip().startswith("# S-ID:") and 2 * head.count("\t") < len(lines):
        stage = "text-with-sids"
    else:
        return None
    return None if has_units(text) else stage


def has_units(text: str) -> bool:
    """A mistyped unit line counts too."""
    return re.search(_ANY_UNIT, narrow(text)) is not None
