"""Properties that hold for any input. The runs are seeded."""

import random

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import validator
from benchmarks import csj_corpus, gda_corpus
from tests.helpers import CASES, cases, check, places, rel, sample_text, sentence
from validator import formats
from validator.config.catalog import builtin_sets
from validator.model import graph

each_format = pytest.mark.parametrize("name", formats.NAMES)
SEEDS = {
    name: [path.read_bytes() for path in sorted((CASES / name).rglob(f"*.{'sdb' if name == 'csj' else name}"))]
    for name in formats.NAMES
}
ALL_RULES = {
    name: ["file", *(rule.id for rule_set in builtin_sets(name) for rule in rule_set.rules)] for name in formats.NAMES
}
SPLINTERS = [
    "\n",
    "\t",
    " ",
    '"',
    "<",
    ">",
    "(",
    ")",
    "*",
    "+",
    "#",
    "-1",
    "0",
    "EOS",
    "　",
    "\r",
    "\ufeff",
    "/>",
    ":",
    "𠮷",
]
WORDS = st.lists(st.text("猫犬鳥魚雨雲山川", min_size=1, max_size=3), min_size=2, max_size=8, unique=True)


@st.composite
def damaged(draw, name):
    data = draw(st.sampled_from(SEEDS[name]))
    for _ in range(draw(st.integers(1, 4))):
        start = draw(st.integers(0, len(data)))
        insert = draw(st.binary(max_size=3) | st.sampled_from(SPLINTERS).map(str.encode))
        data = data[:start] + insert + data[start + draw(st.integers(0, 12)) :]
    return data


def assert_sound(name, data):
    lines = formats.get(name).decode("", data, None).lines or [""]
    for found in check(data, name, select=ALL_RULES[name]):
        assert (1, 1) <= found.span[:2] <= found.span[2:]
        assert found.column <= len(lines[found.line - 1]) + 1
        assert found.end_column <= len(lines[found.end_line - 1]) + 1


@each_format
@settings(max_examples=cases(quick=25, full=120))
@given(data=st.data())
def test_no_bytes_crash_and_every_place_is_in_the_file(name, data):
    assert_sound(name, data.draw(damaged(name) | st.binary(max_size=60)))


@pytest.mark.parametrize("path", sorted((CASES.parent / "fuzzed").glob("*-*")), ids=lambda path: path.name)
def test_inputs_that_fuzzing_found(path):
    assert_sound(path.name.partition("-")[0], path.read_bytes())


@each_format
@settings(max_examples=cases(quick=10, full=40))
@given(data=st.data())
def test_storing_it_differently_changes_nothing(name, data):
    lines = sample_text(name).replace(' encoding="UTF-8"', "").split("\n")
    lines.insert(data.draw(st.integers(0, len(lines) - 1)), lines.pop(data.draw(st.integers(0, len(lines) - 2))))
    encoding = data.draw(st.sampled_from(["utf-8-sig", "utf-16", *["cp932", "euc_jp"] * (name != "gda")]))
    stored = data.draw(st.sampled_from(["\n", "\r\n", "\r"])).join(lines).encode(encoding)
    assert places(check(stored, name)) == places(check("\n".join(lines), name))


def knp_document(words, index):
    text = sentence("a-1", *words) + sentence("a-2", "見る", rels=rel(words[index], "a-1", index))
    last = 3 * len(words) + 5
    faults = [
        (f'id="{index}"', 'id="99"', "knp/rel-id", last),
        (f'target="{words[index]}"', 'target="無"', "knp/rel-target", last),
        (f"\n{words[index]} あ", f"\n{words[index]} ア", "knp/reading", 3 * index + 4),
        ("+ 1D", "+ 0D", "knp/dep-cycle", 3),
        ("* 1D", "* 99D", "knp/head-range", 2),
    ]
    return text, faults


def cabocha_document(words, index):
    chunks = "".join(f"* {n} {n + 1 if word != words[-1] else -1}D 0/0\n{word}\t名詞\n" for n, word in enumerate(words))
    start, last = len("".join(words[:index])), 2 * len(words) + 1
    segment = f"#! SEGMENT_S bccwj-wsd:wsd {start} {start + len(words[index])}"
    text = f'{chunks}{segment}\n#! ATTR bccwj-wsd:sense "1-0-0-1-0"\nEOS\n'
    faults = [
        (f"* {index} ", "* 99 ", "cabocha/chunk-id", 2 * index + 1),
        (f"\n{words[index]}\t", f"\n{words[index]} ", "cabocha/morpheme-syntax", 2 * index + 2),
        (f"wsd {start} ", "wsd 99 ", "cabocha/segment-range", last),
        ('"1-0-0-1-0"', '"一"', "bccwj-wsd/attr-value", last + 1),
    ]
    return text, faults


def gda_document(words, index):
    writer = gda_corpus.Writer(seed=len("".join(words)))
    lines = [f'{writer.sentence(3)}<su><n id="w{n}">{word}</n></su>' for n, word in enumerate(words)]
    old = f'<n id="w{index}">'
    faults = [
        (old, '<n agt="nobody">', "gda/ref-unresolved", index + 2),
        (old, "<np>", "gda/tag-mismatch", index + 2),
        (old, '<n opr="zzz">', "gda/relation-unknown", index + 2),
    ]
    return "\n".join(["<gda>", *lines, "</gda>"]), faults


def csj_document(words, index):
    lines = csj_corpus.render("A01M0001", csj_corpus.talk(random.Random("".join(words)), 30, False, False))["sdb"]
    old = f"{index + 1:08}\t{index + 2:08}\tA01M0001\t"
    faults = [
        (old, old.replace("M0001", "M0002"), "csj/talk-id", index + 1),
        (old, f"{index + 1:08}\t00000099\tA01M0001\t", "csj/next-id", index + 1),
        (old, old + "x", "csj/transcript-info", index + 1),
        (old, old + "\t", "csj/field-count", index + 1),
    ]
    return "\n".join(lines) + "\n", faults


@pytest.mark.parametrize("make", [knp_document, cabocha_document, gda_document, csj_document])
@settings(max_examples=cases(quick=10, full=30))
@given(words=WORDS, data=st.data())
def test_a_valid_document_is_clean_and_one_fault_gives_one_diagnostic(make, words, data):
    text, faults = make(words, data.draw(st.integers(0, len(words) - 1)))
    name = make.__name__.partition("_")[0]
    assert validator.check_text(text, name).diagnostics == []
    old, new, rule, line = data.draw(st.sampled_from(faults))
    assert [(found.rule, found.line) for found in check(text.replace(old, new, 1), name)] == [(rule, line)]


@given(st.lists(st.integers(-1, 9), max_size=10))
def test_graph_questions_agree_with_brute_force(heads):
    crossing = [i for i, head in enumerate(heads) if any(i < j < head < other for j, other in enumerate(heads))]
    assert [i for i, _ in graph.crossings(enumerate(heads))] == crossing
    cycles = sorted(map(sorted, graph.cycles(dict(enumerate(heads)))))
    assert cycles == sorted(map(sorted, graph.cyclic_components({i: [head] for i, head in enumerate(heads)})))
