"""The hook, `--since` and `annolint diff` take the earlier version from git."""

import os
import subprocess
from pathlib import Path

import pytest

from tests.edits.texts import cabocha, knp, market
from tests.helpers import ANNOLINT, commit, git, rel, write
from validator.engine.inputs import parts


@pytest.fixture(autouse=True)
def _repository(_in_empty_folder):
    git("init", "-q")
    write("knp/a.knp", market())
    write("knp/b.knp", knp("b-1", "雪"))
    commit()


def rules(result):
    return [(path, rule) for path, _, rule in result.findings]


def changes(cli, *arguments):
    return [(one["path"], one["layer"]) for one in cli("diff", "--format", "json", *arguments).json["changes"]]


def test_the_fixing_hook_renumbers(cli):
    write("knp/a.knp", market(split=True))
    for _staged in (False, True):
        assert rules(cli("check", "--hook", "knp/a.knp", "--format", "json")) == [("knp/a.knp", "knp/rel-moved")]
        git("add", "-A")
    assert cli("check", "--hook", "--fix", "knp/a.knp").status == 0
    assert Path("knp/a.knp").read_text(encoding="utf-8") == market(split=True, number=2)


@pytest.mark.parametrize("flags", [("--since", "HEAD"), ("--hook", "other/c.knp")])
def test_a_moved_file_is_followed(cli, flags):
    os.remove("knp/a.knp")
    write("other/c.knp", market(split=True))
    if "--hook" in flags:
        git("add", "-A")
    assert rules(cli("check", *flags, "--format", "json")) == [("other/c.knp", "knp/rel-moved")]
    assert changes(cli) == [("other/c.knp", "boundary"), ("other/c.knp", "rel")]


def test_the_hook_finds_a_rel_in_a_file_that_it_was_not_given(cli):
    write(".annolint.yaml", "options: {knp: {scope: directory}}")
    write("knp/b.knp", knp("b-1", "雪", {0: rel("魚", "a-1", 1)}))
    commit()
    write("knp/a.knp", market(split=True, number=2))
    git("add", "-A")
    assert rules(cli("check", "--hook", "knp/a.knp", "--format", "json")) == [("knp/b.knp", "knp/rel-moved")]
    assert changes(cli) == [("knp/a.knp", "boundary"), ("knp/b.knp", "rel")]
    cli("check", "--hook", "--fix", "knp/a.knp")
    assert changes(cli) == [("knp/a.knp", "boundary")]


def test_a_file_that_git_stores_in_another_encoding(cli):
    write(".gitattributes", "*.knp working-tree-encoding=CP932")
    write(".annolint.yaml", "encoding: cp932\nrules: {file/encoding: off}")
    for name, text in (("a", market()), ("b", knp("b-1", "雪"))):
        write(f"knp/{name}.knp", text.encode("cp932"))
    commit()
    write("knp/a.knp", market(split=True).encode("cp932"))
    assert rules(cli("check", "--since", "HEAD", "--format", "json")) == [("knp/a.knp", "knp/rel-moved")]


def test_diff_compares_the_working_tree_with_a_commit(cli):
    assert cli("diff").status == 0
    write("knp/a.knp", market(split=True, number=2))
    write("README.md", "notes")
    assert changes(cli) == [("knp/a.knp", "boundary")]
    commit()
    assert (cli("diff").status, cli("diff", "--since", "HEAD~").status) == (0, 1)


def test_diff_lists_added_and_removed_files_under_the_named_paths(cli, monkeypatch):
    os.remove("knp/b.knp")
    write("new/c.knp", knp("c-1", "風"))
    assert changes(cli) == [("knp/b.knp", "sentence"), ("new/c.knp", "sentence")]
    assert changes(cli, "knp") == changes(cli, "knp/b.knp") == [("knp/b.knp", "sentence")]
    assert changes(cli, "--since", "HEAD", "new", "knp/a.knp") == [("new/c.knp", "sentence")]
    monkeypatch.chdir("new")
    assert changes(cli) == [("c.knp", "sentence")]


def test_diff_leaves_out_what_is_excluded_and_reads_each_project_by_its_own_settings(cli):
    write("knp/.annolint.yaml", "exclude: [b.knp]")
    os.remove("knp/b.knp")
    write("knp/a.knp", market(split=True, number=2))
    write("c.knp", knp("c-1", "風"))
    assert sorted(changes(cli)) == [("c.knp", "sentence"), ("knp/a.knp", "boundary")]


@pytest.mark.parametrize("arguments", [("--since", "nowhere"), ("--since", ""), ("nothing.knp",)])
def test_diff_refuses_what_it_cannot_find(cli, arguments):
    assert cli("diff", *arguments).status == 2


def test_a_large_file_is_compared_part_by_part(cli, monkeypatch):
    monkeypatch.setattr(parts, "LARGE_FILE", 2_000)
    monkeypatch.setattr(parts, "PART_CHARACTERS", 1_500)

    def text(numbers, edited=(), fixed=False):
        def one(n):
            tags = {
                2 + (n in edited): rel(f"魚{n - 1}", f"a-{n - 1}", 1 + (fixed and n - 1 in edited)) * (n - 1 in numbers)
            }
            return knp(f"a-{n}", f"朝{'|' if n in edited else ' '}市|魚{n}|値段", tags)

        return "".join(map(one, numbers))

    write("knp/a.knp", text(range(120)))
    commit()
    numbers, edited = [*range(40), *range(80, 130)], [*range(20), 100]
    write("knp/a.knp", text(numbers, edited))
    result = cli("check", "--since", "HEAD", "--format", "json")
    assert rules(result) == [("knp/a.knp", "knp/rel-moved")] * len(edited)
    assert cli("check", "--since", "HEAD", "--fix").status == 0
    assert Path("knp/a.knp").read_text(encoding="utf-8") == text(numbers, edited, fixed=True)
    layers = cli("diff", "--format", "json").json["layers"]
    assert {name: one["changes"] for name, one in layers.items() if one["changes"]} == {
        "boundary": 21,
        "sentence": 50,
        "rel": 1,
    }


def test_a_large_file_of_repeated_sentences(cli, monkeypatch):
    monkeypatch.setattr(parts, "LARGE_FILE", 2_000)
    monkeypatch.setattr(parts, "PART_CHARACTERS", 1_500)
    write("a.cabocha", "".join(cabocha(f"朝{n % 7} 鳥") for n in range(400)))
    commit()
    os.remove("a.cabocha")
    write("b.cabocha", "".join(cabocha(f"朝{n % 7} 鳥") for n in range(400) if n != 30))
    assert changes(cli) == [("a.cabocha", "sentence")]


def test_standard_input_is_an_edit_of_the_file_that_it_names():
    command = [*ANNOLINT, "check", "-", "--stdin-filename", "knp/a.knp", "--since", "HEAD"]
    done = subprocess.run(command, input=market(split=True).encode(), capture_output=True)
    assert b"knp/rel-moved" in done.stdout
