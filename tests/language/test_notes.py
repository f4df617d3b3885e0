"""Notes on labels that the tag set lacks, and on fields that are read through while they may be None."""

import re

import pytest

from tests.helpers import EXAMPLES, sentence, write
from tests.language.test_language import rule_set
from tests.test_docs import blocks
from validator import formats
from validator.cache import Inputs
from validator.config.catalog import builtin_files, builtin_sets
from validator.config.labels import notes_on_labels
from validator.config.setup import Request, Setup
from validator.language.compiler import compile_files

HEAD = """\
options:
  kinds: [名詞, 形容動詞]
define:
  CASES: '["ガ", "ヲ格"]'
  is_a(m, pos): m.pos == pos
  has_next(m): m.next is not None
  next_pos(m): m.next.pos
  pos_of(m): m.pos if m else ""
"""


def notes(body, head="", format="knp", config=None):
    request = Request(config and str(write("c.yaml", config)), (str(rule_set(body, head, format)),))
    return [note.text.en for note in Setup(request).notes()]


def asserting(kind, expression):
    return f"given: {kind}\nassert: >-\n  {expression}\nmessage: m"


@pytest.mark.parametrize(
    ("format", "expression", "note"),
    [
        ("knp", 'morpheme.pos == "普通名詞"', "it is a value of morpheme.subpos"),
        ("knp", '"基本形" != morpheme.conj_type', "it is a value of morpheme.conj_form"),
        ("knp", 'morpheme.subpos == ""', 'did you mean "*"?'),
        ("knp", 'morpheme.pos not in ["名詞", "形容動詞"]', 'did you mean "形容詞" or "動詞"?'),
        ("knp", "morpheme.pos in options.kinds", '"形容動詞"'),
        ("knp", 'is_a(morpheme, "名刺")', '"名詞"'),
        ("knp", "rel.type in CASES", 'did you mean "ヲ"'),
        ("knp", 'rel.type in {"ガ2": 1}', 'did you mean "ガ２"'),
        ("knp", 'phrase.label == "d"', 'did you mean "D"?'),
        ("knp", '"ガ格" in [r.type for r in phrase.rels]', 'did you mean "ガ"'),
        ("knp", 'ne.category == "PERSONS"', '"PERSON"'),
        ("cabocha", 'chunk.label == "Q"', "valid: A, B"),
        ("gda", 'element.tag in ("su", "persName")', '"persname"'),
        ("gda", 'element.get("syn") == "F"', '"f"'),
        ("csj", 'row.pos == "格助詞"', '"助詞"'),
        ("csj", 'labels.conj_form == "連用"', '"連用形"'),
        ("csj", 'tag.name == "f"', '"F"'),
        ("csj", 'line.ending == "CRLF"', '"crlf"'),
    ],
)
def test_a_label_that_the_tag_set_lacks_is_noted(format, expression, note):
    kind = re.search(r"morpheme|rel|phrase|ne|chunk|element|row|labels|tag|line", expression)[0]
    (found,) = notes(asserting(kind, expression), HEAD if format == "knp" else "", format)
    assert note in found


@pytest.mark.parametrize(
    ("format", "kind", "expression"),
    [
        ("knp", "morpheme", 'morpheme.subpos == "*" or morpheme.lemma == "普通名詞" or "名" in morpheme.pos'),
        ("knp", "morpheme", 'morpheme.pos == "名" + "詞" or morpheme.pos[0] == "名" or morpheme.pos == "名詞だ"[:2]'),
        ("knp", "rel", 'rel.type in ["ガ≒", "=構≒", ""] or rel.family == "=" or matches(rel.type, "ガ格")'),
        ("knp", "ne", 'ne.category == "PERSON,NONE"'),
        ("cabocha", "morpheme", 'morpheme.pos == "形状詞"'),
        ("csj", "row", 'row.conj_type == "文語ラ行変格" or row.conj_form == "連用形2Ａ"'),
    ],
)
def test_a_possible_label_is_not(format, kind, expression):
    assert notes(asserting(kind, expression), format=format) == []


@pytest.mark.parametrize(
    "config",
    [
        "options: {knp: {types: {extend: [ガ格]}}}",
        "overrides: [{paths: a, options: {knp: {types: [ガ格]}}}, {paths: b, options: {knp: {types: [ヲ]}}}]",
    ],
)
def test_a_label_that_the_project_adds_is_not(config):
    rule = asserting("rel", 'rel.type in ["ガ格", "ガ格≒", "ニ"]')
    assert (len(notes(rule)), notes(rule, config=config)) == (2, [])


