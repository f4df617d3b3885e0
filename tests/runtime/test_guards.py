"""Untrusted rules must obey docs/limits.md. Rules that could hang run in real processes with a CPU time limit."""

import json
import os
import signal
import subprocess
import sys
import threading
import time
import unicodedata

import pytest
from hypothesis import given
from hypothesis import strategies as st

import validator
from tests.engine.test_limits import living_processes, wait_until
from tests.helpers import ANNOLINT, check, sentence, write
from validator.language.signatures import FUNCTIONS, METHODS
from validator.runtime import guards, metered, xpath
from validator.runtime.functions import NAMESPACE
from validator.runtime.guards import Meter, RuleLimitExceeded
from validator.runtime.patterns import Pattern

resource = pytest.importorskip("resource", reason="needs a Unix system")

TEXT = sentence("a-1")
SLOW_XPATH = "//*[count(//*[count(//*[count(//*)])])]"


def rule_set(format="knp", options=None, **rule):
    rule = {"id": "r", "message": "m", **({"given": "sentence"} if format == "knp" else {}), **rule}
    return write("rules/r.yaml", json.dumps({"set": "x", "format": format, "options": options or {}, "rules": [rule]}))


def capped(*words, memory=2 << 30):
    def cap():
        resource.setrlimit(resource.RLIMIT_AS, (memory, memory))
        resource.setrlimit(resource.RLIMIT_CPU, (20, 20))

    done = subprocess.run([*ANNOLINT, *map(str, words)], preexec_fn=cap, capture_output=True, encoding="utf-8")
    assert "Traceback" not in done.stderr
    return done.returncode, done.stdout + done.stderr


def repeated(char, count):
    return f'pad("", {count}).replace("0", "{char}")'


ONE_HASH = "[n * 2305843009213693951 for n in range(150000)]"
LONG_CALLS = {
    "strip": ({"assert": f'pad("", 3000000).strip({repeated("あ", 2000000)} + "0") == "x"'}, None),
    "rfind": ({"assert": 'pad("", 4000000).rfind("01" + pad("", 90000)) > 0'}, None),
    "rpartition": ({"assert": 'pad("", 3000000).rpartition("01" + pad("", 90000))[0]'}, None),
    "in": ({"assert": 'pad("", 1000000) + "10" in pad("", 1001999)'}, "too long a text"),
    "nfd": ({"assert": f"nfd({repeated(chr(0x301), 300000)} + {repeated(chr(0x316), 300000)})"}, "combining"),
    "nfkc": ({"assert": f"nfkc({repeated('ﷺ', 4000000)})"}, "too"),
    "punycode": ({"assert": f'encodable({repeated("あ", 999999)}, "punycode")'}, "too long"),
    "distinct": ({"assert": f"distinct({ONE_HASH})"}, "takes too long"),
    "commonest": ({"assert": f"commonest({ONE_HASH})"}, "takes too long"),
    "nearest": ({"assert": 'nearest(pad(12, 99), [pad(n, 99) for n in range(40000)]) == ""'}, "takes too long"),
    "did_you_mean": ({"assert": 'did_you_mean(pad("ab", 99), [pad(n, 99) for n in range(40000)])'}, "takes too long"),
    "misspelling_of": ({"assert": 'misspelling_of(pad("", 99999), [str(n) for n in range(400000)])'}, "takes too long"),
    "enumerate": ({"assert": 'enumerate(pad("", 9000000))'}, "too large"),
    "pattern": ({"assert": 'matches("a", pad("", 9000000))'}, "too long"),
    "sums": ({"let": {"a": "range(3000000)"}, "assert": " or ".join(["sum(a) < 0"] * 600)}, "takes too long"),
    "comparisons": ({"let": {"a": "range(3000000)"}, "assert": " or ".join(["-1 in a"] * 900)}, "takes too long"),
    "edits": ({"assert": "false", "fix": {"each": "range(99999)", "replace": "x" * 99999 + "{item}"}}, "too large"),
    "schema": (
        {
            "of": '{"a": pad("", 60) + "x"}',
            "schema": '{"properties": {"a": {"$schema": "http://json-schema.org/draft-07/schema#",'
            ' "pattern": "^(0|00)+$"}}}',
        },
        "takes too long",
    ),
}


