"""Read a CSJ table, and align it with the other files of its talk."""

from __future__ import annotations

import re
from collections.abc import Mapping
from typing import Any

from validator.diagnostic import Span
from validator.formats.csj import alignment, contexts, pairing, siblings, structure, tags, transcript
from validator.formats.csj.fields import Field
from validator.formats.csj.nodes import Table
from validator.formats.csj.privacy import TalkPrivacy
from validator.formats.csj.rows import RowReader, extra_fields
from validator.model import OTHER_FILE_OFFSET, Fault, OnDemand, ReadContext, Tree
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
_NO_SIBLINGS = Text(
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

_SAMPLE_LINES = 50
_WITHOUT_TABS = re.compile(r'"?[0-9]+"?( +|[,;])"?[0-9]+"?[ ,;]')
_SHORT_IDS = re.compile(r"[0-9]{1,7}\t[0-9]{1,7}\t")
_QUOTED = re.compile(r'(?:^|(?<=\t))"[^\t\n]*"(?=\t|$)', re.MULTILINE)


def read(source: Source, context: ReadContext) -> Tree:
    tree = Tree(context.limits)
    tree.privacy = TalkPrivacy(source, context)
    if _is_mangled(source, tree):
        return tree
    role = siblings.role_of(source.path)
    long = role == "ldb" if role else all(line.count("\t") < 18 for line in source.lines)
    table, nodes = _read_table(source, long, 1, tree, context)
    if table.dropped and table.dropped[0].line == 1 and _is_header_row(source.lines[0]):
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
    table.line, table.surplus = first_line, extra_fields(source.lines, table.width)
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
        tree.notes.append(_NO_SIBLINGS)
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
        table.pairing = pairing.Pairing(table, ldb, lambda: _read_ldb(ldb, context))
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
    for utterance, spoken in zip(table.utterances, alignment.match_utterances(table, parsed), strict=True):
        utterance.second_form = spoken


def _read_ldb(source: Source, context: ReadContext) -> Table | None:
    """Read the `.ldb` for comparison. Its faults are dropped, as they are reported when it is checked itself."""
    unreported = Tree(context.limits._replace(bad_lines=len(source.lines) + 1))
    if _is_mangled(source, unreported):
        return None
    table, _ = _read_table(source, True, OTHER_FILE_OFFSET, unreported, context)
    return table if table.rows else None


def _is_mangled(source: Source, tree: Tree) -> bool:
    """Whether a spreadsheet or editor changed the whole table. If so, abandon the tree with a fault that says how."""
    sample = [
        (number, line) for number, line in enumerate(source.lines[:_SAMPLE_LINES], 1) if re.search("[0-9]{3}", line)
    ]
    untabbed = [(number, match) for number, line in sample if "\t" not in line and (match := _WITHOUT_TABS.match(line))]
    shortened = [(number, line) for number, line in sample if _SHORT_IDS.match(line)]
    if 2 * len(untabbed) > len(sample):
        number, match = untabbed[0]
        tree.abandon("no-tabs", Span.of(number, *match.span(1)), spaces=match[1].isspace())
    elif 2 * len(shortened) > len(sample):
        number, line = shortened[0]
        tree.abandon("lost-zeros", Span.of(number, 0, line.index("\t")))
    elif '"' in source.text and (quoted := _QUOTED.search(source.text)):
        start = source.text.rfind("\n", 0, quoted.start()) + 1
        tree.abandon(
            "quoted", Span.of(source.text.count("\n", 0, start) + 1, quoted.start() - start, quoted.end() - start)
        )
    return tree.abandoned


def _is_header_row(line: str) -> bool:
    fields = line.split("\t")
    return len(fields) > 10 and all(fields[:4]) and not re.search("[0-9０-９]{3}", line)
