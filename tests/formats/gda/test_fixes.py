"""What GDA's safe fixes do, and what they leave to a person."""

import pytest

from tests.helpers import write


def fixed(cli, body):
    path = write("a.gda", f"<gda>{body}</gda>")
    before = cli("check", "--select", "gda,gda/chain-one-sided", "--format", "json")
    assert before.findings
    cli("check", "--select", "gda,gda/chain-one-sided", "--fix")
    return path.read_text(encoding="utf-8").removeprefix("<gda>").removesuffix("</gda>")


@pytest.mark.parametrize(
    ("body", "right"),
    [
        ('<adp opr="agt">姉<ad>が</ad></adp>', '<adp>姉<ad opr="agt">が</ad></adp>'),
        ('<adp opr="agt">私の<n>姉</n><ad>は</ad></adp>', '<adp>私の<n>姉</n><ad opr="agt">は</ad></adp>'),
        ('<adp opr="obj">そのこと<ad>を</ad></adp>', '<adp>そのこと<ad opr="obj">を</ad></adp>'),
        ("<p>\n<su><n>　雨</n>だ。</su></p>", "<p>\n　<su><n>雨</n>だ。</su></p>"),
        ("\n　<p><su>雨だ。</su></p>", "\n<p>　<su>雨だ。</su></p>"),
        ('「<v dtp="qt">降る</v>」', '<v dtp="qt">「降る」</v>'),
        ('<v ed="：">だ</v>', '<v ed=":">だ</v>'),
    ],
)
def test_mended(cli, body, right):
    assert fixed(cli, body) == right


@pytest.mark.parametrize(
    "body",
    [
        '<adp opr="src"><n>海</n><ad>から</ad><ad>も</ad></adp>',
        '<adp opr="src"><adp>海から</adp><ad>も</ad></adp>',
        '<adp opr="cnd">降れども<ad>は</ad></adp>',
        '<adp opr="gol">あに<ad>が</ad></adp>',
        '「<q ed=":">雨だ</q>」',
        '<su ed=":">雨だ</su>。',
        '<su id="a"> </su>。',
        '<p><su ed=":">　雨だ。</su></p>',
        '<p><su><anchor id="a"/><n>　雨</n>だ。</su></p>',
        "<p><su>\n<n>　雨</n>だ。</su></p>",
        '<p><su><seg ext="空白">　</seg>雨だ。</su></p>',
        "\n　　<p><su>雨だ。</su></p>",
        "<su>雨だ。</su><su>。。。</su>",
        "<su>]<seg>]</seg>></su>",
        '<seg ed="："/>',
        '<io ed="：">:</io>',
        '<q id="a" next="c">一</q><q id="b" next="c">二</q><q id="c">三</q>',
        '<q id="a" next="c">一</q><q id="a">二</q><q id="c">三</q>',
    ],
)
def test_left_alone(cli, body):
    assert fixed(cli, body) == body
