import pytest

from tests.gate.corpus import CONFIG, GDA, faulty
from tests.helpers import commit, git, sentence, write


@pytest.fixture
def adopted(cli):
    git("init", "-q", "-b", "main")
    write(".annolint.yaml", CONFIG)
    write("a.knp", faulty("a-1") + faulty("a-2") + sentence("a-3"))
    write("b.knp", faulty("b-1"))
    write("c.gda", GDA)
    write("clean.gda", GDA.replace(' bogus="1"', ""))
    assert cli("baseline").status == 0
    commit()
