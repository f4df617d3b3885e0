"""The text of a node that is made of morphemes, for the formats that have them."""

from __future__ import annotations

from bisect import bisect_left
from itertools import accumulate
from typing import Any

from validator.model.node import Node, cached_fact


class Surfaces(Node):
    morphemes: list[Any]
    """A node that is made of morphemes, such as a sentence."""
    """Each has a `surface`. A subclass declares the field, with its own type."""

    @cached_fact
    def text(self) -> str:
        """its surfaces, joined"""
        return "".join([morpheme.surface for morpheme in self.morphemes])

    @cached_fact
    def offsets(self) -> list[int]:
        """the offset of each morpheme in `text`, followed by the length of `text`"""
        return [0, *accumulate([len(morpheme.surface) for morpheme in self.morphemes])]


def in_sentence(node: Node) -> tuple[str, str, str] | None:
    """Split the text of a node's sentence into the parts before, in and after the node.

    A node that has no words stands for the first word at or after its line. Returns None if there is no such word.
    """
    sentence: Node | None = node
    while sentence and not isinstance(sentence, Surfaces):
        sentence = sentence.holder()
    if not isinstance(sentence, Surfaces) or not sentence.morphemes:
        return None
    words, text, offsets = sentence.morphemes, sentence.text, sentence.offsets
    own = getattr(node, "morphemes", None) or getattr(node.holder(), "morphemes", None)
    first = bisect_left(words, node.line, key=lambda word: word.line)
    if first == len(words):
        return None
    is_word = words[first].line == node.line
    run = own if own and not is_word and own is not words else [words[first]]
    start, end = offsets[run[0].index], offsets[run[-1].index + 1]
    return text[:start], text[start:end], text[end:]
