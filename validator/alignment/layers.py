"""The node kind `layer`, by which a rule sees that an edit has removed a layer of annotation."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from typing import Annotated

from validator.alignment.versions import NEW, OLD, Alignment, TextPair
from validator.diagnostic import Span
from validator.model.listing import layer_title
from validator.model.node import Node, cached_fact, fact
from validator.wording import Label, Text


class EditedLayer(Node):
    """A layer of annotation that the file had before an edit. Without an earlier version there are none."""

    kind = "layer"
    name: Annotated[str, "its name, as `annolint diff` gives it: `rel`, `entity`, `dependency`, a namespace and so on"]
    sentences: Annotated[int, "how many undamaged sentences both versions have"]
    document: Annotated[Node, "the file's first document"]
    pairs: Sequence[TextPair]

    @fact
    def title(self) -> Text:
        """its name in the language of the message"""
        return layer_title(self.name)

    @fact
    def remains(self) -> bool:
        """whether the file still has an annotation of this layer"""
        return any(self._nodes(pair, NEW) for pair in self.pairs)

    @cached_fact
    def earlier_counts(self) -> list[int]:
        """how many annotations of it each of those sentences had, leaving out the ones that had none"""
        nodes = (node for pair in self.pairs for node in self._nodes(pair, OLD))
        return [*Counter(node.own_sentence() for node in nodes).values()]

    def _nodes(self, pair: TextPair, side: int) -> list[Node]:
        listed = pair.listed(side).items()
        return [one.node for type, found in listed if type.layer == self.name and not type.secondary for one in found]

    def span(self) -> Span:
        return Span.of(self.line, 0, 0)

    def stands_for(self) -> str:
        return self.name


def edited_layers(alignment: Alignment) -> Iterator[EditedLayer]:
    """Yield the layers of the edited sentences and of the documents. An edit cannot have removed any other."""
    sentences = [pair for pair in alignment.sentences if pair.new and not pair.new.is_elsewhere]
    if not (sentences and (first := sentences[0].new) and first.document):
        return
    edited = [*(pair for pair in sentences if pair.edited), *(pair for pair in alignment.documents if pair.new)]
    pairs = [*edited, *(pair for pair in sentences if not pair.edited)]
    in_both = sum(bool(pair.old and not pair.damaged) for pair in sentences)
    for name in dict.fromkeys(type.layer for pair in edited for type, found in pair.listed(OLD).items() if found):
        if name != "sentence":  # memos and comments
            layer = EditedLayer()
            layer.name, layer.pairs, layer.sentences = Label(name), pairs, in_both
            layer.document, layer.line = first.document.node, first.lines[0]
            yield layer