@pytest.mark.parametrize("case", LONG_CALLS)
def test_no_single_call_exceeds_the_time_limit(case):
    rule, reason = LONG_CALLS[case]
    write(".annolint.yaml", "limits: {rule_seconds: 1}")
    status, said = capped("check", write("a.knp", TEXT), "--rules", rule_set(**rule))
    assert (status, reason in said) == (2, True) if reason else status == 1 or "takes too long" in said


def test_numbers_in_a_list_count_towards_the_size_limit(monkeypatch):
    monkeypatch.setattr(guards, "MAX_VALUE_SIZE", 10_000)
    path = rule_set(let={"a": "range(200)"}, **{"assert": "[0 for b in a for c in a]"})
    assert "too large" in validator.check_text(TEXT, rules=[path]).problems[0].describe()


WORDS = st.text("abc", max_size=12)
BOUNDS = st.lists(st.integers(-15, 15), max_size=2)


@given(WORDS, st.text("abc", min_size=1, max_size=3), BOUNDS)
def test_the_metered_methods_give_what_python_does(text, part, bounds):
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(metered, "_QUICK_STEPS", 0)
        for name in ("rpartition", "strip", "lstrip", "rstrip", "split", "partition", "count"):
            assert metered.TEXT_METHODS[name](Meter(9), text, part) == getattr(text, name)(part)
        assert metered.TEXT_METHODS["rfind"](Meter(9), text, part, *bounds) == text.rfind(part, *bounds)


@given(st.text("かｶﾞﾟ\u3099\u0301\u0316e\u1100\u1161\u11a8\uac00\u3131\u314f\u0b47\u0b3e\u0f73㍻", max_size=40))
def test_normalising_in_pieces_changes_nothing(text):
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(metered, "NORMALISE_CHUNK", 41)
        for form in ("NFD", "NFKC"):
            whole = "あ" * 30 + text + "あ" * 30
            assert metered.FUNCTIONS[form.lower()](Meter(9), whole) == unicodedata.normalize(form, whole)


@given(WORDS, st.lists(WORDS))
def test_searching_in_batches_finds_the_same_nearest_name(word, names):
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(metered, "_BATCH_SIZE", 2)
        for name in ("nearest", "misspelling_of"):
            assert metered.FUNCTIONS[name](Meter(9), word, names) == NAMESPACE[f"f_{name}"](word, names)


def test_every_function_is_metered_or_known_to_take_one_pass():
    one_pass = """len any all sum min max abs first last reversed range str int float bool pad hiragana katakana
        subsequence is_date has_rule_set namespaces asked_for startswith endswith removeprefix removesuffix lower upper
        casefold isascii isalnum isalpha isdigit isspace"""
    timed_matches = "matches search groups find_all substitute"
    unmetered = {*FUNCTIONS, *METHODS["text"]} - {*metered.FUNCTIONS, *metered.TEXT_METHODS}
    assert unmetered == {*one_pass.split(), *timed_matches.split()}


def test_time_counts_only_while_the_process_runs(monkeypatch):
    meter = Meter(1)
    an_hour_later = time.monotonic() + 3600
    monkeypatch.setattr(guards, "monotonic", lambda: an_hour_later)
    assert meter.call(list(meter.each([meter.value("a")]))) == ["a"]
    meter.stop("check")
    monkeypatch.setattr(guards, "monotonic", lambda: an_hour_later + 2)
    monkeypatch.setattr(guards, "_cpu_time", lambda: time.thread_time() + 2)
    with pytest.raises(RuleLimitExceeded):
        meter.call(None)


def test_a_match_that_a_pause_cut_short_is_tried_again():
    class TimedByTheWall:
        answers = iter([TimeoutError(), "found"])

        def search(self, text, timeout):
            if isinstance(answer := next(self.answers), Exception):
                raise answer
            return answer

    pattern = Pattern("a", 2)
    pattern._compiled = TimedByTheWall()
    assert pattern.search("a") == "found"


def test_a_check_that_is_slow_on_node_after_node_is_stopped_in_that_file_only(monkeypatch):
    monkeypatch.setattr(guards, "_SLOW_SECONDS", 0)
    monkeypatch.setattr(Meter, "spent", lambda meter: 1.5)
    path = rule_set(**{"assert": "true"})
    for name in "abc":
        write(f"few/{name}.knp", "".join(sentence(f"{name}-{n}") for n in range(10)))
    assert validator.check_paths("few", rules=[path]).problems == []
    many = "".join(sentence(f"a-{n}") for n in range(20))
    assert "takes too long" in validator.check_text(many, rules=[path]).problems[0].describe()


