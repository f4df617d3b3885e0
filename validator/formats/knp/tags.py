"""The features of a line, and the tags that annotators add: rel, mode, memo, NE and discourse links."""

from __future__ import annotations

import re
from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache
from typing import Annotated, Any

from validator.diagnostic import Span
from validator.formats.knp import features, nodes
from validator.formats.knp.words import TAG_NAMES
from validator.model import LOCAL, Node, cached_fact, fact
from validator.model.node import Aligned, Dangling
from validator.model.typos import to_half_width, whole_number

MODE_TAG = r'<mode rel="(?P<type>[^"]+)"(?:>(?P<text>[^<>]*)</mode>| [a-z]+="(?P<value>[^"]*)"/>)'
REL_ATTRIBUTES = ("type", "mode", "target", "sid", "id")

_DISCOURSE = "談話関係"
_LINK = r"(?P<sid>[^/]+)/(?P<id>[0-9]+)/(?P<label>[^/]+)"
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
"""For each tag, a pattern for the text that follows its name."""


@lru_cache(maxsize=512)
def family_of(rel_type: str) -> str:
    return "=" if rel_type.startswith("=") else rel_type.removesuffix("≒")


class Feature(Node):
    """Any `<…>` on a unit or morpheme line."""

    kind = "feature"
    owner: Annotated[nodes.FeatureLine, "the bunsetsu, phrase or morpheme whose line it is on"]
    name: Annotated[str, "the text before its first `:`; for a tag `rel`, `mode`, `memo`, `NE` or `NE-OPTIONAL`"]
    on: Annotated[str, "the kind of its owner: `bunsetsu`, `phrase` or `morpheme`"]
    position: int

    def __init__(self, owner: nodes.FeatureLine, position: int, name: str) -> None:
        self.owner = owner
        self.line = owner.line
        self.position = position
        self.name = name
        self.on = owner.kind

    @fact
    def sentence(self) -> nodes.Sentence:
        """the sentence"""
        return self.owner.sentence

    @fact
    def written(self) -> str:
        """the whole feature as written, with `<` and `>`"""
        _, start, end = self.owner.slices[self.position]
        return self.owner.raw[start:end]

    @fact
    def value(self) -> str:
        """the text after its first `:`"""
        return self.written[len(self.name) + 2 : -1]

    def span(self) -> Span:
        return Span.of(self.line, *self.owner.slices[self.position][1:])

    def _within(self, start: int, end: int) -> Span:
        """The span of a slice of `written`, or of the whole feature if the slice is empty."""
        offset = self.owner.slices[self.position].start
        return Span.of(self.line, offset + start, offset + end) if start < end else self.span()

    def locate(self, field: str) -> Span:
        if field == "name":
            return self._within(1, 1 + len(self.name))
        return self._within(len(self.name) + 2, len(self.written) - 1) if field == "value" else self.span()

    def container(self) -> Node:
        return self.owner

    def baseline_text(self) -> str:
        return f"{self._owner_text()} {self.written}"

    def _owner_text(self) -> str | None:
        return self.owner.text if isinstance(self.owner, nodes.Unit) else self.owner.baseline_text()

    def fault_value(self, field: str | None) -> Any:
        if field in (None, "written"):
            return re.sub(' s?id="[^"]*"', "", self.written)
        return self.name, super().fault_value(field)


class Tag(Feature):
    """A rel, mode or memo tag, on any line. Outside a `+` line it is only a `tag`, not a `rel`, `mode` or `memo`."""

    kind = "tag"


