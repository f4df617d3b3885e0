"""Named features, and single features as places."""

import csv
from pathlib import Path

import pytest

from tests.helpers import check, underlined, write
from tests.language.test_language import refusal, rule_set
from validator.config.setup import Request, Setup
from validator.engine import Inspector
from validator.engine.inputs import parts

UNIDIC = "動詞,一般,*,*,五段-マ行,連用形-撥音便,ヨム,読む,読ん,ヨン,読む,ヨム,和,*,*,*,*"
IPADIC = "読ん\t動詞,自立,*,*,五段・マ行,連用タ接続,読む,ヨン,ヨン"
LONG = f"読ん\t{UNIDIC}\t読んどく\t動詞,一般,*,*,五段-カ行,終止形-一般,ヨンドク,読んどく\tB"
NAMES = ("dictionary", "pos", "subpos", "conj_type", "conj_form", "lemma", "reading")
READ = ("unidic", "動詞", "一般", "五段-マ行", "連用形-撥音便", "読む")


def lattice(*words):
    return "\n".join(["* 0 -1D", *words, "EOS\n"])


def morphemes(path):
    inspector = Inspector(Setup(Request()))
    return inspector.read(inspector.targets([str(path)])[0]).tree.nodes["morpheme"]


def values(words, names=NAMES):
    last = morphemes(write("a.cabocha", lattice(*words)))[-1]
    return tuple(getattr(last, name) for name in names)


@pytest.mark.parametrize(
    ("words", "expected"),
    [
        ([f"読ん\t{UNIDIC}"], (*READ, None)),
        ([f'読ん\t{UNIDIC},ヨン,ヨム,ヨン,ヨム,*,*,"1,0",C1,*'], (*READ, "ヨン")),
        ([f'読ん\t{UNIDIC},*,*,用,ヨン,ヨム,ヨン,ヨム,"1,0",C1,*,1,2'], (*READ, "ヨン")),
        (["読ん\t動詞,一般,*,*,五段-マ行,連用形-撥音便,ヨム,読む,読ん"], (*READ, None)),
        ([f"読ん\t{UNIDIC}", "zz\t名詞,普通名詞,一般,*,*,*"], ("unidic", "名詞", "普通名詞", "*", "*", None, None)),
        ([IPADIC], ("ipadic", "動詞", "自立", "五段・マ行", "連用タ接続", "読む", "ヨン")),
        ([IPADIC, "z,z\t名詞,一般,*,*,*,*,*"], ("ipadic", "名詞", "一般", "*", "*", "*", None)),
        ([IPADIC, "1,0\t名詞,数詞,*,*,*,*,1,0,イチレイ,*"], ("ipadic", "名詞", "数詞", "*", "*", None, None)),
        (
            ["読む\t動詞,*,子音動詞マ行,基本形,読む,よむ,*"],
            ("juman", "動詞", "*", "子音動詞マ行", "基本形", "読む", "よむ"),
        ),
        (
            ["読ん\tヨン\t読む\t動詞-自立\t五段・マ行\t連用タ接続"],
            (None, "動詞", "自立", "五段・マ行", "連用タ接続", "読む", "ヨン"),
        ),
        (["読ん\t動詞,自立,*,*,五段・マ行,連用タ接続,読む"], (None,) * 7),
        (["zz\t名詞,一般,*,*,*,*,*"], (None,) * 7),
        (["read\tVB,a,b,c,d,e,f,g,h"], (None,) * 7),
    ],
)
def test_features_are_named_by_the_dictionary(words, expected):
    assert values(words) == expected


def test_a_long_unit_has_its_features_where_it_starts():
    names = ("long_pos", "long_conj_type", "long_lemma", "long_lemma_reading")
    assert values([LONG], names) == ("動詞", "五段-カ行", "読んどく", "ヨンドク")
    assert values([LONG, f"どく\t{UNIDIC}\t\t*,*,*,,,,\t"], names) == values([IPADIC], names) == (None,) * 4


