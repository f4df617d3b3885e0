"""How the files of a CSJ talk find each other, and Form2."""

from pathlib import Path

import pytest

import validator
from tests.formats.csj.talk import TALK, Talk
from tests.helpers import rules_of, write
from validator.formats.csj import FORMAT, pairing, reader

SHIPPED = {"sdb": "CSJ/MORPH/SDB/core", "ldb": "CSJ/MORPH/LDB/core", "trn": "CSJ/TRN/Form1/core"}
LAYOUTS = [
    SHIPPED,
    {"sdb": "MORPH/SDB/noncore", "ldb": "MORPH/LDB", "trn": "TRN/Form1"},
    {"sdb": "x/morph/sdb", "ldb": "x/morph/ldb/core", "trn": "x/trn/FORM1/noncore"},
    {"sdb": "SDB", "ldb": "LDB", "trn": "TRN"},
]


def lay_out(talk, folders):
    return {role: write(f"{folders[role]}/{TALK}.{role}", talk.text(role)) for role in talk.files}


def differing():
    return Talk().replace("魚を", "肴を", "trn").set(10, {14: "終止形"}, "ldb")


@pytest.mark.parametrize("folders", LAYOUTS)
def test_siblings_are_found_from_each_file_and_any_folder(folders, monkeypatch):
    paths = [path.absolute() for path in lay_out(differing(), folders).values()]
    for folder in (Path.cwd(), paths[0].parent):
        monkeypatch.chdir(folder)
        for path in [*paths, *(path.relative_to(folder) for path in paths if path.is_relative_to(folder))]:
            report = validator.check_paths(path)
            assert (rules_of(report), report.notes) == (["csj/trn-text", "csj/ldb-mismatch"], [])


def test_another_copy_of_the_corpus_is_not_a_sibling():
    lay_out(differing().only("ldb", "trn"), {role: f"old/{folder}" for role, folder in SHIPPED.items()})
    lay_out(Talk().only("sdb"), SHIPPED)
    assert validator.check_paths("CSJ").diagnostics == []


def test_configured_folders_are_searched_in_both_directions():
    paths = lay_out(differing(), {"sdb": "tables/a/b", "ldb": "long", "trn": "text/c"})
    assert validator.check_paths(paths["sdb"]).diagnostics == []
    write(".annolint.yaml", "options: {csj: {sibling_folders: [.]}}")
    assert [len(validator.check_paths(path).diagnostics) for path in paths.values()] == [2, 2, 2]


def test_siblings_come_from_the_view_and_not_the_disk():
    class View:
        def __init__(self, *names):
            self.names = names

        def files_in(self, folder):
            return dict.fromkeys(self.names)

        def folders_in(self, folder):
            return {"loop": None}

        def is_file(self, path):
            return False

    options = {"sibling_folders": ["far"]}
    assert FORMAT.companions("t.sdb", options, View("t.trn")) == {"trn": str(Path("far/t.trn"))}
    assert FORMAT.companions("t.sdb", options, View()) == {}


def test_tables_without_siblings_are_named_once(cli):
    for folder in "abc":
        Talk().only("sdb").save(folder)
    Talk().only("sdb", "trn").save("d")
    for _ in ("cold", "cached"):
        result = cli("check")
        assert (result.status, result.err.count("compared with nothing")) == (0, 1)
        assert "(and 2 more)" in result.err


@pytest.mark.parametrize("damage", [lambda t: t.delete(4, "ldb"), lambda t: t.replace("\t", ",", "ldb")])
def test_a_damaged_ldb_is_named_even_if_only_the_sdb_is_checked(damage, cli):
    assert "check that file too" in cli("check", f"{damage(Talk()).save()}/{TALK}.sdb").err


def test_an_ldb_that_agrees_is_not_read_into_nodes_again(monkeypatch):
    monkeypatch.setattr(reader, "_read_ldb", None)
    assert Talk().findings() == []


def test_the_quick_comparison_misses_no_difference(monkeypatch):
    for number in range(4, 18):
        talk = Talk().set(2, {number: "ア"}, "ldb")
        quick = talk.findings()
        with monkeypatch.context() as patch:
            patch.setattr(pairing, "_agree", lambda short, source: False)
            assert talk.findings() == quick


@pytest.mark.parametrize(
    ("old", "new", "expected"),
    [
        ("魚を", "魚を", []),
        ("魚を", " 魚を<H> ", []),
        ("魚を", "肴を", ["trn-text@5"]),
        ("魚を", "お魚を", ["trn-text@5"]),
        ("魚を", "を", ["trn-text@5"]),
        ("見える", "見えるね", ["trn-coverage@14"]),
        ("00025.000", "00026.000", ["trn-utterance@9"]),
        ("港で船を焼きます", "港で船を焼きます & ミナトデフネヲヤキマス", ["trn-pronunciation@18"]),
        ("見える", "見える\nです & デス", ["trn-unreadable@1"]),
    ],
)
def test_form2(old, new, expected):
    talk = Talk()
    talk.files["trn"] = [line.replace(old, new) for line in talk.form2()]
    assert talk.findings() == expected


def test_form2_and_a_lost_row():
    talk = Talk()
    talk.files["trn"] = talk.form2()
    assert talk.delete(5).findings() == ["next-id@4"]


def test_both_forms():
    talk = Talk()
    second = write(f"CSJ/TRN/Form2/core/{TALK}.trn", "\n".join(talk.form2()).replace("魚", "肴"))
    lay_out(Talk().only("sdb"), SHIPPED)
    assert rules_of(validator.check_paths(second)) == ["csj/trn-text"]
    lay_out(talk, SHIPPED)
    assert rules_of(validator.check_paths(second)) == ["csj/trn-form2"]
    write(second, "\n".join(talk.form2()))
    assert rules_of(validator.check_paths(second)) == []
