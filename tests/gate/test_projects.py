"""A corpus in a sub-folder keeps its configuration and baseline, and no configuration is passed over in silence."""

import os
from contextlib import chdir

import pytest

import validator
from tests.gate.corpus import adopt, faulty, found
from tests.helpers import commit, git, rel, sentence, write


@pytest.fixture(autouse=True)
def _two_corpora(cli):
    git("init", "-q")
    for name in ("one", "deep/two"):
        write(f"{name}/knp/a.knp", faulty("a-1"))
        with chdir(name):
            adopt(cli)
    write("pom.xml", "<project/>")
    commit()


@pytest.mark.parametrize("paths", [[], ["one"], ["one/knp/a.knp"], ["one/knp", "deep"], ["--since", "HEAD"]])
def test_each_file_follows_its_nearest_configuration(cli, paths):
    result = cli("check", *paths)
    assert (result.status, result.err, "warning[" in result.out) == (0, "", False)
    write("one/knp/a.knp", faulty("a-1") + faulty("a-2"))
    assert (cli("check", *paths).status, found(cli, *paths)) == (1, [("one/knp/a.knp", "knp/reading")])


def test_files_outside_every_corpus_have_the_defaults(cli):
    write("loose.knp", faulty("a-1"))
    report = validator.check_paths(".")
    assert (report.paths, report.known) == (["deep/two/knp/a.knp", "loose.knp", "one/knp/a.knp"], 2)
    assert (report.warnings, report.exit_status(), cli("check").status, cli("check", "--strict").status) == (1, 0, 0, 1)
    assert cli("check", "--list-files").out.count("checked\t") == 3


def test_the_hook_finds_the_corpus_of_a_deleted_file(cli):
    write("one/.annolint.yaml", "options: {knp: {scope: directory}}")
    write("one/knp/b.knp", sentence("b-1", rels=rel("バス", "a-1", 0)))
    commit()
    git("rm", "-q", "one/knp/a.knp")
    assert found(cli, "--hook") == [("one/knp/b.knp", "knp/rel-sid")]


def test_the_hook_compares_ids_within_each_corpus(cli):
    write("one/knp/b.knp", sentence("a-1"))
    write("deep/two/knp/b.knp", sentence("b-1"))
    write("README.md", "")
    git("add", "-A")
    assert found(cli, "--hook", "one/knp/b.knp", "deep/two/knp/b.knp") == [("one/knp/b.knp", "knp/sid-duplicate")]


def test_a_house_rule_of_the_second_corpus_is_described_and_fixes_reach_both(cli):
    write("one/house.yaml", "{set: h, format: knp, rules: [{id: x, given: sentence, assert: 'False', message: x}]}")
    write("one/.annolint.yaml", "rule_sets: [house.yaml]")
    assert "h/x" in [
        rule["id"] for rule in cli("check", "--format", "sarif").json["runs"][0]["tool"]["driver"]["rules"]
    ]
    assert cli("check", "--fix", "--no-baseline", "--format", "json").json["summary"]["fixed"] == 2


def test_the_baseline_of_a_named_corpus_is_its_own(cli):
    write("one/knp/a.knp", faulty("a-1") + faulty("a-2"))
    assert "Recorded 2 findings in one/.annolint-baseline.json" in cli("baseline", "one").out
    assert not os.path.exists(".annolint-baseline.json")


@pytest.mark.parametrize("command", ["check", "review", "baseline", "reference --output x.ref"])
def test_a_configuration_that_is_passed_over_is_named(cli, command):
    write(".annolint.yaml", "")
    assert "one/.annolint.yaml: this configuration is not used" in cli(*command.split(), "one").err
    write(".annolint.yaml", "extends: [one/.annolint.yaml]")
    assert "not used" not in cli(*command.split(), "one").err
