"""The baseline file. It is checked by hand here, as pydantic is too slow to import on every commit."""

from __future__ import annotations

import json
import os
from collections import Counter
from collections.abc import Callable, Sequence
from typing import Any

from validator.config.setup import Setup
from validator.diagnostic import Report
from validator.errors import Place, SetupError, unreadable
from validator.gate.ledger import ANY_FILE, Entry, Ledger
from validator.paths import shown
from validator.source import decode
from validator.wording import Text

VERSION = 1
DEFAULT_NAME = ".annolint-baseline.json"


def folder_of(path: str) -> str:
    return os.path.dirname(os.path.abspath(path))


def load(path: str) -> Ledger:
    name = shown(path)
    try:
        with open(path, "rb") as file:
            data = json.loads(decode(path, file.read()).text)
    except OSError as error:
        raise SetupError(*unreadable(name, error)) from None
    except (ValueError, RecursionError) as error:
        place = Place(name, getattr(error, "lineno", 0), getattr(error, "colno", 0))
        raise SetupError(
            Text("the baseline is not valid JSON", "ベースラインが JSON として読めません"), place
        ) from None
    if isinstance(data, dict) and isinstance(data.get("version"), int) and data["version"] > VERSION:
        text = Text("the baseline is from a newer annolint; upgrade", "新しい版の annolint が作ったベースラインです")
        raise SetupError(text, Place(name))
    entries = data.get("entries") if isinstance(data, dict) and data.get("version") == VERSION else None
    if not isinstance(entries, list) or not all(map(_is_entry, entries)):
        raise SetupError(Text("this is not an annolint baseline", "annolint のベースラインではありません"), Place(name))
    counts: Counter[Entry] = Counter()
    for entry in entries:
        counts[Entry(*(entry[field] for field in Entry._fields))] += entry["count"]
    return Ledger(folder_of(path), counts)


def _is_entry(entry: Any) -> bool:
    if not isinstance(entry, dict) or not isinstance(entry.get("count"), int) or entry["count"] < 1:
        return False
    return all(isinstance(entry.get(field), str) for field in Entry._fields)


def dumps(counts: Counter[Entry]) -> str:
    """Sorted, with one entry on each line, so that a change is a small diff."""
    lines = [
        json.dumps({**entry._asdict(), "count": count}, ensure_ascii=False) for entry, count in sorted(counts.items())
    ]
    entries = "".join(f"\n{line}," for line in lines).removesuffix(",")
    return f'{{"version": {VERSION}, "entries": [{entries}\n]}}\n'


def in_scope(
    ledger: Ledger, setup: Setup, paths: Sequence[str], report: Report, whole: bool
) -> Callable[[Entry], bool]:
    """Whether this run would have met an entry, had it still been there. `whole`: the run was not a shard."""
    checked = {ledger.stored_path(path) for path in report.paths}
    folders = [os.path.join(os.path.realpath(path), "") for path in paths if whole and os.path.isdir(path)]
    home = os.path.realpath(ledger.folder)
    saw_corpus = bool(setup.config.corpus and checked) or os.path.join(home, "").startswith(tuple(folders))
    selected, ignored = setup.catalog.ids(setup.request.select), setup.catalog.ids(setup.request.ignore)

    def covers(entry: Entry) -> bool:
        if entry.rule in ignored or (selected and entry.rule not in selected):
            return False
        if entry.path == ANY_FILE:
            return saw_corpus
        path = os.path.normpath(os.path.join(home, entry.path))
        return entry.path in checked or (path.startswith(tuple(folders)) and not os.path.lexists(path))

    return covers
