"""In a damaged CaboCha file, one fault hides no other, and no safe fix hides a loss."""

from itertools import permutations

import pytest

import validator
from tests.helpers import check, rules_of, write
from validator import formats
from validator.limits import Limits
from validator.model import ReadContext
from validator.source import decode

FEATURES = "名詞" + ",*" * 28
TEXT = "".join(
    [
        "#! DOC 1\n",
        *(
            f"* {number} {head}D 0/0\n{word}\t{FEATURES}\t{word}\t名詞,一般\tB\n"
            for number, (word, head) in enumerate(zip("雨風雪霜雲霧", [1, 2, 3, 4, 5, -1], strict=True))
        ),
        """\
#! SEGMENT_S bccwj-pth:semrole 0 1 "雨"
#! SEGMENT_S bccwj-pth:pred 1 2 "風"
#! SEGMENT_S Parallel 2 3 "雪"
#! SEGMENT_S Parallel 3 4 "霜"
#! SEGMENT_S Parallel 4 5 "雲"
#! LINK_S bccwj-pth:semrole4 1 0 ""
#! ATTR bccwj-pth:role "対象"
#! GROUP_S Parallel 2 3 4 ""
EOS
#! SEGMENT bccwj-timebank:EVENT 0 1 "雨"
#! ATTR bccwj-timebank:eid "e1"
#! SEGMENT bccwj-timebank:EVENT 1 2 "風"
#! ATTR bccwj-timebank:eid "e2"
""",
    ]
)
FAULTS = [
    ("cabocha/chunk-id", "* 4 5D", "* 7 5D"),
    ("cabocha/head-range", "* 0 1D", "* 0 9D"),
    ("cabocha/head-cycle", "* 2 3D", "* 2 1D"),
    ("cabocha/label", "* 3 4D", "* 3 4d"),
    ("cabocha/column-count", "\t雪\t名詞,一般\tB", "\t雪\t名詞,一般\tB\t"),
    ("cabocha/column-count", "\t雲\t名詞,一般\tB", ""),
    ("cabocha/morpheme-syntax", "\n霧\t", "\n霧\t名詞\t霧\t名詞\tB\n霞\n靄\t"),
    ("cabocha/luw-surface", "\t雪\t", "\t氷\t"),
    ("cabocha/segment-range", 'EVENT 0 1 "雨"', 'EVENT 0 99 "雨"'),
    ("cabocha/segment-range", 'Parallel 2 3 "雪"', 'Parallel 3 2 "雪"'),
    ("cabocha/unknown-directive", '1 2 "風"\n#! ATTR', '1 2 "風"\n#! COMMENT 確認\n#! ATTR'),
    ("bccwj-pth/tag", ":semrole4", ":semrol4"),
    ("bccwj-pth/tag", ":pred", ":perd"),
    ("bccwj-pth/link-endpoint", '4 1 0 ""', '4 1 2 ""'),
    ("bccwj-deppara/tag", "Parallel 3 4", "Paralel 3 4"),
    ("cabocha/group-repeat", "GROUP_S Parallel 2", "GROUP_S Parallel 2 2"),
    ("bccwj-deppara/group-member", ' 3 4 ""', ' 3 4 0 ""'),
    ("bccwj-timebank/tag", "EVENT 1 2", "EVNT 1 2"),
    ("bccwj-timebank/id-duplicate", '"e2"', '"e1"'),
]


def planted(*faults):
    text = TEXT
    for _, right, wrong in faults:
        assert right in text
        text = text.replace(right, wrong, 1)
    return text


def test_each_planted_fault_is_found_alone():
    assert check(TEXT) == []
    for fault in FAULTS:
        assert fault[0] in rules_of(check(planted(fault)))


def test_no_fault_hides_an_independent_one():
    for first, second in permutations(FAULTS, 2):
        if second[1] in planted(first) and first[0] != second[0]:
            assert {first[0], second[0]} <= set(rules_of(check(planted(first, second)))), (first, second)


def test_turning_a_rule_off_hides_no_independent_fault():
    text = planted(FAULTS[0], FAULTS[1], FAULTS[2])
    assert rules_of(check(text, ignore=["cabocha/chunk-id"])) == ["cabocha/head-range", "cabocha/head-cycle"]


