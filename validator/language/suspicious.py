"""Find expressions that are valid but probably mistaken. Each gets a note, not an error, so the rule set loads."""

from __future__ import annotations

import ast

from validator.errors import Problem
from validator.language.scope import Code, PendingNote
from validator.language.translator import Translator
from validator.language.types import ANY, TEXT
from validator.lists import looks_like_a_list, searched_text
from validator.wording import Text, unknown


def check_comparison(
    expression: Translator, whole: ast.Compare, operator: ast.cmpop, *sides: tuple[ast.expr, Code]
) -> None:
    if isinstance(operator, ast.In | ast.NotIn):
        _check_membership(expression, whole, *sides)
    elif isinstance(operator, ast.Eq | ast.NotEq | ast.Is | ast.IsNot):
        for (node, code), (other, other_code) in (sides, sides[::-1]):
            if other_code.source in ("None", "(None)"):
                _check_none_test(expression, node, code)
            elif _is_empty(other):
                _check_empty_test(expression, node, code)
            _check_choice(expression, node, other)


def check_boolean(expression: Translator, whole: ast.BoolOp) -> None:
    """Note conditions with a constant result, such as `x == "a" or "b"` and `x == "a" and x == "b"`."""
    either = isinstance(whole.op, ast.Or)
    compared: dict[str, object] = {}
    for index, node in enumerate(whole.values):
        is_default = index == len(whole.values) - 1 and not (either and isinstance(whole.values[-2], ast.Compare))
        if isinstance(node, ast.Constant) and isinstance(node.value, str) and node.value and not is_default:
            text = Text(
                f'"{node.value}" by itself is always true; to test for one of several values, write x in ["a", "b"]',
                f'「{node.value}」だけの条件は常に真です。どれかに等しいかを調べるには x in ["a", "b"] と書きます',
            )
            _note(expression, node, text)
        match node:
            case ast.Compare(left, [operator], [ast.Constant(value)]) if isinstance(
                operator, ast.NotEq if either else ast.Eq
            ):
                if compared.setdefault(ast.dump(left), value) != value:
                    _note(expression, node, _ALWAYS_TRUE if either else _NEVER_TRUE)


_ALWAYS_TRUE = Text(
    'this is always true, as any value differs from one of the two; write x not in ["a", "b"]',
    'どの値も 2 つのどちらかとは異なるため、この条件は常に真です。x not in ["a", "b"] と書きます',
)
_NEVER_TRUE = Text(
    'this is never true, as no value equals both; write x in ["a", "b"]',
    '両方に等しい値はないため、この条件は常に偽です。x in ["a", "b"] と書きます',
)


def _note(expression: Translator, node: ast.expr, text: Text, unless_tested: str | None = None) -> None:
    expression.uses.pending_notes.add(PendingNote(Problem(text, expression.place_of(node)), unless_tested))


def _is_empty(node: ast.expr) -> bool:
    return (isinstance(node, ast.Constant) and node.value == "") or (isinstance(node, ast.List) and not node.elts)


def _check_none_test(expression: Translator, node: ast.expr, code: Code) -> None:
    expression.mark_tested(code)
    if code.origin and not code.origin.optional:
        name, written = code.origin.name, ast.unparse(node)
        text = Text(
            f"{name} is never None; to test for an empty or false one, write `not {written}`",
            f"{name} が None になることはありません。空や偽かどうかを調べるには `not {written}` と書きます",
        )
        _note(expression, node, text)


def _check_empty_test(expression: Translator, node: ast.expr, code: Code) -> None:
    if code.origin and code.origin.optional and code.type != ANY:  # `usual.value` is whatever the rule counted
        name, written = code.origin.name, ast.unparse(node)
        text = Text(
            f"a missing {name} is None, which is not equal to an empty value; write `{written}` or `not {written}` "
            f"to cover both, or test `{written} is None` as well",
            f"{name} は、値がないときは None になり、空の値とは等しくなりません。"
            f"両方をまとめて調べるには `{written}` か `not {written}` と書き、"
            f"区別するなら `{written} is None` も調べます",
        )
        _note(expression, node, text, unless_tested=name)


def _check_choice(expression: Translator, node: ast.expr, other: ast.expr) -> None:
    name = expression.option_name(node)
    if not (name and isinstance(other, ast.Constant)):
        return
    option = expression.scope.options[name]
    if option.choices and other.value not in (*option.choices, option.default):
        _note(expression, other, unknown(Text(name, f"{name} の値"), str(other.value), map(str, option.choices)))


def _check_membership(
    expression: Translator, whole: ast.Compare, item: tuple[ast.expr, Code], container: tuple[ast.expr, Code]
) -> None:
    (left, left_code), (right, right_code) = item, container
    if isinstance(right, ast.List | ast.Tuple | ast.Set):
        if any(isinstance(one, ast.Constant) and one.value is None for one in right.elts):
            expression.mark_tested(left_code)
        elif any(map(_is_empty, right.elts)):
            _check_empty_test(expression, left, left_code)
    if isinstance(left, ast.Constant):
        return
    if name := expression.option_name(right):
        expression.scope.searched_options.add(name)
        option = expression.scope.options[name]
        if looks_like_a_list(option.default) or (name in expression.scope.text_files):
            _note(expression, right, _substring_note(expression, name))
    elif right_code.type == TEXT:
        # ("a") is a string, though it looks like a list with one item.
        bracketed = isinstance(right, ast.Constant) and right.end_col_offset != whole.end_col_offset
        if (bracketed and len(whole.ops) == 1) or looks_like_a_list(_constant_value(expression, right)):
            _note(expression, right, searched_text(ast.unparse(right)[:60]))


def _substring_note(expression: Translator, name: str) -> Text:
    if file := expression.scope.text_files.get(name):
        return Text(
            f"{file} is read as one text, so `in` matches any part of it; "
            "give a list with one item on each line the extension .txt",
            f"{file} が 1 つの文字列として読まれるため、in はその一部分にも一致します。"
            "1 行に 1 項目ずつ書いたリストは、拡張子を .txt にします",
        )
    return searched_text(f"options.{name}")


def _constant_value(expression: Translator, node: ast.expr) -> object:
    if isinstance(node, ast.Name) and node.id not in expression.variables and node.id in expression.scope.definitions:
        node = ast.parse(f"({expression.scope.definitions[node.id].body}\n)", mode="eval").body
    return node.value if isinstance(node, ast.Constant) else None
