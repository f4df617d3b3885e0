"""A misspelling of a known name is told from a name that is merely unknown."""

import pytest

from validator.model.typos import misspelling_of
from validator.wording import Text, likeliest, nearest, unknown

NAMES = ["Parallel", "Apposition", "Generic", "Ga", "lab1", "bccwj-pas", "bccwj-wsd", "bccwj-wsb", "bccwj-timebank"]


@pytest.mark.parametrize(
    ("written", "meant"),
    [
        *(
            (text, "Parallel")
            for text in ("Paralel", "Paralell", "Pararel", "PARALLEL", "Ｐａｒａｌｌｅｌ", "Praallel")
        ),
        *((text, "bccwj-pas") for text in ("bccwj_pas", "bccjw-pas", "bccwj-pass", "bccwjpas", "BCCWJ-PAS")),
        ("bcwj-timebnk", "bccwj-timebank"),
        ("bccwj-WSD", "bccwj-wsd"),
        ("ga", "Ga"),
    ],
)
def test_a_slip_is_traced(written, meant):
    assert misspelling_of(written, NAMES) == meant


@pytest.mark.parametrize(
    "name", [*NAMES, "", "Position", "Paragraph", "General", "Ha", "Ga2", "lab2", "bccwj-kok", "bccwj-wlsp", "P" * 9999]
)
def test_another_name_is_none(name):
    assert misspelling_of(name, NAMES) is None


RELATIONS = ["aen", "ela", "sit", "obj", "mob", "acc", "agt", "res", "rcp", "rpl", "gol", "ni"]


@pytest.mark.parametrize(
    ("written", "names", "guess"),
    [
        *((text, RELATIONS, meant) for text, meant in [("ean", "aen"), ("rpc", "rcp"), ("ob", "obj"), ("goal", "gol")]),
        *((text, RELATIONS, None) for text in ("city", "reason", "act", "xi", "o", "")),
        ("ＯＢＪ", RELATIONS, "obj"),
        ("名司", ["名詞", "動詞"], "名詞"),
        ("品詞", ["名詞", "動詞"], None),
        ("ガ格", ["ガ", "ガ２"], "ガ"),
        ("ID-10", ["ID-1", "ID-2"], None),
        ("bccwj-timebank/xyz", ["bccwj-timebank/tag"], None),
        ("kpn/reading", ["knp/reading", "knp-review/reading"], "knp/reading"),
    ],
)
def test_a_name_is_guessed_only_if_it_is_likely(written, names, guess):
    assert likeliest(written, names) == guess


@pytest.mark.parametrize(
    ("written", "names", "found"),
    [
        ("ID-10", ["ID-1", "ID-2"], "ID-1"),
        ("品詞", ["名詞", "動詞"], "名詞"),
        ("reason", ["res"], "res"),
        ("x", ["y"], None),
    ],
)
def test_nearest_stays_as_wide_as_the_stored_rule_sets_expect(written, names, found):
    assert nearest(written, names) == found


def test_names_that_are_as_likely_are_all_offered():
    assert unknown(Text("name", "名前"), "act", RELATIONS).en.endswith('did you mean "acc" or "agt"?')
