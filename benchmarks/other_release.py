"""A cold check in one process, side by side with another installation of annolint.

python -m benchmarks.other_release CORPORA_FOLDER OTHER_PYTHON
"""

from __future__ import annotations

import os
import resource
import shutil
import subprocess
import sys
from pathlib import Path
from statistics import median

import validator
from benchmarks import csj_corpus, gda_corpus
from benchmarks.timing import ratio, workspace

_ROUNDS = 9


def cpu_seconds(python: str, source: str, folder: str) -> float:
    """With the rules compiled, and no results in the cache."""
    compiled = Path(f"compiled-{len(source)}")
    environment = os.environ | {"PYTHONPATH": source, "ANNOLINT_CACHE_DIR": str(compiled)}
    command = [python, "-m", "validator", "check", "--jobs", "1", folder]
    if not (marker := compiled / folder).exists():
        subprocess.run([*command, "--no-cache"], env=environment, capture_output=True)
        marker.touch()
    shutil.rmtree("results", ignore_errors=True)
    environment["ANNOLINT_CACHE_DIR"] = str(shutil.copytree(compiled, "results"))
    before = resource.getrusage(resource.RUSAGE_CHILDREN)
    if subprocess.run(command, env=environment, capture_output=True).returncode > 1:
        raise SystemExit(f"{command} failed")
    after = resource.getrusage(resource.RUSAGE_CHILDREN)
    return after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime


def main(corpora: Path, other: str) -> None:
    sides = [(sys.executable, str(Path(validator.__file__).parent.parent)), (other, "")]
    with workspace(corpora):
        shutil.copytree(corpora / "gsd", "cabocha")
        csj_corpus.write(Path("csj"), talks=40)
        gda_corpus.write(Path("gda"), documents=200)
        print("| Files | CPU time | The other's | Times as long |\n|---|---|---|---|")
        for folder in ("knp", "cabocha", "gda", "csj"):
            rounds = [[cpu_seconds(*side, folder) for side in sides] for _ in range(_ROUNDS)]
            ours, theirs = map(list, zip(*rounds, strict=True))
            print(f"| {folder} | {median(ours):.2f} s | {median(theirs):.2f} s | {ratio(ours, theirs)} |", flush=True)


if __name__ == "__main__":
    main(Path(sys.argv[1]).resolve(), os.path.abspath(sys.argv[2]))
