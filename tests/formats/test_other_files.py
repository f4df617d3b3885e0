"""What is not corpus data gets one finding that names it, and is never changed. Nor is a character, by re-encoding."""

import pytest

from tests.helpers import SAMPLES, check, rules_of, sample_text, sentence, write
from validator import formats
from validator.formats.file_type import FileType

EXTENSIONS = {name: path.suffix for name, path in SAMPLES.items()}
HOUSE_STYLE = "rules:\n  file/house-line-ending: {line_ending: crlf}\n  file/bom: {bom: true}\n"
DOCUMENTS = {
    "README.md": "# 使い方\n\n* 辞書を入れる\n\n次のように出ます。\n\n{}\n以上です。\n",
    "usage.txt": "出力の例:\n\n{}",
    "notes": "{}\nThat is one sentence.\n\nThe next comes later.\n",
    "fenced.txt": "```\n{}```\n",
    "headings.md": "# 例\n\n{}\n## 次\n\n",
    "README": '<p align="center">logo</p>\n\n{}',
}


def example(name):
    text = sample_text(name)
    return "".join(text.splitlines(keepends=True)[:3]) if name == "csj" else text


@pytest.mark.parametrize("setting", ["", "input_format: {}\n"])
@pytest.mark.parametrize("document", DOCUMENTS)
@pytest.mark.parametrize("name", formats.NAMES)
def test_prose_with_an_example_is_named_and_left_alone(cli, name, document, setting):
    write(".annolint.yaml", HOUSE_STYLE + setting.format(name))
    text = DOCUMENTS[document].format(example(name))
    if name == "gda" and document == "notes":
        text = f"Here it is.\n\n{text}"
    path = write(document, text)
    result = cli("check", "--fix", "--unsafe-fixes", "--format", "json", document)
    assert result.status == 1 and result.findings == [(document, 1, "file/unknown-format")]
    assert "prose with an example" in result.json["diagnostics"][0]["message"]
    assert path.read_bytes() == text.encode()


@pytest.mark.parametrize("name", formats.NAMES)
def test_a_long_example_after_a_short_introduction_is_prose(name):
    (found,) = check("出力の例:\n\n" + example(name) * 30, path="usage.txt")
    assert "prose with an example" in found.message


@pytest.mark.parametrize("name", formats.NAMES)
def test_prose_is_named_under_the_extension_of_data_too(cli, name):
    path = write(f"A01F0001{EXTENSIONS[name]}", "説明の文です。\n\n" * 40 + example(name))
    (found,) = cli("check", "--format", "json", path.name).json["diagnostics"]
    assert "prose with an example" in found["message"]


@pytest.mark.parametrize("extension", [*EXTENSIONS.values(), ".txt", ""])
@pytest.mark.parametrize("lines", [1, 30_000])
def test_plain_text_is_named(cli, extension, lines):
    path = write(f"A01F0001{extension}", "朝から雨が降っている。\n" * lines)
    result = cli("check", "--format", "json", path.name)
    (found,) = result.json["diagnostics"]
    assert result.status == 1 and "plain text" in found["message"]


@pytest.mark.parametrize("extension", [*EXTENSIONS.values(), ".ldb", ".num", ".txt"])
@pytest.mark.parametrize(
    "text", ["", "\n\n", " \t\r\n", "\ufeff", "\ufeff\n", "## 予定\n", "# 予定\n\n", "<!-- 予定 -->\n"]
)
def test_a_file_with_no_data_draws_a_finding(cli, extension, text):
    path = write(f"A01F0001{extension}", text)
    assert cli("check", "--fix", "--format", "json", path.name).findings


TALK_XML = """<?xml version="1.0" encoding="Shift_JIS"?>
<!-- 見本 -->
<Talk TalkID="A01F0001">
  <IPU IPUID="0001"><SUW OrthographicTranscription="(R 乙川)"/></IPU>
</Talk>
"""
CEJC_ROW = "X001_001,1,B,IC01_乙川,雨,雨,アメ,名詞-普通名詞-一般\r\n"
CEJC = "会話ID,短単位連番,文頭フラグ,話者ラベル,書字形,語彙素,語彙素読み,品詞\r\n" + CEJC_ROW
JUMAN = "乙川 おつかわ 乙川 名詞 6 人名 5 * 0 * 0 NIL\n" + "{0} {0} {0} 特殊 1 空白 6 * 0 * 0 NIL\n" * 3 + "EOS\n"
JDEPP = "* 0 1D{}\n乙川\t名詞,人名,*,*{}\n* 1 -1D{}\n来る\t動詞,*,カ変動詞来,基本形\nEOS\n"
RELATIVES = [
    ("XML edition", TALK_XML, "A01F0001.xml A01F0001.sdb A01F0001.gda A01F0001.txt"),
    ("CEJC", CEJC, "X001_001-morphSUW.csv a.csv a.txt a.sdb"),
    ("CEJC", CEJC.replace(",", "\t"), "a.tsv a.ldb"),
    ("CEJC", CEJC_ROW, "a.csv"),
    ("CEJC", "番号,開始,終了,話者,発話\n1,0.5,1.2,乙川,雨だ\n", "X001_001-luu.csv"),
    *(("JUMAN", JUMAN.format(space), "a.juman a.jmn a.knp a.txt") for space in ("\u3000", "\\ ", " ")),
    ("J.DepP", JDEPP.format(" 1D", "", " -1D"), "a.cabocha a.jdepp a.knp a.out a"),
    ("J.DepP", "# S-ID: 1; J.DepP\n" + JDEPP.format(" 1D@0.9", "", " -1D@0.0"), "a.cabocha a.knp a.txt"),
    ("J.DepP", "# S-ID: 1; J.DepP\n" + JDEPP.format("", "\tB B@0.0", ""), "a.cabocha a.txt"),
]


