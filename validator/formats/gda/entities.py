"""Refuse runaway entities before the parser expands them."""

from __future__ import annotations

import re
from collections import Counter

from validator.diagnostic import Span
from validator.model import LimitExceeded

_REFERENCE = re.compile(r"&([^#;&<\s][^;&<\s]*+);")
_MOST_NESTING_ENTITIES = 200
"""Bounds how deep entities can nest. Older versions of expat overflow the C stack on a long chain."""


class EntityBudget:
    def __init__(self, limit: int) -> None:
        self._limit = limit
        self._values: dict[str, str] = {}
        self._nesting = 0

    def declare(self, name: str, value: str, span: Span) -> None:
        self._values.setdefault(name, value)
        self._nesting += _REFERENCE.search(value) is not None
        if self._nesting > _MOST_NESTING_ENTITIES:
            raise LimitExceeded("entity_expansion", span)

    def check(self, body: str, span: Span) -> None:
        sizes: dict[str, int] = {}

        def added_by(text: str) -> int:
            return sum(size(name) * count for name, count in Counter(_REFERENCE.findall(text)).items())

        def size(name: str) -> int:
            if name not in sizes:
                sizes[name] = 0  # an entity that names itself is the parser's to report
                value = self._values.get(name, "")
                sizes[name] = min(len(value) + added_by(value), self._limit + 1)
            return sizes[name]

        if self._values and added_by(body) > self._limit:
            raise LimitExceeded("entity_expansion", span)
