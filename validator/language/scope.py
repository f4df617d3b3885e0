"""What an expression can name, and what it turned out to use."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from typing import NamedTuple

from validator.errors import Place, Problem
from validator.language.compiled import Option
from validator.language.types import Type
from validator.model import Node
from validator.yamlfile import Located

LET = "\1"
"""On both sides of the name of a `let`, until the writer knows whether it has been worked out. See `INDEX`."""


class Origin(NamedTuple):
    """The field or function that gave a value."""

    name: str
    optional: bool


class Doubt(NamedTuple):
    note: Problem
    settled_by: str | None
    """The field whose test for None, anywhere in the rule, shows that the author knew."""


class Code(NamedTuple):
    """Python source that is safe to paste as an operand, and its type."""

    source: str
    type: Type
    origin: Origin | None = None


class Uses:
    def __init__(self) -> None:
        self.variables: set[str] = set()
        self.certain: set[str] = set()
        """The variables that are read whichever way the conditions go."""
        self.options: set[str] = set()
        self.patterns: set[str] = set()
        """The options that are used as regular expressions."""
        self.rules: dict[str, Place] = {}
        """The rules asked about with `fired`."""
        self.local = True
        """Whether every field that was read depends on the node's signature alone."""
        self.tested: set[str] = set()
        """The fields that are tested for None."""
        self.doubts: set[Doubt] = set()

    def absorb(self, other: Uses) -> None:
        """Take over all but the variables, which belong to the other's scope."""
        self.options |= other.options
        self.patterns |= other.patterns
        self.rules |= other.rules
        self.local &= other.local
        self.tested |= other.tested
        self.doubts |= other.doubts

    def notes(self) -> list[Problem]:
        return [doubt.note for doubt in self.doubts if doubt.settled_by not in self.tested]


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
        self.text_files: dict[str, str] = {}
        """By option, the file that gave it one text as its value."""
        self.searched_options: set[str] = set()
        """Those that stand after `in`."""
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
