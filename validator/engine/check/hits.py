"""Turn the node of a hit into plain data: the words around it, and the values of its fields."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from itertools import islice
from typing import Any

from validator.diagnostic import Span
from validator.model import Node
from validator.source import Source
from validator.wording import Label, Text

Show = Callable[[str], str]
"""Returns a text, or `***` for one that a private file must keep to itself."""

_CHARACTERS_AROUND = 15
_LONGEST_TEXT = 100
_MOST_ITEMS = 8


def _cut(text: str, most: int = _LONGEST_TEXT) -> str:
    return text if len(text) <= most else text[:most] + "…"


def context(node: Node, span: Span, source: Source) -> tuple[str, str, str, str]:
    """Return the text before, of and after the node's words. For annotation, such as a rel, its own text follows."""
    holder, words = node, node.stands_for()
    if isinstance(words, list):  # a link or a group is shown at its first member
        holder = next(filter(None, words), node)
        words = holder.stands_for()
    words = words[-1] if isinstance(words, tuple) else words
    sentence, written = holder.own_sentence(), ""
    text = sentence.sentence_text() if sentence else ""
    is_annotation = holder is not node or (type(node).stands_for is Node.stands_for and node is not sentence)
    if text and isinstance(words, str):
        start = holder.text_offset()
        end = start + len(words) if words else len(text)
        written = _cut(source.line(span.line)[slice(*_columns(span))]) if is_annotation else ""
    else:
        text = source.line(span.line)
        start, end = _columns(span)
    before = text[max(0, start - _CHARACTERS_AROUND) : start]
    after = _cut(text[end : end + _CHARACTERS_AROUND + 1], _CHARACTERS_AROUND)
    return "…" * (start > _CHARACTERS_AROUND) + before, _cut(text[start:end]), after, written


def _columns(span: Span) -> tuple[int, int]:
    return span.column - 1, span.end_column - 1 if span.end_line == span.line else span.column + _LONGEST_TEXT


def plain(value: Any, show: Show) -> Any:
    """Return a value that can be counted and written as JSON. Nothing is cut, so different values stay apart."""
    if isinstance(value, str):
        return str(value) if isinstance(value, Label) else show(value)
    if value is None or isinstance(value, int | float):
        return value
    if isinstance(value, Text):
        return value.en
    return tuple(plain(item, show) for item in (value.items() if isinstance(value, Mapping) else value))


def fields_of(node: Node, show: Show) -> dict[str, str]:
    """Return each field that an expression can read, with its value as an expression would write it."""
    from validator.language.types import fields

    names = (name for name, field in fields(type(node)).items() if field.parameters is None and not field.needs_earlier)
    return {name: _written(getattr(node, name), show) for name in names}


def _written(value: Any, show: Show) -> str:
    if isinstance(value, Node):
        words = getattr(value, "surface", None) or getattr(value, "text", None)
        line = f" line {value.line}" if value.line > 0 else ""
        return f"<{value.kind}{line}{' ' + _written(_cut(words, 20), show) if words else ''}>"
    if isinstance(value, str | Text):
        text = _cut(plain(value, show)).replace("\\", "\\\\")
        return f"'{text}'" if '"' in text and "'" not in text else '"' + text.replace('"', '\\"') + '"'
    if value is None or isinstance(value, int | float):
        return str(value)
    items = [_written(item, show) for item in islice(value, _MOST_ITEMS)]
    if isinstance(value, Mapping):
        items = [f"{key}: {_written(item, show)}" for key, item in zip(items, value.values(), strict=False)]
    items += [f"… +{len(value) - _MOST_ITEMS}"] * (len(value) > _MOST_ITEMS)
    return f"{{{', '.join(items)}}}" if isinstance(value, Mapping) else f"[{', '.join(items)}]"
