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

VERSION = 1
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
    entries = data.get("entries") if isinstance(data, dict) and data.get("version") == VERSION else None
    if not isinstance(entries, list) or not all(map(_is_entry, entries)):
        raise SetupError(
            Text("this is not an annolint baseline", "このファイルは annolint のベースラインではありません"),
            Place(name),
        )
    counts: Counter[Entry] = Counter()
    for entry in entries:
        key = Entry(entry["path"], entry["sentence"], entry["rule"], entry["fingerprint"])
        counts[key] = counts.get(key, 0) + entry["count"]
    return Baseline(counts, str(data.get("release", _FIRST_RELEASE)))


def _is_entry(entry: Any) -> bool:
    if not isinstance(entry, dict) or not isinstance(entry.get("count"), int) or entry["count"] < 1:
        return False
    get = entry.get
    return type(get("path")) is type(get("sentence")) is type(get("rule")) is type(get("fingerprint")) is str


def dumps(baseline: Baseline) -> str:
    """Return the text of a baseline: sorted, with one entry on each line, so that a change is a small diff."""
    rows = sorted((+baseline.counts).items())
    lines = [json.dumps({**entry._asdict(), "count": count}, ensure_ascii=False) for entry, count in rows]
    entries = "".join(f"\n{line}," for line in lines).removesuffix(",")
    return f'{{"version": {VERSION}, "release": {json.dumps(baseline.release)}, "entries": [{entries}\n]}}\n'