@pytest.mark.parametrize(
    ("right", "wrong", "rule"),
    [
        ("* 0 1D 0/0\n", "", "chunk-missing"),
        ("\n風\t", "\n\t", "morpheme-syntax"),
        ("* 2 3D 0/0\n", "", "chunk-id"),
        ("#! SEGMENT_S bccwj-pth:pred", "! SEGMENT_S bccwj-pth:pred", "morpheme-syntax"),
        ("#! ATTR bccwj-pth", "#! ATR bccwj-pth", "unknown-directive"),
        ("#! SEGMENT bccwj-timebank:EVENT 1", "#! SEG bccwj-timebank:EVENT 1", "unknown-directive"),
    ],
)
def test_one_fault_draws_one_finding(right, wrong, rule):
    assert rules_of(check(planted(("", right, wrong)))) == [f"cabocha/{rule}"]


def test_a_lost_chunk_line_is_no_fault_of_the_label_before_it():
    assert rules_of(check("* 0 2B\n雨\t名詞\n雲\t名詞\n* 2 -1D\n風\t名詞\nEOS\n")) == ["cabocha/chunk-id"]


def test_a_lost_word_leaves_the_segments_before_it_checked():
    text = planted(("", "\n霧\t", "\n\t"), ("", 'pred 1 2 "風"', 'pred 0 1 "風"'))
    assert rules_of(check(text)) == ["cabocha/morpheme-syntax", "cabocha/segment-shifted"]


@pytest.mark.parametrize(
    ("right", "wrong", "skipped"),
    [
        ("\n風\t", "\n\t", [(2, 22)]),
        ("* 1 2D", "* 1 D", [(2, 22)]),
        ("#! LINK_S", "#!LINK_S", [(2, 22)]),
        ("EVENT 0 1", "EVENT 0", [(23, 23)]),
        ("* 1 2D", "\n* 1 9D", []),
    ],
)
def test_what_rules_did_not_see_is_listed_as_skipped(right, wrong, skipped):
    context = ReadContext({"layouts": ["any"], "offset_unit": "code-point"}, Limits(), {}, None, ())
    assert formats.get("cabocha").read(decode("a.cabocha", planted(("", right, wrong))), context).skipped == skipped


WHOLE = (
    "* 0 -1D 0/1\n雨\t名詞,一般\n \t空白,*\n。\t記号,句点\nEOS\n"
    + '#! SEGMENT Note 0 1 ""\n' * 12
    + '#! LINK To 0 1\n#! LINK To 0 11 ""\n#! ATTR by a\n#! ATTR by ab\n#! GROUP Set 0 1 10 ""\n'
)


@pytest.mark.parametrize("configuration", ["strict: true", "strict: true\nextends: [spec-strict]"])
def test_no_safe_fix_makes_a_file_pass_that_was_cut_short(cli, configuration):
    write(".annolint.yaml", configuration)
    cuts = [end for end in range(len(WHOLE)) if not WHOLE[:end].endswith("\n") or "EOS" not in WHOLE[:end]]
    for end in cuts:
        write(f"{end}.cabocha", WHOLE[:end])
    failing = {found.path for found in validator.check_paths(".")}
    cli("check", "--fix")
    assert len(failing) > 100 and {found.path for found in validator.check_paths(".")} == failing


@pytest.mark.parametrize(
    "lines",
    [
        " \t\n",
        '#! SEGMENT_S Note 0 1\n#! ATTR by "甲"\n#! ATTR by "甲" "二度目"\n',
        '#! SEGMENT_S Note 0 1\n#! ATTR by "甲"\n# SEGMENT_S Note 1 2\n#! ATTR by "甲"\n',
        "#! SEGMENT_S A 0 1\n" * 2 + '#! LINK_S To 0 1\n#! ATTR a "1"\n#! LINK_S To 0 1\n#! ATTR a "1" "注"\n',
    ],
)
def test_a_fix_that_would_lose_something_is_unsafe(lines):
    (found,) = check(f"* 0 -1D\n雨\t名詞\n{lines}EOS\n")
    assert not found.fix.safe


SENTENCE = "* 0 -1D\n雨\t名詞\n雲\t名詞\n"
LINKED = "#! SEGMENT{0} Note 0 1\n#! SEGMENT{0} Note 1 2\n#! LINK{0} To 0 1\n"


@pytest.mark.parametrize(
    "text",
    [
        f"{SENTENCE}EOS\n{LINKED.format('')}" * 2,
        f"{SENTENCE}{LINKED.format('_S')}EOS\n#! LINK_S To 0 1\n{SENTENCE}EOS\n",
    ],
)
def test_a_link_that_may_belong_to_other_text_is_not_deleted_as_a_repeat(text):
    (found,) = [found for found in check(text) if found.rule == "cabocha/duplicate-element"]
    assert not found.fix.safe
