"""The gate on Windows and macOS: git's conversions, disks without letter case or links, and drive letters."""

import ntpath
import os
import shutil
import types
import unicodedata
from pathlib import Path

import pytest

from tests import disks
from tests.gate.corpus import adopt, faulty, found
from tests.helpers import commit, git, rel, sentence, write
from validator.gate import earlier, old_tree

STORAGE_RULES = """
strict: true
rules:
  file/house-encoding: {encoding: %s}
  file/house-line-ending: {line_ending: %s}
"""


def crlf(text):
    return text.replace("\n", "\r\n")


@pytest.mark.parametrize(
    ("autocrlf", "attributes"),
    [
        *((value, "") for value in ("true", "input", "false")),
        *(("false", words) for words in ("text", "text=auto", "eol=crlf", "text=auto eol=crlf", "eol=lf")),
        ("true", "-text"),
        ("true", "binary"),
    ],
)
@pytest.mark.parametrize("committed", [None, str, crlf], ids=["new", "lf", "crlf"])
def test_line_ends_are_a_finding_only_if_git_will_store_them(cli, autocrlf, attributes, committed):
    git("init", "-q")
    write(".annolint.yaml", STORAGE_RULES % ("utf-8", "lf"))
    if committed:
        write("資料/a 1.knp", committed(sentence("a-1")))
        commit()
    git("config", "core.autocrlf", autocrlf)
    write(".gitattributes", f"*.knp {attributes}\n")
    write("資料/a 1.knp", crlf(sentence("a-1") + sentence("a-2")))
    before_staging = found(cli)
    git("add", "-A")
    is_stored = "i/crlf" in git("ls-files", "--eol", "資料").stdout
    expected = [("資料/a 1.knp", "file/house-line-ending")] * is_stored
    assert before_staging == found(cli) == found(cli, "--hook", "資料/a 1.knp") == expected


def test_many_converted_files_pass_and_a_lone_cr_does_not(cli):
    git("init", "-q")
    git("config", "core.autocrlf", "true")
    write(".annolint.yaml", STORAGE_RULES % ("utf-8", "lf"))
    for number in range(60):
        write(f"knp/{number}.knp", crlf(sentence(f"{number}-1")))
    old_mac = write("knp/mac.knp", sentence("m-1").replace("\n", "\r"))
    assert found(cli) == [("knp/mac.knp", "file/house-line-ending")]
    assert cli("check", "--fix").status == 0
    assert (b"\r" in old_mac.read_bytes(), b"\r\n" in Path("knp/0.knp").read_bytes()) == (False, True)
    git("config", "core.autocrlf", "false")
    assert len(found(cli)) == 60, "a cached result does not depend on git's settings"


@pytest.mark.parametrize("settings", [("utf-8", "lf"), ("shift_jis", "crlf")], ids=["as stored", "as checked out"])
def test_a_working_tree_encoding_is_no_finding(cli, settings):
    git("init", "-q")
    write(".gitattributes", "a.knp working-tree-encoding=CP932 eol=crlf\n")
    write(".annolint.yaml", STORAGE_RULES % settings)
    write("a.knp", crlf(sentence("a-1")).encode("cp932"))
    write("b.knp", sentence("b-1").encode("euc_jp"))
    assert {path for path, _ in found(cli)} == {"b.knp"}


def test_init_on_windows_suits_a_checkout_on_linux(cli, monkeypatch, tmp_path):
    git("init", "-q", "-b", "main", "windows")
    monkeypatch.chdir("windows")
    git("config", "core.autocrlf", "true")
    write("knp/a.knp", crlf(sentence("a-1") + faulty("a-2")))
    adopt(cli)
    commit()
    assert found(cli) == [] and "\n  file/house-line-ending" in Path(".annolint.yaml").read_text(encoding="utf-8")
    git("clone", "-q", "-c", "core.autocrlf=false", ".", "../linux")
    monkeypatch.chdir("../linux")
    assert found(cli) == [] and b"\r" not in Path("knp/a.knp").read_bytes()


@pytest.mark.parametrize("respell", [str.upper, str.title, lambda name: unicodedata.normalize("NFD", name)])
def test_another_spelling_of_a_name_is_the_same_file(cli, monkeypatch, tmp_path, respell):
    git("init", "-q")
    path = "データ/batch/ガス a.knp"
    write(path, faulty("a-1"))
    write("データ/drafts/b.knp", faulty("b-1"))
    write(
        ".annolint.yaml",
        f"{{corpus: [{respell('データ/batch')}], exclude: [drafts/], baseline: known.json, strict: true}}",
    )
    disks.without_letter_case(monkeypatch, tmp_path)
    cli("baseline")
    commit()
    write(path, faulty("a-1") + sentence("a-2"))
    git("add", "-A")
    for flags in ([], ["--hook"], [path], ["--no-baseline", "--since", "HEAD"]):
        result = cli("check", respell(path), respell("データ/drafts/b.knp"), "--format", "json", *flags)
        assert (result.status, result.findings, result.json["summary"]["files"]) == (0, [], 1)


