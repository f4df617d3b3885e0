"""Check the XML fragment of a header line."""

from __future__ import annotations

import re
from functools import cache
from typing import Any

_WRAPPER = "<info>{}</info>"


@cache
def _parser() -> Any:
    from lxml import etree

    return etree.XMLParser(resolve_entities=False, load_dtd=False, no_network=True)


def xml_fault(info: str) -> tuple[int, str] | None:
    """The offset and the parser's words for the first fault, or None. Inside the wrapper there can be no DTD."""
    if info.isprintable() and not re.search(r"[<&]|]]>", info):
        return None
    from lxml import etree

    try:
        etree.fromstring(_WRAPPER.format(info).encode(errors="replace"), _parser())
    except etree.XMLSyntaxError:
        for error in _parser().error_log:
            if error.domain_name != "NAMESPACE":  # a fragment has nowhere to declare its prefixes
                offset = error.column - 2 - _WRAPPER.index("{")
                return max(0, min(offset, len(info) - 1)), re.sub(r" line [0-9]+", "", error.message.strip())
    return None
