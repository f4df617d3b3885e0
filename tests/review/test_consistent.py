"""The `consistent` kind of check: what counts as evidence, and when it is enough."""

import re
import shutil
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.helpers import SAMPLES, sample_text, write
from tests.review.corpus import HOUSE, ONLY_HOUSE, document, finished, messages
from validator import reports
from validator.engine.inputs import parts
from validator.engine.reference import layout

ODD = "市場 しじょう 1 いちば {}"


@pytest.fixture
def review(cli):
    write("house.yaml", HOUSE)
    return lambda *arguments: messages(cli("review", *ONLY_HOUSE, "--format", "json", *arguments))


@pytest.fixture(params=["itself", "folder", "file"])
def against(request, cli, review):
    """Reviews `day.knp` against the folder `done`, in each of the three ways."""

    def run(*flags):
        if request.param == "itself":
            write(".annolint.yaml", "corpus: done")
            return review("day.knp", *flags)
        if request.param == "file":
            assert cli("reference", "done", *ONLY_HOUSE, "--output", "done.ref").status == 0
        return review("day.knp", "--reference", "done.ref" if request.param == "file" else "done", *flags)

    return run


@pytest.mark.parametrize(
    ("usual", "same", "flags", "told"),
    [
        (3, 0, [], ["市場 しじょう 1 いちば 3"]),
        (2, 0, [], []),
        (5, 1, [], []),
        (6, 1, [], ["市場 しじょう 2 いちば 6"]),
        (1, 0, ["--draft"], ["市場 しじょう 1 いちば 1"]),
        (1, 1, ["--draft"], []),
    ],
)
def test_thresholds(against, usual, same, flags, told):
    finished(usual)
    finished(same, "しじょう")
    write("day.knp", document("day", "しじょう"))
    assert against(*flags) == told


def test_own_caps_the_documents_that_agree(review):
    finished(20)
    finished(2, "しじょう")
    assert len(review()) == 2
    write("house.yaml", HOUSE.replace("usual: 3", "usual: 3, own: 1"))
    assert review() == []


def test_documents_are_counted_and_not_words(against):
    write("done/a.knp", document("a", *["いちば"] * 9))
    write("day.knp", document("day", *["しじょう"] * 4))
    assert against() == []
    finished(2)
    assert against() == [ODD.format(3)] * 4


@pytest.mark.parametrize("large", [False, True])
def test_the_documents_of_one_file_are_told_apart(against, monkeypatch, large):
    if large:
        monkeypatch.setattr(parts, "LARGE_FILE", 100)
        monkeypatch.setattr(parts, "PART_CHARACTERS", 100)
    write("done/all.knp", "".join(document(f"w-{number:07}", "いちば", "いちば") for number in range(4)))
    write("day.knp", document("day", "しじょう"))
    assert against() == [ODD.format(4)]


@pytest.mark.parametrize(
    "ends",
    [
        [f"1-{number:02}" for number in range(12)],
        [f"01-{number}" for number in range(8, 12)],
        ["099", "100"],
        ["00-01", "00-02", "01", "02-01"],
        ["00-01 括弧削除", "00-02 括弧始:( 括弧終:) 括弧位置:2", "100-01 括弧削除", "100-10 括弧始:("],
    ],
)
def test_a_document_is_one_whatever_the_width_of_its_numbers(against, ends):
    for name in "abc":
        write(f"done/{name}.knp", "".join(document("x", "いちば").replace("x-1", f"{name}-{end}") for end in ends))
    write("day.knp", document("day", "しじょう"))
    assert against() == [ODD.format(3)]


def test_dialogues_that_differ_in_a_short_number_are_told_apart(against):
    write("done/all.knp", "".join(document("x", "いちば").replace("x-1", f"talk-{n}-00") for n in range(3)))
    write("day.knp", document("day", "しじょう"))
    assert against() == [ODD.format(3)]


def test_one_sentence_files_make_one_document(review):
    for number in range(1, 5):
        write(f"done/a-{number}.knp", document("a", "いちば").replace("a-1", f"a-{number}"))
    write("done/day.knp", document("day", "しじょう"))
    assert review() == [ODD.format(4)]
    write(".annolint.yaml", "options: {knp: {scope: directory}}")
    assert review() == []


