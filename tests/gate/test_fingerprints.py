"""A known finding stays known through edits around it, and excuses no other fault."""

import json
import re
from pathlib import Path

import pytest

from tests.formats.csj.talk import NAMED, PLAIN, Talk
from tests.gate.corpus import BASELINE, CONFIG, found
from tests.helpers import commit, git, noun, rel, sentence, write
from validator import examples
from validator.config.catalog import Catalog
from validator.engine import RunOptions, collect
from validator.gate.known import KnownFindings
from validator.gate.moves import Moves


def plus(amount):
    """Return a function that raises a number as written, and keeps its width."""
    return lambda match: f"{int(match[0]) + amount:0{len(match[0])}}"


def knp_first_word(text):
    """Put a bunsetsu at the start of each sentence, and renumber the heads and rels."""
    text = re.sub(r'(?m)(?<=^[*+] )[0-9]+(?=[A-Za-z]?(?: <|$))|(?<= id=")[0-9]+|(?<=-[0-9]/)[0-9]+', plus(1), text)
    return re.sub(r"(?m)^(# S-ID.*\n)(?=\* -?[0-9]+\w?\n)", rf"\1* 1D\n+ 1D\n{noun('朝')}\n", text)


def cabocha_first_word(text):
    """Put a chunk at the start of each sentence, and renumber the chunks and offsets."""
    text = re.sub(r"(?m)^\* [0-9]+ (?:[0-9]+)?", lambda line: re.sub("[0-9]+", plus(1), line[0]), text)
    text = re.sub(
        r"(?m)^(#! SEGMENT(?:_S)? \S+)( [0-9]+ [0-9]+)", lambda m: m[1] + re.sub("[0-9]+", plus(1), m[2]), text
    )
    word = re.search(r"(?m)^[^*#\t\n]+(\t.*)", text)
    return (
        re.sub(r"(?m)(?:\A|(?<=EOS\n))((?:#.*\n)*)(?=\* 1 )", lambda m: f"{m[1]}* 0 1D 0/0\n朝{word[1]}\n", text)
        if word
        else text
    )


def cabocha_first_segment(text):
    text = re.sub(
        r"(?m)^(#! (?:LINK|GROUP)_S \S+)((?: [0-9]+)+)", lambda m: m[1] + re.sub("[0-9]+", plus(1), m[2]), text
    )
    return re.sub(r"(?m)^(?=#! SEGMENT_S)", '#! SEGMENT_S Other 0 0 ""\n', text, count=1)


def gda_other_ids(text):
    ids = "|".join(map(re.escape, re.findall(r' id="([a-z][a-z0-9]*)"', text))) or "(?!)"
    return re.sub(rf'(?<=[" ])({ids})(?=[" ])', r"\1x9", text)


def csj_later_rows(text):
    return re.sub(r"(?m)(?:^|(?<=^[0-9]{8}\t))(?!0{8})[0-9]{8}(?=\t)", plus(20), text)


def csj_later_times(text):
    return re.sub(r"[0-9]+(?=\.[0-9]{3}(?:-[0-9]| [LR]:))", plus(7), text)


def replacing(pattern, replacement):
    return lambda text: re.sub(pattern, replacement, text, flags=re.MULTILINE)


