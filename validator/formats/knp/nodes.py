"""The structure of a KNP file: document, sentence, bunsetsu, basic phrase, morpheme."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from functools import cache
from typing import Annotated, Any, ClassVar, cast

from validator.diagnostic import Span
from validator.formats.knp import features, layers, tags, targets, words
from validator.formats.knp.dialect import Dialect, best_edition, find_other_editions
from validator.formats.knp.features import FeatureSlice
from validator.model import LOCAL, Node, cached_fact, fact, query
from validator.model.file import File
from validator.model.node import Aligned, Dangling, Surfaces, on_line
from validator.model.typos import whole_number
from validator.wording import Text

_COMMENT_FIELD = re.compile(" (DATE|MOD|KNP):([^ ]*)")
_ERROR = " ERROR:(.*?)(?= [A-Z][A-Z-]*:| 括弧|$)"
_COMMENT_KEYS = {"date": "DATE", "modified": "MOD", "analyzer": "KNP"}


@cache
def unit_pattern(numbered: bool) -> re.Pattern[str]:
    return re.compile(
        r"(?P<mark>[*+-])"
        + (r" (?P<number>[0-9]+)" if numbered else "(?P<number>)")
        + r"(?: (?P<dependency>(?P<head>-?[0-9]+)(?P<label>[A-Za-z]?)))?(?: (?P<features><.*))?",
        re.DOTALL,
    )


class Document(Aligned):
    """All the sentences of a file, or of one part of a file that is read in parts."""

    kind = "document"
    file: Annotated[File, "the file"]
    sentences: Annotated[list[Sentence], "its sentences"]
    numbered: Annotated[bool, "whether unit lines carry their own number (Kyoto 4.0, `.num`)"]
    textless: Annotated[bool, "whether surfaces are `offset-length` (`.num`)"]
    flat: Annotated[bool, "whether the file has no basic phrases"]
    entities: Annotated[Sequence[tags.NamedEntity], "its NE tags"]
    unparsed: Annotated[bool, "whether the file is only segmented, so that no unit has a head"]
    dialect: Dialect
    survey: layers.WholeFile | None
    options: Mapping[str, Any]

    def __init__(self, file: File, dialect: Dialect, options: Mapping[str, Any]) -> None:
        self.file = file
        self.line = file.line
        self.sentences = []
        self.entities = ()
        self.survey = None
        self.numbered, self.textless = dialect.numbered, dialect.textless
        self.flat, self.unparsed = dialect.flat, dialect.unparsed
        self.dialect, self.options = dialect, options

    @cached_fact
    def edition(self) -> str:
        """the edition in `options.editions` that most of its conjugation numbers follow"""
        return best_edition(self.sentences, self.options)

    @cached_fact
    def layers(self) -> list[str]:
        """the layers that the whole file has, as the option `layouts` names them; empty if no morpheme could be read"""
        if not any(sentence.morphemes for sentence in self.sentences):
            return []
        extras = self.survey.extras if self.survey else layers.extras_in(self.file.source.text)
        return [*extras, *layers.of_dialect(self.dialect)]

    @cached_fact
    def other_editions(self) -> list[str]:
        """the editions that its conjugation numbers follow throughout, if `options.edition` names another"""
        return find_other_editions(self.sentences, self.options).editions

    @cached_fact
    def other_edition_numbers(self) -> int:
        """how many of its conjugation numbers follow the `other_editions` and not `options.edition`"""
        return find_other_editions(self.sentences, self.options).numbers

    @cached_fact
    def named_words(self) -> dict[Morpheme, tags.NamedEntity]:
        """a map from each morpheme that a phrase's `<NE:…>` covers, wholly or in part, to that tag"""
        return {word: tag for tag in self.entities if tag.name == "NE" for word in tag.morphemes}

    def span(self) -> Span:
        return Span.of(self.line, 0, 0)


