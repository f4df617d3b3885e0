"""However a file is saved or mangled, the result is the same, or one message names the cause."""

import gzip
import re
import subprocess
import unicodedata

import pytest

import validator
from tests.helpers import ANNOLINT, SAMPLES, check, places, rules_of, sample_text, sentence, underlined, write

LABELS = {"cp932": "Shift_JIS", "euc_jp": "EUC-JP", "utf-16": "UTF-16", "utf-16-be": "UTF-16"}
each_format = pytest.mark.parametrize("name", SAMPLES)


def reference(name):
    found = places(validator.check_paths(SAMPLES[name]))
    assert found
    return found


@each_format
@pytest.mark.parametrize("ending", ["\n", "\r\n", "\r"], ids=repr)
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp932", "euc_jp"])
def test_encodings_and_line_ends(name, encoding, ending):
    text = sample_text(name).replace("UTF-8", LABELS.get(encoding, "UTF-8")).replace("\n", ending)
    data = ("\ufeff" * (encoding == "utf-16-be") + text).encode(encoding)
    assert places(validator.check_paths(write(SAMPLES[name].name, data))) == reference(name)


@each_format
@pytest.mark.parametrize(
    "pattern", ["{stem}{upper}", "{stem}.txt", "{stem}.parsed", "{stem}", "{stem}{suffix}.gz", "が 資料/{stem}{suffix}"]
)
def test_names(name, pattern):
    sample = SAMPLES[name]
    path = unicodedata.normalize(
        "NFD", pattern.format(stem=sample.stem, suffix=sample.suffix, upper=sample.suffix.upper())
    )
    write(path, gzip.compress(sample.read_bytes()) if path.endswith(".gz") else sample.read_bytes())
    assert places(validator.check_paths(path)) == reference(name)


@each_format
def test_standard_input(name):
    done = subprocess.run(
        [*ANNOLINT, "check", "-", "--format", "concise"], input=SAMPLES[name].read_bytes(), capture_output=True
    )
    found = re.findall(r"(?m)^-:(\d+):(\d+): \w+\[(.*?)]", done.stdout.decode())
    assert [(rule, int(line), int(column)) for line, column, rule in found] == [place[:3] for place in reference(name)]


@each_format
def test_missing_final_newline(name):
    found = check(sample_text(name).removesuffix("\n"), name)
    assert [place for place in places(found) if place[0] != "csj/final-newline"] == reference(name)


@pytest.mark.parametrize("name", ["knp", "cabocha"])
def test_joined_files_with_a_bom_in_the_middle(name):
    first, second = sample_text(name), sample_text(name).replace("day1", "day9").replace("DOC 1", "DOC 2")
    assert places(check(f"\ufeff{first}\ufeff{second}".encode())) == places(check(first + second))


@each_format
@pytest.mark.parametrize(
    ("mangle", "rule", "cause"),
    [
        (
            lambda text: text.replace("\n", "\n<<<<<<< HEAD\n", 1) + "=======\n" + text + ">>>>>>> b\n",
            "file/conflict-marker",
            "merge conflict",
        ),
        (
            lambda text: "version https://git-lfs.github.com/spec/v1\noid sha256:00\nsize 9\n",
            "file/unknown-format",
            "Git LFS",
        ),
        (lambda text: bytes(range(256)) * 40, "file/unknown-format", "binary"),
        (lambda text: b"PK\x03\x04" + text.encode(), "file/unknown-format", "binary"),
        (lambda text: gzip.compress(text.encode())[:-20], "file/unknown-format", "gzip"),
    ],
)
def test_a_file_that_is_not_data(name, mangle, rule, cause):
    (found,) = check(mangle(sample_text(name)), name)
    assert (found.rule, found.severity) == (rule, "error")
    assert cause in found.message


@pytest.mark.parametrize(("content", "name"), [(a, b) for a in SAMPLES for b in SAMPLES if a != b])
def test_another_format_under_the_wrong_extension(content, name):
    (found,) = check(sample_text(content), path=SAMPLES[name].name)
    assert found.message == f"the file is named as {name}, but holds {content} data"


