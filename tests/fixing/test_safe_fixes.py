"""Safe fixes keep the text of the corpus, and all annotation that no finding named, whatever the damage."""

import os
import random
import re
from functools import cache

import pytest

from tests.fixing.meanings import READERS
from tests.formats.test_properties import SPLINTERS
from tests.helpers import CASES, SAMPLES, cases
from validator import examples, formats
from validator.config.catalog import builtin_sets
from validator.config.setup import Request, Setup
from validator.engine import Inspector, Target
from validator.fixing.repair import Repairer

ROUNDS = int(os.environ.get("ANNOLINT_FIX_ROUNDS", cases(quick=60, full=300)))
NAMES = {"knp": "a.knp", "cabocha": "a.cabocha", "gda": "a.gda", "csj": "A01F0001.sdb"}
each_format = pytest.mark.parametrize("name", formats.NAMES)


def rules_of_format(name):
    return [rule for rule_set in builtin_sets(name) for rule in rule_set.rules]


class Fixer:
    def __init__(self, name, with_every_fix):
        ids = [rule.id for rule in rules_of_format(name) if rule.fix or rule.severity != "off"]
        setup = Setup(Request(select=("file", "file/house-line-ending", "file/bom", *ids) if with_every_fix else ()))
        self.target = Target(NAMES[name], name)
        self.inspector, self.repairer = Inspector(setup), Repairer(setup, unsafe=False)

    def findings(self, data):
        return [found for found, _ in self.inspector.check(self.target, data)[1]]

    def fixed(self, data):
        """The bytes after the safe fixes, and the findings that have one."""
        findings = [found for found in self.findings(data) if found.fix and found.fix.safe]
        return self.repairer.repair(self.target, data, findings).after if findings else data, findings


def text_of(name, data):
    return formats.get(name).decode("", data, None).text


@cache
def seeds(name):
    """Examples of the rules that have a fix, and then the cases."""
    shown = [example for rule in rules_of_format(name) if rule.fix for example in rule.examples if not example.valid]
    folders = (CASES / name, CASES.parent / "wild" / name)
    paths = [SAMPLES[name], *(path for folder in folders for path in sorted(folder.rglob(f"*{SAMPLES[name].suffix}")))]
    return tuple(
        [text_of(name, data) for data in group]
        for group in (map(examples.stored, shown), (path.read_bytes() for path in paths))
    )


def damaged(name, chance):
    """Two seeds meet half the time, so that one fix works beside another fault."""
    with_fixes, others = seeds(name)
    text = chance.choice(with_fixes if chance.random() < 0.7 else others)
    if name != "gda" and chance.random() < 0.5:
        text += chance.choice(with_fixes)
    for _ in range(chance.randint(0, 3)):
        edges = [match.start() for match in re.finditer(r"[\n\t <>]|\Z", text)]
        start = chance.choice(edges) + chance.randint(0, 1) if chance.random() < 0.7 else chance.randint(0, len(text))
        line = chance.choice(text.splitlines(keepends=True) or [""])
        insert = chance.choice([chance.choice([*SPLINTERS, *"。「」ア〜"]), line, "\n", " ", ""])
        text = text[:start] + insert + text[start + chance.choice([0, 0, 1, 3, len(text)]) :]
    return text.replace("\n", chance.choice(["\n", "\n", "\r\n"])).encode(chance.choice(["utf-8", "utf-8-sig"]))


def is_named(name, text, place, findings):
    """A CSJ finding that counts the rows like its own speaks for its column."""
    starts = [0, *(match.end() for match in re.finditer("\n", text))]

    def column(offset):
        return text[text.rfind("\n", 0, offset) + 1 : offset].count("\t")

    for found in findings:
        start, end = (starts[line - 1] + at - 1 for line, at in (found.span[:2], found.span[2:]))
        if (start <= place[1] and place[0] <= end) or (name == "csj" and column(start) == column(place[0])):
            return True
    return False


def harm(name, before, after, findings):
    old_text, new_text = text_of(name, before), text_of(name, after)
    old, new = READERS[name](old_text), READERS[name](new_text)
    if old.text != new.text:
        return "the text changed"
    lost = [fact for fact in old.facts if fact not in new.facts]
    if unnamed := [fact for fact in lost if not is_named(name, old_text, old.facts[fact], findings)]:
        return f"lost {unnamed}"
    gained = new.facts.keys() - old.facts.keys()
    return f"gained {gained}" if len(gained) > len(lost) + len(findings) else None


@each_format
def test_safe_fixes_keep_the_text_and_what_no_finding_named(name):
    fixer, chance, changed = Fixer(name, with_every_fix=True), random.Random(name), 0
    inputs = [
        *(text.encode() for group in seeds(name) for text in group),
        *(damaged(name, chance) for _ in range(ROUNDS)),
    ]
    for data in inputs:
        after, findings = fixer.fixed(data)
        changed += after != data
        assert harm(name, data, after, findings) is None, (data.decode(), after.decode(errors="replace"))
    assert changed > ROUNDS / 10


@each_format
def test_safe_fixes_never_make_a_file_clean_that_was_cut_in_mid_line(name):
    fixer, cuts = Fixer(name, with_every_fix=False), 0
    right = [example.text for rule in rules_of_format(name) for example in rule.examples if example.valid]
    whole = [text for text in (*seeds(name)[1], *right) if not fixer.findings(text.encode())]
    chance = random.Random(name)
    for text in chance.choices(whole, k=ROUNDS // 2):
        end = chance.randrange(1, len(text))
        if text[end - 1] != "\n" and text[end:].partition("\n")[0].strip():
            data = text[:end].encode()
            after, _ = fixer.fixed(data)
            assert after == data or fixer.findings(after), text[:end]
            cuts += 1
    assert cuts


@pytest.mark.parametrize(
    ("name", "old", "new"),
    [
        ("knp", "\n猫 ", "\n犬 "),
        ("knp", 'id="0"', 'id="1"'),
        ("cabocha", "* 0 ", "* 1 "),
        ("gda", "。", ""),
        ("gda", "<su", "<su x='1'"),
        ("csj", "名詞", "動詞"),
    ],
)
def test_the_judge_sees_harm(name, old, new):
    text = next(text for group in seeds(name) for text in group if old in text)
    assert harm(name, text.encode(), text.replace(old, new, 1).encode(), [])
