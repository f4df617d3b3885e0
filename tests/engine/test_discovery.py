"""Every file under a named path ends as checked, excluded, passed over or failed, and has one identity."""

import os
import re
import shutil
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import validator
from tests.helpers import CASES, EXAMPLES, commit, git, rel, rules_of, sample_text, sentence, write
from validator import git as git_service

LFS_POINTER = f"version https://git-lfs.github.com/spec/v1\noid sha256:{1:064}\nsize 99\n"


def broken(sid):
    return sentence(sid).replace("* -1D", "* 7D")


def listed_statuses(cli, *arguments):
    rows = [line.split("\t") for line in cli("check", "--list-files", *arguments).out.splitlines()]
    assert all(why for _, _, why in rows)
    return {path: state for state, path, _ in rows}


def without_git(monkeypatch):
    def refuse(*_, **__):
        raise git_service.GitFailed("dubious ownership")

    monkeypatch.setattr(git_service, "ask", refuse)


def test_every_file_has_a_status(cli):
    git("init", "-q")
    write(".annolint.yaml", "exclude: [drafts/]")
    write(".gitignore", "build/\n")
    shutil.copytree(CASES / "csj" / "ok-triple", "talk")
    for number, name in enumerate(["a.knp", "drafts/deep/b.knp", "build/c.knp", ".venv/d.knp", "e.knp.txt"]):
        write(name, sentence(f"s-{number}"))
    write("pom.xml", "<project/>")
    write("pointer.knp", LFS_POINTER)
    os.symlink("a.knp", "alias.knp")
    os.symlink("gone", "dead.knp")
    assert listed_statuses(cli) == {
        **dict.fromkeys(["a.knp", "alias.knp", *(path.as_posix() for path in Path("talk").iterdir())], "checked"),
        **dict.fromkeys(["drafts/deep/b.knp", "build/c.knp"], "excluded"),
        **dict.fromkeys([".venv/d.knp", "e.knp.txt", "pom.xml", ".annolint.yaml", ".gitignore"], "passed-over"),
        **dict.fromkeys(["pointer.knp", "dead.knp"], "failed"),
    }
    statuses = [cli("check", "--list-files", path).status for path in ("a.knp", "pointer.knp", "dead.knp")]
    assert statuses == [0, 1, 2]
    assert cli("check", "--list-files", "--format", "json", "a.knp").json[0]["why"] == "as KNP"


def test_tracked_files_are_always_checked():
    git("init", "-q")
    write(".gitignore", "*.knp\nbuild/\n")
    tracked = [".hidden/deep/a.knp", "b.knp", "build/c.knp"]
    for name in [*tracked, "build/d.knp", ".other/e.knp"]:
        write(name, sentence(name))
    git("add", "-f", *tracked)
    assert validator.check_paths(".").paths == tracked


def test_a_submodule_has_its_own_ignores_and_an_empty_one_is_named(cli, monkeypatch, tmp_path):
    with monkeypatch.context() as patch:
        patch.chdir(write("sub/a.knp", broken("a-1")).parent)
        write(".gitignore", "junk.knp")
        git("init", "-q")
        commit()
    monkeypatch.chdir(write("main/b.knp", sentence("b-1")).parent)
    git("init", "-q")
    git("-c", "protocol.file.allow=always", "submodule", "add", "-q", str(tmp_path / "sub"), "corpus")
    commit()
    write("corpus/junk.knp", "junk")
    assert validator.check_paths(".").paths == ["b.knp", "corpus/a.knp"]
    assert cli("check", "--since", "HEAD").status == cli("check", "--since", "HEAD", "corpus").status == 0
    write("corpus/a.knp", broken("a-1") + broken("a-2"))
    assert cli("check", "--since", "HEAD", "--format", "json").findings == [("corpus/a.knp", 7, "knp/head-range")]
    git("submodule", "deinit", "-q", "-f", "corpus")
    assert "corpus: passed over: this submodule is empty" in cli("check").err


PIECES = ["*", "**", "a", "b", "*.knp", "x.knp", "[a-b]", "?", "[!x].knp", "\\x.knp"]
LINES = st.builds(
    lambda start, pieces, end: start + "/".join(pieces) + end,
    st.sampled_from(["", "", "!", "/", "!/"]),
    st.lists(st.sampled_from(PIECES), min_size=1, max_size=3),
    st.sampled_from(["", "", "/"]),
)


