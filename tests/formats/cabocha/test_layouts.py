"""The layouts that related tools write are read, and their real faults are still found."""

import random
from collections import Counter

import pytest

import validator
from tests.helpers import CASES, ROOT, check, expected_rows, found_rows, rules_of, write
from validator.engine.inputs import parts

WILD = ROOT / "tests" / "wild" / "cabocha"
UNIDIC = ",*" * 28
WORDS = {
    "mecab": "{0}\t名詞,一般",
    "named entities": "{0}\t名詞,一般\t{ne}",
    "udcabocha": "{0}\t名詞,普通名詞,*,*,*,*,{0},*,*,NOUN\t{ne}\t1<-nmod-2",
    "two more columns": '{0}\t名詞,一般\t{ne}\tid="1"\t_',
    "jdepp": "{0}\t名詞,普通名詞,*,*,{0},*,*\tB@0.500000",
    "chasen": "{0}\tヨミ\t{0}\t名詞-一般\t\t",
    "chasen, stripped": "{0}\tヨミ\t{0}\t名詞-一般",
    "chasen, unknown words": "{0}\t\t{0}\t未知語\t\t\t{ne}",
    "long units": "{0}\t名詞" + UNIDIC + "\t{0}\t名詞,一般\tB",
    "long units and more": "{0}\t名詞" + UNIDIC + '\t{0}\t名詞,一般\tB\tid="1"',
}
CHUNK_ENDS = ["D", "D ", "D 0/0", "D 0/0 -1.5e-3", "D@0.912345", "D 0/0 F_H0:雨 F_BOS:1", "D 0/0 0.0 FCASE:の,A:の"]


def lattice(word, end="D", head=1, ne="O"):
    first, second = word.format("O", ne=ne), word.format("雨", ne="O")
    return f"* 0 {head}{end}\n{first}\n* 1 -1{end}\n{second}\nEOS\n"


@pytest.mark.parametrize("case", sorted(path.name for path in WILD.glob("[!.]*") if path.suffix != ".tsv"))
def test_wild_case(case, monkeypatch):
    monkeypatch.chdir(WILD)
    expected = Counter({row: count for row, count in expected_rows("expected.tsv").items() if row[0] == case})
    assert found_rows(validator.check_paths(case)) == expected


@pytest.mark.parametrize("end", CHUNK_ENDS)
@pytest.mark.parametrize("layout", WORDS)
def test_a_layout_is_recognised_and_checked(layout, end):
    assert check(lattice(WORDS[layout], end)) == []
    assert rules_of(check("# S-ID: 1; J.DepP\n" + lattice(WORDS[layout], end, head=2))) == ["cabocha/head-range"]


@pytest.mark.parametrize("layout", [name for name, word in WORDS.items() if "{ne}" in word])
def test_named_entities_are_found_in_their_column(layout):
    (found,) = check(lattice(WORDS[layout], ne="I-PERSON"))
    assert (found.rule, found.source_line[found.column - 1 : found.end_column - 1]) == (
        "cabocha/ne-sequence",
        "I-PERSON",
    )


@pytest.mark.parametrize("layout", ["long units", "long units and more"])
def test_long_units_are_checked(layout):
    text = lattice(WORDS[layout])
    assert rules_of(check(text.replace("\t雨\t", "\t雲\t"))) == ["cabocha/luw-surface"]
    assert rules_of(check(text.replace("\tB", "\t", 1))) == ["cabocha/luw-chunk"]
    assert rules_of(check(text.replace(",*", "", 1))) == ["cabocha/feature-count"]


@pytest.mark.parametrize(
    ("line", "rule"),
    [
        ("* 0 -1D@", "label"),
        ("* 0 -1d@0.5", "label"),
        ("* 0 -1D 0/0 0.5x", "chunk-syntax"),
        ("* 0 -1D 0/0 雨:1", "chunk-syntax"),
    ],
)
def test_a_slip_in_a_chunk_line_is_no_layout(line, rule):
    assert rules_of(check(f"{line}\n雨\t名詞,一般\nEOS\n", "cabocha")) == [f"cabocha/{rule}"]


