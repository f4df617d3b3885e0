"""Translate calls in expressions: to the allowed functions and methods, and to a rule set's own definitions."""

from __future__ import annotations

import ast
from collections.abc import Sequence

from validator.language.scope import Code, Origin
from validator.language.signatures import FINDING_FUNCTIONS, FUNCTIONS, METHODS, Signature
from validator.language.translator import Translator
from validator.language.types import ANY, BOOL, NUMBER, TEXT, Type
from validator.runtime import metered
from validator.runtime.patterns import pattern_fault
from validator.wording import Text, unknown

_MAX_DEFINITION_DEPTH = 12
_MAX_INSTANCES = 2_000
_PARAMETER_TYPES = {"text": TEXT, "number": NUMBER}
_PATTERN_TESTS = {"matches": "fullmatch", "search": "search"}


def translate(expression: Translator, call: ast.Call) -> Code:
    if isinstance(call.func, ast.Attribute):
        return _method(expression, call, call.func)
    if not isinstance(call.func, ast.Name):
        raise expression.error(call, Text("only named functions can be called", "呼び出せるのは名前のある関数だけです"))
    name, definitions = call.func.id, expression.scope.definitions
    if expression.calls_definition(name) and (parameters := definitions[name].parameters) is not None:
        _check_count(expression, call, name, parameters)
        arguments = [expression.visit(argument) for argument in call.args]
        function = instantiate(expression, call, name, tuple(argument.type for argument in arguments))
        return Code(f"{function.source}({', '.join(argument.source for argument in arguments)})", function.type)
    if name in FINDING_FUNCTIONS:
        return _fired(expression, call, name)
    if name not in FUNCTIONS:
        valid = [*FUNCTIONS, *FINDING_FUNCTIONS, *definitions]
        raise expression.error(call, unknown(Text("function", "関数"), name, valid))
    arguments = _arguments(expression, call, name, FUNCTIONS[name])
    if name in _PATTERN_TESTS:
        source = f"({arguments[1].source}.{_PATTERN_TESTS[name]}({arguments[0].source}) is not None)"
    else:
        source = function_call(expression, name, *(argument.source for argument in arguments))
    if name == "bool":
        expression.mark_tested(arguments[0])
    return _with_origin(expression.size_limited(source, _result(FUNCTIONS[name], arguments)), name, FUNCTIONS[name])


def _with_origin(code: Code, name: str, signature: Signature) -> Code:
    """Record which function gave a value, unless it is documented to return None and so needs no note about that."""
    return code if signature.optional else code._replace(origin=Origin(f"{name}()", optional=False))


def function_call(expression: Translator, name: str, *arguments: str) -> str:
    if name in metered.FUNCTIONS and not expression.scope.trusted:
        return f"metered_{name}(meter, {', '.join(arguments)})"
    return f"f_{name}({', '.join(arguments)})"


def _result(signature: Signature, arguments: Sequence[Code]) -> Type:
    result = signature.result
    return result if isinstance(result, Type) else result([argument.type for argument in arguments])


def _check_count(expression: Translator, call: ast.Call, name: str, parameters: Sequence[str]) -> None:
    if not sum(not parameter.endswith("?") for parameter in parameters) <= len(call.args) <= len(parameters):
        usage = f"{name}({', '.join(parameters)})"
        raise expression.error(call, Text(f"wrong number of arguments for {usage}", f"{usage} の引数の数が違います"))


def _arguments(expression: Translator, call: ast.Call, name: str, signature: Signature) -> list[Code]:
    parameters = signature.parameters.split()
    _check_count(expression, call, name, parameters)
    arguments = []
    for node, parameter in zip(call.args, (word.rstrip("?") for word in parameters), strict=False):
        code = _pattern(expression, node) if parameter == "pattern" else expression.visit(node)
        if parameter == "items":
            expression.item_type(node, code)
            if signature.lazy and isinstance(node, ast.GeneratorExp):
                code = Code(f"({code.source[1:-1]})", code.type)
        expression.expect(node, code, _PARAMETER_TYPES.get(parameter, ANY))
        arguments.append(code)
    return arguments


def _pattern(expression: Translator, node: ast.expr) -> Code:
    scope = expression.scope
    source = expression.expect(node, expression.visit(node), TEXT)
    if option := expression.option_name(node):
        expression.uses.patterns.add(option)
        pattern = scope.options[option].default
    elif isinstance(node, ast.Constant):
        pattern = node.value
    elif isinstance(node, ast.Name) and node.id not in expression.variables:
        uses_options = bool(scope.instances.get((node.id, ()), (None, expression))[1].uses.options)
        return Code(scope.hoist(f"pattern({source}, {scope.trusted and not uses_options})"), ANY)
    else:
        return Code(f"pattern({source}, False)", ANY)
    if isinstance(pattern, str) and (fault := pattern_fault(pattern)):
        raise expression.error(node, fault)
    # A built-in pattern needs no time limit, unless the configuration has replaced it.
    return Code(scope.hoist(f"pattern({source}, {scope.trusted} and {source} == {pattern!r})"), ANY)


