"""Read a CSJ table, and line it up with its siblings."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from validator.diagnostic import Span
from validator.formats.csj import contexts, counterparts, siblings, spreadsheet, structure, tags, transcript
from validator.formats.csj.nodes import Field, Table
from validator.formats.csj.privacy import TalkPrivacy
from validator.formats.csj.rows import RowReader, surplus_of
from validator.model import BORROWED, Fault, OnDemand, ReadContext, Tree
from validator.model.file import File
from validator.source import Source

FAULTS: Mapping[str, Mapping[str, Any]] = {
    "blank-line": {},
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
        "field": OnDemand(lambda: (row.field(number + 1) for row in table.rows for number in range(row.field_count))),
    }
    return tree


def _read_table(source: Source, long: bool, first_line: int, tree: Tree, context: ReadContext) -> tuple[Table, Nodes]:
    table = Table(File(source, "csj"), long)
    table.line, table.surplus = first_line, surplus_of(source.lines, table.width)
    rows = RowReader(table, source, tree)
    rows.read()
    nodes: Nodes = {"table": [table], "row": table.rows, "dropped": table.dropped, "labels": rows.labels}
    if table.rows:
        table.talk_id = structure.commonest([row.talk_id for row in table.rows])
        gap_at_end = structure.find_gaps(table)
        structure.group_utterances(table, gap_at_end, context.options["noise_tags"])
        structure.group_long_units(table, gap_at_end)
        table.contexts = contexts.align(table)
        nodes |= {"utterance": table.utterances, "tag": tags.read_tags(table, gap_at_end), "context": table.contexts}
    return table, nodes


def _add_siblings(table: Table, nodes: Nodes, tree: Tree, context: ReadContext) -> None:
    if trn := context.companions.get("trn"):
        parsed = transcript.parse(trn)
        if isinstance(parsed, int):
            tree.fault("bad-transcript", Span.of(1, 0, 0), table, trn_line=parsed)
        else:
            nodes["omission"] = transcript.align(table, parsed)
    ldb, unreported = context.companions.get("ldb"), Tree(context.limits)
    if ldb and not spreadsheet.is_mangled(ldb, unreported):
        long, borrowed = _read_table(ldb, True, BORROWED, unreported, context)
        if long.rows:
            counterparts.pair(table, long)
            # Rules run on its rows too, as a fault there explains a difference.
            for kind, others in borrowed.items():
                nodes[kind] = nodes[kind] + others
