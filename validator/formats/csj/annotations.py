"""List the annotations of a CSJ table, to align two versions of it. An utterance counts as a sentence.

Ids, positions and contexts are left out, since they follow from the rows.
"""

from __future__ import annotations

from collections.abc import Sequence
from itertools import accumulate
from typing import Any

from validator.formats.csj.nodes import Row, Utterance
from validator.model import Tree, listing
from validator.model.listing import AnnotatedText, Annotation, Annotations, AnnotationType, of
from validator.wording import Text

_LABELS = (
    Text("lemma", "代表表記"),
    Text("part of speech", "品詞"),
    Text("conjugation type", "活用の種類"),
    Text("conjugation form", "活用形"),
    *(Text(f"further information {number}", f"その他の情報{number}") for number in (1, 2, 3)),
)
_WORD = AnnotationType("word", _LABELS[1], "property", _LABELS, one_each=True)
_LONG_WORD = AnnotationType(
    "long-unit",
    Text("long unit", "長単位"),
    "property",
    tuple(Text(f"long unit's {en}", f"長単位の{ja}") for en, ja in (Text("reading", "代表形"), *_LABELS)),
    one_each=True,
)
_PRONUNCIATION = AnnotationType("pronunciation", Text("pronunciation", "発音形"), "property", one_each=True)
_TAGS = AnnotationType(
    "tag",
    Text("tags", "転記タグ"),
    "property",
    (Text("tags", "転記タグ"), Text("surface without tags", "タグ無し出現形")),
    one_each=True,
)
_TIME = AnnotationType(
    "time",
    Text("time", "時刻"),
    "property",
    (Text("start", "開始時刻"), Text("end", "終了時刻"), Text("channel", "チャンネル")),
    one_each=True,
)


def sentences(tree: Tree) -> list[AnnotatedText]:
    nodes: Any = tree.nodes
    table = nodes["table"][0]
    whole, dropped = AnnotatedText(table, "", (table.line, table.line)), sorted(row.line for row in table.dropped)
    found: list[AnnotatedText] = []
    for utterance in table.utterances:
        first, last = utterance.rows[0].line, utterance.rows[-1].line
        found.append(listed := _Utterance(utterance, "".join(_words(utterance)), (first, last), whole))
        listed.id = utterance.sentence_id()
        # An unreadable row next to it may be its own.
        listed.damaged = listing.any_between(dropped, first - 1, last + 1)
    return found


class _Utterance(AnnotatedText):
    node: Utterance

    def words(self) -> Sequence[str]:
        return _words(self.node)

    def written(self) -> str:
        return repr([self.node.header[1:], *((row.surface, *row.analysis) for row in self.node.rows)])

    def annotations(self) -> Annotations:
        utterance, length = self.node, len(self.text)
        rows: list[Any] = listing.units(utterance.rows, [0, *accumulate(map(len, self.words()))])
        starts = [row for row in rows if row.node.long_pos]
        return {
            listing.WORD_SPLIT: rows,
            listing.LONG_UNIT: listing.units([row.node for row in starts], [*(row.start for row in starts), length]),
            _WORD: [of(row, row.node.lemma, *_fields(row.node, 12, 17)) for row in rows],
            listing.READING: [of(row, row.node.reading) for row in rows],
            _PRONUNCIATION: [of(row, row.node.pronunciation) for row in rows],
            _TAGS: [of(row, row.node.surface, row.node.plain) for row in rows],
            _LONG_WORD: [of(row, *_fields(row.node, 24, 25), *_fields(row.node, 18, 23)) for row in starts],
            _TIME: [Annotation(utterance, 0, 0, (f"{utterance.start:.3f}", f"{utterance.end:.3f}", utterance.channel))],
        }


def _words(utterance: Utterance) -> list[str]:
    """A noise has no text, so its tag stands for it."""
    return [row.surface_text or row.surface or " " for row in utterance.rows]


def _fields(row: Row, first: int, last: int) -> Sequence[str]:
    return row.analysis[first - 8 : last - 7]
