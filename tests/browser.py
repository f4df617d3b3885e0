"""Chromium, driven through Playwright, on files opened as a user opens them."""

import os
import shutil
from importlib.util import find_spec
from pathlib import Path

import pytest

from benchmarks.browsing import FLAGS
from tests.helpers import ROOT, require
from validator.page import downloads

CHROMIUM = shutil.which("chromium") or shutil.which("chromium-browser")


@pytest.fixture(scope="module")
def chromium():
    require(CHROMIUM, "a browser (chromium)")
    require(find_spec("playwright"), "playwright")
    from playwright.sync_api import sync_playwright

    with sync_playwright() as driver:
        browser = driver.chromium.launch(executable_path=CHROMIUM, args=FLAGS.split())
        yield browser
        browser.close()


@pytest.fixture
def open_file(chromium):
    """Opens an HTML file in a new profile. An error in its script fails the test."""
    contexts, errors = [], []

    def open_(path, **settings):
        contexts.append(chromium.new_context(**{"viewport": {"width": 1280, "height": 900}, **settings}))
        tab = contexts[-1].new_page()
        tab.set_default_timeout(300_000)
        tab.on("pageerror", lambda error: errors.append(error))
        tab.goto(Path(path).absolute().as_uri())
        return tab

    yield open_
    for context in contexts:
        context.close()
    assert not errors


@pytest.fixture(scope="session")
def runtime(tmp_path_factory):
    """A folder with the page's runtime."""
    if folder := os.environ.get("ANNOLINT_PAGE_RUNTIME"):
        return ROOT / folder
    if not os.environ.get("ANNOLINT_TEST_INSTALL"):
        pytest.skip("needs the page's runtime; set ANNOLINT_PAGE_RUNTIME=FOLDER, or ANNOLINT_TEST_INSTALL=1 to get it")
    require(shutil.which("npm"), "Node.js (npm)")
    downloads.fetch(folder := tmp_path_factory.mktemp("runtime"), lambda _: None)
    return folder


def drop(tab, *paths):
    """As from a file manager: the browser itself opens the files and folders."""
    data = {"items": [], "files": [str(Path(path).absolute()) for path in paths], "dragOperationsMask": 1}
    session = tab.context.new_cdp_session(tab)
    given = tab.evaluate("selfCheck.sources.length")
    for kind in ("dragEnter", "dragOver", "dragOver", "drop"):
        session.send("Input.dispatchDragEvent", {"type": kind, "x": 300, "y": 200, "data": data})
    assert tab.evaluate("selfCheck.sources.length") == given + 1


def settled(tab):
    tab.wait_for_selector("#app[aria-busy=false]")
    return tab
