"""A cold check in one process, side by side with another installation of annolint. For Linux.

The two run at once on one core, so that the machine's changes of pace fall on both alike.

python -m benchmarks.other_release CORPORA_FOLDER OTHER_PYTHON
"""

from __future__ import annotations

import os
import shutil
import subprocess
import sys
from pathlib import Path
from statistics import median

import validator
from benchmarks import csj_corpus, gda_corpus
from benchmarks.timing import ratio, workspace

_ROUNDS = 5


def start(python: str, source: str, folder: str, cache: str, *flags: str) -> subprocess.Popen[bytes]:
    environment = os.environ | {"PYTHONPATH": source, "ANNOLINT_CACHE_DIR": cache}
    command = [python, "-m", "validator", "check", "--jobs", "1", *flags, folder]
    return subprocess.Popen(command, env=environment, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)


def cpu_seconds(process: subprocess.Popen[bytes]) -> float:
    _, status, usage = os.wait4(process.pid, 0)
    if os.waitstatus_to_exitcode(status) not in (0, 1):
        raise SystemExit(f"{process.args!r} failed")
    return usage.ru_utime + usage.ru_stime


def both(sides: list[tuple[str, str]], folder: str) -> list[float]:
    """With the rules compiled, and no results in the cache."""
    shutil.rmtree("results", ignore_errors=True)
    shutil.copytree("compiled", "results")
    return list(map(cpu_seconds, [start(*side, folder, "results") for side in sides]))


def main(corpora: Path, other: str) -> None:
    sides = [(sys.executable, str(Path(validator.__file__).parent.parent)), (other, "")]
    os.sched_setaffinity(0, {max(os.sched_getaffinity(0))})
    with workspace(corpora):
        shutil.copytree(corpora / "gsd", "cabocha")
        csj_corpus.write(Path("csj"), talks=40)
        gda_corpus.write(Path("gda"), documents=200)
        print("| Files | CPU time | The other's | Times as long |\n|---|---|---|---|")
        for folder in ("knp", "cabocha", "gda", "csj"):
            for side in sides:
                cpu_seconds(start(*side, folder, "compiled", "--no-cache"))
            rounds = [both(sides, folder) for _ in range(_ROUNDS)]
            ours, theirs = map(list, zip(*rounds, strict=True))
            print(f"| {folder} | {median(ours):.2f} s | {median(theirs):.2f} s | {ratio(ours, theirs)} |", flush=True)


if __name__ == "__main__":
    main(Path(sys.argv[1]).resolve(), os.path.abspath(sys.argv[2]))
