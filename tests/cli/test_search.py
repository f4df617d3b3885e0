"""`annolint search`, as its user types it."""

import json
import re
import shlex
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from tests.helpers import CASES, EXAMPLES, ROOT, SAMPLES, noun, rel, sentence, write
from validator import formats
from validator.engine.batch import pool
from validator.engine.inputs import parts

RAIN = 'morpheme.lemma == "雨"'
KINDS = [(name, kind.kind) for name in formats.NAMES for kind in formats.get(name).kinds]
MANUAL = (ROOT / "docs" / "search.md").read_text(encoding="utf-8")


@pytest.fixture
def corpus():
    write(".annolint.yaml", "options: {knp: {scope: directory}}")
    write("knp/a.knp", sentence("a-1", "朝", "雨", "夜"))
    write("knp/b.knp", sentence("b-1", "雨", rels=rel("朝", "a-1", 0, "時間")) + sentence("b-2", "雪"))


def test_hits_are_keywords_in_context_and_the_status_is_greps(cli, corpus):
    result = cli("search", "morpheme", RAIN, "knp/")
    assert result.out == "knp/a.knp:7  a-1  朝[雨]夜\nknp/b.knp:4  b-1    [雨]\n"
    assert (result.status, result.err) == (0, "Searched 2 files: 2 hits.\n")
    assert cli("search", "morpheme", 'morpheme.lemma == "霧"').status == 1
    missing = cli("search", "morpheme", RAIN, "knp", "gone.knp")
    assert (missing.status, missing.out) == (2, result.out)


@pytest.mark.parametrize(
    ("name", "kind", "expression", "shown"),
    [
        ("knp", "rel", 'rel.type == "ヲ"', 'day1-2  そこで古いポスターを[買った。]  <rel type="ヲ" target="ポスター"'),
        ("knp", "bunsetsu", "len(bunsetsu.phrases) > 1", "姉は駅前の[市立美術館に]寄った。"),
        ("cabocha", "segment", "segment.number == 1", "姉は月曜に[帰っ]た。"),
        ("gda", "element", 'element.text == "姉"', "[姉]が古い地図を広げた。"),
        ("csj", "row", 'row.plain == "地図"', "0001  えー[地図]を見ます"),
    ],
)
def test_every_format(cli, name, kind, expression, shown):
    assert shown in cli("search", kind, expression, SAMPLES[name]).out


def test_counts_come_commonest_first_and_rels_reach_other_files(cli, corpus):
    assert cli("search", "morpheme", "--count", "morpheme.lemma").out == "2\t雨\n1\t夜\n1\t朝\n1\t雪\n"
    assert cli("search", "morpheme", "--count", "morpheme.index, morpheme.next.lemma", RAIN).out == (
        "1\t0\tNone\n1\t1\t夜\n"
    )
    command = ("search", "rel", 'rel.type == "時間" and rel.phrase', "--count", "rel.phrase.tail.lemma")
    assert cli(*command).out == "1\t朝\n"
    assert cli(*command, "--format", "json").json["counts"] == [{"value": "朝", "count": 1}]


def test_json_and_html(cli, corpus):
    found = cli("search", "morpheme", RAIN, "--format", "json")
    assert found.findings == [("knp/a.knp", 7, "annolint/search"), ("knp/b.knp", 4, "annolint/search")]
    assert found.json.keys() == cli("check", "--format", "json").json.keys()
    assert cli("search", "morpheme", RAIN, "--output", "hits.html").status == 0
    page = re.search(r'id="data"[^>]*>(.*?)</script>', Path("hits.html").read_text(encoding="utf-8"), re.DOTALL)
    assert [bool(hit["picture"]) for hit in json.loads(page[1])["findings"]] == [True, True]
    assert cli("search", "morpheme", RAIN, "--output", "knp/a.knp").status == 2


def test_at_shows_each_node_of_the_line_once(cli, corpus):
    out = cli("search", "--at", "knp/b.knp:3").out
    assert re.findall(r"(?m)^knp\S+  (\w+):", out) == ["phrase", "rel"]
    assert re.search(r'rel\.type +"時間"\n', out) and re.search(r'rel\.phrase +<phrase "朝">\n', out)
    statuses = [cli("search", "--at", place).status for place in ("knp/b.knp:5", "knp/b.knp:99", "knp:1", "knp/b.knp")]
    assert statuses == [1, 2, 2, 2]


@pytest.mark.parametrize("name", formats.NAMES)
def test_at_works_on_every_line(cli, name):
    for line in range(1, SAMPLES[name].read_bytes().count(b"\n") + 1):
        assert cli("search", "--at", f"{SAMPLES[name]}:{line}").status < 2


