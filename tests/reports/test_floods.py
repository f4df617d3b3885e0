"""Reports for people shorten the findings of a rule that fails on most sentences of a file."""

import random

import pytest

import validator
from benchmarks import csj_corpus
from tests.helpers import sentence, write
from validator import formats, reports
from validator.engine.inputs import parts

HINT = "may be in another layout"


def knp(faulty, sound=0):
    faults = "".join(sentence(f"d{number}-1").replace("* -1D", "* 7D") for number in range(faulty))
    return faults + "".join(sentence(f"e{number}-1") for number in range(sound))


def csj():
    lines = csj_corpus.render("A01M0001", csj_corpus.talk(random.Random(1), 120, False, False))["sdb"]
    utterances = {line.split("\t")[3].split()[0] for line in lines}
    return "\n".join(lines) + "\n", len(utterances)


@pytest.mark.parametrize("name", reports.FOR_PEOPLE)
def test_people_get_the_first_few_the_count_and_what_to_try(cli, name):
    write("a.knp", knp(30, 10) + "\n")
    write("b.knp", sentence("b-1").replace("* -1D", "* 7D"))
    result = cli("check", "--format", name)
    assert (result.status, result.out.count("error[knp/head-range]"), result.out.count(HINT)) == (1, 4, 1)
    for words in ("30 of 40 sentences", "its 30 findings", "explain knp/head-range", "blank-line", "Found 31 errors"):
        assert words in result.out
    assert "別の書式" in cli("check", "--format", name, "--lang", "ja").out
    everything = cli("check", "--format", name, "--show-all").out
    assert (everything.count("error[knp/head-range]"), HINT in everything) == (31, False)


@pytest.mark.parametrize("name", ["json", "sarif", "github", "gitlab", "junit", "rdjson"])
def test_machine_formats_stay_whole(cli, name):
    write("a.knp", knp(30))
    result = cli("check", "--format", name)
    assert result.out == cli("check", "--format", name, "--show-all").out
    assert result.out.count("knp/head-range") >= 30


@pytest.mark.parametrize(
    "text",
    [knp(20, 20), knp(9), "\n" * 40 + knp(0, 40), sentence("a-1", *["バス"] * 40).replace(" あ ", " バス ")],
    ids=["half", "few", "all-in-one-place", "one-sentence"],
)
def test_many_findings_alone_are_no_flood(cli, text):
    write("a.knp", text)
    assert cli("check").out == cli("check", "--show-all").out


@pytest.mark.parametrize("name", formats.NAMES)
def test_sentences_are_counted_in_every_format(name):
    kind, (text, sentences) = {
        "knp": ("morpheme", (knp(0, 12), 12)),
        "cabocha": ("morpheme", ("* 0 -1D 0/0\n雨\t名詞\n雲\t名詞\nEOS\n" * 12, 12)),
        "gda": ("element", (f"<gda>{'<su><n>雨</n>だ。</su>' * 12}</gda>", 12)),
        "csj": ("row", csj()),
    }[name]
    write("house.yaml", f"set: house\nformat: {name}\nrules: [{{id: r, given: {kind}, assert: 1 > 2, message: m}}]")
    (flood,) = validator.check_text(text, name, rules=["house.yaml"]).floods
    assert (flood.rule, flood.failed, flood.sentences) == ("house/r", sentences, sentences)


def test_a_large_file_is_judged_as_a_whole_and_from_the_cache(cli, monkeypatch):
    monkeypatch.setattr(parts, "LARGE_FILE", 500)
    monkeypatch.setattr(parts, "PART_CHARACTERS", 200)
    for text, is_flood in ((knp(30, 29), True), (knp(30, 31), False)):
        write("a.knp", text)
        assert ["30 of 59 sentences" in cli("check").out for _ in range(2)] == [is_flood, is_flood]


def test_a_flood_does_not_push_other_faults_out_of_the_report(cli):
    write(".annolint.yaml", "limits: {diagnostics_per_file: 10}")
    write("a.knp", knp(200) + "\n")
    out = cli("check", "--format", "concise").out
    assert "warning[knp/blank-line]" in out and "its 200 findings" in out


def test_known_findings_make_no_flood(cli):
    write("a.knp", knp(30))
    cli("baseline", "--output", "known.json")
    write("a.knp", knp(42))
    out = cli("check", "--baseline", "known.json").out
    assert (out.count("error["), HINT in out) == (12, False)


def test_the_wikipedia_corpus_has_none(wikipedia):
    assert validator.check_paths(wikipedia / "knp", jobs=2, cache=True).floods == []
