"""Words for people: the two languages, and corpus text made safe to show."""

import re
from collections.abc import Iterable, Sequence
from typing import Literal, NamedTuple

Language = Literal["en", "ja"]

_INVISIBLE = "[\x00-\x1f\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069\ud800-\udfff\ufeff\ufffe\uffff]"
_LONGEST_COMPARED = 100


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


def nearest(word: str, names: Iterable[str], cutoff: float = 0.5) -> str | None:
    """Return the name that is most like `word`, ignoring letter case and character width."""
    import difflib
    import unicodedata

    def fold(text: str) -> str:
        return unicodedata.normalize("NFKC", text[:_LONGEST_COMPARED]).casefold()

    folded = {fold(name): name for name in sorted(names, reverse=True)}
    matches = difflib.get_close_matches(fold(word), folded, n=1, cutoff=cutoff)
    return folded[matches[0]] if matches else None


def did_you_mean(what: Text, name: str, guesses: Sequence[str]) -> Text:
    """Say that a name is unknown, and offer these in its place."""
    text = Text(f'unknown {what.en} "{name}"', f"{what.ja}「{name}」はありません")
    en, ja = " or ".join(f'"{guess}"' for guess in guesses), "か".join(f"「{guess}」" for guess in guesses)
    return text.plus(Text(f"; did you mean {en}?", f"。{ja}の誤りではありませんか")) if guesses else text


def unknown(what: Text, name: str, names: Iterable[str], cutoff: float = 0.5) -> Text:
    """Say that a name is unknown, and offer the nearest valid one or else the list."""
    valid = sorted(names)
    if name in valid:  # such as the text "1" for the number 1
        return Text(
            f"{what.en} {name} has the wrong type; add or remove the quotes",
            f"{what.ja}「{name}」の型が合いません。引用符があれば外し、なければ付けてください",
        )
    if guess := nearest(name, valid, cutoff):
        return did_you_mean(what, name, [guess])
    text = did_you_mean(what, name, [])
    if not valid:
        return text
    listed = ", ".join(valid[:40]) + (", …" if len(valid) > 40 else "")
    return text.plus(Text(f"; valid: {listed}", f"。使えるもの: {listed}"))
