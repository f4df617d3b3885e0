"""Which files an option can be read from. A rule can print its options, and it may come from a stranger."""

import gzip
import os

import pytest

import validator
from tests.helpers import check, commit, git, sample_text, sentence, write
from tests.language.test_language import rule_set

PRINTS = "given: file\nassert: false\nmessage: '{options.words}'"
TRANSCRIPT = "%講演ID:S01F0001\n0001 00000.500-00001.250 L:\n山田です & ヤマダデス\n"
TALKS = {
    "table": sample_text("csj"),
    "transcript": TRANSCRIPT,
    "after many words": "語\n" * 30_000 + TRANSCRIPT,
    "from a spreadsheet": sample_text("csj").replace("\t", ",").replace(" ", ","),
    "excerpt": "(R 山田)です\n",
    "xml": '<Talk TalkID="S01F0001">\n<SUW OrthographicTranscription="山田"/>\n</Talk>\n',
}


@pytest.fixture(params=["rule set", "configuration"])
def printed(request):
    """Return what a rule prints of a list that its own file, or the configuration, names."""

    def read(name):
        named, in_set = f"{{file: {name}}}", request.param == "rule set"
        rule_set(PRINTS, f"options:\n  words: {named if in_set else []}\n")
        config = write("c.yaml", "" if in_set else f"options: {{house: {{words: {named}}}}}")
        return check(sentence("a-1"), config=config, rules=["house.yaml"], select=["house"])[0].message

    return read


def link(name, target):
    try:
        os.symlink(target, name)
    except OSError:
        pytest.skip("links cannot be made here")


@pytest.mark.parametrize("name", ["train.id", "id/dev.ID", "words", "words.csv", "./a.b/../words.dic"])
def test_a_list_may_have_any_extension(printed, name):
    write(os.path.normpath(name), "w201106-0000060050\n猫\n")
    assert printed(name) == "w201106-0000060050, 猫"


def test_a_list_without_an_extension_is_read_once_it_exists(cli):
    write("a.knp", sentence("a-1"))
    write(".annolint.yaml", "options: {knp: {types: {file: types}}}")
    assert 'there is no file "types"' in cli("check").err
    write("types", "ガ")
    assert cli("check").status == 0


def test_a_table_may_still_have_the_key_file():
    config = write("c.yaml", "options: {gda: {tags: {extend: {file: intrasentential}}}}")
    assert check("<gda><su><file>雨</file></su></gda>", "gda", config=config, select=["gda/unknown-tag"]) == []


@pytest.mark.parametrize("name", [".env", ".git/config", "a/.ssh/key.id"])
def test_a_hidden_file_is_refused_whether_or_not_it_exists(printed, name):
    for _ in range(2):
        with pytest.raises(validator.SetupError, match="hidden"):
            printed(name)
        write(name, "secret")


@pytest.mark.parametrize(
    ("target", "name", "reason"),
    [(".env", "a.txt", "hidden"), (".git", "a/config", "hidden"), ("t.trn", "a.id", "CSJ"), ("..", "a/b", "outside")],
)
def test_a_link_is_judged_by_its_target(printed, target, name, reason):
    for secret in (".env", ".git/config", "t.trn"):
        write(secret, "secret")
    link(name.partition("/")[0], target)
    with pytest.raises(validator.SetupError, match=reason):
        printed(name)


@pytest.mark.parametrize("name", [".lists/words.txt", ".words.yaml"])
def test_a_hidden_list_that_a_release_could_read_still_opens(printed, name):
    write(name, "[猫]")
    assert "猫" in printed(name)


def test_a_rule_set_in_a_hidden_folder_reads_the_list_beside_it():
    write(".rules/words.id", "猫")
    os.rename(rule_set(PRINTS, "options:\n  words: {file: words.id}\n"), ".rules/house.yaml")
    assert check(sentence("a-1"), rules=[".rules/house.yaml"], select=["house"])[0].message == "猫"


@pytest.mark.parametrize("talk", TALKS)
@pytest.mark.parametrize("name", ["a.txt", "a.yaml"])
def test_a_talk_is_refused_under_any_name(printed, talk, name):
    write(name, TALKS[talk])
    with pytest.raises(validator.SetupError, match="CSJ talk"):
        printed(name)


@pytest.mark.parametrize("encoding", ["cp932", "euc_jp", "iso2022_jp", "utf-16", "utf-16-le", "utf-32-be", "gzip"])
def test_a_talk_is_refused_however_it_is_stored(printed, encoding):
    write("a.id", gzip.compress(TRANSCRIPT.encode(), 0) if encoding == "gzip" else TRANSCRIPT.encode(encoding))
    with pytest.raises(validator.SetupError, match=r"CSJ talk|not a plain text|bytes are not") as caught:
        printed("a.id")
    assert "山田" not in str(caught.value)


def test_an_earlier_commit_is_checked_with_the_list_that_it_had(cli):
    def name_list(name, words):
        write(name, words)
        rule_set("given: file\nassert: file.stem in options.ids\nmessage: m", f"options:\n  ids: {{file: {name}}}\n")

    git("init", "-q")
    write("a.knp", sentence("a-1"))
    write(".annolint.yaml", "rule_sets: [house.yaml]")
    name_list("train.id", "a")
    commit()
    name_list("dev.id", "b")
    assert cli("check", "--since", "HEAD", "--format", "json").findings == [("a.knp", 1, "house/mine")]
