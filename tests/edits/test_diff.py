"""`annolint diff BEFORE AFTER`."""

import json
import re
from pathlib import Path

import jsonschema
import pytest

from benchmarks import corrections
from tests.edits.texts import cabocha, knp, market, versions
from tests.helpers import CASES, ROOT, SAMPLES, rel, sample_text, sentence, write

SCHEMA = json.loads((ROOT / "schemas" / "diff.schema.json").read_bytes())


@pytest.fixture
def diff(cli):
    def run(before, after, name="a.knp", *flags):
        result = cli("diff", *versions(before, after, name), "--format", "json", *flags)
        jsonschema.validate(result.json, SCHEMA)
        assert result.status == bool(result.json["changes"])
        return [(one["layer"], one["message"]) for one in result.json["changes"]]

    return run


def test_the_report_in_both_languages(cli):
    old, new = versions(knp("a-1", "鎌倉|時代|末期", heads={0: "2D"}), knp("a-1", "鎌倉|時代|末期"))
    assert cli("diff", old, new).out == (
        "new/a.knp:1 a-1\n"
        "  | 鎌倉時代末期\n"
        '  3  head of "鎌倉": "末期" → "時代"\n'
        "\n"
        "Layer       Changes  Agreement (F1)\n"
        "sentence          0           1.000\n"
        "text              0           1.000\n"
        "word              0           1.000\n"
        "split             0           1.000\n"
        "reading           0           1.000\n"
        "boundary          0           1.000\n"
        "dependency        1           0.500\n"
        "Compared 1 file: 1 change in 1 sentence.\n"
    )
    assert "「鎌倉」の係り先: 「末期」→「時代」" in cli("diff", old, new, "--lang", "ja").out
    (change,) = cli("diff", old, new, "--format", "json").json["changes"]
    assert (
        change.items() >= {"path": "new/a.knp", "sentence": "a-1", "line": 3, "before": "末期", "after": "時代"}.items()
    )


def test_what_is_no_change(diff):
    first, second, named = rel("朝", "a-1", 0), rel("市", "a-1", 1), "<NE:PERSON:魚>"

    def text(tags, comment=""):
        return knp("a-1", "朝|市|魚", {2: tags}).replace("\n", f"{comment}\n", 1)

    def joined(tag):
        return tag.replace(" target", ' mode="AND" target')

    before = text(first + joined(second) + named, " DATE:2020/01/01")
    after = text(named + second + joined(first), " DATE:2021/02/02 MOD:2022/03/03 MEMO:")
    assert diff(before, after.replace("\n", "\r\n").encode("cp932")) == []
    assert diff(before, before.replace("a-1", "b-7")) == []


def test_a_split_or_join_is_one_change(diff):
    assert diff(market(), market(split=True, number=2)) == [("boundary", 'phrase boundary: "朝市" → "朝|市"')]
    assert diff(market(split=True, number=2), market()) == [("boundary", 'phrase boundary: "朝|市" → "朝市"')]
    assert diff(knp("a-1", "朝 市|魚"), knp("a-1", "朝市|魚")) == [("split", 'word split: "朝|市" → "朝市"')]
    whole = sentence("a-1", "雨", "朝", "魚")
    joined = whole.replace("\n* -1D\n+ -1D", "").replace("* 2D\n+ 2D", "* -1D\n+ -1D")
    assert diff(joined, whole) == [("boundary", 'bunsetsu boundary: "朝魚" → "朝|魚"')]


def test_a_rel_into_a_split_phrase_is_no_further_change(diff):
    before = knp("a-1", "朝 市|魚", {1: rel("朝市", "a-1", 0)})
    for target in ("朝市", "市"):
        assert len(diff(before, knp("a-1", "朝|市|魚", {2: rel(target, "a-1", 1)}))) == 1


