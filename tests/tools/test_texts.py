"""The proofreader's table lists every text. The tests find the texts by other means than the tool does."""

import csv
import errno
import io
import os
import re
import subprocess
import sys
import tokenize
from collections import defaultdict
from pathlib import Path

import pytest

from tests.helpers import ROOT
from tools import texts
from validator.config.catalog import Catalog


@pytest.fixture(scope="module")
def by_file():
    rows = defaultdict(list)
    for row in texts.rows():
        rows[ROOT / row.file].append(row)
    return rows


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        ('Text("a file", "ファイル")', [("a file", "ファイル")]),
        ('wording.Text(ja="はい", en="yes")', [("yes", "はい")]),
        ('Text("日本語", "English")', [("日本語", "English")]),
        ('Text(f"{n:,} " "files", f"{n:,} 件")', [("{n} files", "{n} 件")]),
        ('Text(name, f"{name} の値")', [("{name}", "{name} の値")]),
        ('add("--color", "use colour", "色を付ける", default="auto")', [("use colour", "色を付ける")]),
        ('[(count, "Fixed.", "修正しました。")]', [("Fixed.", "修正しました。")]),
        ("f\"{say('Fix', '修正')}: {title}\"", [("Fix", "修正")]),
        ('{"bad escape": "誤り"}', [("bad escape", "誤り")]),
        ('{errno.ENOSPC: "空きがありません"}', [(os.strerror(errno.ENOSPC), "空きがありません")]),
        ('title = f"{n} 個の引数"', [("", "{n} 個の引数")]),
        ('"""説明です。"""\nText(en, ja), ord("ァ")', []),
    ],
)
def test_each_way_of_writing_a_text_in_python(source, expected):
    assert [(row.english, row.japanese) for row in texts.python_rows("validator/a.py", source)] == expected


def test_a_reader_s_vocabulary_is_left_out_but_not_its_sentences():
    source = 'def read():\n    pos in ("名詞", "動詞")\n    fail("読めません")'
    assert list(texts.python_rows("formats/a.py", source)) == [("formats/a.py", 3, "read", "", "読めません")]


def test_each_way_of_writing_a_text_in_yaml():
    source = """\
define: {side_en: left, side_ja: 左}
rules:
  - id: one
    message: &same {en: wrong, ja: 誤り}
    help: [{when: x, en: fix it, ja: 直す}, *same]
    schema: {description: a number, description_ja: 番号}
kyoto: {ja: 京大}
"""
    assert [row[1:] for row in texts.yaml_rows("a.yaml", source)] == [
        (1, "define.side", "left", "左"),
        (4, "one.message", "wrong", "誤り"),
        (5, "one.help", "fix it", "直す"),
        (6, "one.schema.description", "a number", "番号"),
        (7, "kyoto", "kyoto", "京大"),
    ]


def test_all_japanese_prose_in_the_code_is_listed(by_file):
    """Prose is told from corpus vocabulary by a kanji or katakana followed by hiragana, as in `規則は`."""
    checked = 0
    for path in (ROOT / "validator").rglob("*.py"):
        listed = "\n".join(row.english + row.japanese for row in by_file[path])
        for token in tokenize.generate_tokens(io.StringIO(path.read_text(encoding="utf-8")).readline):
            if token.type == tokenize.COMMENT or token.line.lstrip().startswith('"""'):
                continue
            particles = "がのはをに" if "formats" not in path.parts else "がはをに"
            for phrase in re.findall(f"[ァ-ー一-龥]+[{particles}][ぁ-ー一-龥]*", token.string):
                checked += 1
                assert phrase in listed, f"{path}:{token.start[0]}"
    assert checked > 500


def test_every_ja_key_in_the_rules_is_listed_at_its_line_with_its_english(by_file):
    checked = 0
    for path in (ROOT / "rules").rglob("*.yaml"):
        lines = enumerate(path.read_text(encoding="utf-8").split("\n"), 1)
        expected = [number for number, line in lines for _ in re.findall(r"(?<![a-z])ja:", line)]
        assert [row.line for row in by_file[path] if row.english and row.japanese] == expected, path
        checked += len(expected)
    assert checked > 1500


def test_the_summary_of_every_loaded_rule_is_listed(by_file):
    pairs = {(row.english.strip(), row.japanese.strip()) for rows in by_file.values() for row in rows}
    assert {rule.summary for rule_set in Catalog().all_sets() for rule in rule_set.rules} <= pairs


def test_the_table_is_safe_for_excel():
    table = texts.table([texts.Row("a.py", 1, "", '"x"\tor\ny\n', "--fix で修正")])
    assert table.decode().split("\r\n") == [
        "\ufefffile\tline\tcontext\tenglish\tjapanese",
        'a.py\t1\t\t"""x""\\tor\\ny"\t --fix で修正',
        "",
    ]


def test_the_command_prints_or_writes_the_same_table_in_any_locale(by_file):
    command, environment = [sys.executable, "-m", "tools.texts"], os.environ | {"PYTHONIOENCODING": "cp932"}
    printed = subprocess.check_output(command, env=environment)
    subprocess.check_call([*command, "texts.tsv"], env=environment)
    assert Path("texts.tsv").read_bytes() == printed
    rows = list(csv.reader(io.StringIO(printed.decode("utf-8-sig")), csv.excel_tab))
    assert [len(row) for row in rows] == [5] * (1 + sum(map(len, by_file.values())))
