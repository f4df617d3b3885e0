"""Configuration, selection, and which files a run looks at."""

import os
import unicodedata
from pathlib import Path

import pytest

import validator
from tests.helpers import CASES, git, misread, rel, rules_of, sentence, write

FAULTY = sentence("1").replace("* -1D", "* -1P")


def checked(*paths):
    return validator.check_paths(paths or ".").paths


def test_it_is_found_upwards_and_overrides_apply(tmp_path, monkeypatch):
    write("base.yaml", "rules: {knp/root-type: error}")
    write(".annolint.yaml", "extends: [base.yaml]\noverrides: [{paths: [data/auto/**], rules: {knp/root-type: off}}]")
    write("data/a.knp", FAULTY)
    write("data/auto/b.knp", FAULTY)
    monkeypatch.chdir(tmp_path / "data")
    assert [(found.path, found.severity) for found in validator.check_paths(".")] == [("a.knp", "error")]


def test_options_are_set_and_extended():
    write("a.knp", sentence("1", "猫", "魚", rels=rel("猫", "1", 0, "ニツレテ") + rel("猫", "1", 0)))
    for setting, count in (("", 1), ("types: {extend: [ニツレテ]}", 0), ("types: [ヲ]", 2)):
        write(".annolint.yaml", f"rules:\n  knp/rel-type: {{{setting}}}")
        assert rules_of(validator.check_paths(".")) == ["knp/rel-type"] * count


def test_tables_are_extended():
    write("a.gda", '<gda><su syn="fc"><n morph="x" opr="own">雨</n><entry>だ</entry></su></gda>')
    write("b.knp", sentence("1").replace("名詞 6 普通名詞 1", "未対応表現 16 * 0"))
    assert validator.check_paths(".").counts.total() == 5
    write(
        ".annolint.yaml",
        """options:
  knp: {pos: {extend: {未対応表現: 16}}}
  gda:
    tags: {extend: {entry: intrasentential}}
    attributes: {extend: {morph: ["*"]}}
    relations: {extend: [own]}
    syn_values: {extend: [fc]}
""",
    )
    assert validator.check_paths(".").diagnostics == []


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("rule: {}", '.annolint.yaml:1:1: unknown key "rule"; did you mean "rules"?'),
        (
            "rules:\n  knp/dep-agre: off",
            '.annolint.yaml:2:3: unknown rule "knp/dep-agre"; did you mean "knp/dep-agree"?',
        ),
        ("rules:\n  dep-agree: off", 'did you mean "knp/dep-agree"?'),
        ("rules:\n  knp/dep-agree: of", '.annolint.yaml:2:18: unknown severity "of"'),
        (
            "rules:\n  knp/rel-target: {mach: lemma}",
            '.annolint.yaml:2:20: unknown knp/rel-target option "mach"; did you mean "match"?',
        ),
        ("rules:\n  knp/rel-target: {match: lema}", '.annolint.yaml:2:27: unknown match "lema"; did you mean "lemma"?'),
        ("options:\n  knp: {types: [1]}", '"types" needs text here'),
        ("options:\n  knp: {kana: '['}", "not a valid pattern"),
        (
            "extends: [kyoto-strct]",
            '.annolint.yaml:1:11: unknown preset or file "kyoto-strct"; did you mean "kyoto-strict"?',
        ),
        ("extends: [.annolint.yaml]", "extends goes in a circle"),
        ("rule_sets: [gone.yaml]", '.annolint.yaml:1:13: there is no file "gone.yaml"'),
        ("limits: {line_lenght: 5}", 'did you mean "line_length"?'),
        ("encoding: rot13", 'unknown encoding "rot13"'),
        ("version: 2", ".annolint.yaml:1:10"),
        ("rules:\n\tknp/reading: off", "no TABs"),
        ("rules:\n　knp/reading: off", "full-width"),
        ("- a", "the file must be a mapping"),
    ],
)
def test_a_mistake_ends_the_run(cli, text, message):
    write(".annolint.yaml", text)
    write("a.knp", FAULTY)
    result = cli("check")
    assert (result.status, result.out) == (2, "")
    assert message in result.err


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp932"])
def test_files_saved_by_notepad_load(encoding):
    rules = "set: house\nformat: knp\nrules:\n  - {id: a, given: sentence, assert: false, message: 確認してください}\n"
    write("規則.yaml", rules.replace("\n", "\r\n").encode(encoding))
    write(".annolint.yaml", "# 設定です\r\nrule_sets: [規則.yaml]\r\n".encode(encoding))
    write("a.knp", sentence("1"))
    assert [found.message for found in validator.check_paths(".")] == ["確認してください"]


def test_presets():
    target = CASES / "knp" / "ok-target-forms.knp"
    write(".annolint.yaml", "extends: [kyoto-strict]")
    report = validator.check_paths([target, CASES / "knp" / "ok-variant-spellings.knp"])
    assert set(rules_of(report)) == {"knp/rel-target", "knp/conj-number"}
    write(".annolint.yaml", "extends: [spec-strict]")
    report = validator.check_paths([target, CASES / "csj" / "ok-utf8-lf"])
    assert set(rules_of(report)) == {"knp/rel-target", "knp/content-word-required", "csj/strict-encoding"}


