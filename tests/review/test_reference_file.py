"""The file that `annolint reference` writes."""

import multiprocessing
import shutil
import zlib
from pathlib import Path

import pytest

from tests.helpers import git, write
from tests.review.corpus import HOUSE, ONLY_HOUSE, document, finished, messages
from validator import cache
from validator.config.setup import Request, Setup
from validator.engine import Inspector, Target
from validator.engine.batch import pool
from validator.engine.inputs import parts
from validator.engine.reference import layout, writer
from validator.engine.reference.index import ReferenceIndex
from validator.page import project


@pytest.fixture(autouse=True)
def stored(cli):
    write("house.yaml", HOUSE)
    write("day.knp", document("day", "しじょう"))
    finished(4)
    assert cli("reference", "done", *ONLY_HOUSE, "--output", "done.ref").status == 0
    return Path("done.ref").read_bytes()


@pytest.fixture
def review(cli):
    return lambda *flags: cli("review", "day.knp", "--reference", "done.ref", "--format", "json", *flags or ONLY_HOUSE)


def test_it_stands_without_the_corpus(review):
    shutil.rmtree("done")
    [example] = review().json["diagnostics"][0]["related"]
    assert (example["path"], example["line"]) == ("done/市場いちば0.knp", 4)
    assert "[市場]" in example["message"]


@pytest.mark.parametrize(
    "start", [method for method in ("fork", "spawn") if method in multiprocessing.get_all_start_methods()]
)
def test_the_same_input_gives_the_same_bytes(cli, stored, monkeypatch, tmp_path, start):
    monkeypatch.setattr(pool, "BATCH_BYTES", 10)
    monkeypatch.setattr(multiprocessing, "get_context", lambda *_, get=multiprocessing.get_context: get(start))
    shutil.copytree(".", other := tmp_path.with_name(f"{tmp_path.name}-elsewhere"))
    monkeypatch.chdir(other)
    backwards = sorted(other.glob("done/*"), reverse=True)
    assert cli("reference", *backwards, *ONLY_HOUSE, "--jobs", 2, "--lang", "ja", "--output", "b/b.ref").status == 0
    assert Path("b/b.ref").read_bytes() == stored
    found = messages(cli("review", *ONLY_HOUSE, "--jobs", 2, "--format", "json", "--reference", "b/b.ref"))
    assert (
        found == messages(cli("review", *ONLY_HOUSE, "--jobs", 2, "--format", "json")) == ["市場 しじょう 1 いちば 4"]
    )


def test_every_key_is_found_whatever_block_it_is_in(cli, monkeypatch):
    monkeypatch.setattr(writer, "_TABLE_BLOCK_BYTES", 30)
    monkeypatch.setattr(writer, "_TEXT_BLOCK_BYTES", 300)
    words = ["市", "市!", "市\x01", "市場", "市場町", *(f"語{number}" for number in range(12))]
    for number, word in enumerate(words):
        write(f"many/{number}.knp", document(f"m{number}", "よみ", word=word))
    write("day.knp", "".join(document(f"d{n}", "べつ", word=word) for n, word in enumerate([*words, "!", "龠"])))
    cli("reference", "many", *ONLY_HOUSE, "--output", "many.ref")
    result = cli("review", "day.knp", *ONLY_HOUSE, "--draft", "--reference", "many.ref", "--format", "json")
    assert [found["related"][0]["path"] for found in result.json["diagnostics"]] == [f"many/{n}.knp" for n in range(17)]


def test_a_review_unpacks_only_what_it_needs(cli, monkeypatch):
    monkeypatch.setattr(writer, "_TABLE_BLOCK_BYTES", 30)
    monkeypatch.setattr(writer, "_TEXT_BLOCK_BYTES", 300)
    write("done/more.knp", "".join(document(f"m{n}", "よみ", word=f"語{n}") for n in range(200)))
    cli("reference", "done", *ONLY_HOUSE, "--output", "done.ref")
    unpacked, unpack = [], ReferenceIndex._unpack
    monkeypatch.setattr(ReferenceIndex, "_unpack", lambda *arguments: unpacked.append(1) or unpack(*arguments))
    assert messages(cli("review", "day.knp", *ONLY_HOUSE, "--reference", "done.ref", "--format", "json"))
    assert len(unpacked) < 12


def test_damage_to_any_byte_is_named(review, stored):
    spoilt = [stored[:at] + bytes([stored[at] ^ 0x10]) + stored[at + 1 :] for at in range(0, len(stored), 7)]
    for data in (*spoilt, *(stored[:at] for at in range(0, len(stored), 23)), stored + b"\n"):
        write("done.ref", data)
        result = review()
        assert result.status == 2 and "done.ref" in result.err and "`annolint reference`" in result.err


def test_nonsense_with_a_right_checksum_is_named_too(review, stored):
    start = stored.index(b"\n") + 1
    _, length = layout.SIZES.unpack_from(stored, start)
    rest = stored[start + layout.SIZES.size :]
    headers = [zlib.compress(text) for text in (b"[]", b"{", b'{"documents": null}')]
    for size, data in [(length, rest[:length] + bytes(len(rest))), *((len(header), header) for header in headers)]:
        write("done.ref", stored[:start] + layout.SIZES.pack(zlib.crc32(data), size) + data)
        result = review()
        assert result.status == 2 and "damaged" in result.err


