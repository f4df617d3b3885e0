"""No output shows a name, however its tag is typed; and those who may read a talk can still work."""

import csv
import os
import re
from pathlib import Path
from unittest.mock import ANY

import pytest

import validator
from tests.formats.csj.talk import NAMED, TALK, Talk
from tests.helpers import ROOT, cases, write
from validator import reports

WILD = ROOT / "tests" / "wild" / "csj"
NAME, SOUND = "乙川", "オツカワ"
NOSY = """set: nosy
format: csj
options: {names: [おつかわ, おつかわさん, 乙, 川], kinds: [実質語]}
rules:
  - {id: line, given: line, assert: false, message: "{line.text} {line.text.split()}", fix: {replace: "{line.text}x"}}
  - id: row
    given: row
    assert: false
    message: "{row.analysis} {list(row.lemma)} {hiragana(row.reading)} {row.table.text_under_r} {row.pos}"
    help: >-
      {[name for name in options.names if row.lemma]}
      {first(kind for kind in options.kinds if row.pos)} {'語あり' if row.pos else ''}
  - {id: trn, given: utterance, when: utterance.spoken, assert: false, message: "{utterance.spoken.lines}"}
  - {id: ldb, given: row, when: row.counterpart, assert: false, message: "{row.counterpart.surface}"}
"""
SLIPS = [*"()（）<>[] \u3000\t\n;&%,×xRrＲｒFQ1あ", ""]


def damaged(text):
    """The tag around the text, with one character changed, added or dropped, or two swapped."""
    tag = f"(R {text})"
    places = (0, 1, 2, len(tag) - 1)
    found = [tag[:at] + slip + tag[at + 1 :] for at in places for slip in SLIPS]
    found += [tag[:at] + slip + tag[at:] for at in (*places, 3, len(tag)) for slip in SLIPS]
    return found + [tag[:at] + tag[at + 1] + tag[at] + tag[at + 2 :] for at in (0, 1)]


def files_with(surface, pronunciation, role):
    """Only one file has the name. Its siblings have another word, and no sign of a name."""
    word = {"名": f"@|{NAME}|{SOUND}|{NAME}|#|名詞|||固有名詞"}
    talk = Talk(["港 が / 魚"])
    talk.files[role] = (
        Talk(["名 が / 魚"], word).replace("@", surface, role).replace("#", pronunciation, role).files[role]
    )
    return talk


def assert_no_name(text):
    for name in (NAME, SOUND, "おつかわ", NAME[0]):
        assert name not in text and ascii(name)[1:-1] not in text and f"&#{ord(name[0])}" not in text


def assert_no_name_in_cache():
    for entry in Path(os.environ["ANNOLINT_CACHE_DIR"]).rglob("*"):
        assert entry.is_dir() or not any(name.encode() in entry.read_bytes() for name in (NAME, SOUND))


@pytest.mark.parametrize("role", ["sdb", "ldb", "trn"])
def test_every_one_character_slip_in_an_r_tag(role, cli):
    """Both fields get the same typo, since a correct tag in either would make the talk private anyway."""
    for number, (surface, pronunciation) in enumerate(zip(damaged(NAME), damaged(SOUND), strict=True)):
        if number % cases(quick=5, full=1) == 0 and not surface.startswith("(F "):  # that is a well-formed filler
            files_with(surface, pronunciation, role).save(f"talks/{number}")
    rules = ["--rules", write("nosy.yaml", NOSY), "--jobs", "1"]
    result = cli("check", "talks", *rules, *(f"--report={name}=out/{name}" for name in reports.NAMES))
    assert result.status == 1
    assert_no_name(result.out + result.err)
    for name in reports.NAMES:
        assert_no_name(Path("out", name).read_text(encoding="utf-8"))
    cli("baseline", "talks", *rules)
    assert_no_name(Path(".annolint-baseline.json").read_text(encoding="utf-8"))
    assert_no_name_in_cache()
    # A transcription has no labels that tell a name, so a tag that no longer looks like R may only make it unreadable.
    stops = [found for found in validator.check_paths("talks") if found.severity == "error" or role == "trn"]
    failing = {Path(found.path).parent.name for found in stops}
    assert failing == set(os.listdir("talks"))


@pytest.mark.parametrize(
    "shape", ["R {})", "（r {}）", "<R {}>", "（Ｒ　{}）", "[R {}]", "( {})", "(Q {})", "(R{})", "(Ｒ {})"]
)
def test_a_mistyped_r_tag_is_one_error(shape):
    talk = Talk(["名 / が"], {"名": f"@|{NAME}|{SOUND}|{NAME}|#|名詞|||固有名詞"}).only("sdb")
    talk.replace("@", shape.format(NAME)).replace("#", shape.format(SOUND))
    assert talk.findings() == ["r-unmasked@1"]
    (before,) = validator.check_paths("talk")
    (after,) = validator.check_paths(talk.replace(NAME, "丙山").save())
    assert before.fingerprint == after.fingerprint, "a hash would give the name away"


