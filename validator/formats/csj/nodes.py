"""A CSJ table: its rows, their fields, and the utterances that they make up."""

from __future__ import annotations

from bisect import bisect_left
from collections.abc import Callable, Iterable, Sequence
from itertools import accumulate
from typing import Annotated, Any

from validator.diagnostic import Span
from validator.formats.csj import contexts as context_nodes
from validator.formats.csj import r_tags
from validator.formats.csj import tags as tag_nodes
from validator.formats.csj import text as texts
from validator.formats.csj import transcript as transcripts
from validator.formats.csj.fields import Field
from validator.formats.csj.pairing import Pairing
from validator.model import LOCAL, Node, cached_fact, fact, query
from validator.model.file import File
from validator.model.node import Aligned, on_line
from validator.wording import Label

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
_SHIFTING = frozenset(
    {"id", "next_id", "channel_next_id", "chained_id", "row_number"}
    | {"header", "heading", "start", "end", "line_number", "byte"}
)
"""The fields of rows and utterances that an edit elsewhere in the talk changes."""


class Table(Aligned):
    """One `.sdb` or `.ldb` file."""

    kind = "table"
    file: Annotated[File, "the file"]
    long: Annotated[bool, "whether it is the long-unit table (`.ldb`)"]
    rows: Annotated[list[Row], "its readable rows"]
    dropped: Annotated[list[DroppedRow], "the rows that could not be read"]
    utterances: Annotated[list[Utterance], "its utterances"]
    talk_id: Annotated[str, "the most frequent talk id"]
    surplus: Annotated[int, "how many extra fields nearly all its rows have"]
    has_masks: Annotated[bool, "whether any row is masked"]
    gap_at_end: Annotated[bool, "whether rows may be missing after its last readable one"]
    differs_from_ldb: Annotated[bool, "whether it has an `.ldb` whose lines differ from its own long units"]
    has_transcript: Annotated[bool, "whether its `.trn` was found and read"]
    has_second_form: Annotated[bool, "whether a Form2 transcription was found and read too"]
    unaligned_r: Annotated[
        list[tuple[int, str]],
        "the line number and text of each R tag in the `.trn` that has no row, or of all if it cannot be read",
    ]
    labels: Sequence[Labels]
    make_contexts: Callable[[], list[context_nodes.Context]]
    pairing: Pairing | None

    def __init__(self, file: File, long: bool) -> None:
        self.file = file
        self.line = file.line
        self.long = long
        self.rows = []
        self.dropped = []
        self.utterances = []
        self.talk_id = ""
        self.surplus = 0
        self.pairing = None
        self.make_contexts = list
        self.labels = []
        self.unaligned_r = []
        self.has_transcript = self.has_second_form = self.has_masks = self.gap_at_end = self.differs_from_ldb = False

    @fact
    def long_table(self) -> Table | None:
        """the `.ldb` of an `.sdb`"""
        return self.pairing.long if self.pairing else None

    @fact
    def width(self) -> int:
        """how many fields a row has: 25 or 17"""
        return 17 if self.long else 25

    @cached_fact
    def contexts(self) -> list[context_nodes.Context]:
        """the contexts of its rows: left, right, left, …"""
        return self.make_contexts()

    @cached_fact
    def conjugations(self) -> list[tuple[str, str]]:
        """each distinct pair of fields 13 and 14"""
        return list(dict.fromkeys((row.conj_type, row.conj_form) for row in self.rows))

    @cached_fact
    def text_under_r(self) -> str:
        """all the surface text that stands inside R tags"""
        return "".join(row.surface_under_r for row in self.rows)

    @query
    def unmasked(self, masked: str, copy: str) -> str:
        """what a sibling's copy of some masked text has in place of the ×"""
        return r_tags.in_place_of_masks(texts.bare(masked), texts.bare(copy))

    def span(self) -> Span:
        return Span.of(self.line, 0, 0)


