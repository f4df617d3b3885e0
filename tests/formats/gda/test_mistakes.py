"""Mistakes that GDA annotators make, one at a time and in pairs, and right tagging that looks like them."""

import random
from collections import Counter
from itertools import combinations

import pytest

import validator
from tests.helpers import CASES, ROOT, check, expected_rows, found_rows, rules_of, write

WILD = ROOT / "tests" / "wild" / "gda"
ARTICLE = (CASES / "gda" / "ok-article.gda").read_text(encoding="utf-8")
MISTAKES = [
    ('<np id="fair">朝市</np>', '<np id="fair">朝市</n>', "tag-mismatch"),
    ("<v>れ</v>", "<v>れ<v>", "tag-mismatch"),
    ('id="say"', "id=”say”", "xml-syntax"),
    ("港の朝市", "港&朝市", "xml-syntax"),
    ("<v>開か</v>", "＜v＞開か＜/v＞", "full-width-tag"),
    ("<n>鯖</n>", "＜ｎ＞鯖＜／ｎ＞", "full-width-tag"),
    ("<adp>誰も</adp>", '＜adp opr="agt">誰も＜/adp>', "full-width-tag"),
    ("<aj>白い</aj>", "<adj>白い</adj>", "unknown-tag"),
    ("<su>彼は続けた。</su>", "<vp>彼は続けた。</vp>", "nesting"),
    ('<q type="spoken">「<su><np eq="p1">私</np>も驚いた</su>」</q>', "「<su>私も驚いた</su>」", "nesting"),
    ('lang="jpn"', 'lang="jp"', "lang-code"),
    ('type="spoken"', 'type="speech"', "attribute-value"),
    ('<np syn="f">', '<np syn="fw">', "syn-value"),
    ('agt="chief"', 'atg="chief"', "unknown-attribute"),
    ('ed=":"', 'ed=""', "ed-format"),
    ('id="u1"', 'id="u1" opr="sum,ela"', "relation-syntax"),
    ('opr="tmx.msr"', 'opr="tmx-msr"', "relation-copy"),
    ('<ad opr="tim">', '<ad opr="time">', "relation-unknown"),
    ('sem="also"', 'sem="aslo"', "sem-misspelt-relation"),
    ('sem="also"', 'sem="topic.fit.ajt"', "sem-misspelt-relation"),
    ('<ad opr="obj">が', '<ad opr="who">が', "who-on-subject"),
    ('gol="fair"', 'gol="fiar"', "ref-unresolved"),
    ('eq="p1"', 'eq="p3"', "ref-unresolved"),
    ('dep="none"', 'dep="p2"', "ref-unresolved"),
    ('cp="s7"', 'cp="p1"', "ref-unresolved"),
    ('agt="chief"', 'agt="say"', "ref-self"),
    ('dep="none"', 'dep="say"', "dep-other-sentence"),
    ('dep="none"', 'dep="s1"', "dep-other-sentence"),
    ("<v>れ</v>", '<v id="chief">れ</v>', "id-duplicate"),
    ('sb="what"', 'sb="who"', "sb-same-target"),
    ('sb="kid"', 'sb="who"', "sb-target"),
    ('<su cp="s7">', "<su>", "sb-context"),
    ('<q id="q2" prev="q1">', '<q id="q2" next="q1">', "chain-order"),
    (
        '<su id="u1" next="u2">来年も</su>」</q><su>',
        '<su id="u1" next="u2">来年も</su>」</q><su prev="u1">',
        "chain-mismatch",
    ),
    ('<su id="s7">', '<su id="s7" prev="fair">', "chain-tag"),
    ('<np id="fair">朝市</np><ad opr="obj">', '<np id="fair" opr="obj">朝市</np><ad>', "opr-on-adjacent-argument"),
    ('<np dtp="sc">', '<np dtp="sc" opr="obj">', "opr-on-adjacent-argument"),
    ('<adp><np id="fair">朝市</np><ad opr="obj">', '<adp opr="obj"><np id="fair">朝市</np><ad>', "opr-on-wrapper"),
    ('<adp sb="kid">大人<ad sem="also">', '<adp sb="kid" opr="agt">大人<ad opr="obj">', "opr-conflicts-with-head"),
    ('<np syn="f">', '<np syn="f" sem="flag0">', "opr-own-text"),
    (
        '<np syn="f"><aj>白い</aj><n>旗</n></np>と',
        '<np syn="f"><aj>白い</aj><n>旗</n><ad>と</ad></np>',
        "head-category",
    ),
    ('<np syn="f"><aj>白い</aj><n>旗</n></np>', "<ajp><aj>白い</aj><n>旗</n></ajp>", "head-category"),
    ('<adp><v id="none">限らない</v>と</adp>', '<adp><v id="none">限らない</v></adp>と', "head-category"),
    ('<np syn="c">', "<np>", "coordination-syn"),
    ('<io opr="and">と</io>', '<ad opr="and">と</ad>', "peer-category"),
    ("<h1><np>港の朝市</np>", '<h1><np syn="c"><n>港の朝市</n></np>', "peer-count"),
    ("2023-04-16", "2023-04-31", "date-value"),
    ("2023-04-16", "2023-04-15", "value-differs-from-text"),
    ('"06:30"', '"6:30"', "time-value"),
    ('"06:30"', '"18:30"', "value-differs-from-text"),
    ('"1200"', '"1,200"', "num-value"),
    ('"1200"', '"120"', "value-differs-from-text"),
    ("PT40M", "P40M", "value-differs-from-text"),
    ("PT40M", "40M", "period-value"),
    ("来</v>ていた。</su>", "来</v>てい</su>た。", "text-outside-su"),
    ("<su>彼は続けた。</su>", "彼は<su>続けた。</su>", "text-outside-su"),
    ('<su><adp dep="none">', '風が吹く。<su><adp dep="none">', "text-outside-su"),
    ("売られた。</su>", "売られた</su>。", "full-stop-outside"),
    ('<np dtp="sc">「宝探し」</np>', '「<np dtp="em">宝探し</np>」', "bracket-outside"),
    ("『潮の歌』</name>", "『潮の歌</name>』", "bracket-split"),
    ('<p>　<su id="s1" syn="f">', '<p><su id="s1" syn="f">　', "paragraph-indent"),
    ("</datep>、", "</datep><seg>、</seg>", "punctuation-element"),
    ("<v>た</v>", "<v></v>た", "empty-element"),
]
FATAL = ("tag-mismatch", "xml-syntax")


