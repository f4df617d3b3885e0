"""Read KNP text line by line, and go on after a bad line."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from typing import Any

from validator.diagnostic import Span
from validator.formats.knp import words
from validator.formats.knp.dialect import Dialect
from validator.formats.knp.nodes import Bunsetsu, Document, Morpheme, MorphemeHead, Phrase, Sentence, Unit, unit_pattern
from validator.formats.knp.tag_reader import TagReader
from validator.model import ReadContext, Tree, graph
from validator.model.file import File
from validator.model.typos import first_wide_character, to_half_width, whole_number
from validator.source import Source

_MARKS = "+*-"
_SYNGRAPH = r"!! [0-9,]+ -?[0-9,/]+[A-Z](?: <.*>)?|! [0-9,]+ <.*>"
_MAX_CACHED = 50_000
_MAX_CACHED_LENGTH = 1_000

Heading = tuple[int, int | None, str, int | None]
"""A parsed unit line without its features: the index of its mark in `_MARKS`, its head, label and own number."""
# A line's parse depends only on its text and the dialect, so these caches cannot change a result.
_word_cache: dict[Dialect, dict[str, words.Word]] = {}
_heading_cache: dict[Dialect, dict[str, Heading]] = {}


class LineReader:
    def __init__(self, source: Source, context: ReadContext, dialect: Dialect) -> None:
        self.other_layouts: bool = context.options["other_layouts"]
        if not self.other_layouts:
            dialect = dialect.without_other_layouts()
        self.source, self.dialect = source, dialect
        self.tree = Tree(context.limits)
        self.tags = TagReader(self.tree, dialect.numbered)
        self.document = Document(File(source, "knp"), dialect, context.options)
        self.bunsetsu: list[Bunsetsu] = []
        self.phrases: list[Phrase] = []
        self.morphemes: list[Morpheme] = []
        self.morpheme_heads: list[MorphemeHead] = []
        self.marks, self.unit_line = dialect.marks, unit_pattern(dialect.numbered).fullmatch
        self.blank_lines: list[tuple[int, Sentence | None, int]] = []
        """For each blank line: its number, the sentence that it is in, and the number of sentences so far."""
        self.words = _word_cache.setdefault(dialect, {})
        self.headings = _heading_cache.setdefault(dialect, {})
        self.comments: list[tuple[int, str]] = []
        """Plain comments that belong to the next sentence."""
        self._reset()

    def _reset(self) -> None:
        self.sentence: Sentence | None = None
        self.phrase: Phrase | None = None
        self.empty_unit: Unit | None = None
        """The latest unit, as long as no morpheme has followed it."""
        self.structure_fault: tuple[str, Span, dict[str, Any]] | None = None
        self.misnumbered: Unit | None = None
        self.heads: list[MorphemeHead] = []

    def read(self) -> Tree:
        for known in (self.words, self.headings):
            if len(known) > _MAX_CACHED:
                known.clear()
        known_word, known_heading = self.words.get, self.headings.get
        readers = self._unit_readers()
        for number, line in enumerate(self.source.lines, self.source.first_line):
            if word := known_word(line):
                self._morpheme(word, number)
            elif heading := known_heading(line):
                readers[heading[0]](heading, line, number)
            elif (heading := known_heading(line[: (start := line.find(" <"))])) and start > 0:
                self.tags.unit(readers[heading[0]](heading, line.rstrip(" "), number), start + 1)
            else:
                self._classify(line, number)
        self._close_unfinished(self.source.first_line + len(self.source.lines), at_end=True)
        self._report_blank_lines()
        self._report_last_eop()
        return self.tree

    def _unit_readers(self) -> tuple[Callable[[Heading, str, int], Unit], ...]:
        return self._phrase, self._bunsetsu_and_phrase if self.dialect.merged else self._bunsetsu, self._morpheme_head

    def _report_blank_lines(self) -> None:
        for number, sentence, count in self.blank_lines:
            near = [sentence] if sentence else self.document.sentences[max(0, count - 1) : count + 1]
            near_damage = any(other.damaged for other in near)
            self.tree.fault("blank-line", self.source.line_span(number), sentence, near_damage=near_damage)

    def _report_last_eop(self) -> None:
        """Report a file that ends in `EOP`, which announces a part in brackets. A one-sentence file may end so."""
        for last in self.document.sentences[-1:]:
            ends_in_eop = not last.damaged and self.source.line(last.last_line).startswith("EOP")
            if ends_in_eop and (last.index > 0 or "括弧" not in last.comment):
                self.tree.fault("no-eos", self.source.line_span(last.last_line), last, at_end=True)

    def _classify(self, written: str, number: int) -> None:
        line = written.rstrip(" ")
        if line == "EOS" or (line == "EOP" and self.other_layouts):
            self._eos(number)
        elif line.startswith("# S-ID:"):
            self._sid(line, number)
        elif line[:1] in self.marks and (match := self.unit_line(line)):  # before words: a memo may quote one
            self._new_heading(match, number)
        elif word := words.parse(line, self.dialect):
            if len(written) < _MAX_CACHED_LENGTH:
                self.words[written] = word
            self._morpheme(word, number)
        elif line.startswith("#"):
            self._comment(line, number)
        elif not line.strip(" \t"):
            self.blank_lines.append((number, self.sentence, len(self.document.sentences)))
        elif line.startswith(";;"):
            self.tree.fault("analyzer-message", Span.of(number, 0, len(line)), self.sentence, text=line[2:].strip())
        elif line.startswith("@ ") and words.parse(line[2:], self.dialect):
            self.tree.fault("homograph", Span.of(number, 0, len(line)), self.sentence)
        elif not (self.other_layouts and self.sentence and re.fullmatch(_SYNGRAPH, line)):
            self._bad_line(line, number)

    def _new_heading(self, match: re.Match[str], number: int) -> None:
        head, own = (whole_number(match[group]) if match[group] else None for group in ("head", "number"))
        heading = (_MARKS.index(match["mark"]), head, match["label"] or "", own)
        start = match.start("features")
        self.headings[match.string[: start - 1] if start > 0 else match.string] = heading
        unit = self._unit_readers()[heading[0]](heading, match.string, number)
        if start > 0:
            self.tags.unit(unit, start)

    def _open(self, number: int) -> Sentence:
        self.sentence = sentence = Sentence(self.document, self.comments[0][0] if self.comments else number)
        self.document.sentences.append(sentence)
        if self.comments:
            sentence.other_comments = [text for _, text in self.comments]
            self.comments = []
        return sentence

    def _sid(self, line: str, number: int) -> None:
        self._close_unfinished(number, at_end=False)
        self._open(number).read_comment(line, number)

    def _comment(self, line: str, number: int) -> None:
        if self.sentence is None:
            self.comments.append((number, line))
            return
        self.sentence.other_comments.append(line)
        if _has_body(self.sentence):
            self.tree.fault("late-comment", Span.of(number, 0, len(line)), self.sentence)

    def _bunsetsu(self, heading: Heading, line: str, number: int) -> Unit:
        sentence = self.sentence or self._open(number)
        if self.empty_unit:
            self._note_structure_fault("empty-unit", self.empty_unit.line, unit=self.empty_unit)
        self.empty_unit = unit = Bunsetsu()
        _, unit.head, unit.label, own = heading
        unit.line, unit.raw, unit.sentence = number, line, sentence
        unit.siblings, unit.index, unit.start = sentence.bunsetsu, len(sentence.bunsetsu), len(sentence.morphemes)
        unit.phrases, unit.cycle = [], ()
        sentence.bunsetsu.append(unit)
        self.phrase = None
        if own is not None and own != unit.index:
            self.misnumbered = self.misnumbered or unit
        return unit

    def _phrase(self, heading: Heading, line: str, number: int) -> Unit:
        """This repeats `_bunsetsu` on purpose: Python runs a function much faster if it sees only one class."""
        sentence = self.sentence or self._open(number)
        if self.empty_unit is self.phrase and self.phrase:
            self._note_structure_fault("empty-unit", self.phrase.line, unit=self.phrase)
        self.empty_unit = self.phrase = unit = Phrase()
        _, unit.head, unit.label, own = heading
        unit.line, unit.raw, unit.sentence = number, line, sentence
        unit.siblings, unit.index, unit.start = sentence.phrases, len(sentence.phrases), len(sentence.morphemes)
        unit.rels = unit.modes = unit.cycle = ()
        unit.cached_core = None
        sentence.phrases.append(unit)
        if sentence.bunsetsu:
            unit.bunsetsu = bunsetsu = sentence.bunsetsu[-1]
            bunsetsu.phrases.append(unit)
        else:
            unit.bunsetsu = None
            self._note_structure_fault("no-bunsetsu", number)
        if own is not None and own != unit.index:
            self.misnumbered = self.misnumbered or unit
        return unit

    def _bunsetsu_and_phrase(self, heading: Heading, line: str, number: int) -> Unit:
        self._bunsetsu(heading, line, number)
        return self._phrase(heading, line, number)

    def _morpheme_head(self, heading: Heading, line: str, number: int) -> Unit:
        sentence = self.sentence or self._open(number)
        unit = MorphemeHead()
        _, unit.head, unit.label, _ = heading
        unit.line, unit.raw, unit.sentence, unit.cycle = number, line, sentence, ()
        unit.siblings, unit.index, unit.start = self.heads, len(self.heads), len(sentence.morphemes)
        self.heads.append(unit)
        return unit

    def _pair_morpheme_heads(self, sentence: Sentence) -> None:
        with_head = {head.start for head in self.heads}
        for head in self.heads:
            if not head.morphemes:
                self._note_structure_fault("empty-unit", head.line, unit=head)
        for word in sentence.morphemes:
            if word.index not in with_head:
                self._note_structure_fault("no-morpheme-head", word.line)
        _link_heads(self.heads)
        self.morpheme_heads += self.heads

    def _morpheme(self, word: words.Word, number: int) -> None:
        sentence = self.sentence or self._open(number)
        if self.phrase is None:
            if not sentence.bunsetsu:
                self._note_structure_fault("no-bunsetsu", number)
            elif not self.dialect.flat:
                self._note_structure_fault("no-phrase", number)
        new = Morpheme()
        (
            new.surface, new.reading, new.lemma, new.pos, new.pos_number, new.subpos, new.subpos_number,
            new.conj_type, new.conj_type_number, new.conj_form, new.conj_form_number,
            new.semantics, new.marked, new.textless, new.raw, new.signature, new.extras,
        ) = word  # fmt: skip
        new.line, new.sentence, new.phrase = number, sentence, self.phrase
        new.index, new.entities = len(sentence.morphemes), ()
        sentence.morphemes.append(new)
        self.empty_unit = None
        if new.extras:
            sentence.marked |= new.marked
            self.tags.morpheme(new, new.extras)

    def _note_structure_fault(self, fault: str, number: int, **values: Any) -> None:
        if self.structure_fault is None:
            self.structure_fault = fault, self.source.line_span(number), values
        if self.sentence and self.sentence.first_break is None:
            self.sentence.first_break = number

    def _is_valid(self, line: str) -> bool:
        special = line == "EOS" or line.startswith("# S-ID:") or (line[:1] in self.marks and self.unit_line(line))
        return bool(special or words.split(line, self.dialect))

    def _bad_line(self, line: str, number: int) -> None:
        """Report a bad line. A mistyped `EOS` or S-ID line still acts as one, so that it causes only one finding."""
        meant = to_half_width(line).replace("\t", " ").rstrip(" ")
        if meant.startswith("# S-ID:"):
            self._sid(meant, number)
        sentence = self.sentence or self._open(number)
        sentence.damaged = True
        sentence.first_break = sentence.first_break or number
        fault, (start, end), values = _diagnose(line, self.dialect, self._is_valid)
        self.tree.fault(fault, Span.of(number, start, end), sentence, **values)
        if meant == "EOS":
            self._close(sentence, number)

    def _eos(self, number: int) -> None:
        sentence = self.sentence or self._open(number)
        if not _has_body(sentence):
            sentence.damaged = True
            self.tree.fault("empty-sentence", Span.of(number, 0, 3), sentence)
        elif self.empty_unit:
            self._note_structure_fault("empty-unit", self.empty_unit.line, unit=self.empty_unit)
        self._close(sentence, number)

    def _close_unfinished(self, number: int, at_end: bool) -> None:
        if sentence := self.sentence:
            last = self.source.last_filled_line(number - 1)
            # Stray text between two sentences is one fault, not also a sentence without an end.
            if sentence.comment or sentence.bunsetsu or sentence.phrases or sentence.morphemes:
                self.tree.fault("no-eos", self.source.line_span(last), sentence, at_end=at_end)
            sentence.damaged = True
            self._close(sentence, last)

    def _close(self, sentence: Sentence, number: int) -> None:
        sentence.last_line = number
        self.tree.check_sentence_length(sentence.line, number)
        if self.dialect.morpheme_heads:
            self._pair_morpheme_heads(sentence)
        if self.structure_fault and not sentence.damaged:
            fault, span, values = self.structure_fault
            self.tree.fault(fault, span, sentence, **values)
            sentence.damaged = True
        if unit := self.misnumbered:
            sentence.damaged = True
            # No built-in rule reads this fault, but a house rule may.
            self.tree.fault("unit-number", unit.locate("number"), sentence, unit=unit, written=unit.number)
        if self.source.has_undecodable(sentence.line, number):
            sentence.damaged = True
        if sentence.damaged:
            self.tree.skipped.append((sentence.line, number))
        phrases_projective = _link_heads(sentence.phrases)
        if self.dialect.merged:
            _derive_bunsetsu_heads(sentence)
        bunsetsu_projective = _link_heads(sentence.bunsetsu)
        sentence.projective = bunsetsu_projective if self.dialect.flat else phrases_projective
        self.bunsetsu += sentence.bunsetsu
        self.phrases += sentence.phrases
        self.morphemes += sentence.morphemes
        self._reset()


def _has_body(sentence: Sentence) -> bool:
    return bool(sentence.bunsetsu or sentence.phrases or sentence.morphemes or sentence.damaged)


def _link_heads(units: Sequence[Unit]) -> bool:
    """Set each unit's `parent` and `cycle`. Return whether all arcs go rightward without crossing."""
    count = len(units)
    projective = rightward = True
    open_ends = [count]
    for unit in units:
        head, index = unit.head, unit.index
        if head is None or not 0 <= head < count:
            unit.parent = None
            continue
        unit.parent = units[head]
        while open_ends[-1] <= index:
            open_ends.pop()
        if head <= index:
            rightward = False
        elif head < open_ends[-1]:
            open_ends.append(head)
        elif head > open_ends[-1]:
            projective = False
    if not rightward:
        graph.mark_cycles(units)
    return projective and rightward


