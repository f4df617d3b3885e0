"""Mistakes planted in a CSJ talk: each gives one finding, and none hides another."""

import itertools
import random

import pytest

import validator
from tests.formats.csj.talk import PLAIN, TALK, Talk
from tests.helpers import CASES, ROOT, expected_rows, found_rows, write

WILD = ROOT / "tests" / "wild" / "csj"
MISTAKES = {
    "id typed twice": (lambda t: t.set(5, {1: "00000055"}), "id-mistyped@5"),
    "next id off": (lambda t: t.set(5, {2: "00000007"}), "next-id@5"),
    "row lost in a line": (lambda t: t.delete(3), "next-id@2"),
    "row lost at a line's start": (lambda t: t.delete(5), "next-id@4"),
    "row lost at an utterance's end": (lambda t: t.delete(8), "next-id@7"),
    "last row lost": (lambda t: t.delete(20).only("sdb", "trn"), "last-next-id@19"),
    "tab lost": (lambda t: t.replace("\t魚\tサカナ\t魚\t", "\t魚サカナ\t魚\t", line=5), "field-count@5"),
    "tab added": (lambda t: t.replace("\tフネ\t船\tフネ", "\t\tフネ\t船\tフネ", line=12), "field-count@12"),
    "talk id of another": (lambda t: t.set(6, {3: "A01F0002"}), "talk-id@6"),
    "time in one row": (lambda t: t.replace("00015.000", "00015.500", line=4), "utterance-header@4"),
    "time in all rows": (lambda t: t.replace("00025.000", "00025.500"), "trn-utterance@9"),
    "times reversed": (lambda t: t.replace("00020.000-00025.000", "00025.000-00020.000"), "time-range@9"),
    "utterance id": (lambda t: t.replace("\t0003 ", "\t0001 "), "utterance-order@15"),
    "byte": (lambda t: t.replace("-002-005", "-002-006", line=4), "byte-position@4"),
    "byte back": (lambda t: t.replace("-003-003", "-003-001", line=6), "position-order@6"),
    "line": (lambda t: t.replace("-002-001", "-007-001", line=11), "line-position@11"),
    "byte after a tag": (lambda t: t.replace("-001-020", "-001-011", line=10), "byte-position-tagged@10"),
    "surface alone": (lambda t: t.set(5, {6: "肴"}), "plain-surface@5"),
    "field 8 alone": (lambda t: t.set(12, {8: "舟"}), "plain-surface@12"),
    "tag left in field 8": (lambda t: t.set(1, {8: "(F えー)"}), "plain-surface-tagged@1"),
    "half a side in field 8": (lambda t: t.set(9, {8: "ティー"}), "plain-surface-tagged@9"),
    "bracket lost": (lambda t: t.set(1, {11: "(F エー"}), "tag-unbalanced@1"),
    "tag's space lost": (lambda t: t.set(1, {6: "(Fえー)"}), "tag-syntax@1"),
    "another tag in one field": (lambda t: t.set(1, {11: "(D エー)"}).only("sdb"), "tag-parallel@1"),
    "semicolon lost": (lambda t: t.set(9, {6: "(A ティーブイＴＶ)"}), "tag-choice@9"),
    "reading in hiragana": (lambda t: t.set(5, {9: "さかな"}), "reading-kana@5"),
    "reading of another word": (lambda t: t.set(5, {9: "ウオ"}), "long-unit-differs@5"),
    "lemma of another word": (lambda t: t.set(12, {10: "舟"}), "long-unit-differs@12"),
    "long lemma": (lambda t: t.set(2, {25: "港街"}), "ldb-mismatch@2"),
    "long lemma alone": (lambda t: t.set(2, {25: "港街"}).only("sdb"), "long-unit-differs@2"),
    "lemma lost": (lambda t: t.set(5, {10: ""}), "morph-missing@5"),
    "pronunciation": (lambda t: t.set(6, {11: "ヲ"}), "trn-pronunciation@6"),
    "part of speech misconverted": (lambda t: t.set(5, {12: "名刺", 18: "名刺"}), "pos-value@5"),
    "another part of speech": (lambda t: t.set(5, {12: "副詞"}), "long-unit-differs@5"),
    "another subclass": (lambda t: t.set(10, {15: "格助詞"}), "long-unit-differs@10"),
    "subclass misconverted": (lambda t: t.set(6, {15: "核助詞"}), "info-value@6"),
    "subclass in the next field": (lambda t: t.set(6, {15: "", 16: "格助詞"}), "info-value@6"),
    "another row of the table": (lambda t: t.set(7, {13: "ガ行五段"}), "conjugation-lemma@7"),
    "another class": (lambda t: t.set(14, {13: "ア行上一段"}), "conjugation-lemma@14"),
    "form of a 五段 verb": (lambda t: t.set(7, {14: "未然形"}), "conjugation-ending@7"),
    "form of a 一段 verb": (lambda t: t.set(14, {14: "連用形"}), "conjugation-ending@14"),
    "form of an adjective": (lambda t: t.set(11, {14: "終止形"}), "long-unit-differs@11"),
    "long unit forgotten": (lambda t: t.set(4, dict.fromkeys(range(18, 26), "")), "ldb-mismatch@4"),
    "the same alone": (lambda t: t.set(4, dict.fromkeys(range(18, 26), "")).only("sdb"), "long-unit-missing@4"),
    "long unit repeated": (lambda t: t.set(3, {18: "名詞", 24: "ミナトマチ", 25: "港町"}), "long-unit-repeated@3"),
    "long unit split": (lambda t: t.set(3, {18: "名詞", 24: "マチ", 25: "町"}), "ldb-mismatch@3"),
    "space after a label": (lambda t: t.set(13, {12: "助詞 "}), "stray-space@13"),
    "word in the .trn": (lambda t: t.replace("魚を", "肴を", "trn"), "trn-text@5"),
    "longer word in the .trn": (lambda t: t.replace("魚を", "お魚を", "trn"), "trn-text@5"),
    "word added in the .trn": (lambda t: t.replace("船が", "船がね", "trn"), "trn-coverage@13"),
    "line lost in the .trn": (lambda t: t.delete(5, "trn"), "trn-text@2"),
    "label in the .ldb": (lambda t: t.set(12, {15: "係助詞"}, "ldb"), "ldb-mismatch@13"),
    "pronunciation in the .ldb": (lambda t: t.set(4, {11: "ウオ"}, "ldb"), "ldb-surface@5"),
    "row lost in the .ldb": (lambda t: t.delete(4, "ldb"), "next-id@L3"),
    "the same, renumbered": (lambda t: t.delete(9, "ldb", renumber=True), "ldb-mismatch@10"),
    "field lost in the .ldb": (lambda t: t.set(4, {4: ""}, "ldb"), "transcript-info@L4"),
}
ERRORS = ("talk id of another", "byte", "long lemma", "word in the .trn", "label in the .ldb", "field 8 alone")
WARNINGS = (
    *("byte after a tag", "line", "tag left in field 8", "tag's space lost", "semicolon lost", "reading in hiragana"),
    *("lemma lost", "pronunciation", "part of speech misconverted", "space after a label"),
    *("long unit repeated", "subclass misconverted", "word added in the .trn"),
)