def names(text, **settings):
    return [rule.removeprefix("gda/") for rule in rules_of(check(text, "gda", **settings))]


def planted(text, old, new):
    assert text.count(old) == 1
    return text.replace(old, new)


@pytest.mark.parametrize("case", sorted(path.name for path in WILD.iterdir() if path.suffix != ".tsv"))
def test_wild(case, monkeypatch):
    monkeypatch.chdir(WILD)
    expected = Counter(row for row in expected_rows("expected.tsv") if row[0] == case)
    assert found_rows(validator.check_paths(case)) == expected


def test_the_article_is_right_to_the_letter():
    assert names(ARTICLE, config=write("strict.yaml", "extends: [spec-strict]")) == []


@pytest.mark.parametrize(("old", "new", "rule"), MISTAKES, ids=[f"{n}-{case[2]}" for n, case in enumerate(MISTAKES)])
def test_one_mistake_gives_one_finding(old, new, rule):
    assert names(planted(ARTICLE, old, new)) == [rule]


def test_no_mistake_hides_another():
    mistakes = [mistake for mistake in MISTAKES if mistake[2] not in FATAL]
    expected = {}
    for number, (one, other) in enumerate(combinations(mistakes, 2)):
        first, second = sorted([one, other], key=lambda mistake: ARTICLE.index(mistake[0]))
        if ARTICLE.index(first[0]) + len(first[0]) <= ARTICLE.index(second[0]) <= ARTICLE.index(first[0]) + 200:
            write(f"{number}.gda", planted(planted(ARTICLE, *second[:2]), *first[:2]))
            expected[f"{number}.gda"] = {f"gda/{one[2]}", f"gda/{other[2]}"}
    for found in validator.check_paths("."):
        expected[found.path].discard(found.rule)
    assert len(expected) > 300
    # Without a known source there is nothing for sb to miss, and the last two mistakes undo each other.
    unanswerable = [{"gda/sb-target"}, {"gda/sb-target"}, {"gda/coordination-syn", "gda/peer-category"}]
    assert [rules for rules in expected.values() if rules] == unanswerable


