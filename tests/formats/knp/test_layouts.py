"""The KNP layouts and editions that files in use have: each is read, and its real faults are still found."""

import signal
import subprocess
from collections import Counter
from itertools import takewhile
from pathlib import Path

import pytest

import validator
from tests.helpers import ANNOLINT, ROOT, check, expected_rows, found_rows, noun, rel, rules_of, sentence, write
from validator import formats
from validator.config.catalog import Catalog
from validator.formats.file_type import FileType

WILD = ROOT / "tests" / "wild" / "knp"
RAIN, WIND, ROOF = noun("雨"), noun("風"), noun("屋根")


def lines(*body, sid="a-1"):
    return "\n".join([f"# S-ID:{sid}", *body, "EOS\n"])


def found(text, config=None, **settings):
    if config:
        settings["config"] = write("c.yaml", config)
    return [(one.rule.partition("/")[2], one.line) for one in check(text, "knp", **settings)]


@pytest.mark.parametrize("case", sorted(path.name for path in WILD.iterdir() if path.name != "expected.tsv"))
def test_wild_case(case, monkeypatch):
    monkeypatch.chdir(WILD)
    expected = Counter({row: n for row, n in expected_rows("expected.tsv").items() if row[0].split("/")[0] == case})
    assert found_rows(validator.check_paths(case)) == expected


LAYOUTS = {
    "bunsetsu only": lines("* 2D", RAIN, "* 2D", WIND, "* -1D", ROOF),
    "star opens a phrase": lines(
        "* 1D", RAIN, "+ 2D " + rel("雨", "a-1", 0), WIND, "* -1D " + rel("風", "a-1", 1), ROOF
    ),
    "star opens the only phrase": lines("* 1D", RAIN, "* -1D " + rel("雨", "a-1", 0), ROOF),
    "unparsed": lines("*", "+", RAIN, "+ <体言>", WIND, "*", "+ " + rel("風", "a-1", 1), ROOF),
    "unparsed bunsetsu": lines("*", RAIN, "*", ROOF),
    "brackets": sentence("a-1-01").replace("EOS", "EOP") + sentence("a-1-02"),
    "morpheme heads": lines("* -1D", "+ -1D", "- 1D", RAIN, "- 2D", WIND, "- -1D", ROOF),
    "syngraph": lines("* -1D", "+ -1D", RAIN, "!! 0,1 1/2D <見出し:雨>", "! 0,1 <SYNID:s1:降雨><スコア:0.99>"),
    "eighth field": lines(
        "* 0 1D", '雨 あめ * 名詞 普通名詞 * * id="1" eq="2"', "* 1 -1D", "傘 かさ * 名詞 普通名詞 * * _"
    ),
}
each_layout = pytest.mark.parametrize("text", LAYOUTS.values(), ids=LAYOUTS)


@each_layout
def test_a_layout_is_recognised_and_clean_unless_the_project_refuses_it(text):
    assert (FileType(text).format, found(text)) == ("knp", [])
    assert found(text, "options: {knp: {other_layouts: false}}")


@each_layout
def test_words_are_checked_in_every_layout(text):
    assert [rule for rule, _ in found(text.replace("普通名詞", "一般", 1))] == ["pos-name"]


@each_layout
def test_a_large_file_has_the_layout_of_a_small_one(text):
    text = "".join(text.replace("a-1", f"a-{number}") for number in range(30))
    pieces = text.replace("EOS\n", "EOS\n\0").split("\0")
    knp = formats.get("knp")
    assert knp.survey(["".join(pieces[:12]), "".join(pieces[12:])]) == knp.survey([text])