@pytest.mark.parametrize("case", sorted(path.name for path in WILD.iterdir() if path.is_dir()))
def test_wild_case(case, monkeypatch):
    monkeypatch.chdir(WILD)
    expected = {row: count for row, count in expected_rows("expected.tsv").items() if row[0].split("/")[0] == case}
    assert found_rows(validator.check_paths(case)) == expected


def test_the_talk_is_clean():
    assert Talk().findings() == []


@pytest.mark.parametrize("name", MISTAKES)
def test_one_mistake_gives_one_finding(name):
    plant, expected = MISTAKES[name]
    assert plant(Talk()).findings() == [expected]


@pytest.mark.parametrize("error", ERRORS)
def test_no_warning_hides_an_error_elsewhere(error):
    plant, expected = MISTAKES[error]
    for plant_warning, warning in map(MISTAKES.get, WARNINGS):
        talk = plant(plant_warning(Talk()))
        assert expected in talk.findings(), warning
        assert expected in talk.findings(ignore=["csj/" + warning.partition("@")[0]]), warning


@pytest.mark.parametrize(
    ("name", "left"),
    [
        ("surface alone", "trn-text@5"),
        ("row lost at a line's start", "ldb-mismatch@4"),
        ("last row lost", "trn-coverage@19"),
        ("times reversed", "trn-utterance@9"),
        ("long unit repeated", "ldb-mismatch@3"),
    ],
)
def test_a_rule_that_is_off_explains_no_difference(name, left):
    plant, usual = MISTAKES[name]
    assert left in plant(Talk()).findings(ignore=["csj/" + usual.partition("@")[0]])


def test_a_finding_in_the_ldb_does_not_hide_that_the_tables_differ():
    assert Talk().set(4, {12: "名刺"}, "ldb").findings() == ["pos-value@L4", "ldb-mismatch@5"]


def test_each_difference_in_an_utterance_is_reported():
    talk = Talk().replace("港町", "湊町", "trn").replace("魚を", "肴を", "trn").set(3, {10: "出"}, "ldb")
    assert talk.set(5, {10: "尾"}, "ldb").findings() == ["trn-text@2", "ldb-mismatch@4", "trn-text@5", "ldb-mismatch@6"]


def test_an_excerpt_draws_only_warnings():
    talk = Talk().only("sdb").set(2, dict.fromkeys(range(18, 26), ""))
    talk.files["sdb"] = talk.files["sdb"][1:5]
    assert talk.findings() == ["line-position@1", "last-next-id@4"]


