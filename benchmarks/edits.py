"""Replay real commits through `check --since HEAD`. Are their stale ids repaired, and is any commit blocked in vain?

python -m benchmarks.edits CORPORA_FOLDER

Where an id should point is judged without annolint, by the characters that its phrase covered before the commit.
"""

from __future__ import annotations

import csv
import json
import os
import re
import shutil
import subprocess
import sys
import tarfile
from collections import Counter
from collections.abc import Iterator
from difflib import SequenceMatcher
from pathlib import Path
from tempfile import TemporaryDirectory

from benchmarks.real_commits import Found, KnpFile, Sentence

_ROOT = Path(__file__).parent.parent
_REL = re.compile(r'<rel [^<>]*?sid="([^"]*)" id="([0-9]+)"')
_HEADS_RULE = Path(__file__).with_name("heads_moved.yaml")


def _holds_same_words(old: Sentence, old_id: int, new: Sentence, new_id: int) -> bool:
    before, after = old.unit("+", old_id), new.unit("+", new_id)
    blocks = SequenceMatcher(None, old.text, new.text, False).get_matching_blocks()
    pairs = ((i + step, j + step) for i, j, size in blocks for step in range(size))
    return bool(before and after) and any(i in range(*before or ()) and j in range(*after or ()) for i, j in pairs)


def _rewritten(after: KnpFile, fixed: KnpFile) -> Iterator[tuple[int, int, tuple[str, str], tuple[str, str]]]:
    """Yield the line and position of each rel whose numbers the fixes changed, with the old and the new ones."""
    rels = ([(number, _REL.findall(line)) for number, line in enumerate(file.lines, 1)] for file in (after, fixed))
    for (number, stale), (_, now) in zip(*rels, strict=True):
        if len(stale) == len(now):  # another fix may have removed a repeated rel
            yield from ((number, at, *pair) for at, pair in enumerate(zip(stale, now, strict=True)) if len({*pair}) > 1)


def _head_verdict(found: Found, after: KnpFile, finished: KnpFile) -> str:
    """Ask the finished corpus where the unit's head belongs, if it still has that unit."""
    sentence, mark, index = after.places[found["line"] - 1]
    final = finished.sentences.get(sentence.sid)
    for line, (other, other_mark, number) in zip(finished.lines, finished.places, strict=True):
        same_end = other is final and other_mark == mark and other.unit(mark, number) == sentence.unit(mark, index)
        if same_end and other.text == sentence.text:
            head = other.unit(mark, int(re.split("[A-Z]", line[2:])[0]))
            moved = [sentence.unit(mark, one) for one in json.loads(f"[{found['message']}]")]
            return "right" if any(head and one and one[0] < head[1] <= one[1] for one in moved) else "wrong"
    return "not judged"


def replay(commit: Path, work: Path, finished: Path, listed: dict[tuple[str, int, int], list[str]]) -> Counter[str]:
    environment = {name: value for name, value in os.environ.items() if not name.startswith(("GIT_", "PRE_COMMIT"))}
    environment |= {"PYTHONPATH": str(_ROOT), "GIT_CONFIG_GLOBAL": os.devnull, "GIT_CONFIG_SYSTEM": os.devnull}

    def run(*command: str) -> str:
        done = subprocess.run(command, cwd=work, env=environment, capture_output=True, encoding="utf-8")
        if done.returncode > 1:
            raise SystemExit(f"{commit.name}: {' '.join(command)} failed\n{done.stderr}")
        return done.stdout

    check = sys.executable, "-m", "validator", "check", "--since", "HEAD", "--format", "json"
    shutil.copytree(commit / "before", work)
    run("git", "init", "-q")
    run("git", "add", "-A")
    run("git", "-c", "user.name=a", "-c", "user.email=a@example.invalid", "commit", "-qm", "before")
    shutil.rmtree(work / "knp")
    shutil.copytree(commit / "after", work, dirs_exist_ok=True)
    tally: Counter[str] = Counter()
    for found in json.loads(run(*check, "--rules", str(_HEADS_RULE)))["diagnostics"]:
        path = found["path"]
        if found["rule"] == "trial/head-moved":
            tally[f"heads {_head_verdict(found, KnpFile(work / path), KnpFile(finished / path))}"] += 1
        elif found["rule"] in ("knp/rel-moved", "knp/layer-lost"):
            tally[found["rule"]] += 1
            tally["with a safe fix"] += bool(found["fix"] and found["fix"]["safe"])
            if found["rule"] == "knp/layer-lost":
                print(f"  {commit.name} {path}: {found['message']}")
    for path in json.loads(run(*check, "--unsafe-fixes")).get("changed", ()):
        before, after, fixed = (KnpFile(folder / path) for folder in (commit / "before", commit / "after", work))
        for line, position, (old_sid, old_id), (sid, number) in _rewritten(after, fixed):
            if right := listed.get((path, line, position)):
                outcome = "repaired" if number in right else "astray"
            elif old_sid in before.sentences and sid in fixed.sentences:
                same = _holds_same_words(before.sentences[old_sid], int(old_id), fixed.sentences[sid], int(number))
                outcome = "others repaired" if same else "others moved by their target alone"
            else:
                outcome = "others moved by their target alone"
            tally[outcome] += 1
            if outcome in ("astray", "others moved by their target alone"):
                print(f"  {outcome}: {commit.name} {path}:{line} rel {position}, {old_id} to {number}")
    is_blocked = tally["knp/rel-moved"] + tally["knp/layer-lost"] > 0
    tally["commits blocked"] += is_blocked
    tally["commits blocked with nothing stale"] += is_blocked and not (listed or tally["others repaired"])
    tally["listed"] += len(listed)
    return tally


def main(corpora: Path) -> None:
    listed: dict[str, dict[tuple[str, int, int], list[str]]] = {}
    with open(corpora / "wac-edits" / "stale.tsv", encoding="utf-8") as file:
        for row in csv.DictReader(file, delimiter="\t", quoting=csv.QUOTE_NONE):
            place = row["path"], int(row["line"]), int(row["rel"])
            listed.setdefault(row["commit"], {})[place] = re.findall("[0-9]+", row["right"])
    total: Counter[str] = Counter()
    with TemporaryDirectory() as scratch:
        for name, archive in (("edits", "wac-edits/edits.tar.xz"), ("finished", "wac/knp.tar.xz")):
            with tarfile.open(corpora / archive) as packed:
                packed.extractall(Path(scratch, name), filter="data")
        for commit in sorted(Path(scratch, "edits").iterdir()):
            work, finished = Path(scratch, commit.name), Path(scratch, "finished")
            total.update(replay(commit, work, finished, listed.get(commit.name, {})))
    for name in ("astray", "knp/layer-lost", *sorted(total.keys() - {"astray", "knp/layer-lost"})):
        print(f"{name}: {total[name]}")
    print(f"repaired: {total['repaired'] / total['listed']:.1%} of the listed ids")


if __name__ == "__main__":
    main(Path(sys.argv[1]).resolve())
