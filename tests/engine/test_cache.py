"""Where the cache lies, what it outlives, and what it drops."""

import os
import shutil
import subprocess
import sys
import time
from pathlib import Path

import pytest

import validator
from tests.helpers import ANNOLINT, CASES, EXAMPLES, ROOT, git, rel, sample_text, sentence, write
from validator import cache
from validator.engine.check import checker
from validator.engine.inputs import parts


@pytest.fixture
def own_cache(monkeypatch, tmp_path_factory):
    monkeypatch.setenv("ANNOLINT_CACHE_DIR", str(folder := tmp_path_factory.mktemp("own-cache")))
    return folder


@pytest.fixture
def checked(monkeypatch):
    jobs, check = [], checker.Checker.check
    monkeypatch.setattr(checker.Checker, "check", lambda self, job: jobs.append(job) or check(self, job))
    return jobs


def test_it_outlives_a_fresh_install_and_another_checkout(own_cache):
    script = (
        "import sys; from validator.cli import main; from validator.engine.check.checker import Checker\n"
        "real = Checker.check; Checker.check = lambda *a: print('CHECKED') or real(*a)\n"
        "main(['check', '--format', 'concise']); print('pydantic' in sys.modules)"
    )
    outputs = []
    for name in ("one", "two"):
        for part in ("validator", "rules"):
            shutil.copytree(ROOT / part, f"{name}/site/{part}", copy_function=shutil.copyfile)
        write(f"{name}/checkout/knp/a.knp", sentence("a-1").replace("* -1D", "* 7D"))
        environment = os.environ | {"PYTHONPATH": os.path.abspath(f"{name}/site")}
        outputs.append(
            subprocess.check_output([sys.executable, "-c", script], cwd=f"{name}/checkout", env=environment, text=True)
        )
    assert outputs[0].replace("CHECKED\n", "").replace("True", "False") == outputs[1] != outputs[0]


def test_an_edit_to_a_built_in_rule_is_noticed(monkeypatch):
    monkeypatch.setattr(cache.resources, "RULES", str(write("rules/a.yaml", "one").parent))
    before = cache.installation.__wrapped__()
    write("rules/a.yaml", "two")
    assert cache.installation.__wrapped__() != before


def test_it_drops_deleted_files_and_unused_entries_but_nothing_else(own_cache):
    def stored():
        return b"".join(path.read_bytes() for path in own_cache.iterdir())

    for name in ("here/first", "here/second", "elsewhere/third"):
        write(f"{name}.knp", sentence(name))
    subprocess.run([*ANNOLINT, "check"], check=True, capture_output=True)
    os.remove("here/first.knp")
    write(own_cache / "notes.txt", "the user's own")
    long_ago = time.time() - (cache.KEPT_DAYS + 1) * 86_400
    for path in own_cache.iterdir():
        os.utime(path, (long_ago, long_ago))
    subprocess.run([*ANNOLINT, "check", "here"], check=True, capture_output=True)
    assert [word in stored() for word in (b"first.knp", b"second.knp", b"third.knp", b"user's")] == [
        False,
        True,
        False,
        True,
    ]


@pytest.mark.parametrize(
    "environment", [{"HOME": "."}, {"HOME": "{here}"}, {"XDG_CACHE_HOME": "cache", "HOME": "{here}"}]
)
def test_it_never_lands_in_the_corpus(monkeypatch, tmp_path, environment):
    git("init", "-q")
    for name in ("ANNOLINT_CACHE_DIR", "XDG_CACHE_HOME"):
        monkeypatch.delenv(name, raising=False)
    for name, value in environment.items():
        monkeypatch.setenv(name, value.format(here=tmp_path))
    assert not Path(cache.folder()).resolve().is_relative_to(tmp_path)


def test_an_edit_within_a_line_of_a_large_file_costs_one_part(monkeypatch, checked):
    monkeypatch.setattr(parts, "LARGE_FILE", 5_000)
    monkeypatch.setattr(parts, "PART_CHARACTERS", 3_000)
    text = "".join(sentence(f"d{n}-1", "猫", "魚", "鳥", rels=rel("猫", f"d{n}-1", 1)) for n in range(300))
    path = write("a.knp", text)
    validator.check_paths(path, cache=True)
    total = len(checked)
    checked.clear()
    write(path, text.replace("d0-1", "longer-1"))
    report = validator.check_paths(path, cache=True)
    assert len(checked) <= 2 and total > 10
    assert "(line " in report.diagnostics[-1].help
    assert report.diagnostics == validator.check_paths(path).diagnostics