class Utterance(Aligned):
    """Speech between two pauses (転記基本単位). If its rows disagree on a value, it has the commonest one."""

    kind = "utterance"
    table: Annotated[Table, "the table"]
    rows: Annotated[list[Row], "its rows"]
    id: Annotated[int, "its number"]
    start: Annotated[float, "when it starts, in seconds"]
    end: Annotated[float, "when it ends, in seconds"]
    channel: Annotated[str, "`L` or `R`"]
    noise: Annotated[bool, "whether it is one noise row"]
    before: Annotated[Utterance | None, "the utterance before it in the file"]
    previous: Annotated[Utterance | None, "the utterance before it in its channel"]
    previous_speech: Annotated[Utterance | None, "the utterance before it in its channel, skipping noise"]
    touches_gap: Annotated[bool, "whether rows may be missing in it or next to it"]
    header: Annotated[tuple[int, float, float, str], "its id, start, end and channel"]
    out_of_step: Annotated[Sequence[Row], "its rows that are not `in_step`; of several in a row, only the first"]
    spoken: Annotated[transcripts.Spoken | None, "the `.trn` utterance with the same times, or else the same id"]
    second_form: Annotated[transcripts.Spoken | None, "the matching utterance in Form2, if the talk has both forms"]
    offsets: dict[Row, int]
    """The `text_offset` of each row. It is set when a finding needs it."""

    @fact
    def heading(self) -> str:
        """its `header` as the files write it, for a message"""
        return texts.format_header(self.header)

    @fact
    def partner(self) -> Utterance | None:
        """the `.ldb` utterance with the same times, or else the same id"""
        return self.table.pairing.partners.get(self) if self.table.pairing else None

    @fact
    def partner_gap(self) -> bool:
        """whether rows may be missing at its place in the `.ldb`"""
        return self.partner.touches_gap if self.partner else self.rows[0].ldb_gap

    def span(self) -> Span:
        return self.rows[0].locate("info")

    def container(self) -> Node:
        return self.table

    def sentence_id(self) -> str:
        return Label(f"{self.id:04}")

    def baseline_text(self) -> str:
        return ""

    def own_sentence(self) -> Node:
        return self

    def sentence_text(self) -> str:
        return "".join([row.surface_text for row in self.rows])

    def sentence_outline(self) -> tuple[float | str, ...]:
        return self.start, self.end, self.channel, self.rows[-1].line - self.line

    def part_on_line(self, number: int) -> Node:
        return on_line(number, self.rows) or self

    def fault_value(self, field: str | None) -> Any:
        return None if field in _SHIFTING else super().fault_value(field)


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

    def stands_for(self) -> str:
        return self.field(6).value


