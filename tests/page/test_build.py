"""`annolint page`: the runtime, and the file that it writes."""

import hashlib
import json
import re
import shutil
import subprocess
import sys
import tomllib
import venv
from pathlib import Path

import pytest

from tests.browser import drop, settled
from tests.helpers import EXAMPLES, ROOT, SAMPLES, write
from validator.page import downloads, phrases
from validator.page.downloads import Pin
from validator.reports import html_report

PIN = Pin("pyodide-1.0.tgz", hashlib.sha256(b"right").hexdigest())
posix = pytest.mark.skipif(sys.platform == "win32", reason="the stand-in for npm is a shell script")


@pytest.fixture
def npm(tmp_path, monkeypatch):
    """Pins one file, and puts a script in the place of npm."""
    monkeypatch.setattr(downloads, "pins", lambda: [PIN])
    monkeypatch.setenv("ANNOLINT_CACHE_DIR", str(tmp_path / "cache"))
    monkeypatch.setenv("PATH", str(tmp_path / "bin"))
    return lambda script: write("bin/npm", f"#!/bin/sh\n{script}\n").chmod(0o755)


def test_a_missing_client_is_named_with_what_to_do(cli, npm):
    result = cli("page")
    assert (result.status, "Install Node.js" in result.err, "--runtime" in result.err) == (2, True, True)
    assert not Path("check.html").exists()


@posix
@pytest.mark.parametrize(
    ("script", "words"),
    [(f"printf wrong > {PIN.file}", "pinned SHA-256"), ("echo 'npm error no network' >&2; exit 1", "no network")],
)
def test_a_failed_or_altered_download_is_not_kept(cli, npm, script, words):
    npm(script)
    result = cli("page")
    assert (result.status, words in result.err) == (2, True)
    assert not (downloads.cached_folder() / PIN.file).exists()


@posix
def test_the_runtime_is_fetched_once_and_again_if_damaged(npm):
    npm(f"printf right > {PIN.file}")
    folder, fetches = downloads.cached_folder(), []
    for damage in (False, False, True):
        if damage:
            write(folder / PIN.file, "damaged")
        downloads.fetch(folder, fetches.append)
        assert downloads.read(folder) == {PIN: b"right"}
    assert len(fetches) == 2


def test_a_runtime_folder_is_checked_and_nothing_is_fetched(cli, npm):
    assert "`npm pack --ignore-scripts --loglevel=error pyodide@1.0`" in cli("page", "--runtime", "offline").err
    write(f"offline/{PIN.file}", "wrong")
    result = cli("page", "--runtime", "offline")
    assert (result.status, "SHA-256 differs" in result.err) == (2, True)


def test_every_dependency_is_pinned_or_known_to_be_absent():
    required = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]["dependencies"]
    names = {re.match(r"[\w-]+", line)[0].lower().replace("-", "_") for line in required}
    assert names - {pin.release[0] for pin in downloads.pins()} == {"lxml", "regex"}


def test_the_page_replaces_no_data_and_refuses_a_damaged_baseline(cli, npm):
    assert "must not replace" in cli("page", "--output", write("a.knp", "x")).err
    write(".annolint.yaml", "baseline: b.json")
    write("b.json", "{")
    assert "b.json:1" in cli("page").err


def test_a_reference_that_cannot_be_used_is_refused(cli, npm):
    assert "name a reference" in cli("page", "--reference").err
    assert "gone.ref: no such file" in cli("page", "--reference", "gone.ref").err
    assert "bad.ref: " in cli("page", "--reference", write("bad.ref", "x")).err


def test_the_page_and_the_report_share_no_name():
    assert phrases.WORDS.keys().isdisjoint(html_report.words("en"))
    own = [path for path in (ROOT / "validator" / "page" / "assets").glob("*.js") if path.name != "worker.js"]
    script = html_report.asset(*html_report.LIST_SCRIPTS) + "".join(path.read_text(encoding="utf-8") for path in own)
    functions = re.findall(r"(?m)^(?:async )?function (\w+)", script)
    assert len(functions) == len(set(functions)) > 20


def test_the_build_needs_no_client_names_its_gaps_and_leaves_the_check_as_it_was(cli, runtime, monkeypatch, tmp_path):
    shutil.copy(EXAMPLES / "rules" / "xpath.yaml", ".")
    shutil.copy(SAMPLES["gda"], ".")
    write(".annolint.yaml", "rule_sets: [xpath.yaml]")
    before = vars(cli("check"))
    monkeypatch.setenv("PATH", "")
    result = cli("page", "--runtime", runtime)
    assert (result.status, "Not checked on this page" in result.err, "XPath" in result.err) == (0, True, True)
    assert vars(cli("check")) == before
    first = Path("check.html").read_text(encoding="utf-8")
    assert "Not checked" not in cli("page", "--runtime", runtime, "--select", "gda", "--output", "other.html").err
    assert cli("page", "--runtime", runtime).status == 0
    assert Path("check.html").read_text(encoding="utf-8") == first
    assert str(tmp_path) not in first
    notices = dict(json.loads(re.search(r'id="data">(.*)', first)[1])["licences"])
    assert len(notices) == len(downloads.pins()) + 1 and all(len(text) > 900 for text in notices.values())
    assert "PYTHON SOFTWARE FOUNDATION LICENSE" in "".join(notices.values())
    assert notices["Mozilla Public License 2.0"].startswith("Mozilla Public License Version 2.0")


def test_it_builds_from_an_installed_wheel(may_install, runtime, open_file, monkeypatch):
    monkeypatch.delenv("PYTHONPATH")
    venv.create("env")
    subprocess.run([sys.executable, "-m", "pip", "--python", "env/bin/python", "install", "-q", ROOT], check=True)
    subprocess.run(["env/bin/annolint", "page", "--runtime", runtime], check=True)
    tab = open_file("check.html")
    drop(tab, EXAMPLES / "corpus")
    assert "Found 3 errors and 3 warnings in 4 files." in settled(tab).inner_text("#verdict")
    assert "Permission is hereby granted" in tab.locator("footer pre").first.text_content()
