"""argparse in both languages: its headings and its errors, with a suggestion for a mistyped name."""

from __future__ import annotations

import argparse
import os
import re
import sys
from collections.abc import Callable, Sequence
from functools import partial
from typing import Any, NoReturn

from validator.wording import Language, Text, unknown, visible

vars(argparse)["_"] = str  # its messages are matched in English below, and looking for translations slows the start

_JAPANESE = {
    r"argument (\S+): expected one argument": r"\1 の後に値を書いてください",
    r"argument (\S+): expected at least one argument": r"\1 の後に値を 1 つ以上書いてください",
    r"argument (\S+): ignored explicit argument .*": r"\1 に値は付けられません",
    r"argument (\S+): not allowed with argument (\S+)": r"\1 と \2 は同時に使えません",
    r"the following arguments are required: COMMAND": r"コマンドかファイルを指定してください",
    r"the following arguments are required: (.*)": r"\1 を指定してください",
    r"argument (\S+): (値が.*)": r"\1 の\2",
}


class BadValue(Exception):
    """Raised by a flag's `type`."""

    def __init__(self, expected: Text) -> None:
        self.expected = expected


class _JapaneseFormatter(argparse.HelpFormatter):
    def add_usage(self, usage: Any, actions: Any, groups: Any, prefix: str | None = None) -> None:
        super().add_usage(usage, actions, groups, "使い方: " if prefix is None else prefix)


def _width() -> int:
    """Return the terminal's width. argparse would import shutil to find it, and ask again for each flag."""
    try:
        return int(os.environ.get("COLUMNS") or os.get_terminal_size().columns or 80) - 2
    except (OSError, ValueError):
        return 78


class Parser(argparse.ArgumentParser):
    def __init__(self, language: Language, **settings: Any) -> None:
        formatter = _JapaneseFormatter if language == "ja" else argparse.HelpFormatter
        super().__init__(
            add_help=False, allow_abbrev=False, formatter_class=partial(formatter, width=_width()), **settings
        )
        self.language = language
        self.flags: dict[str, argparse.Action] = {}
        self.commands: dict[str, Parser] = {}
        if language == "ja":
            self._positionals.title, self._optionals.title = "引数", "オプション"
        about = Text("show this help message and exit", "この説明を表示して終了する")
        self.add_argument("-h", "--help", action="help", help=about.pick(language))

    def add_argument(self, *names: str, **settings: Any) -> argparse.Action:
        if "type" in settings:
            settings["type"] = partial(self._converted, settings["type"])
        action = super().add_argument(*names, **settings)
        self.flags |= dict.fromkeys(action.option_strings, action)
        return action

    def add_commands(self) -> Any:
        in_same_language: Any = partial(Parser, self.language)
        commands = self.add_subparsers(required=True, metavar="COMMAND", parser_class=in_same_language)
        self.commands = commands.choices
        return commands

    def _converted(self, convert: Callable[[str], Any], word: str) -> Any:
        try:
            return convert(word)
        except BadValue as error:
            en, ja = error.expected
            text = Text(f'expected {en}, not "{word}"', f"値が「{word}」になっています。{ja}を指定してください")
            raise argparse.ArgumentTypeError(text.pick(self.language)) from None

    def read(self, words: Sequence[str]) -> argparse.Namespace:
        if words and not words[0].startswith("-") and words[0] not in self.commands:
            self.refuse(unknown(Text("command or file", "コマンドまたはファイル"), words[0], self.commands))
        arguments, rest = self.parse_known_args(words)
        command = self.commands[arguments.command]
        for word in rest:
            if word.startswith("-") and word != "-":
                command.refuse(unknown(Text("flag", "オプション"), word.partition("=")[0], command.flags, 0.7))
            elif "paths" not in arguments:
                command.refuse(Text(f'one argument too many: "{word}"', f"余分な引数「{word}」があります"))
            arguments.paths = [*arguments.paths, word]  # argparse stops taking paths at the first flag
        return arguments

    def error(self, message: str) -> NoReturn:
        choice = re.fullmatch(r"argument (\S+): invalid choice: .(.*). \(choose from .*\)", message, re.DOTALL)
        if choice and (flag := self.flags.get(choice[1])):
            what = Text(f"{choice[1]} value", f"{choice[1]} の値")
            self.refuse(unknown(what, choice[2], flag.choices or ()))
        matches = ((re.fullmatch(pattern, message, re.DOTALL), words) for pattern, words in _JAPANESE.items())
        japanese = next(
            (match.expand(words) for match, words in matches if match), f"引数が正しくありません({message})"
        )
        self.refuse(Text(message, japanese))

    def refuse(self, text: Text) -> NoReturn:
        (self.print_help if self.commands else self.print_usage)(sys.stderr)
        label = Text("error", "エラー").pick(self.language)
        self.exit(2, f"{self.prog}: {label}: {visible(text.pick(self.language))}\n")