def test_empty_features_are_a_fault_outside_chasen():
    assert rules_of(check(lattice(WORDS["long units"]).replace("名詞" + UNIDIC, "", 1))) == ["cabocha/morpheme-syntax"]


@pytest.mark.parametrize(
    ("line", "is_word"),
    [
        ("##\t要確認,あとで", False),
        ("##雨\t名詞,一般", False),
        ("#\tあとで見直す", False),
        ("##\t補助記号,一般", True),
        ("#\t記号", True),
        ("#タグ\t名詞,一般", True),
    ],
)
def test_a_hash_starts_a_comment_unless_features_follow(line, is_word):
    text = f'* 0 -1D\n{line}\n霜\t名詞,一般\n#! SEGMENT_S Note 0 1 "霜"\nEOS\n'
    assert rules_of(check(text)) == (["cabocha/segment-shifted"] if is_word else [])


TREES = [
    "<PERSON>O</PERSON>-D\n  雨\nEOS\n" + lattice(WORDS["mecab"]),
    "雲\nEOS\n* 0 -1D\n雲\t名詞,一般\nEOS\n",
    "O-D\n  雨\n" + lattice(WORDS["mecab"]),
    "   O  \n雨-D\n  雲\nEOS\n" + lattice(WORDS["mecab"]),
]


def test_trees_draw_one_finding_and_the_lattices_are_checked():
    first, second = check("".join(TREES) + TREES[0].replace("0 1D", "0 5D"), "cabocha")
    assert (first.line, first.help, second.rule) == (1, "run CaboCha with -f1", "cabocha/head-range")


FIRST, SECOND = "* 0 -1D\n夕立\t名詞\nだ\t助動詞\nEOS\n", "* 0 -1D\n虹\t名詞\nEOS\n"


@pytest.mark.parametrize(
    ("before", "line", "after", "more"),
    [
        ("", '0 1 "虹"', SECOND, []),
        ("", '0 9 ""', SECOND, ["segment-range"]),
        (FIRST, '0 2 ""', SECOND, ["segment-range"]),
        (FIRST, '0 2 "夕立"', SECOND, []),
        (FIRST, '0 9 ""', "", ["segment-range"]),
        (FIRST, '0 3 ""', "#! DOC 2\n" + SECOND, []),
        ("", '0 9 ""', "#! DOC 1\n" + SECOND, []),
    ],
)
def test_a_line_between_sentences_is_checked_in_its_sentence(before, line, after, more):
    found = rules_of(check(f"{before}#! SEGMENT_S Note {line}\n{after}", "cabocha"))
    assert found == [f"cabocha/{name}" for name in ("element-position", *more)]


def test_segments_before_the_first_chunk_are_numbered_first():
    text = "#! SEGMENT_S bccwj-pas:Np 0 2\n" + FIRST.replace(
        "EOS", '#! SEGMENT_S bccwj-pas:Pred 2 3\n#! ATTR bccwj-pas:type "述語"\n#! LINK_S bccwj-pas:Ga 1 0\nEOS'
    )
    assert rules_of(check(text)) == ["cabocha/element-position"]


def test_an_attr_reaches_its_element_across_words_but_not_across_eos():
    text = "* 0 1D\nれ\t助動詞\n#! SEGMENT_S bccwj-auxv:auxv 0 1\n* 1 -1D\nた\t助動詞\n{}EOS\n{}"
    attr = '#! ATTR bccwj-auxv:label "受身"\n'
    assert check(text.format(attr, "")) == []
    assert rules_of(check(text.format("", attr))) == ["bccwj-auxv/attr-required", "cabocha/attr-orphan"]