def test_select_ignore_and_strict(cli):
    write("a.knp", FAULTY.rstrip())

    def found(*flags):
        return [rule for _, _, rule in cli("check", "--format", "json", *flags).findings]

    assert found() == found("--select", "knp") == found("--select", "knp/root-*") == ["knp/root-type"]
    assert found("--select", "knp/final-newline,knp/reading") == ["knp/final-newline"]
    assert found("--ignore", "knp/root-type") == []
    assert (cli("check").status, cli("check", "--strict").status, cli("check", "--select", "nothing").status) == (
        0,
        1,
        2,
    )


def test_walking_respects_gitignore_and_exclude():
    git("init", "-q")
    write(".gitignore", "build/\n*.tmp.knp\n!keep.tmp.knp\n")
    write("data/.gitignore", "/local.knp\n")
    write(".annolint.yaml", "exclude: [drafts/**, がか.knp]\ninclude: ['*.parsed']")
    kept = ["data/A.KNP", "data/keep.tmp.knp", "data/sub/local.knp", "data/x.parsed"]
    skipped = [
        "build/a.knp",
        "data/a.tmp.knp",
        "data/local.knp",
        "drafts/a.knp",
        ".hidden/a.knp",
        "notes.txt",
        "data/._a.knp",
    ]
    for name in [*kept, *skipped, unicodedata.normalize("NFD", "がか.knp")]:
        write(name, sentence("1"))
    assert checked() == checked("data") == kept
    assert checked("build") == ["build/a.knp"]
    assert checked("drafts/a.knp", "data/local.knp") == ["data/local.knp"]


def test_other_xml_is_passed_over_unless_named(cli):
    write("pom.xml", "<project><!-- <gda> --></project>")
    write("page.xhtml", "<html><gda><su>雨だ。</su></gda></html>")
    assert checked() == ["page.xhtml"]
    assert rules_of(validator.check_paths("pom.xml")) == ["file/unknown-format"]
    assert cli("check", "--skip-other-xml", "pom.xml").status == 0


def test_a_named_format_finds_files_without_an_extension():
    write("tool/s1", sentence("1"))
    write("tool/notes", "メモ")
    assert validator.check_paths("tool", input_format="knp").paths == ["tool/s1"]


def test_a_file_named_twice_is_checked_once():
    write("d/a.knp", sentence("a-1"))
    os.symlink(".", "d/loop")
    report = validator.check_paths(["d", "d/a.knp", "./d/../d/a.knp", os.path.abspath("d/a.knp")])
    assert (report.files, report.diagnostics) == (1, [])


def test_what_was_not_read_never_passes(cli):
    write("good/a.knp", FAULTY)
    write("empty/notes.txt", "")
    os.symlink("gone", "good/broken.knp")
    if not hasattr(os, "mkfifo"):
        pytest.skip("needs named pipes")
    os.mkfifo("good/pipe.knp")
    result = cli("check", "good", "empty", "missing.knp", "--format", "json")
    assert (result.status, result.findings) == (2, [("good/a.knp", 2, "knp/root-type")])
    for told in (
        "missing.knp: no such file",
        "empty: nothing to check",
        "broken.knp: no such file",
        "pipe.knp: cannot be read",
    ):
        assert told in result.err
    assert cli("check", "empty/notes.txt", "--ignore", "file/unknown-format").status == 2


def test_paths_with_backslashes_are_understood(cli):
    write("settings/base.yaml", r"options: {house: {banned: {file: 'lists\banned.txt'}}}")
    write("settings/lists/banned.txt", "猫\n")
    rule = "{id: x, given: morpheme, assert: morpheme.surface not in options.banned, message: x}"
    write("settings/house.yaml", f"set: house\nformat: knp\noptions: {{banned: {{default: []}}}}\nrules: [{rule}]")
    write("settings/any.dtd", "<!ELEMENT gda ANY>")
    write("data/new/a.knp", sentence("a-1", "猫"))
    write("data/new/b.knp", sentence("a-1"))
    config = r"""
extends: ['settings\base.yaml']
rule_sets: ['.\settings\house.yaml']
corpus: ["data\new"]
baseline: settings\known.json
options: {gda: {schema: 'settings\any.dtd'}}
"""
    write(".annolint.yaml", config)
    found = cli("check", "data/new/a.knp", "--format", "json").findings
    assert [rule for _, _, rule in found] == ["knp/sid-duplicate", "house/x"]
    assert cli("baseline").status == cli("check").status == 0
    assert Path("settings/known.json").exists()


def test_the_library_is_as_strict_as_the_configuration(cli):
    write("a.knp", misread("a-1"))
    assert validator.check_paths(".").exit_status() == 0
    config = write(".annolint.yaml", "strict: true")
    report = validator.check_paths(".")
    assert (report.exit_status(), report.exit_status(strict=False), cli("check").status) == (1, 0, 1)
    assert validator.check_text(misread("a-1"), config=config).exit_status() == 1
