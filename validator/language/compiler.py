"""Turn rule files into checked, compiled rule sets."""

from __future__ import annotations

import re
from collections.abc import Iterable
from typing import Literal

from validator import formats
from validator.alignment.layers import EditedLayer
from validator.cache import Inputs
from validator.language.checks import compile_check
from validator.language.compiled import LabelUse, Rule, RuleSet
from validator.language.expressions import Expression
from validator.language.rule_files import SetSource, read_examples, read_sets, to_text, truncation_notes
from validator.language.scope import Definition, SetScope, Uses
from validator.language.syntax import MergedCheck, RuleSetFile, RuleSpec
from validator.language.types import Type
from validator.model import Node, file
from validator.runtime.schema import table_fault
from validator.wording import Text, unknown
from validator.yamlfile import Located

_DEFINITION = re.compile(r"([A-Za-z_]\w*)(?:\(((?:[A-Za-z_]\w*(?:, *[A-Za-z_]\w*)*)?)\))?", re.ASCII)


def compile_files(paths: Iterable[str], inputs: Inputs, builtin: bool) -> list[RuleSet]:
    return [_SetCompiler(source, builtin).compile() for source in read_sets(paths, inputs)]


class _SetCompiler:
    def __init__(self, source: SetSource, builtin: bool) -> None:
        self.source = source
        format = formats.get(source.header.format)
        self.faults = {**file.FAULTS, **format.faults}
        kinds: list[type[Node]] = [*format.kinds, *file.KINDS, EditedLayer]
        self.scope = SetScope(source.header.set, {kind.kind: kind for kind in kinds}, builtin)
        self.patterns: set[str] = set()
        self.labels: set[LabelUse] = set()
        self.notes = {note for part in source.parts for note in truncation_notes(part.where)}

    def compile(self) -> RuleSet:
        header, scope = self.source.header, self.scope
        if header.namespace is not None and not any(hasattr(kind, "namespace") for kind in scope.kinds.values()):
            text = Text(f"{header.format} has no namespaces", f"{header.format} 形式に名前空間はありません")
            raise self.source.where.child("namespace").error(text)
        self._declare_names()
        rules = self._rules()
        self._check_unused_definitions()
        return RuleSet(
            name=scope.name,
            format=header.format,
            namespace=header.namespace,
            builtin=scope.trusted,
            place=self.source.where.child("set").place(),
            options=scope.options,
            pattern_options=frozenset(self.patterns),
            prelude="\n".join(scope.prelude),
            rules=rules,
            notes=tuple(sorted(self.notes, key=lambda note: (note.place, note.text))),
            searched_options=frozenset(scope.searched_options),
            labels=tuple(sorted(self.labels)),
        )

    def _declare_names(self) -> None:
        """Collect the options and definitions. A set may override an included name, but not define one twice."""
        own: set[tuple[str, str]] = set()

        def declare(section: str, name: str, where: Located, included: bool) -> None:
            if (section, name) in own:
                raise where.key_error(Text(f'"{name}" is already defined', f"「{name}」は定義済みです"))
            if not included:
                own.add((section, name))

        for part in self.source.parts:
            for name, option in part.options.items():
                declare("options", name, part.where.child("options", name), part.included)
                inherited = self.scope.options.get(name)
                self.scope.options[name] = inherited._replace(default=option.default) if inherited else option
                if (table := part.spec.options[name].file) and isinstance(option.default, str):
                    self.scope.text_files[name] = table
                if self.scope.options[name].type == "schemas" and (fault := table_fault(option.default)):
                    raise part.where.child("options", name, "default", *fault.key_path).error(fault.text)
            for heading, body in part.spec.define.items():
                where = part.where.child("define", heading)
                match = _DEFINITION.fullmatch(heading)
                parameters = tuple(re.findall(r"\w+", match[2])) if match and match[2] is not None else None
                if not match or len(set(parameters or ())) != len(parameters or ()):
                    raise where.key_error(
                        Text("write name or name(a, b)", "定義の見出しは、半角で name か name(a, b) の形に書きます")
                    )
                declare("define", match[1], where, part.included)
                self.scope.definitions[match[1]] = Definition(parameters, body, where)

    def _check_unused_definitions(self) -> None:
        """Check the definitions that no rule calls. Types are known only for parameters named after node kinds."""
        used, kinds = {name for name, _ in self.scope.instances}, self.scope.kinds
        for name, (parameters, body, where) in self.scope.definitions.items():
            if name not in used:
                variables = {word: Type("node", node=kinds[word]) for word in parameters or () if word in kinds}
                expression = Expression(self.scope, variables, body, where)
                if len(variables) == len(parameters or ()):
                    expression.code()

    def _rules(self) -> tuple[Rule, ...]:
        rules: dict[str, Rule] = {}
        own: set[str] = set()
        for part in self.source.parts:
            for index, spec in enumerate(part.spec.rules):
                where = part.where.child("rules", index)
                if spec.id in own:
                    text = Text(f'the rule id "{spec.id}" is used twice', f"規則名「{spec.id}」が重複しています")
                    raise where.child("id").error(text)
                if not part.included:
                    own.add(spec.id)
                rules[spec.id] = self._rule(spec, where)
            for name, level in part.spec.severities.items() if isinstance(part.spec, RuleSetFile) else ():
                if name not in rules:
                    raise part.where.child("severities", name).key_error(unknown(Text("rule", "規則"), name, rules))
                rules[name] = rules[name]._replace(severity=level)
        return tuple(rules.values())

    def _rule(self, spec: RuleSpec, where: Located) -> Rule:
        specs = [MergedCheck((spec, where), (check, where.child("checks", i))) for i, check in enumerate(spec.checks)]
        specs = specs or [MergedCheck((spec, where))]
        checks, uses = [], Uses()
        for merged in specs:
            check, check_uses = compile_check(merged, self.scope, self.faults, self.source.header.namespace)
            checks.append(check)
            uses.merge(check_uses)
        self.patterns |= uses.patterns
        self.labels |= uses.labels
        self.notes.update(uses.notes())
        compares, namespace = any(check.comparison for check in checks), self.source.header.namespace
        examples = read_examples(spec.examples, where.child("examples"), namespace, compares) if spec.examples else ()
        messages = specs[0].get("message").value
        layer = spec.layer or ("word" if compares or any(check.draft_only for check in checks) else None)
        return Rule(
            id=self.scope.rule_id(spec.id),
            severity="warning" if layer and spec.severity != "off" else spec.severity,
            place=where.child("id").place(),
            summary=to_text(spec.summary) or to_text(messages[-1] if messages else None) or Text(spec.id, spec.id),
            why=to_text(spec.why),
            source=to_text(spec.source),
            checks=tuple(checks),
            every_check=spec.report == "all",
            after=uses.rules,
            options=tuple(sorted(uses.options | set(self._reader_options(spec, where)))),
            fix=_fix_safety(specs),
            examples=tuple(examples),
            layer=layer,
        )

    def _reader_options(self, spec: RuleSpec, where: Located) -> list[str]:
        for index, name in enumerate(spec.depends_on):
            if name not in self.scope.options:
                raise where.child("depends_on", index).error(
                    unknown(Text("option", "オプション"), name, self.scope.options)
                )
        return spec.depends_on


def _fix_safety(specs: list[MergedCheck]) -> Literal["safe", "unsafe", "conditional"] | None:
    answers = {fix.safe for spec in specs for fix in spec.get("fix").value or ()}
    if not answers:
        return None
    return "safe" if answers == {"True"} else "unsafe" if answers == {"False"} else "conditional"