def test_a_namespace_has_the_tags_that_its_tables_list():
    head = "namespace: x\ninclude: [namespace]\noptions:\n  segments: {Holder: {}}\n"
    rule = asserting("segment", 'segment.tag == "holder"')
    assert 'did you mean "Holder"' in notes(rule, head, "cabocha")[0]
    assert notes(rule, head + "  other_tags: true\n", "cabocha") == []


def unguarded(keys):
    """Return the fields that are noted in a rule on the morpheme `m`."""
    lines = [f"{key}: {value}" for key, value in ({"assert": "true", "message": "m"} | keys).items() if key != "let"]
    lets = "".join(f"\n  {line}" for line in ["m: morpheme", *keys.get("let", ())])
    found = notes("\n".join(["given: morpheme", f"let:{lets}", *lines]), HEAD)
    return sorted(text.partition(" can be None")[0] for text in found)


@pytest.mark.parametrize(
    ("keys", "fields"),
    [
        ({"assert": 'm.next.pos == "名詞" or m.next.lemma == "a"'}, ["m.next"]),
        ({"assert": "m.next or m.next.pos"}, ["m.next"]),
        ({"assert": "m.next.pos and m.next"}, ["m.next"]),
        ({"assert": "m.next is None and m.next.pos"}, ["m.next"]),
        ({"when": "m.next", "assert": "m.next.next.pos and m.previous.pos"}, ["m.next.next", "m.previous"]),
        ({"when": "m.next or m.previous", "assert": "m.next.pos"}, ["m.next"]),
        ({"when": "m.index > 0", "assert": "m.next.pos"}, ["m.next"]),
        ({"when": "m.next != m.previous", "assert": "m.next.pos"}, ["m.next"]),
        ({"assert": "true if m.next else m.next.pos"}, ["m.next"]),
        ({"assert": "(m.next or m.previous).pos"}, ["m.previous"]),
        ({"assert": "next_pos(m.previous)"}, ["m.next", "m.previous"]),
        ({"let": ["n: m.next"], "assert": "n.pos"}, ["m.next"]),
        ({"assert": "all(r.phrase.text for r in m.sentence.rels if r.sid)"}, ["r.phrase"]),
        ({"assert": "any(r.id > 1 for r in m.sentence.rels)"}, ["r.id"]),
        ({"assert": 'm.sentence.sid.startswith("a")'}, ["m.sentence.sid"]),
        ({"assert": "m.sentence.sid[0] and len(m.sentence.date)"}, ["m.sentence.date", "m.sentence.sid"]),
        ({"assert": "m.lemma in m.sentence.sid"}, ["m.sentence.sid"]),
        ({"assert": "m.next and m.next.pos", "message": "'{m.next.pos}'"}, ["m.next"]),
        ({"at": "m.next.pos"}, ["m.next"]),
        ({"fix": "[{when: m.next, replace: a}, {replace: '{m.next.pos}'}]"}, ["m.next"]),
        ({"related": "[{when: not m.next, at: m, message: a}, {at: m.next.pos, message: a}]"}, ["m.next"]),
        ({"checks": "[{when: m.next, assert: m.next.pos}, {assert: m.next.lemma}]"}, ["m.next"]),
        ({"assert": "null", "unique": "m.phrase.text"}, ["m.phrase"]),
    ],
)
def test_reading_through_none_is_noted(keys, fields):
    assert unguarded(keys) == fields


