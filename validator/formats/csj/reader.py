"""Read a CSJ table, and line it up with its siblings."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from validator.diagnostic import Span
from validator.formats.csj import alignment, contexts, counterparts, siblings, spreadsheet, structure, tags, transcript
from validator.formats.csj.nodes import Field, Table
from validator.formats.csj.privacy import TalkPrivacy
from validator.formats.csj.rows import RowReader, surplus_of
from validator.model import BORROWED, Fault, OnDemand, ReadContext, Tree
from validator.model.file import File
from validator.source import Source
from validator.wording import Text

FAULTS: Mapping[str, Mapping[str, Any]] = {
    "blank-line": {"table": Table},
    "field-count": {"count": int, "expected": int, "rows": int},
    "bad-info": {"field": Field, "wide": bool, "rows": int},
    "empty-field": {"field": Field, "rows": int},
    "repeated-id": {"field": Field, "id": int, "first": int},
    "no-tabs": {"spaces": bool},
    "lost-zeros": {},
    "quoted": {},
    "header-row": {},
    "bad-transcript": {"trn_line": int},
}

_FEW_ROWS = 10
_ALONE = Text(
    "no .ldb or .trn of this talk was found, so it was compared with nothing; `sibling_folders` says where to look",
    "同じ講演の .ldb も .trn も見つからないため、照合していません。探す場所は設定の sibling_folders で指定できます",
)
_DAMAGED_LDB = Text(
    "its .ldb has missing or unreadable rows, which were not compared; check that file too",
    ".ldb に欠けた行か読めない行があり、その部分は照合していません。.ldb も検査してください",
)
_DAMAGED_FORM2 = Text(
    "its Form2 transcription cannot be read, so it was not compared",
    "Form2 の転記ファイルが読めないため、Form2 とは照合していません",
)

Nodes = dict[str, list[Any]]


def read(source: Source, context: ReadContext) -> Tree:
    tree = Tree(context.limits)
    tree.privacy = TalkPrivacy(source, context)
    if spreadsheet.is_mangled(source, tree):
        return tree
    role = siblings.role_of(source.path)
    long = role == "ldb" if role else all(line.count("\t") < 18 for line in source.lines)
    table, nodes = _read_table(source, long, 1, tree, context)
    if table.dropped and table.dropped[0].line == 1 and spreadsheet.is_header_row(source.lines[0]):
        others = [fault for fault in tree.faults if fault.span.line > 1]
        tree.faults = [Fault("header-row", source.line_span(1), None, {}), *others]
    unreadable = [fault for fault in tree.faults if fault.name in ("field-count", "bad-info", "empty-field")]
    if len(unreadable) > max(_FEW_ROWS, 9 * len(table.rows)):
        first = unreadable[0]
        return tree.abandon(first.name, first.span, **{**first.values, "rows": len(unreadable)})
    if table.rows and not long:
        _add_siblings(table, nodes, tree, context)
    tree.nodes = {
        **nodes,
        "context": OnDemand(lambda: table.contexts),
        "field": OnDemand(lambda: (row.field(number + 1) for row in table.rows for number in range(row.field_count))),
    }
    return tree


def _read_table(source: Source, long: bool, first_line: int, tree: Tree, context: ReadContext) -> tuple[Table, Nodes]:
    table = Table(File(source, "csj"), long)
    table.line, table.surplus = first_line, surplus_of(source.lines, table.width)
    rows = RowReader(table, source, tree)
    rows.read()
    table.labels = rows.labels
    for span in rows.blank_lines:
        tree.fault("blank-line", span, table=table)
    nodes: Nodes = {"table": [table], "row": table.rows, "dropped": table.dropped, "labels": rows.labels}
    if table.rows:
        table.talk_id = structure.commonest([row.talk_id for row in table.rows])
        structure.find_gaps(table)
        structure.group_utterances(table, context.options["noise_tags"])
        structure.group_long_units(table)
        contexts.align(table)
        nodes |= {"utterance": table.utterances, "tag": tags.read_tags(table)}
    return table, nodes


def _add_siblings(table: Table, nodes: Nodes, tree: Tree, context: ReadContext) -> None:
    companions = context.companions
    if not companions and table.file.has_name:
        tree.notes.append(_ALONE)
    if trn := companions.get("trn"):
        parsed = transcript.parse(trn)
        if isinstance(parsed, int):
            tree.fault("bad-transcript", Span.of(1, 0, 0), table, trn_line=parsed)
            table.unaligned_r = transcript.text_under_r_by_line(trn)
        else:
            nodes["omission"] = alignment.align(table, parsed)
    if second := companions.get(siblings.SECOND_FORM):
        _add_second_form(table, transcript.parse(second), tree)
    if ldb := companions.get("ldb"):
        table.pairing = counterparts.Pairing(table, ldb, lambda: _read_ldb(ldb, context))
        if not table.pairing.agrees:
            long = table.long_table
            table.differs_from_ldb = long is not None
            if long is None or long.gap_at_end or long.rows[-1].after_gap:
                tree.notes.append(_DAMAGED_LDB)


def _add_second_form(table: Table, parsed: list[transcript.Spoken] | int, tree: Tree) -> None:
    if isinstance(parsed, int):
        tree.notes.append(_DAMAGED_FORM2)
        return
    table.has_second_form = True
    for utterance, spoken in zip(table.utterances, alignment.counterparts(table, parsed), strict=True):
        utterance.second_form = spoken


def _read_ldb(source: Source, context: ReadContext) -> Table | None:
    """Its own faults are reported when it is checked itself."""
    unreported = Tree(context.limits._replace(bad_lines=len(source.lines) + 1))
    if spreadsheet.is_mangled(source, unreported):
        return None
    table, _ = _read_table(source, True, BORROWED, unreported, context)
    return table if table.rows else None