@pytest.mark.parametrize(
    ("body", "lesser", "error"),
    [
        ('<p cp="lost"><su>雨。</su></p>', "unknown-attribute", "ref-unresolved"),
        ('<q ed="飴">雨</q>', "unknown-attribute", "ed-format"),
        ('<v agt-obj="lost">降る</v>', "relation-copy", "ref-unresolved"),
        ('<v tim.fin="">降る</v>', "relation-suspect", "ref-count"),
        ('<v agt.ojb="lost">降る</v>', "relation-unknown", "ref-unresolved"),
        ('<ad opr="obj,mns atg">で</ad>', "relation-syntax", "relation-unknown"),
        ('<ad opr="atg mt">で</ad>', "relation-unknown", "relation-position"),
        ('<v id="a">降る</v><ad dep="a lost">で</ad>', "ref-count", "ref-unresolved"),
        ('<n id="a" sb="a">雨</n>', "ref-self", "sb-context"),
        ('<n id="a" nc="a">雨</n>', "ref-self", "nc-without-cp"),
        ('<n id="a">雨</n><n id="b" cp="a" eq="a b">雨</n>', "ref-self", "cp-coreference"),
        ('<n id="a">雨</n><n content="a lost"/>', "ref-unresolved", "content-anchor"),
        ('<n id="a">雨</n><alt targets="a" weights="多"/>', "alt-targets", "alt-weights"),
        ('<q id="a">一</q><q next="a">二</q><q next="a">三</q>', "chain-order", "chain-mismatch"),
        ('<n id="a">雨</n><su syn="fc"><np><n sb="a">風</n></np></su>', "syn-value", "sb-context"),
        ('<p id="p">雨</p><np id="a" sbu="a p"/>', "sbu-cycle", "sbu-nesting"),
    ],
)
def test_a_fault_in_the_same_attribute_is_not_hidden(body, lesser, error):
    assert set(names(f"<gda>{body}</gda>")) == {lesser, error}
    assert names(f"<gda>{body}</gda>", ignore=[f"gda/{lesser}"]) == [error]


@pytest.mark.parametrize(
    "body",
    [
        '<su><adp opr="src">海から<ad>の</ad></adp>風</su>',
        '<su><adp opr="loc">港で<ad>さえ</ad><ad>も</ad></adp>降る</su>',
        '<su><adp opr="tmx.fin">夜まで<ad>に</ad></adp>帰る</su>',
        '<su><adp opr="tim">今日<ad>も</ad></adp>降る</su>',
        '<su><adp opr="src">海から<ad opr="also">も</ad></adp>来る</su>',
        '<su><adp opr="gol">港<ad opr="gol">へ</ad></adp>行く</su>',
        '<su><np opr="obj">鯵<n opr="eq">(あじ)</n></np>食べる？</su>',
        '<su>鯵<np opr="pron">(あじ)</np>を焼く</su>',
        '<su><np opr="tim">今日</np>は<np opr="tim">朝</np>がんばる</su>',
        '<su><np opr="loc">胸</np><ad opr="ccm">に</ad>発つ</su>',
        "<su><vp><n>網</n><ad>を</ad><v>引い</v><ad>て</ad></vp>いる</su>",
        "<su><name><v>走れ</v></name>を読む</su>",
        '<dv syn="c"><p>雨。</p></dv><q syn="c"><su>雨。</su></q>',
        '<su><io opr="and">そして</io>降った</su>',
        "<p>甲：<su>雨だ。</su>\n2. <su>風だ。</su></p><p><su>雨だ。</su>ここは未着手。ここもだ。</p>",
        '<q>「そう<su who="top">(笑)</su>。」</q>',
        "<q><su>版は1</su>.5</q>",
        '<su><n sem="cat">猫</n><v sem="past">た</v><ad sem="neg time0 eng:in">ず</ad></su>',
        '<su><q><su><ad dep="a">と</ad>雨だ</su></q><v id="a">言う</v></su>',
        '<su next="b"><ad dep="v">もう</ad></su><su id="b"><v id="v">止む</v></su>',
        '<su id="a">雨だ。</su><su dep="a">帰ろう。</su><su><ad dep="top">(注)</ad>雨</su>',
        '<su syn="c"><vp><n sb="a">鯵</n></vp><vp><n sb="a">鯖</n></vp><vp><n id="a">鯛</n>だ</vp></su>',
        "<su>＜速報＞、＜a＞と<!-- ＜n＞ -->&lt;n&gt;、a＜n かつ m＞b</su>",
    ],
)
def test_right_tagging_that_looks_wrong(body):
    assert names(f"<gda>{body}</gda>") == []