# Each edit comes with the rules in whose examples it changes the fault itself, or fails to renumber it.
HARMLESS_EDITS = {
    "knp": {
        "first word": (knp_first_word, ""),
        "sentence before": (lambda text: sentence("z-9", "朝") + text, ""),
        "dates": (replacing(r"^(# S-ID:\S+)$", r"\1 KNP:5.0 DATE:2020/01/10 MOD:2021/02/03 MEMO:済"), ""),
        "later year": (replacing(r"(?<= MOD:)[0-9]{4}", plus(1)), ""),
        "another tag": (replacing(r"^(\+ -?[0-9]+[A-Z])(?: |$)", r"\1 <体言>"), ""),
        "readings": (replacing(r"^([^#*+ ]+ [ぁ-ん]+)(?= )", r"\1ん"), "reading-kana"),
        "ids": (replacing(r"(?<=[:\"])a-(?=[0-9])", "b-"), "sid-duplicate discourse-syntax rel-sid"),
    },
    "cabocha": {
        "first word": (cabocha_first_word, "chunk-id ne-sequence segment-crosses-sentence segment-syntax"),
        "first segment": (cabocha_first_segment, "link-syntax group-syntax"),
        "scores": (replacing(r"^(\* [0-9]+ \S+ [0-9]+/[0-9]+).*", r"\1 0.25"), "chunk-syntax"),
        "features": (replacing(r"\t名詞", "\t代名詞"), ""),
        "comments": (replacing(r'^(#! (?:LINK|GROUP).*) ""$', r'\1 "済"'), ""),
    },
    "gda": {
        "ids": (gda_other_ids, "id-duplicate full-width-tag"),
        "another attribute": (replacing(r"<(?!gda)([a-z]+)(?=[ >])", r'<\1 resp="a"'), ""),
        "first word": (replacing(r"(<su\b[^<>/]*>)(?=<)", r"\1<adp>朝</adp>"), "nc-target"),
        "sentence before": (replacing(r"<gda>", "<gda>\n<su>朝だ。</su>\n"), ""),
    },
    "csj": {
        "row ids": (csj_later_rows, ""),
        "times": (csj_later_times, ""),
        "utterance ids": (replacing(r"[0-9]{4}(?= [0-9]+\.[0-9]+-)", plus(3)), ""),
        "lemmas": (replacing(r"^((?:[^\t\n]*\t){9}[^\t\n×]+)", r"\1々"), "ldb-mismatch"),
    },
}
RULES = [(one, rule) for one in Catalog().all_sets() for rule in one.rules if not rule.layer]


def findings_of(rule, setup, path):
    findings = collect(setup, [path], RunOptions(use_cache=False))
    assert findings.problems == []
    return [(number, one) for number, one in findings.matchable() if one.rule == rule.id]


@pytest.mark.parametrize(("rule_set", "rule"), RULES, ids=[rule.id for _, rule in RULES])
def test_the_examples_of_a_rule_stay_known_through_harmless_edits(rule_set, rule, tmp_path):
    revived = []
    for number, example in enumerate(one for one in rule.examples if not one.valid):
        folder = str(tmp_path / str(number) / "a" / "b")

        path = examples.lay_out(rule_set, example, folder)
        setup = examples.setup_for(rule, example, [], folder)
        before = findings_of(rule, setup, path)
        for name, (edit, touched) in HARMLESS_EDITS.get(rule_set.format, {}).items():
            companions = {path: edit(text) for path, text in example.companions.items()}
            edited = example._replace(text=edit(example.text), companions=companions)
            if edited == example or rule.id.partition("/")[2] in touched.split():
                continue
            known = KnownFindings(setup, folder)
            known.add(one for _, one in before)
            after = findings_of(rule, setup, examples.lay_out(rule_set, edited, folder))
            matched = known.match(after.copy, Moves(known, setup, [], RunOptions()))
            if len(matched) < min(len(before), len(after)):
                revived.append(f"{name}: {[one.message for _, one in before]} {[one.message for _, one in after]}")
    assert not revived, "\n".join([rule.id, *revived])


def tree(*heads, words="山川森海空雲星", comment="a-1"):
    units = (f"* {head}D\n+ {head}D\n{noun(word)}\n" for head, word in zip(heads, words, strict=False))
    return f"# S-ID:{comment}\n{''.join(units)}EOS\n"


def knp(sid, *words):
    """A sentence in which a word that ends in `!` has a reading in katakana."""
    return re.sub(r"(?m)^(\S+)! あ \S+", r"\1 ア \1", sentence(sid, *words))


def cabocha(*words):
    """A sentence in which a word that ends in `!` has an unknown label."""
    heads = [*range(1, len(words)), -1]
    chunks = (
        f"* {index} {heads[index]}{'Q' if '!' in word else 'D'} 0/0\n{word.rstrip('!')}\t名詞\n"
        for index, word in enumerate(words)
    )
    return f"{''.join(chunks)}EOS\n"


def gda(*sentences):
    return f"<gda>{''.join(f'<su>{text}。</su>' for text in sentences)}</gda>\n"


def talk(line, values, utterances=PLAIN):
    return Talk(utterances).set(line, values).text("sdb")


