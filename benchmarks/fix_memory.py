"""Peak memory of one fix in a KNP file of 10 MB, against that of checking it.

python -m benchmarks.fix_memory CORPORA_FOLDER
"""

from __future__ import annotations

import filecmp
import shutil
import sys
from pathlib import Path

from benchmarks.large_files import knp_documents
from benchmarks.timing import annolint, python, workspace

SIZE = 10_000_000
FAULTY = "# S-ID:last-1\n* -1P\n+ -1D\n雨 あめ 雨 名詞 6 普通名詞 1 * 0 * 0\nEOS\n".encode()
FLAGS = ("--jobs", "1", "--no-cache", "large.knp")
WORK = {
    "`--fix`, one line": ("--fix",),
    "`--diff`, one line": ("--diff",),
    "`--fix`, every line end": ("--fix", "--config", "crlf.yaml"),
}


def lay_out() -> None:
    """The corpus's own findings go into a baseline, so that one is left to fix."""
    documents = knp_documents()
    with open("large.knp", "wb") as stream:
        while stream.tell() < SIZE:
            stream.write(next(documents))
    python("-m", "validator", "baseline", "--output", "known.json", *FLAGS)
    Path(".annolint.yaml").write_text("baseline: known.json")
    Path("crlf.yaml").write_text("baseline: known.json\nrules: {file/house-line-ending: {line_ending: crlf}}")
    with open("large.knp", "ab") as stream:
        stream.write(FAULTY)
    shutil.copy("large.knp", "original")


def main(corpora: Path) -> None:
    with workspace(corpora):
        lay_out()
        annolint("--config", "crlf.yaml", "knp/wiki0001")  # compiles the rules and the configurations
        annolint("knp/wiki0001")
        checking = annolint(*FLAGS).peak_megabytes
        print(f"| Work | Peak | Times the check |\n|---|---|---|\n| Check | {checking:.0f} MB | 1 |")
        for title, flags in WORK.items():
            shutil.copy("original", "large.knp")
            peak = annolint(*flags, *FLAGS).peak_megabytes
            if "--fix" in flags and filecmp.cmp("original", "large.knp", shallow=False):
                raise SystemExit(f"{title}: nothing was fixed")
            print(f"| {title} | {peak:.0f} MB | {peak / checking:.1f} |")


if __name__ == "__main__":
    main(Path(sys.argv[1]).resolve())
