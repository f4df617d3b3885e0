import os
import signal
import tarfile
from pathlib import Path

import pytest
from hypothesis import HealthCheck, settings

from tests.browser import chromium, open_file, runtime  # noqa: F401
from tests.helpers import ROOT, Result
from validator.cli import main

settings.register_profile(
    "seeded", derandomize=True, deadline=None, database=None, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")

# A background shell job ignores Ctrl-C, and the processes that tests interrupt would inherit that.
signal.signal(signal.SIGINT, signal.default_int_handler)


@pytest.fixture(scope="session", autouse=True)
def _environment(tmp_path_factory):
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("ANNOLINT_CACHE_DIR", str(tmp_path_factory.mktemp("cache")))
        patch.setenv("ANNOLINT_LANG", "en")
        patch.setenv("PYTHONPATH", str(ROOT))
        for name in ("ANNOLINT_DEBUG", "GITHUB_STEP_SUMMARY", "NO_COLOR", "GIT_DIR", "GIT_INDEX_FILE"):
            patch.delenv(name, raising=False)
        yield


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
        pytest.skip("ANNOLINT_CORPORA is not set")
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
