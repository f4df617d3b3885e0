"""The samples and commands in the docs work as written."""

import re
import shlex
import shutil

import pytest

from tests.helpers import EXAMPLES, ROOT, write
from validator.config.catalog import builtin_sets
from validator.limits import Limits

PAGES = {page.name: page.read_text(encoding="utf-8") for page in [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))]}


def blocks(page, language):
    return re.findall(rf"(?ms)^```{language}\n(.*?)^```", PAGES[page])


@pytest.fixture(autouse=True)
def examples():
    shutil.copytree(EXAMPLES, "examples")


@pytest.mark.parametrize("page", PAGES)
def test_links_lead_somewhere(page):
    folder = ROOT if page == "README.md" else ROOT / "docs"
    for target, anchor in re.findall(r"]\(([\w./-]+)(?:#([^)]*))?\)", PAGES[page]):
        assert (folder / target).exists(), target
        if anchor:
            headings = re.findall(r"(?m)^#+ (.*)", (folder / target).read_text(encoding="utf-8"))
            assert anchor in [re.sub(r"[^\w -]", "", heading).lower().replace(" ", "-") for heading in headings]


@pytest.mark.parametrize("text", blocks("configuration.md", "yaml") + blocks("limits.md", "yaml"))
def test_configurations_load(cli, text):
    write(".annolint.yaml", text)
    assert cli("check", "examples/corpus").status == 1


@pytest.mark.parametrize("text", blocks("writing-rules.md", "yaml"))
def test_rule_sets_pass_their_examples(cli, text):
    result = cli("test", write("rules.yaml", text))
    assert result.status == 0, result.out + result.err


@pytest.mark.parametrize("command", re.findall(r"(?m)^    annolint (check examples/.*)", "".join(PAGES.values())))
def test_commands_find_the_faults_in_the_examples(cli, command):
    write("house.yaml", blocks("writing-rules.md", "yaml")[0])
    assert cli(*shlex.split(command)).status == 1


@pytest.mark.parametrize(("page", "language"), [("README.md", "en"), ("guide.ja.md", "ja")])
def test_the_sample_output_is_real(cli, page, language):
    assert blocks(page, "text")[0] in cli("check", "examples/corpus", "--lang", language).out


def test_the_library_sample(capsys):
    exec(blocks("usage.md", "python")[0])
    assert "17 75 knp/rel-target" in capsys.readouterr().out


def test_the_table_of_limits():
    stated = re.findall(r"(?m)^\| `(\w+)` \| ([0-9,]+) \|", PAGES["limits.md"])
    assert {name: int(value.replace(",", "")) for name, value in stated} == Limits()._asdict()


@pytest.mark.parametrize("name", ["gda", "csj"])
def test_the_list_of_inferred_rules(name):
    section = PAGES["formats.md"].split(f"\n## {name.upper()}\n")[1].split("\n## ")[0]
    listed = re.findall("`(.+?)`", "".join(re.findall(r"(?m)^- `.*", section)))
    rules = [rule for rule_set in builtin_sets(name) for rule in rule_set.rules]
    assert {f"{name}/{rule}" for rule in listed} == {rule.id for rule in rules if "inferred" in repr(rule.source)}