@pytest.mark.parametrize(
    ("tag", "text", "agreeing", "differing"),
    [
        ("date", "２０２３年４月６日（木）", "2023-04-06 20230406 2023-04 --04-06", "2023-06-04 2022 20230407"),
        ("date", "平成元年", "1989", "1988"),
        ("date", "二〇〇四年十二月", "2004-12 2004-12-01", "2004-02"),
        ("date", "98年3月", "1998-03", "1998-04"),
        ("date", "3月8日の翌日", "2021-03-09", ""),
        ("date", "旧暦八月十五日", "2021-09-21", ""),
        ("time", "三時", "03:00 15:00 15:20 06:00Z", "04:00"),
        ("time", "午後零時五分", "12:05 T1205", "12:50"),
        ("time", "25時", "01:00", "02:00"),
        ("time", "19:05", "19:05:00+09:00", "07:05"),
        ("period", "三カ月間", "P3M P90D 2020-01-01/P3M", "P4M PT3M"),
        ("period", "二時間", "PT2H PT120M", "PT3H"),
        ("num", "1.5万", "15000 1.5e4", "1500"),
        ("num", "一億二千三百万四十", "123000040", "123000400"),
        ("num", "1,200", "1200 -1200", "1.2"),
        ("num", "三分の一", "1/3 0.333", "3/1"),
        ("num", "25%", "25 0.25", "52"),
        ("num", "数十", "50", ""),
        ("num", "二、三", "2.5", ""),
    ],
)
def test_a_value_and_its_text(tag, text, agreeing, differing):
    found = {
        value: names(f'<gda><{tag} value="{value}">{text}</{tag}></gda>') for value in f"{agreeing} {differing}".split()
    }
    assert {value: rules for value, rules in found.items() if rules} == {
        value: ["value-differs-from-text"] for value in differing.split()
    }


def test_a_sentence_with_unchecked_attributes_is_counted(cli):
    write("a.gda", '<gda>\n<su><w agt="lost">雨</w></su>\n<su>風</su></gda>')
    result = cli("check", "--ignore", "gda/unknown-tag")
    assert "skipped 1 damaged sentence" in result.out + result.err


def test_a_result_does_not_depend_on_what_was_read_before():
    paths = [*(CASES / "gda").glob("*.gda"), *WILD.glob("*.gda"), *WILD.glob("*.html")]
    other = write("other.yaml", "options: {gda: {tags: {gda: root, su: division}, relations: [x], senses: [ojb]}}")
    results = []
    for seed in range(2):
        random.Random(seed).shuffle(paths)
        results.append({path: validator.check_paths(path).diagnostics for path in paths})
        validator.check_paths(WILD, config=other)
    assert results[0] == results[1]


@pytest.mark.parametrize(
    ("own", "particle", "in_place"),
    [
        *(
            (own, particle, True)
            for own, particle in [("駅へ", "と"), ("そこに", "まで"), ("駅に", "より"), ("姉が", "ね")]
        ),
        *((own, particle, True) for own, particle in [("<n>駅</n>へ", "と"), ("駅にだけ", "は"), ("姉の", "さ")]),
        *(
            (own, particle, False)
            for own, particle in [("あに", "が"), ("行くの", "を"), ("駅だけ", "に"), ("まんが", "を")]
        ),
    ],
)
def test_opr_is_in_place_on_a_phrase_whose_own_text_has_the_particle(own, particle, in_place):
    found = names(f'<gda><su><adp opr="gol">{own}<ad>{particle}</ad></adp>行く。</su></gda>')
    assert found == ([] if in_place else ["opr-on-wrapper"])


@pytest.mark.parametrize(
    ("body", "has_noun"),
    [
        ('<adp><n arg="mcn">鼻</n><ad>が</ad></adp><aj>長い</aj>。', False),
        ('<vp><v agt="mcn">走っ</v>て</vp><v>転ん</v>だよ。', False),
        ('<adp><n arg="mcn">鼻</n><ad>が</ad></adp><aj>長い</aj><n>象</n>。', True),
        ('<np><v agt="mcn">飛ぶ</v>はと</np>だ。', True),
        ('<v agt="mcn">飛ぶ</v>はとだ。', True),
        ('<v obj="mcn">買っ</v>た<ad>の</ad>だ。', True),
        ('<n id="a">犬</n>だ、<vp agt="mcn" dep="a">走る</vp>。', True),
    ],
)
def test_mcn_needs_a_noun(body, has_noun):
    assert names(f"<gda><su>{body}</su></gda>") == ([] if has_noun else ["mcn-without-noun"])