@pytest.mark.parametrize(
    ("old", "new", "layer", "message"),
    [
        ("名詞 6 普通名詞 1", "名詞 6 地名 4", "word", 'subdivision of "朝": "普通名詞" → "地名"'),
        (" あ ", " あさ ", "reading", 'reading of "朝": "あ" → "あさ"'),
        ("NIL", '"代表表記:朝/あさ"', "word", 'semantic information of "朝": "" → "代表表記:朝/あさ"'),
        ("+ 1D", "+ 1P", "dependency", 'dependency type of "朝市": "D" → "P"'),
        ("+ 1D", "+ 2P", "dependency", 'head of "朝市": D "魚" → P "値段"'),
        ("+ 1D", "+ 1D <NE:LOCATION:朝市>", "entity", 'named entity: none → LOCATION "朝市"'),
        ("NIL", "NIL <NE:DATE:single>", "entity", 'entity tags on the words: none → DATE "朝"'),
        ('type="ガ"', 'type="ノ"', "rel", 'rel of "値段": ガ "魚" → ノ "魚"'),
        ('id="1"', 'id="0"', "rel", 'rel of "値段": ガ "魚" → ガ "朝市"'),
        ('id="1"', 'id="9"', "rel", 'rel of "値段": ガ "魚" → ガ 魚 a-1/9'),
        ('target="魚"', 'target="鮭"', "rel", 'rel of "値段": ガ "魚" (written "魚") → ガ "魚" (written "鮭")'),
        ("+ 1D", '+ 1D <rel type="ノ" target="著者"/>', "rel", 'rel of "朝市": none → ノ 著者'),
        ("+ 1D", "+ 1D <談話関係:a-1/2/条件>", "rel", 'discourse link of "朝市": none → 条件 "値段"'),
        ("+ 1D", '+ 1D <memo text="要確認"/>', "sentence", 'memo of "朝市": none → "要確認"'),
        ("+ 1D", "+ 1D <体言>", "sentence", 'features of "朝市": none → "<体言>"'),
        ("a-1\n", "a-1 MEMO:保留\n", "sentence", 'comment: none → "MEMO:保留"'),
        ("朝 あ 朝", "夕 あ 朝", "text", 'text: "朝" → "夕"'),
    ],
)
def test_each_knp_edit_is_one_change(diff, old, new, layer, message):
    assert diff(market(), market().replace(old, new, 1)) == [(layer, message)]


def test_a_head_that_changes_at_both_levels_is_one_change(diff):
    before = sentence("a-1", "朝", "市", "魚")
    assert diff(before, before.replace("1D", "2D", 2)) == [("dependency", 'head of "朝": "市" → "魚"')]
    assert diff(before, before.replace("1D", "2D", 1)) == [("dependency", 'bunsetsu head of "朝": "市" → "魚"')]


def test_two_targets_with_the_same_words_are_told_apart(diff):
    before, after = (knp("a-1", "犬|犬|散歩", {2: rel("犬", "a-1", number)}) for number in (0, 1))
    assert diff(before, after) == [("rel", 'rel of "散歩": ガ "犬" (a-1, character 1) → ガ "犬" (a-1, character 2)')]


def test_sentences_and_files_that_come_and_go(cli):
    versions(market() + knp("a-2", "雪"), knp("a-3", "風") + market())
    write("old/gone.knp", knp("b-1", "雲") + knp("b-2", "空"))
    write("new/first.knp", knp("b-1", "雲"))
    write("new/second.knp", knp("b-2", "空"))
    write("old/lost.knp", knp("c-1", "海"))
    report = cli("diff", "old", "new", "--format", "json").json
    assert [(one["path"], one["before"], one["after"]) for one in report["changes"]] == [
        ("new/a.knp", None, "風"),
        ("old/a.knp", "雪", None),
        ("old/lost.knp", "海", None),
    ]
    assert report["layers"]["sentence"] == {"changes": 3, "before": 5, "after": 4, "same": 3, "f1": 2 / 3}


def test_unchanged_files_count_for_the_agreement(cli):
    versions(market(), market().replace("ガ", "ノ"))
    versions(market("b-1"), market("b-1"), "b.knp")
    assert cli("diff", "old", "new", "--format", "json").json["layers"]["rel"]["f1"] == 0.5


def test_one_version_may_lie_inside_the_other(cli):
    write("a/x.knp", market())
    write("a/inner/x.knp", market(split=True, number=2))
    for pair in (("a", "a/inner"), ("a/inner", "a")):
        assert [one["layer"] for one in cli("diff", *pair, "--format", "json").json["changes"]] == ["boundary"]


@pytest.mark.parametrize("damage", [(" 名詞 6", ""), ('id="1"', "id=1")])
@pytest.mark.parametrize("sides", [(0,), (1,), (0, 1)])
def test_a_damaged_sentence_is_named(cli, damage, sides):
    texts = [(market().replace(*damage, 1) if side in sides else market()) + knp("a-2", "雪") for side in (0, 1)]
    result = cli("diff", *versions(*texts), "--format", "json")
    assert (result.status, result.json["changes"]) == (2, [])
    assert result.json["not_compared"] == [{"path": "new/a.knp", "sentence": "a-1", "line": 1}]
    text = cli("diff", "old", "new").out
    assert "not compared" in text and "no changes" not in text


