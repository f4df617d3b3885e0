"""Where a report goes, what it may not replace, and streams that are closed."""

import gzip
import json
import os
import subprocess
from pathlib import Path

import pytest

from tests.helpers import ANNOLINT, EXAMPLES, ROOT, SAMPLES, sentence, write
from validator import reports

GDA = "<gda><su>雨だ</su>。</gda>\n"


@pytest.mark.parametrize(
    ("name", "start"),
    [
        ("結果.html", "<!DOCTYPE html>"),
        ("R.HTM", "<!DOCTYPE html>"),
        ("r.json", '{\n "version": 1'),
        ("r.sarif", '{\n "$schema"'),
        ("r.sarif.json", '{\n "$schema"'),
        ("r.rdjson", '{\n "source"'),
        ("r.xml", "<?xml"),
        ("r.txt", "error["),
        ("html", "error["),
    ],
)
def test_the_extension_chooses_the_format_unless_one_is_given(cli, name, start):
    cli("check", SAMPLES["knp"], "--output", name)
    assert Path(name).read_text(encoding="utf-8").startswith(start)
    cli("check", SAMPLES["knp"], "--output", name, "--format", "text")
    assert Path(name).read_text(encoding="utf-8").startswith("error[")


def test_a_page_that_the_extension_chose_has_its_drawings(cli):
    cli("check", SAMPLES["knp"], "--output", "a.html")
    cli("check", SAMPLES["knp"], "--output", "b.html", "--format", "html")
    assert Path("a.html").read_bytes() == Path("b.html").read_bytes()


PRECIOUS = {
    "elsewhere/a.xml": GDA,
    "elsewhere/a.html": f"<html><body>{GDA}</body></html>".encode("utf-16"),
    "elsewhere/a.xml.gz": gzip.compress(GDA.encode()),
    "elsewhere/rootless.xml": "<su>雨だ。</su>\n",
    "elsewhere/pointer.xml": "version https://git-lfs.github.com/spec/v1\n",
    "counts": "a reference",
    "elsewhere/no-extension": sentence("b-1"),
    "elsewhere/a.KNP": "",
    "elsewhere/damaged.dat": "only its name says that it is included",
    "named.txt": "only the command line says that it is data",
    ".annolint.yaml": (
        "include: ['*.dat']\nrule_sets: [house.rules]\nbaseline: known\nreference: counts\nextends: [base.conf]"
    ),
    "base.conf": "strict: false",
    "house.rules": (EXAMPLES / "rules" / "house.yaml").read_bytes(),
    "known": '{"version": 1, "entries": []}',
    "elsewhere/baseline.json": '{"version": 1, "entries": []}',
    "elsewhere/rules.yaml": "set: other",
}


@pytest.mark.parametrize("name", [*PRECIOUS, "link.txt"])
def test_a_report_never_replaces_the_users_data(cli, name):
    for path, content in PRECIOUS.items():
        write(path, content)
    os.symlink("elsewhere/damaged.dat", "link.txt")
    before = Path(name).read_bytes()
    for flags in (["--output", name], ["--report", f"json={name}"]):
        result = cli("check", "named.txt", *flags)
        assert (result.status, Path(name).read_bytes()) == (2, before)
        assert "must not replace" in result.err


@pytest.mark.parametrize("name", reports.NAMES)
def test_a_report_replaces_an_earlier_one_that_quotes_the_corpus(cli, name):
    write("a.gda", GDA)
    for sample in SAMPLES.values():
        write(sample.name, sample.read_bytes())
    output = {"html": "r.html", "junit": "r.xml"}.get(name, "r.txt")
    assert [cli("check", "--format", name, "--output", output).status for _ in range(2)] == [1, 1]


@pytest.mark.skipif(not os.path.exists("/dev/stdout"), reason="no /dev/stdout")
@pytest.mark.parametrize(
    ("output", "redirect"), [("/dev/stdout", ">>log"), ("/dev/stderr", "2>>log"), ("/dev/fd/3", "3>>log")]
)
def test_a_stream_is_added_to(output, redirect):
    write("a.knp", sentence("a-1"))
    log = write("log", "earlier\n")
    subprocess.run(["sh", "-c", f'"$@" {redirect}', "-", *ANNOLINT, "check", "--format", "json", "--output", output])
    earlier, _, report = log.read_text(encoding="utf-8").partition("\n")
    assert (earlier, json.loads(report)["summary"]["files"]) == ("earlier", 1)


@pytest.mark.skipif(not os.path.exists("/dev/full"), reason="no /dev/full")
@pytest.mark.parametrize("redirect", ["2>&-", ">&-", "<&- >&- 2>&-", "2>/dev/full"])
def test_closed_streams_do_not_change_the_exit_status(redirect):
    write(".annolint.yaml", "baseline: not-yet.json")  # a note for standard error
    write("a.knp", sentence("a-1"))
    command = ["sh", "-c", f'"$@" {redirect}', "-", *ANNOLINT, "check"]
    statuses = [subprocess.run([*command, path]).returncode for path in ("a.knp", SAMPLES["knp"], "missing.knp")]
    assert statuses == [0, 1, 2]


@pytest.mark.parametrize("module", ["typing", "argparse", "validator.diagnostic", "validator.engine"])
def test_ctrl_c_during_start_up_shows_no_traceback(module):
    script = f"""
import sys
class Interrupter:
    def find_spec(self, name, *rest):
        if name == {module!r}:
            raise KeyboardInterrupt
sys.modules.pop({module!r}, None)
sys.meta_path.insert(0, Interrupter())
from validator.cli import main
sys.exit(main())
"""
    done = subprocess.run([ANNOLINT[0], "-c", script, "check"], capture_output=True, text=True)
    assert (done.returncode, "Traceback" in done.stderr) == (130, False)


@pytest.mark.parametrize("name", [".annolint-accepted.txt", "lab/accepted.txt", "lab/unnamed.ref"])
@pytest.mark.parametrize("command", ["check", "review"])
def test_a_report_spares_the_accepted_file_and_any_reference(cli, name, command):
    stored = ROOT / "tests" / "released" / "0.2.0"
    source = stored / ".annolint-accepted.txt" if name.endswith(".txt") else next(stored.rglob("*.ref"))
    write("a.knp", sentence("a-1"))
    path = write(name, source.read_bytes())
    assert (cli(command, "a.knp", "--output", name).status, path.read_bytes()) == (2, source.read_bytes())
    assert cli("reference", "a.knp", "--output", name).status == (0 if name.endswith(".ref") else 2)
