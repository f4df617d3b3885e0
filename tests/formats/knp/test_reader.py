"""KNP beyond the conformance cases: faults and false alarms that people have reported, and exact columns."""

import pytest

import validator
from tests.helpers import CASES, check, noun, rel, rules_of, sentence, underlined, write


def with_word(line):
    return sentence("a-1").replace(noun("雨"), line)


@pytest.mark.parametrize(
    ("text", "rule", "told"),
    [
        (sentence("a-1", "雨雲", "空", rels=rel("雨雲", "a-1", 5)), "rel-id", 'phrases 0 to 1 "雨雲" is phrase 0'),
        (sentence("a-1", "雨雲", "空", rels=rel("雲", "a-1", 7)), "rel-id", '"雲" is part of phrase 0'),
        (with_word("雨 あめ 雨 名詞 6 普通名詞 1 名詞 0 * 0"), "conj-name", 'type "名詞"'),
        (with_word("来た きた 来る 動詞 2 * 0 カ変動詞 14 タ形 10"), "inflection", 'ends in "くる"'),
        (with_word("走った はしった 走る 動詞 2 * 0 母音動詞 1 タ形 10"), "inflection", '"走た"'),
        (sentence("a-1", "雨", "雲").replace("あ 雨", "あ 雨雲"), "lemma-surface", '"雨雲"'),
        (sentence("a-1", "Ｘ社", rels="<NE:ORGANIZATION:X社>"), "ne-text", "character width"),
        (
            sentence("a-1", "奈良", "鹿", rels="<NE:LOCATION:奈良>"),
            "ne-text",
            'move the tag to phrase 0 ("奈良", line 3)',
        ),
        (sentence("a-1", "雨", "雲").replace("+ 1D", "+ -1D"), "root-multiple", "is not the last"),
        (sentence("a-1", "雨", "雲").replace("+ -1D\n", ""), "missing-phrase", "no phrase line"),
        (sentence("a-1") + sentence("a-1"), "sid-duplicate", "already used at <text>:1"),
        (with_word("雨  あめ 雨 名詞 6 普通名詞 1 * 0 * 0"), "morpheme-fields", "empty field"),
        (
            sentence("a-1", rels='<rel type="ガ" target="雨" sid="" id="0"/>'),
            "rel-sid-id",
            "sid of the rel is missing or empty",
        ),
        (sentence("a-1").replace("* -1D", "* -1undefined"), "unit-syntax", '"* -1undefined"'),
        (sentence("a-1") + "ここまで確認\n" + sentence("a-2"), "morpheme-fields", "this has 1"),
    ],
)
def test_a_reported_fault_gives_one_helpful_diagnostic(text, rule, told):
    (found,) = check(text, "knp")
    assert found.rule == f"knp/{rule}"
    assert told in f"{found.message} {found.help}"


@pytest.mark.parametrize(
    "surface", ["@", "!!", "#", "*", "+", "EOS", ";;", "a b", "\\␣", "\\ ", ">", '"', "<a>", "<<<<<<<"]
)
def test_any_surface_is_a_word(surface):
    target = " " if surface.startswith("\\") else surface
    text = sentence("a-1", "印", "雨", rels=rel(target, "a-1", 0))
    assert check(text.replace(noun("印"), f"{surface} {surface} {surface} 特殊 1 記号 5 * 0 * 0")) == []


def test_a_number_from_another_edition_is_named():
    text = with_word("で で だ 判定詞 4 * 0 判定詞 25 ダ列タ系連用テ形 13")
    assert check(text) == []
    (found,) = check(text, config=write("c.yaml", "options: {knp: {edition: current}}"))
    assert found.help.startswith("13 is its number in the edition tool, kyoto;")
    assert found.fix.safe


@pytest.mark.parametrize(
    ("match", "passing"),
    [
        ("span", {"書いた", "書く", "書"}),
        ("core", {"書いた"}),
        ("substring", {"書いた", "書", "いた"}),
        ("lemma", {"書く"}),
    ],
)
def test_match_modes(match, passing):
    config = write("c.yaml", f"rules: {{knp/rel-target: {{match: {match}}}}}")
    verb = "書いた かいた 書く 動詞 2 * 0 子音動詞カ行 2 タ形 10"
    texts = {
        target: sentence("a", "印", "本", rels=rel(target, "a", 0)).replace(noun("印"), verb)
        for target in ("書いた", "書く", "書", "いた", "本")
    }
    assert {target for target, text in texts.items() if not check(text, config=config)} == passing


def test_directory_scope_resolves_into_sibling_files():
    write("d/s1", sentence("s1", "猫", "魚"))
    write("d/s2", sentence("s2", "鳴く", rels=rel("猫", "s1", 1) + rel("犬", "s9", 0, "ヲ")))
    assert rules_of(validator.check_paths("d/s2")) == ["knp/rel-sid"] * 2
    write(".annolint.yaml", "rules: {knp/rel-sid: {scope: directory}}")
    report = validator.check_paths("d/s2")
    assert rules_of(report) == ["knp/rel-target", "knp/rel-sid"]
    assert report.diagnostics[0].fix.edits[0].text == "0"


@pytest.mark.parametrize(
    ("case", "marked"),
    [
        ("rel-target", "用品"),
        ("rel-id", "4"),
        ("rel-syntax", "id=0/>"),
        ("feature-syntax", "<体言<係:文節内>"),
        ("pos-number", "2"),
        ("conj-name", "過去形"),
        ("date-format", "2024/04/31"),
        ("ne-category", "HUMAN"),
        ("mode-value", "and"),
        ("unit-number", "3"),
    ],
)
def test_the_faulty_field_is_underlined(case, marked):
    (found,) = validator.check_paths(CASES / "knp" / f"{case}.knp")
    assert underlined(found) == marked


def test_one_bad_first_line_does_not_change_the_dialect():
    text = (CASES / "knp" / "ok-kyoto4-rel.knp").read_text(encoding="utf-8")
    assert rules_of(check(text.replace("* 0 2D", "* 2D", 1))) == ["knp/unit-syntax"]
    assert rules_of(check(text.replace("猫 ねこ * 名詞", "猫 * 名詞", 1))) == ["knp/morpheme-fields"]