@pytest.mark.parametrize("side", ["old", "new"])
def test_an_unreadable_file_is_a_problem_and_the_run_goes_on(cli, side):
    versions(market(), market())
    versions(knp("b-1", "雪"), knp("b-1", "雪").replace(" あ ", " ゆき "), "b.knp")
    write(f"{side}/a.knp", b"\0\1\2" * 50)
    result = cli("diff", "old", "new", "--format", "json")
    assert (result.status, len(result.json["problems"]), len(result.json["changes"])) == (2, 1, 1)


def test_mistaken_arguments(cli):
    old, new = versions(market(), market())
    for arguments in ((old, "new"), (old, "nothing.knp"), ("nothing.knp", new), (), (old, new, "--output", old)):
        assert cli("diff", *arguments).status == 2, arguments
    assert old.read_text(encoding="utf-8") == market()


def test_cabocha(diff):
    def compare(after):
        return diff(cabocha("朝 鳥 声", *known, "LINK_S To 1 0"), after, "a.cabocha")

    known = ["SEGMENT_S lab:W 1 2", 'ATTR lab:by "甲"', "SEGMENT_S lab:W 2 3"]
    same = cabocha("朝 鳥 声", *known, "LINK_S To 1 0")
    assert compare(cabocha("朝 鳥 声", known[2], *known[:2], "LINK_S To 0 1").replace("0/0 0", "0/0 1.5")) == []
    added = cabocha("朝 鳥 声", "SEGMENT_S lab:W 0 1", *known, "LINK_S To 2 1")
    assert compare(added) == [("lab", 'segment: none → lab:W "朝"')]
    assert compare(added.replace("To 2 1", "To 1 0"))[1] == ("link", 'link: To "声", "鳥" → To "鳥", "朝"')
    assert compare(same.replace("甲", "乙")) == [("lab", 'segment: lab:W by="甲" "鳥" → lab:W by="乙" "鳥"')]
    assert compare(same.replace("普通名詞", "固有名詞", 1)) == [
        ("word", 'features of "朝": "fields[1]=普通名詞" → "fields[1]=固有名詞"')
    ]
    moved = cabocha("早朝 鳥 声", "SEGMENT_S lab:W 2 3", known[1], "SEGMENT_S lab:W 3 4", "LINK_S To 1 0")
    assert compare(moved) == [("text", 'text: "朝" → "早朝"')]
    split = same.replace("-1D", "1D").replace("鳥\t", "* 1 -1D 0/0 0\n鳥\t")
    assert compare(split) == [("boundary", 'bunsetsu boundary: "朝鳥声" → "朝|鳥声"')]


def test_cabocha_features_are_named_by_the_dictionary(diff):
    text = "* 0 -1D 0/0 0\n今日\t名詞,副詞可能,*,*,*,*,今日,キョウ,キョー\tO\nEOS\n"
    for old, new, layer, words in (
        ("副詞可能", "一般", "word", '"subpos=副詞可能" → "subpos=一般"'),
        ("キョウ,", "コンニチ,", "reading", '"reading=キョウ" → "reading=コンニチ"'),
        ("\tO", "\tB-DATE", "entity", 'none → DATE "今日"'),
    ):
        ((found, message),) = diff(text, text.replace(old, new), "a.cabocha")
        assert (found, message.partition(": ")[2]) == (layer, words)


def test_a_damaged_cabocha_document_is_named(cli):
    before = cabocha("朝 鳥") + "#! SEGMENT W 0 1\n"
    result = cli("diff", *versions(before, before + "#! SEGMENT W x\n", "a.cabocha"), "--format", "json")
    assert (result.status, len(result.json["not_compared"])) == (2, 1)


def test_gda(diff):
    def compare(*replacements):
        after = text
        for old, new in replacements:
            assert old in after
            after = after.replace(old, new)
        return diff(text, after, "a.gda")

    text = sample_text("gda")
    assert compare(("ane", "n7"), ("<su>", "\n  <su>\n")) == []
    assert compare(('opr="gol"', 'opr="loc"')) == [("element", 'element: ad opr="gol" "へ" → ad opr="loc" "へ"')]
    assert compare(("<n>海</n>", "海")) == [("element", 'element: n "海" → none')]
    assert compare(("<n>海", '<n id="umi">海'), ('agt="ane"', 'agt="umi"')) == [
        ("reference", 'reference of "行く": agt "姉" → agt "海"')
    ]
    assert compare(("古い", "古びた")) == [("text", 'text: "古い" → "古びた"')]
    assert compare(("<p>　", "<p>見出し")) != []
    assert compare(("<p>", '<p type="x">'))[0][0] == "element"


