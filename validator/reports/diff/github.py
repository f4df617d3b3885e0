"""`annolint diff` as Markdown, for the summary of a GitHub job."""

from __future__ import annotations

from validator.diagnostic import NO_TEXT_SHOWN
from validator.diff import Diff
from validator.reports.diff import HEADINGS, NOT_COMPARED, headline, in_words, table
from validator.reports.github import escape_markdown
from validator.wording import Language, Text, visible

_MOST_BYTES = 900_000
"""GitHub drops a summary of over 1 MiB."""


def render(diff: Diff, language: Language) -> str:
    lines = ["## annolint diff", "", headline(diff).pick(language), ""]
    if rows := table(diff, language):
        lines += [f"| {' | '.join(heading.pick(language) for heading in HEADINGS)} |", "|---|--:|--:|"]
        lines += [*(f"| {escape_markdown(layer)} | {changes} | {f1} |" for layer, changes, f1 in rows), ""]
    blocks = [f"- {escape_markdown(problem.describe(language))}\n" for problem in diff.problems]
    for sentence in diff.sentences:
        place = escape_markdown(visible(f"{sentence.path}:{sentence.line} {sentence.id or ''}".rstrip()))
        text = NO_TEXT_SHOWN.pick(language) if sentence.private else visible(sentence.text)
        items = [f"{one.line}: {in_words(one, sentence, language)}" for one in sentence.changes]
        listed = "".join(f"- {escape_markdown(item)}\n" for item in items or [NOT_COMPARED.pick(language)])
        blocks.append(f"**{place}** {escape_markdown(text)}\n\n{listed}")
    size = 0
    for number, block in enumerate(blocks):
        if (size := size + len(block.encode(errors="replace")) + 1) > _MOST_BYTES:
            rest = len(blocks) - number
            more = Text(f"{rest:,} more sentences do not fit here.", f"残り {rest:,} 文は、ここには収まりません。")
            lines.append(more.pick(language))
            break
        lines.append(block)
    return "\n".join(lines) + "\n"
