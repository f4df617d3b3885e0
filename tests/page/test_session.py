"""What the page does with dropped files. This is the code that the browser runs, here on the local Python."""

import base64
import gzip
import json
import os
import shutil
from pathlib import Path

import pytest

from tests.helpers import CASES, EXAMPLES, SAMPLES, misread, rel, sentence, write
from validator.config.model import find_config
from validator.config.setup import Request, Setup
from validator.page import project
from validator.page.session import Session

OVERRIDE = "overrides:\n  - paths: [{}]\n    rules: {{knp/reading: error}}\n"


class Page:
    """Built for the project in the current folder, and then opened elsewhere."""

    def __init__(self, folder, config):
        self.project, self.folder = Path.cwd(), folder
        carried = project.gather(Setup(Request(config=config or find_config("."))))
        for path, content in carried.contents.items():
            place = folder / path.lstrip("/")
            place.mkdir(parents=True, exist_ok=True) if content is None else write(place, content)
        os.chdir(folder / carried.manifest["home"].lstrip("/"))
        self.session = Session(json.loads(json.dumps(carried.manifest)), "en", lambda _: None)

    def ask(self, *question):
        return json.loads(self.session.answer(json.dumps(question)))["value"]

    def do(self, *question):
        self.ask(*question)
        self.result = self.ask("check")
        return self

    def give(self, files):
        pairs = files.items() if isinstance(files, dict) else files
        inbox = self.folder / "inbox"
        return self.do("add", [(path, str(write(inbox / str(n), content))) for n, (path, content) in enumerate(pairs)])

    def drop(self, *paths):
        """Parts of the project, as a browser gives them."""
        tops = [(self.project / path).resolve() for path in paths]
        files = [(file, top.parent) for top in tops for file in (top, *top.rglob("*")) if file.is_file()]
        return self.give([(file.relative_to(above).as_posix(), file.read_bytes()) for file, above in files])

    @property
    def shown(self):
        return self.result["parts"]["faults"]["plain"]["findings"]

    @property
    def findings(self):
        return [(found["path"], found["severity"], found["rule"]) for found in self.shown]

    @property
    def state(self):
        return self.ask("status")["verdict"]["state"]

    @property
    def verdict(self):
        return "\n".join(self.ask("status")["verdict"]["lines"])

    def accept(self, rule):
        return self.do("accept", "faults", next(found["key"] for found in self.shown if found["rule"] == rule))

    def save(self, path):
        return base64.b64decode(self.ask("repaired_file", path))


@pytest.fixture
def page(tmp_path_factory):
    return lambda config=None: Page(tmp_path_factory.mktemp("browser"), config)


@pytest.fixture
def corpus(cli):
    """Old findings everywhere, and new ones that are errors only under `parsed`."""
    write(".annolint.yaml", "baseline: known.json\nexclude: [drafts/]\n" + OVERRIDE.format("data/parsed/**"))
    names = ["data/gold/a.knp", "data/gold/twin.knp", "data/parsed/p/b.knp", "data/parsed/p/twin.knp"]
    for number, name in enumerate(names):
        write(name, misread(f"old{number}-1"))
    write("drafts/d.knp", misread("draft-1"))
    cli("baseline")
    for number, name in enumerate(names):
        write(name, misread(f"old{number}-1") + misread(f"new{number}-1"))
    return [(name, "error" if "parsed" in name else "warning", "knp/reading") for name in names]


@pytest.mark.parametrize(
    "parts",
    [
        ["."],
        ["data"],
        ["data/parsed"],
        ["data/parsed/p"],
        ["data/parsed/p/b.knp"],
        ["data/parsed/p/twin.knp"],
        ["data/gold/twin.knp", "data/parsed/p/twin.knp"],
        ["data/gold", "data/parsed/p/b.knp", "drafts"],
    ],
)
def test_overrides_and_the_baseline_match_whatever_part_is_dropped(cli, corpus, page, parts):
    command = cli("check", *parts, "--format", "json").json["diagnostics"]
    assert page().drop(*parts).findings == [(one["path"], one["severity"], one["rule"]) for one in command] != []


