"""The report formats, and the commands that explain rules."""

import json
import os
import re
import subprocess
from pathlib import Path
from xml.etree import ElementTree

import jsonschema
import pytest

from tests.helpers import ANNOLINT, CASES, EXAMPLES, ROOT, git, rel, sentence, write
from validator import reports

FAULTY = sentence("a-1", "𠮷田", "家", rels=rel("𠮷田", "a-1", 0) + rel("家", "a-1", 0, "ヲ"))
HOSTILE = "\x1b[31m\r::error::x%0A##[group]</script><b>&{0}[a](b)|@x\x01\u202e"


@pytest.fixture
def faulty():
    write("猫 1.knp", FAULTY)


def test_text(cli, faulty):
    assert cli("check").out == (
        'error[knp/rel-target]: target "家" is not the content word of phrase 0 ("𠮷田")\n'
        " --> 猫 1.knp:6:73 (sentence a-1)\n"
        "  |\n"
        '6 | + -1D <rel type="ガ" target="𠮷田" sid="a-1" id="0"/><rel type="ヲ" target="家" sid="a-1" id="0"/>\n'
        f"  | {' ' * 76}^^\n"
        '  = help: "家" is phrase 1 (line 6); write id="1"\n'
        "  = note: the phrase that it names: line 3\n"
        "  = note: the phrase that it probably means: line 6\n\n"
        "Found 1 error and 0 warnings in 1 file.\n"
        "1 has a likely fix; preview with --diff --unsafe-fixes.\n"
    )


def test_statistics(cli):
    assert cli("check", CASES / "knp", "--statistics").out.splitlines()[0].split() == [
        "2",
        "knp/sid-duplicate",
        "error",
    ]


def test_json_follows_its_schema(cli):
    report = cli("check", EXAMPLES / "corpus", CASES / "csj" / "r-unmasked", "--format", "json", "--statistics").json
    jsonschema.validate(report, json.loads((ROOT / "schemas" / "report.schema.json").read_bytes()))
    assert report["summary"].items() >= {"files": 5, "errors": 4, "warnings": 3}.items()


def test_sarif(cli, faulty):
    (run,) = cli("check", "--format", "sarif").json["runs"]
    location = run["results"][0]["locations"][0]["physicalLocation"]
    assert location == {
        "artifactLocation": {"uri": "%E7%8C%AB%201.knp"},
        "region": {"startLine": 6, "startColumn": 73, "endLine": 6, "endColumn": 74},
    }
    assert run["columnKind"] == "unicodeCodePoints"
    assert "stale" in run["tool"]["driver"]["rules"][0]["help"]["text"]


def test_sarif_follows_the_standard(cli, corpora):
    schema = json.loads((corpora / "sarif" / "sarif-schema-2.1.0.json").read_bytes())
    jsonschema.Draft4Validator(schema).validate(cli("check", CASES, "missing.knp", "--format", "sarif").json)


def test_github_paths_start_at_the_repository(cli, monkeypatch):
    git("init", "-q")
    write("data/a,b.knp", FAULTY)
    monkeypatch.chdir("data")
    monkeypatch.setenv("GITHUB_STEP_SUMMARY", "summary.md")
    line = cli("check", "--format", "github").out.splitlines()[0]
    assert line.startswith(
        "::error file=data/a%2Cb.knp,line=6,endLine=6,col=73,endColumn=74,title=knp/rel-target::a,b.knp:6:73"
    )
    assert "| `knp/rel-target` | error | 1 |" in Path("summary.md").read_text(encoding="utf-8")


def test_gitlab_fingerprints_are_distinct_and_survive_moved_lines(cli):
    text = sentence("a-1", "バス", "バス").replace(" あ ", " バス ")
    prints = []
    for content in (text, sentence("a-0") + text):
        write("a.knp", content)
        prints.append([item["fingerprint"] for item in cli("check", "--format", "gitlab").json])
    assert prints[0] == prints[1] and len(set(prints[0])) == 2


def test_junit_and_rdjson(cli, faulty):
    write("clean.knp", sentence("b-1"))
    suites = ElementTree.fromstring(cli("check", "--format", "junit").out)
    assert [(case.get("name"), len(case)) for case in suites.iter("testcase")] == [
        ("clean.knp", 0),
        ("猫 1.knp:6:73 knp/rel-target", 1),
    ]
    (found,) = cli("check", "--format", "rdjson").json["diagnostics"]
    assert found["location"]["range"] == {"start": {"line": 6, "column": 82}, "end": {"line": 6, "column": 85}}
    assert found["suggestions"][0]["text"] == "1"


