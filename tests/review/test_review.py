"""`annolint review`, and review rules in `check`."""

import json
import subprocess
import sys
from pathlib import Path

import jsonschema
import pytest

import validator
from tests.browser import chromium, open_file  # noqa: F401
from tests.helpers import EXAMPLES, ROOT, commit, git, write
from tests.review.corpus import HOUSE, ONLY_HOUSE, document, finished, messages
from validator import reports
from validator.config.catalog import builtin_sets

WRONG_LABEL = """\
# S-ID:b-1
* 1D
+ 1D
本 ほん 本 名詞 6 普通名詞 1 * 0 * 0
や や や 助詞 9 接続助詞 3 * 0 * 0
* -1D
+ -1D
雑誌 ざっし 雑誌 名詞 6 普通名詞 1 * 0 * 0
EOS
"""
READING = ("day.knp", 4, "knp-review/reading")


@pytest.fixture(autouse=True)
def corpus():
    finished(12)
    write("day.knp", document("day", "しじょう"))


def findings(cli, *arguments):
    return cli(*arguments, "--format", "json").findings


def test_a_finding_shows_its_evidence(cli):
    result = cli("review", "--lang", "ja")
    assert result.status == 0
    assert "この語は 12 文書で「いちば」と読まれています" in result.out
    assert "ほかの文書の例「【市場】」: done/市場いちば0.knp:4" in result.out


def test_the_bundled_example_reads_as_in_the_docs(cli, monkeypatch):
    monkeypatch.chdir(ROOT)
    page, command = Path("docs/review.md").read_text("utf-8"), "annolint review examples/review"
    assert command in page and command in Path("README.md").read_text("utf-8")
    assert cli(*command.split()[1:]).out.startswith(page.split("```text\n")[1].split("```")[0])
    assert findings(cli, "check", "examples/review") == []


def test_json(cli):
    write("label.knp", WRONG_LABEL)
    report = cli("review", "--format", "json").json
    jsonschema.validate(report, json.loads((ROOT / "schemas" / "report.schema.json").read_bytes()))
    told = [(one["line"], one["severity"], one["layer"], one["documents"]) for one in report["diagnostics"]]
    assert told == [(4, "warning", "reading", {"usual": 12, "own": 1}), (3, "warning", "dependency", None)]


@pytest.mark.parametrize("name", reports.NAMES)
def test_it_is_advice_in_every_format(cli, name):
    write(".annolint.yaml", "strict: true\nrules: {knp-review/reading: error}")
    result = cli("review", "--format", name)
    assert result.status == 0 and "knp-review/reading" in result.out


def test_the_strongest_come_first_and_a_pattern_is_one_entry(cli):
    finished(30, "あめ", word="雨")
    write("a.knp", document("a", "しじょう"))
    write("z.knp", document("z", "う", word="雨"))
    write("house.yaml", HOUSE)
    arguments = ("review", *ONLY_HOUSE)
    assert [path for path, _, _ in findings(cli, *arguments)] == ["z.knp", "a.knp", "day.knp"]
    text = cli(*arguments).out
    assert text.count("warning[") == 2 and "also: day.knp:4:4 [市場]" in text and "3 places" in text


def test_the_limit_per_file_keeps_the_strongest(cli):
    finished(30, "あめ", word="雨")
    write("day.knp", document("day", *["しじょう"] * 4) + document("z", "う", word="雨"))
    write(".annolint.yaml", f"limits: {{diagnostics_per_file: 1}}\nrule_sets: {write('house.yaml', HOUSE)}")
    report = cli("review", "--select", "house", "--format", "json").json
    assert [one["line"] for one in report["diagnostics"]] == [24] and report["summary"]["omitted"] == 4


def test_with_too_little_data_it_says_so_and_runs_the_sentence_rules(cli):
    result = cli("review", write("label.knp", WRONG_LABEL), "--format", "json")
    assert result.status == 0 and "too little data" in result.err
    assert result.findings == [("label.knp", 3, "knp-review/coordinator-label")]


def test_enough_data_draws_no_note(cli):
    write("done/long.knp", document("long", *["いちば"] * 6_000))
    assert cli("review", "--select", "knp-review/reading").err == ""


@pytest.mark.parametrize(
    ("arguments", "told"),
    [
        (["missing.knp"], "no such file"),
        (["binary.knp"], "`annolint check` says why"),
        (["--reference", "missing.ref"], "no such file"),
        (["--reference", "day.knp"], "not a reference file"),
        (["day.knp", "--reference", "empty"], "nothing to check"),
        (["--select", "knp/reading"], "no review rule"),
        (["--select", "knp-review/head"], "--draft"),
    ],
)
def test_what_cannot_be_done_is_status_2(cli, arguments, told):
    write("binary.knp", b"\0\1")
    Path("empty").mkdir()
    result = cli("review", *arguments)
    assert result.status == 2 and told in result.err


