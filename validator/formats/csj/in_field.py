"""The base of the nodes that stand in one field of a row."""

from __future__ import annotations

from validator.diagnostic import Span
from validator.formats.csj import nodes
from validator.model import Node, fact


class InField(Node):
    row: nodes.Row
    number: int

    @fact
    def field(self) -> nodes.Field:
        """that field"""
        return self.row.field(self.number)

    def span(self) -> Span:
        return self.field.span()

    def holder(self) -> Node:
        return self.row

    def anchor(self) -> str:
        return self.row.anchor()
