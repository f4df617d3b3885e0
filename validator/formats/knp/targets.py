"""Compare the target text of a rel with the phrase that it points at."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Mapping, Sequence
from functools import lru_cache
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from validator.formats.knp.nodes import Morpheme, Phrase

_IGNORED = '[\\s「」『』()〈〉《》【】<>“”"]'
_MAX_STEM = 40
_MAX_IGNORED = 20


@lru_cache(maxsize=4096)
def normalise(text: str) -> str:
    """Remove the differences that annotators overlook: character width, brackets and spaces."""
    return re.sub(_IGNORED, "", unicodedata.normalize("NFKC", text)).replace("〜", "~")


def core(morphemes: Sequence[Morpheme], options: Mapping[str, Any]) -> str:
    if not morphemes:
        return ""
    start, end = morphemes[0], morphemes[-1]
    for morpheme in morphemes:
        if morpheme.pos != "特殊" or morpheme.is_symbol:
            start = morpheme
            break
    function_words = options["function_words"]
    for morpheme in reversed(morphemes):
        if morpheme.pos == "接尾辞":
            in_core = morpheme.subpos in options["core_suffix_kinds"] or morpheme.lemma in options["core_suffixes"]
        else:
            in_core = morpheme.pos not in function_words or (morpheme.subpos == "記号" and morpheme.is_symbol)
        if in_core:
            end = morpheme
            break
    if end.pos == "特殊":
        end = next((word for word in reversed(morphemes) if word.index < end.index and word.pos != "特殊"), end)
    if start is end:
        return start.surface
    return "".join([morpheme.surface for morpheme in start.sentence.morphemes[start.index : end.index + 1]])


def is_content(word: Morpheme, options: Mapping[str, Any]) -> bool:
    if word.marked or word.is_symbol:
        return True
    if word.pos == "接尾辞":
        return word.subpos.startswith("名詞性")
    return word.pos != "接頭辞" and word.pos not in options["function_words"]


def matches_morphemes(target: str, phrase: Phrase) -> bool:
    normalised = normalise(target)
    if not normalised:
        return target in phrase.text
    content = phrase.content_words
    for word in content:  # the usual case, without the search
        if target == word.lemma or target == word.surface:
            return True
    indexes, latest_content = {word.index for word in content}, None
    for word in phrase.morphemes:
        if word.index in indexes:
            latest_content = word.index
        for ending in () if latest_content is None else _endings(word.surface, word.lemma, word.conj_type != "*"):
            if normalised.endswith(ending) and _precedes(normalised.removesuffix(ending), word, latest_content or 0):
                return True
    return False


@lru_cache(maxsize=4096)
def _endings(surface: str, lemma: str, conjugates: bool) -> tuple[str, ...]:
    """The ways to write the last morpheme of a run: its surface, its lemma, or the start of a conjugated surface."""
    starts = (surface[:length] for length in range(1, min(len(surface), _MAX_STEM))) if conjugates else ()
    return tuple(dict.fromkeys(map(normalise, (surface, lemma, *starts))))


def _precedes(stem: str, word: Morpheme, latest_start: int) -> bool:
    """Whether `stem` is the morphemes just before `word`, from one that is no later than `latest_start`."""
    text, offsets = word.sentence.text, word.sentence.offsets
    starts = range(max(0, word.index - 2 * len(stem) - _MAX_IGNORED), latest_start + 1)
    for start in reversed(starts):
        run = normalise(text[offsets[start] : offsets[word.index]])
        if run == stem or len(run) > len(stem):
            return run == stem
    return False
