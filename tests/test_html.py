"""The HTML report, in a real browser."""

import json
import os
import re
import shutil
import subprocess
from pathlib import Path

import pytest
from lxml import html

from tests.helpers import CASES, EXAMPLES, sentence, write

CHROMIUM = shutil.which("chromium") or shutil.which("chromium-browser")
FLAGS = """--headless --disable-gpu --disable-quic --no-first-run --disable-background-networking
    --disable-component-update --disable-sync"""
pytestmark = pytest.mark.skipif(not CHROMIUM, reason="chromium is not installed")


def rendered(cli, *paths, script=None):
    """The page after its script has run. `script` then acts on it, which needs the content policy removed."""
    cli("check", *paths, "--format", "html", "--output", "report.html")
    page = Path("report.html").absolute()
    if script:
        text = re.sub(r'<meta http-equiv="Content-Security-Policy".*', "", page.read_text(encoding="utf-8"))
        write(page, text.replace("</body>", f"<script>{script}</script></body>"))
    as_root = ["--no-sandbox"] * (hasattr(os, "geteuid") and os.geteuid() == 0)
    command = [
        CHROMIUM,
        *FLAGS.split(),
        *as_root,
        f"--user-data-dir={page.parent / 'profile'}",
        "--dump-dom",
        page.as_uri(),
    ]
    return html.fromstring(subprocess.run(command, capture_output=True, check=True, timeout=120).stdout.decode())


def with_class(page, *names):
    return [node for node in page.iter() if set(names) <= set((node.get("class") or "").split())]


def test_each_format_is_drawn(cli):
    page = rendered(cli, EXAMPLES / "corpus")
    assert len(page.xpath("//article")) == 6
    assert [word.text_content() for role in ("named", "meant") for word in with_class(page, "word", role)] == [
        "市立2",
        "美術館に3",
    ]
    assert len(with_class(page, "arc", "fault")) == 1
    assert [one.text_content() for one in with_class(page, "segment", "fault")] == ["0 bccwj-timebank:TIMEX3"]
    assert with_class(page, "nest", "fault")[0].text_content().startswith('adp opr="obj"')
    assert not page.xpath("//*[@src or @href]")


def test_filters_and_search(cli):
    script = """const counts = [], count = () => counts.push(document.querySelectorAll("article").length);
    const click = (value) => { document.querySelector(`[data-value$="${value}"]`).click(); count(); };
    click("error"); click("knp/rel-target"); click("knp/rel-target"); click("error"); click("day1.knp");
    const box = document.getElementById("search");
    box.value = "ﾎﾟｽﾀｰ hiragana"; box.dispatchEvent(new Event("input")); count();
    document.title = JSON.stringify(counts);"""
    assert json.loads(rendered(cli, EXAMPLES / "corpus", script=script).findtext(".//title")) == [3, 1, 3, 6, 3, 1]


def test_corpus_text_is_escaped_and_names_are_withheld(cli):
    attack = "</script><img/src=x/onerror=document.title='run'>"
    write("a.knp", sentence("a-1", attack).replace(" あ ", " ア "))
    page = rendered(cli, "a.knp", CASES / "csj" / "r-unmasked", script=";")
    assert not page.xpath("//img")
    assert attack in page.xpath("//article//pre")[0].text_content()
    assert "may hold names" in page.xpath("//main")[0].text_content()
    assert "架空" not in html.tostring(page, encoding="unicode")


def test_every_case_can_be_drawn(cli):
    script = "while (!more.hidden) drawMore(); document.title = report.findings.length;"
    page = rendered(cli, CASES, script=script)
    assert len(page.xpath("//article")) == int(page.findtext(".//title")) > 300
    assert "NaN" not in html.tostring(page.xpath("//main")[0], encoding="unicode")


def test_a_large_report_draws_only_what_is_in_view(cli, wikipedia):
    page = rendered(cli, wikipedia)
    assert page.get_element_by_id("counter").text == "1,491 / 1,491 findings"
    assert 0 < len(page.xpath("//article")) <= 50
