"""A configuration after `extends` is resolved: plain data with absolute paths."""

from __future__ import annotations

import os
from typing import Any, NamedTuple

from validator.config.patterns import Patterns
from validator.errors import Place
from validator.language.compiled import Level
from validator.wording import Language

CONFIG_NAME = ".annolint.yaml"


class LevelChoice(NamedTuple):
    selector: str
    level: Level | None
    place: Place


class OptionChoice(NamedTuple):
    owner: str
    """A rule id or a set name."""
    name: str
    value: Any
    folder: str
    key_place: Place
    place: Place


class Layer(NamedTuple):
    paths: Patterns | None
    """None: every file."""
    levels: tuple[LevelChoice, ...]
    options: tuple[OptionChoice, ...]
    encoding: str | None = None
    input_format: str | None = None


class Config:
    def __init__(self) -> None:
        self.files: list[str] = []
        self.layers: list[Layer] = []
        self.rule_sets: list[str] = []
        self.include: list[Patterns] = []
        self.exclude: list[Patterns] = []
        self.corpus: list[str] = []
        self.baseline: str | None = None
        self.reference: str | None = None
        self.lang: Language | None = None
        self.strict = False
        self.limits: dict[str, int] = {}


def find_config(start: str) -> str | None:
    folder = os.path.abspath(start)
    while True:
        if os.path.lexists(path := os.path.join(folder, CONFIG_NAME)):
            return path
        if folder == (folder := os.path.dirname(folder)):
            return None
