"""The samples and commands in the docs work as written."""

import os
import re
import runpy
import shlex
import shutil
import subprocess
import sys
import venv

import pytest

from tests.helpers import EXAMPLES, ROOT, write
from validator.config.catalog import builtin_sets
from validator.limits import Limits

PAGES = {page.name: page.read_text(encoding="utf-8") for page in [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))]}


def blocks(page, language):
    return re.findall(rf"(?ms)^```{language}\n(.*?)^```", PAGES[page])


@pytest.fixture(autouse=True)
def examples():
    shutil.copytree(EXAMPLES, "examples")


@pytest.mark.parametrize("page", PAGES)
def test_links_lead_somewhere(page):
    folder = ROOT if page == "README.md" else ROOT / "docs"
    for target, anchor in re.findall(r"]\(([\w./-]+)(?:#([^)]*))?\)", PAGES[page]):
        assert (folder / target).exists(), target
        if anchor:
            headings = re.findall(r"(?m)^#+ (.*)", (folder / target).read_text(encoding="utf-8"))
            assert anchor in [re.sub(r"[^\w -]", "", heading).lower().replace(" ", "-") for heading in headings]


@pytest.mark.parametrize("text", blocks("configuration.md", "yaml") + blocks("limits.md", "yaml"))
def test_configurations_load(cli, text):
    write(".annolint.yaml", text)
    assert cli("check", "examples/corpus").status == 1


@pytest.mark.parametrize("text", blocks("writing-rules.md", "yaml"))
def test_rule_sets_pass_their_examples(cli, text):
    result = cli("test", write("rules.yaml", text))
    assert result.status == 0, result.out + result.err


@pytest.mark.parametrize(
    "command", re.findall(r"(?m)^    (?:annolint|python3 run.py) (check examples/.*)", "".join(PAGES.values()))
)
def test_commands_find_the_faults_in_the_examples(cli, command):
    write("house.yaml", blocks("writing-rules.md", "yaml")[0])
    assert cli(*shlex.split(command)).status == 1


@pytest.mark.parametrize(("page", "language"), [("README.md", "en"), ("guide.ja.md", "ja")])
def test_the_sample_output_is_real(cli, page, language):
    assert blocks(page, "text")[0] in cli("check", "examples/corpus", "--lang", language).out


def test_the_library_sample(capsys):
    exec(blocks("usage.md", "python")[0])
    assert "17 75 knp/rel-target" in capsys.readouterr().out


def test_the_table_of_limits():
    stated = re.findall(r"(?m)^\| `(\w+)` \| ([0-9,]+) \|", PAGES["limits.md"])
    assert {name: int(value.replace(",", "")) for name, value in stated} == Limits()._asdict()


@pytest.mark.parametrize("name", ["gda", "csj"])
def test_the_list_of_inferred_rules(name):
    section = PAGES["formats.md"].split(f"\n## {name.upper()}\n")[1].split("\n## ")[0]
    listed = re.findall("`(.+?)`", "".join(re.findall(r"(?m)^- `.*", section)))
    rules = [rule for rule_set in builtin_sets(name) for rule in rule_set.rules]
    assert {f"{name}/{rule}" for rule in listed} == {rule.id for rule in rules if "inferred" in repr(rule.source)}


def test_the_list_of_inferred_rules_of_namespaces():
    section = PAGES["formats.md"].split("\n## Extended CaboCha\n")[1].split("\n## ")[0]
    rules = [rule for rule_set in builtin_sets("cabocha") for rule in rule_set.rules if "inferred" in repr(rule.source)]
    assert set(re.findall(r"(?m)^\| `(.+?)`", section)) == {rule.id.partition("/")[2] for rule in rules}
    assert {rule.severity for rule in rules} == {"warning"}


CHECK, TEST = (shlex.split(line) for line in re.findall(r"(?m)^    python3 (run.py .*)", PAGES["README.md"])[:2])


def test_ci_runs_the_test_command_of_the_readme():
    assert (ROOT / ".ci" / "run").read_text(encoding="utf-8").splitlines()[-1] == f"python3 {shlex.join(TEST)}"


def test_the_two_commands_of_the_readme_work_in_a_new_copy(may_install, monkeypatch):
    shutil.copytree(ROOT, "a clone", ignore=shutil.ignore_patterns(".*", "__pycache__"))
    monkeypatch.chdir("a clone")
    monkeypatch.delenv("PYTHONPATH")
    monkeypatch.delenv("ANNOLINT_VENV", raising=False)
    checked = subprocess.run([sys.executable, *CHECK], capture_output=True, encoding="utf-8")
    assert (checked.returncode, blocks("README.md", "text")[0] in checked.stdout) == (1, True), checked.stderr
    tested = subprocess.run([sys.executable, *TEST, "tests/model"], capture_output=True, encoding="utf-8")
    assert (tested.returncode, " passed" in tested.stdout) == (0, True), tested.stderr


FAKE_PIP = """\
import os, sys
if "install" in sys.argv:
    print("pip:", *sys.argv[sys.argv.index("--editable") + 1 :])
    sys.exit(int(os.environ["PIP_STATUS"]))
"""


@pytest.fixture
def script(monkeypatch):
    """Runs a copy of run.py beside an environment in which pip, pytest and annolint only print their arguments."""
    shutil.copy(ROOT / "run.py", ".")
    write("pyproject.toml", "")
    venv.create(".venv", symlinks=sys.platform != "win32")
    write("fakes/pip.py", FAKE_PIP)
    for name in ("pytest", "validator"):
        write(f"fakes/{name}.py", f"import sys; print('{name}', *sys.argv[1:]); sys.exit(7)")
    monkeypatch.setenv("PYTHONPATH", os.path.abspath("fakes"))
    monkeypatch.delenv("ANNOLINT_VENV", raising=False)

    def run(*arguments, pip_status=0):
        monkeypatch.setenv("PIP_STATUS", str(pip_status))
        done = subprocess.run([sys.executable, "run.py", *arguments], capture_output=True, text=True)
        return done.returncode, done.stdout.strip(), re.findall(r"(?m)^pip: (.*)", done.stderr)

    return run


def test_run_py_installs_only_what_is_missing_and_passes_the_status_on(script):
    assert script("check", "a.knp") == (7, "validator check a.knp", ["."])
    assert script("test", "house.yaml") == (7, "validator test house.yaml", [])
    assert script("pytest", "-x") == (7, "pytest -x", [".[test]"])
    assert script("check")[2] == script("pytest")[2] == []
    write("pyproject.toml", "# edited")
    assert script("pytest")[2] == [".[test]"]


def test_run_py_recovers_from_a_failed_or_interrupted_install(script):
    script("check")
    assert script("pytest", pip_status=1) == (2, "", [".[test]"])
    assert script("check") == (7, "validator check", [])
    assert script("pytest", pip_status=137)[0] == 2
    assert script("check") == (7, "validator check", [". --force-reinstall"])
    assert script("check")[2] == []


def test_run_py_says_what_to_install_if_there_is_no_pip(script, capfd):
    for name in ("pip", "ensurepip"):
        write(f"fakes/{name}.py", "raise SystemExit(1)")
    assert subprocess.call([sys.executable, "run.py", "check"]) == 2
    assert "apt install python3-venv" in capfd.readouterr().err


def test_run_py_names_too_old_a_python(monkeypatch, capsys):
    with monkeypatch.context() as patch, pytest.raises(SystemExit, match="2"):
        patch.setattr(sys, "version_info", (3, 9, 0))
        runpy.run_path(str(ROOT / "run.py"))
    assert "needs Python 3.11 or later" in capsys.readouterr().err
