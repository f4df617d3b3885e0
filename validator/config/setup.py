"""Everything that is decided before any data is read."""

import os
from collections.abc import Iterable, Iterator
from typing import Any, Literal, NamedTuple

from validator import cache, formats, resources
from validator.config.catalog import Catalog
from validator.config.model import ACCEPTED_NAME, Config, Layer, OptionSetting
from validator.config.options import apply_setting, notes_on_setting, unknown_encoding
from validator.config.review_rules import Review, ReviewRules
from validator.diagnostic import Severity
from validator.errors import Problem, SetupError
from validator.language.compiled import SEARCH_RULE, Level, Rule, RuleSet, Search
from validator.paths import Locations, composed, is_within, real_path, relative
from validator.source import canonical_encoding
from validator.wording import Language, Text, unknown

SettingsRole = Literal["rules", "option", "baseline", "reference", "accepted"]
"""The kinds of settings file. "rules" are the configuration and the rule sets, and "option" is what an option names."""


class Request(NamedTuple):
    """What the caller asked for, by flags or arguments."""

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
    """How many documents each one in the reference counts as. Only the examples of rules use it."""
    corpus: tuple[str, ...] | None = None
    """The folders that corpus-wide rules look at, in place of the configured ones."""
    may_match: bool = True
    """False saves making each finding's `baseline_key`, unless the configuration names a baseline."""
    count_tried: bool = False
    """Count the nodes that each house rule is tried on."""
    search: Search | None = None
    """Run this instead of the rules."""
    diff: bool = False
    """Compare each file with its earlier version, instead of running rules."""

    def cache_key(self) -> "Request":
        """Drop what differs between two checkouts of one project, or only chooses the files."""
        return self._replace(config=None, rules=(), root=None, corpus=None, skip_other_xml=False)


class Settings:
    """The severities and options for one group of files: those that the same overrides apply to."""

    def __init__(self, reviewing: bool = False) -> None:
        self.reviewing = reviewing
        self.review_rules: list[str] = []
        """The review rules that were turned on by their own id."""
        self.levels: dict[str, Level] = {}
        self.named: list[str] = []
        """The rules that were chosen by their own id."""
        self.only_listed = False
        """Whether the rules that `levels` does not name are off."""
        self.options: dict[tuple[str, str], Any] = {}
        self.encoding: str | None = None
        self.input_format: str | None = None

    @property
    def has_review_rules(self) -> bool:
        return self.reviewing or bool(self.review_rules)

    def severity(self, rule: Rule) -> Severity | None:
        """Return the rule's severity, or None if it is off.

        A review runs only the review rules, as warnings. In any other run, a review rule must be turned on by its id.
        """
        is_off = self.only_listed or (rule.layer and not self.reviewing)
        level = self.levels.get(rule.id, "off" if is_off else rule.severity)
        if level == "off" or (self.reviewing and not rule.layer):
            return None
        return "warning" if self.reviewing else level

    def options_of(self, rule_set: RuleSet) -> dict[str, Any]:
        return {
            name: self.options.get((rule_set.name, name), option.default) for name, option in rule_set.options.items()
        }


def read_config(path: str) -> Config:
    """Read a configuration, from the cache if none of its files has changed."""

    def load(inputs: cache.Inputs) -> Config:
        from validator.config.config_files import load_config

        return load_config(absolute, inputs)

    absolute = os.path.join(real_path(os.path.dirname(path)), os.path.basename(path))
    return cache.derived(("config", os.getcwd(), absolute), load)