class Sentence(Surfaces, Aligned):
    """One sentence, from its comment lines to `EOS`."""

    kind = "sentence"
    document: Annotated[Document, "the document"]
    index: Annotated[int, "its position in the document, from 0"]
    sid: Annotated[str | None, "the S-ID"]
    comment: Annotated[str, "the whole `# S-ID:` line, or empty"]
    date: Annotated[str | None, "the value of `DATE:`"]
    modified: Annotated[str | None, "the value of `MOD:`"]
    analyzer: Annotated[str | None, "the value of `KNP:`"]
    other_comments: Annotated[list[str], "its other `#` lines"]
    bunsetsu: Annotated[list[Bunsetsu], "its bunsetsu"]
    phrases: Annotated[list[Phrase], "its basic phrases"]
    morphemes: Annotated[list[Morpheme], "its morphemes"]
    damaged: Annotated[bool, "whether a bad or missing line makes its numbering unreliable"]
    first_break: Annotated[int | None, "the line of its first bad line, or of the first place where a line is missing"]
    marked: Annotated[bool, "whether any morpheme has `<内容語>` or `<準内容語>`"]
    projective: Annotated[bool, "whether every phrase (in a flat file, bunsetsu) depends rightward and no arcs cross"]
    comment_line: int
    last_line: int

    def __init__(self, document: Document, line: int) -> None:
        self.document = document
        self.line = self.comment_line = self.last_line = line
        self.index = len(document.sentences)
        self.sid = self.date = self.modified = self.analyzer = self.first_break = None
        self.comment = ""
        self.other_comments = []
        self.bunsetsu = []
        self.phrases = []
        self.morphemes = []
        self.damaged = self.marked = self.projective = False

    def read_comment(self, line: str, number: int) -> None:
        self.comment, self.comment_line = line, number
        self.sid = line[7:].partition(" ")[0] or None
        values = dict(_COMMENT_FIELD.findall(line.partition(" MEMO:")[0])[::-1])
        self.date, self.modified, self.analyzer = values.get("DATE"), values.get("MOD"), values.get("KNP")

    @fact
    def memo(self) -> str:
        """everything after `MEMO:`"""
        return self.comment.partition(" MEMO:")[2]

    @fact
    def error(self) -> str | None:
        """the text after `ERROR:`, which KNP writes if it could not parse the sentence"""
        error = " ERROR:" in self.comment and re.search(_ERROR, self.comment.partition(" MEMO:")[0])
        return error[1] if error else None

    @query
    def neighbours(self, distance: int) -> list[Sentence]:
        """the sentences at most `distance` before or after it, itself included"""
        return self.document.sentences[max(0, self.index - distance) : self.index + distance + 1]

    @fact
    def units(self) -> list[Unit]:
        """its bunsetsu and phrases, in the order of their lines"""
        return sorted([*self.bunsetsu, *self.phrases], key=lambda unit: unit.line)

    @fact
    def rels(self) -> list[tags.Rel]:
        """the rels on its phrases"""
        return [rel for phrase in self.phrases for rel in phrase.rels]

    @cached_fact
    def phrases_by_core(self) -> dict[str, list[Phrase]]:
        """a map from each `core` to its phrases with that core"""
        found: dict[str, list[Phrase]] = {}
        for phrase in self.phrases:
            found.setdefault(phrase.core, []).append(phrase)
        return found

    @cached_fact
    def dependents(self) -> dict[Unit, list[Unit]]:
        """a map from each unit that has dependents to those dependents"""
        found: dict[Unit, list[Unit]] = {}
        for unit in (*self.bunsetsu, *self.phrases):
            if unit.parent:
                found.setdefault(unit.parent, []).append(unit)
        return found

    @query
    def phrases_near(self, index: int, distance: int) -> list[Phrase]:
        """the phrases at most `distance` from a position; a position outside the sentence counts as the nearest end"""
        index = min(max(index, 0), len(self.phrases) - 1)
        return self.phrases[max(0, index - distance) : index + distance + 1]

    def span(self) -> Span:
        return self.document.file.source.line_span(self.line)

    def locate(self, field: str) -> Span:
        found = None
        if field == "sid" and self.sid:
            found = (7, 7 + len(self.sid))
        elif field == "comment" and self.comment:
            found = (0, len(self.comment))
        elif field == "memo" and self.memo:
            found = (len(self.comment) - len(self.memo), len(self.comment))
        elif field == "error" and (error := re.search(_ERROR, self.comment)):
            found = (error.start() + 1, error.end())
        elif field in _COMMENT_KEYS and (value := getattr(self, field)) is not None:
            start = self.comment.index(f" {_COMMENT_KEYS[field]}:") + len(_COMMENT_KEYS[field]) + 2
            found = (start, start + len(value))
        return Span.of(self.comment_line, *found) if found else self.span()

    def container(self) -> Node:
        return self.document

    def sentence_id(self) -> str | None:
        return self.sid

    def baseline_text(self) -> str:
        return f"{self.text} {self.date} {self.modified}"

    def own_sentence(self) -> Node:
        return self

    def sentence_text(self) -> str:
        return self.text

    def part_on_line(self, number: int) -> Node:
        return on_line(number, self.morphemes, self.phrases, self.bunsetsu) or self


