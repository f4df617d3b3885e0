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

from tests.gate.corpus import adopt, faulty, found
from tests.helpers import ANNOLINT, CASES, EXAMPLES, ROOT, commit, git, rel, require, sentence, write

PRE_COMMIT = [sys.executable, "-m", "pre_commit"]
DOCUMENTED = yaml.safe_load((ROOT / "docs" / "adopting.md").read_text(encoding="utf-8").split("```")[1][4:])


@pytest.fixture(autouse=True)
def _own_pre_commit_home(tmp_path_factory, monkeypatch):
    monkeypatch.setenv("PRE_COMMIT_HOME", str(tmp_path_factory.mktemp("pre-commit")))


def install_hook(hook_id):
    """The published hook, but run from this environment instead of a new one."""
    (hook,) = [one for one in yaml.safe_load((ROOT / ".pre-commit-hooks.yaml").read_bytes()) if one["id"] == hook_id]
    hook |= {"language": "system", "entry": hook["entry"].replace("annolint", " ".join(ANNOLINT), 1)}
    write(".pre-commit-config.yaml", json.dumps(DOCUMENTED | {"repos": [{"repo": "local", "hooks": [hook]}]}))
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


@pytest.mark.parametrize("conflict", [True, False])
@pytest.mark.parametrize("in_worktree", [True, False])
def test_a_merge_is_checked_whole(cli, monkeypatch, conflict, in_worktree):
    monkeypatch.chdir(write("main/knp/a.knp", sentence("a-1")).parent.parent)
    git("init", "-q", "-b", "main")
    install_hook("annolint")
    adopt(cli)
    commit()
    git("checkout", "-q", "-b", "side")
    write("knp/b.knp", faulty("b-1"))
    write("knp/a.knp", sentence("a-1", "雪" if conflict else "雨"))
    commit()
    git("checkout", "-q", "main")
    if in_worktree:
        git("worktree", "add", "-q", "-b", "other", "../other")
        monkeypatch.chdir("../other")
    write("knp/a.knp", sentence("a-1", "雲"))
    commit()
    merge = git("merge", "side", "-m", "merge", check=False)
    assert merge.returncode == 1 and ("knp/b.knp:4" in merge.stderr) != conflict
    write("knp/a.knp", sentence("a-1", "雲"))
    status, output = try_commit()
    assert (status, "knp/b.knp:4" in output) == (1, True)
    write("knp/b.knp", sentence("b-1"))
    assert try_commit()[0] == 0


@pytest.mark.parametrize("change", ["renamed", "added"])
@pytest.mark.parametrize("folder", ["knp", "data"])
def test_a_renamed_or_new_folder_does_not_blind_the_hook(cli, change, folder):
    git("init", "-q")
    write("knp/a.knp", sentence("a-1"))
    adopt(cli)
    os.rename("knp", "data") if change == "renamed" else None
    write("data/b.knp", sentence("b-1"))
    commit()
    write(f"{folder}/c.knp", sentence("b-1"))
    git("add", "-A")
    assert found(cli, "--hook", f"{folder}/c.knp") == [(f"{folder}/c.knp", "knp/sid-duplicate")]


def test_an_old_copy_outside_the_corpus_folders_stops_no_commit(cli):
    git("init", "-q")
    write(".annolint.yaml", "corpus: [knp]")
    for folder in ("knp", "drafts"):
        write(f"{folder}/a.knp", sentence("a-1"))
    commit()
    write("knp/a.knp", sentence("a-1", "雪"))
    git("add", "-A")
    assert found(cli, "--hook", "knp/a.knp") == []


def test_another_owners_checkout_gets_gits_reason(cli, monkeypatch):
    git("init", "-q")
    write("a.knp", sentence("a-1"))
    write(".batch/b.knp", faulty("b-1"))
    commit()
    monkeypatch.setenv("GIT_TEST_ASSUME_DIFFERENT_OWNER", "1")
    monkeypatch.setenv("GIT_CONFIG_GLOBAL", os.devnull)
    monkeypatch.setenv("GIT_CONFIG_NOSYSTEM", "1")
    for flags in (["--hook", "a.knp"], ["--since", "HEAD"]):
        result = cli("check", *flags)
        assert (result.status, "safe.directory" in result.err) == (2, True)
    assert ".batch: this hidden folder was skipped" in cli("check").err


@pytest.mark.parametrize("depth", [[], ["--depth", "1"]], ids=["full", "shallow"])
def test_from_ref_compares_as_pre_commit_does(monkeypatch, tmp_path, depth):
    """Main has since repaired a neighbour. That is not this branch's fault, if git can tell where it started."""
    monkeypatch.chdir(write("origin/.annolint.yaml", "options: {knp: {scope: directory}}").parent)
    git("init", "-q", "-b", "main")
    write("a.knp", sentence("a-1").replace("* -1D", "* 7D"))
    commit()
    git("checkout", "-q", "-b", "topic")
    write("b.knp", sentence("b-1"))
    commit()
    git("checkout", "-q", "main")
    write("c.txt" if depth else "a.knp", sentence("a-1"))
    commit()
    git("clone", "-q", *depth, "--no-single-branch", "-b", "topic", (tmp_path / "origin").as_uri(), "../ci")
    monkeypatch.chdir("../ci")
    install_hook("annolint")
    git("add", "-A")
    run = [*PRE_COMMIT, "run", "--from-ref", "origin/main", "--to-ref", "HEAD"]
    assert subprocess.run(run).returncode == 0
    write("b.knp", sentence("b-1").replace("* -1D", "* 7D"))
    commit()
    done = subprocess.run(run, capture_output=True, encoding="utf-8")
    assert (done.returncode, "--> b.knp" in done.stdout, "--> a.knp" in done.stdout) == (1, True, False)


def test_pre_commits_batches_report_a_finding_once():
    git("init", "-q")
    install_hook("annolint")
    write(".annolint.yaml", "options: {knp: {scope: directory}}")
    write("s1.knp", sentence("d-1"))
    write("s2.knp", sentence("d-2", "降", rels=rel("雨", "d-1", 0)))
    commit()
    os.remove("s1.knp")
    count = 2_000 if sys.platform == "win32" else 700  # more than fits on one command line
    for number in range(count):
        name = f"{number:04}" + "x" * (20 if sys.platform == "win32" else 200)
        write(f"new/{name}.knp", sentence(f"n{number % (count - 1)}-1"))
    for _ in ("the first attempt", "the same again"):
        status, output = try_commit()
        assert (status, "earlier batch" in output) == (1, True)
        assert (output.count("[knp/rel-sid]"), output.count("[knp/sid-duplicate]")) == (1, 1)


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
    assert status == 1 and "knp/rel-moved" in output and "dep-type-agree" not in output
    commit("split")
    since = cli("check", "--since", "HEAD~1", "--no-baseline", "--format", "json")
    alone = cli("check", "--format", "json").findings
    assert since.status == 1 and since.findings == [(name, line, "knp/rel-moved") for name, line, _ in alone]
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
    installed = Path("env").glob("lib/*/site-packages/validator/bundled/schemas/*.json")
    assert {one.name for one in installed} == {one.name for one in (ROOT / "schemas").glob("*.json")} != set()
    told = subprocess.run(["env/bin/annolint", "lsp"], capture_output=True, text=True).stderr
    assert 'needs the extra "lsp"' in told and told.endswith(" pygls\n")
    assert os.path.abspath("env/bin/python") in told, "the cure installs into this very environment"
