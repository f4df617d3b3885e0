"""Tags that few files have. One search of the text shows whether any line needs a closer look."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Sequence
from typing import Annotated

from validator.diagnostic import Span
from validator.formats.knp import nodes
from validator.formats.knp.tags import Feature
from validator.formats.knp.words import TAG_NAMES
from validator.model import Node
from validator.model.typing_slips import narrow, whole_number

_DISCOURSE = "談話関係"
_LINK = re.compile(r"(?P<sid>[^/]+)/(?P<id>[0-9]+)/(?P<label>[^/]+)")
_TAG_LIKE = re.compile(
    rf"<(?!rel |NE:|memo |NE-OPTIONAL:|mode |{_DISCOURSE}:)[^<>:：=]{{1,30}}+"
    r'(?:="|[:：](?:[A-Z,]++[:：]|[^<>/:]++/[0-9]++/))'
)
_SHAPES = {
    "rel": r" ?(?:type|target)=",
    "memo": r" ?text=",
    "mode": r" ?rel=",
    "NE-OPTIONAL": r":[A-Z,]+:[0-9]>",
    "NE": r":[A-Z]+:",
    _DISCOURSE: r":[^/:]+/[0-9]+/",
}
"""What follows the name of each tag."""


class DiscourseLink(Feature):
    """One `sid/id/label` of a `<談話関係:…>` on a phrase line. Semicolons divide them."""

    kind = "discourse"
    owner: Annotated[nodes.Phrase, "the phrase whose line it is on"]
    text: Annotated[str, "this link as written"]
    sid: Annotated[str | None, "the S-ID of the sentence that it points into; None if the link is malformed"]
    id: Annotated[int | None, "the number of the phrase that it points at; None if the link is malformed"]
    label: Annotated[str, "the relation, such as `条件`"]
    named: Annotated[Sequence[nodes.Sentence], "the sentences that have that S-ID"]
    namesakes: Annotated[int, "how many they are"]
    target_sentence: Annotated[nodes.Sentence | None, "that sentence, if there is exactly one"]
    phrase: Annotated[nodes.Phrase | None, "the phrase that it points at, if it exists and its sentence is undamaged"]
    start: int
    """Within `written`."""

    def __init__(self, owner: nodes.Phrase, position: int, start: int, text: str) -> None:
        super().__init__(owner, position, _DISCOURSE)
        self.start, self.text = start, text
        link = _LINK.fullmatch(text)
        self.sid, self.id, self.label = (link[1], whole_number(link[2]), link[3]) if link else (None, None, "")

    def locate(self, field: str) -> Span:
        link = _LINK.fullmatch(self.text)
        start, end = link.span(field) if link and field in _LINK.groupindex else (0, len(self.text))
        return self._within(self.start + start, self.start + end)

    def anchor(self) -> str:
        return f"{self.owner.core} {self.text}"

    def references(self) -> Iterable[tuple[Span, Node]]:
        target = self.phrase or self.target_sentence
        return [(self.locate("text"), target)] if target else []


class UnknownTag(Feature):
    """A feature that has the form of a tag, but that readers do not take for it."""

    kind = "unknown_tag"
    name: Annotated[str, "the text that stands where the tag has its name"]
    shaped_like: Annotated[str, "that tag: `rel`, `memo`, `mode`, `NE`, `NE-OPTIONAL` or `談話関係`"]


def discourse_links(text: str, phrases: Iterable[nodes.Phrase]) -> Iterator[DiscourseLink]:
    opening = f"<{_DISCOURSE}:"  # one character is searched for many times faster
    for phrase in phrases if _DISCOURSE[0] in text and opening in text else ():
        for position, (name, start, end) in enumerate(phrase.pieces if opening in phrase.raw else ()):
            if name == _DISCOURSE:
                for link in re.finditer("[^;]+", phrase.raw[start + len(opening) : end - 1]):
                    yield DiscourseLink(phrase, position, len(opening) + link.start(), link[0])


def unknown_tags(text: str, owners: Iterable[nodes.FeatureLine]) -> Iterator[UnknownTag]:
    for owner in sorted(owners, key=lambda owner: owner.line) if _TAG_LIKE.search(text) else ():
        for position, (name, start, end) in enumerate(owner.pieces if _TAG_LIKE.search(owner.raw) else ()):
            tag_like = name not in TAG_NAMES and _TAG_LIKE.match(owner.raw, start)
            if tag_like and (tag := _by_shape(owner, position, owner.raw[start:end])):
                yield tag


def _by_shape(owner: nodes.FeatureLine, position: int, written: str) -> UnknownTag | None:
    for known, shape in _SHAPES.items():
        if match := re.match(f"<( ?[^ :=]+?){shape}", narrow(written)):
            tag = UnknownTag(owner, position, written[1 : match.end(1)])
            tag.shaped_like = known
            return tag
    return None
