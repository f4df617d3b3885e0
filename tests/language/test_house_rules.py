"""Tests of the features that a corpus maintainer tries first when writing a rule, and of the usual mistakes."""

import json
import os
import re
import sys
import unicodedata

import pytest
import regex
from hypothesis import given
from hypothesis import strategies as st

import validator
from tests.helpers import CASES, ROOT, check, rules_of, sentence, write
from tests.language.test_language import TEXT, refusal, rule_set
from validator import formats
from validator.config.catalog import Catalog
from validator.config.setup import Request, Setup
from validator.diagnostic import Span
from validator.engine import Inspector
from validator.engine.check.edits import edits_for
from validator.language import signatures, types
from validator.language.signatures import FUNCTIONS
from validator.runtime import character_classes, guards
from validator.runtime.patterns import Pattern
from validator.source import Source

BANNED = "given: morpheme\nassert: morpheme.lemma not in options.banned\nmessage: '{morpheme.lemma}'"
WORDS = sentence("a-1", "猫", "子猫", "魚", "#", "　")


def said(text=WORDS, **settings):
    return [found.message for found in check(text, select=["house"], **{"rules": ["house.yaml"], **settings})]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "cp932", "utf-16"])
def test_a_plain_list_is_an_option(encoding):
    write("banned.txt", "# ここは説明です\r\n子猫 \r\n\r\n#\r\n　\r\n10\r\nこれは: ちがう\r\n".encode(encoding))
    rule_set(BANNED, "options:\n  banned: {file: banned.txt}\n")
    assert said() == ["子猫", "#", "　"]


def test_an_edited_list_is_read_again(cli):
    write("a.knp", WORDS)
    rule_set(BANNED, "options:\n  banned: {file: banned.txt}\n")
    for words, lines in (("猫", [4]), ("", []), ("魚\n猫", [4, 10])):
        write("banned.txt", words)
        result = cli("check", "--rules", "house.yaml", "--select", "house", "--format", "json")
        assert [line for _, line, _ in result.findings] == lines


def notes(cli, body, head=""):
    result = cli("test", rule_set(body, head))
    return [line for line in result.err.splitlines() if line.startswith("note:") and "no examples" not in line]


def on_morphemes(expression, more=""):
    return (
        f"given: morpheme\nlet: {{s: morpheme.sentence, date: s.date}}\nassert: >-\n  {expression}\nmessage: m\n{more}"
    )


HEAD = """\
options:
  words: 猫 魚
  marks: 、。
  list: [猫 魚]
  mode: {default: loose, choices: [loose, strict]}
define:
  WORDS: '"猫,魚"'
  is_edited(s): s.modified != ""
"""


@pytest.mark.parametrize(
    ("expression", "note"),
    [
        ('s.modified != ""', "a missing modified is None"),
        ('"" == date', "a missing date is None"),
        ("is_edited(s)", "a missing modified is None"),
        ('s.modified not in ["", "?"]', "a missing modified is None"),
        ("s.comment is not None", "comment is never None"),
        ("morpheme.lemma == null", "lemma is never None"),
        ('matches(s.text, "a") is not None', "matches() is never None"),
        ('s.text.find("a") is None', "find() is never None"),
        ("morpheme.lemma in options.words", "options.words is one text"),
        ("morpheme.lemma not in WORDS", "WORDS is one text"),
        ('morpheme.pos in "名詞、動詞"', "is one text"),
        ('morpheme.pos in ("名詞")', "is one text"),
        ('morpheme.pos == "名詞" or "動詞"', '"動詞" by itself is always true'),
        ('morpheme.pos == ("名詞" or "動詞")', '"名詞" by itself is always true'),
        ('morpheme.pos != "名詞" or morpheme.pos != "動詞"', "always true"),
        ('morpheme.pos == "名詞" and morpheme.pos == "動詞"', "never true"),
        ('options.mode == "strct"', 'did you mean "strict"?'),
    ],
)
def test_a_suspicious_expression_gets_a_note(cli, expression, note):
    (line,) = notes(cli, on_morphemes(expression), HEAD)
    assert note in line and re.match(r"note: house.yaml:\d+:\d+: ", line)


