"""Everything that is decided before any data is read."""

from __future__ import annotations

import os
from collections.abc import Iterable, Iterator
from typing import Any, NamedTuple

from validator import cache, formats
from validator.config.catalog import Catalog
from validator.config.locations import Locations
from validator.config.model import Config, Layer, OptionChoice
from validator.config.options import apply_choice, unknown_encoding
from validator.config.review_rules import Review, ReviewRules
from validator.diagnostic import Severity
from validator.errors import SetupError
from validator.language.compiled import Level, Rule, RuleSet
from validator.limits import Limits
from validator.paths import composed, relative
from validator.source import canonical_encoding
from validator.wording import Language, Text, unknown

COUNTING = "counting"


class Request(NamedTuple):
    """What the caller asked for. A worker process rebuilds its `Setup` from this."""

    config: str | None = None
    rules: tuple[str, ...] = ()
    select: tuple[str, ...] = ()
    ignore: tuple[str, ...] = ()
    input_format: str | None = None
    encoding: str | None = None
    lang: Language | None = None
    default_lang: Language = "en"
    pictures: bool = False
    skip_other_xml: bool = False
    show_private: bool = False
    """Quote private files too. No configuration key sets it, so that a pull request cannot."""
    root: str | None = None
    """The project's folder when there is no configuration. The default is the current one."""
    review: Review | None = None
    """Run the review rules instead of the others, on this kind of work."""
    reference: str | None = None
    reference_copies: int = 0
    """For the examples of a rule: each document of the reference stands for this many."""

    def essence(self) -> Request:
        """Without what differs between two checkouts of one project, or only chooses the files."""
        return self._replace(config=None, rules=(), root=None, skip_other_xml=False)


class Settings:
    """The choices that hold for one group of files."""

    def __init__(self, reviewing: bool = False) -> None:
        self.reviewing = reviewing
        self.has_review_rules = reviewing
        self.levels: dict[str, Level] = {}
        self.named: list[str] = []
        """The rules that were chosen by their own id."""
        self.only_listed = False
        """Rules that `levels` does not name are off."""
        self.options: dict[tuple[str, str], Any] = {}
        self.encoding: str | None = None
        self.input_format: str | None = None

    def severity(self, rule: Rule) -> Severity | None:
        """A review runs the review rules alone, as advice. Any other run leaves out those not turned on by id."""
        is_off = self.only_listed or (rule.layer and not self.reviewing)
        level = self.levels.get(rule.id, "off" if is_off else rule.severity)
        if level == "off" or (self.reviewing and not rule.layer):
            return None
        return "warning" if self.reviewing else level

    def options_of(self, rule_set: RuleSet) -> dict[str, Any]:
        return {
            name: self.options.get((rule_set.name, name), option.default) for name, option in rule_set.options.items()
        }


def _load_config(path: str, inputs: cache.Inputs) -> Config:
    from validator.config.config_files import load_config

    return load_config(path, inputs)


