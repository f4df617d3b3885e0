"""One field of a row, and the base class of the nodes that lie in a field."""

from __future__ import annotations

import re
from typing import Annotated, Any

from validator.diagnostic import Span
from validator.formats.csj import nodes, r_tags
from validator.formats.csj import text as texts
from validator.model import Node, fact
from validator.wording import Text

_LABEL_NAMES = ["品詞", "活用の種類", "活用形", "その他の情報1", "その他の情報2", "その他の情報3"]
_NAMES = [
    *("ID", "後続ID", "講演ID", "転記情報"),
    *("前文脈", "出現形", "後文脈", "タグなし出現形", "代表形", "代表表記", "発音形"),
    *_LABEL_NAMES,
    *(f"{name}[長]" for name in (*_LABEL_NAMES, "代表形", "代表表記")),
]


class Field(Node):
    """One field of a row."""

    kind = "field"
    number: Annotated[int, "its number, from 1"]
    written: Annotated[str, "its text exactly as written"]
    row: Node
    start: int

    def __init__(self, row: Node, raw: str, number: int) -> None:
        fields = raw.split("\t")
        self.row = row
        self.line = row.line
        self.number = number
        self.written = fields[number - 1] if 0 < number <= len(fields) else ""
        self.start = min(len(raw), sum(len(field) + 1 for field in fields[: max(0, number - 1)]))

    @fact
    def value(self) -> str:
        """its text without control characters and outer spaces"""
        return texts.tidy(self.written)

    @fact
    def text_under_r(self) -> str:
        """the text inside the R tags that open and close in this field, even if they are mistyped"""
        return r_tags.text_under_r([self.written], closed_only=True)

    @fact
    def title(self) -> Text:
        """its number and Japanese name, for a message"""
        name = _NAMES[self.number - 1] if 0 < self.number <= len(_NAMES) else "?"
        return Text(f"field {self.number} ({name})", f"第{self.number}フィールド({name})")

    def span(self) -> Span:
        return Span.of(self.line, self.start, self.start + len(self.written))

    def container(self) -> Node:
        return self.row

    def fault_value(self, field: str | None) -> Any:
        """Ids, times and contexts change with other rows. Of the first two only the form counts."""
        if field not in (None, "value", "written"):
            return super().fault_value(field)
        if self.number in (1, 2, 4):
            return self.number, re.sub(r"\d", "0", self.value)
        return self.number, None if self.number in (5, 7) else self.value


class InField(Node):
    """A node that lies in one field of a row."""

    row: nodes.Row
    number: int

    @fact
    def field(self) -> Field:
        """the field that it is in"""
        return self.row.field(self.number)

    def span(self) -> Span:
        return self.field.span()

    def container(self) -> Node:
        return self.row

    def baseline_text(self) -> str:
        return self.row.baseline_text()
