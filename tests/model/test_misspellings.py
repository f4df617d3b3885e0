"""A misspelling of a known name is told from a name that is merely unknown."""

import pytest

from validator.model.typos import misspelling_of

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
