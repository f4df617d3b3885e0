"""Compare `annolint diff` with a list of corrections that another program made, and time it against `check`.

python -m benchmarks.diff CORPORA_FOLDER
"""

from __future__ import annotations

import json
import subprocess
import sys
import tarfile
import time
from collections import Counter
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory

from benchmarks import corrections

_ROUNDS = 3
_ANNOLINT = sys.executable, "-m", "validator"


def _timed(*arguments: str | Path) -> tuple[float, str]:
    start = time.perf_counter()
    done = subprocess.run([*_ANNOLINT, *arguments, "--no-cache"], capture_output=True)
    return time.perf_counter() - start, done.stdout.decode()


def main(corpora: Path) -> None:
    with TemporaryDirectory() as scratch:
        drafts, finished = Path(scratch, "wac-drafts"), Path(scratch, "wac")
        for folder in (drafts, finished):
            with tarfile.open(corpora / folder.name / "knp.tar.xz") as archive:
                archive.extractall(folder, filter="data")
        commands = ("diff", drafts, finished), ("check", finished)
        rounds = {
            format: [[_timed(*command, "--format", format) for command in commands] for _ in range(_ROUNDS)]
            for format in ("text", "json")
        }
        paths = {path.relative_to(drafts).as_posix() for path in drafts.rglob("*.knp")}
    listed = {(one.sentence, one.layer) for one in corrections.read(corpora / "wac-drafts/corrections.tsv.xz", paths)}
    changes = json.loads(rounds["json"][0][0][1])["changes"]
    found = {(one["sentence"], one["layer"]) for one in changes if one["layer"] in corrections.CONFIRMED_BY}
    counts = [Counter(layer for _, layer in pairs) for pairs in (listed, listed - found, found - listed)]
    for layer in corrections.CONFIRMED_BY:
        print("{}: {:,} listed, {:,} missed, {:,} more".format(layer, *(count[layer] for count in counts)))
    print(f"found {len(listed & found) / len(listed):.1%} of {len(listed):,} pairs of sentence and layer")
    for format, own in rounds.items():
        print(f"{format}: diff takes {median(diff[0] / check[0] for diff, check in own):.2f} times as long as check")


if __name__ == "__main__":
    main(Path(sys.argv[1]))
