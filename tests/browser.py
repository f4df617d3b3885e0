"""Chromium, driven through Playwright, on files opened as a user opens them."""

import shutil
from pathlib import Path

import pytest

CHROMIUM = shutil.which("chromium") or shutil.which("chromium-browser")
FLAGS = "--disable-gpu --disable-quic --disable-background-networking --disable-component-update --disable-sync"


@pytest.fixture(scope="module")
def chromium():
    playwright = pytest.importorskip("playwright.sync_api")
    if not CHROMIUM:
        pytest.skip("chromium is not installed")
    with playwright.sync_playwright() as driver:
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