def test_a_format_without_review_rules_is_named(cli):
    assert "no review rule is on" in cli("review", EXAMPLES / "corpus" / "day3.gda").err


def test_selection_and_overrides(cli):
    assert findings(cli, "review", "--ignore", "knp-review/reading") == []
    write(".annolint.yaml", "overrides: [{paths: day.knp, rules: {knp-review: off}}]")
    assert findings(cli, "review") == []


def test_an_ignore_comment_is_honoured_and_check_lets_it_be(cli):
    write("day.knp", "# annolint-ignore: knp-review/reading\n" + document("day", "しじょう"))
    assert findings(cli, "review") == findings(cli, "check") == []
    write("day.knp", "# annolint-ignore: knp-review/readin\n" + document("day", "しじょう"))
    assert "knp-review/reading" in cli("check").out


def test_the_usual_value_is_an_unsafe_fix(cli):
    assert "+市場 いちば" in cli("review", "--diff", "--unsafe-fixes").out
    assert cli("review", "--fix").status == 0
    assert "しじょう" in Path("day.knp").read_text("utf-8")
    assert cli("review", "--unsafe-fixes").status == 0
    assert Path("day.knp").read_text("utf-8") == document("day", "いちば")


class TestAccepting:
    def test_it_stays_away_wherever_the_sentence_goes(self, cli):
        assert findings(cli, "review", "--accept", "./day.knp:4:4") == []
        Path("day.knp").unlink()
        write("moved.knp", document("other", "あめ", word="雨") + document("day", "しじょう"))
        for flags in ([], ["--draft"], ["--lang", "ja"]):
            assert cli("review", *flags, "--format", "json").json["summary"]["known"] == 1
            assert findings(cli, "review", *flags) == []

    def test_a_changed_analysis_comes_back(self, cli):
        cli("review", "--accept", "day.knp")
        write("day.knp", document("day", "いちじょう"))
        assert findings(cli, "review") == [READING]

    def test_the_same_word_elsewhere_in_the_sentence_stays(self, cli):
        word = "市場 しじょう 市場 名詞 6 普通名詞 1 * 0 * 0 NIL\n"
        write("day.knp", document("day", "しじょう").replace(word, word * 2))
        assert findings(cli, "review", "--accept", "day.knp:5") == findings(cli, "review") == [READING]

    @pytest.mark.parametrize("place", ["day.knp:4:all", "day.knp:4:4:all", "day.knp:all", "its id"])
    def test_a_whole_pattern_stays_away_from_later_work(self, cli, place):
        write("a.knp", document("a", "しじょう"))
        review = ("review", "a.knp", "day.knp", "--reference", "done", "--format", "json")
        pattern = cli(*review).json["diagnostics"][0]["pattern"]
        result = cli(*review, "--accept", pattern if place == "its id" else place)
        assert (result.status, result.findings, "recorded 2 findings" in result.err) == (0, [], True)
        write("later.knp", document("later", "しじょう", "しば"))
        assert findings(cli, "review", "later.knp", "--reference", "done", "--lang", "ja") == [
            ("later.knp", 9, READING[2])
        ]

    def test_a_pattern_without_counts_is_accepted_place_by_place(self, cli):
        write("label.knp", WRONG_LABEL + WRONG_LABEL.replace("b-1", "b-2"))
        assert findings(cli, "review", "--accept", "label.knp:3:all") == [READING]
        assert findings(cli, "review", "--lang", "ja") == [READING]

    def test_a_place_without_a_finding_is_named(self, cli):
        result = cli("review", "--accept", "day.knp:3")
        assert result.status == 2 and "day.knp:3: not accepted" in result.err
        assert not Path(".annolint-accepted.txt").exists()

    def test_the_file_holds_no_corpus_text_and_is_never_read_in_part(self, cli):
        cli("review", "--accept", "day.knp")
        text = Path(".annolint-accepted.txt").read_text("utf-8")
        assert text.isascii()
        write(".annolint-accepted.txt", text.replace("\n", "\r\n"))
        assert findings(cli, "review") == []
        write(".annolint-accepted.txt", text + "<<<<<<< HEAD\n")
        assert ".annolint-accepted.txt:3:1" in cli("review").err


