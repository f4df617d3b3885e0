"""`annolint diff` as one self-contained page, with both drawings side by side."""

from __future__ import annotations

from validator.diagnostic import NO_TEXT_SHOWN
from validator.diff import Diff
from validator.model.listing import layer_title
from validator.reports import html_document, html_report
from validator.reports.diff import HEADINGS, NOT_COMPARED, headline, in_words, layer_rows, table
from validator.version import __version__
from validator.wording import Language, Text, visible

_WORDS = {
    "title": Text("Changes to the annotation", "アノテーションの変更点"),
    "before": Text("Before", "変更前"),
    "after": Text("After", "変更後"),
    "not_compared": NOT_COMPARED,
    "private": NO_TEXT_SHOWN,
}


def render(diff: Diff, language: Language) -> str:
    layers = [row.layer for row in layer_rows(diff)]
    sentences = [
        {
            "place": f"{visible(one.path)}:{one.line}",
            "id": one.id and visible(one.id),
            "text": visible(one.text),
            "private": one.private,
            "changes": [(change.layer, change.line, in_words(change, one, language)) for change in one.changes],
            "pictures": {layer: drawings for layer, *drawings in one.pictures},
        }
        for one in diff.sentences
    ]
    data = {
        "version": __version__,
        "words": html_report.words(language) | {name: text.pick(language) for name, text in _WORDS.items()},
        "headline": headline(diff).pick(language),
        "problems": [problem.describe(language) for problem in diff.problems],
        "notes": [note.describe(language) for note in diff.notes],
        "headings": [heading.pick(language) for heading in HEADINGS],
        "layers": [
            (layer, visible(layer_title(layer).pick(language)), *cells[1:])
            for layer, cells in zip(layers, table(diff, language), strict=True)
        ],
        "sentences": sentences,
    }
    return html_document.assemble(
        language=language,
        title=_WORDS["title"].pick(language),
        without_script=headline(diff).pick(language),
        data=data,
        style=html_report.asset("report.css", "diff.css"),
        script=html_report.asset("dom.js", "folding.js", "pictures.js", "diff.js"),
    )
