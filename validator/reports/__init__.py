"""Reports turn a `Report` into text. They never see the files, so they can show only what a diagnostic holds."""

from __future__ import annotations

from collections.abc import Callable
from importlib import import_module
from typing import NamedTuple

from validator.diagnostic import Report
from validator.language.compiled import Rule
from validator.wording import Language

_MODULES = {
    "text": "text",
    "concise": "concise",
    "json": "json_report",
    "sarif": "sarif",
    "github": "github",
    "gitlab": "gitlab",
    "junit": "junit",
    "rdjson": "rdjson",
    "html": "html_report",
}
NAMES = tuple(_MODULES)
FOR_PEOPLE = ("text", "concise")
NOT_CHECKED = "annolint/not-checked"
"""In place of a rule id, for tools that know of nothing but findings."""
_BY_ENDING = {
    ".html": "html",
    ".htm": "html",
    ".sarif": "sarif",
    ".sarif.json": "sarif",
    ".rdjson": "rdjson",
    ".json": "json",
    ".xml": "junit",
}


class Presentation(NamedTuple):
    language: Language
    rule: Callable[[str], Rule]
    """Looks a rule up by its id."""
    colour: bool = False
    statistics: bool = False
    show_all: bool = False
    """Fold nothing away, though a rule fails on most sentences of a file."""
    command_line: bool = True
    """False for a reader who has no command to type flags into."""


def format_for(path: str) -> str:
    """The format that a file's name asks for."""
    return next((name for ending, name in _BY_ENDING.items() if path.lower().endswith(ending)), "text")


def render(name: str, report: Report, presentation: Presentation) -> str:
    text: str = import_module(f"{__name__}.{_MODULES[name]}").render(report, presentation)
    return text
