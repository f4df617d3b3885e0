"""The rules that need lxml, which browsers lack: XPath, and validation by a DTD or RELAX NG schema."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from validator.config.model import Layer, OptionSetting
from validator.config.setup import Setup
from validator.language.compiled import Rule
from validator.wording import Text

_SCHEMA_OPTION = ("gda", "schema")
_XPATH = Text("it uses XPath", "XPath を使うため")
_SCHEMA = Text("it uses a DTD or RELAX NG schema", "DTD や RELAX NG のスキーマを使うため")


class Unchecked(NamedTuple):
    rule: str
    format: str
    reason: Text

    @property
    def text(self) -> Text:
        return Text(f"{self.rule} ({self.reason.en})", f"{self.rule}({self.reason.ja})")


def _find(setup: Setup) -> list[Unchecked]:
    """List the rules that the page cannot run, whether they are on or off."""
    found: dict[str, Unchecked] = {}
    for choice in _schema_choices(setup):
        name = choice.owner.partition("/")[0]
        for rule in setup.catalog.select(name):
            if choice.name in rule.options:
                found[rule.id] = Unchecked(rule.id, name, _SCHEMA)
    own = [(rule, rule_set.format) for rule_set in setup.catalog.user_sets for rule in rule_set.rules]
    pending = [Unchecked(rule.id, name, _XPATH) for rule, name in own if _uses_xpath(rule)]
    pending += found.values()
    for entry in pending:  # grows, as a rule that looks at another's findings cannot run without it
        found[entry.rule] = entry
        reason = Text(f"it depends on {entry.rule}", f"{entry.rule} の結果を使うため")
        met = {other.rule for other in pending}
        pending += [
            Unchecked(rule.id, name, reason) for rule, name in own if entry.rule in rule.after and rule.id not in met
        ]
    return sorted(found.values())


def wanted(setup: Setup) -> list[Unchecked]:
    """List the rules that the page cannot run, and that the command would run on some file."""
    return [entry for entry in _find(setup) if _is_on(entry, setup)]


def _is_on(entry: Unchecked, setup: Setup) -> bool:
    request, catalog = setup.request, setup.catalog
    if entry.rule in catalog.ids(request.ignore) or (request.select and entry.rule not in catalog.ids(request.select)):
        return False
    overrides = [choice for layer in setup.config.layers if layer.paths for choice in layer.levels]
    turned_on = any(choice.selector == entry.rule and choice.level != "off" for choice in overrides)
    return turned_on or setup.settings_for(None).severity(catalog.rule(entry.rule)) is not None


def without_them(setup: Setup) -> Setup:
    if not (rules := [entry.rule for entry in _find(setup)]):
        return setup
    blanks = tuple(choice._replace(value="") for choice in _schema_choices(setup))
    config = setup.config._replace(layers=(*setup.config.layers, Layer(None, (), blanks)))
    return Setup(setup.request._replace(ignore=(*setup.request.ignore, *rules)), config)


def _uses_xpath(rule: Rule) -> bool:
    return any(check.method == "xpath" for check in rule.checks)


def _schema_choices(setup: Setup) -> Iterator[OptionSetting]:
    for choice in (choice for layer in setup.config.layers for choice in layer.options if choice.value):
        if (choice.owner.partition("/")[0], choice.name) == _SCHEMA_OPTION:
            yield choice
