"""The parts of the alignment that know no format."""

from hypothesis import given
from hypothesis import strategies as st

from validator.alignment import sequences
from validator.alignment.sentences import pair_sentences
from validator.alignment.text import TextAlignment
from validator.model.listing import AnnotatedText
from validator.model.node import Node


def sentences(*texts):
    found = []
    for written in texts:
        name, _, text = written.rpartition(":")
        found.append(AnnotatedText(Node(), text, (1, 1)))
        found[-1].id, found[-1].written = name or None, lambda text=text: text
    return found


def paired(old, new):
    old, new = sentences(*old), sentences(*new)
    earlier = pair_sentences(old, new)
    return [old.index(earlier[one]) if one in earlier else None for one in new]


def test_sentences_are_paired_by_id_and_else_by_text():
    assert paired(["a:雨が降る", "b:風が吹く"], ["b:風が吹く", "a:まるで別の文"]) == [1, 0]
    assert paired(["雨が降る", "風が吹く"], ["雪だ", "風が吹く", "雨が降る"]) == [None, 1, 0]
    assert paired(["雨が降る", "朝の市場で魚を買う"], ["雨が降る", "雪だ", "朝の市で魚を買う"]) == [0, None, 1]
    assert paired(["a:雨が降る"], ["b:風が吹く"]) == [None]


def test_ids_that_were_renumbered_do_not_mislead():
    old = ["1:雨が降る", "2:朝の市場で魚を買う", "3:風が吹く"]
    assert paired(old, ["1:雪だ", "2:雨が降る", "3:朝の市場で魚を買った", "4:風が吹く"]) == [None, 0, 1, 2]


def test_a_repeated_sentence_stays_with_its_neighbours():
    assert paired(["はい", "雨", "はい", "風", "はい"], ["雨", "はい", "風", "はい"]) == [1, 2, 3, 4]


@given(*[st.lists(st.integers(0, 30), max_size=300)] * 2)
def test_pairs_in_order_are_equal_and_rising(old, new):
    pairs = sequences.pair_in_order(old + old, new + old)
    assert all((old + old)[i] == (new + old)[j] for i, j in pairs)
    assert all(i < k and j < m for (i, j), (k, m) in zip(pairs, pairs[1:], strict=False))  # noqa: RUF007
    assert len(pairs) >= len(old)


def test_a_long_list_is_never_searched_as_a_whole(monkeypatch):
    import difflib

    sizes, real = [], difflib.SequenceMatcher
    monkeypatch.setattr(difflib, "SequenceMatcher", lambda _, a, b, **more: sizes.append(len(a)) or real(None, a, b))
    for old in ([*range(100_000)], [number % 7 for number in range(100_000)]):
        new = [-1 if place % 1000 == 0 else item for place, item in enumerate(old)]
        assert len(sequences.pair_in_order(old, new)) > 99_000
    assert max(sizes) <= 200


def moved(old, new, start, end):
    text = TextAlignment(old.split(), new.split())
    first, last = text.new.own(*text.old.shared(start, end))
    return "".join(new.split())[first:last]


def test_a_range_follows_its_words():
    assert moved("大学 へ", "大きな 大学 へ", 0, 2) == "大学"
    assert moved("犬 が 走る", "猫 も 走る", 2, 4) == "走る"
    assert moved("犬 が 走る", "ねこ が 走る", 0, 1) == "ねこ"
    assert moved("犬 が 走る", "犬 が 速く 走る", 0, 2) == "犬が"
    assert moved("犬 が 走る", "犬 が 速く 走る", 0, 4) == "犬が速く走る"
    assert moved("犬 が 走る", "走る", 0, 1) == ""
