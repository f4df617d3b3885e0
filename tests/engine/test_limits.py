"""Huge or hostile input, and runs that are cut short. Each is a real process under a cap on memory and CPU time."""

import gzip
import json
import os
import signal
import subprocess
import sys
import time
from pathlib import Path

import pytest

from tests.helpers import ANNOLINT, noun, rel, sample_text, sentence, write

resource = pytest.importorskip("resource", reason="needs a Unix system")

DIGITS = "9" * 5000


def cap():
    resource.setrlimit(resource.RLIMIT_AS, (1 << 30, 1 << 30))
    resource.setrlimit(resource.RLIMIT_CPU, (60, 60))


def capped(name, content, *flags):
    if sys.platform != "linux":
        pytest.skip("only Linux enforces a cap on memory")
    write(name, content)
    done = subprocess.run(
        [*ANNOLINT, "check", name, "--format", "json", "--jobs", "1", *flags], preexec_fn=cap, capture_output=True
    )
    assert b"Traceback" not in done.stderr
    return done.returncode, json.loads(done.stdout)


def laughs(use):
    entities = "".join(f'<!ENTITY e{n + 1} "{f"&e{n};" * 10}">' for n in range(12))
    return f'<!DOCTYPE gda [<!ENTITY e0 "ha">{entities}{use}'


PAST_A_LIMIT = {
    "long-line": ("a.knp", lambda: "# S-ID:1\n* -1D\n+ -1D\n" + "雨" * 1_100_000, "line_length"),
    "endless-line": ("a.cabocha", lambda: "a" * 20_000_000, "line_length"),
    "long-sentence": ("a.knp", lambda: "# S-ID:1\n* -1D\n+ -1D\n" + f"{noun('雨')}\n" * 100_001, "sentence_lines"),
    "blank-lines": ("a.knp", lambda: "\n" * 2_000_000, "bad_lines"),
    "gzip-bomb": ("a.knp.gz", lambda: gzip.compress(b"EOS\n" * 25_000_000), "gzip_ratio"),
    "gzip-bomb-xml": ("a.gda", lambda: gzip.compress(b" " * 100_000_000), "gzip_ratio"),
    "deep-xml": ("a.gda", lambda: "<gda>" + "<q>" * 500_000, "xml_depth"),
    "laughs": ("a.gda", lambda: laughs("]><gda>&e12;</gda>"), "entity_expansion"),
    "laughs-in-default": ("a.gda", lambda: laughs('<!ATTLIST gda a CDATA "&e12;">]><gda/>'), "entity_expansion"),
    "wide-entity": (
        "a.gda",
        lambda: f'<!DOCTYPE gda [<!ENTITY e "{"a" * 50_000}">]><gda>{"&e;" * 50_000}</gda>',
        "entity_expansion",
    ),
    "entity-chain": (
        "a.gda",
        lambda: (
            "<!DOCTYPE gda [" + "".join(f'<!ENTITY e{n} "&e{n + 1};">' for n in range(50_000)) + "]><gda>&e0;</gda>"
        ),
        "entity_expansion",
    ),
}


@pytest.mark.parametrize("case", PAST_A_LIMIT)
def test_past_a_limit(case):
    name, make, limit = PAST_A_LIMIT[case]
    status, report = capped(name, make())
    (found,) = report["diagnostics"]
    assert (status, found["rule"]) == (1, "file/limit")
    assert limit in found["message"]


def test_a_limit_can_be_raised():
    text = "<gda>" + "<q>" * 3000 + "雨" + "</q>" * 3000 + "</gda>"
    write(".annolint.yaml", "limits: {xml_depth: 5000}")
    assert capped("a.gda", text)[0] == 0


LONG = sentence("a-1", *(f"語{n}" for n in range(5000)), rels=rel("語7", "a-1", 8))
BELOW_THE_LIMITS = {
    "5000-phrases": ("a.knp", LONG, ["knp/rel-target"]),
    "long-cycle": ("a.knp", LONG.replace("+ 4999D", "+ 0D").replace('id="8"', 'id="7"'), ["knp/dep-cycle"]),
    "huge-head": ("a.knp", sentence("a").replace("+ -1D", f"+ {DIGITS}D"), ["knp/head-range"]),
    "huge-id": ("a.knp", sentence("a", rels=rel("雨", "a", DIGITS)), ["knp/rel-id"]),
    "huge-pos-number": ("a.knp", sentence("a").replace("名詞 6", f"名詞 {DIGITS}"), ["knp/morpheme-fields"]),
    "open-tags": ("a.knp", sentence("a", rels="<rel " * 100_000), ["knp/feature-syntax"]),
    "spaces": ("a.knp", sentence("a", rels="<a" + "> " * 100_000 + "b"), ["knp/feature-syntax"]),
    "huge-offset": ("a.cabocha", f"* 0 -1D\n雨\t名詞\n#! SEGMENT_S A 0 {DIGITS}\nEOS\n", ["cabocha/segment-range"]),
    "quotes": (
        "a.cabocha",
        "#! DOC 1\n#! ATTR a " + '" ' * 200_000 + "x\n* 0 -1D\n雨\t名詞\nEOS\n",
        ["cabocha/attr-syntax"],
    ),
    "huge-value": (
        "a.gda",
        f'<gda><date value="{DIGITS}">日</date><num value="{DIGITS}">数</num></gda>',
        ["gda/date-value"],
    ),
    "long-dep-cycle": (
        "a.gda",
        "<gda>" + "".join(f'<n id="n{n}" dep="n{(n + 1) % 20_000}">語</n>' for n in range(20_000)) + "</gda>",
        ["gda/dep-cycle"],
    ),
    "huge-time": ("S01F0001.sdb", sample_text("csj").replace("-004", f"-{DIGITS}"), ["csj/transcript-info"]),
}


