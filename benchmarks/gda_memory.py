"""Peak memory of checking one large GDA file, as a multiple of its size.

python -m benchmarks.gda_memory [MEGABYTES]
"""

from __future__ import annotations

import os
import re
import sys
from collections.abc import Callable
from itertools import count
from pathlib import Path
from tempfile import TemporaryDirectory

from benchmarks.gda_corpus import Writer
from benchmarks.timing import annolint


def layouts() -> dict[str, Callable[[int], str]]:
    """For each way of tagging, the sentence with a given number."""
    words, phrases = Writer(seed=0), Writer(seed=1)
    return {
        "Word by word, with `ext`": lambda _: words.sentence(8),
        "Word by word, without `ext`": lambda _: re.sub(' ext="[^"]*"', "", phrases.sentence(8)),
        "Bare tags on words of one or two letters": lambda _: "<su><n>雨</n><ad>が</ad><v>降る</v>。</su>",
        "An id, a relation or references on every word": lambda number: (
            f'<su><np id="a{number}">傘</np><ad opr="obj">を</ad><v agt="p1" obj="a{number}">買う</v>。</su>'
        ),
    }


def write(path: Path, sentence: Callable[[int], str], megabytes: float) -> None:
    """With one fault, since reporting it takes memory too."""
    with path.open("wb") as stream:
        stream.write('<gda>\n<su syn="?">雨。</su>\n'.encode())
        for number in count():
            if stream.tell() >= megabytes * 1e6:
                break
            stream.write(f"{sentence(number)}\n".encode())
        stream.write(b"</gda>\n")


def main(megabytes: float) -> None:
    with TemporaryDirectory() as scratch:
        os.environ["ANNOLINT_CACHE_DIR"] = str(Path(scratch, "cache"))
        path = Path(scratch, "large.gda")
        path.write_bytes(b"<gda/>")
        annolint(str(path))  # compiles the rules
        print("| Tagging | Size | Whole process | Times the size |\n|---|---|---|---|")
        for name, sentence in layouts().items():
            write(path, sentence, megabytes)
            size, peak = path.stat().st_size / 1e6, annolint("--no-cache", str(path)).peak_megabytes
            print(f"| {name} | {size:.0f} MB | {peak:.0f} MB | {peak / size:.1f} |")


if __name__ == "__main__":
    main(float(sys.argv[1]) if sys.argv[1:] else 10)
