"""The base class for translating an expression: parsing, positions, errors and type checks."""

from __future__ import annotations

import ast
import re
import warnings
from collections.abc import Iterator, Mapping
from contextlib import contextmanager

from validator.errors import Place, SetupError
from validator.language import suggestions, types
from validator.language.scope import Code, SetScope, Uses
from validator.language.signatures import FINDING_FUNCTIONS, FUNCTIONS
from validator.language.types import BOOL, NUMBER, Type
from validator.paths import is_within
from validator.resources import RULES
from validator.wording import Text
from validator.yamlfile import Located

_MAX_LENGTH = 10_000
_MAX_DEPTH = 40
_MAX_TYPE_SIZE = 100
_COMMENT_HINT = Text(
    ' (YAML ends it at " #", unless the whole is in quotes)',
    "(全体を引用符で囲まないと、「 #」から後はコメントになります)",
)
_JAPANESE_SYNTAX_ERRORS = {
    "'=='": "等しいかどうかは == で調べます",
    "unterminated": "引用符が閉じていません",
    "never closed": "括弧が閉じていません",
    "unmatched": "括弧が対応していません",
    "does not match": "括弧が対応していません",
}


class Translator:
    """Translates the expression in `text[start:end]`. It is a slice because a template can hold several."""

    def __init__(
        self, scope: SetScope, variables: Mapping[str, Type], text: str, where: Located, start: int = 0, end: int = -1
    ) -> None:
        self.scope = scope
        self.variables = dict(variables)
        self.uses = Uses()
        self.text, self.where, self._start = text, where, start
        self._source = f"({text[start : end if end >= 0 else len(text)]}\n)"
        self._bound: set[str] = set()
        self.lets: Mapping[str, Code] = {}
        self._depth = 0
        self._unconditional = True
        self.tree = self._parse()
        self.codes: dict[ast.expr, Code] = {}
        """What each visited part of the tree was translated to."""
        self.bodies: dict[ast.expr, Translator] = {}
        """For each use of a `define`, its translated body."""
        if not (scope.trusted or scope.expanding):
            scope.translated.append(self)

    def _parse(self) -> ast.expr:
        if len(self._source) > _MAX_LENGTH or not self._source[1:-1].strip():
            raise self.where.error(Text("the expression is empty or too long", "式が空か、長すぎます"))
        try:
            with warnings.catch_warnings():
                warnings.simplefilter("ignore")  # "\d" in a pattern is meant as written
                return ast.parse(self._source, mode="eval").body
        except SyntaxError as error:
            text = Text("not a valid expression: ", "式として読めません: ").plus(_syntax_reason(error.msg))
            if self.where.key_path in self.where.positions.inline_comments:
                text = text.plus(_COMMENT_HINT)
            raise SetupError(text, self._place(error.lineno or 1, (error.offset or 1) - 1)) from None
        except (ValueError, RecursionError, MemoryError):
            raise self.where.error(Text("not a valid expression", "式として読めません")) from None

    def _place(self, line: int, column: int) -> Place:
        offset = sum(len(before) + 1 for before in self._source.split("\n")[: line - 1]) + column - 1
        return self.where.place_in(self.text, self._start + max(0, min(offset, len(self._source) - 4)))

    def place_of(self, node: ast.expr) -> Place:
        """Return a node's position in the rule file. For `a.b.c` that is the position of `c`."""
        line, byte = node.lineno, node.col_offset
        if isinstance(node, ast.Attribute):
            line, byte = node.end_lineno or line, (node.end_col_offset or 0) - len(node.attr.encode())
        lines = self._source.split("\n")
        return self._place(line, len(lines[min(line, len(lines)) - 1].encode()[:byte].decode(errors="ignore")))

    def error(self, node: ast.expr, text: Text) -> SetupError:
        return SetupError(text, self.place_of(node))

    def code(self) -> Code:
        return self.visit(self.tree)

    def visit(self, node: ast.expr) -> Code:
        handler = getattr(self, f"_{type(node).__name__.lower()}", None)
        if handler is None:
            raise self._not_allowed(node, Text(type(node).__name__, f"この書き方({type(node).__name__})"))
        self._depth += 1
        code: Code | None = handler(node) if self._depth <= _MAX_DEPTH else None
        self._depth -= 1
        if code is None or code.type.size() > _MAX_TYPE_SIZE:
            raise self.error(node, Text("the expression is nested too deeply", "式の入れ子が深すぎます"))
        self.codes[node] = code
        return code

    @contextmanager
    def conditionally(self) -> Iterator[None]:
        """Mark the code translated in this block as code that a condition may skip."""
        before, self._unconditional = self._unconditional, False
        yield
        self._unconditional = before

    def calls_definition(self, name: str) -> bool:
        """A set's own name wins over a function's, so that no new function breaks an old set.

        A built-in library that the set includes still means the function.
        """
        means_function = name in (*FUNCTIONS, *FINDING_FUNCTIONS) and is_within(self.where.positions.path, RULES)
        return name in self.scope.definitions and not means_function

    def mark_tested(self, code: Code) -> Code:
        """Record that a value is used as a condition or compared with None, and return it."""
        if code.origin:
            self.uses.tested.add(code.origin.name)
        return code

    def _not_allowed(self, node: ast.expr, what: Text) -> SetupError:
        return self.error(node, Text(f"{what.en} is not allowed in a rule", f"規則の中では、{what.ja}は使えません"))

    def size_limited(self, source: str, result: Type) -> Code:
        """Wrap code that creates a value, so that it counts against the size limit of a user's rule."""
        if self.scope.trusted or result in (BOOL, NUMBER) or result.node:
            return Code(self.time_limited(source), result)
        return Code(f"meter.value({source})", result)

    def time_limited(self, source: str) -> str:
        """Wrap code that may be slow on large values, so that the time limit of a user's rule is checked after it."""
        return source if self.scope.trusted else f"meter.call({source})"

    def expect(self, node: ast.expr, code: Code, wanted: Type) -> str:
        if not types.comparable(code.type, wanted):
            text = Text(
                f"expected {wanted}, but this is {code.type}",
                f"この値は{code.type.ja}になっています。ここには{wanted.ja}が必要です",
            )
            raise self.error(node, text)
        return code.source

    def item_type(self, node: ast.expr, code: Code) -> Type:
        item = types.item_of(code.type)
        if item is None:
            text = Text(
                f"expected a list, but this is {code.type}",
                f"この値は{code.type.ja}になっています。ここにはリストが必要です",
            )
            raise self.error(node, text)
        return item

    def option_name(self, node: ast.expr) -> str | None:
        if isinstance(node, ast.Attribute) and isinstance(node.value, ast.Name) and node.value.id == "options":
            return node.attr
        return None

    def field(self, node: ast.Attribute, owner: Type) -> types.DeclaredField:
        if owner.node is None:
            text = Text(f'{owner} has no field "{node.attr}"', f"{owner.ja}にはフィールド「{node.attr}」はありません")
            raise self.error(node, text)
        declared = types.fields(owner.node)
        if node.attr not in declared:
            raise self.error(node, suggestions.unknown_field(owner.node, node.attr))
        self.uses.local &= declared[node.attr].local
        self.uses.earlier |= declared[node.attr].needs_earlier
        return declared[node.attr]


def _syntax_reason(message: str) -> Text:
    if code := re.search(r"U\+([0-9A-F]{4,6})", message):
        char = chr(int(code[1], 16))
        return Text(
            f"{message}; outside quotes, use half-width characters",
            f"引用符の外に「{char}」があります。空白、括弧、引用符などの記号は半角で書きます",
        )
    return Text(
        message,
        next((ja for en, ja in _JAPANESE_SYNTAX_ERRORS.items() if en in message), f"書き方に誤りがあります({message})"),
    )