class Setup:
    """The request with its configuration and rule sets. It cannot be changed: make another one instead."""

    def __init__(self, request: Request, config: Config | None = None) -> None:
        home = real_path(os.path.dirname(request.config) if request.config else request.root or os.curdir)
        self.config = config or (read_config(request.config) if request.config else Config())
        self.request = request._replace(
            may_match=request.may_match or bool(self.config.baseline),
            count_tried=request.count_tried and bool(self.config.rule_sets or request.rules),
        )
        self.locations = Locations(home, self.config.corpus)
        self.language: Language = request.lang or self.config.lang or request.default_lang
        self.limits = self.config.limits
        self.corpus = self.config.corpus if request.corpus is None else request.corpus
        self.catalog = Catalog([*self.config.rule_sets, *request.rules], request.search)
        self._encoding = request.encoding and canonical_encoding(request.encoding)
        if request.encoding and not self._encoding:
            raise SetupError(unknown_encoding(request.encoding))
        if request.input_format and request.input_format not in formats.NAMES:
            raise SetupError(unknown(Text("format", "形式"), request.input_format, formats.NAMES))
        self._overrides = [(index, layer.paths) for index, layer in enumerate(self.config.layers) if layer.paths]
        self._settings: dict[tuple[int, ...], Settings] = {}
        self._by_path: dict[str, Settings] = {}
        self.reference = request.reference or self.config.reference
        self.accepted_path = os.path.join(home, ACCEPTED_NAME)
        everywhere = self._with_overrides(tuple(index for index, _ in self._overrides))  # refuses every bad value now
        self.review_rules = ReviewRules(self.catalog, request.review, request.select, everywhere.review_rules)

    def __setattr__(self, name: str, value: object) -> None:
        # A frozen dataclass would do the same, but importing dataclasses slows every start.
        if name in vars(self) or "review_rules" in vars(self):
            raise AttributeError(f"a Setup is frozen: cannot set {name}")
        super().__setattr__(name, value)

    def with_corpus(self, folders: Iterable[str]) -> "Setup":
        return Setup(self.request._replace(corpus=tuple(folders)), self.config)

    def settings_for(self, path: str | None) -> Settings:
        if path is None or not self._overrides:
            return self._with_overrides(())
        if path not in self._by_path:
            location = self.locations.of_file(path)
            chosen = tuple(index for index, paths in self._overrides if paths.matches(location))
            self._by_path[path] = self._with_overrides(chosen)
        return self._by_path[path]

    def identity(self, path: str) -> str:
        """Return the name that identifies a file: its location from the project's folder, with `/`."""
        return self.identity_of(self.locations.of_file(path))

    def identity_of(self, location: str) -> str:
        if location.startswith(prefix := self.locations.prefix):
            return composed(location[len(prefix) :].replace(os.sep, "/"))
        return composed(relative(location, self.locations.root))

    def settings_files(self, *roles: SettingsRole) -> list[str]:
        """List the files that say how the corpus is checked: those of some roles, or all. Some may not exist."""
        by_role: dict[SettingsRole, Iterable[str | None]] = {
            "rules": (*self.config.files, *self.catalog.files),
            "option": self._paths_in_options(),
            "baseline": [self.config.baseline],
            "reference": [self.config.reference, self.request.reference],
            "accepted": [self.accepted_path],
        }
        return [path for role in roles or by_role for path in by_role[role] if path]

    def digest(self, settings: Settings) -> bytes:
        """Hash all that can change the result for a file with these settings. Another checkout has the same hash.

        It is made of whole things, less the parts that cannot matter, so that a new key or field is in it by default.
        """
        # The layers are in `settings`, and rule files count by their bytes. The rest only chooses or hides.
        config = self.config._replace(
            files=(), layers=(), include=(), exclude=(), corpus=(), baseline=None, reference=None, strict=False
        )
        named = [*map(os.path.abspath, self.request.rules)]
        rule_files = [pair for pair in self.catalog.files.items() if not is_within(pair[0], resources.RULES)]
        facts = ascii((self.request.cache_key(), config, vars(settings), named, rule_files))
        return cache.digest(facts.replace(ascii(self.locations.prefix)[1:-1], "").encode())

    def notes(self) -> list[Problem]:
        """List what the settings say that is valid, but probably not what was meant."""
        sets = () if self.request.search else self.catalog.user_sets
        notes = cache.notes() + [note for rule_set in sets for note in rule_set.notes]
        for setting in (setting for layer in self.config.layers for setting in layer.options):
            notes += [Problem(text, setting.place) for text in notes_on_setting(self._owner(setting), setting)]
        return notes + [note for rule_set in sets for note in self.label_notes(rule_set)]

    def label_notes(self, rule_set: RuleSet) -> Iterable[Problem]:
        """Note the labels that a set names, but that no file of the project may have."""
        if not rule_set.labels:
            return ()
        from validator.config.labels import notes_on_labels

        groups = [self._with_overrides(chosen) for chosen in [(), *((index,) for index, _ in self._overrides)]]
        owners = [rule_set, *(one for one in self.catalog.sets_for(rule_set.format) if one.builtin)]
        return notes_on_labels(rule_set, owners, [group.options for group in groups if group.options])

    def house_rules(self) -> list[str]:
        """List the user's rules that are on in some group of files, and that look at nodes."""
        rules = (rule for rule_set in self.catalog.user_sets for rule in rule_set.rules)
        groups = [self.settings_for(None), *self._settings.values()]
        return [
            rule.id
            for rule in rules
            if any(settings.severity(rule) for settings in groups)
            and any(check.method != "syntax" for check in rule.checks)
        ]

    def reader_options(self, format_name: str, settings: Settings) -> dict[str, Any]:
        rule_set = self.catalog.find_set(format_name) if format_name != formats.ANY else None
        return settings.options_of(rule_set) if rule_set else {}

    def _paths_in_options(self) -> Iterator[str]:
        """Yield the files and folders that configured options name, such as a DTD."""
        for setting in (setting for layer in self.config.layers for setting in layer.options):
            if self._owner(setting).options[setting.name].type in ("path", "paths"):
                value = setting.value["extend"] if isinstance(setting.value, dict) else setting.value
                names = value if isinstance(value, list) else [value]
                yield from map(setting.path_of, filter(None, names))

    def _with_overrides(self, chosen: tuple[int, ...]) -> Settings:
        if chosen not in self._settings:
            settings = Settings(reviewing=bool(self.request.review))
            for index, layer in enumerate(self.config.layers):
                if layer.paths is None or index in chosen:
                    self._apply(layer, settings)
            self._apply_request(settings)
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
                    settings.review_rules.append(rule.id)
        for setting in layer.options:
            rule_set = self._owner(setting)
            key = (rule_set.name, setting.name)
            current = settings.options.get(key, rule_set.options[setting.name].default)
            settings.options[key] = apply_setting(rule_set, setting, current)
        settings.encoding = layer.encoding or settings.encoding
        settings.input_format = layer.input_format or settings.input_format

    def _owner(self, setting: OptionSetting) -> RuleSet:
        set_name, _, rule_name = setting.owner.partition("/")
        rule_set = self.catalog.find_set(set_name)
        if rule_set is None:
            names = [other.name for other in self.catalog.all_sets()]
            raise SetupError(unknown(Text("rule set", "規則集"), set_name, names), setting.key_place)
        valid: Iterable[str] = rule_set.options
        if rule_name:
            valid = ["severity", *(name for rule in self.catalog.select(setting.owner) for name in rule.options)]
        if setting.name not in valid:
            what = Text(f"{setting.owner} option", f"{setting.owner} のオプション")
            raise SetupError(unknown(what, setting.name, valid), setting.key_place)
        return rule_set

    def _apply_request(self, settings: Settings) -> None:
        settings.encoding = self._encoding or settings.encoding
        if self.request.search:
            settings.levels, settings.only_listed, settings.review_rules = {SEARCH_RULE: "warning"}, True, []
        if self.request.select:
            kept: dict[str, Level] = {}
            for selector in self.request.select:
                for rule in self.catalog.select(selector):
                    if selector == rule.id:
                        settings.named.append(rule.id)
                    if level := settings.severity(rule) or ("warning" if selector == rule.id else None):
                        kept[rule.id] = level
                        if rule.layer and selector == rule.id:
                            settings.review_rules.append(rule.id)
            settings.levels, settings.only_listed = kept, True
            selected = self.catalog.ids(self.request.select)
            settings.review_rules = [rule_id for rule_id in settings.review_rules if rule_id in selected]
        ignored = sorted(self.catalog.ids(self.request.ignore))  # the order is part of a cache key
        settings.levels |= dict.fromkeys(ignored, "off")
        settings.review_rules = [rule_id for rule_id in settings.review_rules if rule_id not in ignored]
