"""Rewrite the expression of a search, so that a test which would read through None is false instead of an error.

`morpheme.next.pos == "助詞"` becomes `morpheme.next and morpheme.next.pos == "助詞"`. That is still the language of
the rules, so a rule that is written from a search finds the same nodes.
"""

from __future__ import annotations

import ast
from collections.abc import Iterator

from validator.language.expressions import Expression
from validator.language.scope import Code
from validator.language.signatures import FUNCTIONS, NEVER_NONE


class GuardedExpression(Expression):
    def guard(self, as_value: bool = False) -> list[ast.expr]:
        """Rewrite `tree`, and return the values that now have a guard. A value is None where a test is false."""
        self._optional: dict[ast.AST, Code] = {}
        self._guarded: list[ast.expr] = []
        self.code()
        if not as_value:
            self.tree = self._test(self.tree, set())
        elif isinstance(self.tree, ast.Tuple):
            self.tree.elts = [*map(self._value, self.tree.elts)]
        else:
            self.tree = self._value(self.tree)
        ast.fix_missing_locations(self.tree)
        self.uses = type(self.uses)()
        return self._guarded

    def visit(self, node: ast.expr) -> Code:
        code = super().visit(node)
        match node:
            case ast.Call(ast.Name(name)):
                optional = name in FUNCTIONS and FUNCTIONS[name].optional
            case ast.Call(ast.Attribute(_, "get")):
                optional = True
            case _:
                optional = bool(code.origin and code.origin.optional)
        if optional:
            self._optional[node] = code
        return code

    def _test(self, node: ast.expr, known: set[str]) -> ast.expr:
        guards = [*self._guards(node, set(known))]
        return ast.copy_location(ast.BoolOp(ast.And(), [*guards, node]), node) if guards else node

    def _value(self, node: ast.expr) -> ast.expr:
        if not (guards := [*self._guards(node, set())]):
            return node
        test = ast.BoolOp(ast.And(), guards) if guards[1:] else guards[0]
        return ast.copy_location(ast.IfExp(test, node, ast.Constant(None)), node)

    def _guards(self, node: ast.AST, known: set[str]) -> Iterator[ast.expr]:
        """Yield what must hold before the node is evaluated. The tests inside it get their own guards, in place.

        `known` are the values that cannot be None here.
        """
        match node:
            case ast.BoolOp(operator, values):
                known = set(known)
                for index, value in enumerate(values):
                    values[index] = self._test(value, known)
                    known |= _proves(values[index], isinstance(operator, ast.And))
            case ast.UnaryOp(ast.Not(), operand):
                node.operand = self._test(operand, known)
            case ast.IfExp(test, body, other):
                node.test = test = self._test(test, known)
                node.body = self._test(body, known | _proves(test, True))
                node.orelse = self._test(other, known | _proves(test, False))
            case ast.ListComp() | ast.SetComp() | ast.GeneratorExp():
                yield from self._guards(node.generators[0].iter, known)
                yield from self._guard_for(node.generators[0].iter, known)
                known = set(known)
                for loop in node.generators:
                    for index, condition in enumerate(loop.ifs):
                        loop.ifs[index] = self._test(condition, known)
                        known |= _proves(loop.ifs[index], True)
                node.elt = self._test(node.elt, known)
            case ast.DictComp():
                pass
            case _:
                for child in ast.iter_child_nodes(node):
                    yield from self._guards(child, known)
                for needed in _must_not_be_none(node):
                    yield from self._guard_for(needed, known)

    def _guard_for(self, node: ast.expr, known: set[str]) -> Iterator[ast.expr]:
        if node in self._optional and ast.dump(node) not in known:
            known.add(ast.dump(node))
            self._guarded.append(node)
            yield node if self._optional[node].type.node else ast.Compare(node, [ast.IsNot()], [ast.Constant(None)])


def _must_not_be_none(node: ast.AST) -> list[ast.expr]:
    match node:
        case ast.Attribute(owner) | ast.UnaryOp(_, owner):
            return [owner]
        case ast.Subscript(left, right) | ast.BinOp(left, _, right):
            return [left, right]
        case ast.Compare(_, [ast.In() | ast.NotIn()], container):
            return container
        case ast.Compare(left, [ast.Lt() | ast.LtE() | ast.Gt() | ast.GtE(), *_], others):
            return [left, *others]
        case ast.Call(ast.Name(name), arguments) if name in FUNCTIONS:
            pairs = zip(arguments, FUNCTIONS[name].parameters.split(), strict=False)
            return [argument for argument, parameter in pairs if parameter in NEVER_NONE]
    return []


def _proves(test: ast.expr, outcome: bool) -> set[str]:
    """Return the values that are not None if a test has this outcome."""
    match test:
        case ast.BoolOp(operator, values) if isinstance(operator, ast.And) == outcome:
            return {proven for value in values for proven in _proves(value, outcome)}
        case ast.UnaryOp(ast.Not(), operand):
            return _proves(operand, not outcome)
        case ast.Compare(value, [operator], [ast.Constant(None)]):
            return {ast.dump(value)} if isinstance(operator, ast.IsNot | ast.NotEq) == outcome else set()
    return {ast.dump(test)} if outcome else set()
