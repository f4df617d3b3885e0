"""The self-check page in a real browser, from file://, against the command."""

import gzip
import shutil
import threading
from http.server import BaseHTTPRequestHandler, HTTPServer
from pathlib import Path

import pytest

from tests.browser import drop, settled
from tests.helpers import CASES, EXAMPLES, ROOT, misread, sample_text, sentence, write

FIELDS = ("path", "line", "column", "severity", "rule", "message", "help", "sentence")
ENCODINGS = ("utf-8-sig", "cp932", "euc-jp", "iso2022_jp", "utf-16", "utf-32")
PATTERNS = r"""
set: letters
format: knp
rules:
  - id: kana
    summary: s
    given: morpheme
    assert: not matches(morpheme.surface, '\\p{Katakana}+|\\w\\d')
    message: "{morpheme.surface}"
"""
SCHEMAS = """
set: strict
format: cabocha
rules:
  - id: keys
    summary: s
    given: segment
    schema:
      $defs: {short: {pattern: "^.$"}}
      additionalProperties: {$ref: "#/$defs/short"}
      required: [annotator]
"""


@pytest.fixture
def page(cli, runtime, open_file):
    """Builds the page of the current folder and opens it."""

    def open_(*arguments, **settings):
        built = cli("page", "--runtime", runtime, "--output", "check.html", *arguments)
        assert built.status == 0, built.err
        return open_file("check.html", **settings)

    return open_


def on_page(tab, part="faults"):
    found = settled(tab).evaluate(f"selfCheck.result.parts.{part}.plain.findings.map(({{picture, ...rest}}) => rest)")
    return [tuple(one[field] for field in FIELDS) for one in found]


def by_command(cli, *arguments):
    return [tuple(one[field] for field in FIELDS) for one in cli(*arguments, "--format", "json").json["diagnostics"]]


def state(tab):
    return settled(tab).get_attribute("#verdict", "class")


def downloaded(tab, selector):
    with tab.expect_download() as waiting:
        settled(tab).click(selector)
    return waiting.value.suggested_filename, Path(waiting.value.path()).read_bytes()


@pytest.mark.parametrize(("locale", "preset"), [("en-GB", ""), ("ja-JP", "spec-strict")])
def test_every_case_gives_the_commands_findings(cli, page, locale, preset):
    for name in ("cases", "wild", "fuzzed"):
        shutil.copytree(ROOT / "tests" / name, f"data/{name}")
    shutil.copytree(EXAMPLES / "rules", "data/rules")
    for encoding in ENCODINGS:
        for name, extension in (("knp", "knp"), ("cabocha", "cabocha"), ("csj", "sdb")):
            write(f"data/{encoding}/S01F0001.{extension}", sample_text(name).encode(encoding))
        write(f"data/{encoding}/a.gda", sample_text("gda").replace("UTF-8", encoding).encode(encoding))
    write("data/packed.knp.gz", gzip.compress(misread("packed-1").encode()))
    write("data/deep.gda", f"<gda><su>{'<np>' * 190}雨{'</np>' * 190}</su></gda>")
    write("data/deeper.gda", f"<gda>{'<np>' * 5000}雨{'</np>' * 5000}</gda>")
    write("patterns.yaml", PATTERNS.replace("summary: s", "summary:\tor so?\t"))
    write("schemas.yaml", SCHEMAS)
    rule_sets = "[data/rules/house.yaml, data/rules/opinion.yaml, patterns.yaml, schemas.yaml]"
    write(".annolint.yaml", f"extends: [{preset}]\nrule_sets: {rule_sets}\nlimits: {{diagnostics_per_file: 100000}}")
    tab = page(locale=locale)
    drop(tab, "data")
    expected = by_command(cli, "check", "data", "--lang", locale[:2])
    assert on_page(tab) == expected
    assert {"knp", "cabocha", "gda", "csj", "file", "letters", "strict"} < {row[4].split("/")[0] for row in expected}
    assert tab.get_attribute("html", "lang") == locale[:2]
    assert (state(tab), tab.evaluate("selfCheck.result.parts.faults.plain.problems")) == ("left", [])


def test_files_given_during_the_start_are_checked_where_they_belong(cli, page):
    write(".annolint.yaml", "baseline: b.json\noverrides: [{paths: [knp/parsed/**], rules: {knp/reading: error}}]")
    names = ["knp/parsed/a.knp", "knp/gold/b.knp", "knp/more/c.knp"]
    for name in names:
        write(name, misread(f"{Path(name).stem}-1"))
    cli("baseline")
    for name in names:
        write(name, Path(name).read_text(encoding="utf-8") + misread(f"{Path(name).stem}-2"))
    long_ones = "".join(sentence(f"long-{number}", "雨" * 900) for number in range(900))
    write("knp/parsed/large.knp", misread("first-1") + long_ones + misread("last-1"))
    loose = [write(f"knp/gold/{name}.knp", sentence(f"{name}-1")) for name in "de"]
    tab = page()
    drop(tab, "knp/parsed", loose[0])
    drop(tab, *loose)
    tab.set_input_files("#choose-files", names[1])
    tab.set_input_files("#choose-folder", "knp/more")
    assert not tab.evaluate("selfCheck.isStarted")
    assert on_page(tab) == by_command(cli, "check")
    assert [row[3] for row in on_page(tab)] == ["warning", "warning", "error", "error", "error"]
    assert "in 6 files" in tab.inner_text("#verdict")
    assert Path("check.html").stat().st_size < 20_000_000


