"""Every way of running the gate agrees with plain, uncached checks of the trees before and after a change.

`ANNOLINT_HISTORIES=200 pytest tests/gate/test_model.py` runs more histories.
"""

import os
import re
from collections import Counter
from contextlib import chdir
from pathlib import Path
from random import Random

import pytest
import yaml

from tests import disks
from tests.gate.history_model import Repository
from tests.helpers import ROOT, cases, git, rules_of, underlined
from validator import cache
from validator.config.model import find_config
from validator.config.setup import Request, Setup
from validator.engine import RunOptions, collect
from validator.engine.batch import pool
from validator.paths import real_path

HISTORIES = int(os.environ.get("ANNOLINT_HISTORIES", cases(quick=2, full=4)))
STEPS = 15 if "ANNOLINT_HISTORIES" in os.environ else cases(quick=4, full=15)
HOOK = yaml.safe_load((ROOT / ".pre-commit-hooks.yaml").read_bytes())[0]
REPEAT = "knp/sid-duplicate"


class Truth:
    """A plain check. A finding is known by its sentence in KNP, and elsewhere by the lineage of its file."""

    def __init__(self, repository):
        self.lineage = dict(repository.lineage)
        findings = collect(Setup(Request(find_config("."))), ["."], RunOptions(list_files=True))
        self.report, statuses = findings.report(), findings.statuses
        assert self.report.problems == []
        assert "file/house-line-ending" not in rules_of(self.report), "git stores LF"
        self.unread = {status.path for status in statuses if status.state == "failed"}
        assert {*self.lineage} <= {status.path for status in statuses}, "every file has a status"
        assert not {*self.lineage} & {one.path for one in statuses if "git" in one.why.en}, "tracked files count"
        self.findings = Counter((self.key(one.path, one.rule, one.sentence), fault(one)) for one in self.report)

    def key(self, path, rule, sentence):
        return None if path.endswith(".knp") else self.lineage[os.path.relpath(os.path.realpath(path))], rule, sentence

    def keys(self, rows):
        return Counter(self.key(row["path"], row["rule"], row["sentence"]) for row in rows)

    def in_files(self, paths):
        return Counter(self.key(one.path, one.rule, one.sentence) for one in self.report if one.path in paths)

    def new_since(self, before):
        """That a file cannot be read is never old."""
        new = Counter(key for key, _ in (self.findings - before.findings).elements())
        return new | self.in_files(self.unread)


def fault(found):
    """What tells two findings of a rule in one sentence apart. A CSJ row never moves, and has many other fields."""
    if found.rule.startswith("csj/"):
        return found.line, found.message
    return underlined(found) if found.rule == "knp/rel-sid" else found.fingerprint


def without_repeats(keys):
    return Counter({key: number for key, number in keys.items() if key[1] != REPEAT})


def places(rows):
    return sorted((os.path.relpath(os.path.realpath(row["path"])), row["line"], row["rule"]) for row in rows)


@pytest.fixture(autouse=True)
def _small_work_counts_as_large(monkeypatch):
    monkeypatch.setattr(pool, "BATCH_BYTES", 300)
    monkeypatch.setattr(cache, "FILE_TIME_RESOLUTION_NS", 20_000_000)


@pytest.mark.parametrize("seed", range(HISTORIES))
def test_a_random_history(seed, cli, tmp_path, monkeypatch):
    def rows(*arguments):
        result = cli(*arguments, "--format", "json", *([] if "--jobs" in arguments else ["--jobs", "1"]))
        assert result.status != 2, result.err
        return result.json["diagnostics"]

    random, with_baseline, steps = Random(seed), seed % 2, []
    # The first four seeds have each set-up with a baseline and without. Later ones mix them.
    in_sub_folder, on_windows = (seed in (1, 2), seed in (0, 1)) if seed < 4 else random.choices((True, False), k=2)
    top = tmp_path / "work"
    (corpus := top / "lab" / "コーパス" if in_sub_folder else top).mkdir(parents=True)
    monkeypatch.chdir(corpus)
    if on_windows:
        disks.without_links(monkeypatch)
        disks.without_letter_case(monkeypatch, top)
    repository = Repository(random, with_baseline, top, converts=on_windows, has_links=not on_windows)

    def respelt(path):
        folder, name = os.path.split(path)
        return os.path.join(random.choice([folder, folder.upper()]), name) if on_windows else path

    for _ in range(STEPS):
        repository.stage()
        Path("known.json").unlink(missing_ok=True)  # it would keep the entries of files that are excluded for now
        cli("baseline", "--output", "known.json", "--jobs", "1")
        git("add", "-f", "known.json")
        git("commit", "-q", "--allow-empty", "-m", "step")
        before = Truth(repository)
        steps.append(repository.step())  # shown by --showlocals
        repository.stage()
        if is_merge := random.random() < 0.25:
            repository.as_merge()
        after = Truth(repository)
        new, check = after.new_since(before), ("check", "--no-baseline")
        if steps[-1] == "edit_beside_a_fault":  # no fingerprint is needed to know that nothing is new
            assert after.report.counts == before.report.counts
            new = after.in_files(after.unread)

        plain = rows(*check, "--no-cache")
        assert after.keys(plain) == after.in_files(after.report.paths)
        assert rows(*check) == rows(*check) == rows(*check, "--no-cache", "--jobs", "2") == plain
        shuffled = random.sample(after.report.paths, after.report.files)
        spelt = [random.choice([f"./{path}", os.path.abspath(path)]) for path in shuffled]
        assert places(rows(*check, *spelt)) == places(plain)
        repository.copy_to(tmp_path / "other", top)
        with chdir(tmp_path / "other" / corpus.relative_to(top)):
            shard = places(rows(*check, "--shard", "1/2", os.getcwd()))
        assert sorted(shard + places(rows(*check, "--shard", "2/2"))) == places(plain)

        assert after.keys(rows(*check, "--since", "HEAD")) == new
        assert after.keys(rows("check", "--baseline", "known.json")) == new
        shards = [rows("check", "--baseline", "known.json", "--shard", f"{share}/2") for share in (1, 2)]
        assert after.keys(shards[0] + shards[1]) == new

        staged = git(
            "diff", "--cached", "--relative", "--name-only", "-z", "--no-renames", "--diff-filter=d"
        ).stdout.split("\0")
        given = [path for path in staged if re.search(HOOK["files"], path) and not os.path.islink(path)]
        given = [] if is_merge else given  # pre-commit passes only the files that both sides changed
        with chdir(top):
            hooked = rows(*HOOK["entry"].split()[1:], *(respelt(os.path.relpath(corpus / path)) for path in given))
        told = after.keys(row | {"path": os.path.relpath(real_path(top / row["path"]))} for row in hooked)
        unread = after.in_files(after.unread)
        assert not new - told - (unread & before.in_files(before.unread)), "the hook stops all that is new"
        assert not without_repeats(told) - new - (Counter() if with_baseline else after.in_files(given))
        assert not with_baseline or told <= new

        cli("baseline", "--prune", "--output", "known.json", "--jobs", "1")
        assert after.keys(rows("check", "--baseline", "known.json")) == new, "pruning admits nothing, and loses nothing"
