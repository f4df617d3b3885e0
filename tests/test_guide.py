"""The commands of the annotator's guide, and the words that it quotes from the page."""

import re
import shutil
from pathlib import Path

import pytest

from tests.helpers import ROOT, SAMPLES
from validator.page import phrases, verdict
from validator.reports import html_report

GUIDE = (ROOT / "docs" / "guide.ja.md").read_text(encoding="utf-8")
COMMANDS = [line for line in re.findall(r"`py -m validator ([^`]+)`", GUIDE) if "--watch" not in line]


@pytest.mark.parametrize("command", COMMANDS)
def test_each_command_runs_and_leaves_a_copy_alone(cli, command, monkeypatch):
    for folder in ("元", "work"):
        Path(folder).mkdir()
    shutil.copy(SAMPLES["knp"], "元")
    monkeypatch.chdir("work")
    for name in ("day1.knp", "day1 - コピー.knp"):
        shutil.copy(SAMPLES["knp"], name)
    cli("reference", "day1.knp", "--output", "corpus.ref")
    result = cli(*command.split())
    assert result.status < 2 or ("--accept" in command and "no finding there" in result.err)
    assert Path("day1 - コピー.knp").read_bytes() == SAMPLES["knp"].read_bytes()
    assert (Path("day1.knp").read_bytes() != SAMPLES["knp"].read_bytes()) == ("--fix" in command.split())


def test_the_buttons_and_verdicts_that_it_names_exist():
    words = {text.ja for text in (*phrases.WORDS.values(), *verdict.TITLES.values())} | {
        *html_report.words("ja").values()
    }
    pressed = re.findall("「([^「」]+)」(?:を押|のタブ|を開|から|の印)", GUIDE)
    verdicts = re.findall(r"(?m)^\| (\S+) \|", GUIDE.partition("| 判定 |")[2].partition("\n\n")[0])
    assert (len(pressed) > 6, len(verdicts)) == (True, 4)
    assert {*pressed, *verdicts} <= words
