"""What an expression can name, and what it turned out to use."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from typing import NamedTuple

from validator.errors import Place
from validator.language.compiled import Option
from validator.language.types import Type
from validator.model import Node
from validator.yamlfile import Located


class Code(NamedTuple):
    """Python source that is safe to paste as an operand, and its type."""

    source: str
    type: Type


class Uses:
    def __init__(self) -> None:
        self.variables: set[str] = set()
        self.options: set[str] = set()
        self.patterns: set[str] = set()
        """The options that are used as regular expressions."""
        self.rules: dict[str, Place] = {}
        """The rules asked about with `fired`."""
        self.local = True
        """Whether every field that was read depends on the node's signature alone."""

    def absorb(self, other: Uses) -> None:
        """Take over all but the variables, which belong to the other's scope."""
        self.options |= other.options
        self.patterns |= other.patterns
        self.rules |= other.rules
        self.local &= other.local


class Definition(NamedTuple):
    parameters: tuple[str, ...] | None
    """None for a constant."""
    body: str
    where: Located


class SetScope:
    """The names that all rules of a set share, and the module-level Python that they need."""

    def __init__(self, name: str, kinds: Mapping[str, type[Node]], trusted: bool) -> None:
        self.name = name
        self.kinds = kinds
        self.trusted = trusted
        """Built in, so it runs without a meter."""
        self.options: dict[str, Option] = {}
        self.definitions: dict[str, Definition] = {}
        self.instances: dict[tuple[str, tuple[Type, ...]], tuple[Code, Uses]] = {}
        self.expanding: list[str] = []
        self.prelude: list[str] = []
        self._prefix = f"s{name.encode().hex()}"
        self._hoisted: dict[str, str] = {}

    def declare(self, statement: Callable[[str], str]) -> str:
        """Add a module-level statement that binds a fresh name, and return the name."""
        name = f"{self._prefix}_{len(self.prelude)}"
        self.prelude.append(statement(name))
        return name

    def hoist(self, source: str) -> str:
        """A name for a value that is worked out once, before any data is read."""
        if source not in self._hoisted:
            self._hoisted[source] = self.declare(lambda name: f"{name} = {source}")
        return self._hoisted[source]

    def rule_id(self, name: str) -> str:
        return name if "/" in name else f"{self.name}/{name}"
