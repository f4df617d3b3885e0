"""A fix touches what the run reports and nothing else, in a file of any size."""

from pathlib import Path

import pytest

from tests.helpers import apply_patch, commit, git, sentence, write
from validator.diagnostic import Fix
from validator.engine.inputs import parts
from validator.fixing import splicing
from validator.source import decode

FLAGS = {"baseline": ["--baseline", "known.json"], "since": ["--since", "HEAD"]}
each_gate = pytest.mark.parametrize("gate", FLAGS)


def fixable(sid):
    return sentence(sid).replace("* -1D", "* -1P")


def accept_what_there_is(cli):
    git("init", "-q")
    cli("baseline", "--output", "known.json")
    commit()


def text_of(path):
    return Path(path).read_text(encoding="utf-8")


@each_gate
def test_old_findings_are_neither_fixed_nor_shown_in_the_diff(cli, gate):
    write("old.knp", fixable("a-1"))
    write("both.knp", fixable("b-1"))
    accept_what_there_is(cli)
    assert (cli("check", "--diff", *FLAGS[gate]).status, cli("check", "--diff", *FLAGS[gate]).out) == (0, "")
    write("both.knp", "\n" + fixable("b-0") + fixable("b-1") + fixable("b-2"))
    assert cli("check", "--diff", *FLAGS[gate]).out.count("\n+* -1D") == 2
    result = cli("check", "--fix", "--strict", *FLAGS[gate])
    assert text_of("both.knp") == sentence("b-0") + fixable("b-1") + sentence("b-2")
    assert (result.status, text_of("old.knp")) == (0, fixable("a-1"))
    assert "Changed: both.knp\n" in result.out and "old.knp" not in result.out


def test_no_baseline_fixes_the_rest_and_every_format_lists_the_files(cli):
    write(".annolint.yaml", "baseline: known.json")
    for name in "ab":
        write(f"{name}.knp", fixable(f"{name}-1"))
    cli("baseline")
    assert "changed" not in cli("check", "--fix", "--format", "json").json
    assert cli("check", "--fix", "--no-baseline", "a.knp", "--format", "json").json["changed"] == ["a.knp"]
    assert cli("check", "--fix", "--no-baseline", "--format", "sarif").err == "Changed: b.knp\n"
    assert text_of("b.knp") == sentence("b-1")


@each_gate
def test_of_two_findings_with_one_fingerprint_only_the_reported_one_is_fixed(cli, gate):
    text = sentence("a-1", "バス", "バス")
    write("a.knp", text.replace(" あ ", " バス ", 1))
    accept_what_there_is(cli)
    lines = text_of(write("a.knp", text.replace(" あ ", " バス "))).split("\n")
    ((_, line, _),) = cli("check", "--format", "json", *FLAGS[gate]).findings
    cli("check", "--fix", *FLAGS[gate])
    lines[line - 1] = lines[line - 1].replace("バス バス", "バス ばす", 1)
    assert text_of("a.knp") == "\n".join(lines)


def test_a_new_finding_whose_fix_must_wait_a_round_is_still_told_from_an_old_one(cli):
    rules = """[{id: a, given: morpheme, assert: "'猫' not in morpheme.lemma", at: morpheme.lemma, message: m,
          fix: {safe: true, replace: "{morpheme.lemma.replace('猫', '')}"}},
        {id: b, given: morpheme, assert: "'犬' not in morpheme.lemma", at: morpheme.lemma, message: m,
          fix: {safe: true, replace: "{morpheme.lemma.replace('犬', '')}"}}]"""
    write("house.yaml", f"set: house\nformat: knp\nrules: {rules}")
    write(".annolint.yaml", "rule_sets: [house.yaml]\nrules: {knp: off}\nbaseline: known.json")
    write("a.knp", sentence("a-2", "子犬"))
    cli("baseline")
    write("a.knp", sentence("a-1", "猫犬鳥") + sentence("a-2", "子犬"))
    cli("check", "--fix", "--select", "house")
    assert text_of("a.knp") == sentence("a-1", "猫犬鳥").replace("あ 猫犬鳥", "あ 鳥") + sentence("a-2", "子犬")


def test_findings_beyond_the_limit_of_a_report_are_fixed_too(cli):
    write(".annolint.yaml", "limits: {diagnostics_per_file: 2}")
    write("a.knp", "".join(fixable(f"a-{number}") for number in range(1, 9)))
    assert "Fixed 8 findings." in cli("check", "--fix").out


@pytest.fixture
def in_parts(monkeypatch):
    def cut():
        monkeypatch.setattr(parts, "LARGE_FILE", 500)
        monkeypatch.setattr(parts, "PART_CHARACTERS", 200)

    return cut


def long_text(faulty):
    return "".join(
        "\n" + fixable(f"d{number}-1") if number in faulty else sentence(f"d{number}-1", "髙橋") for number in range(60)
    )