class Row(Aligned):
    """One row: a short or long unit. Its fields are read without control characters and outer spaces."""

    kind = "row"
    table: Annotated[Table, "the table"]
    utterance: Annotated[Utterance, "its utterance"]
    id: Annotated[int | None, "field 1; None unless it is eight digits and not zero"]
    next_id: Annotated[int | None, "field 2; None unless it is eight digits"]
    talk_id: Annotated[str, "field 3"]
    info: Annotated[str, "field 4"]
    header: Annotated[tuple[int, float, float, str], "from field 4: the utterance's id, start, end and channel"]
    header_digits: Annotated[
        tuple[int, int, int, int, int], "how many digits its id has, and each time before and after the point"
    ]
    position_digits: Annotated[tuple[int, int], "how many digits the line and the byte have in field 4"]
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
    same_as_long: Annotated[bool, "whether fields 9, 10 and 12 to 17 equal the matching long-unit fields", LOCAL]
    field_count: Annotated[int, "how many fields are written", LOCAL]
    width: Annotated[int, "the surface's length in Shift_JIS bytes", LOCAL]
    surface_text: Annotated[str, "the surface without tag names, brackets, `;`, `,` and point tags", LOCAL]
    pronunciation_text: Annotated[str, "the pronunciation without the marks that `surface_text` omits", LOCAL]
    surface_tags: Annotated[Sequence[str], "the names of the tags on or around the surface", LOCAL]
    surface_under_r: Annotated[str, "the surface text inside an R tag, without fillers", LOCAL]
    pronunciation_under_r: Annotated[str, "the pronunciation text inside an R tag, without fillers", LOCAL]
    masked: Annotated[bool, "whether some surface text is inside R, or is untagged and all ×", LOCAL]
    fully_masked: Annotated[bool, "whether all its surface text is masked", LOCAL]
    mistyped_r: Annotated[bool, "whether field 6 or 11 has something like `(r ` or `<R ` in place of `(R `", LOCAL]
    noise: Annotated[bool, "whether it is the only row of its utterance, and a noise tag", LOCAL]
    untidy: Annotated[Sequence[int], "the fields other than 5 and 7 that have a control character or outer space"]
    before: Annotated[Row | None, "the row above it, unless an unreadable row is between"]
    after: Annotated[Row | None, "the row below it, unless an unreadable row is between"]
    is_last: Annotated[bool, "whether no row of any kind follows"]
    channel_next_id: Annotated[int | None, "the id of its channel's next row; 0 if there is none, None if unknown"]
    gap_before: Annotated[bool, "whether rows may be missing just above: one is unreadable, or the id chain breaks"]
    after_gap: Annotated[bool, "whether rows may be missing anywhere above it"]
    previous: Annotated[Row | None, "the row before it in its utterance, unless a gap is between"]
    in_step: Annotated[bool, "whether it starts where the row before ends, or at the next line (`.ldb`: a later one)"]
    astray: Annotated[bool, "whether it is not `in_step`, or follows a wrong byte on its line or a wrong line number"]
    long_start: Annotated[Row | None, "in an `.sdb`, the row that starts its long unit"]
    members: Annotated[Sequence[Row], "if it starts a long unit, the rows of that unit; else empty"]
    cut: Annotated[bool, "whether it starts a long unit from which rows may be missing"]
    context_units: Annotated[tuple[int, int], "how many neighbouring rows its left and its right context match"]
    unspelt: Annotated[Sequence[context_nodes.Context], "its contexts that are not `spelt`"]
    blamed_by: Annotated[Sequence[context_nodes.Context], "the contexts for which it is the `blamed` row"]
    tags: Annotated[Sequence[tag_nodes.Tag], "the tags that open or close on it"]
    transcribed: Annotated[str | None, "the `.trn` text at its position, cut to the length of its surface"]
    pronounced: Annotated[str | None, "the `.trn` pronunciation at its position; on a line's last row, all the rest"]
    raw: str
    left: str
    right: str
    signature: object

    @fact
    def heading(self) -> str:
        """its `header` as the files write it, for a message"""
        return texts.format_header(self.header)

    @fact
    def counterpart(self) -> Row | None:
        """the `.ldb` row with a POS at the same utterance, line and byte"""
        return self.table.pairing.rows[0].get(self) if self.table.pairing else None

    @fact
    def unpaired(self) -> Sequence[Row]:
        """the `.ldb` rows with a POS that come after it and match no row's position"""
        return self.table.pairing.rows[1].get(self, ()) if self.table.pairing else ()

    @fact
    def ldb_gap(self) -> bool:
        """whether rows may be missing from the `.ldb` at its position"""
        return bool(self.table.pairing and self.table.pairing.has_gap_at(self))

    @fact
    def chained_id(self) -> int | None:
        """the id that it should have, if the row above and its own next id agree on one"""
        above = self.before
        if above and above.id and above.next_id == above.id + 1 and self.next_id == above.id + 2:
            return above.next_id
        return None

    @fact
    def labels(self) -> Sequence[Labels]:
        """the labels of its short unit and then of its long unit, leaving out any that are empty"""
        index = bisect_left(self.table.labels, self.line, key=lambda labels: labels.line)
        return [labels for labels in self.table.labels[index : index + 2] if labels.row is self]

    @fact
    def same_brackets(self) -> bool:
        """whether the surface and the pronunciation have the same tags and brackets in the same order"""
        return tag_nodes.outline(self.surface) == tag_nodes.outline(self.pronunciation)

    @fact
    def bare_surface(self) -> str:
        """the surface without spaces, point tags and `(?)`"""
        return texts.bare(self.surface)

    @fact
    def bare_pronunciation(self) -> str:
        """the pronunciation without spaces, point tags and `(?)`"""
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

    def container(self) -> Node:
        return self.utterance

    def baseline_text(self) -> str:
        return " ".join([self.surface, *self.analysis]).rstrip()

    def references(self) -> Iterable[tuple[Span, Node]]:
        return [(self.locate("next_id"), self.after)] if self.after and self.after.id == self.next_id else []

    def stands_for(self) -> str:
        return self.surface_text

    def fault_value(self, field: str | None) -> Any:
        if field is None:
            return self.surface
        if field in ("id", "next_id", "info"):
            return self.field(_NUMBERS[field]).fault_value(None)
        return None if field in _SHIFTING else super().fault_value(field)

    def text_offset(self) -> int:
        utterance = self.utterance
        if not hasattr(utterance, "offsets"):
            lengths = (len(row.surface_text) for row in utterance.rows)
            utterance.offsets = dict(zip(utterance.rows, accumulate(lengths, initial=0), strict=False))
        return utterance.offsets.get(self, 0)


def _part_of_signature(index: int) -> Any:
    return property(lambda node: node.signature[index])


class _FromSignature(Node):
    """Reads its fields from the signature. Signatures repeat, so few nodes are checked and copying would not pay."""

    signature: tuple[int, bool, str, str, str, tuple[str, ...]]
    first, long, pos, conj_type, conj_form, infos = map(_part_of_signature, range(6))


class Labels(_FromSignature):
    """The part of speech and conjugation of a short unit (fields 12-17) or of a long one (18-23; 12-17 in `.ldb`)."""

    kind = "labels"
    row: Annotated[Row, "its row"]
    first: Annotated[int, "the number of its first field", LOCAL]
    long: Annotated[bool, "whether it describes a long unit", LOCAL]
    pos: Annotated[str, "the part of speech", LOCAL]
    conj_type: Annotated[str, "the conjugation type", LOCAL]
    conj_form: Annotated[str, "the conjugation form", LOCAL]
    infos: Annotated[Sequence[str], "the three fields of further information", LOCAL]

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

    def container(self) -> Node:
        return self.row

    def baseline_text(self) -> str:
        return self.row.baseline_text()

    def fault_value(self, field: str | None) -> Any:
        return self.first, super().fault_value(field or "pos")
