"""Every built-in rule has examples that pass, words in both languages, and a fix that works if it declares one."""

import re
from pathlib import Path

import pytest
import yaml

from tests.helpers import ROOT
from tools import snapshots
from validator import examples, formats
from validator.config.catalog import Catalog
from validator.engine import collect, run
from validator.example_fixes import why_fix_failed
from validator.fixing.run import FixRun
from validator.model import file

RULES = [pytest.param(rule_set, rule, id=rule.id) for rule_set in Catalog().all_sets() for rule in rule_set.rules]
JAPANESE = re.compile("[ぁ-んァ-ヶ一-鿿]")


@pytest.mark.parametrize(("rule_set", "rule"), RULES)
def test_examples(rule_set, rule):
    assert {example.valid for example in rule.examples} == {True, False}
    for example in rule.examples:
        report = examples.check_example(rule_set, rule, example, [], "ja")
        assert examples.why_failed(rule, example, report) is None
        assert example.valid or example.marks, "an invalid example must mark its columns"
        assert all(JAPANESE.search(found.message) for found in report)
        if "include" not in Path(rule.place.path).parts:  # a library's examples ignore the set's own rules
            assert {found.rule for found in report} <= {rule.id}, "one fault gives one diagnostic"


@pytest.mark.parametrize("name", snapshots.SETS)
def test_findings_read_as_in_the_snapshot(name):
    stored = (snapshots.FOLDER / f"{name}.txt").read_text(encoding="utf-8")
    assert snapshots.text(name) == stored, "if the change is meant, run `python -m tools.snapshots`"


@pytest.mark.parametrize(("rule_set", "rule"), [case for case in RULES if case.values[1].fix])
def test_every_fix_gives_the_right_text(rule_set, rule, tmp_path):
    mended = 0
    for number, example in enumerate(example for example in rule.examples if not example.valid):
        (folder := tmp_path / str(number)).mkdir()
        path = examples.lay_out(rule_set, example, str(folder))
        setup = examples.setup_for(rule, example, [], str(folder))
        findings = collect(setup, [path], options := examples.options_for(example, path))
        fixing = FixRun(setup, findings, unsafe=True)
        if not any(found.fix for found in findings.new() if found.rule == rule.id):
            continue
        assert why_fix_failed(rule_set, rule, example, []) is None
        for name, repair in fixing.repairs([path]):
            fixing.write(name, repair)
        assert fixing.fixed and not run(setup, [path], options).diagnostics, example.place
        for right in (twin for twin in rule.examples if twin.valid and twin.place == example.place):
            assert Path(path).read_bytes() == examples.stored(right), example.place
        mended += 1
    assert mended, "no example shows the fix"


def words_in(data, key=None):
    if key in ("summary", "why", "message", "help", "title", "doc") and not isinstance(data, list):
        yield data
    elif isinstance(data, dict) and key not in ("examples", "default", "let"):
        for name, value in data.items():
            yield from words_in(value, name)
    elif isinstance(data, list):
        for item in data:
            yield from words_in(item, key)


@pytest.mark.parametrize(
    "path",
    [path for path in sorted(ROOT.glob("rules/**/*.yaml")) if path.parent.name != "data"],
    ids=lambda path: path.name,
)
def test_all_words_are_in_both_languages(path):
    for words in words_in(yaml.load(Path(path).read_text(encoding="utf-8"), yaml.BaseLoader)):
        assert words["en"] and JAPANESE.search(words["ja"]), words


def always_given(entries):
    return any("when" not in entry for entry in (entries if isinstance(entries, list) else [entries]))


@pytest.mark.parametrize("name", ["file", *formats.NAMES])
def test_every_error_says_what_to_do(name):
    """Each check needs a help or a fix without a condition, since any finding of it may block a submission."""
    errors = {rule.place for rule_set in Catalog().all_sets() for rule in rule_set.rules if rule.severity == "error"}
    checks = [
        (rule["id"], rule | check)
        for path in {Path(place.path) for place in errors if ROOT / "rules" / name in Path(place.path).parents}
        for rule in yaml.load(path.read_text(encoding="utf-8"), yaml.BaseLoader)["rules"]
        if rule.get("severity", "error") == "error"
        for check in rule.get("checks", [{}])
    ]
    assert checks
    assert [id for id, check in checks if not any(always_given(check.get(key, [])) for key in ("help", "fix"))] == []


@pytest.mark.parametrize("name", formats.NAMES)
def test_every_reader_fault_has_a_rule(name):
    checks = [check for rule_set in Catalog().sets_for(name) for rule in rule_set.rules for check in rule.checks]
    for_house_rules = (
        {"unit-number"} if name == "knp" else set()
    )  # kept because it was released; a YAML rule checks this
    faults = {*formats.get(name).faults, *file.FAULTS} - for_house_rules
    assert {check.subject for check in checks if check.method == "syntax"} == faults


def test_a_rule_that_is_off_never_silences_one_that_is_on():
    catalog = Catalog()
    for case in RULES:
        rule = case.values[1]
        assert rule.why and (rule.source is None or JAPANESE.search(rule.source.ja))
        # These two are asked through `reported_in`, so only when they are on.
        after = set(rule.after) - {"cabocha/unknown-namespace", f"{case.values[0].name}/attr-key"}
        assert rule.severity == "off" or all(catalog.rule(name).severity != "off" for name in after), rule.id
