import gc
import os
import signal
import tarfile
import tempfile
from collections import Counter
from pathlib import Path

import pytest
from hypothesis import HealthCheck, settings

from tests.browser import chromium, open_file, runtime  # noqa: F401
from tests.helpers import ROOT, Result, cases
from validator.cli import main

settings.register_profile(
    "seeded",
    derandomize=True,
    deadline=None,
    database=None,
    suppress_health_check=list(HealthCheck),
    max_examples=cases(quick=30, full=100),
)
settings.load_profile("seeded")

# A background shell job ignores Ctrl-C, and the processes that tests interrupt would inherit that.
signal.signal(signal.SIGINT, signal.default_int_handler)


def pytest_configure(config):
    """Collecting the tests compiles the built-in rules, so the cache is set first, and subprocesses find them there.

    Each parallel worker has a cache of its own, since some tests read every entry.
    """
    scratch, patch = tempfile.TemporaryDirectory(prefix="annolint-", ignore_cleanup_errors=True), pytest.MonkeyPatch()
    config.add_cleanup(scratch.cleanup)
    config.add_cleanup(patch.undo)
    os.mkdir(cache := os.path.join(scratch.name, "cache"))
    patch.setenv("ANNOLINT_CACHE_DIR", cache)
    patch.setenv("ANNOLINT_LANG", "en")
    patch.setenv("PYTHONPATH", str(ROOT))
    for name in ("ANNOLINT_DEBUG", "GITHUB_STEP_SUMMARY", "NO_COLOR", "GIT_DIR", "GIT_INDEX_FILE"):
        patch.delenv(name, raising=False)
    if os.environ.get("PYTHONDONTWRITEBYTECODE"):
        # Every subprocess would compile annolint again. The bytecode goes where it is deleted after the run.
        patch.delenv("PYTHONDONTWRITEBYTECODE")
        patch.setenv("PYTHONPYCACHEPREFIX", os.path.join(scratch.name, "bytecode"))


def pytest_collection_finish():
    """The collected tests live to the end, so the garbage collector need not go through them again and again."""
    gc.freeze()


def pytest_terminal_summary(terminalreporter):
    """One line for each reason to skip, where `-rs` would give one for each test."""
    reasons = Counter(report.longrepr[2] for report in terminalreporter.stats.get("skipped", ()))
    for reason, count in reasons.most_common():
        terminalreporter.write_line(f"Skipped {count}: {reason.removeprefix('Skipped: ')}", yellow=True)


@pytest.fixture
def tmp_path(tmp_path_factory):
    """pytest's own lists all the earlier folders to number the next, which is slow with thousands of tests."""
    return Path(tempfile.mkdtemp(prefix="test-", dir=tmp_path_factory.getbasetemp()))


@pytest.fixture(autouse=True)
def _in_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


@pytest.fixture
def cli(capsys):
    def run(*arguments):
        status = main([str(argument) for argument in arguments])
        return Result(status, *capsys.readouterr())

    return run


@pytest.fixture(scope="session")
def corpora():
    if not os.environ.get("ANNOLINT_CORPORA"):
        pytest.skip("needs real corpora; set ANNOLINT_CORPORA=FOLDER")
    return ROOT / os.environ["ANNOLINT_CORPORA"]


@pytest.fixture(scope="session")
def wikipedia(corpora, tmp_path_factory):
    """A folder with the Wikipedia Annotated Corpus in `knp/`. Copy it before changing it."""
    folder = tmp_path_factory.mktemp("wikipedia")
    with tarfile.open(corpora / "wac" / "knp.tar.xz") as archive:
        archive.extractall(folder, filter="data")
    return Path(folder)


@pytest.fixture
def may_install():
    if not os.environ.get("ANNOLINT_TEST_INSTALL"):
        pytest.skip("needs a package index; set ANNOLINT_TEST_INSTALL=1")
