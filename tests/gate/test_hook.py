"""The hooks with the real pre-commit, the action's script, and installing outside the checkout."""

import json
import os
import shutil
import subprocess
import sys
import venv
from pathlib import Path

import pytest
import yaml

from tests.helpers import ANNOLINT, CASES, EXAMPLES, ROOT, commit, git, rel, require, sentence, write

PRE_COMMIT = [sys.executable, "-m", "pre_commit"]


@pytest.fixture(autouse=True)
def _own_pre_commit_home(tmp_path_factory, monkeypatch):
    monkeypatch.setenv("PRE_COMMIT_HOME", str(tmp_path_factory.mktemp("pre-commit")))


def install_hook(hook_id):
    """The published hook, but run from this environment instead of a new one."""
    (hook,) = [one for one in yaml.safe_load((ROOT / ".pre-commit-hooks.yaml").read_bytes()) if one["id"] == hook_id]
    hook |= {"language": "system", "entry": hook["entry"].replace("annolint", " ".join(ANNOLINT), 1)}
    write(".pre-commit-config.yaml", json.dumps({"repos": [{"repo": "local", "hooks": [hook]}]}))
    subprocess.run([*PRE_COMMIT, "install"], check=True, capture_output=True)


def try_commit():
    git("add", "-A")
    done = git("commit", "-m", "change", check=False)
    return done.returncode, done.stdout + done.stderr


@pytest.fixture
def published(tmp_path_factory, monkeypatch):
    """A git repository of this working tree."""
    folder = tmp_path_factory.mktemp("published") / "annolint"
    shutil.copytree(ROOT, folder, ignore=shutil.ignore_patterns(".*venv", ".git", ".*_cache", "__pycache__", "tests"))
    with monkeypatch.context() as patch:
        patch.chdir(folder)
        git("init", "-q")
        commit()
    monkeypatch.delenv("PYTHONPATH")
    return folder


def test_the_hook_sees_the_corpus_and_all_formats():
    subprocess.run([*PRE_COMMIT, "validate-manifest", ROOT / ".pre-commit-hooks.yaml"], check=True)
    git("init", "-q")
    install_hook("annolint")
    write(".annolint.yaml", "corpus: [資料]")
    write("資料/猫 1.knp", sentence("a-1"))
    write("pom.xml", "<project/>")
    shutil.copytree(CASES / "csj" / "ok-triple", "資料/講演")
    assert try_commit()[0] == 0
    write("資料/いぬ.KNP", sentence("a-1").encode("utf-16"))
    write("資料/b.gda", (EXAMPLES / "corpus" / "day3.gda").read_bytes())
    write("資料/c.cabocha", (CASES / "cabocha" / "head-range.cabocha").read_bytes())
    (trn,) = Path("資料/講演").glob("*.trn")
    trn.write_bytes(trn.read_bytes().replace("今日".encode("cp932"), "明日".encode("cp932")))
    status, output = try_commit()
    assert status == 1
    for told in (
        "already used at 資料/猫 1.knp:1",
        "gda/opr-on-wrapper",
        "cabocha/head-range",
        "csj/trn-text",
        "Found 4 errors",
    ):
        assert told in output


def test_the_hook_stops_what_a_commit_breaks_elsewhere(cli):
    git("init", "-q")
    install_hook("annolint")
    config = "options: {knp: {scope: directory}}\nrule_sets: [house.yaml]\n"
    write(".annolint.yaml", config)
    write("house.yaml", "set: house\nformat: knp\n")
    write("s1.knp", sentence("d-1"))
    write("s2.knp", sentence("d-2", "降", rels=rel("雨", "d-1", 0)) + sentence("d-3").replace("* -1D", "* 7D"))
    commit()
    for change, told in (
        (lambda: os.remove("s1.knp"), "knp/rel-sid"),
        (lambda: write("s1.knp", sentence("d-1", "雪")), "knp/rel-target"),
        (lambda: write(".annolint.yaml", "rule: {}"), 'unknown key "rule"'),
        (lambda: write("house.yaml", "set: [house"), "not valid YAML"),
        (lambda: os.remove("house.yaml"), "house.yaml"),
        (lambda: write(".annolint.yaml", config + "rules: {file/bom: {severity: error, bom: true}}"), "file/bom"),
        (lambda: write("-draft.knp", sentence("e-1").replace("* -1D", "* 1X")), "--> -draft.knp"),
    ):
        change()
        status, output = try_commit()
        assert (status, told in output, "d-3" in output) == (1, True, False), output
        git("reset", "-q", "--hard")
    write("c.knp.txt", sentence("c-1"))
    assert "c.knp.txt: passed over" in try_commit()[1]
    git("rm", "-q", "--cached", "s1.knp")
    assert git("commit", "-m", "still on the disk, but not in the commit", check=False).returncode == 1
    git("reset", "-q", "--hard")
    write("s1.knp", sentence("d-1", "雨", "雲"))
    assert try_commit()[0] == 0, "an old fault in a file that was not touched stops nothing"


def test_a_new_maintainer_s_gate(cli):
    git("init", "-q")
    install_hook("annolint")
    warned = sentence("a-1", "バス").replace(" あ ", " バス ")
    write("knp/a.knp", warned)
    status, output = try_commit()
    assert (status, "Passed" in output, "warning[knp/reading]" in output) == (0, True, True)
    assert cli("init").status == cli("baseline").status == try_commit()[0] == 0
    git("mv", "knp/a.knp", "knp/b.knp")
    assert try_commit()[0] == 0
    write("knp/c.knp", warned.replace("a-1", "c-1"))
    status, output = try_commit()
    assert status == 1 and "fails for its warnings" in output
    git("reset", "-q", "--hard")
    os.remove(".annolint-baseline.json")
    assert try_commit()[0] == 1


