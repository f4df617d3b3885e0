"""The command line as an annotator types it, and installations that lack something."""

import ast
import re
import subprocess
import sys
import tomllib

import pytest

from tests.helpers import ROOT, SAMPLES, sentence, write
from validator import requirements
from validator.cli import main
from validator.cli.arguments import parser
from validator.cli.input_method import corrected

BROKEN = sentence("a-1").replace("* -1D", "* 5D")


def refusal(capsys, *words):
    with pytest.raises(SystemExit) as caught:
        main(list(words))
    assert caught.value.code == 2
    return capsys.readouterr().err


@pytest.mark.parametrize(
    ("words", "english", "japanese"),
    [
        ("", "required: COMMAND", "コマンドかファイルを指定してください"),
        ("--fix", "required: COMMAND", "コマンドかファイルを指定してください"),
        ("chek a.knp", 'did you mean "check"?', "「check」の誤りではありませんか"),
        ("check --fxi", 'unknown flag "--fxi"; did you mean "--fix"?', "オプション「--fxi」はありません。「--fix」"),
        ("check --format jsn", 'did you mean "json"?', "--format の値「jsn」はありません。「json」"),
        ("check --jobs 0", 'expected a number above 0, not "0"', "--jobs の値が「0」になっています"),
        ("check --shard 3/2", "such as 2/4", "--shard の値が「3/2」になっています"),
        ("check --report x", "FORMAT=FILE", "「形式=ファイル名」"),
        ("check --output", "expected one argument", "--output の後に値を書いてください"),
        ("check --fix=1", "ignored explicit argument", "--fix に値は付けられません"),
        ("explain", "required: RULE", "RULE を指定してください"),
        ("explain a b", 'one argument too many: "b"', "余分な引数「b」があります"),
    ],
)
def test_usage_errors_speak_both_languages(capsys, monkeypatch, words, english, japanese):
    assert english in refusal(capsys, *words.split())
    monkeypatch.setenv("ANNOLINT_LANG", "ja")
    said = refusal(capsys, *words.split())
    assert japanese in said and said.startswith("使い方: annolint")
    assert not re.search("usage|error|argument|expected", said)


def test_no_help_page_has_english_sentences():
    root = parser("ja")
    for page in (root, *root.commands.values()):
        assert not re.search("usage:|options:|arguments|show this|show the", page.format_help())


@pytest.mark.parametrize(
    ("typed", "expected"),
    [
        ("a.knp", "check a.knp"),
        ("コーパス", "check コーパス"),
        ("missing.knp", "check missing.knp"),
        ("-", "check -"),
        ("--lang ja --fix a.knp", "check --lang ja --fix a.knp"),
        ("--lang ja explain x", "explain --lang ja x"),
        ("-- -a.knp", "check -- -a.knp"),
        ("rules", "rules"),
        ("check -a.knp --output=b.knp --fix", "check ./-a.knp ./--output=b.knp --fix"),
        ("check　a.knp", "check a.knp"),
        ("check　missing.knp　other.knp", "check missing.knp other.knp"),
        ("　check 　 a.knp　", "check a.knp"),
        ("a.knp　コーパス　--fix", "check a.knp コーパス --fix"),
        ("explain　knp/rel-id", "explain knp/rel-id"),
        ("ｃｈｅｃｋ ーーｆｉｘ —strict －ｈ", "check --fix --strict -h"),
        ("check --format　ｊｓｏｎ --jobs ２　a.knp --lang＝ｊａ", "check --format json --jobs 2 a.knp --lang=ja"),
        ("check　一日　目.knp　--fix", "check 一日　目.knp --fix"),
        ("check --output　結果　１.html　a.knp", "check --output 結果　１.html a.knp"),
        ("check --output 結果　１.html　--fix", "check --output 結果　１.html --fix"),
    ],
)
def test_what_was_meant(typed, expected):
    for name in ("a.knp", "一日　目.knp", "コーパス/b.knp", "rules/c.yaml", "-a.knp", "--output=b.knp", "--fix"):
        write(name, "")
    assert corrected(typed.split(" "), parser("en")) == expected.split(" ")


