"""Look at a corpus, and write the configuration that it would start with."""

from __future__ import annotations

import json
from collections import Counter
from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

from validator import git
from validator.config.model import BASELINE_NAME
from validator.config.setup import Setup
from validator.engine import Inspector, Target
from validator.errors import SetupError
from validator.paths import relative
from validator.wording import Language, Text

SCHEMA_NAME = ".annolint.schema.json"
"""A copy of the configuration's schema. The installed one has a path that differs on each computer, and no URL."""
_MOST_SAMPLED = 300
_LAYOUTS = "layouts"
"""The option that must fit every file. Other options take the value that fits most of a sample."""


class CorpusSurvey(NamedTuple):
    formats: Counter[str]
    folders: list[str]
    storage: dict[str, list[tuple[str, str]]]
    """How each sampled file is stored: its `encoding`, unless it is all ASCII, and each `line_ending` that it has."""
    options: dict[tuple[str, str], Counter[Any]]
    """How many votes each value got, by format and option."""
    layouts: dict[str, dict[str, list[str]]]
    """The files that have each layout, by format."""


def observe(setup: Setup, paths: Sequence[str]) -> CorpusSurvey:
    inspector = Inspector(setup)
    targets = inspector.targets(paths)
    for problem in inspector.problems:
        raise SetupError(*problem)
    survey = CorpusSurvey(Counter(), [], {}, {}, {})
    step = len(targets) // _MOST_SAMPLED + 1
    for index, target in enumerate(targets):
        in_sample = index % step == 0 or target.optional
        must_read = in_sample or not target.format or _LAYOUTS in inspector.options(target.format, target.path)
        name = _read(inspector, target, survey, in_sample) if must_read else target.format
        if name:
            survey.formats[name] += 1
            top, separator, _ = relative(target.path, ".").partition("/")
            survey.folders.append(top if separator and top != ".." and _can_be_written(top) else ".")
    if not survey.formats:
        raise SetupError(Text("no corpus file was found here", "コーパスのファイルが見つかりません"))
    for path, made in git.conversions(survey.storage).items():  # what git stores is the same in every checkout
        stored = dict(reversed(made))
        survey.storage[path] = sorted({(key, stored.get(key, value)) for key, value in survey.storage[path]})
    return survey._replace(folders=["."] if "." in survey.folders else sorted(set(survey.folders)))


def _can_be_written(name: str) -> bool:
    """Whether a configuration can hold the name, and will mean the same file by it on every system."""
    return name.replace("\u3000", " ").isprintable() and "\\" not in name


def _read(inspector: Inspector, target: Target, survey: CorpusSurvey, in_sample: bool) -> str | None:
    try:
        parsed = inspector.read_start(target)
    except OSError:
        return target.format
    if parsed is None:
        return None
    format, source = parsed.format, parsed.source
    if in_sample:
        survey.storage[target.path] = [("line_ending", ending) for ending in sorted(set(source.line_endings))]
        survey.storage[target.path] += [] if source.text.isascii() else [("encoding", source.encoding)]
    for option, value in format.option_votes(parsed.tree, inspector.options(format.name, target.path)):
        if option == _LAYOUTS:
            survey.layouts.setdefault(format.name, {}).setdefault(value, []).append(relative(target.path, "."))
        elif in_sample:
            survey.options.setdefault((format.name, option), Counter())[value] += 1
    format.break_cycles(parsed.tree)
    return format.name


def configuration(survey: CorpusSurvey, language: Language) -> str:
    def comment(en: str, ja: str, indent: str = "") -> str:
        return f"{indent}# {Text(en, ja).pick(language)}"

    found = ", ".join(f"{name} {count:,}" for name, count in survey.formats.most_common())
    lines = [
        f"# yaml-language-server: $schema=./{SCHEMA_NAME}",
        comment(f"annolint configuration. Files found: {found}.", f"annolint の設定。見つかったファイル: {found}。"),
        "version: 1",
        "",
        comment(
            "Corpus-wide rules look here, even if only one file is named.", "ファイルをまたぐ規則が参照するフォルダー。"
        ),
        f"corpus: {json.dumps(survey.folders, ensure_ascii=False)}",
        "",
        comment(
            "Findings recorded by `annolint baseline` do not fail a run.",
            "`annolint baseline` で記録した指摘は不合格にしません。",
        ),
        f"baseline: {BASELINE_NAME}",
        comment("Any other finding does, a warning too.", "それ以外の指摘は、警告でも不合格にします。"),
        "strict: true",
        "",
        "rules:",
        comment(
            "How the files are stored. A rule is on only if all that were read agree.",
            "ファイルの保存形式。調べたファイルすべてで同じだった項目だけ、規則を有効にしています。",
            "  ",
        ),
    ]
    for rule, option in (("house-encoding", "encoding"), ("house-line-ending", "line_ending")):
        counts = Counter(value for pairs in survey.storage.values() for key, value in pairs if key == option)
        for value, _ in counts.most_common(1):
            prefix = "" if len(counts) == 1 and value != "cr" else "# "
            lines.append(f"  {prefix}file/{rule}: {{severity: warning, {option}: {value}}}")
    if survey.options or survey.layouts:
        lines += ["", comment("What fits the data.", "データに合う値。"), "options:"]
        for name in dict.fromkeys([*(name for name, _ in survey.options), *survey.layouts]):
            lines.append(f"  {name}:")
            chosen = ((option, votes) for (owner, option), votes in survey.options.items() if owner == name)
            lines += [f"    {option}: {votes.most_common(1)[0][0]}" for option, votes in chosen]
            if name in survey.layouts:
                lines += _layout_lines(survey.layouts[name], language)
    return "\n".join(lines) + "\n"


def _layout_lines(layouts: dict[str, list[str]], language: Language) -> Iterator[str]:
    """Write the layouts, commonest first. If there are several, each names a file, since a rare one may be damage."""
    about = Text(
        "A file must have every layer of one of these. Delete any that only damaged files have.",
        "ファイルには、どれか 1 行の層がすべて必要です。壊れたファイルにしかない書式は削除してください。",
    )
    yield f"    # {about.pick(language)}"
    yield f"    {_LAYOUTS}:"
    for layout, paths in sorted(layouts.items(), key=lambda item: -len(item[1])):
        count = Text(f"files: {len(paths):,}", f"{len(paths):,} ファイル").pick(language)
        example = next(filter(_can_be_written, paths), None) if len(layouts) > 1 else None
        such_as = Text(f", such as {example}", f"({example} など)").pick(language) if example else ""
        yield f"      - {layout}  # {count}{such_as}"
