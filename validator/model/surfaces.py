"""The text of a node that is made of morphemes, for the formats that have them."""

from __future__ import annotations

from itertools import accumulate
from typing import Any

from validator.model.node import Node, cached_fact


class Surfaces(Node):
    morphemes: list[Any]
    """Each has a `surface`. A subclass declares the field, with its own type."""

    @cached_fact
    def text(self) -> str:
        """its surfaces, joined"""
        return "".join([morpheme.surface for morpheme in self.morphemes])

    @cached_fact
    def offsets(self) -> list[int]:
        """where each morpheme starts in `text`, and lastly the length of `text`"""
        return [0, *accumulate([len(morpheme.surface) for morpheme in self.morphemes])]