@pytest.mark.parametrize("earlier", ["しじょう", "いちば"], ids=["the same", "another version"])
@pytest.mark.parametrize("copies", [1, 3])
def test_a_document_is_no_evidence_for_or_against_itself(against, earlier, copies):
    finished(3)
    for number in range(copies):
        write(f"done/copy{number}.knp", document("day", earlier, earlier))
    write("day.knp", document("day", "しじょう"))
    assert against() == [ODD.format(3)]


def test_a_file_without_ids_is_known_by_its_place_or_its_text(cli, review):
    finished(3)
    write("done/raw.knp", document("x", "しじょう").replace("x-1", "1"))
    assert cli("reference", "done", *ONLY_HOUSE, "--output", "done.ref").status == 0
    shutil.copy("done/raw.knp", "renamed.knp")
    write("done/raw.knp", document("x", "しじょう", "しじょう").replace("x-", ""))
    assert review("renamed.knp", "done/raw.knp", "--reference", "done.ref") == [ODD.format(3)] * 3


def test_files_under_review_are_no_evidence_beside_a_reference(review):
    finished(3)
    finished(9, "しじょう", "new")
    assert review("new", "--reference", "done") == [ODD.format(3)] * 9


def test_a_damaged_sentence_is_neither_evidence_nor_in_doubt(against):
    finished(3)
    write("done/bad.knp", document("bad", "いちば").replace("EOS", "stray\nEOS"))
    write("day.knp", document("day", "しじょう", "しじょう").replace("EOS", "stray\nEOS", 1))
    assert against() == [ODD.format(3)]


NARROW_THEN_WIDE = """\
set: house
format: knp
rules:
  - id: reading
    report: first
    given: morpheme
    consistent: {value: morpheme.reading, usual: 2, share: 0.5}
    checks:
      - {consistent: {key: "(morpheme.lemma, morpheme.subpos)"}, message: narrow}
      - {consistent: {key: morpheme.lemma}, message: wide}
"""


def test_a_check_that_finds_the_value_usual_ends_the_search(review):
    write("house.yaml", NARROW_THEN_WIDE)
    finished(9)
    for name in ("done/a", "done/b", "day"):
        write(f"{name}.knp", document(name, "しじょう").replace("普通名詞 1", "地名 4"))
    assert review("day.knp", "--reference", "done") == []
    write("house.yaml", NARROW_THEN_WIDE.replace("first", "all"))
    assert review("day.knp", "--reference", "done") == ["wide"]


def test_the_first_check_with_enough_evidence_speaks(review):
    write("house.yaml", NARROW_THEN_WIDE)
    finished(3)
    write("done/a.knp", document("a", "いちば").replace("普通名詞 1", "地名 4"))
    write("day.knp", document("day", "しじょう"))
    assert review("day.knp", "--reference", "done") == ["narrow"]
    write("house.yaml", NARROW_THEN_WIDE.replace("message: narrow", "message: narrow, unless: usual.documents < 9"))
    assert review("day.knp", "--reference", "done") == ["wide"]


def test_messages_can_name_the_example(against):
    write("house.yaml", HOUSE.replace("{usual.own}", "{usual.path}:{usual.line} {usual.text} {usual.written}"))
    write("done/all.knp", document("雨", "あめ", word="雨") + "".join(document(name, "いちば") for name in "abc"))
    write("day.knp", document("day", "しじょう"))
    assert against() == ["市場 しじょう done/all.knp:9 市場 いちば いちば 3"]


ANY_FORMAT = {
    "cabocha": ("morpheme", "morpheme.surface", "morpheme.features", "副詞可能", "一般"),
    "gda": ("element", "element.first_text", "element.tag", "<aj>古い</aj>", "<n>古い</n>"),
    "csj": ("row", "row.lemma", "row.reading", "チズ\t地図\tチズ", "ジズ\t地図\tチズ"),
}


def house_corpus(name, edit=lambda text: text):
    """Three documents that agree, and then one that differs in one place."""
    kind, key, value, right, wrong = ANY_FORMAT[name]
    consistent = f"{{key: {key}, value: {value}, usual: 3, share: 0.25}}"
    rule = f"{{id: sense, given: {kind}, when: {key}, consistent: {consistent}, message: '{{{key}}} {{usual.value}}'}}"
    write("house.yaml", f"set: house\nformat: {name}\nrules: [{rule}]")
    for number in range(3):
        write(f"done/S01F000{number}{SAMPLES[name].suffix}", sample_text(name))
    return write(f"S01F0009{SAMPLES[name].suffix}", edit(sample_text(name).replace(right, wrong)))


