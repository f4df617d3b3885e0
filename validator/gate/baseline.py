"""Read and write the baseline file. It is validated without pydantic, which is too slow to load at every commit."""

import json
import os
import re
from collections import Counter
from typing import Any, NamedTuple

from validator.errors import Place, SetupError, unreadable
from validator.paths import shown
from validator.source import decode
from validator.wording import Text

VERSION = 2
ANY_FILE = "*"

_FIRST_RELEASE = "0.1.0"
"""A baseline that names no release was written by this one."""
_CONFLICT = r"(?ms)^<{7}[^\n]*\n(.*?)(?:^\|{7}[^\n]*\n.*?)?^={7}\n(.*?)^>{7}[^\n]*\n?"
_HAS_CONFLICT = Text(
    "the baseline has a merge conflict; `annolint baseline --prune` resolves it",
    "ベースラインにマージの競合があります。`annolint baseline --prune` で解消できます",
)


class Entry(NamedTuple):
    """A known finding, without its line number."""

    path: str
    """The path from the baseline's folder, or `ANY_FILE` for a repeat across files."""
    sentence: str
    rule: str
    fingerprint: str
    text: str = ""
    """A hash of the sentence's text. Empty in an entry of version 1, whose fingerprint is made in the old way."""
    places: str = ""
    """A hash of where the fault is in that text, or two with `/` of which either will do.

    A finding that stands for several faults has `WORDS:PLACE` for each.
    """
    sample: str = ""
    """For a sentence without an id: hashes of pieces of its text, by which it is recognised after an edit."""


class Baseline(NamedTuple):
    counts: Counter[Entry]
    release: str
    """The baseline holds the findings of every rule that this release had."""


def folder_of(path: str) -> str:
    return os.path.dirname(os.path.abspath(path))


def load(path: str) -> Baseline:
    text = _text(path)
    if conflict := "\n=======\n" in text and re.search(_CONFLICT, text):
        raise SetupError(_HAS_CONFLICT, Place(shown(path), text.count("\n", 0, conflict.start()) + 1, 1))
    return _parsed(text, shown(path))


def sides(path: str) -> list[Baseline]:
    """Read both sides of a baseline that has a merge conflict, or else the one baseline."""
    text = _text(path)
    if not re.search(_CONFLICT, text):
        return [_parsed(text, shown(path))]
    return [_parsed(_with_commas(re.sub(_CONFLICT, side, text)), shown(path)) for side in (r"\1", r"\2")]


def _with_commas(text: str) -> str:
    """Repair the commas between entries. The merge may have changed which entry is the last."""
    return re.sub(r"\},?(?=\s*\n\s*\{)", "},", re.sub(r",(?=\s*\n\s*\])", "", text))


def _text(path: str) -> str:
    try:
        with open(path, "rb") as file:
            return decode(path, file.read()).text
    except OSError as error:
        raise SetupError(*unreadable(shown(path), error)) from None


def _parsed(text: str, name: str) -> Baseline:
    try:
        data = json.loads(text)
    except (ValueError, RecursionError) as error:
        place = Place(name, getattr(error, "lineno", 0), getattr(error, "colno", 0))
        words = Text("the baseline is not valid JSON", "ベースラインのファイルが壊れています(JSON として読めません)")
        raise SetupError(words, place) from None
    if isinstance(data, dict) and isinstance(data.get("version"), int) and data["version"] > VERSION:
        words = Text(
            "the baseline is from a newer annolint; upgrade",
            "新しい版の annolint が作ったベースラインです。annolint を更新してください",
        )
        raise SetupError(words, Place(name))
    entries = data.get("entries") if isinstance(data, dict) and data.get("version") in (1, VERSION) else None
    if not isinstance(entries, list) or (counts := _counted(entries)) is None:
        raise SetupError(
            Text("this is not an annolint baseline", "このファイルは annolint のベースラインではありません"),
            Place(name),
        )
    return Baseline(counts, str(data.get("release", _FIRST_RELEASE)))


def _counted(entries: list[Any]) -> Counter[Entry] | None:
    """Return None if an entry is malformed. Each shows its own version, since a merge may mix the two."""
    counts: Counter[Entry] = Counter()
    try:
        for entry in entries:
            later = entry.get("text", ""), entry.get("places", ""), entry.get("sample", "")
            key = Entry._make((entry["path"], entry["sentence"], entry["rule"], entry["fingerprint"], *later))
            "".join(key)  # raises unless all are strings
            if not isinstance(count := entry["count"], int) or count < 1:
                return None
            counts[key] = counts.get(key, 0) + count
    except (AttributeError, KeyError, TypeError):
        return None
    return counts


def _written(entry: Entry, count: int) -> str:
    keys = {name: value for name, value in entry._asdict().items() if value or name not in Entry._field_defaults}
    return json.dumps({**keys, "count": count}, ensure_ascii=False)


def dumps(baseline: Baseline) -> str:
    """Return the text of a baseline: sorted, with one entry on each line, so that a change is a small diff."""
    rows = sorted((+baseline.counts).items())
    lines = [_written(entry, count) for entry, count in rows]
    entries = "".join(f"\n{line}," for line in lines).removesuffix(",")
    return f'{{"version": {VERSION}, "release": {json.dumps(baseline.release)}, "entries": [{entries}\n]}}\n'
