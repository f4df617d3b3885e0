"""What a format gives the engine: nodes with declared fields, and one small interface."""

from validator.model.format import BORROWED, Context, Fault, Format, Ignore, LimitExceeded, OnDemand, Tree
from validator.model.node import LOCAL, Node, cached_fact, fact, query

__all__ = [
    "BORROWED",
    "LOCAL",
    "Context",
    "Fault",
    "Format",
    "Ignore",
    "LimitExceeded",
    "Node",
    "OnDemand",
    "Tree",
    "cached_fact",
    "fact",
    "query",
]
