"""The fields that lead from a word or phrase to its neighbours."""

import pytest

from tests.helpers import check, write

TEXT = """\
# S-ID:a-1
* 1D
+ 1D <NE:LOCATION:青葉>
青葉 あおば 青葉 名詞 6 地名 4 * 0 * 0 NIL
+ 2D
駅 えき 駅 名詞 6 普通名詞 1 * 0 * 0 NIL
で で で 助詞 9 格助詞 1 * 0 * 0 NIL
、 、 、 特殊 1 読点 2 * 0 * 0 NIL
* -1D
+ -1D <NE:LOCATION:英>
英語 えいご 英語 名詞 6 普通名詞 1 * 0 * 0 NIL
EOS
"""


@pytest.mark.parametrize(
    ("kind", "fact", "values"),
    [
        ("morpheme", "morpheme.previous and morpheme.previous.surface", ["", "青葉", "駅", "で", "、"]),
        ("morpheme", "morpheme.next and morpheme.next.surface", ["駅", "で", "、", "英語", ""]),
        ("morpheme", "morpheme.boundary", ["*", "+", "", "", "*"]),
        ("morpheme", "morpheme.entity and morpheme.entity.text", ["青葉", "", "", "", "英"]),
        ("phrase", "phrase.tail.surface", ["青葉", "で", "英語"]),
        ("phrase", "[other.text for other in phrase.dependents]", ["", "青葉", "駅で、"]),
        ("phrase", "phrase.previous and phrase.previous.text", ["", "青葉", "駅で、"]),
        ("phrase", "phrase.next and phrase.next.text", ["駅で、", "英語", ""]),
        ("bunsetsu", "[other.text for other in bunsetsu.dependents]", ["", "青葉駅で、"]),
    ],
)
def test_fact(kind, fact, values):
    rule = f"{{id: show, given: {kind}, assert: 'False', message: '={{{fact}}}'}}"
    write("show.yaml", f"set: house\nformat: knp\nrules: [{rule}]")
    found = check(TEXT, "knp", rules=["show.yaml"], select=["house"])
    assert [one.message[1:] for one in found] == values