@pytest.mark.parametrize(
    ("header", "line", "rule"),
    [
        ("", "SEGMENT_S BCCWJ-PAS:Np 0 2", "cabocha/misspelt-namespace"),
        ("", 'SEGMENT_S bccwj_pas:Np 0 2\n#! ATTR bccwj-pas:type "名詞"', "cabocha/misspelt-namespace"),
        ("#! NAMESPACE xmlns:memo urn:memo\n", "SEGMENT_S mmeo:Note 0 2", "cabocha/misspelt-namespace"),
        ("#! NAMESPACE bccwj-pos urn:pos\n", "SEGMENT_S bccwj-pos:Np 0 2", None),
        ("", "SEGMENT_S bccwj-kok:Np 0 2", None),
        ("", "SEGMENT_S apposition 0 2", "bccwj-deppara/tag"),
        ("", "SEGMENT_S Position 0 2", None),
        ("", "SEGMENT_S bccwj-pas:Np 0 2\n#! SEGMENT_S bccwj-pas:Np 2 3\n#! LINK_S bccwj-pas:GA 0 1", "bccwj-pas/tag"),
        ("", "SEGMENT_S bccwj-pas:Np 0 2\n#! SEGMENT_S bccwj-pas:Np 2 3\n#! LINK_S bccwj-pas:Ha 0 1", None),
    ],
)
def test_a_name_close_to_a_known_one_warns(header, line, rule):
    assert rules_of(check(header + FIRST.replace("EOS", f"#! {line}\nEOS"))) == ([rule] if rule else [])


def test_the_namespace_of_a_house_rule_set_is_known_too(cli):
    write("a.cabocha", FIRST.replace("EOS", "#! SEGMENT_S opnion:Holder 0 2\nEOS"))
    result = cli("check", "--format", "json", "--rules", ROOT / "examples" / "rules" / "opinion.yaml")
    assert result.findings == [("a.cabocha", 4, "cabocha/misspelt-namespace")]


SPANS = '#! SEGMENT_S Parallel 0 1 "3"\n#! SEGMENT_S Parallel 1 2 "月"\n#! GROUP_S Parallel 0 1 ""\n'


@pytest.mark.parametrize(
    ("lines", "rule"),
    [
        ("", None),
        ("#! SEGMENT_S Note 0 1\n", "comment-missing"),
        ("#! LINK_S To 0 1\n", "comment-missing"),
        ('#! SEGMENT_S Note 0 1 ""\n#! ATTR by 甲\n', "attr-quotes"),
        ('#! SEGMENT_S Parallel 2 3 ""\n#! GROUP_S Parallel 1 2 ""\n', "group-shared"),
        ('#! SEGMENT_S bccwj-pass:Np 2 3 ""\n', "unknown-namespace"),
    ],
)
def test_spec_strict_requires_what_the_specification_does(cli, lines, rule):
    write(".annolint.yaml", "extends: [spec-strict]\n")
    write("a.cabocha", f"* 0 -1D 0/0 0\n三\t名詞,数詞\n月\t名詞,一般\n末\t名詞,一般\n{SPANS}{lines}EOS\n")
    assert [found[2] for found in cli("check", "--format", "json").findings] == ([f"cabocha/{rule}"] if rule else [])


def test_a_file_cut_into_parts_gives_the_findings_of_the_whole(monkeypatch):
    misplaced = FIRST + '## 注\n#! SEGMENT_S Note 0 2 "夕立"\n' + SECOND + '#! SEGMENT_S Note 0 9 ""\n' + SECOND
    write("trees.cabocha", "".join([*TREES, misplaced]) * 20)
    write("chasen.cabocha", (lattice(WORDS["chasen"]) + lattice(WORDS["chasen, stripped"], head=3)) * 20)
    write("text.cabocha", "雨\t名詞,一般\nEOS\n" * 100)
    write("empty.cabocha", "".join(f"#! DOC {number}\nEOS\n" for number in range(100)))
    whole = found_rows(validator.check_paths("."))
    monkeypatch.setattr(parts, "LARGE_FILE", 500)
    for size in (61, 97, 230):
        monkeypatch.setattr(parts, "PART_CHARACTERS", size)
        assert found_rows(validator.check_paths(".")) == whole


def test_a_result_does_not_depend_on_what_was_read_before():
    texts = [path.read_bytes() for path in sorted([*(CASES / "cabocha").glob("*.cabocha"), *WILD.glob("*.cabocha")])]
    first = {text: check(text, "cabocha") for text in texts}
    random.Random(1).shuffle(texts)
    assert {text: check(text, "cabocha") for text in texts} == first