def test_two_names_that_differ_in_case_are_two_files_where_the_disk_says_so(cli):
    write("a.knp", sentence("a-1"))
    if os.path.exists("A.KNP"):
        pytest.skip("this disk ignores letter case")
    write("A.KNP", sentence("a-1"))
    assert [rule for _, rule in found(cli, "a.knp", "A.KNP")] == ["knp/sid-duplicate"]


@pytest.fixture
def written(monkeypatch):
    """The names of the files that looking at an earlier commit puts on a disk without links."""
    disks.without_links(monkeypatch)
    names, remove = set(), shutil.rmtree

    def record(folder, **flags):
        names.update(path.name for path in Path(folder, "tree").rglob("*") if path.is_file())
        remove(folder, **flags)

    monkeypatch.setattr(shutil, "rmtree", record)
    return names


def test_an_earlier_commit_costs_only_its_settings_and_the_changed_files_that_are_read(cli, monkeypatch, written):
    write("lab/photos/holiday.jpg", "x")
    write("lab/any.dtd", '<!ENTITY % m SYSTEM "su.part">%m;<!ELEMENT gda ANY>')
    write("lab/su.part", "<!ELEMENT su EMPTY>")
    monkeypatch.chdir(write("repository/same.knp", faulty("s-1")).parent)
    cli("reference", "same.knp", "--output", "../lab/corpus.ref")
    git("init", "-q")
    options = "{gda: {schema: ../lab/any.dtd}, knp: {scope: directory}}"
    write(".annolint.yaml", f"reference: ../lab/corpus.ref\ninclude: ['*.txt']\noptions: {options}")
    write("a.gda", "<gda><su>雨だ。</su></gda>")
    for text in ("old", "new"):
        for name in ("edited.knp", "edited.txt"):
            write(
                name, faulty(f"{name}-1") + sentence(f"{name}-2", rels=rel("雪", "s-1", 0)) + sentence(f"{name}-{text}")
            )
        write("sound/talk.wav", text)
        write("ci/other.toml", text)
        if text == "old":
            commit()
    assert len(found(cli)) == 6
    assert found(cli, "--since", "HEAD") == []
    assert written == {".annolint.yaml", "edited.knp", "edited.txt"}


def test_the_earlier_settings_may_name_files_that_todays_do_not(cli, written):
    git("init", "-q")
    write(".annolint.yaml", "options: {knp: {types: {file: lists/types.txt}}}")
    write("lists/types.txt", "ヲ\n")
    write("a.knp", sentence("a-1", "猫", "魚", rels=rel("猫", "a-1", 0, "ヲヲ") + rel("猫", "a-1", 0, "ヲ")))
    commit()
    write(".annolint.yaml", "options: {knp: {types: [ガ]}}")
    assert (len(found(cli)), len(found(cli, "--since", "HEAD"))) == (2, 1)


WINDOWS_PATHS = [r"C:\lab\a.knp", r"D:\lab\a.knp", r"\\server\share\lab\a.knp", r"\\server\other\lab", r"\\?\E:\lab"]


def test_each_drive_and_share_has_its_own_place_in_the_old_tree(monkeypatch):
    monkeypatch.setattr(old_tree, "os", types.SimpleNamespace(path=ntpath, sep="\\"))
    mirror = old_tree.Mirror(top := r"C:\Temp\annolint\tree")
    paths = [*WINDOWS_PATHS, "C:\\", "\\\\server\\share\\"]
    inside = [*map(mirror.inside, paths)]
    assert [*map(mirror.outside, inside)] == paths and len({*inside}) == len(paths)
    assert all(path.startswith(top + "\\") and not {*path[2:]} & {*":?"} for path in inside)
    assert mirror.inside(r"c:\lab\a.knp") == inside[0] == ntpath.normpath(mirror.inside(r"C:\lab\x") + r"\..\a.knp")
    assert mirror.outside(top + r"s\0\a") == top + r"s\0\a"


@pytest.mark.parametrize("root", ["\\\\server\\share\\", r"\\server\share\lab"])
def test_a_path_on_a_mapped_drive_is_found_in_the_repository_on_its_share(monkeypatch, root):
    monkeypatch.setattr(earlier, "os", types.SimpleNamespace(path=ntpath))
    monkeypatch.setattr(earlier, "real_path", lambda path: path.replace("Z:", r"\\server\share"))
    monkeypatch.setattr(earlier, "as_listed", str)
    tree = types.SimpleNamespace(holds=lambda path: path.startswith(root))
    assert earlier._with_real_folder(r"Z:\lab\a.knp", tree) == r"\\server\share\lab\a.knp"
    assert earlier._with_real_folder("Z:\\", tree) == "\\\\server\\share\\"
