"""What is old stays old, and nothing else: moves, conflicts, upgrades and earlier commits."""

import json
import os
from pathlib import Path

import pytest

from tests.helpers import ROOT, commit, git, rel, sentence, write
from validator.gate import releases

BASELINE = ".annolint-baseline.json"
CONFIG = f"baseline: {BASELINE}\nstrict: true\n"
GDA = '<gda><su><n bogus="1">雨</n>だ。</su></gda>\n'


def faulty(sid):
    return sentence(sid, "バス").replace(" あ ", " バス ")


def found(cli, *arguments):
    result = cli("check", "--format", "json", *arguments)
    assert result.status != 2, result.err
    return [(path, rule) for path, _, rule in result.findings]


def entries():
    return [entry["path"] for entry in json.loads(Path(BASELINE).read_bytes())["entries"]]


@pytest.fixture
def adopted(cli):
    git("init", "-q", "-b", "main")
    write(".annolint.yaml", CONFIG)
    write("a.knp", faulty("a-1") + faulty("a-2") + sentence("a-3"))
    write("b.knp", faulty("b-1"))
    write("c.gda", GDA)
    write("clean.gda", GDA.replace(' bogus="1"', ""))
    assert cli("baseline").status == 0
    commit()


@pytest.fixture(params=[[], ["--no-baseline", "--since", "HEAD"]], ids=["baseline", "since"])
def against(request, adopted):
    return request.param


def test_an_entry_follows_a_moved_file_and_a_new_fault_there_is_new(cli, against):
    os.renames("a.knp", "done/x.knp")
    os.renames("c.gda", "done/y.gda")
    assert found(cli, *against) == found(cli, *against, "done/x.knp") == found(cli, *against, "done/y.gda") == []
    write("done/x.knp", faulty("a-1") + faulty("a-2") + faulty("a-3"))
    write("done/y.gda", GDA.replace("<su>", '<su other="1">'))
    assert [path for path, _ in found(cli, *against)] == ["done/x.knp", "done/y.gda"]


def test_an_entry_follows_its_sentence_out_of_a_file(cli, against):
    write("a.knp", faulty("a-1"))
    write("b.knp", faulty("b-1") + faulty("a-2"))
    assert found(cli, *against) == found(cli, *against, "b.knp") == []


def test_a_copy_is_new(cli, against):
    write("copy.gda", GDA)
    assert [path for path, _ in found(cli, *against, "copy.gda")] == ["copy.gda"]
    os.rename("c.gda", "moved.gda")
    assert len(found(cli, *against)) == len(found(cli, *against, "copy.gda")) == 1
    write("copy.knp", faulty("b-1"))
    write("b.knp", sentence("b-1"))
    assert ("copy.knp", "knp/reading") in found(cli, *against)


@pytest.mark.parametrize("leave", [os.remove, lambda path: write(path, "<gda><su>雪だ。</su></gda>")])
def test_a_spent_entry_does_not_excuse_the_same_fault_in_another_file(cli, against, leave):
    leave("c.gda")
    write("clean.gda", GDA)
    assert [path for path, _ in found(cli, *against)] == ["clean.gda"]


def test_pruning_writes_the_new_path(cli, adopted):
    os.rename("b.knp", "z.knp")
    assert cli("check", "--format", "json").json["summary"]["stale"] == 0
    assert "Removed 0 " in cli("baseline", "--prune").out
    assert entries() == ["a.knp", "a.knp", "c.gda", "z.knp"]


@pytest.mark.parametrize("style", ["merge", "diff3"])
def test_pruning_resolves_a_conflict_and_admits_nothing(cli, adopted, style):
    git("checkout", "-q", "-b", "topic")
    os.remove("c.gda")
    cli("baseline", "--prune")
    commit()
    git("checkout", "-q", "main")
    write("b.knp", sentence("b-1"))
    cli("baseline", "--prune")
    commit()
    assert git("-c", f"merge.conflictStyle={style}", "merge", "topic", check=False).returncode == 1
    write("b.knp", faulty("b-1"))  # pruned on one side, so it must not come back
    for command in ("check", "baseline"):
        result = cli(command)
        assert result.status == 2 and "merge conflict; `annolint baseline --prune`" in result.err
    assert "Resolved the conflict" in cli("baseline", "--prune").out
    assert (entries(), found(cli)) == (["a.knp", "a.knp"], [("b.knp", "knp/reading")])


def test_after_an_upgrade_only_new_rules_are_admitted(cli, adopted, monkeypatch, tmp_path_factory):
    had = (ROOT / "rules" / "releases" / "0.1.0.txt").read_text().replace("knp/root-type\n", "")
    monkeypatch.setattr(releases, "_FOLDER", write(tmp_path_factory.mktemp("releases") / "0.1.0.txt", had).parent)
    stored = json.loads(Path(BASELINE).read_bytes())
    write(BASELINE, json.dumps({"version": 1, "entries": stored["entries"]}))
    write(
        "house.yaml",
        "{set: house, format: knp, rules: [{id: x, given: morpheme, assert: morpheme.surface != '雪', message: x}]}",
    )
    write(".annolint.yaml", f"{CONFIG}rule_sets: [house.yaml]")
    write("new.knp", faulty("n-1") + sentence("n-2", "雪").replace("* -1D", "* -1P"))
    cli("baseline", "--prune")
    assert "`annolint baseline --new-rules`" in cli("check").err
    assert "Admitted 1 finding" in cli("baseline", "--new-rules").out
    assert found(cli) == [("new.knp", "knp/reading"), ("new.knp", "house/x")]
    write("later.knp", sentence("l-1").replace("* -1D", "* -1P"))
    assert "Admitted 0 findings" in cli("baseline", "--new-rules").out


def test_the_last_release_is_listed_with_all_its_rules():
    pinned = (ROOT / "tests" / "released" / "surface.txt").read_text(encoding="utf-8").splitlines()
    ids = {line.split()[1] for line in pinned if line.startswith("rule ")}
    assert ids.isdisjoint(releases.rules_added_since("0.2.0", releases.Catalog()))
    assert {"cabocha/misspelt-namespace", "knp/rel-target"} & releases.rules_added_since(
        "0.1.0", releases.Catalog()
    ) == {"cabocha/misspelt-namespace"}


def test_a_strict_run_says_that_warnings_fail_it(cli):
    write("a.knp", faulty("a-1"))
    assert "fails for its warnings" not in cli("check").out
    cli("init")
    result = cli("check")
    assert result.status == 1 and "fails for its warnings" in result.out


def test_the_summary_counts_damaged_sentences_that_no_finding_names(cli):
    write("a.knp", sentence("a-1", "猫", "魚").replace("* 1D", "* x") + sentence("a-2"))
    shown = cli("check", "--format", "json")
    assert shown.json["summary"]["skipped"] == 0
    ((_, _, rule),) = shown.findings
    assert "skipped 1 damaged sentence" in cli("check", "--ignore", rule).out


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


def test_a_release_that_is_listed_has_no_new_rules(monkeypatch):
    monkeypatch.setattr(releases, "_FOLDER", write("releases/9.txt", releases.listing(releases.Catalog())).parent)
    assert releases.rules_added_since("9", releases.Catalog()) == set()
