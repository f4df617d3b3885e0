"""Words for people: the two languages, and corpus text made safe to show."""

import re
from collections.abc import Iterable, Sequence
from typing import Literal, NamedTuple

Language = Literal["en", "ja"]

_INVISIBLE = "[\x00-\x1f\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069\ud800-\udfff\ufeff\ufffe\uffff]"
_LONGEST_COMPARED = 100
_MIN_LIKENESS = 0.7
_MOST_GUESSES = 3


class Text(NamedTuple):
    """The program's own words, in both languages."""

    en: str
    ja: str

    def pick(self, language: Language) -> str:
        return self.ja if language == "ja" else self.en

    def plus(self, other: "Text") -> "Text":
        return Text(self.en + other.en, self.ja + other.ja)


class Label(str):
    """A string that can hold no corpus text, so it may be shown even for a private file."""

    __slots__ = ()


def visible(text: str) -> str:
    """Spell out control characters, so that corpus text can never steer a terminal or start a line."""
    if not text.isprintable():
        text = re.sub(_INVISIBLE, lambda match: match[0].encode("unicode_escape").decode(), text)
    return text.replace("##[", "##\\x5b")  # CI runners read "##[name]" anywhere in a log line as a command


def nearest(word: str, names: Iterable[str]) -> str | None:
    """Return the name that is most like `word`, if half of it is. That is too little for a hint: see `likeliest`."""
    from difflib import get_close_matches

    folded = {_fold(name): name for name in sorted(names, reverse=True)}
    matches = get_close_matches(_fold(word), folded, n=1, cutoff=0.5)
    return folded[matches[0]] if matches else None


def likeliest(word: str, names: Iterable[str]) -> str | None:
    """Return the name that `word` is likely meant as, or None if there is none, or several that are as likely."""
    guesses = likely(word, names)
    return guesses[0] if len(guesses) == 1 else None


def likely(word: str, names: Iterable[str], cutoff: float = _MIN_LIKENESS) -> list[str]:
    """Return the names that are most like `word`, if any is like it. Letter case and character width hardly count."""
    from difflib import SequenceMatcher

    written, ranks = _fold(word), {}
    for name in names:
        # The ids of one set share what stands before the slash, so that is no sign of a slip.
        ours, theirs = written.rpartition("/")[2], _fold(name).rpartition("/")[2]
        if slip := _slip(ours, theirs, cutoff):
            likeness = SequenceMatcher(None, _fold(name), written).ratio()
            ranks[name] = (name == word, slip, likeness, ours[:1] == theirs[:1])
    best = max(ranks.values(), default=None)
    return sorted(name for name, rank in ranks.items() if rank == best)


def _fold(text: str) -> str:
    import unicodedata

    return unicodedata.normalize("NFKC", text[:_LONGEST_COMPARED]).casefold()


def _slip(written: str, name: str, cutoff: float) -> int:
    """Rate how easily a name becomes that text, from 4 for the same text down to 0 for an unlikely one."""
    from difflib import SequenceMatcher

    if written == name:
        return 4
    if re.sub(r"\d+", "0", written) == re.sub(r"\d+", "0", name):
        return 0  # another number is another thing
    short, long = sorted((written, name), key=len)
    at = next((index for index, letter in enumerate(short) if letter != long[index]), len(short))
    if short[at : at + 2] == long[at : at + 2][::-1] and short[at + 2 :] == long[at + 2 :] and at < len(short):
        return 3
    # Two ASCII letters are one change away from too many others.
    if long[at + 1 :] in (short[at:], short[at + 1 :]) and len(long) > (2 if long.isascii() else 1):
        return 2
    letters = iter(long)
    is_shortened = short in long or (short[:1] == long[:1] and all(letter in letters for letter in short))
    if is_shortened and len(long) <= 2 * len(short) - (1 if short.isascii() else 0):
        return 1
    return int(SequenceMatcher(None, name, written).ratio() >= cutoff)


def did_you_mean(what: Text, name: str, guesses: Sequence[str]) -> Text:
    """Say that a name is unknown, and offer these in its place."""
    text = Text(f'unknown {what.en} "{name}"', f"{what.ja}「{name}」はありません")
    en, ja = " or ".join(f'"{guess}"' for guess in guesses), "か".join(f"「{guess}」" for guess in guesses)
    return text.plus(Text(f"; did you mean {en}?", f"。{ja}の誤りではありませんか")) if guesses else text


def unknown(what: Text, name: str, names: Iterable[str], cutoff: float = _MIN_LIKENESS) -> Text:
    """Say that a name is unknown, and offer the likely ones or else the list."""
    valid = sorted(names)
    if name in valid:  # such as the text "1" for the number 1
        return Text(
            f"{what.en} {name} has the wrong type; add or remove the quotes",
            f"{what.ja}「{name}」の型が合いません。引用符があれば外し、なければ付けてください",
        )
    if 0 < len(guesses := likely(name, valid, cutoff)) <= _MOST_GUESSES:
        return did_you_mean(what, name, guesses)
    text = did_you_mean(what, name, [])
    if not valid:
        return text
    listed = ", ".join(valid[:40]) + (", …" if len(valid) > 40 else "")
    return text.plus(Text(f"; valid: {listed}", f"。使えるもの: {listed}"))
