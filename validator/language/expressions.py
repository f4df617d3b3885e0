"""Check an expression against the declared fields, and write it out as Python.

The output is built piece by piece from the node types handled here; no text of a rule is ever pasted into it.
"""

from __future__ import annotations

import ast
from contextlib import nullcontext

from validator.language import calls, suggestions, suspicious, types
from validator.language.scope import LET, Code, Origin
from validator.language.translator import Translator
from validator.language.types import ANY, BOOL, NONE, NUMBER, TEXT, Type
from validator.wording import Text, unknown

_COMPARISONS: dict[type[ast.cmpop], str] = {
    ast.Eq: "==",
    ast.NotEq: "!=",
    ast.Lt: "<",
    ast.LtE: "<=",
    ast.Gt: ">",
    ast.GtE: ">=",
    ast.Is: "is",
    ast.IsNot: "is not",
    ast.In: "in",
    ast.NotIn: "not in",
}
_ARITHMETIC: dict[type[ast.operator], str] = {
    ast.Add: "({} + {})",
    ast.Sub: "({} - {})",
    ast.Div: "({} / {})",
    ast.FloorDiv: "({} // {})",
    ast.Mult: "multiply({}, {})",
    ast.Mod: "remainder({}, {})",
}
_YAML_CONSTANTS = {"true": "True", "false": "False", "null": "None"}


