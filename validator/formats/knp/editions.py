"""Tell by which edition of the JUMAN grammar a file numbers its conjugation forms."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from validator.formats.knp.nodes import Morpheme, Sentence


def matching(words: Iterable[Morpheme], options: Mapping[str, Any]) -> Iterator[list[str]]:
    """For each conjugated word, the editions in which its form has that number."""
    names, table = options["editions"], options["conj_forms"]
    for word in words:
        if number := word.conj_form_number:
            numbers = table.get(word.conj_type, {}).get(word.conj_form, ())[1:]
            yield [name for name, known in zip(names, numbers, strict=False) if known == number]


def best(sentences: Sequence[Sentence], options: Mapping[str, Any]) -> str:
    """Editions that mix stand as one against the others. A tie goes to the configured edition, or else the first."""
    editions = options["editions"]
    favourite: str = options["edition"] if options["edition"] in editions else next(iter(editions), "")
    words = [word for sentence in sentences for word in sentence.morphemes if word.conj_form_number]
    if not editions or _all_follow(words, options["conj_forms"], list(editions).index(favourite) + 1):
        return favourite
    ballots = list(matching(words, options))
    votes = Counter(name for names in ballots for name in names)
    mixed_votes = sum(any(editions[name].get("mixes") for name in names) for names in ballots)
    year = _year(sentences)

    def support(name: str) -> int:
        edition = editions[name]
        out_of_date = year is not None and not edition.get("from", year) <= year <= edition.get("until", year)
        return (mixed_votes if edition.get("mixes") else votes[name]) - (1 if out_of_date else 0)

    candidates = [favourite, *editions]
    winner = max(candidates, key=support)
    if editions[winner].get("mixes"):
        return max((name for name in candidates if editions[name].get("mixes")), key=votes.__getitem__)
    return winner


def _all_follow(words: Iterable[Morpheme], table: Mapping[str, Any], column: int) -> bool:
    """As they nearly always do, which saves the count."""
    try:
        return not [word for word in words if table[word.conj_type][word.conj_form][column] != word.conj_form_number]
    except LookupError:
        return False


def _year(sentences: Sequence[Sentence]) -> int | None:
    years = (re.match("(?:19|20)[0-9]{2}(?=[/-]|[0-9]{4})", sentence.date or "") for sentence in sentences)
    return next((int(year[0]) for year in years if year), None)
