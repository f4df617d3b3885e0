"""Mistakes in the BCCWJ layers, one at a time, and right tagging that looks like them."""

import pytest

import validator
from tests.helpers import check, rules_of, write

WORDS = [["六月", "に"], ["山田", "商事", "が"], ["新", "工場", "を"], ["建て", "られ", "なかっ", "た"]]
TIMES = {"tid": "t1", "type": "DATE", "valueFromSurface": "XXXX-06", "value": "2019-06"}
LAYERS = [
    ("SEGMENT_S timebank:TIMEX3 0 2", TIMES),
    ("SEGMENT_S timebank:EVENT 12 14", {"eid": "e1", "class": "OCCURRENCE", "tense": "PAST", "polarity": "NEG"}),
    ("SEGMENT_S ene:Name 3 7", {"level1": "名前", "level2": "組織名", "level3": "法人名", "ENE": "Company"}),
    ("SEGMENT_S ene:Timex 0 2", {"level1": "時間表現", "ENE": "Date"}),
    ("SEGMENT_S wsd:wsd 9 11", {"sense": "16021-0-0-1-0", "explanation": "物を作る所"}),
    ("SEGMENT_S pas:Pred 12 14", {"type": "述語", "Exophora_Ni": "その他"}),
    ("SEGMENT_S pas:Np 5 7", {}),
    ("SEGMENT_S pas:Np 9 11", {}),
    ("SEGMENT_S pth:pred 12 14", {}),
    ("SEGMENT_S pth:semrole 3 8", {}),
    ("SEGMENT_S pth:semrole 8 12", {}),
    ("SEGMENT_S jfn:SEG 12 14", {"Target-name": "Target"}),
    ("SEGMENT_S jfn:SEG 8 12", {"FE-feID": "12", "FE-name": "Created_entity"}),
    ("SEGMENT_S wsb:Negation 16 19", {"POS": "助動詞"}),
    ("SEGMENT_S wsb:Focus 0 2", {"argTypes": "ニ格"}),
    ("SEGMENT_S wsb:Clue 2 3", {}),
    ("SEGMENT_S auxv:auxv 14 16", {"label": "可能", "sentiment": "有情"}),
    ("SEGMENT_S eme:Event 12 14", {"source": "wr:筆者", "actuality": "不成立"}),
    ("LINK_S timebank:TLINK 0 1", {"task": "T2E", "relTypeA": "contains", "relTypeB": "contains"}),
    ("LINK_S pas:Ga 5 6", {}),
    ("LINK_S pas:O 5 7", {}),
    ("LINK_S pth:semrole2 8 9", {"role": "動作主", "userid": "2"}),
    ("LINK_S pth:semrole2 8 10", {"role": "対象"}),
    ("LINK_S wsb:FocusOfNegation 13 14", {}),
    ("LINK_S wsb:Clue 14 15", {}),
    ("GROUP_S jfn:Frame 11 12", {}),
]


def lines():
    for index, words in enumerate(WORDS):
        yield f"* {index} {3 if index < 3 else -1}D 0/0"
        yield from (f"{word}\t名詞,一般" for word in words)
    for element, attributes in LAYERS:
        directive, rest = element.split(" ", 1)
        yield f"#! {directive} bccwj-{rest}"
        yield from (f'#! ATTR bccwj-{rest.partition(":")[0]}:{key} "{value}"' for key, value in attributes.items())


SENTENCE = "\n".join([*lines(), "EOS\n"])


def findings(old, new):
    assert SENTENCE.count(old) == 1
    return [rule.removeprefix("bccwj-") for rule in rules_of(check(SENTENCE.replace(old, new), "cabocha"))]


