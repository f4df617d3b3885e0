"""The base of every node kind, and the ways to declare what rules may read.

A rule sees exactly these, each with its description:

    surface: Annotated[str, "the word as written"]     a stored field
    @fact / @cached_fact                               a computed field; the docstring describes it
    @query                                             a method that takes arguments

Every other attribute is the reader's own. Node modules need `from __future__ import annotations`.
"""

from __future__ import annotations

from bisect import bisect_left
from collections.abc import Callable, Iterable, Sequence
from itertools import accumulate
from operator import attrgetter
from typing import TYPE_CHECKING, Annotated, Any, ClassVar, Self, TypeVar

from validator import cache
from validator.diagnostic import Span

F = TypeVar("F", bound=Callable[..., Any])

LOCAL = "local"
"""Marks a stored field that depends on the node's `signature` alone.

A check that reads only such fields runs once per distinct signature.
"""

SAMPLE_SIZE = 16
"""How many hashes, of three hexadecimal digits each, the sample of a sentence's text has at most."""

_UNSET = object()


class Dangling:
    """A number that names none of `count` nodes. When a node is added, an editor may or may not raise it too."""

    def __init__(self, number: int, count: int) -> None:
        self.number, self.from_end = number, number - count


def query(method: F) -> F:
    method.__dict__["declared"] = True
    return method


def from_signature(name: str) -> Any:
    """Define a `LOCAL` field that is read from the node's `signature`, so that it takes no memory in each node."""
    return property(attrgetter(f"signature.{name}"))


if TYPE_CHECKING:
    fact = property
    cached_fact = property
else:

    def fact(compute):
        return property(query(compute))

    class cached_fact:
        def __init__(self, compute):
            self.compute = query(compute)


def _cached_property(compute: Callable[[Any], Any], slot: str) -> property:
    def get(node: Any) -> Any:
        value = getattr(node, slot, _UNSET)
        if value is _UNSET:
            value = compute(node)
            setattr(node, slot, value)
        return value

    get.__dict__["__wrapped__"] = compute
    return property(get)


class _Slotted(type):
    """Makes `__slots__` from the annotated attributes and cached facts, so that a field is declared only once."""

    def __new__(cls, name: str, bases: tuple[type, ...], namespace: dict[str, Any]) -> _Slotted:
        slots = [
            field
            for field, annotation in namespace.get("__annotations__", {}).items()
            if not annotation.startswith("ClassVar")
            and field not in namespace
            and not any(hasattr(base, field) for base in bases)
        ]
        for field, value in list(namespace.items()):
            if isinstance(value, cached_fact):
                slots.append(f"_{field}")
                namespace[field] = _cached_property(vars(value)["compute"], f"_{field}")
        return super().__new__(cls, name, bases, {**namespace, "__slots__": tuple(slots)})


class Node(metaclass=_Slotted):
    kind: ClassVar[str] = "node"
    """The name that rules use in `given`."""
    lists_of_places: ClassVar[tuple[str, ...]] = ()
    """The list fields whose items can be underlined and edited. Such a place is named like `fields[7]`."""

    line: Annotated[int, "the number of its first line"]

    def span(self) -> Span:
        """The range to underline for the whole node."""
        raise NotImplementedError

    def locate(self, field: str) -> Span:
        """The range to underline for one field. It is needed only for a finding, so it may parse the line again."""
        return self.span()

    def edit(self, field: str | None, action: str, text: str) -> tuple[str, str] | None:
        """Turn an edit of a field's value into an edit of what `locate` gives, as by quoting. None gives up the fix."""
        return action, text

    def container(self) -> Node | None:
        """The node that contains this one. `fired_in` and the sentence id follow this chain."""
        return None

    def sentence_id(self) -> str | None:
        """The id of the node's sentence, which an annotator can search for."""
        node = self.container()
        return node.sentence_id() if node else None

    def baseline_text(self) -> str | None:
        """What baselines of version 1 and accepted files hash. It must never change. None means its line's text."""
        return None

    def stands_for(self) -> Any:
        """The words that the node is about, or nodes that have them. A fingerprint holds these in place of numbers."""
        node = self.container()
        return node.stands_for() if node else ""

    def fault_value(self, field: str | None) -> Any:
        """What a finding on a field, or on the whole node, rests on. Give nodes in place of numbers that name them."""
        return None if field in (None, "line", "index") else getattr(self, field or "", None)

    def own_sentence(self) -> Node | None:
        """The sentence or utterance that the node is or lies in."""
        node = self.container()
        return node.own_sentence() if node else None

    def text_offset(self) -> int:
        """Where the node's words start in the text of `own_sentence`."""
        node = self.container()
        return node.text_offset() if node else 0

    def sentence_text(self) -> str:
        """For a sentence: its text, without any annotation."""
        return ""

    def sentence_outline(self) -> tuple[float | str, ...]:
        """For a sentence whose text is private: something else that tells it from others."""
        return ()

    def part_on_line(self, number: int) -> Node:
        """For a sentence: its word or unit on a line, or itself if it has none there."""
        return self

    def references(self) -> Iterable[tuple[Span, Node]]:
        """Each place in this node that names another node of the same file, for go-to-definition."""
        return ()


