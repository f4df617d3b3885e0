"""Time and peak memory on single files of 10 MB, 100 MB and 1 GB. Needs 1 GB of temporary space.

python -m benchmarks.large_files CORPORA_FOLDER
"""

from __future__ import annotations

import re
import sys
from collections.abc import Iterator
from itertools import count
from pathlib import Path

from benchmarks.timing import annolint, workspace

MEGABYTES = (10, 100, 1000)


def knp_documents() -> Iterator[bytes]:
    """The Wikipedia corpus over and over, with new S-IDs each time."""
    paths = sorted(Path().glob("knp/*/*.knp"))
    for copy in count():
        for path in paths:
            yield path.read_bytes().replace(b"wiki0", b"copy%d_" % copy)


def cabocha_documents(corpora: Path) -> Iterator[bytes]:
    bodies = re.split(rb"(?m)^#! DOC\t[0-9]+\n", (corpora / "gsd" / "ud_gsd_dev_2025.cabocha").read_bytes())[1:]
    for number in count():
        yield b"#! DOC\t%d\n" % number + bodies[number % len(bodies)]


def measure(path: Path, documents: Iterator[bytes]) -> None:
    for megabytes in MEGABYTES:
        with path.open("ab") as stream:
            while stream.tell() < megabytes * 1e6:
                stream.write(next(documents))
        seconds, peak = annolint(str(path))
        print(f"| {path.name} | {megabytes} MB | {seconds:.1f} s | {megabytes / seconds:.1f} | {peak:.0f} MB |")
    path.unlink()


def main(corpora: Path) -> None:
    with workspace(corpora):
        annolint(str(corpora / "gsd"), "knp/wiki0001")  # compiles the rules
        print("| File | Size | Time | MB/s | Largest process |\n|---|---|---|---|---|")
        measure(Path("large.knp"), knp_documents())
        measure(Path("large.cabocha"), cabocha_documents(corpora))


if __name__ == "__main__":
    main(Path(sys.argv[1]).resolve())
