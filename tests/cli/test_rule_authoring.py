"""`annolint test` tries the fixes, and `--statistics` shows a rule that checks nothing."""

import json

import pytest

from tests.helpers import sentence, write
from validator.engine.batch import pool
from validator.engine.inputs import parts


def rule_set(*rules, name="house", format="knp"):
    rules = [{"id": f"r{n}", "given": "morpheme", "message": "m", **rule} for n, rule in enumerate(rules, 1)]
    return write(f"{name}.yaml", json.dumps({"set": name, "format": format, "rules": rules}, ensure_ascii=False))


def reading_rule(fix, *readings):
    text = sentence("a-1", *"雨雪"[: len(readings)])
    for reading in readings:
        text = text.replace(" あ ", f" {reading} ", 1)
    rule = {"assert": "morpheme.reading not in ['い', 'う']", "at": "morpheme.reading"}
    return rule_set({**rule, "fix": fix, "examples": {"invalid": text}})


@pytest.mark.parametrize(
    ("fix", "readings", "said"),
    [
        ({"replace": "え"}, ["⟦い→え⟧", "⟦う→え⟧"], None),
        ({"replace": "え"}, ["⟦い⟧"], None),
        ({"replace": "え", "when": "morpheme.index"}, ["⟦い→お⟧", "⟦う→え⟧"], None),
        ({"replace": "か", "when": "morpheme.index"}, ["⟦い→お⟧", "⟦う→え⟧"], 'line 7 "雪 か 雪'),
        ({"replace": "お"}, ["⟦い→え⟧"], 'line 4 "雨 お 雨'),
        ({"insert_after": "え"}, ["⟦い→え⟧"], 'line 4 "雨 いえ 雨'),
        ({"replace": "え", "at": "morpheme.lemma"}, ["⟦い→え⟧"], 'line 4 "雨 い え'),
        ({"delete": "line"}, ["⟦い→え⟧"], 'line 4 "EOS"'),
        ({"replace": "う"}, ["⟦い⟧"], "still fails after its own fix"),
        ({"edits": [{"replace": "え"}, {"replace": "お"}]}, ["⟦い→え⟧"], "cannot be applied"),
    ],
)
def test_a_fix_must_give_the_right_side(cli, fix, readings, said):
    result = cli("test", reading_rule(fix, *readings))
    assert result.status == bool(said) and (said or "0 failed") in result.out


def test_a_fix_that_no_example_shows_is_noted(cli):
    result = cli("test", reading_rule({"replace": "え", "when": "morpheme.index"}, "⟦い→え⟧"))
    assert result.status == 0 and "house/r1 offers its fix in no example" in result.err


def test_without_a_file_the_configured_rule_sets_are_tested(cli, monkeypatch):
    assert cli("test").status == 2
    reading_rule({"replace": "お"}, "⟦い→え⟧")
    write(".annolint.yaml", "rule_sets: [house.yaml]")
    monkeypatch.chdir(write("below/a.txt", "").parent)
    result = cli("test")
    assert result.status == 1 and "1 passed, 1 failed" in result.out


@pytest.mark.parametrize("jobs", [1, 2])
def test_statistics_count_the_nodes_that_passed_when(cli, monkeypatch, jobs):
    monkeypatch.setattr(pool, "BATCH_BYTES", 100)
    monkeypatch.setattr(parts, "LARGE_FILE", 1000)
    monkeypatch.setattr(parts, "PART_CHARACTERS", 200)
    for number in range(6):
        write(f"c/{number}.knp", sentence(f"d{number}-1", "雨", "雪", "雨"))
    write("c/large.knp", "".join(sentence(f"e{number}-1", "雨") for number in range(30)))
    rain = {"when": "morpheme.lemma == word", "let": {"word": "'雨'"}}
    rule_set(
        {"when": "morpheme.lemma == '雨'", "assert": "true"},
        {"when": "morpheme.lemma == '霧'", "assert": "false"},
        {**rain, "checks": [{"assert": "true"}, {"when": "morpheme.index", "assert": "true"}]},
        {"given": "sentence", "unique": {"key": "sentence.sid", "within": "corpus"}},
        {"assert": "true", "severity": "off"},
    )
    rule_set({"assert": "true"}, name="other", format="cabocha")
    command = ("check", "c", "--rules", "house.yaml", "--rules", "other.yaml", "--jobs", jobs)
    assert "tried" not in cli(*command, "--format", "json").json
    for _ in ("cold", "warm"):
        tried = {row["rule"]: row["nodes"] for row in cli(*command, "--statistics", "--format", "json").json["tried"]}
        assert tried == {"house/r1": 42, "house/r2": 0, "house/r3": 42, "house/r4": 36, "other/r1": 0}
    assert "\n 0  house/r2  never tried\n" in cli(*command, "--statistics").out
    assert "tried" not in cli("check", "c", "--statistics").out
