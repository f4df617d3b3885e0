"""A KNP finding depends on its own fault alone: not on other faults, on rules that are off, or on earlier files."""

import random
from itertools import combinations

import pytest

import validator
from tests.helpers import CASES, ROOT, check, noun, places, rel, rules_of, sentence, write
from validator.formats.knp import lines

QUOTING_MEMO = sentence("b-1", rels='<memo text="名詞 6 時相名詞 10 * 0 * 0 では"/>')


def forget():
    lines._word_cache.clear()
    lines._heading_cache.clear()


def test_a_memo_may_quote_a_morpheme():
    forget()
    assert check(QUOTING_MEMO) == []


def test_the_order_of_reading_changes_nothing():
    paths = [*(CASES / "knp").glob("*.knp"), *(ROOT / "tests" / "wild" / "knp").glob("*.knp")]
    texts = [path.read_bytes() for path in sorted(paths)] + [QUOTING_MEMO, QUOTING_MEMO.replace("+ -1D", "- -1D")]
    alone = {}
    for text in texts:
        forget()
        alone[text] = places(check(text, "knp"))
    for seed in range(2):
        random.Random(seed).shuffle(texts)
        assert {text: places(check(text, "knp")) for text in texts} == alone


CLEAN = """\
# S-ID:a-1 DATE:2024/03/05 MOD:2024/04/01
* 2D
+ 2D <NE:LOCATION:奈良>
奈良 なら 奈良 名詞 6 地名 4 * 0 * 0 NIL <NE:LOCATION:single>
で で で 助詞 9 格助詞 1 * 0 * 0 NIL
* 2D
+ 2D
鹿 しか 鹿 名詞 6 普通名詞 1 * 0 * 0 NIL
* -1D
+ -1D <rel type="ガ" target="鹿" sid="a-1" id="1"/>\
<rel type="デ" target="奈良" sid="a-1" id="0"/><rel type="ニ" target="著者"/>
走った はしった 走る 動詞 2 * 0 子音動詞ラ行 10 タ形 10 NIL
EOS
# S-ID:a-2
* -1D
+ -1D
雨 あめ 雨 名詞 6 普通名詞 1 * 0 * 0 NIL
EOS
"""
FAULTS = [
    ("date-format", "2024/03/05", "2024/13/05"),
    ("sid-missing", "# S-ID:a-2\n", ""),
    ("sid-duplicate", "# S-ID:a-2\n", "# S-ID:a-1\n"),
    ("blank-line", "で で で", "\nで で で"),
    ("comment-position", "鹿 しか", "# 保留\n鹿 しか"),
    ("head-range", "* 2D\n+ 2D <NE", "* 7D\n+ 2D <NE"),
    ("dep-type", "+ 2D\n鹿", "+ 2X\n鹿"),
    ("root-type", "* -1D\n+ -1D <", "* -1P\n+ -1D <"),
    ("ne-category", "<NE:LOCATION:奈良>", "<NE:PLACE:奈良>"),
    ("ne-syntax", ":single>", ":only>"),
    ("pos-number", "走る 動詞 2", "走る 動詞 3"),
    ("star-number", " * 0 子音", " * 4 子音"),
    ("conj-number", "タ形 10", "タ形 77"),
    ("inflection", "走った は", "走た は"),
    ("reading", " はしった ", " ハシッタ "),
    ("rel-type", 'type="ガ"', 'type="が"'),
    ("rel-required", 'type="ガ"', 'type=""'),
    ("rel-target", 'target="鹿"', 'target="犬"'),
    ("mode-value", ' target="鹿"', ' mode="and" target="鹿"'),
    ("rel-sid", 'sid="a-1" id="0"', 'sid="a-9" id="0"'),
    ("rel-id", 'id="0"', 'id="9"'),
    ("rel-exophora", "著者", "筆者さん"),
    ("rel-duplicate", '"/>\n走', '"/><rel type="時間" target="前文"/><rel type="時間" mode="OR" target="前文"/>\n走'),
]


@pytest.mark.parametrize(("first", "second"), list(combinations(FAULTS, 2)), ids=lambda fault: fault[0])
def test_two_faults_give_both_findings(first, second):
    for (one, old, new), (other, other_old, other_new) in ((first, second), (second, first)):
        text = CLEAN.replace(old, new, 1)
        if other_old in text and old in CLEAN.replace(other_old, other_new, 1):
            text = text.replace(other_old, other_new, 1)
            assert set(rules_of(check(text))) == {f"knp/{one}", f"knp/{other}"}
            assert rules_of(check(text, ignore=[f"knp/{one}"])) == [f"knp/{other}"]


def test_a_duplicate_does_not_hide_its_wrong_target():
    def with_targets(first, second):
        rels = rel(first, "a-1", 0) + rel(second, "a-1", 0).replace(" target", ' mode="AND" target')
        return sorted(rules_of(check(sentence("a-1", "姉", "傘", rels=rels))))

    assert with_targets("姉", "犬") == with_targets("犬", "犬") == ["knp/rel-duplicate", "knp/rel-target"]


