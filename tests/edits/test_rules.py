"""The rules that look at an edit, with the earlier version from `--before`."""

import random
from pathlib import Path

import pytest

from tests.edits.texts import cabocha, knp, market, versions
from tests.helpers import SAMPLES, cases, rel, sample_text, write


@pytest.fixture
def check(cli):
    def run(before, after, *flags, name="a.knp"):
        versions(before, after, name)
        result = cli("check", "new", "--before", "old", "--format", "json", *flags)
        assert not result.json["problems"]
        return result.json["diagnostics"]

    return run


def rules(found):
    return [one["rule"] for one in found]


def now(name="a.knp"):
    return Path("new", name).read_text(encoding="utf-8")


def test_a_stale_id_is_one_finding_with_a_safe_fix(check):
    (found,) = check(market(), market(split=True))
    assert (found["rule"], found["fix"]["safe"]) == ("knp/rel-moved", True)
    assert "--no-verify" in found["help"]
    assert check(market(), market(split=True), "--fix") == []
    assert now() == market(split=True, number=2)


def test_the_older_rules_speak_if_this_one_is_off_or_has_no_earlier_version(check, cli):
    assert rules(check(market(), market(split=True), "--ignore", "knp/rel-moved")) == ["knp/rel-target"]
    assert rules(cli("check", "new", "--format", "json").json["diagnostics"]) == ["knp/rel-target"]
    assert rules(check(market(split=True), market(split=True))) == ["knp/rel-target"]


def test_a_renumbered_id_is_right(check):
    assert check(market(), market(split=True, number=2)) == []


def test_an_id_past_the_end_after_a_join(check):
    before = knp("a-1", "朝|市|魚", {0: rel("魚", "a-1", 2)})
    assert rules(check(before, knp("a-1", "朝 市|魚", {0: rel("魚", "a-1", 2)}))) == ["knp/rel-moved"]


def two_dogs(split, number=2, comment=""):
    text = knp("a-1", f"朝{'|' if split else ' '}市|犬|犬|散歩", {3 + split: rel("犬", "a-1", number)})
    return text.replace("\n", f"\n{comment}", 1)


def test_an_id_that_lands_on_the_same_word_has_an_unsafe_fix(check):
    assert rules(check(two_dogs(False), two_dogs(True), "--fix")) == ["knp/rel-moved"]
    assert check(two_dogs(False), two_dogs(True), "--unsafe-fixes") == []
    assert now() == two_dogs(True, 3)


def test_the_comment_that_the_help_names_lets_a_change_through(check, cli):
    comment = "# annolint-ignore: rel-moved\n"
    assert f"`{comment.strip()}`" in check(two_dogs(False), two_dogs(True))[0]["help"]
    assert check(two_dogs(False), two_dogs(True, comment=comment)) == []
    assert cli("check", "--strict", "new").status == 0, "the comment is not called unused later"
    stale = market(split=True).replace("\n", f"\n{comment}", 1)
    assert rules(check(market(), stale)) == ["knp/rel-target"], "nor does it hide a plain fault"


def test_a_rel_that_was_wrong_before_is_not_followed(check):
    before, after = (knp("a-1", text, {0: rel("値段", "a-1", 1)}) for text in ("朝 市|魚|値段", "朝|市|魚|値段"))
    assert rules(check(before, after)) == ["knp/rel-target"]


def test_a_target_that_is_split_follows_the_part_that_it_names(check):
    def text(phrases, number):
        return knp("a-1", phrases, {phrases.count("|"): rel("朝市", "a-1", number)})

    assert check(text("朝 市|魚", 0), text("朝|市|魚", 0), "--fix") == []
    assert now() == text("朝|市|魚", 1)


def test_a_target_that_no_longer_fits_is_rewritten_too(check):
    before, after = (
        knp("a-1", "朝|市|場|魚", {3: rel("市", "a-1", 1)}),
        knp("a-1", "朝市場|魚", {1: rel("市", "a-1", 1)}),
    )
    assert check(before, after, "--unsafe-fixes") == []
    assert rel("朝市場", "a-1", 0) in now()