@pytest.mark.parametrize("case", BELOW_THE_LIMITS)
def test_below_the_limits(case):
    name, text, rules = BELOW_THE_LIMITS[case]
    assert [found["rule"] for found in capped(name, text)[1]["diagnostics"]] == rules


def test_a_runaway_xpath_is_stopped():
    write(".annolint.yaml", "limits: {rule_seconds: 1}\nrule_sets: [x.yaml]")
    write(
        "x.yaml",
        "set: x\nformat: gda\nrules: [{id: r, message: m, xpath: {select: '//*[count(//*[count(//*[count(//*)])])]'}}]",
    )
    status, report = capped("a.gda", "<gda>" + "<su>雨</su>" * 2000 + "</gda>")
    assert status == 2 and "x/r failed" in report["problems"][0]


@pytest.fixture
def corpus(victim):
    # Results are cached by content, so each test has its own sentence ids. Otherwise it would start no workers.
    for number in range(60):
        text = "".join(sentence(f"{victim}{number}-{n}", "猫", "魚") for n in range(1500))
        write(f"knp/{number}.knp", text.replace("* -1D", "* -1P", 1))


def start(*flags):
    return subprocess.Popen(
        [*ANNOLINT, "check", "--jobs", "2", *flags],
        stdout=subprocess.PIPE,
        stderr=subprocess.PIPE,
        start_new_session=True,
    )


def living_processes(group):
    found = []
    for path in Path("/proc").glob("[0-9]*/stat"):
        try:
            state, _, process_group = path.read_text().rpartition(")")[2].split()[:3]
        except OSError:
            continue
        found += [int(path.parent.name)] * (int(process_group) == group and state != "Z")
    return found


def is_at_work(pid):
    """It has had three clock ticks of processor time, and so is past its start."""
    return int(Path(f"/proc/{pid}/stat").read_text().rpartition(")")[2].split()[11]) >= 3


def wait_until(condition):
    for _ in range(3000):
        if result := condition():
            return result
        time.sleep(0.01)
    raise AssertionError("it never happened")


@pytest.mark.skipif(not os.path.isdir("/proc"), reason="needs /proc")
@pytest.mark.parametrize(
    ("victim", "number", "status"),
    [("group", signal.SIGINT, 130), ("parent", signal.SIGKILL, -9), ("worker", signal.SIGKILL, 2)],
)
def test_a_run_cut_short_leaves_no_process_and_no_bad_cache(corpus, cli, victim, number, status):
    with start() as process:
        workers = wait_until(lambda: [pid for pid in living_processes(process.pid) if pid != process.pid][1:])
        wait_until(lambda: all(map(is_at_work, living_processes(process.pid))))
        os.kill({"group": -process.pid, "parent": process.pid, "worker": workers[0]}[victim], number)
        try:
            _, errors = process.communicate(timeout=60)
        finally:
            process.kill()  # a run that hangs must fail this test, and not hold up the suite
    assert process.returncode == status and b"Traceback" not in errors
    assert (b"a worker process died" in errors) == (victim == "worker")
    wait_until(lambda: not living_processes(process.pid))
    assert "0 errors and 60 warnings in 60 files" in cli("check").out


def test_a_closed_pipe_is_quiet_and_keeps_the_status():
    write("a.knp", sentence("a") * 900)
    with start() as process:
        process.stdout.close()
        assert (process.stderr.read(), process.wait()) == (b"", 1)


def test_two_fixing_runs_at_once(cli):
    for number in range(200):
        write(f"{number}.knp", sentence(number).replace("* -1D", "* -1P"))
    for process in [start("--fix"), start("--fix")]:
        assert b"Traceback" not in process.communicate(timeout=120)[1]
    assert {path.name: path.read_text(encoding="utf-8") for path in Path().iterdir()} == {
        f"{n}.knp": sentence(n) for n in range(200)
    }
    assert cli("check", "--strict").status == 0