def test_patterns_mean_what_they_mean_to_git(cli, monkeypatch):
    """As ignores with git and without it, and as `exclude`, where a `!` line may bring back more than in git."""
    git("init", "-q")
    names = [f"{folder}{name}.knp" for folder in ("", "a/", "a/b/", "b/a/c/") for name in "xy"]
    for name in names:
        write(name, sentence(name))

    @given(st.lists(LINES, min_size=1, max_size=4))
    @settings(max_examples=60)
    def agree(lines):
        write(".gitignore", "\n".join(lines))
        kept = sorted({*names} - {*git("check-ignore", *names, check=False).stdout.split()})
        assert validator.check_paths(".").paths == kept
        with monkeypatch.context() as patch:
            without_git(patch)
            assert validator.check_paths(".").paths == kept
        write(".gitignore", "")
        config = write("exclude.yaml", "exclude:\n" + "".join(f"  - '{line}'\n" for line in lines))
        checked = validator.check_paths(".", config=config).paths
        assert checked == validator.check_paths(names, config=config).paths
        assert {*checked} >= {*kept} if any(line.startswith("!") for line in lines) else checked == kept

    agree()


def test_a_repository_that_git_refuses_says_what_was_skipped(cli, monkeypatch):
    git("init", "-q")
    write(".gitignore", "b.knp")
    write("a.knp", sentence("a-1"))
    write("b.knp", broken("b-1"))
    without_git(monkeypatch)
    assert "b.knp: skipped by .gitignore, as git could not say" in cli("check").err


@pytest.mark.parametrize(
    ("name", "content"),
    [
        ("c.knp.txt", broken("c-1")),
        ("deep/[済]parsed", broken("c-1")),
        ("utf16.txt", broken("c-1").encode("utf-16")),
        ("lattice.out", sample_text("cabocha")),
        ("b.xml", ""),
        ("b.xml", LFS_POINTER),
        ("b.xml", "<su>雨だ。</su></gda>\n"),
        ("b.xml", "<!-- memo ->\n<gda><su>雨だ。</su></gda>\n"),
    ],
)
def test_a_lookalike_is_named_with_a_setting_that_works(cli, name, content):
    write(name, content)
    nothing = cli("check")
    assert nothing.status == 2 and "nothing to check" in nothing.err and "`include: " in nothing.err
    write("a.knp", sentence("a-1"))
    result = cli("check")
    assert (result.status, result.err.count("\n")) == (0, 1) and f"note: {name}: " in result.err
    write(".annolint.yaml", re.search("`(include: .*)`", result.err)[1])
    result = cli("check", "--strict", "--format", "json")
    assert (result.status, result.err, {path for path, _, _ in result.findings}) == (1, "", {name})


def test_ordinary_files_draw_no_noise(cli):
    write("a.knp", sentence("a-1"))
    write("README.md", f"An example:\n\n```\n{sentence('a-1')}```\n")
    write("org/a.org", "# S-ID:a-1\n雨が降る。\n# S-ID:a-2\n雪だ。\n")
    others = {
        "LICENSE": "MIT",
        "pom.xml": "<project/>",
        "index.html": "",
        "id/train.id": "a\n",
        "a.bin": bytes(range(256)),
    }
    for name, content in others.items():
        write(name, content)
    cli("check", EXAMPLES / "corpus", write("b.gda", "<gda bogus='1'><su>雨。</su></gda>"), "--output", "report.txt")
    os.remove("b.gda")
    assert (cli("check").status, cli("check").err) == (0, "")


def test_what_else_goes_unchecked_is_named(cli):
    write("a.knp", sentence("a-1"))
    write("A01F0001.trn", "%<SOT>\n")
    os.symlink("/not/mounted", "data")
    told = cli("check").err
    assert "data: passed over: this link leads nowhere" in told and "A01F0001.trn: skipped" in told


@pytest.mark.parametrize("severity", ["warning", "off"])
@pytest.mark.parametrize(
    ("name", "content"),
    [
        ("a.knp", LFS_POINTER),
        ("a.gda", "<gda>"),
        ("a.knp.gz", b"\x1f\x8bno"),
        ("a.cabocha", b"PK\x03\x04"),
        ("a.sdb", b"%PDF-"),
    ],
)
def test_an_unread_file_fails_whatever_the_severities(cli, name, content, severity):
    write(".annolint.yaml", f'rules: {{"*": {severity}}}')
    write(name, content)
    assert cli("check").status == (1 if severity == "warning" else 2)


