"""The baseline: recording, matching, pruning, conflicts and upgrades."""

import json
import os
from pathlib import Path

import jsonschema
import pytest

from tests.gate.corpus import BASELINE, CONFIG, OLD_FAULT, adopt, entries, faulty, found, lines_found
from tests.helpers import ROOT, commit, git, sentence, write
from validator.config.setup import Request, Setup
from validator.engine import RunOptions, collect
from validator.gate import baseline, releases
from validator.gate.known import KnownFindings
from validator.gate.moves import Moves


def test_a_baseline_survives_moves_language_and_folder(cli, monkeypatch):
    write("knp/a.knp", OLD_FAULT)
    adopt(cli)
    jsonschema.validate(
        json.loads(Path(BASELINE).read_bytes()), json.loads((ROOT / "schemas" / "baseline.schema.json").read_bytes())
    )
    write("knp/a.knp", sentence("a-0") + OLD_FAULT)
    monkeypatch.chdir("knp")
    result = cli("check", "--lang", "ja", "--strict", "--format", "json")
    assert (result.status, result.findings, result.json["summary"]["known"]) == (0, [], 1)
    assert len(lines_found(cli, "--no-baseline")) == 1


def test_a_second_identical_fault_is_new(cli):
    write("a.knp", OLD_FAULT)
    adopt(cli)
    write("a.knp", sentence("a-1", "バス", "バス").replace(" あ ", " バス "))
    assert lines_found(cli) == [("a.knp", 7, "knp/reading")]


def test_pruning_admits_nothing_and_keeps_what_was_not_checked(cli):
    for name in "abc":
        write(f"{name}.knp", OLD_FAULT.replace("a-1", name))
    adopt(cli)
    write("a.knp", sentence("a").replace("* -1D", "* -1P"))
    Path("b.knp").unlink()
    stale = [
        cli("check", "--format", "json", *flags).json["summary"]["stale"]
        for flags in ([], ["c.knp"], ["--select", "knp/root-type"])
    ]
    assert stale == [2, 0, 0]
    assert "Removed 1 " in cli("baseline", "--prune", "a.knp").out
    assert "Removed 1 " in cli("baseline", "--prune").out
    assert [entry["path"] for entry in json.loads(Path(BASELINE).read_bytes())["entries"]] == ["c.knp"]
    assert lines_found(cli) == [("a.knp", 2, "knp/root-type")]


def test_a_baseline_of_version_1_still_applies(cli):
    """Users store these fingerprints. A change to a node's `baseline_text` that breaks this test needs a migration."""
    result = cli(
        "check", ROOT / "tests" / "cases", "--baseline", ROOT / "tests" / "baseline-v1.json", "--format", "json"
    )
    assert {rule for _, _, rule in result.findings} <= {
        "file/encoding",
        "cabocha/not-lattice",
        "gda/root",
        "gda/tag-mismatch",
        "gda/xml-syntax",
    }
    assert result.json["summary"]["stale"] == 0


@pytest.mark.parametrize(
    ("text", "told"),
    [("{", "not valid JSON"), ('{"version": 9}', "newer annolint"), ("[]", "not an annolint baseline")],
)
def test_a_bad_baseline_fails_and_is_not_overwritten(cli, text, told):
    write("a.knp", OLD_FAULT)
    write("b.json", text)
    assert told in cli("check", "--baseline", "b.json").err
    assert (cli("baseline", "--output", "b.json").status, Path("b.json").read_text()) == (2, text)


def test_an_unread_file_is_never_an_old_finding(cli):
    write("a.gda", "<gda>")
    assert cli("baseline", "--output", "b.json").status == cli("check", "--baseline", "b.json").status == 1


def test_corpus_rules_see_the_rest_but_report_on_named_files(cli):
    write(".annolint.yaml", f"corpus: [knp]\nbaseline: {BASELINE}")
    write("knp/m.knp", OLD_FAULT)
    write("knp/a.knp", sentence("a-1"))
    assert lines_found(cli, "knp/a.knp") == [("knp/a.knp", 1, "knp/sid-duplicate")]
    cli("baseline")
    assert lines_found(cli, "knp/a.knp") == lines_found(cli, "knp/m.knp") == []
    write("knp/b.knp", sentence("a-1"))
    assert lines_found(cli, "knp/b.knp") == [("knp/b.knp", 1, "knp/sid-duplicate")]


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
    since_the_first = releases.rules_added_since("0.1.0", releases.Catalog())
    assert "cabocha/misspelt-namespace" in since_the_first and "knp/rel-target" not in since_the_first


