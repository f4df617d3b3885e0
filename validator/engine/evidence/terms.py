"""Keys and values as text that holds no TAB and no line end."""

from __future__ import annotations

import json
from typing import Any

from validator.runtime.functions import hashable

_BETWEEN_ITEMS = "\x1f"
_JSON = "\x1e"


def encode(term: Any) -> str:
    """Equal terms give equal texts. Text and tuples of text, which nearly all are, go the quick way."""
    try:
        if term.__class__ is tuple:
            text: str = _BETWEEN_ITEMS.join(term)
            is_plain = 0 < text.count(_BETWEEN_ITEMS) == len(term) - 1
        else:
            text, is_plain = term, isinstance(term, str) and _BETWEEN_ITEMS not in term
        if is_plain and "\t" not in text and "\n" not in text and _JSON not in text:
            return text
    except TypeError:
        pass
    return _JSON + json.dumps(term, ensure_ascii=False, separators=(",", ":"), sort_keys=True)


def decode(text: str) -> Any:
    if text.startswith(_JSON):
        return hashable(json.loads(text[1:]))
    return tuple(text.split(_BETWEEN_ITEMS)) if _BETWEEN_ITEMS in text else text


def to_bytes(text: str) -> bytes:
    return text.encode(errors="surrogatepass")


def from_bytes(data: bytes) -> str:
    return data.decode(errors="surrogatepass")