def test_lost_rows_that_the_ldb_still_has_are_an_error():
    assert Talk().delete(20).findings() == ["last-next-id@19", "ldb-mismatch@19"]
    assert Talk().delete(5, renumber=True).findings() == ["ldb-mismatch@4", "line-position@5"]


def test_a_gap_hides_no_bracket_far_from_it():
    talk = Talk((*PLAIN, *PLAIN)).only("sdb")
    assert talk.set(1, {11: "(F エー"}).delete(40).findings() == ["tag-unbalanced@1", "last-next-id@39"]
    talk = Talk((*PLAIN, *PLAIN)).only("sdb")
    assert talk.set(35, {11: "ミナト)"}).delete(3).findings() == ["next-id@2", "tag-unbalanced@34"]


@pytest.mark.parametrize(
    "word",
    [
        "書ける|書ける|カク|書く|カケル|動詞|カ行下一段|終止形",
        "信じ|信じ|シンズル|信ずる|シンジ|動詞|ザ行上一段|連用形",
        "問う|問う|トウ|問う|トー|動詞|ワア行五段|連用形",
        "行こ|行こ|イク|行く|イコ|動詞|カ行五段|未然形",
        "書い|書い|カク|書く|カイ|動詞|カ行五段|連用形||イ音便",
        "下さい|下さい|クダサル|下さる|クダサイ|動詞|ラ行五段|命令形",
        "言ふ|言ふ|イウ|言う|ユー|動詞|文語ハ行四段|終止形",
        "とか|とか|トカ|とか|トカ|助詞|||並立助詞",
        "やっ|やっ|ヤル|やる|ヤッ|動詞|ラ行五段|連用形||促音便Ａ",
        "(F えー)|えー|エー|えー|(W (D エ);(F エー))|感動詞",
        "(F えー)|えー|エー|えー|(F (W エ;エー))|感動詞",
        "(A ワン;１)|１|ワン|１|ワン|名詞",
    ],
)
def test_unusual_but_right(word):
    assert Talk(["船 が / it"], {"it": word}).findings() == []


def test_info_value_reports_every_unknown_value_to_those_who_name_it():
    talk = Talk(["it"], {"it": "とか|とか|トカ|とか|トカ|助詞|||並立助詞"}).only("sdb")
    assert (talk.findings(select=["csj"]), talk.findings(select=["csj/info-value"])) == ([], ["info-value@1"])
    write(".annolint.yaml", "rules: {csj/info-value: warning}")
    assert talk.findings() == ["info-value@1"]


NOSY = """set: h
format: csj
rules:
  - {id: context, given: context, assert: false, message: "[{context.text}] {context.units}"}
  - {id: row, given: row, assert: false, message: "{row.untidy == []} {row.masked} {row.counterpart is None}"}
"""


def test_a_result_does_not_depend_on_what_was_read_before():
    rules = [write("h.yaml", NOSY)]
    padded = Talk().set(2, {5: " (F えー)", 7: "町 で　"}).only("sdb").replace("ミナト", "ミナトー").save("padded")
    folders = [padded, Talk().save("plain"), *(CASES / "csj" / name for name in ("ok-triple", "ok-masked", "ok-noise"))]
    first = {folder: validator.check_paths(folder, rules=rules).diagnostics for folder in folders}
    assert "[(F えー)] 1" in [found.message for found in first[padded]]
    for folder in itertools.chain(*(random.Random(seed).sample(folders, len(folders)) for seed in range(2))):
        assert validator.check_paths(folder, rules=rules).diagnostics == first[folder]


@pytest.mark.parametrize(
    "plant",
    [
        lambda t: t.text("sdb")[:-30],
        lambda t: Talk(["名"]).text("sdb")[:-2],
        lambda t: t.set(5, {6: "魚 "}).text("sdb"),
        lambda t: t.set(5, {17: "a/b", 23: "a/b"}).text("sdb"),
        lambda t: "About this table\n\nIt is not here yet.\n",
        lambda t: Talk(["港", "魚"]).replace("00015.000", "0015.000").text("sdb"),
        lambda t: Talk(["名+さん が / 焼き"]).set(4, {14: "連用形１"}).text("sdb"),
    ],
    ids=[
        "cut off",
        "cut in the last field",
        "space in a surface",
        "slash in a value",
        "prose",
        "lost digit",
        "looks automatic",
    ],
)
def test_safe_fixes_leave_alone_what_they_could_spoil(plant, cli):
    path = write(f"{TALK}.sdb", text := plant(Talk()))
    write(".annolint.yaml", "rules: {csj/trailing-fields: warning}")
    assert cli("check", "--strict", "--fix").status == 1
    assert path.read_text(encoding="utf-8") == text
