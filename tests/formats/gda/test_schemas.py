"""A GDA result depends on the schema and on exactly the modules that it includes."""

import os
from pathlib import Path

import pytest

import validator
from tests.helpers import rules_of, write
from validator import formats
from validator.config.setup import Request, Setup
from validator.engine import RunOptions, run

DOCUMENT = "<gda><su>雨だ。</su></gda>\n"
GRAMMAR = '<grammar xmlns="http://relaxng.org/ns/structure/1.0"{}>{}</grammar>'
START = '<start><element name="gda"><ref name="su"/></element></start>'
SCHEMAS = {
    "dtd": {
        "定義 100%/main.dtd": '<!ENTITY % m SYSTEM "部品 a/all.mod">%m;\n<!ELEMENT gda (su*)>',
        "定義 100%/部品 a/all.mod": "<!ENTITY % s PUBLIC '-//x//y' '../../common/su.txt'>%s;",
        "common/su.txt": "<!ELEMENT su (#PCDATA)>",
    },
    "rng": {
        "定義 100%/main.rng": GRAMMAR.format(' xml:base="部品%20a/"', START + '<include href="all.rng"/>'),
        "定義 100%/部品 a/all.rng": GRAMMAR.format(
            "", '<define name="su"><externalRef href="../../common/su.txt"/></define>'
        ),
        "common/su.txt": '<element name="su" xmlns="http://relaxng.org/ns/structure/1.0"><text/></element>',
    },
}


def lay_out(files):
    for name, text in files.items():
        write(name, text)
    write(".annolint.yaml", f"options: {{gda: {{schema: '{next(iter(files))}'}}}}\n")
    write("a.gda", DOCUMENT)


def emptied(text):
    return text.replace("(#PCDATA)", "EMPTY").replace("<text/>", "<empty/>")


class View:
    def __init__(self, files):
        self.files = {os.path.normpath(name): text for name, text in files.items()}

    def read(self, path):
        if path not in self.files:
            raise FileNotFoundError(path)
        return self.files[path]


def companions(files):
    found = formats.get("gda").companions("a.gda", {"schema": os.path.normpath(next(iter(files)))}, View(files))
    return [Path(path).as_posix() for path in found.values()]


@pytest.mark.parametrize("files", SCHEMAS.values(), ids=SCHEMAS)
def test_the_cache_notices_a_module_in_any_folder(files):
    lay_out(files)
    assert not validator.check_paths("a.gda", cache=True).diagnostics
    write("common/su.txt", emptied(files["common/su.txt"]))
    assert rules_of(validator.check_paths("a.gda", cache=True)) == ["gda/schema"]


@pytest.mark.parametrize("files", SCHEMAS.values(), ids=SCHEMAS)
def test_a_missing_module_is_status_2(files, cli):
    lay_out(files)
    assert cli("check", "a.gda").status == 0
    os.remove("common/su.txt")
    result = cli("check", "a.gda")
    assert result.status == 2 and "../../common/su.txt" in result.err and "部品 a/all." in result.err


@pytest.mark.parametrize("files", SCHEMAS.values(), ids=SCHEMAS)
def test_validation_sees_the_files_as_the_run_does(files):
    lay_out(files)
    overlay = {os.path.abspath("common/su.txt"): emptied(files["common/su.txt"])}
    assert rules_of(run(Setup(Request(config=".annolint.yaml")), ["a.gda"], RunOptions(overlay=overlay))) == [
        "gda/schema"
    ]


@pytest.mark.parametrize("files", SCHEMAS.values(), ids=SCHEMAS)
def test_companions_come_from_the_view_whatever_was_read_before(files):
    main, middle, _ = files
    assert companions(files | {"定義 100%/unused.mod": ""}) == list(files)
    assert companions({main: files[main], middle: files[middle]}) == [main, middle]
    assert companions(files | {middle: ""}) == [main, middle]
    assert companions(files) == list(files)


