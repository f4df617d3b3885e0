"""Compile one check of a rule into a scan, which runs on every node, and the functions that report a failure."""

from __future__ import annotations

import json
from collections.abc import Callable, Iterator, Mapping
from contextlib import AbstractContextManager, contextmanager, nullcontext
from typing import Any, get_args

from validator.language import consistency, suggestions, types
from validator.language.compiled import INDEX, Check, Method
from validator.language.scope import SetScope, Uses
from validator.language.syntax import EditSpec, FixSpec, MergedCheck, Phrasing, Setting
from validator.language.types import Type
from validator.language.writer import Writer
from validator.model import Node
from validator.runtime.details import Mismatch, Occurrence, Usual
from validator.wording import Text, unknown
from validator.yamlfile import Located

_METHODS: tuple[Method, ...] = get_args(Method)
_DETAILS: dict[str, tuple[str, type[Node]]] = {
    "unique": ("first", Occurrence),
    "consistent": ("usual", Usual),
    "schema": ("problem", Mismatch),
    "xpath": ("problem", Mismatch),
}
_ACTIONS = ("replace", "insert_before", "insert_after", "delete")


def compile_check(
    spec: MergedCheck, scope: SetScope, faults: Mapping[str, Mapping[str, Any]], namespace: str | None
) -> tuple[Check, Uses]:
    method = _method(spec)
    if method == "syntax":
        subject = _subject(
            spec, "syntax", faults, lambda name: unknown(Text("reader fault", "syntax の値"), name, faults)
        )
        variables = {name: types.of_annotation(hint) for name, hint in faults[subject].items()}
        bindings = [f"v_{name} = detail.values[{name!r}]" for name in variables]
    else:
        subject = _subject(spec, "given", scope.kinds, lambda name: suggestions.unknown_kind(name, scope.kinds))
        variables, bindings = {subject: Type("node", node=scope.kinds[subject])}, [f"v_{subject} = node"]
    if item := consistency.item_type(spec, scope, variables):
        variables["item"] = item
        bindings.append("v_item = detail.item")
    detail = None
    if method in _DETAILS:
        detail, detail_kind = _DETAILS[method]
        variables[detail] = Type("node", node=detail_kind)
        bindings.append(f"v_{detail} = detail")
    writer = Writer(scope, variables)
    scope.translated.clear()
    for setting in spec.all_values("let"):
        for name, text in setting.value.items():
            writer.let(name, text, setting.where.child(name))
    if method != "syntax":
        _write_scan(writer, spec, method, subject, namespace)
    scan, uses = writer.take()
    if detail in uses.variables:
        problem = Text(
            f'"{detail}" is known only after the check has failed',
            f"「{detail}」は、message など指摘の内容を書くところでだけ使えます",
        )
        raise spec.where.error(problem)
    functions = _write_failure_functions(writer, spec, method, subject, bindings)
    local = method == "assert" and uses.local and hasattr(scope.kinds[subject], "signature")
    within = spec.get("unique").value.within if method == "unique" else None
    comparison = consistency.comparison(spec, scope, namespace, uses.options) if method == "consistent" else None
    draft_only = bool(spec.get("draft_only").value)
    check = Check(method, subject, scan, functions, bool(uses.rules), local, within, comparison, draft_only)
    if not scope.trusted:
        from validator.language.conditions import trace_check

        trace_check(spec, scope.translated, writer.all_uses)
    return check._replace(needs_earlier=writer.all_uses.earlier or subject == "layer"), writer.all_uses


def _method(spec: MergedCheck) -> Method:
    methods = [method for method in _METHODS if spec.get(method).value is not None]
    if len(methods) != 1:
        names = "assert, unique, consistent, schema, xpath"
        raise spec.where.error(
            Text(f"a check needs exactly one of: {names}", f"検査には {names} のどれか 1 つだけを書きます")
        )
    if methods != ["schema"] and (misplaced := spec.get("of")).value is not None:
        raise misplaced.where.key_error(Text('"of" goes with "schema"', "of は schema と一緒に使います"))
    return methods[0]


def _subject(spec: MergedCheck, key: str, valid: Mapping[str, object], unknown_message: Callable[[str], Text]) -> str:
    name, where = spec.get(key)
    if name is None and spec.get("xpath").value is not None and "document" in valid:
        return "document"
    if name is None:
        raise spec.where.missing_key(key)
    if name not in valid:
        raise where.error(unknown_message(name))
    return str(name)