@pytest.mark.parametrize(
    ("layout", "old", "new", "expected"),
    [
        ("bunsetsu only", "* -1D", "* 0D", ("root-last", 6)),
        ("bunsetsu only", "* 2D", "* 2X", ("dep-type", 2)),
        ("bunsetsu only", "* 2D", "* 0D", ("dep-cycle", 2)),
        ("bunsetsu only", WIND, "風 かぜ", ("morpheme-fields", 5)),
        ("star opens a phrase", "* 1D", "* 3D", ("head-range", 2)),
        ("star opens a phrase", "* 1D", "* 2D", ("phrase-escapes", 2)),
        ("star opens a phrase", "+ 2D", "+ -1D", ("root-multiple", 4)),
        ("star opens a phrase", "* -1D", "* -1P", ("root-type", 6)),
        ("star opens a phrase", 'id="1"', 'id="0"', ("rel-target", 6)),
        ("star opens the only phrase", 'id="0"', 'id="2"', ("rel-id", 4)),
        ("unparsed", 'id="1"', 'id="0"', ("rel-target", 8)),
        ("unparsed", "*\n+ <rel", "*\n+\n+ <rel", ("empty-unit", 8)),
        ("brackets", "EOS", "EOP", ("eos-missing", 10)),
        ("morpheme heads", "- 2D", "- 3D", ("head-range", 6)),
        ("morpheme heads", "- 2D", "- 1D", ("dep-cycle", 6)),
        ("morpheme heads", "- 2D", "- 2 D", ("unit-syntax", 6)),
        ("morpheme heads", "- 2D\n", "", ("missing-morpheme-head", 6)),
        ("morpheme heads", "- 2D\n", "- 2D\n- 2D\n", ("empty-unit", 6)),
        ("syngraph", "! 0,1 <SYN", "! <SYN", ("morpheme-fields", 6)),
        ("eighth field", " * _", " *", ("morpheme-fields", 5)),
        ("eighth field", "* 1 -1D", "* 2 -1D", ("unit-number", 4)),
    ],
)
def test_a_fault_in_a_layout_gives_one_finding(layout, old, new, expected):
    assert found(LAYOUTS[layout].replace(old, new, 1)) == [expected]


def test_a_few_odd_lines_are_faults_and_no_layout():
    first, second = sentence("a-1", "雨", "風"), sentence("a-2", "雨", "風")
    assert found(first.replace("+ 1D\n", "").replace("+ -1D\n", "") + second) == [("missing-phrase", 3)]
    assert found(first.replace("+ 1D", "+") + second) == [("head-missing", 3)]
    assert found(first.replace("+ 1D", "- 1D") + second) == [("morpheme-fields", 3)]


def test_a_run_says_that_heads_were_not_checked(cli):
    write("a.knp", LAYOUTS["unparsed"])
    assert "dependencies were not checked" in cli("check").err


@pytest.mark.parametrize("name", ["a.knp", "a.txt", "a.cabocha", "a"])
@pytest.mark.parametrize(
    ("text", "named"),
    [
        (f"{RAIN}\n@ {WIND}\n* * * 特殊 1 記号 5 * 0 * 0 NIL\nEOS\n" * 3, "output of JUMAN"),
        (f"# S-ID:a-1 JUMAN++:2.0\n{RAIN}\nEOS\n", "output of JUMAN"),
        ("# S-ID:a-1\n雨が降る。\n# S-ID:a-2\n＊印は注である。\n", "plain text with S-IDs"),
    ],
)
def test_a_stage_before_knp_is_named_once(name, text, named):
    (one,) = validator.check_paths(write(name, text))
    assert (one.rule, one.line) == ("file/unknown-format", 1)
    assert named in one.message


def test_an_sid_alone_does_not_make_a_file_knp():
    knp = formats.get("knp")
    assert not knp.recognises("# S-ID: 1; J.DepP\n* 0 -1D\n雨\t名詞,普通名詞,*,*,雨,あめ,*\nEOS\n")
    assert knp.recognises(sentence("a-1").replace(RAIN, RAIN.replace(" ", "\t")))
    assert knp.recognises("* 0 -1D\n雨 あめ * 名詞 普通名詞 * *\nEOS\n")


