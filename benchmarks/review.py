"""How much `annolint review` finds, how often it is right, and what it costs beside `check`.

python -m benchmarks.review CORPORA_FOLDER [drafts] [finished] [speed] [tenfold]
"""

from __future__ import annotations

import json
import os
import re
import shutil
import subprocess
import sys
import tarfile
from collections import Counter
from collections.abc import Sequence
from functools import partial
from pathlib import Path
from statistics import median
from typing import Any

from benchmarks import corrections
from benchmarks.timing import Cost, python, ratio, workspace

_KEPT_ASIDE = ("wiki0003", "wiki0007", "wiki0009", "wiki0025", "wiki0029", "wiki0030")
"""Choose no rule or threshold by the findings on these drafts."""
_TUNED_ON = (
    ("wiki0001",),
    ("wiki0002", "wiki0005"),
    ("wiki0004", "wiki0006", "wiki0008", "wiki0023", "wiki0024", "wiki0026", "wiki0027", "wiki0028"),
)
"""In three lots, so that each has a reference about as large as that of the drafts kept aside."""
_SMALL_REFERENCE = 400
_LAYERS_OF_CHECK = {"knp/reading": "reading", "knp/inflection": "word"}
"""The other rules that these drafts draw are about dependencies."""


def _findings(*arguments: str, folder: str = ".") -> list[dict[str, Any]]:
    command = [sys.executable, "-m", "validator", *arguments, "--format", "json"]
    process = subprocess.run(command, capture_output=True, cwd=folder, check=False)
    if process.returncode not in (0, 1):
        raise SystemExit(f"{arguments} failed:\n{process.stderr.decode()}")
    found: list[dict[str, Any]] = json.loads(process.stdout)["diagnostics"]
    return found


def _cost(*arguments: str) -> Cost:
    return python("-m", "validator", *arguments)


def _finished() -> list[Path]:
    return sorted(Path().glob("knp/*/*.knp"))