@pytest.mark.parametrize("name", ["my work/b.knp", "copy/data/parsed/p/b.knp", "x/y/p/b.knp", "b.knp"])
def test_a_file_is_known_in_a_folder_of_another_name(corpus, page, name):
    content = Path("data/parsed/p/b.knp").read_bytes() + sentence("more-1").encode()
    assert page().give({name: content}).findings == [corpus[2]]


def test_the_files_of_a_work_folder_each_go_home(corpus, page):
    files = {f"work/{Path(name).name}": Path(name).read_bytes() for name, _, _ in corpus[::2]}
    assert page().give(files).findings == corpus[::2]


@pytest.mark.parametrize(
    ("name", "home"),
    [
        ("p/new.knp", "data/parsed/p/new.knp"),
        ("parsed/q/new.knp", "data/parsed/q/new.knp"),
        ("clone/data/parsed/q/new.knp", "data/parsed/q/new.knp"),
    ],
)
def test_a_new_file_goes_by_the_names_of_its_folders(corpus, page, name, home):
    assert page().give({name: misread("x-1")}).findings == [(home, "error", "knp/reading")]


def test_a_new_file_is_not_taken_for_its_namesake_in_another_folder(corpus, page):
    files = {"data/gold/a.knp": sentence("a-1"), "data/gold/b.knp": misread("x-1"), "data/more/b.knp": misread("y-1")}
    assert [path for path, _, _ in page().give(files).findings] == ["data/gold/b.knp", "data/more/b.knp"]


@pytest.mark.parametrize("name", ["new.knp", "twin.knp"])
def test_the_annotator_is_asked_where_it_matters(corpus, page, name):
    opened = page().give({name: misread("x-1")})
    (place,) = opened.result["whereabouts"]
    assert {place["folder"], *place["rivals"]} == {"data/gold", "data/parsed/p"}
    assert (opened.state, "which folder" in opened.verdict) == ("left", True)
    assert opened.do("move", place["member"], "data/gold").state == "ready"
    opened.do("move", f"data/gold/{name}", "data/parsed/p")
    assert opened.give({name: misread("x-2")}).findings == [(f"data/parsed/p/{name}", "error", "knp/reading")]
    assert "which folder" not in opened.verdict


@pytest.mark.parametrize("name", ["new.knp", "work/new.knp"])
def test_a_new_file_joins_the_others_unasked_where_they_all_agree(page, name):
    write(".annolint.yaml", OVERRIDE.format("corpus/*.knp"))
    write("corpus/a.knp", sentence("a-1"))
    opened = page().give({name: misread("x-1")})
    assert opened.findings == [("corpus/new.knp", "error", "knp/reading")]
    assert not opened.result["whereabouts"][0]["rivals"]


def test_new_folders_of_the_annotation_tool_stay_apart(page):
    def article(name, text):
        return {f"{name}/contents/fileinfos": "", f"{name}/contents/{name}-1": text, f"{name}/notes.md": ""}

    write(".annolint.yaml", "")
    for name, content in (article("a", sentence("a-1")) | article("b", sentence("b-1"))).items():
        write(f"data/{name}", content)
    new = article("c", misread("c-1")) | article("d", misread("d-1"))
    opened = page().give({f"work/{name}": content for name, content in new.items()})
    assert [path for path, _, _ in opened.findings] == ["data/c/contents/c-1", "data/d/contents/d-1"]


def test_a_copy_of_a_known_finding_is_new_and_a_renamed_file_keeps_its_own(corpus, page):
    old, here = misread("old0-1"), Path.cwd()
    assert page().give({"p/copy.knp": old}).findings == [("data/parsed/p/copy.knp", "error", "knp/reading")]
    os.chdir(here)
    assert page().give({"gold/renamed.knp": old}).findings == []


@pytest.mark.parametrize(("settings", "folder"), [("", "."), ("corpus: [../data]", "lint")])
def test_the_baseline_matches_data_outside_the_configurations_folder(cli, page, settings, folder):
    write("lint/.annolint.yaml", f"baseline: known.json\n{settings}")
    content = write("data/a.knp", misread("a-1")).read_bytes()
    cli("baseline", "--config", "lint/.annolint.yaml")
    config = os.path.abspath("lint/.annolint.yaml")
    os.chdir(folder)
    opened = page(config).give({"a.knp": content + misread("a-2").encode()})
    assert [(found["path"], found["sentence"]) for found in opened.shown] == [("data/a.knp", "a-2")]


