"""`--fix`, `--unsafe-fixes` and `--diff`."""

import errno
import os
import shutil
from collections import Counter
from pathlib import Path

import pytest

import validator
from benchmarks import stale_ids
from tests.helpers import CASES, EXAMPLES, apply_patch, rel, rules_of, sample_text, sentence, write
from validator.fixing.repair import Repairer

CLEAN = sentence("a-1", "髙橋", "バス").replace("バス あ", "バス ばす")
FAULTY = CLEAN.replace("ばす", "バス").replace("* -1D", "\n* -1P")


@pytest.mark.parametrize("ending", ["\n", "\r\n", "\r"], ids=repr)
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp932"])
def test_a_fix_changes_only_its_own_bytes(cli, encoding, ending):
    def stored(text):
        # CP932 has two codes for 髙. This is the one that Python does not write.
        return text.replace("\n", ending).encode(encoding).replace("髙".encode("cp932"), b"\xfb\xfc")

    path = write("real/a.knp", stored(FAULTY))
    path.chmod(0o640)
    os.symlink(path, "link.knp")
    assert "Fixed 3 findings." in cli("check", "--fix", "link.knp").out
    assert (path.read_bytes(), path.stat().st_mode & 0o777, os.listdir("real")) == (stored(CLEAN), 0o640, ["a.knp"])
    assert Path("link.knp").is_symlink()


def test_mixed_line_ends_and_inner_boms_are_kept(cli):
    path = write("a.knp", sentence("a-0").replace("\n", "\r\n", 2) + "\ufeff" + CLEAN.replace("ばす", "バス").rstrip())
    expected = path.read_bytes().replace("バス バス バス".encode(), "バス ばす バス".encode())
    cli("check", "--fix")
    assert path.read_bytes() == expected


def test_iso_2022_jp(cli):
    text = '<?xml version="1.0" encoding="ISO-2022-JP"?><gda><su>雨だ</su>。</gda>'
    path = write("a.gda", text.encode("iso2022_jp"))
    cli("check", "--fix")
    assert path.read_bytes() == text.replace("</su>。", "。</su>").encode("iso2022_jp")


def test_unsafe_fixes_need_their_flag_and_diff_writes_nothing(cli):
    path = write("a.knp", sample_text("knp"))
    preview = cli("check", "--diff", "--unsafe-fixes")
    assert (preview.status, path.read_text(encoding="utf-8")) == (1, sample_text("knp"))
    cli("check", "--fix")
    assert rules_of(validator.check_paths(path)) == ["knp/rel-target", "knp/dep-agree"]
    assert cli("check", "--fix", "--unsafe-fixes", "--strict").status == 0
    fixed = path.read_bytes()
    write(path, sample_text("knp"))
    apply_patch(preview.out)
    assert path.read_bytes() == fixed


def test_an_ambiguous_target_is_listed_and_left(cli):
    text = sentence("a-1", "猫", "犬", "猫", "見る", rels=rel("猫", "a-1", 1))
    path = write("a.knp", text)
    assert '"猫" fits phrase 0, 2' in cli("check", "--unsafe-fixes").out
    assert path.read_text(encoding="utf-8") == text


def test_a_fix_that_would_add_a_finding_is_left_out(cli):
    rule = """{id: r, given: morpheme, assert: "morpheme.surface != 'バス'", at: morpheme.surface, message: m,
        fix: {safe: true, replace: a b c d}}"""
    write("house.yaml", f"set: house\nformat: knp\nrules: [{rule}]")
    path = write("a.knp", CLEAN.replace("* -1D", "* -1P"))
    assert "the fix of house/r was left out" in cli("check", "--fix", "--rules", "house.yaml").err
    assert path.read_text(encoding="utf-8") == CLEAN


def test_a_file_that_changed_meanwhile_is_refused(cli, monkeypatch):
    path, repair = write("a.knp", FAULTY), Repairer.repair

    def repair_while_someone_saves(*arguments):
        write(path, FAULTY + sentence("a-2"))
        return repair(*arguments)

    monkeypatch.setattr(Repairer, "repair", repair_while_someone_saves)
    result = cli("check", "--fix")
    assert (result.status, path.read_text(encoding="utf-8")) == (2, FAULTY + sentence("a-2"))
    assert "changed meanwhile" in result.err


@pytest.mark.parametrize(
    ("trouble", "status"), [(OSError(errno.ENOSPC, "No space left on device"), 2), (KeyboardInterrupt(), 130)]
)
def test_a_full_disk_or_ctrl_c_leaves_the_file_whole(cli, monkeypatch, trouble, status):
    def fail(descriptor):
        raise trouble

    path = write("a.knp", FAULTY)
    monkeypatch.setattr(os, "fsync", fail)
    assert (cli("check", "--fix").status, path.read_text(encoding="utf-8"), os.listdir()) == (status, FAULTY, ["a.knp"])


@pytest.mark.parametrize("folder", [CASES, EXAMPLES / "corpus"], ids=["cases", "examples"])
def test_fixing_adds_nothing_and_is_idempotent(cli, folder):
    shutil.copytree(folder, "data")
    before = Counter((found.path, found.rule) for found in validator.check_paths("data"))
    fixed = cli("check", "--unsafe-fixes", "--format", "json").json["summary"]["fixed"]
    after = Counter((found.path, found.rule) for found in validator.check_paths("data"))
    assert after < before and before.total() - after.total() == fixed
    assert cli("check", "--unsafe-fixes", "--format", "json").json["summary"]["fixed"] == 0


def test_wikipedia_safe_fixes(cli, wikipedia):
    shutil.copytree(wikipedia / "knp", "knp")
    before = validator.check_paths("knp", jobs=2, cache=True)
    fixable = {(found.path, found.line) for found in before if found.fix and found.fix.safe}
    cli("check", "--fix")
    changed = {
        (path, number)
        for path in before.paths
        for number, (old, new) in enumerate(
            zip(*((root / path).read_bytes().split(b"\n") for root in (wikipedia, Path())), strict=True), 1
        )
        if old != new
    }
    assert changed == fixable and changed
    again = cli("check", "--fix", "--format", "json")
    assert again.json["summary"]["fixed"] == 0
    assert set(again.findings) == {
        (found.path, found.line, found.rule) for found in before if not (found.fix and found.fix.safe)
    }


def test_wikipedia_stale_ids_are_restored(wikipedia, tmp_path):
    tally = stale_ids.measure(wikipedia / "knp", tmp_path / "copy", step=8)
    assert tally.restored >= 0.75 * tally.shifted > 300
    assert tally.misdirected < 0.01 * tally.shifted
