r"""Expand `\p{…}` in patterns into plain ranges, so that `re` and `regex` both accept it and match the same text."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Callable, Iterable
from functools import cache
from itertools import groupby

from validator.wording import Text, unknown

Ranges = list[tuple[int, int]]

MAX_EXPANDED_LENGTH = 500_000
"""The most characters that a pattern may have once its classes are expanded."""

# Unicode's Script property, which `unicodedata` does not have.
SCRIPTS = {
    "Hiragana": "3041-3096 309D-309F 1B001-1B11F 1B123 1B132 1B150-1B152 1F200",
    "Katakana": "30A1-30FA 30FD-30FF 31F0-31FF 32D0-32FE 3300-3357 FF66-FF6F FF71-FF9D 1AFF0-1AFF3 1AFF5-1AFFB "
    "1AFFD-1AFFE 1B000 1B120-1B122 1B124-1B128 1B155 1B164-1B168",
    "Han": "2E80-2E99 2E9B-2EF3 2F00-2FD5 3005 3007 3021-3029 3038-303B 3400-4DBF 4E00-9FFF F900-FA6D FA70-FAD9 "
    "16FE2-16FE3 16FF0-16FF6 20000-2A6DF 2A700-2B81E 2B820-2CEAD 2CEB0-2EBE0 2EBF0-2EE5D 2F800-2FA1D 30000-3134A "
    "31350-33479",
    "Latin": "41-5A 61-7A AA BA C0-D6 D8-F6 F8-2B8 2E0-2E4 1D00-1D25 1D2C-1D5C 1D62-1D65 1D6B-1D77 1D79-1DBE "
    "1E00-1EFF 2071 207F 2090-209C 212A-212B 2132 214E 2160-2188 2C60-2C7F A722-A787 A78B-A7DC A7F1-A7FF AB30-AB5A "
    "AB5C-AB64 AB66-AB69 FB00-FB06 FF21-FF3A FF41-FF5A 10780-10785 10787-107B0 107B2-107BA 1DF00-1DF2A",
    "Greek": "370-373 375-377 37A-37D 37F 384 386 388-38A 38C 38E-3A1 3A3-3E1 3F0-3FF 1D26-1D2A 1D5D-1D61 1D66-1D6A "
    "1DBF 1F00-1FFE 2126 AB65 10140-1018E 101A0 1D200-1D245",
    "Cyrillic": "400-484 487-52F 1C80-1C8A 1D2B 1D78 2DE0-2DFF A640-A69F FE2E-FE2F 1E030-1E06D 1E08F",
    "Hangul": "1100-11FF 302E-302F 3131-318E 3200-321E 3260-327E A960-A97C AC00-D7A3 D7B0-D7C6 D7CB-D7FB FFA0-FFBE "
    "FFC2-FFC7 FFCA-FFCF FFD2-FFD7 FFDA-FFDC",
}
_NAMED = SCRIPTS | {
    "InHiragana": "3040-309F",
    "InKatakana": "30A0-30FF",
    "InCJKUnifiedIdeographs": "4E00-9FFF",
    "ASCII": "0-7F",
}
CATEGORIES = "L Lu Ll Lt Lm Lo M Mn Mc Me N Nd Nl No P Pc Pd Ps Pe Pi Pf Po S Sm Sc Sk So Z Zs Zl Zp Cc Cf Co"
_ALIASES = {name.lower(): name for name in (*_NAMED, *CATEGORIES.split())}
_ALIASES |= {"hira": "Hiragana", "kana": "Katakana", "hani": "Han", "kanji": "Han", "latn": "Latin"}
_ALIASES |= {"letter": "L", "mark": "M", "number": "N", "punctuation": "P", "symbol": "S", "separator": "Z"}
_MAX_CODE_POINT = 0x10FFFF

_TOKEN = re.compile(r"\\[pP](?:\{[^{}]*\}|[A-Za-z])|\\.|\[\^?\]?|[^\\\[\]]+|.", re.DOTALL)
_TOKEN_IN_SET = re.compile(r"\\[pP](?:\{[^{}]*\}|[A-Za-z])|\\.|\[:\^?\w+:\]|[^\\\[\]]+|.", re.DOTALL)
_FUZZY = re.compile(r"\{[0-9<=]*[deis][deis0-9<=+,]*[:}]")


class PatternError(ValueError):
    def __init__(self, reason: Text) -> None:
        super().__init__(reason.en)
        self.reason = reason


TOO_LONG = Text("it is too long, or its counted repeats are too large", "長すぎるか、繰り返しの回数が多すぎます")


def expand(pattern: str) -> str:
    return _rewrite(pattern, _property)


def for_plain_re(pattern: str) -> str:
    r"""Rewrite a pattern so that `re` matches what `regex` would. They disagree on `\w`, `\s` and `\b`."""
    ascii_only = re.match(r"\(\?[a-z]*a[a-z]*\)", pattern) is not None

    def rewrite(token: str, in_set: bool) -> str:
        if token.startswith("[:") or (not in_set and token[0] != "\\" and _FUZZY.search(token)):
            raise PatternError(
                Text(
                    "[:class:] and fuzzy matching do not work in a browser",
                    "[:クラス名:] とあいまい検索はブラウザーでは使えません",
                )
            )
        if ascii_only or token.lower() not in (r"\w", r"\s", r"\b") or (in_set and token == r"\b"):
            return _property(token, in_set)
        if token.lower() != r"\b":
            return _as_character_set(_word() if token.lower() == r"\w" else _space(), token.isupper(), in_set)
        word = _as_character_set(_word(), False, False)
        after_word, after_other = ("!", "=") if token == r"\b" else ("=", "!")
        return f"(?:(?<={word})(?{after_word}{word})|(?<!{word})(?{after_other}{word}))"

    return _rewrite(pattern, rewrite)


def _rewrite(pattern: str, rewrite: Callable[[str, bool], str]) -> str:
    parts, position, size, in_set = [], 0, 0, False
    while match := (_TOKEN_IN_SET if in_set else _TOKEN).match(pattern, position):
        token, position = match[0], match.end()
        parts.append(rewrite(token, in_set))
        in_set = token != "]" if in_set else token[0] == "["
        if (size := size + len(parts[-1])) > MAX_EXPANDED_LENGTH:
            raise PatternError(TOO_LONG)
    return "".join(parts)


def _property(token: str, in_set: bool) -> str:
    if token[:2] not in (r"\p", r"\P") or len(token) == 2:
        return token
    written = token[2:].strip("{}")
    negated = (token[1] == "P") != written.startswith("^")
    key = re.sub(r"^(?:script=|sc=|generalcategory=|gc=|is)", "", re.sub(r"[\s_^-]", "", written.lower()))
    if key not in _ALIASES:
        raise PatternError(unknown(Text("character class", "文字の種類"), written[:60], [*_NAMED, *CATEGORIES.split()]))
    name = _ALIASES[key]
    return _as_character_set(_parse_ranges(_NAMED[name]) if name in _NAMED else _of_categories(name), negated, in_set)


def _as_character_set(ranges: Ranges, negated: bool, in_set: bool) -> str:
    if negated:
        starts, ends = [0, *(last + 1 for _, last in ranges)], [*(first - 1 for first, _ in ranges), _MAX_CODE_POINT]
        ranges = [(first, last) for first, last in zip(starts, ends, strict=True) if first <= last]
    members = "".join(f"{_char(first)}-{_char(last)}" for first, last in ranges)
    return members if in_set else f"[{members}]"


def _char(code: int) -> str:
    return f"\\x{code:02x}" if code < 0x100 else chr(code)


def _parse_ranges(table: str) -> Ranges:
    return [(int(part.split("-")[0], 16), int(part.split("-")[-1], 16)) for part in table.split()]


def _merged(ranges: Iterable[tuple[int, int]]) -> Ranges:
    merged: Ranges = []
    for first, last in sorted(ranges):
        if merged and first <= merged[-1][1] + 1:
            merged[-1] = (merged[-1][0], max(last, merged[-1][1]))
        else:
            merged.append((first, last))
    return merged


@cache
def _category_runs() -> list[tuple[str, int, int]]:
    runs = [("Co", 0xF0000, 0xFFFFD), ("Co", 0x100000, 0x10FFFD)]
    for first, end in ((0, 0x40000), (0xE0000, 0xE1000)):  # the other planes are empty
        for category, members in groupby(map(unicodedata.category, map(chr, range(first, end)))):
            count = len(list(members))
            runs.append((category, first, first + count - 1))
            first += count
    return runs


@cache
def _of_categories(*names: str) -> Ranges:
    return _merged((first, last) for category, first, last in _category_runs() if category.startswith(names))


def _word() -> Ranges:
    joiners_and_enclosed_letters = _parse_ranges("200C-200D 24B6-24E9 1F130-1F149 1F150-1F169 1F170-1F189")
    return _merged([*_of_categories("L", "M", "Nd", "Nl", "Pc"), *joiners_and_enclosed_letters])


def _space() -> Ranges:
    return _merged([*_of_categories("Z"), *_parse_ranges("9-D 85")])
