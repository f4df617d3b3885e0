"""A configuration after `extends` is resolved: plain data with absolute paths."""

import os
from typing import Any, NamedTuple

from validator.config.patterns import Patterns
from validator.errors import Place
from validator.language.compiled import Level
from validator.limits import Limits
from validator.paths import from_settings
from validator.wording import Language

CONFIG_NAME = ".annolint.yaml"
BASELINE_NAME = ".annolint-baseline.json"
ACCEPTED_NAME = ".annolint-accepted.txt"
SCHEMA_EXTENSIONS = (".dtd", ".mod", ".ent", ".rng")


class RuleSetting(NamedTuple):
    selector: str
    level: Level | None
    place: Place


class OptionSetting(NamedTuple):
    owner: str
    """The rule id or set name under which the option is written."""
    name: str
    value: Any
    folder: str
    key_place: Place
    place: Place

    def path_of(self, name: object) -> str:
        """Return the absolute path for one item of the value."""
        return os.path.normpath(os.path.join(self.folder, from_settings(str(name), self.folder)))


class Layer(NamedTuple):
    paths: Patterns | None
    """The files that an override applies to. None for the settings that apply to every file."""
    levels: tuple[RuleSetting, ...]
    options: tuple[OptionSetting, ...]
    encoding: str | None = None
    input_format: str | None = None


class Config(NamedTuple):
    files: tuple[str, ...] = ()
    """The configuration file, those that it extends, and the lists that they name."""
    layers: tuple[Layer, ...] = ()
    rule_sets: tuple[str, ...] = ()
    include: tuple[Patterns, ...] = ()
    exclude: tuple[Patterns, ...] = ()
    corpus: tuple[str, ...] = ()
    baseline: str | None = None
    reference: str | None = None
    lang: Language | None = None
    strict: bool = False
    limits: Limits = Limits()


def find_config(start: str) -> str | None:
    folder = os.path.abspath(start)
    while True:
        if os.path.lexists(path := os.path.join(folder, CONFIG_NAME)):
            return path
        if folder == (folder := os.path.dirname(folder)):
            return None
