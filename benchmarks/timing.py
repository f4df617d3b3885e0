"""Timing shared by the benchmarks."""

from __future__ import annotations

import compileall
import os
import platform
import subprocess
import sys
import tarfile
import time
from collections.abc import Callable, Iterator, Sequence
from contextlib import chdir, contextmanager
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory
from typing import NamedTuple

import validator


class Cost(NamedTuple):
    seconds: float
    peak_megabytes: float
    """Of the largest single process."""


@contextmanager
def workspace(corpora: Path) -> Iterator[None]:
    """Work in a scratch folder with its own cache, and with the Wikipedia corpus unpacked in `knp`."""
    compileall.compile_dir(Path(validator.__file__).parent, quiet=1)  # as pip does for us and for the peers
    print(f"Python {platform.python_version()}, {platform.system()} {platform.machine()}, {os.cpu_count()} cores\n")
    with TemporaryDirectory() as scratch, chdir(scratch):
        os.environ["ANNOLINT_CACHE_DIR"] = str(Path(scratch, "cache"))
        with tarfile.open(corpora / "wac" / "knp.tar.xz") as archive:
            archive.extractall(filter="data")
        yield


def python(*arguments: str) -> Cost:
    """A whole process. Status 1 is a finding; a traceback or status 2 would make the figure a lie."""
    start = time.perf_counter()
    with subprocess.Popen([sys.executable, *arguments], stdout=subprocess.DEVNULL, stderr=subprocess.PIPE) as process:
        assert process.stderr
        errors = process.stderr.read().decode()
        _, status, usage = os.wait4(process.pid, 0)
    if os.waitstatus_to_exitcode(status) not in (0, 1) or "Traceback" in errors:
        raise SystemExit(f"{arguments} failed:\n{errors}")
    return Cost(time.perf_counter() - start, usage.ru_maxrss / (1e6 if sys.platform == "darwin" else 1e6 / 1024))


def annolint(*arguments: str) -> Cost:
    return python("-m", "validator", "check", "--format", "concise", *arguments)


def in_turns(tasks: Sequence[Callable[[], object]], rounds: int) -> list[list[float]]:
    """Seconds for each, round by round. Taking turns lets a slow spell of the machine fall on all of them."""
    seconds: list[list[float]] = [[] for _ in tasks]
    for _ in range(rounds):
        for task, own in zip(tasks, seconds, strict=True):
            start = time.perf_counter()
            task()
            own.append(time.perf_counter() - start)
    return seconds


def ratio(above: list[float], below: list[float]) -> str:
    """The median of the rounds' ratios, with their range."""
    ratios = [one / other for one, other in zip(above, below, strict=True)]
    return f"{median(ratios):.2f} ({min(ratios):.2f} to {max(ratios):.2f})"