@pytest.mark.parametrize(
    ("comment", "expected"),
    [
        ("KNP:5.0 ERROR:Cannot make mrph", ["analyzer-error"]),
        ("ERROR:Cannot detect dependency structure DATE:2024/01/05 MOD:", ["analyzer-error"]),
        ("ERROR:Parse timeout MOD:2024/02/01", []),
        ("MEMO:was ERROR:Parse timeout", []),
        ("WARNING:Cannot detect consistent CS scopes", []),
        ("KNP:98/03/02 MOD:99/01/20", []),
        ("KNP:5.0 MOD:99/01/20", ["date-format"]),
        ("DATE: MOD: MEMO:", ["date-format"]),
    ],
)
def test_the_sid_line(comment, expected):
    assert [rule for rule, _ in found(sentence(f"a-1 {comment}"))] == expected


def test_messages_quote_readings_where_there_are_no_surfaces():
    text = (WILD / "06-offsets-in-messages.num").read_text(encoding="utf-8").replace("* 1 -1D", "* 1 0D")
    messages = [one.message for one in check(text.replace("+ 0 1P", "+ 0 0D"), "knp")]
    assert messages == ['phrase 0 ("かねが") depends on itself', 'the last bunsetsu ("なる") has head 0, not -1']


@pytest.mark.parametrize(
    ("links", "expected"),
    [
        ("a-1/1/条件;a-2/0/逆接", []),
        ("a-1/1/条件;a-3/0/逆接", [("rel-sid", "a-3")]),
        ("a-2/1/条件", [("rel-id", "1")]),
        ("a-1/１/条件;a-2/0/逆接", [("discourse-syntax", "a-1/１/条件")]),
    ],
)
def test_discourse_links(links, expected):
    text = sentence("a-1", "雨", "風", rels=f"<節-主辞><談話関係:{links}>") + sentence("a-2")
    assert [(one.rule[4:], one.source_line[one.column - 1 : one.end_column - 1]) for one in check(text)] == expected


@pytest.mark.parametrize(
    ("feature", "warned"),
    [
        ('<Rel type="ノ" target="著者"/>', True),
        ('<rek type="ノ" target="著者"/>', True),
        ('<reltype="ノ" target="著者"/>', True),
        ('<ｒｅｌ type="ノ" target="著者"/>', True),
        ('<meno text="保留"/>', True),
        ("<ne:LOCATION:雨>", True),
        ("<EN:LOCATION:雨>", True),
        ("<NE：LOCATION：雨>", True),
        ("<NE-OPTINAL:PERSON,NONE:0>", True),
        ("<談話関系:a-1/0/条件>", True),
        ('<coref type="x"/>', False),
        ('<note text="保留"/>', False),
        ("<NE内:LOCATION>", False),
        ("<Wikipediaエントリ:ABC:0-1>", False),
        ("<格解析結果:降る/ふる:動1:ガ/C/雨/0/0/1>", False),
    ],
)
def test_a_misspelt_tag_is_not_taken_for_some_feature(feature, warned):
    assert found(sentence("a-1", rels=feature)) == ([("tag-misspelt", 3)] if warned else [])


def test_a_target_may_start_in_an_earlier_bunsetsu_but_must_end_in_its_phrase():
    def pointing_at(number):
        return found(sentence("a-1", "市立", "図書館", "本", "読む", rels=rel("市立図書館", "a-1", number)))

    assert (pointing_at(0), pointing_at(1), pointing_at(2)) == ([("rel-target", 12)], [], [("rel-target", 12)])


def conjugated(*numbers, comment="", word="走った はしった 走る 動詞 2 * 0 子音動詞ラ行 10 タ形"):
    texts = (sentence(f"a-{index}{comment}").replace(RAIN, f"{word} {number}") for index, number in enumerate(numbers))
    return "".join(texts)


POLITE = "です です だ 判定詞 4 * 0 判定詞 25 デス列基本形"


