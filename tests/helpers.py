import csv
import json
import os
import shutil
import subprocess
import sys
from collections import Counter
from pathlib import Path

import pytest

import validator

ROOT = Path(__file__).parent.parent
CASES = ROOT / "tests" / "cases"
EXAMPLES = ROOT / "examples"
ANNOLINT = [sys.executable, "-m", "validator"]
SAMPLES = {
    "knp": EXAMPLES / "corpus" / "day1.knp",
    "cabocha": EXAMPLES / "corpus" / "day2.cabocha",
    "gda": EXAMPLES / "corpus" / "day3.gda",
    "csj": EXAMPLES / "corpus" / "S01F0001.sdb",
}
GIT = shutil.which("git")
FULL_RUN = bool(os.environ.get("ANNOLINT_TEST_FULL"))
"""`.ci/run` sets it. Random tests then try many more cases, and a missing program is a failure."""


def cases(quick, full):
    """How many random cases to try."""
    return full if FULL_RUN else quick


def require(is_there, what):
    if not is_there:
        (pytest.fail if FULL_RUN else pytest.skip)(f"{what} is not installed")


def sample_text(name):
    return SAMPLES[name].read_bytes().decode("cp932" if name == "csj" else "utf-8").replace("\r\n", "\n")


def noun(surface, reading="あ"):
    return f"{surface} {reading} {surface} 名詞 6 普通名詞 1 * 0 * 0 NIL"


def sentence(sid, *words, rels=""):
    """A KNP sentence in which each word is a bunsetsu that depends on the next. `rels` go on the last."""
    lines = [f"# S-ID:{sid}"]
    for index, word in enumerate(words or ["雨"], 1):
        head = f"{index}D" if index < len(words) else "-1D"
        lines += [f"* {head}", f"+ {head} {rels}" if rels and head == "-1D" else f"+ {head}", noun(word)]
    return "\n".join([*lines, "EOS\n"])


def misread(sid, word="雨"):
    """One warning, with a safe fix: the reading is in katakana."""
    return sentence(sid, word).replace(" あ ", " ア ")


def rel(target, sid, number, kind="ガ"):
    return f'<rel type="{kind}" target="{target}" sid="{sid}" id="{number}"/>'


def write(path, content):
    path = Path(path)
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(content.encode() if isinstance(content, str) else content)
    return path


def check(text, *arguments, **settings):
    report = validator.check_text(text, *arguments, **settings)
    assert report.problems == []
    return report.diagnostics


def rules_of(diagnostics):
    return [found.rule for found in diagnostics]


def places(diagnostics):
    return [(found.rule, *found.span) for found in diagnostics]


def underlined(found):
    return found.source_line[found.column - 1 : found.end_column - 1]


def expected_rows(path):
    with open(path, encoding="utf-8") as file:
        rows = csv.DictReader(file, delimiter="\t")
        return Counter((row["file"], int(row["line"]), row["severity"], row["rule"]) for row in rows)


def found_rows(report):
    assert report.problems == []
    return Counter((found.path, found.line, found.severity, found.rule) for found in report)


def git(*arguments, check=True):
    require(GIT, "git")
    identity = ["-c", "user.name=test", "-c", "user.email=test@example.invalid", "-c", "commit.gpgsign=false"]
    return subprocess.run(["git", *identity, *arguments], check=check, capture_output=True, text=True)


def apply_patch(patch):
    require(GIT, "git")
    subprocess.run(["git", "apply"], input=patch.encode(), check=True)


def commit(message="change"):
    git("add", "-A")
    git("commit", "-q", "--no-verify", "-m", message)


class Result:
    def __init__(self, status, out, err):
        self.status, self.out, self.err = status, out, err

    @property
    def json(self):
        return json.loads(self.out)

    @property
    def findings(self):
        return [(found["path"], found["line"], found["rule"]) for found in self.json["diagnostics"]]