HOUSE = """
set: house
format: knp
rules:
  - {id: lemma, given: morpheme, let: {lemma: morpheme.lemma}, assert: "not lemma.startswith('x')", message: x}
"""
RAIN, SNOW = ("朝から", "雨が!", "降り続いた"), ("昨日は", "雨が!", "雪に", "変わる")
BAD_SYN = '<n syn="z">雨</n>'
WRONG_REL = sentence("a-1", "山", "川", "森", rels=rel("海", "a-1", 0))
ICE = sentence("a-1", "氷").replace("あ 氷", "あ 水")
HOUSE_FAULT = sentence("a-1", "氷").replace("あ 氷", "あ x1")
UNQUOTED = sentence("a-1").replace("\nEOS", " c d\nEOS")
KNP, CABOCHA, GDA, CSJ = "a.knp", "a.cabocha", "a.gda", "A01F0001.sdb"

STAYS_KNOWN = {
    "date": (KNP, tree(2, 3, 3, -1, comment="a-1 MOD:2021/02/03"), tree(2, 3, 3, -1, comment="a-1 MOD:2021/06/07")),
    "reading beside a lemma": (KNP, ICE, ICE.replace(" あ ", " こおり ")),
    "corrected id": (KNP, knp("aa-1", "雪!"), knp("a-1", "雪!")),
    "wholly different id": (KNP, knp("draft", *RAIN), knp("a-1", *RAIN)),
    "added id": (KNP, knp("a-1", "雪!").partition("\n")[2], knp("a-1", "雪!")),
    "renumbered ids": (KNP, knp("a-1", "雪!") + knp("a-2", "雨!"), knp("a-1") + knp("a-2", "雪!") + knp("a-3", "雨!")),
    "edited text": (KNP, knp("a-1", "雪!"), knp("a-1", "雪", "山", "雪!")),
    "one of two crossings repaired": (KNP, tree(2, 3, 3, 5, 6, 6, -1), tree(1, 3, 3, 5, 6, 6, -1)),
    "type of a rel with a wrong target": (KNP, WRONG_REL, WRONG_REL.replace("ガ", "ヲ")),
    "tag before a rel": (KNP, WRONG_REL, WRONG_REL.replace("<rel", rel("川", "a-1", 1, "ニ") + "<rel")),
    "split before a dangling head": (KNP, tree(9, -1, words=["山", "川森"]), tree(10, 2, -1)),
    "head beside a trailing space": (
        KNP,
        tree(2, 2, -1).replace("+ 2D", "+ 2D ", 1),
        tree(1, 2, -1).replace("+ 1D", "+ 1D "),
    ),
    "tag after unquoted semantics": (KNP, UNQUOTED, UNQUOTED.replace("c d", "c d <漢字>")),
    "field that a house rule does not test": (KNP, HOUSE_FAULT, HOUSE_FAULT.replace(" あ ", " こおり ")),
    "edited text without an id": (CABOCHA, cabocha(*RAIN), cabocha("今日も", *RAIN)),
    "sibling element": (GDA, gda(f"{BAD_SYN}が<v>降る</v>"), gda(f"{BAD_SYN}が<ad>よく</ad><v>降る</v>")),
    "utterance before": (CSJ, talk(5, {12: "名司"}), talk(11, {12: "名司"}, (PLAIN[2], *PLAIN))),
    "another field of the row": (CSJ, talk(5, {9: "さかな"}), talk(5, {9: "さかな", 10: "肴", 25: "肴"})),
}
IS_NEW = {
    "another crossing": (KNP, tree(2, 3, 3, 4, 5, 6, -1), tree(1, 2, 3, 5, 6, 6, -1)),
    "a second crossing": (KNP, tree(2, 3, 3, 4, 5, 6, -1), tree(2, 3, 3, 5, 6, 6, -1)),
    "another wrong lemma": (KNP, ICE, ICE.replace("水", "永")),
    "another dangling head": (KNP, tree(7, -1), tree(8, -1)),
    "another wrong phrase": (KNP, WRONG_REL, WRONG_REL.replace('id="0"', 'id="1"')),
    "another word": (KNP, knp("a-1", "雪!", "雨"), knp("a-1", "雪", "雨!")),
    "the same word elsewhere": (KNP, knp("a-1", "雪!", "雪"), knp("a-1", "雪", "雪!")),
    "another sentence after a deletion": (KNP, knp("a-1", *RAIN), knp("a-2", *SNOW)),
    "another sentence of the same text": (
        KNP,
        knp("a-1", "雪!") + knp("a-2", "雪"),
        knp("a-1", "雪") + knp("a-2", "雪!"),
    ),
    "an unrelated sentence of one word": (KNP, knp("a-1", "雪!"), knp("x-2", "雪!")),
    "another value for a house rule": (KNP, HOUSE_FAULT, HOUSE_FAULT.replace("x1", "x2")),
    "another wrong label": (CABOCHA, cabocha(*RAIN), cabocha(*RAIN).replace("Q", "W")),
    "another sentence without an id": (CABOCHA, cabocha(*RAIN), cabocha(*SNOW)),
    "a similar sentence": (CABOCHA, cabocha(*RAIN), cabocha(*RAIN).replace("Q", "D") + cabocha("今日も", *RAIN)),
    "another wrong attribute value": (GDA, gda(f"{BAD_SYN}だ"), gda(f"{BAD_SYN}だ").replace('"z"', '"y"')),
    "another element": (GDA, gda(f"{BAD_SYN}と<n>雨</n>"), gda(f"<n>雨</n>と{BAD_SYN}")),
    "another su": (GDA, gda(f"朝から{BAD_SYN}が続いた"), gda(f"{BAD_SYN}はもう止んでいる")),
    "another wrong field": (CSJ, talk(5, {12: "名司"}), talk(5, {12: "名市"})),
    "another row of a private talk": (CSJ, talk(4, {9: "あ"}, NAMED), talk(5, {9: "あ"}, NAMED)),
}


