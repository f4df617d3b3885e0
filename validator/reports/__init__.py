"""Reports turn a `Report` into text. They never see the files, so they can show only what a diagnostic holds."""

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
FOR_DIFF = ("text", "json", "html", "github")
NOT_CHECKED = "annolint/not-checked"
"""The rule id given to a problem with the run, in formats that can only list findings."""
_BY_EXTENSION = {
    ".html": "html",
    ".htm": "html",
    ".sarif": "sarif",
    ".sarif.json": "sarif",
    ".rdjson": "rdjson",
    ".json": "json",
    ".xml": "junit",
}


class Presentation(NamedTuple):
    """The options for rendering a report."""

    language: Language
    rule: Callable[[str], Rule]
    """Looks a rule up by its id."""
    colour: bool = False
    statistics: bool = False
    show_all: bool = False
    """Whether to list every finding, even of a rule that fails on most sentences of a file."""
    command_line: bool = True
    """Whether to mention commands and flags. The self-check page has no command line."""


def format_for(path: str) -> str:
    """Return the report format that a file name's extension implies."""
    return next((name for ending, name in _BY_EXTENSION.items() if path.lower().endswith(ending)), "text")


def render(name: str, report: Report, presentation: Presentation) -> str:
    text: str = import_module(f"{__name__}.{_MODULES[name]}").render(report, presentation)
    return text
