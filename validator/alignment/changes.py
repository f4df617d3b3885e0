"""Say what an edit did to the annotation. What merely follows from another change is left out."""

from __future__ import annotations

from bisect import bisect_right
from collections.abc import Hashable, Iterator, Sequence
from typing import NamedTuple

from validator.alignment.versions import NEW, OLD, Alignment, Match, TextPair
from validator.diff import Change, Tally, Value
from validator.model.listing import AnnotatedText, Annotation, AnnotationType
from validator.model.node import Node
from validator.wording import Text

_TEXT = Text("text", "本文")
_LONGEST_QUOTE = 60


class Found(NamedTuple):
    """A change, with what is needed to place it in its sentence and to draw it."""

    offset: int
    change: Change
    nodes: tuple[Node | None, Node | None]


class ChangeFinder:
    def __init__(self, alignment: Alignment) -> None:
        self._alignment = alignment
        self.tally = Tally()

    def by_sentence(self) -> dict[TextPair, list[Found]]:
        """List the changes of each sentence that both versions have. A document's go to the sentence they are in."""
        found: dict[TextPair, list[Found]] = {}
        members: dict[AnnotatedText | None, list[tuple[int, TextPair]]] = {}
        for pair in self._alignment.sentences:
            if pair.new and not pair.new.is_elsewhere:
                members.setdefault(pair.new.document, []).append((pair.new.offset, pair))
                found[pair] = [*self._text_changes(pair), *self._changes(pair)] if pair.old and pair.comparable else []
        for document in self._alignment.documents:
            if document.old and (sentences := members.get(document.new)):
                for one in self._changes(document):
                    _, pair = sentences[max(0, bisect_right(sentences, one.offset, key=lambda one: one[0]) - 1)]
                    found[pair].append(one)
        return {pair: sorted(own, key=lambda one: one.change.line) for pair, own in found.items()}

    def _text_changes(self, pair: TextPair) -> Iterator[Found]:
        assert pair.old and pair.new
        old, new = pair.old.text, pair.new.text
        self.tally.add("text", len(old), len(new), pair.text.kept if pair.text else len(old))
        for before, after in pair.text.edits if pair.text else ():
            values = [Value("", (words,)) if words else None for words in (old[slice(*before)], new[slice(*after)])]
            line = _line_at(pair, after[0])
            yield Found(after[0], Change("text", _TEXT, line, "", *values), (None, None))

    def _changes(self, pair: TextPair) -> Iterator[Found]:
        explained: dict[Hashable, AnnotationType] = {}
        if self._is_untouched(pair):
            for type, listed in pair.listed(NEW).items():
                if listed and _is_counted(type):
                    self.tally.add(type.layer, len(listed), len(listed), len(listed))
            return
        by_type = pair.spans | pair.properties
        for type, matches in by_type.items():
            changed = [match for match in matches if not self._is_same(match)]
            if _is_counted(type):
                before, after = (len(pair.listed(side).get(type, ())) for side in (OLD, NEW))
                self.tally.add(type.layer, before, after, before - sum(len(match.old) for match in changed))
            for match in changed:
                if self._follows_from_units(type, match):
                    continue
                # A new bunsetsu is a new phrase too, and mostly has the head of its last phrase.
                first = explained.setdefault((type.layer, _anchor(type, match)), type)
                if first is not type and (type.secondary or type.shape == "unit"):
                    continue
                if type.secondary:
                    self.tally.add(type.layer, len(match.old), len(match.new), 0)
                yield self._found(type, match)

    def _is_untouched(self, pair: TextPair) -> bool:
        """Tell whether a sentence is written as it was, and so is every sentence that it refers to."""
        if pair.old is pair.new or pair.edited:
            return pair.old is pair.new
        for type, listed in pair.listed(NEW).items():
            for one in listed if type.shape == "property" and not type.one_each else ():
                holders = [self._alignment.pair_around(target) for target in one.targets]
                if (one.written and not holders) or any(not holder or holder[0].edited for holder in holders):
                    return False
        return True

    def _is_same(self, match: Match) -> bool:
        if not match.in_place:
            return False
        old, new = match.old[0], match.new[0]
        if old.value != new.value:
            return False
        return old.quote == new.quote or self._words(match, old, OLD) != self._words(match, new, NEW)

    def _follows_from_units(self, type: AnnotationType, match: Match) -> bool:
        """Tell whether a change of the text, or a split or join, explains this one."""
        if type.shape == "unit":
            return not (match.old and match.new)
        both = (*match.old, *match.new)
        owner = match.texts.owner_of(both[0])
        if not (type.one_each and owner and not owner.in_place) or type.layer == "sentence":
            return False
        inside = {one.node for one in (*owner.old, *owner.new)}
        is_pair = len(both) == 2 and both[0].targets and both[1].targets
        if type.secondary and not is_pair:
            return True
        return all(target in inside for one in both for target in one.targets) or not (owner.old and owner.new)

    def _words(self, match: Match, annotation: Annotation, side: int) -> tuple[str, ...]:
        """Return the words that a span covers, or that a property refers to."""
        if annotation.targets:
            return tuple(
                [_covered(*found) if (found := self._listed(one, side)) else "?" for one in annotation.targets]
            )
        return (_covered(match.texts, side, annotation),) if annotation.owner is None and annotation.end else ()

    def _listed(self, target: Node, side: int) -> tuple[TextPair, int, Annotation] | None:
        """Return a target's sentence and annotation. One in a damaged sentence has none."""
        if match := self._alignment.span_match(target):
            return next((match.texts, side, one) for one in (match.new if side else match.old) if one.node is target)
        return None

    def _where(self, target: Node, side: int) -> Text:
        if (found := self._listed(target, side)) and (name := _side(found[0], side).id):
            return Text(f"{name}, character {found[2].start + 1}", f"{name} の {found[2].start + 1} 文字目")
        return Text(f"line {target.line}", f"{target.line} 行目")

    def _found(self, type: AnnotationType, match: Match) -> Found:
        pair, (old, new) = match.texts, (side[0] if side else None for side in (match.old, match.new))
        shown = new or match.old[0]
        owner = pair.owner_of(shown)
        owners = [side[-1].node if side else None for side in (owner.old, owner.new)] if owner else [None, None]
        nodes = old.node if old else owners[OLD], new.node if new else owners[NEW]
        offset = shown.start if new or not pair.text else pair.text.new.own(*pair.text.old.shared(*shown[1:3]))[0]
        line = later.line if (later := nodes[NEW]) else _line_at(pair, offset)
        subject = _covered(pair, NEW if new else OLD, shown) if shown.owner else ""
        if type.shape == "unit":
            before, after = (_divided(pair, side, units) for side, units in enumerate((match.old, match.new)))
            return Found(offset, Change(type.layer, type.title, line, "", before, after), nodes)
        what, values = self._described(type, match)
        return Found(offset, Change(type.layer, what, line, subject, *values), nodes)

    def _described(self, type: AnnotationType, match: Match) -> tuple[Text, list[Value | None]]:
        old, new = (side[0] if side else None for side in (match.old, match.new))
        if type.fields and old and new and match.in_place:
            differing = [index for index, pair in enumerate(zip(old.value, new.value, strict=True)) if len({*pair}) > 1]
            names = [type.fields[index] for index in differing]
            what = Text(", ".join(name.en for name in names), "・".join(name.ja for name in names))
            return what, [Value("", (", ".join(one.value[index] for index in differing),)) for one in (old, new)]
        values: list[Value | None] = []
        for side, (own, other) in enumerate(((old, new), (new, old))):
            values.append(own and self._value(type, match, side, own, other))
        if old and new and values[OLD] == values[NEW]:
            values = [self._told_apart(match, side, value) for side, value in enumerate(values)]
        return type.title, values

    def _value(
        self, type: AnnotationType, match: Match, side: int, own: Annotation, other: Annotation | None
    ) -> Value | None:
        """The tag is always shown, but other items only where the two sides differ."""
        tag, *items = own.value or ("",)
        if type.fields and own.targets and tag == (other.value[0] if other else "D"):  # the plain dependency
            tag = ""
        items = [item for item in items if item not in other.value[1:]] if other else items
        label, words = " ".join(filter(None, [tag, *items])), self._words(match, own, side)
        if words or not type.one_each:
            return Value(label, words)
        return Value("", (label,)) if label else None

    def _told_apart(self, match: Match, side: int, value: Value | None) -> Value | None:
        own = (match.old, match.new)[side][0]
        if match.in_place:
            return value and value._replace(remark=Text(f'written "{own.quote}"', f"記述は「{own.quote}」"))
        if not own.targets:
            return value and value._replace(remark=Text(f"character {own.start + 1}", f"{own.start + 1} 文字目"))
        places = [self._where(target, side) for target in own.targets]
        return value and value._replace(
            remark=Text("; ".join(one.en for one in places), "、".join(one.ja for one in places))
        )


