"""The names that an expression can use, and a record of those that it did use."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from typing import TYPE_CHECKING, NamedTuple

from validator.errors import Place, Problem
from validator.language.compiled import LabelUse, Option
from validator.language.types import Type
from validator.model import Node
from validator.yamlfile import Located

if TYPE_CHECKING:
    from validator.language.translator import Translator

LET = "\1"
"""Delimits the name of a `let` in generated code, until the writer knows whether it is a value or a lazy call."""


class Origin(NamedTuple):
    """The field or function that gave a value."""

    name: str
    optional: bool


class PendingNote(NamedTuple):
    note: Problem
    unless_tested: str | None
    """The note is dropped if the rule tests this field for None anywhere, as the author then knows it can be."""


class Code(NamedTuple):
    """Python source that is safe to paste as an operand, and its type."""

    source: str
    type: Type
    origin: Origin | None = None


class Uses:
    def __init__(self) -> None:
        self.variables: set[str] = set()
        self.always_read: set[str] = set()
        """The variables that are always read, whatever the conditions evaluate to."""
        self.options: set[str] = set()
        self.patterns: set[str] = set()
        """The options that are used as regular expressions."""
        self.rules: dict[str, Place] = {}
        """The rules that are named in `fired` or `silent_after`, and where."""
        self.local = True
        """Whether every field read is marked `LOCAL`, so that nodes with the same signature give the same result."""
        self.earlier = False
        """Whether it looks at the earlier version of the file."""
        self.tested: set[str] = set()
        """The fields that are tested for None."""
        self.pending_notes: set[PendingNote] = set()
        self.labels: set[LabelUse] = set()

    def merge(self, other: Uses) -> None:
        """Add everything that `other` uses except its variables, which belong to its own scope."""
        self.options |= other.options
        self.patterns |= other.patterns
        self.rules |= other.rules
        self.local &= other.local
        self.earlier |= other.earlier
        self.tested |= other.tested
        self.pending_notes |= other.pending_notes
        self.labels |= other.labels

    def notes(self) -> list[Problem]:
        return [pending.note for pending in self.pending_notes if pending.unless_tested not in self.tested]


class Definition(NamedTuple):
    parameters: tuple[str, ...] | None
    """The names of the parameters, or None if it defines a constant."""
    body: str
    where: Located


class SetScope:
    """The names that all rules of a set share, and the module-level Python that they need."""

    def __init__(self, name: str, kinds: Mapping[str, type[Node]], trusted: bool) -> None:
        self.name = name
        self.kinds = kinds
        self.trusted = trusted
        """Whether the set is built in. Only other sets run under limits on time and size."""
        self.options: dict[str, Option] = {}
        self.text_files: dict[str, str] = {}
        """For each option whose value is one string read from a file, the name of that file."""
        self.searched_options: set[str] = set()
        """The options that are used on the right of `in`."""
        self.definitions: dict[str, Definition] = {}
        self.instances: dict[tuple[str, tuple[Type, ...]], tuple[Code, Translator]] = {}
        self.translated: list[Translator] = []
        """The expressions of the check that is being compiled. Those of a built-in set are not kept."""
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
        """Return a module-level name for a value, so that it is computed only once, before any data is read."""
        if source not in self._hoisted:
            self._hoisted[source] = self.declare(lambda name: f"{name} = {source}")
        return self._hoisted[source]

    def rule_id(self, name: str) -> str:
        return name if "/" in name else f"{self.name}/{name}"
