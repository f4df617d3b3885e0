"""The `xpath` kind of check, on a document that offers `xml_view()`. Queries run in a process of their own."""

from __future__ import annotations

import atexit
import contextlib
import os
import pickle
import re
import subprocess
import sys
import threading
from collections.abc import Iterator
from typing import Any

from validator.limits import Limits
from validator.runtime import guards, xpath_worker
from validator.runtime.details import Mismatch
from validator.runtime.guards import MAX_VALUE_SIZE, TOO_LARGE, RuleLimitExceeded, too_slow
from validator.wording import Text, unknown

_ELEMENTS_PER_ALLOWANCE = 20_000
_MAX_DEPTH = 20
_FUNCTIONS = (
    "last position count id local-name namespace-uri name string concat starts-with contains substring-before "
    "substring-after substring string-length normalize-space translate boolean not true false lang number sum floor "
    "ceiling round text node comment processing-instruction and or div mod"
)
_TOKEN = re.compile(r"""'[^']*'|"[^"]*"|concat\s*\(|[][(),]""")
_LITERAL = re.compile(r"""'[^']*'|"[^"]*\"""")


class _Worker:
    """The child process that evaluates queries. It keeps the last document, so the next rule need not send it again."""

    def __init__(self) -> None:
        import lxml

        home = os.path.dirname(lxml.__path__[0])
        self.process = subprocess.Popen(
            [sys.executable, "-I", "-S", xpath_worker.__file__, home],  # -I: nothing is imported from the corpus
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.DEVNULL,
            creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
        )
        self._root: Any = None

    def ask(self, root: Any, elements: list[Any], *request: Any) -> tuple[str, Any]:
        assert self.process.stdin and self.process.stdout
        pickle.dump((None if root is self._root else _rows(elements), *request), self.process.stdin)
        self.process.stdin.flush()
        self._root = root
        answer: tuple[str, Any] = pickle.load(self.process.stdout)
        return answer

    def close(self) -> None:
        for pipe in filter(None, (self.process.stdin, self.process.stdout)):
            with contextlib.suppress(OSError):
                pipe.close()
        self.process.kill()
        self.process.wait()


_workers: dict[int, _Worker] = {}
"""The worker of each process, by process id, since a forked process must not use its parent's."""
_lock = threading.Lock()


@atexit.register
def _stop_worker() -> None:
    if worker := _workers.pop(os.getpid(), None):
        worker.close()


def _rows(elements: list[Any]) -> list[Any]:
    positions = {element: position for position, element in enumerate(elements)}
    return [(positions.get(e.getparent()), e.tag, dict(e.attrib), e.nsmap, e.text, e.tail) for e in elements]


def _evaluate(elements: list[Any], query: str, namespaces: dict[str, str], seconds: int) -> Any:
    """Return the nodes that the query selects, or None if it gives a string, number or boolean."""
    query, depth = _limit_concat(query)
    # Each level of brackets can hold a copy of the document's text while the next is worked out.
    if depth > _MAX_DEPTH:
        guards.check_size(depth * sum(map(_size, elements)))
    allowance = seconds * (1 + len(elements) // _ELEMENTS_PER_ALLOWANCE)
    with _lock:
        if os.getpid() not in _workers or _workers[os.getpid()].process.poll() is not None:
            _stop_worker()
            _workers[os.getpid()] = _Worker()
        worker = _workers[os.getpid()]
        try:
            outcome, result = worker.ask(elements[0], elements, query, namespaces, allowance, MAX_VALUE_SIZE)
        except (EOFError, OSError, pickle.UnpicklingError):
            status = worker.process.wait()
            _stop_worker()
            raise _exit_error(status, seconds) from None
        except BaseException:
            _stop_worker()
            raise
    if outcome == "too large":
        raise RuleLimitExceeded(TOO_LARGE)
    if outcome == "invalid":
        raise ValueError(result)
    return result


def _size(element: Any) -> int:
    return len(element.text or "") + len(element.tail or "") + sum(map(len, element.values()))


def _exit_error(status: int, seconds: int) -> Exception:
    if status == xpath_worker.TOO_SLOW:
        return too_slow(seconds)
    if status == xpath_worker.NO_MEMORY:
        return MemoryError()
    return RuleLimitExceeded(
        Text(
            f"the process that evaluates XPath ended with status {status}",
            f"XPath を評価するプロセスが異常終了しました(終了コード {status})",
        )
    )


def _limit_concat(query: str) -> tuple[str, int]:
    """Return the query rewritten to limit the size of `concat`, which alone can grow text, and its nesting depth."""
    own = xpath_worker.OWN_PREFIX
    in_concat, deepest = [False], 0

    def rewrite(match: re.Match[str]) -> str:
        nonlocal deepest
        token = match[0]
        if token[0] in "'\"":
            return token
        if token == ",":
            return f")), {own}:hold(string(" if in_concat[-1] else token
        if token in ")]":
            return "))))" if len(in_concat) > 1 and in_concat.pop() else token
        in_concat.append(len(token) > 1)
        deepest = max(deepest, len(in_concat) - 1)
        return f" {own}:leave({own}:enter(), concat({own}:hold(string(" if in_concat[-1] else token

    return _TOKEN.sub(rewrite, query), deepest


def xpath_fault(query: str, namespaces: dict[str, str], selects: bool) -> Text | None:
    """Return why a query cannot be used, or None. libxml2 would notice an unknown function only on calling it."""
    for name in re.findall(r"(?<![\w.-])[\d.-]*((?:[\w.-]+:)?[^\W\d][\w.-]*)\s*\(", _LITERAL.sub("''", query)):
        if name not in _FUNCTIONS.split():
            return unknown(Text("XPath function", "XPath 関数"), name, _FUNCTIONS.split())
    if guards.IN_BROWSER:
        return None
    from lxml import etree

    try:
        etree.XPath(query, namespaces=namespaces, regexp=False)
        result = _evaluate([etree.Element("probe")], query, namespaces, Limits().rule_seconds)
    except (etree.XPathError, ValueError, TypeError) as error:
        return Text(f"not valid XPath 1.0: {error}", f"XPath 1.0 として読めません: {error}")
    except RuleLimitExceeded as error:
        return Text("this XPath cannot be used: ", "この XPath は使えません: ").plus(error.reason)
    if selects and result is None:
        return Text('"select" must give elements or attributes', "select には要素か属性を選ぶ式を書きます")
    return None


def check_xpath(
    seconds: int, document: Any, select: str, test: str | None, namespaces: dict[str, str]
) -> Iterator[Mismatch]:
    if guards.IN_BROWSER:
        raise RuleLimitExceeded(Text("XPath cannot run in a browser", "XPath はブラウザーでは実行できません"))
    root, nodes = document.xml_view()
    elements = list(root.iter())
    query = select if test is None else f"({select})[not({test})]"
    for position, name, value in _evaluate(elements, query, namespaces, seconds):
        element = nodes[elements[position]]
        if value is None:
            yield Mismatch(element.tag, element.text, (element, None))
        else:
            yield Mismatch(name or element.tag, value, (element.attribute_named(name) or element, None))
