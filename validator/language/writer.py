"""Write the Python statements of one check: expressions, their `let` values, places and templates."""

from __future__ import annotations

import ast
import re
from collections.abc import Iterator
from contextlib import contextmanager

from validator.errors import SetupError
from validator.language.expressions import Expression
from validator.language.scope import LET, Code, SetScope, Uses
from validator.language.syntax import Bilingual
from validator.language.types import Type, item_of
from validator.wording import Text
from validator.yamlfile import Located

_TEMPLATE_PART = re.compile(r"""\{\{|\}\}|\{((?:[^{}'"]|'[^']*'|"[^"]*")*)\}|[{}]""")


class Writer:
    def __init__(self, scope: SetScope, variables: dict[str, Type]) -> None:
        self.scope = scope
        self.variables = variables
        self.uses = Uses()
        """What the statements written since the last `take` use."""
        self.all_uses = Uses()
        self._lets: dict[str, Code] = {}
        self._let_uses: dict[str, Uses] = {}
        self._let_trees: dict[str, ast.expr] = {}
        self._bound_lets: dict[str, str] = {}
        """For each `let` that the statements so far have bound, the Python that gives its value."""
        self._lines: list[str] = []
        self._indent = 0

    def let(self, name: str, text: str, where: Located) -> None:
        """Declare a `let`. Its value is computed once, when it is first read."""
        if not (name.isidentifier() and name.isascii()) or name in self.variables or name == "options":
            problem = Text(
                f'"{name}" is taken, or is not a name',
                f"「{name}」は let の名前に使えません。ほかと重ならない半角の名前にします",
            )
            raise where.key_error(problem)
        expression = self._expression(text, where)
        self._lets[name] = expression.code()
        self._let_uses[name], self._let_trees[name] = expression.uses, expression.tree
        self.variables[name] = self._lets[name].type

    def _expression(self, text: str, where: Located, start: int = 0, end: int = -1) -> Expression:
        expression = Expression(self.scope, self.variables, text, where, start, end)
        expression.lets = self._lets
        return expression

    def line(self, statement: str) -> None:
        pieces = statement.split(LET)
        pieces[1::2] = [self._bound_lets[name] for name in pieces[1::2]]
        self._lines.append("    " * self._indent + "".join(pieces))

    def open(self, header: str) -> None:
        """Start a block that lasts until `take`, or until the enclosing `block` ends."""
        self.line(header)
        self._indent += 1

    @contextmanager
    def block(self, header: str) -> Iterator[None]:
        indent, ready = self._indent, dict(self._bound_lets)
        self.open(header)
        yield
        self._indent, self._bound_lets = indent, ready

    @contextmanager
    def loop(self, name: str, text: str, where: Located) -> Iterator[None]:
        items = self.value(text, where)
        item = item_of(items.type)
        if item is None or name in self.variables:
            raise where.error(
                Text(
                    f'this must give a list, and "{name}" must be free',
                    f"ここにはリストになる式を書きます。また、let の名前に「{name}」は使えません",
                )
            )
        self.variables[name] = item
        with self.block(f"for v_{name} in {self._metered('each', items.source)}:"):
            yield
        del self.variables[name]

    def take(self) -> tuple[str, Uses]:
        """Return the statements written so far and what they use, and start afresh."""
        result = "\n".join(self._lines), self.uses
        self.all_uses.merge(self.uses)
        self._lines, self._indent, self._bound_lets, self.uses = [], 0, {}, Uses()
        return result

    def _bind_lets(self, uses: Uses, unconditional: bool = True) -> None:
        """Assign the `let` values that a statement reads. One that it may not need is computed lazily."""
        self.uses.merge(uses)
        self.uses.variables |= uses.variables
        for name, code in self._lets.items():
            if name in uses.variables and name not in self._bound_lets:
                at_once = unconditional and name in uses.always_read
                self._bind_lets(self._let_uses[name], at_once)
                self.line(f"v_{name} = {code.source if at_once else f'lazily(lambda: {code.source})'}")
                self._bound_lets[name] = f"v_{name}" if at_once else f"v_{name}()"

    def value(self, text: str, where: Located) -> Code:
        expression = self._expression(text, where)
        code = expression.mark_tested(expression.code())
        self._bind_lets(expression.uses)
        return code

    def place(self, text: str, where: Located) -> str:
        """Translate an `at` into Python for `(node, field name)`. The name is None if the whole node is meant."""
        expression = self._expression(text, where)
        source = _place(expression, expression.tree)
        self._bind_lets(expression.uses)
        return source

    def place_or_value(self, text: str, where: Located) -> str:
        """Translate a node or its field as `place` does, and any other expression into `(None, value)`."""
        expression = self._expression(text, where)
        is_field = isinstance(expression.tree, ast.Attribute) and not expression.option_name(expression.tree)
        if is_field or expression.code().type.node:
            return self.place(text, where)
        return f"(None, {self.value(text, where).source})"

    def reads(self, text: str, where: Located, variable: str) -> list[str]:
        """List what an expression and its `let` values read from a node, each as `place_or_value` gives it."""
        found: set[str] = set()
        trees: list[ast.AST] = [self._expression(text, where).tree]
        lets = dict(self._let_trees)
        while trees:
            match tree := trees.pop():
                case ast.Compare(ast.Constant(), [ast.In() | ast.NotIn()], [ast.Attribute(ast.Name())]):
                    pass  # the rest of that field is not at fault
                case ast.Call(ast.Attribute(ast.Name(name), query), [ast.Constant(value)]) if name == variable:
                    found.add(f"(None, node.{query}({value!r}))")
                case ast.Attribute(ast.Name(name), field) if name == variable:
                    found.add(f"(node, {field!r})")
                case ast.Name(name) if name == variable:
                    found.add("(node, None)")
                case ast.Name(name) if name in lets:
                    trees.append(lets.pop(name))
                case _:
                    trees += ast.iter_child_nodes(tree)
        return sorted(found)

    def template(self, text: str, where: Located, show: str) -> str:
        """Translate a text with `{expression}` placeholders. Each value is formatted by the function named `show`."""
        parts, position = [], 0
        for match in _TEMPLATE_PART.finditer(text):
            parts.append(repr(text[position : match.start()]))
            position = match.end()
            if match[1] is not None:
                parts.append(self._placeholder(self._expression(text, where, *match.span(1)), show))
            elif len(match[0]) == 2:
                parts.append(repr(match[0][0]))
            else:
                problem = Text(
                    "unmatched brace; write it twice to show it",
                    "{ と } が対応していません。文字として表示するには {{ のように 2 つ重ねます",
                )
                raise SetupError(problem, where.place_in(text, match.start()))
        return self._metered("item", f"''.join([{', '.join([*parts, repr(text[position:])])}])")

    def _metered(self, method: str, source: str) -> str:
        return source if self.scope.trusted else f"meter.{method}({source})"

    def _placeholder(self, expression: Expression, show: str) -> str:
        code = expression.code()
        if any(part.node for part in (code.type, *code.type.items)):
            problem = Text(
                "a node cannot be shown; name one of its fields", "ノードは表示できません。フィールドを指定します"
            )
            raise expression.error(expression.tree, problem)
        self._bind_lets(expression.uses)
        if show == "show" and not expression.uses.variables:
            show = "show_setting"  # holds no corpus text, so it need not be withheld
        return self._metered("value", f"{show}({code.source})")

    def words(self, words: Bilingual, where: Located) -> str:
        texts = {language: text for language in ("en", "ja") if (text := getattr(words, language))}
        if not texts:
            raise where.error(Text('give the words under "en", "ja" or both', "en か ja に文面を書きます"))
        sources = [self.template(text.strip(), where.child(language), "show") for language, text in texts.items()]
        return sources[0] if len(sources) == 1 else f"({sources[1]} if japanese else {sources[0]})"


def _place(expression: Expression, node: ast.expr) -> str:
    if isinstance(node, ast.IfExp):
        test = expression.visit(node.test).source
        with expression.conditionally():
            return f"({_place(expression, node.body)} if {test} else {_place(expression, node.orelse)})"
    code = expression.visit(node)
    if code.type.node:
        return f"({code.source}, None)"
    if isinstance(node, ast.Attribute) and not expression.option_name(node):
        return f"({expression.visit(node.value).source}, {node.attr!r})"
    if item := expression.item_place(node):
        return item
    problem = Text("a place must be a node or one of its fields", "位置にはノードかそのフィールドを指定します")
    raise expression.error(node, problem)
