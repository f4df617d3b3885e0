"""A CSJ table: its rows, their fields, and the utterances that they make up."""

from __future__ import annotations

from bisect import bisect_left
from collections.abc import Iterable, Sequence
from typing import Annotated

from validator.diagnostic import Span
from validator.formats.csj import contexts as context_nodes
from validator.formats.csj import tags as tag_nodes
from validator.formats.csj import text as texts
from validator.formats.csj import transcript as transcripts
from validator.model import LOCAL, Node, cached_fact, fact, query
from validator.model.file import File
from validator.wording import Label, Text

_LABEL_NAMES = ("品詞", "活用の種類", "活用形", "その他の情報1", "その他の情報2", "その他の情報3")
_NAMES = (
    *(
        "ID",
        "後続ID",
        "講演ID",
        "転記情報",
        "前文脈",
        "出現形",
        "後文脈",
        "タグなし出現形",
        "代表形",
        "代表表記",
        "発音形",
    ),
    *_LABEL_NAMES,
    *(f"{name}[長]" for name in (*_LABEL_NAMES, "代表形", "代表表記")),
)
_LABEL_FIELDS = ("pos", "conj_type", "conj_form", "info1", "info2", "info3")
_NUMBERS = {
    "id": 1,
    "next_id": 2,
    "talk_id": 3,
    "surface": 6,
    "plain": 8,
    "reading": 9,
    "lemma": 10,
    "pronunciation": 11,
    **dict.fromkeys(("info", "utterance_id", "start", "end", "channel", "line_number", "byte"), 4),
    **{name: number for number, name in enumerate(_LABEL_FIELDS, 12)},
    "long_pos": 18,
    "long_reading": 24,
    "long_lemma": 25,
}


class Table(Node):
    """One `.sdb` or `.ldb` file."""

    kind = "table"
    file: Annotated[File, "the file"]
    long: Annotated[bool, "whether it is the long-unit table (`.ldb`)"]
    rows: Annotated[list[Row], "its readable rows"]
    dropped: Annotated[list[DroppedRow], "the rows that could not be read"]
    utterances: Annotated[list[Utterance], "its utterances"]
    talk_id: Annotated[str, "the most frequent talk id"]
    surplus: Annotated[int, "how many fields too many all its rows have"]
    contexts: Annotated[list[context_nodes.Context], "the contexts of its rows: left, right, left, …"]
    has_masks: Annotated[bool, "whether any row is masked"]
    long_table: Annotated[Table | None, "the `.ldb` of an `.sdb`"]
    has_transcript: Annotated[bool, "whether its `.trn` was found and read"]

    def __init__(self, file: File, long: bool) -> None:
        self.file = file
        self.line = file.line
        self.long = long
        self.rows = []
        self.dropped = []
        self.utterances = []
        self.talk_id = ""
        self.surplus = 0
        self.long_table = None
        self.contexts = []
        self.has_transcript = self.has_masks = False

    @fact
    def width(self) -> int:
        """how many fields a row has: 25 or 17"""
        return 17 if self.long else 25

    @cached_fact
    def conjugations(self) -> list[tuple[str, str]]:
        """each distinct pair of fields 13 and 14"""
        return list(dict.fromkeys((row.conj_type, row.conj_form) for row in self.rows))

    @cached_fact
    def text_under_r(self) -> str:
        """all the surface text that stands inside R tags"""
        return "".join(row.surface_under_r for row in self.rows)

    def span(self) -> Span:
        return Span.of(self.line, 0, 0)


class Utterance(Node):
    """A stretch between pauses (転記基本単位). Its values are those of most of its rows."""

    kind = "utterance"
    table: Annotated[Table, "the table"]
    rows: Annotated[list[Row], "its rows"]
    id: Annotated[int, "its number"]
    start: Annotated[float, "when it starts, in seconds"]
    end: Annotated[float, "when it ends"]
    channel: Annotated[str, "`L` or `R`"]
    noise: Annotated[bool, "whether it is one noise row"]
    before: Annotated[Utterance | None, "the utterance before it in the file"]
    previous: Annotated[Utterance | None, "the one before it in its channel"]
    previous_speech: Annotated[Utterance | None, "the same, passing over noise"]
    touches_gap: Annotated[bool, "whether rows may be missing in it or next to it"]
    spoken: Annotated[transcripts.Spoken | None, "the utterance with its id in the `.trn`"]
    partner: Annotated[Utterance | None, "the utterance with its id in the `.ldb`"]
    partner_gap: Annotated[bool, "whether rows may be missing at its place in the `.ldb`"]

    def span(self) -> Span:
        return self.rows[0].locate("info")

    def holder(self) -> Node:
        return self.table

    def sentence_id(self) -> str:
        return Label(f"{self.id:04}")

    def anchor(self) -> str:
        return ""