@pytest.mark.parametrize(
    ("text", "odd"),
    [
        (conjugated(8, 8, 8), []),
        (conjugated(9, 9), []),
        (conjugated(10, 8, 10), [1]),
        (conjugated(8, 8, 10), [2]),
        (conjugated(9, 8, 8), [0]),
        (conjugated(8, 10), [0]),
        (conjugated(8, comment=" DATE:2024/03/05"), [0]),
        (conjugated(8, 8, comment=" DATE:2024/03/05"), []),
        (conjugated(8, comment=" DATE:2005/09/01"), []),
        (conjugated(30, 30, word=POLITE), []),
        (conjugated(30, 27, 30, word=POLITE), [1]),
        (conjugated(27, 30, 31, word=POLITE), [1]),
    ],
)
def test_a_file_is_held_to_its_own_edition(text, odd):
    assert found(text) == [("conj-number", 5 * index + 4) for index in odd]


def test_a_fix_takes_the_number_of_the_files_edition():
    (one,) = check(conjugated(8, 10, 8))
    assert (one.fix.safe, one.fix.edits[-1].text) == (False, "8")


@pytest.mark.parametrize("edition", ["any", "current", "2020-03"])
def test_a_consistent_file_is_never_renumbered(cli, edition):
    write(".annolint.yaml", f"options: {{knp: {{edition: {edition}}}}}")
    path = write("a.knp", conjugated(8, 8))
    assert len(cli("check", "--fix", "--format", "json").findings) == (0 if edition == "any" else 2)
    assert path.read_text(encoding="utf-8") == conjugated(8, 8)


def test_a_form_that_only_old_editions_have():
    old = "でしょ でしょ だ 判定詞 4 * 0 判定詞 25 デス列省略推量形 26"
    assert found(conjugated(8, 8) + sentence("b").replace(RAIN, old)) == []
    assert found(conjugated(10, 10) + sentence("b").replace(RAIN, old)) == [("conj-name", 14)]


def test_every_edition_can_be_chosen_and_has_its_numbers():
    options = Catalog().find_set("knp").options
    editions = list(options["editions"].default)
    assert list(options["edition"].choices) == ["any", *editions]
    assert {len(row) for forms in options["conj_forms"].default.values() for row in forms.values()} == {
        1 + len(editions)
    }


CHANGED = "品詞推定:名詞 品詞変更:ヴィラ-ヴィラ-ヴィラ-15-2-0-0"


@pytest.mark.parametrize(
    ("reading", "semantics", "by_default", "strictly"),
    [
        ("ヴィラ", CHANGED, [], ["reading"]),
        ("ゔぃら", CHANGED, [], []),
        ("う゛ぃら", CHANGED, [], ["reading"]),
        ("ゔら", CHANGED, [], ["reading-kana"]),
        ("ゔィラ", CHANGED, ["reading"], ["reading"]),
        ("ヴィラ", "自動獲得:テキスト " + CHANGED, [], ["reading"]),
        ("ヴィラ", "自動獲得:テキスト", [], []),
        ("ビラ", "自動獲得:Wikipedia 品詞変更:ヴィラ-ビラ-ヴィラ-6-1-0-0", [], ["reading"]),
        ("ビら", "自動獲得:Wikipedia 品詞変更:ヴィラ-ビラ-ヴィラ-6-1-0-0", ["reading"], ["reading"]),
        ("ヴィラ", "未知語:カタカナ", [], []),
        ("ゔィラ", "未知語:カタカナ", ["reading"], ["reading"]),
        ("ヴィラ", "自動認識", [], ["reading"]),
    ],
)
def test_only_the_analysers_copy_of_a_surface_is_exempt(reading, semantics, by_default, strictly):
    text = sentence("a-1").replace(RAIN, f'ヴィラ {reading} ヴィラ 名詞 6 普通名詞 1 * 0 * 0 "{semantics}"')
    assert [rule for rule, _ in found(text)] == by_default
    assert [rule for rule, _ in found(text, "extends: [kyoto-strict]")] == strictly


TO_THE_LETTER = lines(
    "* 1D <体言>",
    "+ 1D <体言>",
    f"{RAIN} <内容語>",
    "* -1D",
    "+ -1D <格解析結果:止む/やむ:動1:ガ/C/雨/0/0/1>" + rel("雨", "a-1", 0),
    '止む やむ 止む 動詞 2 * 0 子音動詞マ行 9 基本形 2 "代表表記:止む/やむ 自他動詞:他:止める/やめる" <内容語>',
    sid="a-1 KNP:4.0-20130101 DATE:2013/02/01",
)