def test_an_example_cannot_raise_a_limit():
    example = {"text": TEXT, "limits": {"rule_seconds": 99999}}
    path = rule_set(examples={"invalid": example}, **{"assert": 'matches(pad("", 60) + "x", "(0|00|000)+")'})
    status, said = capped("test", path)
    assert status == 1 and "rule_seconds is 2" in said


@pytest.mark.parametrize("kind", ["path", "paths"])
@pytest.mark.parametrize("spelling", ["{}", "../../../../../../../../../..{}", "a/../../x/..{}"])
def test_an_example_cannot_ask_whether_an_outside_path_exists(cli, kind, spelling):
    answers = []
    for target in (write("there.txt", "").absolute(), os.path.abspath("absent.txt")):
        name = spelling.format(target)
        example = {"text": TEXT, "options": {"p": name if kind == "path" else {"extend": [name]}}}
        options = {"p": {"default": "" if kind == "path" else [], "type": kind}}
        result = cli("test", rule_set(options=options, examples={"valid": example}, **{"assert": "options.p"}))
        answers.append((result.status, result.out, result.err))
    assert answers[0] == answers[1] and answers[0][0] == 2


@pytest.mark.parametrize("name", ["../{}/../rules/t.yaml", "../{}/t.yaml", "../{}.txt"])
def test_a_table_cannot_reveal_whether_an_outside_path_exists(cli, name):
    for path in ("rules/t.yaml", "there/t.yaml", "there.txt"):
        write(path, "[a]")
    answers = set()
    for word in ("there", "absent"):
        path = rule_set(options={"t": {"file": name.format(word)}}, **{"assert": "true"})
        result = cli("rules", "--rules", path)
        answers.add((result.status, result.err.replace(word, "")))
    assert len(answers) == 1


@pytest.mark.parametrize("target", ["../outside.txt", "talk.sdb"])
def test_a_table_cannot_escape_through_a_link(cli, target):
    write("outside.txt", "a")
    write("rules/talk.sdb", "a")
    os.symlink(target, "rules/t.txt")
    assert cli("rules", "--rules", rule_set(options={"t": {"file": "t.txt"}}, **{"assert": "true"})).status == 2


@pytest.mark.parametrize(
    "setting",
    [
        {"path": ".."},
        {"path": "a\0"},
        {"path": "NUL.knp"},
        {"companions": {".git": ""}},
        {"companions": {"HEAD": ""}},
        {"encoding": "punycode"},
    ],
    ids=str,
)
def test_an_example_writes_only_plain_files(cli, setting):
    result = cli("test", rule_set(examples={"valid": {"text": TEXT, **setting}}, **{"assert": "true"}))
    assert result.status == 2 and "r.yaml:1:" in result.err


def test_an_example_writes_nothing_outside_its_folder(cli, tmp_path):
    target = str(tmp_path / "escaped.knp")
    example = {"text": TEXT, "path": "../" * 12 + target, "companions": {target + ".txt": ""}}
    assert cli("test", rule_set(examples={"valid": example}, **{"assert": "true"})).status == 0
    assert os.listdir(tmp_path) == ["rules"]


def copies(count):
    return f"concat({', '.join(['/'] * count)})"


@pytest.mark.parametrize(
    "test",
    [
        f"string-length({copies(10)})",
        f"-concat (/, /, {copies(3)})",
        "translate(string(/), '', " * 60 + "''" + ")" * 60,
    ],
    ids=["wide", "nested", "deep"],
)
def test_xpath_obeys_the_size_bound(test):
    path = rule_set("gda", xpath={"select": "/gda", "assert": test})
    report = validator.check_text(f"<gda><su>{'a' * 3_000_000}。</su></gda>", "gda", rules=[path])
    assert "too large" in report.problems[0].describe()