@pytest.mark.parametrize(
    ("expression", "more"),
    [
        ('s.modified != ""', "when: s.modified is not None"),
        ('date != ""', "when: s.date"),
        ('not s.modified or s.modified == ""', ""),
        ('(s.modified or "") != ""', ""),
        ('s.modified in [None, ""]', ""),
        ('s.comment != "" and s.modified == "x"', ""),
        ('groups(s.text, "(a)") is None or int(s.text) is None or {"a": 1}.get(s.text) is None', ""),
        ("morpheme.lemma in options.marks or morpheme.lemma in options.list", ""),
        ('morpheme.lemma[-1] in "。！？" or "a b" in s.text or (morpheme.lemma in "AB")', ""),
        ('(s.modified or "never") == (s.damaged and "a" or "b")', ""),
        ('morpheme.pos == "名詞" or morpheme.pos == "動詞" and morpheme.lemma == "猫"', ""),
        ('options.mode == "strict"', ""),
    ],
)
def test_a_sound_expression_gets_no_note(cli, expression, more):
    assert notes(cli, on_morphemes(expression, more), HEAD) == []


def test_the_built_in_rules_get_no_note():
    assert [note.describe() for rule_set in Catalog().all_sets() for note in rule_set.notes] == []


def test_a_function_that_can_give_none_is_marked_so():
    assert [name for name, one in FUNCTIONS.items() if one.optional != ("None" in one.doc)] == []


@pytest.mark.parametrize("content", ["猫\n子猫\n", "猫\n"])
def test_a_plain_list_that_was_renamed_to_yaml_is_noted(cli, content):
    write("banned.yaml", content)
    (line,) = notes(cli, BANNED, "options:\n  banned: {file: banned.yaml}\n")
    assert "banned.yaml is read as one text" in line and ".txt" in line


@pytest.mark.parametrize(
    ("lines", "cut"),
    [
        ("message: 行は # S-ID で始めます", "message"),
        ("message:\n  en: m\n  ja: 文 #1 です", "message"),
        ("message: m\nhelp: # is missing", "help"),
        ("message: m\nfix:\n  replace: a #b", "replace"),
        ("message: m  # a comment", None),
        ("message: 'm # n' # a comment", None),
        ("message: # a comment\n  en: C#\nseverity: warning # a comment", None),
    ],
)
def test_a_text_that_a_comment_cuts_short_is_noted(cli, lines, cut):
    found = notes(cli, f"given: sentence\nassert: true # always\n{lines}")
    assert [re.search(r'"(\w+)" ends here', line)[1] for line in found] == ([cut] if cut else [])


def test_the_reference_says_which_fields_can_be_none():
    page = (ROOT / "docs" / "reference" / "knp-nodes.md").read_text(encoding="utf-8")
    assert "| `modified` | text or None |" in page and "| `comment` | text |" in page


@pytest.mark.parametrize("name", formats.NAMES)
def test_no_other_field_is_ever_none(name):
    inspector, surprises, nodes = Inspector(Setup(Request())), set(), 0
    for target in inspector.targets([str(CASES / name)]):
        reading = inspector.read(target)
        for node in (node for kind in reading.tree.nodes.values() for node in kind) if reading else ():
            nodes += 1
            for field, declared in types.fields(type(node)).items():
                if not (declared.optional or declared.needs_earlier) and getattr(node, field) is None:
                    surprises.add(f"{node.kind}.{field}")
    assert nodes > 100 and surprises == set()