def test_a_house_rule_sees_true_line_numbers_in_a_large_file(monkeypatch):
    monkeypatch.setattr(parts, "LARGE_FILE", 1_000)
    monkeypatch.setattr(parts, "PART_CHARACTERS", 300)
    rules = write(
        "r.yaml", "{set: h, format: knp, rules: [{id: x, given: sentence, assert: sentence.line != 451, message: x}]}"
    )
    path = write("a.knp", "".join(sentence(f"d{n}-1") for n in range(100)))
    assert [found.line for found in validator.check_paths(path, rules=[rules], cache=True)] == [451]


def test_context_is_not_read_again_but_an_edit_to_it_is_seen(cli, monkeypatch):
    monkeypatch.setattr(cache, "FILE_TIME_RESOLUTION_NS", 0)
    write(".annolint.yaml", "corpus: [.]")
    for name in "abc":
        write(f"{name}.knp", sentence(f"{name}-1"))
    assert cli("check", "a.knp").status == 0
    read, real = [], parts.Reader._data
    monkeypatch.setattr(parts.Reader, "_data", lambda self, job: read.append(job.target.path) or real(self, job))
    assert (cli("check", "a.knp").status, set(read)) == (0, {"a.knp"})
    times = os.stat("c.knp")
    time.sleep(0.02)  # the disk's clock ticks
    write("c.knp", sentence("a-1"))
    os.utime("c.knp", ns=(times.st_atime_ns, times.st_mtime_ns))
    assert cli("check", "a.knp", "--format", "json").findings == [("a.knp", 1, "knp/sid-duplicate")]


def test_the_cache_never_changes_a_result(cli):
    shutil.copytree(CASES / "csj" / "ok-triple", "talk")
    (trn,) = Path("talk").glob("*.trn")
    house = (EXAMPLES / "rules" / "house.yaml").read_text(encoding="utf-8")
    write("a.knp", sentence("a-1", "猫", "魚", rels=rel("猫", "a-1", 0, "デ")))

    def same_size_and_time():
        times = os.stat("b.knp")
        write("b.knp", sentence("b-1"))
        os.utime("b.knp", ns=(times.st_atime_ns, times.st_mtime_ns))

    changes = [
        lambda: write("b.knp", sentence("a-1")),
        same_size_and_time,
        lambda: trn.write_bytes(trn.read_bytes().replace(b"00000.327", b"00000.328")),
        lambda: (write("house.yaml", house), write(".annolint.yaml", "rule_sets: [house.yaml]")),
        lambda: write("house.yaml", house.replace("does not use", "never uses")),
        lambda: write(".annolint.yaml", "rule_sets: [house.yaml]\nlang: ja"),
        lambda: write(".annolint.yaml", "rule_sets: [house.yaml]\noptions: {house: {cases: [デ]}}"),
        trn.unlink,
    ]
    last = None
    for change in changes:
        change()
        outputs = [cli("check", "--format", "json", *flags).out for flags in ([], [], ["--no-cache"])]
        assert outputs[0] == outputs[1] == outputs[2] != last
        last = outputs[0]


def test_an_unchanged_file_is_not_checked_again(cli, monkeypatch):
    for name in "abc":
        write(f"{name}.knp", sentence(name))
    cli("check")
    write("b.knp", sentence("b", "猫"))
    seen, check = [], checker.Checker.check
    monkeypatch.setattr(checker.Checker, "check", lambda self, job: seen.append(job.target.path) or check(self, job))
    assert (cli("check").status, seen, sorted(os.listdir())) == (0, ["b.knp"], ["a.knp", "b.knp", "c.knp"])


def test_a_damaged_or_unwritable_cache_only_costs_time(cli, monkeypatch):
    write("a.knp", sample_text("knp"))
    monkeypatch.setenv("ANNOLINT_CACHE_DIR", "cache")
    expected = cli("check", "a.knp").out
    for entry in Path("cache").iterdir():
        entry.write_bytes(entry.read_bytes()[:-3] + b"xyz")
    assert cli("check", "a.knp").out == expected
    monkeypatch.setenv("ANNOLINT_CACHE_DIR", "a.knp/cache")
    assert cli("check", "a.knp").out == expected


