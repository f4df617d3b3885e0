"""What a failed check knows besides its node."""

from __future__ import annotations

from typing import Annotated

from validator.diagnostic import Span
from validator.model import Node
from validator.wording import Label, Text


class Occurrence(Node):
    """In a `unique` check, `first`: the earlier place with the same key."""

    kind = "first"
    path: Annotated[str, "its file"]
    column: Annotated[int, "its column"]
    where: Span
    corpus_key: str | None
    """The key, if the check is corpus-wide."""

    def __init__(self, path: str, span: Span, corpus_key: str | None = None) -> None:
        self.path = Label(path)
        self.line, self.column = span.line, span.column
        self.where = span
        self.corpus_key = corpus_key

    def span(self) -> Span:
        return self.where


class Mismatch(Node):
    """In a `schema` or `xpath` check, `problem`: one thing that does not fit."""

    kind = "problem"
    key: Annotated[str, "the name of the attribute or element at fault"]
    value: Annotated[str, "its value or text"]
    keyword: Annotated[str, "the JSON Schema keyword that failed, such as `required` or `enum`"]
    allowed: Annotated[list[str], "the values or keys that the schema lists"]
    expected: Annotated[Text, "what the schema asks for, in plain words"]
    target: tuple[Node, str | None] | None
    """The node and field to underline; None for the given node."""

    def __init__(self, key: str, value: str, target: tuple[Node, str | None] | None) -> None:
        self.key = key
        self.value = value
        self.target = target
        self.line = target[0].line if target else 0
        self.keyword = ""
        self.allowed = []
        self.expected = Text("", "")
