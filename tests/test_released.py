"""What is released keeps working: names that programs use, and files that users stored."""

import json
import re
import shutil
from pathlib import Path

import pytest
import yaml

from tests.helpers import ROOT
from tools import surface
from validator import formats

RELEASED = ROOT / "tests" / "released"


def test_no_released_name_is_gone():
    pinned = set((RELEASED / "surface.txt").read_text(encoding="utf-8").splitlines())
    names = surface.names()
    names |= {name.replace(" takes *", " takes +") for name in names}  # any number of values includes one or more
    assert sorted(pinned - names) == []


def test_the_stored_files_of_the_first_release_open_whole(cli, monkeypatch):
    """That release wrote the baseline. Each entry is met again only if the configuration and rules still apply."""
    monkeypatch.chdir(RELEASED / "0.1.0")
    entries = json.loads(Path("baseline.json").read_bytes())["entries"]
    rules = ",".join({entry["rule"] for entry in entries})
    result = cli("check", "--format", "json", "--select", rules)
    summary = result.json["summary"]
    assert (result.status, summary["files"], summary["stale"]) == (0, 6, 0)
    assert summary["known"] == sum(entry["count"] for entry in entries)
    assert cli("test", "house.yaml", "opinion.yaml").status == 0
    assert "エラー[knp/reading]" in cli("check", "--no-baseline", "corpus/more.txt").out


@pytest.fixture
def second_release():
    """A project whose settings, baseline, reference, accepted findings and two review reports 0.2.0 wrote.

    The documents that the reference was counted from are not kept, so only the stored file can give their evidence.
    """
    shutil.copytree(RELEASED / "0.2.0", ".", dirs_exist_ok=True)


def without_wording(report):
    keys = ("path", "line", "column", "rule", "sentence", "layer", "documents")
    return [
        (*(found[key] for key in keys), [(other["path"], other["line"]) for other in found["related"]])
        for found in report["diagnostics"]
    ]


def test_the_baseline_of_the_second_release_matches_every_entry(cli, second_release):
    entries = json.loads(Path(".annolint-baseline.json").read_bytes())["entries"]
    check = ("check", "--format", "json", "--select", ",".join({entry["rule"] for entry in entries}))
    total, result = sum(entry["count"] for entry in entries), cli(*check)
    summary = result.json["summary"]
    assert (result.status, result.findings) == (0, [])
    assert (summary["files"], summary["known"], summary["stale"]) == (10, total, 0)
    assert len(cli(*check, "--no-baseline").findings) == total


def test_the_rule_sets_of_the_second_release_pass_their_examples(cli, second_release):
    result = cli("test", "house.yaml", "senses.yaml")
    assert (result.status, "3 passed" in result.out) == (0, True)


@pytest.mark.parametrize(("flags", "stored"), [([], "review.json"), (["--draft"], "review-draft.json")])
def test_the_reference_of_the_second_release_gives_the_same_review(cli, second_release, flags, stored):
    """The file is stale, so this is the review of the text that it holds."""
    expected = json.loads(Path(stored).read_bytes())
    result = cli("review", *flags, "--format", "json")
    assert (result.status, result.json["problems"], "counted again" in result.err) == (0, [], True)
    assert without_wording(result.json) == without_wording(expected)
    assert result.json["summary"]["known"] == expected["summary"]["known"]

    compared = {found["rule"] for found in expected["diagnostics"] if found["documents"]}
    assert compared >= {"knp-review/reading", "house/reading", "senses/one-sense"}
    alone = cli("review", *flags, "--format", "json", "--reference", "corpus")
    assert (alone.status, compared & {rule for _, _, rule in alone.findings}) == (0, set())


def test_the_accepted_file_of_the_second_release_hides_a_finding_for_each_line(cli, second_release):
    accepted, review = Path(".annolint-accepted.txt"), ("review", "--draft", "--format", "json")
    sentences = [line.partition("\t")[0] for line in accepted.read_text(encoding="utf-8").splitlines()[1:]]
    shown = cli(*review).json["diagnostics"]
    accepted.unlink()
    hidden = [found["sentence"] for found in cli(*review).json["diagnostics"] if found not in shown]
    assert sorted(hidden) == sentences != []


@pytest.mark.parametrize("hook", yaml.safe_load((ROOT / ".pre-commit-hooks.yaml").read_bytes()), ids=lambda h: h["id"])
def test_the_hook_is_given_every_extension(hook):
    for extension in (*formats.EXTENSIONS, *formats.SHARED_EXTENSIONS, *formats.COMPANION_EXTENSIONS):
        for name in (f"a{extension}", f"A{extension.upper()}", f"a{extension}.gz"):
            assert re.search(hook.get("files", ""), name), name