@pytest.mark.parametrize("reference", [[], ["--reference", "done"], ["--reference", "done.ref"]])
@pytest.mark.parametrize(
    ("name", "told"), [("cabocha", "月曜 名詞,普通名詞,副詞可能"), ("gda", "古い aj"), ("csj", "地図 チズ")]
)
def test_a_house_rule_can_compare_any_format(cli, name, told, reference):
    odd = house_corpus(name)
    assert cli("reference", "done", *ONLY_HOUSE, "--output", "done.ref").status == 0
    [found] = cli("review", *ONLY_HOUSE, *reference, "--format", "json").json["diagnostics"]
    [example] = found["related"]
    assert (found["path"], found["message"], found["documents"]["usual"]) == (odd.name, told, 3)
    assert (example["path"], example["line"]) == (f"done/S01F0000{odd.suffix}", found["line"])


def test_the_tables_of_a_talk_are_one_document(cli):
    house_corpus("csj")
    write("long/S01F0000.ldb", Path("done/S01F0000.sdb").read_bytes().replace(b"00000.412", b"00000.413"))
    assert "Counted 3 documents" in cli("reference", "done", "long", *ONLY_HOUSE, "--output", "done.ref").out


def with_a_name(text):
    return text.replace("(F えー)", "(R 甲野)").replace("えー", "甲野")


def test_a_private_talk_never_enters_a_reference(cli):
    house_corpus("csj", with_a_name)
    cli("reference", "done", *ONLY_HOUSE, "--output", "public.ref")
    result = cli("reference", *ONLY_HOUSE, "--output", "all.ref")
    assert "S01F0009.sdb: left out of the reference" in result.err
    assert Path("all.ref").read_bytes() == Path("public.ref").read_bytes()


@pytest.mark.parametrize("name", reports.NAMES)
def test_a_private_talk_is_reviewed_without_a_word_of_it(cli, name):
    house_corpus("csj", with_a_name)
    result = cli("review", *ONLY_HOUSE, "--format", name)
    assert "house/sense" in result.out
    assert not re.search("甲野|地図|[チジ]ズ|done/S01F0000.sdb:", result.out + result.err)


def test_a_private_talk_is_no_evidence_even_for_those_who_may_read_it(cli):
    house_corpus("csj")
    for path in Path("done").iterdir():
        write(path, with_a_name(path.read_text("utf-8")))
    assert cli("review", *ONLY_HOUSE, "--show-private", "--format", "json").findings == []


@pytest.mark.parametrize(
    ("change", "told"),
    [
        (("key: morpheme.lemma", "key: morpheme"), "a node cannot be compared"),
        (("value: morpheme.reading", "value: '[(1, morpheme.phrase)]'"), "a node cannot be compared"),
        (("key: morpheme.lemma, ", ""), 'the key "key" is missing'),
        (("key: morpheme.lemma", "key: usual.value"), "known only after"),
        (("key: morpheme.lemma", "each: morpheme.index, key: item"), '"each" must give a list'),
        (("    at:", "    when: fired(morpheme, 'knp/reading')\n    at:"), "cannot depend on findings"),
        (("share: 0.25", "share: 25"), "0.5"),
        (("layer: reading", "layer: readings"), "reading"),
    ],
)
def test_a_rule_that_cannot_be_counted_is_refused(cli, change, told):
    result = cli("review", "--rules", write("house.yaml", HOUSE.replace(*change)))
    assert result.status == 2 and told in result.err and "house.yaml:" in result.err


def test_a_key_that_fails_names_its_rule(cli):
    finished(3)
    rules = write("house.yaml", HOUSE.replace("key: morpheme.lemma", "key: morpheme.next.lemma"))
    for command in (["review"], ["reference", "--output", "a.ref"]):
        result = cli(*command, "--rules", rules)
        assert result.status == 2 and "the rule house/reading failed" in result.err
    assert not Path("a.ref").exists()


TEXTS = st.text("a\t\n\x1e\x1f\udc80あ", max_size=3)
TERMS = st.recursive(TEXTS | st.integers() | st.none(), lambda inner: st.lists(inner, max_size=3).map(tuple))


@given(TERMS)
def test_a_term_is_stored_on_one_line_and_comes_back_whole(term):
    text = layout.encode(term)
    assert "\t" not in text and "\n" not in text
    assert layout.decode(layout.from_bytes(layout.to_bytes(text))) == term
