"""The interface between the engine and a format."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Callable, Container, Iterable, Iterator, Mapping, Sequence
from typing import Any, ClassVar, NamedTuple, Protocol

from validator.diagnostic import Span
from validator.limits import Limits
from validator.model.node import Node
from validator.model.privacy import Privacy
from validator.model.surfaces import Surfaces
from validator.source import Source, decode
from validator.wording import Text

BORROWED = -(10**9)
"""Added to the line numbers of nodes from another file. Rules see such nodes, but findings on them are dropped."""

_MOST_OF_ONE_CAUSE = 5
_IGNORE = re.compile(r"annolint-ignore[ \t]*:[ \t]*([\w/-]+(?:[ \t]*,[ \t]*[\w/-]+|[ \t]+[\w-]+/[\w-]+)*)", re.ASCII)
_HALF_WIDTH = {code: code - 0xFEE0 for code in range(ord("！"), ord("～") + 1)} | dict.fromkeys(
    map(ord, "　、"), ord(" ")
)


class Fault(NamedTuple):
    """Something that stopped the reader. The rule with `syntax: <name>` gives it an id and words."""

    name: str
    span: Span
    node: Node | None
    values: Mapping[str, Any]


class LimitExceeded(Exception):
    """Raised by a reader to give up on a file; reported as `file/limit`."""

    def __init__(self, limit: str, span: Span) -> None:
        self.limit = limit
        """The name of a field of `Limits`."""
        self.span = span


class Ignore(NamedTuple):
    """One rule named by `annolint-ignore:` in a comment, and the lines that the comment speaks for."""

    rule: str
    span: Span
    first_line: int
    last_line: int

    @classmethod
    def find(cls, text: str, line: int, first_line: int, last_line: int, offset: int = 0) -> Iterator[Ignore]:
        """The requests in `text`, which starts `offset` characters into `line`."""
        for request in _IGNORE.finditer(text.translate(_HALF_WIDTH)):
            start = offset + request.start(1)
            for name in re.finditer(r"[^ \t,]+", request[1]):
                yield cls(name[0], Span.of(line, start + name.start(), start + name.end()), first_line, last_line)


class Article(NamedTuple):
    """What `consistent` checks count as one document. It runs up to the next."""

    name: str
    """Those of one file that share a name are one."""
    line: int
    text: str = ""
    """The corpus text, by which another version of it is known."""
    ids: Sequence[str] = ()
    """Such as each sentence's id with its text. Whatever shares one of them is the same document, in any file."""
    spans_files: bool = False
    """Those of one folder that share its name are one, too."""


class OnDemand:
    """Nodes that are made only if some rule is given their kind."""

    def __init__(self, make: Callable[[], Iterable[Node]]) -> None:
        self._make = make

    def __iter__(self) -> Iterator[Node]:
        return iter(self._make())


class Tree:
    """What a reader made of one source."""

    def __init__(self, limits: Limits) -> None:
        self._limits = limits
        self.nodes: dict[str, Iterable[Node]] = {}
        """By kind, in file order. A kind that is left out has no nodes; a costly one can be `OnDemand`."""
        self.faults: list[Fault] = []
        self.ignores: list[Ignore] = []
        self.abandoned = False
        """The reader gave up, so the file must not pass even if the rule that says why is off."""
        self.wanted: set[str] = set()
        """Names that the text refers to but does not hold. The engine looks in `Format.neighbourhood`."""
        self.skipped: list[tuple[int, int]] = []
        """The first and last line of each sentence that rules did not see whole, because it is damaged."""
        self.notes: list[Text] = []
        """What a user should know about this check of the file. A run tells each text once. No corpus text."""
        self.privacy = Privacy()

    def fault(self, fault: str, span: Span, node: Node | None = None, /, **values: Any) -> None:
        if len(self.faults) >= self._limits.bad_lines:
            raise LimitExceeded("bad_lines", span)
        self.faults.append(Fault(fault, span, node, values))

    def check_sentence_length(self, first_line: int, last_line: int) -> None:
        if last_line - first_line >= self._limits.sentence_lines:
            raise LimitExceeded("sentence_lines", Span.of(first_line, 0, 0))

    def collapse(self, causes: Container[str], most: int = _MOST_OF_ONE_CAUSE) -> Tree:
        """If one of these faults, which all carry a `count`, runs through the file, report it once and nothing else."""
        for name, count in Counter(fault.name for fault in self.faults).most_common():
            if name in causes and count > most:
                first = next(fault for fault in self.faults if fault.name == name)
                return self.abandon(name, first.span, **{**first.values, "count": count})
        return self

    def abandon(self, fault: str, span: Span, /, **values: Any) -> Tree:
        """Report one cause and nothing else."""
        self.nodes, self.faults, self.ignores = {}, [Fault(fault, span, None, values)], []
        self.abandoned = True
        return self


