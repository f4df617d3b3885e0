"""Speed beside the peers, as ratios within one run.

python -m benchmarks.speed CORPORA_FOLDER
"""

from __future__ import annotations

import sys
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from pathlib import Path
from statistics import median

from lxml import etree

import validator
from benchmarks import csj_corpus, gda_corpus
from benchmarks.timing import annolint, in_turns, python, ratio, workspace

RHOKNP = """
import sys, rhoknp
from pathlib import Path
for path in Path().glob(sys.argv[1]):
    rhoknp.Document.from_knp(path.read_text("utf-8"))
"""
_PYKNP = """
import pyknp
from pathlib import Path
for path in Path().glob("knp/*/*.knp"):
    for sentence in path.read_text("utf-8").split("\\nEOS\\n")[:-1]:
        try:
            pyknp.BList(sentence + "\\nEOS\\n")
        except IndexError:  # the corpus has heads that are out of range
            pass
"""


def show(work: str, ours: list[float], peer: str, theirs: list[float], faster: bool = False) -> None:
    verdict = f"{ratio(theirs, ours)} times as fast" if faster else f"{ratio(ours, theirs)} times as long"
    print(f"| {work} | {median(ours):.2f} s | {peer} | {median(theirs):.2f} s | {verdict} |", flush=True)


def change(path: Path) -> None:
    path.write_bytes(path.read_bytes().replace(b"MEMO:", b"MEMO:x", 1))


def knp() -> None:
    files = sorted(Path().glob("knp/*/*.knp"), key=lambda path: path.stat().st_size)
    typical = files[len(files) // 2]
    one_process = partial(annolint, "knp", "--no-cache", "--jobs", "1")

    def after_a_change(path: str) -> None:
        change(typical)
        annolint(path)

    def halves() -> None:
        """What two cores give with nothing shared and nothing to coordinate."""
        with ThreadPoolExecutor(2) as threads:
            list(threads.map(lambda half: annolint("--no-cache", "--jobs", "1", *map(str, files[half::2])), (0, 1)))

    annolint("knp")
    rhoknp, ours, pyknp, again = in_turns(
        [
            partial(python, "-c", RHOKNP, "knp/*/*.knp"),
            one_process,
            partial(python, "-c", _PYKNP),
            partial(after_a_change, "knp"),
        ],
        rounds=5,
    )
    show("KNP, one process", ours, "rhoknp parses", rhoknp, faster=True)
    show("KNP, one process", ours, "pyknp parses", pyknp, faster=True)
    show("KNP, after one file changed", again, "rhoknp parses", rhoknp, faster=True)
    several, one, apart = in_turns([partial(annolint, "knp", "--no-cache"), one_process, halves], rounds=11)
    show("KNP, default jobs", several, "one process", one, faster=True)
    show("KNP, two separate runs on half each", apart, "one process", one, faster=True)
    ours, rhoknp = in_turns([partial(after_a_change, str(typical)), partial(python, "-c", RHOKNP, str(typical))], 21)
    show("One changed KNP file", ours, "rhoknp imports and parses", rhoknp)


def splitter(encoding: str) -> Callable[[bytes], None]:
    def split(data: bytes) -> None:
        for line in data.decode(encoding).split("\n"):
            line.split("\t")

    return split


def against_bare_reading(name: str, paths: list[Path], peer: str, read: Callable[[bytes], object]) -> None:
    """Both inside this process, since starting Python would flatter the ratio."""

    def bare() -> None:
        for path in paths:
            read(path.read_bytes())

    ours, theirs = in_turns([partial(validator.check_paths, paths), bare], rounds=7)
    megabytes = sum(path.stat().st_size for path in paths) / 1e6
    show(f"{name}, {megabytes:.1f} MB", ours, peer, theirs)


def main(corpora: Path) -> None:
    with workspace(corpora):
        print("| Work | annolint | Peer | Its time | Ratio |\n|---|---|---|---|---|")
        knp()
        against_bare_reading("CaboCha", sorted(corpora.glob("gsd/*.cabocha")), "decode and split", splitter("utf-8"))
        csj_corpus.write(Path("csj"), talks=40)
        talks = sorted(Path("csj").iterdir())
        units = sum(path.read_bytes().count(b"\n") for path in talks if path.suffix == ".sdb")
        against_bare_reading(f"CSJ, {units:,} short units", talks, "decode and split", splitter("cp932"))
        gda_corpus.write(Path("gda"), documents=200)
        against_bare_reading("GDA", sorted(Path("gda").iterdir()), "lxml parses", etree.fromstring)


if __name__ == "__main__":
    main(Path(sys.argv[1]).resolve())
