"""Files in a folder that a lab shares."""

import os
import subprocess
import sys
from pathlib import Path
from tempfile import TemporaryDirectory

import pytest

from tests.helpers import sentence, write
from validator import storage

OWNER, COLLEAGUE, LAB = 61001, 61002, 61000
FAULTY = sentence("a-1").replace("* -1D", "* -1P")
# The first run imports all that the second needs, in case Python is installed where only root may read.
AS_COLLEAGUE = f"""
import os
from validator.cli import main
main(["check", "--fix", "--no-cache", "own.knp"])
os.setgroups([{LAB}]); os.setgid({COLLEAGUE}); os.setuid({COLLEAGUE})
raise SystemExit(main(["check", "--fix", "--no-cache", "a.knp"]))
"""


@pytest.mark.skipif(not hasattr(os, "geteuid") or os.geteuid() != 0, reason="only root can be two users")
@pytest.mark.parametrize(
    ("mode", "group", "is_fixed"),
    [(0o660, LAB, True), (0o666, OWNER, True), (0o644, LAB, False), (0o664, OWNER, False)],
)
def test_a_colleagues_file_stays_theirs_and_is_fixed_only_if_it_may_be_written(mode, group, is_fixed):
    with TemporaryDirectory() as folder:
        write(Path(folder, "own.knp"), FAULTY)
        path = write(Path(folder, "a.knp"), FAULTY)
        for name, owners, permissions in ((folder, (OWNER, LAB), 0o775), (path, (OWNER, group), mode)):
            os.chown(name, *owners)
            os.chmod(name, permissions)
        done = subprocess.run([sys.executable, "-c", AS_COLLEAGUE], cwd=folder, capture_output=True, text=True)
        status = path.stat()
        assert (status.st_uid, status.st_gid, status.st_mode & 0o777) == (OWNER, group, mode)
        assert path.read_text(encoding="utf-8") == (sentence("a-1") if is_fixed else FAULTY)
        assert (done.returncode, "left as it was" in done.stderr) == ((0, False) if is_fixed else (2, True))
        assert sorted(os.listdir(folder)) == ["a.knp", "own.knp"]


def test_a_read_only_file_is_left_alone(cli):
    path = write("a.knp", FAULTY)
    path.chmod(0o444)
    assert (cli("check", "--fix").status, path.read_text(encoding="utf-8")) == (2, FAULTY)


@pytest.mark.parametrize("new", [b"short", b"much longer than before"])
def test_a_write_in_place_that_is_interrupted_is_undone(monkeypatch, new):
    calls = []

    def interrupt_the_second(descriptor):
        calls.append(descriptor)
        if len(calls) == 2:
            raise KeyboardInterrupt

    path = write("a.knp", b"the old content")
    monkeypatch.setattr(storage, "_make_alike", lambda *arguments: False)
    monkeypatch.setattr(os, "fsync", interrupt_the_second)
    with pytest.raises(KeyboardInterrupt):
        storage.write_atomically("a.knp", new)
    assert (path.read_bytes(), os.listdir()) == (b"the old content", ["a.knp"])
    storage.write_atomically("a.knp", new)
    assert path.read_bytes() == new
