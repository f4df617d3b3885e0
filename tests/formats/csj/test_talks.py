"""CSJ beyond the conformance cases: siblings, and that no output shows a name."""

import os
import shutil
from pathlib import Path

import pytest

import validator
from tests.helpers import CASES, rules_of, underlined, write
from validator import reports

NAMES = ("架空", "カクウ", "カクー")
LEAKING = sorted((CASES / "csj").glob("r-unmasked*"))
NOSY_RULE = """set: nosy
format: csj
rules:
  - id: tell
    given: row
    assert: false
    message: "{row.surface} {row.analysis} {row.field(5).value} {[c.text for c in row.contexts]}"
    help: "{row.lemma.lower()} {row.long_lemma[:9] + row.reading}"
    related: {at: row.lemma, message: "{row.pronunciation}"}
    fix: {at: row.lemma, replace: "{row.lemma}{row.surface}", title: "{row.lemma}"}
  - {id: key, given: row, unique: {key: "row.lemma", within: corpus}, message: "{row.lemma}"}
  - {id: crash, given: row, assert: "not row.masked or {'a': 1}[row.lemma + row.pronunciation]", message: m}
  - {id: line, given: line, assert: false, message: "{line.text}"}
"""


def assert_no_name(text):
    for name in NAMES:
        assert name not in text
        assert ascii(name)[1:-1] not in text


@pytest.mark.parametrize("case", LEAKING, ids=lambda path: path.name)
def test_no_output_shows_a_name(case, cli, monkeypatch, tmp_path):
    shutil.copytree(case, "talk")
    assert any(name.encode("cp932") in path.read_bytes() for path in case.iterdir() for name in NAMES)
    monkeypatch.setenv("GITHUB_STEP_SUMMARY", "summary.md")
    nosy = ["--rules", write("nosy.yaml", NOSY_RULE)]
    runs = [
        ["check", "--format", name, "--lang", language, *nosy] for name in reports.NAMES for language in ("en", "ja")
    ]
    runs += [["check", "--diff", "--unsafe-fixes", "--select", "csj,csj/context-short"], ["baseline"], ["init"]]
    for arguments in runs:
        result = cli(*arguments)
        assert_no_name(result.out + result.err)
    assert "csj/r-unmasked" in cli("check", "--no-baseline").out
    for written in ("summary.md", ".annolint-baseline.json"):
        assert_no_name(Path(written).read_text(encoding="utf-8"))
    for entry in Path(os.environ["ANNOLINT_CACHE_DIR"]).iterdir():
        assert_no_name(entry.read_bytes().decode(errors="ignore"))
    assert_no_name(repr(validator.check_paths("talk", rules=["nosy.yaml"]).diagnostics))


def test_a_name_in_a_sibling_makes_the_whole_talk_private():
    shutil.copytree(CASES / "csj" / "trn-text", "talk")
    (found,) = validator.check_paths("talk")
    assert not found.private and underlined(found) in found.message
    (trn,) = Path("talk").glob("*.trn")
    trn.write_bytes(trn.read_bytes() + "%(R 架空)\r\n".encode("cp932"))
    (found,) = validator.check_paths("talk")
    assert (found.private, found.source_line, found.message) == (
        True,
        None,
        'field 6 (出現形) is "***", but the .trn has "***" there',
    )


def test_a_rule_that_is_off_does_not_hide_a_sibling_difference():
    shutil.copytree(CASES / "csj" / "ok-triple", "talk")
    (table,) = Path("talk").glob("*.sdb")
    table.write_bytes(table.read_bytes().replace("感動詞".encode("cp932"), "間投詞".encode("cp932")))
    assert rules_of(validator.check_paths("talk")) == ["csj/pos-value"]
    assert rules_of(validator.check_paths("talk", ignore=["csj/pos-value"])) == ["csj/ldb-mismatch"]


@pytest.mark.parametrize(
    "case", [path for path in sorted((CASES / "csj").iterdir()) if path.is_dir()], ids=lambda path: path.name
)
def test_conversion_for_git_changes_nothing(case):
    if case.name.startswith(("encoding", "line-ending", "ok-euc", "ok-utf8", "byte-position-utf8", "ok-minus")):
        return pytest.skip("the way that it is stored is what this case tests")
    for path in case.iterdir():
        write(path.name, path.read_bytes().decode("cp932").replace("\r\n", "\n"))
    converted, original = (
        [(found.rule, found.span, found.message) for found in validator.check_paths(folder)] for folder in (".", case)
    )
    assert converted == original
