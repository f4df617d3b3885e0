"""The files that no output may replace: the corpus, and what says how it is checked."""

from __future__ import annotations

import contextlib
import os
import re
from argparse import Namespace
from collections.abc import Iterable, Sequence

from validator import formats
from validator.cli import request
from validator.config.setup import Setup
from validator.engine import GZIP_MAGIC, Inspector
from validator.errors import Place, SetupError
from validator.source import decode
from validator.wording import Text

_CORPUS = Text("a report must not replace corpus data", "報告の出力先が、コーパスのファイルになっています")
_SETTINGS = Text(
    "a report must not replace a configuration, a rule set, a baseline or a reference",
    "報告の出力先が、設定・規則集・ベースライン・参照ファイルのどれかになっています",
)
_ADVICE = Text("; choose another name", "。別のファイル名を指定してください")
_SETTINGS_EXTENSIONS = (".yaml", ".yml", ".dtd", ".rng", ".mod", ".ent")
_BASELINE = re.compile(r'\s*\{\s*"version":[^\[{]*(?:\[[^\[\]{]*\][^\[{]*)*"entries":')
_SNIFFED_BYTES = 1_000_000


def refuse_to_replace_data(path: str, arguments: Namespace, setup: Setup, paths: Sequence[str]) -> None:
    """`paths` are those of the run."""
    if not request.is_stream(path) and (reason := _objection(path, arguments, setup, paths)):
        raise SetupError(reason.plus(_ADVICE), Place(path))


def _objection(path: str, arguments: Namespace, setup: Setup, paths: Sequence[str]) -> Text | None:
    names = {os.path.abspath(path), os.path.realpath(path), setup.locations.of_file(path)}
    extensions = set(map(formats.extension, names))
    if not extensions.isdisjoint((*formats.EXTENSIONS, *formats.COMPANION_EXTENSIONS)):
        return _CORPUS
    config, given = setup.config, vars(arguments)
    settings = [*setup.files(), config.baseline, given.get("baseline")]
    if arguments.command != "reference":
        settings += [config.reference, given.get("reference")]
    if _is_among(path, filter(None, settings)):
        return _SETTINGS
    if not os.path.exists(path):
        return None
    start = _start_of(path)
    if not extensions.isdisjoint(_SETTINGS_EXTENSIONS) or _BASELINE.match(start):
        return _SETTINGS
    is_included = any(patterns.verdict(name) for patterns in config.include for name in names)
    checked = (target.path for target in Inspector(setup).targets(paths) if not target.optional)
    return _CORPUS if is_included or _holds_corpus(start) or _is_among(path, checked) else None


def _is_among(path: str, others: Iterable[str]) -> bool:
    if not os.path.exists(path):
        return os.path.realpath(path) in map(os.path.realpath, others)
    return any(os.path.exists(other) and os.path.samefile(path, other) for other in others)


def _start_of(path: str) -> str:
    import zlib

    data = b""
    with contextlib.suppress(OSError, zlib.error), open(path, "rb") as file:
        data = file.read(_SNIFFED_BYTES)
        if data.startswith(GZIP_MAGIC):
            data = zlib.decompressobj(wbits=31).decompress(data, _SNIFFED_BYTES)
    return decode(path, data).text


def _holds_corpus(text: str) -> bool:
    """An earlier report may quote markup, but it never starts a line with corpus text, and escapes it in XML."""
    if text.startswith("version https://git-lfs"):
        return True
    is_markup = text.lstrip().startswith("<")
    return any(format.resembles(text) for format in map(formats.get, formats.NAMES) if format.line_based or is_markup)
