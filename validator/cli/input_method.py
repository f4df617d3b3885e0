"""Correct arguments that were typed with a Japanese input method on, and supply `check` if the command is left out."""

from __future__ import annotations

import os
import re
import unicodedata
from argparse import Action
from collections.abc import Sequence

from validator import formats
from validator.cli.usage import Parser

_WIDE_SPACE = "\u3000"
_DASHES = "^[-ー−‐–—―]+"
_NEVER_A_PATH = ("N", "I/N", "NAME")
"""The metavars of the flags whose values are ASCII."""


def half_width(word: str) -> str:
    """Return a word in half-width characters, with a flag's dashes as they should be."""
    if word.isascii():
        return word
    return re.sub(_DASHES, lambda dashes: "-" if len(word) <= 2 else "--", unicodedata.normalize("NFKC", word))


def corrected(words: Sequence[str], root: Parser) -> list[str]:
    flags = {name: flag for parser in (root, *root.commands.values()) for name, flag in parser.flags.items()}
    end = words.index("--") if "--" in words else len(words)
    return _with_command(_Corrector(root, flags).correct(words[:end]), list(words[end:]), root, flags)


def _with_command(words: list[str], paths: list[str], root: Parser, flags: dict[str, Action]) -> list[str]:
    """Move the command to the front. If there is none and a file is named, the command is `check`."""
    position = 0
    while position < len(words) and words[position].startswith("-") and words[position] != "-":
        if words[position] in root.flags:
            return [words[position]]
        position += 2 if words[position] in flags and flags[words[position]].nargs != 0 else 1
    if position >= len(words):
        return ["check", *words, *paths] if paths[1:] else []
    first = words[position]
    if first not in root.commands and (_exists(first) or first == "-" or re.search(r"[./\\*?]", first)):
        return ["check", *words, *paths]
    return [first, *words[:position], *words[position + 1 :], *paths]


def _exists(word: str) -> bool:
    if "*" in word or "?" in word:
        import glob

        return os.path.lexists(word) or any(glob.iglob(word, recursive=True))
    return os.path.lexists(word)


class _Corrector:
    """Splits and narrows arguments typed in full-width characters. One that names a file is left as it is."""

    def __init__(self, root: Parser, flags: dict[str, Action]) -> None:
        self._commands, self._flags = root.commands, flags
        self._words: list[str] = []

    def correct(self, words: Sequence[str]) -> list[str]:
        for word in words:
            if self._is_dashed_file(word):
                self._words.append(os.path.join(os.curdir, word))
                continue
            if word.isascii():
                self._words.append(word)
                continue
            pieces = word.split(_WIDE_SPACE)
            while pieces:
                if self._awaits_expression(pieces[0]):
                    self._words.append(self._narrowed(_WIDE_SPACE.join(pieces).lstrip(_WIDE_SPACE)))
                    break
                count = self._length_of_first(pieces)
                if piece := _WIDE_SPACE.join(pieces[:count]):
                    self._words.append(self._narrowed(piece))
                del pieces[:count]
        return self._words

    def _search_operands(self) -> int | None:
        """If the next word can be an operand of `search`, return how many have come: its kind, then its expression."""
        operands, is_value = [], False
        for word in self._words:
            operands += [] if is_value or word.startswith("--") else [word]
            is_value = not is_value and word in self._flags and self._flags[word].nargs != 0
        return len(operands) - 1 if operands[:1] == ["search"] and not is_value else None

    def _awaits_expression(self, piece: str) -> bool:
        """Tell whether an expression starts here. Its full-width characters are corpus text, so it is kept whole."""
        name, equals, _ = half_width(piece).partition("=")
        if flag := self._flag_awaiting_value() or self._flags.get(name):
            return flag.metavar == "EXPRESSION" and bool(equals or name not in self._flags)
        return bool(piece) and self._search_operands() == 1

    def _is_dashed_file(self, word: str) -> bool:
        """Tell whether a word is a file whose name starts with a dash. pre-commit passes those without `--`."""
        if not word.startswith("-") or word == "-" or not os.path.lexists(word):
            return False
        return word.partition("=")[0] not in self._flags or formats.extension(word) in formats.EXTENSIONS

    def _length_of_first(self, pieces: list[str]) -> int:
        """Return how many of the pieces between full-width spaces make up the next argument."""
        flag, equals, _ = half_width(pieces[0]).partition("=")
        awaited = self._flag_awaiting_value() or (self._flags.get(flag) if equals else None)
        if not pieces[0] and not _exists(_WIDE_SPACE.join(pieces)):
            return 1
        if not awaited and self._search_operands() == 0:
            return 1
        if _takes_ascii(awaited) or (
            not awaited and self._is_command_or_flag(pieces[0]) and not _exists(_WIDE_SPACE.join(pieces))
        ):
            return 1
        for count in range(len(pieces), 0, -1):
            if _exists(_WIDE_SPACE.join(pieces[:count])):
                return count
        # A file that is still to be written, or is missing: its name ends at its extension or at a flag.
        for count in range(1, len(pieces)):
            following = pieces[count]
            after_name = os.path.splitext(pieces[count - 1])[1] and (not awaited or not following or _exists(following))
            if after_name or half_width(following).partition("=")[0] in self._flags:
                return count
        return len(pieces)

    def _flag_awaiting_value(self) -> Action | None:
        """Return the flag whose value comes next, if there is one."""
        flag = self._flags.get(self._words[-1]) if self._words else None
        return flag if flag and flag.nargs != 0 else None

    def _is_command_or_flag(self, word: str) -> bool:
        name = half_width(word)
        is_command = name in self._commands and not any(earlier in self._commands for earlier in self._words)
        return is_command or name.partition("=")[0] in self._flags

    def _narrowed(self, word: str) -> str:
        if awaited := self._flag_awaiting_value():
            return half_width(word) if _takes_ascii(awaited) else word
        if not self._is_command_or_flag(word) or _exists(word):
            return half_width(word) if self._search_operands() == 0 else word
        name, *value = re.split("[=＝]", word, maxsplit=1)
        name = half_width(name)
        return "=".join([name, *(map(half_width, value) if _takes_ascii(self._flags.get(name)) else value)])


def _takes_ascii(flag: Action | None) -> bool:
    return flag is not None and (flag.choices is not None or flag.metavar in _NEVER_A_PATH)
