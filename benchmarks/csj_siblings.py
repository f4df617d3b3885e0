"""A cold check of CSJ talks with their siblings, against another installation of annolint.

python -m benchmarks.csj_siblings OTHER_PYTHON [ROUNDS]
"""

from __future__ import annotations

import compileall
import os
import resource
import subprocess
import sys
from pathlib import Path
from tempfile import TemporaryDirectory

import validator
from benchmarks import csj_corpus
from benchmarks.timing import ratio

TALKS = 40


def cpu_seconds(python: str, source: str, folder: Path) -> float:
    environment = os.environ | {"PYTHONPATH": source, "ANNOLINT_CACHE_DIR": str(folder / f"cache{len(source)}")}
    before = resource.getrusage(resource.RUSAGE_CHILDREN)
    command = [python, "-m", "validator", "check", "--no-cache", "--jobs", "1", "talks"]
    subprocess.run(command, cwd=folder, env=environment, check=True, capture_output=True)
    after = resource.getrusage(resource.RUSAGE_CHILDREN)
    return after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime


def main(other: str, rounds: str = "7") -> None:
    package = Path(validator.__file__).parent
    compileall.compile_dir(package, quiet=1)  # as pip does
    sides = [(os.path.abspath(other), ""), (sys.executable, str(package.parent))]
    with TemporaryDirectory() as scratch:
        csj_corpus.write(Path(scratch, "talks"), TALKS)
        # The first round compiles the rules, and is left out.
        _, *timed = ([cpu_seconds(*side, Path(scratch)) for side in sides] for _ in range(int(rounds) + 1))
    theirs, ours = map(list, zip(*timed, strict=True))
    print(f"{TALKS} talks with siblings, CPU time in one process: {min(ours):.2f} s here, {min(theirs):.2f} s there")
    print(f"This one is {ratio(theirs, ours)} times as fast")


if __name__ == "__main__":
    main(*sys.argv[1:])