@pytest.mark.parametrize(
    ("kind", "expression", "meant"),
    [
        ("morpheme", "morpheme.text", '"surface"?'),
        ("morpheme", "morpheme.conjform", '"conj_form"?'),
        ("morpheme", "morpheme.base_phrase", '"phrase"?'),
        ("morpheme", "morpheme.sid", '"sentence.sid"?'),
        ("morpheme", "morpheme.sent_id", '"sentence.sid"?'),
        ("phrase", "phrase.dep_type", '"label"?'),
        ("sentence", "sentence.lemma", '"morphemes[0].lemma"?'),
        ("sentence", "sentence.file", '"document.file"?'),
        ("sentence", "sentence.path", '"document.file.path"?'),
        ("sentence", "sentence.base_phrases", '"phrases"?'),
        ("morpheme", "file.path", '"morpheme.sentence.document.file"?'),
        ("morpheme", "lemma", '"morpheme.lemma"?'),
        ("morpheme", "morphem.lemma", '"morpheme"?'),
        ("base_phrase", "true", '"phrase"?'),
    ],
)
def test_a_wrong_name_leads_to_the_right_one(kind, expression, meant):
    assert refusal(f"given: {kind}\nassert: {expression}\nmessage: m").endswith(f"did you mean {meant}")


def test_an_expression_that_a_comment_cuts_short_says_so():
    assert 'YAML ends it at " #"' in refusal('given: sentence\nassert: sentence.comment != "a #b"\nmessage: m')


def test_full_width_signs_in_an_expression_are_named():
    assert "use half-width characters" in refusal("given: rel\nassert: len（rel.type）\nmessage: m")


@pytest.mark.parametrize(
    "expression",
    [
        "rel.mode is None or joins",
        "not (rel.mode and joins)",
        "joins if rel.mode else true",
        "all(joins for other in rel.owner.rels if other.mode)",
        "not 0 < len(rel.mode or '') < length",
        "rel.mode is None or longer",
        "guarded",
    ],
)
def test_a_let_that_is_skipped_is_not_evaluated(expression):
    body = f"""
        given: rel
        let:
          length: len(rel.mode)
          joins: length > 1
          longer: joins and length > 2
          guarded: not rel.mode or longer
        assert: {expression}
        message: m
    """
    assert check(TEXT, rules=[rule_set(body)]) == []


def test_a_lazy_let_serves_places_messages_and_loops():
    body = """
        given: morpheme
        let: {word: morpheme.lemma, third: 'morpheme.sentence.morphemes[2]'}
        assert: not any(morpheme.index == 1 and word == "猫" for morpheme in morpheme.sentence.morphemes)
        at: third if morpheme.index > 5 else morpheme
        message: "{word}{morpheme.index and third.lemma or ''}{[word for word in ['!']]}"
    """
    rule_set(body)
    assert said(TEXT) == ["猫!"]


def test_a_lazy_let_is_evaluated_once():
    lets = "".join(f"  v{n}: (rel.id or v{n - 1}) + (rel.id or v{n - 1})\n" for n in range(1, 60))
    rule_set(f"given: rel\nlet:\n  v0: 1\n{lets}assert: not v59\nmessage: '{{v59}}'")
    assert said(TEXT) == [str(2**59)]


def test_file_path_is_the_same_however_the_file_is_named(cli, tmp_path, monkeypatch):
    write("project/.annolint.yaml", "rule_sets: [../house.yaml]")
    write("project/knp/一.knp", sentence("a-1"))
    (tmp_path / "link").symlink_to("project")
    rule_set("given: sentence\nassert: false\nmessage: '{sentence.document.file.path}'")
    for folder, name in [
        ("project", "."),
        ("project", "./knp/../knp/一.knp"),
        ("project/knp", "一.knp"),
        ("project/knp", tmp_path / "project" / "knp"),
        ("link", tmp_path / "link" / "knp" / "一.knp"),
    ]:
        monkeypatch.chdir(tmp_path / folder)
        assert [found["message"] for found in cli("check", name, "--format", "json").json["diagnostics"]] == [
            "knp/一.knp"
        ]
    monkeypatch.chdir(tmp_path)
    os.remove("project/.annolint.yaml")
    result = cli("check", "project", "--rules", "house.yaml", "--format", "json")
    assert [found["message"] for found in result.json["diagnostics"]] == ["project/knp/一.knp"]