def _derive_bunsetsu_heads(sentence: Sentence) -> None:
    """In the merged layout a `*` line gives its first phrase's head, so take the bunsetsu's from its last phrase."""
    for bunsetsu in sentence.bunsetsu:
        last = bunsetsu.phrases[-1]
        holder = last.parent.bunsetsu if last.parent else None
        bunsetsu.head = holder.index if holder else -1 if last.head == -1 else None
        bunsetsu.label = last.label


def _diagnose(
    line: str, dialect: Dialect, is_valid: Callable[[str], bool]
) -> tuple[str, tuple[int, int], dict[str, Any]]:
    """Find out why a line is invalid. Return the fault's name, the slice to underline, and the fault's values."""
    is_unit = line[0] in dialect.marks and re.match(r".(?:[ 0-9-]|\Z)", line) is not None
    where = "unit" if is_unit else "line"
    if "\t" in line and is_valid(line.replace("\t", " ").rstrip(" ")):
        tab = line.index("\t")
        return f"tab-in-{where}", (tab, tab + 1), {"character": "\t", "count": 1}
    if (wide := first_wide_character(line, lambda text: is_valid(text.rstrip(" ")))) is not None:
        return f"wide-in-{where}", (wide, wide + 1), {"character": line[wide], "count": 1}
    if is_unit:
        text = line.partition(" <")[0]
        return "bad-unit", (0, len(text)), {"numbered": dialect.numbered, "text": text}
    if gap := re.search("^ |(?<= ) ", line):
        return "empty-field", gap.span(), {}
    count = len(re.split(' (?:["<]|NIL)', line, maxsplit=1)[0].split(" "))
    expected = 8 if dialect.tagged else 7 if dialect.short else 11
    return "bad-morpheme", (0, len(line)), {"count": count, "expected": expected}