@pytest.mark.parametrize(
    ("name", "old", "new"),
    [
        ("knp", "* 2D\n+ 2D\n駅前", "*　2D\n+ 2D\n駅前"),
        ("knp", "+ 2D\n駅前", "+ ２D\n駅前"),
        ("knp", "+ 2D\n駅前", "＋ 2D\n駅前"),
        ("knp", "えきまえ 駅前 名詞 6", "えきまえ 駅前 名詞 ６"),
        ("knp", "駅前 えきまえ", "駅前　えきまえ"),
        ("knp", "EOS", "ＥＯＳ"),
        ("knp", "# S-ID:day1-1", "# S-ID：day1-1"),
        ("knp", "# S-ID:day1-1", "＃ S-ID:day1-1"),
        ("knp", '<rel type="ガ"', '<rel　type="ガ"'),
        ("knp", 'id="0"', 'id="０"'),
        ("cabocha", "* 1 2D", "* 1 2Ｄ"),
        ("cabocha", "* 1 2D", "＊ 1 2D"),
        ("cabocha", "EVENT 5 7", "EVENT ５ 7"),
        ("cabocha", "#! SEGMENT_S bccwj-timebank:EVENT", "#!　SEGMENT_S bccwj-timebank:EVENT"),
        ("cabocha", "EOS", "ＥＯＳ"),
        ("gda", '<v agt="ane">', '<v　agt="ane">'),
        ("gda", 'opr="gol"', 'opr="ｇol"'),
        ("csj", "L:-002-001", "L:-00２-001"),
        ("csj", "\n00000003", "\n0000000３"),
    ],
)
def test_a_full_width_slip_is_named_once(name, old, new):
    text = sample_text(name)
    known = {found.rule for found in check(text, name)}
    (found,) = [found for found in check(text.replace(old, new, 1), name) if found.rule not in known]
    assert "full-width" in f"{found.message} {found.help}"


@pytest.mark.parametrize(
    ("name", "mangle", "cause"),
    [
        ("cabocha", lambda text: text.replace("\t", "    "), "spaces where TABs belong"),
        ("knp", lambda text: text.replace(" ", "\t"), "TABs where spaces belong"),
        ("csj", lambda text: text.replace("\t", "    "), "TABs have been turned into spaces"),
        ("csj", lambda text: text.replace("\tS01F0001", "") * 4, "a column that is missing"),
        ("gda", lambda text: text.encode("cp932"), "looks like cp932"),
        ("csj", lambda text: text.replace("\t", ","), "saved as CSV"),
        ("csj", lambda text: re.sub(r"\b0{7}(?=\d\t)", "", text), "leading zeros"),
        ("csj", lambda text: re.sub(r"[^\t\n]+", r'"\g<0>"', text), "in quotes"),
        (
            "csj",
            lambda text: "\t".join(f"列{n}" for n in range(25)) + "\n" + text.replace("-004", "-003"),
            "header row",
        ),
    ],
)
def test_a_file_mangled_throughout_is_named_once(name, mangle, cause):
    (found,) = check(mangle(sample_text(name)), name)
    assert cause in f"{found.message} {found.help}"


@pytest.mark.parametrize("encoding", ["utf-8", "cp932", "euc_jp"])
def test_one_stray_byte_is_reported_on_its_line(encoding):
    data = (sentence("a-1", "ねこ", "魚") + sentence("a-2", "いぬ")).encode(encoding)
    (found,) = check(data.replace("魚".encode(encoding), b"\xff", 1), "knp")
    assert (found.rule, found.line, found.column) == ("file/encoding", 7, 1)
    assert "普通名詞" in found.source_line


def test_files_of_two_encodings_joined_are_named_once():
    text = "".join(sentence(f"a-{n}") for n in range(60))
    (found,) = check(text.encode() * 3 + text.encode("cp932"), "knp")
    assert "60 lines are not valid utf-8" in found.message


def test_an_explicit_encoding_wins_over_detection():
    data = sentence("a-1").encode("cp932")
    assert check(data, "knp", encoding="sjis") == []
    assert rules_of(check(data, "knp", encoding="utf-8")) == ["file/encoding"]


def test_columns_count_code_points_and_only_line_ends_end_lines():
    (found,) = check(sentence("a-1", "𠮷\u2028\x85田").replace(" あ ", " ア "))
    assert (found.line, found.column, underlined(found)) == (4, 6, "ア")