def test_every_word_of_gsd(corpora):
    for path in (corpora / "gsd").glob("*.cabocha"):
        is_ginza = "ginza" in path.name
        for word in morphemes(path):
            (fields,) = csv.reader([word.features])
            lemma = fields[7] if not is_ginza else fields[6] if len(fields) == 9 else None
            assert (word.pos, word.conj_form, word.lemma) == (fields[0], fields[5], lemma)
            assert word.long_lemma == (next(csv.reader([word.columns[3]]))[7] if word.long_surface else None)


def rule(at, edit):
    body = f"given: morpheme\nassert: morpheme.index < 0\nat: {at}\nmessage: m\nfix: {{safe: true, {edit}}}"
    return [rule_set(body, format="cabocha")]


@pytest.mark.parametrize(
    ("word", "at", "edit", "old", "new"),
    [
        (IPADIC, "morpheme.lemma", "replace: よむ", "読む", "よむ"),
        (IPADIC, "morpheme.fields[6]", "replace: 'a,b'", "読む", '"a,b"'),
        (IPADIC, "morpheme.fields[-3]", "insert_after: '\"'", "読む", '"読む"""'),
        (IPADIC, "morpheme.subpos", "delete: text", "自立", ""),
        (IPADIC.replace("読む", '"a,b"'), "morpheme.lemma", "replace: c", '"a,b"', "c"),
        (IPADIC.replace("読む", '"a,b"'), "morpheme.lemma", "insert_before: c", '"a,b"', '"ca,b"'),
        (IPADIC.replace("読む", '"a"'), "morpheme.lemma", "replace: c", '"a"', '"c"'),
        (IPADIC.replace("自立", '"a,""b"'), "morpheme.lemma", "replace: c", "読む", "c"),
        (IPADIC + "\tO", "morpheme.columns[2]", "replace: 'B-a,b'", "O", "B-a,b"),
        (LONG, "morpheme.long_conj_type", "replace: c", "五段-カ行", "c"),
        (LONG, "morpheme.long_fields[6]", "replace: c", "ヨンドク", "c"),
        ("読ん\tヨン\t読む\t動詞-自立\t五段・マ行\t連用タ接続", "morpheme.subpos", "replace: c", "自立", "c"),
    ],
)
def test_one_feature_is_underlined_and_fixed(word, at, edit, old, new):
    (found,) = check(lattice(word), "cabocha", rules=rule(at, edit), select=["house"])
    assert underlined(found) == old and found.fix.edits == ((found.span, new),)


@pytest.mark.parametrize(
    ("at", "edit"),
    [
        ("morpheme.origin", "replace: a"),
        ("morpheme.fields[9]", "replace: a"),
        ("morpheme.columns[2]", "replace: a"),
        ("morpheme", "at: morpheme.long_pos, delete: text"),
        ("morpheme.lemma", 'replace: "a\\tb"'),
    ],
)
def test_no_fix_is_offered_that_would_overwrite_something_else(at, edit):
    (found,) = check(lattice(IPADIC), "cabocha", rules=rule(at, edit), select=["house"])
    assert found.fix is None


def test_an_item_of_another_list_is_no_place():
    assert "a place must be" in refusal("given: morpheme\nassert: true\nat: morpheme.features[0]\nmessage: m")


def test_a_large_file_is_fixed_by_the_names_of_the_whole(cli, monkeypatch):
    monkeypatch.setattr(parts, "LARGE_FILE", 500)
    monkeypatch.setattr(parts, "PART_CHARACTERS", 100)
    text = lattice(IPADIC) + lattice("zz\t名詞,一般,*,*,*,*,*") * 40
    write("a.cabocha", text)
    body = "given: morpheme\nassert: morpheme.lemma != '*'\nat: morpheme.lemma\nmessage: m\nfix: {replace: 'z,z'}"
    assert cli("check", "--unsafe-fixes", "--rules", rule_set(body, format="cabocha")).status == 0
    assert Path("a.cabocha").read_text(encoding="utf-8") == text.replace("*\nEOS", '"z,z"\nEOS')
