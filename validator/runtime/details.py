"""What a rule's message can speak of besides its node, and how those values are shown."""

from __future__ import annotations

from collections.abc import Callable
from typing import Annotated, Any

from validator.diagnostic import Excerpt, Span
from validator.model import Node, fact
from validator.wording import Label, Language, Text, visible


class Occurrence(Node):
    """In a `unique` check, `first`: the earlier place with the same key."""

    kind = "first"
    path: Annotated[str, "its file"]
    column: Annotated[int, "its column"]
    where: Span
    corpus_key: str | None
    """The repeated key if the check is corpus-wide, and otherwise None."""

    def __init__(self, path: str, span: Span, corpus_key: str | None = None) -> None:
        self.path = Label(path)
        self.line, self.column = span.line, span.column
        self.where = span
        self.corpus_key = corpus_key

    def span(self) -> Span:
        return self.where


class Usual(Node):
    """In a `consistent` check, `usual`: what most other documents have for the same key."""

    kind = "usual"
    value: Annotated[Any, "their value"]
    documents: Annotated[int, "how many other documents have it"]
    own: Annotated[int, "how many documents have the node's own value, its own document included"]
    item: Any
    pattern: str
    """An id shared by all the findings of a check that have the same key and value."""
    example: Callable[[], Excerpt | None]

    def __init__(self, value: Any, documents: int, own: int, item: Any, pattern: str) -> None:
        self.value, self.documents, self.own, self.item, self.pattern = value, documents, own, item, pattern
        self.example = lambda: None

    @property
    def strength(self) -> float:
        return self.documents / self.own

    @fact
    def path(self) -> str:
        """the file of an example"""
        return example.path if (example := self.example()) else ""

    @fact
    def line(self) -> int:  # type: ignore[override]
        """the line of that example"""
        return example.span.line if (example := self.example()) else 0

    @fact
    def written(self) -> str:
        """what the rule would underline in that example"""
        return example.written if (example := self.example()) else ""

    @fact
    def text(self) -> str:
        """the example, with the text around it"""
        return "".join(example.text) if (example := self.example()) else ""


class Mismatch(Node):
    """In a `schema` or `xpath` check, `problem`: one thing that does not fit."""

    kind = "problem"
    key: Annotated[str, "the name of the attribute or element at fault"]
    value: Annotated[str, "its value or text"]
    keyword: Annotated[str, "the JSON Schema keyword that failed, such as `required` or `enum`"]
    allowed: Annotated[list[str], "the values or keys that the schema lists"]
    expected: Annotated[Text, "what the schema asks for, in plain words"]
    target: tuple[Node, str | None] | None
    """The node and field to underline, or None to underline the node that was checked."""

    def __init__(self, key: str, value: str, target: tuple[Node, str | None] | None) -> None:
        self.key = key
        self.value = value
        self.target = target
        self.line = target[0].line if target else 0
        self.keyword = ""
        self.allowed = []
        self.expected = Text("", "")


WITHHELD = "***"
_MAX_TEXT_LENGTH = 80
_MAX_ITEMS = 12


class Placeholders:
    def __init__(self, language: Language, may_show: Callable[[str], bool] | None = None) -> None:
        self.language = language
        self._may_show = may_show
        """For a private file, tells whether a text is safe to show. None for any other file."""

    def __call__(self, value: Any) -> str:
        if value is None:
            return ""
        if isinstance(value, Text):
            return value.pick(self.language)
        if isinstance(value, int | float | Label):
            return str(value)
        if isinstance(value, list | tuple | dict | frozenset):
            items = list(value)
            return ", ".join(map(self, items[:_MAX_ITEMS])) + (", …" if len(items) > _MAX_ITEMS else "")
        if not isinstance(value, str) or (self._may_show and not self._may_show(value)):
            return WITHHELD
        return visible(value if len(value) <= _MAX_TEXT_LENGTH else value[:_MAX_TEXT_LENGTH] + "…")
