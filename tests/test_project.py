"""The shape of the project: import direction, the public API, start-up, and generated files."""

import ast
import inspect
import json
import re
import subprocess
import sys

import jsonschema
import pytest

import validator
from tests.helpers import EXAMPLES, ROOT, write
from tools import generate
from validator import engine, formats, yamlfile
from validator.cache import Inputs
from validator.config.setup import Request, Setup

LAYERS = [
    [
        "version",
        "wording",
        "errors",
        "requirements",
        "lists",
        "diagnostic",
        "diff",
        "limits",
        "resources",
        "paths",
        "storage",
        "cache",
        "git",
    ],
    ["source"],
    ["model"],
    ["formats", "alignment"],
    ["runtime", "yamlfile"],
    ["language"],
    ["config"],
    ["engine"],
    ["gate", "fixing", "review", "search", "examples", "example_fixes", "starter"],
    ["reports"],
    ["editor", "api", "page"],
    ["cli", "__init__", "__main__"],
]
LAYER_OF = {name: number for number, names in enumerate(LAYERS) for name in names}
ENGINE_PARTS = ["inputs", "reference", "check", "batch"]
MODULES = sorted((ROOT / "validator").rglob("*.py"))


def imports(path):
    for node in ast.walk(ast.parse(path.read_bytes())):
        if isinstance(node, ast.ImportFrom) and node.module.partition(".")[0] == "validator":
            yield from (f"{node.module}.{alias.name}".split(".")[1:] for alias in node.names)


@pytest.mark.parametrize("path", MODULES, ids=lambda path: str(path.relative_to(ROOT)))
def test_imports_go_one_way(path):
    own = path.relative_to(ROOT / "validator").with_suffix("").parts
    for target in imports(path):
        assert LAYER_OF[target[0]] <= LAYER_OF[own[0]], target
        if target[0] == "formats" and target[1:2] and target[1] in formats.NAMES:
            assert own[:2] == ("formats", target[1]), "only a format's own code may import it"
        if target[0] == "engine" and own[0] != "engine":
            assert len(target) == 2 and target[1] in engine.__all__, "the engine has one door"
        elif target[0] == "engine" and own[1] in ENGINE_PARTS:
            assert target[1] in ENGINE_PARTS[: ENGINE_PARTS.index(own[1]) + 1], target
        assert own[0] != "reports" or target[0] not in ("engine", "source", "formats"), "reports never see the files"
    if own[0] not in ("cli", "__main__"):
        assert not re.search(r"\bprint\(|sys\.exit|sys\.std|SystemExit", path.read_text(encoding="utf-8"))


def test_the_public_api():
    assert validator.__all__ == ["Diagnostic", "Report", "SetupError", "__version__", "check_paths", "check_text"]
    shared = {"config", "rules", "select", "ignore", "input_format", "encoding", "lang"}
    assert set(inspect.signature(validator.check_paths).parameters) >= shared | {"paths", "jobs", "cache"}
    assert set(inspect.signature(validator.check_text).parameters) >= shared | {"text", "path"}


def test_an_ordinary_run_imports_nothing_slow():
    write(".annolint.yaml", f"extends: [kyoto-strict]\nrule_sets: [{EXAMPLES / 'rules' / 'house.yaml'}]")
    arguments = ["check", str(EXAMPLES / "corpus" / "day1.knp")]
    script = f"import sys; from validator.cli import main; main({arguments}); print(*sys.modules)"
    cold, warm = (
        set(subprocess.check_output([sys.executable, "-c", script], encoding="utf-8").split()) for _ in range(2)
    )
    assert "pydantic" in cold
    assert not warm & {"pydantic", "jsonschema", "yaml", "lxml", "regex", "pathspec", "pygls", "multiprocessing"}


def test_generated_files_are_up_to_date():
    stale = [name for name, text in generate.files().items() if (ROOT / name).read_text(encoding="utf-8") != text]
    assert not stale, "run `python -m tools.generate`"


def test_the_schemas_accept_our_own_files():
    for name, pattern in (
        ("rule-set", "rules/*/*.yaml"),
        ("rule-set", "examples/rules/*.yaml"),
        ("config", "rules/*/presets/*.yaml"),
    ):
        checker = jsonschema.Draft202012Validator(json.loads((ROOT / "schemas" / f"{name}.schema.json").read_bytes()))
        for path in ROOT.glob(pattern):
            checker.validate(yamlfile.load(str(path), Inputs())[0])
        assert not checker.is_valid({"set": "x", "format": "knp", "rule": []})


def test_the_schemas_offer_names_and_refuse_no_others():
    config, rule_set = (
        json.loads((ROOT / "schemas" / f"{n}.schema.json").read_bytes()) for n in ("config", "rule-set")
    )
    assert {"knp", "knp/rel-target", "knp-review/head"} <= set(config["$defs"]["Rules"]["properties"])
    assert "chunk" in rule_set["$defs"]["cabocha-check"]["properties"]["given"]["anyOf"][0]["enum"]
    choices = {"rules": {"house/mine": "off", "knp/rel-*": {"severity": "error"}}, "options": {"house": {"a": 1}}}
    checker = jsonschema.Draft202012Validator(config)
    checker.validate(choices | {"overrides": [choices | {"paths": "a"}]})
    assert not checker.is_valid({"overrides": [{"paths": "a", "rules": {"knp/rel-target": "of"}}]})
    rule = {"id": "a", "given": None, "silent_after": ["mine"], "checks": [{"given": "line"}]}
    jsonschema.validate({"set": "house", "format": "knp", "rules": [rule]}, rule_set)


def test_no_name_stands_for_two_unrelated_classes():
    """Each format has its own `Sentence` and the like."""
    homes = {}
    for path in MODULES:
        is_format = "formats" in path.parts
        for name, bases in re.findall(r"(?m)^class ([A-Z]\w*)(.*)", path.read_text(encoding="utf-8")):
            homes.setdefault(name, []).append(is_format and "NamedTuple" not in bases)
    assert [name for name, kinds in homes.items() if len(kinds) > 1 and not all(kinds)] == []


@pytest.mark.parametrize(
    ("pattern", "home"),
    [
        (r"\brealpath\b", "paths.py"),
        (r"git-lfs\.github|version https", "formats/file_type.py"),
        (r"(?<!self)\.(recognises|resembles)\(", "formats/file_type.py"),
        (r'"\.annolint-(baseline|accepted)', "config/model.py"),
    ],
)
def test_one_module_knows(pattern, home):
    found = [path for path in MODULES if re.search(pattern, path.read_text(encoding="utf-8"))]
    assert found == [ROOT / "validator" / home]


@pytest.mark.parametrize("name", ["config", "corpus", "language", "something_new"])
def test_a_setup_is_frozen(name):
    setup = Setup(Request())
    with pytest.raises(AttributeError):
        setattr(setup, name, None)
    with pytest.raises(AttributeError):
        setup.config.corpus = ()