def test_no_file_is_lost_to_another_of_its_name(page):
    files = [("a.knp", misread("a-1")), ("a.knp", misread("b-1")), ("a.knp/c.knp", misread("c-1"))]
    assert sorted(found["sentence"] for found in page().give(files).shown) == ["a-1", "b-1", "c-1"]


def test_a_namesake_from_another_folder_does_not_replace_an_earlier_drop(page):
    write(".annolint.yaml", "corpus: [one/a.knp, one/b.knp]")
    write("one/a.knp", sentence("a-1"))
    write("one/b.knp", sentence("b-1"))
    opened = page().give({"two/a.knp": misread("two-1")}).give({"three/a.knp": misread("three-1")})
    assert (opened.state, sorted(found["sentence"] for found in opened.shown)) == ("ready", ["three-1", "two-1"])
    assert opened.give({"three/a.knp": sentence("three-1")}).findings == [("one/a.knp", "warning", "knp/reading")]


def test_a_folder_that_comes_again_replaces_itself_and_others_add_up(page):
    opened = page().give({"w/a.knp": misread("a-1"), "w/b.knp": misread("b-1")}).give({"c.knp": misread("c-1")})
    assert [path for path, _, _ in opened.findings] == ["c.knp", "w/a.knp", "w/b.knp"]
    assert opened.give({"w/a.knp": misread("a-1")}).give({"a.knp": sentence("a-1")}).findings[1:] == []


def test_dropped_settings_do_not_replace_the_pages_own(corpus, page):
    opened = page()
    write(opened.project / ".annolint.yaml", "rules: {knp/reading: off}")
    assert opened.drop(".").findings == corpus
    assert "another version of .annolint.yaml" in opened.result["remarks"][0]
    assert opened.result["passed_over"] == ['drafts/d.knp: the configuration excludes "drafts/"']


def test_a_tracked_file_is_checked_though_gitignore_names_it(page):
    write(".annolint.yaml", "")
    write("knp/a.knp", misread("a-1"))
    assert len(page().give({"clone/.gitignore": "a.knp", "clone/knp/a.knp": misread("a-1")}).findings) == 1


@pytest.mark.parametrize(
    ("settings", "files", "state"),
    [
        ("", {"a.knp": sentence("a-1")}, "ready"),
        ("", {"a.knp": misread("a-1")}, "ready"),
        ("strict: true", {"a.knp": misread("a-1")}, "left"),
        ("", {"a.knp": "* 0D\n"}, "left"),
        ("", {"w/notes.docx": "x"}, "incomplete"),
        ("exclude: [a.knp]", {"a.knp": sentence("a-1")}, "incomplete"),
    ],
)
def test_ready_means_what_exit_status_0_means_and_that_something_was_checked(page, settings, files, state):
    write(".annolint.yaml", settings)
    assert page().give(files).state == state


def test_a_rule_that_fails_on_one_file_leaves_the_check_incomplete(page):
    write(".annolint.yaml", "rule_sets: [house.yaml]")
    rule = "{id: second, given: sentence, assert: 'sentence.morphemes[1].surface != \"雪\"', message: m}"
    write("house.yaml", f"set: house\nformat: knp\nrules: [{rule}]")
    opened = page().give({"two.knp": sentence("a-1", "猫", "雨")})
    assert opened.state == "ready"
    opened.give({"one.knp": sentence("b-1", "雨")})
    (problem,) = opened.result["parts"]["faults"]["plain"]["problems"]
    assert (opened.state, opened.findings, "house/second" in problem) == ("incomplete", [], True)


