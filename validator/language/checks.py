"""Compile one check of a rule: the part that scans every node, and the parts that report a failure."""

from __future__ import annotations

import json
from collections.abc import Callable, Mapping
from typing import Any, get_args

from validator.errors import SetupError
from validator.language import consistency, failure_functions, suggestions, types
from validator.language.compiled import INDEX, Check, Method
from validator.language.inheritance import Inherited
from validator.language.scope import SetScope, Uses
from validator.language.types import Type
from validator.language.writer import Writer
from validator.model import Node
from validator.runtime.findings import Mismatch, Occurrence, Usual
from validator.wording import Text, unknown

_METHODS: tuple[Method, ...] = get_args(Method)
_DETAILS: dict[str, tuple[str, type[Node]]] = {
    "unique": ("first", Occurrence),
    "consistent": ("usual", Usual),
    "schema": ("problem", Mismatch),
    "xpath": ("problem", Mismatch),
}


def compile_check(
    spec: Inherited, scope: SetScope, faults: Mapping[str, Mapping[str, Any]], namespace: str | None
) -> tuple[Check, Uses]:
    method = _method(spec)
    if method == "syntax":
        subject = _known(
            spec, "syntax", faults, lambda name: unknown(Text("reader fault", "syntax の値"), name, faults)
        )
        variables = {name: types.of_annotation(hint) for name, hint in faults[subject].items()}
        bindings = [f"v_{name} = detail.values[{name!r}]" for name in variables]
    else:
        subject = _known(spec, "given", scope.kinds, lambda name: suggestions.unknown_kind(name, scope.kinds))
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
    for layer in spec.layers("let"):
        for name, text in layer.value.items():
            writer.let(name, text, layer.where.child(name))
    if method != "syntax":
        _write_scan(writer, spec, method, subject, namespace)
    scan, uses = writer.take()
    if detail in uses.variables:
        problem = Text(
            f'"{detail}" is known only after the check has failed',
            f"「{detail}」は、message など指摘の内容を書くところでだけ使えます",
        )
        raise spec.where.error(problem)
    functions = failure_functions.write_functions(writer, spec, method, subject, bindings)
    local = method == "assert" and uses.local and hasattr(scope.kinds[subject], "signature")
    within = spec.get("unique").value.within if method == "unique" else None
    comparison = consistency.comparison(spec, scope, namespace, uses.options) if method == "consistent" else None
    draft_only = bool(spec.get("draft_only").value)
    check = Check(method, subject, scan, functions, bool(uses.rules), local, within, comparison, draft_only)
    return check, writer.all_uses


def _method(spec: Inherited) -> Method:
    methods = [method for method in _METHODS if spec.get(method).value is not None]
    if len(methods) != 1:
        names = "assert, unique, consistent, schema, xpath"
        raise spec.where.error(
            Text(f"a check needs exactly one of: {names}", f"検査には {names} のどれか 1 つだけを書きます")
        )
    if methods != ["schema"] and (stray := spec.get("of")).value is not None:
        raise SetupError(Text('"of" goes with "schema"', "of は schema と一緒に使います"), stray.where.key_place())
    return methods[0]


def _known(spec: Inherited, key: str, valid: Mapping[str, object], refusal: Callable[[str], Text]) -> str:
    name, where = spec.get(key)
    if name is None and spec.get("xpath").value is not None and "document" in valid:
        return "document"
    if name is None:
        raise spec.where.error(Text(f'the key "{key}" is missing', f"キー「{key}」が必要です"))
    if name not in valid:
        raise where.error(refusal(name))
    return str(name)


def _write_scan(writer: Writer, spec: Inherited, method: Method, kind: str, namespace: str | None) -> None:
    node = f"v_{kind}"
    if namespace is not None and "namespace" in types.fields(writer.scope.kinds[kind]):
        writer.open(f"if {node}.namespace == {namespace!r}:")
        writer.uses.local = False
    for layer in spec.layers("when"):
        writer.open(f"if {writer.value(*layer).source}:")
    if method == "assert":
        writer.line(f"if not {writer.value(*spec.get('assert')).source}: found(({INDEX}, {node}, None))")
    elif method == "unique":
        _write_unique(writer, spec, kind)
    elif method == "consistent":
        consistency.write_observation(writer, spec, kind)
    else:
        probe = _schema_probe(writer, spec, kind) if method == "schema" else _xpath_probe(writer, spec, kind)
        writer.line(f"for detail in {probe}: found(({INDEX}, {node}, detail))")


def _write_unique(writer: Writer, spec: Inherited, kind: str) -> None:
    unique, where = spec.get("unique")
    node, key = f"v_{kind}", writer.value(unique.key, where.child("key"))
    source = (
        f"hashable({key.source})" if any(t.name in ("list", "map") for t in (key.type, *key.type.items)) else key.source
    )
    has_nodes = any(part.node for part in (key.type, *key.type.items))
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


def _schema_probe(writer: Writer, spec: Inherited, kind: str) -> str:
    from validator.runtime.schema import schema_fault

    schema, where = spec.get("schema")
    if isinstance(schema, str):
        source = writer.value(schema, where).source
    elif fault := schema_fault(schema):
        raise where.child(*fault.steps).error(fault.text)
    else:
        source = writer.scope.hoist(f"from_json({json.dumps(schema)!r})")
    text, of_where = spec.get("of")
    attributes = writer.value(text or f"{kind}.attributes", of_where)
    if attributes.type.name != "map":
        raise of_where.error(Text('"of" must give a map', "of には対応表(名前と値の組)になる式を書きます"))
    return f"check_schema({source}, {attributes.source})"


def _xpath_probe(writer: Writer, spec: Inherited, kind: str) -> str:
    from validator.runtime.xpath import xpath_fault

    xpath, where = spec.get("xpath")
    if not hasattr(writer.scope.kinds[kind], "xml_view"):
        raise where.error(Text("xpath needs an XML document", "xpath は XML 文書にだけ使えます"))
    for key, query in (("select", xpath.select), ("assert", xpath.assert_)):
        if query is not None and (fault := xpath_fault(query, xpath.namespaces, key == "select")):
            raise where.child(key).error(fault)
    return f"check_xpath(v_{kind}, {xpath.select!r}, {xpath.assert_!r}, {xpath.namespaces!r})"