@pytest.mark.parametrize(
    ("values", "role"),
    [
        *(({25: lemma}, "sdb") for lemma in ("乙×さん", "×川さん", "×川×さん")),
        ({24: "×ツカワサン"}, "sdb"),
        ({10: "乙×"}, "sdb"),
        ({6: "(R ×川)"}, "sdb"),
        ({6: "乙川", 8: "乙川"}, "sdb"),
        ({10: "×川さん"}, "ldb"),
        ({8: "乙×さん"}, "ldb"),
        ({9: "オ××サン"}, "ldb"),
        ({11: "×ツカワサン"}, "ldb"),
    ],
)
def test_half_a_name(values, role):
    assert Talk(NAMED).only(role).set(1, values, role).findings()[0] == f"r-unmasked@{'L' if role == 'ldb' else ''}1"


@pytest.mark.parametrize(
    ("line", "values"), [(4, {5: "(R ×川) さん が"}), (4, {5: "（r 乙川） さん が"}), (1, {6: "<R 乙川>", 11: ""})]
)
def test_a_name_in_a_context_or_an_unreadable_row(line, values):
    assert f"r-unmasked@{line}" in Talk(NAMED).only("sdb").set(line, values).findings()


@pytest.mark.parametrize("role", ["sdb", "ldb"])
@pytest.mark.parametrize("left", [NAME, SOUND, "乙×", "×川", f"(F えー) {NAME}", f"({NAME})"])
@pytest.mark.parametrize("spaces", [" ", ""])
def test_a_name_left_in_the_contexts_is_an_error_on_each_row(role, left, spaces, cli):
    talk = Talk(["港 で / 名+さん が / 魚"]).only(role)
    rows = [line.split("\t") for line in talk.files[role]]
    for line, fields in enumerate(rows, 1):
        talk.set(line, {n: fields[n - 1].replace("(R ××)", left).replace(" ", spaces) for n in (5, 7)}, role)
    report = validator.check_paths(talk.save())
    assert [(found.rule, found.severity, found.line) for found in report] == [
        ("csj/context-unmasked", "error", line) for line in range(1, len(rows) + 1) if line != 3
    ]
    for name in reports.NAMES:
        assert_no_name(cli("check", "--format", name).out)
    assert_no_name(cli("check", "--diff", "--unsafe-fixes").out)
    assert_no_name_in_cache()
    assert cli("check", "--strict", "--fix", "--unsafe-fixes").status == 0
    assert_no_name(Path("talk", f"{TALK}.{role}").read_text(encoding="utf-8"))


def test_a_name_is_found_beyond_another_difference_in_a_context():
    assert "context-unmasked@4" in Talk(NAMED).only("sdb").set(4, {5: f"{NAME} さん は"}).findings()


@pytest.mark.parametrize("context", ["さん が", "(R ×××) さん が", "×× さん が", "(R ××) 君 が", "(R ××) 先生 さん が"])
def test_a_stale_context_beside_a_mask_is_no_name(context):
    talk = Talk(["港 / 名+さん が / 魚"]).only("sdb").set(5, {5: f"港 {context}"})
    assert talk.findings() == ["context-mismatch@5"]


@pytest.mark.parametrize(
    ("role", "changes", "rule"),
    [
        ("trn", {"(R ××)": NAME, "(R ×××)": SOUND}, "trn-name-left"),
        ("trn", {"(R ××)": "乙×"}, "trn-name-left"),
        ("trn", {"(R ×××)": SOUND}, "trn-name-left"),
        ("ldb", {"(R ××)": NAME * 2, "(R ×××)": SOUND, "×××": SOUND, "××": NAME * 2}, "ldb-name-left"),
    ],
)
def test_a_name_left_in_a_sibling_without_its_tag(role, changes, rule):
    talk = Talk(NAMED)
    for old, new in changes.items():
        talk.replace(old, new, role)
    report = validator.check_paths(talk.save())
    assert [(found.rule, found.severity, found.line) for found in report] == [(f"csj/{rule}", "error", 1)]
    assert_no_name(repr(report.diagnostics))


def test_a_name_left_in_form2_alone():
    talk = Talk(NAMED)
    write(f"talk/SDB/{TALK}.sdb", talk.text("sdb"))
    write(f"talk/TRN/Form1/{TALK}.trn", talk.text("trn"))
    write(f"talk/TRN/Form2/{TALK}.trn", "\n".join(talk.form2()).replace("(R ××)", NAME))
    (found,) = validator.check_paths("talk")
    assert found.rule == "csj/trn-name-left" and "Form2" in found.message
    assert_no_name(repr(found))


