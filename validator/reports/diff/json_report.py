"""`annolint diff` as JSON. `schemas/diff.schema.json` describes it; keys are added, never removed."""

from __future__ import annotations

from validator.diff import Diff, Value
from validator.reports.diff import in_words, layer_rows
from validator.reports.json_report import to_json
from validator.wording import Language

VERSION = 1


def _plain(value: Value | None) -> str | None:
    return value and " ".join(filter(None, [value.label, *value.words, value.remark and f"({value.remark.en})"]))


def render(diff: Diff, language: Language) -> str:
    changes = [
        {
            "path": sentence.path,
            "sentence": sentence.id,
            "line": change.line,
            "layer": change.layer,
            "what": change.what.en,
            "subject": change.subject or None,
            "before": _plain(change.before),
            "after": _plain(change.after),
            "message": in_words(change, sentence, language),
        }
        for sentence in diff.sentences
        for change in sentence.changes
    ]
    layers = {
        layer: {"changes": number, **{side: counts[layer] for side, counts in vars(diff.tally).items()}, "f1": f1}
        for layer, number, f1 in layer_rows(diff)
    }
    text = to_json(
        {
            "version": VERSION,
            "changes": changes,
            "not_compared": [{"path": one.path, "sentence": one.id, "line": one.line} for one in diff.not_compared],
            "layers": layers,
            "files": diff.files,
            "problems": [problem.describe(language) for problem in diff.problems],
            "notes": [note.describe(language) for note in diff.notes],
        },
        indent=None,  # many times faster, and a diff may have 100,000 changes
    )
    return text.replace('{"path": ', '\n {"path": ')