@pytest.mark.parametrize("name", reports.NAMES)
def test_corpus_text_stays_text(cli, name, monkeypatch):
    monkeypatch.setenv("GITHUB_STEP_SUMMARY", "summary.md")
    write("a.knp", sentence(f"a{HOSTILE}", "雨", rels=f'<rel type="ガ" target="{HOSTILE}"/>'))
    out = cli("check", "--format", name).out
    assert "rel-exophora" in out
    assert not re.search("[\x00-\x08\x0b-\x1f\u202e]|##\\[", out)
    assert len(re.findall(r"(?m)^\s*::", out)) == (name == "github")
    if name == "html":
        assert "<b>" not in out
    if name == "junit":
        ElementTree.fromstring(out)
    if name == "sarif":
        assert "{{0}}\\[a\\]" in json.loads(out)["runs"][0]["results"][0]["message"]["text"]
    if name == "github":
        assert "%250A" in out
        assert not re.search(r"<b>|\[a]|@x", Path("summary.md").read_text(encoding="utf-8"))


def test_one_run_prints_text_and_writes_files(cli, faulty):
    result = cli("check", "--format", "sarif", "--output", "out/r.sarif", "--report", "gitlab=r.json")
    assert result.out.startswith("error[knp/rel-target]")
    assert json.loads(Path("out/r.sarif").read_bytes())["version"] == "2.1.0"
    assert len(json.loads(Path("r.json").read_bytes())) == 1
    assert cli("check", "--output", "猫 1.knp").status == 2


def test_findings_beyond_the_limit_are_counted_and_errors_come_first(cli):
    write(".annolint.yaml", "limits: {diagnostics_per_file: 3}")
    write("a.knp", "\n" * 10 + FAULTY)
    report = cli("check", "--format", "json").json
    assert [found["severity"] for found in report["diagnostics"]] == ["warning", "warning", "error"]
    assert (report["summary"]["warnings"], report["summary"]["omitted"]) == (10, 8)
    assert "8 findings left out" in cli("check").out


def test_the_language_comes_from_flag_setting_or_locale(cli, faulty, monkeypatch):
    monkeypatch.delenv("ANNOLINT_LANG")
    monkeypatch.setenv("LC_ALL", "ja_JP.UTF-8")
    assert "の内容語ではありません" in cli("check").out
    assert "見つかりません" in cli("check", "missing.knp").err
    write(".annolint.yaml", "lang: en")
    assert "Found 1 error" in cli("check").out
    assert "エラー 1 件" in cli("check", "--lang", "ja").out


def test_output_never_fails_in_cp932(faulty):
    environment = os.environ | {"PYTHONIOENCODING": "cp932:strict"}
    text, as_json = (
        subprocess.run([*ANNOLINT, "check", "--lang", "ja", "--format", name], env=environment, capture_output=True)
        for name in ("text", "json")
    )
    assert (text.returncode, text.stderr) == (1, b"")
    assert "内容語" in text.stdout.decode("cp932")
    assert "𠮷田" in json.loads(as_json.stdout)["diagnostics"][0]["message"]


@pytest.mark.parametrize(("variables", "coloured"), [({}, True), ({"NO_COLOR": "1"}, False)])
def test_colour_and_progress_at_a_terminal(faulty, variables, coloured):
    ours, theirs = pytest.importorskip("pty", reason="needs a Unix terminal", exc_type=ImportError).openpty()
    script = (
        "from validator.cli import main, terminal as t; t._PROGRESS_DELAY = t._PROGRESS_INTERVAL = -1; main(['check'])"
    )
    subprocess.run(
        [ANNOLINT[0], "-c", script], stdout=theirs, stderr=theirs, env=os.environ | {"TERM": "xterm"} | variables
    )
    os.write(theirs, b"<end>")
    shown = b""
    while not shown.endswith(b"<end>"):  # a terminal passes its output on in pieces
        shown += os.read(ours, 10_000)
    os.close(ours)
    os.close(theirs)
    assert (b"\x1b[1;31merror" in shown) == coloured
    assert b"....]   0%" in shown


def test_rules_and_explain(cli):
    write(".annolint.yaml", "rules: {knp/dep-agree: off}")
    assert re.search(r"(?m)^knp/dep-agree +off +fix ", cli("rules").out)
    assert {rule["id"].partition("/")[0] for rule in cli("rules", "--format", "json").json} >= {
        "file",
        "knp",
        "bccwj-pas",
        "gda",
        "csj",
    }
    page = cli("explain", "rel-target", "--lang", "ja").out
    assert page.startswith("# knp/rel-target") and "オプション `match`" in page and "誤りの例" in page
    assert 'did you mean "knp/rel-target"' in cli("explain", "knp/rel-targe").err


def test_the_summary_counts_damaged_sentences_that_no_finding_names(cli):
    write("a.knp", sentence("a-1", "猫", "魚").replace("* 1D", "* x") + sentence("a-2"))
    shown = cli("check", "--format", "json")
    assert shown.json["summary"]["skipped"] == 0
    ((_, _, rule),) = shown.findings
    assert "skipped 1 damaged sentence" in cli("check", "--ignore", rule).out
