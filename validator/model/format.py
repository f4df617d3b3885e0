"""The interface between the engine and a format."""

import re
from collections import Counter
from collections.abc import Callable, Container, Iterable, Iterator, Mapping, Sequence
from typing import TYPE_CHECKING, Any, ClassVar, NamedTuple, Protocol

from validator.diagnostic import Span
from validator.limits import Limits
from validator.model.node import Node, Surfaces
from validator.source import Source, decode
from validator.wording import Text

if TYPE_CHECKING:
    from validator.model.listing import AnnotatedText

OTHER_FILE_OFFSET = -(10**9)
"""Added to the line numbers of nodes from another file. Rules see such nodes, but findings on them are dropped."""

_MAX_REPEATS = 5
_IGNORE = r"(?a)annolint-ignore[ \t]*:[ \t]*([\w/-]+(?:[ \t]*,[ \t]*[\w/-]+|[ \t]+[\w-]+/[\w-]+)*)"
_HALF_WIDTH = {code: code - 0xFEE0 for code in range(ord("！"), ord("～") + 1)} | dict.fromkeys(
    map(ord, "　、"), ord(" ")
)


class Fault(NamedTuple):
    """A syntax error that a reader found. The rule with `syntax: <name>` gives it an id and a message."""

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
    """One rule that an `annolint-ignore:` comment names, and the lines on which it is ignored."""

    rule: str
    span: Span
    first_line: int
    last_line: int

    @classmethod
    def find(cls, text: str, line: int, first_line: int, last_line: int, offset: int = 0) -> "Iterator[Ignore]":
        """Find the ignored rules in `text`, which starts `offset` characters into `line`."""
        for comment in re.finditer(_IGNORE, text.translate(_HALF_WIDTH)):
            start = offset + comment.start(1)
            for name in re.finditer(r"[^ \t,]+", comment[1]):
                yield cls(name[0], Span.of(line, start + name.start(), start + name.end()), first_line, last_line)


class Article(NamedTuple):
    """The part of a file that `consistent` checks count as one document. It ends where the next one starts."""

    name: str
    """Articles of one file that have the same name count as one document."""
    line: int
    text: str = ""
    """The corpus text, which identifies other versions of the same document."""
    ids: Sequence[str] = ()
    """Keys such as a sentence's id and text. Articles that share a key are the same document, in any file."""
    spans_files: bool = False
    """Whether articles of the same name in other files of the folder belong to this document too."""


class OnDemand:
    """Nodes that are built only if a rule checks their kind."""

    def __init__(self, make: Callable[[], Iterable[Node]]) -> None:
        self._make = make

    def __iter__(self) -> Iterator[Node]:
        return iter(self._make())


class Privacy:
    """Says which text of a file may be shown. This base class hides nothing.

    A format that can contain personal names gives its trees a subclass. The engine asks only when it has something to
    report, so the answers may be slow.
    """

    @property
    def private(self) -> bool:
        """Whether the file's words must stay out of every output."""
        return False

    @property
    def may_hash(self) -> bool:
        """Whether a hash of its text may be stored. A short name could be guessed from one."""
        return True

    def may_show(self, text: str, from_rules: bool) -> bool:
        """Whether a message on a private file may quote the text. `from_rules` means a rule or option has it too."""
        return False

    def along_with(self, others: "Sequence[Privacy]") -> "Privacy":
        """Return the privacy of this file, for rules that can also quote its earlier version."""
        return _StrictestPrivacy(self, others)


class _StrictestPrivacy(Privacy):
    def __init__(self, own: Privacy, others: Sequence[Privacy]) -> None:
        self._all = [own, *others]

    @property
    def private(self) -> bool:
        return any(one.private for one in self._all)

    @property
    def may_hash(self) -> bool:
        return all(one.may_hash for one in self._all)

    def may_show(self, text: str, from_rules: bool) -> bool:
        return all(one.may_show(text, from_rules) for one in self._all)


class Tree:
    """The result of reading one source: its nodes, faults and ignore comments."""

    def __init__(self, limits: Limits) -> None:
        self._limits = limits
        self.nodes: dict[str, Iterable[Node]] = {}
        """The nodes of each kind, in file order. A kind without nodes may be left out; a slow one can be `OnDemand`."""
        self.faults: list[Fault] = []
        self.ignores: list[Ignore] = []
        self.abandoned = False
        """Whether the reader gave up. The file then fails, even if the rule that reports the cause is off."""
        self.unresolved: set[str] = set()
        """Names that the text refers to but does not define. The engine looks in `Format.referenced_folder`."""
        self.skipped: list[tuple[int, int]] = []
        """The first and last line of each sentence that was not fully checked, because it is damaged."""
        self.notes: list[Text] = []
        """Notes for the user about how the file was checked. Each is shown once per run, and has no corpus text."""
        self.privacy = Privacy()

    def fault(self, fault: str, span: Span, node: Node | None = None, /, **values: Any) -> None:
        if len(self.faults) >= self._limits.bad_lines:
            raise LimitExceeded("bad_lines", span)
        self.faults.append(Fault(fault, span, node, values))

    def check_sentence_length(self, first_line: int, last_line: int) -> None:
        if last_line - first_line >= self._limits.sentence_lines:
            raise LimitExceeded("sentence_lines", Span.of(first_line, 0, 0))

    def collapse(self, causes: Container[str], most: int = _MAX_REPEATS) -> "Tree":
        """If one of `causes` occurs more than `most` times, report it once with its `count`, and nothing else."""
        for name, count in Counter(fault.name for fault in self.faults).most_common():
            if name in causes and count > most:
                first = next(fault for fault in self.faults if fault.name == name)
                return self.abandon(name, first.span, **{**first.values, "count": count})
        return self

    def abandon(self, fault: str, span: Span, /, **values: Any) -> "Tree":
        """Give up on the file: drop all its nodes and faults, and report only this fault."""
        self.nodes, self.faults, self.ignores = {}, [Fault(fault, span, None, values)], []
        self.abandoned = True
        return self