def test_rules_that_need_lxml_are_named_for_the_files_that_they_concern(page):
    write("house.dtd", "<!ELEMENT gda EMPTY>")
    write(".annolint.yaml", "rule_sets: [xpath.yaml, after.yaml]\noptions: {gda: {schema: house.dtd}}")
    header = "set: {}\nformat: gda\nrules:\n- id: one\n  summary: s\n  message: m\n"
    write("xpath.yaml", header.format("x") + "  xpath: {select: //su}\n")
    write("after.yaml", header.format("y") + "  given: element\n  assert: 'False'\n  silent_after: x/one\n")
    opened = page()
    assert opened.give({"a.knp": sentence("a-1")}).state == "ready"
    assert opened.give({"a.gda": "<gda><su>雨だ。</su></gda>"}).state == "partly"
    assert [line.split()[5] for line in opened.verdict.splitlines()] == ["gda/schema", "x/one", "y/one"]


def test_a_new_talk_finds_its_siblings_across_the_shipped_folders(page):
    def shipped(case):
        folders = {".sdb": "MORPH/SDB", ".ldb": "MORPH/LDB"}
        files = (CASES / "csj" / case).iterdir()
        return {f"{folders[file.suffix]}/{file.name}": file.read_bytes() for file in files if file.suffix in folders}

    write(".annolint.yaml", "")
    for name, content in shipped("ldb-surface").items():
        write(f"csj/{name}", content)
    new = {name.removeprefix("MORPH/"): content for name, content in shipped("ldb-mismatch").items()}
    ((path, _, rule),) = page().give(new).findings
    assert (path.startswith("csj/MORPH/"), rule) == (True, "csj/ldb-mismatch")


def test_a_sibling_that_was_not_dropped_is_named(page):
    write(".annolint.yaml", "")
    shutil.copytree(CASES / "csj" / "ldb-mismatch", "talks")
    table, sibling = (next(Path("talks").glob(pattern)).as_posix() for pattern in ("*.sdb", "*.ldb"))
    opened = page().drop(table)
    assert (opened.state, sibling in opened.verdict) == ("partly", True)
    assert [rule for _, _, rule in opened.drop(sibling).findings] == ["csj/ldb-mismatch"]


def test_neighbours_and_the_corpus_that_were_not_dropped_are_named(page):
    write(".annolint.yaml", "corpus: [knp]\noptions: {knp: {scope: directory}}")
    write("knp/a-1.knp", sentence("a-1"))
    write("knp/a-2.knp", sentence("a-2", rels=rel("雨", "a-1", 0)))
    opened = page().drop("knp/a-2.knp")
    assert "drop the whole folder" in opened.verdict and "compared only among" in opened.verdict
    assert (opened.drop("knp").state, opened.verdict) == ("ready", "")


@pytest.mark.parametrize(
    ("encoding", "ending"), [("utf-8", "\n"), ("utf-8-sig", "\r\n"), ("cp932", "\r\n"), ("euc-jp", "\n")]
)
def test_one_fix_changes_one_place_and_keeps_the_encoding_and_line_ends(page, encoding, ending):
    def stored(text):
        return text.replace("\n", ending).encode(encoding)

    original = stored(misread("a-1") + misread("a-2"))
    opened = page().give({"a.knp": original}).accept("knp/reading")
    assert (opened.state, "Save 1 repaired file" in opened.verdict) == ("left", True)
    assert opened.save("a.knp") == stored(sentence("a-1") + misread("a-2"))
    assert opened.state == "ready"
    opened.accept("knp/reading").do("undo", "a.knp").do("undo", "a.knp")
    assert (opened.result["repaired"], opened.save("a.knp")) == ([], original)


def test_unsaved_repairs_outlast_the_same_original_but_not_an_edited_one(page):
    opened = page().give({"a.knp": misread("a-1")}).accept("knp/reading")
    assert opened.give({"a.knp": misread("a-1")}).findings == []
    assert len(opened.give({"a.knp": misread("a-2")}).findings) == 1
    assert "edited elsewhere" in opened.result["remarks"][0]


def test_after_saving_a_new_check_tells_the_truth_about_what_is_given(page):
    opened = page().give({"a.knp": misread("a-1")}).accept("knp/reading")
    repaired = opened.save("a.knp")
    assert len(opened.give({"a.knp": misread("a-1")}).findings) == 1
    assert "still the original" in opened.result["remarks"][0]
    assert opened.give({"a (1).knp": repaired}).findings == []