def test_a_release_that_is_listed_has_no_new_rules(monkeypatch):
    monkeypatch.setattr(releases, "_FOLDER", write("releases/9.txt", releases.listing(releases.Catalog())).parent)
    assert releases.rules_added_since("9", releases.Catalog()) == set()


def write_version_1():
    """Record today's findings as 0.2.0 did."""
    each = (
        {"path": one.path, "sentence": one.sentence or "", "rule": one.rule, "fingerprint": one.fingerprint, "count": 1}
        for one in collect(Setup(Request()), ["."], RunOptions()).new()
    )
    lines = ",\n".join(json.dumps(entry, ensure_ascii=False) for entry in each)
    write(BASELINE, f'{{"version": 1, "release": "0.2.0", "entries": [\n{lines}\n]}}\n')


def versions():
    return [
        (entry["path"], 2 if "text" in entry else 1) for entry in json.loads(Path(BASELINE).read_bytes())["entries"]
    ]


def test_pruning_rewrites_the_old_entries_that_it_meets(cli, adopted):
    write_version_1()
    os.rename("b.knp", "z.knp")
    write("new.knp", faulty("n-1"))
    assert found(cli) == [("new.knp", "knp/reading")]
    assert "Removed 0 " in cli("baseline", "--prune", "a.knp", "new.knp").out
    assert versions() == [("a.knp", 2), ("a.knp", 2), ("c.gda", 1), ("z.knp", 1)]
    assert json.loads(Path(BASELINE).read_bytes())["version"] == 2
    assert "Removed 0 " in cli("baseline", "--prune").out
    assert ({version for _, version in versions()}, found(cli)) == ({2}, [("new.knp", "knp/reading")])


def test_an_old_entry_hides_one_finding(cli, adopted):
    write("b.knp", sentence("b-1", "バス", "バス").replace(" あ ", " ばす ", 1).replace(" あ ", " バス "))
    write_version_1()
    write("b.knp", sentence("b-1", "バス", "バス").replace(" あ ", " バス "))
    assert len(found(cli)) == 1
    setup, options = Setup(Request()), RunOptions()
    known = KnownFindings(setup, ".", baseline.load(BASELINE).counts)
    findings = collect(setup, ["b.knp"], options).matchable
    assert known.match(findings, Moves(known, setup, ["b.knp"], options), first={1}) == {1}
    cli("baseline", "--prune")
    assert len(found(cli)) == 1


@pytest.mark.parametrize("paths", [[], ["b.knp"]])
def test_pruning_resolves_a_conflict_between_versions(cli, adopted, paths):
    write_version_1()
    commit()
    git("checkout", "-q", "-b", "topic")
    write("b.knp", sentence("b-1"))
    write_version_1()
    commit()
    git("checkout", "-q", "main")
    cli("baseline", "--prune")
    commit()
    assert git("merge", "topic", check=False).returncode == 1
    write("b.knp", faulty("b-1"))
    assert "Resolved the conflict" in cli("baseline", "--prune", *paths).out
    assert (versions(), found(cli)) == ([("a.knp", 2), ("a.knp", 2), ("c.gda", 2)], [("b.knp", "knp/reading")])


def test_a_file_that_is_not_checked_out_is_not_gone(cli):
    git("init", "-q")
    write("knp/a/a.knp", sentence("a-1"))
    write("knp/b/b.knp", faulty("b-1") + sentence("a-1"))
    adopt(cli)
    commit()
    whole = Path(BASELINE).read_bytes()
    git("sparse-checkout", "set", "knp/a")
    assert entries() == ["*", "knp/b/b.knp"] and not os.path.exists("knp/b")
    assert cli("check", "--format", "json").json["summary"]["stale"] == 0
    for flags in (["--prune"], []):
        assert (cli("baseline", *flags).status, Path(BASELINE).read_bytes()) == (0, whole)
    write("knp/a/copy.knp", faulty("b-1"))
    assert found(cli) == found(cli, "--no-baseline", "--since", "HEAD") == [("knp/a/copy.knp", "knp/reading")]