def test_a_name_in_the_transcription_alone():
    assert Talk(NAMED).replace("(R ×××)", f"(R {SOUND})", "trn").findings() == ["trn-unmasked@1"]
    unreadable = Talk(NAMED).replace("(R ××)", f"(R {NAME})&", "trn")
    assert unreadable.findings() == ["trn-unmasked@1", "trn-unreadable@1"]
    without_rows = Talk(NAMED)
    without_rows.files["trn"] += ["0003 00030.000-00031.000 L:", f"(R {NAME}) & (R {SOUND})"]
    assert without_rows.findings() == ["trn-unmasked@1", "trn-coverage@12"]


@pytest.mark.parametrize(
    ("surface", "pronunciation"),
    [
        ("(R ××)", "(笑 (R ×××))"),
        ("(R ××)", "(R (笑 ×××))"),
        ("(R ××)", "(L (泣 (R ××<H>×)))<息>"),
        ("(R ××)", "(W (R ××);(R ×××))"),
        ("(R××)", "(R×××)"),
        ("(M (R ××))", "(M (R ×××))"),
        ("(R (? ××))", "(R (? ×××))"),
    ],
)
def test_rightly_masked(surface, pronunciation):
    words = {"名": f"{surface}|××|×××|××|{pronunciation}|名詞|||固有名詞", "お": "お|お|オ|御|オ|接頭辞"}
    assert Talk(["名 が / 名+さん は / お+名+さん で / 名+町+名+さん"], words).findings() == []


@pytest.mark.parametrize("values", [{6: "(F えー"}, {11: "エー)"}, {6: "(Fえー)"}, {6: "（F えー）"}, {11: "<えー"}])
def test_any_damaged_tag_makes_a_talk_private_but_keeps_its_fingerprints(values):
    talk = Talk().only("sdb").set(15, {12: "名刺", 18: "名刺"})
    (before,) = validator.check_paths(talk.save())
    after = validator.check_paths(talk.set(1, values).save()).diagnostics[-1]
    assert (before.private, after.private, after.fingerprint) == (False, True, before.fingerprint)


def test_a_talk_with_sound_tags_and_no_name_is_not_private():
    word = "(A アール;Ｒ)|アール|アール|Ｒ|(笑 ア<P:00001.200-00001.450>ール(?))<H>|名刺"
    assert [found.private for found in validator.check_paths(Talk(["it が"], {"it": word}).save())] == [False, False]


def test_wild_outputs(cli):
    with open(WILD / "output.tsv", encoding="utf-8") as file:
        for row in csv.DictReader(file, delimiter="\t"):
            assert (row["text"] in cli("check", WILD / row["file"]).out) == (row["in_the_report"] == "present")


def test_only_words_are_withheld():
    talk = Talk(NAMED).only("sdb").set(4, {12: "名刺"}).set(5, {3: "A01F0002", 8: "お"})
    assert [(found.message, found.help) for found in validator.check_paths(talk.save())] == [
        ('field 12 (品詞) has the unknown value "名刺"', 'did you mean "名詞"?'),
        ('field 3 (講演ID) is "A01F0002", but most rows have "A01F0001"', ANY),
        ('field 8 (タグなし出現形) is "***", but the surface is "***"', ANY),
    ]
    found = validator.check_paths("talk", rules=[write("nosy.yaml", NOSY)], select=["nosy/row"]).diagnostics[2]
    assert found.message.endswith(" 助詞") and found.help.endswith(" 実質語 語あり")


def test_a_name_in_a_label_field_is_withheld():
    assert_no_name(repr(validator.check_paths(Talk(NAMED).set(1, {12: NAME, 14: SOUND}).save()).diagnostics))


def test_show_private(cli):
    Talk(NAMED).only("sdb").set(1, {10: NAME}).save()
    for flags, shown in (([], False), (["--show-private"], True), ([], False), (["--show-private"], True)):
        assert (NAME in cli("check", *flags).out) == shown
    assert_no_name_in_cache()
    prints = [
        re.findall(r'"fingerprint": "\w+"', cli("check", "--format", "gitlab", *flags).out)
        for flags in ([], ["--show-private"])
    ]
    assert prints[0] and prints[0] == prints[1]
    cli("baseline")
    assert cli("check", "--show-private", "--baseline", ".annolint-baseline.json").status == 0


@pytest.mark.parametrize(
    "setting", ["show_private: true", "show-private: true", "options: {csj: {show_private: true}}"]
)
def test_no_configuration_shows_private_text(setting, cli):
    write(f"{TALK}.sdb", Talk(NAMED).set(1, {10: NAME}).text("sdb"))
    write(".annolint.yaml", setting)
    result = cli("check")
    assert result.status == 2
    assert_no_name(result.out + result.err)
