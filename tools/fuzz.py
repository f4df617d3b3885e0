"""Coverage-guided fuzzing, outside CI. Needs `pip install atheris`.

    python -m tools.fuzz knp|cabocha|gda|csj|expression FOLDER -max_total_time=300

FOLDER keeps the inputs found, and is seeded from the rules' examples. Further flags go to libFuzzer.
"""

from __future__ import annotations

import os
import re
import sys
from collections.abc import Callable
from importlib import import_module
from pathlib import Path

atheris = import_module("atheris")
with atheris.instrument_imports(include=["validator"]):
    from validator import formats, resources
    from validator.config.catalog import builtin_sets
    from validator.config.setup import Request, Setup
    from validator.engine.check.checker import Checker
    from validator.engine.inputs.jobs import Job, Target
    from validator.engine.inputs.reader import Reader
    from validator.errors import SetupError
    from validator.language.compiled import Option
    from validator.language.scope import SetScope
    from validator.language.types import Type
    from validator.language.writer import Writer
    from validator.yamlfile.positions import Located, Positions

    for format_name in formats.NAMES:
        formats.get(format_name)


def reader_target(name: str, folder: Path) -> Callable[[bytes], None]:
    """Return a fuzz target: no input may crash a reader or a built-in rule, or give a position outside the file."""
    rules = [rule for rule_set in builtin_sets(name) for rule in rule_set.rules]
    for number, example in enumerate(example for rule in rules for example in rule.examples):
        (folder / f"seed-{number}").write_bytes("\0\0".join([example.text, *example.companions.values()]).encode())
    selected = (*(rule.id for rule in rules), "file")
    checker = Checker(Reader(Setup(Request(select=selected, pictures=True))))
    extension = next(suffix for suffix, owner in formats.EXTENSIONS.items() if owner == name)
    talk = folder.absolute().with_suffix(".talk") / "A01F0001"
    talk.parent.mkdir(exist_ok=True)
    siblings = [talk.with_suffix(suffix) for suffix in (".ldb", ".trn")]
    for sibling in siblings:
        sibling.touch()

    def check(data: bytes) -> None:
        main, _, companion = data.partition(b"\0\0")
        role = ".trn" if b"&" in companion else ".ldb"
        overlay = {str(path): companion if companion and path.suffix == role else None for path in siblings}
        with checker.reader.files.replaced({**overlay, f"{talk}{extension}": main}):
            outcome = checker.check(Job(Target(f"{talk}{extension}", name), 0))
        assert not outcome.problems, outcome.problems
        lines = formats.get(name).decode("", main, None).lines or [""]
        for found in outcome.diagnostics:
            assert (1, 1) <= found.span[:2] <= found.span[2:], found
            assert found.end_column <= len(lines[found.end_line - 1]) + 1, found

    return check


def expression_target(folder: Path) -> Callable[[bytes], None]:
    """Return a fuzz target: any text must be rejected cleanly, or compile to Python that uses no private name."""
    text = "".join(path.read_text(encoding="utf-8") for path in Path(resources.RULES, "knp").glob("*.yaml"))
    for number, expression in enumerate(re.findall(r"(?:assert|when|unless): (.*)", text)):
        (folder / f"seed-{number}").write_bytes(expression.encode())
    kinds = {kind.kind: kind for kind in formats.get("knp").kinds}

    def check(data: bytes) -> None:
        source = data.decode(errors="replace")
        scope = SetScope("house", kinds, trusted=False)
        scope.options = {"types": Option(["ガ"]), "table": Option({"a": [1, "b"]}), "kana": Option("[ぁ-ん]+")}
        writer = Writer(scope, {name: Type("node", node=kind) for name, kind in kinds.items()})
        where = Located(Positions("house.yaml", source.split("\n"), {}, {}, {}))
        for is_template in (False, True):
            try:
                python = writer.template(source, where, "show") if is_template else writer.value(source, where).source
            except SetupError:
                continue
            code = compile("\n".join([*scope.prelude, f"result = {python}"]), "<fuzz>", "exec")
            assert not any(name.startswith("_") for name in code.co_names), python

    return check


if __name__ == "__main__":
    os.environ["ANNOLINT_DEBUG"] = "1"
    target, corpus = sys.argv[1], Path(sys.argv[2])
    corpus.mkdir(parents=True, exist_ok=True)
    atheris.Setup(
        [sys.argv[0], *sys.argv[2:]],
        expression_target(corpus) if target == "expression" else reader_target(target, corpus),
    )
    atheris.Fuzz()