class FeatureLine(Aligned):
    """A line that can carry features."""

    kind = "unit or morpheme"
    sentence: Annotated[Sentence, "the sentence"]
    index: Annotated[int, "its position among those of its kind in the sentence, from 0"]
    raw: str

    @property
    def slices(self) -> list[FeatureSlice]:
        raise NotImplementedError

    @fact
    def features(self) -> list[str]:
        """its features, each without `<` and `>`"""
        return [self.raw[feature.start + 1 : feature.end - 1] for feature in self.slices]

    def span(self) -> Span:
        return Span.of(self.line, 0, len(self.raw))

    def fault_value(self, field: str | None) -> Any:
        if field == "features":  # in any order, and without the numbers of rels
            return frozenset(re.sub(' s?id="[^"]*"', "", feature) for feature in self.features)
        return super().fault_value(field)


class Unit(FeatureLine):
    """A bunsetsu or a basic phrase; in the output of `knp -mrphtab`, also a `-` line and its morpheme."""

    kind = "unit"
    noun: ClassVar[Text]
    symbol: ClassVar[str]
    head: Annotated[int | None, "the number of the unit that it depends on; -1 for the root"]
    label: Annotated[str, "the dependency type: D, P, I or A"]
    parent: Annotated[Unit | None, "the unit that `head` names"]
    siblings: Annotated[Sequence[Unit], "all the units of its kind in the sentence, itself included"]
    cycle: Annotated[Sequence[Unit], "the units of the cycle that it is on, in order; empty if it is on none"]
    start: Annotated[int, "the position of its first morpheme in the sentence"]
    scanned: list[FeatureSlice]

    @fact
    def name(self) -> Text:
        """the name of its kind, such as `bunsetsu`, in the language of the message"""
        return self.noun

    @fact
    def mark(self) -> str:
        """`*` for a bunsetsu, `+` for a phrase, `-` for a morpheme"""
        return self.symbol

    @fact
    def number(self) -> str | None:
        """its own number as written; None unless the file is numbered"""
        return self.raw.split(" ", 2)[1] if self.sentence.document.numbered else None

    @fact
    def is_last(self) -> bool:
        """whether it is the last of its kind in the sentence"""
        return self.siblings[-1] is self

    @fact
    def on_cycle(self) -> bool:
        """whether following heads leads back to it"""
        return bool(self.cycle)

    @fact
    def dependency(self) -> str:
        """head and label as written, such as `3D`"""
        span = self.locate("dependency")
        return "" if self.head is None else self.raw[span.column - 1 : span.end_column - 1]

    @fact
    def morphemes(self) -> list[Morpheme]:
        """its morphemes"""
        siblings, following = self.siblings, self.index + 1
        return self.sentence.morphemes[self.start : siblings[following].start if following < len(siblings) else None]

    @fact
    def last_phrase(self) -> Phrase | None:
        """the basic phrase of its last morpheme"""
        return morphemes[-1].phrase if (morphemes := self.morphemes) else None

    @cached_fact
    def tail(self) -> Morpheme | None:
        """its last morpheme that is not 特殊; its last morpheme if all are 特殊"""
        morphemes = self.morphemes
        for morpheme in reversed(morphemes):
            if morpheme.pos != "特殊":
                return morpheme
        return morphemes[-1] if morphemes else None

    @cached_fact
    def text(self) -> str:
        """its surfaces, joined"""
        return "".join([morpheme.surface for morpheme in self.morphemes])

    @fact
    def quoted(self) -> str:
        """its text for a message: `text`, or its readings if the file has no surfaces"""
        if self.sentence.document.textless:
            return "".join([morpheme.reading for morpheme in self.morphemes])
        return self.text

    @property
    def slices(self) -> list[FeatureSlice]:
        if not hasattr(self, "scanned"):
            match = unit_pattern(self.sentence.document.numbered).fullmatch(self.raw)
            self.scanned = features.scan(self.raw, match.start("features"))[0] if match and match["features"] else []
        return self.scanned

    def locate(self, field: str) -> Span:
        match = unit_pattern(self.sentence.document.numbered).fullmatch(self.raw)
        group = "head" if field == "parent" else field
        if match is None or group not in match.re.groupindex:
            return self.span()
        if field == "label" and match["label"] == "":
            group = "dependency"
        return Span.of(self.line, *match.span(group if match[group] else "mark"))

    def container(self) -> Node:
        return self.sentence

    def baseline_text(self) -> str:
        return f"{self.mark} {self.text} {self.label} {self.parent.text if self.parent else self.head}"

    def stands_for(self) -> tuple[str, str]:
        return self.mark, self.text

    def text_offset(self) -> int:
        return self.sentence.offsets[self.start]

    def fault_value(self, field: str | None) -> Any:
        if field in ("head", "parent"):
            return self.parent or (
                self.head if self.head is None or self.head < 0 else Dangling(self.head, len(self.siblings))
            )
        if field in (None, "dependency"):
            return self.fault_value("head"), self.label
        if field == "number":
            return (whole_number(self.number) if self.number and self.number.isdecimal() else self.index) - self.index
        return None if field == "start" else super().fault_value(field)


