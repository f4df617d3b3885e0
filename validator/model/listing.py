"""How a format lists its annotations, so that two versions of a file can be aligned without knowing the format."""

from __future__ import annotations

from bisect import bisect_left
from collections.abc import Hashable, Iterable, Mapping, Sequence
from itertools import pairwise
from typing import Literal, NamedTuple

from validator.model.node import Node
from validator.wording import Text

LAYERS = {
    "sentence": Text("Sentence", "文"),
    "text": Text("Text", "本文"),
    "word": Text("Part of speech", "品詞・活用"),
    "split": Text("Word split", "語の区切り"),
    "reading": Text("Reading", "読み"),
    "boundary": Text("Phrase boundary", "文節・基本句の区切り"),
    "dependency": Text("Dependency", "係り受け"),
    "entity": Text("Named entity", "固有表現"),
    "rel": Text("Rel tag", "格・照応関係"),
    "long-unit": Text("Long unit", "長単位"),
    "segment": Text("Segment", "セグメント"),
    "link": Text("Link", "リンク"),
    "group": Text("Group", "グループ"),
    "element": Text("Element", "要素"),
    "reference": Text("Reference", "参照"),
    "pronunciation": Text("Pronunciation", "発音形"),
    "tag": Text("Transcription tag", "転記タグ"),
    "time": Text("Time", "時刻"),
}
"""The title of each layer, in the order of a report. A CaboCha namespace is a layer too, and is its own title."""


def layer_title(layer: str) -> Text:
    return LAYERS.get(layer) or Text(layer, layer)


class AnnotationType(NamedTuple):
    layer: str
    title: Text
    shape: Literal["unit", "span", "property"]
    """Units divide the whole text, as words do. Spans cover any part of it. A property belongs to its `owner`."""
    fields: tuple[Text, ...] = ()
    """The name of each item of the value. Without names, the first item is a tag, and the others have no order."""
    one_each: bool = False
    """Whether every owner has one. Splitting the owner then explains a new one."""
    secondary: bool = False
    """Whether it repeats another type of its layer. Its changes are shown only where that type has none."""


class Annotation(NamedTuple):
    node: Node
    start: int
    end: int
    """`start` and `end` are offsets in the text. A property has those of its owner, or of its first target."""
    value: tuple[str, ...] = ()
    owner: Node | None = None
    targets: tuple[Node, ...] = ()
    """The units or spans that it refers to."""
    written: Hashable = None
    """The numbers by which the file gives its span or its targets. An edit elsewhere can leave them stale."""
    quote: str = ""
    """A copy of the words that it covers or refers to. It is compared only while those words are the same."""


Annotations = Mapping[AnnotationType, Sequence[Annotation]]

WORD_SPLIT = AnnotationType("split", Text("word split", "語の区切り"), "unit")
BUNSETSU = AnnotationType("boundary", Text("bunsetsu boundary", "文節の区切り"), "unit")
READING = AnnotationType("reading", Text("reading", "読み"), "property", one_each=True)
HEAD = AnnotationType(
    "dependency", Text("head", "係り先"), "property", (Text("dependency type", "係り受けの種類"),), one_each=True
)
ENTITY = AnnotationType("entity", Text("named entity", "固有表現"), "span")
LONG_UNIT = AnnotationType("long-unit", Text("long unit boundary", "長単位の区切り"), "unit")


class AnnotatedText:
    """A sentence, or a document with the annotations that lie in no one sentence. Each format has its subclasses."""

    def __init__(self, node: Node, text: str, lines: tuple[int, int], document: AnnotatedText | None = None) -> None:
        self.node, self.text, self.lines, self.document = node, text, lines, document
        self.id: str | None = None
        self.offset = 0
        """Where a sentence starts in the text of its document, if that has annotations."""
        self.damaged = False
        """Whether its numbering is unreliable. Its annotations are then not listed."""
        self.incomplete = False
        """Whether some of its annotations could not be read. The others are listed."""

    @property
    def is_elsewhere(self) -> bool:
        """Whether it is from another file, and is listed only because an annotation refers to it."""
        return self.lines[0] < 0

    def words(self) -> Sequence[str]:
        """The text in pieces. A change to the text is looked for among whole pieces first."""
        return self.text

    def written(self) -> str:
        """The sentence as the file has it."""
        return ""

    def annotations(self) -> Annotations:
        """List each type in the order of the file. A type without annotations may be left out."""
        return {}


def any_between(lines: Sequence[int], first: int, last: int) -> bool:
    """Tell whether one of some sorted line numbers lies from `first` to `last`."""
    return bisect_left(lines, first) < bisect_left(lines, last + 1)


def units(nodes: Iterable[Node], offsets: Iterable[int]) -> list[Annotation]:
    """List units, given the offset of each and then the length of the text."""
    return [Annotation(node, *bounds) for node, bounds in zip(nodes, pairwise(offsets), strict=False)]


def of(owner: Annotation, *value: str) -> Annotation:
    """Make a property that stands on its owner's line."""
    return Annotation(owner.node, owner.start, owner.end, value, owner.node)


def entities(tags: Iterable[tuple[Annotation, str, bool]]) -> list[Annotation]:
    """Join tagged words into entities. Each word comes with its category, and whether it continues a name."""
    found: list[Annotation] = []
    for word, category, continues in tags:
        if continues and found and (found[-1].end, found[-1].value) == (word.start, (category,)):
            found[-1] = found[-1]._replace(end=word.end)
        else:
            found.append(word._replace(value=(category,)))
    return found