@pytest.mark.parametrize(
    ("dtd", "included"),
    [
        ('<!-- <!ENTITY % m SYSTEM "a"> %m; -->', []),
        ('<!ENTITY % m SYSTEM "a"><!ENTITY picture SYSTEM "b">', []),
        ('<!ENTITY % on "IGNORE"><![%on;[<!ENTITY % m SYSTEM "a">%m;]]>', []),
        ('<!ENTITY % on "INCLUDE"><![%on;[<!ENTITY % m SYSTEM "a">%m;]]>', ["a"]),
        ('<!ENTITY % m SYSTEM "b"><!ENTITY % m SYSTEM "a">%m;', ["b"]),
        ('<!ENTITY % c SYSTEM "sub/c">%c;%d;', ["sub/c", "sub/d"]),
        ('<!ENTITY % m SYSTEM "sub\\d">%m;%m;', ["sub/d"]),
    ],
)
def test_only_what_is_really_included_counts(dtd, included):
    files = {"s.dtd": dtd + "<!ELEMENT gda ANY><!ELEMENT su ANY>", "a": "", "b": "", "sub/d": ""}
    files["sub/c"] = '<!ENTITY % d SYSTEM "d">'
    assert companions(files) == ["s.dtd", *included]
    lay_out(files)
    assert not validator.check_paths("a.gda").diagnostics


@pytest.mark.parametrize(
    ("name", "schema", "words"),
    [
        ("s.dtd", '<!ENTITY % m SYSTEM "https://example.invalid/m">%m;', "only local files"),
        ("s.rng", GRAMMAR.format("", '<include href="https://example.invalid/m"/>'), "only local files"),
        ("s.dtd", '<!ENTITY % m SYSTEM ".">%m;', "missing or cannot be read"),
        ("s.dtd", '<!ENTITY % m SYSTEM "s.dtd">%m;', "recursive"),
        ("s.rng", GRAMMAR.format("", '<include href="s.rng"/>'), "without end"),
        ("s.dtd", "<!ELEMENT gda ANY>\n%forgotten;", r"s\.dtd:2:.*%forgotten;"),
        ("s.dtd", "<!-- 雨 -->".encode("cp932"), "not valid utf-8"),
        ("s.rng", GRAMMAR.format("", START), "not a usable"),
    ],
)
def test_a_schema_that_cannot_be_used_is_refused(name, schema, words):
    lay_out({name: schema})
    with pytest.raises(validator.SetupError, match=words):
        validator.check_paths("a.gda")


@pytest.mark.parametrize(("label", "encoding"), [("UTF-8", "utf-8"), ("EUC-JP", "euc_jp"), ("UTF-16", "utf-16")])
def test_a_schema_keeps_its_own_encoding(label, encoding, cli):
    dtd = f'<?xml version="1.0" encoding="{label}"?><!ELEMENT gda ANY><!ATTLIST gda resp (甲|乙) #IMPLIED>'
    lay_out({"s.dtd": dtd.encode(encoding)})
    write("a.gda", '<gda resp="甲">雨</gda>'.encode("cp932"))
    assert cli("check", "a.gda", "--encoding", "cp932").status == 0


@pytest.mark.parametrize(
    ("body", "words"),
    [
        ('<su id="a" resp="x">雨</su>', "<su> に属性 resp を付けられません"),
        ("<su>雨</su>", "<su> に、スキーマが求める属性 id がありません"),
        ('<su id="a"><n>雨</n></su>', "<su> の直下に <n> を置けません"),
        ('<su id="a"><n>雨</n></su>', "<n> というタグはスキーマにありません"),
        ("雨", "<gda> の中身がスキーマに合いません"),
    ],
)
def test_the_usual_violations_are_told_in_japanese(body, words):
    lay_out({"s.dtd": "<!ELEMENT gda (su*)><!ELEMENT su (#PCDATA|v)*><!ATTLIST su id ID #REQUIRED>"})
    found = validator.check_paths(write("a.gda", f"<gda>{body}</gda>"), lang="ja")
    assert any(words in one.message for one in found)
