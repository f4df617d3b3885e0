"""The `xpath` kind of check, on a document that offers `xml_view()`."""

from __future__ import annotations

import re
import threading
from collections.abc import Iterator
from typing import Any

from validator.runtime.findings import Mismatch
from validator.runtime.guards import too_slow
from validator.wording import Text, unknown

_ELEMENTS_PER_ALLOWANCE = 20_000
_FUNCTIONS = (
    "last position count id local-name namespace-uri name string concat starts-with contains substring-before "
    "substring-after substring string-length normalize-space translate boolean not true false lang number sum floor "
    "ceiling round text node comment processing-instruction and or div mod"
)


def _compile(query: str, namespaces: dict[str, str]) -> Any:
    from lxml import etree

    return etree.XPath(query, namespaces=namespaces, regexp=False)


def xpath_fault(query: str, namespaces: dict[str, str], selects: bool) -> Text | None:
    """Why a query cannot be used, or None. libxml2 itself notices an unknown function only when it gets there."""
    from lxml import etree

    bare = re.sub(r"""'[^']*'|"[^"]*\"""", "''", query)
    for name in re.findall(r"((?:[\w.-]+:)?[^\W\d][\w.-]*)\s*\(", bare):
        if name not in _FUNCTIONS.split():
            return unknown(Text("XPath function", "XPath 関数"), name, _FUNCTIONS.split())
    try:
        result = _compile(query, namespaces)(etree.Element("probe"))
    except (etree.XPathError, ValueError, TypeError) as error:
        return Text(f"not valid XPath 1.0: {error}", f"XPath 1.0 として読めません: {error}")
    if selects and not isinstance(result, list):
        return Text('"select" must give elements or attributes', "select には要素か属性を選ぶ式を書きます")
    return None


def check_xpath(
    seconds: float, document: Any, select: str, test: str | None, namespaces: dict[str, str]
) -> Iterator[Mismatch]:
    root, nodes = document.xml_view()
    query = _compile(select if test is None else f"({select})[not({test})]", namespaces)
    for item in _evaluate(query, root, seconds * (1 + len(nodes) // _ELEMENTS_PER_ALLOWANCE)):
        if isinstance(item, str):
            owner = item.getparent()  # type: ignore[attr-defined]
            element = nodes[owner.getparent() if item.is_tail else owner]  # type: ignore[attr-defined]
            name = (item.attrname or "").rpartition("}")[2]  # type: ignore[attr-defined]
            yield Mismatch(name or element.tag, str(item), (element.attribute_named(name) or element, None))
        elif item in nodes:
            yield Mismatch(nodes[item].tag, nodes[item].text, (nodes[item], None))


def _evaluate(query: Any, root: Any, seconds: float) -> list[Any]:
    """libxml2 cannot be interrupted, so a query that runs away is left behind in a thread that dies with us."""
    outcome: list[Any] = []

    def work() -> None:
        try:
            outcome.append(query(root.getroottree()))
        except Exception as error:
            outcome.append(error)

    thread = threading.Thread(target=work, daemon=True)
    thread.start()
    thread.join(seconds)
    if not outcome:
        raise too_slow(seconds)
    if isinstance(outcome[0], Exception):
        raise outcome[0]
    return list(outcome[0])
