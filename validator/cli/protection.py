"""The files that no output may replace: the corpus, and what says how it is checked."""

from __future__ import annotations

import contextlib
import os
import re
from argparse import Namespace
from collections.abc import Sequence

from validator import formats
from validator.cli import request
from validator.config.model import ACCEPTED_NAME, SCHEMA_EXTENSIONS
from validator.config.setup import Setup
from validator.engine import GZIP_MAGIC, Inspector
from validator.errors import Place, SetupError
from validator.formats.file_type import FileType
from validator.lists import YAML_SUFFIXES
from validator.paths import is_same_file, real_path
from validator.source import decode
from validator.wording import Text

_CORPUS = Text("a report must not replace corpus data", "報告の出力先が、コーパスのファイルになっています")
_SETTINGS = Text(
    "a report must not replace a configuration, a rule set, a baseline, a reference or the accepted findings",
    "報告の出力先が、設定・規則集・ベースライン・参照ファイル・確認済みの記録のどれかになっています",
)
_ADVICE = Text("; choose another name", "。別のファイル名を指定してください")
_SETTINGS_EXTENSIONS = (*YAML_SUFFIXES, *SCHEMA_EXTENSIONS)
_BASELINE = re.compile(r'\s*\{\s*"version":[^\[{]*(?:\[[^\[\]{]*\][^\[{]*)*"entries":')
_ACCEPTED, _REFERENCE = "# annolint accepted ", "annolint reference "
_SNIFFED_BYTES = 1_000_000


def refuse_to_replace_data(path: str, arguments: Namespace, setup: Setup, paths: Sequence[str]) -> None:
    """Raise an error if writing to `path` would replace corpus data or settings. `paths` are those of the run."""
    if not request.is_stream(path) and (reason := _why_protected(path, arguments, setup, paths)):
        raise SetupError(reason.plus(_ADVICE), Place(path))


def _why_protected(path: str, arguments: Namespace, setup: Setup, paths: Sequence[str]) -> Text | None:
    names = {os.path.abspath(path), real_path(path), setup.locations.of_file(path)}
    extensions = set(map(formats.extension, names))
    if not extensions.isdisjoint((*formats.EXTENSIONS, *formats.COMPANION_EXTENSIONS)):
        return _CORPUS
    settings = [*setup.settings_files("rules", "option", "baseline", "accepted"), vars(arguments).get("baseline")]
    if arguments.command != "reference":
        settings += setup.settings_files("reference")
    if any(other and is_same_file(path, other) for other in settings):
        return _SETTINGS
    if not os.path.exists(path):
        return None
    start = _start_of(path)
    if not extensions.isdisjoint(_SETTINGS_EXTENSIONS) or _BASELINE.match(start):
        return _SETTINGS
    if start.startswith(_ACCEPTED) or os.path.basename(path) == ACCEPTED_NAME:
        return _SETTINGS
    if start.startswith(_REFERENCE):
        return None if arguments.command == "reference" else _SETTINGS
    is_included = any(patterns.matches(name) for patterns in setup.config.include for name in names)
    checked = (target.path for target in Inspector(setup).targets(paths) if not target.optional)
    is_corpus = is_included or FileType(start).may_hold_corpus or any(is_same_file(path, other) for other in checked)
    return _CORPUS if is_corpus else None


def _start_of(path: str) -> str:
    import zlib

    data = b""
    with contextlib.suppress(OSError, zlib.error), open(path, "rb") as file:
        data = file.read(_SNIFFED_BYTES)
        if data.startswith(GZIP_MAGIC):
            data = zlib.decompressobj(wbits=31).decompress(data, _SNIFFED_BYTES)
    is_reference = data.startswith(_REFERENCE.encode())  # the rest is binary, and would mislead the decoder
    return _REFERENCE if is_reference else decode(path, data).text
