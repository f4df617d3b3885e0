"""Detect a file's variant of KNP: the layout of its lines, and the edition of the JUMAN grammar that it follows."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import chain, islice
from typing import TYPE_CHECKING, Any, NamedTuple

if TYPE_CHECKING:
    from validator.formats.knp.nodes import Morpheme, Sentence

_SAMPLE_LINES = 9
_MARGIN = 3
"""A rare layout needs this many times the votes of the usual one. With fewer, lines are taken to be missing."""

# These patterns start with the previous line end, which is found much faster than `^`.
# Most are rarely needed, and are left uncompiled to shorten start-up.
_HEADED = r"\n[*+] (?:([0-9]+ -?[0-9]+[A-Za-z])|-?[0-9])"
_BARE = r"\n[*+](?: <| *\n)"
_PHRASE = r"\n\+(?: -?[0-9]| <| *\n)"
_BUNSETSU = r"\n\*(?: -?[0-9].*| <.*| *)"
_WORD = r"(?![*+-] (?:-?[0-9]|<)|#)(?:[^ \n]+ ){6}"
_AFTER_BUNSETSU = rf"{_BUNSETSU}(?=\n(?:({_WORD})|[+＋]))"
_USUAL_START = re.compile(r"(?:(?:\n(?!\*).*+)*\n\* -?[0-9]+[A-Z].*+\n\+ -?[0-9]+[A-Z].*+(?!\n- )){5}")
"""Matches if the first five bunsetsu have the usual layout. That is a majority of the sample, so no vote is needed."""
_REL_ON_BUNSETSU = r"\n\* .*<rel "
_WORD_WITH_HEAD = rf"(\n- -?[0-9].*)?\n{_WORD}"
_NUMBERED_WORD = r"(?m)\n(?![*+#]|EO[SP] *$)(.+)"

SHORT_TAGS = re.compile(r'[^ ]+|[^ ="]+="[^"]*"(?:[ /][^ ="]+="[^"]*")+')
"""The eighth field of the NAIST Text Corpus: `_`, or attributes separated by slashes or spaces."""


class Dialect(NamedTuple):
    numbered: bool = False
    """A unit line starts with its own number (Kyoto 4.0)."""
    short: bool = False
    """Morphemes have seven fields, and no numbers."""
    tagged: bool = False
    """An eighth field follows those seven."""
    textless: bool = False
    """The surface is `offset-length`."""
    flat: bool = False
    """There are no basic phrases."""
    merged: bool = False
    """A `*` line also opens the first phrase of its bunsetsu, and gives that phrase's head."""
    unparsed: bool = False
    """No unit has a head."""
    morpheme_heads: bool = False
    """A `-` line before each morpheme gives its head."""

    @property
    def marks(self) -> str:
        """The characters that a unit line can start with."""
        return "*+-" if self.morpheme_heads else "*+"

    def without_other_layouts(self) -> "Dialect":
        """Return the dialect without the layouts that omit or add lines, for a project that allows none of them."""
        return self._replace(flat=False, merged=False, unparsed=False, morpheme_heads=False)


_USUAL = Dialect()


def _majority(values: Iterable[object]) -> bool:
    """Whether most of the first few values are true, so that one bad line cannot decide the layout of a file."""
    votes = [bool(value) for value in islice(values, _SAMPLE_LINES)]
    return bool(votes) and 2 * sum(votes) + votes[0] > len(votes)


def detect(pieces: Iterable[str]) -> Dialect:
    """Detect the layout. All pieces are read, so that a read error shows before any part is checked."""
    texts = (f"\n{piece}" for piece in pieces)
    start = next(texts, "")
    whole = chain([start], texts)
    if _USUAL_START.match(start):
        dialect = _USUAL
    elif _majority(unit[1] for unit in re.finditer(_HEADED, start)):
        dialect = _numbered(start, whole)
    else:
        dialect = _plain(start, whole)
    for _ in whole:
        pass
    return dialect


def _numbered(start: str, whole: Iterable[str]) -> Dialect:
    words = [word[1].rstrip(" ").split(" ", 7) for word in islice(re.finditer(_NUMBERED_WORD, start), _SAMPLE_LINES)]
    tagged = _majority(len(fields) == 8 and SHORT_TAGS.fullmatch(fields[7]) for fields in words)
    return Dialect(
        numbered=True,
        short=tagged or _majority(len(fields) == 7 for fields in words),
        tagged=tagged,
        textless=_majority(re.fullmatch("[0-9]+-[0-9]+", fields[0]) for fields in words),
        flat=not any(re.search(r"\n\+ [0-9]", text) for text in whole),
    )