@pytest.mark.parametrize(
    "keys",
    [
        {"when": "m.next and m.previous != None", "assert": "m.next.pos == m.previous.pos"},
        {"when": "not (morpheme.next is None or not m.previous)", "assert": "m.next.pos == m.previous.pos"},
        {"when": "None not in (m.next, m.previous)", "assert": "m.next.pos == m.previous.pos"},
        {"when": "has_next(m)", "assert": "next_pos(m)"},
        {"when": "m.index > 0", "assert": "m.previous.pos"},
        {"when": "m.index + 1 < len(m.sentence.morphemes)", "assert": "m.next.pos"},
        {"when": "not m.sentence.document.flat", "assert": "m.phrase.tail.pos"},
        {"when": 'm.sentence.sid in ["a", "b"]', "assert": "m.sentence.sid[0]"},
        {"when": 'pos_of(m.next) == "名詞"', "assert": "m.next.lemma"},
        {"when": '(m.next and m.next.pos) == "名詞"', "assert": "m.next.lemma"},
        {"assert": "not m.next or m.next.pos", "message": "'{m.next.pos}'", "at": "m.next.pos"},
        {"assert": "m.next.pos if m.next else true", "help": "'{m.next.pos}'", "fix": "{replace: '{m.next.pos}'}"},
        {"assert": '(m.next or m).pos and (m.sentence.sid or "")[:1] and pos_of(m.next) and str(m.sentence.sid)'},
        {"let": ["pos: m.next.pos"], "assert": "m.next is None or pos"},
        {"let": ["n: m.next if m.index else None", "ok: bool(n)"], "when": "ok", "assert": "n.pos"},
        {"let": ["rs: '[r for r in m.sentence.rels if r.phrase]'"], "assert": "all(r.phrase.text for r in sorted(rs))"},
        {"let": ["r: first(r for r in m.sentence.rels if r.phrase)"], "assert": "not r or r.phrase.text"},
        {"when": "all(r.phrase for r in m.sentence.rels)", "assert": "any(x.phrase.text for x in m.sentence.rels)"},
        {"assert": "all(p.is_last or p.next.text for i, p in enumerate(m.sentence.phrases))"},
        {"unless": "not m.next", "message": "'{m.next.pos}'"},
        {"message": "[{when: not m.next, en: a}, '{m.next.pos}']"},
        {"message": "&same [{when: m.next, en: '{m.next.pos}'}, a]", "help": "*same"},
        {"message": "'{m.next.pos}'", "checks": "[{when: m.next, assert: m.next.pos}]"},
    ],
)
def test_a_guarded_field_is_not(keys):
    assert unguarded(keys) == []


def test_a_note_has_a_place_and_fails_nothing(cli):
    write("a.knp", sentence("a-1"))
    rules = rule_set('given: morpheme\nwhen: morpheme.pos == "同士"\nassert: morpheme.next.pos\nmessage: m')
    result = cli("check", "--rules", rules, "--lang", "ja")
    assert result.status == 0
    assert "house.yaml:7:22: morpheme.next は None" in result.err and "house.yaml:6:27: morpheme.pos の値" in result.err


def test_a_search_for_an_impossible_label_is_noted(cli):
    write("a.knp", sentence("a-1"))
    assert "a value of morpheme.subpos" in cli("search", "morpheme", 'morpheme.next.pos == "普通名詞"').err


@pytest.mark.parametrize("body", ["f{0}(m) + f{0}(m) + f{0}(m.next) + f{0}(m.previous) + f{0}(m)", "f{0}(m)"])
def test_definitions_that_multiply_still_load(body):
    head = "define:\n  f0(m): 1\n" + "".join(f"  f{n + 1}(m): {body.format(n)}\n" for n in range(11))
    assert all("can be None" in note for note in notes(asserting("morpheme", "f11(morpheme)"), head))


def test_the_built_in_rules_draw_notes_only_where_they_rely_on_facts_about_the_data():
    found = set()
    for name, review in [*((name, False) for name in (formats.ANY, *formats.NAMES)), ("knp", True)]:
        for copy in compile_files(builtin_files(name, review), Inputs(), builtin=False):
            for note in (*copy.notes, *notes_on_labels(copy, [copy, *builtin_sets(name)], [])):
                found.add((name, note.text.en.partition(" can be None")[0]))
    assert found == {
        *(("knp", "left.parent"), ("knp", "right.parent")),  # a unit whose arc crosses another has a head
        *(("gda", "word.parent"), ("gda", "child.parent")),  # a word is never the root
        *(("csj", "row.previous"), ("csj", "utterance.spoken")),  # another field was made from it
    }


def test_the_examples_in_the_docs_draw_no_note():
    samples = [write(f"{index}.yaml", text) for index, text in enumerate(blocks("writing-rules.md", "yaml"))]
    for path in (*samples, *(EXAMPLES / "rules").glob("*.yaml")):
        assert Setup(Request(rules=(str(path),))).notes() == []


def test_the_test_command_notes_labels_too(cli):
    rule = "{id: a, given: rel, assert: 'rel.type != \"ガ格\"', message: x, examples: {valid: ''}}"
    write("house.yaml", f"set: house\nformat: knp\nrules: [{rule}]")
    assert '"ガ格"' in cli("test", "house.yaml").err
    write(".annolint.yaml", "options: {knp: {types: {extend: [ガ格]}}}")
    assert '"ガ格"' not in cli("test", "house.yaml").err
