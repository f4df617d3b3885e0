"""Spot a file that is not worth reading line by line, and name the cause once."""

from __future__ import annotations

import re

from validator import formats
from validator.diagnostic import Span
from validator.formats import prose
from validator.limits import Limits
from validator.model import Format, LimitExceeded, Tree
from validator.model.file import File
from validator.source import Source

_MOST_UNDECODABLE_LINES = 20
_SAMPLE = 8192
_BINARY_STARTS = ("PK\x03\x04", "%PDF-", "{\\rtf")


def screen(source: Source, format: Format, limits: Limits) -> Tree | None:
    """A tree with the one fault that rules the file out, or None."""
    text, first = source.text, source.first_line
    start = Span.of(first, 0, 0)
    if text.startswith("version https://git-lfs.github.com/spec/"):
        return Tree(limits).abandon("lfs-pointer", source.line_span(first))
    if text.startswith(_BINARY_STARTS) or (not source.is_plain_utf8 and _is_binary(text[:_SAMPLE])):
        return Tree(limits).abandon("binary", start)
    if source.label_fault:
        return Tree(limits).abandon(source.label_fault[0], start, label=source.label_fault[1])
    if len(source.undecodable) > _MOST_UNDECODABLE_LINES:
        span = next(iter(source.undecodable.values()))
        return Tree(limits).abandon("mostly-undecodable", span, count=len(source.undecodable), **source.encodings())
    if "\n=======\n" in text and (marker := re.search(r"(?m)^(?:<{7}|>{7})(?: |$)", text)):
        return Tree(limits).abandon("conflict-marker", Span.of(first + text.count("\n", 0, marker.start()), 0, 7))
    is_foreign = first == 1 and not format.recognises(text)
    for name in formats.NAMES if is_foreign else ():
        if stage := formats.get(name).earlier_stage(text):
            return Tree(limits).abandon(stage, start)
    sort = prose.sort_of(text, source.path, _is_named_as_data(source, format)) if first == 1 else None
    if sort == "example":
        return Tree(limits).abandon("prose", start)
    if sort == "plain" and not format.names_plain_text:
        return Tree(limits).abandon("plain-text", start)
    if format.name == formats.ANY:
        return Tree(limits).abandon("unknown-format", start, empty=not text.strip())
    if is_foreign and (found := formats.recognise(text)):
        return Tree(limits).abandon("other-format", start, expected=format.name, found=found)
    if format.line_based and len(text) > limits.line_length and max(map(len, source.lines)) > limits.line_length:
        number = next(number for number, line in enumerate(source.lines, first) if len(line) > limits.line_length)
        raise LimitExceeded("line_length", Span.of(number, 0, 0))
    return None


def _is_named_as_data(source: Source, format: Format) -> bool:
    """A setting that gives all other files a format does not count: a README is among those."""
    if formats.extension(source.path) in formats.EXTENSIONS:
        return True
    return format.name != formats.ANY and not File(source, format.name).has_name


def _is_binary(sample: str) -> bool:
    return "\0" in sample and len(re.findall("[\x00-\x08\x0e-\x1f\ufffd]", sample)) > max(2, len(sample) // 20)
