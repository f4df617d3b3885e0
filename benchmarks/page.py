"""The self-check page and the report's drawings in Chromium, on the Wikipedia corpus.

python -m benchmarks.page CORPORA [RUNTIME]
"""

from __future__ import annotations

import shutil
import sys
import time
from collections.abc import Callable
from pathlib import Path

from playwright.sync_api import Page, sync_playwright

from benchmarks import timing
from benchmarks.browsing import FLAGS, OFF_SCREEN

_SCALES = "[...document.querySelectorAll('svg')].map((one) => one.clientWidth / one.getAttribute('width'))"
_WATCH_STALLS = """window.stall = 0; addEventListener("change", ({ timeStamp }) => new PerformanceObserver((tasks) => {
    for (const { startTime, duration } of tasks.getEntries()) {
        stall = Math.max(stall, startTime + duration - Math.max(startTime, timeStamp));
    }
}).observe({ type: "longtask" }), true)"""
"""From when the browser hands over the files."""


def _seconds(tab: Page, action: Callable[[], object]) -> float:
    start = time.perf_counter()
    action()
    tab.wait_for_selector("#app[aria-busy=false]")
    return time.perf_counter() - start


def _measure_page(tab: Page) -> None:
    page = Path("check.html").absolute()
    print(f"size: {page.stat().st_size / 1e6:.1f} MB")
    print(f"start: {_seconds(tab, lambda: tab.goto(page.as_uri())):.1f} s")
    first = min(Path("knp").rglob("*.knp"))
    print(f"then one file: {_seconds(tab, lambda: tab.set_input_files('#choose-files', first)):.1f} s")
    tab.evaluate(_WATCH_STALLS)
    whole = _seconds(tab, lambda: tab.set_input_files("#choose-folder", "knp"))
    command = timing.annolint("--jobs", "1", "--no-cache").seconds
    print(f"the corpus: {whole:.1f} s, {whole / command:.1f} times the command's {command:.1f} s")
    print(f"longest stall of the window: {tab.evaluate('stall') / 1000:.2f} s")
    print(f"one fix, and the corpus again: {_seconds(tab, lambda: tab.click('.accept')):.1f} s")


def _measure_drawings(tab: Page) -> None:
    timing.python("-m", "validator", "check", "--output", "report.html")
    tab.goto(Path("report.html").absolute().as_uri())
    tab.evaluate("view.draw(Infinity)")
    scales = tab.evaluate(_SCALES)
    print(f"drawings with a stressed part out of sight: {tab.evaluate(OFF_SCREEN)} of {tab.locator('figure').count()}")
    print(f"scaled down: {sum(scale < 0.99 for scale in scales)}, at most to {min(scales):.0%}")


def main(corpora: Path, runtime: Path | None = None) -> None:
    with timing.workspace(corpora), sync_playwright() as driver:
        Path(".annolint.yaml").write_text("corpus: [knp]\n", encoding="utf-8")
        timing.python("-m", "validator", "page", *(["--runtime", str(runtime)] if runtime else []))
        browser = driver.chromium.launch(executable_path=shutil.which("chromium"), args=FLAGS.split())
        for measure in (_measure_page, _measure_drawings):
            tab = browser.new_page(viewport={"width": 1280, "height": 900})
            tab.set_default_timeout(600_000)
            measure(tab)
            tab.close()


if __name__ == "__main__":
    main(*(Path(argument).absolute() for argument in sys.argv[1:]))
