"""Speed beside the peers, as ratios within one run.

python -m benchmarks.speed CORPORA_FOLDER
"""

from __future__ import annotations

import sys
from collections.abc import Callable
from pathlib import Path

from lxml import etree

import validator
from benchmarks import csj_corpus, gda_corpus
from benchmarks.timing import annolint, fastest, python, workspace

_RHOKNP = """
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


def show(work: str, ours: float, peer: str, theirs: float) -> None:
    ratio = f"{theirs / ours:.2f} times as fast" if ours < theirs else f"{ours / theirs:.2f} times as long"
    print(f"| {work} | {ours:.3f} s | {peer} | {theirs:.3f} s | {ratio} |", flush=True)


def change(path: Path) -> None:
    path.write_bytes(path.read_bytes().replace(b"MEMO:", b"MEMO:x", 1))


def knp() -> None:
    files = sorted(Path().glob("knp/*/*.knp"), key=lambda path: path.stat().st_size)
    median = files[len(files) // 2]

    def after_a_change(path: str) -> None:
        change(median)
        annolint(path)

    annolint("knp")
    seconds = fastest(
        {
            "one": lambda: annolint("knp", "--no-cache", "--jobs", "1"),
            "all": lambda: annolint("knp", "--no-cache"),
            "again": lambda: after_a_change("knp"),
            "rhoknp": lambda: python("-c", _RHOKNP, "knp/*/*.knp"),
            "pyknp": lambda: python("-c", _PYKNP),
        },
        rounds=3,
    )
    show("KNP, one process", seconds["one"], "rhoknp parses", seconds["rhoknp"])
    show("KNP, one process", seconds["one"], "pyknp parses", seconds["pyknp"])
    show("KNP, default jobs", seconds["all"], "one process", seconds["one"])
    show("KNP, after one file changed", seconds["again"], "rhoknp parses", seconds["rhoknp"])
    seconds = fastest(
        {"ours": lambda: after_a_change(str(median)), "rhoknp": lambda: python("-c", _RHOKNP, str(median))}, rounds=15
    )
    show("One changed KNP file", seconds["ours"], "rhoknp imports and parses", seconds["rhoknp"])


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

    seconds = fastest({"ours": lambda: validator.check_paths(paths), "bare": bare}, rounds=5)
    megabytes = sum(path.stat().st_size for path in paths) / 1e6
    show(f"{name}, {megabytes:.1f} MB", seconds["ours"], peer, seconds["bare"])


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