@pytest.mark.parametrize("jobs", [1, 2])
def test_nothing_hides_a_hit(cli, monkeypatch, jobs):
    monkeypatch.setattr(pool, "BATCH_BYTES", 100)
    monkeypatch.setattr(parts, "LARGE_FILE", 1000)
    monkeypatch.setattr(parts, "PART_CHARACTERS", 200)
    ignoring = "MEMO:annolint-ignore: annolint/search\n* "
    write("a.knp", "".join(sentence(f"a{n}-1").replace("\n* ", f" {ignoring}") for n in range(40)))
    write(".annolint.yaml", "limits: {diagnostics_per_file: 2}\nbaseline: b.json\nrules: {'*': off}")
    cli("baseline")
    for _ in ("cold", "warm"):
        assert len(cli("search", "morpheme", RAIN, "--jobs", jobs).out.splitlines()) == 40
        assert cli("search", "morpheme", "--count", "morpheme.lemma", "--jobs", jobs).out == "40\t雨\n"
    assert len(cli("search", "file").out.splitlines()) == 1
    assert '"a39-1"' in cli("search", "--at", "a.knp:196").out
    assert "a39-1" in cli("search", "sentence", 'sentence.sid == "a39-1"', "--as-rule").out


@pytest.mark.parametrize(
    ("content", "status", "said"),
    [
        (sentence("c-1").replace(noun("雨"), "雨 あめ"), 0, "c.knp:1:1: could not be read in full"),
        (sentence("c-1", rels='<rel type="ガ" target=雨/>'), 0, "could not be read in full"),
        (b"PK\x03\x04", 2, "c.knp: cannot be read"),
    ],
)
def test_what_cannot_be_read_is_said(cli, corpus, content, status, said):
    write("knp/c.knp", content)
    for _ in ("cold", "warm"):
        result = cli("search", "morpheme", RAIN)
        assert result.status == status and said in result.err and "knp/a.knp:7" in result.out


def test_other_formats_are_named(cli, corpus):
    shutil.copy(SAMPLES["cabocha"], "c.cabocha")
    result = cli("search", "rel")
    assert result.status == 0 and 'c.cabocha: not searched: CaboCha has no "rel"' in result.err
    result = cli("search", "morpheme", "morpheme.pos_number == 6")
    assert result.status == 2 and result.out and "CaboCha files were not searched" in result.err
    assert cli("search", "rel", "true", "c.cabocha").status == 2


@pytest.mark.parametrize(
    ("words", "said"),
    [
        (['"雨" == morpheme.lema'], 'mean "lemma"?\n  | "雨" == morpheme.lema\n  |                  ^\n'),
        (["true", "--count", "morpheme.next"], "<count>:1:10: a node cannot be counted"),
        (["morpheme.lemma == 雨"], "a text needs quotes"),
        (['morpheme.lemma　== "雨"'], "<expression>:1:15: not a valid expression"),
        ([""], "empty"),
        (["morpheme.features[0]"], "knp/a.knp:4:1: the expression failed here"),
    ],
)
def test_errors_point_into_the_expression(cli, corpus, words, said):
    result = cli("search", "morpheme", *words)
    assert result.status == 2 and said in result.err


def test_the_compilers_notes_are_shown(cli, corpus):
    for _ in ("cold", "warm"):
        assert "note: <expression>:1:" in cli("search", "morpheme", 'morpheme.lemma == "雨" or "雪"').err


@pytest.mark.parametrize(
    ("expression", "words", "noted"),
    [
        ('morpheme.next.lemma == "雨"', "朝", True),
        ('morpheme.next.lemma != "雨"', "雨", True),
        ('not morpheme.next.lemma == "雨"', "雨夜", True),
        ('morpheme.next.next.lemma == "夜" or morpheme.lemma == "夜"', "朝夜", True),
        ('any(m.previous.lemma == "朝" for m in morpheme.phrase.morphemes)', "雨", True),
        ('len(morpheme.sentence.date) > 0 or "x" in morpheme.sentence.date or int(morpheme.lemma) > 1', "", True),
        ('morpheme.next and morpheme.next.lemma == "雨"', "朝", False),
        ('morpheme.next is None or morpheme.next.lemma == "雨"', "朝夜", False),
    ],
)
def test_a_test_through_none_is_false_in_the_search_and_in_its_rule(cli, corpus, expression, words, noted):
    result = cli("search", "morpheme", expression, "knp/a.knp")
    assert "".join(re.findall(r"\[(.)]", result.out)) == words and result.status == (not words)
    assert ("counts as false" in result.err) == noted and result.err.count("note:") == result.err.count("as false")
    cli("search", "morpheme", expression, "knp/a.knp", "--as-rule", "--output", "rule.yaml")
    assert cli("test", "rule.yaml").status == 0
    checked = cli("check", "knp/a.knp", "--rules", "rule.yaml", "--select", "search", "--format", "json")
    assert checked.err == "" and "".join(hit["message"][10] for hit in checked.json["diagnostics"]) == words