@pytest.mark.parametrize("house", ["", "file/house-encoding: {encoding: utf-16}", "file/house-line-ending: warning"])
@pytest.mark.parametrize(("encoding", "ending"), [("utf-8", "\n"), ("utf-8-sig", "\r\n"), ("cp932", "\r\n")])
def test_a_file_that_is_fixed_in_parts_ends_as_if_it_were_fixed_whole(cli, in_parts, encoding, ending, house):
    write(".annolint.yaml", f"rules: {{{house}}}")
    data = long_text({0, 17, 18, 59}).replace("\n", ending).encode(encoding).replace("髙".encode("cp932"), b"\xfb\xfc")
    path = write("a.knp", data)
    whole = cli("check", "--fix", "--no-cache").out, path.read_bytes()
    write(path, data)
    in_parts()
    assert (cli("check", "--fix", "--no-cache").out, path.read_bytes()) == whole
    assert "no findings" in whole[0]


def test_the_diff_of_a_large_file_applies(cli, in_parts):
    in_parts()
    path = write("a.knp", long_text({0, 17, 18, 40, 59}))
    apply_patch(cli("check", "--diff").out)
    assert cli("check", "--strict").status == 0 and text_of(path).count("EOS") == 60


@pytest.mark.parametrize("is_large", [False, True])
@pytest.mark.parametrize(("encoding", "word"), [("shift_jis", "〜"), ("shift_jis", "𠮷"), ("euc-jp", "¥")])
def test_a_file_is_not_saved_in_an_encoding_that_would_change_a_character(cli, in_parts, encoding, word, is_large):
    if is_large:
        in_parts()
    write(".annolint.yaml", f"rules: {{file/house-encoding: {{encoding: {encoding}}}}}")
    text = long_text(()).replace("髙", "高") + sentence("z-1", word)
    write("a.knp", text)
    cli("check", "--unsafe-fixes", "--select", "file/house-encoding")
    assert text_of("a.knp") == text


@pytest.mark.parametrize(
    ("text", "change"),
    [("a〜\n", ("encoding", "cp932")), ("a‾\n", ("encoding", "euc_jp")), ("a\r\r\nb\r\nc\r\n", ("line_ending", "lf"))],
)
def test_splicing_itself_refuses_to_change_a_character(text, change):
    with pytest.raises(splicing.Unfixable):
        splicing.apply(text.encode(), decode("a", text.encode()), [Fix("", True, (), (change,))])


HILL = """set: house
format: knp
rules:
  - {id: hill, given: morpheme, assert: "morpheme.lemma != '丘' or morpheme.subpos == '地名'", at: morpheme.subpos,
     message: m, fix: {safe: true, replace: %s}}
"""


@pytest.mark.parametrize("flags", [[], ["--select", "house"], ["--ignore", "knp"]])
@pytest.mark.parametrize("is_large", [False, True])
def test_a_fix_is_held_to_the_rules_that_the_run_does_not_show(cli, in_parts, flags, is_large):
    if is_large:
        in_parts()
    write("house.yaml", HILL % "地名")  # its number stays that of a common noun
    text = long_text(()) + sentence("z-1", "丘", "丘")
    write("a.knp", text)
    result = cli("check", "--fix", "--rules", "house.yaml", *flags)
    assert text_of("a.knp") == text and "--fix" not in result.out + result.err
    assert "a.knp:304:12: the fix of house/hill was left out: it would add a finding of knp/" in result.err
    assert "(also on line 307)" in result.err


def test_a_rule_that_the_configuration_turns_off_holds_no_fix_back(cli):
    write("house.yaml", HILL % "地名")
    write(".annolint.yaml", "rule_sets: [house.yaml]\nrules: {knp: off}")
    write("a.knp", sentence("a-1", "丘"))
    assert cli("check", "--fix", "--select", "house").status == 0 and "地名" in text_of("a.knp")


def test_a_finding_that_the_run_does_not_show_is_neither_fixed_nor_in_the_way(cli):
    write("a.knp", "\n" + fixable("a-1"))
    first, second = (rule for _, _, rule in cli("check", "--format", "json").findings)
    assert cli("check", "--fix", "--select", second).status == 0
    assert [rule for _, _, rule in cli("check", "--format", "json").findings] == [first]


@pytest.mark.parametrize("is_large", [False, True])
def test_a_note_names_the_line_that_the_fixed_file_has(cli, in_parts, is_large):
    if is_large:
        in_parts()
    write("house.yaml", HILL % "普通名詞")
    write("a.knp", long_text({3, 30}) + sentence("z-1", "丘"))
    result = cli("check", "--fix", "--rules", "house.yaml", "--format", "json")
    assert [(found["line"], found["fix"]) for found in result.json["diagnostics"]] == [(304, None)]
    assert "a.knp:304:12: the fix of house/hill was left out: it would not remove the finding" in result.err


def test_a_review_fix_is_held_to_the_rules_of_check(cli):
    write("house.yaml", (HILL % "地名").replace("id: hill", "id: hill, layer: word"))
    write("a.knp", text := sentence("a-1", "丘"))
    result = cli("review", "--fix", "--rules", "house.yaml", "--select", "house")
    assert text_of("a.knp") == text and "would add a finding of knp/" in result.err