def test_a_fix_that_cannot_be_made_says_so(page):
    opened = page().give({"a.knp.gz": gzip.compress(misread("a-1").encode())}).accept("knp/reading")
    assert ("compressed" in opened.result["remarks"][0], opened.result["repaired"]) == (True, [])


def test_a_private_talk_is_repaired_whole_and_reported_without_its_text(page):
    (table,) = (CASES / "csj" / "r-unmasked").glob("*.sdb")
    opened = page().give({table.name: table.read_bytes().rstrip(b"\r\n")})
    parts = opened.result["parts"]["faults"]
    assert "架空" in json.dumps(parts["open"], ensure_ascii=False)
    assert "架空" not in json.dumps(parts["plain"], ensure_ascii=False) + opened.ask("saved_report", "faults", [])
    assert opened.accept("csj/final-newline").save(table.name) == table.read_bytes()


def test_a_private_finding_beyond_the_limit_for_a_file_is_reported_without_its_text(page):
    """Another rule fails on every utterance. Its findings are folded, which makes room for those beyond the limit."""
    (table,) = (CASES / "csj" / "r-unmasked").glob("*.sdb")
    leaking = table.read_bytes().decode("cp932")
    utterances = [leaking.replace("架空", "××")] * 3 + [leaking]
    rows = [row for n, text in enumerate(utterances, 1) for row in text.replace("\t0001 ", f"\t{n:04} ").splitlines()]
    talk = "".join(f"{n:08}\t{n + 1:08}{row[17:]}\n" for n, row in enumerate(rows, 1))
    write(".annolint.yaml", "rule_sets: [house.yaml]\nlimits: {diagnostics_per_file: 12}")
    write("house.yaml", "set: house\nformat: csj\nrules: [{id: all, given: row, assert: 'False', message: m}]")
    opened = page().give({table.name: talk.encode("cp932")})
    parts = opened.result["parts"]["faults"]
    assert "csj/r-unmasked" in [rule for _, _, rule in opened.findings]
    assert "架空" in json.dumps(parts["open"], ensure_ascii=False)
    assert "架空" not in json.dumps(parts["plain"], ensure_ascii=False) + opened.ask("saved_report", "faults", [])


def test_settings_outside_the_project_are_carried_and_data_is_not(tmp_path, monkeypatch):
    shutil.copytree(EXAMPLES / "rules", "lab")
    write("lab/base.yaml", "rule_sets: [house.yaml]")
    write("corpus/.annolint.yaml", "extends: [../lab/base.yaml, kyoto-strict]\ncorpus: [a.knp]")
    shutil.copy(SAMPLES["knp"], "corpus/a.knp")
    monkeypatch.chdir("corpus")
    carried = project.gather(Setup(Request(config=".annolint.yaml")))
    assert sorted(path for path, content in carried.contents.items() if content) == [
        "/project/corpus/.annolint.yaml",
        "/project/lab/base.yaml",
        "/project/lab/house.yaml",
    ]
    assert str(tmp_path) not in repr(carried)


@pytest.mark.skipif(os.sep != "/", reason="there the page refuses an absolute path")
def test_an_absolute_path_keeps_its_place():
    base = write("base.yaml", "strict: true").resolve()
    write(".annolint.yaml", f"extends: [{base}]")
    assert project.gather(Setup(Request(config=".annolint.yaml"))).contents[str(base)] == b"strict: true"


def test_a_configuration_written_with_backslashes_works_on_the_page(page):
    rule = "{id: x, given: morpheme, assert: morpheme.surface != '猫', message: m}"
    write("settings/house.yaml", f"set: house\nformat: knp\nrules: [{rule}]")
    write(".annolint.yaml", r"{rule_sets: ['settings\house.yaml'], corpus: ['data\gold'], exclude: ['data\old\*.knp']}")
    for folder in ("gold", "old"):
        write(f"data/{folder}/a.knp", sentence(f"{folder}-1", "猫"))
    assert page().drop("data").findings == [("data/gold/a.knp", "error", "house/x")]
