"""What a format gives the engine: nodes with declared fields, and one small interface."""

from validator.model.format import (
    BORROWED,
    Article,
    Fault,
    FileView,
    Format,
    Ignore,
    LimitExceeded,
    OnDemand,
    ReadContext,
    Tree,
)
from validator.model.node import LOCAL, Node, cached_fact, fact, query
from validator.model.privacy import Privacy

__all__ = [
    "BORROWED",
    "LOCAL",
    "Article",
    "Fault",
    "FileView",
    "Format",
    "Ignore",
    "LimitExceeded",
    "Node",
    "OnDemand",
    "Privacy",
    "ReadContext",
    "Tree",
    "cached_fact",
    "fact",
    "query",
]