def test_it_survives_added_and_dropped_sentences_and_a_corrected_text(check):
    before = knp("a-0", "雪") + market()
    after = knp("a-2", "風") + market(split=True).replace("朝", "早朝")
    assert rules(check(before, after)) == ["knp/rel-moved"]


def test_a_rel_that_fits_a_rewritten_sentence_is_left_alone(check):
    before = knp("a-1", "朝|魚|大きな|市場|値段", {4: rel("魚", "a-1", 1)})
    after = knp("a-1", "大きな|魚|朝|肉|大きな|市場|値段", {6: rel("魚", "a-1", 1)})
    assert check(before, after) == []


def test_renumbered_sentences_take_their_rels_along(check):
    before = knp("a-1", "魚") + knp("a-2", "値段", {0: rel("魚", "a-1", 0)})
    after = knp("a-1", "雪") + knp("a-2", "魚") + knp("a-3", "値段", {0: rel("魚", "a-1", 0)})
    assert check(before, after, "--fix") == []
    assert rel("魚", "a-2", 0) in now()


def test_a_flaw_in_another_tag_does_not_blind_it(check):
    flawed = market(split=True).replace("NIL", "a b", 1)
    assert sorted(rules(check(market(), flawed))) == ["knp/rel-moved", "knp/semantics-quote"]


@pytest.mark.parametrize("damaged", ["old", "new"])
def test_a_damaged_sentence_is_not_followed(check, damaged):
    texts = {"old": market(), "new": market(split=True)}
    texts[damaged] = texts[damaged].replace(" 名詞 6", "", 1)
    assert "knp/rel-moved" not in rules(check(texts["old"], texts["new"]))


def test_a_rel_in_an_untouched_file_is_repaired(cli):
    write(".annolint.yaml", "options: {knp: {scope: directory}}")
    versions(knp("a-1", "朝 市|魚"), knp("a-1", "朝|市|魚"))
    versions(*[knp("a-2", "値段", {0: rel("魚", "a-1", 1)})] * 2, name="b.knp")
    assert cli("check", "new", "--before", "old", "--format", "json").findings == [("new/b.knp", 3, "knp/rel-moved")]
    assert cli("check", "new", "--before", "old", "--fix").status == 0
    assert rel("魚", "a-1", 2) in now("b.knp")


def test_copies_are_found_by_name_or_by_their_sentences(cli):
    for folder in "xy":
        versions(market(f"{folder}-1"), market(f"{folder}-1", split=True), f"{folder}/a.knp")
    write("old/before.knp", market("b-1"))
    write("new/deep/renamed.knp", market("b-1", split=True))
    write("new/fresh.knp", knp("c-1", "雪"))
    result = cli("check", "new", "--before", "old", "--format", "json")
    assert [rule for *_, rule in result.findings] == ["knp/rel-moved"] * 3
    assert "fresh.knp: --before has no earlier version" in result.err
    for path, before in (("new/y/a.knp", "old"), ("new/deep/renamed.knp", "old/before.knp")):
        assert cli("check", path, "--before", before, "--format", "json").findings[0][2] == "knp/rel-moved"


def test_the_copy_may_lie_in_the_checked_folder_and_be_excluded(cli):
    versions(market(), market(split=True))
    for config in ("", "exclude: [old]"):
        write(".annolint.yaml", config)
        assert cli("check", "--before", "old", "--format", "json").findings == [("new/a.knp", 9, "knp/rel-moved")]


def test_a_missing_copy_is_an_error(cli):
    write("a.knp", market())
    result = cli("check", "a.knp", "--before", "nowhere")
    assert (result.status, "nowhere" in result.err) == (2, True)


def test_the_cache_knows_the_earlier_version(check, cli):
    for _ in range(2):
        assert rules(check(two_dogs(False), two_dogs(True))) == ["knp/rel-moved"]
        assert check(two_dogs(False, 1), two_dogs(True)) == []
        assert cli("check", "new").status == 0