def test_from_faults_to_ready(page):
    def stored(text):
        return text.replace("\n", "\r\n").encode("cp932")

    write(".annolint.yaml", "strict: true")
    original = write("work/雨.knp", stored(misread("a-1") + misread("a-2")))
    tab = page(locale="ja")
    drop(tab, "work")
    assert (state(tab), tab.inner_text("#verdict h2")) == ("left", "まだ提出できません")
    tab.click(".accept")
    assert len(on_page(tab)) == 1
    assert downloaded(tab, ".save") == ("雨.knp", stored(sentence("a-1") + misread("a-2")))
    assert original.read_bytes() == stored(misread("a-1") + misread("a-2"))
    write(original, stored(sentence("a-1") + sentence("a-2")))
    settled(tab).click("#again")
    assert (state(tab), tab.inner_text("#verdict h2")) == ("ready", "提出できます")
    tab.click("#language")
    assert settled(tab).inner_text("#verdict h2") == "Ready to submit"

    chosen = write("chosen.knp", sentence("b-1"))
    tab.set_input_files("#choose-files", chosen)
    assert state(tab) == "ready"
    write(chosen, misread("b-1") + "\n")
    tab.click("#again")
    assert (state(tab), "chosen.knp" in tab.inner_text("#verdict")) == ("incomplete", True), "never the old verdict"
    tab.set_input_files("#choose-files", chosen)
    assert state(tab) == "left"
    tab.click("#reset")
    assert settled(tab).locator("#verdict").count() == 0


def test_text_stays_text_and_what_is_saved_keeps_names_private(page, open_file):
    markup = "<img src=x onerror=document.title='run'>"
    write(f"data/{markup}.knp", misread("a-1", "</script><b>太字</b>"))
    shutil.copytree(CASES / "csj" / "r-unmasked", "data/talk")
    tab = page()
    drop(tab, "data")
    assert markup in settled(tab).inner_text("#findings") and "<b>太字</b>" in tab.inner_text("#findings")
    assert "架空" not in tab.inner_html("#app")
    tab.check("#show-private")
    assert "架空" in tab.inner_text("#findings")
    tab.locator(".tick input").first.check()
    name, report = downloaded(tab, "#save-report")
    assert "架空".encode() not in report
    saved = open_file(write(name, report))
    assert saved.locator("article").count() == len(on_page(tab))
    assert saved.locator("article.ticked").count() == 1
    assert not tab.locator("img").count() and not saved.locator("img").count()
    tab.evaluate("addEventListener('beforeprint', () => (window.printed = selfCheck.root.textContent))")
    tab.pdf()
    assert "may hold names" in tab.evaluate("printed") and "架空" not in tab.evaluate("printed")


def test_what_cannot_run_is_named_and_nothing_leaves_the_machine(cli, page):
    requests = []

    class Listener(BaseHTTPRequestHandler):
        def do_GET(self):
            requests.append(self.path)
            self.send_error(404)

    shutil.copy(EXAMPLES / "rules" / "xpath.yaml", ".")
    schema = write("house.dtd", "<!ELEMENT gda ANY>").resolve()
    write(".annolint.yaml", f"rule_sets: [xpath.yaml]\noptions: {{gda: {{schema: {schema}}}}}")
    tab = page()
    drop(tab, write("a.gda", "<gda><su>雨だ。</su></gda>"))
    assert state(tab) == "partly"
    for place in ("header", "#verdict"):
        assert "gda/schema" in tab.inner_text(place) and "XPath" in tab.inner_text(place)
    with HTTPServer(("127.0.0.1", 0), Listener) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        url = f"http://127.0.0.1:{server.server_port}"
        fetch = "(url) => fetch(url, {mode: 'no-cors'}).then(() => 'sent', () => 'refused')"
        image = "(url) => new Promise((done) => Object.assign(new Image(), {onerror: done, src: url}))"
        request = "(url) => { const it = new XMLHttpRequest(); it.open('GET', url, false); try { it.send() } catch {} }"
        assert tab.evaluate(fetch, f"{url}/page") == "refused"
        tab.evaluate(image, f"{url}/image")
        tab.workers[0].evaluate(request, f"{url}/worker")
        unguarded = tab.context.new_page()
        unguarded.goto(write("plain.html", "<p>").absolute().as_uri())
        unguarded.evaluate(fetch, f"{url}/without-the-policy")
        server.shutdown()
    assert requests == ["/without-the-policy"]


def test_review_findings_are_the_commands_and_stand_apart(cli, page):
    def document(name, reading):
        return sentence(f"{name}-1", "市場").replace(" あ ", f" {reading} ")

    for number in range(30):
        write(f"finished/{number}.knp", document(f"f{number}", "いちば"))
    write(".annolint.yaml", "strict: true\nreference: finished")
    tab = page("--reference")
    drop(tab, write("new.knp", document("new", "いちぼ")))
    assert on_page(tab, "review") == by_command(cli, "review", "new.knp") != []
    assert (state(tab), on_page(tab), tab.locator("article").count()) == ("ready", [], 0)
    tab.click("#tab-review")
    tab.check("#draft")
    assert on_page(tab, "review") == by_command(cli, "review", "new.knp", "--draft")
    assert "いちば" in tab.inner_text(".side.usual")
    tab.click(".accept")
    assert downloaded(tab, ".save")[1].decode() == document("new", "いちば")


def test_the_wikipedia_corpus_gives_the_commands_findings_and_shows_progress(cli, page, wikipedia):
    shutil.copytree(wikipedia / "knp", "knp")
    tab = page()
    drop(tab, "knp")
    tab.wait_for_selector("#progress:has-text('Checking') progress[value]")
    assert on_page(tab) == by_command(cli, "check", "knp")
