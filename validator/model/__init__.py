"""The classes that formats and the engine share: nodes with declared fields, and the `Format` interface."""

from validator.model.format import (
    OTHER_FILE_OFFSET,
    Article,
    Fault,
    FileView,
    Format,
    Ignore,
    LimitExceeded,
    OnDemand,
    Privacy,
    ReadContext,
    Tree,
)
from validator.model.node import LOCAL, Node, cached_fact, fact, query

__all__ = [
    "LOCAL",
    "OTHER_FILE_OFFSET",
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