@pytest.mark.parametrize("in_browser", [False, True])
@pytest.mark.parametrize(
    ("pattern", "matching"),
    [
        (r"\p{Hiragana}+", ["ねこ"]),
        (r"[\p{katakana}ー]+", ["コーヒー", "ﾈｺ"]),
        (r"\p{InKatakana}+", ["コーヒー"]),
        (r"\p{Script=Han}+", ["人々", "𠮷"]),
        (r"\P{L}+", ["１2"]),
        (r"[^\P{Nd}2]\pN", ["１2"]),
        (r"\\p{Han}|\p{IsLatin}+", ["Ａb"]),
    ],
)
def test_unicode_classes(monkeypatch, pattern, matching, in_browser):
    monkeypatch.setattr(guards, "IN_BROWSER", in_browser)
    if in_browser:
        monkeypatch.setitem(sys.modules, "regex", None)
    rule_set(f"given: morpheme\nassert: not matches(morpheme.lemma, r'{pattern}')\nmessage: '{{morpheme.lemma}}'")
    assert said(sentence("a-1", "ねこ", "コーヒー", "ﾈｺ", "人々", "𠮷", "１2", "Ａb")) == matching


def test_unicode_classes_work_wherever_a_pattern_does():
    body = """
        given: morpheme
        checks:
          - {assert: 'not search(morpheme.lemma, options.odd)', message: option}
          - {schema: {properties: {a: {pattern: '^\\p{Han}$'}}}, of: '{"a": morpheme.lemma}', message: schema}
    """
    rule_set(body, "options: {odd: x}\n")
    config = write("c.yaml", "options: {house: {odd: '\\p{Hiragana}'}}")
    assert said(sentence("a-1", "猫", "ね", "ネ"), config=config) == ["option", "schema", "schema"]
    assert 'did you mean "Hiragana"?' in refusal("given: rel\nassert: matches(rel.type, r'\\p{Hirgana}')\nmessage: m")


ASSIGNED = "".join(char for char in map(chr, range(0x32000)) if unicodedata.category(char) not in ("Cn", "Cs"))


@pytest.mark.parametrize("name", character_classes.SCRIPTS)
def test_the_script_tables_are_unicode_s(name):
    pattern = rf"\p{{{name}}}"
    assert Pattern(pattern, None).find_all(ASSIGNED) == regex.findall(pattern, ASSIGNED)


@pytest.mark.parametrize("pattern", [r"\w+", r"[^\W\d]+", r"\s+", r"[\S]+", r".\b", r"\B.", r"(?a)\w+", r"\d+"])
def test_a_browser_matches_what_the_command_does(pattern):
    assert re.findall(character_classes.for_plain_re(pattern), ASSIGNED) == regex.findall(pattern, ASSIGNED)


@pytest.mark.parametrize("pattern", ["[[:alpha:]]", "(?:猫){e<=1}"])
def test_what_a_browser_cannot_match_fails_by_name(monkeypatch, pattern):
    monkeypatch.setattr(guards, "IN_BROWSER", True)
    path = rule_set(f"given: rel\nassert: matches(rel.type, '{pattern}')\nmessage: m")
    assert "do not work in a browser" in validator.check_text(TEXT, rules=[path]).problems[0].describe()


@given(st.text(r"a[]^\-{}(|)w"))
def test_a_pattern_without_classes_is_left_as_it_is(pattern):
    assert character_classes.expand(pattern) == pattern


@pytest.mark.parametrize(
    "written", ["：knp/root-type", "：　knp/root-type、knp/rel-id", " : ｋｎｐ／ｒｏｏｔ－ｔｙｐｅ"]
)
def test_an_ignore_comment_may_be_typed_in_full_width(written):
    text = sentence("a-1").replace("* -1D", "* -1P")
    assert rules_of(check(text, select=["knp"])) == ["knp/root-type"]
    assert check(text.replace("a-1", f"a-1 MEMO:annolint-ignore{written}"), select=["knp"]) == []


