"""Join the code of the checks into one loop for each node kind."""

from __future__ import annotations

import marshal
import re
from collections.abc import Iterable, Mapping, Sequence
from types import CodeType

from validator import cache
from validator.language.compiled import INDEX, Check

_PARAMETERS = "nodes, failures, found, claim, first_with, failed"
_NAME_TEST = r"if \(?(\(v_\w+\.(?:name|tag) == \('\w+'\)\))(?::$| and )"
"""Checks whose `when` starts with the same test of a name share one `if`, so other nodes skip them all at once."""


def module(preludes: Iterable[str], checks: Sequence[Check], metered: Mapping[int, bool]) -> CodeType:
    """Compile `scan`, which runs most checks, and a `scan_<n>` for each check that must wait for other rules."""
    by_kind: dict[str, list[int]] = {}
    late: list[str] = []
    for index, check in enumerate(checks):
        if check.late:
            late += [f"def scan_{index}({_PARAMETERS}):", *_indent(_loop(check.subject, [index], checks, metered))]
        elif check.method != "syntax":
            by_kind.setdefault(check.subject, []).append(index)
    loops: list[str] = []
    for kind, indexes in by_kind.items():
        loops += [f"def scan_{kind}({_PARAMETERS}):", *_indent(_loop(kind, indexes, checks, metered))]
    calls = [f"scan_{kind}({_PARAMETERS})" for kind in by_kind]
    source = "\n".join([*preludes, *loops, f"def scan({_PARAMETERS}):", *_indent([*calls, "return"]), *late])
    compiled = cache.derived(("code", cache.digest(source.encode())), lambda _: _compile(source))
    code: CodeType = marshal.loads(compiled)
    return code


def counting_tries(check: Check) -> Check:
    """Make a check record each node that passes its `when` tests, which are the only `if` blocks of a scan."""
    lines = check.scan.split("\n")
    tests = [number for number, line in enumerate(lines, 1) if re.fullmatch(" *if .*:", line)]
    lines.insert(max(tests, default=0), f"{'    ' * len(tests)}tried[{INDEX}].add(v_{check.subject})")
    return check._replace(scan="\n".join(lines), local=False)  # a local check would skip repeated words


def single(index: int, check: Check, is_metered: bool) -> CodeType:
    """Compile a `scan` that runs one check alone."""
    loop = _loop(check.subject, [index], {index: check}, {index: is_metered})
    code: CodeType = marshal.loads(_compile("\n".join([f"def scan({_PARAMETERS}):", *_indent(loop)])))
    return code


def _compile(source: str) -> bytes:
    import warnings

    with warnings.catch_warnings():
        warnings.simplefilter("ignore")  # such as `"a" is None`, which only the rule's author can change
        return marshal.dumps(compile(source, "<rules>", "exec"))


def _indent(lines: Iterable[str]) -> list[str]:
    return [f"    {line}" for line in lines]


def _loop(
    kind: str, indexes: list[int], checks: Sequence[Check] | Mapping[int, Check], metered: Mapping[int, bool]
) -> list[str]:
    node = f"v_{kind}"
    local: list[str] = []
    rest: list[str] = []
    by_name: dict[str, list[str]] = {}
    for index in indexes:
        statements = checks[index].scan.replace(INDEX, str(index)).split("\n")
        if metered[index]:
            statements = [
                f"if {index} not in stopped:",
                *_indent(["meter.start()", *statements, f"meter.stop({index})"]),
            ]
        guarded = ["try:", *_indent(statements), "except Exception as error:", f"    failed({index}, {node}, error)"]
        if checks[index].local:
            local += guarded
        elif (test := re.match(_NAME_TEST, statements[0])) and all(line[0] == " " for line in statements[1:]):
            by_name.setdefault(test[1], []).extend(guarded)
        else:
            rest += guarded
    for name_test, bodies in by_name.items():
        rest += [f"if {name_test}:", *_indent(bodies)]
    if local:
        remember = ["if f_len(failures) == before:", f"    clean.add({node}.signature)"]
        local = [f"if {node}.signature not in clean:", *_indent(["before = f_len(failures)", *local, *remember])]
    loop = [f"for {node} in nodes({kind!r}):", *_indent(local + rest)]
    return [f"clean = passed({kind!r})", *loop] if local else loop
