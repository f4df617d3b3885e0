"""Time this checkout side by side with another: one small file, the hook, and a cold check. For Linux.

python -m benchmarks.other_release CORPORA_FOLDER OTHER_CHECKOUT
"""

from __future__ import annotations

import compileall
import os
import shutil
import subprocess
import sys
import time
from contextlib import chdir
from functools import partial
from pathlib import Path
from statistics import median

import validator
from benchmarks import csj_corpus, gda_corpus
from benchmarks.speed import change
from benchmarks.timing import in_turns, ratio, workspace
from benchmarks.waits import adopted_clone

_COLD_ROUNDS, _SHORT_ROUNDS = 5, 60


def start(checkout: str, cache: str, *arguments: str) -> subprocess.Popen[bytes]:
    environment = os.environ | {"PYTHONPATH": checkout, "ANNOLINT_CACHE_DIR": cache}
    command = [sys.executable, "-m", "validator", "check", *arguments]
    return subprocess.Popen(command, env=environment, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)


def cpu_seconds(process: subprocess.Popen[bytes]) -> float:
    _, status, usage = os.wait4(process.pid, 0)
    if os.waitstatus_to_exitcode(status) not in (0, 1):
        raise SystemExit(f"{process.args!r} failed")
    return usage.ru_utime + usage.ru_stime


def show(work: str, ours: list[float], theirs: list[float]) -> None:
    print(f"| {work} | {median(ours):.3f} s | {median(theirs):.3f} s | {ratio(ours, theirs)} |", flush=True)


def after_an_edit(work: str, checkouts: list[str], files: list[Path], *flags: str) -> None:
    """Whole processes, taking turns. The file is edited before each, so that its result is never in the cache."""

    def check(checkout: str, file: Path) -> None:
        change(file)
        with chdir(file.parts[0]):
            cpu_seconds(start(checkout, os.environ["ANNOLINT_CACHE_DIR"], *flags, os.path.join(*file.parts[1:])))

    tasks = [partial(check, *pair) for pair in zip(checkouts, files, strict=True)]
    in_turns(tasks, rounds=1)
    show(work, *in_turns(tasks, _SHORT_ROUNDS))


def cold(checkouts: list[str], folder: str) -> None:
    """CPU time with the rules compiled and no cached results. Both run at once on one core, so noise hits both."""
    for checkout in checkouts:
        cpu_seconds(start(checkout, "compiled", "--no-cache", folder))
    rounds = []
    for _ in range(_COLD_ROUNDS):
        shutil.rmtree("results", ignore_errors=True)
        shutil.copytree("compiled", "results")
        rounds.append(list(map(cpu_seconds, [start(one, "results", "--jobs", "1", folder) for one in checkouts])))
    show(f"A cold run of {folder}", *map(list, zip(*rounds, strict=True)))


def main(corpora: Path, other: Path) -> None:
    checkouts = [str(Path(validator.__file__).parent.parent), str(other)]
    compileall.compile_dir(other / "validator", quiet=1)
    with workspace(corpora):
        print("| Work | Time | The other's | Times as long |\n|---|---|---|---|")
        # Each sets up a repository of its own, since an older release may not read what a newer one writes.
        edited = [f"clone{n}" / adopted_clone(Path(f"clone{n}"), 1, one) for n, one in enumerate(checkouts)]
        os.mkdir("alone")
        after_an_edit("One small file", checkouts, [Path(shutil.copy(edited[0], "alone"))] * 2)
        time.sleep(2)  # only then does the cache trust the times of the files
        after_an_edit("The hook", checkouts, edited, "--hook")
        shutil.copytree(corpora / "gsd", "cabocha")
        csj_corpus.write(Path("csj"), talks=40)
        gda_corpus.write(Path("gda"), documents=200)
        os.sched_setaffinity(0, {max(os.sched_getaffinity(0))})
        for folder in ("knp", "cabocha", "gda", "csj"):
            cold(checkouts, folder)


if __name__ == "__main__":
    main(Path(sys.argv[1]).resolve(), Path(sys.argv[2]).resolve())
