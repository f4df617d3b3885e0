"""SARIF, rdjson and GitLab reports, read as the tools that take them would."""

import os
import re
from pathlib import Path

import pytest

from tests.helpers import CASES, EXAMPLES, git, sentence, write
from validator.reports import sarif

BROKEN = sentence("a-1").replace("* -1D", "* 7D")
FIXABLE = {
    "one-line.gda": "<gda><su>雨だ<seg>。</seg></su></gda>\n",
    "lines.gda": "<gda>\n<su>雨だ\n</su>。</gda>\n",
    "first-line.knp": "\n" + sentence("a-1"),
    "blank.knp": sentence("a-1").replace("* -1D", "\n* -1D"),
    "reading.knp": sentence("a-1", "𠮷田", "バス").replace("バス あ", "バス バス"),
    "joined.knp": sentence("a-1") + "\ufeff" + sentence("a-2").replace("* -1D", "\ufeff* -1P"),
    "eos.cabocha": "* 0 -1D 0/0\n雨\t名詞\n",
}
each_storage = pytest.mark.parametrize(
    ("mark", "ending"), [("", "\n"), ("\ufeff", "\n"), ("\ufeff", "\r\n")], ids=ascii
)


def results(cli, *arguments):
    return cli("check", "--format", "sarif", *arguments).json["runs"][0]["results"]


def after_our_own_fix(cli, path):
    before = path.read_bytes()
    cli("check", "--unsafe-fixes", path)
    assert path.read_bytes() != before
    return path.read_bytes()


@each_storage
@pytest.mark.parametrize("name", FIXABLE)
def test_one_rdjson_suggestion_is_the_whole_fix(cli, name, mark, ending):
    path = write(name, mark + FIXABLE[name].replace("\n", ending))
    ((suggestion,),) = (found["suggestions"] for found in cli("check", "--format", "rdjson").json["diagnostics"])
    data = path.read_bytes()
    starts = [0, *(match.end() for match in re.finditer(b"\n", data))]
    start, end = (starts[at["line"] - 1] + at["column"] - 1 for at in suggestion["range"].values())
    assert data[:start] + suggestion["text"].encode() + data[end:] == after_our_own_fix(cli, path)


@each_storage
@pytest.mark.parametrize("name", [name for name in FIXABLE if name != "joined.knp"])
def test_a_sarif_fix_gives_what_ours_does(cli, name, mark, ending):
    text = FIXABLE[name].replace("\n", ending)
    path = write(name, mark + text)
    (result,) = results(cli)
    starts = [0, *(match.end() for match in re.finditer("\n", text))]
    edits = []
    for replacement in result["fixes"][0]["artifactChanges"][0]["replacements"]:
        region = replacement["deletedRegion"]
        start, end = (starts[region[f"{side}Line"] - 1] + region[f"{side}Column"] - 1 for side in ("start", "end"))
        edits.append((start, end, replacement["insertedContent"]["text"]))
    for start, end, inserted in sorted(edits, reverse=True):
        text = text[:start] + inserted + text[end:]
    assert (mark + text).encode() == after_our_own_fix(cli, path)


def test_rdjson_suggests_no_utf8_for_a_file_in_another_encoding(cli):
    write("a.knp", ("\n" + sentence("a-1", "バス").replace(" あ ", " バス ")).encode("cp932"))
    found = cli("check", "--format", "rdjson").json["diagnostics"]
    assert [len(one["suggestions"]) for one in found] == [1, 0]


def test_sarif_stays_within_the_limit_with_errors_first(cli, monkeypatch):
    monkeypatch.setattr(sarif, "MAX_RESULTS", 4)
    write("a.knp", "\n" * 5 + sentence("b-1"))
    write("z.knp", BROKEN)
    result = cli("check", "--format", "sarif")
    (run,) = result.json["runs"]
    assert [one["level"] for one in run["results"]] == ["error", "warning", "warning", "warning"]
    told = "leaves out 2 (0 errors and 2 warnings)"
    assert told in result.err and told in run["invocations"][0]["toolExecutionNotifications"][0]["message"]["text"]
    assert (result.status, run["properties"]["omitted"]) == (1, 2)
    assert told in cli("check", "--report", "sarif=r.sarif").err


def test_line_hashes_are_distinct_and_survive_other_edits(cli):
    text = sentence("a-1", "バス", "バス").replace(" あ ", " バス ")
    hashes = []
    for content in (text, sentence("a-0") + text + sentence("a-2")):
        write("a.knp", content)
        hashes.append([one["partialFingerprints"]["primaryLocationLineHash"] for one in results(cli)])
    assert hashes[0] == hashes[1] and len(set(hashes[0])) == 2


def paths_in(cli, *arguments):
    return (
        results(cli, *arguments)[0]["locations"][0]["physicalLocation"]["artifactLocation"]["uri"],
        cli("check", "--format", "gitlab", *arguments).json[0]["location"]["path"],
        re.search("file=(.*?),", cli("check", "--format", "github", *arguments).out)[1],
        cli("check", "--format", "rdjson", *arguments).json["diagnostics"][0]["location"]["path"],
    )


def test_paths_start_at_the_files_own_repository_but_for_reviewdog(cli, monkeypatch):
    write("outer/co/data/a.knp", BROKEN)
    assert paths_in(cli, "outer") == ("outer/co/data/a.knp",) * 4
    for folder in ("outer", "outer/co"):
        git("init", "-q", folder)
    os.symlink("outer/co/data", "link")
    for path in ("outer/co", "link", Path("outer/co/data/a.knp").absolute()):
        assert paths_in(cli, path) == (*("data/a.knp",) * 3, "outer/co/data/a.knp")
    monkeypatch.chdir("outer/co/data")
    assert paths_in(cli) == (*("data/a.knp",) * 3, "a.knp")


def test_a_link_that_leaves_the_repository_keeps_its_name(cli, monkeypatch):
    write("store/a.knp", BROKEN)
    git("init", "-q", "repo")
    os.symlink("../store/a.knp", "repo/b.knp")
    monkeypatch.chdir("repo")
    assert paths_in(cli) == ("b.knp",) * 4


def test_a_file_that_could_not_be_checked_is_named(cli):
    write("a.knp", sentence("a-1"))
    os.symlink("nowhere", "b.knp")
    (item,) = cli("check", "--format", "gitlab").json
    assert (item["location"], item["severity"]) == ({"path": "b.knp", "lines": {"begin": 1}}, "blocker")
    (item,) = cli("check", "--format", "rdjson").json["diagnostics"]
    assert (item["location"]["path"], item["severity"]) == ("b.knp", "ERROR")


def test_every_rdjson_position_of_a_public_file_has_its_column(cli):
    found = cli("check", CASES / "knp", CASES / "gda", EXAMPLES / "corpus", "--format", "rdjson").json["diagnostics"]
    readable = [one for one in found if not one["code"]["value"].startswith("file/")]
    assert readable and all("column" in at for one in readable for at in one["location"]["range"].values())
