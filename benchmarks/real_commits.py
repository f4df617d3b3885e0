"""Replay real commits through `init`, `baseline` and the hook. Does the gate block just those that add a fault?

python -m benchmarks.real_commits CORPORA_FOLDER [SOURCE_FOLDER_OF_ANOTHER_RELEASE]

What is new is judged without fingerprints. A fault is its rule, its sentence, the characters of the sentence that its
line covers, and the underlined value. A head or a rel's id is replaced by the characters that it names.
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
from difflib import SequenceMatcher
from functools import cache
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any, NamedTuple

_ROOT = Path(__file__).parent.parent
_UNIT = re.compile(r"([*+]) (-?[0-9]+)")
_RELATED_ARCS = ("knp/dep-crossing", "knp/dep-agree")
_ABOUT_EDITS = ("--ignore", "knp/rel-moved,knp/layer-lost")
"""A plain check never reports these, so the oracle cannot know them. `benchmarks.edits` measures them."""

Found = dict[str, Any]
"""A diagnostic of the JSON report."""


class Sentence:
    def __init__(self, sid: str) -> None:
        self.sid, self.text = sid, ""
        self.starts: dict[str, list[int]] = {"*": [], "+": []}

    def unit(self, mark: str, index: int) -> tuple[int, int] | None:
        bounds = [*self.starts[mark], len(self.text)]
        return (bounds[index], bounds[index + 1]) if 0 <= index < len(bounds) - 1 else None


class KnpFile:
    """A KNP file, read without annolint."""

    def __init__(self, path: Path) -> None:
        self.lines = path.read_text(encoding="utf-8").split("\n") if path.exists() else []
        self.sentences: dict[str, Sentence] = {}
        self.places: list[tuple[Sentence, str, int]] = []
        """For each line: its sentence, its mark, and its number among the units or the offset of its word."""
        sentence = Sentence("")
        for line in self.lines:
            if line.startswith("# S-ID:"):
                sentence = Sentence(line[7:].partition(" ")[0])
                self.sentences[sentence.sid] = sentence
            if unit := _UNIT.match(line):
                self.places.append((sentence, unit[1], len(sentence.starts[unit[1]])))
                sentence.starts[unit[1]].append(len(sentence.text))
            elif line.count(" ") >= 10 and not line.startswith("# S-ID:"):
                self.places.append((sentence, "word", len(sentence.text)))
                sentence.text += line.partition(" ")[0]
            else:
                self.places.append((sentence, "", 0))


class Oracle:
    """Describes the faults of one version of a file, with offsets into the texts of the earlier version."""

    def __init__(self, file: KnpFile, earlier: KnpFile) -> None:
        self._file, self._earlier = file, earlier

    def _characters(self, sentence: Sentence, span: tuple[int, int] | None) -> Any:
        old = self._earlier.sentences.get(sentence.sid)
        old = old or next((one for one in self._earlier.sentences.values() if one.text == sentence.text), sentence)
        if span is None:
            return old.sid
        for start_then, start, size in SequenceMatcher(None, old.text, sentence.text, False).get_matching_blocks():
            if start <= span[0] and span[1] <= start + size:
                return old.sid, span[0] - start + start_then, sentence.text[slice(*span)]
        return old.sid, "edited", sentence.text[slice(*span)]

    def _at(self, place: Found) -> Any:
        line, (sentence, mark, number) = self._file.lines[place["line"] - 1], self._file.places[place["line"] - 1]
        start, end = place["column"] - 1, place["end_column"] - 1
        value: Any = line[start:end]
        if not (unit := _UNIT.match(line)):
            return self._characters(sentence, (number, number + line.index(" ")) if mark else None), value
        if start == unit.start(2):
            head = sentence.unit(mark, int(unit[2]))
            value = self._characters(sentence, head) if head else unit[2]
        elif (opening := line.rfind("<rel ", 0, start + 5)) >= 0 and start < (closing := line.find("/>", opening)):
            value = self._in_rel(line[opening:closing], line[:start].rpartition(" ")[2], value)
        return mark, self._characters(sentence, sentence.unit(mark, number)), value

    def _in_rel(self, tag: str, attribute: str, value: str) -> Any:
        rel = dict(re.findall(r'(\w+)="([^"]*)"', tag))
        if attribute in ('type="', 'mode="', 'sid="'):
            return value
        sentence = self._file.sentences.get(rel.get("sid", ""))
        phrase = sentence.unit("+", int(rel["id"])) if sentence and rel.get("id", "").isdecimal() else None
        return rel.get("target"), self._characters(sentence, phrase) if sentence and phrase else rel.get("id")

    def fault(self, found: Found) -> Any:
        related = found["related"] if found["rule"] in _RELATED_ARCS else []
        return found["path"], found["rule"], *map(self._at, [found, *related])


class Verdict(NamedTuple):
    blocked: bool
    reported: int
    new: int
    needless: list[Found]
    """Findings that the hook reported, though the oracle has seen their fault before."""
    missed: list[Found]


def replay(commit: Path, work: Path, source: Path) -> Verdict:
    environment = {name: value for name, value in os.environ.items() if not name.startswith(("GIT_", "PRE_COMMIT"))}
    environment |= {"PYTHONPATH": str(source), "ANNOLINT_CACHE_DIR": f"{work}-cache", "ANNOLINT_LANG": "en"}
    environment |= {"GIT_CONFIG_GLOBAL": os.devnull, "GIT_CONFIG_SYSTEM": os.devnull}

    def run(*command: str, may_fail: bool = False) -> subprocess.CompletedProcess[str]:
        done = subprocess.run(command, cwd=work, env=environment, capture_output=True, encoding="utf-8")
        if done.returncode not in (0, may_fail):
            raise SystemExit(f"{commit.name}: {' '.join(command[:5])} failed\n{done.stderr}")
        return done

    def check(*arguments: str) -> tuple[int, list[Found]]:
        done = run(*annolint, "check", "--format", "json", *arguments, may_fail=True)
        report = json.loads(done.stdout)
        if report["summary"]["omitted"]:
            raise SystemExit(f"{commit.name}: a file has more findings than a report lists")
        return done.returncode, report["diagnostics"]

    annolint = sys.executable, "-m", "validator"
    shutil.copytree(commit / "before", work)
    run("git", "init", "-q")
    run(*annolint, "init")
    run(*annolint, "baseline", may_fail=True)
    run("git", "add", "-A")
    run("git", "-c", "user.name=a", "-c", "user.email=a@example.invalid", "commit", "-qm", "before")
    before = check("--no-baseline")[1]
    shutil.rmtree(work / "knp")
    shutil.copytree(commit / "after", work, dirs_exist_ok=True)
    run("git", "add", "-A")
    staged = run("git", "diff", "--cached", "--name-only", "-z", "--diff-filter=ACMRTUXB").stdout.split("\0")[:-1]
    status, reported = check("--hook", *staged, *(_ABOUT_EDITS if source == _ROOT.resolve() else ()))

    @cache
    def oracle(side: str, path: str) -> Oracle:
        return Oracle(KnpFile(commit / side / path), KnpFile(commit / "before" / path))

    def faults(side: str, findings: list[Found]) -> Counter[Any]:
        return Counter(oracle(side, found["path"]).fault(found) for found in findings)

    after = check("--no-baseline")[1]
    new, told = faults("after", after) - faults("before", before), faults("after", reported)
    examples = {oracle("after", found["path"]).fault(found): found for found in after}
    needless, missed = ([examples[fault] for fault in some.elements()] for some in (told - new, new - told))
    return Verdict(status != 0, len(reported), new.total(), needless, missed)


def main(corpora: Path, source: Path) -> None:
    verdicts = []
    with TemporaryDirectory() as scratch, tarfile.open(corpora / "wac-edits" / "edits.tar.xz") as archive:
        archive.extractall(edits := Path(scratch, "edits"), filter="data")
        for commit in sorted(edits.iterdir()):
            verdicts.append(verdict := replay(commit, Path(scratch, commit.name), source))
            outcome = "blocked" if verdict.blocked else "passed"
            print(f"{commit.name} {outcome}: {verdict.reported} reported, {verdict.new} new")
            for label, findings in (("not new", verdict.needless), ("missed", verdict.missed)):
                for found in findings:
                    print(f"  {label}: {found['path']}:{found['line']} {found['rule']} {found['message']}")
    print(f"{len(verdicts)} commits, of which {sum(one.blocked for one in verdicts)} are blocked")
    print(f"blocked with nothing new: {sum(one.blocked and not one.new for one in verdicts)}")
    print(f"passed with something new: {sum(not one.blocked and one.new > 0 for one in verdicts)}")
    needless, missed = sum(len(one.needless) for one in verdicts), sum(len(one.missed) for one in verdicts)
    print(f"findings: {sum(one.new for one in verdicts)} new, {missed} of them missed; {needless} old ones reported")


if __name__ == "__main__":
    main(Path(sys.argv[1]), Path(sys.argv[2]).resolve() if sys.argv[2:] else _ROOT.resolve())
