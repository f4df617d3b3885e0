"""The reports of `annolint diff`, and the words that they share."""

from __future__ import annotations

from importlib import import_module
from typing import NamedTuple

from validator.diff import Change, Diff, SentenceDiff, Value
from validator.model.listing import LAYERS, layer_title
from validator.reports.summary import count
from validator.wording import Language, Text, visible

_MODULES = {"text": "text", "json": "json_report", "html": "html_report", "github": "github"}
NOT_COMPARED = Text(
    "not compared: it is damaged in one of the versions; `annolint check` says how",
    "どちらかの版で書式が壊れているため、比較していません。理由は `annolint check` で確認できます",
)
HEADINGS = (Text("Layer", "種類"), Text("Changes", "変更"), Text("Agreement (F1)", "一致率(F1)"))


class LayerRow(NamedTuple):
    layer: str
    changes: int
    f1: float | None


def render(name: str, diff: Diff, language: Language, colour: bool = False) -> str:
    module = import_module(f"{__name__}.{_MODULES[name]}")
    text: str = module.render(diff, language, colour) if name == "text" else module.render(diff, language)
    return text


def layer_rows(diff: Diff) -> list[LayerRow]:
    counts, order = diff.counts, [*LAYERS]
    layers = {*counts, *(diff.tally.before + diff.tally.after)}
    ranked = sorted(layers, key=lambda layer: (order.index(layer) if layer in LAYERS else len(order), layer))
    return [LayerRow(layer, counts[layer], diff.tally.f1(layer)) for layer in ranked]


def table(diff: Diff, language: Language) -> list[tuple[str, str, str]]:
    """Return the cells of the closing table. A score is rounded down, so that 1.000 means no difference."""
    return [
        (
            visible(layer if language == "en" else layer_title(layer).ja),
            f"{changes:,}",
            "-" if f1 is None else f"{int(f1 * 1000 + 1e-9) / 1000:.3f}",
        )
        for layer, changes, f1 in layer_rows(diff)
    ]


def headline(diff: Diff) -> Text:
    changes, left_out = diff.counts.total(), len(diff.not_compared)
    changed, files = len(diff.sentences) - left_out, count(diff.files, "file")
    text = Text(f"Compared {files}", f"{diff.files:,} ファイルを比較しました。")
    if changes:
        text = text.plus(
            Text(
                f": {count(changes, 'change')} in {count(changed, 'sentence')}.",
                f"{changed:,} 文に {changes:,} 件の変更があります。",
            )
        )
    else:
        incomplete = left_out or diff.problems
        text = text.plus(Text(".", "") if incomplete else Text(": no changes.", "変更はありません。"))
    if left_out:
        text = text.plus(
            Text(
                f" {count(left_out, 'damaged sentence')} not compared.",
                f"書式が壊れている {left_out:,} 文は比較していません。",
            )
        )
    if diff.problems:
        text = text.plus(Text(" The comparison is incomplete; see the errors.", "比較できなかったファイルがあります。"))
    return text


def in_words(change: Change, sentence: SentenceDiff, language: Language) -> str:
    """Write a change as 「時代」の係り先: 「時代」→「末期から」."""
    what, subject, japanese = change.what.pick(language), change.subject, language == "ja"
    if sentence.private:
        return what
    if subject:
        what = f"「{subject}」の{what}" if japanese else f'{what} of "{subject}"'
    before, after = (_side(value, language) for value in (change.before, change.after))
    return visible(f"{what}: {before}{'→' if japanese else ' → '}{after}")


def _side(value: Value | None, language: Language) -> str:
    if value is None:
        return Text("none", "なし").pick(language)
    remark = f"({value.remark.pick(language)})" if value.remark else ""
    if language == "ja":
        return value.label + "".join(f"「{words}」" for words in value.words) + remark
    return " ".join(filter(None, [value.label, ", ".join(f'"{words}"' for words in value.words), remark]))
