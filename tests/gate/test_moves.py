"""A known finding follows a moved file or sentence, and never a copy: in a baseline and with `--since`."""

import os

import pytest

from tests.gate.corpus import GDA, faulty, found
from tests.helpers import commit, sentence, write


@pytest.fixture(params=[[], ["--no-baseline", "--since", "HEAD"]], ids=["baseline", "since"])
def against(request, adopted):
    return request.param


def test_an_entry_follows_a_moved_file_and_a_new_fault_there_is_new(cli, against):
    os.renames("a.knp", "done/x.knp")
    os.renames("c.gda", "done/y.gda")
    assert found(cli, *against) == found(cli, *against, "done/x.knp") == found(cli, *against, "done/y.gda") == []
    write("done/x.knp", faulty("a-1") + faulty("a-2") + faulty("a-3"))
    write("done/y.gda", GDA.replace("<su>", '<su other="1">'))
    assert [path for path, _ in found(cli, *against)] == ["done/x.knp", "done/y.gda"]


def test_an_entry_follows_its_sentence_out_of_a_file(cli, against):
    write("a.knp", faulty("a-1"))
    write("b.knp", faulty("b-1") + faulty("a-2"))
    assert found(cli, *against) == found(cli, *against, "b.knp") == []


def test_a_copy_is_new(cli, against):
    write("copy.gda", GDA)
    assert [path for path, _ in found(cli, *against, "copy.gda")] == ["copy.gda"]
    os.rename("c.gda", "moved.gda")
    assert len(found(cli, *against)) == len(found(cli, *against, "copy.gda")) == 1
    write("copy.knp", faulty("b-1"))
    write("b.knp", sentence("b-1"))
    assert ("copy.knp", "knp/reading") in found(cli, *against)


@pytest.mark.parametrize("leave", [os.remove, lambda path: write(path, "<gda><su>雪だ。</su></gda>")])
def test_a_spent_entry_does_not_excuse_the_same_fault_in_another_file(cli, against, leave):
    leave("c.gda")
    write("clean.gda", GDA)
    assert [path for path, _ in found(cli, *against)] == ["clean.gda"]


def test_an_entry_follows_a_file_that_is_renamed_with_its_ids(cli, against):
    os.remove("b.knp")
    write("z.knp", faulty("z-1"))
    assert found(cli, *against) == []
    write("z.knp", faulty("other-1"))
    assert found(cli, *against) == [("z.knp", "knp/reading")]


def test_an_entry_follows_a_file_that_is_renamed_and_edited(cli, against):
    os.remove("c.gda")
    write("d.gda", GDA.replace("<su>", "<su>今日は"))
    assert found(cli, *against) == []


def test_the_id_of_an_element_does_not_carry_an_entry_to_another_document(cli, against):
    write("c.gda", GDA.replace("<su>", '<su id="s1">'))
    cli("baseline")
    commit()
    os.remove("c.gda")
    write("clean.gda", GDA.replace("<su>", '<su id="s1">明日も'))
    assert [path for path, _ in found(cli, *against)] == ["clean.gda"]
