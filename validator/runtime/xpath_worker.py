"""The program that evaluates XPath for `xpath.py`. libxml2 cannot be interrupted, but a process can end itself.

It is run by its path, and imports nothing of annolint. Requests and answers are pickled on standard input and output.
"""

from __future__ import annotations

import os
import pickle
import queue
import sys
import threading
import time
from typing import Any

TOO_SLOW, NO_MEMORY = 70, 71
"""The exit statuses with which the worker reports that it hit a limit."""
OWN_PREFIX = "annolint-meter"
_POLL_SECONDS = 0.05


class _TooLarge(Exception):
    pass


class _ConcatLimit:
    """Limits the text held by the `concat` calls in progress. `xpath.py` wraps each call in these functions."""

    def __init__(self, size: int) -> None:
        self._left = [size]

    def enter(self, context: Any) -> bool:
        self._left.append(self._left[-1])
        return True

    def hold(self, context: Any, text: str) -> str:
        self._left[-1] -= len(text)
        if self._left[-1] < 0:
            raise _TooLarge
        return text

    def leave(self, context: Any, entered: bool, text: str) -> str:
        self._left.pop()
        return text


class _Evaluator:
    def __init__(self) -> None:
        self._positions: dict[Any, int] = {}
        self._root: Any = None
        self.deadline: float | None = None

    def _load(self, rows: list[Any]) -> None:
        from lxml import etree

        made: list[Any] = []
        for parent, tag, attributes, namespaces, text, tail in rows:
            if parent is None:
                element = etree.Element(tag, attributes, namespaces)
            else:
                element = etree.SubElement(made[parent], tag, attributes, namespaces)
            element.text, element.tail = text, tail
            made.append(element)
        self._root, self._positions = made[0], {element: position for position, element in enumerate(made)}

    def answer(
        self, rows: Any, query: str, namespaces: dict[str, str], seconds: float, max_size: int
    ) -> tuple[str, Any]:
        from lxml import etree

        if rows:
            self._load(rows)
        functions = etree.Extension(_ConcatLimit(max_size), ("enter", "hold", "leave"), ns=OWN_PREFIX)
        self.deadline = time.process_time() + seconds
        try:
            prefixes = namespaces | {OWN_PREFIX: OWN_PREFIX}
            result = etree.XPath(query, namespaces=prefixes, extensions=functions, regexp=False)(
                self._root.getroottree()
            )
        except _TooLarge:
            return "too large", None
        except (etree.XPathError, ValueError, TypeError) as error:
            if "memory" in str(error).lower():
                raise MemoryError from None
            return "invalid", str(error)
        finally:
            self.deadline = None
        return "found", [*filter(None, map(self._place, result))] if isinstance(result, list) else None

    def _place(self, item: Any) -> tuple[int, str | None, str | None] | None:
        """Return the element's index and, for an attribute or text, its name (empty for text) and its value."""
        if isinstance(item, str):
            owner = item.getparent()  # type: ignore[attr-defined]
            owner = owner.getparent() if item.is_tail else owner  # type: ignore[attr-defined]
            return self._positions[owner], (item.attrname or "").rpartition("}")[2], str(item)  # type: ignore[attr-defined]
        return (self._positions[item], None, None) if item in self._positions else None


def _listen(requests: queue.SimpleQueue[Any]) -> None:
    """Read requests, and exit as soon as the parent has gone, even in the middle of an evaluation."""
    try:
        with open(0, "rb") as source:
            while True:
                requests.put(pickle.load(source))
    except MemoryError:
        os._exit(NO_MEMORY)
    finally:
        os._exit(0)


def _watch(evaluator: _Evaluator, busy: threading.Event) -> None:
    while busy.wait():
        time.sleep(_POLL_SECONDS)
        deadline = evaluator.deadline
        if deadline is not None and time.process_time() > deadline:
            os._exit(TOO_SLOW)


def _serve() -> None:
    evaluator, busy = _Evaluator(), threading.Event()
    requests: queue.SimpleQueue[Any] = queue.SimpleQueue()
    threading.Thread(target=_listen, args=[requests], daemon=True).start()
    threading.Thread(target=_watch, args=[evaluator, busy], daemon=True).start()
    with open(1, "wb") as answers:
        while True:
            request = requests.get()
            busy.set()
            pickle.dump(evaluator.answer(*request), answers)
            answers.flush()
            busy.clear()


if __name__ == "__main__":
    sys.path.append(sys.argv[1])  # where the parent found lxml
    try:
        _serve()
    except MemoryError:
        os._exit(NO_MEMORY)
    finally:
        os._exit(1)
