"""Patterns as in `.gitignore`. The libraries for this also match a pattern to parent folders, unlike git."""

import os
import re
from collections.abc import Iterator, Sequence
from functools import cache
from typing import NamedTuple

from validator.paths import composed, is_within

_TOKEN = r"(?s)(?<![^/])\*\*+(?:/|$)|\*+|\\.|\[[!^]?+\]?+(?:\[:\w+:\]|\\.|[^\]])*\]|."
_MEMBER = r"(?s)\[:(\w+):\]|(\\.|.)(?:-(\\.|.))?"
_CLASSES = {"digit": "0-9", "alpha": "A-Za-z", "alnum": "0-9A-Za-z", "lower": "a-z", "upper": "A-Z", "space": r"\s"}
_CLASSES["xdigit"] = "0-9A-Fa-f"


class _Line(NamedTuple):
    text: str
    folders_only: bool
    anchored: bool
    """Whether it is matched to the whole path, and not only to the last name."""
    glob: str | re.Pattern[str]
    """Plain text if the pattern has no wildcard, which is faster to compare."""


def _member(match: re.Match[str]) -> str:
    if match[1] and match[1] not in _CLASSES:
        raise ValueError(f"unknown class {match[0]}")
    return _CLASSES[match[1]] if match[1] else "-".join(re.escape(end[-1]) for end in match.group(2, 3) if end)


def _regex(match: re.Match[str]) -> str:
    token = match[0]
    if token.startswith("**") and match.string[: match.start()][-1:] in ("", "/"):
        if token.endswith("/"):
            return "(?:[^/]+/)*"
        if match.end() == len(match.string):
            return ".+"
    if token == "\\":
        raise ValueError("it ends in a backslash")
    if token[0] == "[" and len(token) > 1:
        negated = token[1] in "!^"
        members = re.sub(_MEMBER, _member, token[2:-1] if negated else token[1:-1])
        return f"[^/{members}]" if negated else f"(?!/)[{members}]"
    return {"*": "[^/]*", "?": "[^/]"}.get(token[0], re.escape(token[-1]))


def _parsed(text: str) -> _Line | None:
    body = re.sub(r"(?<!\\) +$", "", composed(text).removesuffix("\r")).removeprefix("!")
    if text.startswith("#") or not (glob := body.rstrip("/")):
        return None
    anchored, glob = "/" in glob, glob.removeprefix("/")
    pattern = re.compile(re.sub(_TOKEN, _regex, glob), re.DOTALL) if re.search(r"[*?\[\\]", glob) else glob
    return _Line(text, body.endswith("/"), anchored, pattern)


@cache
def _last_first(lines: tuple[str, ...]) -> list[_Line]:
    return [line for line in map(_parsed, reversed(lines)) if line]


class Patterns(NamedTuple):
    """A list of patterns, which apply to the paths below a folder."""

    folder: str
    lines: tuple[str, ...]

    def error(self) -> str | None:
        try:
            _last_first(self.lines)
        except (ValueError, re.error) as error:
            return str(error)
        return None

    def last_match(self, absolute: str, is_folder: bool) -> str | None:
        """Return the last line that matches this path itself. Lines about the folders above it are not looked at."""
        prefix = self.folder if self.folder.endswith(os.sep) else self.folder + os.sep
        if not absolute.startswith(prefix):
            return None
        relative = composed(absolute[len(prefix) :]).replace(os.sep, "/")
        name = relative.rpartition("/")[2]
        for text, folders_only, anchored, glob in _last_first(self.lines):
            subject = relative if anchored else name
            if (is_folder or not folders_only) and (
                subject == glob if isinstance(glob, str) else glob.fullmatch(subject)
            ):
                return text
        return None

    def leads_into(self, folder: str) -> bool:
        """Tell whether the first line has a path that could match something below a folder."""
        if not is_within(folder, self.folder):
            return False
        names = composed(os.path.relpath(folder, self.folder)).split(os.sep)
        globs = self.lines[0].removeprefix("!").strip("/").split("/")
        for name, glob in zip(names, globs, strict=False):
            if glob == "**" and len(globs) > 1:
                return True
            if not Patterns(os.sep, (f"/{glob}",)).last_match(os.sep + name, is_folder=True):
                return False
        return len(globs) > len(names)

    def matches(self, absolute: str) -> bool | None:
        """Tell whether a file is selected, by the line for the file or else for its nearest folder. None if no line."""
        line = self.last_match(absolute, is_folder=False) or self.folder_match(absolute)
        return None if line is None else not line.startswith("!")

    def folder_match(self, absolute: str) -> str | None:
        """Return the line for the nearest folder above a path that has one."""
        while len(absolute := absolute.rpartition(os.sep)[0]) > len(self.folder):
            if line := self.last_match(absolute, is_folder=True):
                return line
        return None


class Exclusions:
    """The paths that patterns exclude. A path in an excluded folder is excluded too, unless a `!` line brings it back.

    That takes a later line with a path that leads into the folder, such as `!final/**`. With `as_git`, no line can.
    """

    def __init__(self, patterns: Sequence[Patterns], as_git: bool = False) -> None:
        self.patterns, self._as_git = patterns, as_git
        self._folders: dict[str, tuple[str | None, bool]] = {}

    def excluding_line(self, absolute: str, is_folder: bool) -> str | None:
        """Return the line that excludes the path, or None. A folder that must be walked for a `!` line has none."""
        if not self.patterns:
            return None
        if not is_folder:
            return self._line(absolute, is_folder=False)
        line, is_walked = self._folder(absolute)
        return None if is_walked else line

    def _folder(self, absolute: str) -> tuple[str | None, bool]:
        if absolute not in self._folders:
            line = self._line(absolute, is_folder=True)
            line = None if line and self._is_in_returned_folder(absolute, line) else line
            self._folders[absolute] = line, line is None or self._is_entered(absolute, line)
        return self._folders[absolute]

    def _line(self, absolute: str, is_folder: bool) -> str | None:
        if (above := os.path.dirname(absolute)) == absolute:
            return None
        inherited, is_walked = self._folder(above)
        for patterns in reversed(self.patterns) if is_walked else ():
            if line := patterns.last_match(absolute, is_folder):
                return None if line.startswith("!") else line
        return inherited

    def _later_exceptions(self, excluding_line: str) -> Iterator[Patterns]:
        """Yield each `!` line that comes after a line, by itself."""
        for patterns in () if self._as_git else reversed(self.patterns):
            for line in reversed(patterns.lines):
                if line == excluding_line:
                    return
                if line.startswith("!"):
                    yield Patterns(patterns.folder, (line,))

    def _is_in_returned_folder(self, folder: str, line: str) -> bool:
        return any(one.folder_match(folder) for one in self._later_exceptions(line))

    def _is_entered(self, folder: str, line: str) -> bool:
        return any(one.leads_into(folder) for one in self._later_exceptions(line))
