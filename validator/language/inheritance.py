"""A check's keys, together with those that it inherits from its rule."""

from __future__ import annotations

from typing import Any, NamedTuple

from validator.language.syntax import CheckSpec
from validator.yamlfile import Located

_ATTRIBUTES = {"assert": "assert_", "schema": "schema_"}


class Setting(NamedTuple):
    value: Any
    where: Located


class Inherited:
    def __init__(self, *levels: tuple[CheckSpec, Located]) -> None:
        self._levels = levels
        self.where = levels[-1][1]

    def layers(self, key: str) -> list[Setting]:
        """The rule's value and then the check's, for keys that add up."""
        values = ((getattr(spec, _ATTRIBUTES.get(key, key)), where) for spec, where in self._levels)
        return [Setting(value, where.child(key)) for value, where in values if value is not None]

    def get(self, key: str) -> Setting:
        """The check's value, else the rule's, else None."""
        layers = self.layers(key)
        return layers[-1] if layers else Setting(None, self.where)
