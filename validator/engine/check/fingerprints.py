"""Hash what a finding is about, so that a baseline or an earlier commit can recognise it.

A finding is about some places: by default the underlined one and the related ones. Each gives its words and its value.
A value that names another node, such as a head, gives that node's words. No line number or other field counts.

Users store these hashes. A change to what is hashed needs a new version of the baseline.
"""

from __future__ import annotations

import re
from bisect import bisect_right
from collections.abc import Callable, Iterable, Mapping
from functools import cached_property
from itertools import islice
from typing import Any
from zlib import crc32

from validator import cache
from validator.engine.check.evaluation import Finding, Place
from validator.engine.inputs.reader import ParsedFile
from validator.model import Fault, Node
from validator.model.file import File, Line
from validator.model.node import SAMPLE_SIZE, Dangling, sentence_hash
from validator.runtime.details import Mismatch
from validator.wording import Text

Functions = Mapping[str, Callable[..., Any]]

_MOST_PARTS = 50
_MOST_SAMPLED = 1_000


class Fingerprinter:
    """Makes the hashes for the findings of one file."""

    def __init__(self, parsed: ParsedFile) -> None:
        self._parsed, self._may_hash = parsed, parsed.tree.privacy.may_hash
        self._hashes: dict[Node | None, str] = {}
        self._samples: dict[Node, str] = {}

    def of_version_1(self, finding: Finding, sentence: str | None, corpus_key: str | None) -> str:
        """Return the hash that baselines of 0.1.0 and 0.2.0 hold, and reports use as an id. It must never change."""
        facts: tuple[Any, ...] = (sentence,)
        if corpus_key:
            facts = (corpus_key,)
        elif self._may_hash:
            subject: Node | None = finding.node
            if isinstance(finding.detail, Mismatch) and finding.detail.target:
                subject = finding.detail.target[0]
            anchor = subject.baseline_text() if subject else None
            if anchor is None:
                line, column, _, end_column = finding.span
                text = self._parsed.source.line(line)
                facts = (sentence, text if self._parsed.format.line_based else "", text[column - 1 : end_column - 1])
            else:
                facts = (sentence, anchor)
        return _hash((finding.active.rule.id, *facts), 8)

    def key(
        self, finding: Finding, functions: Functions, related: Iterable[Place], corpus_key: str | None
    ) -> tuple[str, str, str, str]:
        """Return the fingerprint, the hash of the sentence's text, the places in it, and a sample of it."""
        rule = finding.active.rule.id
        if corpus_key:
            return _hash((rule, corpus_key), 8), self._text_hash(None), "", ""
        anchor, places = self._subject(finding, functions, related)
        sentence = anchor.own_sentence() if anchor else None
        facts = _Facts(sentence, self._may_hash)
        found = rule, facts.of(anchor), [facts.at(*place) for place in places]
        parts = []
        if each := functions.get("about_each"):
            for item in islice(each(finding.node, finding.detail), _MOST_PARTS):
                own = _Facts(sentence, self._may_hash)
                parts.append(f"{_hash(own.of(item), 3)}:{_hash([facts.positions, own.positions], 2)}")
        has_id = finding.node and finding.node.sentence_id()
        sample = self._sample(sentence) if sentence and self._may_hash and not has_id else ""
        where = " ".join(sorted(parts)) or facts.where()
        return _hash(found, 8), self._text_hash(sentence), where, sample

    def _subject(
        self, finding: Finding, functions: Functions, related: Iterable[Place]
    ) -> tuple[Node | None, list[tuple[Node | None, Any]]]:
        """Return the node that the finding is on, and what it is about: nodes with a field, or None with a value."""
        node, detail, span = finding.node, finding.detail, finding.span
        places: list[tuple[Node | None, Any]]
        if isinstance(detail, Fault):
            underlined = self._parsed.source.line(span.line)[span.column - 1 :]
            if span.end_line == span.line:
                underlined = underlined[: span.end_column - span.column]
            # Text that could not be parsed may hold heads, ids or offsets.
            places, anchor = [(None, re.sub("[0-9]+", "0", underlined))], node
        elif isinstance(detail, Mismatch):
            anchor, field = detail.target or (node, None)
            places = [(None, (detail.key, detail.keyword)), (anchor, field) if field else (None, detail.value)]
        else:
            anchor, field = functions["place"](node, detail) if "place" in functions else (node, None)
            places = [*functions["reads"](node, detail)] if "reads" in functions else [(anchor, field)]
        if "about" in functions:
            places = list(functions["about"](node, detail))
            # A finding that is made once for a whole file is not about the first place where it occurs.
            if isinstance(node, File) or (finding.group and getattr(finding.group[0], "kind", "") in ("file", "table")):
                return None, places
        else:
            places += related
        if "about_each" in functions:
            anchor = node  # only one of its faults is underlined
        if isinstance(detail, Fault) or isinstance(anchor, Line):
            anchor = self._on_line(span.line, anchor)
            if self._parsed.format.line_based and (anchor is None or anchor is anchor.own_sentence()):
                places.append((None, re.sub("[0-9]+", "0", "".join(self._parsed.source.line(span.line).split()[:1]))))
        return anchor, places

    @cached_property
    def _sentences(self) -> list[Node]:
        nodes = self._parsed.tree.nodes
        return list(nodes.get("sentence") or nodes.get("utterance") or ())

    def _on_line(self, number: int, node: Node | None) -> Node | None:
        """Find the word or unit on a line, for a finding that knows only the line or its sentence."""
        if node is None or isinstance(node, Line):
            index = bisect_right(self._sentences, number, key=lambda sentence: sentence.line)
            node = self._sentences[index - 1] if index else None
            if node and node.part_on_line(number) is node and number > getattr(node, "last_line", 0):
                return None  # between two sentences
        return node.part_on_line(number) if node else None

    def _text_hash(self, sentence: Node | None) -> str:
        if sentence not in self._hashes:
            self._hashes[sentence] = sentence_hash(sentence, self._may_hash)
        return self._hashes[sentence]

    def _sample(self, sentence: Node) -> str:
        """Return the smallest hashes of a sentence's characters and their pairs. Similar texts share most of them."""
        if sentence not in self._samples:
            text = sentence.sentence_text()[:_MOST_SAMPLED]
            pieces = {*text, *map(str.__add__, text, text[1:])}
            hashes = {crc32(piece.encode("utf-8", "surrogatepass")) >> 20 for piece in pieces}
            self._samples[sentence] = "".join([f"{one:03x}" for one in sorted(hashes)[:SAMPLE_SIZE]])
        return self._samples[sentence]


