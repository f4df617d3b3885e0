"""What is released keeps working: names that programs use, and files that users stored."""

import json
import re

import pytest
import yaml

from tests.helpers import ROOT
from tools import surface
from validator import formats

RELEASED = ROOT / "tests" / "released"


def test_no_released_name_is_gone():
    pinned = set((RELEASED / "surface.txt").read_text(encoding="utf-8").splitlines())
    assert sorted(pinned - surface.names()) == []


def test_the_stored_files_of_the_first_release_open_whole(cli, monkeypatch):
    """That release wrote the baseline. Each entry is met again only if the configuration and rules still apply."""
    monkeypatch.chdir(RELEASED / "project")
    entries = json.loads((RELEASED / "project" / "baseline.json").read_bytes())["entries"]
    rules = ",".join({entry["rule"] for entry in entries})
    result = cli("check", "--format", "json", "--select", rules)
    summary = result.json["summary"]
    assert (result.status, summary["files"], summary["stale"]) == (0, 6, 0)
    assert summary["known"] == sum(entry["count"] for entry in entries)
    assert cli("test", "house.yaml", "opinion.yaml").status == 0
    assert "エラー[knp/reading]" in cli("check", "--no-baseline", "corpus/more.txt").out


@pytest.mark.parametrize("hook", yaml.safe_load((ROOT / ".pre-commit-hooks.yaml").read_bytes()), ids=lambda h: h["id"])
def test_the_hook_is_given_every_extension(hook):
    for extension in (*formats.EXTENSIONS, *formats.SHARED_EXTENSIONS, *formats.COMPANION_EXTENSIONS):
        for name in (f"a{extension}", f"A{extension.upper()}", f"a{extension}.gz"):
            assert re.search(hook.get("files", ""), name), name
