"""Baselines, `--since`, ignore comments and `init`."""

import json
from pathlib import Path

import jsonschema
import pytest

import validator
from tests.helpers import EXAMPLES, ROOT, check, commit, git, rel, rules_of, sample_text, sentence, underlined, write

OLD_FAULT = sentence("a-1", "バス").replace(" あ ", " バス ")
BASELINE = ".annolint-baseline.json"


def found(cli, *arguments):
    return cli("check", "--format", "json", *arguments).findings


def adopt(cli):
    assert cli("init").status == cli("baseline").status == 0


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
    assert len(found(cli, "--no-baseline")) == 1


def test_a_second_identical_fault_is_new(cli):
    write("a.knp", OLD_FAULT)
    adopt(cli)
    write("a.knp", sentence("a-1", "バス", "バス").replace(" あ ", " バス "))
    assert found(cli) == [("a.knp", 7, "knp/reading")]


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
    assert found(cli) == [("a.knp", 2, "knp/root-type")]


def test_a_baseline_of_version_1_still_applies(cli):
    """Users store these fingerprints. A change to a node's `anchor` that breaks this test needs a migration."""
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
    assert found(cli, "knp/a.knp") == [("knp/a.knp", 1, "knp/sid-duplicate")]
    cli("baseline")
    assert found(cli, "knp/a.knp") == found(cli, "knp/m.knp") == []
    write("knp/b.knp", sentence("a-1"))
    assert found(cli, "knp/b.knp") == [("knp/b.knp", 1, "knp/sid-duplicate")]


def test_since_finds_what_an_edit_breaks_on_an_untouched_line(cli):
    git("init", "-q")
    pointer = sentence("a-3", "鳴く", rels=rel("猫", "a-2", 0))
    write("資料 1.knp", OLD_FAULT + sentence("a-2", "猫", "魚") + pointer)
    commit()
    assert found(cli, "--since", "HEAD") == []
    git("mv", "資料 1.knp", "資料 2.knp")
    write("資料 2.knp", OLD_FAULT + sentence("a-2", "白", "猫", "魚") + pointer)
    write("new.knp", OLD_FAULT.replace("a-1", "n-1"))
    expected = [("new.knp", 4, "knp/reading"), ("資料 2.knp", 19, "knp/rel-target")]
    assert found(cli, "--since", "HEAD") == expected
    commit()
    assert found(cli, "--since", "HEAD~1") == expected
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


@pytest.mark.parametrize(
    ("name", "old", "new"),
    [
        ("knp", "MEMO:\n* 3D", "MEMO:確認済 annolint-ignore: {} 理由あり\n* 3D"),
        ("knp", 'id="2"/>\n寄った', 'id="2"/><memo text="annolint-ignore: {}"/>\n寄った'),
        ("cabocha", "* 0 2D", "## annolint-ignore: {}\n* 0 2D"),
        ("gda", "<p>", "<!-- annolint-ignore: {} -->\n<p>"),
    ],
)
def test_ignore_comments(name, old, new):
    text = sample_text(name)
    silenced, *rest = rules_of(check(text))
    assert rules_of(check(text.replace(old, new.format(silenced)))) == rest
    idle = {"knp": "knp/dep-cycle", "cabocha": "cabocha/label", "gda": "gda/nesting"}[name]
    (unused,) = [one for one in check(text.replace(old, new.format(f"{silenced}, {idle}"))) if one.rule not in rest]
    assert (unused.rule, underlined(unused)) == ("file/unused-ignore", idle)


def test_an_ignore_covers_only_its_sentence():
    text = OLD_FAULT.replace("a-1", "a-1 MEMO:annolint-ignore: reading, knp/readng") + OLD_FAULT.replace("a-1", "a-2")
    assert [(one.line, one.rule, one.help) for one in check(text)] == [
        (1, "file/unused-ignore", 'did you mean "knp/reading"?'),
        (9, "knp/reading", None),
    ]


def test_init_describes_the_corpus_and_overwrites_nothing(cli):
    copula = "EOS", "で で だ 判定詞 4 * 0 判定詞 25 デアル列基本形 19\nEOS"
    write("資料/a.knp", sentence("a-1").replace(*copula).replace("\n", "\r\n").encode("cp932"))
    write("xml/b.gda", (EXAMPLES / "corpus" / "day3.gda").read_bytes())
    result = cli("init")
    written = Path(".annolint.yaml").read_text(encoding="utf-8")
    for part in ('corpus: ["xml", "資料"]', "edition: tool", "# file/house-encoding", "gda 1"):
        assert part in written
    assert "id: annolint" in result.out and "runs-on" in result.out
    assert validator.check_paths(".").problems == []
    write(".annolint.yaml", "lang: en")
    assert "left alone" in cli("init").out
    assert Path(".annolint.yaml").read_text() == "lang: en"
