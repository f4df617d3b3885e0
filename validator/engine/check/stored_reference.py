"""Open a reference file. If its counts do not fit today's rules, count it again from the text that it holds."""

from __future__ import annotations

import os
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress

from validator import cache, formats
from validator.config.setup import Setup
from validator.engine.check.checker import Checker
from validator.engine.check.count import Checked, Count
from validator.engine.check.program import Program
from validator.engine.inputs.jobs import Target
from validator.engine.inputs.parts import Splitter
from validator.engine.inputs.reader import Reader
from validator.engine.reference.index import ReferenceIndex
from validator.errors import Place, Problem
from validator.model import LimitExceeded
from validator.paths import shown
from validator.wording import Text

_COUNTED_AGAIN = Text(
    "the reference file was made with other rules or an older annolint, so it was counted again from the text that "
    "it holds; to save that time, make it again with `annolint reference`",
    "この参照ファイルは別の規則か古い版の annolint で作られているため、中の本文から集計し直しました。"
    "`annolint reference` で作り直すと、この時間を省けます",
)


def open_reference(setup: Setup, path: str) -> tuple[ReferenceIndex, list[Problem]]:
    """Return the reference with counts for every rule that is on, and notes."""
    stored, checker = ReferenceIndex.load(path), Checker(Reader(setup))
    files = {name: format for name, format in stored.files().items() if format in formats.NAMES}
    by_program: dict[Program, list[str]] = {}
    for name, format in files.items():
        by_program.setdefault(checker.program(format, _location(setup, name)), []).append(name)
    if not stored.is_older and all(stored.tables.keys() >= set(one.tables.values()) for one in by_program):
        return stored, []
    counted = [
        (sorted(program.tables.values()), checker.reader.options(files[names[0]], _location(setup, names[0])), names)
        for program, names in by_program.items()
    ]
    key, notes = ("reference", cache.digest(stored.data), counted), [Problem(_COUNTED_AGAIN, Place(path))]
    if (data := cache.load(key)) is None:
        reference, problems = _count_again(setup, stored.texts(), files)
        data, notes = reference.data, notes + problems
        if not problems:
            cache.store(key, data)
    return ReferenceIndex(data, path), notes


def _location(setup: Setup, name: str) -> str:
    return os.path.join(setup.locations.root, name)


def _count_again(
    setup: Setup, texts: Mapping[str, str], files: Mapping[str, str]
) -> tuple[ReferenceIndex, list[Problem]]:
    setup = Setup(setup.request._replace(encoding="utf-8"), setup.config)  # the texts are decoded already
    reader = Reader(setup, {os.path.abspath(_location(setup, name)): text for name, text in texts.items()})
    checker, splitter = Checker(reader, counting=True), Splitter(reader)

    def walk(names: Sequence[str], *_: object) -> Iterator[Checked]:
        for name in names:
            target = Target(shown(_location(setup, name)), files[name])
            with suppress(LimitExceeded):
                for job in splitter.jobs(target):
                    yield job, checker.check(job), checker.program(files[name], target.path)
                    checker.release()

    count = Count(setup, walk)
    return count.of(sorted(files)), count.problems