@pytest.fixture(params=[[], ["--no-baseline", "--since", "HEAD"]], ids=["baseline", "since"])
def new_after(request, cli):
    def edit(name, before, after):
        git("init", "-q")
        write("house.yaml", HOUSE)
        write(".annolint.yaml", f"{CONFIG}rule_sets: [house.yaml]\nrules: {{knp/trailing-space: warning}}\n")
        write(name, before)
        assert cli("baseline").status == 0
        assert "fingerprint" in Path(BASELINE).read_text(encoding="utf-8")
        commit()
        write(name, after)
        assert before != after and found(cli, "--no-baseline")
        return found(cli, *request.param)

    return edit


@pytest.mark.parametrize("case", STAYS_KNOWN)
def test_a_finding_stays_known(new_after, case):
    assert new_after(*STAYS_KNOWN[case]) == []


@pytest.mark.parametrize("case", IS_NEW)
def test_another_fault_is_new(new_after, case):
    assert new_after(*IS_NEW[case]) != []


def test_the_baseline_of_a_private_talk_does_not_depend_on_its_words(cli):
    stored = []
    for name, reading in (("山田", "やまだ"), ("川口", "かわぐち")):
        words = {"名": f"(R {name})|{name}|{reading}|{name}|(R {reading})|名詞|||固有名詞"}
        Talk(NAMED, words).set(4, {12: name}).save()
        cli("baseline", "--output", "b.json")
        stored.append(Path("b.json").read_text(encoding="utf-8"))
    assert stored[0] == stored[1] and "csj/r-unmasked" in stored[0]


def test_stored_hashes_do_not_change(cli):
    """Users store these. If this fails, their baselines no longer match, and a new version of the file is needed."""
    for case in ("a second crossing", "another wrong label", "another element", "another wrong field"):
        write(*IS_NEW[case][:2])
    cli("baseline", "--output", "b.json")
    entries = json.loads(Path("b.json").read_bytes())["entries"]
    assert [
        " ".join(entry.get(key, "-") for key in ("fingerprint", "text", "places", "sample")) for entry in entries
    ] == [
        "62df982f5657b406 de8926c7d7f2 25f333 -",
        "c4e5c5c32713900c 64ba8b748eb7 fad272 0160c113c16c2625036636af92794196e9ca9faa1bc3bc93",
        "ac0af274352dd36b ac9562e29767 73ba24 13c3d16cdae7c9cffb",
        "ae2c6cb4199de88a d7a5d316a87a 3f426b:7733 -",
    ]