def _reference_without(scored: set[str], most: int | None = None) -> str:
    others = [path for path in _finished() if path.as_posix() not in scored]
    shutil.rmtree("others", ignore_errors=True)
    os.mkdir("others")
    for path in others[:: len(others) // most] if most else others:
        shutil.copy(path, "others")
    _cost("reference", "others", "--output", "others.ref")
    return os.path.abspath("others.ref")


def _score_lots(title: str, table: Path, lots: Sequence[Sequence[str]], most: int | None = None) -> None:
    runs: dict[str, list[corrections.Finding]] = {"default": [], "--draft": [], "check": []}
    scored: set[str] = set()
    for lot in lots:
        folders = [f"knp/{name}" for name in lot]
        paths = {f"{folder}/{name}" for folder in folders for name in os.listdir(f"drafts/{folder}")}
        review = ("review", *folders, "--reference", _reference_without(paths, most))
        for name, arguments in (("default", review), ("--draft", (*review, "--draft")), ("check", ("check", *folders))):
            for one in _findings(*arguments, folder="drafts"):
                layer = one.get("layer") or _LAYERS_OF_CHECK.get(one["rule"], "dependency")
                runs[name].append((one["path"], one["line"], layer))
        scored |= paths
    runs["--draft and check"] = runs["--draft"] + runs["check"]
    made = corrections.read(table, scored)
    scores = {name: corrections.score(Path("drafts"), made, found) for name, found in runs.items()}
    print(f"{title}, {len(scored):,} drafts\n\n| Run | Precision | Recall |\n|---|---|---|")
    for name, score in scores.items():
        print(f"| {name} | {score.precision()} | {score.recall()} |")
    for layer in corrections.CONFIRMED_BY:
        print(f"| --draft, {layer} | {scores['--draft'].precision(layer)} | {scores['--draft'].recall(layer)} |")
    print(flush=True)


def drafts(corpora: Path) -> None:
    with tarfile.open(corpora / "wac-drafts" / "knp.tar.xz") as archive:
        archive.extractall("drafts", filter="data")
    table = corpora / "wac-drafts" / "corrections.tsv.xz"
    _score_lots("Kept aside", table, [_KEPT_ASIDE])
    _score_lots(
        f"Kept aside, with about {_SMALL_REFERENCE} documents as reference", table, [_KEPT_ASIDE], _SMALL_REFERENCE
    )
    _score_lots("Tuned on", table, _TUNED_ON)


def finished(_: Path) -> None:
    texts = (path.read_text(encoding="utf-8") for path in _finished())
    words = sum(len(re.findall(r"(?m)^(?!# S-ID:|EOS$|[*+] -?\d+[A-Z]).+", text)) for text in texts)
    by_rule = Counter(one["rule"] for one in _findings("review", "knp"))
    print(f"Finished: {by_rule.total():,} findings in {words:,} words, {by_rule.total() / words * 1000:.2f} per 1,000")
    print(", ".join(f"{rule} {count}" for rule, count in by_rule.most_common()), end="\n\n", flush=True)


def _beside_check(work: str, paths: Sequence[str], flags: Sequence[str], rounds: int) -> None:
    tasks = partial(_cost, "review", *paths, *flags), partial(_cost, "check", "--no-cache", *paths)
    review, check = zip(*([task() for task in tasks] for _ in range(rounds)), strict=True)
    ours, theirs = ([cost.seconds for cost in costs] for costs in (review, check))
    peak = max(cost.peak_megabytes for cost in review)
    print(
        f"| {work} | {median(ours):.2f} s | {median(theirs):.2f} s | {ratio(ours, theirs)} | {peak:.0f} MB |",
        flush=True,
    )


def _start_table() -> None:
    for command in ("check", "review"):  # compiles the rules
        _cost(command, str(_finished()[0]))
    print("| Work | review | check | Ratio | Largest process |\n|---|---|---|---|---|")


def speed(_: Path) -> None:
    cost, files = _cost("reference", "knp", "--output", "corpus.ref"), _finished()
    size, corpus = os.path.getsize("corpus.ref"), sum(path.stat().st_size for path in files)
    print(f"The reference has {size / 1e6:.1f} MB, for a corpus of {corpus / 1e6:.1f} MB.")
    print(f"Counting took {cost.seconds:.1f} s and {cost.peak_megabytes:.0f} MB.\n")
    _start_table()
    _beside_check("The corpus against itself", ["knp"], [], 3)
    _beside_check("The same in one process", ["knp", "--jobs", "1"], [], 3)
    for count in (20, 100):
        Path(f"{count}.knp").write_bytes(b"".join(path.read_bytes() for path in files[:: len(files) // count][:count]))
    typical = sorted(files, key=lambda path: path.stat().st_size)[len(files) // 2]
    for work, path in (
        ("A typical file", str(typical)),
        ("A file of 20 documents", "20.knp"),
        ("A file of 100 documents", "100.knp"),
    ):
        _beside_check(f"{work} against the stored reference", [path], ["--reference", "corpus.ref"], 7)
        _beside_check("The same with --draft", [path], ["--reference", "corpus.ref", "--draft"], 7)
    print()


def tenfold(_: Path) -> None:
    """Each copy has its own S-IDs and its own kanji, so that the number of different keys grows tenfold too."""
    tags = re.compile(
        r"( [^ \n]+ \d+ [^ \n]+ \d+ [^ \n]+ \d+ [^ \n]+ \d+|^#.*|type=\"[^\"]*\"|mode=\"[^\"]*\")", re.MULTILINE
    )
    for copy in range(10):
        shift = {code: 0x4E00 + (code - 0x4E00 + copy) % 0x5000 for code in range(0x4E00, 0x9E00)}
        for path in _finished():
            pieces = tags.split(path.read_text(encoding="utf-8").replace("wiki", f"wiki{copy}"))
            pieces[::2] = [piece.translate(shift) for piece in pieces[::2]]
            (target := Path("tenfold", str(copy), *path.parts[1:])).parent.mkdir(parents=True, exist_ok=True)
            target.write_bytes("".join(pieces).encode())
    _start_table()
    _beside_check("Ten times the corpus against itself", ["tenfold"], [], 1)


if __name__ == "__main__":
    parts = {part.__name__: part for part in (drafts, finished, speed, tenfold)}
    corpora_folder = Path(sys.argv[1]).resolve()
    with workspace(corpora_folder):
        for part_name in sys.argv[2:] or parts:
            parts[part_name](corpora_folder)
