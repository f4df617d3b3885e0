"""The conformance cases and the real corpora give exactly their expected diagnostics."""

from collections import Counter

import pytest

import validator
from benchmarks import csj_corpus, gda_corpus
from tests.helpers import CASES, expected_rows, found_rows, write


def case_names(name):
    return [
        (name, path.name)
        for path in sorted((CASES / name).iterdir())
        if path.name not in ("expected.tsv", "across-files")
    ]


@pytest.mark.parametrize(
    ("name", "case"), [case for name in ("knp", "cabocha", "gda", "csj") for case in case_names(name)]
)
def test_case(name, case, monkeypatch):
    monkeypatch.chdir(CASES / name)
    expected = Counter(
        {row: count for row, count in expected_rows("expected.tsv").items() if row[0].split("/")[0] == case}
    )
    assert found_rows(validator.check_paths(case)) == expected
    assert bool(expected) != case.startswith("ok-")


def test_sid_across_files(monkeypatch):
    monkeypatch.chdir(CASES / "knp" / "across-files")
    assert found_rows(validator.check_paths(["a.knp", "b.knp"])) == expected_rows("expected.tsv")


def test_generated_corpora_are_clean(tmp_path):
    csj_corpus.write(tmp_path, talks=5, units=400, seed=3)
    gda_corpus.write(tmp_path, documents=3)
    report = validator.check_paths(tmp_path)
    assert (report.files, report.diagnostics, report.problems) == (13, [], [])


def test_wikipedia(wikipedia, corpora, monkeypatch):
    monkeypatch.chdir(wikipedia)
    report = validator.check_paths("knp", jobs=2)
    assert (report.files, report.errors, report.warnings) == (3979, 44, 1447)
    assert found_rows(report) == expected_rows(corpora / "wac" / "expected.tsv")


@pytest.mark.parametrize(("match", "count"), [("lemma", 15_585), ("core", 4_185), ("substring", 0)])
def test_wikipedia_match_modes(wikipedia, match, count):
    write(".annolint.yaml", f"rules:\n  knp/rel-target: {{match: {match}}}\n")
    assert validator.check_paths(wikipedia, select=["knp/rel-target*"], jobs=2).counts.total() == count


def test_wikipedia_rules_that_are_off(wikipedia):
    names = [
        "trailing-space",
        "final-newline",
        "comment-fields",
        "mod-required",
        "sid-filename",
        "reading-kana",
        "mode-spelling",
    ]
    report = validator.check_paths(wikipedia, select=[f"knp/{name}" for name in names], jobs=2)
    assert Counter(found.rule for found in report) == {"knp/mod-required": 22, "knp/reading-kana": 13}


def test_gsd(corpora, monkeypatch):
    monkeypatch.chdir(corpora / "gsd")
    assert found_rows(validator.check_paths(".")) == expected_rows("expected.tsv")


def test_gsd_rules_that_are_off(corpora):
    counts = {"head-func-strict": 134, "bunsetsu-flag": 14, "reserved-surface": 7, "head-crossing": 2}
    counts |= {"doc-origin": 2, "head-backward": 2, "unknown-namespace": 16}
    report = validator.check_paths(corpora / "gsd", select=[f"cabocha/{name}" for name in counts])
    assert Counter(found.rule.partition("/")[2] for found in report) == counts