def explained(cli, fix, examples):
    body = "given: morpheme\nassert: morpheme.lemma != '猫'\nat: morpheme.lemma\nmessage: m\n"
    body += f"{fix}examples: {json.dumps(examples)}"
    return re.findall(r"(?s)```text\n(.*?)```", cli("explain", "house/mine", "--rules", rule_set(body)).out)


def test_explain_shows_the_wrong_example_repaired(cli):
    wrong, other = sentence("a-1", "猫", "魚"), sentence("b-1", "雨")
    right = wrong.replace("あ 猫", "あ 犬")
    twin = wrong.replace("あ 猫", "あ ⟦猫→犬⟧")
    assert explained(cli, "", {"invalid": [sentence("c-1", "猫"), twin], "valid": other})[1] == right
    assert "S-ID:a-1" in explained(cli, "", {"invalid": [sentence("c-1", "猫"), twin], "valid": other})[0]
    fix = "fix: {edits: [{replace: 犬}, {at: morpheme.surface, replace: 犬}]}\n"
    assert explained(cli, fix, {"invalid": wrong, "valid": other}) == [wrong, wrong.replace("猫", "犬")]
    assert explained(cli, "", {"invalid": wrong, "valid": [other, right]}) == [wrong, right]


@pytest.mark.parametrize(
    ("choice", "found"),
    [
        ("options: {house: {banned: {file: lists/more.txt}}}", ["子猫"]),
        ("options: {house: {banned: {extend: {file: lists/more.txt}}}}", ["子猫", "魚"]),
        ("overrides: [{paths: a.knp, rules: {house/mine: {banned: {file: lists/more.yaml}}}}]", ["猫"]),
    ],
)
def test_a_configuration_can_name_a_list(choice, found):
    write("lists/more.txt", "子猫\n")
    write("lists/more.yaml", "- 猫\n")
    rule_set(BANNED, "options:\n  banned: [魚]\n")
    config = write("c.yaml", choice)
    assert said(config=config, path="a.knp") == found
    write("lists/more.txt", "")
    assert "子猫" not in said(config=config, path="a.knp")


@pytest.mark.parametrize(
    ("name", "reason"), [("../a.txt", "outside the folder"), ("b.txt", "no file"), ("b", "no file")]
)
def test_a_list_that_a_configuration_cannot_read(name, reason):
    write("a.txt", "ガ")
    with pytest.raises(validator.SetupError, match=reason):
        check(TEXT, config=write("project/c.yaml", f"options: {{knp: {{types: {{file: {name}}}}}}}"))


@pytest.mark.parametrize(
    ("default", "value", "note"),
    [
        ("[魚]", "more.txt", "write {file: more.txt}"),
        ("[魚]", "{extend: 猫、子猫}", "taken as one item"),
        ("", "猫 子猫", "banned is one text"),
        ("[魚]", "猫", None),
    ],
)
def test_a_configured_text_that_was_meant_as_a_list_is_noted(default, value, note):
    write("more.txt", "猫")
    path = rule_set(BANNED, f"options:\n  banned: {default}\n")
    report = validator.check_text(
        WORDS, rules=[path], config=write("c.yaml", f"options: {{house: {{banned: {value}}}}}")
    )
    assert [note in found.describe() for found in report.notes] == ([True] if note else [])


def test_a_note_is_shown_on_every_run_and_does_not_fail_it(cli):
    write("a.knp", sentence("a-1"))
    path = rule_set('given: sentence\nassert: sentence.modified != ""\nmessage: m')
    cold, warm = (cli("check", "--strict", "--rules", path) for _ in range(2))
    assert (cold.status, cold.err) == (warm.status, warm.err) and cold.status == 0
    assert cold.err.count("note: house.yaml:6:22: a missing modified is None") == 1


@pytest.mark.parametrize("version", ['"1"', "1", "1.0"])
def test_the_version_may_be_quoted(version):
    path = rule_set("given: rel\nassert: true\nmessage: m", f"version: {version}\n")
    assert check(TEXT, rules=[path], config=write("c.yaml", f"version: {version}")) == []


