"""GDA inside HTML that is not XML."""

import pytest

import validator
from tests.helpers import places, rules_of, underlined, write

HEAD = """<!doctype html>
<HTML lang=ja><head><meta charset={charset}><title>雨 & 風 <gda></title>
<script>if (a < b && "<gda>") {{}}</script><style>p > a {{}}</style><!-- <gda> -- 旧 --></head>
<body><p>一&nbsp;二<br><img src=a.png alt='a>b'
 id=fig><ul><li>港<li>朝市</ul>
"""


def page(body, charset="utf-8"):
    return f"{HEAD.format(charset=charset)}{body}<hr></body></HTML>\n"


def findings(content, name="a.html"):
    report = validator.check_paths(write(name, content))
    assert report.problems == []
    return report.diagnostics


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "shift_jis", "euc-jp", "iso-2022-jp"])
@pytest.mark.parametrize("line_end", ["\n", "\r\n"])
def test_findings_keep_their_places(encoding, line_end):
    body = '<gda><su><n eq="fig">図&hellip;</n></su></gda><br>\n港<gda><su><v agt="lost">来る</v></su></gda>'
    (found,) = findings(page(body, encoding).replace("\n", line_end).encode(encoding))
    assert (*places([found]), underlined(found)) == (("gda/ref-unresolved", 7, 14, 7, 24), 'agt="lost"')


def test_a_meta_that_outlived_a_conversion():
    assert findings(page("<gda><su>雨だ。</su></gda>", "shift_jis")) == []


@pytest.mark.parametrize(
    ("body", "rule", "marked"),
    [
        ("<gda><su>雨<br>だ。</su></gda>", "tag-mismatch", "</su>"),
        ("<gda><su id=a>雨</su></gda>", "xml-syntax", "a"),
        ("<gda><su>雨</su></body>", "tag-mismatch", "</body>"),
        ("<gda><su>雨</su></gda><su>風</su></gda>", "tag-mismatch", "</gda>"),
        ("<gda><gda>雨</gda></gda>", "nesting", "<gda>"),
        ("<gda><su>&ame;</su></gda>", "entity-unresolved", "&ame;"),
        ('<gda><su id="fig">雨</su></gda>', "id-duplicate", 'id="fig"'),
    ],
)
def test_the_gda_itself_is_held_to_xml(body, rule, marked):
    assert [(found.rule, underlined(found)) for found in findings(page(body))] == [(f"gda/{rule}", marked)]


def test_a_page_that_is_cut_off():
    assert rules_of(findings(HEAD.format(charset="utf-8") + "<gda><su>雨")) == ["gda/tag-mismatch"]


def test_unclosed_html_tags_are_not_deep_nesting():
    assert findings("<html>" + "<br>" * 2000 + "<gda>雨</gda>") == []


@pytest.mark.parametrize(
    ("name", "start"), [("a.xhtml", "<html>"), ("a.html", '<?xml version="1.0"?><html>'), ("a.xml", "<TEI>")]
)
def test_what_claims_to_be_xml_must_be(name, start):
    assert rules_of(findings(f"{start}<br><gda>雨</gda></html>", name)) == ["gda/tag-mismatch"]


def test_a_page_that_only_mentions_gda_is_passed_over():
    write("a.html", '<!DOCTYPE html><script>x = "<gda><su>雨だ。</su></gda>"</script>')
    write("b.gda", "<gda>雨</gda>")
    report = validator.check_paths(".")
    assert (report.files, report.diagnostics) == (1, [])


def test_a_comment_in_the_html_speaks_for_the_gda_after_it():
    assert findings(page('<!-- annolint-ignore: gda/syn-value -->\n<gda>\n<su syn="?">雨</su></gda>')) == []


def test_a_fix_leaves_the_html_as_it_is(cli):
    path = write("a.html", page("<gda><su>雨だ</su>。</gda>", "shift_jis").encode("cp932"))
    cli("check", "--fix")
    assert path.read_bytes() == page("<gda><su>雨だ。</su></gda>", "shift_jis").encode("cp932")


@pytest.mark.parametrize(
    ("before", "after"), [("<script>", ""), ("<!-- memo ->", ""), ("<!-- memo ->", "<!-- end -->")]
)
@pytest.mark.parametrize("earlier", ["", "<gda>雨</gda>"])
def test_html_that_is_left_open_does_not_hide_gda(before, after, earlier):
    report = validator.check_paths(write("a.html", page(f"{earlier}{before}<gda><su>風</su></gda>{after}")))
    assert report.errors == 1