def _write_scan(writer: Writer, spec: MergedCheck, method: Method, kind: str, namespace: str | None) -> None:
    node = f"v_{kind}"
    if namespace is not None and "namespace" in types.fields(writer.scope.kinds[kind]):
        writer.open(f"if {node}.namespace == {namespace!r}:")
        writer.uses.local = False
    for setting in spec.all_values("when"):
        writer.open(f"if {writer.value(*setting).source}:")
    if method == "assert":
        writer.line(f"if not {writer.value(*spec.get('assert')).source}: found(({INDEX}, {node}, None))")
    elif method == "unique":
        _write_unique(writer, spec, kind)
    elif method == "consistent":
        consistency.write_observation(writer, spec, kind)
    else:
        call = _schema_call(writer, spec, kind) if method == "schema" else _xpath_call(writer, spec, kind)
        writer.line(f"for detail in {call}: found(({INDEX}, {node}, detail))")


def _write_unique(writer: Writer, spec: MergedCheck, kind: str) -> None:
    unique, where = spec.get("unique")
    node, key = f"v_{kind}", writer.value(unique.key, where.child("key"))
    parts = (key.type, *key.type.items)
    source = f"hashable({key.source})" if any(part.name in ("list", "map") for part in parts) else key.source
    has_nodes = any(part.node for part in parts)
    if unique.within == "corpus" and has_nodes:
        problem = Text("a corpus-wide key cannot hold a node", "コーパス全体のキーにノードは使えません")
        raise where.child("key").error(problem)
    if unique.within in ("file", "corpus") and not has_nodes:
        writer.line(f"claim(({INDEX}, {node}, {source}))")
        return
    if unique.within != "file":
        if unique.within == kind or unique.within not in writer.scope.kinds:
            problem = Text(
                f"a {kind} lies in no {unique.within}",
                f"{kind} は {unique.within} の中にないため、within に指定できません",
            )
            raise where.child("within").error(problem)
        source = f"enclosing({node}, {unique.within!r}), {source}"
    writer.line(f"earlier = first_with(({INDEX}, {source}), {node})")
    writer.line(f"if earlier is not {node}: found(({INDEX}, {node}, earlier))")


def _schema_call(writer: Writer, spec: MergedCheck, kind: str) -> str:
    from validator.runtime.schema import schema_fault

    schema, where = spec.get("schema")
    if isinstance(schema, str):
        source = writer.value(schema, where).source
    elif fault := schema_fault(schema):
        raise where.child(*fault.key_path).error(fault.text)
    else:
        source = writer.scope.hoist(f"from_json({json.dumps(schema)!r})")
    text, of_where = spec.get("of")
    attributes = writer.value(text or f"{kind}.attributes", of_where)
    if attributes.type.name != "map":
        raise of_where.error(Text('"of" must give a map', "of には対応表(名前と値の組)になる式を書きます"))
    return f"check_schema({source}, {attributes.source})"


def _xpath_call(writer: Writer, spec: MergedCheck, kind: str) -> str:
    from validator.runtime.xpath import xpath_fault

    xpath, where = spec.get("xpath")
    if not hasattr(writer.scope.kinds[kind], "xml_view"):
        raise where.error(Text("xpath needs an XML document", "xpath は XML 文書にだけ使えます"))
    for key, query in (("select", xpath.select), ("assert", xpath.assert_)):
        if query is not None and (fault := xpath_fault(query, xpath.namespaces, key == "select")):
            raise where.child(key).error(fault)
    return f"check_xpath(v_{kind}, {xpath.select!r}, {xpath.assert_!r}, {xpath.namespaces!r})"


def _write_failure_functions(writer: Writer, spec: MergedCheck, method: str, subject: str, bindings: list[str]) -> str:
    @contextmanager
    def function(name: str, *parameters: str) -> Iterator[None]:
        with writer.block(f"def {name}({', '.join(['node', 'detail', *parameters])}):"):
            for statement in bindings if writer.scope.trusted else [*bindings, "meter.start()"]:
                writer.line(statement)
            yield

    with function("silent"):
        _write_silent(writer, spec, method, subject)
    if (once := spec.get("once_per")).value is not None:
        with function("group"):
            writer.line(f"return hashable({writer.value(*once).source})")
    if (at := spec.get("at")).value is not None:
        with function("place"):
            writer.line(f"return {writer.place(*at)}")
    _write_about(writer, spec, method, subject, function)
    message = spec.get("message")
    if method != "schema" and (not message.value or message.value[-1].when):
        raise message.where.error(
            Text(
                'a "message" without a condition is needed',
                "message が必要です(リストで書くときは、最後の 1 つには when を付けません)",
            )
        )
    for key in ("message", "help"):
        if (phrasings := spec.get(key)).value:
            with function(key, "show", "show_setting", "japanese"):
                _write_messages(writer, *phrasings)
    if (related := spec.get("related")).value:
        with function("related", "show", "show_setting", "japanese"):
            for index, entry in enumerate(related.value):
                where = related.where.child(index)
                with _condition(writer, entry.when, where):
                    place = writer.place(entry.at, where.child("at"))
                    writer.line(f"yield {place}, {writer.words(entry.message, where.child('message'))}")
    if (fixes := spec.get("fix")).value:
        with function("fix", "show", "show_setting", "japanese"):
            for index, fix in enumerate(fixes.value):
                _write_fix(writer, fix, fixes.where.child(index), at)
    return writer.take()[0]