def test_a_lost_sid_explains_only_the_rels_into_its_sentence():
    text = sentence("a-1", "猫").replace("# S-ID:a-1\n", "") + sentence("a-2", rels=rel("猫", "a-1", 0))
    assert rules_of(check(text)) == ["knp/sid-missing"]
    assert rules_of(check(text, ignore=["knp/sid-missing"])) == ["knp/rel-sid"]
    assert rules_of(check(text.replace('target="猫"', 'target="犬"'))) == ["knp/sid-missing", "knp/rel-sid"]


def test_a_lost_line_explains_only_the_numbers_after_it():
    word = "雨 あめ * 名詞 普通名詞 * *\n"
    text = f"# S-ID:a-1\n* 0 1D\n+ 0 1D\n{word}* 1 2D\n+ 1 2D\n{word}* 2 -1D\n+ 2 -1D\n{word}EOS\n"
    lost = text.replace("+ 1 2D\n", "")
    assert rules_of(check(lost)) == ["knp/missing-phrase"]
    assert rules_of(check(lost.replace("* 0 1D", "* 5 1D"))) == ["knp/unit-number", "knp/missing-phrase"]


def test_a_house_rule_may_still_word_the_fault_of_a_units_number():
    write("h.yaml", "set: h\nformat: knp\nrules: [{id: r, syntax: unit-number, message: '{written} for {unit.index}'}]")
    text = "# S-ID:a-1\n* 4 -1D\n雨 あめ * 名詞 普通名詞 * *\nEOS\n"
    assert [found.message for found in check(text, rules=["h.yaml"], select=["h"])] == ["4 for 0"]


def test_a_damaged_sentence_counts_as_skipped_if_nothing_says_so(cli):
    write("a.knp", sentence("a-1", "雨", "風").replace("+ -1D\n", "") + sentence("a-2"))
    result = cli("check", "--ignore", "knp/missing-phrase")
    assert "damaged" in result.out + result.err


def with_word(line):
    return sentence("a-1").replace(noun("雨"), line)


@pytest.mark.parametrize(
    ("text", "rule", "safe"),
    [
        (sentence("a-1") + "\n" + sentence("a-2"), "blank-line", True),
        (sentence("a-1") + "\nここから未確認\n" + sentence("a-2"), "blank-line", False),
        (sentence("a-1").replace("EOS\n", "\n") + sentence("a-2"), "blank-line", False),
        (sentence("a-1").rstrip(), "final-newline", True),
        (sentence("a-1")[:-8], "final-newline", False),
        (with_word("雨 あめ 雨 名詞 6 普通名詞 1 * 0 * 2"), "star-number", True),
        (with_word("降る ふる 降る 動詞 2 * 0 * 10 * 2"), "star-number", False),
        (with_word("雨 あめ 雨 名詞 6 普通名詞 0 * 0 * 0"), "pos-number", True),
        (with_word("奈良 なら 奈良 名詞 6 人名 4 * 0 * 0"), "pos-number", False),
        (with_word("降った ふった 降る 動詞 2 * 0 子音動詞ラ行 10 タ形 77"), "conj-number", True),
        (with_word("降った ふった 降る 動詞 2 * 0 子音動詞ラ行 10 基本形 10"), "conj-number", False),
        (with_word("バス バス バス 名詞 6 普通名詞 1 * 0 * 0"), "reading", True),
        (with_word("ヶ ヶ ヶ 名詞 6 普通名詞 1 * 0 * 0"), "reading", False),
    ],
)
def test_a_fix_is_safe_only_where_it_loses_nothing(text, rule, safe):
    write(".annolint.yaml", "options: {knp: {edition: current}}")
    (found,) = validator.check_paths(write("a.knp", text), select=[f"knp/{rule}"])
    assert found.fix.safe == safe


def test_function_words_are_one_option_for_the_reader_and_the_rules():
    text = sentence("a-1", "雨", "傘", rels=rel("雨の", "a-1", 0))
    text = text.replace(noun("雨"), noun("雨") + "\nの の の 助詞 9 接続助詞 3 * 0 * 0 NIL")
    config = "options: {knp: {match: core%s}}"
    assert rules_of(check(text, config=write("a.yaml", config % ""))) == ["knp/rel-target"]
    assert check(text, config=write("b.yaml", config % ", function_words: [特殊]")) == []


@pytest.mark.parametrize(
    ("target", "number", "hidden"), [("猫", 0, []), ("犬", 0, ["knp/rel-target"]), ("猫", 5, ["knp/rel-id"])]
)
def test_a_repeated_sid_does_not_hide_a_rel_that_fits_neither_sentence(target, number, hidden):
    text = sentence("a-1", "鳥") + sentence("a-1", "猫") + sentence("a-2", rels=rel(target, "a-1", number))
    assert rules_of(check(text)) == ["knp/sid-duplicate", *hidden]
