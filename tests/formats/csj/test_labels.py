"""A label that the word itself contradicts gives one finding, even if every copy of it agrees."""

import pytest

from tests.formats.csj.talk import Talk

WRONG = {
    "conjugation-surface": [
        "走っ|走っ|ハシル|走る|ハシッ|動詞|ラ行五段|⟦終止形→連用形⟧||促音便",
        "遊ん|遊ん|アソブ|遊ぶ|アソン|動詞|バ行五段|⟦未然形→連用形⟧||撥音便",
        "泳い|泳い|オヨグ|泳ぐ|オヨイ|動詞|ガ行五段１|⟦連体形→連用形２⟧||イ音便",
        "聞い|聞い|キク|聞く|キイ|動詞|カ行五段|⟦命令形→連用形⟧||イ音便",
        "高く|高く|タカイ|高い|タカク|形容詞|形容詞型|⟦終止形→連用形⟧",
        "寒い|寒い|サムイ|寒い|サムイ|形容詞|形容詞型|⟦連用形→終止形⟧",
        "良けれ|良けれ|ヨイ|良い|ヨケレ|形容詞|形容詞型|⟦連体形→仮定形⟧",
        "する|する|スル|為る|スル|動詞|サ行変格|⟦連用形→連体形⟧",
        "来|来|クル|来る|キ|動詞|カ行変格|⟦終止形→連用形⟧",
        "でき|でき|デキル|出来る|デキ|動詞|カ行上一段|⟦終止形→連用形⟧",
        "まし|まし|マス|ます|マシ|助動詞||⟦終止形→連用形⟧",
    ],
    "sound-change": [
        "走っ|走っ|ハシル|走る|ハシッ|動詞|ラ行五段|連用形||⟦撥音便→促音便⟧",
        "引っ張り|引っ張り|ヒッパル|引っ張る|ヒッパリ|動詞|ラ行五段|連用形||⟦促音便→⟧",
        "高い|高い|タカイ|高い|タカイ|形容詞|形容詞型|終止形||⟦イ音便→⟧",
        "読ん|読ん|ヨム|読む|ヨン|動詞|マ行五段|連用形||⟦→撥音便⟧",
        "書い|書い|カク|書く|カイ|動詞|カ行五段|連用形||⟦→イ音便⟧",
        "(? 買っ,勝っ)|買っ|カウ|買う|(? カッ)|動詞|ワア行五段|連用形||⟦→促音便⟧",
        "早う|早う|ハヤイ|早い|ハヨー|形容詞|形容詞型|連用形||⟦→ウ音便⟧",
        "高かっ|高かっ|タカイ|高い|タカカッ|形容詞|形容詞型|連用形||⟦→促音便⟧",
    ],
    "particle-subclass": ["も|も|モ|も|モ|助詞|||⟦→係助詞⟧"],
    "tag-pos": [
        "(F あの)|あの|アノ|あの|(F アノ)|⟦連体詞→感動詞⟧",
        "(X (F え))|え|エ|え|(X (F エ))|⟦名詞→感動詞⟧",
        "(D さ)|さ|サ|さ|(D サ)|⟦名詞→言いよどみ⟧",
    ],
}


def findings(word, after="魚"):
    return Talk([f"船 が / it {after}"], {"it": word}).only("sdb").findings()


def both_ways(marked):
    before, wrong, right, after = marked.translate(dict.fromkeys(map(ord, "⟦→⟧"), "\n")).split("\n")
    return before + wrong + after, before + right + after


@pytest.mark.parametrize(("rule", "marked"), [(rule, word) for rule, words in WRONG.items() for word in words])
def test_a_wrong_label(rule, marked):
    wrong, right = both_ways(marked)
    assert (findings(wrong), findings(right)) == ([f"{rule}@3"], [])
    assert Talk(["it"], {"it": wrong}).findings() == [f"{rule}@L1", f"{rule}@1"]


