"""Read a configuration file and those that it extends."""

from __future__ import annotations

import glob
import os
import re
from collections.abc import Callable
from typing import Any

from validator import formats, resources, yamlfile
from validator.cache import Inputs
from validator.config.model import Config, Layer, OptionSetting, RuleSetting
from validator.config.options import unknown_encoding
from validator.config.patterns import Patterns
from validator.config.syntax import Choices, ConfigFile
from validator.lists import no_file
from validator.paths import from_settings, shown, with_slashes
from validator.source import canonical_encoding
from validator.wording import Text, unknown
from validator.yamlfile import Located

_MOST_FILES = 100
_TableReader = Callable[[str, Located], Any]


def load_config(path: str, inputs: Inputs) -> Config:
    """Read a configuration. `path` is absolute, with the links of its folder resolved, as are the paths it gives."""
    config = _merged(Config(), path, inputs, ())
    # An override is more particular than any file-wide choice, whichever file it comes from.
    return config._replace(layers=tuple(sorted(config.layers, key=lambda layer: layer.paths is not None)))


def _merged(config: Config, path: str, inputs: Inputs, chain: tuple[str, ...]) -> Config:
    """Add one file to a configuration, after the files that it extends. `chain` holds those that extend it."""
    data, where = yamlfile.load(shown(path), inputs)
    spec = yamlfile.validate(ConfigFile, {} if data is None else data, where)
    folder = os.path.dirname(path)
    config = config._replace(files=(*config.files, path))

    def resolve(name: str, *steps: str | int) -> str:
        if "\0" in name:
            raise where.child(*steps).error(Text("not a file name", "ファイル名に、使えない文字が入っています"))
        return os.path.normpath(os.path.join(folder, from_settings(name, folder)))

    for index, name in enumerate(spec.extends):
        for parent in _parents(name, resolve(name, "extends", index), where.child("extends", index)):
            if parent in (*chain, path) or len(config.files) > _MOST_FILES:
                raise where.child("extends", index).error(
                    Text("extends goes in a circle", "extends をたどると、同じ設定ファイルに戻ってしまいます")
                )
            config = _merged(config, parent, inputs, (*chain, path))
    rule_sets, tables = [], []
    for index, name in enumerate(spec.rule_sets):
        rule_sets.append(resolve(name, "rule_sets", index))
        if not os.path.isfile(rule_sets[-1]):
            raise where.child("rule_sets", index).error(no_file(name))

    def table(name: str, where: Located) -> Any:
        if re.fullmatch(r"[^./\\]*", name) and not os.path.isfile(file := resolve(name)):
            inputs.absent.append(file)
            return {"file": name}  # a table with the key "file", such as GDA's `tags` with a tag of that name
        tables.append(os.path.abspath(file := yamlfile.table_path(name, where)))
        return yamlfile.load_table(file, inputs)

    def patterns(key: str) -> tuple[Patterns, ...]:
        return (_patterns(folder, lines, where.child(key)),) if (lines := getattr(spec, key)) else ()

    layers = [_layer(spec, None, folder, where, table)]
    for index, override in enumerate(spec.overrides):
        here = where.child("overrides", index)
        layers.append(_layer(override, _patterns(folder, override.paths, here.child("paths")), folder, here, table))
    return Config(
        files=(*config.files, *tables),
        layers=(*config.layers, *layers),
        rule_sets=(*config.rule_sets, *rule_sets),
        include=config.include + patterns("include"),
        exclude=config.exclude + patterns("exclude"),
        corpus=(*config.corpus, *(resolve(name, "corpus", index) for index, name in enumerate(spec.corpus))),
        baseline=resolve(spec.baseline, "baseline") if spec.baseline else config.baseline,
        reference=resolve(spec.reference, "reference") if spec.reference else config.reference,
        lang=spec.lang or config.lang,
        strict=config.strict if spec.strict is None else spec.strict,
        limits=config.limits._replace(**spec.limits),
    )


def _parents(name: str, path: str, where: Located) -> list[str]:
    """Return the files that one `extends` entry stands for. A preset has a file for each format that it covers."""
    files = sorted(glob.glob(os.path.join(glob.escape(resources.RULES), "*", "presets", "*.yaml")))
    presets = [os.path.basename(file).removesuffix(".yaml") for file in files]
    if name in presets:
        return [file for file, preset in zip(files, presets, strict=True) if preset == name]
    if not os.path.isfile(path):
        raise where.error(unknown(Text("preset or file", "プリセットまたはファイル"), name, set(presets)))
    return [path]


def _meanings(line: str) -> list[str]:
    r"""Return a pattern as git reads it, and as a Windows user means `drafts\old` or `drafts\*.knp`."""
    pieces = re.split(r"(\\[][ !#])", line.rstrip("\r\n"))  # these are escapes on every system
    slashed = "".join(
        piece if index % 2 else with_slashes(piece.replace("\\\\", "/")) for index, piece in enumerate(pieces)
    )
    return [slashed] if Patterns("", (line,)).error() else list(dict.fromkeys([line, slashed]))


def _patterns(folder: str, lines: list[str], where: Located) -> Patterns:
    lines = [meaning for line in lines for meaning in _meanings(line)]
    patterns = Patterns(folder, tuple("/" + line[2:] if line.startswith("./") else line for line in lines))
    if fault := patterns.error():
        raise where.error(
            Text(f"not a valid pattern: {fault}", f"ファイル名のパターンの書き方に誤りがあります: {fault}")
        )
    return patterns


def _with_files_read(value: Any, where: Located, table: _TableReader) -> Any:
    """Replace `{file: words.txt}` by what that file holds, also under `extend`."""
    if isinstance(value, dict) and list(value) == ["extend"]:
        return {"extend": _with_files_read(value["extend"], where.child("extend"), table)}
    name = value.get("file") if isinstance(value, dict) and len(value) == 1 else None
    return table(name, where.child("file")) if isinstance(name, str) else value


def _layer(spec: Choices, paths: Patterns | None, folder: str, where: Located, table: _TableReader) -> Layer:
    levels = [
        RuleSetting(selector, choice.severity, where.child("rules", selector).key_place())
        for selector, choice in spec.rules.items()
    ]
    owners = [("options", name, values) for name, values in spec.options.items()]
    owners += [("rules", name, choice.model_extra or {}) for name, choice in spec.rules.items()]
    options = []
    for section, owner, values in owners:
        for name, value in values.items():
            here = where.child(section, owner, name)
            options.append(
                OptionSetting(owner, name, _with_files_read(value, here, table), folder, here.key_place(), here.place())
            )
    encoding = canonical_encoding(spec.encoding) if spec.encoding else None
    if spec.encoding and not encoding:
        raise where.child("encoding").error(unknown_encoding(spec.encoding))
    if spec.input_format and spec.input_format not in formats.NAMES:
        raise where.child("input_format").error(unknown(Text("format", "形式"), spec.input_format, formats.NAMES))
    return Layer(paths, tuple(levels), tuple(options), encoding, spec.input_format)