def test_csj(diff):
    text = sample_text("csj")
    renumbered = re.sub(r"\b0000000([1-9])", r"0000010\1", text).replace("\t0001 ", "\t0007 ")
    assert diff(text, renumbered, "S01F0001.sdb") == []
    assert diff(text, text.replace("格助詞", "係助詞", 1), "S01F0001.sdb") == [
        ("word", 'further information 1 of "を": "格助詞" → "係助詞"')
    ]
    assert diff(text, text.replace("00002.105", "00002.200"), "S01F0001.sdb") == [("time", 'end: "2.105" → "2.200"')]


@pytest.mark.parametrize("format", ["text", "json", "html", "github"])
@pytest.mark.parametrize("private", ["old", "new", "sibling"])
def test_a_private_talk_shows_no_words(cli, format, private):
    text = sample_text("csj")
    texts = {"old": text, "new": text.replace("地図", "絵本").replace("格助詞", "係助詞")}
    if private in texts:
        texts[private] = texts[private].replace("(F ", "(R ")
    else:
        write("old/S01F0001.trn", "0001 00000.412-00002.105 L:\n(R 某) & (R ボー)\n")
    versions(texts["old"], texts["new"], "S01F0001.sdb")
    result = cli("diff", "old", "new", "--format", format)
    assert result.status == 1 and not re.search("地図|絵本|えー|チズ", result.out + result.err)
    assert "絵本" in cli("diff", "old", "new", "--format", format, "--show-private").out


@pytest.mark.parametrize("name", SAMPLES)
def test_any_two_conformance_cases_can_be_compared(cli, name):
    """Damaged or not, a file differs from itself in nothing, and comparing it with another never breaks."""
    paths = sorted(path for path in (CASES / name).rglob(f"*{SAMPLES[name].suffix}"))
    for number, pair in enumerate(zip(paths, paths[1:], strict=False)):  # noqa: RUF007
        for side, path in zip(("old", "new"), pair, strict=True):
            write(f"{side}/{number}{path.suffix}", path.read_bytes())
        write(
            f"same/{number}{path.suffix}",
            path.read_bytes().replace(b"\n", b"\r\n") if b"\r" not in path.read_bytes() else path.read_bytes(),
        )
    assert cli("diff", "same", "new", "--format", "json").json["changes"] == []
    report = cli("diff", "old", "new", "--format", "json").json
    assert report["changes"] and "internal error" not in str(report["problems"])
    assert "internal error" not in cli("diff", "old", "new", "--format", "html").err
    assert not cli("check", "new", "--before", "old", "--format", "json").json["problems"]


def test_the_job_summary(cli, monkeypatch):
    monkeypatch.setenv("GITHUB_STEP_SUMMARY", "summary.md")
    result = cli("diff", *versions(knp("a-1", "雪"), knp("a-1", "@x[y](z)")), "--format", "github")
    assert result.out == Path("summary.md").read_text(encoding="utf-8")
    assert "| text | 1 |" in result.out and "@x" not in result.out


def test_the_page_shows_both_drawings_side_by_side(cli, open_file):
    after = knp("a-1", "朝|<b>|魚", heads={0: "2D"}).replace(" あ ", " あさ ", 1)
    assert cli("diff", *versions(knp("a-1", "朝|<b>|魚"), after), "--output", "diff.html").status == 1
    tab = open_file("diff.html")
    assert tab.locator("article .layer").count() == 2
    tab.get_by_role("button", name="Dependency").click()
    assert tab.locator("article li").all_inner_texts() == ['3head of "朝": "<b>" → "魚"']
    before, after = (tab.locator(f".side.{side} svg").bounding_box() for side in ("before", "after"))
    assert before["x"] + before["width"] <= after["x"] and abs(before["y"] - after["y"]) < 5
    tab.fill("#search", "雪")
    assert tab.locator("article").count() == 0


def test_it_finds_what_annotators_corrected(cli, corpora, wikipedia):
    import tarfile

    with tarfile.open(corpora / "wac-drafts" / "knp.tar.xz") as archive:
        members = [one for one in archive if "/wiki0009/" in one.name]
        archive.extractall(members=members, filter="data")
    listed = corrections.read(corpora / "wac-drafts" / "corrections.tsv.xz", {one.name for one in members})
    pairs = {(one.sentence, one.layer) for one in listed}
    changes = cli("diff", "knp/wiki0009", next(wikipedia.rglob("wiki0009")), "--format", "json").json["changes"]
    assert len(pairs & {(one["sentence"], one["layer"]) for one in changes}) >= 0.98 * len(pairs) > 100


def test_the_manual(cli, monkeypatch):
    monkeypatch.chdir(ROOT)
    manual = Path("docs/edits.md").read_text(encoding="utf-8")
    shown = re.findall(r"\n    annolint (.*)\n\n```text\n((?s:.*?))```", manual)
    assert len(shown) == 2
    for command, output in shown:
        assert output in cli(*command.split()).out
