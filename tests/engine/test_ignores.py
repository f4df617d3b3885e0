"""`annolint-ignore:` comments in the data."""

import pytest

from tests.gate.corpus import OLD_FAULT
from tests.helpers import check, rules_of, sample_text, underlined


@pytest.mark.parametrize(
    ("name", "old", "new"),
    [
        ("knp", "MEMO:\n* 3D", "MEMO:確認済 annolint-ignore: {} 理由あり\n* 3D"),
        ("knp", 'id="2"/>\n寄った', 'id="2"/><memo text="annolint-ignore: {}"/>\n寄った'),
        ("cabocha", "* 0 2D", "## annolint-ignore: {}\n* 0 2D"),
        ("gda", "<p>", "<!-- annolint-ignore: {} -->\n<p>"),
    ],
)
def test_ignore_comments(name, old, new):
    text = sample_text(name)
    silenced, *rest = rules_of(check(text))
    assert rules_of(check(text.replace(old, new.format(silenced)))) == rest
    idle = {"knp": "knp/dep-cycle", "cabocha": "cabocha/label", "gda": "gda/nesting"}[name]
    (unused,) = [one for one in check(text.replace(old, new.format(f"{silenced}, {idle}"))) if one.rule not in rest]
    assert (unused.rule, underlined(unused)) == ("file/unused-ignore", idle)


def test_an_ignore_covers_only_its_sentence():
    text = OLD_FAULT.replace("a-1", "a-1 MEMO:annolint-ignore: reading, knp/readng") + OLD_FAULT.replace("a-1", "a-2")
    assert [(one.line, one.rule, one.help) for one in check(text)] == [
        (1, "file/unused-ignore", 'did you mean "knp/reading"?'),
        (9, "knp/reading", None),
    ]