class Aligned(Node):
    """A node that can be found again after an edit. A check that reads these fields runs only on an edited file."""

    kind = "aligned"

    def enclosing(self) -> Node | None:
        """The next node on the way to the sentence or document that lists this one among its annotations."""
        return self.container()

    def _alignment(self) -> Any:
        root: Any = self
        while (above := root.container()) is not None:
            root = above
        return root.file.alignment

    @fact
    def earlier(self) -> Self | None:
        """the same node before the edit; None if it is new. Of several that were joined, the last"""
        return next(reversed(self._alignment().versions(self, 0)), None)

    @fact
    def now(self) -> Self | None:
        """for a node from before the edit: the same node now; None if it is gone. If it was split, the last part"""
        return next(reversed(self.parts_now), None)

    @fact
    def parts_now(self) -> list[Self]:
        """for a node from before the edit: all the nodes that now share its words, after any split or join"""
        found: list[Self] = self._alignment().versions(self, 1)
        return found

    @fact
    def range_now(self) -> tuple[int, int] | None:
        """for a unit or span from before the edit: the start and end of its characters now; None if they are gone"""
        found: tuple[int, int] | None = self._alignment().range_now(self)
        return found

    @fact
    def edited(self) -> bool:
        """whether its sentence is new or differs from before the edit; outside a sentence, always true"""
        pair = self._alignment().pair_around(self)
        return bool(pair is None or pair[0].edited)


class Surfaces(Node):
    """A node that is made of morphemes, such as a sentence."""

    morphemes: list[Any]
    """Each has a `surface`. A subclass declares the field, with its own type."""

    @cached_fact
    def text(self) -> str:
        """its surfaces, joined"""
        return "".join([morpheme.surface for morpheme in self.morphemes])

    @cached_fact
    def offsets(self) -> list[int]:
        """the offset of each morpheme in `text`, followed by the length of `text`"""
        return [0, *accumulate([len(morpheme.surface) for morpheme in self.morphemes])]


def sentence_hash(sentence: Node | None, may_hash: bool) -> str:
    """Return the hash by which a baseline recognises a sentence that has no id, or another id than before."""
    facts = "" if sentence is None else sentence.sentence_text() if may_hash else sentence.sentence_outline()
    return cache.digest(ascii(facts).encode())[:6].hex()


def on_line(number: int, *groups: Sequence[Node]) -> Node | None:
    """Return the node that starts on a line. Each group is in file order."""
    for nodes in groups:
        index = bisect_left(nodes, number, key=attrgetter("line"))
        if index < len(nodes) and nodes[index].line == number:
            return nodes[index]
    return None


def split_sentence_at(node: Node) -> tuple[str, str, str] | None:
    """Split the text of a node's sentence into the parts before, in and after the node.

    A node that has no words stands for the first word at or after its line. Returns None if there is no such word.
    """
    sentence: Node | None = node
    while sentence and not isinstance(sentence, Surfaces):
        sentence = sentence.container()
    if not isinstance(sentence, Surfaces) or not sentence.morphemes:
        return None
    words, text, offsets = sentence.morphemes, sentence.text, sentence.offsets
    own = getattr(node, "morphemes", None) or getattr(node.container(), "morphemes", None)
    first = bisect_left(words, node.line, key=lambda word: word.line)
    if first == len(words):
        return None
    is_word = words[first].line == node.line
    run = own if own and not is_word and own is not words else [words[first]]
    start, end = offsets[run[0].index], offsets[run[-1].index + 1]
    return text[:start], text[start:end], text[end:]