def _write_about(
    writer: Writer,
    spec: MergedCheck,
    method: str,
    subject: str,
    function: Callable[[str], AbstractContextManager[None]],
) -> None:
    """Write the functions that say what a finding is about, for its fingerprint."""
    if (each := spec.get("about_each")).value is not None:
        with function("about_each"), writer.loop("item", *each):
            writer.line("yield v_item")
    if (about := spec.get("about")).value is not None:
        with function("about"):
            places = [writer.place_or_value(text, about.where.child(index)) for index, text in enumerate(about.value)]
            writer.line(f"return [{', '.join(places)}]")
    elif method in ("assert", "unique") and spec.get("at").value in (None, subject) and not writer.scope.trusted:
        # A user's rule that underlines a whole node is about the fields that it tests. Built-in rules name theirs.
        value, where = spec.get(method)
        with function("reads"):
            writer.line(f"return [{', '.join(writer.reads(getattr(value, 'key', value), where, subject))}]")


def _condition(writer: Writer, when: str | None, where: Located) -> AbstractContextManager[None]:
    return writer.block(f"if {writer.value(when, where.child('when')).source if when else True}:")


def _write_silent(writer: Writer, spec: MergedCheck, method: str, subject: str) -> None:
    for setting in spec.all_values("silent_after"):
        for holder, names in setting.value.items():
            where = setting.where.child(holder)
            rules = tuple(writer.scope.rule_id(name) for name in names)
            writer.uses.rules |= {rule: where.child(index).place() for index, rule in enumerate(rules)}
            if holder == "self":
                writer.line(f"if fired(node, {rules!r}): return True")
                continue
            if method != "syntax" and holder != subject and holder in types.fields(writer.scope.kinds[subject]):
                holder = f"{subject}.{holder}"
            code = writer.value(holder, where)
            if not code.type.node:
                raise where.error(Text(f'"{holder}" is not a node', f"「{holder}」はノードではありません"))
            writer.line(f"if fired_in({code.source}, {rules!r}): return True")
    if method == "syntax":
        for setting in spec.all_values("when"):
            writer.line(f"if not {writer.value(*setting).source}: return True")
    for setting in spec.all_values("unless"):
        writer.line(f"if {writer.value(*setting).source}: return True")
    writer.line("return False")


def _write_messages(writer: Writer, phrasings: list[Phrasing], where: Located) -> None:
    for index, phrasing in enumerate(phrasings):
        with _condition(writer, phrasing.when, where.child(index)):
            writer.line(f"return {writer.words(phrasing, where.child(index))}")


def _write_fix(writer: Writer, fix: FixSpec, where: Located, at: Setting) -> None:
    with _condition(writer, fix.when, where):
        writer.line("edits = []")
        if not (fix.edits or fix.save_as) or any(getattr(fix, action) is not None for action in _ACTIONS):
            _write_edit(writer, fix, where, at)
        for index, edit in enumerate(fix.edits):
            _write_edit(writer, edit, where.child("edits", index), at)
        storage = [
            f"({key!r}, {writer.value(text, where.child('save_as', key)).source})" for key, text in fix.save_as.items()
        ]
        title = writer.words(fix.title, where.child("title")) if fix.title else None
        safe = writer.value(fix.safe, where.child("safe")).source
        writer.line(f"return {title}, {safe}, edits, [{', '.join(storage)}]")


def _write_edit(writer: Writer, edit: EditSpec, where: Located, at: Setting) -> None:
    with writer.loop("item", edit.each, where.child("each")) if edit.each else nullcontext():
        writer.line(f"step = {_edit(writer, edit, where)}")
        if (edit.at or at.value) and any(kind.edit is not Node.edit for kind in writer.scope.kinds.values()):
            writer.line(f"owner, field = {'step[0]' if edit.at else writer.place(*at)}")
            writer.line("if (edit := owner.edit(field, *step[1:]) if owner else step[1:]) is None: return None")
            writer.line("step = (step[0], *edit)")
        writer.line("edits.append(step)")


def _edit(writer: Writer, edit: EditSpec, where: Located) -> str:
    actions = [action for action in _ACTIONS if getattr(edit, action) is not None]
    if len(actions) != 1:
        names = ", ".join(_ACTIONS)
        raise where.error(
            Text(f"an edit needs exactly one of: {names}", f"修正には {names} のどれか 1 つだけを書きます")
        )
    place = writer.place(edit.at, where.child("at")) if edit.at else None
    if edit.delete:
        return f"({place}, {'delete_line' if edit.delete == 'line' else 'delete'!r}, '')"
    return f"({place}, {actions[0]!r}, {writer.template(getattr(edit, actions[0]), where.child(actions[0]), 'f_str')})"