def many(count, tag):
    return "".join(knp(f"a-{number}", f"雨{number}|風", {1: tag(number)}) for number in range(count))


def test_a_lost_layer(check):
    rels, none = many(12, lambda n: rel(f"雨{n}", f"a-{n}", 0)), many(12, lambda _: "")
    (found,) = check(rels, none)
    assert (found["rule"], found["line"]) == ("knp/layer-lost", 1)
    assert '"rel"' in found["message"] and "--no-verify" in found["help"]
    assert check(rels, none.replace("\n", "\n# annolint-ignore: layer-lost\n", 1)) == []
    assert check(rels, many(12, lambda n: rel("雨0", "a-0", 0) * (n == 0))) == [], "one is left"
    assert check(many(12, lambda n: rel("雨0", "a-0", 0) * (n < 3)), none) == [], "it had only a few"
    assert check(rels + knp("b-1", "雪"), knp("b-1", "雪")) == [], "its sentences were removed"
    assert '"entity"' in check(many(12, lambda _: "<NE:PERSON:風>"), none)[0]["message"]
    headless = none.replace("+ 1D", "+").replace("+ -1D", "+").replace("* -1D", "*")
    assert '"dependency"' in check(none, headless)[0]["message"]


def test_a_lost_namespace_or_all_heads_in_cabocha(check):
    def text(head, element):
        return "".join(f"* 0 {head}D\n雨{n}\t名詞,一般\n* 1 -1D\n風\t名詞,一般\n{element}EOS\n" for n in range(6))

    whole = text(1, "#! SEGMENT_S lab:Note 0 2\n")
    for after, layer in ((text(1, ""), "lab"), (text(-1, "#! SEGMENT_S lab:Note 0 2\n"), "dependency")):
        (found,) = check(whole, after, "--select", "cabocha/layer-lost", name="a.cabocha")
        assert f'"{layer}"' in found["message"]


def segments(*starts):
    return [f"SEGMENT_S W {start} {start + 1}" for start in starts]


def test_a_link_whose_segment_is_gone_has_no_fix(check):
    before, after = (cabocha("朝 鳥 声", *segments(*starts), "LINK_S To 0 1") for starts in ((0, 1, 2), (1, 2)))
    (found,) = check(before, after, name="a.cabocha")
    assert (found["rule"], found["fix"]) == ("cabocha/link-moved", None)
    comment = "## annolint-ignore: link-moved"
    assert f"`{comment}`" in found["help"]
    assert check(before, after.replace("#! LINK", f"{comment}\n#! LINK"), name="a.cabocha") == []


def test_a_segment_may_be_pointed_elsewhere(check):
    before, after = (cabocha("朝 鳥 声", *segments(*starts), "LINK_S To 0 1") for starts in ((0, 1), (0, 2)))
    assert check(before, after, name="a.cabocha") == []


def test_only_the_links_that_were_left_are_reported(check):
    before = cabocha("朝 鳥 声 空 雲", *segments(1, 2, 3, 4), "LINK_S To 1 0", "LINK_S To 2 1", "LINK_S To 3 2")
    after = cabocha("朝 鳥 声 空 雲", *segments(0, 1, 2, 3, 4), "LINK_S To 2 1", "LINK_S To 3 2", "LINK_S To 3 2")
    found = check(before, after, "--select", "cabocha/link-moved", name="a.cabocha")
    assert [one["fix"]["edits"][0]["text"] for one in found] == ["4 3"]


def test_offsets_of_a_document_follow_an_edit_in_another_sentence(check):
    def text(first, offsets, comment):
        return f'#! DOC 1\n{cabocha(first)}{cabocha("鳥 声")}#! SEGMENT W {offsets} "{comment}"\n'

    (found,) = check(text("朝", "1 2", ""), text("早朝", "1 2", ""), name="a.cabocha")
    assert (found["rule"], found["fix"]["safe"]) == ("cabocha/segment-moved", False)
    assert check(text("朝", "1 2", "鳥"), text("早朝", "1 2", "鳥"), "--fix", name="a.cabocha") == []
    assert now("a.cabocha") == text("早朝", "2 3", "鳥")