@pytest.mark.parametrize(("name", "kind"), KINDS)
def test_every_kind_gives_a_rule_that_passes_its_test(cli, name, kind):
    assert (listed := cli("search", kind, "true", SAMPLES[name])).status < 2
    written = cli("search", kind, "true", SAMPLES[name], "--as-rule")
    assert cli("test", write("rule.yaml", written.out)).status == 0
    assert listed.status or "invalid:" in written.out


def test_the_example_has_the_sentences_that_the_hit_needs(cli):
    write("a.knp", sentence("a-1", "霧") + sentence("a-2", "朝") + sentence("a-3", rels=rel("朝", "a-2", 0)))
    rule = cli("search", "rel", "rel.phrase and rel.type != ': #'", "--as-rule").out
    assert re.findall(r"S-ID:(\S+)", rule) == ["a-2", "a-3"] and cli("test", write("r.yaml", rule)).status == 0


@pytest.mark.parametrize(
    "words",
    [
        ["search", "morpheme", 'morpheme.lemma == "Ａ　ー"'],
        ["ｓｅａｒｃｈ　ｍｏｒｐｈｅｍｅ", 'morpheme.lemma == "Ａ　ー"', "ーーｊｏｂｓ　１"],
        ['search　morpheme　morpheme.lemma == "Ａ　ー"', "a.knp"],
        ["--lang", "ja", "search", "morpheme", "--no-cache", '"　" in morpheme.lemma', "a.knp"],
        ["search", "morpheme", "--count", '"Ａ　ー" if morpheme.lemma == "Ａ　ー" else ""'],
        ["search", "morpheme", '--count="Ａ　ー" if morpheme.lemma == "Ａ　ー" else ""'],
    ],
)
def test_full_width_characters_in_an_expression_are_kept(cli, words):
    write("a.knp", sentence("a-1", "Ａ　ー"))
    result = cli(*words)
    assert result.status == 0 and "Ａ　ー" in result.out


def test_a_private_talk_shows_no_word(cli, tmp_path, monkeypatch):
    monkeypatch.setenv("ANNOLINT_CACHE_DIR", str(tmp_path / "cache"))
    talk = shutil.copy(CASES / "csj" / "r-unmasked" / "A01M0093.sdb", ".")
    rows = [line.split("\t") for line in Path(talk).read_bytes().decode("cp932").splitlines()]
    secrets = {word for row in rows for word in row[7:10] if len(word) > 1 and not word.isascii()}
    commands = [
        ["row", "true", *more]
        for more in ([], ["--format", "json"], ["--format", "html"], ["--count", "row.lemma, [row.reading], row.pos"])
    ]
    commands += [["row", "true", "--count", "row.lemma", "--format", "json"], ["row", '{"a": 1}[row.lemma]']]
    commands += [["row", "true", "--as-rule", "--show-private"], ["field"], ["line"]]
    commands += [["--at", f"{talk}:{line}"] for line in range(1, len(rows) + 1)]
    assert any(word in cli("search", "row", "--show-private").out for word in secrets)
    common = cli("search", "row", "true", SAMPLES["csj"], "--format", "html").out + cli("rules").out
    secrets = {word for word in secrets if word not in common}
    assert len(secrets) > 3
    for words in commands:
        result = cli("search", *words)
        assert result.out + result.err and not [word for word in secrets if word in result.out + result.err], words
    counted = cli("search", *commands[3])
    assert "\t***\t***\t名詞" in counted.out and "its words are shown as ***" in counted.err


def test_a_search_imports_neither_yaml_nor_pydantic(cli, corpus):
    cli("check")
    script = "import sys; from validator.cli import main; main(['search', 'rel', 'rel.id == 0']); print(*sys.modules)"
    loaded = subprocess.check_output([sys.executable, "-c", script], encoding="utf-8").split()
    assert "validator.language.search" in loaded and not {"yaml", "pydantic"} & {*loaded}


@pytest.mark.parametrize(("command", "shown"), re.findall(r"(?m)^    annolint (.*)\n(?:\n```text\n([^`]*))?", MANUAL))
def test_the_manual(cli, command, shown):
    shutil.copytree(EXAMPLES, "examples")
    result = cli(*shlex.split(command))
    assert result.status == 0 and all(line in result.out for line in shown.splitlines())