def _is_counted(type: AnnotationType) -> bool:
    return not type.secondary and type.layer != "sentence"


def _side(pair: TextPair, side: int) -> AnnotatedText:
    text = pair.version(side)
    assert text
    return text


def _covered(pair: TextPair, side: int, annotation: Annotation) -> str:
    text, start, end = _side(pair, side).text, annotation.start, annotation.end
    half = _LONGEST_QUOTE // 2
    return (
        text[start:end] if end - start <= _LONGEST_QUOTE else f"{text[start : start + half]}…{text[end - half : end]}"
    )


def _divided(pair: TextPair, side: int, units: Sequence[Annotation]) -> Value:
    return Value("", ("|".join(_covered(pair, side, unit) for unit in units),))


def _anchor(type: AnnotationType, match: Match) -> Hashable:
    """Return what two changes share if they are the same change at two levels: the boundaries moved, or the end."""
    text = match.texts.text

    def ends(side: int) -> set[int]:
        scale = text and (text.new if side == NEW else text.old)
        return {scale.shared(0, one.end)[1] if scale else one.end for one in (match.old, match.new)[side]}

    return frozenset(ends(OLD) ^ ends(NEW)) if type.shape == "unit" else max(ends(NEW) or ends(OLD))


def _line_at(pair: TextPair, offset: int) -> int:
    """Return the line of the word at an offset of the later version, or else that of its sentence or document."""
    words = next((found for type, found in pair.listed(NEW).items() if type.shape == "unit"), ())
    index = bisect_right(words, offset, key=lambda word: word.start) - 1
    return words[index].node.line if index >= 0 else _side(pair, NEW).lines[0]
