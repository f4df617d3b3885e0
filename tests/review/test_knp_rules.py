"""What the built-in review rules must leave alone, and when they may offer a fix."""

import pytest

from tests.helpers import write

NOUN = "名詞 6 普通名詞 1 * 0 * 0"
NI = "に に に 助詞 9 格助詞 1 * 0 * 0"
NO = "の の の 助詞 9 接続助詞 3 * 0 * 0"


def sentence(name, words):
    return "\n".join([f"# S-ID:{name}-1", "* -1D", "+ -1D", *words, "EOS\n"])


@pytest.fixture
def review(cli):
    def against(usual, here, *flags):
        for number in range(40):
            write(f"done/{number}.knp", sentence(f"done{number}", usual))
        write("day.knp", sentence("day", here))
        result = cli("review", "day.knp", "--reference", "done", "--format", "json", *flags)
        assert result.status == 0
        return [(found["layer"], bool(found["fix"])) for found in result.json["diagnostics"]]

    return against


@pytest.mark.parametrize("flags", [[], ["--draft"]])
class TestContext:
    def test_a_form_is_not_doubted_when_something_else_follows(self, review, flags):
        usual = [
            "見 み 見る 動詞 2 * 0 母音動詞 1 未然形 3",
            "ない ない ない 接尾辞 14 形容詞性述語接尾辞 5 イ形容詞アウオ段 18 基本形 2",
        ]
        here = [
            "見 み 見る 動詞 2 * 0 母音動詞 1 基本連用形 8",
            "ます ます ます 接尾辞 14 動詞性接尾辞 7 動詞性接尾辞ます型 31 基本形 2",
        ]
        assert review(usual, here, *flags) == []

    def test_no_fix_turns_a_verb_into_another(self, review, flags):
        usual = "通った とおった 通る 動詞 2 * 0 子音動詞ラ行 10 タ形 10"
        here = "通った かよった 通う 動詞 2 * 0 子音動詞ワ行 12 タ形 10"
        select = ("--select", "knp-review/part-of-speech", *flags)
        assert review([usual], [NI, here], *select) == []
        assert review([NI, usual], [NI, here], *select) == [("word", False)]

    @pytest.mark.parametrize(
        ("usual", "here", "layer"),
        [
            (f"今日 こんにち 今日 {NOUN}", f"今日 きょう 今日 {NOUN}", "reading"),
            ("青葉台 あおばだい 青葉台 名詞 6 地名 4 * 0 * 0", f"青葉台 あおばだい 青葉台 {NOUN}", "word"),
        ],
    )
    def test_a_fix_needs_the_word_in_a_like_context(self, review, flags, usual, here, layer):
        assert review([usual, NO], [here, NO], *flags) == [(layer, True)]
        assert review([NI, usual, NO], [here], *flags) == [(layer, False)]


def test_a_noun_tagged_as_a_verb_is_reported_on_the_word(cli):
    river = f"# S-ID:a-1\n* 1D\n+ 1D\n川 かわ 川 {NOUN}\n{NO}\n* -1D\n+ -1D\n"
    write("day.knp", river + "流れ ながれ 流れる 動詞 2 * 0 母音動詞 1 基本連用形 8\nEOS\n")
    assert cli("review", "--format", "json").findings == [("day.knp", 8, "knp-review/verb-as-noun")]
