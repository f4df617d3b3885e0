"""Generate the pages in `docs/reference/` from the rule files and the node classes."""

from __future__ import annotations

import inspect
from collections import Counter
from collections.abc import Iterable, Sequence

from validator import formats
from validator.alignment.layers import EditedLayer
from validator.config.catalog import REVIEW_SETS, builtin_sets
from validator.language import types
from validator.language.compiled import Rule, RuleSet
from validator.language.signatures import FINDING_FUNCTIONS, FUNCTIONS, METHODS
from validator.model import Node, file
from validator.model.node import Aligned
from validator.reports import rule_page
from validator.runtime.details import Mismatch, Occurrence, Usual

_NOTICE = "<!-- Written by `python -m tools.generate`. Change the rule files or the code instead. -->"
_EVIDENCE = {
    "cabocha": "The `bccwj-*` sets follow the published description. They have not been run on licensed BCCWJ data.",
    "gda": "No real GDA corpus was available, so none of these rules has been run on one.",
    "csj": "The licensed corpus was not available, so none of these rules has been run on it. "
    'A rule whose source says "inferred" rests on no document.',
}


_SCOPE = "offsets lost_relation lost_text doubtful_ends astral widened place_of as_written crossed_segments"
BOOKKEEPING = {
    "knp": {
        "document": "numbered textless unparsed edition layers other_editions other_edition_numbers named_words",
        "sentence": "offsets first_break marked phrases_by_core dependents phrases_near",
        "unit": "start name mark number cycle quoted",
        "phrase": "ends_run has_fragment",
        "morpheme": "textless has_semantics is_symbol analysis",
        "rel": "id_text attributes rank family_rank family_size named namesakes is_core written_attributes",
        "ne": "starts runs",
        "discourse": "named namesakes",
    },
    "cabocha": {
        "document": f"{_SCOPE} header_line columns declares_namespace layers features_in_column_3 file_has_chunks",
        "sentence": f"{_SCOPE} crossing",
        "chunk": "size cycle",
        "morpheme": "file_columns full_columns fits_layout beside_damage",
        "header": "declared_by declared declarations",
        "element": "numbers lost_attr between_sentences has_comment block",
        "segment": "splits_character in_doubt in_other_unit",
        "attr": "run quoted counts",
    },
    "gda": {
        "element": "last_index since_previous cycle words opening start_tag end_tag source_before source_first "
        "source_after",
        "attribute": "declared written",
        "reference": "index",
    },
    "csj": {
        "table": "dropped surplus gap_at_end differs_from_ldb has_second_form unaligned_r width contexts conjugations "
        "text_under_r",
        "utterance": "touches_gap header out_of_step second_form heading partner_gap",
        "row": "header header_digits position_digits analysis same_as_long field_count width surface_under_r "
        "pronunciation_under_r mistyped_r untidy channel_next_id gap_before after_gap in_step astray cut context_units "
        "unspelt blamed_by heading unpaired ldb_gap chained_id same_brackets bare_surface bare_pronunciation "
        "row_number",
        "field": "text_under_r title",
        "tag": "forgotten semicolons",
        "context": "blamed spelt available rebuilt",
        "spoken": "one_line text_under_r heading bare_text",
    },
}
"""The fields that serve the built-in rules on damaged files, by format and kind. They are listed after the others."""