@pytest.mark.parametrize(("step", "status", "told"), [(1, 2, "newer annolint"), (-1, 0, "counted again")])
def test_another_version_is_named(review, stored, step, status, told):
    write("done.ref", b"%s%d%s" % (layout.MAGIC, layout.VERSION + step, stored[stored.index(b"\n") :]))
    assert (result := review()).status == status and told in result.err


SHARED = HOUSE.replace("rules:", "options: {kinds: [名詞], other: 1}\ndefine:\n  name(m): m.lemma\nrules:").replace(
    "    consistent: {key: morpheme.lemma",
    "    when: morpheme.pos in options.kinds\n    let: {word: name(morpheme)}\n    consistent: {key: word",
)


@pytest.mark.parametrize(
    ("old", "new", "stale"),
    [
        ("value: morpheme.reading", "value: morpheme.pos", True),
        ("m.lemma", "m.surface", True),
        ("{word: name(morpheme)}", "{word: morpheme.pos}", True),
        ("in options", "not in options", True),
        ("[名詞]", "[動詞]", True),
        ("other: 1", "other: 2", False),
        ("usual: 3", "usual: 4", False),
        ("usual: 1,", "usual: 2,", True),
        ("pos in", "pos   in", False),
        ("{usual.own}", "in", False),
    ],
)
def test_it_is_stale_just_when_what_is_counted_has_changed(cli, review, old, new, stale):
    write("house.yaml", SHARED)
    cli("reference", "done", *ONLY_HOUSE, "--output", "done.ref")
    write("house.yaml", SHARED.replace(old, new))
    result = review()
    assert (result.status, "counted again" in result.err) == (0, stale)


def test_a_file_is_compared_with_it_outside_a_run_too():
    def look(reference):
        setup = Setup(Request(rules=("house.yaml",), select=("house/reading",), reference=reference))
        return Inspector(setup).check(Target("day.knp", "knp"), Path("day.knp").read_bytes())

    assert [found.rule for found, _ in look("done.ref")[1]] == ["house/reading"]
    assert "only with a stored reference" in look("done")[0].tree.notes[0].en


class TestStale:
    @pytest.fixture(autouse=True)
    def stale(self, cli, stored):
        """The reference was counted for another rule, and is all that is left of its documents."""
        write("done/all.knp", "".join(document(f"w{n}", "いちば", "いちば") for n in range(8)).encode("euc_jp"))
        write(".annolint.yaml", "reference: done.ref\noverrides: [{paths: done/all.knp, encoding: euc_jp}]")
        assert cli("reference", "done", *ONLY_HOUSE).status == 0
        self.fresh = cli("review", "day.knp", "--reference", "done", "--format", "json").json["diagnostics"]
        shutil.rmtree("done")

    @pytest.mark.parametrize("large", [False, True])
    def test_it_gives_what_its_documents_would(self, cli, monkeypatch, large):
        if large:
            monkeypatch.setattr(parts, "LARGE_FILE", 300)
            monkeypatch.setattr(parts, "PART_CHARACTERS", 300)
        before = Path("done.ref").read_bytes()
        with cache.read_only():
            result = cli("review", "day.knp", "--format", "json")
        assert (result.status, result.err.count("counted again")) == (0, 1)
        assert result.json["diagnostics"] == self.fresh and self.fresh[0]["documents"]["usual"] == 12
        assert Path("done.ref").read_bytes() == before

    def test_it_is_counted_only_once(self, cli, monkeypatch):
        cli("review", "day.knp")
        monkeypatch.delattr(ReferenceIndex, "texts")
        assert cli("review", "day.knp", "--format", "json").json["diagnostics"] == self.fresh

    def test_in_check_and_the_hook(self, cli):
        git("init", "-q")
        git("add", ".")
        for flags in (["day.knp"], ["--hook", "day.knp"]):
            result = cli("check", *flags, "--select", "knp-review/reading", "--format", "json")
            assert (result.status, result.findings) == (0, [("day.knp", 4, "knp-review/reading")])

    def test_a_page_can_be_built_with_it(self):
        setup = Setup(Request(config=".annolint.yaml"))
        _, notes = project.load_reference(setup)
        assert "counted again" in notes[0].text.en

    def test_outside_a_run(self):
        setup = Setup(Request(select=("knp-review/reading",), reference="done.ref"))
        assert len(Inspector(setup).check(Target("day.knp", "knp"), Path("day.knp").read_bytes())[1]) == 1


def test_the_configuration_names_it_for_both_commands(cli, monkeypatch):
    write(".annolint.yaml", "rule_sets: house.yaml\nreference: store/corpus.ref")
    assert cli("reference", "done").status == 0
    write("sub/day.knp", document("day", "しじょう"))
    monkeypatch.chdir("sub")
    [found] = cli("review", "--select", "house", "--format", "json").json["diagnostics"]
    assert Path(found["related"][0]["path"]).is_file()


@pytest.mark.parametrize(
    ("arguments", "told"),
    [
        (["done"], "--output"),
        (["done", "--output", "day.knp"], "must not replace"),
        (["done", "missing", "--output", "done.ref"], "no such file"),
        (["done", "empty.knp", "--output", "done.ref"], "empty.knp"),
        (["a.gda", "--output", "done.ref"], "no document"),
    ],
)
def test_nothing_is_written_unless_all_went_well(cli, stored, arguments, told):
    write("empty.knp", b"\0")
    write("a.gda", "<gda><su>雨。</su></gda>")
    result = cli("reference", *arguments)
    assert result.status == 2 and told in result.err
    assert Path("done.ref").read_bytes() == stored
