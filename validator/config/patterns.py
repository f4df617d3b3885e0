"""Patterns as in `.gitignore`. The libraries for this also match a pattern to parent folders, unlike git."""

import os
import re
from collections.abc import Sequence
from functools import cache
from typing import NamedTuple

from validator.paths import composed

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

    def matches(self, absolute: str) -> bool | None:
        """Tell whether a file is selected, by the line for the file or else for its nearest folder. None if no line."""
        line = self.last_match(absolute, is_folder=False)
        while line is None and len(absolute := absolute.rpartition(os.sep)[0]) > len(self.folder):
            line = self.last_match(absolute, is_folder=True)
        return None if line is None else not line.startswith("!")


class Exclusions:
    """The paths that patterns exclude. As in git, nothing can be brought back from an excluded folder."""

    def __init__(self, patterns: Sequence[Patterns]) -> None:
        self.patterns = patterns
        self._folders: dict[str, str | None] = {}

    def excluding_line(self, absolute: str, is_folder: bool) -> str | None:
        """Return the line that excludes the path, or None."""
        if not self.patterns or (above := os.path.dirname(absolute)) == absolute:
            return None
        if above not in self._folders:
            self._folders[above] = self.excluding_line(above, is_folder=True)
        if self._folders[above]:
            return self._folders[above]
        for patterns in reversed(self.patterns):
            if line := patterns.last_match(absolute, is_folder):
                return None if line.startswith("!") else line
        return None