@pytest.mark.parametrize(
    ("old", "new", "rule"),
    [
        (":explanation", ":explaination", "wsd/attr-misspelt"),
        (":actuality", ":actualty", "eme/attr-misspelt"),
        (":relTypeB", ":reltypeB", "timebank/attr-misspelt"),
        ("Exophora_Ni", "Exphora_Ni", "pas/attr-misspelt"),
        ("pas:O 5 7", "pas:ga 5 7", "pas/case-repeated"),
        ("pas:O 5 7", "pas:wo 5 7", "pas/case-name"),
        ("pas:Ga 5 6", "pas:ガ 5 6", "pas/case-name"),
        ('"2019-06"', '"2019.6"', "timebank/time-value"),
        ('"2019-06"', '"2019-06-31"', "timebank/time-value"),
        ('"DATE"', '"DURATION"', "timebank/time-value"),
        ('"OCCURRENCE"', '"OCCURRANCE"', "timebank/value-misspelt"),
        ('"Company"', '"Campany"', "ene/value-misspelt"),
        ('"可能"', '"可態"', "auxv/value-misspelt"),
        ('"Date"', '"Period"', "ene/value-misspelt"),
        ('"Company"', '"Government"', "ene/category-conflict"),
        ("ene:Timex", "ene:Numex", "ene/attr-value"),
        ("ene:Timex 0 2", "ene:Timex 0 5", "ene/segment-overlap"),
        ("16021-0-0-1-0", "16021-0-0-1", "wsd/sense-parts"),
        ("Frame 11 12", "Frame 11", "jfn/ungrouped"),
        ("#! LINK_S bccwj-wsb:FocusOfNegation 13 14\n", "", "wsb/focus-link"),
    ],
)
def test_one_mistake_gives_one_finding(old, new, rule):
    assert findings(old, new) == [rule]


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("pas:Ga 5 6", "pas:ga 5 6"),
        ("pas:Ga 5 6", "pas:外の関係 5 6"),
        ("pas:O 5 7", "pas:Ga 5 7\n#! GROUP_S bccwj-pas:Coref 6 7"),
        ("Exophora_Ni", "Exophora_ni"),
        (":explanation", ":lastupdate"),
        (":relTypeB", ":relType"),
        ('"OCCURRENCE"', '"NULL"'),
        ('"Company"', '"Corporation"'),
        ('"Company"', '"Nonprofit_Organization"'),
        ('"可能"', '"受身・可能"'),
        ('"有情"', '"非情"'),
        ("16021-0-0-1-0", "16021-X"),
        ("ene:Timex 0 2", "ene:Timex 0 7"),
        *(
            ('"2019-06"', f'"{value}"')
            for value in ["2019-SU", "2019-Q2", "2019-W23-WE", "XXXX-06-XX", "H31-06", "PRESENT_REF", "Q-3Y", "201X"]
        ),
        ('"2019-06"', '"2019-06-01/2019-06-30"'),
    ],
)
def test_right_tagging_that_looks_wrong(old, new):
    assert findings(old, new) == []


@pytest.mark.parametrize(
    ("kind", "possible", "impossible"),
    [
        (
            "DATE",
            "2020-02-29 XXXX-02-29 2019-W53",
            "2019-02-29 2019-00 2019-W54 2019-Q5 2019-6-1 2019- ２０１９ 2019年 T10",
        ),
        ("TIME", "T25:30 2019-06-01T07:30 2019-06-01TMO", "T7:30 T07:60 T31 2019-06-01 PT1H"),
        ("DURATION", "P3Y PT30M PXD P0.5Y", "P3 3Y p3y 2019"),
    ],
)
def test_values_of_times(kind, possible, impossible):
    old = '"DATE"\n#! ATTR bccwj-timebank:valueFromSurface "XXXX-06"\n#! ATTR bccwj-timebank:value "2019-06"'
    values = f"{possible} {impossible}".split()
    reported = [value for value in values if findings(old, f'"{kind}"\n#! ATTR bccwj-timebank:value "{value}"')]
    assert reported == impossible.split()


def test_links_in_lower_case_are_checked():
    assert findings("pas:O 5 7", "pas:o 7 5") == ["pas/link-endpoint"]
    assert findings("pas:O 5 7", "pas:ni 5 7") == ["pas/exophora-conflict"]


def test_spec_strict_reports_a_misspelt_key_once_and_knows_the_keys_of_timeml():
    write(".annolint.yaml", "extends: [spec-strict]\nrules: {cabocha/comment-missing: off}")
    write("a.cabocha", SENTENCE.replace(":valueFromSurface", ":freq").replace(":explanation", ":explaination"))
    assert rules_of(validator.check_paths("a.cabocha").diagnostics) == ["bccwj-wsd/attr-key"]


@pytest.mark.parametrize("schema", ["true", "{properties: {label: true}}", "{properties: {label: {examples: [可態]}}}"])
def test_a_configuration_can_allow_what_looks_like_a_slip(schema):
    write(".annolint.yaml", f"options: {{bccwj-auxv: {{segments: {{auxv: {schema}}}}}}}")
    report = validator.check_paths(write("a.cabocha", SENTENCE.replace('"可能"', '"可態"')))
    assert (report.diagnostics, report.problems) == ([], [])


@pytest.mark.parametrize("end", ["-1D", "-1D ", "-1D 0/0 0.0", "-1O 0/0"])
def test_a_sentence_without_heads(cli, end):
    unparsed = f"* 0 {end}\n雨\t名詞,一般\n* 1 {end}\n降る\t動詞,一般\nEOS\n"
    assert rules_of(check(unparsed + SENTENCE, "cabocha")) == ["cabocha/sentence-unparsed"]
    assert check(unparsed.replace(end, "-1F", 1) + SENTENCE, "cabocha") == []
    result = cli("check", "--strict", str(write("a.cabocha", unparsed * 2)))
    assert (result.status, "its dependencies were not checked" in result.err) == (0, True)
