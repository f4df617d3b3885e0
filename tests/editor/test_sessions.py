"""The language server agrees with the command line, and with the protocol's small print."""

import asyncio
import json
import re
import subprocess
import threading

import pytest
from hypothesis import given
from hypothesis import strategies as st
from lsprotocol import types

from tests.editor.test_server import in_editor
from tests.helpers import ANNOLINT, CASES, sentence, write
from validator.config.setup import Request
from validator.editor.document import OpenDocument
from validator.editor.scheduler import Scheduler
from validator.editor.workspace import Workspace

TEXT = sentence("a-1", "猫", "鳴く")
FIXABLE = sentence("a-2").replace("* -1D", "* -1P")
HOUSE = "rules: {file/house-encoding: {encoding: %s}, file/house-line-ending: {line_ending: %s}, file/bom: {bom: %s}}"


def verdict(path, text):
    name = str(path.absolute())
    return Workspace(Request()).check(name, {name: text}, lambda: None)


def rules_in_editor(path, text):
    return [found.rule for found in verdict(path, text).diagnostics]


@pytest.mark.parametrize("edited", [TEXT, TEXT + sentence("a-2", "犬")], ids=["opened", "edited"])
@pytest.mark.parametrize("sends_line_ends", [True, False])
@pytest.mark.parametrize(("encoding", "ending"), [("cp932", "\r\n"), ("euc_jp", "\n"), ("utf-8-sig", "\r\n")])
@pytest.mark.parametrize("house", [("shift_jis", "crlf", "false"), ("utf-8", "lf", "false"), ("utf-8", "crlf", "true")])
def test_storage_is_judged_as_the_command_judges_the_saved_file(cli, house, encoding, ending, sends_line_ends, edited):
    write(".annolint.yaml", HOUSE % house)
    path = write("a.knp", TEXT.replace("\n", ending).encode(encoding))
    shown = rules_in_editor(path, edited.replace("\n", ending) if sends_line_ends else edited)
    write(path, edited.replace("\n", ending).encode(encoding))
    assert shown == [rule for _, _, rule in cli("check", "--format", "json").findings]


@pytest.mark.parametrize("on_disk", [None, b"", TEXT.encode("cp932")], ids=["new", "empty", "cannot-hold-it"])
def test_storage_that_is_not_known_is_not_judged(tmp_path, on_disk):
    write(".annolint.yaml", HOUSE % ("shift_jis", "crlf", "true"))
    if on_disk is not None:
        write("a.knp", on_disk)
    assert rules_in_editor(tmp_path / "a.knp", sentence("a-1", "𠮷") + FIXABLE) == ["knp/root-type"]


def test_the_baseline_hides_old_findings_unless_it_is_damaged(cli):
    write(".annolint.yaml", "baseline: known.json")
    path = write("a.knp", FIXABLE)
    cli("baseline")
    edited = FIXABLE.replace("a-2", "a-1") + FIXABLE
    assert [found.sentence for found in verdict(path, edited).diagnostics] == ["a-1"]
    write("known.json", "{")
    diagnostics, (problem,) = verdict(path, edited)
    assert len(diagnostics) == 2 and "known.json" in problem.describe()


def test_a_private_talk_gets_its_text_and_its_fixes():
    (table,) = (CASES / "csj" / "r-unmasked").glob("*.sdb")
    text = table.read_bytes().decode("cp932")
    found = verdict(write(table.name, table.read_bytes()), text.replace("\n", "\n\n", 1)).diagnostics
    assert any(one.fix and one.fix.edits for one in found)
    assert any("架空" in one.source_line for one in found) and not any("***" in one.message for one in found)


def test_only_the_kinds_of_action_that_are_asked_for_are_sent():
    async def session(editor):
        (found,) = await editor.open(write("a.knp", FIXABLE), FIXABLE)
        for only, number in ((None, 1), (["quickfix"], 1), (["source.fixAll", "refactor"], 0), (["quickfix.x"], 0)):
            request = types.CodeActionParams(editor.document, found.range, types.CodeActionContext([], only))
            assert len(await editor.client.text_document_code_action_async(request)) == number

    in_editor(session)


def position_of(text, offset):
    *above, line = re.split("\r\n|\r|\n", text[:offset])
    return types.Position(len(above), len(line.encode("utf-16-le")) // 2)


@given(data=st.data())
def test_partial_changes_give_the_editors_text(data):
    texts = st.text("a猫𠮷\n\r\u2028\ufeff", max_size=12)
    text = data.draw(texts)
    document = OpenDocument(types.TextDocumentItem("file:///a.knp", "text", 1, text), "utf-16")
    for _ in range(5):
        offsets = st.sampled_from(
            [at for at in range(len(text) + 1) if text[max(0, at - 1) : at + 1] != "\r\n" or not at]
        )
        (start, end), new = sorted([data.draw(offsets), data.draw(offsets)]), data.draw(texts)
        where = types.Range(position_of(text, start), position_of(text, end))
        document.apply(types.TextDocumentContentChangePartial(where, new))
        text = text[:start] + new + text[end:]
        assert document.text == text


def test_a_burst_of_partial_changes_ends_in_the_findings_of_the_last_text():
    async def session(editor):
        await editor.open(write("a.knp", TEXT), TEXT)
        top = types.Range(types.Position(0, 0), types.Position(0, 0))
        for version in range(2, 22):
            name = types.VersionedTextDocumentIdentifier(version=version, uri=editor.document.uri)
            change = types.TextDocumentContentChangePartial(top, FIXABLE.replace("a-2", f"d{version}-1"))
            editor.client.text_document_did_change(types.DidChangeTextDocumentParams(name, [change]))
        while (published := await editor.published.get()).version != 21:
            assert len(published.diagnostics) == published.version - 1
        assert len(published.diagnostics) == 20

    in_editor(session)


def converse(*messages):
    start = {"id": 1, "method": "initialize", "params": {"capabilities": {}, "processId": None, "rootUri": None}}
    bodies = [json.dumps({"jsonrpc": "2.0", **message}).encode() for message in (start, *messages)]
    feed = b"".join(b"Content-Length: %d\r\n\r\n%s" % (len(body), body) for body in bodies)
    return subprocess.run([*ANNOLINT, "lsp"], input=feed, capture_output=True, timeout=60)


def test_the_exit_status_says_whether_there_was_a_shutdown():
    assert converse({"method": "exit"}).returncode == 1
    assert converse({"id": 2, "method": "shutdown"}, {"method": "exit"}).returncode == 0


def test_edits_that_come_during_a_check_stop_it_and_cost_one_more():
    started, finished, delivered, running = [], [], [], threading.Event()

    def work(version):
        def check(checkpoint):
            started.append(version)
            running.set()
            while version == 0:
                checkpoint()
            finished.append(version)
            return version

        return check

    async def burst():
        scheduler = Scheduler()
        scheduler.schedule("a", 0, work(0), delivered.append)
        await asyncio.to_thread(running.wait)
        for version in range(1, 50):
            scheduler.schedule("a", 0 if version == 49 else 60, work(version), delivered.append)
            await asyncio.sleep(0)
        await scheduler.settled("a")

    asyncio.run(asyncio.wait_for(burst(), 60))
    assert (started, finished, delivered) == ([0, 49], [49], [49])
