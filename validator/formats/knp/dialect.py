"""Tell which of the KNP layouts a file uses."""

from __future__ import annotations

import re
from collections.abc import Iterable
from itertools import chain, islice
from typing import NamedTuple

_VOTERS = 9
_LEAD = 3
"""A neighbouring layout needs this many times the votes of the usual one. Otherwise it is lines that are missing."""

# These start with the line end before, which is found much faster than `^`.
_HEADED = re.compile(r"\n[*+] (?:([0-9]+ -?[0-9]+[A-Za-z])|-?[0-9])")
_BARE = re.compile(r"\n[*+](?: <| *\n)")
_PHRASE = re.compile(r"\n\+(?: -?[0-9]| <| *\n)")
_BUNSETSU = r"\n\*(?: -?[0-9].*| <.*| *)"
_WORD = r"(?![*+-] (?:-?[0-9]|<)|#)(?:[^ \n]+ ){6}"
_AFTER_BUNSETSU = re.compile(rf"{_BUNSETSU}(?=\n(?:({_WORD})|[+＋]))")
_USUAL_START = re.compile(r"(?:(?:\n(?!\*).*+)*\n\* -?[0-9]+[A-Z].*+\n\+ -?[0-9]+[A-Z].*+(?!\n- )){5}")
"""Five of the nine voters, so the votes need not be counted."""
_REL_ON_BUNSETSU = re.compile(r"\n\* .*<rel ")
_WORD_WITH_HEAD = re.compile(rf"(\n- -?[0-9].*)?\n{_WORD}")
_NUMBERED_WORD = re.compile(r"\n(?![*+#]|EO[SP] *$)(.+)", re.MULTILINE)

SHORT_TAGS = re.compile(r'[^ ]+|[^ ="]+="[^"]*"(?:[ /][^ ="]+="[^"]*")+')
"""The eighth field of the NAIST Text Corpus: `_`, or attributes that slashes or spaces divide."""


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
        """What a unit line can start with."""
        return "*+-" if self.morpheme_heads else "*+"

    def with_every_line(self) -> Dialect:
        """For a project that wants the specification's lines, so that a file without them is at fault."""
        return self._replace(flat=False, merged=False, unparsed=False, morpheme_heads=False)


_USUAL = Dialect()


def _vote(ballots: Iterable[object]) -> bool:
    """The first lines decide together, so that one bad line cannot condemn all the others."""
    votes = [bool(ballot) for ballot in islice(ballots, _VOTERS)]
    return bool(votes) and 2 * sum(votes) + votes[0] > len(votes)


def detect(pieces: Iterable[str]) -> Dialect:
    """Reads every piece, so that trouble with the stream shows before any part is checked."""
    texts = (f"\n{piece}" for piece in pieces)
    start = next(texts, "")
    whole = chain([start], texts)
    if _USUAL_START.match(start):
        dialect = _USUAL
    elif _vote(unit[1] for unit in _HEADED.finditer(start)):
        dialect = _numbered(start, whole)
    else:
        dialect = _plain(start, whole)
    for _ in whole:
        pass
    return dialect


def _numbered(start: str, whole: Iterable[str]) -> Dialect:
    words = [word[1].rstrip(" ").split(" ", 7) for word in islice(_NUMBERED_WORD.finditer(start), _VOTERS)]
    tagged = _vote(len(fields) == 8 and SHORT_TAGS.fullmatch(fields[7]) for fields in words)
    return Dialect(
        numbered=True,
        short=tagged or _vote(len(fields) == 7 for fields in words),
        tagged=tagged,
        textless=_vote(re.fullmatch("[0-9]+-[0-9]+", fields[0]) for fields in words),
        flat=not any(re.search(r"\n\+ [0-9]", text) for text in whole),
    )


def _plain(start: str, whole: Iterable[str]) -> Dialect:
    morpheme_heads = (
        "\n- " in start and bool(_PHRASE.search(start)) and _vote(word[1] for word in _WORD_WITH_HEAD.finditer(start))
    )
    if _HEADED.search(start) and not _vote(bunsetsu[1] for bunsetsu in _AFTER_BUNSETSU.finditer(start)):
        return Dialect(morpheme_heads=morpheme_heads)
    before_word = before_phrase = 0
    headed = bare = has_phrases = False
    for text in whole:
        words = _AFTER_BUNSETSU.findall(text)
        before_phrase += words.count("")
        before_word += len(words) - words.count("")
        headed = headed or bool(_HEADED.search(text))
        bare = bare or bool(_BARE.search(text))
        has_phrases = has_phrases or bool(_PHRASE.search(text) or _REL_ON_BUNSETSU.search(text))
    opens_words = before_word > _LEAD * before_phrase
    return Dialect(
        flat=opens_words and not has_phrases,
        merged=opens_words and has_phrases,
        unparsed=bare and not headed,
        morpheme_heads=morpheme_heads,
    )
