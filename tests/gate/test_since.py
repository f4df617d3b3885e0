"""`--since`: only what an earlier commit did not have is new."""

import json
import os

import pytest

import validator
from tests.gate.corpus import OLD_FAULT, adopt, faulty, found, lines_found
from tests.helpers import commit, git, rel, sentence, write


def test_since_finds_what_an_edit_breaks_on_an_untouched_line(cli):
    git("init", "-q")
    pointer = sentence("a-3", "鳴く", rels=rel("猫", "a-2", 0))
    write("資料 1.knp", OLD_FAULT + sentence("a-2", "猫", "魚") + pointer)
    commit()
    assert lines_found(cli, "--since", "HEAD") == []
    git("mv", "資料 1.knp", "資料 2.knp")
    write("資料 2.knp", OLD_FAULT + sentence("a-2", "白", "猫", "魚") + pointer)
    write("new.knp", OLD_FAULT.replace("a-1", "n-1"))
    expected = [("new.knp", 4, "knp/reading"), ("資料 2.knp", 19, "knp/rel-moved")]
    assert lines_found(cli, "--since", "HEAD") == expected
    commit()
    assert lines_found(cli, "--since", "HEAD~1") == expected
    assert git("status", "--porcelain").stdout == ""


def test_since_explains_a_missing_commit(cli, monkeypatch, tmp_path):
    write("a.knp", OLD_FAULT)
    assert "needs a git repository" in cli("check", "--since", "HEAD").err
    git("init", "-q")
    commit()
    write("b.knp", sentence("b"))
    commit()
    assert cli("check", "--since=--output=x").err == 'error: --since: git has no commit "--output=x"\n'
    git("clone", "-q", "--depth", "1", tmp_path.as_uri(), "shallow")
    monkeypatch.chdir("shallow")
    result = cli("check", "--since", "HEAD~1")
    assert result.status == 2 and "shallow clone" in result.err


@pytest.mark.parametrize("ref", ["", " "])
def test_an_empty_since_is_refused(cli, adopted, ref):
    assert cli("check", "--since", ref).status == 2


@pytest.mark.parametrize("change", [os.remove, lambda path: write(path, sentence("d-1", "雪"))], ids=["delete", "edit"])
@pytest.mark.parametrize("config_is_tracked", [True, False])
def test_since_sees_the_neighbours_as_they_were(cli, change, config_is_tracked):
    git("init", "-q")
    write("s1.knp", sentence("d-1"))
    write("s2.knp", sentence("d-2", "降", rels=rel("雨", "d-1", 0)) + sentence("d-3", rels=rel("雨", "d-1", 5)))
    if not config_is_tracked:
        commit()
    write(".annolint.yaml", "options: {knp: {scope: directory}}")
    if config_is_tracked:
        commit()
    assert len(found(cli)) == 1 and found(cli, "--since", "HEAD") == []
    change("s1.knp")
    assert found(cli, "--since", "HEAD", "s2.knp") == found(cli, "--since", "HEAD") != []


def test_since_sees_through_links_and_marks_that_hide_an_edit(cli):
    git("init", "-q")
    write("raw/a.txt", faulty("a-1"))
    write("b.knp", sentence("b-1"))
    os.symlink("raw/a.txt", "a.knp")
    commit()
    assert found(cli, "--since", "HEAD") == []
    git("update-index", "--assume-unchanged", "b.knp")
    write("raw/a.txt", faulty("a-1") + faulty("a-2"))
    write("b.knp", faulty("b-1"))
    assert found(cli, "--since", "HEAD") == [("a.knp", "knp/reading"), ("b.knp", "knp/reading")]


def test_since_takes_the_commit_with_its_own_settings(cli, monkeypatch):
    write("shared.yaml", "rules: {knp/root-type: error}")
    monkeypatch.chdir(write("repository/a.knp", faulty("a-1").replace("* -1D", "* -1P")).parent)
    git("init", "-q")
    write(".annolint.yaml", "extends: [../shared.yaml]\nrules: {knp/reading: off}")
    commit()
    write(".annolint.yaml", "extends: [../shared.yaml]")
    assert found(cli, "--since", "HEAD") == [("a.knp", "knp/reading")]
    write(".annolint.yaml", "broken: [")
    commit()
    write(".annolint.yaml", "extends: [../shared.yaml]")
    assert found(cli, "--since", "HEAD") == []


def test_since_never_takes_a_file_outside_git_for_old(cli, monkeypatch):
    write("disk/a.knp", faulty("a-1"))
    monkeypatch.chdir(write("repository/b.knp", faulty("b-1")).parent)
    git("init", "-q")
    os.symlink("../disk", "data")
    commit()
    assert found(cli, "--since", "HEAD") == [("data/a.knp", "knp/reading")]


def test_one_old_finding_does_not_hide_two_through_the_baseline_and_the_commit(cli):
    git("init", "-q")
    write("a.knp", OLD_FAULT)
    adopt(cli)
    commit()
    write("a.knp", sentence("a-1", "バス", "バス").replace(" あ ", " バス "))
    assert lines_found(cli, "--since", "HEAD") == [("a.knp", 7, "knp/reading")]


def test_the_commit_is_not_checked_if_the_baseline_knows_every_finding(cli, adopted, monkeypatch):
    monkeypatch.delattr("validator.gate.earlier.match")
    assert found(cli, "--since", "HEAD") == []


def test_an_entry_of_version_1_and_the_commit_do_not_each_hide_one_of_two_like_findings(cli):
    git("init", "-q")
    write("a.knp", sentence("a-1", "バス", "バス").replace(" あ ", " ア ").replace(" ア ", " あ ", 1))
    (old,) = validator.check_paths("a.knp")
    entry = {"path": "a.knp", "sentence": "a-1", "rule": old.rule, "fingerprint": old.fingerprint, "count": 1}
    write("known.json", json.dumps({"version": 1, "entries": [entry]}))
    commit()
    write("a.knp", sentence("a-1", "バス", "バス").replace(" あ ", " ア "))
    assert lines_found(cli, "--baseline", "known.json", "--since", "HEAD") == [("a.knp", 4, "knp/reading")]


def test_a_sparse_checkout_is_compared_with_the_same_part_of_the_commit(cli):
    git("init", "-q")
    for name in ("here", "absent"):
        write(f"{name}/a.knp", faulty(f"{name}-1"))
    adopt(cli)
    commit()
    git("sparse-checkout", "set", "here")
    assert found(cli, "here/a.knp") == found(cli, "--no-baseline", "--since", "HEAD") == []
    write("here/copy.knp", faulty("absent-1"))
    assert found(cli) == found(cli, "--no-baseline", "--since", "HEAD") == [("here/copy.knp", "knp/reading")]
