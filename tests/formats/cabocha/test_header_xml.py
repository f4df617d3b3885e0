"""The XML in a header line."""

import pytest

from tests.helpers import check


@pytest.mark.parametrize(
    "marked",
    [
        "<書誌・情報 ｉｄ='1'>朝刊</書誌・情報><a:b/>",
        "<題１>雨</題２⟦>",
        "<a>R&⟦D の話</a>",
        "<a>雨&nbsp⟦;風</a>",
        "<a x⟦=1>雨</a>",
        "<a x='1' x='2⟦'/>",
        "<a>⟦雨",
        "⟦雨]]>",
    ],
)
def test_the_fault_stays_on_the_character_that_baselines_know(marked):
    start = "#! DOCATTR\t"
    found = check(f"{start}{marked.replace('⟦', '')}\n", "cabocha", select=["cabocha/bibinfo-xml"])
    assert [one.column - len(start) - 1 for one in found] == ([marked.index("⟦")] if "⟦" in marked else [])