@pytest.mark.parametrize(
    ("old", "new", "expected"),
    [
        ("", "", []),
        ("<格解析結果:止む/やむ:動1:ガ/C/雨/0/0/1>", "", ["mod-required"]),
        (" DATE:2013/02/01", "", ["comment-fields"]),
        ("2013/02/01", "2013/02/01 MOD:", ["date-format"]),
        ("NIL ", "", ["semantics-required"]),
        ("EOS", "!! 0 -1D <見出し:止む>\nEOS", ["morpheme-fields"]),
    ],
)
def test_spec_strict(old, new, expected):
    text = TO_THE_LETTER.replace(old, new)
    assert found(text) == []
    assert [rule for rule, _ in found(text, "extends: [spec-strict]")] == expected


def tool_folder(target=0, index=True):
    """As the annotation tool keeps a document: EUC-JP, no extensions, and an index that repeats the S-ID lines."""
    texts = {"d7-1": sentence("d7-1", "猫", "魚"), "d7-2": sentence("d7-2", "鳴く", rels=rel("猫", "d7-1", target))}
    for name, text in texts.items():
        write(f"d7/contents/{name}", text.encode("euc_jp"))
    write("d7/contents/README", "notes\n")
    write("d7/dirinfo", "editor\n")
    if index:
        write("d7/contents/fileinfos", "".join(f"# S-ID:{name}\n" for name in texts))


@pytest.mark.parametrize("index", [True, False])
@pytest.mark.parametrize("named", [".", "d7/contents/d7-2"])
def test_the_tools_folder_needs_no_setting(cli, index, named):
    tool_folder(index=index)
    result = cli("check", named, "--format", "json")
    assert (result.findings, result.err, result.json["summary"]["files"]) == ([], "", 2 if named == "." else 1)
    tool_folder(target=1, index=index)
    assert cli("check", named, "--format", "json").findings == [("d7/contents/d7-2", 3, "knp/rel-target")]


def test_an_editors_copy_is_not_the_sentence():
    tool_folder(target=1)
    write("d7/contents/d7-1~", sentence("d7-1", "魚", "猫"))
    assert rules_of(validator.check_paths(".")) == ["knp/rel-target"]


def test_an_emptied_sentence_file_is_still_checked():
    tool_folder()
    write("d7/contents/d7-1", "")
    assert rules_of(validator.check_paths(".")) == ["knp/empty-file", "knp/rel-sid"]


def test_init_in_the_tools_folder(cli):
    tool_folder()
    assert (cli("init").status, cli("check").status) == (0, 0)
    assert 'corpus: ["d7"]' in Path(".annolint.yaml").read_text(encoding="utf-8")


@pytest.mark.parametrize("one_sentence_files", [True, False])
def test_init_recognises_one_sentence_files(cli, one_sentence_files):
    texts = [sentence("a-1", "猫"), sentence("a-2", "鳴く", rels=rel("猫", "a-1", 0))]
    for number, text in enumerate(texts if one_sentence_files else ["".join(texts)]):
        write(f"data/{number}.knp", text)
    cli("init")
    assert ("scope: directory" in Path(".annolint.yaml").read_text(encoding="utf-8")) == one_sentence_files
    assert validator.check_paths(".").diagnostics == []


def test_watch_sees_an_edit_of_the_sentence_that_a_rel_points_into():
    tool_folder()
    command = [*ANNOLINT, "check", "--watch", "--format", "concise"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, encoding="utf-8") as watcher:

        def one_round():
            return "".join(takewhile(lambda line: "Watching" not in line, watcher.stdout))

        try:
            assert "no findings" in one_round()
            write("new.tmp", sentence("d7-1", "子猫", "猫", "魚")).replace("d7/contents/d7-1")
            assert "d7-2:3" in one_round()
        finally:
            watcher.send_signal(signal.SIGINT)