class Rel(Tag, Aligned):
    """A `<rel …/>` on a `+` line."""

    kind = "rel"
    owner: Annotated[nodes.Phrase, "the phrase whose line it is on"]
    type: Annotated[str, "the relation, such as `ガ`; empty if missing"]
    mode: Annotated[str | None, "how it joins the earlier rels of its family: `AND`, `OR` or `？`"]
    target: Annotated[str, "the text of what it points at; empty if missing"]
    sid: Annotated[str | None, "the S-ID of the target's sentence; None if the target is outside the text"]
    id: Annotated[int | None, "the number of the target phrase; None if missing or not digits"]
    id_text: Annotated[str | None, "`id` as written"]
    attributes: Annotated[Sequence[str], "the names of its attributes, in their order"]
    family: Annotated[str, "its group of types: `=` if the type starts with `=`, else the type without `≒`"]
    rank: Annotated[int, "how many earlier rels of the line have its type"]
    family_rank: Annotated[int, "how many earlier rels of the line are of its family"]
    family_size: Annotated[int, "how many rels of the line are of its family"]
    named: Annotated[Sequence[nodes.Sentence], "the sentences that have the S-ID that it names"]
    namesakes: Annotated[int, "how many sentences have the S-ID that it names"]
    target_sentence: Annotated[nodes.Sentence | None, "the sentence with that S-ID, if there is exactly one"]
    phrase: Annotated[nodes.Phrase | None, "the phrase that it points at, if it exists and its sentence is undamaged"]
    is_core: Annotated[bool, "whether `target` is exactly the `core` of the phrase that it points at"]

    def _attributes(self) -> list[tuple[str, str, int]]:
        found = features.attributes(self.owner.raw, self.owner.slices[self.position])
        return found if isinstance(found, list) else []

    @fact
    def written_attributes(self) -> dict[str, str]:
        """a map from each attribute's name to the attribute as written, such as `id="2"`"""
        written = (f'{name}="{value}"' for name, value, _ in self._attributes())
        return dict(zip(self.attributes, written, strict=True))

    def locate(self, field: str) -> Span:
        name = {"id_text": "id", "phrase": "id", "target_sentence": "sid", "family": "type"}.get(field, field)
        if name not in self.attributes:
            return self.span()
        key, value, key_start = self._attributes()[self.attributes.index(name)]
        start = key_start + len(f'{key}="')
        return Span.of(self.line, start, start + len(value)) if value else Span.of(self.line, key_start, start + 1)

    def baseline_text(self) -> str:
        pointed_at = self.phrase.core if self.phrase else self.id_text
        return f"{self.owner.core} {self.type} {self.mode} {self.target} {self.sid} {pointed_at}"

    def references(self) -> Iterable[tuple[Span, Node]]:
        target = self.phrase or self.target_sentence
        return [(self.span(), target)] if target else []

    def fault_value(self, field: str | None) -> Any:
        if field in (None, "written"):
            return self.type, self.fault_value("id")
        if field in ("id", "id_text", "phrase"):
            return self.target, _pointed_at(self, self.id_text)
        if field in ("sid", "target_sentence"):
            return None if self.named else self.sid
        return super().fault_value(field)


class Mode(Tag):
    """A `<mode rel="ガ">AND</mode>` or `<mode rel="ガ" value="AND"/>` on a `+` line."""

    kind = "mode"
    owner: Annotated[nodes.Phrase, "the phrase whose line it is on"]
    type: Annotated[str, "the type of relation that it applies to"]

    @fact
    def family(self) -> str:
        """the `family` of that type, as for a rel"""
        return family_of(self.type)

    @fact
    def value(self) -> str:
        """`AND`, `OR` or `？`"""
        match = re.fullmatch(MODE_TAG, self.written)
        return (match["text"] or match["value"] or "") if match else ""

    def locate(self, field: str) -> Span:
        match = re.fullmatch(MODE_TAG, self.written)
        if match is None or field not in ("type", "value"):
            return self.span()
        return self._within(*match.span("text" if field == "value" and match["text"] else field))


class Memo(Tag):
    """A `<memo text="…"/>` on a `+` line."""

    kind = "memo"
    owner: Annotated[nodes.Phrase, "the phrase whose line it is on"]

    @fact
    def text(self) -> str:
        """what the annotator noted"""
        return self.written[len('<memo text="') : -len('"/>')]

    def locate(self, field: str) -> Span:
        return self._within(len('<memo text="'), len(self.written) - len('"/>')) if field == "text" else self.span()


class NamedEntity(Feature, Aligned):
    """An `<NE:…>` or `<NE-OPTIONAL:…>` on a phrase or morpheme line. KNP's copies on `*` lines are left out."""

    kind = "ne"
    name: Annotated[str, "`NE` or `NE-OPTIONAL`", LOCAL]
    on: Annotated[str, "the kind of its owner: `phrase` or `morpheme`", LOCAL]
    category: Annotated[str, "the text between the first and second `:`", LOCAL]
    text: Annotated[
        str, "the text after the category: on a phrase the name, on a morpheme a position like `head`", LOCAL
    ]
    signature: object

    def __init__(self, owner: nodes.FeatureLine, position: int, parts: tuple[str, str, str, str]) -> None:
        self.owner, self.line, self.position = owner, owner.line, position
        self.name, self.category, self.text, self.on = self.signature = parts

    @cached_fact
    def starts(self) -> list[int]:
        """the offsets in the sentence's text at which the name starts, if it then ends inside the tagged phrase"""
        phrase, found = self.owner, list[int]()
        if isinstance(phrase, nodes.Phrase) and self.text:
            text, offsets = phrase.sentence.text, phrase.sentence.offsets
            start = max(0, offsets[phrase.start] + 1 - len(self.text))
            end = offsets[phrase.start + len(phrase.morphemes)]
            while (start := text.find(self.text, start, end)) >= 0:
                found.append(start)
                start += 1
        return found

    @cached_fact
    def morphemes(self) -> list[nodes.Morpheme]:
        """the morphemes that the name covers, wholly or in part, at the last of `starts`"""
        if not self.starts:
            return []
        sentence, start = self.owner.sentence, self.starts[-1]
        first, after = bisect_right(sentence.offsets, start) - 1, bisect_left(sentence.offsets, start + len(self.text))
        return sentence.morphemes[first:after]

    @fact
    def runs(self) -> list[list[nodes.Morpheme]]:
        """for each of `starts` at which the name is made of whole morphemes, those morphemes"""
        sentence, found = self.owner.sentence, []
        for start in self.starts:
            end = start + len(self.text)
            first, after = bisect_left(sentence.offsets, start), bisect_left(sentence.offsets, end)
            if sentence.offsets[first] == start and sentence.offsets[after] == end:
                found.append(sentence.morphemes[first:after])
        return found

    def locate(self, field: str) -> Span:
        start = len(self.name) + 2
        if field == "category":
            return self._within(start, start + len(self.category))
        if field == "text":
            return self._within(start + len(self.category) + 1, len(self.written) - 1)
        return super().locate(field)


