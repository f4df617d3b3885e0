"""A small corpus with known faults, and ways to ask the gate about it."""

import json
from pathlib import Path

from tests.helpers import sentence

BASELINE = ".annolint-baseline.json"
CONFIG = f"baseline: {BASELINE}\nstrict: true\n"
GDA = '<gda><su><n bogus="1">雨</n>だ。</su></gda>\n'


def faulty(sid):
    return sentence(sid, "バス").replace(" あ ", " バス ")


def found(cli, *arguments):
    result = cli("check", "--format", "json", *arguments)
    assert result.status != 2, result.err
    return [(path, rule) for path, _, rule in result.findings]


def entries():
    return [entry["path"] for entry in json.loads(Path(BASELINE).read_bytes())["entries"]]


def lines_found(cli, *arguments):
    return cli("check", "--format", "json", *arguments).findings


def adopt(cli):
    assert cli("init").status == cli("baseline").status == 0


OLD_FAULT = faulty("a-1")