@pytest.mark.parametrize(
    "typed",
    [
        "check 一日　目.knp check　済み.knp ーーfix",
        "check 一日　*.knp",
        "check 二日　目.knp",
        "check --output 結果　１.html --stdin-filename=新　規.knp --report json=結果　２.json",
        "check -- a　--fix",
    ],
)
def test_a_file_name_keeps_its_full_width_characters(typed):
    for name in ("一日　目.knp", "check　済み.knp", "ーーfix"):
        write(name, "")
    assert corrected(typed.split(" "), parser("en")) == typed.split(" ")


def test_a_file_alone_is_checked(cli):
    write("a.knp", BROKEN)
    write("b.knp", BROKEN.replace("a-1", "b-1"))
    assert cli("a.knp").out == cli("check", "a.knp").out
    result = cli("a.knp　--lang　ja　--format　json", "b.knp")
    assert [path for path, _, _ in result.findings] == ["a.knp", "b.knp"]
    assert not result.json["diagnostics"][0]["message"].isascii()


@pytest.mark.parametrize("name", ["__init__.py", "__main__.py", "version.py", "cli/__init__.py"])
def test_the_entry_point_has_no_new_syntax(name):
    tree = ast.parse((ROOT / "validator" / name).read_bytes(), feature_version=(3, 4))
    assert not any(
        isinstance(node, ast.JoinedStr) or getattr(node, "module", "") == "__future__" for node in ast.walk(tree)
    )


def run_with(preparation, *words):
    script = f"import sys\n{preparation}\nfrom validator.cli import main\nsys.exit(main({list(words)}))"
    return subprocess.run([sys.executable, "-c", script], capture_output=True, encoding="utf-8")


def test_too_old_a_python_is_named():
    done = run_with("sys.version_info, sys.version = (3, 9, 2), '3.9.2 (main)'", "check")
    assert done.returncode == 2
    assert "needs Python 3.11 or later, and this is Python 3.9.2" in done.stderr and "3.11 以降" in done.stderr


@pytest.mark.parametrize(
    ("module", "package"),
    [("yaml", "PyYAML"), ("pydantic_core", "pydantic"), ("regex", "regex"), ("lxml", "lxml"), ("rpds", "jsonschema")],
)
def test_a_missing_package_is_named_with_the_cure(module, package):
    checks = "[{assert: 'matches(element.tag, \".*\")'}, {given: document, xpath: {select: //q}}, {schema: {}}]"
    write("r.yaml", f"set: x\nformat: gda\nrules: [{{id: r, given: element, message: m, checks: {checks}}}]")
    write("a.gda", "<gda><su>雨だ。</su></gda>")
    done = run_with(f"sys.modules[{module!r}] = None", "check", "a.gda", "--rules", "r.yaml")
    assert done.returncode == 2 and "Traceback" not in done.stderr
    assert re.search(rf"missing or damaged \({package}\); run: .*install", done.stderr)


def test_the_language_server_names_its_extra():
    done = run_with("sys.modules['pygls'] = None", "lsp")
    assert done.returncode == 2 and 'needs the extra "lsp" (pygls); run: ' in done.stderr


@pytest.mark.parametrize(
    ("mark", "cure"),
    [
        ("uv-receipt.toml", "uv tool install --reinstall"),
        ("pipx_metadata.json", "pipx reinstall annolint"),
        ("EXTERNALLY-MANAGED", "pipx install"),
    ],
)
def test_the_cure_fits_the_installation(monkeypatch, tmp_path, mark, cure):
    write(mark, "")
    monkeypatch.setattr(sys, "prefix", str(tmp_path))
    monkeypatch.setattr(sys, "base_prefix", str(tmp_path))
    monkeypatch.setattr(requirements.sysconfig, "get_path", lambda name: str(tmp_path))
    assert f"run: {cure}" in requirements.missing_package(ModuleNotFoundError(name="regex")).en


def test_every_dependency_can_be_named():
    required = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]["dependencies"]
    assert {re.match(r"[\w-]+", line)[0] for line in required} == set(requirements.PACKAGES.values())


def test_a_missing_package_is_named_when_a_built_in_rule_needs_it():
    arguments = ["check", str(SAMPLES["cabocha"]), "--no-cache"]
    assert run_with("", *arguments).returncode == 0  # the compiled rules are in the cache from here on
    done = run_with("sys.modules['jsonschema'] = None", *arguments)
    assert done.returncode == 2 and "missing or damaged (jsonschema)" in done.stderr
    assert "AttributeError" not in done.stderr