class Setup:
    def __init__(self, request: Request, config: Config | None = None) -> None:
        self.request = request
        home = os.path.realpath(os.path.dirname(request.config) if request.config else request.root or os.curdir)
        if config is None and request.config:
            path = os.path.join(home, os.path.basename(request.config))
            config = cache.derived(("config", os.getcwd(), path), lambda inputs: _load_config(path, inputs))
        self.config = config or Config()
        self.locations = Locations(home, self.config.corpus)
        self.language: Language = request.lang or self.config.lang or request.default_lang
        self.limits = Limits(**self.config.limits)
        self.catalog = Catalog([*self.config.rule_sets, *request.rules])
        self._encoding = request.encoding and canonical_encoding(request.encoding)
        if request.encoding and not self._encoding:
            raise SetupError(unknown_encoding(request.encoding))
        if request.input_format and request.input_format not in formats.NAMES:
            raise SetupError(unknown(Text("format", "形式"), request.input_format, formats.NAMES))
        self._overrides = [(index, layer.paths) for index, layer in enumerate(self.config.layers) if layer.paths]
        self._settings: dict[tuple[int, ...], Settings] = {}
        self._by_path: dict[str, Settings] = {}
        self.reference = request.reference or self.config.reference
        self.evidence: Any = None
        """The engine's: what `consistent` checks compare with, or `COUNTING` while that is gathered."""
        self.review_rules = ReviewRules(self.catalog, request.review, request.select, request.ignore)
        self._with_overrides(tuple(index for index, _ in self._overrides))  # refuses every bad choice now

    def settings_for(self, path: str | None) -> Settings:
        if path is None or not self._overrides:
            return self._with_overrides(())
        if path not in self._by_path:
            location = self.locations.of_file(path)
            chosen = tuple(index for index, paths in self._overrides if paths.verdict(location))
            self._by_path[path] = self._with_overrides(chosen)
        return self._by_path[path]

    def identity(self, path: str) -> str:
        """The file's one name: from the configuration's folder, or else the current one, with `/`."""
        return self.identity_of(self.locations.of_file(path))

    def identity_of(self, location: str) -> str:
        if location.startswith(prefix := self.locations.prefix):
            return composed(location[len(prefix) :].replace(os.sep, "/"))
        return composed(relative(location, self.locations.root))

    def files(self) -> list[str]:
        """The configuration and rule files, with all that they extend and include."""
        return [*self.config.files, *self.catalog.files]

    def reader_options(self, format_name: str, settings: Settings) -> dict[str, Any]:
        rule_set = self.catalog.find_set(format_name) if format_name != formats.ANY else None
        return settings.options_of(rule_set) if rule_set else {}

    def paths_in_options(self) -> Iterator[str]:
        """The files and folders that configured options name, such as a DTD."""
        for choice in (choice for layer in self.config.layers for choice in layer.options):
            if self._owner(choice).options[choice.name].type in ("path", "paths"):
                value = choice.value["extend"] if isinstance(choice.value, dict) else choice.value
                names = value if isinstance(value, list) else [value]
                yield from (os.path.normpath(os.path.join(choice.folder, str(name))) for name in names if name)

    def _with_overrides(self, chosen: tuple[int, ...]) -> Settings:
        if chosen not in self._settings:
            settings = Settings(reviewing=bool(self.request.review))
            for index, layer in enumerate(self.config.layers):
                if layer.paths is None or index in chosen:
                    self._apply(layer, settings)
            self._apply_request(settings)
            settings.has_review_rules |= not self.review_rules.named.keys().isdisjoint(settings.levels)
            self._settings[chosen] = settings
        return self._settings[chosen]

    def _apply(self, layer: Layer, settings: Settings) -> None:
        for selector, level, place in layer.levels:
            for rule in self.catalog.select(selector, place):
                if selector == rule.id:
                    settings.named.append(rule.id)
                # A set name or pattern changes the rules that are on. Only its own id turns a rule on.
                if level and (selector == rule.id or settings.severity(rule)):
                    settings.levels[rule.id] = level
                elif selector == rule.id and rule.severity == "off":
                    settings.levels.setdefault(rule.id, "warning")
                if rule.layer and selector == rule.id and settings.severity(rule):
                    self.review_rules.name(rule)
        for choice in layer.options:
            rule_set = self._owner(choice)
            key = (rule_set.name, choice.name)
            current = settings.options.get(key, rule_set.options[choice.name].default)
            settings.options[key] = apply_choice(rule_set, choice, current)
        settings.encoding = layer.encoding or settings.encoding
        settings.input_format = layer.input_format or settings.input_format

    def _owner(self, choice: OptionChoice) -> RuleSet:
        set_name, _, rule_name = choice.owner.partition("/")
        rule_set = self.catalog.find_set(set_name)
        if rule_set is None:
            names = [other.name for other in self.catalog.all_sets()]
            raise SetupError(unknown(Text("rule set", "規則集"), set_name, names), choice.key_place)
        valid: Iterable[str] = rule_set.options
        if rule_name:
            valid = ["severity", *(name for rule in self.catalog.select(choice.owner) for name in rule.options)]
        if choice.name not in valid:
            what = Text(f"{choice.owner} option", f"{choice.owner} のオプション")
            raise SetupError(unknown(what, choice.name, valid), choice.key_place)
        return rule_set

    def _apply_request(self, settings: Settings) -> None:
        settings.encoding = self._encoding or settings.encoding
        if self.request.select:
            kept: dict[str, Level] = {}
            for selector in self.request.select:
                for rule in self.catalog.select(selector):
                    if selector == rule.id:
                        settings.named.append(rule.id)
                    if level := settings.severity(rule) or ("warning" if selector == rule.id else None):
                        kept[rule.id] = level
                        if rule.layer and selector == rule.id:
                            self.review_rules.name(rule)
            settings.levels, settings.only_listed = kept, True
        for rule_id in sorted(self.catalog.ids(self.request.ignore)):  # the order is part of a cache key
            settings.levels[rule_id] = "off"