class Expression(Translator):
    """A translator with a method for each kind of syntax node that is allowed."""

    def _constant(self, node: ast.Constant) -> Code:
        value = node.value
        if not isinstance(value, str | int | float | None) or (isinstance(value, int | float) and abs(value) > 1e30):
            raise self._not_allowed(node, Text("this constant", "この定数"))
        return Code(f"({value!r})", types.of_value(value))

    def _name(self, node: ast.Name) -> Code:
        if node.id in self.variables:
            if node.id not in self._bound:
                self.uses.variables.add(node.id)
                if self._unconditional:
                    self.uses.always_read.add(node.id)
                if node.id in self.lets:
                    return self.lets[node.id]._replace(source=f"{LET}{node.id}{LET}")
            return Code(f"v_{node.id}", self.variables[node.id])
        definitions = self.scope.definitions
        if node.id in definitions and definitions[node.id].parameters is None:
            return calls.instantiate(self, node, node.id, ())
        if node.id in _YAML_CONSTANTS:
            return Code(_YAML_CONSTANTS[node.id], NONE if node.id == "null" else BOOL)
        constants = [name for name, definition in definitions.items() if definition.parameters is None]
        raise self.error(node, suggestions.unknown_name(node.id, self.variables, [*constants, "options"]))

    def _attribute(self, node: ast.Attribute) -> Code:
        if name := self.option_name(node):
            if name not in self.scope.options:
                raise self.error(node, unknown(Text("option", "オプション"), name, self.scope.options))
            self.uses.options.add(name)
            default = self.scope.options[name].default
            source = self.scope.hoist(f"options[{self.scope.name!r}][{name!r}]")
            return Code(source, ANY if default is None else types.of_value(default))
        owner = self.visit(node.value)
        field = self.field(node, owner.type)
        if field.parameters is not None:
            raise self.error(
                node, Text(f"call it: {node.attr}(…)", f"{node.attr} は引数を取ります。{node.attr}(…) の形で書きます")
            )
        source = f"{owner.source}.{node.attr}"
        return Code(
            self.time_limited(source) if field.computed else source, field.type, Origin(node.attr, field.optional)
        )

    def _call(self, node: ast.Call) -> Code:
        if node.keywords:
            raise self._not_allowed(node, Text("a keyword argument", "名前付きの引数"))
        return calls.translate(self, node)

    def _boolop(self, node: ast.BoolOp) -> Code:
        operands = [self.mark_tested(self.visit(node.values[0]))]
        with self.conditionally():
            operands += [self.mark_tested(self.visit(value)) for value in node.values[1:]]
        suspicious.check_boolean(self, node)
        if isinstance(node.op, ast.And):
            return Code(f"({' and '.join(code.source for code in operands)})", operands[-1].type)
        return Code(f"({' or '.join(code.source for code in operands)})", types.join_all(c.type for c in operands))

    def _unaryop(self, node: ast.UnaryOp) -> Code:
        operand = self.visit(node.operand)
        if isinstance(node.op, ast.Not):
            return Code(f"(not {self.mark_tested(operand).source})", BOOL)
        if not isinstance(node.op, ast.USub):
            raise self._not_allowed(node, Text("this operator", "この演算子"))
        return Code(f"(-{self.expect(node.operand, operand, NUMBER)})", NUMBER)

    def _binop(self, node: ast.BinOp) -> Code:
        if type(node.op) not in _ARITHMETIC:
            raise self._not_allowed(node, Text("this operator", "この演算子"))
        left, right = self.visit(node.left), self.visit(node.right)
        joins = isinstance(node.op, ast.Add) and left.type.name in ("text", "list", "any")
        if joins and left.type.name == right.type.name == "list":
            result = types.join(left.type, right.type)
        else:
            result = left.type if joins else NUMBER
            self.expect(node.left, left, result)
            self.expect(node.right, right, result)
        return self.size_limited(_ARITHMETIC[type(node.op)].format(left.source, right.source), result)

    def _compare(self, node: ast.Compare) -> Code:
        left = self.visit(node.left)
        parts, quick = [left.source], True
        for before, operator, operand in zip([node.left, *node.comparators], node.ops, node.comparators, strict=False):
            with nullcontext() if before is node.left else self.conditionally():
                right = self.visit(operand)
            source, other = right.source, right.type
            if isinstance(operator, ast.In | ast.NotIn):
                other = self.item_type(operand, right)
                if left.type in (TEXT, NUMBER) and len(node.ops) == 1 and self._is_constant(operand):
                    source = self.scope.hoist(calls.function_call(self, "members", source))
                if right.type in (TEXT, ANY) and not self.scope.trusted:
                    parts[-1] = f"search_term({parts[-1]})"
            elif isinstance(operator, ast.Is | ast.IsNot) and not (other in (NONE, BOOL) or other.node):
                raise self.error(
                    operand,
                    Text(
                        '"is" is for None and nodes; write ==',
                        "is は None やノードと比べるときだけ使えます。ここでは == と書きます",
                    ),
                )
            if not types.comparable(left.type, other):
                text = Text(
                    f"this compares {left.type} with {other}, which are never equal",
                    f"{left.type.ja}と{other.ja}を比べています。種類の違う値が等しくなることはありません",
                )
                raise self.error(operand, text)
            suspicious.check_comparison(self, node, operator, (before, left), (operand, right))
            parts += [_COMPARISONS[type(operator)], source]
            quick &= isinstance(operand, ast.Constant) or right.type in (NUMBER, BOOL) or bool(right.type.node)
            left = right
        source = f"({' '.join(parts)})"
        return Code(source if quick else self.time_limited(source), BOOL)

    def _is_constant(self, node: ast.expr) -> bool:
        if isinstance(node, ast.List | ast.Set):
            return all(isinstance(item, ast.Constant) for item in node.elts)
        if isinstance(node, ast.Name):
            return node.id not in self.variables
        return self.option_name(node) is not None

    def _ifexp(self, node: ast.IfExp) -> Code:
        test = self.mark_tested(self.visit(node.test))
        with self.conditionally():
            body, other = self.visit(node.body), self.visit(node.orelse)
        return Code(f"({body.source} if {test.source} else {other.source})", types.join(body.type, other.type))

    def _subscript(self, node: ast.Subscript) -> Code:
        owner, index = self.visit(node.value), node.slice
        item = self.item_type(node.value, owner)
        if isinstance(index, ast.Slice):
            parts = (index.lower, index.upper, index.step)
            bounds = [self.expect(part, self.visit(part), NUMBER) if part else "" for part in parts]
            result = types.list_of(item) if owner.type.name == "tuple" else owner.type
            return self.size_limited(f"{owner.source}[{':'.join(bounds)}]", result)
        key = self.visit(index)
        if owner.type.name == "map":
            self.expect(index, key, item)
            item = ANY if owner.type.items[1] == NONE else owner.type.items[1]
        elif owner.type != ANY:
            self.expect(index, key, NUMBER)
            position = index.value if isinstance(index, ast.Constant) else None
            if owner.type.name == "tuple" and isinstance(position, int) and position < len(owner.type.items):
                item = owner.type.items[position]
        source = f"{owner.source}[{key.source}]"
        return Code(source if key.type in (TEXT, NUMBER) else self.time_limited(source), item)

    def _list(self, node: ast.List | ast.Set) -> Code:
        items = [self.visit(item) for item in node.elts]
        result = types.list_of(types.join_all(item.type for item in items))
        return self.size_limited(f"[{', '.join(item.source for item in items)}]", result)

    _set = _list

    def _tuple(self, node: ast.Tuple) -> Code:
        items = [self.visit(item) for item in node.elts]
        source = f"({''.join(item.source + ', ' for item in items)})"
        return self.size_limited(source, types.tuple_of(*(item.type for item in items)))

    def _dict(self, node: ast.Dict) -> Code:
        if None in node.keys:
            raise self._not_allowed(node, Text("**", "「**」"))
        keys, values = [self.visit(key) for key in node.keys if key], [self.visit(value) for value in node.values]
        pairs = ", ".join(f"{key.source}: {value.source}" for key, value in zip(keys, values, strict=True))
        result = types.map_of(types.join_all(key.type for key in keys), types.join_all(value.type for value in values))
        return self.size_limited(f"{{{pairs}}}", result)

    def _joinedstr(self, node: ast.JoinedStr) -> Code:
        parts = []
        for part in node.values:
            if isinstance(part, ast.FormattedValue):
                if part.format_spec or part.conversion != -1:
                    raise self._not_allowed(node, Text("a format specification", "書式の指定"))
                part = part.value
            parts.append(self.size_limited(f"f_str({self.visit(part).source})", TEXT).source)
        return Code(f"''.join([{', '.join(parts)}])", TEXT)

    def _listcomp(self, node: ast.ListComp | ast.SetComp | ast.GeneratorExp) -> Code:
        loops, (item,) = self._comprehension(node.generators, [node.elt])
        source = f"[{item.source}{loops}]"
        if isinstance(node, ast.SetComp):
            source = calls.function_call(self, "distinct", source)
        return Code(source, types.list_of(item.type))

    _generatorexp = _setcomp = _listcomp

    def _dictcomp(self, node: ast.DictComp) -> Code:
        loops, (key, value) = self._comprehension(node.generators, [node.key, node.value])
        return Code(f"{{{key.source}: {value.source}{loops}}}", types.map_of(key.type, value.type))

    def _comprehension(self, loops: list[ast.comprehension], results: list[ast.expr]) -> tuple[str, list[Code]]:
        outer = dict(self.variables), set(self._bound), self._unconditional
        source = ""
        for loop in loops:
            if loop.is_async or len(loops) > 8:
                raise self._not_allowed(loop.iter, Text("this loop", "この繰り返し"))
            items = self.visit(loop.iter)
            self._unconditional = False  # the loop may run zero times
            target = self._bind(loop.target, self.item_type(loop.iter, items))
            source += f" for {target} in " + (items.source if self.scope.trusted else f"meter.each({items.source})")
            source += "".join(f" if {self.mark_tested(self.visit(condition)).source}" for condition in loop.ifs)
        codes = [self.visit(result) for result in results]
        self.variables, self._bound, self._unconditional = outer
        return source, [code if self.scope.trusted else Code(f"meter.item({code.source})", code.type) for code in codes]

    def _bind(self, target: ast.expr, item: Type) -> str:
        if isinstance(target, ast.Name) and target.id != "options":
            self.variables[target.id] = item
            self._bound.add(target.id)
            return f"v_{target.id}"
        if not isinstance(target, ast.Tuple):
            raise self._not_allowed(target, Text("this loop variable", "この繰り返し変数"))
        fits = item.name == "tuple" and len(item.items) == len(target.elts)
        members = item.items if fits else [self.item_type(target, Code("", item))] * len(target.elts)
        return (
            f"({''.join(self._bind(name, member) + ', ' for name, member in zip(target.elts, members, strict=True))})"
        )

    def item_place(self, node: ast.expr) -> str | None:
        """Translate an `at` such as `morpheme.fields[7]`. Return None if it is no item of a list of places."""
        match node:
            case ast.Subscript(ast.Attribute(owner, name) as items, index) if not isinstance(index, ast.Slice):
                code = None if self.option_name(items) else self.visit(owner)
                if code and code.type.node and name in code.type.node.lists_of_places:
                    return f"({code.source}, '{name}[%d]' % {self.visit(index).source})"
        return None