def test_parts_that_came_from_the_cache_are_not_written_back(monkeypatch):
    monkeypatch.setattr(parts, "LARGE_FILE", 1_000)
    monkeypatch.setattr(parts, "PART_CHARACTERS", 300)
    path = write("a.knp", "".join(sentence(f"d{n}-1") for n in range(100)))
    written, store = [], cache.store
    monkeypatch.setattr(cache, "store", lambda key, value: written.append(key[0]) or store(key, value))
    validator.check_paths(path, cache=True)
    assert written.count("part") > 10
    written.clear()
    validator.check_paths(path, cache=True)
    assert "part" not in written


def test_a_changed_limit_is_noticed(cli):
    write("a.knp", sentence("a-1"))
    assert cli("check").status == 0
    write(".annolint.yaml", "limits: {line_length: 20}")
    assert cli("check", "--format", "json").findings == [("a.knp", 4, "file/limit")]


@pytest.mark.parametrize("flags", [[], ["--rules", "house.yaml", "--config", "empty.yaml"]])
def test_a_rule_set_whose_format_is_corrected_is_noticed(cli, flags):
    rules = "{set: h, format: %s, rules: [{id: x, given: sentence, assert: len(sentence.text) > 3, message: x}]}"
    write("a.knp", sentence("a-1"))
    write("empty.yaml", "")
    write(".annolint.yaml", "rule_sets: [house.yaml]")
    write("house.yaml", rules % "cabocha")
    assert cli("check", *flags).status == 0
    write("house.yaml", rules % "knp")
    assert cli("check", *flags).status == 1


def test_an_edit_is_seen_on_a_disk_whose_clock_has_not_ticked(cli, monkeypatch):
    write(".annolint.yaml", "corpus: [.]")
    write("a.knp", sentence("a-1"))
    before, stat = os.stat(write("b.knp", sentence("b-1"))), os.stat
    monkeypatch.setattr(os, "stat", lambda path, **flags: before if path == "b.knp" else stat(path, **flags))
    monkeypatch.setattr(time, "time_ns", lambda: before.st_ctime_ns + 1_900_000_000)
    assert cli("check", "a.knp").status == 0
    write("b.knp", sentence("a-1"))
    assert cli("check", "a.knp", "--format", "json").findings == [("a.knp", 1, "knp/sid-duplicate")]


@pytest.mark.parametrize("route", ["in the checkout", "a link in it", "a link to it", "from outside"])
def test_a_folder_that_a_commit_could_fill_is_never_read(cli, monkeypatch, tmp_path, route):
    write("checkout/a.knp", sentence("a-1"))
    git("init", "-q", "checkout")
    for folder in ("checkout/cache", "elsewhere"):
        os.mkdir(folder)
    os.symlink("../elsewhere", "checkout/link")
    os.symlink("checkout/cache", "link")
    chosen = tmp_path / {"a link in it": "checkout/link/x", "a link to it": "link"}.get(route, "checkout/cache")
    monkeypatch.setenv("ANNOLINT_CACHE_DIR", str(chosen))
    for name in ("HOME", "XDG_CACHE_HOME", "LOCALAPPDATA"):
        monkeypatch.setenv(name, str(tmp_path / "home"))
    monkeypatch.chdir("." if route == "from outside" else "checkout")
    result = cli("check", tmp_path / "checkout" / "a.knp")
    assert (result.status, "ANNOLINT_CACHE_DIR is not used" in result.err) == (0, True)
    assert Path(cache.folder()).is_relative_to(tmp_path / "home") and not [*chosen.glob("*")]


def test_an_edit_to_a_rule_that_has_been_hashed_before_is_noticed(monkeypatch, own_cache):
    monkeypatch.setattr(cache, "FILE_TIME_RESOLUTION_NS", 0)
    monkeypatch.setattr(cache.resources, "RULES", str(write("rules/a.yaml", "one").parent))
    before = cache.installation.__wrapped__()
    assert (cache.installation.__wrapped__(), len([*own_cache.iterdir()])) == (before, 1)
    time.sleep(0.02)  # the disk's clock ticks
    write("rules/a.yaml", "two")
    assert cache.installation.__wrapped__() != before