class DroppedRow(Node):
    """A row with a fault that keeps it from being read."""

    kind = "dropped"
    table: Annotated[Table, "the table"]
    text: Annotated[str, "the whole line"]

    def __init__(self, table: Table, line: int, text: str) -> None:
        self.table = table
        self.line = line
        self.text = text

    @query
    def field(self, number: int) -> Field:
        """one of its fields, counted from 1"""
        return Field(self, self.text, number)

    def span(self) -> Span:
        return Span.of(self.line, 0, len(self.text))


class Row(Node):
    """One unit. Fields are read without control characters and outer spaces."""

    kind = "row"
    table: Annotated[Table, "the table"]
    utterance: Annotated[Utterance, "its utterance"]
    id: Annotated[int | None, "field 1; None unless it is eight digits and not zero"]
    next_id: Annotated[int | None, "field 2; None unless it is eight digits"]
    talk_id: Annotated[str, "field 3"]
    info: Annotated[str, "field 4"]
    header: Annotated[tuple[int, float, float, str], "from field 4: the utterance's id, start, end and channel"]
    line_number: Annotated[int, "from field 4: the line within the utterance"]
    byte: Annotated[int, "from field 4: the position in that line, from 1"]
    surface: Annotated[str, "field 6, with tags", LOCAL]
    plain: Annotated[str, "field 8: the surface without tags", LOCAL]
    reading: Annotated[str, "field 9: the lemma's reading", LOCAL]
    lemma: Annotated[str, "field 10", LOCAL]
    pronunciation: Annotated[str, "field 11, with tags", LOCAL]
    pos: Annotated[str, "field 12", LOCAL]
    conj_type: Annotated[str, "field 13", LOCAL]
    conj_form: Annotated[str, "field 14", LOCAL]
    long_pos: Annotated[str, "field 18", LOCAL]
    long_reading: Annotated[str, "field 24", LOCAL]
    long_lemma: Annotated[str, "field 25", LOCAL]
    analysis: Annotated[Sequence[str], "fields 8 to 25; missing ones are empty", LOCAL]
    field_count: Annotated[int, "how many fields are written", LOCAL]
    width: Annotated[int, "the surface's length in Shift_JIS bytes", LOCAL]
    surface_text: Annotated[str, "the surface without tag names, brackets, `;`, `,` and point tags", LOCAL]
    pronunciation_text: Annotated[str, "the same for the pronunciation", LOCAL]
    surface_tags: Annotated[Sequence[str], "the names of the tags on or around the surface", LOCAL]
    surface_under_r: Annotated[str, "the surface text inside an R tag, fillers aside", LOCAL]
    pronunciation_under_r: Annotated[str, "the same for the pronunciation", LOCAL]
    masked: Annotated[bool, "whether some surface text is inside R, or is untagged and all ×", LOCAL]
    fully_masked: Annotated[bool, "whether all of it is", LOCAL]
    noise: Annotated[bool, "whether it is the only row of its utterance, and a noise tag", LOCAL]
    untidy: Annotated[Sequence[int], "the fields, 5 and 7 aside, with a control character or outer space"]
    before: Annotated[Row | None, "the row above it, unless an unreadable row is between"]
    after: Annotated[Row | None, "the row below it, likewise"]
    is_last: Annotated[bool, "whether no row of any kind follows"]
    channel_next_id: Annotated[int | None, "the id of its channel's next row; 0 if there is none, None if unknown"]
    gap_before: Annotated[bool, "whether rows may be missing just above: one is unreadable, or the id chain breaks"]
    after_gap: Annotated[bool, "whether that is so anywhere above"]
    previous: Annotated[Row | None, "the row before it in its utterance, unless a gap is between"]
    long_start: Annotated[Row | None, "in an `.sdb`, the row that starts its long unit"]
    members: Annotated[Sequence[Row], "on such a row, the rows of the long unit"]
    cut: Annotated[bool, "whether a gap cuts that long unit"]
    blamed_by: Annotated[Sequence[context_nodes.Context], "the contexts whose first wrong neighbour it is"]
    tags: Annotated[Sequence[tag_nodes.Tag], "the tags that open or close on it"]
    transcribed: Annotated[str | None, "what the `.trn` has at its line and byte, as long as its surface"]
    pronounced: Annotated[str | None, "the same for `bare_pronunciation`; on a line's last row, all the rest"]
    counterpart: Annotated[Row | None, "the `.ldb` row with a POS at the same utterance, line and byte"]
    unpaired: Annotated[Sequence[Row], "the `.ldb` rows with a POS that lie after it, at no row's position"]
    raw: str
    left: str
    right: str
    signature: object

    @fact
    def bare_surface(self) -> str:
        """the surface without spaces, point tags and `(?)`"""
        return texts.bare(self.surface)

    @fact
    def bare_pronunciation(self) -> str:
        """the same for the pronunciation"""
        return texts.bare(self.pronunciation)

    @fact
    def contexts(self) -> list[context_nodes.Context]:
        """its left and right context"""
        index = bisect_left(self.table.contexts, self.line, key=lambda context: context.line)
        return self.table.contexts[index : index + 2]

    @fact
    def row_number(self) -> int:
        """its line in its own file, which may be the `.ldb`"""
        return self.line - self.table.line + 1

    @query
    def field(self, number: int) -> Field:
        """one of its fields, counted from 1"""
        return Field(self, self.raw, number)

    def span(self) -> Span:
        return self.locate("surface")

    def locate(self, field: str) -> Span:
        if field == "field_count":
            return Span.of(self.line, len(self.raw), len(self.raw))
        return self.field(_NUMBERS.get(field, 6)).span()

    def holder(self) -> Node:
        return self.utterance

    def anchor(self) -> str:
        return " ".join([self.surface, *self.analysis]).rstrip()

    def references(self) -> Iterable[tuple[Span, Node]]:
        return [(self.locate("next_id"), self.after)] if self.after and self.after.id == self.next_id else []