@pytest.mark.parametrize("encoding", ["utf-8-sig", "cp932"])
@pytest.mark.parametrize(
    ("named", "text", "path"), [(named, text, path) for named, text, paths in RELATIVES for path in paths.split()]
)
def test_a_relative_of_a_format_is_named_and_not_quoted(cli, named, text, path, encoding):
    write(path, text.replace("Shift_JIS", "Shift_JIS" if encoding == "cp932" else "UTF-8").encode(encoding))
    result = cli("check", "--format", "json", path)
    (found,) = result.json["diagnostics"]
    assert (result.status, found["rule"]) == (1, "file/unknown-format")
    assert named in found["message"] and found["help"]
    assert "乙川" not in cli("check", path).out + repr(found)


def test_data_with_bad_lines_is_still_data(cli):
    sentences = [sentence(f"a-{number}") for number in range(12)]
    sentences[3] = sentences[3].replace("EOS", "ここは後で\nここも後で\nEOS")
    sentences[7] += "ここまで確認\n"
    write("corpus.txt", "".join(sentences))
    findings = cli("check", "--format", "json", "corpus.txt").findings
    assert findings and all(rule.startswith("knp/") for _, _, rule in findings)


@pytest.mark.parametrize("name", formats.NAMES)
def test_data_is_recognised_whatever_its_name(name):
    assert FileType(sample_text(name)).format == name
    assert FileType(DOCUMENTS["README.md"].format(example(name))).format is None


def test_a_surface_that_looks_like_a_fence_is_a_word():
    assert rules_of(check("* 0 -1D 0/0\n```\t記号,一般\nEOS\n")) == []


def word_file(character):
    return f"* 0 -1D 0/0\n雨模様\t名詞,一般\n{character}\t記号,一般\nEOS\n"


@pytest.mark.parametrize(
    ("encoding", "character"),
    [*(("shift_jis", c) for c in "〜−‖¢£¬¥—𠮷"), *(("euc-jp", c) for c in "¥‾①"), ("iso-2022-jp", "ｱ")],
)
def test_re_encoding_is_not_offered_if_a_character_would_change(cli, encoding, character):
    write(".annolint.yaml", f"rules:\n  file/house-encoding: {{encoding: {encoding}}}\n")
    path = write("a.cabocha", word_file(character))
    (found,) = cli("check", "--fix", "--unsafe-fixes", "--format", "json").json["diagnostics"]
    assert found["rule"] == "file/house-encoding" and found["help"].endswith(character) and not found.get("fix")
    assert path.read_bytes() == word_file(character).encode()


@pytest.mark.parametrize(
    ("stored", "wanted", "character"),
    [("utf-8", "cp932", "～"), ("utf-8", "euc_jp", "〜"), ("cp932", "utf-8", "①"), ("euc_jp", "utf-16", "−")],
)
def test_re_encoding_keeps_every_character(cli, stored, wanted, character):
    write(".annolint.yaml", f"rules:\n  file/house-encoding: {{encoding: {wanted}}}\n")
    path = write("a.cabocha", word_file(character).encode(stored))
    assert cli("check", "--fix", "--format", "json").findings == []
    assert path.read_bytes().decode(wanted) == word_file(character)


def test_re_encoding_vendor_characters_of_euc_is_unsafe(cli):
    write(".annolint.yaml", "rules:\n  file/house-encoding: {encoding: utf-8}\n")
    path = write("a.cabocha", stored := word_file("①").encode("euc_jis_2004"))
    assert cli("check", "--fix", "--format", "json").findings == [("a.cabocha", 1, "file/house-encoding")]
    assert path.read_bytes() == stored


@pytest.mark.parametrize("ending", ["lf", "crlf"])
@pytest.mark.parametrize("character", ["\u2028", "\x85", "\x0c", "a\rb", "a\ufeffb"])
def test_house_line_ends_and_bom_leave_the_words_alone(cli, ending, character):
    write(".annolint.yaml", f"rules:\n  file/house-line-ending: {{line_ending: {ending}}}\n  file/bom: {{bom: true}}\n")
    path = write("a.cabocha", word_file(character).replace("\n", "\r\n", 1))
    assert cli("check", "--fix", "--format", "json").findings == []
    assert path.read_bytes().decode() == "\ufeff" + word_file(character).replace(
        "\n", "\r\n" if ending == "crlf" else "\n"
    )