class Bunsetsu(Unit):
    """A bunsetsu: a `*` line and the lines under it."""

    kind = "bunsetsu"
    noun = Text("bunsetsu", "文節")
    symbol = "*"
    parent: Annotated[Bunsetsu | None, "the bunsetsu that `head` names"]
    phrases: Annotated[list[Phrase], "its basic phrases"]

    @fact
    def dependents(self) -> list[Bunsetsu]:
        """the bunsetsu that depend on it"""
        return cast("list[Bunsetsu]", self.sentence.dependents.get(self, []))


class MorphemeHead(Unit):
    """A `-` line and the morpheme after it."""

    kind = "morpheme head"
    noun = Text("morpheme", "形態素")
    symbol = "-"


class Phrase(Unit):
    """A basic phrase: a `+` line and its morphemes."""

    kind = "phrase"
    noun = Text("phrase", "基本句")
    symbol = "+"
    parent: Annotated[Phrase | None, "the phrase that `head` names"]
    bunsetsu: Annotated[Bunsetsu | None, "the bunsetsu that holds it"]
    rels: Annotated[Sequence[tags.Rel], "the rels on its line"]
    modes: Annotated[Sequence[tags.Mode], "the `<mode>` tags on its line"]
    cached_core: str | None

    @fact
    def dependents(self) -> list[Phrase]:
        """the phrases that depend on it"""
        return cast("list[Phrase]", self.sentence.dependents.get(self, []))

    @fact
    def previous(self) -> Phrase | None:
        """the phrase before it in the sentence"""
        return self.sentence.phrases[self.index - 1] if self.index else None

    @fact
    def next(self) -> Phrase | None:
        """the phrase after it in the sentence"""
        return None if self.is_last else self.sentence.phrases[self.index + 1]

    @fact
    def core(self) -> str:
        """the target text that the annotation tool writes: no outer symbols, particles or non-core suffixes"""
        if self.cached_core is None:
            morphemes = self.morphemes
            single = len(morphemes) == 1
            self.cached_core = (
                morphemes[0].surface if single else targets.core(morphemes, self.sentence.document.options)
            )
        return self.cached_core

    @fact
    def content_words(self) -> list[Morpheme]:
        """its morphemes except function words, prefixes and non-nominal suffixes; all of them if none would remain"""
        morphemes, options = self.morphemes, self.sentence.document.options
        return [word for word in morphemes if targets.is_content(word, options)] or morphemes

    @fact
    def content_lemmas(self) -> list[str]:
        """the lemmas of its `marked` morphemes, or else of its `content_words`"""
        return [word.lemma for word in [word for word in self.morphemes if word.marked] or self.content_words]

    @query
    def ends_run(self, text: str) -> bool:
        """whether the text equals consecutive morphemes that end in this phrase and include one of its
        `content_words`. The last morpheme may be written as its lemma or, if it conjugates, cut short. Character
        width, brackets and spaces are ignored"""
        return targets.matches_morphemes(text, self)

    @query
    def has_fragment(self, text: str) -> bool:
        """whether the text is part of the phrase's text. Character width, brackets and spaces are ignored"""
        return bool(normalised := targets.normalise(text)) and normalised in targets.normalise(self.text)