def test_counting_what_concat_builds_changes_no_result():
    test = (
        """concat(@id, ',)', substring(., 1, 1), concat("concat(", count(n[concat(., 1) = '雨1']))) = 'a,)雨concat(1'"""
    )
    text = '<gda><su id="a"><n>雨</n>だ。</su><su id="b"><n>雨</n>か。</su></gda>'
    found = check(text, "gda", rules=[rule_set("gda", xpath={"select": "//su", "assert": test})], select=["x"])
    assert [one.column for one in found] == [text.index('<su id="b"') + 1]


def test_an_xpath_that_runs_away_on_any_document_is_refused_when_it_is_loaded():
    path = rule_set("gda", xpath={"select": "(/|/*)[" * 40 + "1 = 2" + "]" * 40})
    status, said = capped("rules", "--rules", path)
    assert status == 2 and "takes too long" in said


@pytest.mark.skipif(not os.path.isdir("/proc"), reason="needs /proc")
def test_a_stopped_xpath_is_gone_and_the_next_one_runs():
    text = "<gda>" + "<su>雨だ。</su>" * 2000 + "</gda>"
    config = write("c.yaml", "limits: {rule_seconds: 1}")
    quick = write("quick.yaml", "set: y\nformat: gda\nrules: [{id: r, message: m, xpath: {select: /gda}}]")
    assert len(check(text, "gda", rules=[quick], select=["y"])) == 1
    worker = xpath._workers[os.getpid()].process
    report = validator.check_text(
        text, "gda", config=config, rules=[rule_set("gda", xpath={"select": SLOW_XPATH}), quick]
    )
    assert "takes too long" in report.problems[0].describe() and worker.poll() is not None
    assert [found.rule for found in report] == ["y/r"]


@pytest.mark.skipif(not os.path.isdir("/proc"), reason="needs /proc")
def test_an_xpath_ends_with_the_run():
    write("a.gda", "<gda>" + "<su>雨だ。</su>" * 2000 + "</gda>")
    write(".annolint.yaml", "limits: {rule_seconds: 999}")
    words = ["check", "--rules", rule_set("gda", xpath={"select": SLOW_XPATH})]
    with subprocess.Popen([*ANNOLINT, *words], start_new_session=True) as process:
        wait_until(lambda: len(living_processes(process.pid)) > 1)
        process.send_signal(signal.SIGKILL)
    wait_until(lambda: not living_processes(process.pid))


def test_xpath_runs_nothing_from_the_current_folder():
    for name in ("lxml/__init__.py", "queue.py", "sitecustomize.py"):
        write(name, "open('ran', 'w')")
    script = "import sys; from validator.cli import main; sys.exit(main(sys.argv[1:]))"
    words = ["check", write("a.gda", "<gda/>"), "--rules", rule_set("gda", xpath={"select": "/gda"})]
    assert subprocess.run([sys.executable, "-P", "-c", script, *words], capture_output=True).returncode == 1
    assert not os.path.exists("ran")


def test_xpath_gives_the_same_in_worker_processes():
    for number in range(8):
        write(f"{number}.gda", "<gda>" + "<su>雨だ。</su>" * 8000 + "<q>雨</q>" * number + "</gda>")
    words = ["check", "--rules", rule_set("gda", xpath={"select": "//q"}), "--select", "x", "--no-cache", "--jobs"]
    alone, shared = capped(*words, 1), capped(*words, 2)
    assert alone == shared and "28 errors" in alone[1]


@pytest.mark.parametrize("name", ["a.gda", "a.knp"])
def test_running_out_of_memory_is_named(name):
    keys = {"unique": 'pad(sentence.line, 4000000) + "a"'}
    assert capped("rules", "--rules", rule_set(**keys))[0] == 0
    text = "<gda>" + "<su>雨</su>" * 3_000_000 + "</gda>" if name == "a.gda" else TEXT * 300
    status, said = capped("check", write(name, text), "--rules", rule_set(**keys), "--jobs", 1, memory=250 << 20)
    assert status == 2 and "ran out of memory" in said


def test_a_run_with_no_room_for_threads_goes_on_in_one_process(monkeypatch):
    def refuse(thread):
        raise RuntimeError("can't start new thread")

    for number in range(8):
        write(f"{number}.knp", "".join(sentence(f"d{number}-{n}") for n in range(3000)))
    monkeypatch.setattr(threading.Thread, "start", refuse)
    report = validator.check_paths(".", jobs=2)
    assert (report.files, report.problems) == (8, [])