def _plain(start: str, whole: Iterable[str]) -> Dialect:
    morpheme_heads = (
        "\n- " in start
        and bool(re.search(_PHRASE, start))
        and _majority(word[1] for word in re.finditer(_WORD_WITH_HEAD, start))
    )
    if re.search(_HEADED, start) and not _majority(bunsetsu[1] for bunsetsu in re.finditer(_AFTER_BUNSETSU, start)):
        return Dialect(morpheme_heads=morpheme_heads)
    before_word = before_phrase = 0
    headed = bare = has_phrases = False
    for text in whole:
        words = re.findall(_AFTER_BUNSETSU, text)
        before_phrase += words.count("")
        before_word += len(words) - words.count("")
        headed = headed or bool(re.search(_HEADED, text))
        bare = bare or bool(re.search(_BARE, text))
        has_phrases = has_phrases or bool(re.search(_PHRASE, text) or re.search(_REL_ON_BUNSETSU, text))
    opens_words = before_word > _MARGIN * before_phrase
    return Dialect(
        flat=opens_words and not has_phrases,
        merged=opens_words and has_phrases,
        unparsed=bare and not headed,
        morpheme_heads=morpheme_heads,
    )


def matching_editions(words: "Iterable[Morpheme]", options: Mapping[str, Any]) -> Iterator[list[str]]:
    """For each conjugated word, yield the editions that give its form the number that the word has."""
    names, table = options["editions"], options["conj_forms"]
    for word in words:
        if number := word.conj_form_number:
            numbers = table.get(word.conj_type, {}).get(word.conj_form, ())[1:]
            yield [name for name, known in zip(names, numbers, strict=False) if known == number]


def best_edition(sentences: "Sequence[Sentence]", options: Mapping[str, Any]) -> str:
    """Return the edition that most conjugation numbers follow.

    Editions marked `mixes` pool their votes. A tie goes to the configured edition, or else to the first.
    """
    editions = options["editions"]
    preferred: str = options["edition"] if options["edition"] in editions else next(iter(editions), "")
    words = [word for sentence in sentences for word in sentence.morphemes if word.conj_form_number]
    if not editions or _all_follow(words, options["conj_forms"], list(editions).index(preferred) + 1):
        return preferred
    matches = list(matching_editions(words, options))
    votes = Counter(name for names in matches for name in names)
    mixed_votes = sum(any(editions[name].get("mixes") for name in names) for names in matches)
    year = _year(sentences)

    def support(name: str) -> int:
        edition = editions[name]
        out_of_date = year is not None and not edition.get("from", year) <= year <= edition.get("until", year)
        return (mixed_votes if edition.get("mixes") else votes[name]) - (1 if out_of_date else 0)

    candidates = [preferred, *editions]
    winner = max(candidates, key=support)
    if editions[winner].get("mixes"):
        return max((name for name in candidates if editions[name].get("mixes")), key=votes.__getitem__)
    return winner


class OtherEditions(NamedTuple):
    editions: list[str]
    numbers: int
    """How many numbers follow these editions and not the configured one."""


def find_other_editions(sentences: "Sequence[Sentence]", options: Mapping[str, Any]) -> OtherEditions:
    """Find the editions that fit best, if nearly all the numbers that tell them from the configured one follow them."""
    configured = options["edition"]
    if configured not in options["editions"]:
        return OtherEditions([], 0)
    matches = list(matching_editions((word for sentence in sentences for word in sentence.morphemes), options))
    gained = Counter(name for names in matches if configured not in names for name in names)
    lost = {name: sum(configured in names and name not in names for names in matches) for name in gained}
    scores = {name: (count - lost[name], count) for name, count in gained.items() if count > _MARGIN * lost[name]}
    best = max(scores.values(), default=(0, 0))
    return OtherEditions([name for name in options["editions"] if scores.get(name) == best], best[1])


def _all_follow(words: "Iterable[Morpheme]", table: Mapping[str, Any], column: int) -> bool:
    """Whether every word follows one edition. This is nearly always so, and then no votes need counting."""
    try:
        return not [word for word in words if table[word.conj_type][word.conj_form][column] != word.conj_form_number]
    except LookupError:
        return False


def _year(sentences: "Sequence[Sentence]") -> int | None:
    years = (re.match("(?:19|20)[0-9]{2}(?=[/-]|[0-9]{4})", sentence.date or "") for sentence in sentences)
    return next((int(year[0]) for year in years if year), None)
