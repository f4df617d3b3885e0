"""A file that has lost a whole layer is not taken for another layout, and a move to another edition is not undone."""

import re
from pathlib import Path

import pytest

import validator
from tests.formats.knp.test_layouts import LAYOUTS, POLITE, conjugated
from tests.helpers import check, commit, git, rules_of, sentence, write
from validator.engine.inputs import parts


def plain(name):
    return "".join(sentence(f"{name}-{number}", "雨", "風") for number in range(12))


def numbered(name):
    return re.sub(r"(?m)^([*+]) -1D", r"\1 1 -1D", re.sub(r"(?m)^([*+]) 1D", r"\1 0 1D", plain(name)))


LOSSES = {
    "basic phrases": (plain, r"^\+ .*\n", ""),
    "a + line after each * line": (
        lambda name: plain(name).replace("* 1D\n", "* -1D\n").replace("\n* -1D\n+ -1D", "\n+ -1D"),
        r"^\* -1D\n\+",
        "*",
    ),
    "heads": (plain, r"^([*+]) .*", r"\1"),
    "semantic information": (lambda name: plain(name).replace("風", "7"), " NIL", ""),
    "surfaces": (numbered, r"^[雨風] ", "0-1 "),
    "the numbers of parts of speech": (numbered, r"名詞 6 .*", "名詞 普通名詞 * *"),
    "own numbers": (numbered, r"^([*+]) [01] ", r"\1 "),
}


@pytest.mark.parametrize("in_parts", [False, True])
@pytest.mark.parametrize("lost", LOSSES)
def test_a_lost_layer_is_one_error_that_says_how_to_allow_it(cli, monkeypatch, lost, in_parts):
    if in_parts:
        monkeypatch.setattr(parts, "LARGE_FILE", 400)
        monkeypatch.setattr(parts, "PART_CHARACTERS", 300)
    make, old, new = LOSSES[lost]
    write("a.knp", make("a"))
    cli("init")
    assert cli("check").status == 0
    write("a.knp", re.sub(old, new, make("a"), flags=re.MULTILINE))
    (found,) = validator.check_paths(".")
    assert (found.rule, found.severity) == ("knp/layout", "error") and lost in found.message
    write(
        ".annolint.yaml", Path(".annolint.yaml").read_text(encoding="utf-8") + f"      - {found.help.split('`')[1]}\n"
    )
    assert cli("check").status == 0


def test_lost_bunsetsu_lines_are_named_first(cli):
    write("a.knp", plain("a"))
    cli("init")
    write("a.knp", re.sub(r"(?m)^\* .*\n", "", plain("a")))
    assert "bunsetsu (* lines)" in validator.check_paths(".").diagnostics[0].message


def test_the_gate_stops_a_lost_layer(cli):
    git("init", "-q")
    write("a.knp", plain("a"))
    cli("init")
    commit()
    write("a.knp", re.sub(r"(?m)^\+ .*\n", "", plain("a")))
    git("add", "a.knp")
    assert cli("check", "--hook", "a.knp").status == cli("check", "--since", "HEAD").status == 1


def test_init_records_layouts_outside_its_sample(cli, monkeypatch):
    monkeypatch.setattr("validator.starter._MOST_SAMPLED", 1)
    write("a.knp", plain("a"))
    for number, text in enumerate(LAYOUTS.values()):
        write(f"b{number}.knp", text.replace("a-1", f"b{number}-1"))
    cli("init")
    assert validator.check_paths(".").diagnostics == []
    assert "such as b0.knp" in Path(".annolint.yaml").read_text(encoding="utf-8")


def test_a_file_may_gain_a_layer_and_an_expected_gap_needs_no_note(cli):
    write("a.knp", LAYOUTS["unparsed bunsetsu"])
    cli("init")
    write("b.knp", plain("b"))
    result = cli("check", "--format", "json")
    assert result.findings == [] and "were not checked" not in result.err


@pytest.mark.parametrize("layout", ["bunsetsu only", "star opens a phrase", "unparsed", "eighth field"])
def test_without_the_option_a_missing_layer_is_a_note(cli, layout):
    write("a.knp", LAYOUTS[layout])
    result = cli("check", "--format", "json")
    assert result.status == 0 and "checked" in result.json["notes"][0]


def with_edition(text):
    return check(text, config=write("c.yaml", "options: {knp: {edition: current}}"))


@pytest.mark.parametrize("text", [conjugated(8, 8), conjugated(9, 9, 9), conjugated(31, 31, word=POLITE)])
def test_a_move_to_another_edition_is_not_undone(text):
    findings = with_edition(text)
    assert findings and not any(found.fix for found in findings)
    (setting,) = {found.help.split("`")[1] for found in findings}
    assert check(text, config=write("moved.yaml", f"options: {{knp: {{{setting}}}}}")) == []


@pytest.mark.parametrize(("numbers", "safe"), [((10, 8, 10), True), ((10, 8), True), ((99,), True), ((8,), False)])
def test_a_single_wrong_number_keeps_its_fix(numbers, safe):
    findings = with_edition(conjugated(*numbers))
    assert rules_of(findings) == ["knp/conj-number"]
    assert (findings[0].fix.safe, findings[0].fix.edits[-1].text) == (safe, "10")