def _table(header: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    lines = [header, ["---"] * len(header), *([cell.replace("|", "\\|") for cell in row] for row in rows)]
    return "\n".join(f"| {' | '.join(line)} |" for line in lines)


def _page(title: str, *parts: str) -> str:
    return "\n\n".join([_NOTICE, f"# {title}", *(part.strip() for part in parts if part)]) + "\n"


def _is_shared(rule: Rule) -> bool:
    return "/include/" in rule.place.path.replace("\\", "/")


def _index(rule_set: RuleSet) -> str:
    def row(rule: Rule) -> list[str]:
        anchor = ("namespace" + rule.id.partition("/")[2]) if _is_shared(rule) else rule.id.replace("/", "")
        return [f"[{rule.id}](#{anchor})", "review" if rule.layer else rule.severity, rule.fix or "", rule.summary.en]

    options = "\n".join(
        f"- {rule_page.describe_option(name, option, 'en')}" for name, option in rule_set.options.items()
    )
    rows = map(row, sorted(rule_set.rules, key=lambda rule: rule.id))
    table = _table(["Rule", "Default", "Fix", "What must hold"], rows)
    return f"## {rule_set.name}\n\n{table}" + (f"\n\nOptions:\n\n{options}" if options else "")


def _rules_page(name: str, review: bool = False) -> str:
    sets = sorted(builtin_sets(name, review), key=lambda rule_set: (rule_set.name != name, rule_set.name))
    rules = [rule for rule_set in sets for rule in sorted(rule_set.rules, key=lambda rule: rule.id)]
    kinds = Counter(" and ".join(sorted({check.method for check in rule.checks})) for rule in rules)
    counts = ", ".join(f"{count} `{kind}`" for kind, count in kinds.most_common())
    pages = [rule_page.markdown(rule, "en", level=3) for rule in rules if not _is_shared(rule)]
    last = sets[-1].name
    for rule in filter(_is_shared, sets[-1].rules):
        pages.append(
            rule_page.markdown(
                rule._replace(severity="warning") if rule.severity == "off" else rule, "en", level=3
            ).replace(last, "NAMESPACE")
        )
    intro = (
        f"{len(rules)} rules, by kind of check: {counts}. `annolint explain RULE --lang ja` prints a rule in Japanese."
    )
    return _page(
        f"{formats.get(name).title}{' review' if review else ''} rules",
        intro,
        _EVIDENCE.get(name, ""),
        *map(_index, sets),
        "## Each rule",
        *pages,
    )


def _kind(kind: type[Node], listed: Sequence[type[Node]], bookkeeping: str = "") -> str:
    base = next((other for parent in kind.__mro__[1:] for other in listed if other is parent), None)
    inherited = types.fields(base) if base else {}
    shown_once = kind is not Aligned and issubclass(kind, Aligned)
    rows = {
        name: [
            f"`{name}({', '.join(field.parameters)})`" if field.parameters is not None else f"`{name}`",
            f"{field.type} or None" if field.optional else str(field.type),
            field.doc,
        ]
        for name, field in sorted(types.fields(kind).items(), key=lambda item: item[0] == "line")
        if inherited.get(name) != field and not (shown_once and field.needs_earlier)
    }
    header, apart = ["Field", "Type", "Meaning"], [rows.pop(name) for name in bookkeeping.split()]
    about = inspect.cleandoc(kind.__doc__ or "") + (f" It has the fields of `{base.kind}` too." if base else "")
    if shown_once and not (base and issubclass(base, Aligned)):
        about += " It has [the fields about an edit](language.md#aligned)."
    text = f"## {kind.kind}\n\n{about}\n\n{_table(header, rows.values()) if rows else ''}"
    return text + (f"\n\nBookkeeping, which few rules need:\n\n{_table(header, apart)}" if apart else "")


def _nodes_page(name: str) -> str:
    kinds = formats.get(name).kinds
    intro = "The kinds that `given` can name. [`file` and `line`](language.md#file) exist in every format."
    sections = (_kind(kind, kinds, BOOKKEEPING[name].get(kind.kind, "")) for kind in kinds)
    return _page(f"{formats.get(name).title} node kinds and fields", intro, *sections)


def _language_page() -> str:
    rows = [[f"`{name}({', '.join(one.parameters.split())})`", one.doc] for name, one in FUNCTIONS.items()]
    rows += [[f"`{name}(node, rule, …)`", doc] for name, doc in FINDING_FUNCTIONS.items()]
    common: list[type[Node]] = [*file.KINDS, EditedLayer, Aligned, Occurrence, Usual, Mismatch]
    methods = [[family, ", ".join(f"`{name}`" for name in names)] for family, names in METHODS.items()]
    return _page(
        "Functions, and the nodes of every format",
        f"## Functions\n\n`?` marks an argument that may be left out.\n\n{_table(['Function', 'Result'], rows)}",
        f"## Methods\n\nThey work as in Python.\n\n{_table(['On', 'Methods'], methods)}",
        *(_kind(kind, ()) for kind in common),
    )


def files() -> dict[str, str]:
    pages = {"language": _language_page(), "file-rules": _rules_page(formats.ANY)}
    for name in formats.NAMES:
        pages |= {f"{name}-rules": _rules_page(name), f"{name}-nodes": _nodes_page(name)}
    pages |= {f"{name}-rules": _rules_page(format_name, review=True) for name, format_name in REVIEW_SETS.items()}
    return {f"docs/reference/{name}.md": text for name, text in pages.items()}