class _Facts:
    """Turns nodes and values into plain data, and collects the positions of those in one sentence.

    Even a hash would give a short name away, so a file that may hold names gives only numbers and names of fields.
    """

    def __init__(self, sentence: Node | None, may_hash: bool) -> None:
        self._sentence, self._may_hash = sentence, may_hash
        self.positions: list[int] = []
        self._dangling: list[Dangling] = []

    def where(self) -> str:
        """Hash the positions. With a dangling number there are two hashes, of which one must stay the same."""
        ways = [one.number for one in self._dangling], [one.from_end for one in self._dangling]
        return "/".join(_hash([self.positions, way, index], 3) for index, way in enumerate(ways) if way or not index)

    def at(self, node: Node | None, field: Any) -> Any:
        if node is None:
            return self.at(field, None) if isinstance(field, Node) else self.of(field)
        if isinstance(node, Line):  # `Fingerprinter` finds its word
            return field, self.of(node.fault_value(field or "text"))
        return self.of(node), field, self.of(node.fault_value(field))

    def of(self, value: Any) -> Any:
        if isinstance(value, str):
            return str.__str__(value) if self._may_hash else ""
        if isinstance(value, Node):
            if (sentence := self._sentence) and value.own_sentence() is sentence:
                self.positions.append(value.text_offset() if self._may_hash else value.line - sentence.line)
            return self.of(value.stands_for())
        if isinstance(value, Dangling):
            return self._dangling.append(value)
        if isinstance(value, Text):
            return self.of(value.en)
        if isinstance(value, float):
            return round(value, 6) + 0.0
        if isinstance(value, Mapping):
            entries = ((key, item.fault_value(None) if isinstance(item, Node) else item) for key, item in value.items())
            return sorted(map(self.of, entries), key=ascii)
        if isinstance(value, set | frozenset):
            return sorted(map(self.of, value), key=ascii)
        if isinstance(value, list | tuple):
            return [self.of(item) for item in value]
        return value if isinstance(value, int) else None


def _hash(facts: Any, size: int) -> str:
    return cache.digest(ascii(facts).encode())[:size].hex()