def test_one_file_has_one_identity(cli, monkeypatch, tmp_path):
    monkeypatch.chdir(write("project/x.txt", "").parent)
    write(
        ".annolint.yaml",
        "rules: {knp/head-range: warning}\nexclude: [drafts/, data/old/]\n"
        "overrides: [{paths: [gold/**, data/], rules: {knp/head-range: error}}]",
    )
    for name in ("gold/a.knp", "drafts/b.knp", "../disk/c.knp", "../disk/old/d.knp", ".store/0f"):
        write(name, broken(name))
    links = {"../link": "project", "alias.knp": "gold/a.knp", "draft.knp": "drafts/b.knp", "data": "../disk"}
    for link, target in (links | {"gold/annexed.knp": "../.store/0f"}).items():
        os.symlink(target, link)
    report = validator.check_paths(".")
    assert [(one.path, one.severity) for one in report] == [
        (path, "error") for path in ("data/c.knp", "gold/a.knp", "gold/annexed.knp")
    ]
    for name in ("alias.knp", tmp_path / "link/gold/a.knp", "../link/gold", "../disk/c.knp", "gold/annexed.knp"):
        assert cli("check", name).status == 1, name
    for name in ("draft.knp", tmp_path / "link/drafts/b.knp", "../disk/old/d.knp", "data/old"):
        assert validator.check_paths(name).paths == [], name
    assert rules_of(validator.check_paths(["alias.knp", "../link/gold/a.knp"])) == ["knp/head-range"]


def test_brackets_and_a_leading_dash_are_part_of_a_name(cli):
    write("[済]a/x.knp", broken("a-1"))
    write("済a/y.knp", sentence("b-1"))
    write("-draft.knp", broken("c-1"))
    assert cli("check", "[済]a/*.knp").status == cli("check", "--hook", "-draft.knp").status == 1


@pytest.mark.parametrize("home", ["gold", ".kept"])
def test_a_link_in_another_folder_has_the_neighbours_of_its_file(cli, home):
    git("init", "-q")
    write(".annolint.yaml", "options: {knp: {scope: directory}}")
    write(f"{home}/s1.knp", sentence("d-1"))
    write(f"{home}/s2.knp", sentence("d-2", "降", rels=rel("雨", "d-1", 0)) + broken("d-3"))
    commit()
    os.mkdir("a")
    os.symlink(f"../{home}/s2.knp", "a/link.knp")
    git("add", "-A")
    assert cli("check", "a/link.knp", "--format", "json").findings == [(f"{home}/s2.knp", 7, "knp/head-range")]
    assert cli("check", "--hook").status == 0
    commit()
    assert cli("check", "--since", "HEAD").status == 0


EXCLUDABLE = ["sample.knp", "final/a.knp", "final/old/b.knp", "drafts/keep.knp", "drafts/new/c.knp", "drafts/old/d.knp"]


@pytest.mark.parametrize(
    ("exclude", "checked"),
    [
        (r'["*", "!final/**", "!sample.knp"]', "sample a b"),
        (r'["*", "!/final/*.knp"]', "a"),
        (r'["*", "!**/old/**"]', "b d"),
        (r'[drafts/, "!drafts/keep.knp"]', "sample a b keep"),
        (r'[drafts/, "!drafts/old/"]', "sample a b d"),
        (r'[old/, "!final/"]', "sample a b keep c"),
        (r'["!drafts/keep.knp", drafts/]', "sample a b"),
        (r'[drafts/, "!*.knp"]', "sample a b"),
        (r"['drafts\old']", "sample a b keep c"),
        (r"['.\drafts\']", "sample a b"),
        (r"['drafts\*.knp']", "sample a b c d"),
        (r"['drafts\**', '!drafts\keep.knp']", "sample a b keep"),
        (r'["drafts\new"]', "sample a b keep d"),
    ],
)
def test_exclude_lists_with_exceptions_and_backslashes(exclude, checked):
    for name in EXCLUDABLE:
        write(name, sentence(name))
    write(".annolint.yaml", f"exclude: {exclude}")
    for paths in (".", EXCLUDABLE):
        assert {Path(path).stem for path in validator.check_paths(paths).paths} == {*checked.split()}