class Field(Node):
    """One field of a row."""

    kind = "field"
    number: Annotated[int, "its number, from 1"]
    written: Annotated[str, "exactly as written"]
    row: Node
    start: int

    def __init__(self, row: Node, raw: str, number: int) -> None:
        fields = raw.split("\t")
        self.row = row
        self.line = row.line
        self.number = number
        self.written = fields[number - 1] if 0 < number <= len(fields) else ""
        self.start = min(len(raw), sum(len(field) + 1 for field in fields[: max(0, number - 1)]))

    @fact
    def value(self) -> str:
        """without control characters and outer spaces"""
        return texts.tidy(self.written)

    @fact
    def title(self) -> Text:
        """its number and Japanese name, for a message"""
        name = _NAMES[self.number - 1] if 0 < self.number <= len(_NAMES) else "?"
        return Text(f"field {self.number} ({name})", f"第{self.number}フィールド({name})")

    def span(self) -> Span:
        return Span.of(self.line, self.start, self.start + len(self.written))

    def holder(self) -> Node:
        return self.row


class Labels(Node):
    """The part of speech and conjugation of a short unit (fields 12-17) or of a long one (18-23; 12-17 in `.ldb`)."""

    kind = "labels"
    row: Annotated[Row, "its row"]
    first: Annotated[int, "the number of its first field", LOCAL]
    long: Annotated[bool, "whether it describes a long unit", LOCAL]
    pos: Annotated[str, "the part of speech", LOCAL]
    conj_type: Annotated[str, "the conjugation type", LOCAL]
    conj_form: Annotated[str, "the conjugation form", LOCAL]
    infos: Annotated[Sequence[str], "the three fields of further information", LOCAL]
    signature: object

    def __init__(self, row: Row, signature: tuple[int, bool, str, str, str, tuple[str, ...]]) -> None:
        self.row = row
        self.line = row.line
        self.signature = signature
        self.first, self.long, self.pos, self.conj_type, self.conj_form, self.infos = signature

    @query
    def field(self, offset: int) -> Field:
        """one of its six fields, counted from 0"""
        return self.row.field(self.first + offset)

    def span(self) -> Span:
        return self.field(0).span()

    def locate(self, field: str) -> Span:
        if field in _LABEL_FIELDS:
            return self.field(_LABEL_FIELDS.index(field)).span()
        return self.field(3 if field == "infos" else 0).span()

    def holder(self) -> Node:
        return self.row

    def anchor(self) -> str:
        return self.row.anchor()
