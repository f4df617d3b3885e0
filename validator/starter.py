"""Look at a corpus, and write the configuration that it would start with."""

from __future__ import annotations

import json
from collections import Counter
from collections.abc import Sequence
from typing import Any, NamedTuple

from validator.config.model import BASELINE_NAME
from validator.config.setup import Setup
from validator.engine import Inspector, Target
from validator.errors import SetupError
from validator.paths import relative
from validator.wording import Language, Text

_MOST_SAMPLED = 300


class CorpusSurvey(NamedTuple):
    formats: Counter[str]
    folders: list[str]
    encodings: Counter[str]
    line_endings: Counter[str]
    options: dict[tuple[str, str], Counter[Any]]
    """How many votes each value got, by format and option."""


def observe(setup: Setup, paths: Sequence[str]) -> CorpusSurvey:
    inspector = Inspector(setup)
    targets = inspector.targets(paths)
    for problem in inspector.problems:
        raise SetupError(*problem)
    survey = CorpusSurvey(Counter(), [], Counter(), Counter(), {})
    step = len(targets) // _MOST_SAMPLED + 1
    for index, target in enumerate(targets):
        name = _sample(inspector, target, survey) if index % step == 0 or target.optional else target.format
        if name:
            survey.formats[name] += 1
            top, separator, _ = relative(target.path, ".").partition("/")
            survey.folders.append(top if separator and top != ".." else ".")
    if not survey.formats:
        raise SetupError(Text("no corpus file was found here", "コーパスのファイルが見つかりません"))
    return survey._replace(folders=["."] if "." in survey.folders else sorted(set(survey.folders)))


def _sample(inspector: Inspector, target: Target, survey: CorpusSurvey) -> str | None:
    try:
        parsed = inspector.read_start(target)
    except OSError:
        return target.format
    if parsed is None:
        return None
    format, source = parsed.format, parsed.source
    if not source.text.isascii():
        survey.encodings[source.encoding] += 1
    survey.line_endings.update(set(source.line_endings))
    for option, value in format.option_votes(parsed.tree, inspector.options(format.name, target.path)):
        survey.options.setdefault((format.name, option), Counter())[value] += 1
    return format.name


def configuration(survey: CorpusSurvey, language: Language) -> str:
    def comment(en: str, ja: str, indent: str = "") -> str:
        return f"{indent}# {Text(en, ja).pick(language)}"

    found = ", ".join(f"{name} {count:,}" for name, count in survey.formats.most_common())
    lines = [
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
    storage = (
        ("house-encoding", "encoding", survey.encodings),
        ("house-line-ending", "line_ending", survey.line_endings),
    )
    for rule, option, counts in storage:
        for value, _ in counts.most_common(1):
            prefix = "" if len(counts) == 1 and value != "cr" else "# "
            lines.append(f"  {prefix}file/{rule}: {{severity: warning, {option}: {value}}}")
    if survey.options:
        lines += ["", comment("What fits most of the data.", "データの大半に合う値。"), "options:"]
        for name in dict.fromkeys(name for name, _ in survey.options):
            lines.append(f"  {name}:")
            chosen = ((option, votes) for (owner, option), votes in survey.options.items() if owner == name)
            lines += [f"    {option}: {votes.most_common(1)[0][0]}" for option, votes in chosen]
    return "\n".join(lines) + "\n"