class TestInCheck:
    def test_no_review_rule_runs_unless_it_is_named(self, cli):
        write("label.knp", WRONG_LABEL)
        write(".annolint.yaml", f"rules: {{'*': error, house: error}}\nrule_sets: {write('house.yaml', HOUSE)}")
        assert findings(cli, "check") == []

    def test_a_rule_file_that_does_nothing_here_is_named(self, cli):
        write("house.yaml", HOUSE)
        assert "only review rules" in cli("check", "--rules", "house.yaml").err
        assert "only review rules" not in cli("check", "--rules", "house.yaml", "--select", "house/reading").err

    def test_they_are_not_even_loaded(self):
        script = (
            "from validator.cli import main; from validator.config import catalog; load = catalog.builtin_sets;"
            "catalog.builtin_sets = lambda *key: print('loaded', *key) or load(*key);"
            "main(['check', 'day.knp']); import sys; print(*sys.modules)"
        )
        output = subprocess.check_output([sys.executable, "-c", script], encoding="utf-8")
        assert "loaded knp\n" in output and "True" not in output and "evidence" not in output

    @pytest.mark.parametrize("more", ["corpus: done", "reference: done", "reference: done.ref"])
    def test_one_that_is_named_works_and_is_never_stale(self, cli, more):
        write(".annolint.yaml", f"rules: {{knp-review/reading: error}}\n{more}")
        cli("reference", "done", "--output", "done.ref")
        result = cli("check", "day.knp", "--format", "json")
        assert (result.status, result.findings) == (1, [READING])
        finished(12, "しじょう")
        cli("reference", "done", "--output", "done.ref")
        assert cli("check", "day.knp").status == 0

    def test_shards_together_find_what_one_run_does(self, cli):
        shards = [findings(cli, "check", "--select", READING[2], "--shard", f"{n}/3") for n in (1, 2, 3)]
        assert [found for shard in shards for found in shard] == [READING]

    @pytest.mark.parametrize("more", ["", "reference: done", "reference: done.ref"])
    def test_since_and_the_baseline_hide_an_old_finding(self, cli, more):
        write(".annolint.yaml", f"rules: {{knp-review/reading: error}}\n{more}")
        git("init", "-q")
        commit()
        cli("reference", "done", "--output", "done.ref")
        cli("baseline", "--output", "base.json")
        write("new.knp", document("new", "しば"))
        for flags in (["--since", "HEAD"], ["--baseline", "base.json"]):
            assert findings(cli, "check", *flags) == [("new.knp", 4, READING[2])]

    def test_the_library(self):
        assert [found.rule for found in validator.check_paths(["."], select=[READING[2]])] == [READING[2]]

    def test_one_file_alone_does_not_pass_in_silence(self, cli):
        assert "too little data" in cli("check", "day.knp", "--select", READING[2]).err

    @pytest.mark.parametrize(("name", "told"), [("knp-review", "`annolint review`"), ("knp-review/head", "--draft")])
    def test_a_choice_that_would_do_nothing_is_refused(self, cli, name, told):
        result = cli("check", "--select", name)
        assert result.status == 2 and told in result.err


def test_a_set_of_the_same_name_takes_the_place_of_the_built_in_one(cli):
    rules = write("mine.yaml", HOUSE.replace("set: house", "set: knp-review"))
    assert messages(cli("review", "--rules", rules, "--format", "json")) == ["市場 しじょう 1 いちば 12"]


@pytest.mark.parametrize("rule", builtin_sets("knp", True)[0].rules, ids=lambda rule: rule.id)
def test_the_examples_are_well_formed_so_no_rule_repeats_one_of_check(rule):
    texts = {text for example in rule.examples for text in (example.text, *example.reference)}
    assert {found.rule for text in texts for found in validator.check_text(text, "knp")} == set()


def test_html_sets_the_two_analyses_side_by_side(cli, open_file):  # noqa: F811
    write("day.knp", document("day", "しじょう<b>", "しじょう<b>"))
    write("label.knp", WRONG_LABEL)
    cli("review", "--output", "review.html")
    tab = open_file("review.html")
    assert tab.locator("article").count() == 2 and tab.locator(".places li").count() == 1
    here, usual = (tab.locator(f"article:first-child .{side}") for side in ("here", "usual"))
    assert (here.locator("pre mark").inner_text(), usual.locator("pre mark").inner_text()) == ("しじょう<b>", "いちば")
    left, right = here.bounding_box(), usual.bounding_box()
    assert left["y"] == right["y"] and left["x"] + left["width"] < right["x"]
    tab.locator("#layers .choice", has_text="Dependency").click()
    assert tab.locator("article code").first.inner_text() == "knp-review/coordinator-label"
    assert tab.locator("article").count() == 1