class DiscourseLink(Feature, Aligned):
    """One `sid/id/label` of a `<談話関係:…>` on a phrase line. Links are separated by semicolons."""

    kind = "discourse"
    owner: Annotated[nodes.Phrase, "the phrase whose line it is on"]
    text: Annotated[str, "this link as written"]
    sid: Annotated[str | None, "the S-ID of the sentence that it points into; None if the link is malformed"]
    id: Annotated[int | None, "the number of the phrase that it points at; None if the link is malformed"]
    label: Annotated[str, "the relation, such as `条件`"]
    named: Annotated[Sequence[nodes.Sentence], "the sentences that have that S-ID"]
    namesakes: Annotated[int, "how many sentences have that S-ID"]
    target_sentence: Annotated[nodes.Sentence | None, "the sentence with that S-ID, if there is exactly one"]
    phrase: Annotated[nodes.Phrase | None, "the phrase that it points at, if it exists and its sentence is undamaged"]
    start: int
    """The offset of this link in `written`."""

    def __init__(self, owner: nodes.Phrase, position: int, start: int, text: str) -> None:
        super().__init__(owner, position, _DISCOURSE)
        self.start, self.text = start, text
        link = re.fullmatch(_LINK, text)
        self.sid, self.id, self.label = (link[1], whole_number(link[2]), link[3]) if link else (None, None, "")

    def locate(self, field: str) -> Span:
        link = re.fullmatch(_LINK, self.text)
        start, end = link.span(field) if link and field in link.re.groupindex else (0, len(self.text))
        return self._within(self.start + start, self.start + end)

    def baseline_text(self) -> str:
        return f"{self.owner.core} {self.text}"

    def references(self) -> Iterable[tuple[Span, Node]]:
        target = self.phrase or self.target_sentence
        return [(self.locate("text"), target)] if target else []

    def fault_value(self, field: str | None) -> Any:
        if self.sid is None:
            return re.sub("[0-9]+", "0", self.text)
        if field in (None, "written", "value", "text", "id", "phrase"):
            return self.label, _pointed_at(self, str(self.id))
        if field in ("sid", "target_sentence"):
            return None if self.named else self.sid
        return super().fault_value(field)


def _pointed_at(link: Rel | DiscourseLink, written: str | None) -> Any:
    """Return the phrase that a link names, for a fingerprint, or else what it has in place of one."""
    count = len(link.named[0].phrases) if link.named else 0
    return link.phrase or (written if link.id is None else Dangling(link.id, count))


class UnknownTag(Feature):
    """A feature that looks like a known tag, but has another name, so that tools do not read it as that tag."""

    kind = "unknown_tag"
    name: Annotated[str, "the text in the place of the tag's name"]
    shaped_like: Annotated[str, "the tag that it looks like: `rel`, `memo`, `mode`, `NE`, `NE-OPTIONAL` or `談話関係`"]


def discourse_links(text: str, phrases: Iterable[nodes.Phrase]) -> Iterator[DiscourseLink]:
    """Find the discourse links. Few files have any, so the whole text is searched before any line is."""
    opening = f"<{_DISCOURSE}:"  # one character is searched for many times faster
    for phrase in phrases if _DISCOURSE[0] in text and opening in text else ():
        for position, (name, start, end) in enumerate(phrase.slices if opening in phrase.raw else ()):
            if name == _DISCOURSE:
                for link in re.finditer("[^;]+", phrase.raw[start + len(opening) : end - 1]):
                    yield DiscourseLink(phrase, position, len(opening) + link.start(), link[0])


def unknown_tags(text: str, owners: Iterable[nodes.FeatureLine]) -> Iterator[UnknownTag]:
    """Find the misnamed tags. Few files have any, so the whole text is searched before any line is."""
    for owner in sorted(owners, key=lambda owner: owner.line) if _TAG_LIKE.search(text) else ():
        for position, (name, start, end) in enumerate(owner.slices if _TAG_LIKE.search(owner.raw) else ()):
            tag_like = name not in TAG_NAMES and _TAG_LIKE.match(owner.raw, start)
            if tag_like and (tag := _by_shape(owner, position, owner.raw[start:end])):
                yield tag


def _by_shape(owner: nodes.FeatureLine, position: int, written: str) -> UnknownTag | None:
    for known, shape in _SHAPES.items():
        if match := re.match(f"<( ?[^ :=]+?){shape}", to_half_width(written)):
            tag = UnknownTag(owner, position, written[1 : match.end(1)])
            tag.shaped_like = known
            return tag
    return None
