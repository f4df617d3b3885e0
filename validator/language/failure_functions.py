"""Write the functions that a check needs only after it has failed."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager, nullcontext

from validator.language import types
from validator.language.inheritance import Inherited
from validator.language.syntax import EditSpec, FixSpec, Phrasing
from validator.language.writer import Writer
from validator.wording import Text
from validator.yamlfile import Located

_ACTIONS = ("replace", "insert_before", "insert_after", "delete")


def write_functions(writer: Writer, spec: Inherited, method: str, subject: str, bindings: list[str]) -> str:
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
                _write_phrasings(writer, *phrasings)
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
                _write_fix(writer, fix, fixes.where.child(index))
    return writer.take()[0]


@contextmanager
def _condition(writer: Writer, when: str | None, where: Located) -> Iterator[None]:
    with writer.block(f"if {writer.value(when, where.child('when')).source if when else True}:"):
        yield


def _write_silent(writer: Writer, spec: Inherited, method: str, subject: str) -> None:
    for layer in spec.layers("silent_after"):
        for holder, names in layer.value.items():
            where = layer.where.child(holder)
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
        for layer in spec.layers("when"):
            writer.line(f"if not {writer.value(*layer).source}: return True")
    for layer in spec.layers("unless"):
        writer.line(f"if {writer.value(*layer).source}: return True")
    writer.line("return False")


def _write_phrasings(writer: Writer, phrasings: list[Phrasing], where: Located) -> None:
    for index, phrasing in enumerate(phrasings):
        with _condition(writer, phrasing.when, where.child(index)):
            writer.line(f"return {writer.words(phrasing, where.child(index))}")


def _write_fix(writer: Writer, fix: FixSpec, where: Located) -> None:
    with _condition(writer, fix.when, where):
        writer.line("edits = []")
        if not (fix.edits or fix.save_as) or any(getattr(fix, action) is not None for action in _ACTIONS):
            _write_edit(writer, fix, where)
        for index, edit in enumerate(fix.edits):
            _write_edit(writer, edit, where.child("edits", index))
        storage = [
            f"({key!r}, {writer.value(text, where.child('save_as', key)).source})" for key, text in fix.save_as.items()
        ]
        title = writer.words(fix.title, where.child("title")) if fix.title else None
        safe = writer.value(fix.safe, where.child("safe")).source
        writer.line(f"return {title}, {safe}, edits, [{', '.join(storage)}]")


def _write_edit(writer: Writer, edit: EditSpec, where: Located) -> None:
    with writer.loop("item", edit.each, where.child("each")) if edit.each else nullcontext():
        writer.line(f"edits.append({_edit(writer, edit, where)})")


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
