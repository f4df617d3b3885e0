"""Workers, shards and parts change how fast a result comes, never the result."""

import gzip
import multiprocessing

import pytest

import validator
from tests.helpers import CASES, EXAMPLES, rel, rules_of, sentence, write
from validator.engine.batch import corpus_keys, findings, pool
from validator.engine.check import checker
from validator.engine.check.evaluation import Evaluation
from validator.engine.inputs import parts as splitting


@pytest.mark.parametrize("method", sorted({"fork", "spawn"} & {*multiprocessing.get_all_start_methods()}))
def test_workers_give_the_same_report(method, monkeypatch):
    monkeypatch.setattr(pool, "BATCH_BYTES", 20_000)
    monkeypatch.setattr(multiprocessing, "get_context", lambda *_, real=multiprocessing.get_context: real(method))
    assert validator.check_paths(CASES, jobs=2).diagnostics == validator.check_paths(CASES).diagnostics


def test_a_few_files_start_no_pool(monkeypatch):
    monkeypatch.delattr(pool, "_in_pool")
    assert validator.check_paths(EXAMPLES / "corpus", jobs=8).files == 4


def test_shards_together_find_what_one_run_does(cli):
    shards = [cli("check", CASES / "knp", "--format", "json", "--shard", f"{share}/3").findings for share in (1, 2, 3)]
    assert all(shards)
    assert sorted(row for shard in shards for row in shard) == sorted(
        cli("check", CASES / "knp", "--format", "json").findings
    )


def joined_cases(name, skip):
    paths = [path for path in sorted((CASES / name).glob(f"*.{name}")) if not any(word in path.name for word in skip)]
    heading = "#! DOC 7\n" * (name == "cabocha")
    return "".join(heading + path.read_text(encoding="utf-8-sig").rstrip("\n") + "\n" for path in paths)


@pytest.mark.parametrize(
    "store",
    [
        str.encode,
        lambda text: text.replace("\n", "\r\n").encode("utf-16"),
        lambda text: gzip.compress(text.replace("\n", "\r").encode()),
    ],
)
@pytest.mark.parametrize("name", ["knp", "cabocha"])
def test_a_file_read_in_parts_gives_the_same_report(name, store, monkeypatch):
    text = joined_cases(name, skip=("encoding", "kyoto", "unit-number", "shift-jis", "sid-missing"))
    if name == "knp":  # references and a repeat that reach across parts
        text = (
            sentence("far-1", "猫", rels=rel("犬", "far-2", 0))
            + text
            + sentence("far-2", "鳥", "犬", rels=rel("猫", "far-1", 0))
        )
        text += sentence("across-1") + sentence("blank-line-2")
    write(".annolint.yaml", "rules: {file/house-line-ending: {line_ending: crlf}, file/bom: {bom: true}}")
    data = store(text)
    path = write(f"big.{name}" + ".gz" * data.startswith(b"\x1f"), data)

    def outline(report):
        assert report.problems == []
        return [(found.rule, found.span, found.message) for found in report]

    whole = outline(validator.check_paths(path))
    monkeypatch.setattr(splitting, "LARGE_FILE", 5_000)
    monkeypatch.setattr(splitting, "PART_CHARACTERS", 1_500)
    monkeypatch.setattr(corpus_keys, "MOST_IN_MEMORY", 10)
    parts, check = set(), checker.Checker.check
    monkeypatch.setattr(checker.Checker, "check", lambda self, job: parts.add(job.part.number) or check(self, job))
    for _ in ("fills the cache", "uses it"):
        assert outline(validator.check_paths(path, cache=True)) == whole
    assert len(parts) > 10 and len(whole) > 60


def test_a_bad_byte_in_a_later_part_keeps_its_line(monkeypatch):
    monkeypatch.setattr(splitting, "LARGE_FILE", 1_000)
    monkeypatch.setattr(splitting, "PART_CHARACTERS", 300)
    data = "".join(sentence(f"d{n}-1") for n in range(100)).encode().replace(b"d90-1", b"d90-\xff")
    report = validator.check_paths(write("a.knp", data))
    assert (rules_of(report), report.diagnostics[0].line) == (["file/encoding"], 451)


@pytest.mark.parametrize("flags", [[], ["--baseline", "b.json"]])
def test_findings_that_wait_on_disk_give_the_same_report(cli, monkeypatch, flags):
    cli("baseline", CASES / "knp", "--output", "b.json")
    in_memory = cli("check", CASES, "--format", "json", *flags)
    monkeypatch.setattr(findings, "MOST_IN_MEMORY", 7)
    assert cli("check", CASES, "--format", "json", *flags).out == in_memory.out
    assert len(in_memory.findings) > 100 and bool(in_memory.json["summary"]["known"]) == bool(flags)


def test_the_rules_run_once_on_a_file(monkeypatch):
    runs, run = [], Evaluation.run
    monkeypatch.setattr(Evaluation, "run", lambda *arguments: runs.append(1) or run(*arguments))
    assert validator.check_paths(EXAMPLES / "corpus").files == len(runs)
