"""An analyser's mark on a word means the same as a feature and in the semantic information."""

import pytest

from tests.helpers import check, rules_of


@pytest.mark.parametrize(
    ("word", "mark", "rule"),
    [
        *(
            ("ポコ ポコ ポコ", mark, "knp/reading")
            for mark in ("品詞変更:ポコ-ポコ-ポコ-15-2-0-0", "未知語", "品詞推定:名詞")
        ),
        ("ポコ ボコ ポコ", "自動獲得:Wikipedia", "knp/reading"),
        ("あめえ あめ 雨", "非標準表記", "knp/lemma-surface"),
    ],
)
def test_a_mark_exempts_in_either_place(word, mark, rule):
    def found(rest):
        return rules_of(check(f"# S-ID:a-1\n* -1D\n+ -1D\n{word} 名詞 6 普通名詞 1 * 0 * 0 {rest}\nEOS\n", "knp"))

    assert (found(f'"{mark}"'), found(f"NIL <{mark}>"), found(f"NIL <ALT-{mark}>")) == ([], [], [rule])