class ReadContext(NamedTuple):
    """What a reader is given besides the text."""

    options: Mapping[str, Any]
    """The options of the built-in rule set that has the format's name."""
    limits: Limits
    companions: Mapping[str, Source]
    survey: Any
    """For a part of a large file, what `Format.survey` found in the whole. Otherwise None."""
    elsewhere: Sequence[Source]
    """Passages of other files that define the names in `Tree.wanted`, when the file is read a second time."""


class FileView(Protocol):
    """The files of a run, on disk or in a commit. Formats use this, and never read the disk directly."""

    def files_in(self, folder: str) -> Mapping[str, object]:
        """The files of a folder, sorted and keyed by name; empty if there is no such folder. Listings are cached."""

    def folders_in(self, folder: str) -> Mapping[str, object]: ...

    def is_file(self, path: str) -> bool: ...

    def read(self, path: str) -> bytes | str: ...

    def head(self, path: str, size: int) -> bytes:
        """The first bytes of a file; empty if it cannot be read."""


class Format:
    """Subclass this in `validator/formats/<name>/`, and export an instance as `FORMAT`."""

    name: ClassVar[str] = "any"
    title: ClassVar[str] = "File"
    """The format's name as it is written in messages and docs."""
    kinds: ClassVar[Sequence[type[Node]]] = ()
    faults: ClassVar[Mapping[str, Mapping[str, Any]]] = {}
    """Each fault that `read` can report, with the Python type of each value that it carries."""
    line_based: ClassVar[bool] = True
    """False if a whole document may be one line."""
    sentence_end: ClassVar[str] = r"EOS(?<![^\n]EOS)\b.*\n?"  # a literal start is found many times faster than `^`
    """A pattern that matches up to the end of a sentence, in as many of the format's layouts as possible."""
    reports_plain_text: ClassVar[bool] = False
    """Whether the reader has its own fault for a file of plain text."""
    skips_undecodable: ClassVar[bool] = False
    """Whether the reader skips undecodable lines itself, so that any finding on such a line is reliable."""

    def recognises(self, text: str) -> bool:
        """Whether a file of this text is in the format, whatever its name."""
        return False

    def resembles(self, text: str) -> bool:
        """Whether the text is in the format, even if damaged. A run tells the user if it skips such a file."""
        return self.recognises(text)

    def owns(self, path: str, files: FileView) -> bool:
        """Whether a file without an extension has the name or place that the format's annotation tool gives it."""
        return False

    def earlier_stage(self, text: str) -> str | None:
        """If the text is the input of an earlier annotation step, return the name of the `file/` fault for it."""
        return None

    def decode(self, path: str, data: bytes | str, encoding: str | None) -> Source:
        return decode(path, data, encoding)

    def decode_companion(self, path: str, data: bytes | str, encoding: str | None) -> Source:
        return self.decode(path, data, encoding)

    def read(self, source: Source, context: ReadContext) -> Tree:
        """Parse the source. Bad text gives faults; the only exception that it may cause is `LimitExceeded`."""
        return Tree(context.limits)

    def break_cycles(self, tree: Tree) -> None:
        """Optional: break the reference cycles of a checked tree, to free it without the garbage collector."""

    def survey(self, pieces: Iterable[str]) -> Any:
        """Collect facts about a whole large file from pieces of whole lines. Return None if it cannot be split."""
        return None

    def last_cut(self, text: str, survey: Any) -> int:
        """The last offset in these lines at which a new part may start; 0 if there is none."""
        return 0

    def referenced_folder(self, path: str, options: Mapping[str, Any], files: FileView) -> str | None:
        """Return the file's folder if the file may refer to other files there, and otherwise None."""
        return None

    def passages(self, source: Source, wanted: Container[str]) -> Iterator[tuple[str, Source]]:
        """Yield each wanted name that the source defines, with the passage that defines it."""
        return iter(())

    def companions(self, path: str, options: Mapping[str, Any], files: FileView) -> dict[str, str]:
        """Return the existing files that are read along with `path` and can change its findings, keyed by role."""
        return {}

    def dependents(self, path: str, options: Mapping[str, Any], files: FileView) -> list[str]:
        """The existing files that must be checked again when `path` changes."""
        return []

    def articles(self, tree: Tree, options: Mapping[str, Any]) -> Sequence[Article] | None:
        """Split the file into documents for `consistent` checks. Return None if it has no text to compare."""
        documents = list(tree.nodes.get("document", ())) if self.line_based else []
        texts = [one.text if isinstance(one, Surfaces) else "" for one in documents]
        lines = [one.line for one in documents]
        return [Article(text, line, text) for text, line in zip(texts, lines, strict=True)] or [Article("", 1)]

    def as_document(self, sentences: str) -> str:
        """Make a file of a piece of text that runs from one `sentence_end` to another, for a rule's example."""
        return sentences

    def option_votes(self, tree: Tree, options: Mapping[str, Any]) -> Iterator[tuple[str, Any]]:
        """Yield an option's name and value for each sign that the value suits this file, for `annolint init`."""
        return iter(())

    def annotated_sentences(self, tree: Tree) -> "list[AnnotatedText]":
        """List the sentences with their annotations, to align two versions of the file."""
        return []

    def picture(self, node: Node, related: Sequence[Node]) -> Any:
        """JSON data for drawing the surroundings of a finding, or None."""
        return None