@pytest.mark.parametrize(
    "word",
    [
        "分かん|分かん|ワカル|分かる|ワカン|動詞|ラ行五段|未然形||撥音便",
        "持|持|モツ|持つ|モ|動詞|タ行五段|連用形||促音便　省略",
        "すっごい|すっごい|スゴイ|凄い|スッゴイ|形容詞|形容詞型|終止形||促音便",
        "ござい|ござい|ゴザル|御座る|ゴザイ|動詞|ラ行五段|連用形||イ音便",
        "高|高|タカイ|高い|タカ|形容詞|形容詞型|語幹",
        "くれ|くれ|クレル|呉れる|クレ|動詞|ラ行下一段|命令形",
        "(D2 が)|が|ガ|が|(D2 ガ)|助詞|||格助詞",
    ],
)
def test_speech_that_is_rightly_labelled(word):
    assert findings(word) == []


def test_the_last_sound_of_a_plain_form_may_join_the_next_word():
    words = {
        "it": "あっ|あっ|アル|有る|アッ|動詞|ラ行五段|終止形||促音便",
        "から": "から|から|カラ|から|カラ|助詞|||接続助詞",
    }
    assert Talk(["it から"], words).findings() == []


@pytest.mark.parametrize(
    ("marked", "after"),
    [
        ("見|見|ミル|見る|ミ|動詞|マ行上一段|⟦連用形→未然形⟧", "ない|ない|ナイ|ない|ナイ|助動詞||終止形"),
        ("し|し|スル|為る|シ|動詞|サ行変格|⟦未然形→連用形１⟧", "て|て|テ|て|テ|助詞|||接続助詞"),
        ("見れ|見れ|ミル|見る|ミレ|動詞|マ行上一段|⟦連用形→仮定形⟧", "ば|ば|バ|ば|バ|助詞|||接続助詞"),
    ],
)
def test_a_form_that_the_next_word_contradicts(marked, after):
    found = [Talk(["it next"], {"it": word, "next": after}).only("sdb").findings() for word in both_ways(marked)]
    assert found == [["conjugation-context@1"], []]


def test_a_sound_change_that_only_the_short_unit_has():
    talk = Talk(["it"], {"it": "読ん|読ん|ヨム|読む|ヨン|動詞|マ行五段|連用形||撥音便"}).only("sdb")
    assert talk.set(1, {22: ""}).findings() == ["sound-change@1"]


@pytest.mark.parametrize(
    ("reading", "is_right"),
    [
        ("ミナトマチブネ", True),
        ("ミナトチョウセン", True),
        ("ミナトフネ", False),
        ("マチフネ", False),
        ("ミナトマチ", False),
    ],
)
def test_the_reading_of_a_long_unit(reading, is_right):
    found = Talk(["港+町+船"]).only("sdb").set(1, {24: reading}).findings()
    assert found == ([] if is_right else ["long-unit-reading@1"])


def test_a_long_unit_may_spell_a_word_in_kana():
    words = {"し": "し|し|スル|為る|シ|動詞|サ行変格|連用形", "注文": "注文|注文|チュウモン|注文|チューモン|名詞"}
    talk = Talk(["注文+し ます / し ます"], words).only("sdb").set(1, {25: "注文する"}).set(4, {25: "する"})
    assert talk.findings() == []
    assert talk.set(1, {25: "注文"}).findings() == ["long-unit-missing@2"]


@pytest.mark.parametrize("surface", ["(? 雨,飴)", "(? 雨)", "(A アメ;雨)", "(M (? 雨,飴))"])
def test_field_8_is_empty_under_a_choice(surface):
    sound = "(M アメ)" if surface.startswith("(M") else "アメ"
    assert findings(f"{surface}||アメ|雨|{sound}|名詞") == ["plain-surface-empty@3"]


@pytest.mark.parametrize(("tag", "expected"), [("<雑音>", ["trn-noise@2"]), ("<笑>", ["trn-noise@2"]), ("<FV>", [])])
def test_a_noise_without_a_row(tag, expected):
    talk = Talk(["船 が"])
    talk.files["trn"].insert(-1, f"0002 00020.000-00021.000 L:{tag}")
    assert talk.findings() == expected
