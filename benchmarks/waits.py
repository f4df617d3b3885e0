"""What people wait for: the hook, CI with a cache, and a folder of one-sentence files.

python -m benchmarks.waits CORPORA_FOLDER
"""

from __future__ import annotations

import os
import shutil
import subprocess
import sys
import time
from contextlib import chdir
from functools import partial
from pathlib import Path

from benchmarks.speed import RHOKNP, change, show
from benchmarks.timing import annolint, in_turns, python, workspace
from validator import resources

_IGNORED_NAMES = 800


def git(*arguments: str) -> None:
    identity = ["-c", "user.name=benchmark", "-c", "user.email=benchmark@example.invalid", "-c", "gc.auto=0"]
    subprocess.run(["git", *identity, *arguments], check=True, capture_output=True)


def adopted_clone(folder: Path, copies: int, checkout: str = "") -> Path:
    """Put the corpus in a repository that has adopted the gate, and return a typical file, edited and staged."""
    files = sorted(Path("knp").glob("*/*.knp"), key=lambda path: path.stat().st_size)
    for copy in range(copies):
        for path in files:
            target = folder / str(path).replace("wiki", f"wiki{copy}")
            target.parent.mkdir(parents=True, exist_ok=True)
            target.write_bytes(path.read_bytes().replace(b"wiki", b"wiki%d" % copy))
    typical = Path(str(files[len(files) // 2]).replace("wiki", "wiki0"))
    with chdir(folder):
        Path(".gitignore").write_text("".join(f"knp/wiki0001/wiki9{n:07}.knp\n" for n in range(_IGNORED_NAMES)))
        git("init", "-q")
        for command in ("init", "baseline"):
            python("-c", f"import sys; sys.path[0] = {checkout!r}; from validator.cli import main; main([{command!r}])")
        git("add", "-A")
        git("commit", "-q", "-m", "adopt")
        change(typical)
        git("add", str(typical))
    return typical


def run_hook(folder: Path, edited: Path) -> None:
    with chdir(folder):
        change(edited)
        annolint("--hook", str(edited))


def hook() -> None:
    clones = {Path("once"): 1, Path("tenfold"): 10}
    once, tenfold = (partial(run_hook, folder, adopted_clone(folder, copies)) for folder, copies in clones.items())
    time.sleep(2)  # only then does the cache trust the times of the files
    in_turns([once, tenfold], rounds=1)
    typical = sorted(Path("knp").glob("*/*.knp"), key=lambda path: path.stat().st_size)
    peer = partial(python, "-c", RHOKNP, str(typical[len(typical) // 2]))
    ours, larger, theirs = in_turns([once, tenfold, peer], rounds=15)
    show("The hook on one edited file", ours, "rhoknp starts and loads it", theirs)
    show("The same in ten times the corpus", larger, "the hook above", ours)


def restored_cache() -> None:
    """Each round has a new copy of the code, in a new folder."""
    cold, warm = [], []
    with chdir("once"):
        for number in range(5):
            site = Path(f"../site-{number}").resolve()
            for source in (resources.PACKAGE, resources.RULES):
                shutil.copytree(source, site / Path(source).name, copy_function=shutil.copyfile)
            python("-m", "compileall", "-q", "-f", str(site))
            script = f"import sys; sys.path.insert(0, {str(site)!r}); from validator.cli import main; sys.exit(main())"
            warm.append(python("-c", script, "check").seconds)
            empty = f"import os; os.environ['ANNOLINT_CACHE_DIR'] = {str(site / 'cache')!r}; "
            cold.append(python("-c", empty + script, "check").seconds)
    show("CI after a fresh install, cache restored", warm, "an empty cache", cold)


def one_sentence_files() -> None:
    word = "雨 あめ 雨 名詞 6 普通名詞 1 * 0 * 0"
    for count in (1_000, 10_000):
        os.mkdir(str(count))
        for number in range(count):
            rel = f' <rel type="=" target="雨" sid="d-{number - 1}" id="0"/>' if number else ""
            Path(f"{count}/{number}.knp").write_text(f"# S-ID:d-{number}\n* -1D\n+ -1D{rel}\n{word}\nEOS\n", "utf-8")
    Path("scope.yaml").write_text("options: {knp: {scope: directory}}")
    check = partial(annolint, "--config", "scope.yaml", "--no-cache", "--jobs", "1")
    few, many = in_turns([partial(check, "1000"), partial(check, "10000")], rounds=5)
    show("`scope: directory`, 10,000 files", many, "1,000 files", few)


def main(corpora: Path) -> None:
    with workspace(corpora):
        print("| Work | Time | Against | Its time | Ratio |\n|---|---|---|---|---|")
        for measure in (hook, restored_cache, one_sentence_files):
            measure()


if __name__ == "__main__":
    main(Path(sys.argv[1]).resolve())