def test_the_fix_hook():
    git("init", "-q")
    install_hook("annolint-fix")
    path = write("猫.knp", sentence("a-1").replace("* -1D", "* -1P"))
    assert "files were modified" in try_commit()[1]
    assert (path.read_text(encoding="utf-8"), try_commit()[0]) == (sentence("a-1"), 0)


def test_the_wikipedia_corpus_adopts_the_gate(cli, wikipedia):
    shutil.copytree(wikipedia / "knp", "knp")
    git("init", "-q")
    assert cli("init").status == cli("baseline").status == 0
    install_hook("annolint")
    commit("adopt")
    assert cli("check", "--strict").status == 0

    # Split the first phrase of a file that has old findings too, mend the heads, and forget the ids.
    path = Path("knp/wiki0001/wiki00010681.knp")
    before = path.read_text(encoding="utf-8").split("\n")
    sid, end = before[0].split()[1][5:], before.index("EOS")
    lines = [*before[:2], "+ 0D", "大 だい 大 名詞 6 普通名詞 1 * 0 * 0 NIL", *before[2:]]
    for index, line in enumerate(lines[: end + 2]):
        if line.startswith("+ ") and not line.startswith("+ -1"):
            head, label = line[2:].split(" ")[0][:-1], line[2:].split(" ")[0][-1]
            lines[index] = line.replace(f"+ {head}{label}", f"+ {int(head) + 1}{label}", 1)
    write(path, "\n".join(lines))
    status, output = try_commit()
    assert status == 1 and "knp/rel-target" in output and "dep-type-agree" not in output
    commit("split")
    since = cli("check", "--since", "HEAD~1", "--no-baseline", "--format", "json")
    assert since.status == 1 and since.findings == cli("check", "--format", "json").findings
    assert all(name == path.as_posix() and f'sid="{sid}"' in lines[line - 1] for name, line, _ in since.findings)

    marker = f'sid="{sid}" id="'
    first, *rest = "\n".join(lines).split(marker)
    write(
        path,
        marker.join([first, *(f"{int(part.partition(chr(34))[0]) + 1}{part[part.index(chr(34)) :]}" for part in rest)]),
    )
    assert try_commit()[0] == 0
    assert cli("check", "--since", "HEAD~2", "--no-baseline", "--strict").status == cli("check", "--strict").status == 0


def test_the_action_script(tmp_path):
    require(shutil.which("bash"), "bash")
    step = yaml.safe_load((ROOT / "action.yml").read_bytes())["runs"]["steps"][-1]
    write("my data/a.knp", (EXAMPLES / "corpus" / "day1.knp").read_bytes())
    os.symlink(ROOT, "annolint")
    inputs = {
        "PYTHON": sys.executable,
        "PATHS": "my data\n",
        "SINCE": "",
        "SARIF": "r.sarif",
        "ARGS": "--select knp/reading\n--strict\n",
    }
    assert inputs.keys() == step["env"].keys()
    done = subprocess.run(
        ["bash", "-e", "-c", step["run"]],
        env=os.environ | inputs | {"RUNNER_TEMP": str(tmp_path)},
        capture_output=True,
        text=True,
    )
    assert (done.returncode, done.stdout.count("::warning file=my data/a.knp")) == (1, 1)
    assert Path("r.sarif").exists()


def test_pre_commit_installs_the_hook_itself(may_install, published):
    git("init", "-q")
    write("猫.knp", (EXAMPLES / "corpus" / "day1.knp").read_bytes())
    git("add", "-A")
    done = subprocess.run(
        [*PRE_COMMIT, "try-repo", published, "annolint", "--all-files"], capture_output=True, text=True
    )
    assert (done.returncode, "--> 猫.knp:17:75" in done.stdout) == (1, True)


@pytest.mark.parametrize("source", ["wheel", "git"])
def test_installed_outside_the_checkout(may_install, published, source):
    requirement = f"git+{published.as_uri()}"
    if source == "wheel":
        subprocess.run([sys.executable, "-m", "build", "--outdir", "dist", published], check=True, capture_output=True)
        (requirement,) = Path("dist").glob("*.whl")
    venv.create("env")
    subprocess.run(
        [sys.executable, "-m", "pip", "--python", "env/bin/python", "install", "-q", requirement],
        check=True,
        capture_output=True,
    )
    shutil.rmtree(published)
    done = subprocess.run(
        ["env/bin/annolint", "check", EXAMPLES / "corpus", "--format", "html", "--output", "r.html"],
        capture_output=True,
        text=True,
    )
    assert (done.returncode, "Found 3 errors and 3 warnings in 4 files." in done.stdout) == (1, True)
    assert len(list(Path("env").glob("lib/*/site-packages/validator/bundled/schemas/*.json"))) == 4
    told = subprocess.run(["env/bin/annolint", "lsp"], capture_output=True, text=True).stderr
    assert 'needs the extra "lsp"' in told and told.endswith(" pygls\n")
    assert os.path.abspath("env/bin/python") in told, "the cure installs into this very environment"