class Morpheme(FeatureLine):
    """One word."""

    kind = "morpheme"
    surface: Annotated[str, "the word as written (表記)", LOCAL]
    reading: Annotated[str, "its reading (読み)", LOCAL]
    lemma: Annotated[str, "its dictionary form (原形)", LOCAL]
    pos: Annotated[str, "the part of speech (品詞)", LOCAL]
    pos_number: Annotated[int | None, "the number of `pos`; in seven-field files all four numbers are None", LOCAL]
    subpos: Annotated[str, "the subdivision (品詞細分類), or `*`", LOCAL]
    subpos_number: Annotated[int | None, "the number of `subpos`", LOCAL]
    conj_type: Annotated[str, "the conjugation type (活用型), or `*`", LOCAL]
    conj_type_number: Annotated[int | None, "the number of `conj_type`", LOCAL]
    conj_form: Annotated[str, "the conjugation form (活用形), or `*`", LOCAL]
    conj_form_number: Annotated[int | None, "the number of `conj_form`", LOCAL]
    semantics: Annotated[str, "the semantic information without its quotes, or an eighth field; empty for `NIL`", LOCAL]
    marked: Annotated[bool, "whether it has `<内容語>` or `<準内容語>`", LOCAL]
    textless: Annotated[bool, "whether `surface` is only `offset-length`", LOCAL]
    phrase: Annotated[Phrase | None, "the basic phrase that holds it"]
    entities: Annotated[Sequence[tags.NamedEntity], "the NE tags on its line"]
    signature: object
    extras: words.Extras | None

    @fact
    def previous(self) -> Morpheme | None:
        """the morpheme before it in the sentence"""
        return self.sentence.morphemes[self.index - 1] if self.index else None

    @fact
    def next(self) -> Morpheme | None:
        """the morpheme after it in the sentence"""
        morphemes = self.sentence.morphemes
        return None if morphemes[-1] is self else morphemes[self.index + 1]

    @fact
    def boundary(self) -> str:
        """`*` if it starts a bunsetsu, `+` if it starts only a basic phrase, else empty"""
        phrase = self.phrase
        if phrase is None:
            return "*" if any(unit.start == self.index for unit in self.sentence.bunsetsu) else ""
        if phrase.start != self.index:
            return ""
        return "*" if phrase.bunsetsu and phrase.bunsetsu.start == self.index else "+"

    @fact
    def entity(self) -> tags.NamedEntity | None:
        """the `<NE:…>` tag on a phrase line whose name includes this morpheme"""
        return self.sentence.document.named_words.get(self)

    @fact
    def has_semantics(self) -> bool:
        """whether its line has the field of semantic information, even if that is only `NIL`"""
        start, end = words.field_slice(self.raw, self.sentence.document.dialect, "semantics")
        return 0 < start < end

    @fact
    def is_symbol(self) -> bool:
        """whether its subdivision is 記号 and it is not `・`"""
        return self.subpos == "記号" and self.surface != "・"

    @property
    def slices(self) -> list[FeatureSlice]:
        return self.extras.slices if self.extras else []

    @fact
    def analysis(self) -> str:
        """its fields from the lemma to the conjugation form, with their numbers, as written"""
        span = self.locate("analysis")
        return self.raw[span.column - 1 : span.end_column - 1]

    def locate(self, field: str) -> Span:
        if field == "analysis":
            last = self.locate("conj_form" if self.conj_form_number is None else "conj_form_number")
            return last._replace(column=self.locate("lemma").column)
        return Span.of(self.line, *words.field_slice(self.raw, self.sentence.document.dialect, field))

    def container(self) -> Node:
        return self.phrase or self.sentence

    def baseline_text(self) -> str:
        return self.raw[: self.locate("conj_form_number").end_column - 1]

    def stands_for(self) -> str:
        return self.surface

    def text_offset(self) -> int:
        return self.sentence.offsets[self.index]

    def fault_value(self, field: str | None) -> Any:
        return super().fault_value(field) if field else [getattr(self, name) for name in words.FIELDS]