class ReadContext(NamedTuple):
    """What a reader may know besides the text."""

    options: Mapping[str, Any]
    """The options of the built-in rule set that has the format's name."""
    limits: Limits
    companions: Mapping[str, Source]
    survey: Any
    """For a part of a large file, what `Format.survey` found in the whole. Otherwise None."""
    elsewhere: Sequence[Source]
    """What `Format.passages` found for the names that an earlier reading wanted."""


class FileView(Protocol):
    """The files as a run sees them, which may be as they were in a commit. A format never asks the disk itself."""

    def files_in(self, folder: str) -> Mapping[str, object]:
        """Keyed by name, in order; empty if there is no such folder. A run lists each folder once."""

    def folders_in(self, folder: str) -> Mapping[str, object]: ...

    def is_file(self, path: str) -> bool: ...

    def read(self, path: str) -> bytes | str: ...

    def head(self, path: str, size: int) -> bytes:
        """The first bytes of a file; none if it cannot be read."""


class Format:
    """Subclass this in `validator/formats/<name>/`, and export an instance as `FORMAT`."""

    name: ClassVar[str] = "any"
    title: ClassVar[str] = "File"
    """As people write it."""
    kinds: ClassVar[Sequence[type[Node]]] = ()
    faults: ClassVar[Mapping[str, Mapping[str, Any]]] = {}
    """Each fault that `read` can report, with the Python type of each value that it carries."""
    line_based: ClassVar[bool] = True
    """False if a whole document may be one line."""
    sentence_end: ClassVar[str] = r"EOS(?<![^\n]EOS)\b.*\n?"  # a literal start is found many times faster than `^`
    """A pattern whose matches end where sentences end, in as many layouts as it can."""
    names_plain_text: ClassVar[bool] = False
    """The reader has a fault of its own for running text."""
    skips_undecodable: ClassVar[bool] = False
    """The reader sets such lines aside itself, so what rules find on them can be trusted."""

    def recognises(self, text: str) -> bool:
        """Whether a file of this text is in the format, whatever its name."""
        return False

    def resembles(self, text: str) -> bool:
        """Whether the text is in the format or is a damaged file of it. If it is passed over, the run says so."""
        return self.recognises(text)

    def owns(self, path: str, files: FileView) -> bool:
        """Whether a file without an extension lies where, or is named as, the format's own tools keep theirs."""
        return False

    def earlier_stage(self, text: str) -> str | None:
        """For a text that it does not recognise: the `file/` fault that names it, if such data is made from it."""
        return None

    def decode(self, path: str, data: bytes | str, encoding: str | None) -> Source:
        return decode(path, data, encoding)

    def decode_companion(self, path: str, data: bytes | str, encoding: str | None) -> Source:
        return self.decode(path, data, encoding)

    def read(self, source: Source, context: ReadContext) -> Tree:
        """Never raises anything but `LimitExceeded`, whatever the text."""
        return Tree(context.limits)

    def dismantle(self, tree: Tree) -> None:
        """Optional: cut the cycles of a tree that is done with. That frees it sooner than the collector would."""

    def survey(self, pieces: Iterable[str]) -> Any:
        """File-wide facts from a large file, given in runs of whole lines. None if it must be read in one piece."""
        return None

    def last_cut(self, text: str, survey: Any) -> int:
        """The last offset in these lines at which a new part may start; 0 if there is none."""
        return 0

    def neighbourhood(self, path: str, options: Mapping[str, Any], files: FileView) -> str | None:
        """The file's own folder, if the other files there may hold what it refers to."""
        return None

    def passages(self, source: Source, wanted: Container[str]) -> Iterator[tuple[str, Source]]:
        """The passages of a source that define wanted names."""
        return iter(())

    def companions(self, path: str, options: Mapping[str, Any], files: FileView) -> dict[str, str]:
        """By role, the existing files that are read along with `path` and can change its diagnostics."""
        return {}

    def dependents(self, path: str, options: Mapping[str, Any], files: FileView) -> list[str]:
        """The existing files that must be checked again when `path` changes."""
        return []

    def articles(self, tree: Tree, options: Mapping[str, Any]) -> Sequence[Article] | None:
        """In file order. None if the file has no text to compare."""
        documents = list(tree.nodes.get("document", ())) if self.line_based else []
        texts = [one.text if isinstance(one, Surfaces) else "" for one in documents]
        lines = [one.line for one in documents]
        return [Article(text, line, text) for text, line in zip(texts, lines, strict=True)] or [Article("", 1)]

    def habits(self, tree: Tree, options: Mapping[str, Any]) -> Iterator[tuple[str, Any]]:
        """Votes for the option values that suit this file, for `annolint init`."""
        return iter(())

    def picture(self, node: Node, related: Sequence[Node]) -> Any:
        """JSON data for drawing the surroundings of a finding, or None."""
        return None