def _method(expression: Translator, call: ast.Call, attribute: ast.Attribute) -> Code:
    owner, name = expression.visit(attribute.value), attribute.attr
    if owner.type.node:
        return _node_method(expression, call, attribute, owner)
    families = [family for family in METHODS if owner.type.name in (family, "any")]
    family = next((family for family in families if name in METHODS[family]), None)
    if family is None:
        valid = [method for family in families for method in METHODS[family]]
        raise expression.error(
            attribute, unknown(Text(f"{owner.type} method", f"{owner.type.ja}のメソッド"), name, valid)
        )
    arguments = _arguments(expression, call, name, METHODS[family][name])
    sources = [argument.source for argument in arguments]
    if family == "text" and name in metered.TEXT_METHODS and not expression.scope.trusted:
        source = f"metered_{name}(meter, {', '.join([owner.source, *sources])})"
    elif owner.type == ANY or not expression.scope.trusted:
        # Call it through the class, so that a value of another type cannot supply a method of that name.
        source = f"{family}_methods.{name}({', '.join([owner.source, *sources])})"
    else:
        source = f"{owner.source}.{name}({', '.join(sources)})"
    if family == "map" and name != "get":
        source = f"f_list({source})"
    result = _result(METHODS[family][name], [owner, *arguments])
    if name == "get":
        return Code(expression.time_limited(source), result)
    return _with_origin(expression.size_limited(source, result), name, METHODS[family][name])


def _node_method(expression: Translator, call: ast.Call, attribute: ast.Attribute, owner: Code) -> Code:
    field = expression.field(attribute, owner.type)
    if field.parameters is None:
        text = Text(
            f"{attribute.attr} is a field; leave out the ()", f"{attribute.attr} はフィールドなので () は不要です"
        )
        raise expression.error(attribute, text)
    _check_count(expression, call, attribute.attr, list(field.parameters))
    arguments = [
        expression.expect(node, expression.visit(node), wanted)
        for node, wanted in zip(call.args, field.parameters.values(), strict=True)
    ]
    if not expression.scope.trusted:  # a node's method may search for its argument
        arguments = [f"search_term({argument})" for argument in arguments]
    code = expression.size_limited(f"{owner.source}.{attribute.attr}({', '.join(arguments)})", field.type)
    return code._replace(origin=Origin(attribute.attr, field.optional))


def _fired(expression: Translator, call: ast.Call, name: str) -> Code:
    usage = Text(f'write {name}(node, "rule", …)', f'{name}(ノード, "規則名", …) の形で書きます')
    if len(call.args) < 2 or not (subject := expression.visit(call.args[0])).type.node:
        raise expression.error(call, usage)
    rules = []
    for node in call.args[1:]:
        if not (isinstance(node, ast.Constant) and isinstance(node.value, str)):
            raise expression.error(node, usage)
        rules.append(expression.scope.rule_id(node.value))
        expression.uses.rules[rules[-1]] = expression.place_of(node)
    expression.uses.local = False
    return Code(f"{name}({subject.source}, {tuple(rules)!r})", BOOL)


def instantiate(expression: Translator, node: ast.expr, name: str, arguments: tuple[Type, ...]) -> Code:
    """Compile a `define` for the given argument types, once, and return its name in the generated Python."""
    scope = expression.scope
    if (name, arguments) not in scope.instances:
        if name in scope.expanding:
            raise expression.error(node, Text(f'"{name}" refers to itself', f"「{name}」が自分自身を参照しています"))
        if len(scope.expanding) >= _MAX_DEFINITION_DEPTH or len(scope.instances) >= _MAX_INSTANCES:
            raise expression.error(node, Text("definitions are nested too deeply", "定義の入れ子が深すぎます"))
        parameters, text, where = scope.definitions[name]
        scope.expanding.append(name)
        body: Translator = type(expression)(scope, dict(zip(parameters or (), arguments, strict=True)), text, where)
        code = body.code()
        scope.expanding.pop()
        if parameters is None:
            bound = scope.hoist(code.source)
        else:
            names = ", ".join(f"v_{parameter}" for parameter in parameters)
            result = expression.time_limited(code.source)
            # Expressions have no side effects and the same words recur, so caching the results pays.
            repeats = arguments and set(arguments) <= {TEXT, NUMBER, BOOL} and scope.trusted
            decorator = "@memoized" if repeats else ""
            bound = scope.declare(lambda function: f"{decorator}\ndef {function}({names}): return {result}")
        scope.instances[name, arguments] = Code(bound, code.type), body
    code, expression.bodies[node] = scope.instances[name, arguments]
    expression.uses.merge(expression.bodies[node].uses)
    return code
