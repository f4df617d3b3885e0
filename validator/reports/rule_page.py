"""Write a rule's documentation in Markdown, for `explain`, the rule reference, SARIF and the editor."""

from __future__ import annotations

import json
import re
from collections.abc import Mapping, Sequence
from typing import Any

from validator.language.compiled import Example, Option, Rule
from validator.model.listing import LAYERS
from validator.reports.layout import width
from validator.reports.summary import SEVERITIES
from validator.wording import Language, Text, visible

LEVELS = {**SEVERITIES, "off": Text("off", "無効")}
IN_REVIEW = Text("review", "見直し")
FIXES = {
    "safe": Text("safe (`--fix`)", "あり(`--fix`)"),
    "unsafe": Text("likely (`--unsafe-fixes`)", "候補あり(`--unsafe-fixes`)"),
    "conditional": Text("safe in some cases, else `--unsafe-fixes`", "場合により `--fix` または `--unsafe-fixes`"),
}
_MAX_DEFAULT_LENGTH = 160
_MAX_PAIRS, _MAX_WORDS = 100, 300


def markdown(rule: Rule, language: Language, options: Mapping[str, Option] | None = None, level: int = 1) -> str:
    def say(en: str, ja: str) -> str:
        return Text(en, ja).pick(language)

    facts = [f"{say('Default', '既定の扱い')}: {LEVELS[rule.severity].pick(language)}"]
    if rule.layer:
        command = "annolint review --draft" if all(check.draft_only for check in rule.checks) else "annolint review"
        facts = [
            say(f"Runs in `{command}`", f"`{command}` で使われる規則です"),
            say(f"Layer: `{rule.layer}`", f"対象: {LAYERS[rule.layer].ja}"),
            *(facts if rule.severity == "off" else ()),
        ]
    if all(check.needs_earlier for check in rule.checks):
        flags = "`--hook`, `--since`, `--before`"
        facts.append(say(f"Runs only with an earlier version: {flags}", f"編集前の版があるときだけ使われます({flags})"))
    if rule.fix:
        facts.append(f"{say('Fix', '自動修正')}: {FIXES[rule.fix].pick(language)}")
    if rule.source:
        facts.append(f"{say('Source', '根拠')}: {rule.source.pick(language)}")
    if rule.after:
        facts.append(
            f"{say('Can be silenced by', 'これより優先される規則')}: {', '.join(f'`{name}`' for name in rule.after)}"
        )
    for name in rule.options if options else ():
        facts.append(f"{say('Option', 'オプション')} {describe_option(name, (options or {})[name], language)}")
    parts = [f"{'#' * level} {rule.id}", rule.summary.pick(language), *([rule.why.pick(language)] if rule.why else [])]
    parts.append("\n".join(f"- {fact}" for fact in facts))
    shown = _example_pair(rule.examples)
    if earlier := next((example.earlier for example in shown if example.earlier), None):
        parts.append(f"{say('Before the edit', '編集前')}:\n\n```text\n{_underlined(earlier)}\n```")
    for example in shown:
        title = say("Right", "正しい例") if example.valid else say("Wrong", "誤りの例")
        settings = "".join(f" (`{name}: {_value(value)}`)" for name, value in _settings(example, shown).items())
        parts.append(f"{title}{settings}:\n\n```text\n{_underlined(example.text, example.marks)}\n```")
        for name, text in example.companions.items():
            heading = say(f"With `{name}` beside it", f"同じフォルダーの `{name}`")
            parts.append(f"{heading}:\n\n```text\n{_underlined(text)}\n```")
    if reference := next((example.reference for example in rule.examples if example.reference), None):
        text = _underlined(reference[0])
        parts.append(f"{say('When other documents have', '比較に使ったほかの文書')}:\n\n```text\n{text}\n```")
    return "\n\n".join(parts) + "\n"


def _example_pair(examples: Sequence[Example]) -> Sequence[Example]:
    """Choose an invalid example and its corrected form, or else the most similar invalid and valid examples."""
    pairs = [(wrong, right) for wrong in examples if not wrong.valid for right in examples if right.valid]
    corrected = next(((wrong, right) for wrong, right in pairs if wrong.place == right.place), None)
    return corrected or max(pairs[:_MAX_PAIRS], key=_similarity, default=examples[:1])


def _similarity(pair: tuple[Example, Example]) -> tuple[bool, float]:
    from difflib import SequenceMatcher

    wrong, right = pair
    words = [re.findall(r"\w+", example.text)[:_MAX_WORDS] for example in pair]
    matcher = SequenceMatcher(None, words[0], words[1], autojunk=False)
    return wrong.options == right.options, matcher.ratio()


def _settings(example: Example, shown: Sequence[Example]) -> dict[str, Any]:
    """Return the example's options, and any other setting in which it differs from the other example shown."""
    settings = dict(example.options)
    for name in ("path", "encoding", "limits"):
        if (value := getattr(example, name)) and any(getattr(other, name) != value for other in shown):
            settings[name] = value
    return settings


def _value(value: Any) -> str:
    return json.dumps(value, ensure_ascii=False)


def describe_option(name: str, option: Option, language: Language) -> str:
    default = _value(option.default)
    if len(default) > _MAX_DEFAULT_LENGTH:
        default = Text(f"{len(option.default)} entries", f"{len(option.default)} 項目").pick(language)
    else:
        default = f"`{default}`"
    choices = f"; {', '.join(f'`{choice}`' for choice in option.choices)}" if option.choices else ""
    doc = option.doc.pick(language) if option.doc else ""
    return f"`{name}` ({Text('default', '既定').pick(language)} {default}{choices}). {doc}".strip()


def _underlined(text: str, marks: Sequence[tuple[int, int, int, int]] = ()) -> str:
    def shown(part: str) -> str:
        return visible(part.replace("\t", "⇥"))

    lines = []
    for number, line in enumerate(text.removesuffix("\n").split("\n"), 1):
        lines.append(shown(line))
        for first_line, column, end_line, end_column in marks:
            if first_line == number:
                marked = line[column - 1 : end_column - 1 if end_line == number else None]
                lines.append(" " * width(shown(line[: column - 1])) + "^" * max(1, width(shown(marked))))
    return "\n".join(lines)