def test_a_hint_never_repeats_the_value():
    path = rule_set("given: rel\nassert: options.n\nmessage: m", "options: {n: {default: 1, choices: [1, 2]}}\n")
    with pytest.raises(validator.SetupError, match="add or remove the quotes"):
        check(TEXT, rules=[path], config=write("c.yaml", "options: {house: {n: '2'}}"))


EACH_FEATURE = "given: feature\nassert: feature.name != 'x'\nfix: {safe: true, delete: text}"
ALL_RELS = "given: phrase\nassert: not phrase.rels\nfix: {safe: true, each: phrase.rels, at: item, delete: text}"
ONE_REL = '<rel type="ガ" target="著者"/>'


@pytest.mark.parametrize(
    ("body", "before", "after"),
    [
        (EACH_FEATURE, "+ -1D <x>", "+ -1D"),
        (EACH_FEATURE, "+ -1D <x:1><x:2><x:3>", "+ -1D"),
        (EACH_FEATURE, "+ -1D <x><y>", "+ -1D <y>"),
        (EACH_FEATURE, "+ -1D <y><x>", "+ -1D <y>"),
        (EACH_FEATURE.replace("delete: text", "replace: ''"), "+ -1D <x>", "+ -1D "),
        (ALL_RELS, "+ -1D " + ONE_REL + ONE_REL.replace("ガ", "ヲ"), "+ -1D"),
    ],
)
def test_deleting_text_leaves_no_spare_space(cli, body, before, after):
    path = write("a.knp", sentence("a-1").replace("+ -1D", before))
    assert cli("check", "--fix", "--select", "house", "--rules", rule_set(f"{body}\nmessage: m")).status == 0
    assert path.read_text(encoding="utf-8") == sentence("a-1").replace("+ -1D", after)


@pytest.mark.parametrize(
    ("line", "steps", "line_based", "result"),
    [
        ("a b c", [(2, 3, "delete", "")], True, "a c"),
        ("a b c", [(0, 1, "delete", "")], True, "b c"),
        ("a b c", [(4, 5, "delete", ""), (2, 3, "delete", "")], True, "a"),
        ("a   c", [(2, 3, "delete", "")], True, "a  c"),
        ("a b", [(2, 3, "delete", ""), (2, 3, "insert_after", "c")], True, "a c"),
        ("a b", [(2, 3, "delete", ""), (2, 3, "insert_before", "c")], True, "a c"),
        ("a b c", [(2, 3, "delete", "")], False, "a  c"),
    ],
)
def test_which_space_a_deletion_takes(line, steps, line_based, result):
    steps = [(Span.of(1, start, end), action, text) for start, end, action, text in steps]
    for span, text in sorted(edits_for(steps, Source("a", line), line_based), reverse=True):
        line = line[: span.column - 1] + text + line[span.end_column - 1 :]
    assert line == result


@pytest.mark.parametrize("name", [*signatures.FUNCTIONS, *signatures.FINDING_FUNCTIONS])
@pytest.mark.parametrize(("head", "use"), [("{}", "{}"), ("{}(word)", "{}(morpheme)")])
def test_a_sets_own_name_wins_over_every_function(name, head, use):
    rule = f"{{id: x, given: morpheme, assert: 'morpheme.surface != {use.format(name)}', message: x}}"
    rules = write("own.yaml", f"set: own\nformat: knp\ndefine:\n  {head.format(name)}: '\"猫\"'\nrules: [{rule}]")
    assert [found.line for found in check(sentence("a-1", "犬", "猫"), rules=[rules])] == [7]


def test_a_built_in_library_still_calls_the_function_that_a_set_has_renamed(cli):
    library = (ROOT / "rules" / "cabocha" / "include" / "namespace.yaml").read_text(encoding="utf-8")
    called = {name for name in signatures.FUNCTIONS if f"{name}(" in library} - {"len"}
    definitions = "".join(f"  {name}(a, b, c, d): a\n" for name in sorted(called))
    write("own.yaml", f"set: own\nformat: cabocha\nnamespace: own\ninclude: [namespace]\ndefine:\n{definitions}")
    assert called and cli("rules", "--rules", "own.yaml").status == 0
