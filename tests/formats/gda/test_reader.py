"""GDA beyond the conformance cases: exact places, XPath, schemas, and never opening anything else."""

import os

import pytest

import validator
from tests.helpers import EXAMPLES, check, places, rules_of, underlined, write

DTD = "<!ELEMENT gda (su*)><!ELEMENT su (#PCDATA|np)*><!ELEMENT np (#PCDATA)><!ATTLIST np id ID #IMPLIED>"
RELAX_NG = """<element name="gda" xmlns="http://relaxng.org/ns/structure/1.0"><zeroOrMore><element name="su">
<mixed><zeroOrMore><element name="np"><optional><attribute name="id"/></optional><text/></element>
</zeroOrMore></mixed></element></zeroOrMore></element>"""


def test_a_start_tag_that_spans_lines():
    (found,) = check('<gda><su>𠮷<np\n ext=\'a>b agt="x"\'\n   agt="x">雨</np></su></gda>')
    assert (found.rule, *found.span) == ("gda/ref-unresolved", 3, 4, 3, 11)


def test_past_line_65535():
    (found,) = check("<gda>\n" + "<su>雨だ。</su>\n" * 70_000 + "<su>\n <zz/></su></gda>")
    assert (found.line, found.column) == (70_003, 2)


def test_a_document_on_one_line(cli):
    before = "<gda>" + "<su>𠮷だ。</su>" * 20_000 + "<su "
    write("a.gda", before + 'syn="x">雨</su></gda>')
    result = cli("check")
    assert f"a.gda:1:{len(before) + 1}" in result.out
    assert max(map(len, result.out.splitlines())) < 130


def test_a_mismatch_names_both_tags_and_places():
    (found,) = check("<gda>\n<su><ad>を\n  </adp></su></gda>")
    assert (found.line, found.column, found.related[0].span[:2]) == (3, 3, (2, 5))
    assert found.message == "</adp> does not match <ad>, opened at line 2, column 5"


def test_unknown_names_suggest_the_nearest():
    found = check('<gda><su><persnmae>甲</persnmae><n opr="agnt" lnag="jpn">乙</n></su></gda>')
    assert [one.help for one in found] == ["did you mean <persname>?", 'did you mean "agt"?', 'did you mean "lang"?']


@pytest.mark.parametrize(
    "doctype",
    [
        '<!DOCTYPE gda SYSTEM "{}">',
        '<!DOCTYPE gda [<!ENTITY x SYSTEM "{}">]>',
        '<!DOCTYPE gda [<!ENTITY % p SYSTEM "{}"> %p;]>',
    ],
)
def test_nothing_external_is_loaded(doctype):
    outside = write("outside", '<!ENTITY x "<zz/>">' if "ENTITY x" not in doctype else "<zz/>").absolute()
    config = write("schema/c.yaml", "options: {gda: {schema: s.dtd}}")
    write("schema/s.dtd", DTD)
    found = check(
        doctype.format(outside) + "<gda><su>&x;</su></gda>", rules=[EXAMPLES / "rules" / "xpath.yaml"], config=config
    )
    assert [(one.rule, underlined(one)) for one in found] == [("gda/entity-unresolved", "&x;")]


@pytest.mark.parametrize(("name", "schema"), [("s.dtd", DTD), ("s.rng", RELAX_NG)])
def test_schema_validation_at_exact_places(name, schema):
    write(name, schema)
    write(".annolint.yaml", f"rules:\n  gda/schema: {{schema: {name}}}")
    write("a.gda", '<gda>\n<su><np id="a">雨</np></su>\n<su><np>風</np>と<np\n  resp="x">雲</np></su></gda>')
    assert places(validator.check_paths("a.gda", cache=True)) == [("gda/schema", 4, 3, 4, 11)]
    write(name, "not a schema")
    with pytest.raises(validator.SetupError, match="not a usable"):
        validator.check_paths("a.gda", cache=True)


def xpath_rule(query):
    return write(
        "x.yaml",
        f"set: x\nformat: gda\nrules:\n  - {{id: r, xpath: {query}, message: '{{problem.key}}={{problem.value}}'}}",
    )


def test_xpath_reports_elements_and_attributes():
    text = '<html xmlns="http://www.w3.org/1999/xhtml"><gda><su>\n<n resp="甲">雨</n><n>風</n></su></gda></html>'
    (found,) = check(text, rules=[xpath_rule("{select: //n, assert: '@resp'}")])
    assert (found.message, underlined(found), found.column) == ("n=風", "<n>", 18)
    (found,) = check(text, rules=[xpath_rule("{select: '//n/@resp'}")])
    assert (found.message, underlined(found)) == ("resp=甲", 'resp="甲"')


@pytest.mark.parametrize("query", ["'//n['", "'//n[document(\"x\")]'", "'count(//n)'", "'//p:n'"])
def test_bad_xpath_is_refused_at_load(query):
    with pytest.raises(validator.SetupError, match=r"x\.yaml:4:"):
        validator.check_paths(os.devnull, rules=[xpath_rule(f"{{select: {query}}}")])


def test_a_fix_never_rewrites_an_entity_reference(cli):
    text = '<!DOCTYPE gda [<!ENTITY stop "<seg>。</seg>">]><gda><su>雨だ&stop;</su></gda>'
    path = write("a.gda", text)
    assert rules_of(check(text)) == ["gda/punctuation-element"]
    cli("check", "--fix")
    assert path.read_text(encoding="utf-8") == text


@pytest.mark.parametrize(
    ("tag", "valid", "invalid"),
    [
        (
            "date",
            "2004 2004-366 2004-W09-7 04-02-29 --02-29 ---31 -0044-03-15 2004-03-01T10",
            "2003-366 2004-13 2004/03/01 2004-W54 --02-30 ２００４",
        ),
        ("time", "T09 0930 23:59:60 12:00:00.5Z 24:00", "25:00 24:01 9:30 12:60"),
        ("period", "P1Y2M3DT4H R3/P1D 2004-01-01/02-01 P1D/2004-01-01", "P PT P1H 2004-02-01/2004-01-01 2004 P1D/P1D"),
        ("num", "+1 .5 1e-3 -1/3", "1/0 1,000 一 1.2.3"),
    ],
)
def test_values(tag, valid, invalid):
    values = f"{valid} {invalid}".split()
    assert [value for value in values if check(f'<gda><{tag} value="{value}">語</{tag}></gda>')] == invalid.split()