@pytest.mark.parametrize("seed", range(cases(quick=15, full=150)))
@pytest.mark.parametrize("suffix", ["_S", ""])
def test_random_cabocha_edits_are_restored_exactly(check, seed, suffix):
    """A word or a segment is added or removed. The result is written with the right numbers, and with the old ones."""
    rng = random.Random(seed)
    words = rng.sample(["朝", "小鳥", "声", "空", "雲", "山", "川", "海辺", "森", "風"], 8)
    marked = sorted(rng.sample(words, 6), key=words.index)
    links = {(*rng.sample(marked[1:], 2),) for _ in range(4)}

    def render(words, marked, numbered_as):
        def number(word, side, own):
            return numbered_as[side] if word in numbered_as[side] and numbered_as[side] else own

        starts = {word: len("".join(number(word, 0, words)[: number(word, 0, words).index(word)])) for word in marked}
        lines = [f"SEGMENT{suffix} W {starts[word]} {starts[word] + len(word)}" for word in marked]
        lines += [f"LINK{suffix} To {numbered_as[1].index(a)} {numbered_as[1].index(b)}" for a, b in sorted(links)]
        text = cabocha(" ".join(words), *lines)
        return text if suffix else cabocha(" ".join(words)) + "".join(f"#! {line}\n" for line in lines)

    before, new_words, new_marked = render(words, marked, (words, marked)), [*words], [*marked]
    if seed % 3 == 0:
        new_words.insert(rng.randrange(8), "新しい")
    elif seed % 3 == 1:
        new_marked.insert(rng.randrange(6), rng.choice([word for word in words if word not in marked]))
    else:
        del new_marked[0]
    right = render(new_words, new_marked, (new_words, new_marked))
    assert check(before, right, name="a.cabocha") == []
    assert check(before, render(new_words, new_marked, (words, marked)), "--unsafe-fixes", name="a.cabocha") == []
    assert now("a.cabocha") == right


FROZEN = """
set: house
format: {}
rules:
  - id: frozen
    given: {kind}
    when: {kind}.earlier
    assert: {text} == {earlier}
    message: "it was {{{earlier}}}"
"""


@pytest.mark.parametrize(
    ("name", "kind", "field", "word"),
    [
        ("knp", "sentence", "text", None),
        ("cabocha", "sentence", "text", None),
        ("gda", "element", "text", "海"),
        ("csj", "row", "lemma", "地図"),
    ],
)
def test_a_house_rule_sees_the_earlier_version(check, cli, name, kind, field, word):
    write("house.yaml", FROZEN.format(name, kind=kind, text=f"{kind}.{field}", earlier=f"{kind}.earlier.{field}"))
    text, flags = sample_text(name), ("--rules", "house.yaml", "--select", "house")
    word = word or next(line for line in text.split("\n") if line[0] not in "#*+").split()[0]
    found = check(text, text.replace(word, "雪"), *flags, name=SAMPLES[name].name)
    assert found and all(word in one["message"] for one in found)
    assert cli("check", "new", *flags).status == 0


def test_without_an_earlier_version_even_an_unguarded_rule_is_silent(check, cli):
    write(
        "house.yaml", "set: h\nformat: knp\nrules: [{id: new, given: sentence, assert: sentence.earlier, message: x}]"
    )
    assert rules(check(market(), market() + knp("a-2", "雪"), "--rules", "house.yaml")) == ["h/new"]
    assert cli("check", "new", "--rules", "house.yaml").status == 0


def test_a_private_earlier_version_is_not_quoted(check):
    write("house.yaml", FROZEN.format("csj", kind="row", text="row.lemma", earlier="row.earlier.lemma"))
    text, flags = sample_text("csj"), ("--rules", "house.yaml", "--select", "house")
    found = check(text.replace("(F ", "(R "), text.replace("地図", "絵"), *flags, name="S01F0001.sdb")
    assert found and "地図" not in str(found)
