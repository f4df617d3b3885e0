"""A file that has lost a whole column or field is not taken for another layout."""

import re

import pytest

import validator
from tests.formats.cabocha.test_layouts import CHUNK_ENDS, WORDS, lattice
from tests.helpers import check, rules_of, write
from validator.engine.inputs import parts


def corpus(layout):
    return "#! DOC 1\n" + lattice(WORDS[layout], "D 0/0 0.5") * 12


def without_column(text, number):
    rows = (line.split("\t") for line in text.split("\n"))
    return "\n".join("\t".join(row[: number - 1] + row[number:] if len(row) > 1 else row) for row in rows)


@pytest.fixture(params=["whole", "in parts"])
def after_init(request, cli, monkeypatch):
    """Set up a project with one text, and return the findings on another in its place."""
    if request.param == "in parts":
        monkeypatch.setattr(parts, "LARGE_FILE", 300)
        monkeypatch.setattr(parts, "PART_CHARACTERS", 200)

    def findings(before, after):
        write("a.cabocha", before)
        cli("init")
        assert validator.check_paths(".").diagnostics == []
        write("a.cabocha", after)
        return validator.check_paths(".").diagnostics

    return findings


@pytest.mark.parametrize(
    ("layout", "column"),
    [("long units", 3), ("long units", 4), ("named entities", 1), ("named entities", 2), ("named entities", 3),
     ("udcabocha", 4), ("chasen", 2), ("chasen", 5), ("long units and more", 6)],
)  # fmt: skip
def test_a_lost_column_is_one_error(after_init, layout, column):
    assert rules_of(after_init(corpus(layout), without_column(corpus(layout), column))) == ["cabocha/layout"]


@pytest.mark.parametrize(
    ("old", "new", "lost"),
    [(" 1D", " -1D", "heads"), (" 0/0 0.5", "", "H/F"), (" 0.5", "", "scores"), ("#! DOC 1\n", "", "DOC")],
)
def test_a_lost_field_is_one_error(after_init, old, new, lost):
    (found,) = after_init(corpus("mecab"), corpus("mecab").replace(old, new))
    assert found.rule == "cabocha/layout" and lost in found.message


def test_sentences_of_one_chunk_have_lost_no_heads(after_init):
    assert after_init(corpus("mecab"), re.sub(r"\* 0 1D.*\n.*\n\* 1", "* 0", corpus("mecab"))) == []


def test_init_records_every_layout(cli, monkeypatch):
    monkeypatch.setattr("validator.starter._MOST_SAMPLED", 1)
    for number, (word, end) in enumerate(zip(WORDS.values(), CHUNK_ENDS * 2, strict=False)):
        write(f"{number}.cabocha", lattice(word, end))
    cli("init")
    assert validator.check_paths(".").diagnostics == []


def test_features_in_column_3_need_no_configuration():
    assert rules_of(check(without_column(corpus("long units"), 3))) == ["cabocha/column-lost"]


@pytest.mark.parametrize(
    "text",
    [
        corpus("mecab").replace(" 1D", " -1D"),
        without_column(corpus("long units"), 4),
        without_column(corpus("named entities"), 2),
    ],
)
def test_without_the_option_an_unchecked_layer_is_a_note(cli, text):
    write("a.cabocha", text)
    result = cli("check", "--format", "json")
    assert result.status == 0 and "not checked" in result.json["notes"][0]
